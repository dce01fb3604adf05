"""Values to give an input, made from its declared type, the examples and the constants that the rules hold."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import cycle
from typing import NamedTuple

from rulebook.language.runtime.literals import READERS, read_number, read_zone
from rulebook.language.runtime.values import Contract, Month, Table, Weekday, trimmed
from rulebook.loading.shapes import Spec, bounds_of
from rulebook.probing.contracts import month_of
from rulebook.probing.examples import Asked
from rulebook.probing.thresholds import around
from rulebook.probing.views import View

NUMERIC = ("number", "integer")
# The years of a table, from that of the contract; and those of one that turned out too short.
_TABLE_YEARS, _LONG_TABLE_YEARS = range(-1, 2), range(-12, 48)
_NAMES = ("A", "B", "C")
_FROM_EXAMPLES = 3


class Setting(NamedTuple):
    """What a probe is about. The rest is worked out only for the inputs that need it."""

    as_of: date
    contract: Contract | None
    last_days: Callable[[], list[date]]
    # The chapter's contracts that surely trade on the day.
    live: Callable[[], list[Contract]]


class Samples:
    """For one question. `days` are any that matter beside the trade date. The best `examples` come first."""

    def __init__(
        self, views: Sequence[View], chapter: str, question: str, days: Sequence[date], examples: Sequence[Asked]
    ) -> None:
        self._views, self._chapter, self._days, self._examples = views, chapter, days, examples
        self.specs = {name: view.input(chapter, name) for view in views for name in view.inputs(chapter, question)}
        reached = [(view, view.reach(chapter, question)) for view in views]
        self._constants = sorted({each for view, keys in reached for each in view.constants(keys)})
        optional = {each for view, keys in reached for each in view.links(keys, "given")}
        # Dates that a caller may leave out stand for events, such as a closure, which may never happen.
        self.events = {
            name
            for name, spec in self.specs.items()
            if spec.get("item", spec)["kind"] == "date" and (name in optional or "default" in spec)
        }
        self.has_tables = any(spec["kind"] == "table" for spec in self.specs.values())
        parts = {each for view, keys in reached for each in view.links(keys, "attribute")}
        self.reads_right = "right" in parts
        self.reads_strike = self.reads_right or "strike" in parts
        self._zone = read_zone(views[-1].library.program.chapter(chapter)["time_zone"])
        self._levels = {name: self._example_levels(name) for name in self.specs}
        self._long: set[str] = set()
        self._keys: dict[tuple[str, range], Sequence[object]] = {}
        self._tables: dict[tuple[str, Decimal, bool, range], Table] = {}
        self._recipes: dict[tuple[str, str], tuple[Decimal, bool]] = {}

    def written(self, kind: str) -> list[object]:
        """The constants of one kind in the rules that the answer may read."""
        return [READERS[each](text) for each, text in self._constants if each == kind]

    def level(self, name: str) -> Decimal:
        """The likeliest size of an input's numbers."""
        return self._levels[name][0]

    def _example_levels(self, name: str) -> list[Decimal]:
        spec, found = leaf(self.specs[name]), []
        for given in (example.inputs[name] for example in self._examples if name in example.inputs):
            for text in [*given.values()][:1] if isinstance(given, dict) else [given] if given else []:
                with suppress(ValueError):
                    found.append(read_number(str(text[0] if isinstance(text, list) else text)))
        allowed = [each for each in dict.fromkeys(found) if each and within(each, spec)]
        return allowed[:_FROM_EXAMPLES] or [_some_number(spec)]

    def at(self, name: str, number: Decimal, setting: Setting) -> object:
        """A numeric input at one value. A table has it in every row."""
        kind = self.specs[name]["kind"]
        return self._table(name, number, False, setting) if kind == "table" else [number] if kind == "list" else number

    def remade(self, name: str, table: Table, setting: Setting) -> Table:
        """A made-up table again, for another contract or day. Any other is left as it is."""
        return self._table(name, *self._recipes[name, table.origin], setting) if self.is_made_up(table) else table

    def is_made_up(self, table: Table) -> bool:
        return (table.name, table.origin) in self._recipes

    def values(self, name: str, setting: Setting) -> Iterator[object]:
        """All but the thresholds, the most typical first."""
        return self._values(name, self.specs[name], self.level(name), setting)

    def _values(self, name: str, spec: Spec, level: Decimal, setting: Setting) -> Iterator[object]:
        match kind := spec["kind"]:
            case "number" | "integer":
                numbers = [each for each in (level, *self._levels.get(name, ()), -level) if within(each, spec)]
                yield from map(int if kind == "integer" else Decimal, dict.fromkeys(numbers or [_some_number(spec)]))
                yield from self._bounds(name) if spec is self.specs.get(name) else ()
            case "boolean":
                yield from (True, False)
            case "weekday":
                yield from Weekday
            case "text" if "choices" in spec:
                declared = [[*each.get("choices", ()), *each.get("aliases", ())] for each in self._changed(name)]
                yield from dict.fromkeys([*spec["choices"], *(each for choices in declared for each in choices)])
            case "text":
                given = (each.inputs[name] for each in self._examples if isinstance(each.inputs.get(name), str))
                yield from (next(given, _NAMES[0]), *self.written(kind))
            case "date":
                days = [*setting.last_days(), setting.as_of, *self._days[:2], *self.written(kind)]
                yield from (
                    moved
                    for offset in (0, -1, 1)
                    for day in days
                    if isinstance(day, date) and (moved := shifted(day, offset))
                )
            case "month":
                months = [each for each in (month_of(setting.as_of), *self.written(kind)) if isinstance(each, int)]
                yield from (Month(each + offset) for each in months for offset in (0, -1, 1))
            case "time" | "instant":
                yield from self._moments(kind, setting.as_of)
            case "list":
                items = list(self._values(name, spec["item"], level, setting))
                yield from ([each] for each in (items[:2] if spec["item"]["kind"] == "date" else items))
            case "record":
                fields = spec["fields"].items()
                yield {field: next(self._values(field, each, level, setting), None) for field, each in fields}
            case "table":
                yield self._table(name, level, True, setting)
            case _:
                live, own = setting.live(), setting.contract
                place = live.index(own) if own in live else 0
                same = [own] if own and own.month else []
                yield from dict.fromkeys([*live[place + 1 : place + 2], *same, *live[:3], *live[-1:]])

    def _changed(self, name: str) -> list[Spec]:
        """The input's declarations, if the views don't agree on it."""
        specs = [leaf(view.input(self._chapter, name)) for view in self._views if name in view.library.inputs]
        return specs if any(each != specs[0] for each in specs) else []

    def _bounds(self, name: str) -> Iterator[object]:
        for spec in self._changed(name):
            bounds = [bounds_of(spec), *(each["bounds"] for each in spec.get("exceptions", ()))]
            for bound in (read_number(text) for each in bounds for text in each.values()):
                yield from around(bound, True, spec["kind"] == "integer")
            yield from spec.get("words", ())

    def _moments(self, kind: str, today: date) -> Iterator[time | datetime]:
        """At, just before and just after each time of day that the rules name, for a week and on days that matter."""
        times = [each for each in (time(12), *self.written("time")) if isinstance(each, time)]
        week = [day for offset in range(7) if (day := shifted(today, offset))]
        for day in [*week, *self._days[:2]] if kind == "instant" else week[:1]:
            for clock, seconds in ((clock, seconds) for clock in times for seconds in (0, -1, 1)):
                with suppress(OverflowError):
                    moment = datetime.combine(day, clock, self._zone) + timedelta(seconds=seconds)
                    yield moment if kind == "instant" else moment.time()

    def lengthen(self, name: str) -> bool:
        """Make this input's tables longer from now on, if that is still possible. Short ones are much faster."""
        was_short = self.specs[name]["kind"] == "table" and name not in self._long
        self._long.add(name)
        return was_short

    def _years(self, name: str, setting: Setting) -> range:
        year = (setting.contract.month if setting.contract and setting.contract.month else setting.as_of).year
        year, span = (year // 5 * 5, _LONG_TABLE_YEARS) if name in self._long else (year, _TABLE_YEARS)
        return range(max(year + span.start, 1000), min(year + span.stop, 9999))

    def _table(self, name: str, level: Decimal, uneven: bool, setting: Setting) -> Table:
        if (key := (name, level, uneven, years := self._years(name, setting))) not in self._tables:
            item = self.specs[name]["item"]
            # Uneven values show a change in which rows are read.
            step = Decimal(1) if item["kind"] == "integer" else Decimal(1).scaleb(min(level.adjusted() - 2, -2))
            levels = [trimmed(level + step * count, 0) for count in ((0, 3, 1, 6, 2, 5, 4) if uneven else (0,))]
            values = [next(self._values(name, item, each, setting), None) for each in levels]
            origin = f"made-up table, {values[0]} and a little above" if uneven else f"made-up table, all {values[0]}"
            if (name, years) not in self._keys:
                self._keys[name, years] = self._table_keys(name, self.specs[name]["key"], years, setting)
            rows = zip(self._keys[name, years], cycle(values), strict=False)
            self._tables[key], self._recipes[name, origin] = Table(name, dict(rows), origin), (level, uneven)
        return self._tables[key]

    def _table_keys(self, name: str, spec: Spec, years: range, setting: Setting) -> Sequence[object]:
        view, months = self._views[-1], [Month(each) for each in range(years.start * 12, years.stop * 12)]
        match spec["kind"]:
            case "date":
                return _weekdays_of(years)
            case "month":
                return months
            case "text":
                return spec.get("choices") or _NAMES
            case "contract" | "own contract":
                products = [(number, code) for number in view.related(self._chapter) for code in view.products(number)]
                return [view.library.contract(*product, month) for product in products for month in months]
        return list(self._values(name, spec, Decimal(1), setting))


@lru_cache(maxsize=64)
def _weekdays_of(years: range) -> tuple[date, ...]:
    first, last = date(years.start, 1, 1), date(years.stop, 1, 1)
    days = map(date.fromordinal, range(first.toordinal(), last.toordinal()))
    return tuple(day for day in days if day.weekday() < Weekday.saturday)


def leaf(spec: Spec) -> Spec:
    return leaf(spec["item"]) if "item" in spec else spec


def shifted(day: date, days: int) -> date | None:
    return day + timedelta(days) if 1 <= day.toordinal() + days <= date.max.toordinal() else None


def within(number: Decimal, spec: Spec) -> bool:
    """Whether a caller could give this number."""
    places = 0 if spec["kind"] == "integer" else spec.get("most_places")
    return not (
        ("minimum" in spec and number < read_number(spec["minimum"]))
        or ("maximum" in spec and number > read_number(spec["maximum"]))
        or ("above" in spec and number <= read_number(spec["above"]))
        or (places is not None and number.scaleb(places) != number.scaleb(places).to_integral_value())
    )


def _some_number(spec: Spec) -> Decimal:
    bounds = [read_number(each) for each in bounds_of(spec).values()]
    candidates = [Decimal(3), *(bound + 1 for bound in bounds), *bounds]
    return next((each for each in candidates if within(each, spec)), candidates[0])
