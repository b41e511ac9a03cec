"""Step through the search that extends many small bases (DBS)."""

from domset.ui.runs.controls import dbs_controls
from domset.ui.runs.figures import show_rounds
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("dbs")
say_what_is_left_out("dbs")
dbs_controls()
run = show_run("dbs")
explain("dbs")
show_rounds(run)
