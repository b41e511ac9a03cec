"""What differs on Windows: reserved ports, and the code page of a pipe."""

import errno
import io
import socket
import sys

from domset.cli import main
from domset.cli.app import free_port


def test_a_reserved_port_is_passed_over(monkeypatch):
    def bind(_, address):
        if address[1] < 8503:
            raise OSError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(socket.socket, "bind", bind)
    assert free_port("localhost", 8501) == 8503


def test_a_solution_saved_under_a_code_page_verifies(tmp_path, monkeypatch):
    graph, solution = tmp_path / "graph.csv", tmp_path / "solution.txt"
    graph.write_text("from,to\nŁukasz,Ana\nŁukasz,Ben", encoding="utf-8")
    output = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", write_through=True)
    monkeypatch.setattr(sys, "stdout", output)
    assert main(["solve", str(graph)]) == 0
    solution.write_bytes(output.buffer.getvalue())
    assert "Łukasz" in solution.read_text(encoding="utf-8")
    assert main(["verify", str(graph), str(solution)]) == 0
