"""This module reads the wanted columns of a whole `DataFile`, for `inputs`.

It finds each column by its name, drops comments and footers, and converts the cells.
"""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import islice

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import MalformedRow, Row, StoredDecimal, Uncalculated, canonical_text, plain
from rulebook.tables.reading.converters import converters, never_calculated
from rulebook.tables.reading.dates import is_date
from rulebook.tables.reading.headers import SEARCHED_ROWS, header_key, holds_name
from rulebook.tables.reading.sources import too_large_unpacked
from rulebook.tables.reading.table import DataFile

# A wanted column has a label, a kind ("date", "datetime", "number" or "text") and the header names that it accepts.
WantedColumn = tuple[str, str, Sequence[str]]

_FOOTER_START = r"(?i)(\d+ )?(grand |sub)?(totals?|sum|average|mean|count|rows?|records?|sources?|notes?|page)\b"
_PROSE = r"^\D*$|^[*©(=-]|:( |$)|[A-Za-z]{2} [a-z]{2}"
_LISTED_VALUES = 20


def column_values(
    table: DataFile, columns: Sequence[WantedColumn], only_rows: Mapping[str, str]
) -> list[tuple[int, tuple[str | Decimal, ...]]]:
    """Return each row's line, and its canonical text in each column. A stored decimal stays one."""
    with table.explaining_header():
        positions = _positions(table, columns, only_rows)
    kinds = {position: kind for position, (_, kind, _) in zip(positions, columns, strict=True)}
    rows = _data_rows(table, kinds)
    for header, value in only_rows.items():
        rows = _matching(table, rows, header, value)
    if rows and rows[0][0] == table.other_header_line:
        _refuse_second_header_row(table, rows[0][1], kinds)
    convert = converters(table, kinds)

    def read(cell: str, at: int) -> str | Decimal:
        return Decimal(cell) if type(cell) is StoredDecimal and kinds[at] == "number" else convert[at](cell)

    result = []
    for line, cells in rows:
        try:
            result.append((line, tuple([read(cells[at], at) for at in positions])))
        except RulebookError as error:
            raise table.error_at(line, error.message, error.code) from None
    return result


def _positions(table: DataFile, columns: Sequence[WantedColumn], only_rows: Mapping[str, str]) -> list[int]:
    found = [table.find_column(*names) for _, _, names in columns]
    if found[0] is None and columns[0][1] == "date":
        found[0] = next((at for at, name in enumerate(table.header) if _is_saved_index(at, name)), None)
    if None in found and _has_no_header(table, columns):
        table.read_header_as_data()
        return list(range(len(columns)))
    positions: list[int] = []
    for column, position in zip(columns, found, strict=True):
        if position is None:
            taken = {*found, *positions, *map(table.find_column, only_rows)}
            position = _among_other_words(table, column, [at for at in range(len(table.header)) if at not in taken])
        positions.append(position)
    return positions


def _among_other_words(table: DataFile, column: WantedColumn, free: list[int]) -> int:
    """Return the column whose heading holds an accepted name, if no other free column could be meant.

    Other words can change a name's meaning, as in 'Rate change', so any column with the right kind of values could be.
    """
    label, kind, names = column
    named = [at for at in free if holds_name(table.header[at], names)]
    if not named or table.header_advice:
        raise _no_column(table, column, named)
    sample = [cells for _, cells in islice(table, SEARCHED_ROWS)]
    possible = [at for at in (named if kind == "text" else free) if _mostly(kind, [cells[at] for cells in sample])]
    if len(possible) != 1 or possible[0] not in named:
        raise _no_column(table, column, [at for at in named if at in possible])
    heading = " ".join(table.header[possible[0]].split())
    table.notes.append(f"{table.name}: no column is headed {quote(label)}, so {quote(heading)} was read as that.")
    return possible[0]


def _mostly(kind: str, cells: list[str]) -> bool:
    texts = list(filter(None, map(canonical_text, cells)))
    fitting = [text for text in texts if kind == "text" or _is_value(text, kind)]
    return bool(fitting) and 2 * len(fitting) >= len(texts)


def _no_column(table: DataFile, column: WantedColumn, near: list[int]) -> RulebookError:
    label, _, names = column
    message = f"there is no {label} column. The headers are {_listed(table.header)}. Accepted: {_listed(names)}."
    if near and not table.header_advice:
        headings = _listed([table.header[at] for at in near])
        message += f" More than one column could be meant, among them {headings}. Head the right one {quote(label)}."
    if len(table.header) == 1 and table.delimiter:
        message += " If the line holds several columns, name their separator with --delimiter."
    return table.error_at(table.header_line, message)


def _refuse_second_header_row(table: DataFile, cells: list[str], kinds: Mapping[int, str]) -> None:
    """Refuse a header's second row as such. Its words would otherwise be refused as values, with no hint of why."""
    if any(kind != "text" and canonical_text(cells[at]) for at, kind in kinds.items()):
        raise RulebookError("bad_input", table.header_advice)


def _is_saved_index(position: int, name: str) -> bool:
    """Return whether a column is named as pandas saves an index that has no name."""
    return name == "__index_level_0__" or (position == 0 and name in ("", "Unnamed: 0", "index"))


def _has_no_header(table: DataFile, columns: Sequence[WantedColumn]) -> bool:
    """Return whether the first row holds values. Under a title, the columns may only have names that we don't know."""
    kinds = {position: kind for position, (_, kind, _) in enumerate(columns)}
    if table.has_named_columns or table.title_rows or len(table.header) != len(columns):
        return False
    return _holds_values(table.header, kinds)


def _holds_values(cells: Sequence[str], kinds: Mapping[int, str]) -> bool:
    typed = [(kind, canonical_text(cells[at])) for at, kind in kinds.items() if kind != "text" and at < len(cells)]
    fits = [_is_value(text, kind) for kind, text in typed if text]
    return bool(fits) and all(fits)


def _is_value(text: str, kind: str) -> bool:
    return bool(re.fullmatch(r"[-+($]*[.,]?\d[-+\d.,/' %)eE]*", text)) if kind == "number" else is_date(text)


def _data_rows(table: DataFile, kinds: Mapping[int, str]) -> list[Row]:
    """Return the rows without comments, footers, or the repeated headers of files that were joined."""
    for line, cells in table.title_rows:
        if all(at < len(cells) and canonical_text(cells[at]) for at in kinds) and _is_stray_data(cells, kinds):
            raise table.error_at(line, f"this row of values is above the header, on line {table.header_line}.")
    header = list(map(header_key, table.header))
    has_header = not _holds_values(table.header, kinds)

    def is_data(cells: list[str]) -> bool:
        if cells[0][:1].isdigit():
            return True
        return not _is_comment(cells, kinds) and not (has_header and list(map(header_key, cells)) == header)

    rows = _all_rows(table)
    if not table.has_named_columns:
        rows = [row for row in rows if is_data(row[1])]
        while rows and _is_footer(rows[-1][1], kinds):
            rows.pop()
    for _, cells in rows:
        if isinstance(cells, MalformedRow):
            raise cells.error
    return rows


def _all_rows(table: DataFile) -> list[Row]:
    """Read every row, within limits.

    A small file can hold a great many cells, if it is packed or its header is wide.
    """
    kept: list[Row] = []
    size = 0
    for lines, rows in table.chunks():
        size += sum(map(len, map(",".join, rows)))
        if size > limits.FILE_BYTES:
            raise too_large_unpacked(table.name, limits.FILE_BYTES)
        kept += zip(lines, rows, strict=True)
        if len(kept) > limits.XLSX_ROWS:
            raise table.error_at(0, f"there are more rows than the limit of {limits.XLSX_ROWS:,}.", "limit")
    return kept


def _is_stray_data(cells: Sequence[str], kinds: Mapping[int, str]) -> bool:
    # Without a date to go by, `Quantity,5` could as well be a title.
    return "date" in kinds.values() and len(kinds) > 1 and _holds_values(cells, kinds)


def _is_comment(cells: Sequence[str], kinds: Mapping[int, str]) -> bool:
    """Return whether a row is a comment. Spreadsheet errors such as #REF! start alike, and must reach the caller."""
    return (
        cells[0].startswith("#")
        and not re.match(r"#[A-Z/0]+[!?]|#N/A|#+$", cells[0])
        and (0 in kinds or not _holds_values(cells, kinds))
    )


def _is_footer(cells: Sequence[str], kinds: Mapping[int, str]) -> bool:
    """Return whether a row is a total, or words with no values. A row with a mistyped date is kept, to be refused."""
    if isinstance(cells, MalformedRow) and cells.error.code == "limit":
        return False
    valued = {kind for at, kind in kinds.items() if kind != "text" and _is_value(canonical_text(cells[at]), kind)}
    first = next(filter(None, map(plain, cells)), "")
    if re.match(_FOOTER_START, first):
        return "date" not in valued
    if isinstance(cells[next(iter(kinds))], Uncalculated):
        return False
    return not valued and not first[:1].isdigit() and bool(re.search(_PROSE, first))


def _matching(table: DataFile, rows: list[Row], header: str, value: str) -> list[Row]:
    position = table.find_column(header)
    if position is None:
        return rows
    for line, cells in rows:
        if isinstance(cells[position], Uncalculated):
            raise table.error_at(line, never_calculated(cells[position]))
    seen = {cells[position] for _, cells in rows}
    accepted = {cell for cell in seen if plain(cell).casefold() == value.casefold()}
    if not accepted:
        values = _listed(sorted(set(map(plain, seen)))) or "none"
        message = f"{table.name}: no row has {quote(value)} under {quote(table.header[position])}. Found: {values}."
        raise RulebookError("bad_input", message)
    return [row for row in rows if row[1][position] in accepted]


def _listed(values: Sequence[str]) -> str:
    return ", ".join(map(quote, values[:_LISTED_VALUES])) + (", ..." if len(values) > _LISTED_VALUES else "")
