"""The pages, by the keys that the code and saved lessons use, and a path through them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Page:
    title: str
    path: str  # of the script under pages/, and of the page in a link; released links need it
    menu: str = ""  # the menu that holds it, unless it stands in the bar itself


PAGES = {
    "graph": Page("Graph", "graph"),
    "try_it": Page("Try it", "try_it"),
    "explore": Page("Explore", "explore"),
    "greedy": Page("Greedy", "greedy"),
    "bds": Page("Binary search", "binary_search"),
    "dbs": Page("Solution tree", "solution_tree"),
    "trees": Page("Trees", "trees", "More lessons"),
    "msc": Page("Branch and reduce", "branch_and_reduce", "More lessons"),
    "reduction": Page("Why it is hard", "reduction", "More lessons"),
    "homework": Page("Homework", "homework", "Tools"),
    "compare": Page("Compare", "compare", "Tools"),
    "experiments": Page("Experiments", "experiments", "Tools"),
}
# For someone who is new to the subject: the page that follows each, and what they will do there.
NEXT = {
    "graph": ("try_it", "try a puzzle"),
    "try_it": ("explore", "see why no smaller set exists"),
    "explore": ("greedy", "watch greedy"),
    "greedy": ("bds", "search for the smallest"),
    "bds": ("dbs", "see what α does"),
    "dbs": ("trees", "solve a tree"),
    "trees": ("msc", "shrink a graph by rules"),
    "msc": ("reduction", "why no fast method is known"),
}
