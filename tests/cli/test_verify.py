import pytest

from domset.cli import main

PATH = "p ds 6 5\n1 2\n2 3\n3 4\n4 5\n5 6"
TOWNS = "New York,Reno\nReno,Elko\nElko,Ely"
GRAPHS = [
    PATH,
    TOWNS,
    "0 1\n1 2\n2 3\n3 4\n4 5",
    "10 1\n1 30\n30 40\n40 7\n7 60",
    "a c\nc b\nb d",
    "a,vertex\nb,vertex",
    "a,#b\nc,#b",
    "a,[b]\nc,[b]",
    "a,\x1bb\nc,\x1bb",
    "p ds 0 0",
]


@pytest.fixture
def verify(tmp_path, capsys):
    def run(graph, solution=None, solve_options=()):
        graph_path, solution_path = tmp_path / "graph.txt", tmp_path / "solution.txt"
        graph_path.write_text(graph, encoding="utf-8")
        if solution is None:
            assert main(["solve", str(graph_path), *solve_options]) == 0
            solution = capsys.readouterr().out
        solution_path.write_text(solution, encoding="utf-8")
        return main(["verify", str(graph_path), str(solution_path)]), *capsys.readouterr()

    return run


@pytest.mark.parametrize("options", [["--pace"], ["--json"], []])
@pytest.mark.parametrize("graph", GRAPHS)
def test_whatever_solve_prints_verifies(verify, graph, options):
    assert verify(graph, solve_options=options)[0] == 0


@pytest.mark.parametrize(
    ("graph", "solution"),
    [
        (PATH, "c a comment\n2\n2\n5\n"),
        (PATH, "2 5"),
        (PATH, "2\n5\n"),
        (PATH, "{2, 5}"),
        (TOWNS, "New York\nElko"),
        (TOWNS, "2\nNew York\nElko"),
        (TOWNS, "New York, Ely"),
    ],
)
def test_a_set_may_be_written_in_several_ways(verify, graph, solution):
    assert verify(graph, solution)[:2] == (0, "The set of 2 vertices dominates the graph.\n")


def test_the_missed_vertices_are_named(verify):
    status, out, _ = verify(TOWNS, "Ely")
    assert (status, out.endswith("It misses 2: New York, Reno\n")) == (1, True)


@pytest.mark.parametrize(
    ("solution", "cause"),
    [
        ("2\n2\n9", "'9' is not a vertex of the graph (line 3)"),
        ("7\n2\n5", "size is given as 7"),
        ("3\n2\n5", "size is given as 3"),
        ('{"version": 2, "vertices": []}', "Version"),
        ("", "empty"),
    ],
)
def test_a_bad_solution_gets_status_2(verify, solution, cause):
    status, _, err = verify(PATH, solution)
    assert (status, cause in err) == (2, True)


@pytest.mark.parametrize(
    ("members", "flags", "status", "words"),
    [
        ("B C", "--total --connected", 0, "is a connected total dominating set"),
        ("B D", "--total", 1, "misses 2: B, D"),
        ("B C", "--independent", 1, "neighbours: B – C"),
        ("B D", "--connected", 1, "2 parts, those of: B, D"),
        ("B", "--distance 2", 0, "is a distance-2 dominating set"),
        ("B D", "--directed", 1, "misses 1: A"),
    ],
)
def test_each_kind_is_checked(tmp_path, capsys, members, flags, status, words):
    (graph := tmp_path / "path.txt").write_text("A -> B\nB -> C\nC -> D")
    (solution := tmp_path / "set.txt").write_text(members)
    assert main(["verify", str(graph), str(solution), *flags.split()]) == status
    assert words in capsys.readouterr().out
