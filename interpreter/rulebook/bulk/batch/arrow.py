"""This module gives results their Arrow types, and ends a batch over a file by writing Parquet."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import groupby
from typing import IO, Any

import pyarrow as pa
import pyarrow.parquet as pq

from rulebook.bulk.batch.answering import Answered
from rulebook.bulk.batch.forms import DIGITS, PLACES, NativeFormat, typed
from rulebook.bulk.batch.job import Job
from rulebook.bulk.batch.layout import answer_specs
from rulebook.bulk.batch.writers import distinct_names
from rulebook.errors import RulebookError, quote
from rulebook.loading.output.shapes import Spec
from rulebook.tables.reading import StoredJson
from rulebook.tables.reading.folders import is_parquet_file
from rulebook.tables.reading.parquet import writable_type
from rulebook.tables.reading.sources import open_seekable

_GROUP_ROWS = 20_000
_TYPES = {
    "number": pa.decimal128(DIGITS, PLACES),
    "integer": pa.int64(),
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "time": pa.time64("us"),
    "instant": pa.timestamp("us", "UTC"),
}


def arrow_type(spec: Spec) -> pa.DataType:
    match spec["kind"]:
        case "list":
            return pa.list_(arrow_type(spec["item"]))
        case "record":
            return pa.struct({name: arrow_type(field) for name, field in spec["fields"].items()})
        case "table":
            return pa.list_(pa.struct({"key": pa.string(), "value": arrow_type(spec["item"])}))
    return _TYPES.get(spec["kind"], pa.string())


class ParquetWriter(NativeFormat):
    """The user's columns are text, unless they come from `source`, a Parquet file or folder, and keep its types."""

    def __init__(self, out: IO[bytes], job: Job, header: Sequence[str], details: bool, source: str | None) -> None:
        super().__init__(job, typed, details, is_flat=False)
        self._types = [arrow_type(spec) for _, spec in answer_specs(job, details)]
        own = [pa.string()] * (len(header) - len(self._types))
        self._cleanup = ExitStack()
        self._source = None
        if source and source != "-" and (os.path.isdir(source) or is_parquet_file(source)):
            self._source = pq.ParquetFile(open_seekable(source, source, self._cleanup), pre_buffer=False)
        if self._source:
            own = list(map(writable_type, self._source.schema_arrow.types))
            self._batches = self._source.iter_batches(_GROUP_ROWS, use_threads=False)
            # These are the source's rows that have been read and not yet written, and the number of the first.
            self._held, self._first = self._source.schema_arrow.empty_table(), 1
        self._schema = pa.schema(zip(distinct_names(header), [*own, *self._types], strict=True))
        self._writer = pq.ParquetWriter(out, self._schema)
        self._chunks: list[pa.Table] = []
        self._rows = 0

    def write(self, lines: Sequence[int], columns: Sequence[Sequence[str]], answered: Answered[list[Any]]) -> None:
        fields = zip(*(each.value for each in answered.value), strict=True)
        answers: list[Sequence[Any]] = self._job.in_column_order(
            [answered.contract, answered.day], fields, zip(*answered.provenance, strict=True)
        )
        own = self._typed_rows(lines) if self._source else [pa.array(map(_text, each), pa.string()) for each in columns]
        self._chunks.append(pa.table([*own, *map(pa.array, answers, self._types)], schema=self._schema))
        self._rows += len(lines)
        if self._rows >= _GROUP_ROWS:
            self._flush()

    def _typed_rows(self, numbers: Sequence[int]) -> list[pa.ChunkedArray]:
        while self._first + len(self._held) <= numbers[-1]:
            self._held = pa.concat_tables([self._held, pa.Table.from_batches([next(self._batches)])])
        # Arrow can slice a column of any type, but can't take rows from all. Only blank rows part the runs of numbers.
        runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
        rows = pa.concat_tables([self._held.slice(run[0] - self._first, len(run)) for run in runs])
        self._held, self._first = self._held.slice(numbers[-1] + 1 - self._first), numbers[-1] + 1
        return list(rows.columns)

    def _flush(self) -> None:
        if self._chunks:
            try:
                self._writer.write_table(pa.concat_tables(self._chunks))
            except pa.ArrowNotImplementedError as error:
                message = f"pyarrow can't write one of the file's columns as Parquet ({quote(error)})."
                raise RulebookError("bad_input", f"{message} Choose another --output-format.") from None
        self._chunks, self._rows = [], 0

    def finish(self) -> None:
        self._flush()
        self._writer.close()
        self._cleanup.close()


def _text(cell: str) -> str | None:
    return None if type(cell) is StoredJson and not cell else cell.encode(errors="replace").decode()
