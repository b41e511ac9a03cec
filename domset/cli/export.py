"""`domset export`: write a run as an offline page with the player, as PDF slides or as a GIF."""

import argparse
import re
import sys
from dataclasses import asdict, replace
from pathlib import Path

from domset.cli.inputs import (
    add_file_arguments,
    add_solver_arguments,
    load_graph,
    solver_options,
    tell,
)
from domset.control import Control
from domset.slides import FORMATS, Stretch, make_slides
from domset.trace.phrases import counted, verdict
from domset.trace.recorder import NARRATORS, player_data, record


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("export", help="write a run as an offline page, slides or a GIF")
    add_file_arguments(parser)
    parser.add_argument("--algorithm", choices=list(NARRATORS), default="bds")
    add_solver_arguments(parser)
    parser.add_argument("--title", default="", help="the heading")
    parser.add_argument("--notes", default="", help="text to show with the run")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        help="NAME.pdf gives slides, NAME.gif an animation, any other name the offline page "
        "(default: the page, on standard output)",
    )
    group = parser.add_argument_group("for slides and animations")
    group.add_argument(
        "--steps",
        type=_stretch,
        metavar="A-B",
        help="only this stretch, numbered from 0 as in the player; either end may be left out",
    )
    group.add_argument(
        "--every-step", action="store_true", help="even of a long run, not just its key steps"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    options = asdict(solver_options(args))
    form = args.output.suffix.lower().lstrip(".") if args.output else ""
    if form not in FORMATS and (args.steps or args.every_step):
        raise ValueError("--steps and --every-step need -o NAME.pdf or -o NAME.gif.")
    graph = load_graph(args)
    graph.name = graph.name or Path(args.file).name.strip("-")
    trace = record(graph, args.algorithm, time_limit=args.time_limit, **options)
    said = [f"{counted(len(trace.steps), 'step')}. {verdict(trace.result)}."]
    if form in FORMATS:
        stretch = replace(args.steps or Stretch(), every_step=args.every_step)
        slides = make_slides(player_data(trace), form, stretch, args.title, args.notes, Control())
        contents = slides.contents
        said.append(slides.summary + " --every-step gives them all." * slides.is_abridged)
        said += [f"Warning: {slides.warning}"] * bool(slides.warning)
    else:
        contents = trace.to_html(args.title, args.notes).encode(errors="replace")
    if args.output:
        args.output.write_bytes(contents)
    else:
        sys.stdout.buffer.write(contents)
    for line in said:
        tell(line)
    return 0


def _stretch(text: str) -> Stretch:
    found = re.fullmatch(r"([0-9]{0,9})([-–:]?)([0-9]{0,9})", text.strip())
    if not found or not (found[1] or found[3]) or (found[3] and not found[2]):
        raise argparse.ArgumentTypeError(f"give steps as in 10-40, 10- or 10, not {text!r}")
    last = found[3] if found[2] else found[1]
    return Stretch(int(found[1] or 0), int(last) if last else None)
