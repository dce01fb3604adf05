"""What a JSON or XML document is read into: records, each with its place."""

from collections.abc import Callable, Iterator, Set
from typing import NamedTuple

from rulebook.tables.reading.cells import StoredJson

Path = tuple[str, ...]  # the names that lead to a record from the top
Fields = dict[str, object]

# This stands for a field that holds further records. As a cell it is refused, which an empty one would not be.
NESTED = StoredJson('"(nested)"')


class FileRecord(NamedTuple):
    path: Path
    fields: Fields
    # Whether it is an item of an array, or follows an element with the same tag.
    is_listed: bool = False
    # Why it can't be a row, if it can't.
    fault: str = ""
    # The fields that it gives more than one value.
    repeated: Set[str] = frozenset()
    # For a record inside an item of a JSON array, the end of its path from that item on.
    inside_item: Path = ()


# A walk gives each record after those that it holds. Given the path of the rows, it may leave out what they hold, and
# JSON then keeps their nested values in place of NESTED.
Walk = Callable[[Path | None], Iterator[FileRecord]]
