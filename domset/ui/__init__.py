"""The Streamlit side: the shell, shared widgets, then a folder or a file for each page."""
