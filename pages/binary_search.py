"""Step through BDS."""

from domset.ui.explanations import explain
from domset.ui.run_controls import bds_controls
from domset.ui.run_view import show_run, show_trials
from domset.ui.shell import open_page

open_page("bds")
run = show_run("bds", bds_controls())
explain("bds")
show_trials(run)
