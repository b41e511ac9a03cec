"""Greedy's picks: telling them, and following a student's whichever way they break a tie."""

from collections.abc import Iterable
from dataclasses import replace

from domset.algorithms.events import Added, Event
from domset.algorithms.problem import Vertices
from domset.drawing.figure import Marking
from domset.homework.diagram import Diagram
from domset.homework.exercise import Verdict
from domset.homework.topics.shared.sets import not_dominated, with_badges

RULE = "always picks the vertex that dominates the most vertices not yet dominated, itself included"


def additions(events: Iterable[Event]) -> list[Added]:
    return [event for event in events if isinstance(event, Added)]


def told(diagram: Diagram, pick: Added) -> str:
    """Describe one pick, with the vertices that would have done as well."""
    ties = [tie for tie in (pick.ranking.ties if pick.ranking else ()) if tie != pick.vertex]
    others = f" (a tie with {diagram.listed(ties)})" * bool(ties)
    name, left = diagram.names[pick.vertex], pick.missing or "none"
    return f"{name} dominates {pick.gain} more{others}, leaving {left}."


def picture_of_picks(diagram: Diagram, picks: Vertices, start: Vertices = ()) -> Marking:
    """Return the picture of a set in which each pick bears its place in the order."""
    tags = {vertex: f"#{place}" for place, vertex in enumerate(picks, 1)}
    return replace(diagram.picture_of([*start, *picks]), tags=tags)


def best_picks(diagram: Diagram, missing: frozenset[int]) -> list[int]:
    """Return every vertex that dominates as many of `missing` as any does."""
    gains = [len(missing & near) for near in diagram.closed]
    most = max(gains)
    return [vertex for vertex, gain in enumerate(gains) if gain == most]


def fewest_picks(diagram: Diagram) -> int:
    """Return how many picks greedy needs if every tie falls as luckily as it can."""
    states, picks = {diagram.undominated(())}, 0
    while frozenset() not in states:
        states = {left - diagram.closed[v] for left in states for v in best_picks(diagram, left)}
        picks += 1
    return picks


def judge_picks(diagram: Diagram, picks: Vertices, start: Vertices = (), most: int = 0) -> Verdict:
    """Mark picks that should follow greedy from `start`, for at most `most` picks if that is given.

    The mark is the share of the picks that come before the first slip. Where the student stopped
    early or slipped, the picks that greedy still needs from there count among them.
    """
    most = most or len(diagram.names)
    missing, right = diagram.undominated(start), 0
    while (
        missing and right < min(most, len(picks)) and picks[right] in best_picks(diagram, missing)
    ):
        missing -= diagram.closed[picks[right]]
        right += 1
    picture = picture_of_picks(diagram, picks[:right], start)
    if not missing or right == most:
        if right == len(picks):
            return Verdict(
                1, "Right: each pick dominates as many new vertices as any could.", picture
            )
        reason = "the set may grow no further" if missing else "every vertex is dominated"
        return Verdict(right / len(picks), f"After pick {right}, {reason}. Stop there.", picture)
    needed, left = right, missing
    while left and needed < most:
        left -= diagram.closed[best_picks(diagram, left)[0]]
        needed += 1
    if right == len(picks):
        return Verdict(
            right / needed, f"Right so far, but {not_dominated(diagram, missing)}", picture
        )
    slip, better = picks[right], best_picks(diagram, missing)[0]
    gain, best = (len(missing & diagram.closed[vertex]) for vertex in (slip, better))
    sentence = (
        f"At pick {right + 1}, {diagram.names[slip]} dominates {gain} more, "
        f"but {diagram.names[better]} would dominate {best} more."
    )
    return Verdict(right / max(needed, len(picks)), sentence, with_badges(picture, (slip, better)))
