"""This module reads an input that is a table or a list of records, from a file, a frame, or its rows."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple, Protocol

from rulebook import limits
from rulebook.errors import RulebookError, input_at_fault, input_error, quote, suggest
from rulebook.language.runtime.evaluation import check_length
from rulebook.language.runtime.values import Contract, Record, Table, show
from rulebook.loading.output.shapes import Spec, columns_of
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.compiled.caching import keep
from rulebook.tables.file import holds_table, names_path

# This holds where a row stands, for messages, and its cells.
InputRow = tuple[str, tuple[Any, ...]]

CONTRACT_KINDS = ("contract", "own contract")
_FILES_KEPT = 8
_PAIR = re.compile(r"([^=:]+)[=:]([^=:/\\]+)")
_COLUMN_KINDS = {"date": "date", "instant": "datetime", "number": "number", "integer": "number"}


class InputReader(Protocol):
    """A reader converts one input.

    It reads a one-digit year by the trade date, or in a table by the contract asked about.
    """

    def __call__(self, value: Any, as_of: date, asked: Contract | None = None, /) -> Any: ...


class TableOrigin(NamedTuple):
    """This records how a table was read. A chapter that declares the input in another way reads the source again."""

    spec: Spec
    source: Any
    notices: Sequence[str]


class Records(list[Record]):
    reading: TableOrigin


def refused(name: str, message: str, code: str = "bad_input") -> RulebookError:
    return input_error(code, f"The input '{name}' {message}", name)


def rereadable(source: Any, name: str) -> Any:
    """Return a source that can be read again, since an open file or an iterator can be gone through only once."""
    if hasattr(source, "read"):
        from rulebook.tables.reading import snapshot

        return snapshot(source, name)
    return list(islice(source, limits.LIST_LENGTH + 1)) if isinstance(source, Iterator) else source


class TableReader:
    def __init__(self, name: str, spec: Spec, cells: Sequence[InputReader], opens_paths: bool) -> None:
        self._name = name
        self._spec = spec
        self._columns = columns_of(spec)
        self._cells = cells
        self._opens_paths = opens_paths
        self._names_contracts = any(column["kind"] in CONTRACT_KINDS for column in self._columns)
        self._known: dict[tuple[Any, ...], tuple[Any, Any]] = {}

    def read(self, value: Any, as_of: date, asked: Contract | None = None, /) -> Any:
        anchors = (as_of, asked and asked.month) if self._names_contracts else ()
        if type(value) is Table and value.name == self._name:
            if not value.reading or value.reading.spec is self._spec or value.reading.spec == self._spec:
                return value
            # The entry holds the table, which keeps its identity safe as a key.
            if (known := self._known.get((id(value), *anchors))) is None:
                again = self.read(dict(value) if value.reading.source is None else value.reading.source, as_of, asked)
                known = keep(self._known, (id(value), *anchors), (again, value), _FILES_KEPT)
            return known[0]
        path = names_path(value)
        is_typed_in_place = path and self._spec["kind"] == "table" and _pairs(path)
        if path and is_typed_in_place and not (self._opens_paths and os.path.exists(path)):
            value = _pairs(path)
        elif path is not None and not self._opens_paths:
            raise refused(self._name, "must be sent as the table itself here, and not as a path.")
        if not holds_table(value):
            return self._assembled(self._given_rows(value), "", TableOrigin(self._spec, None, ()), as_of, asked)
        # The import is here to keep the readers out of a question that has no file.
        from rulebook.tables.reading import read_input, snapshot

        file = snapshot(value, self._name)
        if file and (known := self._known.get((file, *anchors))) is not None:
            return known[0]
        source = value if file is None else file
        found = read_input(source, list(map(_column, self._columns)), self._spec.get("only_rows", {}), self._name)
        table = self._assembled(found.rows, found.origin, TableOrigin(self._spec, source, found.notices), as_of, asked)
        return table if file is None else keep(self._known, (file, *anchors), (table, None), _FILES_KEPT)[0]

    def _assembled(
        self, rows: Iterable[InputRow], origin: str, reading: TableOrigin, as_of: date, asked: Contract | None
    ) -> Any:
        converted = self._converted(rows, as_of, asked)
        if self._spec["kind"] == "table":
            return Table(self._name, self._keyed(converted), origin, reading)
        records = Records(map(self._record, converted))
        records.reading = reading
        return records

    def _converted(self, rows: Iterable[InputRow], as_of: date, asked: Contract | None) -> Iterator[InputRow]:
        unsigned = []
        for count, (where, cells) in enumerate(rows, 1):
            check_length(count)
            try:
                pairs = zip(self._cells, cells, strict=True)
                values = tuple(None if _is_blank(cell) else read(cell, as_of, asked) for read, cell in pairs)
            except RulebookError as error:
                raise input_error(error.code, f"{where}: {error}", input_at_fault(error)) from None
            except StandsFor:
                raise RulebookError("bad_input", f"{where}: Write this as a number.") from None
            if "percent_guard" in self._spec and values[-1] is not None and "%" not in str(cells[-1]):
                unsigned.append((where, values[-1]))
            yield where, values
        self._refuse_fractions(unsigned)

    def _refuse_fractions(self, rates: list[tuple[str, Decimal]]) -> None:
        """0.0533 for 5.33% would give an answer that looks right and is not."""
        if rates and all(abs(rate) < Decimal(self._spec["percent_guard"]) for _, rate in rates):
            for where, rate in rates:
                if rate * 100 % 1:
                    raise refused(
                        self._name,
                        f"is in percent, but its values look like fractions of one, such as {show(rate)} ({where}). "
                        "Multiply them by 100, or write % after them if they are in percent.",
                    )

    def _given_rows(self, value: Any) -> Iterator[InputRow]:
        names = [column["name"] for column in self._columns]
        if hasattr(value, "items") and self._spec["kind"] == "table":
            value = value.items()
        if not isinstance(value, Iterable) or isinstance(value, bytes | Mapping):
            raise refused(self._name, f"is a table with the columns {', '.join(names)}. Give a file, or its rows.")
        for place, row in enumerate(value, 1):
            if isinstance(row, Mapping):
                if strays := [str(key) for key in row if key not in names]:
                    raise refused(self._name, f"has no column {quote(strays[0])}.{suggest(strays[0], names)}")
                row = [row.get(name) for name in names]
            if not isinstance(row, list | tuple) or len(row) != len(names):
                raise refused(self._name, f"needs {', '.join(names)} in each row, but row {place} is {quote(row)}.")
            yield f"Row {place} ({quote(row[0])})", tuple(row)

    def _keyed(self, rows: Iterable[InputRow]) -> dict[Any, Any]:
        found: dict[Any, Any] = {}
        places: dict[Any, str] = {}
        for where, (key, value) in rows:
            if value is None and self._spec.get("skip_blanks"):
                continue
            if key is None or value is None:
                blank = self._columns[0] if key is None else self._columns[1]
                raise RulebookError("bad_input", f"{where}: This row has no {blank['name']}.")
            if key in found and (found[key] != value or self._spec.get("unique")):
                twice = f"{show(key)} twice: as {show(found[key])} ({places[key]}) and as {show(value)} ({where})"
                raise refused(self._name, f"has {twice}. Keep one.")
            found.setdefault(key, value)
            places.setdefault(key, where)
        return found

    def _record(self, row: InputRow) -> Record:
        where, cells = row
        for column, cell in zip(self._columns, cells, strict=True):
            if cell is None and not column.get("optional"):
                raise RulebookError("bad_input", f"{where}: This row has no {column['name']}.")
        return {column["name"]: cell for column, cell in zip(self._columns, cells, strict=True)}


def _column(spec: Spec) -> tuple[str, str, list[str]]:
    return spec["name"], _COLUMN_KINDS.get(spec["kind"], "text"), [spec["name"], *spec.get("headers", [])]


def _is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip()) or (isinstance(cell, float) and cell != cell)


def _pairs(text: str) -> list[tuple[str, str]]:
    """Return the rows of a table that is typed in place, as key=value,key=value.

    There are none if the text is not one.
    """
    found = [_PAIR.fullmatch(part) for part in text.split(",")]
    return [(each[1], each[2]) for each in found if each] if all(found) else []
