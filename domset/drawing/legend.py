"""A row of samples with their meanings, for a graph or for a tree."""

from collections.abc import Sequence

from domset.drawing import marks
from domset.drawing.fonts import width_of
from domset.drawing.looks import (
    ACCENT,
    BADGES,
    LINES,
    LOOKS,
    MUTED,
    SHADES,
    STATES,
    TINT,
    TREE_LINES,
    colour,
)
from domset.drawing.sheet import Basic, Box, Disc, Lines, Sheet

SAMPLE, GAP = 28, 16  # the room of a sample, and that after a text


def paint_legend(sheet: Sheet, box: Box, keys: Sequence[str], size: float = 18) -> None:
    """Write one row that explains these states, badges, lines and areas of a graph."""
    looks = LOOKS["states"] | LOOKS["badges"] | LOOKS["lines"] | LOOKS["areas"]
    texts = [looks[key]["text"] for key in keys]
    size = min(size, (box.width - (SAMPLE + GAP) * len(keys)) / max(1, width_of("".join(texts), 1)))
    x, y = box.left, box.top + box.height / 2
    for key, text in zip(keys, texts, strict=True):
        sheet.shapes += _sample(key, x + 11, y)
        x = sheet.write((x + SAMPLE, y), text, size) + GAP


def paint_tree_key(sheet: Sheet, box: Box, algorithm: str, size: float = 17) -> None:
    """Explain the colours and signs of an algorithm's tree, in as many rows as that takes."""
    x, y = box.left, box.top + 0.65 * size
    for entry in LOOKS["tree_keys"][algorithm]:
        look = TREE_LINES.get(entry)
        text, room = (look.text, SAMPLE) if look else (entry, 0)
        if x + room + width_of(text, size) > box.right:
            x, y = box.left, y + 1.3 * size
        if look:
            dash = (3, 3) if look.dashed else None
            sheet.line((x + 3, y), (x + 20, y), colour(look.colour), look.width, dash)
        x = sheet.write((x + room, y), text, size, MUTED) + GAP


def _sample(key: str, x: float, y: float) -> list[Basic]:
    """Return the small drawing that stands for a legend's entry, around a point."""
    if key in STATES:
        return [marks.mark((x, y), key, 10)]
    if key in BADGES:
        return [marks.mark((x, y), BADGES[key].on, 6), *marks.badge((x, y), key, 6)]
    if look := LINES.get(key):
        dash = (3, 5) if look.dotted else None
        return [Lines([((x - 9, y), (x + 9, y))], colour(look.colour), 4 * look.width, dash)]
    return [Disc((x, y), 10, TINT, ACCENT) if key == "range" else Disc((x, y), 11, SHADES[0])]
