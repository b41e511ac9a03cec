"""`domset site`: write a static site, on which each visitor's own browser runs the Python."""

import argparse
from pathlib import Path

from domset.cli.inputs import show, tell


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("site", help="write a site that needs only a plain file server")
    parser.add_argument(
        "files", metavar="FILE", nargs="*", type=Path, help="lessons and graphs for its first page"
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="DIR",
        type=Path,
        required=True,
        help="a new or empty folder, or one that this command wrote",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from domset.site.building import build_site  # only here: it loads every page

    build_site(args.output, args.files, tell)
    show(f"The site is in {args.output}. Copy that folder to any web space.")
    show(f"To try it here: python -m http.server --bind 127.0.0.1 --directory {args.output}")
    return 0
