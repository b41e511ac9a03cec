"""The heading and the sentence over a graph's best set, for whichever question was asked."""

from domset.domination.question import Kind
from domset.samples import samples
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.teaching.sample_scenes import is_sample
from domset.text import shortened
from domset.trace.phrases import amount, counted, listed, vertices

DEFINITION = "A set dominates the graph if every vertex is in it or next to one of its members."


def headline(scene: Scene, kind: Kind, choices: Exploration, found: Best | Refusal | None) -> str:
    """Return the answer in a few words, or "" while there is none. Only plain γ is called γ."""
    given = " with your choices" * bool(choices.pins or choices.bans)
    if not isinstance(found, Best):
        return "" if found is None else f"no set{' found' * (not found.is_proved)}{given}"
    measure, cost = "Size" if kind.weight is None else "Cost", amount(found.cost)
    if not found.optimal:
        return f"{measure} {cost} found, lower bound {amount(found.lower)}"
    if kind.is_plain and not given and not scene.sites:
        return f"γ = {cost}"
    return f"{cost}{given}" if kind.is_plain and given else f"least {measure.lower()} {cost}{given}"


def meaning(
    scene: Scene, kind: Kind, choices: Exploration, found: Best | Refusal | None, story: str = ""
) -> str:
    """Return what the marked set does and what is proved of it, after a story if there is one."""
    if isinstance(found, Refusal):
        return found.text
    if asked := kinds.departures(scene, kind, choices.pins, choices.bans):
        rule = kinds.demand(kind, bool(scene.sites))
        opening = f"The question here: {listed(asked)}. In the marked set, {rule}."
        better = "smaller" if kind.weight is None else "cheaper"
        if found is None:
            return opening
        return f"{opening} " + (
            f"No {better} set does it." if found.optimal else f"A {better} set may exist."
        )
    if found is None:
        return f"{story or DEFINITION} The smallest choice found will be marked here."
    size = amount(found.cost)
    if not found.optimal:
        return (
            f"{story or DEFINITION} The set shown does it with {size} but is not proved smallest: "
            f"the least size, γ (gamma), is from {amount(found.lower)} to {size}."
        )
    if story:
        return (
            f"{story} The {size} blue squares do it, and no fewer can. Such a choice is called a "
            f"dominating set. Its least size is called γ (gamma): γ\N{NBSP}=\N{NBSP}{size}."
        )
    return (
        f"{DEFINITION} The set shown does it with {size}, and no smaller one can: that size is "
        "called γ (gamma)."
    )


def opening(
    scene: Scene,
    kind: Kind,
    choices: Exploration,
    found: Best | Refusal | None,
    tells_story: bool = True,
) -> tuple[str, str]:
    """Return the Graph page's heading, and the story of a sample that is asked plainly, or ""."""
    is_plain = not kinds.departures(scene, kind, choices.pins, choices.bans)
    sample = samples()[scene.title] if is_plain and tells_story and is_sample(scene) else None
    story = sample.story if sample else ""
    verdict = sample.question if sample and story else headline(scene, kind, choices, found)
    title = shortened(scene.title, 20 if len(verdict) > 30 else 34)
    return f"{title}: {verdict}" if verdict else title, story


def size_of(scene: Scene) -> str:
    """Return the numbers of vertices and edges, in words."""
    return f"{vertices(scene.problem.order)}, {counted(scene.problem.edge_count, 'edge')}"
