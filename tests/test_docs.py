"""The manual's examples run, its links lead somewhere, and the lesson's answers are the app's."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import networkx as nx
import pytest

import domset
from domset.cli import main
from domset.graphs.generators.shapes import greedy_worst_case
from domset.readers import read_bytes
from domset.samples import samples
from domset.trace.phrases import listed
from domset.trace.recording import Cursor
from domset.ui.shell.state import sample_scene
from tests.recordings import recorded

ROOT = Path(__file__).parent.parent
DOCS = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", [doc.relative_to(ROOT) for doc in DOCS if ">>> " in text(doc)], ids=str
)
def test_python_examples_give_what_they_show(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    examples = "\n".join(re.findall(r"```python\n(.*?)```", text(name), re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {}, str(name), None, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert outcome.attempted and not outcome.failed


def test_command_line_examples_succeed(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "sample_graphs", tmp_path / "sample_graphs")
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^domset (.*)", text("docs/reference.md"), re.MULTILINE):
        command, _, output = line.partition(" > ")
        assert main(shlex.split(command)) == 0
        Path(output or "output").write_text(capsys.readouterr().out, encoding="utf-8")
    assert Path("lesson.html").exists()


@pytest.mark.parametrize("doc", DOCS, ids=lambda doc: doc.name)
def test_links_lead_to_files_and_headings(doc):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text(doc)):
        path = doc.parent / target if target else doc
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", text(path), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}


def run(title, algorithm, **options):
    return recorded(sample_scene(title), algorithm, **options)


def answers():
    lines = re.findall(r"^(\d+)\. (.*)", text("docs/teaching.md").partition("## Answers")[2], re.M)
    return {int(number): words for number, words in lines}


def test_the_first_lessons_answers_are_what_the_app_shows():
    vans, ice = sample_scene("Ice-cream vans").graph(), run("Ice-cream vans", "bds")
    bds, unpruned = run("Villages", "bds"), run("Villages", "bds", prune=False).details.trials
    trials, steps = bds.details.trials, bds.steps
    dbs, low, high = (run("Villages", "dbs", alpha=alpha) for alpha in (0.3, 0.1, 0.9))
    winner = next(path for path in dbs.details.paths if path.improved)
    path = read_bytes(b"A-B-C-D-E-F-G")
    joined = domset.solve(nx.Graph([*path.edges, ("B", "D")]))
    pick = re.search(r"add ‹(\d+)›. It (dominates \d+ of the \d+)", steps[2].text)
    shown = {
        1: f"{ice.result.size}.",
        2: (
            f"more than {max(d for _, d in vans.degree)} streets, "
            f"so a van serves at most 4 of the {len(vans)}"
        ),
        3: listed(sorted(domset.solve(vans, "greedy").vertices)),
        4: listed([bds.scene.names[vertex] for vertex in steps[1].fresh]),
        5: (f"{pick[1]}, which {pick[2]} left. U = {bds.upper} and L = {bds.lower}"),
        6: listed([f"{t.size} {'succeeds' if t.found else 'fails'}" for t in trials])
        + f", so γ = {bds.result.size}",
        7: f"{unpruned[0].tested} and {unpruned[1].tested}, the ways to choose 2 and 3 "
        f"of the {len(bds.scene.problem.candidates)} candidates. "
        f"With pruning they built {trials[0].built} and {trials[1].built}",
        8: f"L = {ice.lower} and U = {ice.upper}",
        9: f"β = {dbs.details.rounds[0].formula}. Base {winner.number} improves U to "
        f"{winner.improved}. Trying every base proves only γ > {dbs.result.lower_bound - 1}",
        10: f"β = {low.details.rounds[0].base_size}, so the only base is the forced vertices, "
        f"and U stays at {low.result.size}",
        11: f"β = {high.details.rounds[-1].base_size} = U − 1. Trying every base is then trying "
        f"every set of size 5, which proves {high.steps[-1].text[:5]}",
        12: (
            f"γ = {domset.solve(path).size}. The edge B-D lowers it to {joined.size}, "
            f"with {listed(sorted(joined.vertices))}"
        ),
    }
    for number, words in shown.items():
        assert words in answers()[number]


def test_the_second_lessons_answers_are_what_the_app_shows():
    villages, five, masts = (
        samples()[title].graph()
        for title in ("Villages", "Five kinds, five answers", "Masts with prices")
    )
    always = sorted(vertex for vertex, role in domset.roles(villages).items() if role == "every")
    kinds = {"Distance 2": {"distance": 2}, "plain": {}}
    kinds |= {name: {name: True} for name in ("independent", "total", "connected")}
    reduced = run("Villages", "msc").result.stats
    fired = [name.removeprefix("rule_") for name in sorted(reduced) if name.startswith("rule_")]
    seven = run("Seven rules", "msc").steps
    root = re.search(r"First take ‹(\d+)›", next(s.text for s in seven if s.kind == "rule_7"))[1]
    turn = next(i for i, step in enumerate(seven) if step.text.endswith(f"now rule out ‹{root}›."))
    taken, ruled_out = (
        next(step.size for step in half if step.kind == "found")
        for half in (seven[:turn], seven[turn:])
    )
    a, b = (run("Snowflake", "dbs", alpha=alpha, max_bases=30) for alpha in (0.3, 0.9))
    wide, narrow = (run("Bridge", "dbs", next_rule=rule, max_bases=30) for rule in (3, 2))
    (leaf,) = (vertex for vertex in villages[3] if villages.degree[vertex] == 1)
    shown = {
        13: f"{len(list(domset.minimum_sets(villages)))} sets. "
        f"All hold {listed(list(map(str, always)))}.",
        14: f"has {domset.solve(villages, include=[18]).size}, so greedy was lost at its first "
        f"pick. Without 3, its leaf {leaf}",
        15: f"the {len(domset.packing(villages))} shaded",
        16: ", ".join(f"{name}: {domset.solve(five, **kind).size}" for name, kind in kinds.items()),
        17: f"{domset.solve(masts).size} masts will do, but the cheapest plan has "
        f"{domset.solve(masts, weight='cost').size}",
        18: f"rules {listed(fired)}, with {reduced['branches']} branchings",
        19: f"On {root}. U falls to {taken} with {root} taken, and to {ruled_out} with",
        20: f"{a.details.rounds[0].base_size} for A and {b.details.rounds[0].base_size} for B. "
        f"A ends at {a.result.size} and B at {b.result.size}",
        21: f"ends at {wide.result.size} and rule 2 at {narrow.result.size}",
    }
    for number, words in shown.items():
        assert words in answers()[number]


def test_the_third_lessons_answers_are_what_the_app_shows():
    greedy, worst = run("Villages", "greedy"), recorded(greedy_worst_case(4), "greedy")
    paid = [step for step in greedy.steps if step.kind == "pay"]
    pick, payers, share = paid[0].table.rows[0]
    hubs = [worst.scene.names[step.fresh[0]] for step in worst.steps if step.kind == "greedy"]
    tree, rule = run("Family tree", "tree"), run("Family tree", "tree_rule")
    end, names = Cursor(tree), tree.scene.names
    end.move_to(len(tree.steps) - 1)
    values = {names[vertex]: ", ".join(cells.texts) for vertex, cells in end.cells.items()}
    cheapest = domset.record(samples()["Family tree"].graph(), "tree", weight="cost").result
    deepest = [row[0].strip("‹›") for row in rule.steps[-1].table.rows]
    house, reduced = samples()["House"].graph(), run("House", "reduction")
    (bare,) = (edge for edge in house.edges if not {"B", "E"} & set(edge))
    shown = {
        22: f"{share}, since {pick.strip('‹›')} newly dominates {payers}. "
        f"They add up to {len(paid)}",
        23: f"{listed(hubs)}, while T and B will do: {worst.steps[-1].text[:5]}. With 10 blocks it "
        f"takes {domset.solve(greedy_worst_case(10), 'greedy').size}",
        24: f"H has {values['H']} and D has {values['D']}",
        25: f"{values['A']}. γ = {tree.result.size}",
        26: f"{cheapest.cost}. {listed(deepest)}:",
        27: f"{len(reduced.scene.names)}, which is {len(house)} and one for each of the "
        f"{house.size()} edges. Only the edge {'-'.join(bare)}",
        28: f"Both are {reduced.result.size}.",
    }
    assert max(shown) == len(answers())
    for number, words in shown.items():
        assert words in answers()[number]
