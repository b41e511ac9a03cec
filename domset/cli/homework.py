"""`domset homework`: write a homework in every form."""

import argparse
import sys
from pathlib import Path

from domset.homework.exercise import LEVELS
from domset.homework.forms import FORMS, writing
from domset.homework.generating import MOST_VARIANTS, Homework, Order, fresh_seed, variants_of
from domset.homework.key import Key
from domset.homework.topics import TOPICS


def add_to(commands: argparse._SubParsersAction) -> None:
    topics = "\n".join(f"  {name:<10} {topic.asks_for}" for name, topic in TOPICS.items())
    parser = commands.add_parser(
        "homework",
        help="make a homework with a variant for each student",
        description="Make a homework in which each variant has other graphs, as sheets to print,\n"
        "as a page to answer on, and for Moodle and Canvas. `domset mark` marks it.",
        epilog=f"topics, with what the student gives:\n{topics}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    default = " (default: %(default)s)"
    add = parser.add_argument
    add(
        "--topics",
        default=",".join(Order.topics),
        metavar="T,U",
        help="a question for each" + default,
    )
    add(
        "--variants",
        type=int,
        default=Order.variants,
        metavar="N",
        help=f"up to {MOST_VARIANTS}" + default,
    )
    add(
        "--seed",
        type=int,
        default=fresh_seed(),
        metavar="S",
        help="the same seed gives the same homework (default: a random one)",
    )
    add("--level", type=int, default=Order.level, choices=LEVELS, help="higher is harder" + default)
    add("--title", default=Order.title, help="printed on every sheet")
    add("-o", "--output", required=True, type=Path, metavar="DIR", help="the folder to write to")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    topics = tuple(args.topics.lower().replace(",", " ").split())
    order, folder = Order(topics, args.variants, args.seed, args.level, args.title), args.output
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file. Name a folder to write the homework to.")
    _keep_other_key(folder / "key.json", order)
    files: dict[str, bytes] = {}
    for stage in writing(order, files):
        _show_progress(stage)
    folder.mkdir(parents=True, exist_ok=True)
    for name, contents in files.items():
        (folder / name).write_bytes(contents)
    _show_progress("")
    print(f"Variants: {order.variants}. Questions in each: {len(topics)}. Seed: {order.seed}.")
    print(f"Written to {folder}:")
    for name, purpose in FORMS.items():
        print(f"  {name:<14} {purpose}")
    return 0


def _keep_other_key(path: Path, order: Order) -> None:
    """Refuse to replace the key of another homework, whose hand-ins could then not be marked."""
    try:
        identity = Key(path.read_bytes()).identity
    except (OSError, ValueError):
        return
    if identity != Homework(order, [next(variants_of(order))]).identity:
        raise ValueError(
            f"{path} is the key of another homework, and is needed to mark it. "
            "Choose another folder, or delete that file."
        )


def _show_progress(text: str) -> None:
    """Rewrite one line on a terminal; in a log, keep only every tenth variant and each file."""
    if sys.stderr.isatty():
        print(f"\r{text:<40}\r", end="", file=sys.stderr, flush=True)
    elif text.startswith("Writing") or "0 of " in text:
        print(text, file=sys.stderr, flush=True)
