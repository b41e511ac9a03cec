"""Turn scenes and runs into the data that the browser draws."""

import base64
import json
import zlib
from typing import Any

from domset.graphs.layout.placing import HEIGHT, WIDTH
from domset.limits import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES
from domset.scene import Scene

TOO_LARGE = (
    f"This graph is not drawn: past {MAX_DRAWN_VERTICES:,} vertices or {MAX_DRAWN_EDGES:,} edges "
    "a picture is unreadable and slows the browser down."
)


def packed(data: Any) -> str:
    """Deflated JSON in base64: a tenth of the size, and inert wherever it is embedded."""
    text = json.dumps(data, default=vars, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(zlib.compress(text.encode(), 3)).decode()


def picture(scene: Scene) -> dict[str, Any]:
    """What the graph view needs. y points down here, as on a screen."""
    problem = scene.problem
    shown = {"id": scene.digest, "names": scene.names}
    if scene.positions is None:
        return {**shown, "tooLarge": TOO_LARGE}
    from pyvis.network import Network  # slow to import, and `solve` never needs it

    network = Network()
    for vertex, (x, y) in enumerate(scene.positions):
        network.add_node(vertex, shape="custom", x=x, y=HEIGHT - y)
    network.toggle_physics(False)
    network.toggle_drag_nodes(False)
    options = json.loads(network.options.to_json())
    return {
        **shown,
        "nodes": [{key: node[key] for key in ("id", "shape", "x", "y")} for node in network.nodes],
        "options": {key: options[key] for key in ("physics", "interaction")},
        # The view paints edges itself, once, to a bitmap; vis-network would redo each every step.
        "edges": scene.edges().ravel().tolist(),
        "forced": problem.forced,
        "leaves": problem.leaves,
        "board": scene.board,
        "box": (WIDTH, HEIGHT),
    }
