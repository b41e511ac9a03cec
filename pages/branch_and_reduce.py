"""Step through branch and reduce (MSC)."""

from domset.ui.runs.controls import msc_controls
from domset.ui.runs.figures import show_rules
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_what_is_left_out

open_page("msc")
say_what_is_left_out("msc")
msc_controls()
run = show_run("msc")
explain("msc")
show_rules(run)
