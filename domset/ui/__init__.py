"""The Streamlit side: widgets, session state, charts, and solves that run beside the page."""
