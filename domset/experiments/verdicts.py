"""The paper's three claims, answered from our own runs."""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import median

from domset.experiments.rows import Row


@dataclass(frozen=True)
class Claim:
    statement: str
    verdict: str  # "supported", "mixed", "not supported", "undecided" or "not run"
    evidence: str


def claims(rows: Iterable[Row]) -> list[Claim]:
    """One answer for each table, in their order. No printed figure plays a part."""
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
                f"Where {name.upper()} led, it was {floor}{ratio:,.1f} times as fast "
                f"(the median of {_rows(len(leads))})."
            )
    for name in favourite, rival:
        if capped := sum(getattr(row, f"{name}_capped") for row in rows):
            evidence.append(f"{name.upper()} hit the cap on {_rows(capped)}.")
    if undecided := len(rows) - len(wins) - len(losses):
        evidence.append(f"The cap left {_rows(undecided)} without a winner.")
    if wins or losses:
        evidence.append("Our BDS prunes and runs on numpy, while our MSC is plain Python.")
    return _verdict(len(wins), len(losses), undecided), " ".join(evidence)


def _leads(rows: list[Row], name: str, other: str) -> list[tuple[float, bool]]:
    """Where `name` finished first: how many times as fast, and whether `other` was capped."""
    leads = []
    for row in rows:
        own, theirs = getattr(row, f"{name}_seconds"), getattr(row, f"{other}_seconds")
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
    """A claim stands or falls by four decided rows in five, if at least half are decided."""
    decided = agree + disagree
    if undecided > decided:
        return "undecided"
    if 5 * agree >= 4 * decided:
        return "supported"
    return "not supported" if 5 * disagree >= 4 * decided else "mixed"


def _rows(count: int) -> str:
    return f"{count} row" + "s" * (count != 1)
