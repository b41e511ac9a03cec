"""The depth-first tree of BDS or MSC. As in the player, the oldest finished parts are folded."""

from dataclasses import dataclass, field

from domset.drawing import sheet as hues
from domset.slides.recording import Record
from domset.drawing.sheet import Box, Lines, Sheet, width_of
from domset.trace.phrases import shortened

SIGNS = {"take": "+", "drop": "−", "prune": "✂", "back": "↑", "found": "✓ ", "no_better": "✗ "}
COLOURS = {"prune": hues.BAD, "no_better": hues.BAD, "found": hues.GOOD}
SIZE, HALF_HEIGHT, GAP, SWAP_GAP = 17, 13, 7, 18
LEAST_ROW, MOST_ROW, MOST_RECENT = 40, 66, 60


@dataclass(eq=False)
class _Label:
    text: str
    place: int | None  # among the nodes; None for a count of folded ones
    depth: int
    children: list["_Label"] = field(default_factory=list)
    x: float = 0

    @property
    def half(self) -> float:
        return 8 + width_of(self.text, SIZE) / 2

    def family(self) -> list["_Label"]:
        return [self, *(label for child in self.children for label in child.family())]


class SearchTree:
    def __init__(self, run: Record) -> None:
        self._steps, self._nodes = run.steps, run.nodes
        self._children: list[list[int]] = [[] for _ in run.nodes]
        self._ends = list(range(len(run.nodes)))  # each node's last descendant
        for place, node in reversed(list(enumerate(run.nodes))):
            if node.parent is not None:
                self._children[node.parent].append(place)
                self._ends[node.parent] = max(self._ends[node.parent], self._ends[place])

    def draw(self, sheet: Sheet, box: Box, index: int) -> None:
        path = [self._steps[index].node]
        while (parent := self._nodes[path[-1]].parent) is not None:
            path.append(parent)
        stretch = range(path[-1], self._ends[path[-1]] + 1)
        last = max(place for place in stretch if self._nodes[place].step <= index)
        levels = int((box.height - 50) // LEAST_ROW) + 1
        # Of a path too long for the slide, the lower end is shown.
        for top in reversed(path[:levels]):
            for since in range(max(top, last - MOST_RECENT), last + 2):
                root = self._folded(top, 0, levels, last, since, set(path))
                if (width := self._lay_out(root, {})) <= box.width:
                    break
            if width <= box.width:
                break
        if hidden := len(path) - 1 - path.index(top):
            sheet.write((box.left, box.top + 10), f"{hidden} above", 15, hues.MUTED)
        labels = root.family()
        row = min(MOST_ROW, (box.height - 50) / max(1, *(label.depth for label in labels)))
        left = box.left + (box.width - width) / 2
        for label in labels:
            label.x += left
        self._draw(sheet, root, box.top + HALF_HEIGHT + 2, row, path)

    def _folded(
        self, place: int, depth: int, levels: int, last: int, since: int, path: set[int]
    ) -> _Label:
        node = self._nodes[place]
        text = SIGNS.get(node.kind, "") + shortened(node.label, 10) or "⋯"
        label, count = _Label(text, place, depth), 0
        for child in reversed(self._children[place]):
            if child > last or depth + 1 >= levels:
                continue
            if self._ends[child] < since and child not in path:
                if count:
                    label.children.pop()
                count += self._ends[child] - child + 1
                label.children.append(_Label(f"⋯ {count:,}", None, depth + 1))
            else:
                count = 0
                label.children.append(self._folded(child, depth + 1, levels, last, since, path))
        return label

    def _kind(self, label: _Label) -> str:
        return "fold" if label.place is None else self._nodes[label.place].kind

    def _lay_out(self, label: _Label, taken: dict[int, float]) -> float:
        """As far left as its level allows, and over the middle of its children. Gives the width."""
        for child in label.children:
            self._lay_out(child, taken)
        gap = SWAP_GAP if self._kind(label) == "swap" else GAP
        free = taken.get(label.depth, 0) + gap + label.half
        label.x = (label.children[0].x + label.children[-1].x) / 2 if label.children else free
        shift = max(0, free - label.x)
        for moved in label.family():
            moved.x += shift
            taken[moved.depth] = moved.x + moved.half
        return max(taken.values())

    def _draw(self, sheet: Sheet, label: _Label, y: float, row: float, path: list[int]) -> None:
        for order, child in enumerate(label.children):
            is_current, kind, below = child.place in path, self._kind(child), y + row
            start, end = (label.x, y + HALF_HEIGHT), (child.x, below - HALF_HEIGHT)
            colour, width = (hues.ACCENT, 4) if is_current else (hues.EDGE, 1.5)
            sheet.line(start, end, colour, width, dash=kind not in ("add", "take", "found"))
            if kind == "swap":
                elder, tip = label.children[order - 1], (child.x - child.half - 2, below)
                tails = [
                    (elder.x + elder.half + 2, below),
                    *((tip[0] - 6, below + d) for d in (-5, 5)),
                ]
                sheet.shapes.append(Lines([(tail, tip) for tail in tails], hues.PLUM, 2))
            self._draw(sheet, child, below, row, path)
        is_current, is_here = label.place in path, label.place == path[0]
        colour = COLOURS.get(self._kind(label), hues.ACCENT if is_current else hues.MUTED)
        fill = colour if is_here else hues.PANEL if label.place is None else hues.PAPER
        frame = Box(label.x - label.half, y - HALF_HEIGHT, 2 * label.half, 2 * HALF_HEIGHT)
        sheet.box(frame, fill, colour, 2.5 if is_current else 1.2)
        sheet.write((label.x, y), label.text, SIZE, hues.PAPER if is_here else colour, 0.5)
        if label.place is not None and self._nodes[label.place].is_dead:
            sheet.write((label.x, y + HALF_HEIGHT + 11), "✗", SIZE, hues.BAD, 0.5)
