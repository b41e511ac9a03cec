"""Pictures that Python has drawn, shown as on paper."""

import base64
import html

import streamlit as st


def show_picture(png: bytes, description: str) -> None:
    """Show a PNG inline, so that the server keeps no copy of it."""
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    st.html(f'<img class="domset-print" src="{source}" alt="{html.escape(description)}">')
