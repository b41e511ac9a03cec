"""The picture as TikZ, to put in a LaTeX document that loads the tikz package."""

from domset.graphs.writers.answer import Answer, as_file
from domset.graphs.writers.picture import BLUE, GREY, INK, LIGHT_BLUE, WHITE, picture_of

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
    for line in picture.lines:
        lines.append(
            f"\\draw[{'dominates' if line.dominates else 'plain'}] {line.start} -- {line.end};"
        )
    for vertex in picture.marks:
        lines.append(f"\\node[{'member' if vertex.is_member else 'other'}] at {vertex.at} {{}};")
    for text in picture.texts:
        size = length(text.size * _FONT_GAIN)
        font = f"\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont"
        place = "inside" if text.is_inside else "beside"
        style = f"{place}, text={'white' if text.colour == WHITE else 'dsink'}, font={font}"
        lines.append(f"\\node[{style}] at {text.at} {{{text.content.translate(_SPECIALS)}}};")
    return as_file([*lines, "\\end{tikzpicture}"])
