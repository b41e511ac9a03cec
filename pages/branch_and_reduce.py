"""Step through MSC."""

from domset.ui.runs.controls import msc_controls
from domset.ui.runs.figures import show_rules
from domset.ui.runs.view import show_run
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.kind import say_it_stays_plain

open_page("msc")
say_it_stays_plain()
run = show_run("msc", msc_controls())
explain("msc")
show_rules(run)
