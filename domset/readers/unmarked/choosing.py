"""Lets the readings of an unmarked text compete, and takes the winner or refuses."""

import re
from dataclasses import replace

import numpy as np

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.content import Content
from domset.readers.not_graphs import refuse_code
from domset.readers.tables.kinds.vertices import read_vertex_table
from domset.readers.tables.table import Choices
from domset.readers.tables.tabular import read_table
from domset.readers.unmarked.audit import audit
from domset.readers.unmarked.evidence import CONFIRMED, MARGIN, PLAIN, TITLES, Reading
from domset.readers.unmarked.named_lists import contradicted, named_lists
from domset.readers.unmarked.search import number_readings

_MAX_RIVALS = 4
_MOST_AUDITED = 30_000  # edges; of a larger table, only the first rows are audited
_MOST_AUDITED_IF_ODD = 300_000


def choose(content: Content, choices: Choices) -> Builder:
    """The graph of the reading that the file confirms best, with a doubt if another comes close."""
    if (choices.format or "").startswith("numbers"):
        return _forced(content, choices)
    best, *rivals = readings = ranked(content, choices)
    # In a near tie, only the plain table has a claim to be what was meant.
    least = max([CONFIRMED, *(rival.score + MARGIN for rival in rivals)])
    if best.score < (0 if best.is_table else least):
        raise _refusal(readings)
    builder = best.build()
    if rivals and rivals[0].score >= max(PLAIN - 1, best.score - 2 * MARGIN):
        builder.doubt(
            f"The file was read as {best.title}, but it may also be {rivals[0].title}; "
            f"if so, give --format {rivals[0].format}."
        )
    elif best.is_table and best.objection and not builder.doubts and min(best.findings)[0] < -1:
        builder.doubt(f"The file was read as {best.title}, though {best.objection}.")
    return builder


def ranked(content: Content, choices: Choices) -> list[Reading]:
    """The best readings that give different graphs, best first; at least one."""
    try:
        table, is_settled = _table_reading(content, choices)
    except GraphError as error:
        if choices.is_overruled or re.search("limit|formula|the error", str(error)):
            raise
        readings = _distinct(_other_readings(content, choices), None)
        if not readings or readings[0].score < CONFIRMED:
            raise
        return readings
    if is_settled:
        return [table]
    others = _other_readings(content, choices)
    if lists := next((other for other in others if other.format == "numbers-names"), None):
        table = contradicted(table, lists)
        if table.score > 0:
            others.remove(lists)
    return _distinct(others, table)


def _other_readings(content: Content, choices: Choices) -> list[Reading]:
    """The readings of the text that do not take it for a table, best first."""
    text = content.as_text()
    readings = number_readings(text, choices.wants_places)
    is_confirmed = readings and readings[0].score >= CONFIRMED and not choices.format
    if not (is_confirmed or choices.wants_places) and (lists := named_lists(text)):
        readings.append(lists)
    return sorted(readings, key=lambda reading: -reading.score)


def _table_reading(content: Content, choices: Choices) -> tuple[Reading, bool]:
    """The text read as a table, and whether that is so well confirmed that it needs no rival."""
    builder = Builder()
    if not (choices.format or content.sheet):
        refuse_code(content.text)
    table = content.table(choices)
    layout = read_table(table, choices, builder)
    builder.format = layout.format
    findings = [(PLAIN, "")]
    is_settled = choices.is_overruled or (builder.names_ends and not layout.start)
    if layout.format not in TITLES:
        is_settled |= layout.header or bool(layout.grid) or layout.format == "points"
    elif not is_settled:
        is_long, is_odd = not table.is_short, builder.is_ragged or builder.doubts
        most = _MOST_AUDITED_IF_ODD if is_odd else _MOST_AUDITED
        if is_long and layout.format != "matrix" and builder.listed_edges <= most:
            table = replace(table, sample_rows=2 * most)
        findings += audit(table, layout, builder, content.text)
        height = len(table.sample) - layout.start - layout.header
        if layout.format == "matrix" and (len(builder.index) == height or not table.is_short):
            is_settled = layout.header or layout.row_names or builder.is_symmetric()
            findings[0] = (PLAIN + len(builder.index), "")
        widths = {len(cells) for _, cells in table.sample[layout.start + builder.count_rows :]}
        is_plain = (not (is_odd or table.format) and widths <= {2, 3}) or not table.is_short
        is_settled |= layout.format == "edgelist" and is_long and is_plain
        is_settled &= len(findings) == 1
    if table.vertices:
        read_vertex_table(table.vertices, builder, is_asked_for=False)
    title = TITLES.get(layout.format, "a table of places")
    return Reading(title, layout.format, tuple(findings), lambda: builder), is_settled


def _distinct(readings: list[Reading], table: Reading | None) -> list[Reading]:
    """Keep the best reading of each graph; the table takes over the evidence of its twin."""
    kept: dict[bytes, Reading] = {}
    for reading in readings[: 3 * _MAX_RIVALS]:
        if kept and reading.score < min(0, readings[0].score - 10 * MARGIN):
            break
        try:
            kept.setdefault(_fingerprint(reading.build()), reading)
        except GraphError:  # past the limits
            if not kept and reading.score >= CONFIRMED:
                raise
    if table:
        twin = kept.get(key := _fingerprint(table.build()))
        if twin and table.score > 0:
            kept[key] = replace(table, findings=(*table.findings, (max(twin.score, -4), "")))
        elif not twin or twin.score < CONFIRMED:
            kept[key] = table
    ordered = sorted(kept.values(), key=lambda reading: (-reading.score, not reading.is_table))
    # A reading that is neither confirmed nor flawless does not stand in a sound table's way.
    serious = [r for r in ordered if r.is_table or r.score >= CONFIRMED or not r.objection]
    if serious and serious[0].is_table and serious[0].score >= 0:
        ordered.sort(key=lambda reading: not reading.is_table)
    return ordered


def _fingerprint(builder: Builder) -> bytes:
    """Bytes that are equal for two graphs whose vertices, in order of name, are joined alike."""
    names = list(builder.index)
    ranks = np.argsort(sorted(range(len(names)), key=lambda v: (len(names[v]), names[v])))
    u, v = np.sort(ranks[np.array(builder.ends, np.intp)].reshape(-1, 2)).astype(np.int64).T
    return np.append(np.unique((u << 32 | v)[u != v]), len(names)).tobytes()


def _forced(content: Content, choices: Choices) -> Builder:
    wanted = set(str(choices.format).split("-"))
    readings = _other_readings(content, choices)
    exact = [reading for reading in readings if reading.format == choices.format]
    for reading in exact or readings:
        if wanted <= set(reading.format.split("-")):
            return reading.build()
    raise GraphError(f"The file cannot be read in the format {choices.format}.")


def _refusal(readings: list[Reading]) -> GraphError:
    tried = []
    for at, reading in enumerate(readings):
        if reading.is_table or (at < 2 and reading.score > MARGIN):
            why = reading.objection or "nothing in the file confirms it"
            why = "it fits, but so does another reading" if reading.score >= CONFIRMED else why
            tried.append(f"Read as {reading.title} (--format {reading.format}), {why}.")
    return GraphError(" ".join(["It is not clear which graph this file holds.", *tried]))
