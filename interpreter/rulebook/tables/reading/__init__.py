"""The one reader for users' data files: batches, fixings, prices and curves. See docs/files.md."""

from rulebook.tables.reading.cells import MalformedRow, StoredDecimal, StoredJson, StoredNumber
from rulebook.tables.reading.converters import converters
from rulebook.tables.reading.inputs import read_input, snapshot
from rulebook.tables.reading.options import ReadOptions
from rulebook.tables.reading.sources import read_file
from rulebook.tables.reading.table import DataFile, open_table

__all__ = [
    "DataFile",
    "MalformedRow",
    "ReadOptions",
    "StoredDecimal",
    "StoredJson",
    "StoredNumber",
    "converters",
    "open_table",
    "read_file",
    "read_input",
    "snapshot",
]
