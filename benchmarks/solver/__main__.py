"""Measure the solver beside an ILP, MaxSAT, CP-SAT and networkx, and judge the outcome."""

import argparse
import platform
import sys
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from benchmarks.solver import field, questions, sections
from benchmarks.solver.baselines import IlpRuns
from benchmarks.solver.measuring import heading, line

SECTIONS = {
    "tables": sections.tables,
    "dbs": sections.dbs,
    "files": sections.files,
    "scale-free": sections.scale_free,
    "grids": sections.grids,
    "optima": questions.optima,
    "kinds": questions.kinds,
    "connected": questions.connected,
    "pace": field.pace,
    "formulas": field.formulas,
    "clustered": field.clustered,
    "large": field.large,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.solver", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="fewer graphs, the ILP capped at 3 s")
    parser.add_argument(
        "--graphs",
        type=Path,
        metavar="FOLDER",
        help="graph files, and an index.tsv with the columns file and gamma",
    )
    parser.add_argument(
        "--pace", type=Path, metavar="FOLDER", help="the same, with a column 'best known' as well"
    )
    parser.add_argument("--only", choices=SECTIONS, action="append", help="may be repeated")
    parser.add_argument(
        "--ilp-timings", type=Path, metavar="JSON", help="keep the ILP's runs here, and reuse them"
    )
    args = parser.parse_args()
    for folder in args.graphs, args.pace:
        if folder and not (folder / "index.tsv").is_file():
            parser.error(f"{folder} has no index.tsv")
    names = "numpy", "highspy", "python-sat", "networkx"
    packages = ", ".join(f"{name} {version(name)}" for name in names)
    print(f"Python {platform.python_version()}, {packages}; one thread.")
    if find_spec("ortools") is None:
        print("CP-SAT is left out; pip install '.[bench]' adds it.")
    setup = sections.Setup(args.quick, IlpRuns(args.ilp_timings), args.graphs, args.pace)
    verdicts = [verdict for name in args.only or SECTIONS for verdict in SECTIONS[name](setup)]
    heading("Targets", "target", "measured", "verdict")
    for verdict in verdicts:
        line(verdict.target, verdict.measured, "met" if verdict.met else "MISSED")
    return 0 if all(verdict.met for verdict in verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
