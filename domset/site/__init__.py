"""The static site. This level builds it, and `live/` is the Python that runs in a visitor's tab.

The page's own scripts and styles are in `player/web/site/`, beside the views that they mount.
"""
