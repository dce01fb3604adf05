"""A question's table input enters here. Whatever the caller gave, a file or a frame, is read whole into rows."""

import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from rulebook.tables.file import File, frame_class
from rulebook.tables.reading import limits
from rulebook.tables.reading.columns import WantedColumn, column_values
from rulebook.tables.reading.frames import frame_contents
from rulebook.tables.reading.headers import wanted_keys
from rulebook.tables.reading.options import ReadOptions
from rulebook.tables.reading.sources import check_size, read_file
from rulebook.tables.reading.table import DataFile, open_table


class InputRows(NamedTuple):
    # The origin is the file's name, or "" for a frame.
    origin: str
    # Each row has its location, for messages, and its cells as canonical text. A cell with no value is "".
    rows: list[tuple[str, tuple[str | Decimal, ...]]]
    # The notices tell the user what was assumed or skipped.
    notices: list[str]


def read_input(given: object, columns: Sequence[WantedColumn], only_rows: Mapping[str, str], label: str) -> InputRows:
    """Read anything that `holds_table`. `label` stands in messages for what has no name of its own.

    `only_rows` keeps the rows that have the given value in the given column, if the table has that column.
    """

    def rows_of(table: DataFile, origin: str) -> InputRows:
        values = column_values(table, columns, only_rows)
        return InputRows(origin, [(f"{table.name}, {table.unit} {line}", cells) for line, cells in values], table.notes)

    names = [*(names for _, _, names in columns), *only_rows]
    if file := snapshot(given, label):
        content, options = file.content or b"", ReadOptions(*file[2:])
        with open_table(content, names, options, str(file.path), limits.FILE_BYTES, len(columns)) as table:
            return rows_of(table, table.name)
    wanted = wanted_keys(names)
    contents = frame_contents(given, label, [column[0] for column in columns], wanted)
    table = DataFile(contents, label, wanted, ReadOptions())
    return rows_of(table, "")


def snapshot(given: Any, label: str) -> File | None:
    """Return the file with its bytes as they are now, so that it can be a key or be read again. A frame gives None."""
    if frame_class(given):
        return None
    file = File(*given) if isinstance(given, File) else File(given)
    path = os.fsdecode(file.path)
    content = read_file(path) if file.content is None else file.content
    check_size(content, path or label)
    return File(path or label, content, *ReadOptions(*file[2:]).checked())
