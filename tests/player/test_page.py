import html
import re

import networkx as nx
import pytest

import domset
from domset.player.serialising import packed
from domset.player.sources import WEB, modules
from domset.samples import samples
from tests.recordings import unpacked


@pytest.mark.parametrize("title", samples())
def test_the_offline_page_of_a_sample_is_under_a_megabyte(title):
    for algorithm in ("bds", "dbs", "msc", "greedy"):
        assert len(domset.record(samples()[title].graph(), algorithm).to_html().encode()) < 10**6


def test_users_text_cannot_become_markup():
    graph = nx.Graph([("</script><b>", "$title")], name="<i>name</i>")
    page = domset.record(graph).to_html(notes="</p><img src=x> $styles")
    assert page.count("</script>") == 2
    assert not re.search("<(b|i|img)[ >]", page)
    assert "&lt;/p&gt;&lt;img src=x&gt; $styles" in page


def test_a_notebook_gets_the_same_page_in_a_frame():
    trace = domset.record(nx.path_graph(4))
    framed = re.search(r'srcdoc="([^"]*)"', trace._repr_html_())[1]
    assert html.unescape(framed) == trace.to_html()


def test_every_script_is_used():
    linked = modules("hosts/views.js") | modules("hosts/offline_player.js")
    linked |= modules("hosts/offline_explorer.js") | modules("site/tab.js")
    linked |= modules("hosts/offline_homework.js")
    glue = {"link.js", "page_start.js"}
    glue |= {"streamlit_library.js", "streamlit_page.js", "streamlit_view.js"}
    found = {path.relative_to(WEB).as_posix() for path in WEB.rglob("*.js")}
    of_site = {f"site/{name}.js" for name in ("packs", "start", "worker", "service_worker")}
    assert found - linked.keys() == {f"hosts/{name}" for name in glue} | of_site


@pytest.mark.parametrize("value", ["Łukasz", "half a pair \ud800", 10**30, 0.1])
def test_any_name_or_cost_is_packed_as_it_is(value):
    assert unpacked(packed({"value": value}))["value"] == value
