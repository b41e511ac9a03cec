"""`domset app`: start the server."""

import argparse
import errno
import os
import socket
import sys

from domset.home import HOME
from domset.work.host import caps

FIRST_PORT = 8501
PORTS_TRIED = 100


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("app", help="start the app (the default)")
    parser.add_argument("--port", type=int, help=f"default: the first free one from {FIRST_PORT}")
    parser.add_argument("--host", default="localhost", help="0.0.0.0 lets other machines in")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    caps()  # a bad cap is reported here, not on the first page
    port = free_port(args.host, args.port or FIRST_PORT)
    if args.port and port != args.port:
        print(
            f"Port {args.port} is in use or reserved, so the app starts on {port}.", file=sys.stderr
        )
    everywhere = args.host in ("0.0.0.0", "::")
    flags = {
        "server.address": args.host,
        "server.port": port,
        "browser.serverAddress": socket.gethostname() if everywhere else args.host,
        "server.maxUploadSize": caps().upload_mb,
    }
    if args.no_browser:
        flags["server.headless"] = "true"
    from streamlit.web import cli

    cli.main(["run", str(HOME / "app.py"), *(f"--{name}={value}" for name, value in flags.items())])
    return 0


def free_port(host: str, first: int) -> int:
    if not 0 < first < 2**16:
        raise ValueError(f"The port must be from 1 to 65535, not {first}.")
    for port in range(first, min(first + PORTS_TRIED, 2**16)):
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
            if os.name == "posix":  # as the server does, so that a port just closed counts as free
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            try:
                probe.bind((host, port))
                return port
            except OSError as error:
                # Windows reserves whole ranges of ports, and refuses those with EACCES.
                if error.errno not in (errno.EADDRINUSE, errno.EACCES):
                    raise ValueError(f"Cannot listen on {host}:{port}: {error.strerror}.") from None
    raise ValueError(
        f"The {PORTS_TRIED} ports from {first} on are in use or reserved; choose one with --port."
    )
