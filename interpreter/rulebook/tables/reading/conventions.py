"""This module decides a column's date order or decimal mark from the evidence of the whole file.

`converters` calls it only once it meets a cell that could be read in two ways.
"""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from rulebook.errors import quote
from rulebook.tables.reading.cells import MalformedRow, StoredNumber, canonical_text
from rulebook.tables.reading.dates import orders_that_fit, year_last_fields
from rulebook.tables.reading.numbers import marks_that_fit
from rulebook.tables.reading.table import DataFile

# For each convention, this holds the first line and cell that only that convention can read.
FormatEvidence = dict[str, tuple[int, str]]

_REMEMBERED_CELLS = 50_000


class FormatChoice(NamedTuple):
    """`choice` is None if the file doesn't settle the convention, and then `reason` says why."""

    choice: str | None
    reason: str = ""


def date_orders(table: DataFile, columns: Sequence[int]) -> dict[int, FormatChoice]:
    evidence: dict[int, FormatEvidence] = {column: {} for column in columns}
    short_years: dict[int, set[tuple[str, str]]] = {column: set() for column in columns}
    undotted = set()
    for column, text, line in _distinct_cells(table, columns):
        if not (fields := year_last_fields(text)):
            continue
        if len(fields[2]) == 2:
            short_years[column].add((fields[0], fields[2]))
        if "." not in text[:3]:
            undotted.add(column)
        if len(fits := list(orders_that_fit(fields))) == 1 and fits[0] not in evidence[column]:
            evidence[column][fits[0]] = line, text

    def decide(column: int) -> FormatChoice:
        # In 24/03/04, 24/03/05, ... the field that changes is the day, not the year.
        if len({first for first, _ in short_years[column]}) < len({last for _, last in short_years[column]}):
            decision = _from_evidence(evidence, column)
            if not decision or decision.choice != "mdy":
                return FormatChoice(None, "the year may come first (if so, write it with four digits)")
        if decision := _from_evidence(evidence, column):
            return decision
        # Dots and semicolons together are the mark of continental Europe.
        if table.delimiter == ";" and column not in undotted:
            return FormatChoice("dmy")
        return FormatChoice(None, "no other date in the file shows the order")

    return {column: decide(column) for column in columns}


def decimal_marks(table: DataFile, columns: Sequence[int]) -> dict[int, FormatChoice]:
    if table.has_only_points():
        return dict.fromkeys(columns, FormatChoice("point"))
    evidence: dict[int, FormatEvidence] = {column: {} for column in columns}
    either_way: dict[int, FormatEvidence] = {column: {} for column in columns}
    with_commas, with_thousands = set(), set()
    for column, text, line in _distinct_cells(table, columns):
        if "," not in text and ("." not in text or "point" in evidence[column]):
            continue
        fits = list(marks_that_fit(text))
        if fits and "," in text:
            with_commas.add(column)
        if len(fits) == 2:
            either_way[column].setdefault("comma" if "," in text else "point", (line, text))
        elif fits:
            evidence[column].setdefault(fits[0], (line, text))
            if text.count(",") + text.count(".") > 1:
                with_thousands.add(column)

    # Among values such as 5.33, a lone 5,315 is as likely a typing mistake as five thousand.
    for column in set(columns) - with_thousands:
        if evidence[column]:
            evidence[column] = either_way[column] | evidence[column]

    def decide(column: int) -> FormatChoice:
        if decision := _from_evidence(evidence, column):
            # Outside a semicolon file, one mistake in another column must not turn 96.125 into 96125.
            if decision.choice == "comma" and column not in with_commas and table.delimiter != ";":
                return FormatChoice(None, f"another column has a decimal comma ({_example(evidence, 'comma')})")
            return decision
        if table.delimiter != ";" and column not in with_commas:
            return FormatChoice("point")
        return FormatChoice(None, "no other number in the file shows the decimal mark")

    return {column: decide(column) for column in columns}


def _from_evidence(evidence: dict[int, FormatEvidence], column: int) -> FormatChoice | None:
    """A column's own evidence comes first, then that of the other columns of its kind."""
    relevant = {column: evidence[column]} if evidence[column] else evidence
    choices = sorted({choice for found in relevant.values() for choice in found})
    if len(choices) > 1:
        examples = " with ".join(f"{choice} ({_example(relevant, choice)})" for choice in choices)
        return FormatChoice(None, f"the file mixes {examples}")
    return FormatChoice(choices[0]) if choices else None


def _example(evidence: dict[int, FormatEvidence], choice: str) -> str:
    line, text = min(found[choice] for found in evidence.values() if choice in found)
    return f"{quote(text)} on line {line}"


def _distinct_cells(table: DataFile, columns: Sequence[int]) -> Iterator[tuple[int, str, int]]:
    """Yield the cells that were written as text, with their columns and lines, leaving out most repeats."""
    seen: dict[int, set[str]] = {column: set() for column in columns}
    for lines, rows in table.chunks():
        if MalformedRow in set(map(type, rows)):
            rows = [[""] * len(cells) if isinstance(cells, MalformedRow) else cells for cells in rows]
        for column in columns:
            cells = list(map(itemgetter(column), rows))
            if table.delimiter is None:
                cells = ["" if isinstance(cell, StoredNumber) else cell for cell in cells]
            if seen[column].issuperset(cells):
                continue
            if len(seen[column]) > _REMEMBERED_CELLS:
                seen[column].clear()
            for line, cell in zip(lines, cells, strict=True):
                if cell not in seen[column]:
                    seen[column].add(cell)
                    yield column, canonical_text(cell), line
