"""This module turns the parts of an answer into output cells, as Python's own values or as text.

The writers of files and the adapters of frames share it, so that every destination shows the same answer.
"""

import json
from collections.abc import Callable, Hashable, Sequence
from datetime import UTC, date
from decimal import Context, Decimal, Inexact, InvalidOperation
from typing import Any

from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.job import Job
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record, plain, show
from rulebook.loading.output.shapes import Spec
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.results import to_json
from rulebook.tables.extras import require

# Every number in a typed column has one scale, so that the column's type doesn't depend on its rows.
DIGITS, PLACES = 38, 18
_LAST_PLACE = Decimal(f"1e-{PLACES}")
_EXACTLY = Context(DIGITS, Emin=-200, Emax=200, clamp=0, traps=[Inexact, InvalidOperation])

# A store gives a result as its column holds it, and raises RulebookError if that would change the result.
Store = Callable[[Any, Spec], Any]


class NativeFormat:
    """This output format keeps Python's values, for destinations with typed columns. `is_flat` makes text of lists."""

    def __init__(self, job: Job, store: Store, details: bool, is_flat: bool) -> None:
        self._job = job
        self._store = store
        self._details = details
        self._is_flat = is_flat

    def contract(self, symbol: str | None) -> Hashable:
        return symbol

    def day(self, day: date | None) -> Hashable:
        return day

    def value(self, value: Record | None) -> Box[list[Any]]:
        cells: list[Any] = []
        for name, spec in self._job.fields.items():
            field = value.get(name) if value else None
            if field is not None:
                field = flat_text(field) if self._is_flat and is_nested(spec) else self._store(field, spec)
            cells.append(field)
        return Box(cells)

    def provenance(self, answer: Answer | RulebookError) -> Hashable:
        return provenance_cells(answer, self._details, self._is_flat)


def provenance_cells(answer: Answer | RulebookError, details: bool, is_flat: bool) -> tuple[Any, ...]:
    """Return the cells that follow the result's, in the order of `layout.answer_specs`.

    A list becomes a tuple or, with `is_flat`, one text.
    """
    if isinstance(answer, RulebookError):
        failure = (None, None, answer.code, answer.message)
        return (*failure, None, None, None) if details else failure

    def listed(texts: Sequence[str], separator: str) -> Any:
        return separator.join(texts) if is_flat else tuple(texts)

    caveats = provenance_of(answer).caveats()
    cells = (listed(answer.rules, "; "), listed([each.text for each in caveats], " | "), None, None)
    return (*cells, answer.status, listed([each.code for each in caveats], "; "), answer.currency) if details else cells


def require_arrow(purpose: str) -> None:
    require("pyarrow.parquet", purpose)


def is_nested(spec: Spec) -> bool:
    return spec["kind"] in ("list", "record", "table")


def flat_text(value: Any, decimal_mark: str = ".") -> str:
    """Return any result as the text of one cell. Records become JSON."""
    if isinstance(value, Decimal):
        return plain(value).replace(".", decimal_mark)
    if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
        return "; ".join([flat_text(item, decimal_mark) for item in value])
    if isinstance(value, list | dict):
        return json.dumps(to_json(value), ensure_ascii=False)
    return "" if value is None else show(value)


def within_64_bits(value: Any, spec: Spec) -> Any:
    if type(value) is int and value.bit_length() > 63:
        raise RulebookError("limit", f"The result {value} doesn't fit a column of 64-bit integers.")
    return value


def typed(value: Any, spec: Spec) -> Any:
    """Return a result as Polars and Arrow store it, since all their columns have native types."""
    if value is None:
        return None
    match spec["kind"]:
        case "list":
            return [typed(item, spec["item"]) for item in value]
        case "record":
            return {name: typed(value.get(name), field) for name, field in spec["fields"].items()}
        case "table":
            return [{"key": key, "value": typed(item, spec["item"])} for key, item in value.items()]
        case "instant":
            return value.astimezone(UTC)
        case "number":
            try:
                return _EXACTLY.quantize(value, _LAST_PLACE)
            except ArithmeticError:
                message = f"The result {value:f} doesn't fit a column of {DIGITS} digits with {PLACES} places."
                raise RulebookError("limit", message) from None
    return within_64_bits(value, spec)
