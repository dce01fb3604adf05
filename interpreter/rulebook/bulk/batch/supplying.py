"""This module prepares the user's cells for `answering`.

It scales prices, fills blank contracts and dates from the job's constants, and joins a contract's parts into a symbol.
Files and frames both pass through it.
"""

import re
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any, Generic, TypeVar

from rulebook.bulk.batch.answering import Answered, Answerer, ExactTimestamps
from rulebook.bulk.batch.asking import Cell, OutputFormat, cell_of, value_of
from rulebook.bulk.batch.columns import Columns
from rulebook.bulk.batch.job import AS_OF, CONTRACT, Job
from rulebook.bulk.batch.layout import InputColumns
from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.values import ARITHMETIC, plain, trimmed
from rulebook.query.arguments import scalars
from rulebook.query.compiled.library import Library

_C = TypeVar("_C")
# A reader gives None for a blank cell, and raises RulebookError for one that can't be read.
CellReader = Callable[[Any], Any]

_ISO_DAY = re.compile(r"(\d{4}-\d\d)-\d\d", re.ASCII)


class Supplier(Generic[_C]):
    """A supplier makes the reader of each column, and passes the cells that they read to an `Answerer`."""

    def __init__(
        self,
        job: Job,
        supply: InputColumns,
        scales: Mapping[str, Any],
        columns: Columns[_C],
        output: OutputFormat,
        allow_paths: bool,
    ) -> None:
        if not isinstance(scales, Mapping):
            raise RulebookError(
                "bad_input", f"Name the input of each scale, as in {{'price': 0.01}}, not {quote(scales)}."
            )
        self._job = job
        self._parts = supply.parts
        self._columns = columns
        self._factors = {name: _factor(job, supply, name, factor) for name, factor in scales.items()}
        self._filled = {CONTRACT, AS_OF, *supply.parts}
        self._symbols = columns.step(partial(cell_of, _SymbolAssembler(job.library, supply.parts).symbol))
        inputs = [name for name in supply.positions if name not in self._filled]
        self._answerer = Answerer(job, inputs, columns, output, allow_paths)

    def reader(self, name: str, read: CellReader) -> Callable[[Any], Cell]:
        """Wrap the reader of the column that supplies `name`, so that it scales, fills blanks and keeps errors."""
        if name in self._factors:
            read = partial(_scaled, name, self._factors[name], read)
        if name in self._filled and (constant := self._constant(name)) is not None:
            return lambda written: cell_of(read, written) or constant
        return partial(cell_of, read)

    def answer(
        self,
        cells: Mapping[str, _C],
        contracts: Callable[[_C], _C] = lambda column: column,
        exact_timestamps: ExactTimestamps[_C] | None = None,
    ) -> Answered[_C]:
        """Answer cells that have been through their readers.

        `contracts` may make rows fail, by putting errors in place of their symbols.
        """
        whole = {name: self._columns.constant(self._constant(name)) for name in self._filled - cells.keys()} | {**cells}
        if self._parts:
            whole[CONTRACT] = self._symbols(*map(whole.__getitem__, self._parts))
        return self._answerer.answer(whole | {CONTRACT: contracts(whole[CONTRACT])}, exact_timestamps)

    def _constant(self, name: str) -> Cell:
        return cell_of(self._job.constants.get, name)


def _factor(job: Job, supply: InputColumns, name: str, written: Any) -> Decimal:
    if job.spec(name)["kind"] not in ("number", "integer") or name not in supply.positions:
        raise RulebookError("bad_input", f"Only a column of numbers can be scaled, and none supplies {quote(name)}.")
    try:
        if (factor := scalars.number(written)) > 0:
            return factor
    except ValueError:
        pass
    raise RulebookError(
        "bad_input", f"The scale of '{name}' is a number above zero, such as 0.01, not {quote(written)}."
    )


def _scaled(name: str, factor: Decimal, read: CellReader, written: Any) -> Any:
    value = read(written)
    # A word, such as one for a cabinet price, means the same at any scale.
    if value is None or (isinstance(value, str) and value[:1].isalpha()):
        return value
    try:
        return trimmed(ARITHMETIC.multiply(scalars.number(value), factor), 0)
    except (ValueError, ArithmeticError):
        raise RulebookError("bad_input", f"The input '{name}' is scaled, but {quote(value)} is no number.") from None


class _SymbolAssembler:
    """This writes a contract's parts as one symbol, which is then read like any other."""

    def __init__(self, library: Library, parts: list[str]) -> None:
        self._library = library
        self._parts = parts
        conventions = library.index["conventions"]
        rights = conventions.get("rights", {}) | {right: right for right in library.printer.letters}
        for vendor in conventions.get("vendors", {}).values():
            rights |= vendor.get("rights", {})
        self._letters = {word.upper(): library.printer.letters[right] for word, right in rights.items()}

    def symbol(self, *cells: Cell) -> str:
        part = dict(zip(self._parts, map(_part_text, cells), strict=True)).get
        product, month, right, strike = part("product", ""), part("month", ""), part("right", ""), part("strike", "")
        if not product:
            raise RulebookError("missing_input", "This row has no product.")
        if right and right.upper() not in self._letters:
            message = f"{quote(right)} is not a right. Those known are: {', '.join(self._letters)}."
            raise RulebookError("unknown_contract", message)
        if strike and not strike.strip("0.") and not right:
            # Files fill a future's strike with zero.
            strike = ""
        if (right or strike) and not (month and strike):
            missing = "strike" if month else "month"
            raise RulebookError("missing_input", f"This row has an option of {quote(product)} with no {missing}.")
        chapter = self._library.chapter(self._library.symbol(product).candidates[0].chapter)
        if (day := _ISO_DAY.fullmatch(month)) and not chapter.header["named_by_day"]:
            # A spreadsheet makes a date of a month.
            month = day[1]
        code, _, words = product.partition(" ")
        month = re.sub(r"(?<=[A-Za-z])-(?=\d)", " ", month)
        return " ".join(filter(None, [code, month, self._letters.get(right.upper(), "") + strike, words]))


def _part_text(cell: Cell) -> str:
    value = value_of(cell)
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, date):
        return value.isoformat()[:10]
    try:
        return plain(trimmed(scalars.number(value), 0))
    except ValueError:
        return str(value)
