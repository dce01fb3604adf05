"""Answers every row of a file, streaming."""

import codecs
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import repeat
from typing import IO, Any, NamedTuple

from rulebook.errors import RulebookError
from rulebook.tools.batch.cells import CellReader, cell_kind, cell_readers
from rulebook.tools.batch.job import AS_OF, CONTRACT, Job
from rulebook.tools.batch.layout import Wording, answer_columns, input_columns
from rulebook.tools.batch.writers import DelimitedWriter, JsonLinesWriter, Writer
from rulebook.tools.readers import MalformedRow, Table
from rulebook.tools.readers.conventions import decimal_marks

_FLAGS = Wording("--map {}={!r}", "--keep {!r}", "--set {}={}", "--prefix")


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
        self._inputs = [name for name in self._positions if name not in (CONTRACT, AS_OF)]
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
                first = progress.first_failure or next(((lines[at], error) for at, error in failures), None)
                progress = Progress(progress.rows + len(rows), progress.failed + len(failures), first)
                yield progress
        writer.finish()
        if self._job.todays:
            days = " or ".join(sorted({str(day) for day in self._job.todays.values()}))
            self.notices.append(f"Rows with no as_of were answered for today, {days}.")
        yield progress

    def _answers(
        self, rows: list[list[str]], columns: list[tuple[str, ...]], writer: Writer
    ) -> tuple[list[Any], list[tuple[int, RulebookError]]]:
        """The end of each row, and the failures by position. This is the hot path, so it works by columns."""
        refused: dict[int, RulebookError] = {}
        if MalformedRow in set(map(type, rows)):
            refused = {at: row.error for at, row in enumerate(rows) if isinstance(row, MalformedRow)}
        values = {name: _read(read, columns[self._positions[name]], refused) for name, read in self._readers.items()}
        constants = self._job.constant_inputs
        inputs = [constants.copy() for _ in rows]
        for name in self._inputs:
            for given, value in zip(inputs, values[name], strict=True):
                if value is not None:
                    given[name] = value
        ask, question, completed = self._book.ask, self._job.question, self._job.completed
        answered: Callable[[Any], Any] = writer.answered
        ends: list[Any] = []
        failures = []
        contracts, days = (values.get(name) or repeat(self._job.constants.get(name)) for name in (CONTRACT, AS_OF))
        for contract, as_of, given in zip(contracts, days, inputs, strict=False):
            try:
                if refused and len(ends) in refused:
                    raise refused[len(ends)]
                if contract is None or as_of is None:
                    contract, as_of = completed(contract, as_of)
                ends.append(answered(ask(question, contract, as_of, **given)))
            except RulebookError as error:
                failures.append((len(ends), error.with_traceback(None)))
                ends.append(writer.failed(error))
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


def _read(read: CellReader, cells: Sequence[str], refused: dict[int, RulebookError]) -> list[Any]:
    try:
        return list(map(read, cells))
    except RulebookError:
        values: list[Any] = [None] * len(cells)
    for at, cell in enumerate(cells):
        try:
            values[at] = read(cell)
        except RulebookError as error:
            refused.setdefault(at, error)
    return values
