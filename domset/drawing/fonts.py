"""Which font has which letter. One comes with domset, since a server may have none with a γ."""

import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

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
    from PIL import ImageFont

    return ImageFont.truetype(name, size)


@lru_cache(2**14)
def font_with(letter: str) -> str | None:
    """The first font that does not draw this letter as its box for an unknown one."""
    if letter.isascii() or unicodedata.category(letter) in ("Cf", "Zs"):
        return OWN
    for name in (OWN, *_installed()):
        face = font(name, 24)
        if bytes(face.getmask(letter)) != bytes(face.getmask("\uffff")):
            return name
    return None


def needs_shaping(letter: str) -> bool:
    """Whether its form or place depends on its neighbours, as in Arabic, Hebrew or Hindi."""
    return "\u0590" <= letter < "\u10a0" or unicodedata.bidirectional(letter) in ("R", "AL")


def can_write(text: str) -> bool:
    from PIL import features

    can_shape = not any(map(needs_shaping, text)) or features.check("raqm")
    return bool(can_shape) and all(map(font_with, text))


@lru_cache(1)
def _installed() -> list[str]:
    found = []
    for name in _INSTALLED:
        try:
            font(name, 24)
        except OSError:
            continue
        found.append(name)
    return found
