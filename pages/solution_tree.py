"""Step through DBS."""

from domset.ui.explanations import explain
from domset.ui.run_controls import dbs_controls
from domset.ui.run_view import show_rounds, show_run
from domset.ui.shell import open_page

open_page("dbs")
run = show_run("dbs", dbs_controls())
explain("dbs")
show_rounds(run)
