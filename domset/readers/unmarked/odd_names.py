"""Finds the names of vertices that show that notation was taken for a part of the graph."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice

from domset.readers.builder import Builder
from domset.readers.messages import quoted
from domset.readers.tables.table import Row
from domset.readers.text import is_number
from domset.readers.unmarked.evidence import VETO, Finding

_NOTATION = re.compile(
    r"""[<>]?(?:-{2,}+|={1,3}+|-\.++-)[<>]? | := | [*|:;&] | [(){}\[\]]++;?
      | \\(?:draw|node|path)\b.* | (?i:edge|arc)\ ?\d++:.*
      | [|/\\](?:\s++[|/\\])++ | [\u2500-\u257f]++                # a drawing
      | .*(?:->|<-|\w--\w|\s=\s).* | .*[:;=,] | [:;=,|>].*        # a sign in or beside a name
      | [^(\[{]*+(?<=[)\]}]) | [^)\]}]*[(\[{][^)\]}]*+            # half a pair of brackets
      | .*\b(?i:cost|weight|length|distance)\W++[\d.]++\)? | .*\)-\[.*
      | (?:-?[\d.]++\s++){2,}+-?[\d.]++ | (?:\w\ ){3,}+\w | .*\t.*   # a list taken for one name""",
    re.VERBOSE,
)
_KEYWORDS = re.compile(
    r"(?:[\W\d_]*+(?:vertex|vertices|nodes?|edges?|arcs?|graph|order|matrix|row|adjacency|adj|lists?"
    r"|degree|neighbou?rs?|weights?|begin|end|eof|section|total|answer|output|"
    r"connected|adjacent|of|to|is|with)\b)*+"
    r"[\W\d_]*+",
    re.IGNORECASE,
)
_VALUED = re.compile(r"\w++ ?[:=(/] ?\d{1,3}+(?:\.\d++)?\)?")
_PART = re.compile(r"[^\W_]++(?:\.\d++)*+")


def against_names(builder: Builder, rows: list[Row]) -> Iterator[Finding]:
    for name, clause in _odd_names(list(islice(builder.index, 2_000)), rows):
        place = next((f" (line {line})" for line, cells in rows if name in cells), "")
        yield VETO, clause.format(quoted(name)) + place


def _odd_names(names: list[str], rows: list[Row]) -> Iterator[tuple[str, str]]:
    """Yield names that show that notation was taken for vertices, each with a clause about it."""
    known, words = set(names), [name for name in names if not is_number(name)]
    # The bracket of a terminal's escape code is never closed.
    signs = [word for word in words if _NOTATION.fullmatch(word.replace("\x1b[", ""))]
    # One odd name among many may be a slip of the pen.
    odd = set(signs)
    is_common = 10 * sum(not odd.isdisjoint(cells) for _, cells in rows) > len(rows) > 20
    if signs and (is_common or len(names) < 20 * len(signs) or not _PART.search(signs[0])):
        yield signs[0], "it looks like code or markup, since {} would be a vertex"
    keywords = [name for name in words if _KEYWORDS.fullmatch(name) and re.search("[a-zA-Z]", name)]
    if len(words) < 3 < len(names):
        keywords += known.intersection("nmev")
    inner = [cell for _, cells in rows[2:-1] for cell in cells]
    are_codes = 2 * sum(len(name) < 3 or is_number(name) for name in names) > len(names)
    # The word that ends every pair is the centre of a star: without it there would be no edge.
    is_star = len(rows) > 1 and all(cells[1:] == keywords for _, cells in rows)
    for name in keywords if 3 * len(keywords) <= len(names) and not is_star else ():
        if are_codes or not 0 < inner.count(name) < max(2, 0.9 * (len(rows) - 3)):
            yield name, "the word {} would be a vertex"
    pairs = [cells[:2] for _, cells in rows if cells[1:] and cells[1] in known]
    if wrapped := _wrapped_name(words, known, pairs):
        yield wrapped, "{} would be a vertex, though it only holds the name of another"
    if pairs[3:] and all(_VALUED.fullmatch(v) and not _VALUED.fullmatch(u) for u, v in pairs):
        yield pairs[0][1], "{} would be a vertex, though it looks like a name with a weight"
    if pairs[2:] and all(re.fullmatch(r"\d++\.", u) and not is_number(v) for u, v in pairs):
        yield pairs[0][0], "{} would be a vertex, though it looks like the number of an item"
    if "-1" in known and len(words) == len(names) - 1 > 3:
        yield "-1", "{} would be a vertex unlike the others"
    fractions = [name for name in names if re.fullmatch(r"\d++\.\d*[1-9]", name)]
    if fractions and not words and 4 * len(fractions) < len(names) and fractions[-1] in names[:6]:
        yield fractions[0], "{} would be a vertex, though the rows below hold whole numbers"
    if joint := _joint_name(pairs, known):
        yield joint, "hardly any edges would meet, though parts of names such as {} come again"
    if len(names) == 2 and (bits := [n for n in names if re.fullmatch("[01]{10,}", n)])[:1]:
        yield bits[0], "the digits {} would be a vertex"
    wordy = next((at for at, (_, cells) in enumerate(rows) if known & set(cells) <= set(words)), 0)
    later = {cell for _, cells in rows[wordy:] for cell in cells[:2]}
    numbers = [name for name in names if is_number(name)]
    if numbers and rows[wordy + 4 :] and len(words) > 4 and later.isdisjoint(numbers):
        yield numbers[0], "{} would be a vertex, though the rows below hold only words"
    kinds = Counter(frozenset(is_number(c) for c in cells[:2] if c in known) for _, cells in rows)
    if 0 < len(words) < len(names) and frozenset((True, False)) not in kinds:
        name = words[0] if 2 * len(words) < len(names) else min(known - set(words))
        if 4 * kinds[frozenset([is_number(name)])] <= len(rows) + 3:
            yield name, "{} would be a vertex unlike the others"


def _joint_name(pairs: list[list[str]], known: set[str]) -> str | None:
    """Find a name that holds more than a vertex: the rows share parts of names, but no names."""
    parts = [set(_PART.findall(" ".join(cells))) for cells in pairs[:2_000]]
    # Sentences that are cut at the same word make a star.
    is_star = len({u for u, _ in pairs}) == 1 and len(set.intersection(*parts)) > 4
    if len(pairs) < 4 or not (is_star or len(known) >= 1.7 * len(pairs)):
        return None
    uses = Counter(part for row in parts for part in row)
    shared = {part for part, count in uses.items() if 1 < count < len(pairs) and part not in known}
    is_linked = len(shared) > 2 and 4 * sum(bool(row & shared) for row in parts) > 3 * len(pairs)
    is_joint = is_linked and (is_star or len(uses) < 2 * len(known))
    return max(pairs[-1], key=len) if is_joint else None


def _wrapped_name(words: list[str], known: set[str], pairs: list[list[str]]) -> str | None:
    """Find a name that wraps another, such as `Vertex 3` beside `3`, or `B(2)` beside `B`."""
    if len(lists := [n for n in words if " " in n and known >= set(n.split())]) > len(known) / 10:
        return lists[0]
    holders = defaultdict(set)  # by part of a name
    wrappings = defaultdict(list)  # by what is left of a name without one part
    for name in words:
        for part in islice(_PART.finditer(name), 8):
            holders[part[0]].add(name)
            rest = f"{name[: part.start()]}_{name[part.end() :]}"
            wrappings[re.sub(r"\d++", "0", rest)].append((name, part[0]))
    columns = list(map(set, zip(*pairs, strict=True))) if pairs[3:] else []
    for rest, found in wrappings.items():
        alike, is_wording = {name for name, _ in found}, _KEYWORDS.fullmatch(rest)
        wrapped = [
            n for n, part in found if part in known or (is_wording and holders[part] - alike)
        ]
        has_value = bool(is_wording) and any(part in known for _, part in found)
        is_all = is_wording and len(alike) == len(words) < len(known) and " " in rest
        is_column = alike in columns and len(alike) > 2 and not re.search(r"\d", found[0][1])
        by_chance = 0 if is_all or is_column else max(2 - has_value, len(known) // 10)
        if rest != "_" and len(set(wrapped)) > by_chance:
            return wrapped[0]
    return None
