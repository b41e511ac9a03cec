"""A real domset server on loopback, for the load benchmark and the browser tests."""

import os
import re
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

START_SECONDS = 60
# Loopback is never reached through a proxy.
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
HANG_UP = re.compile(
    r'in _websocket_endpoint.*: (WebSocket is not connected|Cannot call "send" once a close)',
    re.DOTALL,
)


@dataclass(frozen=True)
class Server:
    url: str
    pid: int
    log: Path

    def tracebacks(self) -> list[str]:
        """Those in the log, but for Streamlit's own when a browser hangs up during a reply."""
        found = self.log.read_text().split("Traceback (most recent call last)")[1:]
        return [each for each in found if not HANG_UP.search(each)]


def unused_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running_server(
    settings: Mapping[str, str] | None = None, command: Sequence[str] = (), port: int = 0
) -> Iterator[Server]:
    """Start `domset app`, or the program in DOMSET_COMMAND, in an empty folder."""
    port = port or unused_port()
    installed = os.environ.get("DOMSET_COMMAND")
    program = [installed] if installed else [sys.executable, "-m", "domset"]
    command = command or [*program, "app", "--no-browser", "--host", "127.0.0.1", f"--port={port}"]
    with tempfile.TemporaryDirectory() as folder, open(log := Path(folder, "log"), "wb") as output:
        process = subprocess.Popen(
            command,
            cwd=folder,
            env={**os.environ, "PYTHONUNBUFFERED": "1", **(settings or {})},
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
        try:
            server = Server(f"http://127.0.0.1:{port}", process.pid, log)
            _await_health(server, process)
            yield server
        finally:
            process.kill()
            process.wait()


def workers(pid: int) -> list[psutil.Process]:
    """The server's processes that run a long solve."""
    found = []
    for child in psutil.Process(pid).children():
        with suppress(psutil.Error):
            found += [child] * ("domset.work.worker" in child.cmdline())
    return found


def _await_health(server: Server, process: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        try:
            with DIRECT.open(f"{server.url}/_stcore/health", timeout=2):
                return
        except OSError:
            time.sleep(0.1)
    raise RuntimeError(f"The server did not start:\n{server.log.read_text()}")
