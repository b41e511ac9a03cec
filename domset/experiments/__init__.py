"""The paper's tables rerun, the α sweep, and the algorithms side by side."""

from domset.experiments.tables import run_table

__all__ = ["run_table"]
