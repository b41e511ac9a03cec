"""Time and memory of reading, against networkx.read_edgelist: `python -m benchmarks.reading`.

Each reading runs in a fresh process. The time is the least CPU time of the repeats, and the memory
is how far the peak resident size rose. networkx always reads the plain edge list.
"""

import argparse
import json
import math
import multiprocessing
import random
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import networkx as nx

import domset
from domset.readers import open_files, read_bytes

Edges = list[tuple[int, int]]
EDGES_PER_VERTEX = 5
KM_PER_DEGREE = 111.2


def _rows(template: str, edges: Edges) -> str:
    return "".join(template.format(u, v) for u, v in edges)


def _vertices(template: str, order: int) -> str:
    return "".join(map(template.format, range(1, order + 1)))


FILES: dict[str, Callable[[int, Edges], str]] = {
    "txt": lambda order, edges: _rows("{} {}\n", edges),
    "csv": lambda order, edges: "source,target,weight\n" + _rows("v{},v{},1\n", edges),
    "quoted.csv": lambda order, edges: '"from","to"\n' + _rows('"v{}","v{}"\n', edges),
    "gr": lambda order, edges: f"p ds {order} {len(edges)}\n" + _rows("{} {}\n", edges),
    "gml": lambda order, edges: "graph [\n{}{}]".format(
        _vertices("node [ id {} ]\n", order), _rows("edge [ source {} target {} ]\n", edges)
    ),
    "graphml": lambda order, edges: "<graphml><graph>{}{}</graph></graphml>".format(
        _vertices('<node id="{}"/>\n', order), _rows('<edge source="{}" target="{}"/>\n', edges)
    ),
    "dot": lambda order, edges: "graph {\n" + _rows("{} -- {};\n", edges) + "}",
    "json": lambda order, edges: json.dumps(
        {"links": [{"source": u, "target": v} for u, v in edges]}
    ),
}


def write(path: Path, kind: str, size: int) -> None:
    order, rng = size // EDGES_PER_VERTEX, random.Random(0)
    edges: dict[tuple[int, int], None] = {}
    while len(edges) < size:
        u, v = sorted(rng.sample(range(1, order + 1), 2))
        edges[u, v] = None
    path.write_text(FILES[kind](order, list(edges)))


def measure(reader: Callable[[Path], nx.Graph], path: Path, size: int) -> tuple[float, float]:
    """Seconds and megabytes."""
    before, start = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, time.process_time()
    graph = reader(path)
    seconds = time.process_time() - start
    risen = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    assert graph.size() == size
    return seconds, risen / (2**20 if sys.platform == "darwin" else 2**10)


def measure_places(count: int) -> list[float]:
    """Seconds to read points at 5 edges a vertex, and to find the radius that connects them."""
    rng, seconds = random.Random(0), []
    rows = "".join(f"p{v},{rng.random():.5f},{rng.random():.5f}\n" for v in range(count))
    radius = math.sqrt(2 * EDGES_PER_VERTEX / (math.pi * count))
    for header, scale in (("name,x,y", 1), ("name,lat,lon", KM_PER_DEGREE)):
        data, start = f"{header}\n{rows}".encode(), time.process_time()
        read_bytes(data, radius=radius * scale)
        seconds.append(time.process_time() - start)
        open_files([("", data)])
        seconds.append(time.process_time() - start - seconds[-1])
    return seconds


def with_networkx(path: Path) -> nx.Graph:
    return nx.read_edgelist(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--edges", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument("--files", nargs="+", choices=list(FILES), default=list(FILES))
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--quick", action="store_true", help="the first size only, once")
    parser.add_argument("--places", type=int, metavar="N", help="time N points instead")
    args = parser.parse_args()
    if args.places:
        least = map(
            min, zip(*(measure_places(args.places) for _ in range(args.repeats)), strict=True)
        )
        print(
            "plane: {:.2f} s, connected {:.2f} s; globe: {:.2f} s, connected {:.2f} s".format(
                *least
            )
        )
        return
    if args.quick:
        args.edges, args.repeats = args.edges[:1], 1
    pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1)
    print(f"{'edges':>9}  {'file':<11}{'seconds':>8}{'ratio':>7}{'MB':>7}{'ratio':>7}")
    with pool, tempfile.TemporaryDirectory() as folder:
        for size in args.edges:
            cases = [("networkx", "txt", with_networkx)]
            cases += [(kind, kind, domset.read_graph) for kind in args.files]
            baseline = None
            for title, kind, reader in cases:
                path = Path(folder, f"{size}.{kind}")
                pool.submit(write, path, kind, size).result()
                runs = [pool.submit(measure, reader, path, size) for _ in range(args.repeats)]
                seconds, megabytes = min(run.result() for run in runs)
                baseline = baseline or (seconds, max(megabytes, 1))
                print(
                    f"{size:>9,}  {title:<11}{seconds:>8.2f}{seconds / baseline[0]:>7.2f}"
                    f"{megabytes:>7.0f}{megabytes / baseline[1]:>7.2f}",
                    flush=True,
                )


if __name__ == "__main__":
    main()
