"""The flags that choose a kind of domination, shared by `solve` and `verify`."""

import argparse

from domset.domination.question import Kind


def add_kind_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("kinds of domination, which combine")
    switches = {
        "total": "a member does not dominate itself",
        "independent": "no edge joins two members",
        "connected": "the members induce a connected subgraph",
        "directed": "keep directions: a member dominates those that its arcs point to",
    }
    for name, about in switches.items():
        group.add_argument(f"--{name}", action="store_true", help=about)
    group.add_argument(
        "--distance",
        type=int,
        default=1,
        metavar="K",
        help="a member dominates all within K edges (default: 1)",
    )
    group.add_argument(
        "--weight", metavar="NAME", help="the vertex attribute that holds costs; 1 where missing"
    )


def chosen_kind(args: argparse.Namespace) -> Kind:
    return Kind(
        args.total, args.independent, args.connected, args.distance, args.weight, args.directed
    )
