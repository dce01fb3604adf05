"""This module finds the parts of a folder of Parquet files, as Spark, Dask, Polars and pyarrow write one.

`sources` calls it for a path that is a directory, and `joining` then makes one file of the parts.
"""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from rulebook.errors import RulebookError

# Writers and file managers leave these files beside the parts, and they hold no rows.
_MARKERS = r"_SUCCESS|_metadata|_common_metadata|\..+\.crc|\.DS_Store|Thumbs\.db|desktop\.ini"
_NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"


class PartitionFile(NamedTuple):
    path: str
    # These are the columns that the names of the file's folders give, as in as_of=2024-03-20.
    partitions: dict[str, str | None]


def parquet_parts(folder: str) -> list[PartitionFile]:
    """Return every part, in the order of their names. Anything else that might hold rows is an error."""
    parts = list(_parts_under(Path(folder), {}, folder, set()))
    if not parts:
        raise RulebookError("bad_input", f"{folder} is a directory with no Parquet files. Give the path of a file.")
    return parts


def _parts_under(
    here: Path, partitions: dict[str, str | None], folder: str, seen: set[Path]
) -> Iterator[PartitionFile]:
    for path in sorted(here.iterdir(), key=_in_counting_order):
        if re.fullmatch(_MARKERS, path.name) and path.is_file():
            continue
        if path.resolve() in seen:
            raise _unexpected_entry(folder, path, "is a link to what has been read already")
        seen.add(path.resolve())
        column, equals, value = path.name.partition("=")
        if path.name.startswith(("_", ".")) and not equals:
            # Such a name marks an unfinished write, or the log of a table whose files include deleted rows.
            raise _unexpected_entry(
                folder, path, "is hidden from other readers by its name, and may not be part of the table"
            )
        if path.is_dir():
            own = {unquote(column): None if value == _NULL_PARTITION else unquote(value)} if equals else {}
            yield from _parts_under(path, partitions | own, folder, seen)
        elif is_parquet_file(path):
            yield PartitionFile(str(path), partitions)
        else:
            raise _unexpected_entry(folder, path, "is not a Parquet file")


def is_parquet_file(path: str | Path) -> bool:
    """Return whether a path is a plain Parquet file, and not one that is packed or can be read only once."""
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(4) == b"PAR1"


def _in_counting_order(path: Path) -> tuple[list[str | int], str]:
    """Return a sort key by which Dask's part.10 comes after its part.9."""
    pieces = re.split(r"([0-9]+)", path.name)
    return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)], path.name


def _unexpected_entry(folder: str, path: Path, fault: str) -> RulebookError:
    message = f"{folder} is a directory, which is read as one Parquet table, but {os.path.relpath(path, folder)!r}"
    return RulebookError("bad_input", f"{message} {fault}. Move it out, or give the path of a file.")
