"""`domset verify`: check that a set dominates a graph."""

import argparse
import sys
from pathlib import Path

from domset.cli.inputs import add_file_arguments, load_graph, show, tell
from domset.graphs.readers.messages import counted
from domset.graphs.solutions import read_solution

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
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.file == args.solution == "-":
        raise ValueError("Only one of FILE and SOLUTION can come from standard input.")
    graph = load_graph(args)
    solution = read_solution(
        sys.stdin.buffer if args.solution == "-" else Path(args.solution), graph
    )
    for note in solution.notes:
        tell(f"Note: {note}")
    dominated = solution.vertices.union(*(graph[node] for node in solution.vertices))
    missed = [node for node in graph if node not in dominated]
    subject = f"The set of {counted(len(solution.vertices), 'vertex', 'vertices')}"
    if not missed:
        show(f"{subject} dominates the graph.")
        return 0
    rest = f" and {len(missed) - _MOST_NAMED:,} more" if len(missed) > _MOST_NAMED else ""
    names = ", ".join(map(str, missed[:_MOST_NAMED]))
    show(f"{subject} does not dominate the graph. It misses {len(missed):,}: {names}{rest}")
    return DOES_NOT_DOMINATE
