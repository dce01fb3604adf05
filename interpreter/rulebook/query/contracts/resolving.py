"""This module resolves a symbol to the contract that it names on a trade date. Call its functions through `run`."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import partial

from rulebook.errors import RulebookError
from rulebook.language.builtins.dates import add_months
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract, Month
from rulebook.loading.output.program import LAST_TRADING_DAY
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.contracts import life_cycle
from rulebook.query.symbols.parsing import Spread, Symbol
from rulebook.query.symbols.printing import Printer
from rulebook.query.symbols.strikes import real_strike

_DECADE = 120
# A last digit may mean a contract that expired so many months ago, or that lies so many before the one asked about.
_MONTHS_BACK = 24


class Resolver:
    def __init__(self, printer: Printer) -> None:
        self._printer = printer
        self._strikes: dict[tuple[str, str, str], Decimal] = {}

    def resolve(
        self, symbol: Symbol, version: Version, product: str, as_of: date, near: Month | None = None
    ) -> Contract:
        """Return the contract that a symbol names, which must exist.

        A one-digit year is read beside the month `near`, if there is one, and else by the trade date.
        """
        contract = self.named(symbol, version, product, as_of, near)
        for each in [leg["contract"] for leg in contract.legs] or [contract]:
            if each.month is not None and not life_cycle.exists(version, each, as_of):
                when = "day" if each.day else "month"
                raise _unknown(f"There is no contract {each}: Chapter {each.chapter} doesn't provide for that {when}.")
        if symbol.expiry_day is not None:
            _require_expiry_day(version, contract, symbol.expiry_day, as_of)
        return contract

    def named(self, symbol: Symbol, version: Version, product: str, as_of: date, near: Month | None = None) -> Contract:
        """Return the contract that a symbol names, whether or not the chapter provides for it."""
        chapter = version.chapter
        if symbol.year is None or symbol.month_number is None:
            if symbol.spread:
                return self._spread(symbol.spread, version, product, as_of)
            if symbol.nth is not None:
                return self._continuous(symbol.nth, version, product, as_of)
            return self._printer.contract(chapter.number, product, None)
        if (symbol.day is not None) != chapter.header["named_by_day"]:
            named = "day, month and year" if symbol.day is None else "month and year, with no day"
            raise _unknown(f"A contract of {product} is named by its {named}.")
        if symbol.year >= 10:
            month = Month(symbol.year * 12 + symbol.month_number - 1)
        elif near is not None or symbol.day is not None:
            earliest = (near or Month.of(as_of.year, as_of.month)) - _MONTHS_BACK
            month = Month(earliest + (symbol.year * 12 + symbol.month_number - 1 - earliest) % _DECADE)
        else:
            month = self._by_digit(version, product, symbol.year, symbol.month_number, as_of)
        series = self._printer.contract(
            chapter.number, product, month if symbol.day is None else _day(month, symbol.day)
        )
        if symbol.right is None or symbol.strike is None:
            return series
        key = (chapter.number, product, str(symbol.strike))
        if (strike := self._strikes.get(key)) is None:
            reads = set[str]()
            strike = real_strike(symbol.strike, chapter.strikes, _strike_steps(version, series, reads))
            if reads.isdisjoint(("month", "this")):
                keep(self._strikes, key, strike)
        return self._printer.option(series, symbol.right, strike)

    def _by_digit(self, version: Version, product: str, digit: int, number: int, as_of: date) -> Month:
        """Return the month that a one-digit year means.

        It is the earliest that has not expired, unless that isn't listed and the one before it expired lately.
        """
        make = partial(self._printer.contract, version.chapter.number, product)
        this_month = Month.of(as_of.year, as_of.month)
        # A contract may trade for decades after its named month, so the search starts with the chapter itself.
        start = version.chapter.versions[0].effective
        month = Month.of(start.year + (digit - start.year) % 10, number)
        while month <= this_month and (
            month < Month.of(start.year, start.month) or _is_over(version, make(month), as_of)
        ):
            month = Month(month + _DECADE)
        if "listed" not in version.chapter.header["roles"] or _status(version, make(month), as_of) == life_cycle.LISTED:
            return month
        earlier = make(Month(month - _DECADE))
        has_expired = _status(version, earlier, as_of) == life_cycle.EXPIRED
        if has_expired and life_cycle.last_trading_day(version, earlier, as_of) >= add_months(as_of, -_MONTHS_BACK):
            return Month(month - _DECADE)
        return month

    def _continuous(self, nth: int, version: Version, product: str, as_of: date) -> Contract:
        make = partial(self._printer.contract, version.chapter.number, product)
        found = life_cycle.open_series(version, make, as_of)[: nth + 1]
        if any(status != life_cycle.LISTED for _, status in found):
            raise _unknown(f"No text held says which months of {product} were listed on {as_of}. Name the month.")
        if len(found) <= nth:
            raise _unknown(f"{product} has {len(found) or 'no'} contracts listed on {as_of}, too few for that count.")
        return found[nth][0]

    def _spread(self, spread: Spread, version: Version, product: str, as_of: date) -> Contract:
        chapter = version.chapter
        if not chapter.header["spread_questions"]:
            raise _unknown(f"Chapter {chapter.number} says nothing of spreads of {product}. Ask about each leg.")
        starts = [
            Month.of(year, number) if year >= 10 else self._by_digit(version, product, year, number, as_of)
            for year, number in spread.months
        ]
        if (
            starts != sorted(starts)
            and max(starts) - min(starts) > _DECADE // 2
            and any(year < 10 for year, _ in spread.months)
        ):
            raise _unknown(f"On {as_of} the years of this spread can be read in two ways. Write each with two digits.")
        every = int(spread.form.get("every", 12))
        offsets = range(0, 12 * spread.years, every)
        ratios = zip(starts, map(int, spread.form["ratios"]), strict=True)
        legs = [
            {"contract": self._printer.contract(chapter.number, product, Month(start + offset)), "ratio": ratio}
            for start, ratio in ratios
            for offset in offsets
        ]
        if len({leg["contract"] for leg in legs}) < len(legs):
            raise _unknown(f"This spread of {product} has the same month twice.")
        return self._printer.spread(spread, starts, legs)


def _unknown(message: str) -> RulebookError:
    return RulebookError("unknown_contract", message)


def _require_expiry_day(version: Version, contract: Contract, day: int, as_of: date) -> None:
    if not version.has_rule(LAST_TRADING_DAY):
        raise _unknown(f"Chapter {contract.chapter} gives {contract} no day of expiry. Write it without the day.")
    last = life_cycle.last_trading_day(version, contract, as_of)
    if last.day != day:
        raise _unknown(
            f"{contract} expires on {last}, and the symbol says day {day}. Correct the day, or leave it out."
        )


def _day(month: Month, number: int) -> date:
    try:
        return date(month.year, month.number, number)
    except ValueError:
        raise _unknown(f"{month} has no day {number}.") from None


def _status(version: Version, series: Contract, as_of: date) -> str:
    is_there = life_cycle.is_provided_for(version, series, as_of)
    return life_cycle.status_of(version, series, Evaluation(as_of, {})) if is_there else ""


def _is_over(version: Version, series: Contract, as_of: date) -> bool:
    try:
        if version.has_rule(LAST_TRADING_DAY) and life_cycle.exists(version, series, as_of):
            return life_cycle.last_trading_day(version, series, as_of) < as_of
    except RulebookError as error:
        if error.code != "unknown_contract":
            raise
    return series.month != Month.of(as_of.year, as_of.month)


def _strike_steps(own: Version, series: Contract, reads: set[str]) -> Iterator[Decimal]:
    """Yield the steps of strikes in every version, since a strike that was or will be listed can be asked about on any
    date.

    `reads` gains the parts of the series on which the steps so far depend.
    """
    rule = own.chapter.header["roles"].get("strike_steps", "")
    if not rule:
        return
    for version in (own, *own.chapter.versions):
        if series.product in version.products and version.has_rule(rule):
            reads.update(version.rule(rule).reads)
            steps = version.function(rule)(Evaluation(version.effective, {}), series)
            yield from (Decimal(step) for step in steps if step > 0)
