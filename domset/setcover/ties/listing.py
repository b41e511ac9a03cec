"""Every cheapest cover, each once, and no sooner than it is asked for."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Ints
from domset.setcover.ties.components import LinkedComponent, TiedComponents
from domset.setcover.ties.finders import finders


def cheapest_covers(tied: TiedComponents, control: Control) -> Iterator[Ints]:
    """Yield every cheapest cover, the known one first, by combining those of the components."""
    sources = [_of_component(component, tied.links, control) for component in tied.components]
    wheels = [[next(source)] for source in sources]
    places = [0] * len(wheels)
    shown = [wheel[0] for wheel in wheels]
    still, turning = np.concatenate((tied.taken, *shown)), 0  # spares joining what never turned
    while True:
        yield np.concatenate((still, *shown[:turning]))
        for number, wheel in enumerate(wheels):
            control.check()
            if number == turning:
                turning += 1
                still = np.concatenate((tied.taken, *shown[turning:]))
            places[number] += 1
            if places[number] == len(wheel) and (more := next(sources[number], None)) is not None:
                wheel.append(more)
            places[number] %= len(wheel)
            shown[number] = wheel[places[number]]
            if places[number]:
                break
        else:
            return


def _of_component(
    component: Incumbent, links: LinkedComponent | None, control: Control
) -> Iterator[Ints]:
    names = component.cover.names
    yield names[component.best]
    seen = {component.best.astype(np.int32).tobytes()}
    for finder in finders(component, control, links):
        with suppress(OverBudget):
            for chosen in finder().others([np.frombuffer(key, np.int32) for key in sorted(seen)]):
                if (key := np.sort(chosen).astype(np.int32).tobytes()) not in seen:
                    seen.add(key)
                    yield names[chosen]
            return
