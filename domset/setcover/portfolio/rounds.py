"""What a first try leaves open is reduced by the dearer rules, and then played for in rounds."""

from contextlib import ExitStack

from domset.control import Control
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import first_tries
from domset.setcover.portfolio.tactics import is_dense, stage
from domset.setcover.portfolio.turns import Contest
from domset.setcover.reduce.deeper import deeply_reduced
from domset.setcover.reduce.pieces import pieces_of

RETRIED_SETS = 60  # what the dearer rules cut off gets another first try up to this size


def settle(
    whole: Incumbent, hard: list[Incumbent], ledgers: ExitStack, control: Control, seed: int
) -> None:
    """Returns only once the whole is solved. Pieces share the time by their size."""
    contests = [
        Contest(part, seed, control)
        for piece in hard
        if whole.gap
        for part in _cut_down(piece, ledgers, control, seed)
    ]
    while contests := [contest for contest in contests if contest.piece.gap]:
        entries = sum(contest.piece.cover.entries for contest in contests)
        for contest in contests:
            if not whole.gap:
                return
            control.check()
            share = max(contest.piece.cover.entries / entries, 0.25 / len(contests))
            with stage(control, share) as clock:
                contest.play_round(clock)
            entries -= contest.piece.cover.entries


def _cut_down(piece: Incumbent, ledgers: ExitStack, control: Control, seed: int) -> list[Incumbent]:
    reduction = None
    if not is_dense(piece):
        with stage(control, 0.3) as clock:
            reduction = deeply_reduced(piece.cover, clock)
    if reduction is None:
        return [piece]
    parts = list(ledgers.enter_context(pieces_of(piece, control, reduction)))
    first_tries((part for part in parts if len(part.cover.sets) <= RETRIED_SETS), control, seed)
    return parts
