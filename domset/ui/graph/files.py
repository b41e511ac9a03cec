"""A graph from a file or from typed text, with what was assumed and the means to overrule it."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from domset.errors import GraphError
from domset.readers import ENCODINGS, FORMATS, Preview
from domset.teaching import labels, readings
from domset.teaching.readings import HEADERS, UNCLEAR, Offer, page_notes
from domset.text import shortened
from domset.trace import phrases
from domset.ui.graph.readings import show_offers
from domset.ui.shell import routes, state
from domset.ui.shell.arriving import KEPT, bring, is_arriving
from domset.ui.shell.restoring import adopt
from domset.ui.widgets.plain import plain
from domset.ui.widgets.tables import show_table
from domset.work.arrivals import Arrival, Upload, opened
from domset.work.host import caps


@dataclass
class Reading:
    """The latest file or text of one tab, and what came of it."""

    upload: Upload
    number: int  # tells this reading's widgets from the last one's
    overrules: dict[str, Any] | None = None  # those that were last applied
    seen: Preview | None = None
    error: str = ""
    shown: tuple[str, Hashable] | None = None  # the title and identity of the graph that it gave
    offers: tuple[Offer, ...] = ()  # the readings to choose from, while the file is in doubt
    chosen: tuple[str | None, bool | None] = None, None  # the format and header of a choice


def upload_graph() -> None:
    files = st.file_uploader(
        **readings.UPLOAD,
        key=f"upload-{st.session_state.get('uploads', 0)}",
        accept_multiple_files=True,
        max_upload_size=caps().upload_mb,
    )
    # Not in a callback, which the browser's next message could cut short for good.
    if files:
        upload = Upload(tuple((file.name, file.getvalue()) for file in files))
        earlier: Reading | None = st.session_state.get("reading-file")
        _begin("file", upload.after(earlier.upload) if earlier else upload)
        # A new, empty uploader: this one would keep every file that it is ever given.
        st.session_state.uploads = st.session_state.get("uploads", 0) + 1
    _show_reading("file")


def type_graph() -> None:
    def take() -> None:
        _begin("text", Upload((("", st.session_state.typed.encode(errors="replace")),)))

    st.text_area(
        **labels.TYPED,
        placeholder=labels.TYPED_EXAMPLE,
        height=160,
        key="typed",
        persist_state="session",
    )
    st.button(**labels.USE_TYPED, type="primary", on_click=take)
    _show_reading("text")


def ask_which_reading() -> None:
    """Show the possible readings of the open tab's file, if it is in doubt."""
    source = {"Upload": "file", "Type": "text"}.get(st.session_state.get("source", ""), "")
    reading: Reading | None = st.session_state.get(f"reading-{source}")
    if reading and reading.offers and reading.seen:
        in_use = None if reading.error else reading.offers[0]
        show_offers(
            reading.seen.lines,
            reading.offers,
            in_use,
            lambda offer: _choose(reading, offer.format, offer.header),
        )


def _choose(reading: Reading, format: str, header: bool | None = None) -> None:
    reading.chosen, reading.offers = (format, header), ()


def _begin(source: str, upload: Upload) -> None:
    previous: Reading | None = st.session_state.get(f"reading-{source}")
    reading = Reading(upload, previous.number + 1 if previous else 0)
    st.session_state[f"reading-{source}"] = reading
    if upload.files[0][1].strip() or source == "file":
        _read(source, reading)


def _show_reading(source: str) -> None:
    reading: Reading | None = st.session_state.get(f"reading-{source}")
    if reading is None:
        return
    if reading.overrules is None:
        st.info(labels.NOTHING_TYPED)
        return
    prefix, scene = f"{source}-{reading.number}", state.scene()
    if _overrules(prefix, reading) != reading.overrules:
        _read(source, reading)
    if st.session_state.pop("asked_to_read", False):
        st.rerun()  # the top of the page takes it from here
    if source == "file":
        st.text(" + ".join(phrases.shortened(name, 60) for name, _ in reading.upload.files))
    if reading.error and reading.offers:
        st.warning(f"{UNCLEAR} {KEPT}")
    elif reading.error:
        st.error(plain(f"{page_notes([reading.error])[0]} {KEPT}"))
    elif reading.shown == _identity():
        st.success(readings.what_was_read(scene))
        if notes := page_notes(scene.notes):
            st.text("\n".join(f"• {note}" for note in notes))
        if reading.seen and reading.seen.lengths and not scene.places:
            st.button(
                **readings.as_distances(plain(shortened(reading.seen.lengths, 20))),
                on_click=_choose,
                args=(reading, "distances"),
            )
    elif not is_arriving():  # another graph has taken its place
        del st.session_state[f"reading-{source}"]
        return
    if reading.seen:
        with st.expander(readings.PREVIEW, expanded=True):
            _show_overrules(prefix, reading.seen)


def _identity() -> tuple[str, Hashable]:
    """Return what tells the current graph from another, whatever its radius and routes."""
    scene = state.scene()
    return scene.title, scene.places.nodes if scene.places else scene.graph_digest


def _overrules(prefix: str, reading: Reading) -> dict[str, Any]:
    """Return the reader's options: those of the lists, or else of the chosen reading."""
    format, header = reading.chosen
    chosen = st.session_state.get
    columns = (chosen(f"{prefix}-from"), chosen(f"{prefix}-to"))
    return {
        "format": chosen(f"{prefix}-format") or format,
        "header": header if (picked := chosen(f"{prefix}-header")) is None else picked,
        "columns": None if None in columns else columns,
        "encoding": chosen(f"{prefix}-encoding"),
    }


def _read(source: str, reading: Reading) -> None:
    overrules, upload = _overrules(f"{source}-{reading.number}", reading), reading.upload
    settings = tuple(overrules.items())
    bring(
        opened,
        upload,
        settings,
        name=(upload.digest, settings),
        is_small=upload.is_small,
        doing="Reading",
        receive=partial(_receive, reading),
    )
    reading.overrules, reading.error = overrules, ""
    st.session_state.asked_to_read = True


def _receive(reading: Reading, arrival: Arrival) -> None:
    reading.error, reading.seen = arrival.error, arrival.preview or reading.seen
    reading.offers = arrival.offers
    if lesson := arrival.lesson:
        try:
            adopt(lesson)
        except GraphError as error:
            reading.error = str(error)
            return
        state.start_at(lesson.page, lesson.step, lesson.predict)
        st.switch_page(routes.page(lesson.page))
    elif arrival.scene:
        state.set_scene(arrival.scene)
        reading.shown = _identity()


def _show_overrules(prefix: str, seen: Preview) -> None:
    left, right = st.columns(2)
    left.selectbox(
        **readings.FORMAT,
        options=list(FORMATS),
        index=None,
        format_func=FORMATS.__getitem__,
        placeholder=FORMATS.get(seen.format or "", "Not known"),
        key=f"{prefix}-format",
        persist_state="session",
    )
    if seen.header is not None:
        right.selectbox(
            **readings.FIRST_ROW,
            options=[True, False],
            index=None,
            format_func=HEADERS.__getitem__,
            placeholder=HEADERS[seen.header],
            key=f"{prefix}-header",
            persist_state="session",
        )
    if seen.encoding_is_guess or st.session_state.get(f"{prefix}-encoding"):
        st.selectbox(
            **readings.LETTERS,
            options=list(ENCODINGS),
            index=None,
            format_func=ENCODINGS.__getitem__,
            placeholder=ENCODINGS.get(seen.encoding or "", seen.encoding),
            key=f"{prefix}-encoding",
            persist_state="session",
        )
    width = max(map(len, seen.rows), default=0)
    named = partial(readings.column_name, seen)
    if seen.columns is not None and width > 2:
        for column, end, guess in zip(st.columns(2), ("from", "to"), seen.columns, strict=True):
            column.selectbox(
                **labels.naming(readings.EDGE_END, end),
                options=range(width),
                index=None,
                format_func=named,
                placeholder=named(guess),
                key=f"{prefix}-{end}",
                on_change=_complete_columns,
                args=(prefix, seen.columns),
                persist_state="session",
            )
    if width:
        show_table(readings.preview_rows(seen))
    elif seen.lines:
        st.code("\n".join(seen.lines), language=None)


def _complete_columns(prefix: str, guessed: tuple[int, int]) -> None:
    """Fill in the guessed column for one end, once the other end is chosen."""
    keys = (f"{prefix}-from", f"{prefix}-to")
    if any(st.session_state[key] is not None for key in keys):
        for key, guess in zip(keys, guessed, strict=True):
            if st.session_state[key] is None:
                st.session_state[key] = guess
