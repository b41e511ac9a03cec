"""Which steps of a run get a slide."""

from dataclasses import dataclass

from domset.slides.recording import Record
from domset.trace.phrases import counted

LONG_RUN = 80  # steps
MOST_KEY_STEPS = 40
FEWEST_KEY_STEPS = 20
TURNING_POINTS = {
    *("forced", "greedy_end", "bounds", "trial", "found", "round", "improved"),
    *("cover", "parting", "skip"),
}


@dataclass(frozen=True)
class Stretch:
    """Steps are numbered from 0, as in the player. A long stretch is cut to its key steps."""

    first: int = 0
    last: int | None = None
    every_step: bool = False


def chosen_steps(run: Record, stretch: Stretch) -> tuple[list[int], str]:
    """The steps in order, and a sentence that says which they are."""
    end = len(run.steps) - 1
    first, last = stretch.first, end if stretch.last is None else stretch.last
    if not 0 <= first <= last <= end:
        raise ValueError(f"The run has steps 0 to {end:,}, so it has no stretch {first} to {last}.")
    steps = list(range(first, last + 1))
    span = f"{counted(len(steps), 'step')} from {first:,} to {last:,}"
    if stretch.every_step or len(steps) <= LONG_RUN:
        return steps, f"All {span}." if first < last else f"Step {first:,} alone."
    key = _key_steps(run, steps)
    return key, f"Only the {len(key)} key steps of the {span}, since the run is long."


def _key_steps(run: Record, steps: list[int]) -> list[int]:
    """By falling claim: the turning points, one of each kind of move, what led to a success."""
    turning = TURNING_POINTS | ({"failed"} if run.algorithm == "bds" else set())
    kinds = {index: run.steps[index].kind for index in steps}
    successes = [index for index in steps if kinds[index] in ("found", "improved")]
    claims = (
        [index for index in steps if kinds[index] in turning],
        sorted({kinds[index]: index for index in reversed(steps)}.values()),
        [index - back for index in successes for back in (3, 2, 1) if index - back in kinds],
    )
    key = {steps[0], steps[-1]}
    for claim in claims:
        key.update(_spread([i for i in claim if i not in key], MOST_KEY_STEPS - len(key)))
    key.update(_spread([i for i in steps if i not in key], FEWEST_KEY_STEPS - len(key)))
    return sorted(key)


def _spread(steps: list[int], count: int) -> list[int]:
    if len(steps) <= count:
        return steps
    return [steps[(2 * place + 1) * len(steps) // (2 * count)] for place in range(count)]
