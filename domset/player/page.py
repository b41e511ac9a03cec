"""The player and one run, as a single page that works offline."""

import html
import json
from string import Template

from domset.player.sources import modules, source, styles

FORMAT_VERSION = 1


def standalone_page(run: str, title: str, notes: str, step: int, predict: bool = False) -> str:
    contents = {"modules": modules("standalone.js"), "run": run, "step": step, "predict": predict}
    return Template(source("page.html")).substitute(
        version=FORMAT_VERSION,
        title=html.escape(title),
        notes=html.escape(notes),
        styles=styles("page", "base", "player", "views"),
        # Without a "<", nothing in the JSON can end its script element.
        contents=json.dumps(contents).replace("<", "\\u003c"),
        link=source("link.js"),
        start=source("page_start.js"),
    )
