"""MSC, the paper's baseline: branch and reduce on the set cover of closed neighbourhoods."""

from collections.abc import Callable

from domset.algorithms import events
from domset.algorithms.msc.reporter import Reporter
from domset.algorithms.opening import opening_steps
from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.setcover.exact.branch_and_reduce import BranchAndReduce


def msc(
    problem: Problem,
    options: Options,
    control: Control,
    moves: int = 0,
    listen: Callable[[events.Event], None] = lambda event: None,
) -> str:
    """Find γ by branch and reduce; tell `listen` of the first `moves` moves and each smaller set.

    The engine runs the same search, so it is watched and not turned into a generator.
    """
    control.stats["branches"] = 0
    for event in opening_steps(problem, LOWER_BOUNDS, control, moves):
        listen(event)
    forced, upper = problem.forced, control.stats["greedy"]
    if upper > control.lower_bound:
        control.check()
        cover = problem.remaining_cover()
        search = BranchAndReduce(cover, control)
        if moves:
            listen(events.CoverBegan(len(cover.sets), len(cover.holders)))
            search.family.watch = Reporter(problem, cover, search, moves, listen).hear

        def offer(found: list[int]) -> None:
            vertices = forced + tuple(cover.names[found].tolist())
            control.offer(vertices)
            listen(events.Improved(vertices))

        try:
            least = search.run(control.lower_bound - len(forced), upper - len(forced), offer)
        finally:
            control.stats.update({f"rule_{r}": n for r, n in sorted(search.family.fired.items())})
        control.prove(least + len(forced))
    return "optimal"
