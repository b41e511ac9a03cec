"""Edges typed with a sign between their ends: `A-B, B-C` or `A -> B`."""

import re
from collections.abc import Iterator
from itertools import pairwise

from domset.errors import GraphError
from domset.readers.messages import quoted
from domset.readers.tables.table import Table
from domset.readers.text import is_number
from domset.readers.typed.words import (
    BULLET,
    CAPTION,
    QUOTED,
    edge_table,
    split_names,
    typed_lines,
    unquoted,
)

_LINK = r"<?[-=]{1,3}>|<-{1,2}|-{2,3}|[–—−↔→←⟷⟶⇄~]"
_CLEAR_LINK = re.compile(rf"{_LINK}|(?<=\s)-(?=\s)")
_ANY_LINK = re.compile(rf"{_LINK}|-")
_ARROW = re.compile(r"(?<![<\-=])[-=]++>|<-++(?!>)|[→←⟶]")
_WEIGHT_INSIDE = re.compile(r" --?[(\[]?([\d.]++)[)\]]?-?(->?) (\w++)$")  # A --5-- B
_WEIGHT = re.compile(r"(?:\s\[[^\[\]]*+\]|\s\([\d.]++\)|:\s?[\d.]++)$")


def link_table(text: str, sample: list[str], bare: list[str]) -> Table | None:
    """Make an edge list of a text such as `A-B, B-C`, or return None for any other.

    `bare` is the sample without its captions, bullets and quoted names.
    """
    rows = [line.replace("−", "-").split() for line in sample]
    are_numbers = all(len(row) > 2 and all(map(is_number, row)) for row in rows)
    if are_numbers or not (link := _link_of(bare)):
        return None
    if sample[4:] and all(re.fullmatch(r"\w++ ?- ?\w++ ?- ?[\d.]++", line) for line in sample):
        raise GraphError(
            f"Rows such as {quoted(sample[0])} may be paths, or edges with weights; "
            "write one edge a line, such as 'A B 3'."
        )
    notes: tuple[str, ...] = ()
    if any(len(link.findall(part)) > 1 for line in bare for part in _parts(line, link)):
        notes = ("A run such as A-B-C was read as a path.",)
    if " " in bare[0] and not link.search(bare[0]) and not CAPTION.match(sample[0]):
        text = text.replace(sample[0], "", 1)
        notes += (f"Skipped the title {quoted(sample[0])}.",)
    directed = bool(re.search("[<>→←⟶]", text)) and any(
        _ARROW.search(QUOTED.sub("x", line)) for _, line in typed_lines(text)
    )
    return edge_table(text, lambda line: _linked(line, link, directed), notes, directed)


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
    """Whether hyphens join vertices, and are no minus signs or parts of names like `Jon-Snow`."""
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
    """Yield the edges and lone vertices of one typed line.

    Among arrows, an edge without a direction is given both ways.
    """
    line = BULLET.sub("", line)
    if caption := CAPTION.match(line):
        line = line[caption.end() :]
        if caption[1].lower() in ("vertices", "nodes", "v"):
            yield from ([name] for name in split_names(line))
            return
    if line.endswith(":"):
        return
    parts = _parts(_WEIGHT_INSIDE.sub(r" -\2 \3 (\1)", line.rstrip(".")), link)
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
    masked = QUOTED.sub(lambda name: "x" * len(name[0]), part)
    # A hyphen belongs to a name wherever a clearer sign is at hand.
    signs = list(_CLEAR_LINK.finditer(masked)) or list(_ANY_LINK.finditer(masked))
    cuts = [0, *(at for sign in signs for at in sign.span()), len(part)]
    names = [unquoted(part[start:end]) for start, end in zip(cuts[::2], cuts[1::2], strict=True)]
    return names, [sign[0] for sign in signs]
