import pytest
from playwright.sync_api import expect

from benchmarks.server import running_server
from tests.browser.visitor import Regular, Visitor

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
def newcomer(new_visitor, server):
    """For tests that watch the connection from its start."""
    return new_visitor(server.url)


@pytest.fixture(scope="session")
def regulars():
    return []


@pytest.fixture
def visitor(regulars, browser, server, request):
    regular = regulars.pop() if regulars else Regular(browser, server.url)
    failures = request.session.testsfailed
    yield regular
    is_clean = not (regular.errors or regular.outside) and request.session.testsfailed == failures
    if is_clean:
        regulars.append(regular)
    else:
        regular.page.context.close()
    assert not regular.errors
    assert not regular.outside
