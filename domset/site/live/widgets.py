"""Describe the parts of a page as plain data, from which `site/widgets.js` builds elements.

A control says what using it does: `path` names the entry of the state that holds its value, `set`
gives other entries new values, `open` names a sample or a lesson, and `do` names one of the
actions in `desk.py`, which gets the control's `value`. A part with `when` is in view only while
the entry that it names has the value that it gives.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from domset.player.serialising import packed, picture, vertex_facts
from domset.scene import Scene
from domset.teaching import explanations
from domset.teaching.labels import Label
from domset.teaching.settings import LARGEST_WHOLE, SETTINGS, Setting

Part = dict[str, Any]


def box(look: str, *parts: Any, **more: Any) -> Part:
    """Group parts under a class of `site.css`. A part that is false is left out."""
    return {"type": "box", "look": look, "parts": list(filter(None, parts)), **more}


def drawer(label: str, *parts: Any, look: str = "drawer", **more: Any) -> Part:
    """Fold parts away under a label; with the look "menu" they open over the page."""
    return box(look, *parts, **more) | {"type": "drawer", "label": label}


def text(words: Any, look: str = "", tag: str = "p", **more: Any) -> Part | None:
    """Return a paragraph, unless it is empty. With `terms`, those explain themselves."""
    return {"type": "text", "words": words, "look": look, "tag": tag, **more} if words else None


def button(words: Label, **effect: Any) -> Part:
    return {"type": "button", **words, **effect}


def choice(words: Label, choices: Iterable[tuple[Any, str]], **effect: Any) -> Part:
    """Return a list to choose from; with the type "buttons", all its choices are in view."""
    return {"type": "choice", **words, "choices": list(choices), **effect}


def switch(words: Label, on: Any = True, off: Any = False, **effect: Any) -> Part:
    return {"type": "switch", **words, "on": on, "off": off, **effect}


def control(setting: Setting, prefix: str = "", **effect: Any) -> Part:
    """Return the control for a setting."""
    words = Label(label=prefix + setting.label, help=setting.help)
    if setting.control == "choice":
        return choice(words, setting.choices.items(), **effect)
    if setting.control == "switch":
        return switch(words, **effect)
    least = -LARGEST_WHOLE if setting.least is None else setting.least
    limits: Part = {"min": least, "max": setting.most or LARGEST_WHOLE, "step": setting.step}
    if setting.control == "number":  # a browser refuses whatever is not a multiple of the step
        limits["step"] = 1 if isinstance(setting.default, int) else "any"
    return {"type": setting.control, **words, "limits": limits, **effect}


def setting(name: str, holder: str = "settings", prefix: str = "") -> Part:
    """Return the control for one of `SETTINGS`, whose value the state keeps in `holder`."""
    return control(SETTINGS[name], prefix, path=f"{holder}.{name}")


def table(rows: Sequence[Mapping[str, object]], terms: bool = False) -> Part | None:
    """Return a table. The first row's keys are the headings."""
    cells = [list(row.values()) for row in rows]
    return {"type": "table", "head": list(rows[0]), "rows": cells, "terms": terms} if rows else None


def view(name: str, data: dict[str, Any], **effect: Any) -> Part:
    """Mount one of the classes of `hosts/views.js`. What it sends is the `value` of its `do`."""
    return {"type": "view", "name": name, "data": data, **effect}


def packed_picture(scene: Scene) -> str:
    return packed(picture(scene) | vertex_facts(scene))


def figure(scene: Scene, members: Sequence[int], height: str, **more: Any) -> Part:
    """Return a picture of one set. `more` are the further marks that `tools/figure.js` takes."""
    data = {"picture": packed_picture(scene), "members": members, "height": height}
    return view("Figure", data | more)


def explanation(page: str) -> Part:
    """Return the drawer with a page's idea and terms, whose HTML the build puts in the page."""
    parts = [{"type": "prose", "name": page}]
    if page == "bds":
        size_l = figure(*explanations.size_l_figure(), "240px")
        parts.append(box("columns", {"type": "prose", "name": "size_l"}, size_l))
    return drawer(explanations.TITLE, *parts)


def show(**regions: Iterable[Any]) -> dict[str, Any]:
    """Return the message that fills these regions of the page."""
    return {"show": {name: list(filter(None, parts)) for name, parts in regions.items()}}
