"""This module looks for inputs that make a condition true: a value from each interval, and then the fuzzer's."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction
from itertools import chain, islice, pairwise
from math import floor
from random import Random
from typing import Any, NamedTuple

from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.differences import DISAGREE
from rulebook.language.residuals.formulas import FALSE, TRUE, UNKNOWN, Formula, Op
from rulebook.language.residuals.intervals import as_decimal, grid, root, tests_in, threshold
from rulebook.language.residuals.linear import as_fraction
from rulebook.language.residuals.rewrites import is_call
from rulebook.language.residuals.solver import A_LITTLE_FUEL, Solver
from rulebook.language.runtime.values import Month, Record
from rulebook.probing.samples import NUMERIC, Samples, Situation, as_kind, is_event, leaf, shifted

_ABSENT: Any = object()
_PLAIN_KINDS = (*NUMERIC, "boolean", "text", "instant", "time", "weekday")
_MOST_FIGURES = 10
_LONGEST_LIST = 400
_FUEL_FOR_A_ROOT = 60_000
_DAYS_SEARCHED = 40 * 366
_FINEST = Fraction(1, 10**12)


class Effort(NamedTuple):
    """An effort says how hard to look for witnesses.

    It bears only on what is confirmed, never on what is proved the same.
    """

    # One search tries this many sets of inputs from the intervals and from the fuzzer, with this much fuel for each
    # kind.
    by_intervals: int
    at_random: int
    fuel: int
    # The contracts and days that share one branch of a condition get this many searches, and this many may fail.
    searches: int
    failures: int
    # One question may spend this much work on contracts that stay undecided.
    wasted_work: int


USUAL = Effort(by_intervals=8, at_random=4, fuel=60_000, searches=600, failures=2, wasted_work=150_000)
BRIEF = Effort(by_intervals=4, at_random=0, fuel=8_000, searches=600, failures=1, wasted_work=25_000)
THOROUGH = Effort(by_intervals=60, at_random=100, fuel=150_000, searches=40, failures=1, wasted_work=2_000_000)


class _Partial(NamedTuple):
    """This holds the inputs that are chosen so far, and what is left of the condition with them."""

    rest: Formula
    inputs: Record
    settled: frozenset[str] = frozenset()
    # A table is put into a formula only to solve for another, since it would make the whole condition a long sum.
    tables: Mapping[Formula, Formula] = {}


class InputSearch:
    """This search chooses one input at a time, and drops a choice as soon as the solver proves it hopeless."""

    def __init__(self, solver: Solver, samples: Samples, spellings: Mapping[str, Sequence[Any]]) -> None:
        """`spellings` are texts to try for the inputs whose reading is in question."""
        self._solver = solver
        self._builder = solver.builder
        self._samples = samples
        self._spellings = spellings
        self._random = Random(0)

    def candidates(self, condition: Formula, situation: Situation, effort: Effort) -> Iterator[Record]:
        """Yield inputs for which the condition holds, or may.

        The condition must have no facts left. Its first alternatives are tried first.
        """
        situation = situation._replace(figures=_figures(condition, situation.as_of))
        alternatives = condition.args if condition.op is Op.OR else [condition]
        for alternative in alternatives:
            found = self._descend(_Partial(alternative, {}), situation, None)
            yield from self._while_fuel_lasts(islice(found, effort.by_intervals), effort.fuel)
        attempts = (
            islice(self._descend(_Partial(self._random.choice(alternatives), {}), situation, self._random), 1)
            for _ in range(effort.at_random)
        )
        yield from self._while_fuel_lasts(chain.from_iterable(attempts), effort.fuel)

    def like_examples(self, situation: Situation) -> Iterator[Record]:
        return self._samples.like_examples(situation)

    def are_plain(self, inputs: Record) -> bool:
        """Return whether each input is a single value that the question takes, and means the same for any contract."""
        if self._spellings or not inputs.keys() <= self._samples.specs.keys():
            return False
        kinds = [(self._samples.specs[name]["kind"], value) for name, value in inputs.items()]
        # A witness for another chapter may hold a number as a text, for that chapter's notation to read.
        return all(kind in _PLAIN_KINDS and isinstance(value, str) == (kind == "text") for kind, value in kinds)

    def _while_fuel_lasts(self, found: Iterator[Record], fuel: int) -> Iterator[Record]:
        """Yield sets of inputs until the fuel runs out. The caller's own work between them is not counted."""
        with suppress(OutOfFuelError, StopIteration, RecursionError):
            while True:
                with self._builder.limited(fuel):
                    inputs = next(found)
                    fuel = self._builder.fuel_left
                yield inputs

    def _descend(self, partial: _Partial, situation: Situation, random: Random | None) -> Iterator[Record]:
        if not self._solver.is_possible(partial.rest, A_LITTLE_FUEL):
            return
        variables: dict[str, list[Formula]] = {}
        for part in partial.rest.walk(lambda part: part.reads):
            if part.op is Op.VARIABLE and part.value.name in self._samples.specs.keys() - partial.settled:
                variables.setdefault(part.value.name, []).append(part)
        if not variables:
            yield partial.inputs
            return
        # A comparison is solved for the last of its inputs, so those that can't be solved for come first.
        names = random.sample(list(variables), len(variables)) if random else list(variables)
        name = min(names, key=self._priority)
        seen = set()
        for value in self._values(name, variables[name], partial, situation, random):
            further = self._with_value(partial, name, variables[name], value)
            is_opaque = further.tables is not partial.tables or name in self._spellings
            if is_opaque or further.rest not in seen:
                seen.add(further.rest)
                yield from self._descend(further, situation, random)

    def _priority(self, name: str) -> int:
        """Rank an input. Events come first, since they decide whether there is anything to ask about at all."""
        spec = self._samples.specs[name]
        if is_event(spec):
            return 0 if spec["kind"] == "list" else 1
        if spec["kind"] in ("text", "boolean", "contract"):
            return 2
        return 4 if spec["kind"] == "table" else 3

    def _with_value(self, partial: _Partial, name: str, variables: Sequence[Formula], value: Any) -> _Partial:
        builder, tables = self._builder, partial.tables
        replacements = {each: FALSE if value is _ABSENT else TRUE for each in variables if each.value.is_presence}
        holders = [each for each in variables if not each.value.is_presence and each.reads != UNKNOWN]
        if value is not _ABSENT and self._samples.specs[name]["kind"] == "table":
            tables = {**tables, **dict.fromkeys(holders, builder.constant(value))}
        elif value is not _ABSENT and not isinstance(value, _Spelt):
            replacements |= dict.fromkeys(holders, builder.constant(value))
        inputs = partial.inputs if value is _ABSENT else {**partial.inputs, name: _unwrapped(value)}
        return _Partial(builder.substitute(partial.rest, replacements), inputs, partial.settled | {name}, tables)

    def _values(
        self, name: str, variables: Sequence[Formula], partial: _Partial, situation: Situation, random: Random | None
    ) -> Iterator[Any]:
        if any(each.reads == UNKNOWN for each in variables):
            yield from map(_Spelt, self._spellings.get(name, ()))
        may_be_absent = any(each.value.is_presence for each in variables)
        holder = next((each for each in variables if not each.value.is_presence and each.reads != UNKNOWN), None)
        likely = self._samples.values(name, situation)
        if holder is None:
            likely = likely[:1]
        if random is None:
            if may_be_absent:
                yield _ABSENT
            yield from likely[:1]
            if holder:
                yield from self._near_thresholds(name, holder, partial, situation)
            yield from likely[1:]
            return
        if may_be_absent and random.random() < 0.3:
            yield _ABSENT
        if holder and random.random() < 0.5:
            solved = list(self._near_thresholds(name, holder, partial, situation, random))
            yield from random.sample(solved, len(solved))
        yield from (self._samples.random(name, situation, random) for _ in range(4))
        yield from random.sample(likely, len(likely))
        if may_be_absent:
            yield _ABSENT

    def _near_thresholds(
        self, name: str, holder: Formula, partial: _Partial, situation: Situation, random: Random | None = None
    ) -> Iterator[Any]:
        """Yield a value from each interval between the thresholds that the input meets, and each threshold itself."""
        samples, spec = self._samples, self._samples.specs[name]
        known = holder.reads
        for table in partial.tables:
            known |= table.reads
        tests = [each for each in tests_in(partial.rest, holder.reads) if not each.reads & ~known]
        level = Fraction(samples.level(name)) if leaf(spec)["kind"] in NUMERIC else Fraction(0)
        if random and level:
            level *= Fraction(random.randint(900, 1100), 1000)
        is_whole = leaf(spec)["kind"] == "integer"

        def number(at: Fraction) -> Decimal | int:
            return as_kind(as_decimal(at), leaf(spec))

        def solved(make: Callable[[Fraction], Any], scale: _Scale) -> Iterator[Any]:
            return map(make, self._points(tests, holder, partial.tables, make, scale))

        if spec["kind"] in NUMERIC:
            yield from solved(number, _Scale(level, max(abs(level), Fraction(1)) * 8, is_whole, is_own=True))
        elif spec["kind"] in ("date", "month"):
            first = situation.contract.month or Month.of(situation.as_of.year, situation.as_of.month)
            if spec["kind"] == "month":
                yield from solved(lambda at: Month(int(at)), _Scale(Fraction(first), Fraction(600), True, is_own=True))
            else:
                start = Fraction(date(first.year, first.number, 1).toordinal())
                scale = _Scale(start, Fraction(_DAYS_SEARCHED), True, is_own=True)
                yield from solved(lambda at: shifted(date.min, int(at) - 1), scale)
        elif spec["kind"] == "list":
            counts = [each for each in tests if any(is_call(part, "count") for part in each.walk())]
            make = lambda at: samples.of_length(name, min(max(int(at), 0), _LONGEST_LIST), situation)  # noqa: E731
            lengths = self._points(counts, holder, partial.tables, make, _Scale(Fraction(1), Fraction(40), True))
            yield from map(make, lengths)
        if spec["kind"] in ("list", "table") and leaf(spec)["kind"] in NUMERIC:

            def even(at: Fraction) -> Any:
                if spec["kind"] == "table":
                    return samples.table(name, Decimal(number(at)), situation)
                return [number(at)] * len(next(iter(samples.from_examples(name)), [0]))

            points = self._points(
                tests, holder, partial.tables, even, _Scale(level, abs(level) / 2 or Fraction(1), is_whole)
            )
            yield from (even(at) for at in points if samples.could_be_level(name, Decimal(number(at))))

    def _points(
        self,
        tests: Sequence[Formula],
        holder: Formula,
        tables: Mapping[Formula, Formula],
        make: Callable[[Fraction], Any],
        scale: "_Scale",
    ) -> list[Fraction]:
        """Return points on a scale at and around those where the tests turn, the nearest to its start first."""
        sums, turns, grids = self._solver.sums, set[Fraction](), []
        for test in tests:
            if scale.is_own and (limit := threshold(sums, test, holder)) is not None:
                turns.add(limit)
            elif scale.is_own and (own := grid(sums, test, holder)):
                grids.append(own)
            else:
                with suppress(OutOfFuelError), self._builder.limited(_FUEL_FOR_A_ROOT):
                    turns.update(self._roots(test, holder, tables, make, scale))
        on_grids = {
            offset + step * (floor((anchor - offset) / step) + count)
            for offset, step in grids
            for anchor in (scale.start, *turns)
            for count in (-1, 0, 1, 2)
        }
        beside = {each + way * _small_step(each, scale.is_whole) for each in turns | on_grids for way in (-1, 1)}
        between = {(low + high) / 2 for low, high in pairwise(sorted(turns))}
        groups = [turns | on_grids, beside, between]
        points = [each for group in groups for each in sorted(group, key=lambda at: (abs(at - scale.start), at))]
        return list(dict.fromkeys(Fraction(floor(each)) if scale.is_whole else each for each in points))

    def _roots(
        self,
        test: Formula,
        holder: Formula,
        tables: Mapping[Formula, Formula],
        make: Callable[[Fraction], Any],
        scale: "_Scale",
    ) -> Iterator[Fraction]:
        """Yield the points at which a test of a calculated value changes its result."""
        builder, unit = self._builder, Fraction(1) if scale.is_whole else _FINEST

        def sides(at: Fraction) -> list[Fraction] | None:
            substitute = builder.substitution({**tables, holder: builder.constant(make(at))})
            values = [substitute(each) for each in test.args]
            numbers = [as_fraction(each.value) if each.op is Op.CONSTANT else None for each in values]
            known = [each for each in numbers if each is not None]
            return known if len(known) == len(numbers) else None

        targets: list[Fraction | None] = [None]
        if test.op is Op.CALL:
            if (first := sides(scale.start)) is None or not first[1]:
                return
            targets = [(floor(first[0] / first[1]) + count) * first[1] for count in (1, 2, 3)]
        for target in targets:

            def gap(at: Fraction, target: Fraction | None = target) -> Fraction | None:
                both = sides(at)
                return None if both is None else both[0] - (both[1] if target is None else target)

            for other in (scale.start + scale.reach, scale.start - scale.reach):
                if (found := root(gap, scale.start, other, unit)) is not None:
                    yield found
                    break


class _Scale(NamedTuple):
    """A scale is a line of values for an input, with a likely point on it and how far from there to look."""

    start: Fraction
    reach: Fraction
    is_whole: bool
    # This says whether a point is the input's own value, and not its length or the level of its items.
    is_own: bool = False


class _Spelt(NamedTuple):
    """This text is for the book itself to read, so it can't be put into a formula."""

    text: Any


def _unwrapped(value: Any) -> Any:
    return value.text if isinstance(value, _Spelt) else value


def _small_step(point: Fraction, is_whole: bool) -> Fraction:
    """Return one unit of the decimal place after a point's last digit."""
    return Fraction(1) if is_whole else Fraction(10) ** (min(int(as_decimal(point).as_tuple().exponent), -1) - 1)


def _figures(condition: Formula, as_of: date) -> list[Any]:
    """Return the constants in a condition, a few of each type. The days on which its calendars disagree come first."""
    found: dict[type, dict[Any, None]] = {}
    parts = list(condition.walk())
    values = [
        day
        for part in parts
        if part.value is DISAGREE
        for day in islice(part.args[0].value.days_unlike(part.args[1].value, as_of, shifted(as_of, _DAYS_SEARCHED)), 2)
    ]
    for value in (part.value for part in parts if part.op is Op.CONSTANT):
        values += [*value[:1], *value[-1:]] if isinstance(value, list) else [value]
    for value in values:
        for each in value.values() if type(value) is dict else [value]:
            if type(each) in (int, Decimal, str, date, datetime, time, Month):
                found.setdefault(type(each), {})[each] = None
    dates = list(found.get(date, ()))
    # A table must reach the first and the last of the dates, however many there are.
    first_and_last = [min(dates), max(dates)] if dates else []
    return [each for own in found.values() for each in islice(own, _MOST_FIGURES)] + first_and_last
