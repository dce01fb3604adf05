"""Finding the table in a JSON or XML document: the list of records that has the most of the wanted names."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, MalformedRow, StoredJson, error_at, within_cell_limit
from rulebook.tables.reading.headers import Wanted, header_key, rank
from rulebook.tables.reading.stored import stored_cell

Path = tuple[str, ...]  # the names that lead to a record from the top
Record = dict[str, object]
# Every record with its path, or in its place why it is no row. A field that holds further records may be NESTED, though
# JSON keeps it as text in the records at the path that it is given.
Walk = Callable[[Path | None], Iterator[tuple[Path, Record | str]]]

# As a cell, it is refused where a value is wanted, which an empty one would not be.
NESTED = StoredJson('"(nested)"')


@dataclass
class _Records:
    count: int = 0
    fields: Record = field(default_factory=dict)


class Document:
    def __init__(self, walk: Walk, name: str, title: str | None, wanted: Wanted) -> None:
        self._walk = walk
        self._name = name
        found = self._survey()
        self.path = self._choose(found, title, wanted)
        self._shared = self._stated_above(found, wanted)
        self.header = [*found[self.path].fields, *self._shared]

    def chunks(self) -> Iterator[Chunk]:
        numbered = enumerate((record for path, record in self._walk(self.path) if path == self.path), 1)
        while records := list(islice(numbered, CHUNK_ROWS)):
            yield [number for number, _ in records], [self._row(*each) for each in records]

    def _row(self, number: int, record: Record | str) -> list[str]:
        if isinstance(record, str):
            return MalformedRow([], error_at(self._name, number, record, unit="row"))
        values = map((record | self._shared).get, self.header)
        return within_cell_limit(list(map(stored_cell, values)), self._name, number, "row")

    def _survey(self) -> dict[Path, _Records]:
        """This reads to the end, so that a damaged document never stops a batch halfway."""
        found: dict[Path, _Records] = {}
        for path, record in self._walk(None):
            records = found.get(path) or found.setdefault(path, _Records())
            records.count += 1
            if not isinstance(record, str):
                records.fields.update(record)
            if max(len(found), len(records.fields)) > limits.COLUMNS:
                raise RulebookError("limit", f"{self._name} has more names than the limit of {limits.COLUMNS:,}.")
        return {path: records for path, records in found.items() if records.fields}

    def _choose(self, found: dict[Path, _Records], title: str | None, wanted: Wanted) -> Path:
        # One flag serves all the files of a command, so a name that this one lacks may be meant for a workbook.
        named = [path for path in found if title and f"/{'/'.join(path)}".endswith(f"/{title}")]
        plain = {
            path: [key for key, value in each.fields.items() if value is not NESTED] for path, each in found.items()
        }
        matches = {path: rank(plain[path], wanted).matches for path in named or found}
        if not any(plain.values()):
            raise RulebookError("bad_input", f"{self._name} has no rows. It needs a list of records with named fields.")
        best = [path for path, count in matches.items() if count == max(matches.values())]
        if not matches[best[0]]:
            return max(best, key=lambda path: (found[path].count, len(path)))
        if len(best) > 1 and () not in best:
            places = ", ".join(quote("/".join(path)) for path in best[:5])
            message = f"{self._name}: the table could be under any of {places}. Choose one with --sheet."
            raise RulebookError("bad_input", message)
        return min(best)

    def _stated_above(self, found: dict[Path, _Records], wanted: Wanted) -> Record:
        """A wanted field that the document states once for all its rows, such as their date or their type."""
        shared: Record = {}
        for depth in reversed(range(len(self.path))):
            above = found.get(self.path[:depth], _Records())
            held = set(map(header_key, [*found[self.path].fields, *shared]))
            lacking = {key for names in wanted if held.isdisjoint(names) for key in names}
            for key, value in above.fields.items():
                if header_key(key) in lacking and key != self.path[depth]:
                    if above.count > 1 or value is NESTED:
                        message = f"{self._name} has {quote(key)} outside its rows. Give it in each row."
                        raise RulebookError("bad_input", message)
                    shared[key] = value
        return shared
