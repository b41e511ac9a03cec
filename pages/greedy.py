"""Step through greedy, and see why it is never far off."""

from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("greedy")
say_what_is_left_out("greedy")
show_run("greedy")
explain("greedy")
