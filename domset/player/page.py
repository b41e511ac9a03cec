"""The player and one run, as a single page that works offline."""

import html
import json
from string import Template

from domset.player.sources import modules, source, styles

FORMAT_VERSION = 1


def standalone_page(run: str, title: str, notes: str, step: int, predict: bool = False) -> str:
    contents = {
        "modules": modules("hosts/standalone.js"),
        "run": run,
        "step": step,
        "predict": predict,
    }
    return Template(source("hosts/page.html")).substitute(
        version=FORMAT_VERSION,
        title=html.escape(title),
        notes=html.escape(notes),
        styles=styles("hosts/page", "core/base", "run/player", "run/views"),
        # Without a "<", nothing in the JSON can end its script element.
        contents=json.dumps(contents).replace("<", "\\u003c"),
        link=source("hosts/link.js"),
        start=source("hosts/page_start.js"),
    )
