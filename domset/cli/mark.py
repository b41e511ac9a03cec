"""`domset mark`: mark a class's hand-ins against a homework's key."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from domset.homework.archives import MOST_UNPACKED, File, is_litter
from domset.homework.feedback import write_feedback
from domset.homework.key import Key
from domset.homework.marking import Marks, mark, write_csv
from domset.trace.phrases import counted


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "mark",
        help="mark the hand-ins of a homework",
        description="Mark hand-ins against the key.json that `domset homework` wrote. Any right "
        "answer counts. What cannot be marked is named, and the rest is still marked.",
    )
    parser.add_argument("key", type=Path, metavar="KEY", help="the homework's key.json")
    parser.add_argument(
        "hand_ins",
        type=Path,
        nargs="+",
        metavar="HAND_IN",
        help="a file, a text with codes, a folder or a zip",
    )
    parser.add_argument("-o", "--output", metavar="CSV", help="default: standard output")
    parser.add_argument(
        "--feedback",
        type=Path,
        metavar="PDF",
        help="a page for each student, with a picture of each wrong answer",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    key_path = args.key / "key.json" if args.key.is_dir() else args.key
    if not key_path.is_file():
        raise ValueError(f"There is no key at {key_path}.")
    output = None if args.output in (None, "-") else Path(args.output)
    written = {path.resolve() for path in (output, args.feedback) if path}
    if clash := next((p for p in (key_path, *args.hand_ins) if p.resolve() in written), None):
        raise ValueError(
            f"Writing to {clash} would destroy it. Choose another name for the result."
        )
    marks = mark(Key(key_path.read_bytes(), str(key_path)), _files(args.hand_ins, written))
    for rejected in marks.rejected:
        print(f"Not marked: {rejected}", file=sys.stderr)
    for note in marks.notes():
        print(f"Note: {note}", file=sys.stderr)
    if not marks.marked:
        raise ValueError("No hand-in for this homework was found, so nothing was written.")
    if output:
        output.write_bytes(write_csv(marks))
    else:
        print(write_csv(marks).decode("utf-8-sig").replace("\r\n", "\n"), end="")
    if args.feedback:
        args.feedback.write_bytes(write_feedback(marks))
    print(
        "\n".join(_summary(marks, bool(args.feedback))), file=sys.stdout if output else sys.stderr
    )
    return 0


def _files(paths: Sequence[Path], written: set[Path]) -> Iterator[File]:
    """Yield each named file, and each file in a named folder, once, but not our own results."""
    seen = set(written)
    for named in paths:
        for path in sorted(named.rglob("*")) if named.is_dir() else [named]:
            if path.is_dir() or path.resolve() in seen or is_litter(path.as_posix()):
                continue
            seen.add(path.resolve())
            try:
                if path.stat().st_size > MOST_UNPACKED:
                    yield File(path.as_posix(), fault="This is too large to be a hand-in.")
                else:
                    yield File(path.as_posix(), path.read_bytes())
            except OSError as error:
                yield File(path.as_posix(), fault=f"{error.strerror}.")


def _summary(marks: Marks, has_feedback: bool) -> Iterator[str]:
    """Yield the lines that say how the class did."""
    yield f"Marked {counted(len(marks.marked), 'hand-in')}. The questions, most missed first:"
    for tally in marks.tallies():
        yield (
            f"  q{tally.number:<2} {tally.title:<32} average {tally.average:.2f}: "
            f"{tally.right} right, {tally.partly} partly right, {tally.wrong} wrong"
        )
    if not has_feedback:
        yield "Add --feedback feedback.pdf for a picture of each wrong answer."
