"""Pictures drawn without a browser: stills, slides and worksheets.

A painter (`graph`, `tree`, `legend`) adds shapes to a `Sheet`, and a module of `outputs/` writes
the sheet as a file. `looks.json` holds every colour, shape and legend text, also for the browser.
"""
