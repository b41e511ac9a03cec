"""The pseudocode that the player shows: (kinds of step that light the line, indent, text)."""

Line = tuple[tuple[str, ...], int, str]

BDS: tuple[Line, ...] = (
    (("forced",), 0, "S ← the forced vertices"),
    (("greedy", "trim", "greedy_end"), 0, "grow S greedily; U ← |S|"),
    (("bounds",), 0, "low ← L − 1; high ← U"),
    ((), 0, "while high − low > 1:"),
    (("trial",), 1, "ν ← ⌊(low + high)/2⌋; S ← forced"),
    (("skip",), 1, "until S dominates or no list is left:"),
    (("list_end",), 2, "if the list has run out: back up"),
    (("prune",), 2, "elif it cannot do enough: back up"),
    (("swap",), 2, "elif it has a pick: swap for the next"),
    (("add",), 2, "else: add its head; list those behind"),
    (("found",), 1, "if S dominates: keep S; high ← |S|"),
    (("failed",), 1, "else: low ← ν"),
    (("done",), 0, "return the best set"),
)

DBS: tuple[Line, ...] = (
    (("forced", "greedy", "trim", "greedy_end"), 0, "σ ← greedy set; U ← |σ|"),
    (("bounds",), 0, "while U > L:"),
    (("round",), 1, "β ← ⌊α(U − s)⌋ + s"),
    (("base", "switch", "skip"), 1, "for each new base S of size β:"),
    (("add",), 2, "extend S, up to size U − 1"),
    (("failed",), 2, "not dominating? next base"),
    (("drop",), 2, "drop redundant vertices"),
    (("improved",), 2, "σ ← S; U ← |S|; new round"),
    (("done",), 0, "return σ"),
)

MSC: tuple[Line, ...] = (
    (("forced", "greedy", "trim", "greedy_end", "bounds"), 0, "U ← the size of the greedy set"),
    (("cover", "skip"), 0, "repeat the first that fits:"),
    (("rule_1",), 1, "1 a vertex in one set only: take it"),
    (("rule_2",), 1, "2 a set inside another: drop it"),
    (("rule_3",), 1, "3 a vertex comes free: forget it"),
    (("found", "no_better"), 1, "all covered: keep the best; back"),
    (("cut",), 1, "cannot beat U: cut; back"),
    (("rule_4",), 1, "4 a set beats its partners: take it"),
    (("rule_5",), 1, "5 a pair or both partners: merge"),
    (("rule_6",), 1, "6 only pairs: a maximum matching"),
    (("rule_7",), 1, "7 branch: take a largest set,"),
    (("back",), 2, "and when back here, drop it"),
    (("done",), 0, "return the best set"),
)
