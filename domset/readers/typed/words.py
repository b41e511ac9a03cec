"""What the typed notations share: names, quotes, captions and lines."""

import re
from collections.abc import Callable, Iterator

from domset.readers.messages import broken, quoted
from domset.readers.tables.table import Row, Table
from domset.readers.text import content_lines

QUOTED = re.compile(r'"[^"]*+"|“[^“”]*+”')
BULLET = re.compile(r"^(?:[-*•]|\d++[.)])\s++")
CAPTION = re.compile(r"^(edges|vertices|nodes|[EV])\s*+[:=](?!>)\s*+", re.IGNORECASE)


def split_names(text: str) -> list[str]:
    """The names in `B, C`, `B C` or `['B', 'C']`."""
    text = text.strip()
    if text[:1] + text[-1:] in ("[]", "{}", "()"):
        text = text[1:-1]
    gap = ",;" if re.search("[,;]", QUOTED.sub("", text)) else r"\s"
    names = (unquoted(name) for name in re.findall(rf'(?:"[^"]*+"|[^{gap}])++', text))
    return [name for name in names if name not in ("", "-", "–", "—", "∅", "->")]


def unquoted(name: str) -> str:
    name = name.strip()
    is_quoted = len(name) > 1 and name[0] + name[-1] in ('""', "''", "“”", "‘’")
    return name[1:-1].strip() if is_quoted else name


def typed_lines(text: str) -> Iterator[tuple[int, str]]:
    return ((line, row.partition(" # ")[0].strip()) for line, row in content_lines(text))


def edge_table(
    text: str,
    split: Callable[..., Iterator[list[str]]],
    notes: tuple[str, ...] = (),
    directed: bool | None = None,
) -> Table:
    def rows() -> Iterator[Row]:
        for line, content in typed_lines(text):
            for cells in split(content):
                if not all(cells):
                    raise broken(f"An edge lacks one of its ends in {quoted(content)}", line)
                yield line, cells

    return Table(rows, format="edgelist", has_header=False, notes=notes, directed=directed)
