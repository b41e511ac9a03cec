"""Step through binary search on the size of the set (BDS)."""

from domset.ui.runs.controls import bds_controls
from domset.ui.runs.figures import show_trials
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("bds")
say_what_is_left_out("bds")
bds_controls()
run = show_run("bds")
explain("bds")
show_trials(run)
