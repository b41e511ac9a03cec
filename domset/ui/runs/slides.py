"""The part of Share that makes slides or a GIF of the run. A worker draws them."""

import hashlib

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from domset.slides import FORMATS, Slides, Stretch
from domset.slides.choosing import LONG_RUN
from domset.teaching.lessons import Lesson
from domset.teaching.sharing import lesson_stem
from domset.trace.recorder import RunRequest
from domset.ui.widgets import waiting
from domset.ui.widgets.components import saver
from domset.ui.widgets.plain import plain
from domset.work import tasks

SLOT = "slides"
MOST_SLIDES = 500  # a minute of a worker's time
BUTTONS = {
    "pdf": ("PDF slides", "A step a page, with the graph, the second view and the sentence."),
    "gif": ("Animated GIF", "The same pages as an animation, to put on a slide of your own."),
}


def offer_slides(run: tasks.Run, asked_for: RunRequest, lesson: Lesson) -> None:
    """Add the buttons for slides and a GIF to Share, and hand the file over once it is drawn."""
    st.write("**Slides.** The whole run, or a stretch of it.")
    row = st.container(horizontal=True, vertical_alignment="bottom")
    stretch, count = _ask_for_stretch(row, run.steps - 1)
    is_too_long = stretch.every_step and count > MOST_SLIDES
    if is_too_long:
        st.warning(
            f"That is {count:,} slides, and the app makes up to {MOST_SLIDES}. "
            "Choose a shorter stretch, or use `domset export`."
        )
    asked = hashlib.sha256(run.player.encode()).hexdigest(), stretch, lesson.title, lesson.notes
    # As with the other forms, the request is tied to what the click's own run sees.
    if form := st.session_state.get("wanted-slides", ""):
        waiting.forget(SLOT)
        st.session_state.slides = {"form": form, "asked": asked}
        del st.session_state["wanted-slides"]
    request, is_drawing = st.session_state.get("slides"), False
    if request and request["asked"] == asked and not is_too_long:
        source = run.recording or (lesson.scene, asked_for)
        arguments = source, request["form"], stretch, lesson.title, lesson.notes
        waiting.named_job(SLOT, tasks.drawn, arguments, (request["form"], asked), at_once=False)
        for slides in waiting.show_progress(SLOT, "Keep this open. Drawing", again=False):
            _hand_over(slides, request, lesson)
        is_drawing = waiting.is_running(SLOT)  # asked last: while it holds, the page runs again
    with row:
        for form, (label, meaning) in BUTTONS.items():
            is_off = is_too_long or is_drawing  # a second request would drop the first
            st.button(label, help=meaning, disabled=is_off, on_click=_want, args=(form,))


def _want(form: str) -> None:
    """Note that slides in this form were asked for, so that the next run of the page makes them."""
    st.session_state["wanted-slides"] = form


def _ask_for_stretch(row: DeltaGenerator, end: int) -> tuple[Stretch, int]:
    """Show the fields for the first and the last step; return the stretch and its length."""
    with row:
        first, last = sorted(
            st.number_input(label, 0, end, value, key=f"{label}-{end}", width=90)
            for label, value in (("From step", 0), ("To step", end))
        )
        count = last - first + 1
        is_long = count > LONG_RUN
        every_step = st.toggle("Every step", key="every-step", disabled=not is_long)
    if is_long and not every_step:
        st.write(f"These {count:,} steps are many, so only the key steps get a slide.")
    return Stretch(first, last, every_step), count


def _hand_over(slides: Slides, request: dict, lesson: Lesson) -> None:
    """Send the slides to the browser's downloads, once, and say what they hold."""
    name = f"{lesson_stem(lesson)}.{request['form']}"
    if "save" not in request:
        request["save"] = saver(name, FORMATS[request["form"]], slides.contents)
    st.write(f"Saved as {plain(name)}. {slides.summary}")
    if slides.warning:
        st.warning(plain(slides.warning))
    request["save"]()
