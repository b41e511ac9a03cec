"""The solution tree of DBS: the path on show, and as many of the latest others as can be read."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from domset.drawing import sheet as hues
from domset.slides.recording import Cursor, Record
from domset.drawing.sheet import Box, Disc, Sheet, fitted

GUTTER, LEAST_COLUMN, MOST_COLUMN = 92, 40, 80
LEAST_ROW, MOST_ROW, GAP_SHARE = 17, 36, 0.45


@dataclass(frozen=True)
class _Path:
    ones: dict[int, str]  # the levels taken, each with its colour
    sign: str


def draw_solution_tree(sheet: Sheet, box: Box, cursor: Cursor) -> None:
    run, height = cursor.run, box.height - 34
    focus, *others = _paths(cursor)
    paths = [focus]
    for path in others:
        rows = _rows(run, [*paths, path], height)
        is_full = (len(paths) + 1) * LEAST_COLUMN > box.width - GUTTER
        if is_full or sum(share for _, share in rows) * LEAST_ROW > height:
            break
        paths += [path] * all(path.ones.keys() != other.ones.keys() for other in paths)
    paths.sort(key=lambda path: [*sorted(path.ones), len(run.levels)])
    rows = _rows(run, paths, height)
    unit = min(MOST_ROW, height / max(1, sum(share for _, share in rows)))
    tops = list(accumulate((unit * share for _, share in rows), initial=box.top + 6))
    for order, ((level, _), (top, bottom)) in enumerate(zip(rows, pairwise(tops), strict=True)):
        if order % 2 == 0:
            sheet.box(Box(box.left, top, box.width, bottom - top), hues.PANEL)
        if level is not None and unit >= 9:
            size = min(16, unit * 0.9)
            name = f"{len(run.trunk)} forced" if level < 0 else run.names[run.levels[level]]
            colour = hues.INK if level in focus.ones else hues.MUTED
            at = box.left + GUTTER - 8, (top + bottom) / 2
            sheet.write(at, fitted(name, size, GUTTER - 10), size, colour, 1)
    column = min(MOST_COLUMN, (box.width - GUTTER) / len(paths))
    left = box.left + GUTTER + (box.width - GUTTER - column * (len(paths) - 1)) / 2
    for path in sorted(paths, key=lambda path: path is focus):
        group = list(range(len(paths)))  # those that have come the same way so far
        x = left + column * group[-1] / 2
        for (level, _), (top, bottom) in zip(rows, pairwise(tops), strict=True):
            group = [k for k in group if (level in paths[k].ones) == (level in path.ones)]
            start, end = (x, top), (x := left + column * (group[0] + group[-1]) / 2, bottom)
            if level not in path.ones:
                colour, width = (hues.INK, 2.5) if path is focus else (hues.EDGE, 1)
                sheet.line(start, end, colour, width, dash=True)
                continue
            colour = path.ones[level] if path is focus else hues.EDGE
            colour = hues.GOOD if path.sign == "★" and path is not focus else colour
            sheet.line(start, end, colour, min(unit / 2, 5.5 if path is focus else 2))
            sheet.shapes.append(Disc(end, min(unit / 2, 5.5 if path is focus else 4), colour))
        colour = hues.GOOD if path.sign == "★" else hues.INK if path is focus else hues.MUTED
        sheet.write((x, tops[-1] + 17), path.sign, 20, colour, 0.5)


def _paths(cursor: Cursor) -> list[_Path]:
    """The one on show, the latest that improved, then the others from the latest back."""
    run, index = cursor.run, cursor.index
    level_of = {vertex: level for level, vertex in enumerate(run.levels)}
    trunk = {-1: hues.PLUM} if run.trunk else {}

    def at_step(path: Record) -> _Path:
        ones = {level_of[vertex]: hues.ACCENT for vertex in path.vertices}
        ones |= {level_of[vertex]: hues.BAD for vertex, step in path.joined if step <= index}
        for vertex, step in path.left:
            if step <= index:
                del ones[level_of[vertex]]
        is_over = path.end is not None and path.end <= index
        return _Path(trunk | ones, "●" if not is_over else "★" if path.improved else "✗")

    begun = [path for path in run.paths if path.step <= index]
    best = [path for path in begun if path.improved][-1:]
    paths = [at_step(path) for path in best + begun[:-20:-1]]
    shown = trunk | {level_of[v]: hues.BAD for v in cursor.members if v in level_of}
    same = (path for path in paths[len(best) :] + paths if path.ones.keys() == shown.keys())
    sign = "●" if cursor.step.kind in ("switch", "skip") else "σ"
    return [next(same, _Path(shown, sign)), *paths]


def _rows(run: Record, paths: list[_Path], height: float) -> list[tuple[int | None, float]]:
    """(level, share of a row): −1 is the trunk, and None stands for levels that no path takes."""
    count, first = len(run.levels), -bool(run.trunk)
    if (count - first) * LEAST_ROW <= height:
        return [(level, 1) for level in range(first, count)]
    rows: list[tuple[int | None, float]] = []
    taken = sorted({level for path in paths for level in path.ones})
    for before, level in pairwise([first - 1, *taken, count]):
        rows += [(None, GAP_SHARE)] * (level > before + 1) + [(level, 1)] * (level < count)
    return rows
