"""Reads a set of vertices: a PACE solution, one of our exports, or a list of names."""

import csv
import io
import re
from collections.abc import Hashable
from dataclasses import dataclass
from pathlib import Path
from typing import IO

import networkx as nx

from domset.errors import GraphError
from domset.graphs.writers.answer import pace_numbers, printable
from domset.graphs.writers.sets import JSON_VERSION, guarded
from domset.limits import MAX_UPLOAD_BYTES
from domset.readers.archives import read_at_most
from domset.readers.decoding import decode
from domset.readers.messages import broken, quoted
from domset.readers.text import lines, whole
from domset.readers.typed.literals import parse_literal
from domset.readers.typed.words import split_names

_Entries = list[tuple[int, str]]  # each name with its place in the file
_Names = dict[str, Hashable]


@dataclass(frozen=True)
class Solution:
    vertices: frozenset[Hashable]
    notes: tuple[str, ...]


def read_solution(source: Path | IO[bytes], graph: nx.Graph) -> Solution:
    """The vertices of `graph` that a file names."""
    notes: list[str] = []
    try:
        with source.open("rb") if isinstance(source, Path) else source as file:
            data = read_at_most(file, MAX_UPLOAD_BYTES)
        decoded = decode(data)
        notes += decoded.notes
        vertices = _vertices(decoded.text, graph, notes)
    except OSError as error:
        raise GraphError(f"Cannot read the solution {str(source)!r}: {error.strerror}.") from None
    except (GraphError, csv.Error) as error:
        raise GraphError(f"In the solution: {error}") from None
    if len(set(vertices)) < len(vertices):
        notes.append("The solution names a vertex more than once.")
    return Solution(frozenset(vertices), tuple(notes))


def _vertices(text: str, graph: nx.Graph, notes: list[str]) -> list[Hashable]:
    names: _Names = {printable(node): node for node in graph} | {str(node): node for node in graph}
    first = text.lstrip().partition("\n")[0].strip()
    # Our header is bare and our names are quoted, so a vertex named "vertex" stays apart.
    if re.fullmatch(r"(?i)vertex([,;]label)?", first) and (first not in names or '"' in text):
        rows = csv.reader(io.StringIO(text.strip()), delimiter=";" if ";" in first else ",")
        entries = [(rows.line_num, cells[0]) for cells in rows if cells][1:]
        return _looked_up(entries, names | {str(guarded(node)): node for node in graph})
    if first[0] in "[{(" and first not in names:
        return _looked_up(list(enumerate(_listed(text), 1)), names, "item")
    entries = [(line, content.strip()) for line, content in lines(text) if content.strip()]
    numerals = [entry for entry in entries if not re.match(r"c(\s|$)|#", entry[1])]
    # `domset solve` starts its list of names with a comment, which rules out PACE.
    if not first.startswith("# Size") and (chosen := _pace(numerals, graph, notes)) is not None:
        return chosen
    entries = [(n, name) for n, name in entries if name in names or name[0] != "#"]
    if len(entries) > 1 and entries[0][1] == str(len(entries) - 1) and entries[0][1] not in names:
        entries = entries[1:]
    return _looked_up([(n, name) for n, row in entries for name in _split(row, names)], names)


def _pace(entries: _Entries, graph: nx.Graph, notes: list[str]) -> list[Hashable] | None:
    """The set, if the lines are a size and then that many numbers of vertices."""
    numbers = [whole(word) for _, word in entries]
    if not numbers or None in numbers:
        return None
    nodes = {str(number): node for node, number in pace_numbers(graph).items()}
    names = {str(node): node for node in graph}
    (line, size), *rest = entries
    if numbers[0] != len(rest):
        is_near = abs(int(size) - len(rest)) <= 2
        is_out_of_order = any(int(word) <= int(size) for _, word in rest)
        if rest and (size not in names or (is_near and is_out_of_order)):
            cause = f"The size is given as {size}, but {len(rest)} vertices follow"
            raise broken(f"{cause}; a plain list of numbers can go on one line", line)
        if rest:
            notes.append(
                f"The first number, {size}, is not the count of those after it, so the solution "
                "was read as a list of names, not as a PACE solution."
            )
        return None
    if nodes != names and rest:
        if any(word not in nodes for _, word in rest):
            return _looked_up(rest, names)
        notes.append("The solution was read as PACE: vertex 1 is the first in the graph's file.")
    return _looked_up(rest, nodes)


def _listed(text: str) -> list[str]:
    value = parse_literal(text)
    if isinstance(value, dict) and value:
        if value.get("version", JSON_VERSION) != JSON_VERSION:
            raise GraphError(f"Version {quoted(value['version'])} of the format is not known.")
        value = value.get("vertices")
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], list):
        value = value[0]
    if value != {} and not (
        isinstance(value, list) and all(isinstance(v, str | int) for v in value)
    ):
        raise GraphError("Expected a list of names, alone or under the key 'vertices'.")
    return list(map(str, value))


def _split(row: str, names: _Names) -> list[str]:
    return [row] if row in names else split_names(row)


def _looked_up(entries: _Entries, names: _Names, unit: str = "line") -> list[Hashable]:
    for place, name in entries:
        if name not in names:
            raise broken(f"{quoted(name)} is not a vertex of the graph", place, unit)
    return [names[name] for _, name in entries]
