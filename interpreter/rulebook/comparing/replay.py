"""Puts a user's cases to both sides."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cache

from rulebook.comparing.cases import Case, Cases
from rulebook.comparing.findings import Findings, When
from rulebook.comparing.inquiry import Found
from rulebook.comparing.ledger import Ledger
from rulebook.comparing.outcomes import Result, compared
from rulebook.comparing.report import FailedRow
from rulebook.comparing.rounds import Round
from rulebook.errors import RulebookError
from rulebook.probing.probe import Probe
from rulebook.probing.trial import trial_of
from rulebook.probing.views import View
from rulebook.query.book import Book, engine_of


class Replay:
    def __init__(
        self,
        books: tuple[Book, Book],
        days: tuple[date, date] | None,
        as_of: date | None,
        rounds: Sequence[Round],
        findings: Findings,
        ledger: Ledger,
    ) -> None:
        """`days` are the dates of the rules, if the sides fix them."""
        self._books, self._days, self._as_of, self._rounds = books, days, as_of, rounds
        self._findings, self._ledger = findings, ledger
        self._view = cache(lambda side, day: View(books[side], day, opens_paths=True))

    def run(self, cases: Cases, chapter: str | None, progress: Callable[[int, int], None]) -> list[FailedRow]:
        """Gives the rows that told us nothing."""
        failed, wanting, left_out = list[FailedRow](), Counter[str](), 0
        for place, case in enumerate(cases.rows):
            progress(place, len(cases.rows))
            number = _chapter_of(case, self._books)
            if chapter and number not in (None, chapter, *(each.chapter for each in self._rounds)):
                left_out += 1
                continue
            occasions = self._occasions(case, number)
            results = [each for when in occasions for each in self._results(case, when)]
            if error := _failure(case, self._view(1, occasions[0].new).book, occasions[0].as_of, results):
                failed.append({"line": case.line, "contract": case.contract, "error": error.to_dict()["error"]})
            else:
                wanting.update({each.probe.question for each in results if each.unanswered and not each.differs})
        gaps = [
            f"Neither side could answer '{each}' from what {count} of the rows give." for each, count in wanting.items()
        ]
        gaps += [f"Rows of other chapters were left out: {left_out}."] * bool(left_out)
        self._findings.gaps |= dict.fromkeys([*cases.remarks, *gaps])
        return failed

    def _occasions(self, case: Case, chapter: str | None) -> list[When]:
        day = case.as_of or self._as_of or date.today()
        occasions = [When(chapter or "", day, *self._days or (day, day))]
        if not self._days and not case.as_of:
            starts = {each.new.day for each in self._rounds if each.chapter == chapter}
            # Contracts held today will also meet the amendments that are still to come.
            others = sorted(each for each in starts if each > day or (self._as_of and not case.line))
            occasions += [When(chapter or "", self._as_of or start, start, start) for start in others]
        return occasions

    def _results(self, case: Case, when: When) -> Iterator[Result]:
        views = self._view(0, when.old), self._view(1, when.new)
        own = [each for each in self._rounds if each.chapter == when.chapter]
        round = next((each for each in own if _versions(each.views, when) == _versions(views, when)), None)
        questions: dict[str, None] = dict.fromkeys([case.question] if case.question else [])
        for view in () if questions else views:
            with suppress(RulebookError):
                questions |= dict.fromkeys(each["name"] for each in view.book.questions(case.contract, when.as_of))
        for question in questions:
            probe = Probe(question, case.contract, when.as_of, case.inputs, case.line)
            with_status = bool(round and round.compares_status(None if case.question else question))
            yield (result := compared(trial_of(probe, views, with_status)))
            if when.chapter:
                self._findings.add(when, when.as_of, Found(result))
            if round:
                self._ledger.enter(round, result)


def _versions(views: Sequence[View], when: When) -> list[int | None]:
    return [view.place(number) for view in views for number in view.related(when.chapter)]


def _chapter_of(case: Case, books: Sequence[Book]) -> str | None:
    """That of the first meaning of the symbol which answers the question."""
    for book in books:
        with suppress(RulebookError):
            numbers = [each.chapter for each in engine_of(book).library.symbol(case.contract).candidates]
            answering = (each for each in numbers if case.question in engine_of(book).library.chapter(each).questions)
            return next(answering, numbers[0])
    return None


def _failure(case: Case, book: Book, as_of: date, results: Sequence[Result]) -> RulebookError | None:
    """Why a row told us nothing, or what is wrong with one of its cells."""
    errors = [each.new.outcome for each in results if isinstance(each.new.outcome, RulebookError) and each.unanswered]
    for error in errors:
        if error.code in ("bad_input", "limit") and "The input '" in error.message:
            return error
    if len(errors) < len(results) or any(each.differs for each in results):
        return None
    try:
        book.questions(case.contract, as_of)
    except RulebookError as error:
        return error
    return errors[0] if errors else RulebookError("unknown_question", "No question is answered for this contract.")
