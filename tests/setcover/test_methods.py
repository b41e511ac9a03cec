"""Each reduction and method alone, against brute force on small set covers."""

import math
import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from functools import cache

import networkx as nx
import numpy as np
import pytest

from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.setcover.exact import maxsat, sat
from domset.setcover.exact.ascent import solve_by_ascent
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.integer_program import solve_with_highs
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve import annealing, regions
from domset.setcover.improve.recombining import recombined
from domset.setcover.improve.start import first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import NoCover, SetCover, some_rivals
from domset.setcover.portfolio import first_tries, tuning
from domset.setcover.portfolio.schedule import minimise
from domset.setcover.portfolio.tactics import run_batched
from domset.setcover.reduce.deeper import deeply_reduced
from domset.setcover.reduce.fixing import reduced_by_dual
from domset.setcover.reduce.priced import reduced_by_price
from domset.setcover.reduce.rules import reduced
from domset.setcover.rows import Rows

COSTS = {
    "unit": None,
    "small": lambda rng: rng.randint(1, 5),
    "fine": lambda rng: rng.randint(1, 3) * 10**20 + rng.randint(0, 1000),
}


def random_cover(rng, costs, has_rivals):
    count = rng.randint(6, 13)
    holders = [
        rng.sample(range(count), rng.choice([2, 2, 2, 3, 3, 4])) for _ in range(rng.randint(5, 16))
    ]
    used = sorted({key for row in holders for key in row})
    rows = Rows.of_lists([sorted(map(used.index, row)) for row in holders])
    cover = SetCover(rows.transposed(len(used)), rows, np.arange(len(used)))
    if COSTS[costs]:
        cover = replace(cover, costs=np.array([COSTS[costs](rng) for _ in used]))
    if has_rivals:
        rivals = nx.gnp_random_graph(len(used), 0.15, rng.randrange(10**6))
        cover = replace(cover, rivals=some_rivals(Rows.of_lists([list(rivals[v]) for v in rivals])))
    return cover


def cheapest(cover):
    """The least cost and the covers that have it, from a table of all subsets."""
    count = len(cover.sets)
    taken = (np.arange(2**count)[:, None] >> np.arange(count) & 1).astype(np.float32)
    fits = (taken @ cover.dense()).all(axis=1)
    if cover.rivals:
        fits &= ~((taken @ cover.rivals.dense(count)) * taken).any(axis=1)
    taken = taken[fits].astype(int)
    costs = taken @ cover.each_cost
    least = min(costs, default=None)
    return least, [np.flatnonzero(row) for row in taken[costs == least]]


@cache
def cases(costs, has_rivals=False, count=40):
    rng = random.Random(count)
    covers = [random_cover(rng, costs, has_rivals) for _ in range(count)]
    return [(cover, *cheapest(cover)) for cover in covers]


def solvable(costs, has_rivals=False, count=40):
    return [case for case in cases(costs, has_rivals, count) if case[2]]


def checked(cover):
    """A component whose every offer must be a cover."""

    def check(component):
        assert cover.accepts(component.best) and len(set(component.best)) == len(component.best)

    return Incumbent(cover, first_cover(cover, Control()), 0, check)


def check_reduction(cover, least, reduction):
    rest_cost, best = cheapest(reduction.rest) if reduction.rest.cells else (0, [np.zeros(0, int)])
    assert reduction.cost + rest_cost == least
    for chosen in best:
        assert cover.accepts(lifted := reduction.lifted(chosen)) and cover.cost(lifted) == least


every_kind = pytest.mark.parametrize(
    ("costs", "has_rivals"), [(costs, rivals) for costs in COSTS for rivals in (False, True)]
)


@every_kind
def test_the_careful_rules_and_fixing_keep_the_optimum_or_all_ties(costs, has_rivals):
    fixed_sets = 0
    for cover, least, best in solvable(costs, has_rivals):
        check_reduction(cover, least, reduced(cover, Control()))
        (relaxation := Relaxation(cover)).improve(Control())
        assert relaxation.dual.bound <= least
        fixed_sets += np.sum(relaxation.dual.fixed(least))
        reduction = reduced_by_dual(cover, relaxation.dual, least, Control(), keep_ties=True)
        rests = cheapest(reduction.rest)[1] if reduction.rest.cells else [np.zeros(0, int)]
        assert {frozenset(reduction.lifted(rest)) for rest in rests} == set(map(frozenset, best))
    assert fixed_sets


def test_the_deeper_rules_each_fire_and_keep_the_optimum():
    control = Control()
    for cover, least, _ in cases("unit", count=400):
        first = reduced(cover, control)
        if first.rest.cells and (reduction := deeply_reduced(first.rest, control)):
            check_reduction(first.rest, least - first.cost, reduction)
    assert min(control.stats[f"{name}_rule"] for name in ("pair", "counting", "folding")) > 5


@pytest.mark.parametrize("costs", ["small", "fine"])
def test_the_priced_rules_fire_and_keep_the_optimum(costs):
    control, rng = Control(), random.Random(0)
    trees = (Problem.of(nx.random_labeled_tree(n, seed=s)) for n in range(2, 12) for s in range(6))
    covers = [
        replace(t.whole_cover(), costs=np.array([COSTS[costs](rng) for _ in t.nodes]))
        for t in trees
    ]
    for cover in covers + [cover for cover, _, _ in cases(costs)]:
        check_reduction(cover, cheapest(cover)[0], reduced_by_price(cover, control))
    assert control.stats["leaf_rule"] > 20


def by_maxsat_in_slices(component, control):
    search = CoreSearch(component)
    while component.gap:
        with suppress(OverBudget):
            search.run(control, 0)
        if component.gap and search.can_test_bound:
            search.test_bound(control, math.inf)


def by_highs(component, control):
    solve_with_highs(component, control)
    assert not component.gap or component.cover.top_cost > 10**9  # near ties may be too many


PROVERS = {
    "maxsat": lambda component, control: CoreSearch(component).run(control),
    "maxsat in slices": by_maxsat_in_slices,
    "ascent": lambda component, control: solve_by_ascent(component, control, math.inf),
    "highs": by_highs,
}


@every_kind
@pytest.mark.parametrize("prover", PROVERS)
def test_each_prover_finds_the_optimum(prover, costs, has_rivals, monkeypatch):
    monkeypatch.setattr(maxsat, "SMALL_CORE", 1)
    control, closed = Control(), 0
    for cover, least, _ in solvable(costs, has_rivals)[: 10 if prover == "highs" else None]:
        PROVERS[prover](component := checked(cover), control)
        assert component.lower <= least <= component.upper and (
            prover == "highs" or not component.gap
        )
        closed += not component.gap
    assert closed >= 9
    assert control.stats["cores"] or prover != "maxsat"
    assert control.stats["bound_tests"] or "slices" not in prover


def test_hard_questions_pass_to_the_second_solver(monkeypatch):
    monkeypatch.setattr(sat, "SLICE", -(10**9))
    ask = sat._Solver.search
    monkeypatch.setattr(
        sat._Solver,
        "search",
        lambda s, assumed, work: ask(s, assumed, work) if s._name != "minisat22" else None,
    )
    for cover, least, _ in solvable("small", True):
        CoreSearch(component := checked(cover)).run(Control())
        assert component.lower == component.upper == least


def test_maxsat_reports_a_rising_bound_and_can_be_cancelled():
    cover = Problem.of(nx.random_regular_graph(4, 300, seed=1)).whole_cover()
    control, bounds = Control(20), []

    def note(component):
        bounds.append(component.lower)
        if component.lower >= 45:
            control.cancel.set()

    with pytest.raises(Stopped, match="cancelled"):
        CoreSearch(Incumbent(cover, np.arange(300), 0, note)).run(control)
    assert bounds == sorted(bounds) and set(bounds) == set(range(1, 46))


def test_the_batched_search_respects_rivals_and_a_missing_cover_is_explained():
    blamed = 0
    for cover, least, best in cases("unit", True, 150):
        if best:
            run_batched(component := checked(cover), Control(), math.inf)
            assert component.lower == component.upper == least
            continue
        with pytest.raises(NoCover) as proof:
            first_cover(cover, Control())
        elements = np.isin(np.arange(len(cover.holders)), proof.value.args[0])
        assert not cheapest(cover.restricted(np.ones(len(cover.sets), bool), elements))[1]
        blamed += 1
    assert blamed


@pytest.mark.parametrize(
    ("costs", "has_rivals"), [("unit", False), ("small", False), ("unit", True)]
)
@pytest.mark.parametrize("method", ["annealing", "annealing with hubs", "regions"])
def test_each_improver_reaches_the_optimum_through_true_covers(
    method, costs, has_rivals, monkeypatch
):
    monkeypatch.setattr(annealing, "HUB", 3 if "hubs" in method else 48)
    monkeypatch.setattr(regions, "FIRST_SIZE", 3)
    outcomes = Counter()
    for cover, least, _ in solvable(costs, has_rivals, 150):
        component = checked(cover)
        component.lower = least
        if component.gap:
            kind = regions.RegionSearch if method == "regions" else annealing.Annealer
            improver = kind(component, seed=0)
            for _ in range(10):
                improver.run(Control(), 5_000)
            outcomes[component.gap == 0] += 1
    assert outcomes[True] > 2 * outcomes[False] and (method != "regions" or not outcomes[False])


def test_crossing_takes_the_better_of_each_place():
    cover = Problem.of(nx.disjoint_union(nx.star_graph(3), nx.star_graph(3))).whole_cover()
    assert recombined(cover, np.array([0, 5, 6, 7]), np.array([1, 2, 3, 4])).tolist() == [0, 4]


@every_kind
def test_the_turns_alone_close_every_component(costs, has_rivals, monkeypatch):
    for name in "TINY_SETS", "QUICK_SETS", "ASCENT_SETS", "BRIEF_BUDGET", "BATCHED_BUDGET":
        monkeypatch.setattr(first_tries, name, 0)
    monkeypatch.setattr(tuning, "FIRST_EFFORT", 0)
    monkeypatch.setattr(tuning, "CORE_SECONDS", 0)
    for cover, least, _ in solvable(costs, has_rivals):
        minimise(component := checked(cover), Control())
        assert component.lower == component.upper == least
