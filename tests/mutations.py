"""Valid texts with small faults, for the readers' property tests."""

import re


def mutated(text, rng, signs):
    """One to three words or signs are dropped, or replaced by another or by one of `signs`."""
    pieces = re.findall(r"\w+|.", text, re.DOTALL)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(pieces))
        pieces[at] = rng.choice(["", rng.choice(pieces), rng.choice(signs)])
    return "".join(pieces)
