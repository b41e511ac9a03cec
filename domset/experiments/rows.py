"""A row of the paper's tables: its shape and printed figures, and ours beside them."""

import csv
import io
from collections.abc import Iterable
from dataclasses import dataclass, fields

WORK = {"bds": "sets", "msc": "branches", "dbs": "bases"}  # what each algorithm counts


@dataclass(frozen=True)
class Shape:
    """A row of one of the paper's tables: the size of its graph, and the printed figures.

    A figure is None where the table has no such column, or where DBS did not improve.
    """

    table: str
    row: int
    n: int
    m: int
    supports: int
    printed_greedy: int
    printed_gamma: int | None = None
    printed_bds_seconds: float | None = None
    printed_msc_seconds: float | None = None
    printed_dbs_size: int | None = None
    printed_dbs_bases: int | None = None
    printed_dbs_seconds: float | None = None


@dataclass(frozen=True, kw_only=True)
class Row(Shape):
    """A row of one of the paper's tables, with our own measurements beside the printed ones.

    Tables 1 and 2 fill the BDS and MSC fields, and Table 3 those of DBS.

    A capped run was stopped before its end, so its seconds and its work are only a floor.
    """

    seed: int
    greedy_size: int
    bds_seconds: float | None = None
    bds_size: int | None = None
    bds_lower_bound: int | None = None
    bds_capped: bool | None = None
    msc_seconds: float | None = None
    msc_size: int | None = None
    msc_lower_bound: int | None = None
    msc_capped: bool | None = None
    dbs_size: int | None = None
    dbs_bases: int | None = None
    dbs_seconds: float | None = None
    dbs_capped: bool | None = None
    bds_sets: int | None = None  # partial sets that the batched search has scored
    msc_branches: int | None = None


def csv_text(rows: Iterable[Row], header: bool = True) -> str:
    """Return experiment rows as CSV, without the columns of algorithms that none of them ran."""
    rows = list(rows)
    absent: set[str] = set()
    if all(row.table == "table3" for row in rows):
        absent |= {"bds", "msc", "gamma"}
    if all(row.table != "table3" for row in rows):
        absent.add("dbs")
    names = [field.name for field in fields(Row) if absent.isdisjoint(field.name.split("_"))]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    if header:
        writer.writerow(names)
    for row in rows:
        values = (getattr(row, name) for name in names)
        writer.writerow(f"{value:.6g}" if isinstance(value, float) else value for value in values)
    return text.getvalue()
