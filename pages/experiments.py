"""Rerun the paper's tables."""

from domset.ui.experiments.kept_rows import keep_rows_in_tab
from domset.ui.experiments.view import experiment_controls, show_experiment
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain

open_page("experiments")
show_experiment(experiment_controls())
explain("experiments")
keep_rows_in_tab()
