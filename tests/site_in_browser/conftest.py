"""The site is built once by the real command, and served as plain files from a subfolder."""

import os
import time

import pytest
from playwright.sync_api import expect

from benchmarks.file_server import serving
from tests.site_in_browser.student import FIXTURES, FOLDER, Student, build

expect.set_options(timeout=20_000)
BUILD_SECONDS = 600


@pytest.fixture(scope="session")
def web_space(tmp_path_factory):
    """Build the site once: the first test process does it, and the others wait."""
    base = tmp_path_factory.getbasetemp()
    space = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "web"
    try:
        space.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + BUILD_SECONDS
        while not (space / "ended").exists() and time.monotonic() < deadline:
            time.sleep(0.2)
    else:
        try:
            build(space / FOLDER, FIXTURES / "version1.lesson.json", FIXTURES / "files/petersen.g6")
        finally:
            (space / "ended").touch()
    assert (space / FOLDER / "index.html").exists(), "the site was not built"
    return space


@pytest.fixture(scope="session")
def server(web_space):
    with serving(web_space) as running:
        yield running


@pytest.fixture
def new_student(browser):
    """Each student has a new browser profile. None may meet an error or reach outside."""
    students = []

    def make(server, **settings):
        students.append(Student(browser, f"{server.url}/{FOLDER}/", **settings))
        return students[-1]

    yield make
    for student in students:
        student.page.context.close()
        assert not student.errors and not student.outside


@pytest.fixture(scope="session")
def regular(browser, server):
    return Student(browser, f"{server.url}/{FOLDER}/", service_workers="block").open()


@pytest.fixture
def student(regular):
    """One tab for many tests, since starting Python costs more than most of them do."""
    yield regular.afresh()
    errors, regular.errors[:] = list(regular.errors), []
    assert not errors and not regular.outside
