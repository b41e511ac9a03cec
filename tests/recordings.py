"""Record runs for tests, and replay the sets that they show."""

import base64
import json
import zlib

from domset.algorithms.options import Options
from domset.control import Control
from domset.scene import Scene
from domset.trace.recorder import RunRequest, record_run


def recorded(graph, algorithm, rival=None, **options):
    scene = graph if isinstance(graph, Scene) else Scene.of(graph)
    return record_run(scene, RunRequest(algorithm, Options(**options), rival), Control())


def sets_shown(steps):
    members = set()
    for step in steps:
        assert members >= set(step.removed) and members.isdisjoint(step.added)
        members = members - set(step.removed) | set(step.added)
        yield step, members


def unpacked(text):
    """Read what the player is sent."""
    return json.loads(zlib.decompress(base64.b64decode(text)))
