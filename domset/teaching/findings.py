"""The slower answers of Explore: the other best sets, why none is better, and the roles."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice
from typing import Any

import networkx as nx

from domset.control import Control
from domset.domination.optima import smallest_sets
from domset.domination.packing import fractional_packing, largest_packing
from domset.domination.question import Question
from domset.domination.roles import role_steps
from domset.limits import MAX_LISTED_SETS
from domset.teaching.exploring import Best, numbers
from domset.trace.phrases import amount, counted

ROLE_LETTERS = {"every": "e", "some": "s", "none": "n", "unknown": "u"}
SECONDS_BETWEEN_ROLES = 2.0
TIDY_DENOMINATOR = 60


def findings(
    graph: nx.Graph, question: Question, best: Best, clock: Callable[[float], Control]
) -> Iterator[dict[str, Any]]:
    """Parts of what the browser shows, as they are found. `clock` gives a share of the time."""
    listing = _listing(graph, question, best, clock(0.4)) if best.optimal else None
    if listing:
        yield {"sets": listing}
        if listing["ending"] == "all":
            yield {"roles": _roles_in(len(graph), best, listing["changes"])}
    yield {"proof": proof(graph, question, best, clock(0.4))}
    if listing and listing["ending"] != "all":
        control, due, letters = clock(1), 0.0, ""
        for roles in role_steps(graph, question, control, best.result()):
            letters = "".join(ROLE_LETTERS[roles[vertex]] for vertex in graph)
            if control.seconds >= due:
                due = control.seconds + SECONDS_BETWEEN_ROLES
                yield {"roles": letters}
        yield {"roles": letters}


def _listing(graph: nx.Graph, question: Question, best: Best, control: Control) -> dict[str, Any]:
    """Each set as the vertices in which it differs from the first."""
    first, changes, ending = frozenset(best.members), [], "all"
    try:
        sets = smallest_sets(graph, question, control, best.result())
        for members in islice(sets, MAX_LISTED_SETS + 1):
            changes.append(numbers(members ^ first))
    except TimeoutError:
        ending = "cut"
    if len(changes) > MAX_LISTED_SETS:
        ending = "more"
    return {"changes": changes[:MAX_LISTED_SETS] or [()], "ending": ending}


def _roles_in(order: int, best: Best, changes: list[tuple[int, ...]]) -> str:
    letters = dict.fromkeys(best.members, "e") | {v: "s" for change in changes for v in change}
    return "".join(letters.get(vertex, "n") for vertex in range(order))


def proof(graph: nx.Graph, question: Question, best: Best, control: Control) -> dict[str, Any]:
    """A packing if one is as large as the set; else weights, and how far they get."""
    has_costs = question.kind.weight is not None
    packing: frozenset = frozenset()
    if not has_costs:
        packing, is_largest = largest_packing(graph, question, control.share(0.5))
        if len(packing) == best.cost:
            return {"packing": numbers(packing), "text": _packing_text(len(packing))}
    weights = fractional_packing(graph, question, control)
    total = sum(weights.values(), Fraction())
    if packing and total <= len(packing):  # the packing is the best weights, or the time ran out
        return {"packing": numbers(packing), "text": _short_packing_text(len(packing), best)}
    if has_costs:
        costs = (cost for _, cost in graph.nodes(data=question.kind.weight, default=1))
        is_whole = all(cost == int(cost) for cost in costs)
        opening = "Give the vertices [weights]. No vertex dominates more weight than it costs"
    else:
        is_whole = True
        reach = f"{'prove' if is_largest else 'were found for'} only {len(packing):,}"
        opening = (
            f"Vertices that share no dominator (a packing) {reach}. "
            "So use weights: no vertex dominates more than weight 1"
        )
    proved = math.ceil(total) if is_whole else float(total)
    text = (
        f"{opening}, and all weights add up to {_fraction(total)}, so "
        + (f"a set costs at least {amount(proved)}" if has_costs else _needed(proved))
        + f". {_rest(proved, best)}"
    )
    tags = [[v, _fraction(weights[v]), float(weights[v])] for v in numbers(weights)]
    return {"weights": tags, "text": text.strip()}


def _packing_text(size: int) -> str:
    if size < 2:
        return "Someone must dominate the marked vertex." if size else "There is nothing to do."
    return (
        f"Each of the {size:,} diamonds needs a member in its shaded neighbourhood, and no two "
        f"of those share a vertex. So {size - 1:,} cannot do."
    )


def _short_packing_text(size: int, best: Best) -> str:
    return (
        "Each diamond needs a member in its shaded neighbourhood, and those do not overlap, so "
        f"{_needed(size)}; fractional weights did no better. {_rest(size, best)}"
    ).strip()


def _needed(count: float) -> str:
    return f"at least {counted(int(count), 'member is', 'members are')} needed"


def _rest(proved: float, best: Best) -> str:
    if proved >= best.cost:
        return ""
    if best.optimal:
        return f"That is all they prove: the search did the rest, up to {amount(best.cost)}."
    searched = f"The search raised that to {amount(best.lower)}. " * (best.lower > proved)
    return f"{searched}Whether {amount(best.cost)} can be beaten is open."


def _fraction(value: Fraction) -> str:
    r"""
    >>> _fraction(Fraction(1, 3)), _fraction(Fraction(11, 2)), _fraction(Fraction(100, 301))
    ('1/3', '5\xa01/2', '≈0.332')
    """
    whole, rest = divmod(value, 1)
    if not rest:
        return f"{whole:,}"
    if value.denominator > TIDY_DENOMINATOR:
        return f"≈{float(value):,.3f}"
    return f"{whole:,}\N{NO-BREAK SPACE}{rest}" if whole else str(rest)
