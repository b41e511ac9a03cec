"""A sheet as TikZ, to put in a LaTeX document that loads the tikz package."""

import re

from domset.drawing.looks import Point
from domset.drawing.sheet import Dash, Disc, Lines, Polygon, Sheet, Text, Vertex

LONGER_SIDE = 340  # points; fits the text of an article
_FONT_GAIN = 1.1  # TeX's sans-serif is narrower than the letters that the sheet allows for
_ANCHORS = {0: "west", 0.5: "center", 1: "east"}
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
        **{"−": "$-$", "×": r"$\times$", "•": r"$\bullet$", "∞": r"$\infty$", "✓": r"$\surd$"},
        **{chr(0x2400 + code): "?" for code in range(32)},
    }
)


def tex_text(text: str) -> str:
    """Escape a text so that LaTeX prints it as it is."""
    return text.translate(_SPECIALS)


def write_tikz(sheet: Sheet, unit: float = 0) -> bytes:
    """Return the sheet as a `tikzpicture`, with a named node for each vertex, to edit by hand.

    `unit` is the length of a pixel in points; by default the picture fits an article's text.
    """
    return _Picture(sheet, unit or LONGER_SIDE / max(sheet.width, sheet.height, 600)).source()


class _Picture:
    """Turns one sheet's shapes into TikZ commands, collecting colours and styles on the way."""

    def __init__(self, sheet: Sheet, unit: float) -> None:
        self._sheet, self._unit = sheet, unit
        self._colours: dict[str, str] = {}
        self._styles: dict[str, str] = {}
        self._vertices = [shape for shape in sheet.shapes if isinstance(shape, Vertex)]
        keys = [vertex.key for vertex in self._vertices]
        are_names = all(re.fullmatch("[A-Za-z0-9_]+", key) for key in keys)
        self._nodes = {key: key if are_names else f"v{at}" for at, key in enumerate(keys, 1)}

    def source(self) -> bytes:
        """Return the whole picture as LaTeX source."""
        body = [f"\\coordinate ({self._nodes[v.key]}) at {_point(v.at)};" for v in self._vertices]
        for shape in self._sheet.shapes:
            if isinstance(shape, Vertex):
                body += self._vertex(shape)
            elif isinstance(shape, Lines):
                body += self._lines(shape)
            elif isinstance(shape, Text):
                body.append(f"\\path {_point(shape.at)} {self._free_text(shape)};")
            else:
                body.append(self._area(shape))
        note = "Needs \\usepackage{tikz}, and LuaLaTeX for non-Latin labels."
        lines = [
            f"% {' '.join(self._sheet.title.split())}. {note}",
            *(f"\\definecolor{{{n}}}{{HTML}}{{{c[1:].upper()}}}" for c, n in self._colours.items()),
            f"\\begin{{tikzpicture}}[x={self._unit:.4f}pt, y=-{self._unit:.4f}pt,",
            *(f"  {name}/.style={{{options}}}," for options, name in self._styles.items()),
            "  line join=round]",
            *body,
            "\\end{tikzpicture}\n",
        ]
        return "\n".join(lines).encode()

    def _vertex(self, vertex: Vertex) -> list[str]:
        """Return the commands for a vertex: its mark, and an empty node that bears its name."""
        node, options = self._nodes[vertex.key], "inner sep=0pt"
        if label := vertex.label:
            shift = (self._length(a - b) for a, b in zip(label.at, vertex.at, strict=True))
            moved = ", xshift={}, yshift=-1*{}".format(*shift) * (label.at != vertex.at)
            options += f", label={{[{self._font(label)}{moved}]center:{{{tex_text(label.text)}}}}}"
        return [self._area(vertex.mark), f"\\node[{options}] at ({node}) {{}};"]

    def _lines(self, lines: Lines) -> list[str]:
        """Return a command for each line; an edge is drawn between its ends' names."""
        pen = self._pen(lines.colour, lines.width, lines.dash)
        style = self._style("line", pen + ", line cap=round" * (not lines.dash))
        if lines.ends:
            ends = [(f"({self._nodes[a]})", f"({self._nodes[b]})") for a, b in lines.ends]
        else:
            ends = [(_point(a), _point(b)) for a, b in lines.segments]
        return [f"\\draw[{style}] {a} -- {b};" for a, b in ends]

    def _area(self, shape: Disc | Polygon) -> str:
        """Return the command that fills and outlines a disc or a polygon."""
        paint = [f"fill={self._colour(shape.fill)}"] if shape.fill else []
        paint += [self._pen(shape.outline, shape.width, shape.dash)] if shape.outline else []
        if isinstance(shape, Disc):
            path = f"{_point(shape.at)} circle[radius={self._length(shape.radius)}]"
        else:
            path = f"plot coordinates {{{' '.join(map(_point, shape.corners))}}} -- cycle"
        return f"\\path[{self._style('mark', ', '.join(paint))}] {path};"

    def _free_text(self, text: Text) -> str:
        """Return the node that writes a text which is not a vertex's name."""
        return f"node[{self._font(text)}, anchor={_ANCHORS[text.align]}] {{{tex_text(text.text)}}}"

    def _font(self, text: Text) -> str:
        """Return the name of the style that sets a text's size, colour and halo."""
        size = self._length(text.size * _FONT_GAIN)
        font = f"font=\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont"
        halo = ", fill=white, fill opacity=0.8, text opacity=1" * text.halo
        return self._style(
            "name", f"inner sep=0.5pt, text={self._colour(text.colour)}, {font}{halo}"
        )

    def _pen(self, colour: str, width: float, dash: Dash) -> str:
        """Return the TikZ options that stroke in this colour, width and dash pattern."""
        dashes = ", dash pattern=on {} off {}".format(*map(self._length, dash)) if dash else ""
        return f"draw={self._colour(colour)}, line width={self._length(width)}{dashes}"

    def _style(self, kind: str, options: str) -> str:
        """Return the name of a style with these options, defining it if it is new."""
        return self._styles.setdefault(options, f"{kind}{len(self._styles) + 1}")

    def _colour(self, code: str) -> str:
        """Return the name of this colour, defining it if it is new."""
        return self._colours.setdefault(code, f"ds{code[1:]}")

    def _length(self, pixels: float) -> str:
        return f"{pixels * self._unit:.2f}pt"


def _point(point: Point) -> str:
    return f"({point[0]:.1f}, {point[1]:.1f})"
