"""This module makes contracts, each with the one symbol under which answers print it."""

from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from itertools import chain, repeat

from rulebook import limits
from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.values import Contract, Month, Record, trimmed
from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Conventions, Strikes
from rulebook.query.symbols.parsing import Spread
from rulebook.query.symbols.patterns import Months, filled

_USUAL_DAY = "{full_year}-{month_number}-{day}"


def code_of(chapter: str, product: str) -> str:
    """Return a product's code, with the chapter's prefix if it has one."""
    return chapter[: chapter.rfind(":") + 1] + product


class Printer:
    def __init__(
        self, conventions: Conventions, codes: Codes, months: Months, strikes_of: Callable[[str], Strikes]
    ) -> None:
        self._codes = codes
        self._months = months
        self._kinds = {kind["name"] for kind in conventions["kinds"]}
        self._strikes_of = strikes_of
        self._month_pattern = conventions["month_patterns"][0]
        self._day_pattern = conventions.get("day_patterns", [_USUAL_DAY])[0]
        self.letters = {right: letter for letter, right in conventions.get("rights", {}).items()}
        self._printed_strike = lru_cache(limits.CACHE_ENTRIES)(self._print_strike)
        self._printed_months: dict[int, str] = {}
        self._names: dict[tuple[str, str], tuple[str, str]] = {}

    def name_of(self, chapter: str, product: str) -> tuple[str, str]:
        """Return the code that goes before the month, and the kind that goes after it.

        The first kind to have a code needs no word.
        """
        if (known := self._names.get((chapter, product))) is not None:
            return known
        usual = code_of(chapter, product)
        # Where a later book has taken a product's code, the index has it under a prefix.
        for code in chain([usual], (each for each in self._codes if each.endswith(f":{usual}"))):
            for place, (owner, own, kind) in enumerate(self._codes.get(code, ())):
                if owner == chapter and own == product:
                    return self._names.setdefault((chapter, product), (code, f" {kind}" if place else ""))
        raise RulebookError("unknown_contract", f"Chapter {chapter} has no product {quote(product)}.")

    def contract(self, chapter: str, product: str, when: Month | date | None) -> Contract:
        return self.named(chapter, product, self.name_of(chapter, product), when)

    def named(self, chapter: str, product: str, name: tuple[str, str], when: Month | date | None) -> Contract:
        """Return the contract of a product whose `name_of` is known already."""
        code, kind = name
        if isinstance(when, date):
            month = Month.of(when.year, when.month)
            symbol = code + self._months.after_code(self._day_pattern, month, when.day) + kind
            return Contract(chapter, product, month, symbol, symbol, day=when)
        symbol = code + kind if when is None else code + self._printed_month(when) + kind
        return Contract(chapter, product, when, symbol, symbol)

    def _printed_month(self, month: Month) -> str:
        if month not in self._printed_months:
            if not 1000 <= month.year <= 9999:
                raise RulebookError("limit", f"A contract's year must have four digits, and {month.year} doesn't.")
            self._printed_months[month] = self._months.after_code(self._month_pattern, month)
        return self._printed_months[month]

    def _print_strike(self, chapter: str, text: str) -> tuple[Decimal, str]:
        strike = trimmed(Decimal(text), int(self._strikes_of(chapter).get("places", 0)))
        return strike, f"{strike:f}"

    def option(self, series: Contract, right: str, strike: Decimal) -> Contract:
        if series.month is None:
            raise RulebookError("bad_input", f"An option needs a contract month, and {series} names none.")
        chapter, product = series.chapter, series.product
        strike, printed = self._printed_strike(chapter, str(strike))
        start, _, last_word = series.series.rpartition(" ")
        symbol = f"{start if last_word in self._kinds else series.series} {self.letters[right]}{printed}"
        return Contract(chapter, product, series.month, series.series, symbol, right, strike, series.day)

    def spread(self, written: Spread, starts: Sequence[Month], legs: Sequence[Record]) -> Contract:
        nearest: Contract = min((leg["contract"] for leg in legs), key=lambda each: each.month)
        parts = {
            "code": repeat(self.name_of(nearest.chapter, nearest.product)[0]),
            "month": [self._months.spelt("{month_code}{year}", month) for month in starts],
            "years": [f"{written.years:02}"],
        }
        symbol = filled(written.form["pattern"], parts)
        return Contract(nearest.chapter, nearest.product, nearest.month, symbol, symbol, legs=legs)
