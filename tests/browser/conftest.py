import pytest
from playwright.sync_api import expect

from benchmarks.server import running_server
from tests.browser.visitor import Visitor

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def server(browser):
    with running_server() as running:
        yield running
        assert not running.tracebacks()


@pytest.fixture
def new_visitor(browser):
    """Each visitor has a new browser profile. None may meet an error or reach outside."""
    visitors = []

    def make(url="", **settings):
        visitors.append(Visitor(browser, url, **settings))
        return visitors[-1]

    yield make
    for visitor in visitors:
        visitor.page.context.close()
        assert not visitor.errors
        assert not visitor.outside


@pytest.fixture
def visitor(new_visitor, server):
    return new_visitor(server.url)
