"""Remake the README's animation from the real app: `python -m docs.animate`."""

import io
import shutil
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

from benchmarks.server import running_server

STEPS = {
    "binary_search": (67, 1, 2, 3, 7, 9, 11, 13, 14, 15, 18, 19, 20, 65, 66),
    "solution_tree": (10, 11, 12, 14, 15, 18, 40, 65, 86, 87, 88, 89, 90),
}


def main() -> None:
    frames = []
    with running_server() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        for path, steps in STEPS.items():
            page.goto(f"{server.url}/{path}")
            for step in steps:
                page.get_by_role("slider", name="Step", exact=True).fill(str(step))
                page.locator(".player").focus()
                page.wait_for_timeout(400)
                frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
    both = Image.new("RGB", (1280, 2160))
    for row, frame in enumerate((frames[0], frames[9], frames[-1])):
        both.paste(frame, (0, 720 * row))
    # One palette for all frames lets the file store only what changes between them.
    palette = both.quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(
        Path(__file__).with_name("player.gif"),
        save_all=True,
        append_images=rest,
        duration=1300,
        loop=0,
    )


if __name__ == "__main__":
    main()
