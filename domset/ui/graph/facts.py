"""The Graph page's figures: order, size, leaves and supports, and each bound worked out."""

from collections.abc import Sequence

import streamlit as st

from domset.algorithms.bounds import Bounds, Measures
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases
from domset.ui.shell import state
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks

NAMES_SHOWN = 40
TERMS_SHOWN = 4


def show_facts(result: Result | None) -> None:
    scene = state.scene()
    problem = scene.problem
    job_for("facts", tasks.measured, problem, state.DEFAULT_SECONDS, on=scene)
    counts, bounds = st.columns([4, 7], gap="medium")
    with counts:
        st.subheader("The graph", anchor=False)
        degrees = problem.degrees
        rows = {
            "vertices, n": f"{problem.order:,}",
            "edges, m": f"{problem.edge_count:,}",
            "leaves (one neighbour)": _named(scene, problem.leaves),
            "supports (next to a leaf)": _named(scene, [v for v in problem.forced if degrees[v]]),
            "isolated vertices": _named(scene, [v for v in problem.forced if not degrees[v]]),
        }
        if result:
            rows["the set shown"] = _named(scene, scene.numbers(result.vertices))
        show_table([{"What": name, "How many, and which": value} for name, value in rows.items()])
    with bounds:
        st.subheader("Bounds on γ", anchor=False)
        for measures, found in show_progress("facts", "Measuring"):
            _show_bounds(scene, measures, found)


def _named(scene: Scene, vertices: Sequence[int]) -> str:
    names = [phrases.shortened(scene.names[vertex], 60) for vertex in vertices[:NAMES_SHOWN]]
    more = ", …" * (len(vertices) > NAMES_SHOWN)
    return f"{len(vertices):,} ({', '.join(names)}{more})" if vertices else "0"


def _show_bounds(scene: Scene, measures: Measures, found: Bounds) -> None:
    order, parts = scene.problem.order, len(measures.orders)
    if not order:
        st.write("A graph with no vertices needs none: γ = 0.")
        return

    def summed(term: str) -> str:
        """One term for each component, with its own n, Δ, r and d."""
        columns = (measures.orders, measures.max_degrees, measures.radii, measures.diameters)
        first = zip(*(column[:TERMS_SHOWN] for column in columns), strict=True)
        terms = [term.format(n=n, top=top, r=r, d=d) for n, top, r, d in first]
        return " + ".join(terms + ["…"] * (parts > TERMS_SHOWN))

    leaves = len(scene.problem.leaves)
    rows = [
        (
            "γ ≥ ⌈n/(Δ+1)⌉",
            summed("⌈{n}/({top}+1)⌉"),
            found.degree,
            "Δ is the largest degree: a vertex dominates Δ + 1 at most.",
        ),
        (
            "γ ≥ ⌈2r/3⌉",
            summed("⌈2·{r}/3⌉"),
            found.radius,
            "The radius r: the most central vertex reaches all in r steps.",
        ),
        (
            "γ ≥ ⌈(d+1)/3⌉",
            summed("⌈({d}+1)/3⌉"),
            found.diameter,
            "The diameter d is the longest distance.",
        ),
        ("γ ≥ s", "s", found.supports, "s counts the forced vertices: supports and isolated ones."),
        ("γ ≤ U", "U", found.greedy, "The size of the greedy set."),
        ("γ ≤ n − leaves", f"{order} − {leaves}", found.leaves, "All but the leaves dominate."),
        (
            "γ ≤ n − Δ",
            summed("({n} − {top})" if parts > 1 else "{n} − {top}"),
            found.max_degree,
            "A busiest vertex, and all that it misses.",
        ),
    ]
    show_table(
        [
            {"Bound": bound, "Here": f"{here} = {value:,}", "Why": why}
            for bound, here, value, why in rows
        ]
    )
    text = (
        f"The best lower bound is **L = {found.lower:,}**, "
        f"so {found.lower:,} ≤ γ ≤ {found.upper:,}."
    )
    if parts > 1:
        text += (
            f" The graph has {parts:,} components: each has a term in the sums, "
            "and L adds up the best bound of each."
        )
    if found.estimated:
        text += (
            " On a graph this large, r and d are lower estimates "
            "from a few sweeps; the bounds still hold."
        )
    st.write(text)
