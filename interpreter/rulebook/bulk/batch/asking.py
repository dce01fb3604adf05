"""This module defines what the steps of `answering` share: the request, a row's cells, and the output format."""

from collections.abc import Callable, Hashable, Sequence
from datetime import date, datetime
from typing import Any, NamedTuple, Protocol

from rulebook.bulk.batch.columns import Box
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import Answer
from rulebook.query.engine import Engine

# A cell is None where the row gives nothing. A box holds any value but a text, or the error of reading the cell.
Cell = str | Box[Any] | None
InputNames = tuple[str, ...]


class TimeBucket(Box[Any]):
    """This timestamp stands for all those in the same bucket of `bucket_seconds`, counted from 1970.

    A frame's timestamps seldom repeat, but most rules give one answer for a whole bucket.
    """

    __slots__ = ("bucket_seconds", "ends")

    def __init__(self, value: Any, bucket_seconds: int) -> None:
        self.value = value
        self.bucket_seconds = bucket_seconds
        # These are the bucket's first and last moments, once they are known to be the same for every chapter.
        self.ends: tuple[datetime, datetime] | None = None


class OutputFormat(Protocol):
    """An output format gives the four parts of an answer as its destination wants them. None is a failed row's."""

    def contract(self, symbol: str | None) -> Hashable: ...

    def day(self, day: date | None) -> Hashable: ...

    def value(self, value: Record | None) -> Hashable:
        """Format a result, and raise RulebookError if it can't be stored as it is."""

    def provenance(self, answer: Answer | RulebookError) -> Hashable:
        """Format an error, or all of an answer but its `contract`, `as_of` and `value`."""


class BatchRequest(NamedTuple):
    """This is what every row is asked. `varying` names the inputs for which a row has cells."""

    engine: Engine
    question: str
    constants: Record
    varying: Sequence[str]
    output: OutputFormat

    def inputs_in(self, cells: Sequence[Cell]) -> Record:
        inputs = self.constants.copy()
        for name, cell in zip(self.varying, cells, strict=True):
            if cell is not None:
                inputs[name] = value_of(cell)
        return inputs


def cell_of(read: Callable[..., Any], *written: Any) -> Cell:
    """Read a cell, and keep any error inside it, so that a bad cell fails its own row and no other."""
    try:
        value = read(*written)
    except RulebookError as error:
        return Box(RulebookError(error.code, error.message))
    if value is None:
        return None
    return str(value) if isinstance(value, str) else Box(value)


def is_readable(cell: Cell) -> bool:
    return not (isinstance(cell, Box) and isinstance(cell.value, RulebookError))


def value_of(cell: Cell) -> Any:
    """Return a cell's value, or raise the error that was kept in it."""
    if not isinstance(cell, Box):
        return cell
    if isinstance(cell.value, RulebookError):
        raise RulebookError(cell.value.code, cell.value.message)
    return cell.value
