"""The picture as TikZ, to put in a LaTeX document that loads the tikz package."""

import re

from domset.graphs.writers.answer import Answer, as_file
from domset.graphs.writers.picture import (
    BLUE,
    GREY,
    INK,
    LIGHT_BLUE,
    WHITE,
    Point,
    Text,
    picture_of,
)

_LONGER_SIDE = 340  # points; fits the text of an article
_FONT_GAIN = 1.25  # TeX's sans-serif is narrower than the letters that the picture allows for
_COLOURS = {"dsblue": BLUE, "dslight": LIGHT_BLUE, "dsgrey": GREY, "dsink": INK}
_SPECIALS = str.maketrans(
    {
        **{sign: "\\" + sign for sign in "#$%&_{}"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\texttt{\char34}",
        "`": r"\textasciigrave{}",
        "-": "{-}",  # or two would become a dash
        **{chr(0x2400 + code): "?" for code in range(32)},
    }
)


def write(answer: Answer) -> bytes:
    picture = picture_of(answer)
    unit = _LONGER_SIDE / max(picture.width, picture.height, 600)

    def length(pixels: float) -> str:
        return f"{pixels * unit:.2f}pt"

    mark = f"draw=dsblue, line width={length(picture.stroke())}, inner sep=0pt, minimum size="
    lines = [
        f"% {answer.caption}. Needs \\usepackage{{tikz}}, and LuaLaTeX for non-Latin labels.",
        *(f"\\definecolor{{{name}}}{{HTML}}{{{code[1:]}}}" for name, code in _COLOURS.items()),
        f"\\begin{{tikzpicture}}[x={unit:.4f}pt, y=-{unit:.4f}pt,",
        f"  plain/.style={{dsgrey, line width={length(picture.stroke())}}},",
        f"  dominates/.style={{dsblue, line width={length(picture.stroke(True))}}},",
        f"  member/.style={{rectangle, fill=dsblue, {mark}{length(2 * picture.half_side)}}},",
        f"  other/.style={{circle, fill=dslight, {mark}{length(2 * picture.radius)}}},",
        "  inside/.style={inner sep=0pt},",
        "  beside/.style={inner sep=0.5pt, fill=white, fill opacity=0.8, text opacity=1}]",
    ]
    names, texts = _node_names(answer), {text.mark: text for text in picture.texts}
    for name, vertex in zip(names, picture.marks, strict=True):
        lines.append(f"\\coordinate ({name}) at {vertex.at};")
    for line in picture.lines:
        start, end = (names[number] for number in line.marks)
        lines.append(f"\\draw[{'dominates' if line.dominates else 'plain'}] ({start}) -- ({end});")
    for number, vertex in enumerate(picture.marks):
        style = "member" if vertex.is_member else "other"
        if text := texts.get(number):
            size = length(text.size * _FONT_GAIN)
            font = f"\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont"
            look = "inside" if text.is_inside else "beside"
            look += f", text={'white' if text.colour == WHITE else 'dsink'}, font={font}"
            content = text.content.translate(_SPECIALS)
            style += f", label={{[{look}]{_side(vertex.at, text)}:{{{content}}}}}"
        lines.append(f"\\node[{style}] at ({names[number]}) {{}};")
    return as_file([*lines, "\\end{tikzpicture}"])


def _node_names(answer: Answer) -> list[str]:
    """The vertices' own, if TikZ can take them all."""
    own = [str(node) for node in answer.graph]
    if len(set(own)) == len(own) and all(re.fullmatch("[A-Za-z0-9_]+", name) for name in own):
        return own
    return [f"v{number}" for number in range(1, len(own) + 1)]


def _side(centre: Point, text: Text) -> str:
    if text.is_inside:
        return "center"
    across, down = (round(a - b) for a, b in zip(text.at, centre, strict=True))
    sides = {"above": down < 0, "below": down > 0, "left": across < 0, "right": across > 0}
    return " ".join(side for side, holds in sides.items() if holds)
