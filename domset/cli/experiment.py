"""`domset experiment`: rerun a table of the paper."""

import argparse
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import ExitStack, closing, contextmanager

from domset.cli import INTERRUPTED
from domset.cli.stopping import on_stop_signal
from domset.experiments import tables

TERMINATED = 128 + signal.SIGTERM


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser(
        "experiment",
        help="rerun a table of the paper",
        description="Rerun a table of the paper on graphs of the same shapes. Each row is written "
        "as CSV when it ends, beside the printed figures; Ctrl-C or SIGTERM keeps the rows so far.",
    )
    parser.add_argument("table", choices=tables.TABLES)
    parser.add_argument("--jobs", type=int, default=1, metavar="N", help="rows to run at once")
    parser.add_argument("-o", "--output", metavar="CSV", help="default: standard output")
    parser.add_argument("--quick", action="store_true", help="a few rows, with a short time limit")
    parser.add_argument(
        "--time-limit",
        type=float,
        metavar="S",
        help=f"seconds for each run (default: {tables.FULL_SECONDS:g}, "
        f"or {tables.QUICK_SECONDS:g} with --quick)",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draws other graphs")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    if args.jobs < 1:
        raise ValueError(f"--jobs must be 1 or more, not {args.jobs}.")
    planned = len(tables.plan(args.table, quick=args.quick))
    rows: list[tables.Row] = []
    status = 0
    try:
        with ExitStack() as stack:
            stack.enter_context(on_stop_signal(_interrupt))
            coming = tables.run_table(
                args.table,
                quick=args.quick,
                time_limit=args.time_limit,
                seed=args.seed,
                executor=stack.enter_context(_workers(min(args.jobs, planned))),
            )
            stack.enter_context(closing(coming))
            output = sys.stdout
            if args.output not in (None, "-"):
                output = stack.enter_context(open(args.output, "w", encoding="utf-8", newline=""))
            for row in coming:
                rows.append(row)
                print(tables.csv_text([row], len(rows) == 1), end="", file=output, flush=True)
                if sys.stderr.isatty() and not output.isatty():
                    print(f"{len(rows)} of {planned} rows", end="\r", file=sys.stderr, flush=True)
    except KeyboardInterrupt as stop:
        print(f"Stopped after {len(rows)} of {planned} rows.", file=sys.stderr)
        status = TERMINATED if stop.args == (signal.SIGTERM,) else INTERRUPTED
    if rows:
        claim = tables.claims(rows)[tables.TABLES.index(args.table)]
        print(f"The paper's claim: {claim.statement}", file=sys.stderr)
        print(f"Our runs: {claim.verdict}. {claim.evidence}", file=sys.stderr)
    return status


def _interrupt(number: int) -> None:
    raise KeyboardInterrupt(number)


def _prepare_worker() -> None:
    """Make a worker leave Ctrl-C to its parent, and end if the parent is killed outright."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _workers(jobs: int) -> Iterator[Executor | None]:
    """Provide a pool of processes (None for one job), and end them even in mid-row."""
    if jobs == 1:
        yield None
        return
    others = set(multiprocessing.active_children())

    def end_workers() -> None:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()

    context = multiprocessing.get_context("spawn")
    executor = ProcessPoolExecutor(jobs, context, _prepare_worker)
    try:
        yield executor
    finally:
        # The pool must first drop its cancelled rows, or it complains on finding a worker dead.
        timer = threading.Timer(0.3, end_workers)
        timer.start()
        executor.shutdown(cancel_futures=True)
        timer.cancel()
