"""This module plans which versions of which chapters to set side by side, and on which trade dates."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache, cached_property
from typing import Literal, NamedTuple

from rulebook.comparing.proofs.pieces import Piece, chapter_pieces, shared_pieces
from rulebook.comparing.sides import Side
from rulebook.probing.samples import shifted
from rulebook.probing.snapshots import Snapshot, chapter_numbers, effective_dates
from rulebook.query.book import engine_of

HORIZON_DAYS = 366


class DayRange(NamedTuple):
    """A range of days includes both of its ends."""

    first: date
    last: date

    def holds(self, day: date) -> bool:
        return self.first <= day <= self.last

    def within(self, other: "DayRange") -> "DayRange | None":
        first, last = max(self.first, other.first), min(self.last, other.last)
        return DayRange(first, last) if first <= last else None


def year_from(day: date) -> DayRange:
    return DayRange(day, shifted(day, HORIZON_DAYS))


@dataclass(frozen=True, eq=False)
class Round:
    """A round is one chapter under two sets of rules, each held fixed, and both asked on the same trade dates."""

    chapter: str
    old: Snapshot
    new: Snapshot
    changed: frozenset[Piece]
    # The two sets of rules date from these days.
    rules_of: tuple[date, date]
    # These rules apply to the trade dates of `period`. Every listed series is compared on those of `days`.
    period: DayRange
    days: DayRange
    time: Literal["in scope", "ahead", "past"]

    @property
    def sides(self) -> tuple[Snapshot, Snapshot]:
        return self.old, self.new

    @cached_property
    def reached(self) -> dict[str, set[Piece]]:
        """Return the changed pieces that each question may read. A question that reads none is left out."""
        found = {}
        for question in dict.fromkeys(name for side in (self.new, self.old) for name in side.questions(self.chapter)):
            read = self.old.read_by_question(self.chapter, question) | self.new.read_by_question(self.chapter, question)
            if pieces := {each for each in self.changed if each.source in read}:
                found[question] = pieces
        return found


class ComparisonPlan(NamedTuple):
    # A chapter's rounds in scope cover it from end to end, with those in which nothing changed.
    rounds: list[Round]
    scope: DayRange


def plan(old: Side, new: Side, as_of: date | None) -> ComparisonPlan:
    """With `as_of`, every round is asked on that one day."""
    planner = _Planner(old, new)
    start = as_of or max(filter(None, (old.day, new.day)), default=date.today())
    scope = DayRange(start, start) if as_of else year_from(start)
    if old.day or new.day:
        period, rules_of = DayRange(start, start if as_of else date.max), (old.day or start, new.day or start)
        rounds = [planner.round(number, rules_of, period, scope, "in scope") for number in planner.chapters]
        return ComparisonPlan([each for each in rounds if each.changed], scope)
    periods = {number: list(planner.periods(number)) for number in planner.chapters}
    periods = {number: own for number, own in periods.items() if any(planner.differs(number, each) for each in own)}
    if not as_of:
        # An amendment that takes effect within the year is followed for a whole year of its own.
        starts = (
            each.first
            for number, own in periods.items()
            for each in own
            if scope.holds(each.first) and planner.differs(number, each)
        )
        scope = DayRange(start, year_from(max(starts, default=start)).last)
    rounds = []
    for number, own in periods.items():
        for period in own:
            rules_of = (period.first, period.first)
            if days := period.within(scope):
                rounds.append(planner.round(number, rules_of, scope if as_of else period, days, "in scope"))
            elif planner.differs(number, period):
                days = scope if as_of else period.within(year_from(period.first)) or period
                time: Literal["ahead", "past"] = "past" if period.last < start and not as_of else "ahead"
                rounds.append(planner.round(number, rules_of, scope if as_of else period, days, time))
    order = ("in scope", "ahead", "past")
    return ComparisonPlan(
        sorted(rounds, key=lambda each: (order.index(each.time), abs(each.days.first - start))), scope
    )


class _Planner:
    def __init__(self, old: Side, new: Side) -> None:
        self._books = old.book, new.book
        self.chapters = chapter_numbers(*self._books)
        self._shared = shared_pieces(*(engine_of(book).library.program for book in self._books))
        self._starts = [
            sorted({day for each in self.chapters for day in effective_dates(book, each)}) for book in self._books
        ]
        self._snapshot = cache(lambda side, day: Snapshot(self._books[side], day))
        self._pieces: dict[tuple[object, ...], set[Piece]] = {}

    def _sides(self, days: tuple[date, date]) -> tuple[Snapshot, Snapshot]:
        """Days on which a book has the same versions share one snapshot, and with it the compiled rules."""
        old, new = (
            self._snapshot(side, max((each for each in self._starts[side] if each <= day), default=date.min))
            for side, day in enumerate(days)
        )
        return old, new

    def _changed(self, number: str, old: Snapshot, new: Snapshot) -> frozenset[Piece]:
        if old.place(number) is None and new.place(number) is None:
            return frozenset()
        found = set(self._shared)
        for each in {*old.related(number), *new.related(number)}:
            if (key := (each, old.place(each), new.place(each))) not in self._pieces:
                self._pieces[key] = chapter_pieces(old, new, each)
            found |= self._pieces[key]
        return frozenset(found)

    def differs(self, number: str, period: DayRange) -> bool:
        return bool(self._changed(number, *self._sides((period.first, period.first))))

    def periods(self, number: str) -> Iterator[DayRange]:
        """Return the periods between versions, of the chapter or of any that it reads, in either book."""
        sides = self._sides((date.max, date.max))
        starts = sorted(
            {day for side in sides for each in side.related(number) for day in effective_dates(side.whole, each)}
        )
        return map(DayRange, starts, [*(each - timedelta(1) for each in starts[1:]), date.max])

    def round(
        self,
        number: str,
        rules_of: tuple[date, date],
        period: DayRange,
        days: DayRange,
        time: Literal["in scope", "ahead", "past"],
    ) -> Round:
        # In scope, the chapters share the snapshot of one day, whenever their own versions began.
        is_through_time = rules_of[0] == rules_of[1] and period.first == rules_of[0]
        old, new = self._sides((days.first, days.first) if is_through_time else rules_of)
        return Round(number, old, new, self._changed(number, old, new), rules_of, period, days, time)
