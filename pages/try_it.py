"""Solve a graph by hand, or practise with questions that are marked at once."""

from domset.ui.homework.practice import show_practice
from domset.ui.puzzle_view import choose_puzzle, show_puzzle
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("try_it")
if not show_practice():
    show_puzzle(*choose_puzzle())
    explain("try_it")
