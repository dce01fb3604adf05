"""This module puts a check's conditions to the witness search, and makes what it finds fit to print."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cache, partial
from itertools import chain
from typing import Any, NamedTuple

from rulebook.authoring.checks.case_lists import CaseList
from rulebook.authoring.checks.checked_book import CheckedBook, CheckedVersion
from rulebook.authoring.checks.traps import TRAP_ERROR, trap_condition, with_trap
from rulebook.errors import RulebookError
from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.days import Window
from rulebook.language.residuals.formulas import FALSE, TRUE, UNKNOWN, Formula, Op
from rulebook.language.residuals.solver import Solver
from rulebook.language.runtime.values import Contract, Month, show
from rulebook.loading.output.program import answer_rule
from rulebook.loading.output.shapes import Spec
from rulebook.probing.examples import Asked, examples_for
from rulebook.probing.inputs import BRIEF, USUAL, InputSearch
from rulebook.probing.listing import Lister, month_of
from rulebook.probing.probe import Probe, Reply
from rulebook.probing.samples import Samples, Situation, is_event, shifted
from rulebook.probing.search.context import SearchContext, SearchHistory
from rulebook.probing.witnesses import WitnessSearch
from rulebook.query.book import Book, engine_of
from rulebook.query.partial.formulas import AnswerFormulas, ChapterFormulas, RulesInForce

_FUEL = 1_000_000
_FAILED_SEARCHES = 4
# The search tries every day of a version's first year, and then days that fall in every month and on every weekday.
_DAYS_SEARCHED = (*range(370), *range(377, 800, 13))
# The search tries the contract months of the next year, those just gone, and one in every later year.
_MONTHS_SEARCHED = (*range(1, 14), *range(0, -4, -1), *range(26, 480, 13))
_MONTHS_NEAR = 15
_CONTRACTS_WITH_EVENTS = 6
_DAYS_OF_A_MONTH = (1, 2, 3, 4, 5, 6, 7, 15, 28)
_SCALARS = ("boolean", "integer", "number", "text", "date", "month", "time", "weekday")
_REMOVALS = 200

# A range is its first day and its last.
DateRange = tuple[date, date]


class Shown(NamedTuple):
    words: str
    witness: Asked | None


class Sought(NamedTuple):
    """A witness has to show this, both as a condition on an answer's formulas and as a test of the book's reply."""

    book: Book
    condition: Callable[[AnswerFormulas], Formula]
    shows: Callable[[Reply], bool]
    with_marks: bool = False
    # The rules in question name these dates and months, so they are searched beside the usual ones.
    named: Collection[date | Month] = ()
    # The fault isn't ruled out for these products. If none is given, all are searched.
    products: Collection[str] = ()


class Witnesses:
    def __init__(self, checked_book: CheckedBook, solver: Solver) -> None:
        self._checked_book = checked_book
        self._solver = solver
        self.builder = solver.builder
        self._library = engine_of(checked_book.book).library
        self._window = cache(lambda dates: Window(self.builder, dates))
        self._trading_on = cache(self._near_series)

    def find(self, case_list: CaseList, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Shown | None:
        """Return a question, or else some values, for which some cases fit while others miss."""
        if not (residuals := dict(case_list.possible(case_list.when(fit, miss)))):
            return None
        version, checked_book = case_list.version, self._checked_book
        if not (questions_reading := checked_book.questions_reading.get((version, case_list.rule))):
            # No question reads this rule, so values for its own names are the only evidence to be had.
            return Shown(words, None) if (words := self.described(case_list, fit, miss)) else None
        readers = checked_book.readers(case_list.rule)
        sought = Sought(
            with_trap(checked_book.book, case_list, fit, miss),
            lambda answer: trap_condition(self._solver, answer.error, readers),
            lambda reply: isinstance(reply, RulebookError) and reply.code == TRAP_ERROR,
            named={each for residual in residuals.values() for each in _dates_in(residual)},
        )
        if own := [each for each in questions_reading if each[0] is version]:
            sought = sought._replace(products=list(residuals))
        if not (found := self.first(sought, own or questions_reading, (version.first_day, version.last_day))):
            return None
        inputs = ", ".join(f"{name}={value}" for name, value in found.inputs.items() if isinstance(value, str))
        words = f"{found.contract} on {found.as_of}"
        return Shown(f"{words} with {inputs}" if inputs else words, found)

    def first(self, sought: Sought, questions: Sequence[tuple[CheckedVersion, str]], days: DateRange) -> Asked | None:
        """Return the first of these questions, on one of the days, that the book confirms just as it would be typed."""
        # The fewer inputs a question reads, the sooner it is searched, and the plainer its witness.
        questions = sorted(questions, key=lambda each: len(each[0].rules[answer_rule(each[1])].inputs))
        spans = [(each, name, (max(each.first_day, days[0]), min(each.last_day, days[1]))) for each, name in questions]
        shows = partial(_shows_as_typed, sought)
        examples = filter(shows, (probe for span in spans for probe in self._examples(*span)))
        searched = (probe for span in spans for probe in self._searched(sought, *span))
        probe = next(chain(examples, searched), None)
        return None if probe is None else _simplest(probe, shows).typed()

    def _examples(self, version: CheckedVersion, question: str, days: DateRange) -> Iterator[Probe]:
        """Yield the examples, which have realistic inputs. An example of another version is moved to the first day."""
        first, last = days
        for example in self._checked_book.examples.get((version.chapter.number, question), ()) if first <= last else ():
            with suppress(ValueError):
                day = date.fromisoformat(example.as_of[:10])
                yield Probe(question, example.contract, day if first <= day <= last else first, example.inputs)

    def _searched(self, sought: Sought, version: CheckedVersion, question: str, days: DateRange) -> Iterator[Probe]:
        if not (dates := _dates_searched(*days, sought.named)):
            return
        number, builder = version.chapter.number, self.builder
        formulas = ChapterFormulas(
            builder, RulesInForce(engine_of(sought.book).library, dates[0]), number, sought.with_marks
        )
        products = [self._library.contract(number, code, None) for code in sought.products or version.merged.products]
        probes = partial(self._probes, sought, formulas, question, dates)
        is_about_a_product = self._library.questions[question]["about"] == "product"
        if is_about_a_product:
            yield from probes(builder.contract, products)
        if not is_about_a_product or "month" in version.rules[answer_rule(question)].reads:
            yield from probes(formulas.series_or_option(), self._series(products, dates[0], sought.named))
        if question in self._library.chapter(number).header["spread_questions"]:
            yield from probes(builder.contract, self._spreads(number, products, dates[0]))

    def _probes(
        self,
        sought: Sought,
        formulas: ChapterFormulas,
        question: str,
        dates: tuple[date, ...],
        this: Formula,
        contracts: Iterable[Contract],
    ) -> Iterator[Probe]:
        """Yield the confirmed witnesses among some contracts.

        `this` is the formula that stands for each of the contracts.
        """

        def confirmed(probe: Probe) -> Probe | None:
            return probe if sought.shows(probe.ask(sought.book)) and _shows_as_typed(sought, probe) else None

        window, trading_on = self._window(dates), partial(self._trading_on, formulas.chapter)
        context = SearchContext(
            self._solver, window, formulas.rules.world.printer, trading_on, SearchHistory(_FAILED_SEARCHES)
        )
        inputs = self._input_search(formulas.chapter, formulas.specs_with_strike(question), question)
        listed = cache(lambda: list(contracts))
        for condition, has_events in self._conditions(sought, formulas, question, this):
            search = WitnessSearch(context, question, condition, inputs, confirmed, BRIEF if has_events else USUAL)
            for contract in listed()[:_CONTRACTS_WITH_EVENTS] if has_events else listed():
                for region in search.regions(contract, window.every_day):
                    yield from region.shown

    def _conditions(
        self, sought: Sought, formulas: ChapterFormulas, question: str, this: Formula
    ) -> Iterator[tuple[Formula, bool]]:
        """Yield the condition without events, such as a closure, and then with them.

        An event may move any expiry, so the second condition leaves every day to search.
        """

        def condition(absent: Collection[str]) -> Formula:
            try:
                with self.builder.limited(_FUEL):
                    return sought.condition(formulas.answer(question, this, formulas.inputs(question, absent)))
            except (OutOfFuelError, RecursionError):
                return TRUE

        events = [name for name, spec in formulas.specs(question).items() if is_event(spec)]
        if (everyday := condition(events)) is not FALSE:
            yield everyday, False
        if events and (eventful := condition(())) not in (FALSE, everyday):
            yield eventful, True

    def _series(self, products: Sequence[Contract], first: date, named: Collection[date | Month]) -> Iterator[Contract]:
        """Yield the series to search.

        Any series may be asked about, listed or not. The search dismisses those that don't exist.
        """
        around = sorted(month_of(each) if isinstance(each, date) else each for each in named)
        months = [month_of(first) + each for each in _MONTHS_SEARCHED]
        months += [each + step for each in around for step in range(-3, 4)]
        for month, product in ((Month(each), product) for each in dict.fromkeys(months) for product in products):
            by_day = self._library.chapter(product.chapter).header["named_by_day"]
            with suppress(RulebookError, ValueError):
                periods: Sequence[date | Month] = [month]
                if by_day:
                    periods = [date(month.year, month.number, day) for day in _DAYS_OF_A_MONTH]
                for when in periods:
                    yield self._library.contract(product.chapter, product.product, when)

    def _lister(self, number: str, day: date) -> Lister:
        return Lister(ChapterFormulas(self.builder, RulesInForce(self._library, day), number), self._window((day,)))

    def _near_series(self, number: str, day: date) -> list[Contract]:
        """Return the series of the coming months, which an input that takes a contract may name."""
        lister, months = self._lister(number, day), range(month_of(day) + 1, month_of(day) + _MONTHS_NEAR + 1)
        return [each for product in lister.products() for each in lister.in_months(product, months)]

    def _spreads(self, number: str, products: Sequence[Contract], day: date) -> Iterator[Contract]:
        for product in products:
            series = [each for each in self._trading_on(number, day) if each.product == product.product]
            yield from self._lister(number, day).spreads(series)

    def _input_search(self, number: str, specs: dict[str, Spec], question: str = "") -> InputSearch:
        examples = examples_for(self._checked_book.examples, number, question)
        return InputSearch(self._solver, Samples(self._library, self._library.chapter(number), specs, examples), {})

    def described(self, case_list: CaseList, fit: Sequence[int], miss: Sequence[int]) -> str:
        """Describe values for a rule's own names that make some cases fit while others miss, if there are any."""
        builder, version = self.builder, case_list.version
        for product, residual in case_list.possible(case_list.when(fit, miss)):
            variables = [each for each in residual.walk() if each.op is Op.VARIABLE and each.reads != UNKNOWN]
            specs: dict[str, Any] = {each.value.name: {"kind": "text"} for each in variables}
            for each in (each for each in variables if each.kind in _SCALARS and not each.value.is_presence):
                choices = {"choices": list(each.value.choices)} if each.value.choices else {}
                specs[each.value.name] = {"kind": each.kind, **choices}
            if any(each.kind not in _SCALARS for each in variables):
                continue
            situation = Situation(self._library.contract(version.chapter.number, product, None), version.first_day)
            for values in self._input_search(version.chapter.number, specs).candidates(residual, situation, USUAL):
                given = {
                    each: builder.constant(each.value.name in values) for each in variables if each.value.is_presence
                }
                known = {
                    each: builder.constant(values[each.value.name]) for each in variables if each.value.name in values
                }
                if builder.substitute(residual, known | given) is TRUE:
                    words = [f"{name.rpartition('.')[2]} is {show(value)}" for name, value in values.items()]
                    words += [f"{each.value.name} is not given" for each, truth in given.items() if truth is FALSE]
                    return f"{product} when {' and '.join(words)}" if words else product
        return ""


def _dates_in(formula: Formula) -> Iterator[date | Month]:
    for part in formula.walk():
        if part.op is Op.CONSTANT and part.kind in ("date", "month") and 1000 < part.value.year < date.max.year:
            yield part.value


def _dates_searched(first: date, last: date, named: Collection[date | Month]) -> tuple[date, ...]:
    days = {shifted(first, offset) for offset in _DAYS_SEARCHED}
    for each in named:
        start = each if isinstance(each, date) else date(each.year, each.number, 1)
        days |= {shifted(start, offset) for offset in (*range(-3, 4), 31)}
    return tuple(sorted(day for day in days if first <= day <= last))


def _shows_as_typed(sought: Sought, probe: Probe) -> bool:
    return sought.shows(probe._replace(inputs=probe.typed().inputs).ask(sought.book))


def _simplest(probe: Probe, shows: Callable[[Probe], bool]) -> Probe:
    """Return the probe without the inputs that it can spare, and with few items in each list or table."""
    probe = probe.with_fewest_inputs(shows)
    for name in [name for name, value in probe.inputs.items() if isinstance(value, dict | list)]:
        probe = _shortened(probe, name, shows)
    return probe


def _shortened(probe: Probe, name: str, shows: Callable[[Probe], bool]) -> Probe:
    """Shorten one input. Halves are dropped first, then quarters and so on, since a made-up table covers years."""
    value = probe.inputs[name]
    make, items = (dict, list(value.items())) if isinstance(value, dict) else (list, value)
    size, start = len(items) // 2, 0
    for _ in range(_REMOVALS):
        if not size:
            break
        fewer = items[:start] + items[start + size :]
        if fewer and shows(shorter := probe._replace(inputs={**probe.inputs, name: make(fewer)})):
            items, probe = fewer, shorter
        else:
            start += size
        if start >= len(items):
            size, start = size // 2, 0
    return probe
