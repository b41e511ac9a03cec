"""The slower answers of Explore: the other best sets, why none is better, and the roles."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice
from typing import Any

import networkx as nx

from domset.control import Control
from domset.domination.costs import Costs
from domset.domination.optima import smallest_sets
from domset.domination.packing import fractional_packing, largest_packing
from domset.domination.question import Question
from domset.domination.roles import role_steps
from domset.limits import MAX_LISTED_SETS
from domset.teaching.exploring import Best, numbers
from domset.trace.phrases import amount, counted, vertices

ROLE_LETTERS = {"every": "e", "some": "s", "none": "n", "unknown": "u"}
SECONDS_BETWEEN_ROLES = 2.0
TIDY_DENOMINATOR = 60


def findings(
    graph: nx.Graph, question: Question, best: Best, clock: Callable[[float], Control]
) -> Iterator[dict[str, Any]]:
    """Yield the other best sets, the proof and the roles for the browser, as each is found.

    `clock` gives a `Control` with a share of the time.
    """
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
    """List the best sets for Explore, up to a limit.

    `changes` has each set's symmetric difference with `best`. `ending` says whether the list is
    whole, was cut by the clock, or has more than the limit.
    """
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
    """Return each vertex's role as a letter, given a whole list of the best sets."""
    letters = dict.fromkeys(best.members, "e") | {v: "s" for change in changes for v in change}
    return "".join(letters.get(vertex, "n") for vertex in range(order))


def proof(graph: nx.Graph, question: Question, best: Best, control: Control) -> dict[str, Any]:
    """Return a proof of the lower bound that can be checked by eye, with its sentence.

    It is a packing if one is as large as the set, and otherwise weights on the vertices. Both
    lie on the vertices that the pins leave undominated, so the pins count on top.
    """
    title, pins = question.kind.weight, len(question.include)
    packing: frozenset = frozenset()
    if title is None:
        packing, is_largest = largest_packing(graph, question, control.share(0.5))
        if len(packing) + pins == best.cost:
            return {"packing": numbers(packing), "text": _packing_text(len(packing), pins)}
    weights = fractional_packing(graph, question, control)
    total = sum(weights.values(), Fraction())
    if packing and total <= len(packing):  # the packing is the best weights, or the time ran out
        return {"packing": numbers(packing), "text": _short_packing_text(len(packing), pins, best)}
    if title is not None:
        costs = Costs.of(graph, title)
        included = list(numbers(question.include))
        pinned = pins if costs.units is None else int(costs.units[included].sum())
        least = total + pinned * costs.unit
        proved = math.ceil(least) if costs.unit.denominator == 1 else float(least)
        opening = (
            "Give the vertices the weights in brackets. None dominates more weight than it costs"
        )
        bound = f"a set costs at least {amount(proved)}"
    else:
        proved = math.ceil(total) + pins
        reach = f"{'prove' if is_largest else 'were found for'} only {len(packing) + pins:,}"
        opening = (
            f"Vertices that share no dominator (a packing) {reach}. "
            "So use weights: no vertex dominates more than weight 1"
        )
        bound = _needed(proved)
    text = (
        f"{opening}, and all weights add up to {_fraction(total)}, "
        f"so {_with_pins(pins, 'no weight')}{bound}. {_rest(proved, best)}"
    )
    tags = [[v, _fraction(weights[v]), float(weights[v])] for v in numbers(weights)]
    return {"weights": tags, "text": text.strip()}


def _packing_text(size: int, pins: int) -> str:
    """Return the sentence that explains why a packing of this size rules out a smaller set."""
    if not size:
        return (
            "The set is your pins alone, and they must stay." if pins else "There is nothing to do."
        )
    if size == 1:
        opening = "Someone must dominate the marked vertex."
    else:
        opening = (
            f"Each of the {size:,} diamonds can be dominated only from its shaded neighbourhood, "
            "and no two of those overlap: the diamonds are a packing."
        )
    if pins:
        return f"{opening} So {_with_pins(pins, 'no diamond')}{_needed(size + pins)}."
    return opening + f" So no set of {vertices(size - 1)} dominates." * (size > 1)


def _short_packing_text(size: int, pins: int, best: Best) -> str:
    """Return the sentence for a packing that is smaller than the best set."""
    return (
        "Each diamond needs a member in its shaded neighbourhood, and those do not overlap, so "
        f"{_with_pins(pins, 'no diamond')}{_needed(size + pins)}; "
        f"fractional weights did no better. {_rest(size + pins, best)}"
    ).strip()


def _with_pins(pins: int, what: str) -> str:
    """Return the clause that brings the pins into a proof, or "" if there are none."""
    yours = "pin, which dominates" if pins == 1 else f"{pins:,} pins, which dominate"
    return f"with your {yours} {what}, " * bool(pins)


def _needed(count: float) -> str:
    return f"at least {counted(int(count), 'member is', 'members are')} needed"


def _rest(proved: float, best: Best) -> str:
    """Return a sentence on any gap between what the picture proves and the best set."""
    if proved >= best.cost:
        return ""
    if best.optimal:
        return f"That is all they prove: the search did the rest, up to {amount(best.cost)}."
    searched = f"The search raised that to {amount(best.lower)}. " * (best.lower > proved)
    return f"{searched}Whether {amount(best.cost)} can be beaten is open."


def _fraction(value: Fraction) -> str:
    r"""Write a weight as a whole number, a small fraction or a rounded decimal.

    >>> _fraction(Fraction(1, 3)), _fraction(Fraction(11, 2)), _fraction(Fraction(100, 301))
    ('1/3', '5\xa01/2', '≈0.332')
    """
    whole, rest = divmod(value, 1)
    if not rest:
        return f"{whole:,}"
    if value.denominator > TIDY_DENOMINATOR:
        return f"≈{float(value):,.3f}"
    return f"{whole:,}\N{NO-BREAK SPACE}{rest}" if whole else str(rest)
