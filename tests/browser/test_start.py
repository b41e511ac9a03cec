"""With DOMSET_COMMAND set, these try an installed package instead of the checkout."""

import json
import os
import socket
import subprocess
import sys

from playwright.sync_api import expect

from benchmarks.server import running_server, unused_port
from domset.cli.app import free_port
from domset.home import HOME
from domset.teaching.pages import PAGES


def test_the_command_starts_the_whole_app_with_its_settings(visitor):
    visitor.open().sample("Karate club")
    visitor.go("Binary search").press("Last step")
    expect(visitor.sentence).to_contain_text("γ = 4")
    for route in PAGES.values():
        visitor.go(route.title)
    visitor.go("Compare")
    expect(visitor.page.get_by_text("Size found")).to_be_visible()  # the work of a worker process
    expect(visitor.page.get_by_role("button", name="Deploy")).to_have_count(0)


def test_the_command_solves(tmp_path):
    program = (
        [os.environ["DOMSET_COMMAND"]]
        if "DOMSET_COMMAND" in os.environ
        else [sys.executable, "-m", "domset"]
    )
    done = subprocess.run(
        [*program, "solve", "-", "--json"],
        input=b"a b\nb c\n",
        capture_output=True,
        cwd=tmp_path,
        check=True,
    )
    assert json.loads(done.stdout)["vertices"] == ["b"]


def test_streamlit_run_works_too(new_visitor):
    port = unused_port()
    command = [
        sys.executable,
        "-m",
        "streamlit",
        "run",
        str(HOME / "app.py"),
        "--server.headless=true",
        "--server.address=127.0.0.1",
        f"--server.port={port}",
    ]
    with running_server(command=command, port=port) as server:
        new_visitor(server.url).open("try_it").go("Graph").sees_heading("Villages: where should")


def test_a_port_in_use_is_passed_over():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert port < free_port("127.0.0.1", port) < port + 100
