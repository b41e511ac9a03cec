"""The samples as scenes, laid out once for everyone."""

from functools import cache

from domset.samples import samples
from domset.scene import Scene


@cache
def sample_scene(title: str) -> Scene:
    """Return the scene of the sample with this title; all sessions share it."""
    sample = samples()[title]
    arcs = sample.graph(directed=True).edges if sample.kind.get("directed") else None
    return Scene.of(sample.graph(), sample.title, sample.about, arcs=arcs, places=sample.places())


def first_scene() -> Scene:
    """Return the sample that a new session opens with."""
    return sample_scene(next(iter(samples())))


def is_sample(shown: Scene) -> bool:
    """Tell whether a scene is one of the samples, perhaps with other positions or another
    radius.
    """
    if shown.title not in samples():
        return False
    sample = sample_scene(shown.title)
    if sample.places:
        return shown.places_digest == sample.places_digest
    return shown.graph_digest == sample.graph_digest
