"""Splits groups of rows by one input, as finely as their residuals tell its values apart. Call it through `run`.

Many groups put the same test to an input: all the contracts of one day compare a time with the same hours. So a group
gives a test, the test gives a finding for each cell, and the group and the finding give the next group.
"""

from collections.abc import Callable, Hashable, Sequence
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any

from rulebook import limits
from rulebook.bulk.batch.asking import Asking, Cell, Rough, is_legible, value_of
from rulebook.bulk.batch.columns import Box
from rulebook.bulk.batch.groups import ALONE, REFUSED, Groups, Member, RowGroup, Stray
from rulebook.bulk.batch.job import is_followed
from rulebook.bulk.batch.residuals import Start
from rulebook.errors import RulebookError
from rulebook.language.residuals.moments import Interval, Timeline, landmarks
from rulebook.language.residuals.narrowing import NarrowingStep, PartEvaluator
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.compiled.caching import keep
from rulebook.query.partial.formulas import STRIKE

# What a probe found in a cell. Equal findings of one test are the same box. None if the row must be asked by itself.
FoundValues = Box[Sequence[Any]] | None
Test = Callable[[Cell], FoundValues]

_NOTHING: FoundValues = Box(())
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_FINDINGS_KEPT = 1_024


class Splitter:
    """Each input has two. The first decides conditions, and the second works out what is left that shows the input."""

    def __init__(self, asking: Asking, groups: Groups, name: str, is_first: bool) -> None:
        self._asking = asking
        self._groups = groups
        self._name = name
        self._is_first = is_first
        self._tests: dict[Hashable, Test] = {}
        self._landmarks = cache(landmarks)
        self._has_range = cache(
            lambda compiled_question: name != STRIKE and "exceptions" in compiled_question.version.input(name)
        )
        self._is_followed = name == STRIKE or is_followed(asking.engine.library.inputs[name])

    def test(self, group: RowGroup | Stray) -> Test | None:
        """None if the group stays whole."""
        if not isinstance(group, RowGroup):
            return _legible if group is REFUSED and self._is_first and self._name != STRIKE else None
        step = self._step(group, self._is_first)
        # Every cell is read once, even if no rule looks at it, since it may be one that is refused.
        if step is None and not (self._is_first and self._name in group.traits.given):
            return None
        if not self._is_followed:
            return _unread
        arguments = step.arguments(group.start.values) if step and group.start else []
        probe = step.probe if step else None
        traits = group.traits
        # How a cell is read depends on more than the chapter only through its range.
        reading = (
            traits
            if self._has_range(traits.compiled_question)
            else (traits.compiled_question, self._name in traits.exact)
        )
        key = (reading, probe, repr(arguments))
        return self._tests.get(key) or keep(self._tests, key, self._made(group, probe, arguments))

    def after(self, group: RowGroup | Stray, finding: FoundValues | bool, cell: Cell) -> RowGroup | Stray:
        """The finding is False where the group had no test. The cell is that of any one row with the finding."""
        if finding is None:
            return ALONE
        if not isinstance(group, RowGroup) or isinstance(finding, bool):
            return group
        traits, start, (route, day, inputs) = group.traits, group.start, group.member
        if start and (step := self._step(group, self._is_first)):
            if (narrowed := step.after(start.values, finding.value)) is None:
                return ALONE
            start = Start(*narrowed, start.variables)
        if self._is_first and self._name in traits.exact:
            traits = traits._replace(shared=(*traits.shared, cell))
        if self._name == STRIKE:
            route = route._replace(contract=self._asking.engine.library.option(route.contract, *value_of(cell)))
        elif cell is not None:
            inputs = inputs | {self._name: value_of(cell)}
        narrower = RowGroup(traits, start, Member(route, day, inputs))
        # The second splitter will give the member another row's cell, which must meet the conditions of this group.
        return narrower if self._is_first and self._step(narrower, is_first=False) else self._groups.merged(narrower)

    def _step(self, group: RowGroup, is_first: bool) -> NarrowingStep | None:
        if group.start is None or not self._is_followed or self._name not in group.start.variables:
            return None
        return group.start.residual.step(group.start.variables[self._name], conditions_only=is_first)

    def _made(self, group: RowGroup, probe: PartEvaluator | None, arguments: list[Any]) -> Test:
        is_exact = self._name in group.traits.exact
        findings: dict[Hashable, Box[Sequence[Any]]] = {}

        def finding(known: Sequence[Any], cell: Cell) -> FoundValues:
            found: Sequence[Any] = probe.function(*arguments, *known) if probe else ()
            key = (repr(found), is_exact and cell)
            return findings.get(key) or keep(findings, key, Box(found), _FINDINGS_KEPT)

        if self._name == STRIKE:
            return lambda cell: finding(value_of(cell), cell)
        read = self._reader(group.member)
        if self._asking.engine.library.inputs[self._name]["kind"] == "instant":
            marks = self._landmarks(probe) if probe else lambda _: []
            if marks and not is_exact:
                zone = group.traits.compiled_question.version.chapter.zone
                return _by_interval(Timeline(marks, arguments, zone), read, lambda moment: finding([moment], None))

        def test(cell: Cell) -> FoundValues:
            value = None if type(cell) is Rough else read(cell)
            return None if value is None else finding([value], cell)

        return test

    def _reader(self, member: Member) -> Callable[[Cell], Any]:
        """It gives None for a cell that is refused, or that stands for another input."""
        name, compiled_question, constant = (
            self._name,
            member.route.compiled_question,
            self._asking.constants.get(self._name),
        )
        has_range = self._has_range(compiled_question)
        bounds = cache(lambda: member.bounds(name))

        def read(cell: Cell) -> Any:
            try:
                reader = compiled_question.readers.get(name) or compiled_question.reader(name)
                value = reader(constant if cell is None else value_of(cell), member.day, member.route.contract)
                return None if has_range and not bounds().holds(value) else value
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return read


def _by_interval(timeline: Timeline, read: Callable[[Cell], Any], finding: Callable[[datetime], FoundValues]) -> Test:
    """The test of a moment. A rough one has a finding only if the whole of its grain lies in one interval."""
    findings: dict[Interval, FoundValues] = {}

    def test(cell: Cell) -> FoundValues:
        try:
            if (ends := _ends(cell, read)) is None:
                return None
            interval = timeline.interval(ends[0])
            if ends[1] > interval.last and timeline.interval(ends[1]) is not interval:
                return None
        except ARITHMETIC_FAULTS:
            return None
        if (known := findings.get(interval)) is None and (moment := read(cell)) is not None:
            known = keep(findings, interval, finding(moment), limits.CACHE_ENTRIES)
        return known

    return test


def _ends(cell: Cell, read: Callable[[Cell], Any]) -> tuple[datetime, datetime] | None:
    """The first and the last moment that a cell stands for, in UTC. None if it can't be read."""
    if isinstance(cell, Rough) and cell.ends:
        return cell.ends
    is_aware = isinstance(cell, Box) and type(cell.value) is datetime and cell.value.tzinfo is not None
    if (moment := value_of(cell) if is_aware else read(cell)) is None:
        return None
    ends = _grain_around(moment, cell)
    if is_aware and isinstance(cell, Rough):
        cell.ends = ends
    return ends


def _grain_around(moment: datetime, cell: Cell) -> tuple[datetime, datetime] | None:
    first = moment.astimezone(UTC)
    if not isinstance(cell, Rough):
        return first, first
    grain = timedelta(seconds=cell.grain)
    # Local mean time, as zones had long ago, is not a whole number of grains from UTC.
    if (moment.utcoffset() or timedelta()) % grain:
        return None
    first -= (first - _EPOCH) % grain
    return first, first + grain - _MICROSECOND


def _legible(cell: Cell) -> FoundValues:
    return _NOTHING if is_legible(cell) else None


def _unread(cell: Cell) -> FoundValues:
    """Each cell has a finding of its own."""
    return Box(()) if is_legible(cell) else None
