"""SIF, Cytoscape's simplest format: a vertex, a kind of edge, then any number of neighbours."""

import re
from collections.abc import Iterator
from itertools import islice

from domset.readers.builder import Builder
from domset.readers.messages import broken, quoted
from domset.readers.text import content_lines, is_number

_KINDS = re.compile(
    r"pp|pd|pr|rc|cr|gl|pm|mp|interacts(?:[-_ ]with)?|activates|inhibits|binds|in-complex-with"
    r"|controls-[a-z-]++|catalysis-precedes"
)


def read(text: str, builder: Builder) -> None:
    builder.as_written = True
    for at, (line, words) in enumerate(_rows(text)):
        if not at and len(words) == 3 and re.match("(?i)interaction|relation|type$", words[1]):
            builder.notes.append("The first row was taken to be a header.")
        elif len(words) == 2:
            raise broken(
                f"In SIF a neighbour must follow the kind of edge, {quoted(words[1])}", line
            )
        else:
            builder.join_all([builder.add_vertex(words[0])], [*map(builder.add_vertex, words[2:])])


def fits(text: str) -> bool:
    rows = [words for _, words in islice(_rows(text[:20_000]), 50) if len(words) > 1]
    has_weights = all(len(words) == 4 and is_number(words[3]) for words in rows)
    return not has_weights and all(len(row) > 2 and _KINDS.fullmatch(row[1]) for row in rows)


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each numbered line as its words.

    Names may hold spaces if the file has a tab anywhere.
    """
    gap = "\t" if re.search(r"\S *+\t\s*?[^\s]", text) else None
    for line, content in content_lines(text):
        yield line, [word.strip() for word in content.split(gap) if word.strip()]
