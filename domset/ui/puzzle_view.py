"""The Try it page: which puzzle, its γ, and hints on request."""

import contextlib
import json
import random
from dataclasses import asdict, replace
from typing import Any

import streamlit as st

from domset.scene import Scene
from domset.teaching import puzzles
from domset.teaching.exploring import Best
from domset.teaching.puzzles import CURRENT, LADDER, RANDOM
from domset.ui.explore.answers import best_of_kind
from domset.ui.homework.practice import start_practice
from domset.ui.shell import state
from domset.ui.widgets.components import keep_on_shelf, mount, packed_picture
from domset.ui.widgets.kind import choose_kind
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks


def choose_puzzle() -> tuple[Scene, str]:
    """Show the choice of puzzles; return the chosen one and what it asks.

    Someone who has chosen a graph on the Graph page starts with that one.
    """
    _take_offer()
    _take_seed_from_address()
    choice = st.session_state.get("puzzle_choice", puzzles.first_choice(state.scene()))
    with st.container(horizontal=True, vertical_alignment="center"):
        st.segmented_control(
            "Puzzle",
            list(puzzles.CHOICES),
            format_func=puzzles.CHOICES.__getitem__,
            label_visibility="collapsed",
            **mirror("puzzle", None if choice == RANDOM else choice, _choose),
        )
        st.button(**puzzles.DEAL, on_click=_deal)
        st.button(**puzzles.PRACTISE, on_click=start_practice)
    _keep_seed_in_address(choice)
    _keep_choice_in_tab()
    return puzzles.chosen(choice, st.session_state.get("puzzle_seed", 0), state.scene())


def show_puzzle(scene: Scene, task: str) -> None:
    """Show the board on which a person picks a set by hand, with `task` as its instruction."""
    if not scene.is_steppable:
        st.info(puzzles.TOO_LARGE)
        return
    board = st.container(key="puzzle-board-place")
    if scene is state.scene():
        if ignored := puzzles.what_is_left_out(scene, state.exploration()):
            st.caption(plain(ignored))
        scene = replace(scene, sites=()) if scene.sites else scene
    with st.container(key="kind-row", horizontal=True, vertical_alignment="center"):
        kind = choose_kind(scene)
    best = best_of_kind(scene, kind, "puzzle", "Working out γ")
    hints, puzzle = None, puzzles.name_of(scene, kind)
    asked_of, picks = st.session_state.get("hint_request", ("", ()))
    if isinstance(best, Best) and asked_of == puzzle:
        job_for(
            "hints", tasks.hinted, scene, kind, picks, best, state.setting("time_limit"), on=scene
        )
        for steps in show_progress("hints", "Looking for a hint"):
            hints = {"picks": picks, "steps": [asdict(hint) for hint in steps]}
    data = puzzles.board_data(scene, kind, task, best)
    data |= {"picture": packed_picture(scene), "hints": hints}
    with board:
        mount("Puzzle", "puzzle-board", data, _take)


def _choose(title: str) -> None:
    st.session_state.puzzle_choice = title


def _deal() -> None:
    """Choose a new random puzzle."""
    st.session_state.update(puzzle_seed=random.randrange(2**32), puzzle_choice=RANDOM)


def _take_seed_from_address() -> None:
    """Open the random puzzle that a link names, once."""
    if "puzzle" in st.query_params and "puzzle_choice" not in st.session_state:
        if (seed := puzzles.seed_at(st.query_params["puzzle"])) is None:
            st.error(puzzles.BAD_ADDRESS)
        else:
            st.session_state.update(puzzle_seed=seed, puzzle_choice=RANDOM)


def _keep_seed_in_address(choice: str) -> None:
    """Name a random puzzle in the page's address, so that it can be shared."""
    if choice == RANDOM:
        st.query_params["puzzle"] = puzzles.address_of(st.session_state.get("puzzle_seed", 0))
    elif "puzzle" in st.query_params:
        del st.query_params["puzzle"]


def _keep_choice_in_tab() -> None:
    """Have the tab keep which puzzle is chosen, and for which of the session's graphs."""
    choice, graph = st.session_state.get("puzzle_choice"), state.scene().graph_digest
    kept = [graph, choice, st.session_state.get("puzzle_seed", 0)]
    untouched = not choice and "puzzle_offer" not in st.session_state
    keep_on_shelf("puzzle-choice", json.dumps(kept) if choice else None, untouched, _note_offer)


def _note_offer(message: Any) -> None:
    """Remember which puzzle the browser tab says was open before a reload."""
    st.session_state.puzzle_offer = None
    with contextlib.suppress(TypeError, ValueError):
        graph, choice, seed = json.loads(message["lesson"])
        if choice in (*LADDER, CURRENT, RANDOM):
            st.session_state.puzzle_offer = graph, choice, int(seed)


def _take_offer() -> None:
    """After a reload, go back to the puzzle that the tab kept, once its graph has come back."""
    offer = st.session_state.get("puzzle_offer")
    if offer and offer[0] == state.scene().graph_digest:
        if "puzzle_choice" not in st.session_state:
            st.session_state.update(puzzle_choice=offer[1], puzzle_seed=offer[2])
        if not st.session_state.get("offer"):
            st.session_state.puzzle_offer = None


def _take(message: Any) -> None:
    """Act on the board's request for the next puzzle, or for hints."""
    if message.get("next") in LADDER:
        return _choose(message["next"])
    if message.get("next") == RANDOM:
        return _deal()
    st.session_state.hint_request = message["puzzle"], tuple(map(int, message["picks"]))
