"""The browser's side: ES modules and CSS in `web/`, and the Python that hands them their data."""
