"""This module reads the JSON layouts of pandas that are not lists of records: `columns`, `index` and `split`.

`formats` tries it before `documents`.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, MalformedRow, StoredNumber, error_at, within_cell_limit
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.headers import Wanted, header_score
from rulebook.tables.reading.json_document import Scanner
from rulebook.tables.reading.stored import stored_cell

_SPLIT_KEYS = ("columns", "index", "data")


class SavedFrame(NamedTuple):
    name: str
    header: list[str]
    rows: list[list[str]]

    def chunks(self) -> Iterator[Chunk]:
        for start in range(0, len(self.rows), CHUNK_ROWS):
            rows = self.rows[start : start + CHUNK_ROWS]
            numbers = range(start + 1, start + len(rows) + 1)
            yield numbers, list(map(self._checked, numbers, rows))

    def _checked(self, number: int, cells: list[str]) -> list[str]:
        if len(cells) != len(self.header):
            error = error_at(self.name, number, "it doesn't have one value for each column.", unit="row")
            return MalformedRow(cells, error)
        return within_cell_limit(cells, self.name, number, "row")


class _OtherLayout(Exception):
    """The document is not a saved frame."""


def saved_frame(text: TextFile, title: str | None, wanted: Wanted) -> SavedFrame | None:
    """Return the frame, held whole since a row's cells lie far apart, or None if the document has another layout."""
    try:
        objects, arrays = _Members(text).read()
        if arrays and not objects:
            names, labels, rows = _split(arrays)
        elif objects and not arrays and title not in objects:
            names, labels, rows = _keyed(objects, wanted)
        else:
            return None
    except _OtherLayout:
        return None
    if len(names) > limits.COLUMNS:
        raise RulebookError("limit", f"{text.name} has more columns than the limit of {limits.COLUMNS:,}.")
    if labels == list(map(str, range(len(labels)))):
        return SavedFrame(text.name, names, rows)
    # An index that is more than the rows' numbers is a first column with no name, as it is in pandas' CSV.
    index = [StoredNumber(label) if re.fullmatch(r"-?[1-9][0-9]*", label) else label for label in labels]
    return SavedFrame(text.name, ["", *names], [[label, *row] for label, row in zip(index, rows, strict=True)])


class _Members:
    """This reads the members of the top object, and gives up at the first that a saved frame would not have."""

    def __init__(self, text: TextFile) -> None:
        self._name = text.name
        self._scanner = Scanner(text)
        self._size = 0

    def read(self) -> tuple[dict[str, dict[str, str]], dict[str, list[object]]]:
        scanner = self._scanner
        objects: dict[str, dict[str, str]] = {}
        arrays: dict[str, list[object]] = {}
        if scanner.peek() != "{":
            raise _OtherLayout
        for _ in scanner.parts("{}"):
            key = scanner.key(arrays or objects)
            if scanner.peek() == "{":
                cells = objects[key] = {}
                for _ in scanner.parts("{}"):
                    label = scanner.key(cells)
                    cells[label] = stored_cell(self._value())
            elif scanner.peek() == "[" and key in _SPLIT_KEYS:
                arrays[key] = [self._value() for _ in scanner.parts("[]")]
            else:
                raise _OtherLayout
        scanner.finish()
        return objects, arrays

    def _value(self) -> object:
        """An object here could be a record, so it is left to the reader that accounts for every record."""
        if self._scanner.opens_object():
            raise _OtherLayout
        value = self._scanner.value()
        self._size += len(stored_cell(value)) + 1
        if self._size > limits.FILE_BYTES:
            raise RulebookError(
                "limit",
                f"{self._name} is laid out so that it must be read whole, and its cells pass the limit of "
                f"{limits.FILE_BYTES:,} characters. Save it as a list of records, or as JSON Lines.",
            )
        return value


def _split(arrays: dict[str, list[object]]) -> tuple[list[str], list[str], list[list[str]]]:
    if "columns" not in arrays or "data" not in arrays:
        raise _OtherLayout
    rows = [list(map(stored_cell, row if isinstance(row, list) else [row])) for row in arrays["data"]]
    labels = list(map(stored_cell, arrays.get("index", [])))
    if labels and len(labels) != len(rows):
        raise _OtherLayout
    return list(map(stored_cell, arrays["columns"])), labels, rows


def _keyed(objects: dict[str, dict[str, str]], wanted: Wanted) -> tuple[list[str], list[str], list[list[str]]]:
    """The layouts `columns` and `index` have one shape, so the names tell which keys are the columns."""
    first = next(iter(objects.values()))
    if not first or any(each.keys() != first.keys() for each in objects.values()):
        raise _OtherLayout
    outer, inner = list(objects), list(first)
    outer_matches, inner_matches = header_score(outer, wanted).matches, header_score(inner, wanted).matches
    if outer_matches >= inner_matches and (_could_be_index(inner) or outer_matches > max(inner_matches, 1)):
        return outer, inner, [[column[label] for column in objects.values()] for label in inner]
    if not outer_matches and _could_be_index(outer) and (len(outer) > 1 or outer[0][0].isdigit()):
        return inner, outer, [[row[name] for name in inner] for row in objects.values()]
    raise _OtherLayout


def _could_be_index(keys: list[str]) -> bool:
    """Row numbers, dates and symbols have digits. Keys such as 'old' and 'new' name tables that must not be mixed."""
    return all(any(map(str.isdigit, key)) for key in keys)
