"""Turn scenes and runs into the data that the browser draws."""

import base64
import json
import zlib
from typing import Any

import orjson

from domset.graphs.layout.placing import HEIGHT, WIDTH
from domset.limits import (
    MAX_DRAWN_EDGES,
    MAX_DRAWN_VERTICES,
    MAX_STEPPED_EDGES,
    MAX_STEPPED_VERTICES,
)
from domset.scene import Scene

TOO_LARGE = (
    f"This graph is not drawn: past {MAX_DRAWN_VERTICES:,} vertices or {MAX_DRAWN_EDGES:,} edges "
    "a picture is unreadable and slows the browser down."
)
TOO_LARGE_TO_STEP = (
    f"This graph is not drawn here: past {MAX_STEPPED_VERTICES:,} vertices or "
    f"{MAX_STEPPED_EDGES:,} edges a single step cannot be seen."
)


def packed(data: Any) -> str:
    """Deflated JSON in base64: a tenth of the size, and inert wherever it is embedded."""
    try:
        text = orjson.dumps(data)
    except orjson.JSONEncodeError:  # half a surrogate pair in a name, or a cost past 64 bits
        text = json.dumps(data, default=vars, separators=(",", ":"), allow_nan=False).encode()
    return base64.b64encode(zlib.compress(text, 2)).decode()


def picture(scene: Scene) -> dict[str, Any]:
    """What the graph view needs. y points down here, as on a screen."""
    if scene.positions is None:
        return {"id": scene.digest, "names": scene.names, "tooLarge": TOO_LARGE_TO_STEP}
    return {
        "id": scene.digest,
        "names": scene.names,
        "points": [{"x": x, "y": round(HEIGHT - y, 2)} for x, y in scene.positions],
        "edges": scene.edges().ravel().tolist(),
        "forced": scene.problem.forced,
        "leaves": scene.problem.leaves,
        "board": scene.board,
        "box": (WIDTH, HEIGHT),
        "range": scene.places.reach(scene.radius) * scene.scale if scene.places else 0,
    }
