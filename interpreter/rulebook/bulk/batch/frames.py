"""A batch over a data frame starts here, in `ask_frame`.

An adapter for the frame's library reduces each column to its distinct values. Those go to `supplying` for answers,
which the adapter then spreads into new columns.
"""

import sys
import warnings
import weakref
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import partial
from math import gcd
from operator import attrgetter, itemgetter
from typing import TYPE_CHECKING, Any, Protocol, TypedDict, TypeVar, Unpack, overload

from rulebook.bulk.batch.added_inputs import holds_other_data
from rulebook.bulk.batch.asking import Cell, TimeBucket, is_readable, value_of
from rulebook.bulk.batch.coded_columns import Array, Arrays, Coded, CodedColumns
from rulebook.bulk.batch.forms import NativeFormat, Store, is_nested, require_arrow
from rulebook.bulk.batch.input_kinds import from_json, is_table, table_in_cell
from rulebook.bulk.batch.job import AS_OF, Job
from rulebook.bulk.batch.layout import (
    InputColumns,
    OptionSpelling,
    answer_columns,
    answer_specs,
    input_columns,
    today_notice,
)
from rulebook.bulk.batch.supplying import Supplier
from rulebook.errors import RulebookError
from rulebook.loading.output.shapes import Spec
from rulebook.query.book import Book
from rulebook.query.compiled.caching import collections_paused
from rulebook.tables.reading.dates import is_date
from rulebook.tables.reading.epochs import from_epoch

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl
    import pyarrow as pa

_Frame = TypeVar("_Frame", bound="pd.DataFrame | pl.DataFrame")
_ARGUMENTS = OptionSpelling("columns={{{!r}: {}}}", "keep=[{}]", "inputs={{{!r}: {}}}", "prefix=", repr)
# Every zone's clock is a multiple of this many seconds from UTC.
_ZONE_STEP = 900
_NAMES_OF_MOMENTS = ("timestamp", "datetime")


class Adapter(Arrays, Protocol):
    """An adapter holds all that differs between the libraries of frames."""

    header: list[str]
    storable: Store

    def keys(self, position: int) -> Array:
        """Return the same number for cells that are the same in every way."""

    def ticks(self, position: int) -> tuple[Array, int] | None:
        """Return each timestamp as a count from 1970, and the count in a second, or None for another kind of column."""

    def values(self, position: int, rows: Array) -> list[Any]:
        """Return some cells as Python's values, with None for whatever is missing."""

    def first(self, position: int) -> Any:
        """Return the first cell that isn't missing, if there is one."""

    def with_columns(self, columns: Iterable[tuple[str, Spec, Coded]]) -> Any: ...


class _Options(TypedDict, total=False):
    """These are the keywords of `ask_frame`, for its overloads."""

    as_of: date | str | None
    inputs: Mapping[str, Any] | None
    columns: Mapping[str, str] | None
    keep: Iterable[str]
    prefix: str
    allow_paths: bool
    scale: Mapping[str, Decimal | float | str] | None
    details: bool
    flat: bool


@overload
def ask_frame(book: Book, question: str, frame: _Frame, **options: Unpack[_Options]) -> _Frame: ...


@overload
def ask_frame(book: Book, question: str, frame: object, **options: Unpack[_Options]) -> "pa.Table": ...


def ask_frame(
    book: Book,
    question: str,
    frame: Any,
    *,
    as_of: date | str | None = None,
    inputs: Mapping[str, Any] | None = None,
    columns: Mapping[str, str] | None = None,
    keep: Iterable[str] = (),
    prefix: str = "",
    allow_paths: bool = False,
    scale: Mapping[str, Decimal | float | str] | None = None,
    details: bool = False,
    flat: bool = False,
) -> Any:
    """Ask a question of each row of a frame, and return a new frame with the answers added.

    A pandas or Polars frame gives one of its own kind. Anything else with the Arrow stream interface is read whole, and
    gives a pyarrow table. For a stream that is larger than memory, call this on each of its record batches.

    The frame's columns are `contract`, `as_of` and the question's inputs. `columns` maps any of those names to a column
    that is called something else, and the columns in `keep` are never read. `as_of` and `inputs` serve every row that
    has no value of its own. `prefix` goes before the name of each new column. A cell may name a file only with
    `allow_paths`. A row that can't be answered has its `error_code` and `error_message`, and raises nothing.

    `product`, `month`, `right` and `strike` may stand for `contract`. `scale` multiplies an input's column by a factor.
    `details` adds `status`, `caveats` and `currency`. With `flat`, every new column is one that any format can save.
    """
    adapter = _adapter(frame, flat)
    job = Job(book, question, dict(inputs or {}) | ({} if as_of is None else {AS_OF: as_of}))
    mapped = {name: str(column) for name, column in (columns or {}).items()}
    kept = map(str, [keep] if isinstance(keep, str) else keep)
    supply = input_columns(job, adapter.header, mapped, kept, _ARGUMENTS, partial(_holds_other_data, job, adapter))
    for notice in supply.notices:
        warnings.warn(notice, stacklevel=2)
    names, notices = answer_columns(job, adapter.header, prefix, details, _ARGUMENTS)
    for notice in notices:
        warnings.warn(f"{notice} Pass prefix= to choose the names.", stacklevel=2)
    # What answers the rows is freed only when cycles are next collected, and must not hold the frame until then.
    codes = CodedColumns(weakref.proxy(adapter))
    supplier = Supplier(
        job, supply, scale or {}, codes, NativeFormat(job, adapter.storable, details, flat), allow_paths
    )
    specs = [Spec(kind="text") if flat and is_nested(spec) else spec for _, spec in answer_specs(job, details)]
    with collections_paused():
        cells, exact_readers = {}, {}
        for name, position in supply.positions.items():
            read = supplier.reader(name, partial(_from_cell, name, job.spec(name), allow_paths))
            is_moment = name == AS_OF or job.spec(name)["kind"] == "instant"
            if is_moment and (ticks := adapter.ticks(position)):
                cells[name] = _bucketed(adapter, position, ticks, _bucket_seconds(job), read)
                if name != AS_OF or job.is_timed:
                    exact_readers[name] = partial(_with_exact_timestamps, adapter, codes, position, read, cells[name])
            else:
                cells[name] = codes.step(read)(_coded(adapter, position, adapter.keys(position)))
        contract, day, value, provenance, _ = supplier.answer(
            cells, exact_timestamps=lambda flags: {name: read(flags) for name, read in exact_readers.items()}
        )
        before = [contract, day]
        fields = _split(value, map(attrgetter("value"), value.values), len(job.fields))
        after = _split(provenance, provenance.values, len(specs) - len(before) - len(fields))
        results = job.in_column_order(before, fields, after)
        answered = adapter.with_columns(zip(names, specs, results, strict=True))
    if job.todays and adapter.height and (notice := _about_today(job, adapter, supply)):
        warnings.warn(notice, stacklevel=2)
    return answered


def _adapter(frame: Any, is_flat: bool) -> Adapter:
    """Choose the frame's adapter. A library that has not been imported can't have made it, and may not be installed."""
    if "pandas" in sys.modules and isinstance(frame, sys.modules["pandas"].DataFrame):
        from rulebook.bulk.batch.pandas_frames import PandasAdapter

        return PandasAdapter(frame, is_flat)
    if "polars" in sys.modules and isinstance(frame, sys.modules["polars"].DataFrame):
        from rulebook.bulk.batch.polars_frames import PolarsAdapter

        return PolarsAdapter(frame)
    if hasattr(frame, "__arrow_c_stream__") or hasattr(frame, "__arrow_c_array__"):
        require_arrow("Answering an Arrow stream")
        from rulebook.bulk.batch.arrow_frames import ArrowAdapter

        return ArrowAdapter(frame)
    kind = f"{type(frame).__module__.partition('.')[0]}.{type(frame).__name__}"
    advice = "Collect a lazy frame first, or call this on each of its partitions."
    message = f"ask_frame takes a pandas or Polars DataFrame, or an Arrow stream, not a {kind}."
    raise RulebookError("bad_input", f"{message} {advice}")


def _holds_other_data(job: Job, adapter: Adapter, name: str, position: int) -> bool:
    read = partial(_from_cell, name, job.spec(name), False)
    return holds_other_data(job, name, _coded(adapter, position, adapter.keys(position)).values, read)


def _coded(adapter: Adapter, position: int, keys: Array) -> Coded:
    codes, rows = adapter.distinct(keys)
    return Coded(codes, adapter.values(position, rows))


def _bucketed(
    adapter: Adapter, position: int, ticks: tuple[Array, int], bucket_seconds: int, read: Callable[[Any], Cell]
) -> Coded:
    """Read a column of timestamps, taking those that lie inside the same bucket as one."""
    counts, step = ticks[0], ticks[1] * bucket_seconds
    # A timestamp on a boundary stands apart, since midnight is a date.
    codes, written = _coded(adapter, position, counts // step - (-counts) // step)
    cells = []
    for each in written:
        cell = read(each)
        cells.append(cell if each is None or not is_readable(cell) else TimeBucket(value_of(cell), bucket_seconds))
    return Coded(codes, cells)


def _with_exact_timestamps(
    adapter: Adapter, codes: CodedColumns, position: int, read: Callable[[Any], Cell], bucketed: Coded, flags: Coded
) -> Coded:
    """Return a column of time buckets with each flagged row's own timestamp in place of its bucket."""
    rows = codes.ones(flags) * adapter.array(range(1, adapter.height + 1))
    return codes.choose(flags, codes.step(read)(_coded(adapter, position, rows)), bucketed)


def _bucket_seconds(job: Job) -> int:
    """Return the width of a time bucket. Every trade date begins and ends at a multiple of this many seconds."""
    chapters = map(job.library.chapter, job.library.index["chapters"])
    calendars = [job.library.calendar(name) for each in chapters if (name := each.header["sessions"])]
    every_hours = [hours for each in calendars if each.sessions for hours in each.sessions.hours]
    clocks = [clock for hours in every_hours for clock in (hours.opens, hours.closes)]
    return gcd(_ZONE_STEP, *(clock.minute * 60 + clock.second for clock in clocks))


def _split(column: Coded, rows: Iterable[Sequence[Any]], width: int) -> list[Coded]:
    held = list(rows)
    return [Coded(column.codes, list(map(itemgetter(at), held))) for at in range(width)]


def _about_today(job: Job, adapter: Adapter, supply: InputColumns) -> str:
    """Return the notice for rows with no date. A frame with no dates at all gets none, since today was meant."""
    if AS_OF in supply.positions:
        return today_notice(job, [], _ARGUMENTS) + " Their cells are empty: fill them, or pass as_of=."
    dated = [adapter.header[at] for at in supply.unused if _holds_dates(adapter.header[at], adapter.first(at))]
    return today_notice(job, dated, _ARGUMENTS) + " If today is meant, pass as_of=." if dated else ""


def _holds_dates(name: str, cell: Any) -> bool:
    if name.lower().endswith(_NAMES_OF_MOMENTS) or isinstance(cell, date):
        return True
    return isinstance(cell, str) and not cell.isdigit() and is_date(cell.strip())


def _from_cell(name: str, spec: Spec, allow_paths: bool, cell: Any) -> Any:
    if spec["kind"] in ("date", "instant"):
        cell = from_epoch(cell)
    if not isinstance(cell, str):
        return cell
    if not (text := cell.strip()) or spec["kind"] not in ("list", "table"):
        return text or None
    if is_table(spec):
        return table_in_cell(name, text, allow_paths, "allow_paths=True")
    return from_json(name, text) if text.startswith("[") else text.split(";" if ";" in text else ",")
