"""The paper's three claims, answered from our own runs."""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import median

from domset.experiments.rows import WORK, Row


@dataclass(frozen=True)
class Claim:
    statement: str
    # "supported", "mixed", "not supported", "undecided" or "not run"; or one of them "in seconds"
    # and another "in work", where the two measures of a race disagree.
    verdict: str
    evidence: str


def claims(rows: Iterable[Row]) -> list[Claim]:
    """Judge the paper's three claims, one for each table, by these rows of our own runs.

    No printed figure plays a part.
    """
    rows = list(rows)
    dense, sparse, large = ([r for r in rows if r.table == f"table{n}"] for n in (1, 2, 3))
    return [
        Claim("BDS is faster than MSC on dense graphs.", *_race(dense, "bds", "msc", table=1)),
        Claim("MSC is faster than BDS on sparse graphs.", *_race(sparse, "msc", "bds", table=2)),
        Claim("DBS improves on the greedy set.", *_improvements(large)),
    ]


def _race(rows: list[Row], favourite: str, rival: str, table: int) -> tuple[str, str]:
    if not rows:
        return "not run", f"No row of Table {table} has been run."
    wins, losses = _leads(rows, favourite, rival), _leads(rows, rival, favourite)
    evidence = [f"{favourite.upper()} finished first on {len(wins)} of {_rows(len(rows))}."]
    for name, leads in (favourite, wins), (rival, losses):
        if leads:
            floor = "at least " if any(capped for _, capped in leads) else ""
            ratio = median(ratio for ratio, _ in leads)
            evidence.append(
                f"On the {_rows(len(leads))} where {name.upper()} led, "
                f"its median speed-up was {floor}{ratio:,.1f} times."
            )
    for name in favourite, rival:
        if capped := sum(getattr(row, f"{name}_capped") for row in rows):
            evidence.append(f"{name.upper()} hit the cap on {_rows(capped)}.")
    if undecided := len(rows) - len(wins) - len(losses):
        evidence.append(f"The cap left {_rows(undecided)} without a winner.")
    verdict = _verdict(len(wins), len(losses), undecided)
    if counted := [row for row in rows if None not in (row.bds_sets, row.msc_branches)]:
        fewer, more = (
            len(_leads(counted, *pair, by_work=True))
            for pair in ((favourite, rival), (rival, favourite))
        )
        untold = len(counted) - fewer - more
        evidence.append(
            f"In work (sets tested against branches), {favourite.upper()} needed less on "
            f"{_rows(fewer)} and {rival.upper()} on {more}"
            + f"; a tie or the cap left {untold} open" * bool(untold)
            + "."
        )
        if (in_work := _verdict(fewer, more, untold)) != verdict:
            verdict = f"{verdict} in seconds, {in_work} in work"
    if wins or losses:
        evidence.append(
            "The seconds rank our two programs more than the algorithms: our BDS prunes and "
            "tests sets in batches on numpy, while our MSC is plain Python."
        )
    return verdict, " ".join(evidence)


def _leads(
    rows: list[Row], name: str, other: str, by_work: bool = False
) -> list[tuple[float, bool]]:
    """List the rows' wins of `name` over `other`: by what factor, and if `other` was capped."""
    leads = []
    for row in rows:
        own, theirs = (
            getattr(row, f"{key}_{WORK[key] if by_work else 'seconds'}") for key in (name, other)
        )
        if own < theirs and not getattr(row, f"{name}_capped"):
            leads.append((theirs / max(own, 1e-6), getattr(row, f"{other}_capped")))
    return leads


def _improvements(rows: list[Row]) -> tuple[str, str]:
    if not rows:
        return "not run", "No row of Table 3 has been run."
    level = [row for row in rows if row.dbs_size == row.greedy_size]
    better, capped = len(rows) - len(level), sum(bool(row.dbs_capped) for row in level)
    sizes = sorted({row.greedy_size for row in rows})
    span = f"{sizes[0]} to {sizes[-1]}" if len(sizes) > 1 else f"{sizes[0]}"
    evidence = [
        f"DBS found a smaller set than greedy on {better} of {_rows(len(rows))}.",
        f"Greedy's sets had {span} vertices.",
    ]
    if capped:
        evidence.append(f"On {_rows(capped)} the cap came before any improvement.")
    if len(level) > capped:
        evidence.append("Where DBS found nothing smaller, greedy's set may already be smallest.")
    return _verdict(better, len(level) - capped, capped), " ".join(evidence)


def _verdict(agree: int, disagree: int, undecided: int) -> str:
    """Return "supported", "not supported", "mixed" or "undecided" for these counts of rows.

    A claim stands or falls by four decided rows in five, if at least half are decided.
    """
    decided = agree + disagree
    if undecided > decided:
        return "undecided"
    if 5 * agree >= 4 * decided:
        return "supported"
    return "not supported" if 5 * disagree >= 4 * decided else "mixed"


def _rows(count: int) -> str:
    return f"{count} row" + "s" * (count != 1)
