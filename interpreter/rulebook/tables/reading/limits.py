"""These limits bound data files. Passing one is the error `limit`."""

FILE_BYTES = 20_000_000  # This bounds a file that is read whole, packed or not. A streamed one may be any size.
LINE_LENGTH = 1_000_000  # This also bounds one row of a JSON or XML document.
CELL_LENGTH = 32_767  # This is Excel's own limit.
CELL_LINES = 200
COLUMNS = 1_000
DOCUMENT_DEPTH = 50

XLSX_ROWS = 1_048_576  # This is Excel's own limit. It also bounds any table that is read whole.
UNPACKED_BYTES = 1_000_000_000
EXPANSION = 100  # This bounds the unpacked size over the packed size.
