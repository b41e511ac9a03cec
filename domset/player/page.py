"""A run, Explore with its answers, or a homework, as a single page that works offline."""

import html
import json
import re
from string import Template
from typing import Any

from domset.player.sources import modules, source, styles

FORMAT_VERSION = 1
PLAYER_STYLES = ("run/views", "dbs/alpha", "tree/tree", "run/phone")
# Of every view in `hosts/views.js`.
VIEW_STYLES = (
    *("core/base", "run/player", *PLAYER_STYLES),
    *("tools/boards", "explore/explore", "homework/homework"),
)
# Leaving these out of the scripts keeps a sample's page under a megabyte, which mail lets through.
_INDENT_OR_COMMENT = re.compile(r"^ *// .*\n|^ +", re.MULTILINE)


def standalone_page(run: str, title: str, notes: str, step: int, predict: bool = False) -> str:
    """Return an offline page with the player. `run` is as `player_data` packs it."""
    data = {"run": run, "step": step, "predict": predict}
    return _page("hosts/offline_player.js", data, title, notes, PLAYER_STYLES)


def explorer_page(data: dict[str, Any], title: str, notes: str) -> str:
    """Return an offline page with Explore and the answers that `data` holds."""
    return _page("hosts/offline_explorer.js", {"data": data}, title, notes, ("explore/explore",))


def homework_page(data: dict[str, Any], title: str) -> str:
    """Return an offline page on which a student answers a homework and hands it in."""
    return _page("hosts/offline_homework.js", data, title, "", ("homework/homework",))


def _page(entry: str, data: dict[str, Any], title: str, notes: str, own: tuple[str, ...]) -> str:
    scripts = {name: _INDENT_OR_COMMENT.sub("", code) for name, code in modules(entry).items()}
    contents = {"modules": scripts, **data}
    return Template(source("hosts/page.html")).substitute(
        version=FORMAT_VERSION,
        title=html.escape(title),
        notes=html.escape(notes),
        styles=styles("hosts/theme", "hosts/page", "core/base", "run/player", *own),
        # Without a "<", nothing in the JSON can end its script element.
        contents=json.dumps(contents).replace("<", "\\u003c"),
        link=source("hosts/link.js"),
        start=source("hosts/page_start.js"),
    )
