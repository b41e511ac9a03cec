"""`domset export`: write a run as an offline page, slides or a GIF, or a best set as a picture."""

import argparse
import re
import sys
from dataclasses import asdict, replace
from pathlib import Path

import networkx as nx

from domset.cli.inputs import (
    add_file_arguments,
    add_solver_arguments,
    load_graph,
    solver_options,
    tell,
)
from domset.control import Control
from domset.domination.question import Kind
from domset.graphs.writers import EXPORTS
from domset.player.serialising import TOO_LARGE
from domset.player.traces import RECORDABLE, record
from domset.scene import Scene
from domset.slides import FORMATS, Stretch, make_slides
from domset.teaching.exploring import Best, Exploration, asked_graph, best_under
from domset.teaching.exports import answer_of
from domset.trace.phrases import counted, verdict

PICTURES = {"png": "png", "svg": "svg", "tikz": "tikz", "tex": "tikz"}
# Any other suffix, such as that of "week.7", names no format, and gives the page as it always has.
NOT_WRITTEN = re.compile(
    "jpe?g|webp|bmp|tiff?|avif|heic|ico|e?ps|[ew]mf|svgz|mp4|webm|mov|avi|mkv|apng|pptx?|od[pst]|"
    "key|docx?|rtf|md|txt|[ct]sv|xlsx?|json|xml|ya?ml|graphml|gml|gexf|dot|gv|gr|sol|g6|net|mtx|"
    "zip|[gx]z|bz2|tar|py|ipynb"
)


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "export", help="write a run as an offline page, slides or a GIF, or a set as a picture"
    )
    add_file_arguments(parser)
    parser.add_argument(
        "--algorithm", choices=RECORDABLE, help="default: bds, or for a picture auto"
    )
    add_solver_arguments(parser)
    parser.add_argument("--title", default="", help="the heading")
    parser.add_argument("--notes", default="", help="text to show with the run")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        help="NAME.html gives the offline page, NAME.pdf slides, NAME.gif an animation, and "
        "NAME.png, .svg or .tikz the picture of a best set (default: the page, on standard output)",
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
    form = args.output.suffix.lower().lstrip(".") if args.output else ""
    if NOT_WRITTEN.fullmatch(form):
        raise ValueError(
            f"export does not write .{form} files. End the name in .html for the offline page, "
            ".pdf for slides, .gif for an animation, or .png, .svg or .tikz for a picture."
        )
    if form not in FORMATS and (args.steps or args.every_step):
        raise ValueError("--steps and --every-step need -o NAME.pdf or -o NAME.gif.")
    graph = load_graph(args)
    graph.name = graph.name or Path(args.file).name.strip("-")
    contents, said = (_picture if form in PICTURES else _run)(graph, form, args)
    if args.output:
        args.output.write_bytes(contents)
    else:
        sys.stdout.buffer.write(contents)
    for line in said:
        tell(line)
    return 0


def _picture(graph: nx.Graph, form: str, args: argparse.Namespace) -> tuple[bytes, list[str]]:
    """Solve the graph and draw its set; return the file, and the lines to tell the user."""
    scene, kind = Scene.of(graph), Kind()
    if scene.positions is None:
        raise ValueError(TOO_LARGE)
    question, control = Exploration().question(scene, kind), Control(args.time_limit)
    asked = asked_graph(scene, kind)
    best = best_under(
        scene, asked, question, control, None, args.algorithm or "auto", solver_options(args)
    )
    if not isinstance(best, Best):
        raise ValueError(best.text)
    answer = answer_of(scene, kind, Exploration(), best)
    return EXPORTS[PICTURES[form]].write(answer), [f"{answer.caption}."]


def _run(graph: nx.Graph, form: str, args: argparse.Namespace) -> tuple[bytes, list[str]]:
    """Record a run as a page, slides or a GIF; return the file, and the lines to tell the user."""
    options = asdict(solver_options(args))
    trace = record(graph, args.algorithm or "bds", time_limit=args.time_limit, **options)
    said = [f"{counted(len(trace.steps), 'step')}. {verdict(trace.result)}."]
    said += ["This run treats sites and clients alike."] * bool(trace.scene.sites)
    if form not in FORMATS:
        return trace.to_html(args.title, args.notes).encode(errors="replace"), said
    stretch = replace(args.steps or Stretch(), every_step=args.every_step)
    slides = make_slides(trace, form, stretch, args.title, args.notes, Control())
    said.append(slides.summary + " --every-step gives them all." * slides.is_abridged)
    said += [f"Warning: {slides.warning}"] * bool(slides.warning)
    return slides.contents, said


def _stretch(text: str) -> Stretch:
    """Read the value of --steps."""
    found = re.fullmatch(r"([0-9]{0,9})([-–:]?)([0-9]{0,9})", text.strip())
    if not found or not (found[1] or found[3]) or (found[3] and not found[2]):
        raise argparse.ArgumentTypeError(f"give steps as in 10-40, 10- or 10, not {text!r}")
    last = found[3] if found[2] else found[1]
    return Stretch(int(found[1] or 0), int(last) if last else None)
