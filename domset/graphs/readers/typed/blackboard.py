"""Graphs as people type them: `A-B, B-C`, `A -> B`, `A: B, C`, `1 2; 2 3` or `AB BC`."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from domset.graphs.readers.messages import broken, quoted
from domset.graphs.readers.tables.table import Row, Table
from domset.graphs.readers.text import content_lines, is_number, line_at

_LINK = r"<?[-=]{1,3}>|<-{1,2}|-{2,3}|[–—−↔→←⟷⟶⇄~]"
_CLEAR_LINK = re.compile(rf"{_LINK}|(?<=\s)-(?=\s)")
_ANY_LINK = re.compile(rf"{_LINK}|-")
_ARROW = re.compile(r"(?<![<\-=])[-=]++>|<-++(?!>)|[→←⟶]")
_QUOTED = re.compile(r'"[^"]*+"|“[^“”]*+”')
_POINTER = re.compile(r"--?>|=>|→")
_BULLET = re.compile(r"^(?:[-*•]|\d++[.)])\s++")
_CAPTION = re.compile(r"^(edges|vertices|nodes|[EV])\s*+[:=]\s*+", re.IGNORECASE)
_WEIGHT = re.compile(r"(?:\s\[[^\[\]]*+\]|\s\([\d.]++\)|:\s?[\d.]++)$")
_HEAD = re.compile(r'("[^"]*+"|[^:,;\t"]++):(?!//)')
_WITH_ATTRIBUTES = re.compile(r"""[^{:>]++\{(?:['"].*:.*)?\}""")  # as networkx writes an edge
_NAMES_WITH_SPACES = re.compile(r"(?:\w[\w.'-]*+ ){2,}[^\W\d][\w.'-]*+ \{")
_NEIGHBOUR_WEIGHT = re.compile(r"\((\w++), ?[\d.]++\)|(?<=\w) ?\([\d.]++\)")
_NOBODY = ("none", "null", "nil")
_SHORT = r"(?:\w{1,2}|\d++)"
_PAIR_LISTS = (
    (re.compile(rf"{_SHORT} ++{_SHORT}(?: *+[,;] *+{_SHORT} ++{_SHORT})*+[,;]?"), "[,;]"),
    (re.compile(rf"{_SHORT}, *+{_SHORT}(?:[; ]++{_SHORT}, *+{_SHORT})*+;?"), r"(?<![, ])[; ]+"),
)


def typed_table(text: str, sample: list[str]) -> Table | None:
    """The rows of a text in one of these notations; `sample` is its first lines."""
    if all(map(_WITH_ATTRIBUTES.fullmatch, sample)):
        if vague := next(filter(_NAMES_WITH_SPACES.match, sample), None):
            cause = f"Names with spaces need quotes, or a comma between them: {quoted(vague)}"
            raise broken(cause, line_at(text, text.find(vague)))
        return None  # the colons and signs are inside the attributes
    bare = [_CAPTION.sub("", _BULLET.sub("", _QUOTED.sub("x", line))) for line in sample]
    if _are_linked_lists(sample):
        note = "Each run of arrows was read as a vertex and then its neighbours, not as a path."
        return Table(lambda: _linked_rows(text), "line", "adjlist", False, notes=(note,))
    if _points_at_neighbours(sample):
        text, sample = _POINTER.sub(":", text), [_POINTER.sub(":", line) for line in sample]
    elif link := _link_of(bare):
        notes: tuple[str, ...] = ()
        if any(len(link.findall(part)) > 1 for line in bare for part in _parts(line, link)):
            notes = ("A run such as A-B-C was read as a path.",)
        if " " in bare[0] and not link.search(bare[0]) and not _CAPTION.match(sample[0]):
            text = text.replace(sample[0], "", 1)
            notes += (f"Skipped the title {quoted(sample[0])}.",)
        directed = bool(re.search("[<>→←⟶]", text)) and any(
            _ARROW.search(_QUOTED.sub("x", line)) for _, line in _content_lines(text)
        )
        return _edge_table(text, lambda line: _linked(line, link, directed), notes, directed)
    if _lists_neighbours([_QUOTED.sub("x", line) for line in sample]):
        skipped: tuple[str, ...] = ()
        if re.fullmatch(r"\d++|[^: ]*+ [^:]*+", sample[0]):
            text = text.replace(sample[0], "", 1)
            skipped = (f"Skipped the title {quoted(sample[0])}.",)
        if _are_weighed(sample):
            text = _NEIGHBOUR_WEIGHT.sub(r"\1", text)
            skipped += ("Edge weights were dropped.",)
        return Table(lambda: _neighbour_rows(text), "line", "adjlist", False, notes=skipped)
    for pattern, gap in _PAIR_LISTS:
        is_long = any(len(re.split(gap, line.rstrip(",;"))) > 1 for line in sample)
        if is_long and all(map(pattern.fullmatch, sample)):
            return _edge_table(text, lambda line, gap=gap: _pairs(line, gap))
    words = [re.split(r"[\s,;]+", line) for line in bare]
    is_list = len(words) == 1 or all(len(row) == 1 for row in words)
    flat = [word for row in words for word in row]
    is_long = len(flat) > 2 or (len(flat) == 2 and len(set("".join(flat))) == 3)
    if is_list and is_long and all(len(word) == 2 and word.isalpha() for word in flat):
        note = "Each pair of letters was read as an edge between two vertices."
        return _edge_table(text, _letter_pairs, (note,))
    return None


def split_names(text: str) -> list[str]:
    """The names in `B, C`, `B C` or `['B', 'C']`."""
    text = text.strip()
    if text[:1] + text[-1:] in ("[]", "{}", "()"):
        text = text[1:-1]
    gap = ",;" if re.search("[,;]", _QUOTED.sub("", text)) else r"\s"
    names = (_unquoted(name) for name in re.findall(rf'(?:"[^"]*+"|[^{gap}])++', text))
    return [name for name in names if name not in ("", "-", "–", "—", "∅", "->")]


def _edge_table(
    text: str,
    split: Callable[..., Iterator[list[str]]],
    notes: tuple[str, ...] = (),
    directed: bool | None = None,
) -> Table:
    def rows() -> Iterator[Row]:
        for line, content in _content_lines(text):
            for cells in split(content):
                if not all(cells):
                    raise broken(f"An edge lacks one of its ends in {quoted(content)}", line)
                yield line, cells

    return Table(rows, format="edgelist", has_header=False, notes=notes, directed=directed)


def _content_lines(text: str) -> Iterator[tuple[int, str]]:
    return ((line, row.partition(" # ")[0].strip()) for line, row in content_lines(text))


def _link_of(sample: list[str]) -> re.Pattern[str] | None:
    """The sign that joins names, if one does on nearly every line that has several."""
    busy = [line for line in sample if re.search(r"\W", line) and not line.endswith(":")]
    linked = [line for line in busy if _ANY_LINK.search(line)]
    if not linked or len(linked) < 0.6 * len(busy) - 0.3:
        return None
    # In a table, a sign inside a name or a third column comes after the first separator.
    firsts = [re.split(r"[,;|]|(?<=\w)\t(?=\w)", line)[0] for line in linked]
    if all(map(_CLEAR_LINK.search, firsts)):
        return _CLEAR_LINK
    if not all(map(_ANY_LINK.search, firsts)):
        return None
    return _ANY_LINK if _hyphens_are_links(linked, len(busy)) else None


def _hyphens_are_links(sample: list[str], busy: int) -> bool:
    """A hyphen may also be a minus sign, or part of a name as in `Jon-Snow,Arya-Stark`."""
    if any(re.search(r"^-|\de-\d|\d{4}-\d\d-\d\d|\S\s++\S++\s++-\d", line) for line in sample):
        return False
    if all(re.search(r"\d\s++-\d", line) for line in sample):
        return False
    rows = [_parts(_WEIGHT.sub("", line), _ANY_LINK) for line in sample]
    if all(len(row) == 2 and is_number(row[1]) for row in rows):
        return _are_alike([row[0] for row in rows])
    if len(rows) > 1 and all(len(row) == 2 for row in rows):
        parts = [part for row in rows for part in row]
        is_short = all(re.fullmatch(r"\w-\w|\d++-\d++", part) for part in parts)
        return is_short and len(set(parts)) == len(parts) and _are_alike(parts)
    if any(re.search(r"\w-\w.*\s|\s.*\w-\w", part) for row in rows for part in row):
        # `New York-Boston` or `Jean-Luc Marie`: only the first kind has a hyphen on every line.
        return len(sample) == busy and all(line.count("-") == 1 for line in sample)
    lone = [part for row in rows for part in row if not _ANY_LINK.search(part)]
    return not lone or (len(rows) == 1 and all(len(part) < 3 for part in lone))


def _are_alike(links: list[str]) -> bool:
    """Whether both sides of the hyphens look like vertices, unlike those of `node-1`."""
    sides = [link.split("-", 1) for link in links]
    return all(len(side) == 2 and side[0].isdigit() == side[1].isdigit() for side in sides)


def _parts(line: str, link: re.Pattern[str]) -> list[str]:
    """The pieces of a line between commas, or between spaces where each piece is an edge."""
    parts: list[str] = []
    for part in re.findall(r'(?:"[^"]*+"|\[[^\[\]]*+\]|[^,;])++', line):
        words = part.split()
        inner = [bool(link.search(word[1:-1])) or is_number(word) for word in words]
        is_run = len(words) > 1 and all(inner) and not is_number(words[0]) and '"' not in part
        parts += words if is_run and not _WEIGHT.search(part) else [part.strip()]
    return [part for part in parts if part]


def _linked(line: str, link: re.Pattern[str], directed: bool) -> Iterator[list[str]]:
    """Among arrows, an edge without a direction is given both ways."""
    line = _BULLET.sub("", line)
    if caption := _CAPTION.match(line):
        line = line[caption.end() :]
        if caption[1].lower() in ("vertices", "nodes", "v"):
            yield from ([name] for name in split_names(line))
            return
    if line.endswith(":"):
        return
    parts = _parts(line.rstrip("."), link)
    if len(parts) == 2 and is_number(parts[1]) and not _ARROW.search(line):
        parts = [f"{parts[0]} ({parts[1].lstrip('-')})"]
    source = None
    for part in parts:
        weightless = _WEIGHT.sub("", part)
        names, signs = _linked_names(weightless)
        if len(names) == 1:
            yield [source, *names] if source else names  # `A -> B, C` goes on from A
            continue
        source = names[0] if _ARROW.search(part) else None
        last, _, weight = names[-1].rpartition(" ")
        has_weight = bool(last) and is_number(weight) and " " not in names[0] + last
        if has_weight:
            names[-1] = last
        if source and names[1:] == [""]:  # `A ->` has no neighbours
            yield [source]
        else:
            extra = ["1"] if has_weight or weightless != part else []
            for (u, v), sign in zip(pairwise(names), signs, strict=True):
                is_arrow = _ARROW.fullmatch(sign)
                yield [v, u, *extra] if is_arrow and sign[0] in "<←" else [u, v, *extra]
                if directed and not is_arrow and u != v:
                    yield [v, u, *extra]


def _linked_names(part: str) -> tuple[list[str], list[str]]:
    masked = _QUOTED.sub(lambda name: "x" * len(name[0]), part)
    # A hyphen belongs to a name wherever a clearer sign is at hand.
    signs = list(_CLEAR_LINK.finditer(masked)) or list(_ANY_LINK.finditer(masked))
    cuts = [0, *(at for sign in signs for at in sign.span()), len(part)]
    names = [_unquoted(part[start:end]) for start, end in zip(cuts[::2], cuts[1::2], strict=True)]
    return names, [sign[0] for sign in signs]


def _linked_rows(text: str) -> Iterator[Row]:
    for line, content in _content_lines(text):
        if not (cells := _linked_list(content))[0]:
            raise broken("A name is missing before the arrow", line)
        yield line, cells


def _linked_list(content: str) -> list[str]:
    head, *names = map(str.strip, _POINTER.split(content.replace(": ", "->", 1)))
    return [head, *(name for name in names if name and name.lower() not in _NOBODY)]


def _are_linked_lists(sample: list[str]) -> bool:
    """Whether `1 -> 0 -> 2` lists neighbours, as in a textbook: each then lists 1 in turn."""
    if not any(map(_POINTER.search, sample)):
        return False
    rows = list(map(_linked_list, sample))
    arcs = {(head, name) for head, *names in rows for name in names}
    has_runs = len({cells[0] for cells in rows}) == len(rows) and any(row[2:] for row in rows)
    is_closed = all(line.endswith("NULL") for line in sample) and any(row[1:] for row in rows)
    return is_closed or (has_runs and all(u != v and (v, u) in arcs for u, v in arcs))


def _points_at_neighbours(sample: list[str]) -> bool:
    """Whether the lines are like `A -> B C` or `A -> [B, C]`, and not edges with weights."""
    rows = [_POINTER.split(line) for line in sample]
    if any(len(row) != 2 for row in rows):
        return False
    heads, tails = {head.strip() for head, _ in rows}, [tail.strip() for _, tail in rows]
    if all(tail.startswith(("[", "{")) for tail in tails):
        return True
    words = [tail.split() for tail in tails]
    is_uneven = len({len(row) for row in words}) > 1 or not any(map(is_number, words[0][1:]))
    has_lists = len(heads) == len(rows) and any(len(row) > 1 for row in words)
    return has_lists and is_uneven and all(word in heads for row in words for word in row)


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
    rows = [(line, _HEAD.match(content), content) for line, content in _content_lines(text)]
    known = {_unquoted(head[1]) for _, head, _ in rows if head}
    vertex = None
    for line, head, content in rows:
        if head:
            vertex, rest = _unquoted(head[1]), content[head.end() :].strip()
            if not vertex:
                raise broken("A name is missing before the colon", line)
            is_one_name = rest in known or (" " in vertex and not re.search(r'[,;"\[]', rest))
            names = [rest] if is_one_name and rest else split_names(rest)
            if rest.lower() in _NOBODY and rest not in known:
                names = []
            yield line, [vertex, *names]
        elif content.startswith("- ") and vertex:
            yield line, [vertex, _unquoted(content[2:]) or vertex]
        else:
            yield line, [content]


def _pairs(line: str, gap: str) -> Iterator[list[str]]:
    return filter(None, (part.replace(",", " ").split() for part in re.split(gap, line)))


def _letter_pairs(line: str) -> Iterator[list[str]]:
    words = re.findall(r"[^\s,;]+", _CAPTION.sub("", line))
    return (list(word) if len(word) == 2 else [word] for word in words)


def _unquoted(name: str) -> str:
    name = name.strip()
    is_quoted = len(name) > 1 and name[0] + name[-1] in ('""', "''", "“”", "‘’")
    return name[1:-1].strip() if is_quoted else name
