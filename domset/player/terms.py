"""Make the terms of `web/core/glossary.json` explain themselves in HTML that Python writes."""

import html
import json
import re
from functools import cache

from domset.player.sources import source


@cache
def _glossary() -> tuple[re.Pattern[str], list[str]]:
    """Return one pattern with a group for each term that holds on every page, and the meanings."""
    terms = [term for term in json.loads(source("core/glossary.json")) if "only" not in term]
    pattern = re.compile("|".join(f"({term['pattern']})" for term in terms))
    return pattern, [term["meaning"] for term in terms]


def with_terms(text: str) -> str:
    """Return a text as HTML, in which the first use of each term explains itself on tap or hover.

    >>> with_terms("a <leaf>")[:31]
    'a &lt;<span class="domset-term"'
    """
    pattern, meanings = _glossary()
    parts, end, seen = [], 0, set()
    for found in pattern.finditer(text):
        if (group := found.lastindex or 0) not in seen:
            seen.add(group)
            parts += [html.escape(text[end : found.start()]), term(found[0], meanings[group - 1])]
            end = found.end()
    return "".join(parts) + html.escape(text[end:])


def term(word: str, meaning: str) -> str:
    """Return HTML for a word that shows its meaning on tap or hover."""
    attributes = f'class="domset-term" tabindex="0" data-meaning="{html.escape(meaning)}"'
    return f"<span {attributes}>{html.escape(word)}</span>"
