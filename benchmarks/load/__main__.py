"""Measure a lone student, then rounds of a whole class, against one server."""

import argparse
import asyncio

import psutil

from benchmarks.load.students import Tally, heavy_uploader, million_edges, stuck_student, student
from benchmarks.server import running_server, workers

STUCK = 3
EXPLORING = 0.3  # the share of the students who are on Explore


def megabytes(pid: int) -> float:
    """Resident memory of the server and its workers."""
    total = 0
    server = psutil.Process(pid)
    for process in (server, *server.children(recursive=True)):
        try:
            total += process.memory_info().rss
        except psutil.NoSuchProcess:
            continue
    return total / 2**20


async def class_round(url: str, pid: int, args: argparse.Namespace) -> Tally:
    tally, data, count = Tally(), million_edges(), args.students - STUCK - 1
    thinking = args.pause / 2, 3 * args.pause / 2
    stuck = [asyncio.create_task(stuck_student(url, tally)) for _ in range(STUCK)]
    others = [
        student(url, tally, args.graphs, thinking, seat < EXPLORING * count)
        for seat in range(count)
    ]
    everyone = asyncio.gather(heavy_uploader(url, tally, data), *others, return_exceptions=True)
    while not everyone.done():
        tally.peak_mb = max(tally.peak_mb, megabytes(pid))
        await asyncio.sleep(0.5)
    for task in stuck:
        task.cancel()  # closes the tab in the middle of a solve
    outcomes = [*everyone.result(), *await asyncio.gather(*stuck, return_exceptions=True)]
    tally.errors += [repr(outcome) for outcome in outcomes if isinstance(outcome, Exception)]
    return tally


async def lone_student(url: str, graphs: int) -> Tally:
    """The same mix of actions, with the server to itself."""
    tally, pins, alphas = Tally(), Tally(), Tally()
    for explores, own, share in (True, pins, EXPLORING), (False, alphas, 1 - EXPLORING):
        await student(url, Tally(), 1, (0, 0), explores)  # the first visit pays for the imports
        await student(url, own, round(share * graphs), (0.05, 0.1), explores)
        tally.waits += own.waits
        tally.errors += own.errors
    print(f"Alone, median: a pin {pins.percentile(50):.0f} ms, α {alphas.percentile(50):.0f} ms\n")
    return tally


async def measure(url: str, pid: int, args: argparse.Namespace) -> bool:
    alone = await lone_student(url, 10 * args.graphs)
    print(
        "| who | changes | median ms | p95 ms | p95 / lone | errors | "
        "others' graphs | peak MB | MB after | workers left | large upload s |"
    )
    print("| --- " * 11 + "|")
    clean = True
    for number in range(args.rounds + 1):
        tally = await class_round(url, pid, args) if number else alone
        await asyncio.sleep(2)
        cells = (
            f"class, round {number}" if number else "a lone student",
            len(tally.waits),
            f"{tally.percentile(50):.0f}",
            f"{tally.percentile(95):.0f}",
            f"{tally.percentile(95) / alone.percentile(95):.1f}",
            len(tally.errors),
            tally.foreign,
            f"{tally.peak_mb:.0f}" if number else "",
            f"{megabytes(pid):.0f}",
            len(workers(pid)),
            f"{tally.upload_seconds:.0f}" if number else "",
        )
        print("| " + " | ".join(map(str, cells)) + " |", *tally.errors[:3], sep="\n", flush=True)
        clean = clean and not tally.errors and not tally.foreign
    return clean


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one short round")
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 21), metavar="1-20")
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--pause", type=float, default=4, help="mean seconds between two actions")
    args = parser.parse_args()
    args.rounds, args.graphs = (1, 1) if args.quick else (args.rounds, 2)
    with running_server() as server:
        work = measure(server.url, server.pid, args)
        clean = asyncio.run(asyncio.wait_for(work, (300 + 40 * args.pause) * (args.rounds + 1)))
        if server.tracebacks():
            print(server.log.read_text())
            return 1
    return 0 if clean else 1


if __name__ == "__main__":
    raise SystemExit(main())
