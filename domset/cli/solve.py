"""`domset solve`: find a smallest dominating set."""

import argparse
import contextlib
import json
import re
import signal
import sys
import threading
from collections.abc import Iterator
from decimal import Decimal

import networkx as nx

from domset.cli.inputs import (
    add_file_arguments,
    add_solver_arguments,
    load_graph,
    show,
    solver_options,
    tell,
)
from domset.cli.questions import add_kind_arguments, chosen_kind
from domset.control import Control
from domset.domination import solver
from domset.domination.optima import smallest_sets
from domset.domination.question import Kind, Question
from domset.domination.solver import ALGORITHMS, Result
from domset.graphs.writers import Answer, sets
from domset.graphs.writers.answer import pace_numbers
from domset.readers.messages import counted

UNFINISHED = 3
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
    parser.add_argument(
        "--all", action="store_true", help="print every smallest set, one a line, as it is found"
    )
    add_kind_arguments(parser)
    add_solver_arguments(parser)
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the result as JSON")
    output.add_argument("--pace", action="store_true", help="print a PACE solution")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options = solver_options(args)
    kind = chosen_kind(args)
    if args.all and (args.pace or args.algorithm != "auto"):
        other = "--pace, which holds one set" if args.pace else f"--algorithm {args.algorithm}"
        raise ValueError(f"--all does not go with {other}.")
    graph = load_graph(args)
    control = Control(args.time_limit)
    try:
        with _cancel_on_signal(control):
            if args.all:
                _print_all(graph, kind, control, args.json)
                return 0
            with _progress_line(control):
                result = solver.answer(graph, Question(kind), control, args.algorithm, options)
    except TimeoutError as error:
        tell(f"domset: {error}")
        return UNFINISHED
    answer = Answer(graph, result.vertices, result.lower_bound)
    if args.json:
        print(json.dumps(_fields(answer, result)))
    elif args.pace:
        _print_pace(answer, result, kind)
    else:
        show(f"# {_summary(graph, result, kind)}")
        for node in answer.members:
            show(node)
    return 0


def _print_all(graph: nx.Graph, kind: Kind, control: Control, as_json: bool) -> None:
    """Each line is a set that `verify` reads: names between spaces, or else a JSON list."""
    places = {node: place for place, node in enumerate(graph)}
    is_bare = not as_json and all(re.fullmatch(r"\w[\w.-]*", str(node)) for node in graph)
    count = 0
    for vertices in smallest_sets(graph, Question(kind), control):
        members = sorted(vertices, key=places.__getitem__)
        show(" ".join(map(str, members)) if is_bare else json.dumps(members, ensure_ascii=as_json))
        sys.stdout.flush()
        count += 1
    which = "smallest" if kind.weight is None else "cheapest"
    tell(f"That is all: {counted(count, f'{which} set', f'{which} sets')}.")


def _fields(answer: Answer, result: Result) -> dict[str, object]:
    return {
        "n": len(answer.graph),
        "m": answer.graph.size(),
        "size": result.size,
        "cost": result.cost,
        "vertices": answer.members,
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "stop_reason": result.stop_reason,
        "seconds": round(result.seconds, 4),
        "notes": answer.graph.graph["notes"],
    }


def _print_pace(answer: Answer, result: Result, kind: Kind) -> None:
    if any(str(node) != str(number) for node, number in pace_numbers(answer.graph).items()):
        tell("Note: PACE numbers vertices from 1, so they are numbered in the file's order.")
    if not result.optimal:
        tell(f"Note: {_summary(answer.graph, result, kind)}")
    sys.stdout.write(sets.write_pace(answer).decode())


def _summary(graph: nx.Graph, result: Result, kind: Kind) -> str:
    facts = f"n = {len(graph)}, m = {graph.size()}, {result.seconds:.2f} s"
    size = f"Size {result.size}" + f", cost {result.cost}" * (kind.weight is not None)
    if result.optimal:
        return f"{size}, proved optimal ({facts})"
    reason = result.stop_reason.replace("_", " ")
    least = "smallest" if kind.weight is None else "cheapest"
    doubt = f"not proved {least}; lower bound {result.lower_bound}"
    return f"{size}, {doubt} ({reason}; {facts})"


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
            if best is None:
                found = "starting"
            elif control.cost is None:
                found = f"size {len(best)}, at least {control.lower_bound}"
            else:
                found = (
                    f"cost {Decimal(control.cost):.8g}, at least {Decimal(control.lower_bound):.8g}"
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
