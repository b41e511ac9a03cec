"""Fixing by reduced cost: the relaxation shows which sets a cover of a given cost can hold."""

import numpy as np

from domset.control import Control
from domset.setcover.exact.relaxation import Dual
from domset.setcover.instance import SetCover
from domset.setcover.reduce.rules import Reduction, reduced
from domset.setcover.rows import Rows


def reduced_by_dual(
    cover: SetCover, dual: Dual, cost: int, control: Control, keep_ties: bool = False
) -> Reduction:
    """Shrink a cover by taking the sets that the dual requires, and dropping those it rules out.

    This keeps only covers of at most `cost`, of which there must be one.
    """
    needed, useless = dual.fixed(cost)
    if needed.any():
        cover = cover.with_elements(Rows.of(np.ones(needed.sum(), np.intp), needed.nonzero()[0]))
    useful = cover.restricted(~useless, np.ones(len(cover.holders), bool))
    return reduced(useful, control, keep_ties).within(useful)
