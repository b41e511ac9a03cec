"""The entry: `streamlit run app.py`, or simply `domset`."""

from domset.ui.shell.frame import run_app

run_app()
