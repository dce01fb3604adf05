"""This module finds the contracts that expire in a range of dates, by asking `expiry` of every month that might."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from rulebook.bulk.products import products_named
from rulebook.errors import Json, RulebookError, quote, suggest
from rulebook.language.runtime.values import Month
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.book import Book, engine_of, pinned
from rulebook.query.compiled.chapters import Chapter
from rulebook.query.compiled.library import Library
from rulebook.query.contracts import life_cycle
from rulebook.query.engine import trade_date

_EXPIRY, _LISTED = "expiry", "listed"
# A contract may be named by a month before its product began.
_MONTHS_BEFORE_START = 12
# An amendment may cut short a contract that is named by a month long after the range.
_MONTHS_AFTER_RANGE = 120
# A contract that is named by a day expires near it.
_DAYS_AROUND_RANGE = 366
_LONGEST_RANGE_YEARS = 100
_UNKNOWN = "The rules don't say which months are listed, so this contract may never trade."
_NOT_LISTED = "The listing cycle doesn't have this contract, so it may never have traded."
_HOW_TO_GIVE_CYCLE = " Give the cycle with --set: 'rulebook questions PRODUCT' shows what 'listed' takes."


class Expiry(NamedTuple):
    answer: Answer
    name: str
    # This says whether the listing cycle has the contract on its last day. It is None if the rules don't say.
    listed: bool | None
    notes: list[str]
    # The sequence rises with each amendment that moves the expiry, and with each day that the inputs move it by.
    sequence: int

    @property
    def date(self) -> date:
        day: date = self.answer.value["date"]
        return day

    @property
    def scheduled_date(self) -> Any:
        return self.answer.value.get("scheduled_date") or self.date

    def to_dict(self) -> Json:
        return {"name": self.name, "listed": self.listed, "notes": self.notes, "answer": self.answer.to_dict()}


class Expiries(NamedTuple):
    found: list[Expiry]
    # The notices say what was left out, and why.
    notices: list[str]


def calendar(
    book: Book,
    products: str | Iterable[str],
    start: date | str,
    end: date | str,
    *,
    as_of: date | str | None = None,
    inputs: Mapping[str, Any] | None = None,
    unlisted: bool = False,
) -> Expiries:
    """Return the expiries from `start` to `end`, both included, each under the rules in force when it comes.

    A product is its symbol, or a chapter's number for all of that chapter's. Amendments after `as_of` are ignored.
    """
    return watched_calendar(book, products, start, end, as_of, inputs or {}, unlisted, lambda: None)


def watched_calendar(
    book: Book,
    products: str | Iterable[str],
    start: date | str,
    end: date | str,
    as_of: date | str | None,
    inputs: Mapping[str, Any],
    unlisted: bool,
    check: Callable[[], None],
) -> Expiries:
    """Do the work of `calendar`, calling `check` before each contract so that it can stop the work by raising."""
    first, last = trade_date(start), trade_date(end)
    if first > last:
        raise RulebookError("bad_input", f"The range ends on {last}, before it starts on {first}.")
    if last.year - first.year > _LONGEST_RANGE_YEARS:
        raise RulebookError("limit", f"A calendar covers at most {_LONGEST_RANGE_YEARS} years.")
    search = _Search(book, first, last, None if as_of is None else engine_of(book).day(as_of), inputs, check)
    chosen = products_named(engine_of(book).library, products, _EXPIRY)
    found = [expiry for chapter, code in chosen for expiry in search.expiries(chapter, code, chosen)]
    # The sort is stable, so contracts that end together stay in order of product and month.
    found.sort(key=lambda expiry: expiry.date)
    if not unlisted and (left_out := [expiry.answer.contract for expiry in found if expiry.listed is False]):
        some = ", ".join(left_out[:3]) + (f" and {len(left_out) - 3} more" if len(left_out) > 3 else "")
        search.notices.append(f"Left out, as not in the listing cycle: {some}. Pass --unlisted to see them.")
        found = [expiry for expiry in found if expiry.listed is not False]
    return Expiries(found, list(dict.fromkeys(search.notices)))


def input_names(library: Library) -> list[str]:
    """Return the inputs that a calendar takes."""
    return list(library.inputs_of(_EXPIRY) | library.inputs_of(_LISTED))


class _Search:
    def __init__(
        self,
        book: Book,
        first: date,
        last: date,
        as_of: date | None,
        inputs: Mapping[str, Any],
        check: Callable[[], None],
    ) -> None:
        self._check = check
        self._book, self._first, self._last, self._as_of = book, first, last, as_of
        self._later_book = pinned(book, as_of) if as_of else book
        self._library = engine_of(book).library
        taken = {name: self._library.inputs_of(name) for name in (_EXPIRY, _LISTED)}
        known = input_names(self._library)
        for name in inputs:
            if name not in known:
                advice = suggest(name, known) or f" It takes: {', '.join(known) or 'none'}."
                raise RulebookError("bad_input", f"A calendar has no input {quote(name)}.{advice}")
        self._inputs = {each: {name: inputs[name] for name in inputs if name in taken[each]} for each in taken}
        self.notices: list[str] = []

    def expiries(self, chapter: Chapter, code: str, chosen: list[tuple[Chapter, str]]) -> Iterator[Expiry]:
        product = self._library.contract(chapter.number, code, None).symbol
        versions = [each for each in chapter.versions if code in each.products and _EXPIRY in each.answers]
        if not versions:
            return
        begins, name = versions[0].effective, versions[-1].products[code]["name"]
        if self._as_of and self._as_of < begins:
            self.notices.append(f"{product} was not in force on {self._as_of}. It starts on {begins}.")
            return
        if self._first < begins == chapter.versions[0].effective:
            self.notices.append(f"Chapter {chapter.number} has no expiries before {begins}, when its rules start.")
        elif self._first < begins and any((chapter, each) not in chosen for each in chapter.versions[-1].products):
            # Of a whole chapter, a product that came later needs no word.
            self.notices.append(f"{product} has no expiries before {begins}, when its rules start.")
        horizon = min(Month.of(self._last.year, self._last.month) + _MONTHS_AFTER_RANGE, Month.of(9998, 12))
        periods = self._days(begins) if chapter.header["named_by_day"] else self._months(begins, horizon)
        for when in periods:
            self._check()
            answer, moves = self._expiry(self._library.contract(chapter.number, code, when).symbol, begins)
            if answer and max(self._first, begins) <= answer.value["date"] <= self._last:
                listed, notes = self._listing(product, answer)
                if listed is None and isinstance(when, Month) and when > horizon - 12:
                    self.notices.append(f"Months after {Month(horizon)} were not searched, and may end early too.")
                yield Expiry(
                    answer, name, listed, list(dict.fromkeys(notes + answer.notes)), moves + self._shift(answer)
                )

    def _months(self, begins: date, horizon: int) -> Iterator[Month]:
        return map(Month, range(Month.of(begins.year, begins.month) - _MONTHS_BEFORE_START, horizon + 1))

    def _days(self, begins: date) -> Iterator[date]:
        first = max(self._first, begins).toordinal() - _DAYS_AROUND_RANGE
        last = self._last.toordinal() + _DAYS_AROUND_RANGE
        return map(date.fromordinal, range(first, min(last, date(9998, 12, 31).toordinal()) + 1))

    def _ask(self, question: str, contract: str, day: date) -> Answer:
        return self._book_on(day).ask(question, contract, day, **self._inputs[question])

    def _book_on(self, day: date) -> Book:
        return self._later_book if self._as_of and day > self._as_of else self._book

    def _expiry(self, contract: str, day: date) -> tuple[Answer | None, int]:
        """Follow a contract through each amendment that it lives to see, counting its moves, to its last day."""
        moments = []
        chapters = [self._library.symbol(contract).candidates[0].chapter]
        while True:
            try:
                answer = self._ask(_EXPIRY, contract, day)
                chapters, ends = list(answer.versions), answer.value["date"]
                moments.append(answer.value.get("time") or ends)
            except RulebookError as error:
                if error.code not in ("unknown_contract", "not_in_force"):
                    raise
                # An amendment may yet provide for the month.
                answer, ends = None, self._last
            changes = [each.effective for number in chapters for each in self._library.chapter(number).versions]
            if answer and self._first <= ends <= self._last:
                changes.append(ends)
            coming = [change for change in changes if day < change <= min(ends, self._last)]
            if not coming:
                return answer, sum(before != after for before, after in pairwise(moments))
            day = min(coming)

    def _shift(self, expiry: Answer) -> int:
        """Return the number of days by which the caller's inputs move an expiry."""
        if not self._inputs[_EXPIRY]:
            return 0
        try:
            usual = self._book_on(expiry.as_of).ask(_EXPIRY, expiry.contract, expiry.as_of)
        except RulebookError:
            return 0
        return int(abs(expiry.value["date"] - usual.value["date"]).days)

    def _listing(self, product: str, expiry: Answer) -> tuple[bool | None, list[str]]:
        """Return whether a contract was listed on its last day, and the notes that go with that.

        Its status decides, unless the caller gave a cycle or the status is unknown. Then the answer to `listed` does.
        """
        last = expiry.value["date"]
        try:
            if self._inputs[_LISTED].keys() <= self._inputs[_EXPIRY].keys():
                provenance = provenance_of(
                    expiry if expiry.as_of == last else self._ask(_EXPIRY, expiry.contract, last)
                )
                if (status := provenance.status()) == life_cycle.LISTED:
                    return True, [note.text for note in provenance.listing_notes()]
                if status in (life_cycle.NOT_LISTED, life_cycle.NEVER_LISTED):
                    return False, [_NOT_LISTED]
            listing = self._ask(_LISTED, product, last)
        except RulebookError as error:
            if error.code not in ("unknown_question", "missing_input", "not_in_force", "no_case"):
                raise
            if error.code == "missing_input":
                return None, [_UNKNOWN + _HOW_TO_GIVE_CYCLE]
            return None, [_UNKNOWN]
        if expiry.contract in listing.value["contracts"]:
            return True, listing.notes
        return False, [_NOT_LISTED, *listing.notes]
