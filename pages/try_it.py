"""Solve a graph by hand."""

from domset.ui.explanations import explain
from domset.ui.puzzle_view import choose_puzzle, show_puzzle
from domset.ui.shell import open_page

open_page("try_it")
show_puzzle(*choose_puzzle())
explain("try_it")
