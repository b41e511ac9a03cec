"""The students' sheets as one LaTeX file, which needs no other file to compile."""

from collections.abc import Sequence
from pathlib import Path
from string import Template

from domset.drawing.outputs.tikz import tex_text, write_tikz
from domset.homework.exercise import Exercise
from domset.homework.forms import pictures
from domset.homework.forms.paper import heading
from domset.homework.generating import Homework
from domset.homework.topics import TOPICS
from domset.text import printable

POINTS_IN_A_PIXEL = 0.7
_COMMANDS = {"α": "alpha", "β": "beta", "γ": "gamma", "Δ": "Delta"}
_COMMANDS |= {"⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor"}
_SYMBOLS = str.maketrans({sign: f"\\ensuremath{{\\{name}}}" for sign, name in _COMMANDS.items()})


class _Template(Template):
    delimiter = "@"  # LaTeX has its own use for $


def write_latex(homework: Homework) -> bytes:
    """Return `sheets.tex`."""
    title = _tex(printable(homework.title))
    letters = sorted(letter for letter in set(title) if not letter.isascii())
    source = _Template(Path(__file__).with_name("sheets.tex").read_text(encoding="utf-8"))
    return source.substitute(
        title=title,
        letters="\n".join(f"  \\orquestionmark{{{c}}}{{{ord(c):04X}}}" for c in letters) or "%",
        variants="\n".join(
            _variant(n, exercises) for n, exercises in enumerate(homework.variants, 1)
        ),
    ).encode()


def _variant(number: int, exercises: Sequence[Exercise]) -> str:
    lines = [f"\n\\variant{{{number}}}"]
    for place, exercise in enumerate(exercises, 1):
        texts = (
            heading(place, exercise),
            exercise.setting,
            exercise.task,
            TOPICS[exercise.topic].part_marks,
        )
        drawn = write_tikz(pictures.picture(exercise.diagram, exercise.picture), POINTS_IN_A_PIXEL)
        drawing = drawn.decode().partition("\n")[2]  # without its comment
        blanks = "".join(f"\\blank{{{_tex(part.label)}}}" for part in exercise.parts)
        lines.append("\\question" + "\n".join(f"{{{_tex(text)}}}" for text in texts))
        lines.append(f"{{%\n{drawing}}}{{{blanks}}}")
    return "\n".join(lines)


def _tex(text: str) -> str:
    return tex_text(text).translate(_SYMBOLS)
