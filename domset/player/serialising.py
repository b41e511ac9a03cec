"""Turn scenes and runs into the data that the browser draws."""

import base64
import json
import zlib
from typing import Any

from domset.graphs.layout.placing import HEIGHT, WIDTH
from domset.limits import (
    MAX_DRAWN_EDGES,
    MAX_DRAWN_VERTICES,
    MAX_STEPPED_EDGES,
    MAX_STEPPED_VERTICES,
)
from domset.scene import Scene
from domset.trace.recording import PairDetails, Recording, ReductionDetails, TableDetails

TOO_LARGE = (
    f"This graph is not drawn: past {MAX_DRAWN_VERTICES:,} vertices or {MAX_DRAWN_EDGES:,} edges "
    "a picture is unreadable and slows the browser down."
)
TOO_LARGE_TO_STEP = (
    f"This graph is not drawn here: past {MAX_STEPPED_VERTICES:,} vertices or "
    f"{MAX_STEPPED_EDGES:,} edges a single step cannot be seen."
)


def packed(data: Any) -> str:
    """Return data as deflated JSON in base64: a tenth of the size, and inert in any page."""
    return base64.b64encode(zlib.compress(_as_json(data), 2)).decode()


def _as_json(data: Any) -> bytes:
    """Write JSON with orjson, which is several times faster, wherever that can be done."""
    try:
        import orjson

        return orjson.dumps(data)
    except (ImportError, TypeError):  # in a browser; half a surrogate pair; a cost past 64 bits
        return json.dumps(data, default=vars, separators=(",", ":"), allow_nan=False).encode()


def player_data(run: Recording) -> str:
    """Return a whole run, packed as the player takes it."""
    drawn = picture(run.scene)
    drawn["id"] += f" {run.algorithm}" * isinstance(run.details, TableDetails)
    drawn["cells"] = len(run.details.cells) if isinstance(run.details, TableDetails) else 0
    drawn["grows"] = isinstance(run.details, ReductionDetails)
    return packed({"picture": drawn, "title": run.scene.title, **_fields(run)})


def _fields(run: Recording) -> dict[str, Any]:
    """Return the fields of a run and of its details, side by side in one dict."""
    details = dict(vars(run.details))
    if isinstance(run.details, PairDetails):
        details["sides"] = [
            {"name": side.name, "setting": side.setting, **_fields(side.run)}
            for side in run.details.sides
        ]
    elif isinstance(run.details, ReductionDetails):
        details["old"] = picture(run.details.old) | {"range": 0}
    own = {name: v for name, v in vars(run).items() if name not in ("scene", "result", "details")}
    return {**own, "proved": run.result.lower_bound, **details}


def picture(scene: Scene) -> dict[str, Any]:
    """Return what the graph view needs to draw a scene. y points down here, as on a screen."""
    if scene.positions is None:
        return {"id": scene.digest, "names": scene.names, "tooLarge": TOO_LARGE_TO_STEP}
    return {
        "id": scene.digest,
        "names": scene.names,
        "points": [{"x": x, "y": round(HEIGHT - y, 2)} for x, y in scene.positions],
        "edges": scene.edges().ravel().tolist(),
        "forced": scene.problem.forced,
        "board": scene.board,
        "box": (WIDTH, HEIGHT),
        "range": scene.drawn_reach,
    }


def vertex_facts(scene: Scene) -> dict[str, Any]:
    """Return the columns of Explore's table that the picture lacks: costs, and a map's places."""
    coordinates = {}
    if scene.places and scene.places.points is not None:
        titles = ("longitude", "latitude") if scene.places.on_globe else ("x", "y")
        coordinates = dict(zip(titles, scene.places.points.T.tolist(), strict=True))
    return {"columns": scene.columns, "coordinates": coordinates}
