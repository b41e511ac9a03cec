"""The player's data, read back: the fields of `trace/steps.py` and of `trace_of`, as attributes."""

import base64
import json
import zlib
from types import SimpleNamespace

Record = SimpleNamespace


def unpacked(player: str) -> Record:
    text = zlib.decompress(base64.b64decode(player))
    return json.loads(text, object_hook=lambda fields: Record(**fields))


class Cursor:
    """The set and the looks at a step. It only moves forwards."""

    def __init__(self, run: Record) -> None:
        self.run, self.index = run, -1
        self.members: set[int] = set()
        self.looks: dict[int, str | None] = {}

    @property
    def step(self) -> Record:
        return self.run.steps[self.index]

    def move_to(self, index: int) -> None:
        while self.index < index:
            self.index += 1
            self.members.difference_update(self.step.removed)
            self.members.update(self.step.added)
            if self.step.marks:
                self.looks.update((vertex, look) for vertex, _, look in self.step.marks.looks)
