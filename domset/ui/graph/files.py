"""A graph from a file or from typed text, with what was assumed and the means to overrule it."""

from dataclasses import dataclass
from typing import Any

import streamlit as st

from domset.errors import GraphError
from domset.graphs.readers import FORMATS, Preview, preview, read_bytes
from domset.scene import Scene
from domset.teaching import lessons
from domset.trace import phrases
from domset.ui.shell import routes, state
from domset.ui.shell.restoring import adopt
from domset.ui.widgets.plain import plain
from domset.ui.widgets.tables import show_table
from domset.work.host import caps

HEADERS = {True: "Is a header", False: "Is data"}
EXAMPLE = "Type one edge a line, for example:\nA-B\nB-C\nC-A"


@dataclass
class Reading:
    """The latest file or text of one tab, and what came of it."""

    name: str
    data: bytes
    number: int  # tells this reading's widgets from the last one's
    overrules: dict[str, Any] | None = None  # those that were last applied
    seen: Preview | None = None
    error: str = ""
    digest: str = ""


def upload_graph() -> None:
    file = st.file_uploader(
        "A graph file or a saved lesson",
        key="upload",
        max_upload_size=caps().upload_mb,
        help=f"{', '.join(FORMATS.values())}; also inside .gz or .zip.",
    )
    # Not in a callback, which the browser's next message could cut short for good.
    if file and file.file_id != st.session_state.get("uploaded"):
        _begin("file", file.name, file.getvalue())
        st.session_state.uploaded = file.file_id
    _show_reading("file")


def type_graph() -> None:
    def take() -> None:
        _begin("text", "", st.session_state.typed.encode(errors="replace"))

    st.text_area(
        "Type or paste a graph",
        placeholder=EXAMPLE,
        height=160,
        key="typed",
        persist_state="session",
        help="One edge a line (`A-B`, `A,B` or `A B`), neighbours (`A: B, C`), a matrix of 0s "
        "and 1s, or the text of any graph file.",
    )
    st.button(
        "Use this graph", type="primary", on_click=take, help="Make this the graph of every page."
    )
    _show_reading("text")


def _begin(source: str, name: str, data: bytes) -> None:
    previous: Reading | None = st.session_state.get(f"reading-{source}")
    st.session_state[f"reading-{source}"] = Reading(
        name, data, previous.number + 1 if previous else 0
    )


def _show_reading(source: str) -> None:
    reading: Reading | None = st.session_state.get(f"reading-{source}")
    if reading is None:
        return
    if source == "text" and not reading.data.strip():
        st.info("Nothing is typed yet. Put a few edges in the box, such as A-B.")
        return
    if lessons.is_lesson(reading.data):
        _open_lesson(source, reading.data)
        return
    prefix = f"{source}-{reading.number}"
    overrules = _overrules(prefix)
    if overrules != reading.overrules:
        with st.spinner("Reading…"):
            _read(reading, overrules)
    scene = state.scene()
    if reading.error:
        st.error(plain(f"{reading.error} The graph that you had is kept."))
    elif reading.digest == scene.digest:
        order, edges = (
            phrases.vertices(scene.problem.order),
            phrases.counted(scene.problem.edge_count, "edge"),
        )
        st.success(f"Read {order} and {edges}.")
        if scene.notes:
            st.text("\n".join(f"• {note}" for note in scene.notes))
    else:  # another graph has taken its place
        del st.session_state[f"reading-{source}"]
        return
    assert reading.seen
    with st.expander("Preview, and how it is read", expanded=True):
        _show_overrules(prefix, reading.seen)


def _open_lesson(source: str, data: bytes) -> None:
    try:
        adopt(lesson := lessons.from_file(data))
    except GraphError as error:
        st.error(plain(f"{error} The graph that you had is kept."))
        return
    del st.session_state[f"reading-{source}"]
    state.start_at(lesson.page, lesson.step, lesson.predict)
    st.switch_page(routes.page(lesson.page))


def _overrules(prefix: str) -> dict[str, Any]:
    chosen = st.session_state.get
    columns = (chosen(f"{prefix}-from"), chosen(f"{prefix}-to"))
    return {
        "format": chosen(f"{prefix}-format"),
        "header": chosen(f"{prefix}-header"),
        "columns": None if None in columns else columns,
    }


def _read(reading: Reading, overrules: dict[str, Any]) -> None:
    limit = caps().upload_mb * 2**20
    reading.seen = preview(reading.data, reading.name, max_bytes=limit, **overrules)
    try:
        graph = read_bytes(reading.data, reading.name, max_bytes=limit, **overrules)
        scene = Scene.of(graph, reading.name or "Typed graph")
        state.set_scene(scene)
        reading.error, reading.digest = "", scene.digest
    except ValueError as error:
        reading.error = str(error)
    reading.overrules = overrules


def _show_overrules(prefix: str, seen: Preview) -> None:
    left, right = st.columns(2)
    left.selectbox(
        "Format",
        list(FORMATS),
        index=None,
        format_func=FORMATS.__getitem__,
        placeholder=FORMATS.get(seen.format or "", "Not known"),
        help="Judged by the content and the name. Choose another if that was wrong.",
        key=f"{prefix}-format",
        persist_state="session",
    )
    if seen.header is not None:
        right.selectbox(
            "First row",
            [True, False],
            index=None,
            format_func=HEADERS.__getitem__,
            placeholder=HEADERS[seen.header],
            help="Whether the first row names the columns or is already part of the graph.",
            key=f"{prefix}-header",
            persist_state="session",
        )
    width = max(map(len, seen.rows), default=0)

    def named(position: int) -> str:
        title = phrases.shortened(seen.rows[0][position], 20) if seen.header else ""
        return f"Column {position + 1}" + f": {title}" * bool(title)

    if seen.columns is not None and width > 2:
        for column, end, guess in zip(st.columns(2), ("from", "to"), seen.columns, strict=True):
            column.selectbox(
                f"Edges run {end}",
                range(width),
                index=None,
                format_func=named,
                placeholder=named(guess),
                help="The column that holds this end of each edge.",
                key=f"{prefix}-{end}",
                on_change=_complete_columns,
                args=(prefix, seen.columns),
                persist_state="session",
            )
    if width:
        cells = [[*row, *[""] * (width - len(row))][:12] for row in seen.rows]
        show_table([{str(position): cell for position, cell in enumerate(row, 1)} for row in cells])
    elif seen.lines:
        st.code("\n".join(seen.lines), language=None)


def _complete_columns(prefix: str, guessed: tuple[int, int]) -> None:
    """Choosing one end keeps the guess for the other."""
    keys = (f"{prefix}-from", f"{prefix}-to")
    if any(st.session_state[key] is not None for key in keys):
        for key, guess in zip(keys, guessed, strict=True):
            if st.session_state[key] is None:
                st.session_state[key] = guess
