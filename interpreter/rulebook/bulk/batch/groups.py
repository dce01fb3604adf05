"""This module defines the groups of rows that `sorting` makes, `splitting` divides and `distinct_rows` answers.

The rows of a group are those that the rules can't tell apart, by all that has been read of them so far.
"""

from collections.abc import Callable, Hashable
from datetime import date
from typing import NamedTuple

from rulebook.bulk.batch.asking import Cell, InputNames
from rulebook.bulk.batch.residuals import RemainingRules
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import SharedAnswer
from rulebook.query.arguments.ranges import Bounds, bounds_for, inputs_deciding
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import CompiledQuestion
from rulebook.query.engine import Route

_GROUPS_KEPT = 1 << 15


class Traits(NamedTuple):
    """Traits are all that the engine takes from a row, beside what the answer's own rules do."""

    compiled_question: CompiledQuestion
    given: InputNames
    marks: int
    # This is true if the group's contracts have stopped trading.
    is_expired: bool
    # Rows must have the same cells for these inputs, which decide a status, a range or a refusal, or which no formula
    # can represent.
    exact: frozenset[str]
    # These are the books that caveats suppose, and those of them that would not refuse the question at once.
    supposed: frozenset[Library]
    answering: tuple[Library, ...]
    # This is true if an input's meaning, or whether the question may be asked, depends on the very contract and date.
    reads_contract_day: bool
    # This is whatever else the rows have in common: something of the contract, and the cells of `exact`.
    shared: tuple[Hashable, ...]


class SampleRow(NamedTuple):
    """This is one row of a group, with the inputs that have been read so far, as `Book.ask` takes them."""

    route: Route
    day: date
    inputs: Record

    def bounds(self, name: str) -> Bounds:
        """Return the range of a number. Texts, which may decide the range, are read before any number."""
        compiled_question, contract = self.route.compiled_question, self.route.contract
        deciding = {}
        for each in inputs_deciding(compiled_question.version.input(name)) & self.inputs.keys():
            read = compiled_question.readers.get(each) or compiled_question.reader(each)
            deciding[each] = read(self.inputs[each], self.day, contract)
        return bounds_for(name, compiled_question.question, compiled_question.version.input, deciding, contract)


class DistinctRow:
    """This is the answer for a group and one value of the last input.

    `shared_answer` holds its provenance. Where that is None, each of its rows is asked by itself.
    """

    __slots__ = ("shared_answer", "value")

    def __init__(self, value: Hashable, shared_answer: SharedAnswer | None) -> None:
        self.value = value
        self.shared_answer = shared_answer


class RowGroup:
    """The rows of a group have the same traits and residual, so the inputs still to come affect each of them alike."""

    __slots__ = ("fast_path", "remaining", "sample", "traits")

    def __init__(self, traits: Traits, remaining: RemainingRules | None, sample: SampleRow) -> None:
        """`remaining` is None if the group's contracts have stopped trading."""
        self.traits = traits
        self.remaining = remaining
        self.sample = sample
        # Once the residual is compiled, this answers a cell of the last input, or gives None to leave it to the
        # evaluator.
        self.fast_path: Callable[[Cell], DistinctRow | None] | None = None


class Ungrouped:
    """An instance takes the place of the group for a row that has none."""


# The row has to be asked by itself.
ALONE = Ungrouped()
# The row's contract or date will be refused, whatever its inputs are.
REFUSED = Ungrouped()


class Groups:
    """This keeps one group for each set of traits and residual, so that equal groups are the same object."""

    def __init__(self) -> None:
        self._groups: dict[Hashable, RowGroup] = {}

    def merged(self, group: RowGroup) -> RowGroup:
        """Return the first group met that the rules can't tell from this one."""
        remaining = group.remaining
        # Values that Python takes for equal may be answered differently, as 1.0 and 1.00 are.
        key = (group.traits, remaining and remaining.residual, remaining and repr(remaining.values))
        return self._groups.get(key) or keep(self._groups, key, group, _GROUPS_KEPT)
