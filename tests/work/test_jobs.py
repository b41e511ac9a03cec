import threading
import time

import networkx as nx
import pytest

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.work import host, tasks
from domset.work.cache import Cache
from domset.work.jobs import Jobs
from domset.work.pool import end
from domset.work.quick_tries import Assistant

HARD = nx.hypercube_graph(9)


def until(condition):
    deadline = time.monotonic() + 60  # only so that a fault cannot hang the suite
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def start(jobs, key, graph, kind=None, wanted=lambda: True):
    arguments = (Problem.of(graph), "bds", Options(), 600)
    return jobs.start(key, tasks.solved, arguments, kind=kind, wanted=wanted)


def test_jobs_queue_and_a_cancelled_one_keeps_its_best_set():
    jobs = Jobs(workers=1, cache_bytes=10**6)
    hard = start(jobs, "hard", HARD)
    first, second = start(jobs, 1, nx.cycle_graph(9)), start(jobs, 2, nx.cycle_graph(12))
    until(lambda: hard.progress)
    assert first.started is None and (jobs.ahead_of(first), jobs.ahead_of(second)) == (0, 1)
    hard.cancelled = True
    until(lambda: second.done)
    result = hard.items[0].result
    assert result.stop_reason == "cancelled" and nx.is_dominating_set(HARD, result.vertices)
    assert (first.items[0].result.size, second.items[0].result.size) == (3, 4)
    assert start(jobs, 1, nx.cycle_graph(9)).done, "finished work is cached"
    again = start(jobs, "hard", HARD, wanted=lambda: False)
    until(lambda: again.done)
    assert not again.items, "a cancelled run is not"


def test_a_job_stops_when_its_page_is_closed():
    jobs, is_open = Jobs(workers=1, cache_bytes=10**6), [True]
    job = start(jobs, "hard", HARD, kind="too slow to end at once", wanted=lambda: is_open[0])
    until(lambda: job.progress)
    is_open[0] = False
    until(lambda: job.done)
    assert job.abandoned and not job.items


def test_a_worker_that_dies_is_reported_and_frees_its_place():
    jobs = Jobs(workers=1, cache_bytes=10**6)
    broken = jobs.start(
        "x", tasks.solved, (None, "bds", Options(), 1), kind=None, wanted=lambda: True
    )
    after = start(jobs, 1, nx.cycle_graph(9))
    until(lambda: after.done)
    assert broken.failed and after.items[0].result.size == 3


def test_the_cache_forgets_what_was_used_longest_ago():
    cache = Cache(10)
    cache.put("a", 1, 4)
    cache.put("b", 2, 4)
    cache.get("a")
    cache.put("c", 3, 4)
    cache.put("huge", 4, 11)
    assert [cache.get(key) for key in ("a", "b", "c", "huge")] == [1, None, 3, None]


def test_the_host_sets_caps_and_hears_of_bad_ones(monkeypatch):
    monkeypatch.setenv("DOMSET_WORKERS", "7")
    assert host.caps.__wrapped__().workers == 7
    monkeypatch.setenv("DOMSET_MAX_SECONDS", "soon")
    with pytest.raises(ValueError, match="DOMSET_MAX_SECONDS must be a whole number"):
        host.caps.__wrapped__()


def test_one_worker_serves_quick_jobs_in_a_row_and_a_dead_one_is_replaced(monkeypatch):
    monkeypatch.setattr("domset.work.jobs.REUSED_SECONDS", 60)
    jobs = Jobs(workers=1, cache_bytes=10**6)

    def idle_after(order):
        job = start(jobs, order, nx.cycle_graph(order))
        until(lambda: job.done)
        assert job.items[0].result.size == order // 3
        return next(iter(jobs._pool._idle))

    first = idle_after(9)
    assert idle_after(12) is first
    first.kill()
    first.wait()
    assert idle_after(15) is not first


class Onlooker:
    """A vertex that, just as it is being sent, does what a page may do in another thread."""

    def __reduce__(self):
        self.look()
        return str, ("onlooker",)


def watched_problem():
    onlooker = Onlooker()
    problem = Problem.of(nx.cycle_graph([onlooker, *range(8)]))
    onlooker.look = lambda: problem.degrees
    return problem


def test_a_page_may_use_a_graph_while_it_is_sent_to_a_worker():
    arguments = (watched_problem(), "bds", Options(), 60)
    job = Jobs(1, 10**6).start("x", tasks.solved, arguments, kind=None, wanted=lambda: True)
    until(lambda: job.done)
    assert [run.result.size for run in job.items] == [3]


def test_a_page_may_use_a_graph_while_it_is_sent_to_an_assistant():
    assistant = Assistant()
    assistant.start()
    until(lambda: assistant.process)
    attempt = assistant.attempt(tasks.solved, (watched_problem(), "bds", Options(), 60))
    end(assistant.process)
    assert [run.result.size for run in attempt.items] == [3]


def test_a_page_may_use_a_result_while_it_is_weighed_for_the_cache():
    jobs, problem = Jobs(1, 10**6), watched_problem()
    jobs._remember("x", [problem])
    assert start(jobs, "x", HARD).items == [problem]


@pytest.mark.filterwarnings("ignore::pytest.PytestUnhandledThreadExceptionWarning")
def test_a_job_that_cannot_be_sent_is_reported_and_leaves_no_worker(monkeypatch):
    jobs, taken = Jobs(workers=1, cache_bytes=10**6), []
    take = jobs._pool.take
    monkeypatch.setattr(jobs._pool, "take", lambda: taken.append(take()) or taken[-1])
    broken = jobs.start("x", tasks.solved, (threading.Lock(),), kind=None, wanted=lambda: True)
    after = start(jobs, 1, nx.cycle_graph(9))
    until(lambda: after.done)
    assert broken.failed and taken[0].poll() is not None and after.items[0].result.size == 3
