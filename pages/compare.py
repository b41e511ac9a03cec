"""Every algorithm on the current graph, and what α does to DBS."""

from domset.ui.compare.sweep import show_sweep
from domset.ui.compare.view import show_comparison
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("compare")
show_comparison()
show_sweep()
explain("compare")
