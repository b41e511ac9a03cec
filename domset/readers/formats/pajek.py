"""Pajek: `*Vertices n`, then sections of edges, lists of neighbours or a matrix.

networkx misses *Arcslist, *Edgeslist, unlisted vertices and two-mode matrices.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from domset.errors import GraphError
from domset.readers.builder import Builder, check_declared
from domset.readers.formats.pace import numbered_vertex
from domset.readers.messages import broken, quoted
from domset.readers.text import lines, number, whole

_WORD = re.compile(r'"((?:[^"\\]++|\\"(?!\s|$)|\\)*+)"|(\S++)')
_LOOKS = ("x_fact", "y_fact", "s_size", "phi", "r", "q", "bw", "lr", "lphi", "fos", "la")
_Rows = Iterator[tuple[int, list[str]]]


def read(text: str, builder: Builder) -> None:
    network = vector = None
    of_other_data = False
    for (start, heading), group in groupby(_headed_rows(text), key=lambda row: row[0]):
        section, *arguments = heading[1:].lower().split() or [""]
        rows = (row for _, row in group if row[0] != start)
        if section == "network" and network:
            builder.notes.append("The file holds several networks; only the first was read.")
            break
        if section in ("network", "partition", "vector", "permutation", "cluster", "hierarchy"):
            of_other_data = section != "network"  # each has a *Vertices line of its own
            vector = heading[7:].strip(' "').removesuffix(".vec") if section == "vector" else None
        elif network and vector is not None and section == "vertices":
            for vertex, (_, words) in zip(range(network.order), rows, strict=False):
                builder.describe(vertex, {vector or "weight": words[0]})
        elif of_other_data or not start:
            continue
        elif section in ("vertices", "nodes") and not network:
            network = _Network(builder, arguments, start)
            network.read_vertices(rows)
        elif not network:
            raise broken(f"Expected '*Vertices' before {quoted(heading)}", start)
        elif section in ("edges", "arcs", "links", "edgeslist", "arcslist"):
            network.read_edges(rows, section)
        elif section == "matrix":
            network.read_matrix(rows, start)
        else:
            raise broken(f"Did not expect the section {quoted(heading)}", start)
    if not network:
        raise GraphError("Pajek needs a line '*Vertices', and there is none (line 1).")


def _headed_rows(text: str) -> Iterator[tuple[tuple[int, str], tuple[int, list[str]]]]:
    """Yield each row of words, with the line and text of the heading above it."""
    heading = (0, "")
    for line, content in lines(text):
        content = content.strip()
        if content and content[0] not in "%#":
            if content[0] == "*":
                heading = (line, content)
            words = [a or b for a, b in _WORD.findall(content)] if '"' in content else None
            yield heading, (line, words or content.split())


class _Network:
    def __init__(self, builder: Builder, arguments: list[str], line: int) -> None:
        order, first_mode = (whole(word) for word in [*arguments, "", ""][:2])
        if order is None or (first_mode or 0) > order:
            raise broken("Expected the number of vertices after '*Vertices'", line)
        check_declared(order, 0, line)
        self.builder = builder
        self.order = order
        self.first_mode = first_mode or 0
        self.first = 1
        self.by_label: dict[str, int] = {}

    def read_vertices(self, rows: _Rows) -> None:
        described = list(rows)
        self.first = 0 if described and described[0][1][0] == "0" else 1
        self.builder.add_numbered(self.order, self.first)
        for line, (key, *rest) in described:
            vertex = numbered_vertex(key, self.order, line, self.first)
            if rest:
                self.by_label[rest[0]] = vertex
                self.builder.add_vertex(str(vertex + self.first), rest[0].replace('\\"', '"'))
            # After the place and the shape, networkx writes names and values.
            extra = dict(zip(rest[4::2], rest[5::2], strict=False))
            self.builder.describe(vertex, {k: v for k, v in extra.items() if k not in _LOOKS})
            if len(rest) > 2:
                self.builder.place(vertex, rest[1], rest[2], y_down=True)

    def read_edges(self, rows: _Rows, section: str) -> None:
        for line, words in rows:
            start = self.builder.listed_edges
            if words[0].endswith(":"):  # the number of a relation
                words = words[1:]
            if not section.endswith("list") or not words:
                if len(words) < 2:
                    raise broken("An edge needs two vertices", line)
                self.builder.weighted |= len(words) > 2 and number(words[2]) not in (None, 1)
                words = words[:2]
            source, *targets = (self._vertex(word, line) for word in words)
            self.builder.join_all([source], targets)
            if section.startswith("arcs"):
                self.builder.mark_direction(True, start)

    def read_matrix(self, rows: _Rows, start: int) -> None:
        height, width = self.first_mode or self.order, self.order - self.first_mode
        self.builder.lists_both_ways = True
        self.builder.as_written = not self.first_mode
        cells = 0
        for line, words in rows:
            if cells + len(words) > height * width:
                raise broken(f"The matrix has more than its {height}×{width} entries", line)
            for at, word in enumerate(words, cells):
                if word == "0":
                    continue
                if (value := number(word)) is None:
                    raise broken(f"Expected a number in the matrix, not {quoted(word)}", line)
                if value:
                    self.builder.join(at // width, self.first_mode + at % width)
                    self.builder.weighted |= value != 1
            cells += len(words)
        if cells < height * width:
            raise broken(f"The matrix has {cells} of its {height}×{width} entries", start)

    def _vertex(self, word: str, line: int) -> int:
        if not word.isdigit() and word in self.by_label:
            return self.by_label[word]
        # Pajek marks a negative tie in a list with a minus sign.
        return numbered_vertex(word.removeprefix("-"), self.order, line, self.first)
