"""Pickle what other threads are still using.

Sessions share scenes, and a page may fill in a scene's `cached_property` at any time. Plain pickle
would then fail, because the object's attributes change while it goes through them.
"""

import io
import pickle
from functools import cache, cached_property
from typing import IO, Any


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """Pickle an object that has a cached property from a copy of its attributes."""
        if not _has_cached_property(type(value)):  # type: ignore[arg-type]
            return NotImplemented
        make, arguments, attributes, *rest = value.__reduce_ex__(pickle.DEFAULT_PROTOCOL)
        return make, arguments, attributes and attributes.copy(), *rest


@cache
def _has_cached_property(kind: type) -> bool:
    members = (member for base in kind.__mro__ for member in vars(base).values())
    return any(isinstance(member, cached_property) for member in members)


def dump(value: object, stream: IO[bytes]) -> None:
    """Pickle a value to a stream, even while another thread fills in its cached properties."""
    _Pickler(stream).dump(value)


def dumps(value: object) -> bytes:
    """Return a value pickled as `dump` does it."""
    stream = io.BytesIO()
    dump(value, stream)
    return stream.getvalue()
