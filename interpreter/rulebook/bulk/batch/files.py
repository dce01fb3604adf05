"""Answers every row of a file, streaming."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from typing import IO, Any, NamedTuple

from rulebook.bulk.batch.cells import cell_kind, cell_readers
from rulebook.bulk.batch.job import Asking, Columns, Failures, Job, read_column
from rulebook.bulk.batch.layout import Wording, answer_columns, input_columns
from rulebook.bulk.batch.writers import DelimitedWriter, JsonLinesWriter, Writer
from rulebook.errors import RulebookError
from rulebook.tables.reading import MalformedRow, Table
from rulebook.tables.reading.conventions import decimal_marks

_FLAGS = Wording("--map {}={!r}", "--keep {!r}", "--set {}={}", "--prefix")
_ROWS_KEPT, _LONGEST_KEPT = 16_384, 2_000


class Progress(NamedTuple):
    rows: int
    failed: int
    # The line of the first row that failed, and why.
    first_failure: tuple[int, RulebookError] | None


def wanted_columns(job: Job, mapped: Mapping[str, str]) -> list[str]:
    """The names by which the reader tells the header from title rows."""
    return list((dict(zip(job.specs, job.specs, strict=True)) | dict(mapped)).values())


class FileBatch:
    """Making one checks the columns. `notices` gathers what the user should be told."""

    def __init__(
        self, job: Job, table: Table, mapped: Mapping[str, str], kept: Sequence[str] = (), allow_paths: bool = False
    ) -> None:
        self._job = job
        self._table = table
        self._positions = input_columns(job, table.header, mapped, kept, _FLAGS)
        self._readers = cell_readers(job, table, self._positions, allow_paths)
        self._asking = Asking(job, list(self._positions), allow_paths)
        self._repeats = _Repeats(not any(job.specs[name]["kind"] in ("list", "table") for name in self._positions))
        self.notices = table.notes + [
            f"'{name}' comes from its column. The value on the command line fills only the blank cells."
            for name in job.constants
            if name in self._positions
        ]

    def writer(self, out: IO[bytes], form: str, prefix: str = "", for_spreadsheet: bool = False) -> Writer:
        """A writer for csv, tsv, jsonl or xlsx. Delimited text keeps the conventions of the file that was read."""
        job, table = self._job, self._table
        if form == "jsonl":
            return JsonLinesWriter(out, job, table.header)
        names, notices = answer_columns(job, table.header, prefix, _FLAGS)
        self.notices += notices
        header, decimal_mark = [*table.header, *names], self._decimal_mark()
        if form == "xlsx":
            from rulebook.bulk.batch.workbook import WorkbookWriter

            return WorkbookWriter(out, job, header, table.delimiter is not None and decimal_mark == ".")
        if for_spreadsheet and table.needs_byte_order_mark:
            out.write(codecs.BOM_UTF8)
        delimiter = "\t" if form == "tsv" else table.delimiter if table.delimiter in (";", "|") else ","
        return DelimitedWriter(out, job, header, delimiter, decimal_mark)

    def run(self, writer: Writer) -> Iterator[Progress]:
        """Write the rows a few hundred at a time, reporting after each lot."""
        progress = Progress(0, 0, None)
        for lines, rows in self._table.chunks():
            if rows:
                columns = list(zip(*rows, strict=True))
                ends, failures = self._ends(rows, columns, writer)
                writer.write(lines, columns, ends)
                first = progress.first_failure or min(((lines[at], failures[at]) for at in failures), default=None)
                progress = Progress(progress.rows + len(rows), progress.failed + len(failures), first)
                yield progress
        writer.finish()
        if self._job.todays:
            days = " or ".join(sorted({str(day) for day in self._job.todays.values()}))
            self.notices.append(f"Rows with no as_of were answered for today, {days}.")
        yield progress

    def _ends(self, rows: list[list[str]], columns: Columns, writer: Writer) -> tuple[list[Any], Failures]:
        """What follows each row's own cells. This is the hot path, so it works a column at a time."""
        failures: Failures = {}
        if MalformedRow in set(map(type, rows)):
            failures = {at: row.error for at, row in enumerate(rows) if isinstance(row, MalformedRow)}
        values = {
            name: read_column(read, columns[self._positions[name]], failures) for name, read in self._readers.items()
        }
        ends = self._repeats.recall(list(values.values()), len(rows))
        pending = [at for at, end in enumerate(ends) if end is None and at not in failures]
        answers, refusals = self._asking.answers(values, pending)
        failures |= refusals
        answered = [at for at in pending if at not in refusals] if refusals else pending
        for at, end in zip(answered, writer.answered(answers), strict=True):
            ends[at] = end
        self._repeats.remember(answered, ends)
        for at, error in failures.items():
            ends[at] = writer.failed(error)
        return ends, failures

    def _decimal_mark(self) -> str:
        """Where semicolons part the cells, a spreadsheet would read the answer 96.125 as 96125."""
        table = self._table
        choice = table.options.decimal
        if choice is None and table.delimiter == ";":
            numbers = [at for name, at in self._positions.items() if cell_kind(self._job.specs[name]) == "number"]
            choice = decimal_marks(table, numbers)[numbers[0]].choice if numbers else None
            choice = choice or "comma"
        return "," if choice == "comma" else "."


class _Repeats:
    """Recent rows' answers, since a day's trades repeat a few prices. It gives up on a file that doesn't repeat."""

    def __init__(self, useful: bool) -> None:
        self._useful = useful
        self._known: dict[tuple[Any, ...], str] = {}
        self._keys: list[tuple[Any, ...]] = []
        self._rows_seen = 0

    def recall(self, values: Columns, count: int) -> list[Any]:
        if len(self._known) > _ROWS_KEPT:
            self._useful = self._rows_seen > 1.2 * _ROWS_KEPT
            self._known, self._rows_seen = {}, 0
        if not self._useful:
            return [None] * count
        self._rows_seen += count
        self._keys = list(zip(*values, strict=True)) or [()] * count
        return list(map(self._known.get, self._keys))

    def remember(self, positions: list[int], ends: list[Any]) -> None:
        if self._useful:
            short = (at for at in positions if type(ends[at]) is str and len(ends[at]) < _LONGEST_KEPT)
            self._known |= {self._keys[at]: ends[at] for at in short}
