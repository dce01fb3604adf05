"""Bounds on data files. Passing one is the error `limit`."""

FILE_BYTES = 20_000_000  # for a file that is read whole; a streamed one may be any size
LINE_LENGTH = 1_000_000
CELL_LENGTH = 32_767  # Excel's own
CELL_LINES = 200
COLUMNS = 1_000

XLSX_ROWS = 1_048_576  # Excel's own
XLSX_BYTES = 1_000_000_000  # unpacked
XLSX_EXPANSION = 100  # unpacked size over packed size, for a workbook that unpacks to more than FILE_BYTES
