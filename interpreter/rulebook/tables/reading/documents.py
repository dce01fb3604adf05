"""This module makes a table of a JSON or XML document, for `formats`.

The rows are the records of the list that `record_lists` chooses. A row takes any wanted field that it lacks from its
parents, which are the records that hold it at any depth.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, repeat

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, MalformedRow, error_at, within_cell_limit
from rulebook.tables.reading.headers import Wanted, header_key
from rulebook.tables.reading.record_lists import RecordList, RecordLists
from rulebook.tables.reading.records import NESTED, FileRecord, Path, Walk
from rulebook.tables.reading.stored import stored_cell


class RecordDocument:
    def __init__(self, walk: Walk, name: str, title: str | None, wanted: Wanted) -> None:
        self._walk = walk
        self._name = name
        lists = RecordLists(walk(None), name, title, wanted)
        rows, self.notes = lists.choose()
        self.path = rows.path
        self.header = list(rows.fields)
        # This lists each kind of parent that gives fields to the rows, with the names of those fields.
        self._parents: list[tuple[RecordList, list[str]]] = []
        for parent in lists.above(rows):
            if names := self._given_by(parent, wanted):
                self._parents.append((parent, names))
                self.header += names
                self._note_those_without_rows(parent)

    def chunks(self) -> Iterator[Chunk]:
        records = (record for record in self._walk(self.path) if record.path == self.path)
        parents = [self._parent_of_each_row(parent) for parent, _ in self._parents]
        numbered = enumerate(zip(records, *parents, strict=False), 1)
        while chunk := list(islice(numbered, CHUNK_ROWS)):
            yield [number for number, _ in chunk], [self._row(number, *records) for number, records in chunk]

    def _row(self, number: int, record: FileRecord, *parents: FileRecord) -> list[str]:
        fields, fault = record.fields, record.fault
        for parent, (_, names) in zip(parents, self._parents, strict=True):
            fields = fields | {name: parent.fields.get(name) for name in names}
            for name in parent.repeated & set(names):
                fault = fault or f"the element that holds it has {quote(name)} twice."
        # Only such records are passed over when the header is gathered, and one must not pass for an empty row.
        if record.inside_item and not fields.keys() <= set(self.header):
            fault = "it has none of the wanted fields."
        if fault:
            return MalformedRow([], error_at(self._name, number, fault, unit="row"))
        return within_cell_limit(list(map(stored_cell, map(fields.get, self.header))), self._name, number, "row")

    def _given_by(self, parent: RecordList, wanted: Wanted) -> list[str]:
        """Return the wanted fields that the rows lack and this parent has, such as their date or their product."""
        held = set(map(header_key, self.header))
        lacking = {key for names in wanted if held.isdisjoint(names) for key in names}
        way_to_rows = self.path[len(parent.path)]
        names = [name for name in parent.fields if header_key(name) in lacking and name != way_to_rows]
        for name in names:
            if parent.fields[name] is NESTED:
                message = f"{self._name} has {quote(name)} outside its rows. Give it in each row."
                raise RulebookError("bad_input", message)
        return names

    def _note_those_without_rows(self, parent: RecordList) -> None:
        if parent.is_only_one:
            return
        has_rows = Counter(rows > 0 for _, rows in self._with_row_counts(parent.path))
        if has_rows[False]:
            self.notes.append(
                f"{self._name}: there is no row in {has_rows[False]:,} of the {has_rows.total():,} records under "
                f"{quote(parent.title)}. To read those records as the rows, name them with --sheet."
            )

    def _parent_of_each_row(self, parent: RecordList) -> Iterator[FileRecord]:
        """Yield each row's parent. Its fields may come after its rows, so a second walk runs ahead of the rows."""
        if parent.is_only_one:
            yield from repeat(FileRecord(parent.path, parent.fields, repeated=parent.repeated))
        for record, rows in self._with_row_counts(parent.path):
            yield from repeat(record, rows)

    def _with_row_counts(self, path: Path) -> Iterator[tuple[FileRecord, int]]:
        rows = 0
        for record in self._walk(self.path):
            if record.path == self.path:
                rows += 1
            elif record.path == path:
                yield record, rows
                rows = 0
