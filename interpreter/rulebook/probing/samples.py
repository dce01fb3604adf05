"""This module makes likely values of inputs from their declared types, the examples, and the figures in a condition."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from itertools import cycle
from random import Random
from typing import Any, NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month, Record, Table, Weekday, plain, trimmed
from rulebook.loading.output.shapes import Spec, bounds_of
from rulebook.probing.examples import Asked
from rulebook.probing.listing import month_of
from rulebook.query.arguments.inputs import InputReaders
from rulebook.query.arguments.ranges import Bounds
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.compiled.chapters import Chapter
from rulebook.query.compiled.library import Library
from rulebook.query.partial.formulas import STRIKE, related_chapters

NUMERIC = ("number", "integer")
_NAMES = ("A", "B", "C")
_FROM_EXAMPLES = 6
_SETS_FROM_EXAMPLES = 3
_OTHER_CONTRACTS = 8
_MID_MORNING = time(10)
# These are the terms, in months, of the securities and the swaps that a date may stand for.
_MONTHS_AHEAD = (6, 24, 60, 84, 120, 240, 360)
_LONGEST_TABLE_YEARS = 62


class Situation(NamedTuple):
    """A situation is what is asked about, with the figures that the condition in hand names."""

    contract: Contract
    as_of: date
    # This function returns the chapter's series that trade on a day. Listing them is slow, and few inputs need them.
    trading_on: Callable[[date], Sequence[Contract]] = lambda day: ()
    figures: Sequence[Any] = ()

    def of_type(self, kind: type) -> list[Any]:
        return [each for each in self.figures if type(each) is kind]


def leaf(spec: Spec) -> Spec:
    return leaf(spec["item"]) if "item" in spec else spec


def is_event(spec: Spec) -> bool:
    """A date that a caller may leave out stands for an event, as a market closure does."""
    return leaf(spec)["kind"] == "date" and bool("default" in spec or spec.get("optional"))


def shifted(day: date, days: int) -> date:
    """Return the date so many days later, stopping at the ends of the calendar."""
    return date.fromordinal(min(max(day.toordinal() + days, 1), date.max.toordinal()))


class Samples:
    """Samples serve one question of one chapter. The `examples` that are most like that question must come first."""

    def __init__(
        self, library: Library, chapter: Chapter, specs: Mapping[str, Spec], examples: Sequence[Asked]
    ) -> None:
        self.specs = specs
        self._library = library
        self._chapter = chapter
        self._examples = examples
        self.zone: tzinfo = chapter.zone
        self.from_examples = cache(self._from_examples)
        self._made_up: dict[tuple[object, ...], Table] = {}

    def _from_examples(self, name: str) -> list[Any]:
        found: dict[str, Any] = {}
        for example in self._examples:
            if len(found) >= _FROM_EXAMPLES:
                break
            with suppress(RulebookError, StandsFor, ValueError, KeyError):
                found.setdefault(repr(value := self._read(name, example)), value)
        return list(found.values())

    def _read(self, name: str, example: Asked) -> Any:
        """Return an example's value of an input. Raise KeyError if the example doesn't give it."""
        day = date.fromisoformat(example.as_of[:10])
        if name != STRIKE:
            written = example.inputs[name]
            return InputReaders(name, self._library, self._chapter.version_on(day)).reader()(written, day)
        symbol, version = self._library.symbol(example.contract), self._chapter.version_on(day)
        product = {each.chapter: each.product for each in symbol.candidates}[self._chapter.number]
        if product not in version.products or symbol.strike is None:
            raise KeyError(name)
        return self._library.named(symbol, version, product, day).strike

    def like_examples(self, situation: Situation) -> Iterator[Record]:
        """Yield the inputs of a few examples, with the situation's own dates and contracts in the place of theirs."""
        for inputs in self._of_unlike_examples:
            own = {name: self.values(name, situation)[:1] for name in inputs if self._is_of_its_day(name)}
            if all(own.values()):
                yield inputs | {name: values[0] for name, values in own.items()}

    def _is_of_its_day(self, name: str) -> bool:
        spec = self.specs[name]
        return spec.get("key", leaf(spec))["kind"] in ("date", "month", "instant", "contract", "own contract")

    @cached_property
    def _of_unlike_examples(self) -> list[Record]:
        """Return the inputs of one example for each set of names, the shortest first.

        None of them supposes an event.
        """
        found: dict[frozenset[str], Record] = {}
        for example in self._examples:
            names = frozenset(example.inputs)
            if names not in found and all(name in self.specs and not is_event(self.specs[name]) for name in names):
                with suppress(RulebookError, StandsFor, ValueError, KeyError):
                    found[names] = {name: self._read(name, example) for name in example.inputs}
        shortest = sorted(found.values(), key=len)[:_SETS_FROM_EXAMPLES]
        strikes = self.from_examples(STRIKE)[:1] if STRIKE in self.specs else []
        # A witness with no strike stands for the whole series, so those come first.
        return [*shortest, *(each | {STRIKE: strike} for each in shortest for strike in strikes)]

    def level(self, name: str) -> Decimal:
        """Return the likeliest size of an input's numbers."""
        spec = leaf(self.specs[name])
        for value in self.from_examples(name):
            number = value
            if isinstance(value, dict):
                number = next(iter(value.values()), 0)
            elif isinstance(value, list):
                number = next(iter(value), 0)
            if isinstance(number, int | Decimal) and number > 0 and _is_within(Decimal(number), spec):
                return Decimal(number)
        return _some_number(spec)

    def could_be_level(self, name: str, level: Decimal) -> bool:
        """Return whether a caller could give a table of such numbers.

        A made-up table is not read, so nothing else checks it.
        """
        spec = self.specs[name]
        return _is_within(level, leaf(spec)) and abs(level) >= Decimal(spec.get("percent_guard", 0))

    def values(self, name: str, situation: Situation) -> list[Any]:
        """Return values for an input, the likeliest first."""
        spec = self.specs[name]
        own = list(self._values(name, spec, situation))
        given = self.from_examples(name)
        # The examples' dates and contracts belong to their own days.
        is_timeless = leaf(spec)["kind"] in (*NUMERIC, "text", "record") and spec["kind"] != "table"
        return [*own[:1], *given, *own[1:]] if is_timeless else [*own, *given]

    def _values(self, name: str, spec: Spec, situation: Situation) -> Iterator[Any]:
        match spec["kind"]:
            case "number" | "integer":
                level = self.level(name) if spec is leaf(self.specs[name]) else _some_number(spec)
                # An irregular figure shows a change in how a result is rounded.
                numbers = [level, round(level * Decimal("1.0137"), 5), -level, level * 10, Decimal(0)]
                yield from (as_kind(each, spec) for each in numbers if _is_within(each, spec))
            case "boolean":
                yield from (True, False)
            case "weekday":
                yield from Weekday
            case "text":
                yield from spec.get("choices") or [*situation.of_type(str), _NAMES[0]]
            case "date":
                yield from self._days(situation)
            case "month":
                months = [month_of(situation.as_of), *situation.of_type(Month)]
                yield from (Month(each + offset) for each in months for offset in (0, -1, 1))
            case "time":
                yield from (each.time() for each in self._moments(situation, [situation.as_of]))
            case "instant":
                days = [shifted(situation.as_of, offset) for offset in (0, -1, 1)]
                yield from self._moments(situation, [*days, *situation.of_type(date)[:3], *self._week(situation)])
            case "list":
                yield from self._lists(name, spec, situation)
            case "record":
                yield {field: next(self._values(name, each, situation)) for field, each in spec["fields"].items()}
            case "table":
                yield from (self.table(name, self.level(name), situation, is_even) for is_even in (False, True))
            case _:
                yield from self._contracts(situation)

    def _week(self, situation: Situation) -> list[date]:
        return [shifted(situation.as_of, offset) for offset in range(2, 7)]

    def _days(self, situation: Situation) -> Iterator[date]:
        month = situation.contract.month or month_of(situation.as_of)
        months = [*situation.of_type(Month), month]
        starts = [date(each.year, each.number, 1) for each in months if 1 <= each.year <= date.max.year]
        days = [*situation.of_type(date), situation.as_of, *starts]
        yield from days
        yield from (shifted(starts[-1], round(ahead * 30.44) + 14) for ahead in _MONTHS_AHEAD if starts)
        yield from (shifted(day, offset) for offset in (-1, 1, -3, 3, -400) for day in days)

    def _moments(self, situation: Situation, days: Sequence[date]) -> Iterator[datetime]:
        """Yield moments at, just before and just after each time that the condition names."""
        named = [each.astimezone(self.zone) for each in situation.of_type(datetime)]
        clocks = [_MID_MORNING, *situation.of_type(time)]
        on_days = [[datetime.combine(day, clock, self.zone) for clock in clocks] for day in days]
        for moments in ([*on_days[0], *named], *on_days[1:]):
            for seconds in (0, -1, 1):
                with suppress(OverflowError):
                    yield from (each + timedelta(seconds=seconds) for each in moments)

    def _contracts(self, situation: Situation) -> Iterator[Contract]:
        own = situation.contract
        if own.month:
            yield from self.like(own, 1)
        others = situation.trading_on(situation.as_of)
        yield from (*others[:2], *others[:: 1 + len(others) // _OTHER_CONTRACTS])
        month = own.month or month_of(situation.as_of)
        for number in related_chapters(self._library, self._chapter.number)[1:]:
            for code in list(self._library.chapter(number).versions[-1].products)[:2]:
                yield from (self._library.contract(number, code, Month(month + ahead)) for ahead in range(16))

    def like(self, series: Contract, count: int) -> list[Contract]:
        """Return so many contracts of one series: its options at different strikes, or else the series itself."""
        if STRIKE not in self.specs or not self._library.printer.letters:
            return [series] * count
        right, strike = next(iter(self._library.printer.letters)), self.level(STRIKE).to_integral_value()
        return [self._library.option(series, right, strike + place) for place in range(count)]

    def _lists(self, name: str, spec: Spec, situation: Situation) -> Iterator[list[Any]]:
        items = list(self._values(name, spec["item"], situation))
        yield from ([each] for each in items)
        yield from (self.of_length(name, length, situation) for length in (2, 3, 0))
        if spec["item"]["kind"] == "date":
            yield from ([shifted(day, way * step) for step in range(7)] for day in items[:3] for way in (1, -1))

    def of_length(self, name: str, length: int, situation: Situation) -> list[Any]:
        item = self.specs[name]["item"]
        if item["kind"].endswith("contract") and situation.contract.month:
            return self.like(situation.contract, length)
        if item["kind"] in NUMERIC:
            return _uneven(self.level(name), item, length)
        if item["kind"] == "date":
            return [shifted(situation.as_of, place) for place in range(length)]
        return [next(self._values(name, item, situation))] * length

    def table(self, name: str, level: Decimal, situation: Situation, is_even: bool = True) -> Table:
        """Make up a table that covers the days that the condition names.

        Uneven values show a change in which rows are read.
        """
        spec, month = self.specs[name], situation.contract.month or month_of(situation.as_of)
        named = [each.year for each in situation.figures if type(each) in (date, Month)]
        first = max(min([*named, month.year]), month.year - _LONGEST_TABLE_YEARS // 2, 1001) - 1
        years = range(first, min(max([*named, month.year]), first + _LONGEST_TABLE_YEARS, 9997) + 2)
        key = (name, level, is_even, years)
        if key not in self._made_up:
            if spec["item"]["kind"] in NUMERIC:
                values = _uneven(level, spec["item"], 1 if is_even else 7)
            else:
                values = list(self._values(name, spec["item"], situation))[: 1 if is_even else 7]
            origin = f"made-up table, all {values[0]}" if is_even else f"made-up table, {values[0]} and a little above"
            rows = zip(self._keys(name, spec["key"], years, situation), cycle(values), strict=False)
            self._made_up[key] = Table(name, dict(rows), origin)
        return self._made_up[key]

    def _keys(self, name: str, spec: Spec, years: range, situation: Situation) -> Sequence[Any]:
        months = [Month(each) for each in range(years.start * 12, years.stop * 12)]
        match spec["kind"]:
            case "date":
                return _days_of(years)
            case "month":
                return months
            case "text":
                return spec.get("choices") or _NAMES
            case "contract" | "own contract":
                library = self._library
                chapters = map(library.chapter, related_chapters(library, self._chapter.number))
                products = [(each.number, code) for each in chapters for code in each.versions[-1].products]
                return [library.contract(*product, month) for product in products for month in months]
        return list(self._values(name, spec, situation))

    def random(self, name: str, situation: Situation, random: Random) -> Any:
        """Return a value for the fuzzer: a likely one, with its numbers, its dates and its length disturbed."""
        spec = self.specs[name]
        figures = [Decimal(each) for each in situation.figures if type(each) in (int, Decimal)] or [Decimal(1)]

        def disturbed(value: Any, spec: Spec) -> Any:
            if isinstance(value, Table):
                if leaf(spec)["kind"] not in NUMERIC or not value:
                    return value
                rows = {key: disturbed(each, spec["item"]) for key, each in value.items()}
                return Table(name, rows, "made-up table, at random")
            if isinstance(value, list):
                longer = [*value, *random.choices(value, k=random.choice([0, 0, 1, 2, 5, 12]))] if value else []
                if random.random() < 0.2:
                    longer = longer[1:]
                return [disturbed(each, spec["item"]) for each in longer]
            if isinstance(value, dict):
                return {field: disturbed(each, spec["fields"][field]) for field, each in value.items()}
            if spec["kind"] in NUMERIC:
                near = Decimal(random.randint(-99, 99)).scaleb(Decimal(value).adjusted() - random.randint(2, 6))
                moved = value + random.choice(
                    [near, near, near, Decimal(0), random.choice(figures) * random.randint(-2, 2)]
                )
                return as_kind(moved, spec) if _is_within(moved, spec) else value
            if spec["kind"] == "date":
                return shifted(value, random.randint(-1, 1) * random.randint(0, random.choice([3, 40, 400, 4000])))
            return random.choice(spec["choices"]) if "choices" in spec else value

        return disturbed(random.choice(self.values(name, situation)), spec)


def spellings(spec: Spec) -> Iterator[Any]:
    """Yield texts that try how an input is read: its words, its notation, and its limits."""
    own = leaf(spec)
    yield from (*own.get("choices", ()), *own.get("aliases", ()), *own.get("words", ()))
    if own["kind"] not in NUMERIC or spec["kind"] == "table":
        return
    whole = int(_some_number(own))
    if notation := own.get("notation"):
        endings = ["", *notation.get("last_digit", ())]
        yield from (f"{whole}{mark}01{ending}" for mark in notation["separators"] for ending in endings)
    yield from (f"{whole}{suffix}" for suffix in own.get("ignored_suffixes", ()))
    if unit := own.get("unit"):
        yield f"{unit['prefix']}{whole}{unit['suffix']}"
    if "most_places" in own:
        yield plain(whole + Decimal(1).scaleb(-own["most_places"]))
    yield from (plain(Decimal(bound) + offset) for bound in bounds_of(own).values() for offset in (0, -1, 1))


def as_kind(number: Decimal, spec: Spec) -> Decimal | int:
    return int(number) if spec["kind"] == "integer" else trimmed(number, 0)


def _uneven(level: Decimal, spec: Spec, length: int) -> list[Any]:
    step = Decimal(1) if spec["kind"] == "integer" else Decimal(1).scaleb(min(level.adjusted() - 2, -2))
    offsets = cycle((0, 3, 1, 6, 2, 5, 4))
    return [as_kind(level + step * next(offsets), spec) for _ in range(length)]


@lru_cache(maxsize=16)
def _days_of(years: range) -> tuple[date, ...]:
    """Return every day of the years, since calendars differ in which days they close."""
    return tuple(map(date.fromordinal, range(date(years.start, 1, 1).toordinal(), date(years.stop, 1, 1).toordinal())))


def _is_within(number: Decimal, spec: Spec) -> bool:
    places = spec.get("most_places")
    has_too_many_places = places is not None and number != round(number, places)
    return not has_too_many_places and Bounds(bounds_of(spec)).holds(number)


def _some_number(spec: Spec) -> Decimal:
    bounds = [Decimal(each) for each in bounds_of(spec).values()]
    middle = [round((bounds[0] + bounds[1]) / 2, 0)] if len(bounds) == 2 else []
    candidates = [Decimal(3), *middle, *(bound + 1 for bound in bounds), *bounds]
    return next((each for each in candidates if _is_within(each, spec)), candidates[0])
