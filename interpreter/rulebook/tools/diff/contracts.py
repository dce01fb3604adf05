"""The contracts to probe: those listed, and months that stand in where no rule lists any."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.evaluation import Evaluation
from rulebook.language.values import Contract, Month
from rulebook.query.library import run
from rulebook.tools.diff.outcomes import Probe
from rulebook.tools.diff.rounds import Round
from rulebook.tools.diff.views import View

# From the trade date's month: each month for a year or so, then ever more thinly for ten.
_NEAR_MONTHS = range(-3, 16)
_FAR_YEARS = (2, 3, 5, 10)
_MONTHS_AROUND = range(-3, 2)
_CALENDAR_YEARS = range(-1, 11)
_CALENDAR_DAYS = 8


class Population(NamedTuple):
    products: list[Contract]
    # By product, then by month.
    series: list[Contract]
    # The products for which no listing gave the months.
    unlisted: list[str]


def population(round: Round) -> Population:
    owners = {code: view for view in round.views for code in view.version(round.chapter)["products"]}
    listings = {code: [_listed(view, round, code) for view in round.views] for code in owners}
    months = {code: {month for each in listings[code] for month in each or ()} for code in owners}
    unlisted = [code for code in owners if all(each is None for each in listings[code])]
    if not any(months.values()):
        unlisted = list(owners)
    for code in unlisted:
        months[code] = _usual_months(round.as_of)
    every = {month for each in months.values() for month in each}
    days = [day for day in round.changed_dates() if every and not min(every) <= _month_of(day) <= max(every)]
    around = {Month(_month_of(day) + offset) for day in (*days, *_moved_days(round)) for offset in _MONTHS_AROUND}
    products = [view.library.contract(round.chapter, code, None) for code, view in owners.items()]
    series = [each for code in owners for each in _existing(round, owners[code], code, sorted(months[code] | around))]
    return Population(products, series, unlisted)


def _month_of(day: date) -> Month:
    return Month.of(day.year, day.month)


def _usual_months(as_of: date) -> set[Month]:
    now = _month_of(as_of)
    far = (now + 12 * years + offset for years in _FAR_YEARS for offset in range(3))
    return {Month(month) for month in (*(now + offset for offset in _NEAR_MONTHS), *far)}


def _listed(view: View, round: Round, code: str) -> list[Month] | None:
    """The months from whichever question about a product is answered by a list of its own contracts."""
    version = view.version(round.chapter)
    for question in version["answers"] if code in version["products"] else ():
        declared = view.library.questions[question]
        for field, spec in declared["result"]["fields"].items() if declared["about"] == "product" else ():
            if spec["kind"] == "list" and spec["item"]["kind"].endswith("contract"):
                product = view.library.contract(round.chapter, code, None).symbol
                answer = Probe(question, product, round.as_of, {}).ask(view.book)
                with suppress(RulebookError):
                    if not isinstance(answer, RulebookError):
                        named = [view.book._resolve(each, round.as_of)[0] for each in answer.value.get(field) or ()]
                        return [each.month for each in named if each.month and each.product == code]
    return None


def _existing(round: Round, view: View, code: str, months: Iterable[Month]) -> Iterator[Contract]:
    for month in months:
        with suppress(RulebookError):
            contract = view.library.contract(round.chapter, code, month)
            if any(_exists(each, contract, round.as_of) for each in round.views):
                yield contract


def _exists(view: View, contract: Contract, as_of: date) -> bool:
    try:
        view.book._resolve(contract.symbol, as_of)
    except RulebookError as error:
        return error.code not in ("unknown_contract", "not_in_force")
    return True


def _moved_days(round: Round) -> list[date]:
    """Days that a calendar has open on one side only: those that it lists by date first, then the nearest."""
    reached = {key for question in round.questions for key in round.reach(question)}
    moved: dict[date, bool] = {}
    for _, part in sorted(round.changed & reached):
        if part.startswith("calendar/") and all(part in view.library.program.parts for view in round.views):
            dated = {date.fromisoformat(day) for view in round.views for day in view.library.program[part]["dated"]}
            first = round.as_of.toordinal() + 365 * _CALENDAR_YEARS.start
            span = range(max(first, 1), min(first + 365 * len(_CALENDAR_YEARS), date.max.toordinal()))
            old, new = (view.library.calendar(part.removeprefix("calendar/")) for view in round.views)
            blank = Evaluation(round.as_of, {})
            for day in dated.union(map(date.fromordinal, span)):
                with suppress(RulebookError):
                    if run(old.is_open, blank, day) != run(new.is_open, blank, day):
                        moved[day] = day in dated
    return sorted(moved, key=lambda day: (not moved[day], abs(day - round.as_of), day))[:_CALENDAR_DAYS]
