"""A recorded run as PDF slides or an animated GIF, drawn without a browser.

They are made from the player's own data, so they show the very run that it shows.
"""

from dataclasses import dataclass

from domset.control import Control
from domset.graphs.writers.answer import printable
from domset.drawing.fonts import can_write
from domset.drawing.outputs import pdf
from domset.drawing.outputs import raster as gif
from domset.slides.choosing import Stretch, chosen_steps
from domset.slides.layout import Pages
from domset.slides.recording import unpacked
from domset.trace import phrases

__all__ = ["FORMATS", "Slides", "Stretch", "make_slides"]

FORMATS = {"pdf": "application/pdf", "gif": "image/gif"}


@dataclass(frozen=True)
class Slides:
    contents: bytes
    summary: str  # which steps it holds
    is_abridged: bool
    warning: str  # empty if all could be written


def make_slides(
    player: str, form: str, stretch: Stretch, title: str, notes: str, control: Control
) -> Slides:
    """`player` is a run as `player_data` packs it. A `ValueError` says what cannot be done."""
    run = unpacked(player)
    if reason := getattr(run.picture, "tooLarge", ""):
        raise ValueError(f"There is no picture to make slides of. {reason}")
    steps, summary = chosen_steps(run, stretch)
    title = title or f"{run.heading}: {run.title}"
    is_abridged = steps[-1] - steps[0] >= len(steps)
    sheets = Pages(run, title, notes, is_abridged).sheets(steps, control)
    contents = pdf.write(sheets, title, summary) if form == "pdf" else gif.write(sheets)
    unwritten = [
        text for text in (*run.picture.names, title, notes) if not can_write(printable(text))
    ]
    return Slides(contents, summary, is_abridged, _warning(unwritten) if unwritten else "")


def _warning(texts: list[str]) -> str:
    some = phrases.listed([phrases.shortened(text, 20) for text in texts], 4)
    return (
        f"No font here can write {some}, so those letters show as boxes or out of order. Install "
        "a font that has them, such as Noto Sans CJK, or use the offline page."
    )
