"""`domset verify`: check that a set dominates a graph."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from domset.cli.inputs import add_file_arguments, doubt_sentences, load_graph, show, tell
from domset.cli.questions import (
    add_question_arguments,
    chosen_kind,
    chosen_question,
    sites_sentence,
)
from domset.domination.checking import Check, check_set
from domset.domination.question import Kind, Question
from domset.readers.messages import counted
from domset.readers.solutions import read_solution

FAILS_CHECK = 1
_MOST_NAMED = 100


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("verify", help="check a set, and name the vertices that it misses")
    add_file_arguments(parser)
    parser.add_argument(
        "solution",
        metavar="SOLUTION",
        help="a PACE solution, a CSV or JSON export, or a list of names; - for standard input",
    )
    add_question_arguments(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.file == args.solution == "-":
        raise ValueError("Only one of FILE and SOLUTION can come from standard input.")
    kind = chosen_kind(args)
    graph = load_graph(args)
    question = chosen_question(args, graph)
    solution = read_solution(
        sys.stdin.buffer if args.solution == "-" else Path(args.solution), graph
    )
    for note in solution.notes:
        tell(f"Note: {note}")
    vertices = solution.vertices
    check = check_set(graph, vertices, kind, question.targets)
    subject = f"The set of {counted(len(vertices), 'vertex', 'vertices')}"
    if kind.weight is not None:
        subject += f", of cost {check.cost},"
    faults = _faults(check, question)
    if lacking := [node for node in graph if node in question.include and node not in vertices]:
        faults.append(f"lacks vertices that it must include: {_listed(lacking)}")
    if barred := [node for node in graph if node in question.exclude and node in vertices]:
        faults.append(f"holds vertices that are excluded: {_listed(barred)}")
    for verdict in faults or [_success(question)]:
        show(f"{subject} {verdict}")
    for caveat in filter(None, [sites_sentence(graph, question), *doubt_sentences(graph)]):
        show(caveat)
    return FAILS_CHECK if faults else 0


def _success(question: Question) -> str:
    """Return the rest of the sentence about a set that passes."""
    noun, has_targets = question.kind.noun, question.targets is not None
    if noun == Kind().noun:
        return f"dominates the {'targets' if has_targets else 'graph'}."
    return f"is {'an' if noun[0] == 'i' else 'a'} {noun}{' of the targets' * has_targets}."


def _faults(check: Check, question: Question) -> list[str]:
    """Return the rest of a sentence for each way in which the set breaks the definitions."""
    faults, whole = [], "graph" if question.targets is None else "targets"
    if missed := check.missed:
        faults.append(
            f"does not dominate the {whole}. It misses {len(missed):,}: {_listed(missed)}"
        )
    if check.neighbours:
        pairs = _listed([f"{u} – {v}" for u, v in check.neighbours])
        faults.append(f"is not independent. These members are neighbours: {pairs}")
    if apart := check.apart:
        faults.append(f"is not connected. It has {len(apart):,} parts, those of: {_listed(apart)}")
    return faults


def _listed(items: Sequence[object]) -> str:
    rest = f" and {len(items) - _MOST_NAMED:,} more" if len(items) > _MOST_NAMED else ""
    return ", ".join(map(str, items[:_MOST_NAMED])) + rest
