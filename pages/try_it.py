"""Solve a graph by hand."""

from domset.ui.puzzle_view import choose_puzzle, show_puzzle
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("try_it")
show_puzzle(*choose_puzzle())
explain("try_it")
