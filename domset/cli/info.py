"""`domset info`: describe a graph without solving it."""

import argparse
import json
from dataclasses import asdict

from domset.algorithms.bounds import Measures, bounds_of
from domset.algorithms.problem import Problem
from domset.cli.inputs import add_file_arguments, doubt_sentences, load_graph, show
from domset.cli.questions import clients_of
from domset.readers import FORMATS


def add_to(commands: argparse._SubParsersAction) -> None:
    parser = commands.add_parser("info", help="give a graph's order, size, components and bounds")
    add_file_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the facts as JSON")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    graph = load_graph(args)
    problem = Problem.of(graph)
    measures = Measures.of(problem)
    bounds = bounds_of(problem, measures)
    components, format = len(measures.orders), graph.graph["format"]
    if args.json:
        facts = {
            "format": format,
            "n": len(graph),
            "m": problem.edge_count,
            "components": components,
        }
        facts |= {"bounds": asdict(bounds), "notes": graph.graph["notes"]}
        print(
            json.dumps(
                facts | {"doubts": doubts} if (doubts := graph.graph.get("doubts")) else facts
            )
        )
        return 0
    estimated = "; the distances are estimates" if bounds.estimated else ""
    rows = {
        "Format": FORMATS[format],
        "Vertices": len(graph),
        "Edges": problem.edge_count,
        "Components": components,
        "Lower bound": f"{bounds.lower} (degree {bounds.degree}, radius {bounds.radius}, "
        f"diameter {bounds.diameter}, supports {bounds.supports}{estimated})",
        "Upper bound": f"{bounds.upper} (greedy {bounds.greedy}, leaves {bounds.leaves}, "
        f"max degree {bounds.max_degree})",
    }
    for title, value in rows.items():
        show(f"{title:<13}{value}")
    if clients_of(graph):
        show("The bounds are for dominating every vertex, not for choosing sites to serve clients.")
    for doubt in doubt_sentences(graph):
        show(doubt)
    return 0
