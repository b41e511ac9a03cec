"""Lay out the solution tree of DBS for a slide: the path on show, and the latest that fit."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from domset.drawing.sheet import Box, Sheet
from domset.drawing.tree import TreeNode, TreeRow, paint_rows, paint_tree
from domset.trace.recording import Cursor, DbsDetails
from domset.trace.steps import Path

GUTTER, LEAST_COLUMN, MOST_COLUMN = 100, 40, 80
LEAST_ROW, MOST_ROW, GAP_SHARE = 20, 36, 0.3
TRUNK = -1  # the level that stands for all the forced vertices


@dataclass(frozen=True)
class _Path:
    ones: dict[int, str]  # the levels taken, each with its look
    sign: str


def draw_solution_tree(sheet: Sheet, box: Box, cursor: Cursor, details: DbsDetails) -> None:
    """Draw the sets tried so far as paths, with a level for each vertex that one of them takes."""
    height = box.height - 34
    focus, *others = _paths(cursor, details)
    paths = [focus]
    for path in others:
        rows = _rows(details, [*paths, path], height)
        is_full = (len(paths) + 1) * LEAST_COLUMN > box.width - GUTTER
        if is_full or sum(share for _, share in rows) * LEAST_ROW > height:
            break
        paths += [path] * all(path.ones.keys() != other.ones.keys() for other in paths)
    paths.sort(key=lambda path: [*sorted(path.ones), len(details.levels)])
    rows = _rows(details, paths, height)
    unit = min(MOST_ROW, height / max(1, sum(share for _, share in rows)))
    tops = list(accumulate((unit * share for _, share in rows), initial=box.top + 6))
    names: dict[int | None, str] = {None: "", TRUNK: f"{len(details.trunk)} forced"}
    names |= {level: cursor.run.scene.names[vertex] for level, vertex in enumerate(details.levels)}
    bands = [
        TreeRow(top, unit * share, names[level], level in focus.ones)
        for (level, share), top in zip(rows, tops, strict=False)
    ]
    paint_rows(sheet, box, bands, GUTTER)
    column = min(MOST_COLUMN, (box.width - GUTTER) / len(paths))
    left = box.left + GUTTER + (box.width - GUTTER - column * (len(paths) - 1)) / 2
    for path in sorted(paths, key=lambda path: path is focus):
        other_look = "" if path is focus else "improving" if path.sign == "★" else "faded"
        group = list(range(len(paths)))  # those that have come the same way so far
        x, nodes = left + column * group[-1] / 2, []
        for (level, _), (top, bottom) in zip(rows, pairwise(tops), strict=True):
            group = [k for k in group if (level in paths[k].ones) == (level in path.ones)]
            start, end = (x, top), (x := left + column * (group[0] + group[-1]) / 2, bottom)
            look = "zero" if level is None else path.ones.get(level, "zero")
            dot = 0 if look == "zero" else min(unit / 2, 4 if other_look else 5.5)
            nodes.append(TreeNode(end, other_look or look, start, look == "zero", dot))
        sign_look = "improving" if path.sign == "★" else other_look or "zero"
        paint_tree(sheet, [*nodes, TreeNode((x, tops[-1] + 17), sign_look, sign=path.sign)])


def _paths(cursor: Cursor, details: DbsDetails) -> list[_Path]:
    """Return the path on show, the latest that improved, and the others from the latest back."""
    index = cursor.index
    level_of = {vertex: level for level, vertex in enumerate(details.levels)}
    trunk = {TRUNK: "forced"} if details.trunk else {}

    def at_step(path: Path) -> _Path:
        ones = {level_of[vertex]: "base" for vertex in path.vertices}
        ones |= {level_of[vertex]: "extension" for vertex, step in path.joined if step <= index}
        for vertex, step in path.left:
            if step <= index:
                del ones[level_of[vertex]]
        is_over = path.end is not None and path.end <= index
        return _Path(trunk | ones, "●" if not is_over else "★" if path.improved else "✗")

    begun = [path for path in details.paths if path.step <= index]
    best = [path for path in begun if path.improved][-1:]
    paths = [at_step(path) for path in best + begun[:-20:-1]]
    look = "base" if cursor.step.kind == "switch" else "extension"
    shown = trunk | {level_of[vertex]: look for vertex in cursor.members if vertex in level_of}
    same = (path for path in paths[len(best) :] + paths if path.ones.keys() == shown.keys())
    return [next(same, _Path(shown, "●")), *paths]


def _rows(details: DbsDetails, paths: list[_Path], height: float) -> list[tuple[int | None, float]]:
    """Return the rows as (level, share of a full row); None is levels that no path takes."""
    count, first = len(details.levels), -bool(details.trunk)
    if (count - first) * LEAST_ROW <= height:
        return [(level, 1) for level in range(first, count)]
    rows: list[tuple[int | None, float]] = []
    taken = sorted({level for path in paths for level in path.ones})
    for before, level in pairwise([first - 1, *taken, count]):
        rows += [(None, GAP_SHARE)] * (level > before + 1) + [(level, 1)] * (level < count)
    return rows
