"""This module reads Parquet files for `formats`, and refuses one that would unpack to too much."""

from collections.abc import Iterator
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from rulebook.errors import RulebookError
from rulebook.tables.reading import limits
from rulebook.tables.reading.arrow_values import python_values
from rulebook.tables.reading.cells import CHUNK_ROWS, Chunk, StoredJson, StoredNumber, within_cell_limit
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.sources import reporting_damage, too_large_unpacked
from rulebook.tables.reading.stored import stored_cell

_BATCH_ROWS = 4 * CHUNK_ROWS
_BATCH_BYTES = 100_000_000
_OF_ANY_LENGTH = (pa.string(), pa.large_string(), pa.binary(), pa.large_binary())
_INSTEAD_OF_VIEWS = {"string_view": pa.large_string(), "binary_view": pa.large_binary()}
_NULL = StoredJson("")


class ParquetFile:
    """The file is read a batch of rows at a time. With `most_bytes`, it may unpack to no more than that in all."""

    def __init__(self, file: IO[bytes], name: str, most_bytes: int | None) -> None:
        self._file = file
        self._name = name
        self._rows_read = 0
        with reporting_damage(name, "Parquet file"):
            opened = pq.ParquetFile(file)
            self._metadata = opened.metadata
            self.schema: pa.Schema = opened.schema_arrow
            self._header: list[str] = self.schema.names
            sizes = [_unpacked_size(self._metadata.row_group(at)) for at in range(self._metadata.num_row_groups)]
        self.height = int(self._metadata.num_rows)
        self.unpacked_size = sum(sizes)
        if most_bytes and self.unpacked_size > most_bytes:
            raise too_large_unpacked(name, most_bytes)
        if max(sizes, default=0) > limits.UNPACKED_BYTES:
            raise too_large_unpacked(f"A row group of {name}", limits.UNPACKED_BYTES)
        if len(self._header) > limits.COLUMNS:
            raise RulebookError("limit", f"{name} has more columns than the limit of {limits.COLUMNS:,}.")

    def contents(self) -> FileContents:
        def fraction_read() -> float:
            return self._rows_read / max(1, self.height)

        return FileContents("parquet", self._chunks, fraction_read, self._header, unit="row")

    def typed_batches(self) -> Iterator[pa.RecordBatch]:
        """Yield the rows in the file's own types. Each batch is first measured while it is still packed."""
        with reporting_damage(self._name, "Parquet file"):
            for _ in self._batches():
                pass
            opened = pq.ParquetFile(self._file, metadata=self._metadata, pre_buffer=False)
            yield from opened.iter_batches(_BATCH_ROWS, use_threads=False)

    def _chunks(self) -> Iterator[Chunk]:
        done = 0
        for batch in self._batches():
            with reporting_damage(self._name, "Parquet file"):
                columns = list(map(_cells, batch.columns, self._header))
            numbers = range(done + 1, done + 1 + len(batch))
            rows = list(map(list, zip(*columns, strict=True)))
            if any(max(map(len, column), default=0) > limits.CELL_LENGTH for column in columns):
                rows = [within_cell_limit(row, self._name, at, "row") for at, row in zip(numbers, rows, strict=True)]
            self._rows_read = done = done + len(batch)
            yield numbers, rows

    def _batches(self) -> Iterator[pa.RecordBatch]:
        with reporting_damage(self._name, "Parquet file"):
            # Repeated texts stay packed until their size is known.
            leaves = range(self._metadata.num_columns)
            opened = pq.ParquetFile(self._file, metadata=self._metadata, read_dictionary=leaves, pre_buffer=False)
            for batch in opened.iter_batches(_BATCH_ROWS, use_threads=False):
                if sum(map(_spelt_out_size, batch.columns)) > _BATCH_BYTES:
                    raise too_large_unpacked(f"{self._name}, in {len(batch):,} rows,", _BATCH_BYTES)
                yield batch


def writable_type(kind: pa.DataType, is_nested: bool = False) -> pa.DataType:
    """Return the type in which a column is written again. Arrow reads views inside records, but fails to write many."""

    def inner(field: pa.Field) -> pa.Field:
        return field.with_type(writable_type(field.type, is_nested=True))

    if pa.types.is_struct(kind):
        return pa.struct(map(inner, kind))
    if pa.types.is_list(kind):
        return pa.list_(inner(kind.value_field))
    if pa.types.is_large_list(kind):
        return pa.large_list(inner(kind.value_field))
    if pa.types.is_fixed_size_list(kind):
        return pa.list_(inner(kind.value_field), kind.list_size)
    if pa.types.is_map(kind):
        return pa.map_(inner(kind.key_field), inner(kind.item_field), kind.keys_sorted)
    return _INSTEAD_OF_VIEWS.get(str(kind), kind) if is_nested else kind


def _unpacked_size(group: pq.RowGroupMetaData) -> int:
    """A run of one value is stored once, so each value counts for a byte at least."""
    columns = map(group.column, range(group.num_columns))
    return sum(max(column.total_uncompressed_size, column.num_values) for column in columns)


def _spelt_out_size(column: pa.Array) -> int:
    if pa.types.is_dictionary(column.type) and column.type.value_type in _OF_ANY_LENGTH:
        return int(pc.sum(pc.take(pc.binary_length(column.dictionary), column.indices)).as_py() or 0)
    # Unlike `nbytes`, this is known for every type.
    return int(column.get_total_buffer_size())


def _cells(column: pa.Array, name: str) -> list[str]:
    if pa.types.is_dictionary(column.type):
        column = column.dictionary_decode()
    kind = column.type
    if kind in (pa.float32(), pa.float64()) or pa.types.is_integer(kind):
        # Arrow writes a float by the shortest text for its own width.
        return [_NULL if text in (None, "nan") else StoredNumber(text) for text in column.cast(pa.string()).to_pylist()]
    if pa.types.is_timestamp(kind) or pa.types.is_date(kind) or pa.types.is_time(kind):
        # Python's own types would drop the nanoseconds.
        column = pc.replace_substring(column.cast(pa.string()), " ", "T")
    values = python_values(column, name)
    return values if pa.types.is_string(column.type) and not column.null_count else list(map(stored_cell, values))
