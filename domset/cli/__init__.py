"""The `domset` command. Each module here adds one subcommand with `add_to(commands)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from domset import __version__

COMMANDS = ("app", "solve", "info", "verify", "export", "homework", "mark", "experiment", "site")
BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, or the app if none is named; return the exit status."""
    # Windows gives a file or a pipe its code page, which cannot hold every name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    parser = argparse.ArgumentParser(
        prog="domset", description="Teach, explore and solve the minimum dominating set problem."
    )
    parser.add_argument("--version", action="version", version=f"domset {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or words[0].partition("=")[0] in ("--port", "--host", "--no-browser"):
        words.insert(0, "app")
    # Loading only the command that is named saves a script a tenth of a second on every call.
    for name in words[:1] if words[0] in COMMANDS else COMMANDS:
        import_module(f"domset.cli.{name}").add_to(commands)
    args = parser.parse_args(words)
    try:
        return args.run(args)
    except BrokenPipeError:
        # The reader, such as `head`, has left; keep Python's closing flush quiet.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (ValueError, OSError) as error:
        print(f"domset: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
