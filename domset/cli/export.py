"""`domset export`: write the player and a run as one offline page."""

import argparse
import sys
from dataclasses import asdict
from pathlib import Path

from domset.cli.inputs import add_file_arguments, add_solver_arguments, load_graph, solver_options
from domset.trace.phrases import counted, verdict
from domset.trace.recorder import NARRATORS, record


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("export", help="write the player and a run as one offline page")
    add_file_arguments(parser)
    parser.add_argument("--algorithm", choices=list(NARRATORS), default="bds")
    add_solver_arguments(parser)
    parser.add_argument("--title", default="", help="the page's heading")
    parser.add_argument("--notes", default="", help="text to show under the player")
    parser.add_argument("-o", "--output", type=Path, help="default: standard output")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options = asdict(solver_options(args))
    graph = load_graph(args)
    graph.name = graph.name or Path(args.file).name.strip("-")
    trace = record(graph, args.algorithm, time_limit=args.time_limit, **options)
    page = trace.to_html(args.title, args.notes).encode(errors="replace")
    if args.output:
        args.output.write_bytes(page)
    else:
        sys.stdout.buffer.write(page)
    print(f"{counted(len(trace.steps), 'step')}. {verdict(trace.result)}.", file=sys.stderr)
    return 0
