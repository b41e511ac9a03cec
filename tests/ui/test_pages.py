"""Every page, on awkward graphs and with each control at its extremes, without a browser."""

import sys
import time

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from domset.domination.question import Kind
from domset.experiments.tables import plan, run_row
from domset.graphs.generators.families import FAMILIES
from domset.home import HOME
from domset.scene import Scene
from domset.teaching.exploring import Best, Exploration
from domset.teaching.pages import PAGES
from domset.ui.explore import answers
from domset.ui.shell import state

GRAPHS = {
    "empty": nx.Graph(),
    "one vertex": nx.empty_graph(1),
    "lone edge": nx.path_graph(2),
    "complete": nx.complete_graph(12),
    "disconnected": nx.disjoint_union_all([nx.cycle_graph(7), nx.path_graph(2), nx.empty_graph(6)]),
    "too large to step": nx.path_graph(2100),
    "too large to draw": nx.star_graph(25_000),
}


class Session(dict):
    __getattr__, __setattr__ = dict.__getitem__, dict.__setitem__


def settled(app):
    app.run()
    deadline = time.monotonic() + 60
    while any(not job.done for job in app.session_state.jobs.values()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    app.run()
    assert not app.exception
    assert not any(job.failed for job in app.session_state.jobs.values())
    return app


@pytest.fixture
def app(monkeypatch):
    # Streamlit leaves app.py as __main__, which processes spawned by later tests would run.
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    return settled(AppTest.from_file(HOME / "app.py", default_timeout=60))


def visit(app, key):
    return settled(app.switch_page(f"pages/{PAGES[key].path}.py"))


@pytest.mark.parametrize("name", GRAPHS)
def test_no_page_fails_on_an_awkward_graph(app, name):
    app.session_state.settings["time_limit"] = 0.5
    app.session_state.scene = Scene.of(GRAPHS[name], name)
    for key, route in PAGES.items():
        assert visit(app, key).title[0].value == route.title
        assert not app.error


@pytest.mark.parametrize("page", ["bds", "dbs", "msc"])
def test_no_control_fails_at_its_extremes(app, page):
    extremes = {"alpha": (0.01, 0.99), "max_bases": (0, 2**53 - 1), "seed": (1 - 2**53, 2**53 - 1)}
    visit(app, page)
    changes = [(toggle.key, "toggle", False) for toggle in app.toggle if toggle.value]
    changes += [("setting_time_limit", "number_input", value) for value in (0.1, 60.0)]
    if page == "dbs":
        changes += [
            (f"setting_{name}", "slider" if name == "alpha" else "number_input", value)
            for name, values in extremes.items()
            for value in values
        ]
    for key, kind, value in changes:
        getattr(app, kind)(key).set_value(value)
        assert settled(app).session_state.settings[key.removeprefix("setting_")] == value
        assert app.session_state.jobs[page].items[0].player


def test_a_generator_at_its_least_and_past_its_most_gives_a_graph_or_a_message(app):
    for key, family in FAMILIES.items():
        app.selectbox("family").set_value(key).run()
        for value in (lambda p: p.minimum, lambda p: p.maximum + 1):
            for parameter in family.parameters:
                field = app.number_input(f"family-{key}-{parameter.name}")
                field.set_value(type(parameter.default)(value(parameter)))
            settled(app)
        assert "is kept" in app.error[0].value


@pytest.mark.parametrize(("count", "is_said"), [(2, True), (5, False)])
def test_an_experiment_that_was_cut_short_says_so(app, count, is_said):
    shapes = plan("table2", quick=True)[:count]
    rows = [run_row(shape, 0.01, 0) for shape in shapes]
    app.session_state.experiment_rows = {"table2": rows}
    visit(app, "experiments")
    assert any(f"cut short after {count} rows" in text.value for text in app.markdown) == is_said


def test_a_graph_that_is_brought_back_has_its_kind_and_pins(app, monkeypatch):
    monkeypatch.setattr(state.st, "session_state", session := Session(app.session_state.to_dict()))
    own, asked = Scene.of(nx.path_graph(9), "mine"), (Kind(distance=2), Exploration((3,), (4,)))
    state.set_scene(own)
    session.kind, session.exploration = asked
    state.set_scene(state.first_scene())
    assert not state.exploration().pins
    state.bring_back()
    assert (state.scene(), state.kind(), state.exploration()) == (own, *asked)


def test_a_better_set_under_pins_improves_the_answer_for_that_graph_alone(monkeypatch):
    monkeypatch.setattr(answers.st, "session_state", Session())
    path, ring = Scene.of(nx.path_graph(9)), Scene.of(nx.cycle_graph(9))
    free, pinned = Best((0, 2, 5, 8), 4, 2), Best((1, 4, 7), 3, 3)
    assert answers._best_so_far(path, Kind(), free, pinned) == Best((1, 4, 7), 3, 2)
    assert answers._best_so_far(path, Kind(), free) == Best((1, 4, 7), 3, 2)
    assert answers._best_so_far(ring, Kind(), free) == free
