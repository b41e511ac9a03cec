"""Every algorithm on the current graph, and what α does to DBS."""

from domset.ui.compare_view import show_comparison
from domset.ui.explanations import explain
from domset.ui.shell import open_page
from domset.ui.sweep_view import show_sweep

open_page("compare")
show_comparison()
show_sweep()
explain("compare")
