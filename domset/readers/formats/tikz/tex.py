"""As much of TeX as figures use: groups, simple macros, `\\foreach` and arithmetic."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator
from typing import Any

from domset.errors import GraphError
from domset.readers.messages import broken, quoted

MAX_WORK = 300_000  # commands, once the loops are unrolled
_MAX_NESTING = 30
_CLOSERS = {"{": "}", "[": "]", "(": ")"}
_SIGN = re.compile(r"\\.|[{}\[\]();,]", re.DOTALL)
_COMMAND = re.compile(r"\\(?:[A-Za-z]++|.)", re.DOTALL)
_DEFINITION = re.compile(r"\s*+\{?\s*+(\\[A-Za-z]++)\s*+\}?\s*+(?:\[\d\]|(?:#\d)++)?\s*+(?=\{)")
_PARAMETER = re.compile(r"(?<![\\#])#([1-9])")
_DEFINERS = ("def", "edef", "newcommand", "renewcommand", "pgfmathsetmacro", "pgfmathtruncatemacro")
_LOOP = re.compile(r"(?P<head>(?:\s|/|\\[A-Za-z]++|\[[^\]]*+\])++)in\s*+(?P<macro>\\[A-Za-z]++)?")
_COUNT = re.compile(r"count\s*=\s*(\\\w+)(?:\s+from\s+(-?\d{1,9}))?")
_EVALUATE = re.compile(r"evaluate\s*=[\s{]*(?:\\\w+\s+as\s+)?(\\\w+)\s*(?:using|=)(.*)")
_REMEMBER = re.compile(r"remember\s*=\s*(\\\w+)\s+as\s+(\\\w+)(?:\s*\(initially\s+(.*)\))?")
_TEST = re.compile(r"([^<=>]{1,60})([<=>])\s*+(\\[A-Za-z]++|-?\d++)(?:\\relax)?")
_UNITS = {"cm": 1, "mm": 0.1, "pt": 0.03515, "in": 2.54, "em": 0.3515, "ex": 0.15}
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "mod": math.fmod,
    "Mod": operator.mod,
    "sqrt": math.sqrt,
    "floor": math.floor,
    **{function.__name__: function for function in (abs, max, min, round)},
    "int": int,
}

Macros = dict[str, str]


def closing(text: str, at: int, closer: str = "") -> int:
    """Find the end of the group that opens at `at`, or the next `closer` outside braces, or -1."""
    opener = "" if closer else text[at]
    closer, braces, depth = closer or _CLOSERS[opener], 0, 0
    for sign in _SIGN.finditer(text, at + len(opener)):
        if sign[0] == closer and not braces and not depth:
            return sign.start()
        braces += (sign[0] == "{") - (sign[0] == "}")
        if not braces and opener in ("(", "["):
            depth += (sign[0] == opener) - (sign[0] == closer)
    return -1


def items(text: str) -> list[str]:
    """The parts between commas that lie outside braces and round brackets."""
    cuts, depth = [-1], 0
    for sign in _SIGN.finditer(text):
        depth += (sign[0] in ("{", "(")) - (sign[0] in ("}", ")"))
        cuts += [sign.start()] * (sign[0] == "," and not depth)
    parts = (text[a + 1 : b].strip() for a, b in zip(cuts, [*cuts[1:], len(text)], strict=True))
    return [p[1:-1] if p[:1] == "{" and closing(p, 0) == len(p) - 1 else p for p in parts if p]


def value_of(formula: str) -> float | None:
    """Evaluate a TeX formula, if that is possible.

    Lengths are in cm. Nothing is run: only numbers, signs and a few functions have a value.
    """

    def value(node: ast.AST) -> float:
        match node:
            case ast.Constant(value=int() | float() as constant):
                return float(constant)
            case ast.BinOp(left, sign, right):
                return _OPERATORS[type(sign)](value(left), value(right))
            case ast.UnaryOp(sign, operand):
                return _OPERATORS[type(sign)](value(operand))
            case ast.Call(ast.Name(name), arguments):
                return float(_FUNCTIONS[name](*map(value, arguments)))
        raise ValueError

    text = re.sub(rf"\s*({'|'.join(_UNITS)})\b(?!\()", lambda u: f"*{_UNITS[u[1]]}", formula[:200])
    text = text.replace("{", "(").replace("}", ")").replace("^", "**").strip()
    if not re.fullmatch(r"[-+*/(), .\w]++", text) or re.search(r"[\d.][A-Za-z_]", text):
        return None
    try:
        found = value(ast.parse(text, mode="eval").body)
    except (SyntaxError, ValueError, LookupError, ArithmeticError, TypeError):
        return None
    return found if abs(found) < 1e12 else None


def plain(label: str) -> str:
    """Return a label's text without its TeX markup.

    >>> plain(r"\\small $v_{1}$"), plain(r"a\\_b \\& c{-}d")
    ('v_1', 'a_b & c-d')
    """
    signs = {"backslash": "\\", "asciicircum": "^", "asciitilde": "~", "less": "<", "greater": ">"}
    signs |= {"bar": "|", "asciigrave": "`"}

    def meaning(piece: re.Match[str]) -> str:
        name = piece[0][1:].strip()
        if len(name) == 1 and not name.isalpha():
            return name if name in "#$%&_{}" else " " * (name in "\\,;")
        is_font = re.match(r"text|math|emph|tiny|small|[lL]arge|\w+size$|[bi][ft]$|sf|bfs", name)
        return signs.get(name[4:], "") if is_font else '"' if name == "char34" else name

    label = re.sub(r"\\(?:text)?color\{[^}]*+\}", "", label)
    return " ".join(re.sub(r"\\char34|\\[A-Za-z]++|\\.|[${}]", meaning, label).split())


class Expander:
    """Gives the text with macros replaced and loops unrolled, in pieces with their lines."""

    def __init__(self) -> None:
        self.work = 0

    def pieces(
        self, text: str, line: int, macros: Macros, depth: int = 0
    ) -> Iterator[tuple[int, str]]:
        at = counted = 0
        while command := _COMMAND.search(text, at):
            yield line, text[at : command.start()]
            line, counted = line + text.count("\n", counted, command.start()), command.start()
            self.spend(line, depth, command.start() - at)
            name, at = command[0][1:], command.end()
            if command[0] in macros:
                body, at = self.call(macros[command[0]], text, at, line)
                yield from self.pieces(body, line, macros, depth + 1)
            elif name in _DEFINERS and (defined := _DEFINITION.match(text, at)):
                body, at = self.group(text, defined.end(), line)
                if name.startswith(("pgf", "e")):
                    body = self.text(body, line, macros, depth)
                if name.startswith("pgf"):
                    body = self.numeral(body, line, whole="truncate" in name)
                macros[defined[1]] = body
            elif name in _DEFINERS and "tikzpicture" in text[:at]:
                raise _not_worked_out(text[command.start() : at + 30], line)
            elif name == "pgfmathparse" and text[at : at + 1] == "{":
                body, at = self.group(text, at, line)
                macros[r"\pgfmathresult"] = self.numeral(self.text(body, line, macros, depth), line)
            elif name == "foreach":
                rounds, body, at = self.loop(text, at, line, macros, depth)
                for values in rounds:
                    self.spend(line, depth)
                    yield from self.pieces(body, line, macros | values, depth + 1)
            elif name == "ifnum" and (test := _TEST.match(text, at)):
                body, at = self.branch(text, test, line, macros, depth)
                yield from self.pieces(body, line, macros, depth + 1)
            else:
                yield line, command[0]
        self.spend(line, depth, len(text) - at)
        yield line, text[at:]

    def spend(self, line: int, depth: int, characters: int = 0) -> None:
        self.work += 1 + characters // 100
        if self.work > MAX_WORK or depth > _MAX_NESTING:
            raise broken("The picture's loops or macros run past the limit", line)

    def text(self, text: str, line: int, macros: Macros, depth: int) -> str:
        return "".join(piece for _, piece in self.pieces(text, line, macros, depth + 1))

    def group(self, text: str, at: int, line: int) -> tuple[str, int]:
        if text[at : at + 1] != "{" or (end := closing(text, at)) < 0:
            raise broken("A group in braces is missing or not closed", line)
        return text[at + 1 : end], end + 1

    def call(self, body: str, text: str, at: int, line: int) -> tuple[str, int]:
        """The body of a macro with its arguments, which start at `at`, filled in."""
        arguments = []
        for _ in range(max(map(int, _PARAMETER.findall(body)), default=0)):
            argument, at = self.group(text, _past_spaces(text, at), line)
            arguments.append(argument)
        return _PARAMETER.sub(lambda parameter: arguments[int(parameter[1]) - 1], body), at

    def numeral(self, formula: str, line: int, whole: bool = False) -> str:
        if (value := value_of(formula)) is None:
            raise _not_worked_out(formula, line)
        return str(int(value)) if whole or value.is_integer() else f"{value:.6f}".rstrip("0")

    def branch(
        self, text: str, test: re.Match[str], line: int, macros: Macros, depth: int
    ) -> tuple[str, int]:
        left, right = (
            float(self.numeral(self.text(test[n], line, macros, depth), line)) for n in (1, 3)
        )
        holds = {"<": left < right, "=": left == right, ">": left > right}[test[2]]
        level, otherwise = 0, None
        for word in re.compile(r"\\(ifnum|else|fi)(?![A-Za-z])").finditer(text, test.end()):
            otherwise = word if word[1] == "else" and not level else otherwise
            level += (word[1] == "ifnum") - (word[1] == "fi")
            if level < 0:
                then = text[test.end() : (otherwise or word).start()]
                return then if holds else text[(otherwise or word).end() : word.start()], word.end()
        raise broken(r"This \ifnum has no \fi", line)

    def loop(
        self, text: str, at: int, line: int, macros: Macros, depth: int
    ) -> tuple[Iterator[Macros], str, int]:
        """The values of each round, the body, and where the loop ends."""
        self.spend(line, depth)
        if not (loop := _LOOP.match(text, at)):
            raise broken(r"Expected '\foreach \x in {…}'", line)
        listed, at = (
            (loop["macro"], loop.end()) if loop["macro"] else self.group(text, loop.end(), line)
        )
        start = _past_spaces(text, at)
        end = self.body_end(text, start, line)
        body = text[start + 1 : end - 1] if text[start] == "{" else text[start:end]
        names = _COMMAND.findall(re.sub(r"\[[^\]]*+\]", "", loop["head"]))
        options = items(",".join(re.findall(r"\[([^\]]*+)\]", loop["head"])))

        def rounds() -> Iterator[Macros]:
            last: Macros = {}
            for count, item in enumerate(self.listed(self.text(listed, line, macros, depth), line)):
                parts = item.split("/") if len(names) > 1 else [item]
                values = {n: parts[min(i, len(parts) - 1)].strip() for i, n in enumerate(names)}
                for option in options:
                    if found := _COUNT.fullmatch(option):
                        values[found[1]] = str(count + int(found[2] or 1))
                    elif found := _EVALUATE.match(option):
                        formula = found[2]
                        if formula.count("}") > formula.count("{"):
                            formula = formula.removesuffix("}")
                        formula = self.text(formula.rstrip("; "), line, macros | values, depth)
                        values[found[1]] = self.numeral(formula, line)
                    elif found := _REMEMBER.match(option):
                        values[found[2]] = last.get(found[1], found[3] or "0")
                    else:
                        raise _not_worked_out(option, line)
                last = values
                yield values

        return rounds(), body, end

    def body_end(self, text: str, at: int, line: int) -> int:
        """Find the end of a loop's body: a group, a loop, or a command up to its semicolon."""
        while inner := re.compile(rf"\\foreach{_LOOP.pattern}").match(text, at):
            at = inner.end() if inner["macro"] else self.group(text, inner.end(), line)[1]
            at = _past_spaces(text, at)
        if text[at : at + 1] == "{":
            return self.group(text, at, line)[1]
        if (end := closing(text, at, ";")) < 0:
            raise broken("This loop has no body", line)
        return end + 1

    def listed(self, text: str, line: int) -> Iterator[str]:
        """The items of a list such as `1,3,...,9` or `a,...,e`."""
        parts = items(text)
        for at, part in enumerate(parts):
            if "..." not in part:
                yield part
                continue
            before, _, after = part.partition("...")
            near = [
                p.removeprefix(before).removesuffix(after) for p in parts[max(at - 2, 0) : at + 2]
            ]
            near = [p for p in near if p != "..."]
            are_letters = all(len(p) == 1 and p.isalpha() for p in near[-2:])
            if not 0 < at < len(parts) - 1 or len(near) < 2:
                raise _not_worked_out(text, line)
            *firsts, last = (
                ord(p[0]) if are_letters and p else float(self.numeral(p, line)) for p in near
            )
            step = firsts[-1] - firsts[0] or math.copysign(1, last - firsts[0])
            steps = (last - firsts[-1]) / step
            if steps > MAX_WORK:
                raise broken("The loop runs past the limit", line)
            for count in range(1, math.floor(steps + 1e-6) + 1):
                value = firsts[-1] + count * step
                yield before + (chr(int(value)) if are_letters else f"{round(value, 6):g}") + after
            yield from self.listed(",".join(f"{{{p}}}" for p in parts[at + 2 :]), line)
            return


def _past_spaces(text: str, at: int) -> int:
    return found.start() if (found := re.compile(r"\S").search(text, at)) else len(text)


def _not_worked_out(text: str, line: int) -> GraphError:
    return broken(f"TeX is not run, and {quoted(text)} cannot be worked out without it", line)
