"""Moves a probe to another day, month, product or strike, with whatever has to move with it."""

from calendar import monthrange
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month, Record, Table, show
from rulebook.probing.contracts import Days, month_of, spreads_of
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Prober
from rulebook.probing.views import Key

# A product may have a contract in only one month of the year.
_MONTHS_TRIED = range(12)
# A number this close to the strike is taken for a price of the same thing.
_NEAR_THE_STRIKE = Decimal("0.15")
_MOST_LEGS = 4
_ROWS_SHOWN = 6
DAYS_IN_A_MONTH = 365.25 / 12
# What a move raises if it leads to no contract, or out of the calendar.
DEAD_ENDS = (RulebookError, ArithmeticError, ValueError)


class Landmarks(NamedTuple):
    """The changed rules and products, the days that they name, and the days that the rules around them name."""

    rules: Collection[Key]
    products: Sequence[str]
    days: Sequence[date]
    other_days: Sequence[date]


class Sketch(NamedTuple):
    """A probe whose contract can be taken apart."""

    contract: Contract
    as_of: date
    inputs: Record

    def given(self, name: str, value: object) -> "Sketch":
        return self._replace(inputs=self.inputs | {name: value})

    def without(self, name: str) -> "Sketch":
        return self._replace(inputs={key: each for key, each in self.inputs.items() if key != name})


class Mover:
    """For one question, on the days of a period."""

    def __init__(self, prober: Prober, period: Days) -> None:
        self._prober = prober
        self.period = period
        self.products = {code: view for view in prober.answering for code in view.products(prober.chapter)}
        self._library = prober.answering[-1].library
        self.is_named_by_day = self._library.chapter(prober.chapter).header["named_by_day"]

    def probe(self, sketch: Sketch) -> Probe:
        probe = Probe(self._prober.question, sketch.contract.symbol, sketch.as_of, sketch.inputs)
        tables = {name: each for name, each in sketch.inputs.items() if isinstance(each, Table)}
        remade = {n: self._prober.samples.remade(n, each, self._prober.setting(probe)) for n, each in tables.items()}
        return probe._replace(inputs=probe.inputs | remade)

    def holds(self, day: date) -> bool:
        return self.period[0] <= day <= self.period[1]

    def to_day(self, sketch: Sketch, day: date, with_inputs: bool = True) -> Sketch:
        """Or to the nearest day of the period. Dates among the inputs may keep their distance."""
        day = min(max(day, self.period[0]), self.period[1])
        gap = day - sketch.as_of if with_inputs else timedelta()
        return Sketch(sketch.contract, day, {name: self.later(each, gap) for name, each in sketch.inputs.items()})

    def to_month(self, sketch: Sketch, month: int) -> Sketch:
        """Or to the next month that the product has. Contracts among the inputs keep their distance."""
        contract = self._in_month(sketch.contract, month)
        months = (contract.month or 0) - (sketch.contract.month or contract.month or 0)
        return Sketch(contract, sketch.as_of, {n: self._months_on(each, months) for n, each in sketch.inputs.items()})

    def wholly_to_day(self, sketch: Sketch, day: date, cycle: int) -> Sketch:
        """The contract follows, by a whole number of cycles of so many months, and is no nearer its end than it was."""
        moved = self.to_day(sketch, day)
        months = -((month_of(sketch.as_of) - month_of(moved.as_of)) // cycle) * cycle
        return self.to_month(moved, sketch.contract.month + months) if sketch.contract.month else moved

    def wholly_to_month(self, sketch: Sketch, month: int) -> Sketch:
        """The trade date follows: by whole weeks, so that it is the same weekday."""
        moved = self.to_month(sketch, month)
        months = (moved.contract.month or 0) - (sketch.contract.month or month_of(sketch.as_of))
        return self.to_day(moved, sketch.as_of + timedelta(weeks=round(months * DAYS_IN_A_MONTH / 7)))

    def to_product(self, sketch: Sketch, code: str) -> Sketch:
        def changed(value: object) -> object:
            if isinstance(value, list):
                return list(map(changed, value))
            is_own = isinstance(value, Contract) and (value.chapter, value.product) == own
            return self._in_month(value, value.month, code) if isinstance(value, Contract) and is_own else value

        own = sketch.contract.chapter, sketch.contract.product
        inputs = {name: changed(each) for name, each in sketch.inputs.items()}
        return Sketch(self._in_month(sketch.contract, sketch.contract.month, code), sketch.as_of, inputs)

    def to_strike(self, sketch: Sketch, right: str, strike: Decimal, with_prices: bool) -> Sketch:
        series = _nearest_leg(sketch.contract)
        series = series if series.month else self._in_month(series, month_of(sketch.as_of) + 1)
        before = series.strike or strike
        near = (n for n, each in sketch.inputs.items() if isinstance(each, Decimal) and with_prices)
        prices = {n: sketch.inputs[n] for n in near if abs(sketch.inputs[n] - before) < before * _NEAR_THE_STRIKE}
        inputs = sketch.inputs | {name: each + strike - before for name, each in prices.items()}
        return Sketch(self._library.option(series, right, strike), sketch.as_of, inputs)

    def strike_steps(self, sketch: Sketch) -> list[set[Decimal]]:
        """Under each set of rules."""
        return [view.watched.strike_steps(sketch.contract, sketch.as_of) for view in self._prober.views]

    def to_own_day(self, sketch: Sketch, day: date) -> Sketch:
        """Where series are named by their days."""
        old = sketch.contract
        series = self._library.contract(old.chapter, old.product, day)
        return sketch._replace(contract=self._with_strike_of(old, series))

    def _with_strike_of(self, old: Contract, series: Contract) -> Contract:
        return self._library.option(series, old.right, old.strike) if old.right and old.strike else series

    def spreads(self, sketch: Sketch, step: int) -> list[Sketch]:
        """Of each form, from the contract's month on, with legs so many months apart."""
        first = _nearest_leg(sketch.contract)
        legs = [self._series(first, first.product, first.month or month_of(sketch.as_of))]
        while len(legs) < _MOST_LEGS:
            legs.append(self._series(first, first.product, (legs[-1].month or 0) + step))
        return [sketch._replace(contract=each) for each in spreads_of(self.products[first.product], legs)]

    def is_dated(self, value: object) -> bool:
        """Whether `later` would change it."""
        if isinstance(value, Table):
            return not self._prober.samples.is_made_up(value) and self.is_dated(value.ordered[:1])
        return any(map(self.is_dated, value)) if isinstance(value, list) else isinstance(value, date)

    def later(self, value: object, gap: timedelta) -> object:
        """Any dates and instants in it."""
        if isinstance(value, list):
            return [self.later(each, gap) for each in value]
        if isinstance(value, Table) and gap and self.is_dated(value):
            return table_of(value.name, {self.later(key, gap): each for key, each in value.items()})
        return value + gap if isinstance(value, date) else value

    def _months_on(self, value: object, months: int) -> object:
        if isinstance(value, Table) and months and not (self.is_dated(value) or self._prober.samples.is_made_up(value)):
            return table_of(value.name, {self._months_on(key, months): each for key, each in value.items()})
        if isinstance(value, list):
            return [self._months_on(each, months) for each in value]
        if isinstance(value, Contract) and value.month and months:
            return self._library.contract(value.chapter, value.product, Month(value.month + months))
        return Month(value + months) if isinstance(value, Month) else value

    def _in_month(self, contract: Contract, month: int | None, code: str = "") -> Contract:
        code = code or contract.product
        if month is None:
            return self.products[code].library.contract(contract.chapter, code, None)
        series = self._series(contract, code, month)
        if contract.legs:
            months = sorted(leg["contract"].month + (series.month or 0) - contract.month for leg in contract.legs)
            spreads = spreads_of(self.products[code], [self._series(contract, code, each) for each in months])
            return next((each for each in spreads if len(each.legs) == len(contract.legs)), series)
        return self._with_strike_of(contract, series)

    def _series(self, like: Contract, code: str, month: int) -> Contract:
        if found := next(self._existing(like, code, month), None):
            return found
        raise RulebookError("unknown_contract", f"{code} has no contract within a year of {Month(month)}.")

    def _existing(self, like: Contract, code: str, first: int) -> Iterator[Contract]:
        library = self.products[code].library
        for month in (Month(first + each) for each in _MONTHS_TRIED):
            last = monthrange(month.year, month.number)[1]
            when = date(month.year, month.number, min(like.day.day if like.day else 1, last))
            symbol = library.contract(like.chapter, code, when if self.is_named_by_day else month).symbol
            found = filter(None, (view.contract(symbol) for view in self._prober.answering))
            yield from (each for each in found if (each.chapter, each.product) == (like.chapter, code))


def table_of(name: str, rows: Mapping[Any, object]) -> Table:
    """Its origin describes it in a report, and tells it from others."""
    shown = [f"{show(key)}={show(each)}" for key, each in islice(rows.items(), _ROWS_SHOWN)]
    more = f" and so on, to {show(list(rows)[-1])}" if len(rows) > _ROWS_SHOWN else ""
    return Table(name, dict(rows), ", ".join(shown) + more)


def _nearest_leg(contract: Contract) -> Contract:
    legs: list[Contract] = [leg["contract"] for leg in contract.legs]
    return min(legs, key=lambda each: each.month or 0, default=contract)
