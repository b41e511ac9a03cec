"""`domset verify`: check that a set dominates a graph."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from domset.cli.inputs import add_file_arguments, load_graph, show, tell
from domset.cli.questions import add_kind_arguments, chosen_kind
from domset.domination.checking import check_set
from domset.domination.question import Kind
from domset.readers.messages import counted
from domset.readers.solutions import read_solution

DOES_NOT_DOMINATE = 1
_MOST_NAMED = 100


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("verify", help="check a set, and name the vertices that it misses")
    add_file_arguments(parser)
    parser.add_argument(
        "solution",
        metavar="SOLUTION",
        help="a PACE solution, a CSV or JSON export, or a list of names; - for standard input",
    )
    add_kind_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.file == args.solution == "-":
        raise ValueError("Only one of FILE and SOLUTION can come from standard input.")
    kind = chosen_kind(args)
    graph = load_graph(args)
    solution = read_solution(
        sys.stdin.buffer if args.solution == "-" else Path(args.solution), graph
    )
    for note in solution.notes:
        tell(f"Note: {note}")
    check = check_set(graph, solution.vertices, kind)
    subject = f"The set of {counted(len(solution.vertices), 'vertex', 'vertices')}"
    if kind.weight is not None:
        subject += f", of cost {check.cost},"
    if check.passed:
        is_named = kind.noun != Kind().noun
        article = "an" if kind.noun[0] == "i" else "a"
        show(f"{subject} {f'is {article} {kind.noun}' if is_named else 'dominates the graph'}.")
        return 0
    if missed := check.missed:
        show(f"{subject} does not dominate the graph. It misses {len(missed):,}: {_listed(missed)}")
    if check.neighbours:
        pairs = _listed([f"{u} – {v}" for u, v in check.neighbours])
        show(f"{subject} is not independent. These members are neighbours: {pairs}")
    if apart := check.apart:
        show(f"{subject} is not connected. It has {len(apart):,} parts, those of: {_listed(apart)}")
    return DOES_NOT_DOMINATE


def _listed(items: Sequence[object]) -> str:
    rest = f" and {len(items) - _MOST_NAMED:,} more" if len(items) > _MOST_NAMED else ""
    return ", ".join(map(str, items[:_MOST_NAMED])) + rest
