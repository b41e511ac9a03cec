"""UCINET's DL: a header, then a matrix, half of one, a list of edges or lists of neighbours."""

import re
from collections.abc import Iterator

from domset.readers.builder import Builder, check_declared
from domset.readers.formats.pace import numbered_vertex
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import line_at, lines, number

_WORD = re.compile(r'"([^"\n]*+)"|\'([^\'\n]*+)\'|([^\s,]++)')
_DATA = re.compile(r"\bdata[ \t]*+:|^[ \t]*+data[ \t]*+$", re.IGNORECASE | re.MULTILINE)
_PHRASE = re.compile(
    r"""\b(?: (?P<size>n[rcm]?)[=,\s]++(?P<count>\d{1,18})\b
      | format\s*+[=:,]?\s*+(?P<format>\w++)
      | diagonal\s*+[=:]?\s*+(?P<diagonal>absent|present)
      | (?:(?P<side>row|col|matrix|level)\w*+\s++)?
        labels?\s*+(?:(?P<embedded>[=:]?\s*+embedded:?)|:)
    )""",
    re.IGNORECASE | re.VERBOSE,
)
_SHORT = {"fm": "fullmatrix", "uh": "upperhalf", "lh": "lowerhalf"}
_SHORT |= {"el1": "edgelist1", "el2": "edgelist2", "nl1": "nodelist1", "nl2": "nodelist2"}
_Rows = Iterator[tuple[int, list[str]]]


def read(text: str, builder: Builder) -> None:
    if not (data := _DATA.search(text)):
        raise broken("DL needs a line 'data:', and there is none", 1)
    settings, labels, embedded = _header(text[: data.start()])
    is_two_mode = "n" not in settings
    if is_two_mode and not {"nr", "nc"} <= settings.keys():
        raise broken("DL needs the number of vertices, as in 'dl n=5'", 1)
    height, width = (int(settings.get("n") or settings[key]) for key in ("nr", "nc"))
    check_declared(height + width * is_two_mode, 0, 1)
    format = settings.get("format", "fullmatrix")
    format = _SHORT.get(format, format)
    # UCINET itself saves a square matrix with labels for the rows and for the columns.
    is_two_mode &= not (height == width and labels.get("row", 0) == labels.get("col"))
    is_two_mode |= format.endswith("2")
    row_labels = labels.get("row") or labels.get("", [])
    rows = columns = _Side(builder, height, row_labels or labels.get("col", []) * (not is_two_mode))
    if is_two_mode:
        builder.notes.append("The graph is two-mode: rows are joined to columns.")
        rows.name("r", row_labels[:height])
        columns = _Side(builder, width, [])
        columns.name("c", labels.get("col") or row_labels[height:])
    else:
        rows.name("", rows.labels)
    builder.as_written = not is_two_mode and "half" not in format
    builder.lists_both_ways = True
    first = line_at(text, data.end()) - 1
    body = ((first + line, _words(content)) for line, content in lines(text[data.end() :]))
    body = (row for row in body if row[1])
    if format in ("fullmatrix", "upperhalf", "lowerhalf"):
        _read_matrix(body, rows, columns, format, settings, embedded)
    elif format in ("edgelist1", "edgelist2", "nodelist1", "nodelist2", "edgelist", "nodelist"):
        _read_lists(body, rows, columns, format.startswith("edge"), bool(embedded))
    else:
        raise broken(f"The DL format {quoted(format)} is not read", 1)


class _Side:
    """The rows or the columns, which the data name by number or by label."""

    def __init__(self, builder: Builder, size: int, labels: list[str]) -> None:
        self.builder, self.size, self.labels = builder, size, labels
        self.prefix, self.first = "", len(builder.index)
        self.places: dict[str, int] = {}

    def name(self, prefix: str, labels: list[str]) -> None:
        if len(labels) > self.size:
            raise broken(f"There are {len(labels)} labels for {self.size} vertices", 1)
        self.prefix = prefix
        self.builder.add_numbered(self.size, prefix=prefix)
        for at, label in enumerate(labels):
            self.builder.add_vertex(f"{prefix}{at + 1}", label)
            self.places.setdefault(label.casefold(), at)

    def vertex(self, word: str, line: int, is_label: bool) -> int:
        if not is_label and word.isdigit():
            return self.first + numbered_vertex(word, self.size, line)
        if (key := word.casefold()) not in self.places:
            if len(self.places) == self.size:
                raise broken(f"{quoted(word)} is one more than the {self.size} declared", line)
            self.places[key] = len(self.places)
            self.builder.add_vertex(f"{self.prefix}{len(self.places)}", word)
        return self.first + self.places[key]


def _words(text: str) -> list[str]:
    return ["".join(parts) for parts in _WORD.findall(text)]


def _header(text: str) -> tuple[dict[str, str], dict[str, list[str]], set[str]]:
    """The settings, the lists of labels by side, and the sides whose labels lie in the data."""
    settings, labels = {}, {}
    embedded: set[str] = set()
    phrases = list(_PHRASE.finditer(text))
    for phrase, end in zip(phrases, [*(p.start() for p in phrases[1:]), len(text)], strict=False):
        side = (phrase["side"] or "").lower()
        if phrase["size"]:
            settings[phrase["size"].lower()] = phrase["count"]
        elif phrase["format"] or phrase["diagonal"]:
            settings[phrase.lastgroup or ""] = phrase[phrase.lastgroup or 0].lower()
        elif phrase["embedded"]:
            embedded |= {side} if side else {"row", "col"}
        else:
            listed = text[phrase.end() : end]
            labels[side] = _words(listed)
            size = settings.get("n") or settings.get("nc" if side == "col" else "nr")
            spaced = [name.strip(' \t"') for name in re.split("[,\n]", listed) if name.strip()]
            if str(len(spaced)) == size and len(labels[side]) > len(spaced):  # names with spaces
                labels[side] = spaced
    return settings, labels, embedded & {"row", "col"}


def _is_tie(word: str, line: int, builder: Builder) -> bool:
    value = 0 if word.lower() in (".", "na") else number(word)
    if value is None:
        raise broken(f"Expected a number, not {quoted(word)}", line)
    builder.weighted |= value not in (0, 1)
    return bool(value)


def _read_lists(body: _Rows, rows: _Side, columns: _Side, of_edges: bool, embedded: bool) -> None:
    builder = rows.builder
    for line, (head, *rest) in body:
        if head in ("!", "|"):
            builder.notes.append(SEVERAL_GRAPHS)
            break
        source = rows.vertex(head, line, embedded)
        targets = [columns.vertex(word, line, embedded) for word in rest[: 1 if of_edges else None]]
        if not (of_edges and rest[1:]) or _is_tie(rest[1], line, builder):
            builder.join_all([source], targets)


def _read_matrix(
    body: _Rows,
    rows: _Side,
    columns: _Side,
    format: str,
    settings: dict[str, str],
    embedded: set[str],
) -> None:
    builder, line = rows.builder, 1
    cells = ((line, word) for line, words in body for word in words)

    def take() -> str:
        nonlocal line
        line, word = next(cells, (line, None))
        if word is None:
            raise broken("The file ends before the matrix is full", line)
        return word

    order = [columns.first + at for at in range(columns.size)]
    if "col" in embedded:
        order = [columns.vertex(take(), line, True) for _ in order]
    for row in range(rows.size):
        source = rows.vertex(take(), line, True) if "row" in embedded else rows.first + row
        start = row if format == "upperhalf" else 0
        stop = min(row + 1, len(order)) if format == "lowerhalf" else len(order)
        for column in range(start, stop):
            is_given = column != row or settings.get("diagonal") != "absent"
            if is_given and _is_tie(take(), line, builder):
                builder.join(source, order[column])
    if surplus := next(cells, None):
        if int(settings.get("nm", 1)) < 2:
            raise broken("The matrix has more entries than its size allows", surplus[0])
        builder.notes.append(SEVERAL_GRAPHS)
