"""Bounds on data files. Passing one is the error `limit`."""

FILE_BYTES = 20_000_000  # for a file that is read whole, packed or unpacked; a streamed one may be any size
LINE_LENGTH = 1_000_000  # also for one row of a JSON or XML document
CELL_LENGTH = 32_767  # Excel's own
CELL_LINES = 200
COLUMNS = 1_000
DOCUMENT_DEPTH = 50

XLSX_ROWS = 1_048_576  # Excel's own; also for any table that is read whole
UNPACKED_BYTES = 1_000_000_000
EXPANSION = 100  # unpacked size over packed size
