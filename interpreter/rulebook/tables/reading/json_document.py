"""This module reads a JSON document a record at a time, so that it may be any size.

ijson can't do this, because its errors have no line number, it doesn't keep a number's text (0.00000010 becomes
1.0E-7), it refuses the NaN that Python writes, and it puts no limit on the length of a value.
"""

import json
import re
from collections.abc import Container, Iterator
from itertools import islice

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, error_at, within_cell_limit
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.jsonl import decode_value
from rulebook.tables.reading.records import NESTED, Fields, FileRecord, Path
from rulebook.tables.reading.stored import stored_cell

_SPACE = re.compile(r"[ \t\r\n]*")
_OBJECT_START = re.compile(r"[\[ \t\r\n]*\{")
_TABLE_SCHEMA = re.compile(r'\s*\{\s*"schema"\s*:\s*\{\s*"fields"\s*:')
_CONTAINERS = frozenset([dict, list])
_NO_OBJECT = "it is not an object, as a row must be."
# A path gives this name to an array that is itself an item of an array.
_UNNAMED = "[]"


def json_records(text: TextFile, rows: Path | None) -> Iterator[FileRecord]:
    scanner = Scanner(text)

    def records(path: Path) -> Iterator[FileRecord]:
        if len(path) > limits.DOCUMENT_DEPTH:
            raise scanner.error("its values are nested too deeply")
        if scanner.peek() == "[":
            for _ in scanner.parts("[]"):
                value = scanner.value()
                if path != rows:
                    yield from _records_inside(value, path, ())
                if isinstance(value, dict):
                    yield FileRecord(path, value, is_listed=True)
                else:
                    yield FileRecord(path, {}, is_listed=True, fault=_NO_OBJECT)
        elif path == rows and isinstance(value := scanner.value(), dict):
            yield FileRecord(path, value)
        else:
            fields: Fields = {}
            for _ in scanner.parts("{}"):
                key = scanner.key(fields)
                if scanner.peek() in ("[", "{"):
                    fields[key] = NESTED
                    yield from records((*path, key))
                else:
                    fields[key] = scanner.value()
                if len(fields) > limits.COLUMNS:
                    raise scanner.error(f"an object has more keys than the limit of {limits.COLUMNS:,}", "limit")
            yield FileRecord(path, fields)

    # The layout `table` of pandas describes its columns in a list of records, which are no rows.
    has_schema = _TABLE_SCHEMA.match(next(text.texts(), ""))
    yield from (record for record in records(()) if not has_schema or record.path[:1] != ("schema",))
    scanner.finish()


def _records_inside(value: object, item: Path, inside: Path) -> Iterator[FileRecord]:
    """Yield the records in a value, which lies at the path `inside`, counted from an item of the array at `item`."""
    members = value if isinstance(value, dict) else {_UNNAMED: value}
    if _CONTAINERS.isdisjoint(map(type, members.values())) or len(inside) > limits.DOCUMENT_DEPTH:
        return
    for key, member in members.items():
        is_listed, path = isinstance(member, list), (*inside, key)
        for each in member if isinstance(member, list) else [member]:
            yield from _records_inside(each, item, path)
            if isinstance(each, dict):
                yield FileRecord((*item, *path), each, is_listed, inside_item=path)
            elif is_listed:
                yield FileRecord((*item, *path), {}, is_listed, _NO_OBJECT, inside_item=path)


def json_grid(text: TextFile) -> Iterator[Chunk]:
    """Read an array of arrays, which are rows like those of a CSV file."""
    scanner = Scanner(text)

    def row(number: int) -> list[str]:
        values = scanner.value()
        cells = list(map(stored_cell, values if isinstance(values, list) else [values]))
        return within_cell_limit(cells, text.name, number, "row")

    rows = (row(number) for number, _ in enumerate(scanner.parts("[]"), 1))
    first = 1
    while chunk := list(islice(rows, CHUNK_ROWS)):
        yield range(first, first := first + len(chunk)), chunk
    scanner.finish()


class Scanner:
    """A scanner steps over the brackets and commas round the records, and leaves values to the standard decoder."""

    def __init__(self, text: TextFile) -> None:
        self._name = text.name
        self._blocks = text.texts()
        self._ended = False
        self._text = ""
        self._at = 0
        self._line = 1

    def peek(self) -> str:
        """Return the next character that is not space, having read far enough to hold the longest allowed value."""
        while True:
            space = _SPACE.match(self._text, self._at)
            self._at = space.end() if space else self._at
            if self._ended or len(self._text) - self._at > limits.LINE_LENGTH:
                return self._text[self._at : self._at + 1]
            self._read_on()

    def opens_object(self) -> bool:
        """Say whether the next value is an object, or an array that starts with one."""
        self.peek()
        return bool(_OBJECT_START.match(self._text, self._at))

    def parts(self, brackets: str) -> Iterator[None]:
        """Stop at each item of an array or each member of an object, for the caller to read it."""
        self._take(brackets[0])
        if self.peek() == brackets[1]:
            self._at += 1
            return
        yield
        while self._take("," + brackets[1]) == ",":
            yield

    def key(self, earlier: Container[str]) -> str:
        if self.peek() != '"':
            raise self.error("expecting a name in double quotes")
        key = str(self.value())
        if key in earlier:
            raise self.error(f"the key {quote(key)} is repeated")
        self._take(":")
        return key

    def value(self) -> object:
        self.peek()
        start = self._at
        try:
            value, self._at = decode_value(self._text, start)
        except json.JSONDecodeError as error:
            is_cut_short = not self._ended and error.msg.startswith("Unterminated")
            self._at = len(self._text) if is_cut_short else error.pos
            if self._at - start <= limits.LINE_LENGTH:
                raise self.error(error.msg.lower().removesuffix(" at").removesuffix(" starting")) from None
        except ValueError as error:
            raise self.error(str(error)) from None
        if self._at - start > limits.LINE_LENGTH:
            raise self.error(f"a row is longer than the limit of {limits.LINE_LENGTH:,} characters", "limit")
        return value

    def finish(self) -> None:
        if self.peek():
            raise self.error("there is more after the end of the document")

    def error(self, cause: str, code: str = "bad_input") -> RulebookError:
        near = self._text[self._at : self._at + 20]
        where = f"near {quote(near)}" if near else "where the file ends"
        line = self._line + self._text.count("\n", 0, self._at)
        return error_at(self._name, line, f"this JSON can't be read: {cause}, {where}.", code)

    def _take(self, marks: str) -> str:
        mark = self.peek()
        if not mark or mark not in marks:
            raise self.error("expecting " + " or ".join(map(quote, marks)))
        self._at += 1
        return mark

    def _read_on(self) -> None:
        self._line += self._text.count("\n", 0, self._at)
        blocks = [self._text[self._at :]]
        size = len(blocks[0])
        for block in self._blocks:
            blocks.append(block)
            if (size := size + len(block)) > 2 * limits.LINE_LENGTH:
                break
        else:
            self._ended = True
        self._text, self._at = "".join(blocks), 0
