"""The contracts to ask about: those listed, and months that stand in where no rule lists any."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month
from rulebook.probing.views import View
from rulebook.query.book import engine_of

# Where no rule says what is listed: each month for a year or so, and every third month for ten.
_NEAR_MONTHS = range(-3, 13)
_FAR_MONTHS = range(120)
# For a listing rule that leaves it to the caller how many are listed.
_SUPPOSED_COUNT = 5
_MONTHS_AROUND = range(-3, 2)
_DAYS_FOR_EVERY_PRODUCT = 2


class Population(NamedTuple):
    products: list[Contract]
    # By product, then by month.
    series: list[Contract]
    # The products whose months no rule gave unaided.
    unlisted: list[str]


def population(views: Sequence[View], chapter: str, as_of: date, days: Sequence[date] = ()) -> Population:
    """With the months around some days that matter, the weightiest first."""
    owners = {code: view for view in views for code in view.products(chapter)}
    products = [view.library.contract(chapter, code, None) for code, view in owners.items()]
    found, now = Population(products, [], []), month_of(as_of)
    for product in products:
        if (months := _listed(views, product, as_of, None)) is None:
            found.unlisted.append(product.product)
            months = _listed(views, product, as_of, _SUPPOSED_COUNT) or {now + each for each in _NEAR_MONTHS}
        months |= set(map(month_of, days[:_DAYS_FOR_EVERY_PRODUCT]))
        # The first product also stands for the others far from the trade date.
        if product is products[0]:
            months |= {now + each for each in _FAR_MONTHS if found.unlisted and Month(now + each).number % 3 == 0}
            months |= {month_of(day) + each for day in days for each in _MONTHS_AROUND}
        found.series.extend(_existing(views, product, sorted(months), as_of))
    return found


def month_of(day: date) -> Month:
    return Month.of(day.year, day.month)


def _listed(views: Sequence[View], product: Contract, as_of: date, count: int | None) -> set[int] | None:
    """From each question about a product that is answered by a list of contracts. Whole-number inputs get `count`."""
    found: set[int] | None = None
    for view in (each for each in views if product.product in each.products(product.chapter)):
        for question, read in view.answers(product.chapter).items():
            declared = view.library.questions[question]
            fields = declared["result"]["fields"].items()
            lists = [name for name, spec in fields if "item" in spec and spec["item"]["kind"].endswith("contract")]
            if lists and declared["about"] == "product":
                inputs = {name: count for name in read if view.library.inputs[name]["kind"] == "integer"}
                with suppress(RulebookError):
                    symbols = view.book.ask(question, product.symbol, as_of, **inputs).value.get(lists[0]) or ()
                    named = [engine_of(view.book).resolve(each, as_of)[0] for each in symbols]
                    found = {*(found or ()), *(c.month for c in named if c.month and c.product == product.product)}
    return found


def _existing(views: Sequence[View], product: Contract, months: Iterable[int], as_of: date) -> Iterator[Contract]:
    for month in months:
        for view in views:
            with suppress(RulebookError):
                symbol = view.library.contract(product.chapter, product.product, Month(month)).symbol
                yield engine_of(view.book).resolve(symbol, as_of)[0]
                break
