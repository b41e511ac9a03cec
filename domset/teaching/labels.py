"""The words of the buttons, fields and notices that both the app and the site show."""

from typing import TypedDict

from domset.samples import TUNING_BUDGET
from domset.teaching.runs import SAMPLE_OF


class Label(TypedDict):
    """What a control is called, and its line of help."""

    label: str
    help: str


def _label(label: str, help: str) -> Label:
    return {"label": label, "help": help}


# Choosing a graph
FAMILY = _label("Family", "The kind of graph to make.")
GENERATE = _label("Generate", "Make this the graph of every page.")
TYPED = _label(
    "Type or paste a graph",
    "One edge a line (`A-B`, `A,B` or `A B`), neighbours (`A: B, C`), a matrix of 0s and 1s, or "
    "the text of any graph file.",
)
TYPED_EXAMPLE = "Type one edge a line, for example:\nA-B\nB-C\nC-A"
NOTHING_TYPED = "Nothing is typed yet. Put a few edges in the box, such as A-B."
USE_TYPED = _label("Use this graph", GENERATE["help"])
KEPT = "The graph that you had is kept."
BRING_BACK = _label("Bring back", "Your own graph, from before this one took its place.")

# Changing the question
ASK_PLAINLY = _label("Back to the plain question", "Drops the kind, the pins and the bans.")
CHEAPEST = _label(
    "Find the cheapest by",
    "Each vertex has such a number. Use it as the cost of choosing that vertex.",
)
COMBINE = _label("Combine", "Ask for several kinds at once:")
EXPLAINING = "Looking for other sets, roles and a proof"
KINDS_TABLE = "The kinds side by side"
WITHOUT_CHOICES = "This table leaves your pins and bans out."
BOUNDS_ARE_PLAIN = "These are for plain domination, not for the question in the picture."

# Above a player
SIDE_BY_SIDE = _label(
    "Side by side", "Run a second setting, B, beside this one, A, and see which is ahead."
)
USE_BUDGET = _label(f"Use a budget of {TUNING_BUDGET}", "The budget is also under More settings.")
USE_COSTS = _label("Use", "Find the cheapest set instead of the smallest.")
SPANNING_TREE = _label(
    "Use a spanning tree", "Keeps every vertex, and drops edges until no cycle is left."
)

# Taking things away
DOWNLOADS = {
    "set": _label(
        "Download the set", "The chosen vertices, for a spreadsheet, a program or a checker."
    ),
    "graph": _label(
        "Download the graph", "The whole graph, for Gephi, Graphviz or another solver."
    ),
    "picture": _label(
        "Download the picture", "The drawing with the set marked, for slides and homework."
    ),
}
SHARE = _label("Share", "A link or a lesson file that holds this graph and the settings.")
TITLE = _label("Title", "Shown above the lesson.")
NOTES = _label("Notes", "What the class should look for or do.")
LESSON_FILE = _label(
    "Lesson file", "The same as the link, for any size of graph. It opens under Upload."
)
OFFLINE_PAGE = _label(
    "Offline page", "One file with what is on show. It needs no server and no network."
)
TOO_LARGE_FOR_LINK = "This lesson is too large for a link. Hand out the lesson file instead."


def naming(control: Label, name: str) -> Label:
    """Return a label that ends in the name of what it acts on, as "Use price" does."""
    return _label(f"{control['label']} {name}", control["help"])


def sample_for(page: str, label: str) -> Label:
    """Return the words of a button that opens the small sample which suits a page."""
    return _label(label, f"Makes the sample {SAMPLE_OF[page]} the graph of every page.")
