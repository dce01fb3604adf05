"""Values to give an input, made from its declared type, the examples and the constants that the rules hold."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import cycle
from typing import Any

from rulebook.comparing.rounds import Round
from rulebook.language.runtime.literals import READERS, read_number, read_zone
from rulebook.language.runtime.values import Contract, Month, Table, Weekday, trimmed
from rulebook.loading.shapes import Spec
from rulebook.probing.examples import Example

NUMERIC = ("number", "integer")
_TABLE_YEARS = range(-12, 43)
_TABLE_MONTHS = range(-24, 180)
_NAMES = ("A", "B", "C")
_FROM_EXAMPLES = 3


class Samples:
    """For one question in one round."""

    def __init__(self, round: Round, question: str, examples: Sequence[Example], series: Sequence[Contract]) -> None:
        self._round = round
        # Those that surely still trade, for an input that takes a contract.
        self._series = [each for each in series if (each.month or 0) > Month.of(round.as_of.year, round.as_of.month)]
        read = [view.version(round.chapter)["answers"].get(question, []) for view in round.views]
        self.specs: dict[str, Spec] = {
            name: view.library.inputs[name] for view, names in zip(round.views, read, strict=True) for name in names
        }
        self._examples = sorted(
            examples, key=lambda each: (each.chapter != round.chapter, each.text("question") != question)
        )
        nodes = [node for view in round.views for node in view.nodes(view.reach(round.chapter, question))]
        self._constants = sorted({tuple(node.value) for node in nodes if node.kind == "constant"})
        optional = {node.value for node in nodes if node.kind == "given"}
        # Dates that a caller may leave out stand for events, such as a closure, which may never happen.
        self.events = {
            name
            for name, spec in self.specs.items()
            if spec.get("item", spec)["kind"] == "date" and (name in optional or "default" in spec)
        }
        self.reads_strike = any(node.kind == "attribute" and node.value in ("strike", "right") for node in nodes)
        self._owner = round.old if round.new.place(round.chapter) is None else round.new
        self._typical: dict[str, Any] = {}
        self._keys: dict[str, tuple[Any, ...]] = {}
        self._flat: dict[tuple[str, Decimal], Table] = {}
        self._levels: dict[str, list[Decimal]] = {}

    @cached_property
    def _moved_days(self) -> list[date]:
        return self._round.moved_days()

    def choices(self, name: str) -> list[Any]:
        """All the values of an input that has only a few."""
        specs = [view.library.inputs[name] for view in self._round.views if name in view.library.inputs]
        if self.specs[name]["kind"] == "boolean":
            return [True, False]
        return list(dict.fromkeys(choice for spec in specs for choice in spec.get("choices", ())))

    def is_numeric(self, name: str) -> bool:
        spec = self.specs[name]
        return (spec["item"] if spec["kind"] == "table" else spec)["kind"] in NUMERIC

    def levels(self, name: str) -> list[Decimal]:
        """Likely sizes for an input's numbers, the likeliest first."""
        if name not in self._levels:
            spec, found = _leaf(self.specs[name]), []
            for given in (example.inputs[name] for example in self._examples if name in example.inputs):
                for text in [*given.values()][:1] if isinstance(given, dict) else [given] if given else []:
                    with suppress(ValueError):
                        found.append(read_number(str(text[0] if isinstance(text, list) else text)))
            allowed = [each for each in dict.fromkeys(found) if each and within(each, spec)]
            self._levels[name] = allowed[:_FROM_EXAMPLES] or [_some_number(spec)]
        return self._levels[name]

    def typical(self, name: str) -> Any:
        if name not in self._typical:
            self._typical[name] = self._made(name, self.specs[name], self.levels(name)[0], True)
        return self._typical[name]

    def at(self, name: str, number: Decimal) -> Any:
        """A numeric input at one value. A table has it in every row."""
        if self.specs[name]["kind"] != "table":
            return number
        if (name, number) not in self._flat:
            self._flat[name, number] = self._table(name, self.specs[name], number, uneven=False)
        return self._flat[name, number]

    def others(self, name: str, contract: Contract, last_day: date | None) -> list[Any]:
        """Values apart from the thresholds."""
        spec = self.specs[name]
        if spec["kind"] == "list":
            items = list(self._values(name, spec["item"], contract, last_day))
            return [[each] for each in (items[:2] if spec["item"]["kind"] == "date" else items)]
        return [self.typical(name)] if spec["kind"] == "table" else list(self._values(name, spec, contract, last_day))

    def _values(self, name: str, spec: Spec, contract: Contract, last_day: date | None) -> Iterator[Any]:
        kind, today = spec["kind"], self._round.as_of
        written = [READERS[each](text) for each, text in self._constants if each == kind]
        if kind in NUMERIC:
            levels = self.levels(name)
            yield from (each for each in (*levels, -levels[0]) if within(each, spec))
        elif kind == "date":
            days = [*([last_day] if last_day else []), today, *written, *self._moved_days[:2]]
            yield from (moved for offset in (0, -1, 1) for day in days if (moved := _shifted(day, offset)))
        elif kind == "month":
            yield from (Month(each + offset) for each in (self._made(name, spec), *written) for offset in (0, -1, 1))
        elif kind in ("time", "instant"):
            yield from self._moments(kind)
        elif kind == "weekday":
            yield from Weekday
        elif kind.endswith("contract") and self._series:
            place = self._series.index(contract) if contract in self._series else 0
            yield from dict.fromkeys([*self._series[place + 1 : place + 2], *self._series[:3], self._series[-1]])
        else:
            yield self._made(name, spec, self.levels(name)[0])
            yield from spec.get("choices") or (written if kind == "text" else ())

    def _moments(self, kind: str) -> Iterator[time | datetime]:
        """At, just before and just after each time of day that the rules name, for a week and on moved holidays."""
        times = [time(12), *(READERS[each](text) for each, text in self._constants if each == "time")]
        noon = self._made("", {"kind": "instant"})
        week = [day for offset in range(7) if (day := _shifted(noon.date(), offset))]
        for day in [*week, *self._moved_days[:2]] if kind == "instant" else week[:1]:
            for clock, seconds in ((clock, seconds) for clock in times for seconds in (0, -1, 1)):
                with suppress(OverflowError):
                    moment = datetime.combine(day, clock, noon.tzinfo) + timedelta(seconds=seconds)
                    yield moment if kind == "instant" else moment.time()

    def _made(self, name: str, spec: Spec, level: Decimal = Decimal(1), uneven: bool = False) -> Any:
        today = self._round.as_of
        match spec["kind"]:
            case "number":
                return level if within(level, spec) else _some_number(spec)
            case "integer":
                return int(level if within(level, spec) else _some_number(spec))
            case "text":
                given = (each.inputs[name] for each in self._examples if isinstance(each.inputs.get(name), str))
                return spec["choices"][0] if "choices" in spec else next(given, _NAMES[0])
            case "list":
                return [self._made(name, spec["item"], level)]
            case "record":
                return {field: self._made(field, each, level) for field, each in spec["fields"].items()}
            case "table":
                return self._table(name, spec, level, uneven)
            case "instant":
                zone = self._owner.library.program.chapter(self._round.chapter)["time_zone"]
                return datetime.combine(today, time(12), read_zone(zone))
        plain = {"date": today, "month": Month.of(today.year, today.month), "time": time(12), "boolean": True}
        return (plain | {"weekday": Weekday.monday}).get(spec["kind"], next(iter(self._series), None))

    def _table(self, name: str, spec: Spec, level: Decimal, uneven: bool) -> Table:
        item = spec["item"]
        # Uneven values show a change in which rows are read.
        step = Decimal(1) if item["kind"] == "integer" else Decimal(1).scaleb(min(level.adjusted() - 2, -2))
        levels = [trimmed(level + step * count, 0) for count in ((0, 3, 1, 6, 2, 5, 4) if uneven else (0,))]
        levels = [each if within(each, item) else level for each in levels]
        values = tuple(self._made(name, item, each) if item["kind"] != "number" else each for each in levels)
        if name not in self._keys:
            self._keys[name] = self._table_keys(name, spec["key"])
        return _table_of(name, self._keys[name], values)

    def _table_keys(self, name: str, spec: Spec) -> tuple[Any, ...]:
        today, view = self._round.as_of, self._owner
        months = [Month(Month.of(today.year, today.month) + offset) for offset in _TABLE_MONTHS]
        months = [each for each in months if 1000 <= each.year <= 9999]
        match spec["kind"]:
            case "date":
                return _weekdays_around(today.year)
            case "month":
                return tuple(months)
            case "text":
                return tuple(spec.get("choices") or _NAMES)
            case "contract" | "own contract":
                chapters = view.related(self._round.chapter)
                products = [(number, code) for number in chapters for code in view.version(number)["products"]]
                return tuple(view.library.contract(*product, month) for product in products for month in months)
        return (self._made(name, spec),)


@lru_cache(maxsize=8)
def _weekdays_around(year: int) -> tuple[date, ...]:
    first, last = (date(min(max(year + end, 1), 9999), 1, 1) for end in (_TABLE_YEARS.start, _TABLE_YEARS.stop))
    days = map(date.fromordinal, range(first.toordinal(), last.toordinal()))
    return tuple(day for day in days if day.weekday() < Weekday.saturday)


def _table_of(name: str, keys: Sequence[Any], values: Sequence[Any]) -> Table:
    spread = f"{values[0]} and a little above" if len(values) > 1 else f"all {values[0]}"
    return Table(name, dict(zip(keys, cycle(values), strict=False)), f"made-up table, {spread}")


def _leaf(spec: Spec) -> Spec:
    return _leaf(spec["item"]) if "item" in spec else spec


def _shifted(day: date, days: int) -> date | None:
    return day + timedelta(days) if 1 <= day.toordinal() + days <= date.max.toordinal() else None


def within(number: Decimal, spec: Spec) -> bool:
    """Whether a caller could give this number."""
    spec = _leaf(spec)
    places = 0 if spec["kind"] == "integer" else spec.get("most_places")
    return not (
        ("minimum" in spec and number < read_number(spec["minimum"]))
        or ("maximum" in spec and number > read_number(spec["maximum"]))
        or ("above" in spec and number <= read_number(spec["above"]))
        or (places is not None and number.scaleb(places) != number.scaleb(places).to_integral_value())
    )


def _some_number(spec: Spec) -> Decimal:
    bounds = [read_number(spec[key]) for key in ("minimum", "above", "maximum") if key in spec]
    candidates = [Decimal(3), *(bound + 1 for bound in bounds), *bounds]
    return next((each for each in candidates if within(each, spec)), candidates[0])
