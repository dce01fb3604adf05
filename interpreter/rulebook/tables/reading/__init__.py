"""This package is the one reader of users' data files: batches, fixings, prices and curves. See docs/files.md.

`table.open_table` runs the stages. `sources` turns a path or a stream into bytes that can be read again. `formats`
tells the format from those bytes and calls its reader, which yields rows of text cells. `headers` finds the header
among any title rows. The result is a `DataFile`.

`converters` then gives each date and number one spelling. Where a cell could be read in two ways, `conventions` looks
for evidence in the rest of the file, and the cell is refused if there is none.

A batch streams the rows of the `DataFile`. A question's table input comes through `inputs`, which reads the wanted
columns whole, from a file or from a frame.
"""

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
