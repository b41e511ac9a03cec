"""Ways in which courses, contests and programs print a graph; many of them are not supported.

Each layout is a function from a `Printer` to a text. A layout whose name ends in `*` cannot show
an isolated vertex, and is given graphs that have none.
"""

import random
from itertools import accumulate

import networkx as nx


class Printer:
    """A graph with its vertices named in order, and the pieces from which layouts are made."""

    def __init__(self, graph: nx.Graph, names: list, rng: random.Random):
        self.graph = nx.relabel_nodes(graph, dict(zip(sorted(graph), names, strict=True)))
        self.names, self.rng, self.n, self.m = names, rng, len(graph), graph.size()
        place = {name: at for at, name in enumerate(names)}
        self.lists = {u: sorted(self.graph[u], key=place.get) for u in names}
        self.later = {u: [v for v in self.lists[u] if place[v] > place[u]] for u in names}
        self.edges = [(u, v) for u in names for v in self.later[u]]
        if rng.random() < 0.5:
            self.edges = [edge[:: rng.choice((1, -1))] for edge in rng.sample(self.edges, self.m)]
        self.arcs = [(u, v) for u in names for v in self.lists[u]]
        self.weight = {frozenset(edge): rng.randint(1, 20) for edge in self.edges}
        self.bits = [[int(v in self.lists[u]) for v in names] for u in names]
        self.incidence = [[int(u in edge) for edge in self.edges] for u in names]

    def pairs(self, form="{u} {v}", gap="\n", edges=None):
        edges = enumerate(self.edges if edges is None else edges, 1)
        return gap.join(
            form.format(u=u, v=v, i=i, w=self.weight[frozenset((u, v))]) for i, (u, v) in edges
        )

    def rows(self, form="{u} {all}", each="{v}", gap=" ", between="\n", half=False):
        """A row for each vertex `u`, of degree `d`, with `all` its neighbours."""
        lists = self.later if half else self.lists
        return between.join(
            form.format(u=u, d=len(vs), all=self.pairs(each, gap, [(u, v) for v in vs]))
            for u, vs in lists.items()
        )

    def matrix(self, gap=" ", form="{all}", rows=None, between="\n"):
        named = zip(self.names * self.m, rows or self.bits, strict=False)
        return between.join(form.format(u=u, all=join(row, gap)) for u, row in named)

    def weights(self, none):
        return [
            [0 if u == v else self.weight.get(frozenset((u, v)), none) for v in self.names]
            for u in self.names
        ]

    def costs(self, gap=" "):
        return join((self.rng.randint(1, 30) for _ in self.names), gap)

    def points(self, form):
        spots = ((u, self.rng.randrange(100), self.rng.randrange(100)) for u in self.names)
        return "\n".join(form.format(u=u, x=x, y=y) for u, x, y in spots)

    def offsets(self, first=0):
        return list(accumulate(map(len, self.lists.values()), initial=first))


def join(items, gap=" "):
    return gap.join(map(str, items))


def wrapped(text, width):
    words = text.split()
    return "\n".join(" ".join(words[at : at + width]) for at in range(0, len(words), width))


def upper(p, diagonal=0):
    return [row[at + 1 - diagonal :] for at, row in enumerate(p.bits)]


def lower(p, diagonal=0):
    return [row[: at + diagonal] for at, row in enumerate(p.bits)]


# With vertices numbered from 0 or from 1, these must open unless the graph is tiny.
SUPPORTED = {
    "bare pairs*": lambda p: p.pairs(),
    "bare triples*": lambda p: p.pairs("{u} {v} {w}"),
    "bare arcs*": lambda p: p.pairs(edges=p.arcs),
    "n m, pairs": lambda p: f"{p.n} {p.m}\n{p.pairs()}",
    "n, m, pairs": lambda p: f"{p.n}\n{p.m}\n{p.pairs()}",
    "n m, arcs": lambda p: f"{p.n} {p.m}\n{p.pairs(edges=p.arcs)}",
    "n 2m, arcs": lambda p: f"{p.n} {2 * p.m}\n{p.pairs(edges=p.arcs)}",
    "n m k, pairs": lambda p: f"{p.n} {p.m} 2\n{p.pairs()}",
    "n m p, triples": lambda p: f"{p.n} {p.m} 3\n{p.pairs(' {u} {v} {w}')}",
    "one test case": lambda p: f"1\n{p.n} {p.m}\n{p.pairs()}",
    "n m, pairs on a line": lambda p: f"{p.n} {p.m}\n{p.pairs(gap='  ')}",
    "n m, five pairs a line": lambda p: f"{p.n} {p.m}\n{wrapped(p.pairs(), 10)}",
    "all on one line": lambda p: f"{p.n} {p.m} {p.pairs(gap=' ')}",
    "one number a line": lambda p: wrapped(f"{p.n} {p.m} {p.pairs()}", 1),
    "n m, numbered pairs": lambda p: f"{p.n} {p.m}\n{p.pairs('{i} {u} {v}')}",
    "n m, pairs, -1 -1": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n-1 -1",
    "n, pairs, -1*": lambda p: f"{p.n}\n{p.pairs()}\n-1",
    "n m, pairs, END": lambda p: f"{p.n} {p.m}\n{p.pairs()}\nEND",
    "n m, costs, pairs": lambda p: f"{p.n} {p.m}\n{p.costs()}\n{p.pairs()}",
    "n m, a cost a line, pairs": lambda p: f"{p.n} {p.m}\n{p.costs(chr(10))}\n{p.pairs()}",
    "n m, tuples": lambda p: f"{p.n} {p.m}\n{p.pairs('({u}, {v})')}",
    "n m, dashes": lambda p: f"{p.n} {p.m}\n{p.pairs('{u}-{v}')}",
    "n m, e u v": lambda p: f"{p.n} {p.m}\n{p.pairs('e {u} {v}')}",
    "n m, sources, targets": lambda p: f"{p.n} {p.m}\n{p.pairs('{u}', ' ')}\n{p.pairs('{v}', ' ')}",
    "counts in words": lambda p: f"Vertices: {p.n}\nEdges: {p.m}\n{p.pairs()}",
    "counts in a sentence": lambda p: f"Graph with {p.n} nodes and {p.m} edges\n{p.pairs()}",
    "n, m, matrix": lambda p: f"{p.n}\n{p.m}\n{p.matrix('  ', '{all}  ')}",
    "n m, matrix": lambda p: f"{p.n} {p.m}\n{p.matrix()}",
    "n n, matrix": lambda p: f"{p.n} {p.n}\n{p.matrix()}",
    "n, matrix on a line": lambda p: f"{p.n}\n{p.matrix(between=' ')}",
    "n, wrapped matrix": lambda p: f"{p.n}\n{wrapped(p.matrix(), 20)}",
    "n, digits": lambda p: f"{p.n}\n{p.matrix('')}",
    "showg -a": lambda p: f"\nGraph 1, order {p.n}.\n{p.matrix('')}",
    "n m, weights": lambda p: f"{p.n} {p.m}\n{p.matrix(rows=p.weights(0))}",
    "n m, weights or -1": lambda p: f"{p.n} {p.m}\n{p.matrix(rows=p.weights(-1))}",
    "numbered matrix rows": lambda p: p.matrix(form="{u}: {all}"),
    "matrix between bars": lambda p: f"Adjacency matrix:\n{p.matrix(form='| {all} |')}",
    "n, upper triangle": lambda p: f"{p.n}\n{p.matrix(rows=upper(p))}",
    "n, lower triangle": lambda p: f"{p.n}\n{p.matrix(rows=lower(p, 1))}",
    "n m, incidence": lambda p: f"{p.n} {p.m}\n{p.matrix(rows=p.incidence)}",
    "bare lists": lambda p: p.rows(),
    "bare half lists": lambda p: p.rows(half=True),
    "n, lists": lambda p: f"{p.n}\n{p.rows()}",
    "n m, lists with colons": lambda p: f"{p.n} {p.m}\n{p.rows('{u}: {all}')}",
    "n, neighbours*": lambda p: f"{p.n}\n{p.rows('{all}')}",
    "neighbours alone*": lambda p: p.rows("{all}"),
    "n, degree first": lambda p: f"{p.n}\n{p.rows('{d} {all}')}",
    "degree first": lambda p: p.rows("{d} {all}"),
    "n, vertex and degree": lambda p: f"{p.n}\n{p.rows('{u} {d} {all}')}",
    "GAL": lambda p: f"{p.n}\n" + p.rows("{u} {d}\n{all}"),
    "n, lists end in -1": lambda p: f"{p.n}\n{p.rows('{all} -1')}",
    "indexed lists end in -1": lambda p: p.rows("{u} {all} -1"),
    "n, weighted degree lists": lambda p: f"{p.n}\n{p.rows('{d} {all}', '{v} {w}')}",
    "weighted lists": lambda p: p.rows("{u}: {all}", "{v} {w}"),
    "showg": lambda p: f"\nGraph 1, order {p.n}.\n{p.rows('  {u} : {all};')}",
    "Sedgewick": lambda p: f"{p.n} vertices, {p.m} edges\n{p.rows('{u}: {all}')}",
    "C course": lambda p: p.rows("Adjacency list of vertex {u}\n head{all}\n", " -> {v}", ""),
    "Java course": lambda p: p.rows("Vertex {u} is connected to: {all}"),
    "adj[u]": lambda p: p.rows("adj[{u}] = {all}"),
    "degree in brackets": lambda p: p.rows("{u} ({d}): {all}"),
    "compressed rows": lambda p: f"{p.n} {p.m}\n{join(p.offsets())}\n{p.pairs('{v}', ' ', p.arcs)}",
}

# With any names, these must give the right graph or a refusal.
OTHERS = {
    "m n, pairs*": lambda p: f"{p.m} {p.n}\n{p.pairs()}",
    "n, pairs*": lambda p: f"{p.n}\n{p.pairs()}",
    "numbered pairs*": lambda p: p.pairs("{i} {u} {v}"),
    "pairs on a line*": lambda p: p.pairs(gap=" "),
    "three pairs a line*": lambda p: wrapped(p.pairs(), 6),
    "pairs, then counts": lambda p: f"{p.pairs()}\n{p.n} vertices, {p.m} edges",
    "n m, pairs, queries": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n2\n{p.pairs(edges=p.arcs[:2])}",
    "n, names, m, pairs": lambda p: f"{p.n}\n{join(p.names)}\n{p.m}\n{p.pairs()}",
    "n m, names, pairs": lambda p: f"{p.n} {p.m}\n{join(p.names)}\n{p.pairs()}",
    "n m, points, pairs": lambda p: f"{p.n} {p.m}\n{p.points('{u} {x} {y}')}\n{p.pairs()}",
    "n, points, m, pairs": lambda p: f"{p.n}\n{p.points('{x} {y}')}\n{p.m}\n{p.pairs()}",
    "gSpan": lambda p: f"t # 0\n{p.rows('v {u} 1')}\n{p.pairs('e {u} {v} 1')}",
    "SteinLib": lambda p: (
        f"SECTION Graph\nNodes {p.n}\nEdges {p.m}\n{p.pairs('E {u} {v} {w}')}\nEND"
    ),
    "edge u v*": lambda p: p.pairs("edge {u} {v}"),
    "Edge i: u - v*": lambda p: p.pairs("Edge {i}: {u} - {v}"),
    "Edge from u to v*": lambda p: p.pairs("Edge from {u} to {v} with weight {w}"),
    "u is adjacent to v*": lambda p: p.pairs("{u} is adjacent to {v}"),
    "u --w-- v*": lambda p: p.pairs("{u} --{w}-- {v}"),
    "u -(w)-> v*": lambda p: p.pairs("{u} -({w})-> {v}"),
    "JGraphT": lambda p: f"([{join(p.names, ', ')}], [{p.pairs('{{{u},{v}}}', ', ')}])",
    "Boost": lambda p: p.rows("{u} <--> {all}"),
    "igraph in R": lambda p: (
        f"IGRAPH 1a2b3c4 U--- {p.n} {p.m} --\n+ edges from 1a2b3c4:\n"
        f" [1] {p.pairs('{u}--{v}', ' ')}"
    ),
    "igraph in Python": lambda p: f"IGRAPH U--- {p.n} {p.m} --\n+ edges:\n{p.rows('{u} -- {all}')}",
    "R list": lambda p: p.rows("[[{u}]]\n[1] {all}\n"),
    "R named list": lambda p: p.rows("${u}\n[1] {all}\n"),
    "MATLAB edge table*": lambda p: (
        f"  EndNodes    Weight\n  ________    ______\n\n{p.pairs('  {u}    {v}      {w}')}"
    ),
    "MATPOWER*": lambda p: "mpc.branch = [\n" + p.pairs("\t{u}\t{v}\t0.0{w}\t0\t-360;") + "\n];",
    "Java map": lambda p: "{" + p.rows("{u}=[{all}]", gap=", ", between=", ") + "}",
    "Go map": lambda p: "map[" + p.rows("{u}:[{all}]", between=" ") + "]",
    "Prolog*": lambda p: p.pairs("edge({u},{v})."),
    "Lisp": lambda p: "(" + p.rows("({u} ({all}))", between="\n ") + ")",
    "MiniZinc": lambda p: f"n = {p.n};\nm = {p.m};\nE = [| {p.pairs('{u}, {v}', ' | ')} |];",
    "dreadnaut": lambda p: f"n={p.n} g\n" + p.rows("{u} : {all}", between=";\n", half=True) + ".",
    "LGL*": lambda p: p.rows("# {u}\n{all}", gap="\n", half=True),
    "N(u) = {…}": lambda p: p.rows("N({u}) = {{{all}}}", gap=", "),
    "Node u -> …": lambda p: p.rows("Node {u} -> {all}"),
    "Neighbours of u": lambda p: p.rows("Neighbours of {u}: {all}", gap=", "),
    "u | …": lambda p: p.rows("{u} | {all}"),
    "u => …": lambda p: p.rows("{u} => {all}", gap=","),
    "v:w lists": lambda p: p.rows("{u} {all}", "{v}:{w}"),
    "v,w lists": lambda p: p.rows("{u}\t{all}", "{v},{w}", "\t"),
    "(v, w) arrows": lambda p: p.rows("{u}{all}", " -> ({v}, {w})", ""),
    "lists on a line": lambda p: p.rows("{u}: {all}", gap=",", between="; "),
    "degree last": lambda p: p.rows("{u} {all} {d}"),
    "vertex, cost, neighbours": lambda p: "\n".join(
        f"{u} {p.rng.randint(1, 30)} {join(p.lists[u])}" for u in p.names
    ),
    "vertex, x, y, neighbours": lambda p: "\n".join(
        f"{spot} {join(p.lists[u])}"
        for u, spot in zip(p.names, p.points("{u} {x} {y}").split("\n"), strict=True)
    ),
    "n, half degree lists": lambda p: f"{p.n}\n{p.rows('{d} {all}', half=True)}",
    "lists padded with -1": lambda p: "\n".join(
        join([*vs, *[-1] * p.n][: max(map(len, p.lists.values()))]) for vs in p.lists.values()
    ),
    "degrees, then neighbours": lambda p: (
        f"{p.n}\n{p.rows('{d}', between=' ')}\n{p.pairs('{v}', ' ', p.arcs)}"
    ),
    "xadj and adjncy": lambda p: (
        f"xadj: {join(p.offsets())}\nadjncy: {p.pairs('{v}', ' ', p.arcs)}"
    ),
    "incidence": lambda p: p.matrix(rows=p.incidence),
    "incidence by edges": lambda p: p.matrix(rows=list(zip(*p.incidence, strict=True))),
    "named incidence": lambda p: (
        f",{p.pairs('e{i}', ',')}\n{p.matrix(',', '{u},{all}', p.incidence)}"
    ),
    "upper triangle": lambda p: p.matrix(rows=upper(p, 1)),
    "n, triangle on a line": lambda p: f"{p.n}\n{p.matrix(rows=upper(p), between=' ')}",
    "matrix, then costs": lambda p: f"{p.n}\n{p.matrix()}\n{p.costs()}",
    "costs, then matrix": lambda p: f"{p.n}\n{p.costs()}\n{p.matrix()}",
    "names, then matrix": lambda p: f"{p.n}\n{join(p.names, chr(10))}\n{p.matrix()}",
    "matrix of Y and N": lambda p: f"{p.n}\n" + p.matrix("").replace("1", "Y").replace("0", "N"),
    "matrix of T and F": lambda p: p.matrix().replace("1", "T").replace("0", "F"),
    "matrix of # and .": lambda p: p.matrix().replace("1", "*").replace("0", "."),
    "Row u: bits": lambda p: p.matrix(form="Row {u}: {all}"),
    "ruled matrix": lambda p: f"  | {join(p.names)}\n--+-----\n{p.matrix(form='{u} | {all}')}",
    "a[u][v] = 1*": lambda p: p.pairs("a[{u}][{v}] = 1", edges=p.arcs),
}


def by_vertex(p, row):
    """A line for each vertex, which `row` makes of the vertex and its neighbours."""
    return "\n".join(row(u, vs) for u, vs in p.lists.items())


def marks(p, yes, no, gap=""):
    return [gap.join(yes if bit else no for bit in row) for row in p.bits]


def laplacian(p):
    return [
        [sum(row) if u == v else -bit for v, bit in enumerate(row)] for u, row in enumerate(p.bits)
    ]


def looped(p):
    return [[int(bit or u == v) for v, bit in enumerate(row)] for u, row in enumerate(p.bits)]


def in_blocks(p, form):
    """The matrix in two blocks of columns, as a narrow console prints it."""
    cuts = ((0, 4), (4, p.n))
    return "\n".join(
        form.format(a=a + 1, b=b, all=p.matrix("   ", "   {all}", [row[a:b] for row in p.bits]))
        for a, b in cuts
    )


# As courses, contests, textbooks and programs print a graph: the right graph or a refusal.
PRINTED = {
    "pairs, then s t": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n{p.names[0]} {p.names[-1]}",
    "pairs, then a start": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n{p.names[2]}",
    "n m s t, triples": lambda p: (
        f"{p.n} {p.m} {p.names[0]} {p.names[-1]}\n{p.pairs('{u} {v} {w}')}"
    ),
    "n m, s t, triples": lambda p: (
        f"{p.n} {p.m}\n{p.names[0]} {p.names[-1]}\n{p.pairs('{u} {v} {w}')}"
    ),
    "n m q, pairs, queries": lambda p: (
        f"{p.n} {p.m} 3\n{p.pairs()}\n" + "\n".join(join(p.rng.sample(p.names, 2)) for _ in "123")
    ),
    "n m, pairs, q, queries": lambda p: (
        f"{p.n} {p.m}\n{p.pairs()}\n3\n" + "\n".join(join(p.rng.sample(p.names, 2)) for _ in "123")
    ),
    "n m, pairs, costs": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n{p.costs()}",
    "n m, pairs, 0 0": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n0 0",
    "m, pairs*": lambda p: f"{p.m}\n{p.pairs()}",
    "pairs, then n m": lambda p: f"{p.pairs()}\n{p.n} {p.m}",
    "n m, weight first": lambda p: f"{p.n} {p.m}\n{p.pairs('{w} {u} {v}')}",
    "n m, weight between": lambda p: f"{p.n} {p.m}\n{p.pairs('{u} {w} {v}')}",
    "n m, pair and weight on two lines": lambda p: f"{p.n} {p.m}\n" + p.pairs("{u} {v}\n{w}"),
    "n m directed, pairs": lambda p: f"{p.n} {p.m} undirected\n{p.pairs()}",
    "a word, n m, pairs": lambda p: f"UNDIRECTED\n{p.n} {p.m}\n{p.pairs()}",
    "n=, m=, pairs": lambda p: f"n={p.n} m={p.m}\n{p.pairs()}",
    "counts with comments": lambda p: f"{p.n} // vertices\n{p.m} // edges\n{p.pairs()}",
    "counts in a comment": lambda p: f"# {p.n} vertices, {p.m} edges\n{p.pairs()}",
    "prompts": lambda p: (
        f"Enter number of vertices: {p.n}\nEnter number of edges: {p.m}\n"
        + p.pairs("Enter edge {i}: {u} {v}")
    ),
    "sample input and output": lambda p: f"Input\n{p.n} {p.m}\n{p.pairs()}\nOutput\n3",
    "UVa network": lambda p: f"{p.n}\n{by_vertex(p, lambda u, vs: join([u, *vs]))}\n0\n0",
    "UVa strategic game": lambda p: f"{p.n}\n{p.rows('{u}:({d}) {all}', half=True)}",
    "UVa critical links": lambda p: f"{p.n}\n{p.rows('{u} ({d}) {all}')}",
    "UVa bandwidth": lambda p: p.rows("{u}:{all}", between=";") + "\n#",
    "Kattis jungle roads": lambda p: f"{p.n}\n{p.rows('{u} {d} {all}', '{v} {w}', half=True)}\n0",
    "Aizu lists": lambda p: f"{p.n}\n{p.rows('{u} {d} {all}', half=True)}",
    "lists end in 0": lambda p: (
        f"{p.n}\n" + by_vertex(p, lambda u, vs: join([*(p.names.index(v) + 1 for v in vs), 0]))
    ),
    "closed neighbourhoods": lambda p: by_vertex(p, lambda u, vs: f"{u}: {join([u, *vs])}"),
    "set cover of OR-Library": lambda p: (
        f"{p.n} {p.n}\n{join([1] * p.n)}\n"
        + by_vertex(p, lambda u, vs: f"{len(vs) + 1}\n{join([u, *vs])}")
    ),
    "degree and neighbours on two lines": lambda p: f"{p.n}\n" + p.rows("{d}\n{all}"),
    "vertex and neighbours on two lines": lambda p: p.rows("{u}\n{all}"),
    "vertex, then indented neighbours": lambda p: p.rows("{u}:\n{all}", "  {v}", "\n"),
    "vertex, then bullets": lambda p: p.rows("{u}\n{all}", "  - {v}", "\n"),
    "networkx multi-line": lambda p: p.rows("{u} {d}\n{all}", "{v} {w}", "\n", half=True),
    "Scotch": lambda p: f"0\n{p.n} {2 * p.m}\n{p.names[0]} 000\n{p.rows('{d} {all}')}",
    "Ligra": lambda p: (
        f"AdjacencyGraph\n{p.n}\n{2 * p.m}\n{join(p.offsets()[:-1], chr(10))}\n"
        + p.pairs("{v}", edges=p.arcs)
    ),
    "Giraph": lambda p: p.rows("[{u},0,[{all}]]", "[{v},{w}]", ","),
    "Hadoop": lambda p: p.rows("{u}\t{all}|0|WHITE|", gap=","),
    "GAP": lambda p: "Digraph([ " + p.rows("[ {all} ]", gap=", ", between=", ") + " ])",
    "Magma": lambda p: f"Graph\nVertex  Neighbours\n\n{p.rows('{u}       {all} ;')}",
    "Maple": lambda p: f"Graph({p.n}, {{{p.pairs('{{{u}, {v}}}', ', ')}}})",
    "Sage edges*": lambda p: f"[{p.pairs('({u}, {v}, None)', ', ')}]",
    "Julia*": lambda p: p.pairs("Edge {u} => {v}"),
    "petgraph": lambda p: (
        f"Graph {{ node_count: {p.n}, edge_count: {p.m}, edges: {p.pairs('({u}, {v})', ', ')} }}"
    ),
    "Haskell": lambda p: (
        f"array ({p.names[0]},{p.names[-1]}) [{p.rows('({u},[{all}])', gap=',', between=',')}]"
    ),
    "Python items": lambda p: p.rows("({u!r}, [{all}])", "{v!r}", ", "),
    "Python print": lambda p: p.rows("{u} [{all}]", "{v!r}", ", "),
    "Python sets": lambda p: p.rows("{u} {{{all}}}", "{v!r}", ", "),
    "Python weights": lambda p: p.rows("{u} -> [{all}]", "({v!r}, {w})", ", "),
    "Python lists, one a line": lambda p: p.rows("[{all}]", gap=", "),
    "Ruby hash": lambda p: "{" + p.rows("{u}=>[{all}]", gap=", ", between=", ") + "}",
    "JavaScript map": lambda p: (
        f"Map({p.n}) {{\n" + p.rows("  {u} => [ {all} ]", gap=", ", between=",\n") + "\n}"
    ),
    "Lua table": lambda p: "{" + p.rows("[{u}] = {{{all}}}", gap=", ", between=", ") + "}",
    "ASP": lambda p: p.rows("node({u}).") + "\n" + p.pairs("edge({u},{v})."),
    "AMPL": lambda p: f"set V := {join(p.names)};\nset E := {p.pairs('({u},{v})', ' ')};",
    "addEdge*": lambda p: p.pairs("g.addEdge({u}, {v});"),
    "LEMON": lambda p: (
        f"@nodes\nlabel\n{p.rows('{u}')}\n@edges\n\t\tlabel\n{p.pairs('{u} {v} {i}')}"
    ),
    "TSPLIB HCP": lambda p: (
        f"NAME : x\nTYPE : HCP\nDIMENSION : {p.n}\nEDGE_DATA_SECTION\n{p.pairs()}\n-1\nEOF"
    ),
    "two sections": lambda p: f"NODES\n{p.rows('{u}')}\nEDGES\n{p.pairs()}",
    "vertices above pairs": lambda p: f"{join(p.names)}\n{p.pairs()}",
    "vertices above pairs, in CSV": lambda p: f"{join(p.names, ',')}\n{p.pairs('{u},{v}')}",
    "labels, a gap, pairs": lambda p: f"{p.rows('{u} town{u}')}\n\n{p.pairs()}",
    "costs, a gap, pairs": lambda p: f"{p.points('{u} {x}')}\n\n{p.pairs()}",
    "points, a gap, triples": lambda p: f"{p.points('{u} {x} {y}')}\n\n{p.pairs('{u} {v} {w}')}",
    "Sedgewick's weighted lists": lambda p: (
        f"{p.n} {p.m}\n" + p.rows("{u}: {all}", "{u}-{v} 0.{w}")
    ),
    "Techie Delight*": lambda p: p.rows("{all}", "({u} —> {v})"),
    "Programiz": lambda p: p.rows("Vertex {u}:{all}", " -> {v}", ""),
    "Runestone": lambda p: p.rows("{u} connectedTo: [{all}]", gap=", "),
    "CLRS": lambda p: p.rows("{u} -> {all} /", gap=" -> "),
    "boxes": lambda p: p.rows("[{u}]{all} -> nil", " -> [{v}]", ""),
    "half linked lists": lambda p: p.rows("{u}{all}", " -> {v}", "", half=True),
    "u --> list": lambda p: p.rows("{u}-->{all}"),
    "u - list": lambda p: p.rows("{u} - {all}", gap=", "),
    "u - spaced list": lambda p: p.rows("{u} - {all}"),
    "u) list": lambda p: p.rows("{u}) {all}"),
    "u. list": lambda p: p.rows("{u}. {all}", gap=", "),
    "u = list": lambda p: p.rows("{u} = {all}", gap=", "),
    "u; list": lambda p: p.rows("{u}; {all}"),
    "u: list (degree)": lambda p: p.rows("{u}: {all} ({d})"),
    "u: degree: list": lambda p: p.rows("{u}: {d}: {all}"),
    "u [deg d]: list": lambda p: p.rows("{u} [deg {d}]: {all}"),
    "table of degrees and neighbours": lambda p: (
        "Vertex\tDegree\tNeighbours\n" + p.rows("{u}\t{d}\t{all}", gap=", ")
    ),
    "Rosen's table": lambda p: "Vertex  Adjacent Vertices\n" + p.rows("{u}  {all}", gap=", "),
    "Bondy and Murty*": lambda p: p.pairs("e{i} = {u} {v}"),
    "e1: u v*": lambda p: p.pairs("e{i}: {u} {v}"),
    "1: u v*": lambda p: p.pairs("{i}: {u} {v}"),
    "1) u-v*": lambda p: p.pairs("{i}) {u}-{v}"),
    "e1 = {u, v}*": lambda p: p.pairs("e{i} = {{{u}, {v}}}"),
    "<u,v>*": lambda p: p.pairs("<{u},{v}>", ", "),
    "u/v*": lambda p: p.pairs("{u}/{v}", ", "),
    "u to v = w*": lambda p: p.pairs("{u} to {v} = {w}"),
    "u - v : w*": lambda p: "Edge \tWeight\n" + p.pairs("{u} - {v} \t{w}"),
    "(u, v) w*": lambda p: p.pairs("({u}, {v}) {w}"),
    "w: u v*": lambda p: p.pairs("{w}: {u} - {v}"),
    "from=u to=v*": lambda p: p.pairs("from={u} to={v}"),
    "records*": lambda p: p.pairs("source: {u}\ntarget: {v}\n"),
    "three rows*": lambda p: "\n".join(p.pairs(part, " ") for part in ("{u}", "{v}", "{w}")),
    "Laplacian": lambda p: p.matrix(rows=laplacian(p)),
    "n, matrix with loops": lambda p: f"{p.n}\n{p.matrix(rows=looped(p))}",
    "matrix and degrees": lambda p: p.matrix(rows=[[*row, sum(row)] for row in p.bits]),
    "numbered matrix": lambda p: p.matrix(form="{u} {all}"),
    "matrix, then a start": lambda p: f"{p.n}\n{p.matrix()}\n{p.names[1]}",
    "matrix, then s t": lambda p: f"{p.matrix()}\n{p.names[1]} {p.names[-1]}",
    "n k, matrix": lambda p: f"{p.n} 3\n{p.matrix()}",
    "weights or INF": lambda p: f"{p.n}\n{p.matrix(rows=p.weights('INF'))}",
    "weights or 99": lambda p: f"{p.n}\n{p.matrix(rows=p.weights(99))}",
    "weights or 1000": lambda p: p.matrix(rows=p.weights(1000)),
    "matrix of o and x": lambda p: "\n".join(marks(p, "o", "x")),
    "matrix of X and -": lambda p: "\n".join(marks(p, "X", "-", " ")),
    "matrix of + and -": lambda p: "\n".join(marks(p, "+", "-", " ")),
    "matrix in C": lambda p: "{" + p.matrix(", ", "{{{all}}}", between=",\n ") + "};",
    "matrix in Sage": lambda p: p.matrix(form="[{all}]"),
    "matrix in Julia": lambda p: f"{p.n}×{p.n} Matrix{{Int64}}:\n{p.matrix('  ', ' {all}')}",
    "matrix in MATLAB's blocks": lambda p: in_blocks(p, " Columns {a} through {b}\n\n{all}\n"),
    "matrix in bare blocks": lambda p: in_blocks(p, "{all}\n"),
    "matrix as PBM": lambda p: f"P1\n{p.n} {p.n}\n{p.matrix()}",
    "rows as numbers": lambda p: (
        f"{p.n}\n" + join((int(row, 2) for row in marks(p, "1", "0")), "\n")
    ),
    "every pair and a bit": lambda p: "\n".join(
        f"{u} {v} {int(v in p.lists[u])}" for u in p.names for v in p.names
    ),
    "n n 2m, entries": lambda p: f"{p.n} {p.n} {2 * p.m}\n{p.pairs('{u} {v} 1', edges=p.arcs)}",
    "lists, then a matrix": lambda p: f"{p.rows('{u}: {all}')}\n\n{p.matrix()}",
    "lists, then a total": lambda p: f"{p.rows('{u}: {all}')}\nTotal: {p.m}",
    "pairs, then an answer*": lambda p: f"{p.pairs()}\nAnswer: 3",
}


def chunks(items, size):
    return [items[at : at + size] for at in range(0, len(items), size)]


def degrees(p, gap=" "):
    return p.rows("{d}", between=gap)


# Tables, reports and dumps, with more around the graph: the right graph or a refusal.
REPORTED = {
    "title, n m, pairs": lambda p: f"Exercise 4\n{p.n} {p.m}\n{p.pairs()}",
    "name n m, pairs": lambda p: f"petersen {p.n} {p.m}\n{p.pairs()}",
    "G n m, pairs": lambda p: f"G {p.n} {p.m}\n{p.pairs()}",
    "n n m, pairs": lambda p: f"{p.n} {p.n} {p.m}\n{p.pairs()}",
    "n m 0, pairs": lambda p: f"{p.n} {p.m} 0\n{p.pairs()}",
    "n, k, pairs*": lambda p: f"{p.n}\n2\n{p.pairs()}",
    "n m, degrees, pairs": lambda p: f"{p.n} {p.m}\n{degrees(p)}\n{p.pairs()}",
    "n, a degree a line, pairs": lambda p: f"{p.n}\n{degrees(p, chr(10))}\n{p.pairs()}",
    "n m, indexed costs, pairs": lambda p: f"{p.n} {p.m}\n{p.points('{u} {x}')}\n{p.pairs()}",
    "n, indexed costs, m, pairs": lambda p: f"{p.n}\n{p.points('{u} {x}')}\n{p.m}\n{p.pairs()}",
    "n m, pairs, indexed costs": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n{p.points('{u} {x}')}",
    "n m, pairs, k, terminals": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n3\n{join(p.names[1:4])}",
    "n m k, terminals, pairs": lambda p: f"{p.n} {p.m} 3\n{join(p.names[1:4])}\n{p.pairs()}",
    "n m, two weights": lambda p: f"{p.n} {p.m}\n{p.pairs('{u} {v} {w} {i}')}",
    "n m, two pairs a line": lambda p: f"{p.n} {p.m}\n{wrapped(p.pairs(), 4)}",
    "two pairs a line*": lambda p: wrapped(p.pairs(), 4),
    "two triples a line*": lambda p: wrapped(p.pairs("{u} {v} {w}"), 6),
    "pairs that end in 0*": lambda p: p.pairs("{u} {v} 0"),
    "pairs that end in a point*": lambda p: p.pairs("{u} {v}."),
    "pairs between semicolons": lambda p: f"{p.n};{p.pairs('{u},{v}', ';')}",
    "n: pairs": lambda p: f"{p.n}: {p.pairs('{u}-{v}', ' ')}",
    "n m: pairs": lambda p: f"{p.n} {p.m}: {p.pairs('{u} {v}', ', ')}",
    "type first*": lambda p: p.pairs("road {u} {v} {w}"),
    "time first*": lambda p: p.pairs("170000{i}000 {u} {v}"),
    "date first*": lambda p: p.pairs("2024-01-{w},{u},{v}"),
    "fraction first*": lambda p: p.pairs("0.{w} {u} {v}"),
    "numbered edges from 101*": lambda p: p.pairs("10{i} {u} {v}"),
    "named edges*": lambda p: p.pairs("e{i} {u} {v}"),
    "id u v w*": lambda p: p.pairs("{i} {u} {v} {w}"),
    "id u v under a header*": lambda p: "line a b\n" + p.pairs("{i} {u} {v}"),
    "u has edge to v*": lambda p: p.pairs("{u} knows {v}"),
    "u and v*": lambda p: p.pairs("{u} and {v}"),
    "u,v:w*": lambda p: p.pairs("{u},{v}:{w}"),
    "u:v:w*": lambda p: p.pairs("{u}:{v}:{w}"),
    "u-v-w*": lambda p: p.pairs("{u}-{v}-{w}"),
    "u-v=w*": lambda p: p.pairs("{u}-{v}={w}"),
    "u -> v -> w*": lambda p: p.pairs("{u} -> {v} (weight {w})"),
    "u -> v, cost*": lambda p: p.pairs("{u} -> {v}, cost {w}"),
    "u_v*": lambda p: p.pairs("{u}_{v}", " "),
    "u~v*": lambda p: p.pairs("{u}~{v}", " "),
    "Cypher*": lambda p: p.pairs("({u})-[:KNOWS]->({v})"),
    "Lisp pairs*": lambda p: f"({p.pairs('({u} . {v})', ' ')})",
    "OCaml*": lambda p: f"[{p.pairs('({u}, {v})', '; ')}]",
    "R vector*": lambda p: f"c({p.pairs('{u},{v}', ', ')})",
    "flat JSON*": lambda p: f"[{p.pairs('{u}, {v}', ', ')}]",
    "counts in JSON": lambda p: f"[[{p.n}, {p.m}], {p.pairs('[{u}, {v}]', ', ')}]",
    "weight first in JSON*": lambda p: f"[{p.pairs('(0.{w}, {u!r}, {v!r})', ', ')}]",
    "lists from 1 in JSON": lambda p: str(
        [[], *([p.names.index(v) + 1 for v in vs] for vs in p.lists.values())]
    ),
    "indexed lists in JSON": lambda p: (
        "[" + by_vertex(p, lambda u, vs: f"{[u, *vs]},").rstrip(",") + "]"
    ),
    "pairs of vertex and list": lambda p: f"[{p.rows('[{u!r}, [{all}]]', '{v!r}', ', ', ', ')}]",
    "edges by number*": lambda p: f"{{{p.pairs('{i}: ({u!r}, {v!r})', ', ')}}}",
    "triangle in JSON": lambda p: str(upper(p)[:-1]),
    "flat matrix in JSON": lambda p: str([bit for row in p.bits for bit in row]),
    "CSR in JSON": lambda p: f'{{"indptr": {p.offsets()}, "indices": {[v for _, v in p.arcs]}}}',
    "u and v arrays*": lambda p: f"u = [{p.pairs('{u}', ', ')}]\nv = [{p.pairs('{v}', ', ')}]",
    "lists under a header": lambda p: "node degree neighbors\n" + p.rows("{u} {d} {all}"),
    "lists with degree last, under a header": lambda p: (
        "id,adjacent,count\n" + p.rows('{u},"{all}",{d}')
    ),
    "lists with costs, under a header": lambda p: "id;size;links\n" + p.rows("{u};1{d};{all}"),
    "Markdown lists": lambda p: (
        "| v | N(v) | deg |\n|---|---|---|\n" + p.rows("| {u} | {all} | {d} |")
    ),
    "lists in columns": lambda p: "\n".join(
        join(((([u, *vs] + [""] * p.n)[at]) for u, vs in p.lists.items()), ",")
        for at in range(1 + max(map(len, p.lists.values())))
    ),
    "lists padded with 0": lambda p: by_vertex(
        p,
        lambda u, vs: join(
            ([p.names.index(v) + 1 for v in (u, *vs)] + [0] * p.n)[
                : 1 + max(map(len, p.lists.values()))
            ]
        ),
    ),
    "lists wrapped at four": lambda p: by_vertex(
        p, lambda u, vs: f"{u}: " + "\n   ".join(map(join, chunks(vs, 2)))
    ),
    "lists of weights and neighbours": lambda p: p.rows("{u}: {all}", "{w} {v}"),
    "lists of v/w": lambda p: p.rows("{u}: {all}", "{v}/{w}"),
    "half lists of v=w": lambda p: p.rows("{u}: {all}", "{v}={w}", half=True),
    "half lists of v w": lambda p: p.rows("{u} {all}", "{v} {w}", half=True),
    "half lists of v[w]": lambda p: p.rows("{u} -> {all}", "{v}[{w}]", half=True),
    "half lists with degrees": lambda p: p.rows("{u} {d} {all}", half=True),
    "half lists that end in 0": lambda p: p.rows("{u} {all} -1", half=True),
    "half lists without an index": lambda p: f"{p.n}\n{p.rows('{all}', half=True)}",
    "degree, then vertex": lambda p: p.rows("{d} {u} {all}"),
    "vertex last": lambda p: p.rows("{all} {u}"),
    "list <- vertex": lambda p: p.rows("{all} <- {u}", gap=", "),
    "vertex, label, neighbours": lambda p: p.rows("{u} town {all}"),
    "lists of edges*": lambda p: by_vertex(
        p, lambda u, vs: f"{u}: {join(f'e{i}' for i, e in enumerate(p.edges, 1) if u in e)}"
    ),
    "lists of whole edges": lambda p: p.rows("{u}: {all}", "({u},{v})"),
    "lists between blank lines": lambda p: p.rows("{u}\n{all}\n", gap="\n"),
    "lists under Node": lambda p: p.rows("Node {u}\nDegree {d}\nNeighbors {all}"),
    "lists after a gamma": lambda p: f"{p.rows('{u}: {all}')}\ngamma: 3",
    "lists under n:": lambda p: f"n: {p.n}\n{p.rows('{u}: {all}')}",
    "lists under a name": lambda p: f"Name: mine\nSize: {p.n}\n{p.rows('{u}: {all}')}",
    "lists with a dash for none": lambda p: by_vertex(p, lambda u, vs: f"{u}: {join(vs) or '/'}"),
    "matrix under its numbers": lambda p: f"{join(p.names)}\n{p.matrix()}",
    "matrix with names last": lambda p: p.matrix(form="{all} {u}"),
    "matrix with a cost first": lambda p: p.matrix(form="1{u} {all}"),
    "matrix with 2 for none": lambda p: "\n".join(marks(p, "1", "2", " ")),
    "matrix of 1 and -1": lambda p: f"{p.n}\n" + "\n".join(marks(p, "1", "-1", " ")),
    "matrix and its square": lambda p: f"A\n{p.matrix()}\nB\n{p.matrix(rows=laplacian(p))}",
    "matrix in groups of five": lambda p: "\n".join(
        join(chunks(row, 5)) for row in marks(p, "1", "0")
    ),
    "matrix rows between commas": lambda p: join(marks(p, "1", "0"), ","),
    "matrix as one word": lambda p: f"{p.n} {join(marks(p, '1', '0'), '')}",
    "triangle as one word": lambda p: f"{p.n} {p.matrix('', rows=upper(p), between='')}",
    "triangle of digits": lambda p: p.matrix("", rows=lower(p)[1:]),
    "lower triangle with names": lambda p: p.matrix(form="{u} {all}", rows=lower(p, 1)),
    "lower triangle": lambda p: p.matrix(rows=lower(p)[1:]),
    "lower triangle of weights": lambda p: (
        f"{p.n}\n" + p.matrix(rows=[row[:at] for at, row in enumerate(p.weights(0))][1:])
    ),
    "signed incidence": lambda p: p.matrix(
        rows=[[(u == a) - (u == b) for a, b in p.edges] for u in p.names]
    ),
    "incidence with named rows": lambda p: p.matrix(form="{u} {all}", rows=p.incidence),
}


def marked(p, yes, no):
    return [[yes if bit else no for bit in row] for row in p.bits]


def located(p, vertex):
    at = p.names.index(vertex)
    return f"{vertex} {at * 37 % 101} {at * 53 % 97}"


# What judges, consoles, databases and modelling languages print.
PASTED = {
    "AtCoder with its legend": lambda p: f"N M\n{p.n} {p.m}\n{p.pairs()}",
    "Timus lists end in 0": lambda p: (
        f"{p.n}\n"
        + "\n".join(join([p.names.index(v) + 1 for v in vs] + [0]) for vs in p.later.values())
    ),
    "Case #1": lambda p: f"Case #1:\n{p.n} {p.m}\n{p.pairs()}",
    "LeetCode": lambda p: f"Input: n = {p.n}, edges = [{p.pairs('[{u},{v}]', ',')}]\nOutput: 2",
    "LeetCode isConnected": lambda p: (
        "isConnected = [" + p.matrix(",", "[{all}]", looped(p), ",") + "]"
    ),
    "TopCoder strings": lambda p: "{" + p.matrix("", '"{all}"', marked(p, "Y", "N"), ",\n ") + "}",
    "USACO n k, triples": lambda p: f"{p.n} 2 {p.m}\n{p.pairs('{u} {v} {w}')}",
    "n m, pairs, each with its type": lambda p: f"{p.n} {p.m}\n{p.pairs('1 {u} {v}')}",
    "pairs, each with its type*": lambda p: p.pairs("2 {u} {v}"),
    "commands*": lambda p: p.pairs("ADD {u} {v}") + "\nQUIT",
    "scipy sparse*": lambda p: p.pairs("  ({u}, {v})\t1", edges=p.arcs),
    "MATLAB sparse*": lambda p: "A =\n\n" + p.pairs("   ({u},{v})        {w}", edges=p.arcs),
    "Octave text": lambda p: (
        f"# name: A\n# type: matrix\n# rows: {p.n}\n# columns: {p.n}\n{p.matrix(form=' {all}')}"
    ),
    "R sparse matrix": lambda p: (
        f'{p.n} x {p.n} sparse Matrix of class "dgCMatrix"\n'
        + p.matrix(" ", "{u} {all}", marked(p, 1, "."))
    ),
    "R edge matrix*": lambda p: "     [,1] [,2]\n" + p.pairs("[{i},] {u} {v}"),
    "tibble*": lambda p: (
        f"# A tibble: {p.m} × 2\n   from    to\n  <int> <int>\n" + p.pairs("{i} {u} {v}")
    ),
    "pandas with a footer*": lambda p: (
        "   a  b\n" + p.pairs("{i}  {u}  {v}") + f"\n\n[{p.m} rows x 2 columns]"
    ),
    "psql*": lambda p: " a | b\n---+---\n" + p.pairs(" {u} | {v}") + f"\n({p.m} rows)",
    "SQL inserts*": lambda p: "INSERT INTO edge VALUES\n" + p.pairs("({u!r}, {v!r})", ",\n") + ";",
    "PyG edge_index*": lambda p: (
        f"tensor([[{p.pairs('{u}', ', ', p.arcs)}],\n        [{p.pairs('{v}', ', ', p.arcs)}]])"
    ),
    "Wolfram*": lambda p: "{" + p.pairs("UndirectedEdge[{u}, {v}]", ", ") + "}",
    "Gremlin*": lambda p: p.pairs("==>e[{i}][{u}-knows->{v}]"),
    "N-Triples*": lambda p: p.pairs("<{u}> <knows> <{v}> ."),
    "PDDL*": lambda p: "(:init\n" + p.pairs("  (connected {u} {v})") + ")",
    "GAMS*": lambda p: "Set e(i,j) / " + p.pairs("{u}.{v}", ", ") + " /;",
    "pairs with a dot*": lambda p: p.pairs("{u}.{v}"),
    "OPL": lambda p: f"n = {p.n};\nEdges = {{{p.pairs('<{u} {v}>', ' ')}}};",
    "LP constraints": lambda p: p.rows("c{u}: x{u}{all} >= 1", " + x{v}", ""),
    "Advent pipes": lambda p: p.rows("{u} <-> {all}", gap=", "),
    "Advent valves*": lambda p: p.rows(
        "Valve {u} has flow rate={d}; tunnels lead to valves {all}", gap=", "
    ),
    "Advent orbits*": lambda p: p.pairs("{u}){v}"),
    "Advent towers": lambda p: p.rows("{u} ({d}) -> {all}", gap=", ", half=True),
    "YAML pairs*": lambda p: "edges:\n" + p.pairs("  - [{u}, {v}]"),
    "INI sections": lambda p: p.rows("[{u}]\nneighbours = {all}\n", gap=","),
    "PHP print_r": lambda p: (
        "Array\n(\n" + p.rows("  [{u}] => Array ( {all} )", "[{i}] => {v}") + "\n)"
    ),
    "LaTeX pmatrix": lambda p: (
        "\\begin{pmatrix}\n" + p.matrix(" & ", "{all} \\\\") + "\n\\end{pmatrix}"
    ),
    "LaTeX table of lists": lambda p: p.rows("{u} & {all} \\\\", gap=", "),
    "German lists": lambda p: p.rows("Knoten {u}: {all}", gap=", "),
    "German edges*": lambda p: p.pairs("Kante {u} {v}"),
    "Spanish counts": lambda p: f"{p.n} nodos\n{p.m} aristas\n{p.pairs()}",
    "forward star": lambda p: f"{p.n} {p.m}\n{p.pairs('{v}', ' ', p.arcs)}\n{join(p.offsets(1))}",
    "lists with edge numbers": lambda p: p.rows("{u}: {all}", "{v}#{w}"),
    "triangle with names and crosses": lambda p: (
        "  "
        + join(p.names)
        + "\n"
        + p.matrix(
            " ",
            "{u} {all}",
            [
                ["-"] * (i + 1) + ["x" if b else "." for b in r[i + 1 :]]
                for i, r in enumerate(p.bits)
            ],
        )
    ),
    "matrix with its column sums": lambda p: p.matrix() + "\n" + join(map(sum, p.bits)),
    "n, m, matrix, optimum": lambda p: f"{p.n}\n{p.m}\n{p.matrix()}\n3",
    "n m seed, density, pairs": lambda p: f"{p.n} {p.m}\n0.35 12345\n{p.pairs()}",
    "numbered listing": lambda p: "\n".join(
        f"{i:>4}\t{row}" for i, row in enumerate(f"{p.n} {p.m}\n{p.pairs()}".split("\n"), 1)
    ),
    "pairs in two columns of a page*": lambda p: wrapped(p.pairs("{i}. {u}-{v}"), 4),
    "pairs with both degrees*": lambda p: "\n".join(
        f"{u} {len(p.lists[u])} {v} {len(p.lists[v])}" for u, v in p.edges
    ),
    "ends with their coordinates*": lambda p: "\n".join(
        f"{located(p, u)} {located(p, v)}" for u, v in p.edges
    ),
    "interfaces*": lambda p: p.pairs("{u}:eth{i} {v}:eth{w}"),
    "m, then n, then pairs*": lambda p: f"{p.m}\n{p.n}\n{p.pairs()}",
    "m, pairs, n": lambda p: f"{p.m}\n{p.pairs()}\n{p.n}",
    "t, blank, n, m, pairs": lambda p: f"1\n\n{p.n}\n{p.m}\n{p.pairs()}",
    "n m, pairs, 0": lambda p: f"{p.n} {p.m}\n{p.pairs()}\n0",
    "n, degree lists on one line": lambda p: f"{p.n} " + p.rows("{d} {all}", between=" "),
    "n m, costs and lists": lambda p: f"{p.n} {p.m}\n" + p.rows("7 {d} {all}"),
    "n m, four values": lambda p: f"{p.n} {p.m}\n" + p.pairs("{u} {v} 0 {w} 1"),
    "n m, decimal weights": lambda p: f"{p.n}\n{p.m}\n" + p.pairs("{u} {v} 0.{w}"),
    "n, matrix, 0": lambda p: f"{p.n}\n{p.matrix()}\n0",
    "matrix, blank rows": lambda p: p.matrix(between="\n\n"),
    "matrix floats": lambda p: p.matrix(" ", rows=marked(p, "1.", "0."), form="[{all}]"),
    "matrix semis": lambda p: f"{p.n};\n" + p.matrix(";", "{all};"),
    "Enter matrix": lambda p: (
        f"Enter the number of vertices: {p.n}\nEnter the adjacency matrix:\n{p.matrix()}"
    ),
    "Enter edges*": lambda p: (
        f"Enter number of edges: {p.m}\n" + p.pairs("Enter edge {i}: {u} {v}")
    ),
    "arrow to NULL": lambda p: p.rows("{u}: {all}NULL", "{v}->", ""),
    "tab lists": lambda p: p.rows("{u}\t{d}\t{all}", gap=","),
    "friends*": lambda p: p.rows("{u} is friends with {all}.", gap=", "),
    "borders*": lambda p: p.pairs("{u} borders {v}."),
    "road between*": lambda p: p.pairs("There is a road between {u} and {v}."),
    "link()*": lambda p: p.pairs("link {u},{v}"),
    "ns2*": lambda p: p.pairs("$ns duplex-link $n{u} $n{v} 1Mb {w}ms DropTail"),
    "spice*": lambda p: p.pairs("R{i} {u} {v} {w}k"),
    "bonds": lambda p: f"{p.n} {p.m}  0  0  0\n" + p.pairs("{u} {v} 1 0 0 0") + "\nM  END",
    "CONECT*": lambda p: p.rows("CONECT {u} {all}"),
    "obj lines*": lambda p: p.pairs("l {u} {v}"),
    "plantuml*": lambda p: "@startuml\n" + p.pairs("[{u}] -- [{v}]") + "\n@enduml",
    "toml*": lambda p: p.pairs('[[edge]]\nfrom = "{u}"\nto = "{v}"'),
    "xml edges*": lambda p: "<g>\n" + p.pairs('<e a="{u}" b="{v}"/>') + "\n</g>",
    "jsonl lists": lambda p: p.rows('{{"v": "{u}", "n": [{all}]}}', '"{v}"', ", "),
    "frozenset*": lambda p: "{" + p.pairs("frozenset({{{u!r}, {v!r}}})", ", ") + "}",
    "EdgeView*": lambda p: "EdgeView([" + p.pairs("({u!r}, {v!r})", ", ") + "])",
    "Scala map": lambda p: "Map(" + p.rows("{u} -> List({all})", gap=", ", between=", ") + ")",
    "Clojure": lambda p: "{" + p.rows(":{u} [{all}]", ":{v}", between=",\n") + "}",
    "pairs with brackets weight*": lambda p: p.pairs("{u} {v} [{w}]"),
    "pairs comma end*": lambda p: p.pairs("{u} {v},"),
    "u x v*": lambda p: p.pairs("{u} x {v}"),
    "u vs v score*": lambda p: p.pairs("{u} {w} - {i} {v}"),
}
