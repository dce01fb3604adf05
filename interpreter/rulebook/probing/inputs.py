"""Values to give an input, made from its declared type, the examples and the constants that the rules hold."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import cycle

from rulebook.language.runtime.literals import READERS, read_number, read_zone
from rulebook.language.runtime.values import Contract, Month, Table, Weekday, trimmed
from rulebook.loading.shapes import Spec, bounds_of
from rulebook.probing.contracts import month_of
from rulebook.probing.examples import Asked
from rulebook.probing.views import View

NUMERIC = ("number", "integer")
_TABLE_YEARS = range(-12, 43)
_TABLE_MONTHS = range(-24, 180)
_NAMES = ("A", "B", "C")
_FROM_EXAMPLES = 3


class Samples:
    """For one question. `days` are the trade date and then any others that matter. The best `examples` come first."""

    def __init__(
        self, views: Sequence[View], chapter: str, question: str, days: Sequence[date], examples: Sequence[Asked]
    ) -> None:
        self._views, self._chapter, self._days, self._examples = views, chapter, days, examples
        self.specs = {name: view.library.inputs[name] for view in views for name in view.answers(chapter)[question]}
        nodes = [node for view in views for node in view.nodes(view.reach(chapter, question))]
        self._constants = sorted({tuple(node.value) for node in nodes if node.kind == "constant"})
        optional = {node.value for node in nodes if node.kind == "given"}
        # Dates that a caller may leave out stand for events, such as a closure, which may never happen.
        self.events = {
            name
            for name, spec in self.specs.items()
            if spec.get("item", spec)["kind"] == "date" and (name in optional or "default" in spec)
        }
        self.reads_strike = any(node.kind == "attribute" and node.value in ("strike", "right") for node in nodes)
        self._zone = read_zone(views[-1].library.program.chapter(chapter)["time_zone"])
        self._levels = {name: self._example_levels(name) for name in self.specs}
        self._tables: dict[tuple[str, Decimal, bool], Table] = {}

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

    def at(self, name: str, number: Decimal) -> object:
        """A numeric input at one value. A table has it in every row."""
        kind = self.specs[name]["kind"]
        return self._table(name, number, uneven=False) if kind == "table" else [number] if kind == "list" else number

    def values(self, name: str, last_day: date | None, others: Sequence[Contract]) -> Iterator[object]:
        """All but the thresholds, the most typical first. `others` are for an input that takes a contract."""
        return self._values(name, self.specs[name], self.level(name), last_day, others)

    def _values(
        self, name: str, spec: Spec, level: Decimal, last_day: date | None = None, others: Sequence[Contract] = ()
    ) -> Iterator[object]:
        match kind := spec["kind"]:
            case "number" | "integer":
                numbers = [each for each in (level, *self._levels.get(name, ()), -level) if within(each, spec)]
                yield from map(int if kind == "integer" else Decimal, dict.fromkeys(numbers or [_some_number(spec)]))
            case "boolean":
                yield from (True, False)
            case "weekday":
                yield from Weekday
            case "text" if "choices" in spec:
                declared = (leaf(view.library.inputs.get(name, spec)).get("choices", ()) for view in self._views)
                yield from dict.fromkeys([*spec["choices"], *(each for choices in declared for each in choices)])
            case "text":
                given = (each.inputs[name] for each in self._examples if isinstance(each.inputs.get(name), str))
                yield from (next(given, _NAMES[0]), *self.written(kind))
            case "date":
                days = [each for each in (last_day, *self._days[:3], *self.written(kind)) if isinstance(each, date)]
                yield from (moved for offset in (0, -1, 1) for day in days if (moved := shifted(day, offset)))
            case "month":
                months = [each for each in (month_of(self._days[0]), *self.written(kind)) if isinstance(each, int)]
                yield from (Month(each + offset) for each in months for offset in (0, -1, 1))
            case "time" | "instant":
                yield from self._moments(kind)
            case "list":
                items = list(self._values(name, spec["item"], level, last_day, others))
                yield from ([each] for each in (items[:2] if spec["item"]["kind"] == "date" else items))
            case "record":
                fields = spec["fields"].items()
                yield {field: next(self._values(field, each, level, last_day, others), None) for field, each in fields}
            case "table":
                yield self._table(name, level, uneven=True)
            case _:
                yield from others

    def _moments(self, kind: str) -> Iterator[time | datetime]:
        """At, just before and just after each time of day that the rules name, for a week and on days that matter."""
        times = [each for each in (time(12), *self.written("time")) if isinstance(each, time)]
        week = [day for offset in range(7) if (day := shifted(self._days[0], offset))]
        for day in [*week, *self._days[1:3]] if kind == "instant" else week[:1]:
            for clock, seconds in ((clock, seconds) for clock in times for seconds in (0, -1, 1)):
                with suppress(OverflowError):
                    moment = datetime.combine(day, clock, self._zone) + timedelta(seconds=seconds)
                    yield moment if kind == "instant" else moment.time()

    def _table(self, name: str, level: Decimal, uneven: bool) -> Table:
        if (name, level, uneven) not in self._tables:
            item = self.specs[name]["item"]
            # Uneven values show a change in which rows are read.
            step = Decimal(1) if item["kind"] == "integer" else Decimal(1).scaleb(min(level.adjusted() - 2, -2))
            levels = [trimmed(level + step * count, 0) for count in ((0, 3, 1, 6, 2, 5, 4) if uneven else (0,))]
            values = [next(self._values(name, item, each), None) for each in levels]
            origin = f"made-up table, {values[0]} and a little above" if uneven else f"made-up table, all {values[0]}"
            rows = zip(self._keys(name, self.specs[name]["key"]), cycle(values), strict=False)
            self._tables[name, level, uneven] = Table(name, dict(rows), origin)
        return self._tables[name, level, uneven]

    def _keys(self, name: str, spec: Spec) -> Sequence[object]:
        today, view = self._days[0], self._views[-1]
        months = [month for each in _TABLE_MONTHS if 1000 <= (month := Month(month_of(today) + each)).year <= 9999]
        match spec["kind"]:
            case "date":
                return _weekdays_around(today.year)
            case "month":
                return months
            case "text":
                return spec.get("choices") or _NAMES
            case "contract" | "own contract":
                products = [(number, code) for number in view.related(self._chapter) for code in view.products(number)]
                return [view.library.contract(*product, month) for product in products for month in months]
        return list(self._values(name, spec, Decimal(1)))


@lru_cache(maxsize=8)
def _weekdays_around(year: int) -> tuple[date, ...]:
    first, last = (date(min(max(year + end, 1), 9999), 1, 1) for end in (_TABLE_YEARS.start, _TABLE_YEARS.stop))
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
