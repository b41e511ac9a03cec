"""Choose a homework beside a preview of its sheets, and download its files."""

import contextlib
import json
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from domset.homework.archives import zipped
from domset.homework.exercise import LEVELS
from domset.homework.forms import FORMS
from domset.homework.generating import LONGEST_TITLE, MOST_VARIANTS, Order, fresh_seed
from domset.homework.topics import TOPICS
from domset.teaching.sharing import file_stem
from domset.ui.widgets import waiting
from domset.ui.widgets.components import keep_on_shelf
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain
from domset.ui.widgets.prints import show_picture
from domset.ui.widgets.tables import show_table
from domset.work import homework as tasks

SLOT = "homework"


def show_setting() -> None:
    """Show the choices and the button that makes the files, and the preview beside them."""
    choices, preview = st.columns([9, 11], gap="medium")
    with choices:
        st.write(
            "Each student gets a variant of their own, with other graphs that are equally hard."
        )
        order = _ask_for_order()
        if order:
            _make_and_offer(order)
        else:
            st.info("Choose at least one topic.")
        _offer_earlier(order)
    with preview:
        if order:
            _show_preview(order)
    with st.expander("The topics, and their part marks"):
        show_table(
            [
                {
                    "Topic": each.title,
                    "The student gives": each.asks_for,
                    "Part marks": each.part_marks,
                }
                for each in TOPICS.values()
            ]
        )


def _ask_for_order() -> Order | None:
    """Show the fields of an order, and return it unless it has no topic."""
    kept = st.session_state.setdefault(
        "homework_order", vars(Order()) | {"topics": list(Order.topics), "seed": fresh_seed()}
    )

    def field(name: str) -> dict[str, Any]:
        return mirror(f"homework-{name}", kept[name], partial(kept.__setitem__, name))

    st.multiselect(
        "Topics, one question each",
        list(TOPICS),
        format_func=lambda name: TOPICS[name].title,
        wrap=True,
        **field("topics"),
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.number_input(
            "Variants",
            1,
            MOST_VARIANTS,
            width=130,
            help="One for each student.",
            **field("variants"),
        )
        st.segmented_control(
            "Level", LEVELS, help="A higher level has larger graphs.", **field("level")
        )
        st.number_input(
            "Seed",
            0,
            2**31,
            width=96,
            help="The same choices and seed always give the same homework, with its key. So do "
            "not tell it to your students.",
            **field("seed"),
        )
        st.button(
            "Other graphs",
            help="Take a random seed.",
            on_click=lambda: kept.update(seed=fresh_seed()),
        )
    st.text_input("Title", max_chars=LONGEST_TITLE, **field("title"))
    _keep_in_tab(kept)
    return Order(**kept | {"topics": tuple(kept["topics"])}) if kept["topics"] else None


def _make_and_offer(order: Order) -> None:
    """Show the button that makes the files, then the progress, and then the downloads."""
    if st.session_state.get("homework_asked") != order:
        if st.button("Make the homework", type="primary"):
            waiting.forget(SLOT)
            st.session_state.homework_asked = order
            st.rerun()
        return
    job = waiting.named_job(SLOT, tasks.made, (order,), order, at_once=False)
    is_done, items = job.done, job.items
    last = items[-1] if items else "Starting"
    if isinstance(last, dict):
        st.session_state.homework_made = order, last
        _offer(order, last)
    elif not is_done:
        waiting.watch(SLOT, len(items), last, "Nothing is made.")
    else:
        if not job.cancelled:
            st.error(
                plain(str(last))
                if isinstance(last, ValueError)
                else "The work ended early. Try again."
            )
        st.button("Make the homework", type="primary", on_click=waiting.forget, args=(SLOT,))


def _offer_earlier(order: Order | None) -> None:
    """After a change of the choices, keep the homework that was made before within reach."""
    earlier = st.session_state.get("homework_made")
    if earlier and earlier[0] != order:
        made, files = earlier
        label = f"Download the one that you made before, with the seed {made.seed}"
        _offer_zip(label, made, files, is_primary=False)


def _keep_in_tab(choices: dict[str, Any]) -> None:
    """Have the tab keep the choices, so that after a reload they give the same homework again."""

    def take_back(message: Any) -> None:
        with contextlib.suppress(KeyError, TypeError, ValueError):
            offered = json.loads(message["lesson"])
            choices.update(vars(Order(**offered)), topics=list(offered["topics"]))
        st.session_state.homework_first = None

    text = json.dumps(choices)
    if st.session_state.setdefault("homework_first", text) != text:
        st.session_state.homework_first = None
    keep_on_shelf("homework", text, st.session_state.homework_first is not None, take_back)


def _offer_zip(label: str, order: Order, files: dict[str, bytes], is_primary: bool) -> None:
    st.download_button(
        label,
        partial(zipped, files),
        f"{file_stem(order.title)}-homework.zip",
        "application/zip",
        type="primary" if is_primary else "secondary",
        on_click="ignore",
    )


def _offer(order: Order, files: dict[str, bytes]) -> None:
    """Show a button that downloads all the files, and one for each with its purpose."""
    _offer_zip("Download all, as a zip", order, files, is_primary=True)
    for name, purpose in FORMS.items():
        with st.container(horizontal=True, vertical_alignment="center", key=f"form-{name}"):
            st.download_button(
                name, partial(files.__getitem__, name), name, on_click="ignore", width=140
            )
            st.markdown(plain(purpose), width="stretch")


def _show_preview(order: Order) -> None:
    """Show the pages of one variant, as they will be printed."""
    with st.container(horizontal=True, vertical_alignment="center"):
        variant = st.selectbox(
            "Variant in the preview",
            range(1, order.variants + 1),
            format_func="Preview of variant {}".format,
            label_visibility="collapsed",
            width=220,
            key="homework-preview",
        )
        is_key = st.toggle("Show the key", key="homework-preview-key")
    shown = replace(order, variants=variant)
    waiting.named_job("preview", tasks.previewed, (shown,), shown, at_once=variant == 1)
    for outcome in waiting.show_progress("preview", "Drawing the preview"):
        if isinstance(outcome, ValueError):
            st.error(plain(str(outcome)))
            continue
        with st.container(height=540, key="homework-pages"):
            for number, page in enumerate(outcome[is_key], 1):
                show_picture(page, f"Page {number} of variant {variant}")
