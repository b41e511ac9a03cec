"""Small tables, as real HTML: a projector and a screen reader both read them."""

import html
from collections.abc import Iterable, Mapping, Sequence

import streamlit as st

from domset.player.terms import with_terms


def show_table(rows: Sequence[Mapping[str, object]], explains: bool = False) -> None:
    """Show rows as a table in which every cell is text. The first row's keys are the headings.

    A pair of texts is a symbol and its subscript. With `explains`, terms explain themselves.
    """

    def text(value: object) -> str:
        if isinstance(value, tuple):
            return f"{text(value[0])}<sub>{text(value[1])}</sub>"
        return with_terms(str(value)) if explains else html.escape(str(value))

    def cells(tag: str, values: Iterable[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{text(v)}</{tag}>" for v in values) + "</tr>"

    body = "".join(cells("td", row.values()) for row in rows)
    st.html(
        f'<div class="domset-table" tabindex="0"><table>{cells("th", rows[0])}{body}</table></div>'
    )
