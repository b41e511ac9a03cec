import os
import shutil
from pathlib import Path

import pytest

HOW = (
    "Browser tests need Chromium: `apt install chromium`, "
    "or `.venv/bin/playwright install chromium`."
)


@pytest.fixture(scope="session")
def browser(request):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        found = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(found).exists():
            request.config.chromium_missing = True
            (pytest.fail if os.environ.get("DOMSET_REQUIRE_BROWSER") else pytest.skip)(HOW)
        yield playwright.chromium.launch(executable_path=found)


def pytest_terminal_summary(terminalreporter, config):
    if getattr(config, "chromium_missing", False):
        terminalreporter.write_line(HOW)
