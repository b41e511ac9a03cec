"""Refuses what is no table, before its words are taken for vertices."""

import re
from itertools import accumulate, islice

from domset.errors import GraphError
from domset.readers.messages import broken, quoted
from domset.readers.tables.headers import end_columns
from domset.readers.text import lines

_ADVICE = "bring the graph as an edge list, GraphML or GML"
_UNREAD = {
    r"version https://git-lfs": "a Git LFS pointer to the file, not the file",
    r"(?:#.*+\n)*+\S++ \d++\n\S++ \{": "a multi-line adjacency list, which is not read",
    r"(?:#.*+\n)*+leda\.graph": "a LEDA file, which is not read",
    r"\*(?:node|tie) data": "a VNA file, which is not read",
    r"\{\\rtf": "rich text, which is not read",
    r"\(tlp ": "a Tulip file, which is not read",
    r"@start(?:uml|mindmap)": "PlantUML, which is not read",
    r"traceback \(most recent|[45]\d\d:? (?:not found|forbidden|unauthorized|bad gateway)": (
        "an error message, not a graph"
    ),
    r"(?-i:SELECT\s(?s:.{1,500}?)\n\s*+FROM )": "SQL, which is not run",
    r".*\S  \\\n": "a table that pandas printed in several blocks, which is not read",
    r"[a-z]:\\.*\.\w++\s*+\Z": "the name of a file, not what the file holds",
    r"(?s:.*)\n(?:name: .*)?dtype: \w++\s*+\Z": "a printed pandas Series, which is not read",
    r"#nexus\b": "a NEXUS file, which is not read",
    r"@prefix |@base ": "RDF, which is not read",
    r"(?:\w++[ \t]*+:.*+\n\s*+){2,}+\w+_SECTION": "a TSPLIB file, which is not read",
    r"(?:(?:sequence|class|state|er)Diagram(?:-v2)?|mindmap|gantt|gitGraph)[ \t]*+\n": (
        "a Mermaid diagram other than a flowchart, which is not read"
    ),
}
_OTHER_SUFFIXES = re.compile(
    r"ya?ml|toml|ini|lgl|multiline_adjlist|gw|lgr|tlp|vna|tsp|puml|d2|ttl|nt|rdf|owl|xml|xgmml|html?"
    r"|svg|css|tex|bib|py|ipynb|sage|r|rmd|m|jl|js|ts|java|c|h|cc|cpp|cs|go|rs|rb|php|sh|sql|cypher"
    r"|nwk|newick|nhx|nex|pdf|docx?|pptx?|rtf|png|jpe?g|gif"
)
_CODE = re.compile(
    r"""(?:import\ [\w.]++(?:\ as\ \w++|;)|import\ (?:networkx|numpy|pandas|igraph)$
      | from\ [\w.]++\ import\ | def\ \w++\( | class\ \w++.*[:{]$ | \#include\ ?[<"] | \#!/
      | (?:for|while|if|function|library|print|printf)\ ?\(.*\) | for\ .+\ in\ .+:$
      | (?:public|private|static|void|int|const|let|var|func|fn|function)\ [\w\[\]<> ]++[=(].*
      | (?i:select\ .+\ from\ |insert\ into\ |create\ table\ |(?:create|match|merge)\ ?\()
      | \\(?:begin|end|documentclass|usepackage|section|item|draw|node|xymatrix|ar)\b
      | (?:param|set)\ \w++\ ?:=
      | [\w.]++\ ?<-\ ?[\w.]++\( | -\ ++(?:\w++:\ \S|\[.*,.*\]$) )""",
    re.VERBOSE,
)
# One such line may be a name or a title; a text with many of them is not a table.
_CODE_LIKE = re.compile(
    r"""(?:[\w.\[\]]++\ ?[-+:]?=\ ?[^>=].* | [\w.\[\]]*[._][\w.]*+\(.*\)[;.]? | \w++\(.*,.*\)[;.]?
      | .*\{ | [}\])]++[;,]? | </?[a-zA-Z][\w:-]*+(?:\s[^<>]*+)?/?>(?:.*</[\w:-]++>)? )""",
    re.VERBOSE,
)
_CELL = r"(?:[^\s,;()<>{}]++|\([^(),]*+\))++"
_CELLS = re.compile(rf"{_CELL}(?:[,;\t]{_CELL})++")  # as in f(x),g(x)
_DOTS = re.compile(r"\.{2,3}+(?:\s++\.{2,3}+)++|\.\.\.|…")


def refuse_unread(head: str) -> None:
    for mark, kind in _UNREAD.items():
        if re.match(rf"\s*+(?:{mark})", head, re.IGNORECASE):
            raise GraphError(f"This is {kind}; {_ADVICE}.")
    if _is_newick(head.strip().partition("\n(")[0] if ";\n(" in head else head.strip()):
        raise GraphError(f"This is a Newick tree, which is not read; {_ADVICE}.")


def _is_newick(text: str) -> bool:
    """Whether the text is a Newick tree.

    `((A,B),(C,D));` could be two edges, but a list of edges would name some vertex twice.
    """
    if not (text.startswith("(") and text.endswith(";") and text.count("(") > 1):
        return False
    *inner, last = accumulate(1 if sign == "(" else -1 for sign in re.findall("[()]", text))
    names = re.findall(r"[(,]\s*+([^\s(),:][^(),:]*+)", text)
    return last == 0 and all(inner) and len(set(names)) == len(names)


def refuse_code(text: str) -> None:
    """Raise if a text in which no format was recognised is code, or has rows left out."""
    filled = ((line, content.strip()[:500]) for line, content in lines(text) if content.strip())
    rows = list(islice(filled, 100))
    if dots := [line for line, content in rows if _DOTS.fullmatch(content)]:
        raise broken("The dots leave out a part of the graph; write it in full", dots[0])
    if not any(
        end_columns(re.split(r"[,;\t|]", content)) for _, content in rows[:1] if "(" not in content
    ):
        plain = [row for row in rows if not row[1].startswith(("#", "%", "//"))]
        alike = [
            row for row in plain if _CODE_LIKE.fullmatch(row[1]) and not _CELLS.fullmatch(row[1])
        ]
        sure = [row for row in rows if _CODE.match(row[1])]
        if found := sure or (alike if 3 * len(alike) > len(plain) else []):
            cause = f"This looks like code or markup, not a graph: {quoted(found[0][1])}"
            raise GraphError(f"{cause} (line {found[0][0]}); {_ADVICE}.")


def refuse_suffix(suffix: str) -> None:
    if _OTHER_SUFFIXES.fullmatch(suffix):
        raise GraphError(
            f"This is a .{suffix} file, which is not read; {_ADVICE}, or name its format."
        )
