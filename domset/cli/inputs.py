"""The arguments that several commands share: the file, and the solver's settings."""

import argparse
import math
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import networkx as nx

from domset.algorithms.options import EXTENSIONS, FIRST_RULES, NEXT_RULES, Options
from domset.errors import GraphError
from domset.graphs.places import TARGETS_IN_PYTHON
from domset.graphs.writers.answer import printable
from domset.readers import FORMATS, read_graph, read_graphs
from domset.readers.text import number


def add_file_arguments(parser: argparse.ArgumentParser, several: bool = False) -> None:
    """Add FILE and the flags for reading it; with `several`, any number of them as `files`."""
    about = "the graph, or - for standard input"
    if several:
        parser.add_argument("files", metavar="FILE", nargs="*", help=about)
    else:
        parser.add_argument("file", metavar="FILE", help=about)
    group = parser.add_argument_group("overruling what is guessed about the file")
    group.add_argument("--format", help=f"one of {', '.join(FORMATS)}")
    group.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="whether a table has a header"
    )
    group.add_argument(
        "--columns",
        type=_columns,
        metavar="A,B",
        help="the two columns that hold the ends, by header name or by number from 1",
    )
    group.add_argument("--encoding", metavar="NAME", help="of the text, such as cp1251 or gbk")
    parser.add_argument("--nodes", metavar="FILE", help="a separate table of the vertices")
    parser.add_argument(
        "--radius",
        type=_radius,
        metavar="R",
        help="for points or distances: join places at most R apart (in km, for degrees)",
    )
    parser.add_argument(
        "--routes",
        action="store_true",
        help="with --radius and a table of legs: measure by the shortest route over the legs",
    )


def load_graph(args: argparse.Namespace) -> nx.Graph:
    """Read the file, and tell what was assumed or dropped."""
    graph = read_graph(_source(args.file), **_reading_options(args))
    tell_notes(graph)
    return graph


def load_graphs(
    args: argparse.Namespace, report: Callable[[str, Exception], None]
) -> Iterator[tuple[str, str, nx.Graph]]:
    """Yield every graph of every file, after its file and its place in words.

    A graph or a file that cannot be read goes to `report`, with the file's name.
    """
    for file in args.files or ["-"]:
        name = "standard input" if file == "-" else file
        on_error = partial(report, name)
        try:
            for graph in read_graphs(_source(file), on_error=on_error, **_reading_options(args)):
                yield file, f"{name}, line {graph.graph['line']}", graph
        except GraphError as error:
            on_error(error)


def _source(file: str) -> Any:
    return getattr(sys.stdin, "buffer", sys.stdin) if file == "-" else file


def _reading_options(args: argparse.Namespace) -> dict[str, Any]:
    names = "format", "header", "columns", "encoding", "nodes", "radius", "routes"
    return {name: getattr(args, name) for name in names} | {
        "directed": getattr(args, "directed", False)
    }


def tell_notes(graph: nx.Graph, place: str = "") -> None:
    """Print on standard error what the reader assumed or dropped, less its advice for Python."""
    for note in graph.graph["notes"]:
        if note != TARGETS_IN_PYTHON:
            tell(f"Note: {place}{note}")


def doubt_sentences(graph: nx.Graph) -> list[str]:
    """Return the reader's doubts about the graph, worded to stand beside a result."""
    return [f"Doubt: {doubt}" for doubt in graph.graph.get("doubts", ())]


def add_solver_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        type=_seconds,
        default=60.0,
        metavar="S",
        help="seconds until the best set so far is given, or 'none' (default: 60)",
    )
    parser.add_argument("--seed", type=int, default=Options.seed, metavar="N", help="default: 0")
    group = parser.add_argument_group("settings of DBS")
    settings: dict[str, tuple[str, dict]] = {
        "alpha": ("how large a base is, between 0 and 1", {"type": float, "metavar": "X"}),
        "first_rule": ("makes the first base of a round", {"type": int, "choices": FIRST_RULES}),
        "next_rule": ("makes each later base", {"type": int, "choices": NEXT_RULES}),
        "extension": ("how a base is extended", {"choices": EXTENSIONS}),
        "max_bases": ("how many bases to try", {"type": int, "metavar": "N"}),
    }
    for name, (about, kind) in settings.items():
        flag, default = f"--{name.replace('_', '-')}", getattr(Options, name)
        group.add_argument(flag, default=default, help=f"{about} (default: {default})", **kind)


def solver_options(args: argparse.Namespace) -> Options:
    return Options(
        alpha=args.alpha,
        first_rule=args.first_rule,
        next_rule=args.next_rule,
        extension=args.extension,
        max_bases=args.max_bases,
        seed=args.seed,
    )


def show(line: object) -> None:
    """Print a result, without letting a label steer the terminal or break its encoding."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    print(printable(line).encode(encoding, "backslashreplace").decode(encoding))


def tell(line: object) -> None:
    print(printable(line), file=sys.stderr)


def _columns(text: str) -> tuple[int | str, ...]:
    cells = [cell.strip() for cell in text.split(",")]
    if len(cells) != 2 or not all(cells) or any(c.isdecimal() and not int(c) for c in cells):
        raise argparse.ArgumentTypeError("give two names or numbers from 1, as in 2,3 or from,to")
    return tuple(int(cell) - 1 if cell.isdecimal() else cell for cell in cells)


def _radius(text: str) -> float:
    radius = number(text)
    if radius is None or radius < 0:
        raise argparse.ArgumentTypeError(f"give a number, 0 or more, not {text!r}")
    return radius


def _seconds(text: str) -> float | None:
    try:
        seconds = math.inf if text.lower() == "none" else float(text)
    except ValueError:
        seconds = math.nan
    if not seconds >= 0:
        raise argparse.ArgumentTypeError(f"give seconds (0 or more) or 'none', not {text!r}")
    return None if seconds == math.inf else seconds
