"""This module turns a file's text cells into the values that `Book.ask` takes.

`files` uses it before `supplying`. A frame's cells have types already, and `frames` reads them itself.
"""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from rulebook.bulk.batch.input_kinds import from_json, is_table, table_in_cell
from rulebook.bulk.batch.job import AS_OF, Job
from rulebook.bulk.batch.supplying import CellReader
from rulebook.errors import RulebookError, quote
from rulebook.loading.output.shapes import Spec
from rulebook.tables.file import File
from rulebook.tables.reading import DataFile, StoredDecimal, StoredNumber, converters
from rulebook.tables.reading.converters import Converter

_PLAIN_NUMBERS = re.compile(r"(?:-?(?![1-9]\d{0,2}\.\d{3}\n)\d++(?:\.\d++)?\n)*+", re.ASCII)
_KINDS = {"number": "number", "integer": "number", "date": "date", "instant": "datetime"}


def are_plain_numbers(column: Sequence[str]) -> bool:
    """Return whether a file with no decimal comma means each cell as it stands.

    A cell such as 1.234 is not plain, since it may be over a thousand.
    """
    text = "\n".join(column) + "\n"
    return bool(_PLAIN_NUMBERS.fullmatch(text)) and text.count("\n") == len(column)


def cell_kind(spec: Spec) -> str:
    return "text" if is_table(spec) else _KINDS.get(spec.get("item", spec)["kind"], "text")


def cell_readers(job: Job, table: DataFile, positions: Mapping[str, int], allow_paths: bool) -> dict[str, CellReader]:
    kinds = {position: cell_kind(job.spec(name)) for name, position in positions.items()}
    if AS_OF in positions:
        # Whether midnight is a date or a moment depends on its offset and on the question, so it is passed on whole.
        kinds[positions[AS_OF]] = "datetime"
    convert = converters(table, kinds)

    def reader(name: str, position: int) -> CellReader:
        spec, canonical = job.spec(name), convert[position]

        def read_table(cell: str) -> Any:
            if not (text := canonical(cell)):
                return None
            value = table_in_cell(name, text, allow_paths, "--allow-paths")
            return File(value, None, **table.options._replace(format=None)._asdict()) if value is text else value

        def read_list(cell: str) -> list[Any] | None:
            return _items(name, cell.strip(), canonical, kinds[position], table.options.decimal)

        def read_stored(cell: str) -> Any:
            # No digit of a decimal is float noise.
            return Decimal(cell) if type(cell) is StoredDecimal else canonical(cell) or None

        if is_table(spec):
            return read_table
        if spec["kind"] == "list":
            return read_list
        if kinds[position] == "number" and table.delimiter is None:
            return read_stored
        return lambda cell: canonical(cell) or None

    return {name: reader(name, position) for name, position in positions.items()}


def _items(name: str, cell: str, canonical: Converter, kind: str, decimal: str | None) -> list[Any] | None:
    if cell.startswith("["):
        return list(from_json(name, cell))
    if kind == "number" and decimal is None and re.fullmatch(r"-?\d+,\d+", cell):
        message = f"The input '{name}' is {quote(cell)}, which could be one number or two."
        raise RulebookError("bad_input", f"{message} Pass --decimal point or --decimal comma.")
    # A comma may belong to an item, as in 96,25 or March 4, 2024.
    if ";" in cell or (kind == "number" and decimal == "comma") or (kind == "date" and "," in cell != canonical(cell)):
        items = cell.split(";")
    else:
        items = [StoredNumber(item) if "," in cell else item for item in cell.split(",")]
    return [text for item in items if (text := canonical(item))] or None
