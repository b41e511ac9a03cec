"""Lay out the depth-first tree of BDS or MSC for a slide.

It folds as `player/web/tree/search_tree.js` does; `tests/fixtures/folding.json` holds both to that.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from domset.drawing.fonts import width_of
from domset.drawing.looks import LOOKS, MUTED
from domset.drawing.sheet import Box, Sheet
from domset.drawing.tree import HALF_HEIGHT, LABEL_SIZE, TreeNode, paint_tree
from domset.text import shortened
from domset.trace.steps import Node

GAP, SWAP_GAP = 7, 18
LEAST_ROW, MOST_ROW = 44, 70
FEWEST_RECENT, MOST_RECENT = 2, 80  # nodes that stay unfolded


@dataclass(eq=False)
class Shown:
    """A node as it is drawn, or a count that stands for finished ones."""

    text: str
    place: int | None  # among the nodes; None for a count
    children: list["Shown"] = field(default_factory=list)
    x: float = 0

    @property
    def half(self) -> float:
        return 8 + width_of(self.text, LABEL_SIZE) / 2

    def family(self, depth: int = 0) -> Iterator[tuple["Shown", int]]:
        """Yield this node and all below it, each with its depth."""
        yield self, depth
        for child in self.children:
            yield from child.family(depth + 1)


class SearchTree:
    def __init__(self, nodes: Sequence[Node]) -> None:
        self._nodes = nodes
        self._children: list[list[int]] = [[] for _ in nodes]
        self._ends = list(range(len(nodes)))  # each node's last descendant
        for place, node in reversed(list(enumerate(nodes))):
            if node.parent is not None:
                self._children[node.parent].insert(0, place)
                self._ends[node.parent] = max(self._ends[node.parent], self._ends[place])

    def draw(self, sheet: Sheet, box: Box, current: int, index: int) -> None:
        """Draw the tree as it stands at a step, folding the oldest parts until the rest fits."""
        path, (last, best) = self._path_to(current), self._grown(current, index)
        levels = int((box.height - 56) // LEAST_ROW) + 1
        # Of a path too long for the slide, the lower end is shown.
        for top in reversed(path[:levels]):
            for since in range(max(top, last - MOST_RECENT), max(top, last - FEWEST_RECENT) + 1):
                root = self._folded(top, levels, last, since, {*path, *best})
                if (width := self._lay_out(root, 0, {})) <= box.width:
                    break
            if width <= box.width:
                break
        if hidden := len(path) - 1 - path.index(top):
            sheet.write((box.left, box.top + 10), f"{hidden} more above", 17, MUTED)
        row = min(MOST_ROW, (box.height - 56) / max(1, *(depth for _, depth in root.family())))
        origin = box.left + (box.width - width) / 2, box.top + HALF_HEIGHT + 2
        paint_tree(sheet, list(self._painted(root, None, None, origin, row, path, best)))

    def folded(self, current: int, index: int, since: int) -> Shown:
        """Return the whole tree at a step, with what ended before node `since` folded away.

        The path to the current node and that to the latest set found always stay.
        """
        path, (last, best) = self._path_to(current), self._grown(current, index)
        return self._folded(path[-1], len(self._nodes), last, since, {*path, *best})

    def _path_to(self, end: int) -> list[int]:
        path = [end]
        while (parent := self._nodes[path[-1]].parent) is not None:
            path.append(parent)
        return path

    def _grown(self, current: int, index: int) -> tuple[int, list[int]]:
        """Return the newest node of the current tree at a step, and the path to its best set."""
        root = self._path_to(current)[-1]
        grown = [p for p in range(root, self._ends[root] + 1) if self._nodes[p].step <= index]
        found = [place for place in grown if self._nodes[place].kind == "found"]
        return grown[-1], self._path_to(found[-1]) if found else []

    def _folded(self, place: int, levels: int, last: int, since: int, kept: set[int]) -> Shown:
        node = self._nodes[place]
        shown = Shown(LOOKS["tree_signs"].get(node.kind, "") + shortened(node.label, 10), place)
        count = 0
        for child in self._children[place] if levels > 1 else ():
            if child > last:
                break
            if self._ends[child] >= since or child in kept:
                count = 0
            else:
                if count:
                    shown.children.pop()
                count += self._ends[child] - child + 1
            if count > 1:  # a count of one would take as much room as the node
                shown.children.append(Shown(f"⋯ {count:,}", None))
            else:
                shown.children.append(self._folded(child, levels - 1, last, since, kept))
        return shown

    def _kind(self, shown: Shown) -> str:
        """Return the move that a drawn node stands for, or "fold" if it stands for folded ones."""
        return "fold" if shown.place is None else self._nodes[shown.place].kind

    def _lay_out(self, shown: Shown, depth: int, taken: dict[int, float]) -> float:
        """Put a node over the middle of its children, as far left as can be; return the width."""
        for child in shown.children:
            self._lay_out(child, depth + 1, taken)
        gap = SWAP_GAP if self._kind(shown) == "swap" else GAP
        free = taken.get(depth, 0) + gap + shown.half
        shown.x = (shown.children[0].x + shown.children[-1].x) / 2 if shown.children else free
        shift = max(0, free - shown.x)
        for moved, level in shown.family(depth):
            moved.x += shift
            taken[level] = moved.x + moved.half
        return max(taken.values())

    def _painted(
        self,
        shown: Shown,
        parent: Shown | None,
        elder: Shown | None,
        origin: tuple[float, float],
        row: float,
        path: list[int],
        best: list[int],
    ) -> Iterator[TreeNode]:
        """Yield a node and all below it as the tree painter takes them."""
        (left, y), kind, place = origin, self._kind(shown), shown.place
        yield TreeNode(
            (left + shown.x, y),
            "improving" if place in best else "current" if place in path else "faded",
            (left + parent.x, y - row + HALF_HEIGHT) if parent else None,
            is_dashed=kind not in ("add", "take", "found", "no_better"),
            label=shown.text,
            half=shown.half,
            is_here=place == path[0],
            is_bad=kind in ("prune", "no_better"),
            swap_from=left + elder.x + elder.half if elder and kind == "swap" else None,
            sign="✗" * (place is not None and self._nodes[place].is_dead),
        )
        for before, child in zip([None, *shown.children], shown.children, strict=False):
            yield from self._painted(child, shown, before, (left, y + row), row, path, best)
