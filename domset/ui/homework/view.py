"""The Homework page: one tab to set a homework, and one to mark it."""

import streamlit as st

from domset.ui.homework.marking import show_marking
from domset.ui.homework.setting import show_setting


def show_homework() -> None:
    """Show both tabs. Both are always run, so that neither loses its files or its work."""
    setting, marking = st.tabs(["Set a homework", "Mark the hand-ins"])
    with setting:
        show_setting()
    with marking:
        show_marking()
