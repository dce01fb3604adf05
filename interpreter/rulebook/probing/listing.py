"""This module finds the series of a chapter that are listed on some days, with the days on which each is."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from itertools import count
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.residuals.days import DaySet, Window
from rulebook.language.residuals.formulas import NO_ERROR, Formula, Op
from rulebook.language.runtime.values import Contract, Month
from rulebook.loading.output.program import answer_rule
from rulebook.loading.output.shapes import Question
from rulebook.query.contracts.life_cycle import HORIZON, LISTED, LONGEST_GAP_DAYS, LONGEST_GAP_MONTHS, UNKNOWN
from rulebook.query.partial.formulas import ChapterFormulas
from rulebook.query.symbols.parsing import Spread


class Listing(NamedTuple):
    """A listing holds the days on which a series is listed, and those on which it is presumed to be."""

    listed: DaySet = 0
    # On these days the series has not expired, and no rule says whether it is listed.
    presumed: DaySet = 0

    def joined(self, other: "Listing") -> "Listing":
        return Listing(self.listed | other.listed, self.presumed | other.presumed)


def month_of(day: date) -> Month:
    return Month.of(day.year, day.month)


def contract_lists(question: Question) -> list[str]:
    """Return the fields of a question's answer that list contracts."""
    fields = question["result"]["fields"].items()
    return [name for name, spec in fields if "item" in spec and spec["item"]["kind"].endswith("contract")]


class Lister:
    """A lister finds a chapter's series by their status.

    Where the chapter has no rule for that, it uses a question that lists a product's contracts.
    """

    def __init__(self, formulas: ChapterFormulas, window: Window) -> None:
        self._formulas = formulas
        self._window = window
        self._library = formulas.rules.world
        builder = formulas.builder
        exists = builder.succeeds(formulas.contract_error(formulas.series))
        self.status = builder.choose(exists, formulas.status(formulas.series, {}), builder.constant(""))
        self._lists = list(self._listing_formulas())

    @property
    def key(self) -> tuple[object, ...]:
        """Two listers with the same key list the same series."""
        return self.status, *self._lists, *self.products()

    def _listing_formulas(self) -> Iterator[tuple[Formula, Formula]]:
        formulas, builder = self._formulas, self._formulas.builder
        if formulas.version is None or "listed" in formulas.version.chapter.header["roles"]:
            return
        for name in formulas.version.answers:
            question = self._library.questions[name]
            answer = formulas.rule(answer_rule(name), builder.contract, {})
            if answer and question["about"] == "product" and (fields := contract_lists(question)):
                yield answer.error, builder.operation("field", answer.value, builder.constant(fields[0]))

    def products(self) -> list[Contract]:
        version = self._formulas.version
        if version is None:
            return []
        return [self._library.contract(self._formulas.chapter, code, None) for code in version.products]

    def series(self) -> dict[Contract, Listing]:
        """Return the listed series, in order of product and then of month."""
        found: dict[Contract, Listing] = {}
        if not self._asks_about_series():
            return found
        for product in self.products():
            own = self._by_question(product) or dict(self._by_status(product))
            found |= sorted(own.items(), key=lambda pair: (pair[0].month, pair[0].day))
        return found

    def _asks_about_series(self) -> bool:
        """A chapter that only sets a benchmark has products, and no months."""
        version = self._formulas.version
        answered = version.answers if version else ()
        return any(self._library.questions[each]["about"] != "product" for each in answered)

    def listing(self, series: Contract) -> Listing:
        days = {status.value: on for status, on in self._window.values(self.status, series).items()}
        return Listing(days.get(LISTED, 0), days.get(UNKNOWN, 0))

    def _by_question(self, product: Contract) -> dict[Contract, Listing]:
        found: dict[Contract, Listing] = {}
        if not self._lists:
            return found
        for (error, listed), days in self._window.split(self._lists[0], product, self._window.every_day):
            if error is not NO_ERROR or listed.op is not Op.CONSTANT:
                continue
            for series in listed.value or ():
                if (series.chapter, series.product) == (product.chapter, product.product) and series.month:
                    found[series] = found.get(series, Listing()).joined(Listing(days))
        return found

    def _by_status(self, product: Contract) -> Iterator[tuple[Contract, Listing]]:
        """Yield the series that `life_cycle.open_series` would find on any of the days."""
        assert self._formulas.version
        first, last = self._window.dates[0], self._window.dates[-1]
        by_day = self._formulas.version.chapter.header["named_by_day"]
        gap = LONGEST_GAP_DAYS if by_day else LONGEST_GAP_MONTHS
        span = (last - first).days if by_day else month_of(last) - month_of(first)
        for offsets in (count(-1, -1), count()):
            missed = 0
            for offset in offsets:
                try:
                    when = first + timedelta(offset) if by_day else Month(month_of(first) + offset)
                    series = self._library.contract(product.chapter, product.product, when)
                except (OverflowError, RulebookError):
                    break
                listing = self.listing(series)
                if any(listing):
                    yield series, listing
                # Only a listed series, or one that began long ago and still trades, shows that there may be more.
                goes_on = listing.listed or (offset < 0 and listing.presumed) or 0 <= offset < span
                missed = 0 if goes_on else missed + 1
                if missed >= gap or abs(offset) >= HORIZON:
                    break

    def in_months(self, product: Contract, months: Iterable[int]) -> Iterator[Contract]:
        """Yield the product's series of some months that exist, whether or not they are listed."""
        version = self._formulas.version
        if version is None or not self._asks_about_series():
            return
        by_day = version.chapter.header["named_by_day"]
        for month in map(Month, months):
            with suppress(RulebookError, ValueError):
                for when in [date(month.year, month.number, day) for day in range(1, 29)] if by_day else [month]:
                    series = self._library.contract(product.chapter, product.product, when)
                    if any(status.value for status in self._window.values(self.status, series)):
                        yield series

    def spreads(self, series: Sequence[Contract]) -> Iterator[Contract]:
        """Yield two spreads of each form: one from the nearest of the series, and one from those further out."""
        version, library = self._formulas.version, self._library
        if version is None or not version.chapter.header["spread_questions"]:
            return
        vendors = library.index["conventions"].get("vendors", {}).values()
        for form in (form for vendor in vendors for form in vendor.get("spreads", ())):
            size = len(form["ratios"])
            for legs in (each[:size] for each in (series, series[len(series) // 3 :]) if len(each) >= size):
                months = [each.month for each in legs if each.month]
                written = library.printer.spread(Spread(form, [], 1), months, [{"contract": each} for each in legs])
                with suppress(RulebookError):
                    yield library.resolve(
                        library.symbol(written.symbol), version, legs[0].product, self._window.dates[0]
                    )
