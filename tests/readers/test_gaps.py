"""A word for "nobody" must not become a hub, and a vertex of that name must stay one."""

import io

import networkx as nx
import pandas as pd
import pytest

from domset import read_graph

PARENTS = pd.DataFrame({"id": [1, 2, 3, 4], "parent": [None, 1, 1, None]})
MARKS = ("", "NA", "NULL", "null", "None", "nan", "NaN", "N/A", "#N/A", "\\N", "<NA>", "-", "-1")


def read(text, **options):
    return read_graph(io.StringIO(text), **options)


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("kind", ["float", "Int64"])
def test_among_numbers_any_such_word_is_an_empty_cell(mark, separator, kind):
    graph = read(PARENTS.astype({"parent": kind}).to_csv(na_rep=mark, sep=separator, index=False))
    assert (list(graph), list(graph.edges)) == ([1, 2, 3, 4], [(1, 2), (1, 3)])
    assert ("empty cell" in str(graph.graph["notes"])) == bool(mark)


@pytest.mark.parametrize(
    "text",
    [
        '"from","to"\n"A","B"\n"C",NA\n"D",NA',
        '"" "from" "to" "w"\n"1" "A" "B" 1e-04\n"2" "C" NA NA\n"3" "D" NA NA',
        '"name","friend1","friend2"\n"A","B",NA\n"B","A",NA\n"C",NA,NA\n"D",NA,NA',
        "from,to\nA,B\nC,#N/A\n#N/A,D",
        "from,to\nA,B\nC,-\nD,-",
    ],
)
def test_among_names_only_what_can_be_no_name(text):
    graph = read(text)
    assert (list(graph), list(graph.edges)) == (list("ABCD"), [("A", "B")])
    assert not [note for note in graph.graph["notes"] if "#" in note and "empty" not in note]


@pytest.mark.parametrize(
    ("text", "name", "is_doubted"),
    [
        ("from,to\nNA,ZA\nBW,NA", "NA", False),
        ('"from","to"\n"NA","ZA"\n"BW","NA"', "NA", False),
        ('from,to\n"Korea, South",NA\nNA,ZA', "NA", False),
        ("from,to\n+,-\n*,-", "-", True),
        ("-1 0\n0 1", -1, False),
        ("node,parent\n0,-1\n-2,-1", -1, False),
        ("0 -1\n1 -1\n1 2", -1, True),
        ("employee,manager\nAna,None\nBen,Ana\nCem,None", "None", True),
    ],
)
def test_where_it_may_be_a_name_it_stays_and_any_doubt_is_noted(text, name, is_doubted):
    graph = read(text)
    assert graph.degree[name] == text.count(str(name))
    assert ("if it means none" in str(graph.graph["notes"])) == is_doubted


def test_the_other_edges_keep_their_directions():
    text = "Source,Target,Type\n1,NULL,Undirected\n2,3,Directed\n3,4,Undirected"
    graph = read(text, directed=True)
    assert (list(nx.isolates(graph)), set(graph.edges)) == ([1], {(2, 3), (3, 4), (4, 3)})
