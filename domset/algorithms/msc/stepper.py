"""MSC, the paper's baseline: branch and reduce on the set cover of closed neighbourhoods."""

from domset.algorithms.opening import opening_steps
from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.setcover.exact.branch_and_reduce import BranchAndReduce


def msc(problem: Problem, options: Options, control: Control) -> str:
    control.stats["branches"] = 0
    for _ in opening_steps(problem, LOWER_BOUNDS, control, moves=0):
        pass
    forced, upper = problem.forced, control.stats["greedy"]
    if upper > control.lower_bound:
        control.check()
        cover = problem.remaining_cover()
        search = BranchAndReduce(cover, control)
        try:
            least = search.run(
                control.lower_bound - len(forced),
                upper - len(forced),
                lambda found: control.offer(forced + tuple(cover.names[found].tolist())),
            )
        finally:
            control.stats.update({f"rule_{r}": n for r, n in sorted(search.family.fired.items())})
        control.prove(least + len(forced))
    return "optimal"
