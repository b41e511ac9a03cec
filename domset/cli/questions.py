"""The flags that say what is asked of a graph, shared by `solve` and `verify`."""

import argparse
import csv
from collections.abc import Hashable

import networkx as nx

from domset.domination.question import Kind, Question
from domset.readers.messages import counted


def add_question_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the flags for the kind of domination and for the lists of vertices."""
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
    group = parser.add_argument_group("lists of vertices, by name; each flag may be repeated")
    lists = {
        "include": "these must be in the set",
        "exclude": "these must not be in the set",
        "targets": "only these must be dominated",
    }
    for name, about in lists.items():
        group.add_argument(f"--{name}", action="append", metavar="A,B", help=about)


def chosen_kind(args: argparse.Namespace) -> Kind:
    return Kind(
        args.total, args.independent, args.connected, args.distance, args.weight, args.directed
    )


def clients_of(graph: nx.Graph) -> frozenset[Hashable]:
    """Return the clients of a graph of sites and clients, or nothing for any other graph."""
    roles = graph.nodes(data="role")
    if not all(role in ("site", "client") for _, role in roles):
        return frozenset()
    clients = frozenset(node for node, role in roles if role == "client")
    return clients if len(clients) < len(graph) else frozenset()


def chosen_question(args: argparse.Namespace, graph: nx.Graph) -> Question:
    """Return the question that the flags ask of this graph.

    Clients, if it has any, are the targets and are excluded, unless a flag says otherwise.
    """
    include, exclude, targets = (
        _named_vertices(getattr(args, name), graph, f"--{name}")
        for name in ("include", "exclude", "targets")
    )
    clients = clients_of(graph)
    return Question(
        chosen_kind(args),
        include,
        exclude | (clients - include),
        targets if args.targets else clients or None,
    )


def sites_sentence(graph: nx.Graph, question: Question) -> str:
    """Say that only sites are chosen and only clients served, or nothing if that is not asked."""
    if not (clients := clients_of(graph)):
        return ""
    sites = counted(len(graph) - len(clients), "site", "sites")
    served = counted(len(clients), "client", "clients")
    if question.targets != clients:
        served = counted(len(question.targets or ()), "target", "targets")
    others = " and the included clients" * bool(clients & question.include)
    return f"Members are chosen among the {sites}{others}, and must serve only the {served}."


def _named_vertices(lists: list[str] | None, graph: nx.Graph, flag: str) -> frozenset[Hashable]:
    """Look up names between commas. A name that holds a comma is quoted, or stands alone."""
    nodes = {str(node): node for node in graph} if lists else {}
    found = set()
    for text in lists or ():
        names = (
            [text]
            if text in nodes
            else next(csv.reader([" ".join(text.splitlines())], skipinitialspace=True))
        )
        for name in filter(None, (name if name in nodes else name.strip() for name in names)):
            if name not in nodes:
                raise ValueError(f"{flag} names {name!r}, which is not a vertex of the graph.")
            found.add(nodes[name])
    return frozenset(found)
