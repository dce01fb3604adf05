"""The one reader for users' data files: batches, fixings, prices and curves. See docs/files.md."""

from rulebook.tools.readers.cells import MalformedRow, StoredJson, StoredNumber
from rulebook.tools.readers.columns import read_columns
from rulebook.tools.readers.converters import converters
from rulebook.tools.readers.options import ReadOptions
from rulebook.tools.readers.sources import read_file
from rulebook.tools.readers.table import Table, open_table

__all__ = [
    "MalformedRow",
    "ReadOptions",
    "StoredJson",
    "StoredNumber",
    "Table",
    "converters",
    "open_table",
    "read_columns",
    "read_file",
]
