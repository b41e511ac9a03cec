"""The best cover in the time allowed.

Reduce, split into components, and give each a first try. Whatever stays open is reduced by the
dearer rules, and then the methods of `turns.py` take ever longer turns on it.
"""

from contextlib import ExitStack

from domset.control import Control
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import first_tries
from domset.setcover.reduce.decomposition import open_components


def minimise(whole: Incumbent, control: Control, seed: int = 0) -> None:
    """Improve a cover and its bound until they meet, or `control` stops the run."""
    with ExitStack() as contexts:
        hard = first_tries(contexts.enter_context(open_components(whole, control)), control, seed)
        if hard and whole.gap:
            from domset.setcover.portfolio.rounds import (
                solve_in_rounds,  # easy graphs never load the rest
            )

            solve_in_rounds(whole, hard, contexts, control, seed)
