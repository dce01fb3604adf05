"""The table in a JSON or XML document: one list of records, with the wanted fields of the records that hold them."""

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
        # Each kind of record above the rows that gives them fields, with the names of those fields.
        self._holders: list[tuple[RecordList, list[str]]] = []
        for holder in lists.above(rows):
            if names := self._given_by(holder, wanted):
                self._holders.append((holder, names))
                self.header += names
                self._note_those_without_rows(holder)

    def chunks(self) -> Iterator[Chunk]:
        records = (record for record in self._walk(self.path) if record.path == self.path)
        holders = [self._holder_of_each_row(holder) for holder, _ in self._holders]
        numbered = enumerate(zip(records, *holders, strict=False), 1)
        while lot := list(islice(numbered, CHUNK_ROWS)):
            yield [number for number, _ in lot], [self._row(number, *records) for number, records in lot]

    def _row(self, number: int, record: FileRecord, *holders: FileRecord) -> list[str]:
        fields, fault = record.fields, record.fault
        for holder, (_, names) in zip(holders, self._holders, strict=True):
            fields = fields | {name: holder.fields.get(name) for name in names}
            for name in holder.repeated & set(names):
                fault = fault or f"the element that holds it has {quote(name)} twice."
        # Only such records are passed over when the header is gathered, and one must not pass for an empty row.
        if record.inside_item and not fields.keys() <= set(self.header):
            fault = "it has none of the wanted fields."
        if fault:
            return MalformedRow([], error_at(self._name, number, fault, unit="row"))
        return within_cell_limit(list(map(stored_cell, map(fields.get, self.header))), self._name, number, "row")

    def _given_by(self, holder: RecordList, wanted: Wanted) -> list[str]:
        """The wanted fields that the rows lack and this holder has, such as their date or their product."""
        held = set(map(header_key, self.header))
        lacking = {key for names in wanted if held.isdisjoint(names) for key in names}
        way_to_rows = self.path[len(holder.path)]
        names = [name for name in holder.fields if header_key(name) in lacking and name != way_to_rows]
        for name in names:
            if holder.fields[name] is NESTED:
                message = f"{self._name} has {quote(name)} outside its rows. Give it in each row."
                raise RulebookError("bad_input", message)
        return names

    def _note_those_without_rows(self, holder: RecordList) -> None:
        if holder.is_only_one:
            return
        has_rows = Counter(rows > 0 for _, rows in self._with_row_counts(holder.path))
        if has_rows[False]:
            self.notes.append(
                f"{self._name}: there is no row in {has_rows[False]:,} of the {has_rows.total():,} records under "
                f"{quote(holder.title)}. To read those records as the rows, name them with --sheet."
            )

    def _holder_of_each_row(self, holder: RecordList) -> Iterator[FileRecord]:
        """A holder's field may come after its rows, so a second walk runs ahead of them, and no row is kept waiting."""
        if holder.is_only_one:
            yield from repeat(FileRecord(holder.path, holder.fields, repeated=holder.repeated))
        for record, rows in self._with_row_counts(holder.path):
            yield from repeat(record, rows)

    def _with_row_counts(self, path: Path) -> Iterator[tuple[FileRecord, int]]:
        rows = 0
        for record in self._walk(self.path):
            if record.path == self.path:
                rows += 1
            elif record.path == path:
                yield record, rows
                rows = 0
