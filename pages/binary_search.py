"""Step through BDS."""

from domset.ui.runs.controls import bds_controls
from domset.ui.runs.figures import show_trials
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_it_stays_plain

open_page("bds")
say_it_stays_plain()
run = show_run("bds", bds_controls())
explain("bds")
show_trials(run)
