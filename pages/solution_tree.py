"""Step through DBS."""

from domset.ui.runs.controls import dbs_controls
from domset.ui.runs.view import show_rounds, show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("dbs")
run = show_run("dbs", dbs_controls())
explain("dbs")
show_rounds(run)
