"""A file given as an input."""

import os
from typing import NamedTuple


class File(NamedTuple):
    """A table in a file, with the options that settle what the file leaves open. With `content`, no path is opened."""

    path: str | os.PathLike[str]
    content: bytes | None = None
    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    format: str | None = None
