import gzip

import pytest

from domset.work.arrivals import Upload, generated, opened, rejoined
from domset.work.host import Caps
from domset.work.quick_tries import attempt
from domset.work.worker import Watch


def arrival(data, name="g.txt", caps=Caps()):  # noqa: B008
    return list(opened(Watch(), Upload(((name, data),)), (), caps))[-1]


@pytest.mark.parametrize(
    "data", [b"p ds 900000 0\n", gzip.compress(b"a b\n" * 100_000)], ids=["declared", "packed"]
)
def test_a_small_file_that_holds_much_is_left_to_a_worker(data):
    assert attempt(opened, (Upload((("g", data),)), (), Caps())).items is None


def test_a_small_graph_and_a_plain_fault_need_no_worker():
    def at_once(data):
        return attempt(opened, (Upload((("g.gr", data),)), (), Caps())).items[-1]

    assert at_once(b"p ds 3 1\n1 2\n").scene.names == ("1", "2", "3")
    broken = at_once(b"p ds 3 1\n1 9\n")
    assert "line 2" in broken.error and broken.preview.format == "pace"


def test_the_hosts_caps_hold_for_files_generators_and_radii():
    caps = Caps(max_vertices=4, max_edges=3)
    assert "limit of 4" in arrival(b"p ds 5 0\n", caps=caps).error
    assert "limit is 4" in list(generated(Watch(), "grid", (), caps))[-1].error
    scene = arrival(b"name,x,y\na,0,0\nb,1,0\nc,2,0\nd,3,0\n", caps=caps).scene
    assert "limit of 3" in list(rejoined(Watch(), scene, 2, False, caps))[-1].error


def test_places_start_just_connected_and_are_drawn_to_scale():
    scene = arrival(b"name,x,y\na,0,0\nb,1,4\nc,1,4.001\n").scene
    assert (scene.radius, scene.problem.edge_count) == (4.13, 3)
    assert scene.scale == pytest.approx(700 / 4.001)
    assert scene.positions[2][1] - scene.positions[1][1] == pytest.approx(0.175, abs=0.02)
    narrow = scene.with_radius(1)
    assert (narrow.positions, narrow.problem.edge_count) == (scene.positions, 1)
    assert narrow.places_digest == scene.places_digest


def test_two_uploads_in_a_row_are_a_pair_only_by_their_names():
    def after(first, second):
        return len(Upload(((second, b""),)).after(Upload(((first, b""),))).files)

    assert after("nodes.csv", "edges.csv") == after("my_links.csv", "Vertices.csv") == 2
    assert after("nodes.csv", "karate.gml") == after("edges.csv", "edges2.csv") == 1
