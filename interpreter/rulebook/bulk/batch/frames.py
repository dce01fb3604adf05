"""Adds answer columns to a data frame."""

import sys
import warnings
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import partial
from typing import Any, Protocol, TypeVar

from rulebook.bulk.batch.grounds import SharedGrounds
from rulebook.bulk.batch.job import AS_OF, Asking, Failures, Job, from_json, is_table, read_column, table_in_cell
from rulebook.bulk.batch.layout import Wording, answer_columns, answer_specs, input_columns
from rulebook.errors import RulebookError
from rulebook.loading.shapes import Spec
from rulebook.query.book import Book
from rulebook.query.moments import date_or_moment

_Frame = TypeVar("_Frame")
_ARGUMENTS = Wording("columns={{{!r}: {!r}}}", "keep=[{!r}]", "inputs={{{!r}: {}}}", "prefix=")
_ROWS_AT_ONCE = 500


class Adapter(Protocol):
    """What differs between the libraries of frames."""

    header: list[str]
    height: int

    def values(self, position: int) -> list[Any]:
        """A column as Python's values, with None for whatever is missing."""

    def storable(self, value: Any, spec: Spec) -> Any:
        """A result as its column holds it. Raises RulebookError if that would change it."""

    def with_columns(self, columns: Sequence[tuple[str, Spec, Sequence[Any]]]) -> Any: ...


def ask_frame(
    book: Book,
    question: str,
    frame: _Frame,
    *,
    as_of: date | str | None = None,
    inputs: Mapping[str, Any] | None = None,
    columns: Mapping[str, str] | None = None,
    keep: Iterable[str] = (),
    prefix: str = "",
    allow_paths: bool = False,
) -> _Frame:
    """Ask a question of each row of a pandas or Polars frame, and return a new frame with the answers added.

    The frame's columns are `contract`, `as_of` and the question's inputs. `columns` maps any of those names to a column
    that is called something else, and the columns in `keep` are never read. `as_of` and `inputs` serve every row that
    has no value of its own. `prefix` goes before the name of each new column. A cell may name a file only with
    `allow_paths`. A row that can't be answered has its `error_code` and `error_message`, and raises nothing.
    """
    adapter = _adapter(frame)
    job = Job(book, question, dict(inputs or {}) | ({} if as_of is None else {AS_OF: as_of}))
    mapped = {name: str(column) for name, column in (columns or {}).items()}
    positions = input_columns(
        job, adapter.header, mapped, map(str, [keep] if isinstance(keep, str) else keep), _ARGUMENTS
    )
    names, notices = answer_columns(job, adapter.header, prefix, _ARGUMENTS)
    for notice in notices:
        warnings.warn(f"{notice} Pass prefix= to choose the names.", stacklevel=2)
    rows = _answers(job, adapter, positions, allow_paths)
    specs = [spec for _, spec in answer_specs(job)]
    cells = list(zip(*rows, strict=True)) or [()] * len(names)
    answered: _Frame = adapter.with_columns(list(zip(names, specs, cells, strict=True)))
    return answered


def _adapter(frame: Any) -> Adapter:
    """A library that has not been imported can't have made the frame, and may not be installed."""
    if "pandas" in sys.modules and isinstance(frame, sys.modules["pandas"].DataFrame):
        from rulebook.bulk.batch.pandas_frames import PandasAdapter

        return PandasAdapter(frame)
    if "polars" in sys.modules and isinstance(frame, sys.modules["polars"].DataFrame):
        from rulebook.bulk.batch.polars_frames import PolarsAdapter

        return PolarsAdapter(frame)
    kind = f"{type(frame).__module__.partition('.')[0]}.{type(frame).__name__}"
    advice = "Collect a lazy frame first, or call this on each of its partitions."
    raise RulebookError("bad_input", f"ask_frame takes a pandas or Polars DataFrame, not a {kind}. {advice}")


def _answers(job: Job, adapter: Adapter, positions: Mapping[str, int], allow_paths: bool) -> list[tuple[Any, ...]]:
    failures: Failures = {}
    values = {
        name: read_column(partial(_from_cell, name, job.specs[name], allow_paths), adapter.values(position), failures)
        for name, position in positions.items()
    }
    asking = Asking(job, list(positions), allow_paths)
    grounds = SharedGrounds(job.book, lambda answer: (answer.rules, answer.notes))
    rows: list[tuple[Any, ...]] = [()] * adapter.height
    for start in range(0, adapter.height, _ROWS_AT_ONCE):
        pending = [at for at in range(adapter.height)[start : start + _ROWS_AT_ONCE] if at not in failures]
        answers, refusals = asking.answers(values, pending)
        failures |= refusals
        answered = [at for at in pending if at not in refusals]
        for at, answer, (rules, notes) in zip(answered, answers, grounds(answers), strict=True):
            try:
                results = [adapter.storable(answer.value.get(name), spec) for name, spec in job.fields.items()]
                rows[at] = (answer.contract, answer.as_of, *results, rules.copy(), notes.copy(), None, None)
            except RulebookError as error:
                failures[at] = error
    for at, failure in failures.items():
        rows[at] = (*[None] * (len(job.fields) + 4), failure.code, failure.message)
    return rows


def _from_cell(name: str, spec: Spec, allow_paths: bool, cell: Any) -> Any:
    if not isinstance(cell, str):
        return date_or_moment(cell) if name == AS_OF and cell is not None else cell
    if not (text := cell.strip()) or spec["kind"] not in ("list", "table"):
        return text or None
    if is_table(spec):
        return table_in_cell(name, text, allow_paths, "allow_paths=True")
    return from_json(name, text) if text.startswith("[") else text.split(";" if ";" in text else ",")
