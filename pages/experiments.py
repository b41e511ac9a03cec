"""Rerun the paper's tables."""

from domset.ui.experiments_view import experiment_controls, show_experiment
from domset.ui.explanations import explain
from domset.ui.shell import open_page

open_page("experiments")
show_experiment(experiment_controls())
explain("experiments")
