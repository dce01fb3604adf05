"""This module joins the parts that `folders` found into one Parquet file, which is then read like any other."""

from collections.abc import Iterator, Sequence
from typing import IO

import pyarrow as pa
import pyarrow.parquet as pq

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading.arrow_values import has_narrow_floats, python_values
from rulebook.tables.reading.folders import PartitionFile
from rulebook.tables.reading.parquet import ParquetFile, writable_type
from rulebook.tables.reading.sources import reporting_damage, too_large_unpacked

_TEXT_TYPES = ("string", "large_string", "string_view")


def join_parts(parts: Sequence[PartitionFile], folder: str, out: IO[bytes], most_bytes: int | None) -> None:
    """With `most_bytes`, the parts together may unpack to no more than that."""
    schemas, size = {}, 0
    for part in parts:
        with open(part.path, "rb") as file:
            opened = ParquetFile(file, part.path, None)
        size += opened.unpacked_size
        if most_bytes and size > most_bytes:
            raise too_large_unpacked(folder, most_bytes)
        # The types of a part with no rows are only its writer's guess.
        if opened.height:
            schemas[part.path] = _with_partitions(opened.schema, part)
    schema = _common_schema(schemas) if schemas else _with_partitions(opened.schema, parts[-1])
    with reporting_damage(folder, "folder of Parquet files"), pq.ParquetWriter(out, schema) as writer:
        for part in parts:
            for rows in _rows(part, schema):
                writer.write_table(rows)


def _with_partitions(schema: pa.Schema, part: PartitionFile) -> pa.Schema:
    """Some writers keep a partition's column in the file too, and there it has its type."""
    added = [pa.field(name, pa.string()) for name in part.partitions if name not in schema.names]
    return pa.schema([*(pa.field(field.name, writable_type(field.type)) for field in schema), *added])


def _common_schema(schemas: dict[str, pa.Schema]) -> pa.Schema:
    first, common = next(iter(schemas.items()))
    for path, schema in schemas.items():
        if len(set(schema.names)) < len(schema.names):
            raise RulebookError("bad_input", f"{path} has two columns of one name. Remove or rename one.")
        if odd := sorted(set(schema.names) ^ set(common.names)):
            message = f"{first} and {path} are not parts of one table: only one has the column {quote(odd[0])}."
            raise RulebookError("bad_input", f"{message} Give them the same columns, or read them one at a time.")
        common = pa.schema([_common_field(field, schema.field(field.name), path) for field in common])
    return common


def _common_field(earlier: pa.Field, field: pa.Field, path: str) -> pa.Field:
    if earlier.type == field.type:
        return earlier
    kinds = [each.value_type if pa.types.is_dictionary(each) else each for each in (earlier.type, field.type)]
    kinds = [pa.large_string() if str(kind) in _TEXT_TYPES else kind for kind in kinds]
    try:
        schemas = [pa.schema({field.name: kind}) for kind in kinds]
        return pa.unify_schemas(schemas, promote_options="permissive").field(0)
    except pa.ArrowException:
        message = f"The column {quote(field.name)} is {field.type} in {path}, but {earlier.type} in earlier parts."
        raise RulebookError("bad_input", f"{message} Give it one type, or read the files one at a time.") from None


def _rows(part: PartitionFile, schema: pa.Schema) -> Iterator[pa.Table]:
    with open(part.path, "rb") as file, reporting_damage(part.path, "Parquet file"):
        for batch in ParquetFile(file, part.path, None).typed_batches():
            columns = []
            for field in schema:
                if field.name in batch.schema.names:
                    columns.append(_as_type(batch.column(field.name), field))
                else:
                    columns.append(_as_type(pa.array([part.partitions[field.name]] * len(batch), pa.string()), field))
            yield pa.table(columns, schema=schema)


def _as_type(column: pa.Array, field: pa.Field) -> pa.Array:
    if column.type == field.type:
        return column
    if has_narrow_floats(column.type) and writable_type(column.type) != field.type:
        # Widened by a cast, a float32 of 96.005 would become 96.00499725341797.
        return pa.array(python_values(column, field.name), field.type)
    if pa.types.is_decimal(column.type) and pa.types.is_floating(field.type):
        # Arrow's own cast doesn't always give the nearest float.
        return column.cast(pa.string()).cast(field.type)
    return column.cast(field.type)
