"""This module puts a user's cases to both sides."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cache
from typing import NamedTuple

from rulebook.comparing.impact.cases import UserQuestion, UserQuestions
from rulebook.comparing.impact.outcomes import ComparedReplies, compared
from rulebook.comparing.impact.rounds import Round
from rulebook.comparing.proofs.pieces import STRIKE_STEPS
from rulebook.comparing.shapes import FailedRow
from rulebook.errors import RulebookError, input_at_fault
from rulebook.probing.probe import Probe
from rulebook.probing.snapshots import Snapshot
from rulebook.query.book import Book, engine_of


class Replayed(NamedTuple):
    """This is what one of the user's rows showed, under the rules of two days."""

    chapter: str
    rules_of: tuple[date, date]
    # This is the round that has the same rules, if they differ.
    round: Round | None
    result: ComparedReplies


class Replay:
    def __init__(
        self, books: tuple[Book, Book], days: tuple[date, date] | None, as_of: date | None, rounds: Sequence[Round]
    ) -> None:
        """`days` are the dates of the rules, if the sides fix them."""
        self._books, self._days, self._as_of, self._rounds = books, days, as_of, rounds
        self._snapshot = cache(lambda side, day: Snapshot(books[side], day, opens_paths=True))
        self.results: list[Replayed] = []
        # `failed` holds the rows that told us nothing, and `remarks` says what else was left out.
        self.failed: list[FailedRow] = []
        self.remarks: list[str] = []

    def run(self, cases: UserQuestions, chapter: str | None, progress: Callable[[int, int], None]) -> None:
        wanting, left_out = Counter[str](), 0
        for place, case in enumerate(cases.rows):
            progress(place, len(cases.rows))
            number = _chapter_of(case, self._books)
            if chapter and number not in (None, chapter, *(each.chapter for each in self._rounds)):
                left_out += 1
                continue
            occasions = self._occasions(case, number)
            replayed = [each for as_of, days in occasions for each in self._replayed(case, number or "", as_of, days)]
            if number:
                self.results += replayed
            results, (as_of, days) = [each.result for each in replayed], occasions[0]
            if error := _failure(case, self._snapshot(1, days[1]).book, as_of, results):
                self.failed.append({"line": case.line, "contract": case.contract, "error": error.to_dict()["error"]})
            else:
                wanting.update({each.probe.question for each in results if each.unanswered and not each.differs})
        self.remarks += cases.remarks
        self.remarks += [
            f"Neither side could answer '{each}' from what {count} of the rows give." for each, count in wanting.items()
        ]
        if left_out:
            self.remarks.append(f"Rows of other chapters were left out: {left_out}.")

    def _occasions(self, case: UserQuestion, chapter: str | None) -> list[tuple[date, tuple[date, date]]]:
        """Return each trade date on which to ask, with the dates of the rules."""
        day = case.as_of or self._as_of or date.today()
        occasions = [(day, self._days or (day, day))]
        if not self._days and not case.as_of:
            # The steps of strikes are shared by all versions, so a change in them needs no other version to show.
            amended = (each for each in self._rounds if any(piece.detail != STRIKE_STEPS for piece in each.changed))
            starts = {each.rules_of[1] for each in amended if each.chapter == chapter and each.reached}
            # Contracts held today will also meet the amendments that are still to come.
            others = sorted(each for each in starts if each > day or (self._as_of and not case.line))
            own = _round_of(self._rounds, chapter or "", [self._snapshot(side, day) for side in (0, 1)])
            occasions += [
                (self._as_of or start, (start, start)) for start in others if not own or start != own.rules_of[1]
            ]
        return occasions

    def _replayed(self, case: UserQuestion, chapter: str, as_of: date, days: tuple[date, date]) -> Iterator[Replayed]:
        sides = [self._snapshot(side, day) for side, day in enumerate(days)]
        questions = [case.question] if case.question else _questions_answered(case.contract, as_of, sides)
        round = _round_of(self._rounds, chapter, sides)
        for question in questions:
            probe = Probe(question, case.contract, as_of, case.inputs, case.line)
            yield Replayed(chapter, days, round, compared(probe, sides))


def _questions_answered(contract: str, as_of: date, sides: Sequence[Snapshot]) -> list[str]:
    names: list[str] = []
    for side in sides:
        with suppress(RulebookError):
            names += [each["name"] for each in side.book.questions(contract, as_of)]
    return list(dict.fromkeys(names))


def _round_of(rounds: Sequence[Round], chapter: str, sides: Sequence[Snapshot]) -> Round | None:
    def versions(snapshots: Sequence[Snapshot]) -> list[int | None]:
        return [each.place(number) for each in snapshots for number in each.related(chapter)]

    return next((each for each in rounds if each.chapter == chapter and versions(each.sides) == versions(sides)), None)


def _chapter_of(case: UserQuestion, books: Sequence[Book]) -> str | None:
    """Return the chapter of the first meaning of a row's symbol that answers its question."""
    for book in books:
        with suppress(RulebookError):
            numbers = [each.chapter for each in engine_of(book).library.symbol(case.contract).candidates]
            answering = (each for each in numbers if case.question in engine_of(book).library.chapter(each).questions)
            return next(answering, numbers[0])
    return None


def _rejects_an_input(error: RulebookError) -> bool:
    if error.code not in ("bad_input", "limit"):
        return False
    # A `require` in a rule file has only its author's sentence to say that an input is at fault.
    return input_at_fault(error) is not None or "The input '" in error.message


def _failure(case: UserQuestion, book: Book, as_of: date, results: Sequence[ComparedReplies]) -> RulebookError | None:
    """Return why a row told us nothing, or what is wrong with one of its cells."""
    errors = [each.new for each in results if isinstance(each.new, RulebookError) and each.unanswered]
    for error in errors:
        if _rejects_an_input(error):
            return error
    if len(errors) < len(results) or any(each.differs for each in results):
        return None
    try:
        book.questions(case.contract, as_of)
    except RulebookError as error:
        return error
    return errors[0] if errors else RulebookError("unknown_question", "No question is answered for this contract.")
