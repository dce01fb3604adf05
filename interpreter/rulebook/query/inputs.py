"""A caller's inputs, of any declared type, to the language's values."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.evaluation import check_length
from rulebook.language.runtime.literals import TooLong, plain_number
from rulebook.language.runtime.values import Contract, Record, Table, show
from rulebook.loading.shapes import Spec, columns_of
from rulebook.query.chapters import Chapter
from rulebook.query.library import Library, keep
from rulebook.query.scalars import number, scalar_reader
from rulebook.tables.file import File

# Takes what the caller gave and the trade date, which anchors one-digit years.
InputReader = Callable[[Any, date], Any]
# Where a row stands, for messages, and its cells.
Row = tuple[str, tuple[Any, ...]]

_FILES_KEPT = 8
_LONGEST_KEPT = 40
_PAIR = re.compile(r"([^=:]+)[=:]([^=:/\\]+)")
_COLUMN_KINDS = {"date": "date", "number": "number", "integer": "number"}
_CONTRACTS = ("contract", "own contract")


class InputReaders:
    """Builds the reader of one input, as one chapter takes it."""

    def __init__(self, name: str, library: Library, chapter: Chapter) -> None:
        self.name = name
        self.library = library
        self.chapter = chapter
        self.spec: Spec = library.inputs[name]
        self._read_files: dict[tuple[File, date | None], Any] = {}

    def reader(self) -> InputReader:
        if columns := columns_of(self.spec):
            return self._from_rows(columns, self._table if self.spec["kind"] == "table" else self._records)
        return self._value(self.spec)

    def _refused(self, message: str, code: str = "bad_input") -> RulebookError:
        return RulebookError(code, f"The input '{self.name}' {message}")

    def _value(self, spec: Spec) -> InputReader:
        if spec["kind"] in _CONTRACTS:
            return lambda value, as_of: self._contract(value, as_of, spec["kind"] == "own contract")
        if spec["kind"] == "list":
            item = self._value(spec["item"])
            return lambda value, as_of: [item(each, as_of) for each in _items(value)]
        if spec["kind"] in ("record", "table"):
            raise RulebookError("bad_rulebook", f"The input '{self.name}' has a type that no caller can give.")
        notation = self.chapter.header["notation"]
        notation = notation if notation and self.name in notation["inputs"] else None
        read = scalar_reader(spec | {"summary": self.spec.get("summary", "")}, self.chapter.zone, notation)

        known: Record = {}

        def read_value(value: Any, as_of: date) -> Any:
            try:
                if type(value) is not str or len(value) > _LONGEST_KEPT:
                    return read(value)
                if (kept := known.get(value)) is None:
                    kept = keep(known, value, read(value))
                return kept
            except ValueError as error:
                code = "limit" if isinstance(error, TooLong) else "bad_input"
                raise self._refused(f"can't be {quote(value)}. {error}", code) from None

        def read_number(value: Any, as_of: date) -> Any:
            # Prices seldom repeat, and reading one is quicker than keeping it.
            return plain_number(value) or read_value(value, as_of)

        return read_number if read is number else read_value

    def _contract(self, value: Any, as_of: date, own: bool) -> Contract:
        symbol = self.library.symbol(value.symbol if isinstance(value, Contract) else value)
        candidates = [each for each in symbol.candidates if not own or each.chapter == self.chapter.number]
        if not candidates:
            raise self._refused(f"takes contracts of Chapter {self.chapter.number}, and {quote(value)} is not one.")
        if symbol.year is None:
            raise self._refused(f"takes contracts with a month, and {quote(value)} names none.")
        number, product, _ = candidates[0]
        version = self.library.version(self.library.chapter(number), product, as_of)
        return self.library.resolve(symbol, version, product, as_of)

    def _from_rows(self, columns: list[Spec], assemble: Callable[[Iterable[Row], str, list[Spec]], Any]) -> InputReader:
        readers = [self._value(column) for column in columns]
        dated = any(column["kind"] in _CONTRACTS for column in columns)

        def converted(rows: Iterable[Row], as_of: date) -> Iterator[Row]:
            unsigned = []
            for count, (where, cells) in enumerate(rows, 1):
                check_length(count)
                try:
                    pairs = zip(readers, cells, strict=True)
                    values = tuple(None if _is_blank(cell) else read(cell, as_of) for read, cell in pairs)
                except RulebookError as error:
                    raise RulebookError(error.code, f"{where}: {error}") from None
                if "percent_guard" in self.spec and values[-1] is not None and "%" not in str(cells[-1]):
                    unsigned.append((where, values[-1]))
                yield where, values
            self._refuse_fractions(unsigned)

        def read(value: Any, as_of: date) -> Any:
            if type(value) is Table and value.name == self.name:
                return value
            file = self._file(value)
            if file is None:
                return assemble(converted(self._given_rows(value, columns), as_of), "", columns)
            key = (file, as_of if dated else None)
            if (known := self._read_files.get(key)) is not None:
                return known
            # Imported here, to keep the readers out of a question that has no file.
            from rulebook.tables.reading import ReadOptions, read_columns

            name, wanted, only_rows = str(file.path), list(map(_column, columns)), self.spec.get("only_rows", {})
            rows = read_columns(file.content or b"", name, wanted, only_rows, ReadOptions(*file[2:]))
            placed = ((f"{name}, line {line}", cells) for line, cells in rows)
            return keep(self._read_files, key, assemble(converted(placed, as_of), name, columns), _FILES_KEPT)

        return read

    def _refuse_fractions(self, rates: list[tuple[str, Decimal]]) -> None:
        """0.0533 for 5.33% would give an answer that looks right and is not."""
        if rates and all(abs(rate) < Decimal(self.spec["percent_guard"]) for _, rate in rates):
            for where, rate in rates:
                if rate * 100 % 1:
                    raise self._refused(
                        f"is in percent, but its values look like fractions of one, such as {show(rate)} ({where}). "
                        "Multiply them by 100, or write % after them if they are in percent."
                    )

    def _file(self, value: Any) -> File | None:
        """The file that a value stands for, with its content; None if the value is the table itself."""
        file = value if isinstance(value, File) else File(value) if isinstance(value, str | os.PathLike) else None
        if file is None or file.content is not None:
            return file and file._replace(path=os.fspath(file.path), content=bytes(file.content or b""))
        path = os.fspath(file.path)
        if self.spec["kind"] == "table" and _pairs(path) and not (self.library.opens_paths and os.path.exists(path)):
            return None
        if not self.library.opens_paths:
            raise self._refused("must be sent as the table itself here, and not as a path.")
        from rulebook.tables.reading import read_file

        return file._replace(path=path, content=read_file(path))

    def _given_rows(self, value: Any, columns: list[Spec]) -> Iterator[Row]:
        names = [column["name"] for column in columns]
        if isinstance(value, str | File):
            value = _pairs(os.fspath(value.path) if isinstance(value, File) else value)
        elif hasattr(value, "items") and self.spec["kind"] == "table":
            value = value.items()
        if not isinstance(value, Iterable) or isinstance(value, bytes | Mapping):
            raise self._refused(f"is a table with the columns {', '.join(names)}. Give a file, or its rows.")
        for place, row in enumerate(value, 1):
            if isinstance(row, Mapping):
                for stray in (str(key) for key in row if key not in names):
                    raise self._refused(f"has no column {quote(stray)}.{suggest(stray, names)}")
                row = [row.get(name) for name in names]
            if not isinstance(row, list | tuple) or len(row) != len(names):
                raise self._refused(f"needs {', '.join(names)} in each row, but row {place} is {quote(row)}.")
            yield f"Row {place} ({quote(row[0])})", tuple(row)

    def _table(self, rows: Iterable[Row], origin: str, columns: list[Spec]) -> Table:
        found: dict[Any, Any] = {}
        places: dict[Any, str] = {}
        for where, (key, value) in rows:
            if value is None and self.spec.get("skip_blanks"):
                continue
            if key is None or value is None:
                raise RulebookError("bad_input", f"{where}: This row has no {columns[key is not None]['name']}.")
            if key in found and (found[key] != value or self.spec.get("unique")):
                twice = f"{show(key)} twice: as {show(found[key])} ({places[key]}) and as {show(value)} ({where})"
                raise self._refused(f"has {twice}. Keep one.")
            found.setdefault(key, value)
            places.setdefault(key, where)
        return Table(self.name, found, origin)

    def _records(self, rows: Iterable[Row], origin: str, columns: list[Spec]) -> list[Record]:
        records = []
        for where, cells in rows:
            for column, cell in zip(columns, cells, strict=True):
                if cell is None and not column.get("optional"):
                    raise RulebookError("bad_input", f"{where}: This row has no {column['name']}.")
            records.append({column["name"]: cell for column, cell in zip(columns, cells, strict=True)})
        return records


def _column(spec: Spec) -> tuple[str, str, list[str]]:
    return spec["name"], _COLUMN_KINDS.get(spec["kind"], "text"), [spec["name"], *spec.get("headers", [])]


def _is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip()) or (isinstance(cell, float) and cell != cell)


def _pairs(text: str) -> list[tuple[str, str]]:
    """A table typed in place, as key=value,key=value. Empty if the text is not one."""
    found = [_PAIR.fullmatch(part) for part in text.split(",")]
    return [(each[1], each[2]) for each in found if each] if all(found) else []


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        items: list[Any] = value.split(",") if value.strip() else []
    elif isinstance(value, Iterable) and not isinstance(value, bytes | Mapping):
        items = []
        for item in value:
            items.append(item)
            check_length(len(items))
    else:
        items = [value]
    check_length(len(items))
    return items
