"""This module defines the records that the readers of JSON and XML yield, and that `documents` makes into rows."""

from collections.abc import Callable, Iterator, Set
from typing import NamedTuple

from rulebook.tables.reading.cells import StoredJson

Path = tuple[str, ...]  # These names lead to a record from the top of the document.
Fields = dict[str, object]

# This stands for a field that holds further records. As a cell it is refused, which an empty one would not be.
NESTED = StoredJson('"(nested)"')


class FileRecord(NamedTuple):
    path: Path
    fields: Fields
    # A record is listed if it is an item of an array, or follows an element with the same tag.
    is_listed: bool = False
    # The fault says why the record can't be a row, if it can't.
    fault: str = ""
    # The record gives more than one value to each of these fields.
    repeated: Set[str] = frozenset()
    # For a record inside an item of a JSON array, this is the end of its path from that item on.
    inside_item: Path = ()


# A walk gives each record after those that it holds. Given the path of the rows, it may leave out what they hold, and
# JSON then keeps their nested values in place of NESTED.
Walk = Callable[[Path | None], Iterator[FileRecord]]
