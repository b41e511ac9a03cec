import time

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.work import tasks
from domset.work.quick_tries import Assistant


def ready_assistant():
    assistant = Assistant()
    assistant.start()
    deadline = time.monotonic() + 60  # only so that a fault cannot hang the suite
    while not assistant.process:
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return assistant


def solve(assistant, graph):
    return assistant.attempt(tasks.solved, (Problem.of(graph), "bds", Options(), 600)).items


def test_the_assistant_answers_gives_up_on_hard_work_and_ends_with_its_input():
    assistant = ready_assistant()
    process = assistant.process
    assert solve(assistant, nx.hypercube_graph(9)) is None
    assert solve(assistant, nx.cycle_graph(9))[0].result.size == 3
    assert assistant.process is process
    process.stdin.close()
    assert process.wait(60) == 0


def test_work_goes_on_when_the_assistant_dies():
    assistant = ready_assistant()
    assistant.process.kill()
    assert solve(assistant, nx.cycle_graph(12))[0].result.size == 4
    assert assistant.process is None
