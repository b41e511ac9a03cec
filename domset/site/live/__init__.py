"""The site's pages and actions, which run in a Web Worker. `desk.py` is the way in.

The tab holds all that a visitor has chosen, and sends it with each request, so the worker can be
replaced at any time. Python answers with plain descriptions of what to show (`widgets.py`).
"""
