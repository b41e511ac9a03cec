"""The Graph page's figures: order, size, leaves and supports, and each bound worked out."""

from collections.abc import Sequence

import streamlit as st

from domset.algorithms.bounds import Bounds, Measures
from domset.scene import Scene
from domset.teaching import kinds
from domset.text import shortened
from domset.ui.graph.picture import Shown
from domset.ui.shell import state
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks

NAMES_SHOWN = 40
TERMS_SHOWN = 4


def show_facts(shown: Shown) -> None:
    """Show the graph's counts beside the bounds on γ that follow from them."""
    scene = shown.scene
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
            "isolated (no neighbour)": _named(scene, [v for v in problem.forced if not degrees[v]]),
        }
        if shown.best:
            rows["the set shown"] = _named(scene, shown.best.members)
        show_table([{"What": name, "How many, and which": value} for name, value in rows.items()])
    with bounds:
        st.subheader("Bounds on γ", anchor=False)
        if kinds.departures(scene, shown.kind, shown.choices.pins, shown.choices.bans):
            st.caption("These are for plain domination, not for the question in the picture.")
        for measures, found in show_progress("facts", "Measuring"):
            _show_bounds(scene, measures, found)


def _named(scene: Scene, vertices: Sequence[int]) -> str:
    """Return how many vertices these are, with the first few names."""
    names = [shortened(scene.names[vertex], 60) for vertex in vertices[:NAMES_SHOWN]]
    more = ", …" * (len(vertices) > NAMES_SHOWN)
    return f"{len(vertices):,} ({', '.join(names)}{more})" if vertices else "0"


def _show_bounds(scene: Scene, measures: Measures, found: Bounds) -> None:
    """Show a table of the bounds on γ, each with this graph's figures put in."""
    order, parts = scene.problem.order, len(measures.orders)
    if not order:
        st.write("A graph with no vertices needs none: γ = 0.")
        return

    def summed(term: str) -> str:
        """Write a formula as a sum with a term for each component's own n, Δ, r and d."""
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
            "No vertex has more than Δ neighbours, so none dominates more than Δ + 1 of the n.",
        ),
        (
            "γ ≥ ⌈2r/3⌉",
            summed("⌈2·{r}/3⌉"),
            found.radius,
            "The most central vertex is r edges from the farthest. Few members cannot span that.",
        ),
        (
            "γ ≥ ⌈(d+1)/3⌉",
            summed("⌈({d}+1)/3⌉"),
            found.diameter,
            "The longest distance is d edges, and a member dominates 3 vertices of that path at "
            "most.",
        ),
        (
            "γ ≥ s",
            "s",
            found.supports,
            "There are s forced vertices, and some smallest set holds them all.",
        ),
        ("γ ≤ U", "U", found.greedy, "Greedy found a dominating set of U vertices."),
        (
            "γ ≤ n − leaves",
            f"{order} − {leaves}",
            found.leaves,
            "Taking every vertex except the leaves gives a dominating set.",
        ),
        (
            "γ ≤ n − Δ",
            summed("({n} − {top})" if parts > 1 else "{n} − {top}"),
            found.max_degree,
            "Take a vertex with Δ neighbours, and every vertex that is not one of those.",
        ),
    ]
    show_table(
        [
            {"Bound": bound, "Here": f"{here} = {value:,}", "Why": why}
            for bound, here, value, why in rows
        ],
        explains=True,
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
