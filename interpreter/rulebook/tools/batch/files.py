"""Answers every row of a file, streaming."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from typing import IO, Any, NamedTuple

from rulebook.errors import RulebookError
from rulebook.tools.batch.cells import CellReader, cell_kind, cell_readers
from rulebook.tools.batch.job import AS_OF, CONTRACT, Job
from rulebook.tools.batch.layout import Wording, answer_columns, input_columns
from rulebook.tools.batch.writers import DelimitedWriter, JsonLinesWriter, Writer
from rulebook.tools.readers import MalformedRow, Table
from rulebook.tools.readers.conventions import decimal_marks

_FLAGS = Wording("--map {}={!r}", "--keep {!r}", "--set {}={}", "--prefix")
_SUBJECT = (CONTRACT, AS_OF)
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
        self._book = job.asking_book(list(self._positions), allow_paths)
        self._inputs = [name for name in self._positions if name not in _SUBJECT]
        # A day's trades repeat the same few prices. Lists and tables are too large to be keys.
        self._remembers = not any(job.specs[name]["kind"] in ("list", "table") for name in self._inputs)
        self._known: dict[tuple[Any, ...], Any] = {}
        self.notices = table.notes + [
            f"'{name}' comes from its column. The value on the command line fills only the blank cells."
            for name in job.constants
            if name in self._positions
        ]

    def writer(self, out: IO[bytes], form: str, prefix: str = "", for_spreadsheet: bool = False) -> Writer:
        """A writer for csv, tsv, jsonl or xlsx. Delimited text keeps the conventions of the file that was read."""
        table, fields = self._table, self._job.fields
        if form == "jsonl":
            return JsonLinesWriter(out, table.header)
        names, notices = answer_columns(self._job, table.header, prefix, _FLAGS)
        self.notices += notices
        header, decimal_mark = [*table.header, *names], self._decimal_mark()
        if form == "xlsx":
            from rulebook.tools.batch.workbook import WorkbookWriter

            return WorkbookWriter(out, header, fields, table.delimiter is not None and decimal_mark == ".")
        if for_spreadsheet and table.needs_byte_order_mark:
            out.write(codecs.BOM_UTF8)
        delimiter = "\t" if form == "tsv" else table.delimiter if table.delimiter in (";", "|") else ","
        return DelimitedWriter(out, header, fields, delimiter, decimal_mark)

    def run(self, writer: Writer) -> Iterator[Progress]:
        """Write the rows a few hundred at a time, reporting after each lot."""
        progress = Progress(0, 0, None)
        for lines, rows in self._table.chunks():
            if rows:
                columns = list(zip(*rows, strict=True))
                ends, failures = self._answers(rows, columns, writer)
                writer.write(lines, columns, ends)
                first = progress.first_failure or min(((lines[at], failures[at]) for at in failures), default=None)
                progress = Progress(progress.rows + len(rows), progress.failed + len(failures), first)
                yield progress
        writer.finish()
        if self._job.todays:
            days = " or ".join(sorted({str(day) for day in self._job.todays.values()}))
            self.notices.append(f"Rows with no as_of were answered for today, {days}.")
        yield progress

    def _answers(
        self, rows: list[list[str]], columns: list[tuple[str, ...]], writer: Writer
    ) -> tuple[list[Any], dict[int, RulebookError]]:
        """The end of each row, and the failures by position. This is the hot path, so it works by columns."""
        failures: dict[int, RulebookError] = {}
        if MalformedRow in set(map(type, rows)):
            failures = {at: row.error for at, row in enumerate(rows) if isinstance(row, MalformedRow)}
        values = {name: _read(read, columns[self._positions[name]], failures) for name, read in self._readers.items()}
        contracts, days = (values.get(name) or [self._job.constants.get(name)] * len(rows) for name in _SUBJECT)
        keys = list(zip(contracts, days, *(values[name] for name in self._inputs), strict=True))
        known = self._known
        if len(known) > _ROWS_KEPT:
            known.clear()
        ends = list(map(known.get, keys)) if self._remembers else [None] * len(rows)
        for at, error in failures.items():
            ends[at] = writer.failed(error)
        ask, question, answered = self._book.ask, self._job.question, writer.answered
        constants, places = self._job.constant_inputs, list(enumerate(self._inputs, len(_SUBJECT)))
        for at in [at for at, end in enumerate(ends) if end is None]:
            key = keys[at]
            contract, as_of, given = key[0], key[1], constants.copy()
            for place, name in places:
                if key[place] is not None:
                    given[name] = key[place]
            try:
                if contract is None or as_of is None:
                    contract, as_of = self._job.completed(contract, as_of)
                ends[at] = end = answered(ask(question, contract, as_of, **given))
                if self._remembers and type(end) is str and len(end) < _LONGEST_KEPT:
                    known[key] = end
            except RulebookError as error:
                failures[at] = error.with_traceback(None)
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


def _read(read: CellReader, cells: Sequence[str], failures: dict[int, RulebookError]) -> list[Any]:
    try:
        return list(map(read, cells))
    except RulebookError:
        values: list[Any] = [None] * len(cells)
    for at, cell in enumerate(cells):
        try:
            values[at] = read(cell)
        except RulebookError as error:
            failures.setdefault(at, error)
    return values
