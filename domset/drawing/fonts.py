"""Find a font for each letter, and measure text.

One font comes with domset, since a server may have none with a γ.
"""

import importlib.util
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from domset.text import printable

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

OWN = str(Path(__file__).with_name("font") / "DejaVuSans.ttf")
# Pillow looks for these in the font folders of Linux, macOS and Windows.
_INSTALLED = (
    *("NotoSansCJK-Regular.ttc", "wqy-zenhei.ttc", "wqy-microhei.ttc", "DroidSansFallbackFull.ttf"),
    *("Arial Unicode.ttf", "Hiragino Sans GB.ttc", "msyh.ttc", "malgun.ttf", "Nirmala.ttf"),
    *("NotoSans-Regular.ttf", "arial.ttf", "seguisym.ttf", "FreeSerif.ttf", "unifont.otf"),
)


@lru_cache(256)
def font(name: str, size: float) -> "FreeTypeFont":
    """Load the font file of this name at a size, for Pillow."""
    from PIL import ImageFont

    return ImageFont.truetype(name, size)


@lru_cache(2**14)
def font_with(letter: str) -> str | None:
    """Return the name of the first font that has this letter, or None if no font here has it."""
    if letter.isascii() or unicodedata.category(letter) in ("Cf", "Zs"):
        return OWN
    for name in (OWN, *_installed()):
        face = font(name, 24)
        if bytes(face.getmask(letter)) != bytes(face.getmask("\uffff")):
            return name
    return None


def needs_shaping(letter: str) -> bool:
    """Tell whether a letter's form or place depends on its neighbours, as in Arabic or Hindi."""
    return "\u0590" <= letter < "\u10a0" or unicodedata.bidirectional(letter) in ("R", "AL")


def can_write(text: str) -> bool:
    """Tell whether the fonts on this machine can draw every letter of a text properly."""
    from PIL import features

    can_shape = not any(map(needs_shaping, text)) or features.check("raqm")
    return bool(can_shape) and all(map(font_with, text))


class Run(NamedTuple):
    letters: str
    font: str
    ems: float  # its width at size 1
    is_simple: bool  # in our own font, letter by letter, and within Unicode's basic plane


@lru_cache(2**13)
def runs_of(text: str) -> list[Run]:
    """Split a text into stretches that each need one font and one way of writing."""
    runs: list[tuple[str, str, bool]] = []
    for letter in printable(text):
        name = font_with(letter) or OWN
        way = name, name == OWN and not needs_shaping(letter) and letter <= "\uffff"
        if runs and (letter == " " or runs[-1][1:] == way):
            runs[-1] = runs[-1][0] + letter, *runs[-1][1:]
        else:
            runs.append((letter, *way))
    # A PDF sets simple letters one by one, without kerning.
    return [
        Run(letters, name, sum(_ems(name, c) for c in (letters if simple else [letters])), simple)
        for letters, name, simple in runs
    ]


def width_of(text: str, size: float) -> float:
    """Return how many pixels wide a text is at a font size; without Pillow, an estimate."""
    if not _has_pillow():  # in a browser
        return size * sum(1 if unicodedata.east_asian_width(c) in "WF" else 0.64 for c in text)
    return size * sum(run.ems for run in runs_of(text))


@lru_cache(1)
def _has_pillow() -> bool:
    return importlib.util.find_spec("PIL") is not None


@lru_cache(2**13)
def _ems(name: str, letters: str) -> float:
    """Return the width of these letters in the named font at size 1."""
    return font(name, 512).getlength(letters) / 512


@lru_cache(1)
def _installed() -> list[str]:
    """Return the names of the fallback fonts that this machine has."""
    found = []
    for name in _INSTALLED:
        try:
            font(name, 24)
        except OSError:
            continue
        found.append(name)
    return found
