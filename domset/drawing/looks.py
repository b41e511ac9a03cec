"""The colours, shapes and legend texts of `looks.json`, with types.

A *state* is what a vertex is (in the set, dominated, …) and gives its shape and fill. A *badge* is
a ring with a sign, drawn on top of any state. Colours are Okabe–Ito's, and every state also
differs in shape or outline, so that pictures read in grey.
"""

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Point = tuple[float, float]

LOOKS: dict[str, Any] = json.loads(Path(__file__).with_suffix(".json").read_text(encoding="utf-8"))
_POINTS_OF_AN_ARC = 5


@dataclass(frozen=True)
class State:
    text: str
    shape: str
    fill: str
    ink: str  # of a name written inside
    line: float  # the outline's width on a mark of radius 13
    dashed: bool = False
    prominent: bool = False  # stays visible when a large graph is drawn in dots


@dataclass(frozen=True)
class Badge:
    text: str
    sign: str
    colour: str
    on: str  # the state under it in a legend
    dashed: bool = False


@dataclass(frozen=True)
class Line:
    text: str
    colour: str
    width: float  # in a graph, as a multiple of a bold edge; in a tree, in pixels
    dotted: bool = False
    dashed: bool = False


STATES = {key: State(**look) for key, look in LOOKS["states"].items()}
BADGES = {key: Badge(**look) for key, look in LOOKS["badges"].items()}
LINES = {key: Line(**look) for key, look in LOOKS["lines"].items()}
TREE_LINES = {key: Line(**look) for key, look in LOOKS["tree_lines"].items()}


def colour(name: str, theme: str = "light") -> str:
    """Return the hex code of a colour of the palette or of a theme.

    >>> colour("blue"), colour("paper", "dark")
    ('#0072b2', '#0e1117')
    """
    return LOOKS["palette"].get(name) or LOOKS["themes"][theme][name]


def faded(code: str, strength: float) -> str:
    """Return the colour that `code` shows on white paper at this opacity.

    >>> faded("#000000", 0.4)
    '#999999'
    """
    channels = bytes.fromhex(code[1:])
    return "#" + bytes(round(255 + (channel - 255) * strength) for channel in channels).hex()


INK, PAPER, MUTED, EDGE, PANEL = map(colour, ("ink", "paper", "muted", "edge", "panel"))
ACCENT, TINT, GOOD, BAD = map(colour, ("accent", "tint", "good", "bad"))
SHADES = [faded(colour(name), 0.4) for name in LOOKS["shades"]]


def corners_of(shape: str) -> list[Point]:
    """Return the outline of a shape of radius 1 around the origin; a circle has no corners."""
    look = LOOKS["shapes"][shape]
    if "half" not in look:
        return [(x, y) for x, y in look.get("corners", ())]
    corners = []
    for quarter, rounding in enumerate(look["rounding"]):  # clockwise from the top left
        inset = look["half"] - rounding
        x, y = inset * (1 if quarter in (1, 2) else -1), inset * (1 if quarter > 1 else -1)
        for step in range(_POINTS_OF_AN_ARC if rounding else 1):
            angle = math.pi * (1 + (quarter + step / (_POINTS_OF_AN_ARC - 1)) / 2)
            corners.append((x + rounding * math.cos(angle), y + rounding * math.sin(angle)))
    return corners
