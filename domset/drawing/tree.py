"""The one painter of trees outside the browser, for search trees and the solution tree alike."""

from collections.abc import Sequence
from dataclasses import dataclass

from domset.drawing.looks import INK, MUTED, PANEL, PAPER, TREE_LINES, Point, colour
from domset.drawing.sheet import Box, Disc, Lines, Sheet, fitted

LABEL_SIZE, HALF_HEIGHT = 19, 14


@dataclass(frozen=True)
class TreeNode:
    """A node with the edge that leads to it. `look` is a key of `tree_lines` in `looks.json`."""

    at: Point
    look: str
    start: Point | None = None  # of its edge
    is_dashed: bool = False
    dot: float = 0  # the radius of a dot, for a node without a label
    label: str = ""
    half: float = 0  # half the width of the label's frame
    is_here: bool = False  # the search stands here
    is_bad: bool = False  # a dead end
    swap_from: float | None = None  # the x at which an arrow from its elder sibling starts
    sign: str = ""  # written below it


@dataclass(frozen=True)
class TreeRow:
    """A level of a tree, which gets a band and a name at the left."""

    top: float
    height: float
    name: str
    is_taken: bool


def paint_tree(sheet: Sheet, nodes: Sequence[TreeNode]) -> None:
    """Add the edges of these nodes to a sheet, and the nodes on top of them."""
    for node in nodes:
        look, (x, y) = TREE_LINES[node.look], node.at
        if node.start:
            dash = (4, 4) if node.is_dashed or look.dashed else None
            end = x, y - HALF_HEIGHT * bool(node.label)
            sheet.line(node.start, end, colour(look.colour), look.width, dash)
        if node.swap_from is not None:
            tip = x - node.half - 2, y
            tails = [(node.swap_from + 2, y), (tip[0] - 6, y - 5), (tip[0] - 6, y + 5)]
            sheet.shapes.append(Lines([(tail, tip) for tail in tails], colour("forced"), 2))
    for node in nodes:
        name, (x, y) = "bad" if node.is_bad else TREE_LINES[node.look].colour, node.at
        own = MUTED if name == "edge" else colour(name)
        if node.dot:
            sheet.shapes.append(Disc(node.at, node.dot, colour(name)))
        if node.label:
            frame = Box(x - node.half, y - HALF_HEIGHT, 2 * node.half, 2 * HALF_HEIGHT)
            sheet.box(frame, own if node.is_here else PAPER, own, 1.3 + (node.look != "faded"))
            sheet.write(node.at, node.label, LABEL_SIZE, PAPER if node.is_here else own, 0.5)
        if node.sign:
            below, ink = (HALF_HEIGHT + 11, colour("bad")) if node.label else (0, own)
            sheet.write((x, y + below), node.sign, LABEL_SIZE + 1, ink, 0.5)


def paint_rows(sheet: Sheet, box: Box, rows: Sequence[TreeRow], gutter: float) -> None:
    """Add the bands of a tree's levels across a box, with their names in a gutter at its left."""
    for order, row in enumerate(rows):
        if order % 2 == 0:
            sheet.box(Box(box.left, row.top, box.width, row.height), PANEL)
        if row.name and row.height >= 9:
            size = min(LABEL_SIZE, 0.9 * row.height)
            at = box.left + gutter - 8, row.top + row.height / 2
            name = fitted(row.name, size, gutter - 10)
            sheet.write(at, name, size, INK if row.is_taken else MUTED, 1)
