"""A batch over a file starts here.

It reads a chunk of rows at a time, passes their cells to `supplying` for answers, and hands both to a writer, so the
file may be larger than memory.
"""

import codecs
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import IO, Any, NamedTuple

from rulebook.bulk.batch.added_inputs import holds_other_data
from rulebook.bulk.batch.cells import are_plain_numbers, cell_kind, cell_readers
from rulebook.bulk.batch.columns import Box, Lists
from rulebook.bulk.batch.forms import require_arrow
from rulebook.bulk.batch.job import AS_OF, PARTS, Job
from rulebook.bulk.batch.layout import OptionSpelling, answer_columns, input_columns, today_notice
from rulebook.bulk.batch.supplying import Supplier
from rulebook.bulk.batch.writers import DelimitedWriter, JsonLinesWriter, Writer
from rulebook.errors import RulebookError
from rulebook.tables.reading import DataFile, MalformedRow
from rulebook.tables.reading.conventions import decimal_marks
from rulebook.tables.reading.dates import is_date


def _for_a_shell(column: str) -> str:
    """Quote a column's name for a shell. Spacing doesn't count in a name, so a line break is written as a space."""
    return "'{}'".format(" ".join(column.split()).replace("'", "'\\''"))


_FLAGS = OptionSpelling("--map {}={}", "--keep {}", "--set {}={}", "--prefix", _for_a_shell)


class BatchProgress(NamedTuple):
    rows: int
    failed: int
    # This holds the line of the first row that failed, and its error.
    first_failure: tuple[int, RulebookError] | None


def wanted_columns(job: Job, mapped: Mapping[str, str]) -> list[str]:
    """Return the names by which the reader tells the header from title rows."""
    return [mapped.get(name, name) for name in dict.fromkeys([*job.specs, *PARTS, *mapped])]


class FileBatch:
    """This is one run over one file. Making it checks the columns, and `notices` gathers what the user is told."""

    def __init__(self, job: Job, table: DataFile, mapped: Mapping[str, str], kept: Sequence[str] = ()) -> None:
        self._job = job
        self._table = table
        with table.explaining_header():
            self._input_columns = input_columns(job, table.header, mapped, kept, _FLAGS, self._holds_other_data)
        self._positions = self._input_columns.positions
        self.notices = [*table.notes, *self._input_columns.notices] + [
            f"'{name}' comes from its column. The value on the command line fills only the blank cells."
            for name in job.constants
            if name in self._positions
        ]

    def writer(
        self, out: IO[bytes], format_name: str, prefix: str, details: bool, for_spreadsheet: bool, path: str | None
    ) -> Writer:
        """Return the writer for a format.

        Delimited text keeps the conventions of the file that was read, and Parquet keeps the types of the file at
        `path`.
        """
        job, table = self._job, self._table
        if format_name == "jsonl":
            return JsonLinesWriter(out, job, table.header)
        names, notices = answer_columns(job, table.header, prefix, details, _FLAGS)
        self.notices += notices
        header, decimal_mark = [*table.header, *names], self._decimal_mark()
        if format_name == "xlsx":
            from rulebook.bulk.batch.workbook import WorkbookWriter

            return WorkbookWriter(out, job, header, details, table.delimiter is not None and decimal_mark == ".")
        if format_name == "parquet":
            require_arrow("Writing Parquet")
            from rulebook.bulk.batch.arrow import ParquetWriter

            return ParquetWriter(out, job, header, details, path if table.format == "parquet" else None)
        if for_spreadsheet and table.needs_byte_order_mark:
            out.write(codecs.BOM_UTF8)
        if format_name == "tsv":
            delimiter = "\t"
        elif table.delimiter in (";", "|"):
            delimiter = table.delimiter
        else:
            delimiter = ","
        return DelimitedWriter(out, job, header, details, delimiter, decimal_mark)

    def run(self, writer: Writer, scales: Mapping[str, str], allow_paths: bool) -> Iterator[BatchProgress]:
        """Answer and write the rows a few hundred at a time, and yield the progress after each chunk."""
        job, table, lists = self._job, self._table, Lists()
        supplier = Supplier(job, self._input_columns, scales, lists, writer, allow_paths)
        readers = {
            name: lists.reading(supplier.reader(name, read), typed=table.delimiter is None)
            for name, read in cell_readers(job, table, self._positions, allow_paths).items()
        }
        if table.delimiter is not None and table.options.decimal != "comma":
            # Prices may never repeat, and most chunks need no reading at all.
            plain = [name for name in readers if job.spec(name)["kind"] == "number" and name not in scales]
            readers |= {name: partial(_unless_plain, readers[name]) for name in plain}
        progress, sample_row = BatchProgress(0, 0, None), [""] * len(table.header)
        for lines, rows in table.chunks():
            if rows:
                lists.height, sample_row = len(rows), rows[0]
                columns = list(zip(*rows, strict=True))
                cells = {name: read(columns[self._positions[name]]) for name, read in readers.items()}
                answered = supplier.answer(cells, partial(_with_row_errors, rows))
                writer.write(lines, columns, answered)
                failures = [(line, error) for line, error in zip(lines, answered.error or (), strict=False) if error]
                first = progress.first_failure or next(iter(failures), None)
                progress = BatchProgress(progress.rows + len(rows), progress.failed + len(failures), first)
                yield progress
        writer.finish()
        if job.todays:
            dated = [
                table.header[at]
                for at in self._input_columns.unused
                if not sample_row[at].isdigit() and is_date(sample_row[at])
            ]
            self.notices.append(today_notice(job, [] if AS_OF in self._positions else dated, _FLAGS))
        yield progress

    def _holds_other_data(self, name: str, position: int) -> bool:
        read = cell_readers(self._job, self._table, {name: position}, allow_paths=False)[name]
        return holds_other_data(self._job, name, _distinct_cells(self._table, position), read)

    def _decimal_mark(self) -> str:
        """Choose the output's decimal mark. In a file with semicolons, a spreadsheet would read 96.125 as 96125."""
        table = self._table
        choice = table.options.decimal
        if choice is None and table.delimiter == ";":
            numbers = [at for name, at in self._positions.items() if cell_kind(self._job.spec(name)) == "number"]
            choice = decimal_marks(table, numbers)[numbers[0]].choice if numbers else None
            choice = choice or "comma"
        return "," if choice == "comma" else "."


def _distinct_cells(table: DataFile, position: int) -> Iterator[str]:
    seen: set[str] = set()
    for _, rows in table.chunks():
        new = [cell for cell in dict.fromkeys(row[position] for row in rows) if cell not in seen]
        seen.update(new)
        yield from new


def _unless_plain(read: Callable[[Sequence[str]], list[Any]], column: Sequence[str]) -> list[Any]:
    return list(column) if are_plain_numbers(column) else read(column)


def _with_row_errors(rows: list[list[str]], contracts: list[Any]) -> list[Any]:
    """Put each malformed row's error in place of its contract, so that the row fails with that error."""
    if MalformedRow not in set(map(type, rows)):
        return contracts
    return [Box(row.error) if isinstance(row, MalformedRow) else own for row, own in zip(rows, contracts, strict=True)]
