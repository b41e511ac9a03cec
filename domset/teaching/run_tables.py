"""The tables under the player: the trials of BDS, the rounds of DBS and the rules of MSC."""

from collections.abc import Sequence

from domset.domination.solver import Result
from domset.teaching.facts import Row
from domset.trace import phrases
from domset.trace.steps import RoundLog, Trial

FULL_SETS = (
    "A full set holds the forced vertices, and enough others to have the size that is "
    "tried. Without pruning, a failed trial tests every one of them. "
    "With it, most are ruled out before they are complete. Switch it off above and compare."
)
RULES = (
    "a vertex has only one possible dominator",
    "another candidate does all that this one does",
    "a vertex will be dominated anyway",
    "doing without a candidate would save nothing",
    "the choice is between one candidate and a pair",
    "every candidate dominates two vertices at most",
    "no other rule fits, so the search branches",
)


def trial_rows(trials: Sequence[Trial]) -> list[Row]:
    """Return a row for each trial of binary search."""
    return [
        {
            "Trial": number,
            "low, high": f"{trial.low}, {trial.high}",
            "Size tried": trial.size,
            "Verdict": _verdict(trial),
            "Sets built": f"{trial.built:,}" + (" (in batches)" if trial.skipped else ""),
            "Full sets tested": f"{trial.tested:,}",
            "Full sets there are": trial.possible,
        }
        for number, trial in enumerate(trials, 1)
    ]


def round_ends(rounds: Sequence[RoundLog], result: Result) -> list[tuple[int, int]]:
    """Return the number of bases tried and the best size at the end of each round of DBS."""
    ends = [(log.bases_before, log.upper) for log in rounds[1:]]
    return [*ends, (result.stats["bases"], result.size)]


def round_rows(rounds: Sequence[RoundLog], result: Result) -> list[Row]:
    """Return a row for each round of DBS."""
    ends = zip(rounds, round_ends(rounds, result), strict=True)
    return [
        {
            "Round": number,
            "Base size β": log.formula,
            "Bases tried": f"{end - log.bases_before:,} of {log.possible}",
            "Order": "by rule" if log.switch is None else "by rule, then in a fixed order",
            "Outcome": f"a set of {size}" if size < log.upper else "no improvement",
        }
        for number, (log, (end, size)) in enumerate(ends, 1)
    ]


def rule_rows(result: Result) -> list[Row]:
    """Return how often each rule of branch and reduce was used."""
    return [
        {"Rule": rule, "When": words, "Times": f"{result.stats.get(f'rule_{rule}', 0):,}"}
        for rule, words in enumerate(RULES, 1)
    ]


def ending(result: Result) -> str:
    """Return what a run found, and why it stopped."""
    reason = phrases.STOP_REASONS[result.stop_reason]
    return f"{phrases.verdict(result)}. It stopped because {reason}."


def _verdict(trial: Trial) -> str:
    """Return a trial's outcome as a table cell."""
    if trial.found is not None:
        return f"✓ found a set of {trial.found}"
    return "cut short, undecided" if trial.is_cut else "✗ too few"
