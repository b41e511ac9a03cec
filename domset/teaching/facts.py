"""The tables about a graph: its counts, each bound worked out, and the kinds side by side."""

from collections.abc import Sequence

from domset.algorithms.bounds import Bounds, Measures
from domset.domination.question import Kind
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Refusal
from domset.text import shortened
from domset.trace.phrases import amount

Row = dict[str, object]  # cells by heading; a pair of texts is a symbol and its subscript

NAMES_SHOWN = 40
TERMS_SHOWN = 4


def count_rows(scene: Scene, best: Best | None) -> list[Row]:
    """Return the graph's order, size, leaves and supports, and the set on show if there is one."""
    problem, degrees = scene.problem, scene.problem.degrees
    rows = {
        "vertices, n": f"{problem.order:,}",
        "edges, m": f"{problem.edge_count:,}",
        "leaves (one neighbour)": _named(scene, problem.leaves),
        "supports (next to a leaf)": _named(scene, [v for v in problem.forced if degrees[v]]),
        "isolated (no neighbour)": _named(scene, [v for v in problem.forced if not degrees[v]]),
    }
    if best:
        rows["the set shown"] = _named(scene, best.members)
    return [{"What": name, "How many, and which": value} for name, value in rows.items()]


def _named(scene: Scene, vertices: Sequence[int]) -> str:
    """Return how many vertices these are, with the first few names."""
    names = [shortened(scene.names[vertex], 60) for vertex in vertices[:NAMES_SHOWN]]
    more = ", …" * (len(vertices) > NAMES_SHOWN)
    return f"{len(vertices):,} ({', '.join(names)}{more})" if vertices else "0"


def bound_rows(scene: Scene, measures: Measures, found: Bounds) -> list[Row]:
    """Return the bounds on γ, each with this graph's figures put in."""
    order, parts = scene.problem.order, len(measures.orders)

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
    return [
        {"Bound": bound, "Here": f"{here} = {value:,}", "Why": why}
        for bound, here, value, why in rows
    ]


def bounds_verdict(measures: Measures, found: Bounds) -> str:
    """Return the sentences under the table of bounds."""
    if not (parts := len(measures.orders)):
        return "A graph with no vertices needs none: γ = 0."
    text = f"The best lower bound is L = {found.lower:,}, so {found.lower:,} ≤ γ ≤ {found.upper:,}."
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
    return text


def kind_row(scene: Scene, name: str, kind: Kind, best: Best | Refusal) -> Row:
    """Return one kind's row of the table that sets the kinds side by side."""
    rule = best.text if isinstance(best, Refusal) else kinds.demand(kind, bool(scene.sites))
    symbol = "γ", kinds.subscript(kind)
    return {"Kind": name, "Symbol": symbol, "Here": _outcome(best), "The rule": rule}


def _outcome(best: Best | Refusal) -> str:
    """Return an answer as a table cell: the value, its range if unproved, or that there is none."""
    if isinstance(best, Refusal):
        return "none" if best.is_proved else "not known"
    return amount(best.cost) if best.optimal else f"{amount(best.lower)} to {amount(best.cost)}"
