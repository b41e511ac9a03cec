"""`record` and its `Trace`: a recorded run for Python's users, which can show itself as a page."""

import html
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from domset.algorithms.options import Options, warn_of_ignored
from domset.control import Control
from domset.domination.question import Question
from domset.graphs.objects import GraphLike, as_graph
from domset.player.page import standalone_page
from domset.player.serialising import player_data
from domset.scene import Scene
from domset.trace.phrases import listed
from domset.trace.recorder import RunRequest, record_run
from domset.trace.recording import Recording

RECORDABLE = ("bds", "dbs", "msc", "greedy", "tree")


@dataclass(frozen=True)
class Trace(Recording):
    """A recorded run: its `steps`, each with a `text`, and its `result`."""

    def to_html(self, title: str = "", notes: str = "", step: int = 0) -> str:
        """Return an offline page that holds the player and this run, and opens at `step`."""
        heading = title or f"{self.heading}: {self.scene.title}"
        return standalone_page(player_data(self), heading, notes, step)

    def _repr_html_(self) -> str:
        # The frame keeps the player's keys and styles apart from the notebook's.
        return (
            f'<iframe title="domset player" srcdoc="{html.escape(self.to_html())}" '
            'sandbox="allow-scripts" allow="fullscreen" width="100%" height="640"></iframe>'
        )


def record(
    graph: GraphLike,
    algorithm: str = "bds",
    *,
    alpha: float = Options.alpha,
    first_rule: int = Options.first_rule,
    next_rule: int = Options.next_rule,
    extension: str = Options.extension,
    max_bases: int = Options.max_bases,
    seed: int = Options.seed,
    prune: bool = Options.prune,
    lower_bounds: tuple[str, ...] = Options.lower_bounds,
    time_limit: float | None = 60,
    weight: str | None = None,
    include: Iterable[Hashable] = (),
    exclude: Iterable[Hashable] = (),
    **unknown: object,
) -> Trace:
    """Run "bds", "dbs", "msc", "greedy" or "tree", and keep its steps.

    The options are those of `solve`; only "tree" takes `weight`, `include` and `exclude`. About
    5,000 steps are kept. Past that the run goes on unrecorded, and a step says so.

    >>> import networkx as nx
    >>> trace = record(nx.cycle_graph(7), "bds")
    >>> trace.result.size, trace.steps[-1].text[:5]
    (3, 'γ = 3')
    """
    if algorithm not in RECORDABLE:
        raise ValueError(f"Only {listed(RECORDABLE)} can be recorded, not {algorithm!r}.")
    if unknown:  # a `ValueError`, which released programs may catch
        raise ValueError(f"record has no option {min(unknown)!r}.")
    options = Options(alpha, first_rule, next_rule, extension, max_bases, seed, prune, lower_bounds)
    question, control = Question.of(include, exclude, weight=weight), Control(time_limit)
    if algorithm != "tree" and question != Question():
        raise ValueError("Only a run of 'tree' can be recorded with weight, include or exclude.")
    warn_of_ignored(algorithm, options)
    scene = Scene.to_step(graph := as_graph(graph))
    if weight is not None:  # exactly as given, whatever the attribute is called
        costs = tuple(cost for _, cost in graph.nodes(data=weight))
        scene = replace(scene, columns={**scene.columns, weight: costs})
    request = RunRequest(algorithm, options, question=question)
    return Trace(**vars(record_run(scene, request, control)))
