"""A recorded run as PDF slides or an animated GIF, drawn without a browser.

They are made from the recording that the player shows, so they show the very same run.
"""

from dataclasses import dataclass

from domset.control import Control
from domset.drawing.fonts import can_write
from domset.drawing.outputs.pdf import write_pdf
from domset.drawing.outputs.raster import write_gif
from domset.limits import MAX_STEPPED_EDGES, MAX_STEPPED_VERTICES
from domset.slides.choosing import Stretch, chosen_steps
from domset.slides.layout import Pages
from domset.text import printable, shortened
from domset.trace import phrases
from domset.trace.recording import Recording

__all__ = ["FORMATS", "Slides", "Stretch", "make_slides"]

FORMATS = {"pdf": "application/pdf", "gif": "image/gif"}


@dataclass(frozen=True)
class Slides:
    contents: bytes
    summary: str  # which steps it holds
    is_abridged: bool
    warning: str  # empty if all could be written


def make_slides(
    run: Recording, form: str, stretch: Stretch, title: str, notes: str, control: Control
) -> Slides:
    """Draw a stretch of a run in one of `FORMATS`. A `ValueError` says what cannot be done."""
    if run.scene.positions is None:
        raise ValueError(
            f"There is no picture to make slides of: past {MAX_STEPPED_VERTICES:,} vertices or "
            f"{MAX_STEPPED_EDGES:,} edges a single step cannot be seen."
        )
    steps, summary = chosen_steps(run, stretch)
    title = title or f"{run.heading}: {run.scene.title}"
    is_abridged = steps[-1] - steps[0] >= len(steps)
    sheets = Pages(run, title, notes).sheets(steps, control)
    contents = write_pdf(sheets, title, summary) if form == "pdf" else write_gif(sheets)
    texts = *run.scene.names, title, notes
    unwritten = [text for text in texts if not can_write(printable(text))]
    return Slides(contents, summary, is_abridged, _warning(unwritten) if unwritten else "")


def _warning(texts: list[str]) -> str:
    """Return a warning that no font can write these texts."""
    some = phrases.listed([shortened(text, 20) for text in texts], 4)
    return (
        f"No font here can write {some}, so those letters show as boxes or out of order. Install "
        "a font that has them, such as Noto Sans CJK, or use the offline page."
    )
