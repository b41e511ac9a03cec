"""Every algorithm on the current graph, and what α does to DBS."""

from domset.ui.compare.sweep import show_sweep
from domset.ui.compare.view import show_comparison
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("compare")
say_what_is_left_out("compare")
show_comparison()
show_sweep()
explain("compare")
