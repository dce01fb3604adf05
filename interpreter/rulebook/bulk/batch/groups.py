"""Groups of rows that a question's rules can't tell apart, by all that has been read of them so far."""

from collections.abc import Callable, Hashable
from datetime import date
from typing import NamedTuple

from rulebook.bulk.batch.asking import Cell, InputNames
from rulebook.bulk.batch.residuals import Start
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import SharedAnswer
from rulebook.query.arguments.ranges import Bounds, bounds_for, inputs_deciding
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import CompiledQuestion
from rulebook.query.engine import Route

_GROUPS_KEPT = 1 << 15


class Traits(NamedTuple):
    """All that the engine takes from a row, beside what the answer's own rules do."""

    compiled_question: CompiledQuestion
    given: InputNames
    marks: int
    # Whether its contracts have stopped trading.
    is_over: bool
    # The inputs that decide a status, a range or a refusal, or that no formula follows. Rows must have the same cells.
    exact: frozenset[str]
    # The books that caveats suppose, and those of them in which the question would not be refused out of hand.
    supposed: frozenset[Library]
    answering: tuple[Library, ...]
    # Whether an input's meaning, or whether the question may be asked, depends on the very contract and date.
    reads_place: bool
    # Whatever else its rows have in common: something of the contract, and the cells of `exact`.
    shared: tuple[Hashable, ...]


class Member(NamedTuple):
    """One row of a group, with those of its inputs that have been read so far, as `Book.ask` takes them."""

    route: Route
    day: date
    inputs: Record

    def bounds(self, name: str) -> Bounds:
        """The range of a number. Texts, which may decide it, are read before any number."""
        compiled_question, contract = self.route.compiled_question, self.route.contract
        deciding = {
            each: (compiled_question.readers.get(each) or compiled_question.reader(each))(
                self.inputs[each], self.day, contract
            )
            for each in inputs_deciding(compiled_question.version.input(name)) & self.inputs.keys()
        }
        return bounds_for(name, compiled_question.question, compiled_question.version.input, deciding, contract)


class DistinctRow:
    """A group with a value of the last input. `model` has its grounds. With none, each row is asked by itself."""

    __slots__ = ("model", "value")

    def __init__(self, value: Hashable, model: SharedAnswer | None) -> None:
        self.value = value
        self.model = model


class RowGroup:
    """Its rows have the same traits and the same residual, so the inputs still to come give each the same answer."""

    __slots__ = ("member", "quick", "start", "traits")

    def __init__(self, traits: Traits, start: Start | None, member: Member) -> None:
        """There is no `start` once its contracts have stopped trading."""
        self.traits = traits
        self.start = start
        self.member = member
        # Once its residual is compiled, this answers a case, or gives None for one that it must leave to the evaluator.
        self.quick: Callable[[Cell], DistinctRow | None] | None = None


class Stray:
    """Stands for the group of a row that has none."""


# The row has to be asked by itself.
ALONE = Stray()
# Its contract or its date will be refused, whatever its inputs are.
REFUSED = Stray()


class Groups:
    def __init__(self) -> None:
        self._groups: dict[Hashable, RowGroup] = {}

    def merged(self, group: RowGroup) -> RowGroup:
        """The first group met that the rules can't tell from this one."""
        start = group.start
        # Values that Python takes for equal may be answered differently, as 1.0 and 1.00 are.
        key = (group.traits, start and start.residual, start and repr(start.values))
        return self._groups.get(key) or keep(self._groups, key, group, _GROUPS_KEPT)
