"""The slider for how far apart two places may be and still be joined."""

import math

from domset.graphs.places import Places
from domset.teaching.settings import Setting

WIDEST = 3  # times the connecting radius


def radius_setting(places: Places, radius: float) -> Setting:
    """Return the words and the range of the slider, wide enough to hold `radius`."""
    connecting = places.connecting_radius()
    return Setting(
        f"Radius{f' ({places.unit})' * bool(places.unit)}",
        "Two places are joined if they are at most this far apart. "
        f"From {tidy(connecting):g} on, they all hang together.",
        "slider",
        radius,
        0.0,
        float(max(tidy(WIDEST * connecting), radius) or 1),
        radius_step(connecting),
    )


def radius_step(radius: float) -> float:
    return 10.0 ** (math.floor(math.log10(radius or 1)) - 2)


def tidy(radius: float) -> float:
    """Round a radius up to three digits.

    >>> tidy(4.1231), tidy(5.0), tidy(0.3 + 1e-16)
    (4.13, 5.0, 0.3)
    """
    step = radius_step(radius)
    return float(f"{math.ceil(radius / step - 1e-8) * step:.3g}")
