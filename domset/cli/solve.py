"""`domset solve`: find a smallest dominating set."""

import argparse
import contextlib
import json
import signal
import sys
import threading
from collections.abc import Iterator

import networkx as nx

from domset.algorithms.problem import Problem
from domset.cli.inputs import (
    add_file_arguments,
    add_solver_arguments,
    load_graph,
    show,
    solver_options,
    tell,
)
from domset.control import Control
from domset.domination import solver
from domset.domination.solver import ALGORITHMS, Result
from domset.graphs.writers import Answer, sets
from domset.graphs.writers.answer import pace_numbers

_TICK_SECONDS = 0.2
_CLEAR_LINE = "\r" + " " * 72 + "\r"


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "solve",
        help="find a smallest dominating set",
        description="Find a smallest dominating set. Ctrl-C stops and prints the best so far.",
    )
    add_file_arguments(parser)
    parser.add_argument(
        "--algorithm", choices=list(ALGORITHMS), default="auto", help="default: auto"
    )
    add_solver_arguments(parser)
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the result as JSON")
    output.add_argument("--pace", action="store_true", help="print a PACE solution")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options = solver_options(args)
    graph = load_graph(args)
    control = Control(args.time_limit)
    with _cancel_on_signal(control), _progress_line(control):
        result = solver.run(Problem.of(graph), args.algorithm, options, control)
    answer = Answer(graph, result.vertices, result.lower_bound)
    if args.json:
        print(json.dumps(_fields(answer, result)))
    elif args.pace:
        _print_pace(answer, result)
    else:
        show(f"# {_summary(graph, result)}")
        for node in answer.members:
            show(node)
    return 0


def _fields(answer: Answer, result: Result) -> dict[str, object]:
    return {
        "n": len(answer.graph),
        "m": answer.graph.size(),
        "size": result.size,
        "vertices": answer.members,
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "stop_reason": result.stop_reason,
        "seconds": round(result.seconds, 4),
        "notes": answer.graph.graph["notes"],
    }


def _print_pace(answer: Answer, result: Result) -> None:
    if any(str(node) != str(number) for node, number in pace_numbers(answer.graph).items()):
        tell("Note: PACE numbers vertices from 1, so they are numbered in the file's order.")
    if not result.optimal:
        tell(f"Note: {_summary(answer.graph, result)}")
    sys.stdout.write(sets.write_pace(answer).decode())


def _summary(graph: nx.Graph, result: Result) -> str:
    facts = f"n = {len(graph)}, m = {graph.size()}, {result.seconds:.2f} s"
    if result.optimal:
        return f"Size {result.size}, proved optimal ({facts})"
    reason = result.stop_reason.replace("_", " ")
    doubt = f"not proved smallest; lower bound {result.lower_bound}"
    return f"Size {result.size}, {doubt} ({reason}; {facts})"


@contextlib.contextmanager
def _cancel_on_signal(control: Control) -> Iterator[None]:
    """The first Ctrl-C asks the search to stop; a second one interrupts as usual."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return

    def cancel(*_: object) -> None:
        control.cancel.set()
        signal.signal(signal.SIGINT, previous)

    previous = signal.getsignal(signal.SIGINT)
    signal.signal(signal.SIGINT, cancel)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)


@contextlib.contextmanager
def _progress_line(control: Control) -> Iterator[None]:
    """On a terminal, a thread keeps the time ticking however long the search is silent."""
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()

    def tick() -> None:
        while not done.wait(_TICK_SECONDS):
            best = control.best
            found = (
                "starting" if best is None else f"size {len(best)}, at least {control.lower_bound}"
            )
            hint = "stopping" if control.cancel.is_set() else "Ctrl-C stops"
            line = f"{control.seconds:5.1f} s  {found}  ({hint})"
            print(_CLEAR_LINE + line, end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield
    finally:
        done.set()
        ticker.join()
        print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
