"""The contracts to probe: those listed, and months that stand in where no rule lists any."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.comparing.rounds import Round
from rulebook.comparing.views import View, differing
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month
from rulebook.query.book import engine_of

# Where no rule says what is listed: each month for a year or so, and every third month for ten.
_NEAR_MONTHS = range(-3, 13)
_FAR_MONTHS = range(120)
# For a listing rule that leaves it to the caller how many are listed.
_SUPPOSED_COUNT = 5
_MONTHS_AROUND = range(-3, 2)
_HOLIDAYS_FOR_EVERY_PRODUCT = 2


class Population(NamedTuple):
    products: list[Contract]
    # By product, then by month.
    series: list[Contract]
    # The products whose months no rule gave unaided.
    unlisted: list[str]
    # The products whose own terms differ.
    altered: set[str]


def population(round: Round) -> Population:
    owners = {code: view for view in round.views for code in view.version(round.chapter)["products"]}
    listed = {code: _listed(round, code, None) for code in owners}
    unlisted = [code for code in owners if listed[code] is None]
    now, months = _month_of(round.as_of), {code: each or set() for code, each in listed.items()}
    for code in unlisted:
        supposed = _listed(round, code, _SUPPOSED_COUNT)
        months[code] = {Month(now + offset) for offset in _NEAR_MONTHS} if supposed is None else supposed
    moved = round.moved_days()
    # The first product also stands for the others far from the trade date.
    for code in list(owners)[:1]:
        if code in unlisted:
            months[code] |= {Month(now + offset) for offset in _FAR_MONTHS if Month(now + offset).number % 3 == 0}
        every = {month for each in months.values() for month in each} or {now}
        months[code] |= _around(day for day in round.changed_dates() if not min(every) <= _month_of(day) <= max(every))
        months[code] |= _around(moved)
    for code in owners:
        months[code] |= {_month_of(day) for day in moved[:_HOLIDAYS_FOR_EVERY_PRODUCT]}
    products = [view.library.contract(round.chapter, code, None) for code, view in owners.items()]
    series = [each for code in owners for each in _existing(round, owners[code], code, sorted(months[code]))]
    altered = {code for code, _ in differing(*(view.terms(round.chapter) for view in round.views))}
    return Population(products, series, unlisted, altered)


def _month_of(day: date) -> Month:
    return Month.of(day.year, day.month)


def _around(days: Iterable[date]) -> set[Month]:
    return {Month(_month_of(day) + offset) for day in days for offset in _MONTHS_AROUND}


def _listed(round: Round, code: str, count: int | None) -> set[Month] | None:
    """The months that either side lists. `count` is given to each whole-number input."""
    found = [months for view in round.views for months in _listings(view, round, code, count)]
    return {month for months in found for month in months} if found else None


def _listings(view: View, round: Round, code: str, count: int | None) -> Iterator[list[Month]]:
    """From each question about a product that is answered by a list of contracts."""
    library, version = view.library, view.version(round.chapter)
    for question, read in version["answers"].items() if code in version["products"] else ():
        fields = library.questions[question]["result"]["fields"]
        lists = [name for name, spec in fields.items() if spec.get("item", {}).get("kind", "").endswith("contract")]
        if lists and library.questions[question]["about"] == "product":
            inputs = {name: count for name in read if library.inputs[name]["kind"] == "integer"}
            with suppress(RulebookError):
                symbol = library.contract(round.chapter, code, None).symbol
                symbols = view.book.ask(question, symbol, round.as_of, **inputs).value.get(lists[0]) or ()
                named = [engine_of(view.book).resolve(each, round.as_of)[0] for each in symbols]
                yield [each.month for each in named if each.month and each.product == code]


def _existing(round: Round, view: View, code: str, months: Iterable[Month]) -> Iterator[Contract]:
    for month in months:
        with suppress(RulebookError):
            contract = view.library.contract(round.chapter, code, month)
            if any(_exists(each, contract, round.as_of) for each in round.views):
                yield contract


def _exists(view: View, contract: Contract, as_of: date) -> bool:
    try:
        engine_of(view.book).resolve(contract.symbol, as_of)
    except RulebookError as error:
        return error.code not in ("unknown_contract", "not_in_force")
    return True
