"""Ask the picture why this vertex, why no smaller, and what if."""

from domset.ui.explore.view import show_explorer
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("explore")
show_explorer()
explain("explore")
