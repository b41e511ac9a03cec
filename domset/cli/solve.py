"""`domset solve`: find a smallest dominating set of one graph, or of each of many."""

import argparse
import json
import re
import sys
import threading
from typing import Any

import networkx as nx

from domset.algorithms.options import READ_BY, ignored_options
from domset.cli import BAD_INPUT
from domset.cli.inputs import (
    add_file_arguments,
    add_solver_arguments,
    doubt_sentences,
    load_graph,
    load_graphs,
    show,
    solver_options,
    tell,
    tell_notes,
)
from domset.cli.progress import progress_line
from domset.cli.questions import (
    add_question_arguments,
    chosen_kind,
    chosen_question,
    clients_of,
    sites_sentence,
)
from domset.cli.stopping import on_stop_signal
from domset.control import Control
from domset.domination import solver
from domset.domination.optima import smallest_sets
from domset.domination.question import Question
from domset.domination.solver import ALGORITHM_NAMES, Result
from domset.graphs.writers import Answer, sets
from domset.graphs.writers.answer import pace_numbers
from domset.readers.messages import counted

UNFINISHED = 3


def add_to(commands: argparse._SubParsersAction) -> None:
    """Add the `solve` command to the parser."""
    parser = commands.add_parser(
        "solve",
        help="find a smallest dominating set",
        description="Find a smallest dominating set. Ctrl-C or SIGTERM stops the search and "
        "prints the best set so far.",
    )
    add_file_arguments(parser, several=True)
    parser.add_argument(
        "--algorithm", choices=ALGORITHM_NAMES, default="auto", help="default: auto"
    )
    parser.add_argument(
        "--all", action="store_true", help="print every smallest set, one a line, as it is found"
    )
    parser.add_argument(
        "--each",
        action="store_true",
        help="solve every graph of every FILE, or of standard input, and print a line for each",
    )
    add_question_arguments(parser)
    add_solver_arguments(parser)
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print the result as JSON")
    output.add_argument("--pace", action="store_true", help="print a PACE solution")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Solve and print as the flags ask; return the exit status."""
    _check_flags(args)
    for name in ignored_options(args.algorithm, solver_options(args)):
        flag = f"--{name.replace('_', '-')}"
        tell(f"Warning: {flag} is ignored, since only --algorithm {READ_BY[name]} reads it.")
    if args.each:
        return _solve_each(args)
    (args.file,) = args.files
    graph = load_graph(args)
    question, control = _question(args, graph), Control(args.time_limit)
    try:
        with on_stop_signal(lambda _: control.cancel.set()):
            if args.all:
                _print_all(graph, question, control, args.json)
            else:
                _print_result(args, graph, question, _answer(args, graph, question, control))
            sys.stdout.flush()
    except TimeoutError as error:
        tell(f"domset: {error}")
        return UNFINISHED
    return 0


def _check_flags(args: argparse.Namespace) -> None:
    """Refuse flags that do not go together, before any file is read."""
    if args.each and (args.all or args.pace):
        other = "--all" if args.all else "--pace"
        raise ValueError(f"--each prints one line for each graph, so it does not go with {other}.")
    if not args.each and len(args.files) != 1:
        raise ValueError("Give one FILE, or - for standard input; --each takes several.")
    if args.all and (args.pace or args.algorithm != "auto"):
        other = "--pace, which holds one set" if args.pace else f"--algorithm {args.algorithm}"
        raise ValueError(f"--all does not go with {other}.")
    solver.check_algorithm(args.algorithm, Question(chosen_kind(args), targets=args.targets))


def _question(args: argparse.Namespace, graph: nx.Graph) -> Question:
    """Return the question for this graph, with refusals in the words of sites and clients."""
    question, clients = chosen_question(args, graph), clients_of(graph)
    if clients and args.algorithm != "auto":
        raise ValueError("Only --algorithm auto can choose sites that serve clients.")
    unserved = (clients & (question.targets or frozenset())) - question.include
    if lone := [node for node in graph if node in unserved and not graph.degree[node]]:
        rest = f" or of {len(lone) - 1:,} more" * (len(lone) > 1)
        raise ValueError(f"No site is within reach of the client {lone[0]!r}{rest}.")
    return question


def _answer(
    args: argparse.Namespace, graph: nx.Graph, question: Question, control: Control
) -> Result:
    with progress_line(control):
        return solver.answer(graph, question, control, args.algorithm, solver_options(args))


def _solve_each(args: argparse.Namespace) -> int:
    """Print a line for every graph of every file. One that fails is reported and skipped."""
    statuses, cancel = {0}, threading.Event()

    def report(place: str, error: Exception) -> None:
        statuses.add(UNFINISHED if isinstance(error, TimeoutError) else BAD_INPUT)
        tell(f"domset: {place}: {error}")

    for file, place, graph in load_graphs(args, report):
        tell_notes(graph, f"{place}: ")
        control = Control(args.time_limit, cancel)
        with on_stop_signal(lambda _: cancel.set()):
            try:
                question = _question(args, graph)
                result = _answer(args, graph, question, control)
            except (ValueError, TimeoutError) as error:
                report(place, error)
            else:
                fields = _fields(graph, question, result)
                if args.json:
                    print(json.dumps({"file": file, "line": graph.graph["line"]} | fields))
                else:
                    members = _one_line(fields["vertices"], _has_bare_names(graph))
                    show(f"{place}: {_summary(graph, question, result)} | {members}")
                sys.stdout.flush()
        if cancel.is_set():
            tell(f"domset: Stopped at {place}; any later graphs were not read.")
            return UNFINISHED
    return max(statuses)


def _print_result(
    args: argparse.Namespace, graph: nx.Graph, question: Question, result: Result
) -> None:
    answer = Answer(graph, result.vertices, result.lower_bound)
    if args.json:
        print(json.dumps(_fields(graph, question, result)))
    elif args.pace:
        if any(str(node) != str(number) for node, number in pace_numbers(graph).items()):
            tell("Note: PACE numbers vertices from 1, so they are numbered in the file's order.")
        if not result.optimal or _caveats(graph, question):
            tell(f"Note: {_summary(graph, question, result)}")
        sys.stdout.write(sets.write_pace(answer).decode())
    else:
        show(f"# {_summary(graph, question, result)}")
        for node in answer.members:
            show(node)


def _print_all(graph: nx.Graph, question: Question, control: Control, as_json: bool) -> None:
    """Print every smallest set as it is found, one a line, in a form that `verify` reads."""
    places = {node: place for place, node in enumerate(graph)}
    is_bare, count = not as_json and _has_bare_names(graph), 0
    for vertices in smallest_sets(graph, question, control):
        show(_one_line(sorted(vertices, key=places.__getitem__), is_bare, as_json))
        sys.stdout.flush()
        count += 1
    which = "smallest" if question.kind.weight is None else "cheapest"
    ending = f"That is all: {counted(count, f'{which} set', f'{which} sets')}."
    tell(" ".join([ending, *_caveats(graph, question)]))


def _has_bare_names(graph: nx.Graph) -> bool:
    """Return whether every name can stand between spaces without quotes."""
    return all(re.fullmatch(r"\w[\w.-]*", str(node)) for node in graph)


def _one_line(members: list, is_bare: bool, in_ascii: bool = False) -> str:
    """Write a set as names between spaces, or else as a JSON list."""
    return " ".join(map(str, members)) if is_bare else json.dumps(members, ensure_ascii=in_ascii)


def _fields(graph: nx.Graph, question: Question, result: Result) -> dict[str, Any]:
    """Return what `--json` prints. `question` and `doubts` are there only if they say something."""
    caveats = {"question": sites_sentence(graph, question), "doubts": graph.graph.get("doubts")}
    return {
        "n": len(graph),
        "m": graph.size(),
        "size": result.size,
        "cost": result.cost,
        "vertices": [node for node in graph if node in result.vertices],
        "lower_bound": result.lower_bound,
        "optimal": result.optimal,
        "stop_reason": result.stop_reason,
        "seconds": round(result.seconds, 4),
        "notes": graph.graph["notes"],
    } | {name: said for name, said in caveats.items() if said}


def _caveats(graph: nx.Graph, question: Question) -> list[str]:
    """Return the sentences without which a result could be taken for that of another question."""
    return list(filter(None, [sites_sentence(graph, question), *doubt_sentences(graph)]))


def _summary(graph: nx.Graph, question: Question, result: Result) -> str:
    """Say in one line how large the set is, whether that is proved, and what to bear in mind."""
    has_costs = question.kind.weight is not None
    facts = f"n = {len(graph)}, m = {graph.size()}, {result.seconds:.2f} s"
    verdict = f"proved optimal ({facts})"
    if not result.optimal:
        least, reason = (
            "cheapest" if has_costs else "smallest",
            result.stop_reason.replace("_", " "),
        )
        verdict = f"not proved {least}; lower bound {result.lower_bound} ({reason}; {facts})"
    summary = f"Size {result.size}" + f", cost {result.cost}" * has_costs + f", {verdict}"
    caveats = _caveats(graph, question)
    return " ".join([f"{summary}.", *caveats]) if caveats else summary
