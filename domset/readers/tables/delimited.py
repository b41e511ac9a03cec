"""Splits text into rows: finds the separator, the quotes and the comments."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice
from operator import methodcaller

from domset.errors import GraphError
from domset.readers.messages import broken, quoted
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.headers import end_columns, point_columns
from domset.readers.tables.table import Row, Table, trimmed
from domset.readers.text import blocks, is_number, lines
from domset.readers.typed.blackboard import typed_table

_SEPARATORS = ("\t", ";", "|", ",")  # in a tie, the one that is rarer inside a cell wins
_SPACES, _WIDE_GAPS, _ANY = " ", "  ", " ,;"
_SAMPLE_LINES = 200
_SAMPLE_WIDTH = 5_000
_QUOTED = re.compile(r'"[^"]*+"')
_HINT = re.compile(r'\s*+"?sep=([,;|\t:])"?[,;]*\n', re.IGNORECASE)
_RULE = re.compile(r"[-=+|:_*\s]{3,}")
_TAIL = re.compile(r"\s(?:\{|#\s|//\s).*")  # networkx's attributes, or a comment
_WORD = {quote: re.compile(rf"{quote}([^{quote}]*+){quote}|(\S++)") for quote in "\"'"}
_ODD_START = re.compile(r'\n[^A-Za-z0-9"]')
_GRAPH_TITLE = re.compile(r"^[#%] ?(?:graph|network) ?\d", re.IGNORECASE | re.MULTILINE)
_VERTEX_0 = re.compile(r"\n(?:[^,\n]*+,)?0(?:\.0)?(?:[,\n]|\Z)")
_PROSE = re.compile(r"\b(?:the|is|are|of|and|this|not|to|in|for|with|that|it|was)\b", re.IGNORECASE)


@dataclass(frozen=True)
class _Dialect:
    separator: str
    quote: str = '"'
    hashtags: bool = False  # a name may start with # or %


def text_table(text: str, format: str | None) -> Table:
    """Split a text into rows of cells.

    `format` is the one that the user chose, if any, or "vertices" for a table of those.
    """
    separator = None
    if hint := _HINT.match(text):  # Excel's own
        separator, text = hint[1], "\n" * hint[0].count("\n") + text[hint.end() :]
    stripped = (content[:_SAMPLE_WIDTH].strip() for _, content in lines(text))
    head = list(islice(filter(None, stripped), 5 * _SAMPLE_LINES))
    hashtags = _has_hashtags(head)
    sample = [line for line in head if not _is_comment(line, hashtags)][:_SAMPLE_LINES]
    if len(sample) > 1 and all(re.fullmatch(r'"[^"]*[,;\t][^"]*"', line) for line in sample):
        return text_table(text.replace('"', ""), format)  # whole rows pasted into one column
    separator = separator or _separator_of_header(sample)
    if (
        not separator
        and format not in ("points", "distances", "vertices")
        and (typed := typed_table(text, sample))
    ):
        return typed
    separator = separator or _likeliest_separator(sample)
    if format == "vertices" and separator == _SPACES and not _has_numbers(sample[-1:]):
        separator = "\t"  # one name a line, spaces and all
    if not format:
        _refuse_prose(sample, separator)
    has_apostrophes = 2 * sum(bool(re.match(r"'[^']*'", line)) for line in sample) > len(sample)
    dialect = _Dialect(separator, "'" if has_apostrophes else '"', hashtags)
    above = head[: head.index(sample[0])] if sample else head
    table = Table(lambda: _rows(text, dialect), comments=tuple(above))
    gap = "NA" if _is_quoted_as_by_r(sample) and '"NA"' not in text else None
    return replace(table, notes=_doubts(text, sample, dialect), gap=gap)


def _is_quoted_as_by_r(sample: list[str]) -> bool:
    """Whether every word is in quotes apart from NA, TRUE and FALSE, as R writes them."""
    bare = (re.sub(r"\b(?:NA|TRUE|FALSE)\b|\de", "", _QUOTED.sub("", line)) for line in sample)
    return any('"' in line for line in sample) and not any(re.search(r"[^\W\d]", b) for b in bare)


def _has_numbers(sample: list[str]) -> bool:
    return any(is_number(word) for line in sample for word in line.split())


def _is_comment(line: str, hashtags: bool) -> bool:
    if line[0] in "#%":
        is_cell = line[1:2] in (",", ";") or (hashtags and line[1:2].isalnum())
        return not (is_cell or line.startswith("#N/A"))
    return line.startswith("//") or _RULE.fullmatch(line) is not None


def _has_hashtags(head: list[str]) -> bool:
    """Whether # starts names: it does in a second column, or in rows under a CSV header."""
    if any(re.match(r'(?:[^#%\s][^,;\t]*+[,;\t] ?|#\w++[,;\t ]++)"?#\w', line) for line in head):
        return True
    plain = [line for line in head if line[0] not in "#%"]
    separator = _separator_of_header(plain)
    below = head[head.index(plain[0]) :] if plain else []
    return separator in _SEPARATORS and any(
        re.match(r"[#%][^\W\d]", line) and line.count(separator) == plain[-1].count(separator)
        for line in below
    )


def _separator_of_header(sample: list[str]) -> str | None:
    if all(re.match(r"\w++:(?: |$)", line) for line in sample):
        return None  # lists of neighbours, in which X and Y are vertices
    for at, line in enumerate(sample[:20]):
        below = sample[at + 1 : at + 20] or [line]
        for separator in (*_SEPARATORS, _SPACES):
            cells = line.split(separator if separator != _SPACES else None)
            cells = [cell.strip("\"' ") for cell in cells]
            is_even = below[-1].count(separator) >= line.count(separator)
            if not (end_columns(cells) or (is_even and point_columns(cells))):
                continue
            if separator != _SPACES and any(separator in row for row in below):
                return separator
    return None


def _likeliest_separator(sample: list[str]) -> str:
    bare = [_TAIL.sub("", _QUOTED.sub("x", line)).rstrip(",; \t") for line in sample]
    bare = [re.sub(r"\t*+([,;])\t*+", r"\1", line) for line in bare if line]
    spaced = [line for line in bare if re.search(r"[\s,;|]", line)]
    if not spaced:
        return next((s for s in _SEPARATORS if any(s in line for line in sample)), _SPACES)

    def fitness(separator: str) -> tuple[int, int]:
        counts = Counter(line.count(separator) for line in spaced if separator in line)
        return counts.total(), max(counts.values(), default=0)

    best = max(_SEPARATORS, key=fitness)
    holders = [line for line in spaced if best in line]
    is_mixed = holders and any(best not in line and ": " not in line for line in spaced[1:])
    if is_mixed and _is_even(spaced, r"[\s,;]+"):
        return _ANY
    first_cells = [line.split(best)[0].split() for line in holders]
    splits_numbers = all(len(cell) > 1 and all(map(is_number, cell)) for cell in first_cells)
    has_decimals = all(re.fullmatch(r"(?:[^\s,]++\s++){2,}-?\d++,\d++", line) for line in holders)
    splits_numbers |= has_decimals and _is_even(spaced, r"\s+")
    if not splits_numbers and (2 * len(holders) >= len(spaced) or best in spaced[-1]):
        return best
    if all(line[-1] in ",;" for line in sample[:-1] or sample):
        return _ANY
    body = [line.split() for line in spaced[1:]]
    is_indexed = body and all(len(words) == len(spaced[0].split()) + 1 for words in body)
    if is_indexed and counts_rows([words[0] for words in body]):
        return _SPACES  # R prints one space after the number of a row
    return _WIDE_GAPS if _is_even(spaced, r"\s{2,}") and not _is_even(spaced, r"\s+") else _SPACES


def _is_even(sample: list[str], gap: str) -> bool:
    widths = {len(re.split(gap, line)) for line in sample}
    return len(widths) == 1 and widths != {1}


def _refuse_prose(sample: list[str], separator: str) -> None:
    def is_prose(line: str) -> bool:
        first = line if separator == _SPACES else line.split(separator)[0]
        small_words = len(_PROSE.findall(first))
        is_sentence = (
            line[-1] in ".!?" and len(line.split()) > 3 and not is_number(line.split()[-1])
        )
        return (small_words > 1 and separator == _SPACES) or (is_sentence and " " in first)

    sentences = [line for line in sample if '"' not in line and is_prose(line)]
    all_end = all(line[-1] in ".!?" and line[-2:-1].isalpha() for line in sample)
    if 2 * len(sentences) > len(sample) or (sentences and all_end):
        raise GraphError(
            f"This reads as prose, not as a graph: {quoted(sentences[0])}; "
            "write one edge a line, such as 'A B'."
        )


def _doubts(text: str, sample: list[str], dialect: _Dialect) -> tuple[str, ...]:
    if len(_GRAPH_TITLE.findall(text, 0, 2**16)) > 1:
        return ("The comments speak of several graphs; all their rows were read as one graph.",)
    if dialect.hashtags and re.search(r"#(?!N/A\b)\w", text):
        return ("Words that start with # were read as names, not as comments.",)
    if sample and (tag := re.compile(r"\n(?!#N/A)[#%]\w").search(text, text.find(sample[0]))):
        line = text.count("\n", 0, tag.end()) + 1
        return (f"Rows that start with {tag[0][1]} were skipped as comments (line {line}).",)
    if sample[1:] and sample[0] in ("0,1", "0,1,2") and is_number(sample[1].split(",")[0]):
        rest = text.find(sample[0]) + len(sample[0])
        if not _VERTEX_0.search(text, rest, 2**18):
            return (f"The first row ({sample[0]}) was read as data; pandas writes such a header.",)
    if len(sample) > 1 and all(re.fullmatch(r"\w-\w[\s,;]+\w-\w", line) for line in sample):
        return ("Each line was read as one edge between two names that hold a hyphen.",)
    return ()


def _rows(text: str, dialect: _Dialect) -> Iterator[Row]:
    def by_block() -> Iterator[Iterator[Row]]:
        first = 1
        for block in blocks(text, dialect.quote):
            contents = block.split("\n")
            tidy = _tidy_cells(block, contents, dialect)
            yield enumerate(tidy, first) if tidy else _untidy_rows(contents, first, dialect)
            first += len(contents)

    return chain.from_iterable(by_block())


def _tidy_cells(block: str, contents: list[str], dialect: _Dialect) -> Iterator[list[str]] | None:
    """Split a block quickly, or return None if it has comments, padding or open quotes."""
    separator, quote = dialect.separator, dialect.quote
    if _ODD_START.search(f"\n{block}\n"):
        return None
    if separator == _SPACES:
        return None if any(sign in block for sign in (quote, *"{#/")) else map(str.split, contents)
    if separator not in _SEPARATORS or len(block) > csv.field_size_limit() or quote * 2 in block:
        return None
    # With every edge of a cell as a comma, padding is a space beside a comma.
    edges = block.replace(separator, ",").replace(quote, ",").replace("\n", ",") + ","
    if (
        f"{separator}\n" in f"{block}\n"
        or ", " in edges
        or " ," in edges
        or not edges.isprintable()
    ):
        return None
    if any(count % 2 for count in set(map(methodcaller("count", quote), contents))):
        return None
    return csv.reader(contents, delimiter=separator, quotechar=quote)


def _untidy_rows(contents: list[str], first: int, dialect: _Dialect) -> Iterator[Row]:
    is_spaced = dialect.separator in (_SPACES, _WIDE_GAPS, _ANY)
    numbered = enumerate(contents, first)
    for line, content in numbered:
        if not content[:1].isalnum():
            stripped = content.strip()
            if not stripped or _is_comment(stripped, dialect.hashtags):
                continue
        if is_spaced:
            cells = _words(content, dialect)
        else:
            parts = content.split(dialect.separator)
            if dialect.quote in content:
                parts = _quoted_cells(content, line, numbered, dialect)
            cells = trimmed(list(map(str.strip, parts)))
        if cells:
            yield line, cells


def _words(content: str, dialect: _Dialect) -> list[str]:
    attributes = []
    tail = _TAIL.search(content)
    if tail and content.count(dialect.quote, 0, tail.start()) % 2 == 0:
        content = content[: tail.start()]
        attributes = ["{…}"] if tail[0][1] == "{" and tail[0].strip() != "{}" else []
    if dialect.separator == _WIDE_GAPS:
        words = re.split(r"\s{2,}", content.strip())
    elif dialect.quote in content:
        words = [(a or b).strip() for a, b in _WORD[dialect.quote].findall(content)]
    elif dialect.separator == _ANY:
        words = content.replace(",", " ").replace(";", " ").split()
    else:
        words = content.split()
    return trimmed(words + attributes)


def _quoted_cells(
    content: str, line: int, following: Iterator[tuple[int, str]], dialect: _Dialect
) -> list[str]:
    def record() -> Iterator[str]:
        yield content + "\n"
        for _, more in following:  # asked for only while a quote is open
            yield more + "\n"
        raise csv.Error

    reader = csv.reader(
        record(), delimiter=dialect.separator, quotechar=dialect.quote, skipinitialspace=True
    )
    try:
        return next(reader)
    except csv.Error:
        raise broken("A quote is opened and never closed", line) from None
