"""Turn a step of a recording into what the graph painter takes."""

from dataclasses import replace

from domset.drawing.figure import Figure, Marking, marking_of_set
from domset.scene import Scene
from domset.trace.recording import Cursor, ReductionDetails, TableDetails
from domset.trace.steps import Marks


def figure_of(scene: Scene) -> Figure:
    """Return a scene as the graph painter takes it."""
    assert scene.positions is not None
    edges = [(u, v) for u, v in scene.edges().tolist()]
    return Figure(scene.names, scene.positions, edges, board=scene.board, reach=scene.drawn_reach)


def marking_at(figure: Figure, cursor: Cursor) -> Marking:
    """Return the marks of the cursor's step, as the player's own cursor gives them."""
    step, details = cursor.step, cursor.run.details
    marks, of_set = step.marks or Marks(), marking_of_set(figure, cursor.members)
    is_bare = marks.is_bare or isinstance(details, ReductionDetails)
    badges = dict(marks.badges) | dict.fromkeys(step.gone, "gone")
    return Marking(
        [cursor.states.get(vertex, state) for vertex, state in enumerate(of_set.states)],
        {**({} if is_bare else of_set.lines), **dict(marks.lines)},
        badges | dict.fromkeys(step.fresh, "fresh"),
        dict(enumerate(details.costs)) if isinstance(details, TableDetails) else {},
        {vertex: (cells.texts, cells.picked) for vertex, cells in cursor.cells.items()},
        marks.shades,
    )


def old_graph_marking(details: ReductionDetails, cursor: Cursor, new: Marking) -> Marking:
    """Return what the marks on the reduction's new graph stand for in the old one."""
    kept, members = details.kept, cursor.members
    lines = dict(new.lines)
    if cursor.index >= details.built:
        lines["uncovered"] = [edge for edge in details.edges if members.isdisjoint(edge)]
    in_old = {
        look: [(kept[u], kept[v]) for u, v in pairs if max(u, v) < len(kept)]
        for look, pairs in lines.items()
    }
    cover = {kept[vertex] for vertex in members if vertex < len(kept)}
    states = ["covering" if v in cover else "plain" for v in range(len(details.old.names))]
    return replace(Marking(states), lines={look: each for look, each in in_old.items() if each})
