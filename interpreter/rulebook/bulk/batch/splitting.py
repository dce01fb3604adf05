"""The second step of `answering` splits groups of rows by one input, as finely as their residuals require.

Many groups put the same test to an input: all the contracts of one day compare a time with the same hours. So a group
gives a test, the test gives a result for each cell, and the group and the result give the next group.

Call this module through `library.run`, which sets the decimal context.
"""

from collections.abc import Callable, Hashable, Sequence
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any

from rulebook import limits
from rulebook.bulk.batch.asking import BatchRequest, Cell, TimeBucket, is_readable, value_of
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.groups import ALONE, REFUSED, Groups, RowGroup, SampleRow, Ungrouped
from rulebook.bulk.batch.input_kinds import is_grouped_by_residual
from rulebook.bulk.batch.residuals import RemainingRules
from rulebook.errors import RulebookError
from rulebook.language.residuals.moments import Interval, Timeline, interval_key
from rulebook.language.residuals.narrowing import NarrowingStep, PartEvaluator
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.compiled.caching import keep
from rulebook.query.partial.formulas import STRIKE

# This is a test's result for a cell. Equal results of one test are the same box. None means that the row must be asked
# by itself.
FoundValues = Box[Sequence[Any]] | None
Test = Callable[[Cell], FoundValues]

_NOTHING_FOUND: FoundValues = Box(())
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_TEST_RESULTS_KEPT = 1_024


class Splitter:
    """A splitter divides groups by one input.

    Each input has two splitters. The first decides the conditions that read the input. The second works out the other
    parts of the residual that read it, such as a result that is calculated from it.
    """

    def __init__(self, request: BatchRequest, groups: Groups, name: str, is_first: bool) -> None:
        self._request = request
        self._groups = groups
        self._name = name
        self._is_first = is_first
        self._tests: dict[Hashable, Test] = {}
        self._interval_key = cache(interval_key)
        self._has_range = cache(
            lambda compiled_question: name != STRIKE and "exceptions" in compiled_question.version.input(name)
        )
        self._is_grouped_by_residual = name == STRIKE or is_grouped_by_residual(request.engine.library.inputs[name])

    def test(self, group: RowGroup | Ungrouped) -> Test | None:
        """Return the test that a group puts to each of its cells, or None if the group stays whole."""
        if not isinstance(group, RowGroup):
            if group is REFUSED and self._is_first and self._name != STRIKE:
                return _only_readable
            return None
        step = self._step(group, self._is_first)
        # Every cell is read once, even if no rule looks at it, since it may be one that is refused.
        if step is None and not (self._is_first and self._name in group.traits.given):
            return None
        if not self._is_grouped_by_residual:
            return _each_cell_apart
        arguments = step.arguments(group.remaining.values) if step and group.remaining else []
        evaluator = step.evaluator if step else None
        traits = group.traits
        # How a cell is read depends on more than the chapter only through its range.
        reading: Hashable
        if self._has_range(traits.compiled_question):
            reading = traits
        else:
            reading = (traits.compiled_question, self._name in traits.exact)
        key = (reading, evaluator, repr(arguments))
        return self._tests.get(key) or keep(self._tests, key, self._new_test(group, evaluator, arguments))

    def after(self, group: RowGroup | Ungrouped, result: FoundValues | bool, cell: Cell) -> RowGroup | Ungrouped:
        """Return the group that a test's result leads to.

        The result is False where the group had no test. The cell is that of any one row with the result.
        """
        if result is None:
            return ALONE
        if not isinstance(group, RowGroup) or isinstance(result, bool):
            return group
        traits, remaining, (route, day, inputs) = group.traits, group.remaining, group.sample
        if remaining and (step := self._step(group, self._is_first)):
            if (narrowed := step.after(remaining.values, result.value)) is None:
                return ALONE
            remaining = RemainingRules(*narrowed, remaining.variables)
        if self._is_first and self._name in traits.exact:
            traits = traits._replace(shared=(*traits.shared, cell))
        if self._name == STRIKE:
            route = route._replace(contract=self._request.engine.library.option(route.contract, *value_of(cell)))
        elif cell is not None:
            inputs = inputs | {self._name: value_of(cell)}
        narrower = RowGroup(traits, remaining, SampleRow(route, day, inputs))
        # The second splitter will give the sample another row's cell, which must meet the conditions of this group.
        if self._is_first and self._step(narrower, is_first=False):
            return narrower
        return self._groups.merged(narrower)

    def _step(self, group: RowGroup, is_first: bool) -> NarrowingStep | None:
        if group.remaining is None or not self._is_grouped_by_residual or self._name not in group.remaining.variables:
            return None
        return group.remaining.residual.step(group.remaining.variables[self._name], conditions_only=is_first)

    def _new_test(self, group: RowGroup, evaluator: PartEvaluator | None, arguments: list[Any]) -> Test:
        is_exact = self._name in group.traits.exact
        results: dict[Hashable, Box[Sequence[Any]]] = {}

        def result(known: Sequence[Any], cell: Cell) -> FoundValues:
            found: Sequence[Any] = evaluator.function(*arguments, *known) if evaluator else ()
            key = (repr(found), is_exact and cell)
            return results.get(key) or keep(results, key, Box(found), _TEST_RESULTS_KEPT)

        if self._name == STRIKE:
            return lambda cell: result(value_of(cell), cell)
        read = self._reader(group.sample)
        if self._request.engine.library.inputs[self._name]["kind"] == "instant":
            key_of = self._interval_key(evaluator) if evaluator else lambda _: []
            if key_of and not is_exact:
                zone = group.traits.compiled_question.version.chapter.zone
                return _by_interval(Timeline(key_of, arguments, zone), read, lambda moment: result([moment], None))

        def test(cell: Cell) -> FoundValues:
            value = None if type(cell) is TimeBucket else read(cell)
            return None if value is None else result([value], cell)

        return test

    def _reader(self, sample: SampleRow) -> Callable[[Cell], Any]:
        """Return a reader of the input's cells. It gives None for one that is refused, or stands for another input."""
        name, compiled_question = self._name, sample.route.compiled_question
        constant = self._request.constants.get(name)
        has_range = self._has_range(compiled_question)
        bounds = cache(lambda: sample.bounds(name))

        def read(cell: Cell) -> Any:
            try:
                reader = compiled_question.readers.get(name) or compiled_question.reader(name)
                value = reader(constant if cell is None else value_of(cell), sample.day, sample.route.contract)
                return None if has_range and not bounds().holds(value) else value
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return read


def _by_interval(timeline: Timeline, read: Callable[[Cell], Any], result: Callable[[datetime], FoundValues]) -> Test:
    """Return the test of a moment. A time bucket has a result only if the whole of it lies in one interval."""
    results: dict[Interval, FoundValues] = {}

    def test(cell: Cell) -> FoundValues:
        try:
            if (ends := _ends(cell, read)) is None:
                return None
            interval = timeline.interval(ends[0])
            if ends[1] > interval.last and timeline.interval(ends[1]) is not interval:
                return None
        except ARITHMETIC_FAULTS:
            return None
        if (known := results.get(interval)) is None and (moment := read(cell)) is not None:
            known = keep(results, interval, result(moment), limits.CACHE_ENTRIES)
        return known

    return test


def _ends(cell: Cell, read: Callable[[Cell], Any]) -> tuple[datetime, datetime] | None:
    """Return the first and the last moment that a cell stands for, in UTC, or None if the cell can't be read."""
    if isinstance(cell, TimeBucket) and cell.ends:
        return cell.ends
    is_aware = isinstance(cell, Box) and type(cell.value) is datetime and cell.value.tzinfo is not None
    moment = value_of(cell) if is_aware else read(cell)
    if moment is None:
        return None
    ends = _bucket_around(moment, cell)
    if is_aware and isinstance(cell, TimeBucket):
        cell.ends = ends
    return ends


def _bucket_around(moment: datetime, cell: Cell) -> tuple[datetime, datetime] | None:
    first = moment.astimezone(UTC)
    if not isinstance(cell, TimeBucket):
        return first, first
    width = timedelta(seconds=cell.bucket_seconds)
    # Local mean time, as zones had long ago, is not a whole number of buckets from UTC.
    if (moment.utcoffset() or timedelta()) % width:
        return None
    first -= (first - _EPOCH) % width
    return first, first + width - _MICROSECOND


def _only_readable(cell: Cell) -> FoundValues:
    """Keep the readable cells together, and send each other row to be asked by itself."""
    return _NOTHING_FOUND if is_readable(cell) else None


def _each_cell_apart(cell: Cell) -> FoundValues:
    """Give each cell a result of its own, for an input that no residual can group."""
    return Box(()) if is_readable(cell) else None
