"""Neighbours typed after their vertex: `A: B, C`, `A -> B C` or `A -> B -> C -> NULL`."""

import re
from collections.abc import Iterator

from domset.readers.builder import is_undirected
from domset.readers.messages import broken, quoted
from domset.readers.tables.table import Row, Table
from domset.readers.text import is_number
from domset.readers.typed.words import QUOTED, split_names, typed_lines, unquoted

POINTER = re.compile(r"--?>|=>|→")
_HEAD = re.compile(r'("[^"]*+"|[^:,;\t"]++):(?!//)')
_NEIGHBOUR_WEIGHT = re.compile(r"\((\w++), ?[\d.]++\)|(?<=\w) ?\([\d.]++\)")
_WITH_REMARK = re.compile(r"[^()]+ \([^()]++\)")  # as in Heat (1995)
_NOBODY = ("none", "null", "nil")


def linked_list_table(text: str, sample: list[str]) -> Table | None:
    if not _are_linked_lists(sample):
        return None
    note = "Each run of arrows was read as a vertex and then its neighbours, not as a path."
    return Table(lambda: _linked_rows(text), "line", "adjlist", False, notes=(note,))


def neighbour_table(text: str, sample: list[str]) -> Table | None:
    if not _lists_neighbours([QUOTED.sub("x", line) for line in sample]):
        return None
    notes: tuple[str, ...] = ()
    if re.fullmatch(r"\d++|[^: ]*+ [^:]*+", sample[0]):
        text = text.replace(sample[0], "", 1)
        notes = (f"Skipped the title {quoted(sample[0])}.",)
    if _are_weighed(sample):
        text = _NEIGHBOUR_WEIGHT.sub(r"\1", text)
        notes += ("Edge weights were dropped.",)
    return Table(
        lambda: _neighbour_rows(text), "line", "adjlist", False, notes=notes, is_parted=True
    )


def points_at_neighbours(sample: list[str]) -> bool:
    """Whether the lines are like `A -> B C` or `A -> [B, C]`, and not edges with weights."""
    rows = [POINTER.split(line) for line in sample]
    if any(len(row) != 2 for row in rows):
        return False
    heads, tails = {head.strip() for head, _ in rows}, [tail.strip() for _, tail in rows]
    if all(tail.startswith(("[", "{")) for tail in tails):
        return True
    words = [tail.split() for tail in tails]
    is_uneven = len({len(row) for row in words}) > 1 or not any(map(is_number, words[0][1:]))
    has_lists = len(heads) == len(rows) and any(len(row) > 1 for row in words)
    return has_lists and is_uneven and all(word in heads for row in words for word in row)


def _linked_rows(text: str) -> Iterator[Row]:
    for line, content in typed_lines(text):
        if not (cells := _linked_list(content))[0]:
            raise broken("A name is missing before the arrow", line)
        yield line, cells


def _linked_list(content: str) -> list[str]:
    head, *names = map(str.strip, POINTER.split(content.replace(": ", "->", 1)))
    return [head, *(name for name in names if name and name.lower() not in _NOBODY)]


def _are_linked_lists(sample: list[str]) -> bool:
    """Whether `1 -> 0 -> 2` lists neighbours, as in a textbook: each then lists 1 in turn."""
    if not any(map(POINTER.search, sample)):
        return False
    rows = list(map(_linked_list, sample))
    arcs = {(head, name) for head, *names in rows for name in names}
    has_runs = len({cells[0] for cells in rows}) == len(rows) and any(row[2:] for row in rows)
    is_closed = all(line.endswith("NULL") for line in sample) and any(row[1:] for row in rows)
    return is_closed or (has_runs and is_undirected(arcs))


def _lists_neighbours(sample: list[str]) -> bool:
    heads = [head for line in sample if (head := _HEAD.match(line))]
    others = [line for line in sample if not _HEAD.match(line) and not line.startswith("- ")]
    if not heads or len(heads) < len(others) or any(re.search("[,;\t]", line) for line in others):
        return False
    tails = [head.string[head.end() :] for head in heads]
    if any(":" in tail for tail in tails):
        return False
    is_spaced = all(tail[:1] in ("", " ", "\t") for tail in tails)
    is_distinct = len({head[1] for head in heads}) == len(heads)
    return is_spaced or is_distinct or not any(re.search(r"[\s,;]", tail) for tail in tails)


def _are_weighed(sample: list[str]) -> bool:
    """Whether the lines are like `A: B(3)` or `A: (B, 3)`, with brackets on neighbours alone."""
    rows = [line.partition(":") for line in sample]
    if any("(" in head for head, _, _ in rows):
        return False
    heads = {head.strip() for head, _, _ in rows}
    tails = [
        tail for _, _, tail in rows if split_names(tail) and tail.strip().lower() not in _NOBODY
    ]
    names = (name for tail in tails for name in split_names(_NEIGHBOUR_WEIGHT.sub(r"\1", tail)))
    return all(map(_NEIGHBOUR_WEIGHT.search, tails)) and not heads.isdisjoint(names)


def _neighbour_rows(text: str) -> Iterator[Row]:
    rows = [(line, _HEAD.match(content), content) for line, content in typed_lines(text)]
    known = {unquoted(head[1]) for _, head, _ in rows if head}
    lists = (content[head.end() :] for _, head, content in rows if head)
    parted = {name for names in lists if "," in names for name in split_names(names)}
    has_long_names, words = any(" " in name for name in parted), known | parted
    vertex = None
    for line, head, content in rows:
        if head:
            vertex, rest = unquoted(head[1]), content[head.end() :].strip()
            if not vertex:
                raise broken("A name is missing before the colon", line)
            is_long = " " in vertex or (has_long_names and not words.issuperset(rest.split()))
            is_long = is_long or _WITH_REMARK.fullmatch(rest) is not None
            is_one_name = rest in known or (is_long and not re.search(r'[,;"\[]', rest))
            names = [rest] if is_one_name and rest else split_names(rest)
            if " and " in rest and known.issuperset(
                parts := split_names(rest.replace(" and ", ","))
            ):
                names = parts
            if rest.lower() in _NOBODY and rest not in known:
                names = []
            yield line, [vertex, *names]
        elif content.startswith("- ") and vertex:
            yield line, [vertex, unquoted(content[2:]) or vertex]
        else:
            yield line, [content]
