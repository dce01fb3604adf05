"""An evaluation holds the state of one question while it is answered."""

from collections.abc import Callable, Iterator
from datetime import date
from decimal import Decimal, DivisionByZero, InvalidOperation
from threading import Lock
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Record

Function = Callable[..., Any]


class Mark(NamedTuple):
    """A mark is a citation, a note or a version that an answer rests on. Its owner is a chapter or a calendar."""

    kind: str
    owner: str
    name: str


class Marks:
    """Each mark gets one bit, so that collecting marks and replaying them from a cache is a single `|`."""

    def __init__(self) -> None:
        self._bits: dict[Mark, int] = {}
        self._marks: list[Mark] = []
        self._lock = Lock()

    def bit(self, kind: str, owner: str, name: str) -> int:
        mark = Mark(kind, owner, name)
        with self._lock:
            if mark not in self._bits:
                self._bits[mark] = 1 << len(self._marks)
                self._marks.append(mark)
            return self._bits[mark]

    def among(self, bits: int) -> Iterator[Mark]:
        while bits:
            lowest = bits & -bits
            yield self._marks[lowest.bit_length() - 1]
            bits ^= lowest


class Evaluation:
    __slots__ = ("as_of", "cites", "inputs", "memo", "notes", "step", "steps_left")

    def __init__(self, as_of: date, inputs: Record, step: Step | None = None) -> None:
        self.as_of = as_of
        self.inputs = inputs
        # There are two sets of bits, because a condition passes on its notes and versions but not its citations.
        self.cites = 0
        self.notes = 0
        self.memo: dict[Any, Any] = {}
        self.steps_left = limits.STEPS
        self.step = step

    def forget_citations(self) -> None:
        self.cites = 0

    def citing(self, value: Any, cites: int) -> Any:
        self.cites |= cites
        return value

    def spend(self, steps: int) -> None:
        self.steps_left -= steps
        if self.steps_left < 0:
            raise too_many_steps()

    def charge(self, items: list[Any], weight: int) -> list[Any]:
        """Pay for going through a list, and hand it back."""
        self.steps_left -= len(items) * weight
        if self.steps_left < 0 or len(items) > limits.LIST_LENGTH:
            check_length(len(items))
            raise too_many_steps()
        return items


def too_many_steps() -> RulebookError:
    return RulebookError("limit", f"The answer needs more than {limits.STEPS:,} steps of evaluation.")


def check_length(length: int | Decimal) -> None:
    if length > limits.LIST_LENGTH:
        raise RulebookError("limit", f"A list may have at most {limits.LIST_LENGTH:,} items.")


# Python itself raises these when well-typed rules meet values that they can't work with.
ARITHMETIC_FAULTS = (ArithmeticError, ValueError, RecursionError)


def explain_fault(error: BaseException) -> RulebookError:
    if isinstance(error, DivisionByZero | ZeroDivisionError):
        return RulebookError("bad_input", "With these inputs a rule divides by zero.")
    if isinstance(error, InvalidOperation):
        return RulebookError("bad_input", "With these inputs a rule's arithmetic has no result.")
    if isinstance(error, RecursionError):
        return RulebookError("limit", "The rules are nested too deep to evaluate.")
    if isinstance(error, ArithmeticError):
        return RulebookError("limit", "A number or a date has left the range that can be worked with.")
    return RulebookError("bad_input", f"With these inputs a rule can't be worked out: {error}.")
