"""Remake the README's animations from the real app: `python -m docs.animate`."""

import io
import shutil
from collections.abc import Iterator
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from benchmarks.server import running_server

WIDTH, HEIGHT = 1280, 720
STEPS = {
    "binary_search": (1, 2, 3, 7, 9, 11, 13, 14, 15, 18, 19, 20, 65, 66),
    "solution_tree": (10, 11, 12, 14, 15, 18, 40, 65, 86, 87, 88, 89, 90),
    "branch_and_reduce": (9, 10, 13, 14, 17, 21, 24),
}
CLICKS = ("Why no smaller?", "Roles", "Roles", "Next set", "Next set", "Vertex 18,", "Pin")


def frame(page: Page, pause: int) -> Image.Image:
    page.mouse.move(0, 0)
    page.wait_for_timeout(pause)
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def exploring(page: Page, url: str) -> Iterator[Image.Image]:
    page.goto(f"{url}/explore")
    page.get_by_text("set 1 of").wait_for()
    for name in CLICKS:
        page.get_by_role("button", name=name).first.click()
        yield frame(page, 1500)


def stepping(page: Page, url: str) -> Iterator[Image.Image]:
    for path, steps in STEPS.items():
        page.goto(f"{url}/{path}")
        for step in steps:
            page.get_by_role("slider", name="Step", exact=True).fill(str(step))
            page.locator(".player").focus()
            yield frame(page, 500)


def save(frames: list[Image.Image], name: str, milliseconds: int) -> None:
    together = Image.new("RGB", (WIDTH, HEIGHT * len(frames)))
    for row, each in enumerate(frames):
        together.paste(each, (0, HEIGHT * row))
    # One palette for all frames lets the file store only what changes between them.
    palette = together.quantize(160, Image.Quantize.FASTOCTREE)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    path = Path(__file__).with_name(name)
    first.save(path, save_all=True, append_images=rest, duration=milliseconds, loop=0)


def main() -> None:
    with running_server() as server, sync_playwright() as playwright:
        program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=program)
        page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
        save(list(stepping(page, server.url)), "player.gif", 1300)
        save(list(exploring(page, server.url)), "explore.gif", 3000)


if __name__ == "__main__":
    main()
