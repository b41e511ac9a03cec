"""graph6 and sparse6, nauty's formats of six bits a character; vertices count from 0.

networkx builds the graph before its size can be checked, and visits each pair in Python.
"""

import math
import re
from collections.abc import Iterator

import numpy as np

from domset.readers.builder import Builder, check_declared
from domset.readers.messages import broken
from domset.readers.text import lines

HEADERS = (">>graph6<<", ">>sparse6<<")
_CODE = re.compile(r"(?:>>(?:graph6|sparse6)<<)?(:?)([?-~]++)")
_BITS_SET = np.array([value.bit_count() for value in range(64)], np.uint8)


def read(text: str, builder: Builder) -> None:
    codes = _codes(text)
    read_code(*next(codes, (1, "")), builder)
    if others := sum(1 for _ in codes):
        builder.notes.append(f"The file holds {others + 1:,} graphs; only the first was read.")


def read_code(line: int, code: str, builder: Builder) -> None:
    if not (parts := _CODE.fullmatch(code)):
        raise broken("graph6 and sparse6 use only the characters from '?' to '~'", line)
    order, sextets = _order_and_rest(parts[2])
    check_declared(order, 0, line)
    if not parts[1] and len(sextets) != _dense_length(order):
        wanted = f"{_dense_length(order):,} characters of edges for {order:,} vertices"
        raise broken(f"graph6 needs {wanted}, not {len(sextets):,}", line)
    builder.add_numbered(order, first=0)
    if parts[1]:
        _read_sparse(order, sextets, builder)
    else:
        check_declared(order, int(_BITS_SET[sextets].sum()), line)
        _read_dense(order, sextets, builder)


def fits(text: str) -> bool:
    """Whether the first lines are such codes; a word rarely has just the right length."""
    for _, (_, code) in zip(range(5), _codes(text), strict=False):
        if not (parts := _CODE.fullmatch(code)):
            return False
        order, sextets = _order_and_rest(parts[2])
        if not parts[1] and (order < 2 or len(sextets) != _dense_length(order)):
            return False
    return True


def _codes(text: str) -> Iterator[tuple[int, str]]:
    stripped = ((line, content.strip()) for line, content in lines(text))
    return (row for row in stripped if row[1] not in ("", *HEADERS))


def _order_and_rest(code: str) -> tuple[int, np.ndarray]:
    sextets = np.frombuffer(code.encode(), np.uint8) - 63
    start, end = (2, 8) if code[:2] == "~~" else (1, 4) if code[0] == "~" else (0, 1)
    digits = sextets[start:end].tolist()
    return sum(digit << 6 * place for place, digit in enumerate(reversed(digits))), sextets[end:]


def _dense_length(order: int) -> int:
    return (math.comb(order, 2) + 5) // 6


def _read_dense(order: int, sextets: np.ndarray, builder: Builder) -> None:
    """Read the edges of graph6, where bit C(v, 2) + u says whether u and v are joined."""
    filled = np.flatnonzero(sextets)
    which, bit = np.nonzero(np.unpackbits(sextets[filled, None], axis=1)[:, 2:])
    positions = 6 * filled[which].astype(np.int64) + bit
    starts = np.cumsum(np.arange(order, dtype=np.int64)) - np.arange(order)
    positions = positions[positions < math.comb(order, 2)]
    v = np.searchsorted(starts, positions, "right") - 1
    builder.join_pairs(np.column_stack((v, positions - starts[v])))


def _read_sparse(order: int, sextets: np.ndarray, builder: Builder) -> None:
    """Read the edges of sparse6.

    Each entry is a bit that moves to the next vertex, then a vertex to jump or join to.
    """
    width = max(1, (order - 1).bit_length())
    current = pending = bits = 0
    for sextet in sextets.tobytes():
        pending, bits = pending << 6 | sextet, bits + 6
        while bits > width:
            bits -= width + 1
            entry, pending = divmod(pending, 1 << bits)
            step, other = divmod(entry, 1 << width)
            current += step
            if max(current, other) >= order:  # padding
                return
            if other > current:
                current = other
            else:
                builder.join(other, current)
