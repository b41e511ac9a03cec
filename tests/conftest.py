import os
import shutil
from pathlib import Path

import pytest

# These need Node and a download, so they run only when named, as `make test-site` does.
collect_ignore = ["site_in_browser"]
HOW = (
    "Browser tests need Chromium: `apt install chromium`, "
    "or `.venv/bin/playwright install chromium`."
)
# Emulating a GPU and drawing an address bar take a quarter of the browser's time.
LEAN = [
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI",
    # A page lives for seconds, so optimising its code costs more than it gains.
    "--js-flags=--no-opt --single-threaded-gc --min-semi-space-size=32",
    "--disable-smooth-scrolling",
]


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        found = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(found).exists():
            (pytest.fail if os.environ.get("DOMSET_REQUIRE_BROWSER") else pytest.skip)(HOW)
        yield playwright.chromium.launch(executable_path=found, args=LEAN)


def pytest_terminal_summary(terminalreporter):
    if any(HOW in str(report.longrepr) for report in terminalreporter.stats.get("skipped", ())):
        terminalreporter.write_line(HOW)
