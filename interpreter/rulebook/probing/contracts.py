"""The contracts to ask about: those listed, series that stand in where no rule lists any, and months far out."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal, NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month
from rulebook.loading.shapes import Question
from rulebook.probing.probe import Probe
from rulebook.probing.trial import Trial
from rulebook.probing.views import View
from rulebook.query.answer import Answer
from rulebook.query.life_cycle import LISTED
from rulebook.query.symbols.parsing import Spread

_NEAR_MONTHS = range(-3, 13)
# Where no rule says what is listed, every third month for ten years.
_FAR_MONTHS = range(120)
# Thirteen at a step, to fall on every month of the year.
_DISTANT_MONTHS = range(13, 480, 13)
# For a listing rule that leaves it to the caller how many are listed.
_SUPPOSED_COUNT = 5
_MONTHS_AROUND = range(-3, 4)
# Of a month, where series are named by their days.
_DAYS_TRIED = (1, 2, 3, 4, 5, 6, 7, 15, 28)
_DAYS_BETWEEN_LISTINGS = 7

# `likely` stands in where no rule gives the listing unaided. The last two are not listed: a spread or a month near one
# that a rule names, and any other.
Standing = Literal["listed", "likely", "named", "unlisted"]
Days = tuple[date, date]


class Member(NamedTuple):
    contract: Contract
    # The first day of those compared on which it is listed.
    since: date
    standing: Standing


class Population(NamedTuple):
    products: list[Member]
    # By product and then by month, with those that are not listed last.
    series: list[Member]
    spreads: list[Member]


def population(views: Sequence[View], chapter: str, days: Days, named: Collection[Month] = ()) -> Population:
    """What any of the views lists from the first day to the last, and the months around those `named`."""
    owners = {code: view for view in views for code in view.products(chapter)}
    products = [view.library.contract(chapter, code, None) for code, view in owners.items()]
    first, now = days[0], month_of(days[0])
    members: list[Member] = []
    for product in products:
        listed = _listings(views, product, days)
        supposed = _listings(views, product, days, _SUPPOSED_COUNT) if listed is None else None
        found = {
            c: Member(c, since, "listed" if listed else "likely") for c, since in (listed or supposed or {}).items()
        }
        months: list[tuple[int, Standing]] = [
            (now + each, "likely") for each in _NEAR_MONTHS if listed is supposed is None
        ]
        # The first product stands for the others far from the trade date.
        is_first = product is products[0]
        months += [(now + n, "likely") for n in _FAR_MONTHS if is_first and listed is None and (now + n + 1) % 3 == 0]
        months += [(each + offset, "named") for each in named for offset in _MONTHS_AROUND]
        months += [(now + each, "unlisted") for each in (*_NEAR_MONTHS, *_DISTANT_MONTHS) if is_first]
        for month, standing in months:
            for series in _existing(views, product, Month(month)):
                found.setdefault(series, Member(series, first, standing))
        members += sorted(found.values(), key=lambda each: (each.contract.month, each.contract.day))
    members.sort(key=lambda each: (each.standing in ("named", "unlisted"), each.standing == "unlisted"))
    nearest = [
        each.contract for each in members if each.since == first and each.contract.product == products[0].product
    ]
    spreads = (
        [Member(each, first, "named") for each in spreads_of(owners[products[0].product], nearest)] if nearest else []
    )
    return Population([Member(each, first, "listed") for each in products], members, spreads)


def month_of(day: date) -> Month:
    return Month.of(day.year, day.month)


def contract_lists(question: Question) -> list[str]:
    """The fields of its answer that list contracts."""
    fields = question["result"]["fields"].items()
    return [name for name, spec in fields if "item" in spec and spec["item"]["kind"].endswith("contract")]


def _listings(
    views: Sequence[View], product: Contract, days: Days, count: int | None = None
) -> dict[Contract, date] | None:
    """Each series with the day on which it is first listed; None if no rule tells. Whole-number inputs get `count`."""
    found: dict[Contract, date] | None = None
    asked = []
    for view in (each for each in views if product.product in each.products(product.chapter)):
        declared = ((name, view.library.questions[name]) for name in view.answers(product.chapter))
        question = next((name for name, each in declared if each["about"] == "product" and contract_lists(each)), None)
        if question is None:
            listings = _by_status(view, product, days)
        elif view.grounds(product.chapter, question) not in asked:
            asked.append(view.grounds(product.chapter, question))
            listings = _by_question(view, question, product, days, count)
        else:
            continue
        for day, series in listings:
            found = found or {}
            found |= {each: min(day, found.get(each, day)) for each in series if each.product == product.product}
    return found


def _by_question(
    view: View, question: str, product: Contract, days: Days, count: int | None
) -> Iterator[tuple[date, list[Contract]]]:
    read, field = view.answers(product.chapter)[question], contract_lists(view.library.questions[question])[0]
    inputs = {name: count for name in read if count and view.input(product.chapter, name)["kind"] == "integer"}
    probe = Probe(question, product.symbol, days[0], inputs)
    while isinstance(answer := view.watched.ask(probe), Answer):
        yield probe.as_of, list(filter(None, map(view.contract, answer.value.get(field) or ())))
        seen = view.watched.see(probe, answer)
        if (through := probe.as_of if seen.daily else Trial(probe, (seen,)).through(days[1])) >= days[1]:
            return
        probe = probe.on(through + timedelta(1))


def _by_status(view: View, product: Contract, days: Days) -> Iterator[tuple[date, list[Contract]]]:
    chapter = view.library.chapter(product.chapter)
    for ordinal in range(days[0].toordinal(), days[1].toordinal() + 1, _DAYS_BETWEEN_LISTINGS):
        day, found = date.fromordinal(ordinal), []
        with suppress(RulebookError):
            if "listed" in chapter.header["roles"]:
                found = view.library.open_series(chapter.version_on(view.day), product.product, day)
        if not found or any(status != LISTED for _, status in found):
            return
        yield day, [series for series, _ in found]


def _existing(views: Sequence[View], product: Contract, month: Month) -> Iterator[Contract]:
    for view in (each for each in views if product.product in each.products(product.chapter)):
        with suppress(RulebookError):
            by_day = view.library.chapter(product.chapter).header["named_by_day"]
            for when in [date(month.year, month.number, day) for day in _DAYS_TRIED] if by_day else [month]:
                series = view.contract(view.library.contract(product.chapter, product.product, when).symbol)
                if series and series.product == product.product:
                    yield series


def spreads_of(view: View, series: Sequence[Contract]) -> Iterator[Contract]:
    """Of each form, one from the nearest months and one from months further out."""
    library = view.library
    vendors = library.index["conventions"].get("vendors", {}).values()
    forms = [form for vendor in vendors for form in vendor.get("spreads", ())]
    for form in forms if library.chapter(series[0].chapter).header["spread_questions"] else ():
        count = len(form["ratios"])
        for legs in (each[:count] for each in (series, series[len(series) // 3 :]) if len(each) >= count):
            months = [each.month for each in legs if each.month]
            written = library.printer.spread(Spread(form, [], 1), months, [{"contract": each} for each in legs])
            yield from filter(None, [view.contract(written.symbol)])
