"""The label, help, range and default of every setting, for each host that shows controls."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.errors import GraphError

LARGEST_WHOLE = 2**53 - 1  # that a browser's number field holds


@dataclass(frozen=True)
class Setting:
    label: str
    help: str
    control: Literal["slider", "choice", "number", "switch"]
    default: Any
    least: float | None = None
    most: float | None = None
    step: float = 1
    choices: Mapping[Any, str] = field(default_factory=dict)  # each value with its words


_RULES = {1: "1: first of best set", 2: "2: any of best set", 3: "3: any of the graph"}
_RULE_HELP = (
    "Besides the forced vertices, rule 1 takes the first vertices of the best set so far, rule 2 "
    "draws from that set at random, and rule 3 draws from the whole graph."
)


def _bound(label: str, reason: str) -> Setting:
    return Setting(label, f"One way to find a size that is too few. {reason}", "switch", True)


SETTINGS = {
    "alpha": Setting(
        "α: how many to fix, as a share of the best set",
        "The search fixes a few vertices, the base, and chooses the rest afresh. A low α gives "
        "a few small bases, with much to choose afresh. A high α gives many large ones.",
        "slider",
        Options.alpha,
        0.01,
        0.99,
        0.01,
    ),
    "first_rule": Setting(
        "First base: rule",
        f"How the first base of a round is filled. {_RULE_HELP}",
        "choice",
        Options.first_rule,
        choices=_RULES,
    ),
    "next_rule": Setting(
        "Later bases: rule",
        f"How the other bases of a round are filled. {_RULE_HELP}",
        "choice",
        Options.next_rule,
        choices={rule: _RULES[rule] for rule in (2, 3)},
    ),
    "extension": Setting(
        "How a base grows",
        "Greedily adds the vertex that dominates most, and at random adds any. The paper grows a "
        "base from rule 1 at random, and all others greedily.",
        "choice",
        Options.extension,
        choices={"paper": "as in the paper", "greedy": "greedily", "random": "at random"},
    ),
    "seed": Setting(
        "Seed", "Fixes the random draws: the same seed gives the same run.", "number", Options.seed
    ),
    "max_bases": Setting(
        "Budget of bases",
        "The run stops after trying this many bases.",
        "number",
        Options.max_bases,
        least=0,
        step=100,
    ),
    "bound_degree": _bound(
        "Degree bound",
        "If no vertex has more than Δ neighbours, n vertices need at least n/(Δ + 1) members.",
    ),
    "bound_radius": _bound(
        "Radius bound",
        "If the most central vertex is r edges from the farthest, at least 2r/3 are needed.",
    ),
    "bound_diameter": _bound(
        "Diameter bound",
        "If two vertices are d edges apart, the path between them needs (d + 1)/3 members.",
    ),
    "bound_supports": _bound(
        "Forced bound",
        "Each leaf needs its own neighbour or itself, and so does a vertex with no neighbour.",
    ),
    "prune": Setting(
        "Pruning",
        "Backtrack as soon as the picks that are left cannot dominate the rest, instead of "
        "trying them all.",
        "switch",
        Options.prune,
    ),
    "tree_method": Setting(
        "Method",
        "The three values work with costs too. The simple rule is quicker to do by hand, and "
        "comes with a proof that can be seen.",
        "choice",
        "tree",
        choices={"tree": "Three values", "tree_rule": "Simple rule"},
    ),
    "time_limit": Setting(
        "Time limit (s)",
        "After this many seconds a search stops and gives the best set so far.",
        "number",
        10.0,
        least=0.1,
        step=1.0,
    ),
}
# The settings of each page that steps through a run: those in view, and those folded away.
OF_PAGE = {
    "greedy": ((), ()),
    "bds": (("prune",), (*(f"bound_{name}" for name in LOWER_BOUNDS), "time_limit")),
    "dbs": (("alpha", "first_rule", "next_rule"), ("extension", "seed", "max_bases", "time_limit")),
    "msc": ((), ("time_limit",)),
    "trees": (("tree_method",), ()),
    "reduction": ((), ()),
}
# What a second setting of DBS may change. The budget and the time are shared, so the race is fair.
OF_RIVAL = ("alpha", "first_rule", "next_rule", "extension", "seed")


def values_of(options: Options) -> dict[str, Any]:
    """Return a run's options as values of `SETTINGS`; refuse any that no field could hold."""
    if max(abs(options.seed), options.max_bases) > LARGEST_WHOLE:
        raise GraphError(f"The seed and the budget of bases must be within {LARGEST_WHOLE:,}.")
    values = asdict(options)
    del values["lower_bounds"]
    return values | {f"bound_{name}": name in options.lower_bounds for name in LOWER_BOUNDS}


def options_of(values: Mapping[str, Any], page: str = "") -> Options:
    """Return the options that values of `SETTINGS` stand for; given a page, only its own."""
    if page:
        own = {name: values[name] for names in OF_PAGE[page] for name in names if name in values}
        values = {name: setting.default for name, setting in SETTINGS.items()} | own
    fields = {name: values[name] for name in Options.__dataclass_fields__ if name in values}
    bounds = tuple(name for name in LOWER_BOUNDS if values[f"bound_{name}"])
    return Options(**fields, lower_bounds=bounds)


def rival_of(first: Options) -> Options:
    """Return the second setting of DBS as it begins: the first, with a very different α."""
    return replace(first, alpha=0.9 if first.alpha < 0.6 else 0.3)
