"""Step through DBS."""

from domset.ui.runs.controls import dbs_controls
from domset.ui.runs.figures import show_rounds
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_it_stays_plain

open_page("dbs")
say_it_stays_plain()
run = show_run("dbs", *dbs_controls())
explain("dbs")
show_rounds(run)
