"""Step through the reduction from vertex cover, which shows why the problem is hard."""

from domset.ui.runs.controls import reduction_controls
from domset.ui.runs.obstacles import is_obstructed
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("reduction")
if not is_obstructed("reduction"):
    say_what_is_left_out("reduction")
    reduction_controls()
    show_run("reduction")
explain("reduction")
