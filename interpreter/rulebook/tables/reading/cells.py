"""This module defines what every format is read into: rows of text cells.

Rows come in chunks, so that most work is done at C speed. A subclass of `str` marks a cell whose format stored a type.
"""

import re
from collections.abc import Iterable, Sequence

from rulebook.errors import RulebookError
from rulebook.tables.reading import limits

Row = tuple[int, list[str]]
# A chunk holds line numbers, and the rows that start on them.
Chunk = tuple[Sequence[int], list[list[str]]]

CHUNK_ROWS = 500

_NO_VALUE = frozenset(["", ".", "NA", "N/A", "#N/A", "ND"])
_PLAIN_CHARACTERS: dict[int, str | None] = {
    **{wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), " "),
    **dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2212"), "-"),
    **dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff"), None),
}


class StoredNumber(str):
    """The format stores this cell as a number, so its point is a decimal point in any locale."""

    __slots__ = ()


class StoredDecimal(StoredNumber):
    """The format stores this number as a decimal, so none of its digits is binary noise."""

    __slots__ = ()


class Uncalculated(str):
    """This cell is the text of a formula whose result the workbook doesn't hold."""

    __slots__ = ()


class StoredJson(str):
    """This cell is the text of a JSON value that is neither a string nor a number. Null is empty."""

    __slots__ = ()


class MalformedRow(list[str]):
    """This row's cells can be shown but not trusted. `error` says why."""

    def __init__(self, cells: Iterable[str], error: RulebookError) -> None:
        super().__init__(cells)
        self.error = error


class AmbiguousCell(Exception):
    """A cell can't be read for certain. The text gives the cause, and follows the cell's value in a message."""


def error_at(name: str, line: int, message: str, code: str = "bad_input", unit: str = "line") -> RulebookError:
    return RulebookError(code, f"{name}, {unit} {line}: {message}" if line else f"{name}: {message}")


def within_cell_limit(cells: list[str], name: str, line: int, unit: str = "line") -> list[str]:
    """Return the row itself, or a malformed one if a cell is too long."""
    if max(map(len, cells), default=0) <= limits.CELL_LENGTH:
        return cells
    message = f"a cell is longer than the limit of {limits.CELL_LENGTH:,} characters."
    error = error_at(name, line, message, "limit", unit)
    return MalformedRow((cell[: limits.CELL_LENGTH] for cell in cells), error)


def plain(cell: str) -> str:
    """Return the cell without padding, invisible marks or typographic forms of ASCII characters."""
    return (cell if cell.isascii() else cell.translate(_PLAIN_CHARACTERS)).strip()


def canonical_text(cell: str) -> str:
    """Return the plain cell, or "" if it means "no value"."""
    text = plain(cell)
    # ="0.04" is how an export stops a spreadsheet from reformatting a value.
    if text.startswith('="') and re.fullmatch('="[^"]*"', text):
        text = text[2:-1].strip()
    return "" if text.upper() in _NO_VALUE else text


def is_blank(cells: Iterable[str]) -> bool:
    # Old Windows programs end a file with Ctrl-Z.
    return plain("".join(cells)) in ("", "\x1a")


def filled_width(cells: Sequence[str]) -> int:
    """Return the number of cells up to the last that holds anything."""
    width = len(cells)
    while width and not plain(cells[width - 1]):
        width -= 1
    return width
