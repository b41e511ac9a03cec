"""The Trivial Graph Format: an id and a label on each line, then `#`, then the edges."""

import re

from domset.readers.builder import Builder
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import lines

_DIVIDER = re.compile(r"\n[ \t]*+#[ \t]*+(?:\n|\Z)")


def read(text: str, builder: Builder) -> None:
    builder.as_written = True
    in_edges = False
    for line, content in lines(text):
        words = content.split(None, 2 if in_edges else 1)
        if words == ["#"] and in_edges:
            builder.notes.append(SEVERAL_GRAPHS)
            break
        if not words or words[0].startswith("#"):
            in_edges |= words == ["#"]
        elif in_edges:
            if len(words) < 2:
                raise broken("An edge needs two vertices", line)
            builder.defer_edge(words[0], words[1])
        elif words[0] in builder.index:
            cause = f"Two nodes have the id {quoted(words[0])}"
            raise broken(f"{cause}, or the '#' above the edges is missing", line)
        else:
            builder.add_vertex(words[0], "".join(words[1:]).strip().strip('"'))
    if not in_edges:
        raise broken("TGF needs a line '#' between the nodes and the edges", 1)
    builder.add_deferred_edges()


def fits(text: str) -> bool:
    """Whether the text is TGF: nodes, a line `#`, then edges between them.

    An edge list may have an empty comment too, but then its second words are vertices.
    """
    if "#" not in text or not (divider := _DIVIDER.search(text, 0, 2**24)):
        return False
    nodes = [row.split() for row in text[: divider.start()].split("\n") if row.strip()]
    edges = [row.split() for row in text[divider.end() :][:20_000].split("\n")[:50] if row.strip()]
    ids = {words[0] for words in nodes}
    if len(ids) < len(nodes) or not nodes or any(key[0] in "#%" for key in ids):
        return False
    if any(len(words) > 1 and words[1] != words[0] and words[1] in ids for words in nodes):
        return False
    if not edges:
        return all(map(str.isdigit, ids)) and not any(w[1:] and w[1].isdigit() for w in nodes)
    return all(len(words) > 1 and ids.issuperset(words[:2]) for words in edges)
