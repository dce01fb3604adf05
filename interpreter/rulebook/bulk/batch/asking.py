"""What every row is asked, the cells that a row brings, and the form that its answer takes."""

from collections.abc import Callable, Hashable, Sequence
from datetime import date, datetime
from typing import Any, NamedTuple, Protocol

from rulebook.bulk.batch.columns import Box
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import Answer
from rulebook.query.engine import Engine

# None where the row gives nothing. A box holds any value but a text, or the error of a cell that can't be read.
Cell = str | Box[Any] | None
InputNames = tuple[str, ...]


class Rough(Box[Any]):
    """A timestamp that stands for all those in the same `grain` of so many seconds, counted from 1970."""

    __slots__ = ("ends", "grain")

    def __init__(self, value: Any, grain: int) -> None:
        self.value = value
        self.grain = grain
        # The first and the last moment of the grain, once they are known to be the same for every chapter.
        self.ends: tuple[datetime, datetime] | None = None


class OutputFormat(Protocol):
    """The four parts of a row's answer, as its destination wants them. None stands for a row that failed."""

    def contract(self, symbol: str | None) -> Hashable: ...

    def day(self, day: date | None) -> Hashable: ...

    def value(self, value: Record | None) -> Hashable:
        """Raises RulebookError if it can't be stored as it is."""

    def grounds(self, answer: Answer | RulebookError) -> Hashable:
        """Of an answer, it reads all but `contract`, `as_of` and `value`."""


class Asking(NamedTuple):
    """What every row is asked. A row's cells are those of `varying`."""

    engine: Engine
    question: str
    constants: Record
    varying: Sequence[str]
    form: OutputFormat

    def inputs_in(self, cells: Sequence[Cell]) -> Record:
        inputs = self.constants.copy()
        for name, cell in zip(self.varying, cells, strict=True):
            if cell is not None:
                inputs[name] = value_of(cell)
        return inputs


def cell_of(read: Callable[..., Any], *written: Any) -> Cell:
    """One that can't be read fails its own row, and no other."""
    try:
        value = read(*written)
    except RulebookError as error:
        return Box(RulebookError(error.code, error.message))
    return None if value is None else str(value) if isinstance(value, str) else Box(value)


def is_legible(cell: Cell) -> bool:
    return not (isinstance(cell, Box) and isinstance(cell.value, RulebookError))


def value_of(cell: Cell) -> Any:
    if not isinstance(cell, Box):
        return cell
    if isinstance(cell.value, RulebookError):
        raise RulebookError(cell.value.code, cell.value.message)
    return cell.value
