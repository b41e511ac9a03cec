"""The Try it page: which puzzle, its γ, and hints on request."""

import random
from dataclasses import asdict
from typing import Any

import streamlit as st

from domset.player.packing import TOO_LARGE
from domset.scene import Scene
from domset.teaching.puzzles import LADDER, random_puzzle
from domset.ui.shell import state
from domset.ui.widgets.components import mount, packed_picture
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.waiting import best_set, job_for, show_progress
from domset.work import tasks

CURRENT, RANDOM = "Current graph", "Random"


def choose_puzzle() -> tuple[Scene, str]:
    """The puzzle and what it asks. Someone who has chosen a graph starts with that one."""
    is_first = state.scene().digest == state.first_scene().digest
    choice = st.session_state.setdefault(
        "puzzle_choice", next(iter(LADDER)) if is_first else CURRENT
    )
    ranks = {title: f"{rank}. {title}" for rank, title in enumerate(LADDER, 1)}
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Puzzle",
            [*LADDER, CURRENT],
            format_func=lambda title: ranks.get(title, title),
            label_visibility="collapsed",
            **mirror("puzzle", None if choice == RANDOM else choice, _choose),
        )
        st.button(
            "New random puzzle",
            on_click=_deal,
            help="A new map on which greedy misses the best answer.",
        )
    if choice == RANDOM:
        return st.session_state.random_puzzle, (
            "Dominate this map with as few vertices as you can. Always taking the one that "
            "dominates most does not give the best answer here."
        )
    if choice == CURRENT:
        return state.scene(), f"{state.scene().title}: dominate it with as few vertices as you can."
    return state.sample_scene(choice), LADDER[choice]


def show_puzzle(scene: Scene, task: str) -> None:
    if scene.positions is None:
        st.info(f"{TOO_LARGE} Choose one of the puzzles above.")
        return
    board = st.container()
    best_set(scene, "puzzle")
    runs: list[tasks.Run] = show_progress("puzzle", "Working out γ")
    best = runs[0].result if runs else None
    hints = None
    digest, picks = st.session_state.get("hint_request", ("", ()))
    if best and digest == scene.digest:
        known = (best.vertices, best.lower_bound)
        job_for("hints", tasks.hinted, scene, picks, *known, state.setting("time_limit"), on=scene)
        for steps in show_progress("hints", "Looking for a hint"):
            hints = {"picks": picks, "steps": [asdict(hint) for hint in steps]}
    data = {
        "picture": packed_picture(scene),
        "about": task,
        "best": best and {"size": best.size, "lower": best.lower_bound},
        "hints": hints,
    }
    with board:
        mount("Puzzle", "puzzle-board", data, _ask_for_hints)


def _choose(title: str) -> None:
    st.session_state.puzzle_choice = title


def _deal() -> None:
    st.session_state.random_puzzle = Scene.of(random_puzzle(random.randrange(2**32)))
    st.session_state.puzzle_choice = RANDOM


def _ask_for_hints(message: Any) -> None:
    st.session_state.hint_request = message["id"], tuple(map(int, message["picks"]))
