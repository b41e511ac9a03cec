"""Each page's idea and terms, which are written in Markdown in `text/`."""

from functools import cache
from pathlib import Path

from domset.scene import Scene
from domset.teaching.sample_scenes import sample_scene

TEXT = Path(__file__).with_name("text")
TITLE = "The idea, and the terms used here"


@cache
def explanation(name: str) -> str:
    """Return the Markdown that explains a page."""
    return (TEXT / f"{name}.md").read_text(encoding="utf-8")


def size_l_figure() -> tuple[Scene, list[int]]:
    """Return the graph and the set of which `text/size_l.md` speaks."""
    scene = sample_scene("Size L must be tried")
    return scene, scene.numbers([0, 3])
