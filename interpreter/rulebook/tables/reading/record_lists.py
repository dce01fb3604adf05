"""This module chooses, for `documents`, which list of records is the table, so that no row is left out in silence."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.headers import Wanted, header_key
from rulebook.tables.reading.records import NESTED, Fields, FileRecord, Path

_NAMED_LISTS = 10


@dataclass
class RecordList:
    """This sums up all the records at one path."""

    path: Path
    is_inside_item: bool = False
    # This is false for a record that stands alone in whatever holds it.
    is_list: bool = False
    count: int = 0
    fields: Fields = field(default_factory=dict)
    # Some record gives more than one value to each of these fields.
    repeated: set[str] = field(default_factory=set)
    # These are the positions, among the wanted columns, of those that the list's own fields give.
    columns: frozenset[int] = frozenset()

    @property
    def title(self) -> str:
        """Return the name by which --sheet chooses this list."""
        return "/".join(self.path) or "/"

    @property
    def is_only_one(self) -> bool:
        """Inside an item of an array, records with no wanted field are not counted, so there may be more."""
        return self.count == 1 and not self.is_inside_item

    def holds(self, other: "RecordList") -> bool:
        return len(self.path) < len(other.path) and other.path[: len(self.path)] == self.path


class RecordLists:
    """This surveys a document's lists. It reads to the end first, so that damage never stops a batch halfway."""

    def __init__(self, records: Iterable[FileRecord], name: str, title: str | None, wanted: Wanted) -> None:
        self._name = name
        self._title = title
        self._wanted = wanted
        keys = frozenset().union(*wanted)
        self._is_wanted = lru_cache(limits.COLUMNS)(lambda name: header_key(name) in keys)
        self._lists = self._survey(records)

    def above(self, rows: RecordList) -> list[RecordList]:
        """Return the records that hold these, the nearest first."""
        return sorted((each for each in self._lists if each.holds(rows)), key=lambda each: -len(each.path))

    def choose(self) -> tuple[RecordList, list[str]]:
        """Return the table, and a notice of the records that were left out.

        It is an error if those could be rows too.
        """
        if all(value is NESTED for each in self._lists for value in each.fields.values()):
            message = f"{self._name} has no rows. It needs a list of records with named fields."
            raise RulebookError("bad_input", message)
        # One flag serves all the files of a command, so a name that this one lacks may be meant for a workbook.
        candidates = (
            [each for each in self._lists if each.title == self._title]
            or [each for each in self._lists if self._is_named(each.path)]
            or self._lists
        )
        if any(each.columns for each in candidates):
            rows = max(candidates, key=lambda each: (self._is_complete(each), len(each.columns), -len(each.path)))
        else:
            rows = max(candidates, key=lambda each: (each.count, len(each.path)))
        others = [each for each in candidates if each is not rows and not self._is_cell(each, rows)]
        if rivals := [each for each in others if self._could_be_rows(each, rows)]:
            places = _titles([each for each in candidates if each is rows or each in rivals])
            message = f"{self._name}: the table could be under any of {places}. Choose one with --sheet."
            raise RulebookError("bad_input", message)
        unread = [
            each
            for each in others
            if not each.holds(rows) and (each.columns or (each.is_list and each.count > 1 and not rows.holds(each)))
        ]
        if not unread:
            return rows, []
        return rows, [
            f"{self._name}: the rows are those under {quote(rows.title)}. "
            f"The records under {_titles(unread)} were not read as rows. To read others, pass --sheet."
        ]

    def _survey(self, records: Iterable[FileRecord]) -> list[RecordList]:
        found: dict[Path, RecordList] = {}
        for record in records:
            if record.inside_item and not self._stands_out(record):
                continue
            each = found.get(record.path)
            if each is None:
                each = found[record.path] = RecordList(record.path, bool(record.inside_item))
            each.count += 1
            each.is_list |= record.is_listed
            each.fields.update(record.fields)
            each.repeated.update(record.repeated)
            if max(len(found), len(each.fields)) > limits.COLUMNS:
                raise RulebookError("limit", f"{self._name} has more names than the limit of {limits.COLUMNS:,}.")
        for each in found.values():
            keys = {header_key(name) for name, value in each.fields.items() if value is not NESTED}
            each.columns = frozenset(at for at, names in enumerate(self._wanted) if not keys.isdisjoint(names))
        return [each for each in found.values() if each.fields]

    def _stands_out(self, record: FileRecord) -> bool:
        """Return whether a record inside an item of an array is more than a part of that item's cell."""
        if self._is_named(record.path):
            return True
        return any(map(self._is_wanted, record.fields)) and not any(map(self._is_wanted, record.inside_item))

    def _is_named(self, path: Path) -> bool:
        return bool(self._title) and f"/{'/'.join(path)}".endswith(f"/{self._title}")

    def _is_cell(self, other: RecordList, rows: RecordList) -> bool:
        """Records under a wanted field of a row are that field's value, as a table of prices may be."""
        return rows.holds(other) and self._is_wanted(other.path[len(rows.path)])

    def _is_complete(self, each: RecordList) -> bool:
        """Return whether a list has every required column. It may take some from the records that hold it."""
        columns = each.columns
        if columns and each.is_list:
            columns = columns.union(*(parent.columns for parent in self.above(each)))
        return columns.issuperset(range(self._wanted.required))

    def _could_be_rows(self, other: RecordList, rows: RecordList) -> bool:
        if not other.columns:
            return False
        if self._wanted.required and self._is_complete(rows):
            return self._is_complete(other)
        # In a batch the first wanted column says what a row is about, and any other may be left out.
        has_subject = 0 in other.columns
        if other.holds(rows):
            # What a parent has and its rows lack is meant for them. A lone parent may also repeat their subject.
            shared = other.columns & rows.columns
            return has_subject and len(shared) >= (1 if other.is_list else 2)
        if has_subject:
            return True
        if other.is_list:
            if 0 not in rows.columns or any(0 in parent.columns for parent in self.above(other)):
                return True
            # Its subject may go by another name, but a list that shares only a date with the rows is another thing.
            return len(other.columns & rows.columns) >= (2 if len(rows.columns) > 2 else 1)
        is_detail = rows.holds(other) and (other.is_inside_item or not rows.path)
        return not is_detail and len(other.columns) >= min(2, len(rows.columns))


def _titles(lists: list[RecordList]) -> str:
    # A title is given whole, since the user must be able to type it.
    titles = ", ".join(repr(each.title) for each in lists[:_NAMED_LISTS])
    return f"{titles} and {len(lists) - _NAMED_LISTS:,} more" if len(lists) > _NAMED_LISTS else titles
