"""Step through the two linear methods for trees."""

from domset.ui.runs.controls import tree_controls
from domset.ui.runs.obstacles import is_obstructed
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("trees")
if not is_obstructed("trees"):
    say_what_is_left_out("trees")
    tree_controls()
    show_run("trees")
explain("trees")
