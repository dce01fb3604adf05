"""Which versions of which chapters to set side by side, on which trade dates."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from rulebook.comparing.holidays import moved_days
from rulebook.comparing.outcomes import Result
from rulebook.language.runtime.literals import READERS
from rulebook.language.runtime.values import Month
from rulebook.loading.program import LAST_TRADING_DAY
from rulebook.probing.contracts import Population, month_of
from rulebook.probing.inputs import shifted
from rulebook.probing.prober import Examples, Prober
from rulebook.probing.views import (
    SYMBOLS,
    Key,
    View,
    calendar_named,
    chapter_numbers,
    differing,
    effective_dates,
    related_chapters,
)
from rulebook.probing.watching import STATUS_ROLES, Branch
from rulebook.query.book import Book

HORIZON_DAYS = 366
_MOVED_DAYS_FAR_OUT = 6
# A whole number in this range may be a year.
_YEARS = range(1980, 2200)
# A view keeps its compiled rules, which pays when one book is compared with many others.
_view = lru_cache(maxsize=48)(View)


class Round(NamedTuple):
    """One chapter under two sets of rules, each held fixed, and both asked on the same trade dates."""

    chapter: str
    old: View
    new: View
    changed: set[Key]
    # Those that a change can reach.
    questions: list[str]
    # The first and the last trade date to which these rules apply.
    period: tuple[date, date]
    # The first trade date, and the horizon.
    as_of: date
    through: date
    # Whether its period is over.
    is_past: bool = False
    # Whether it starts from a date that a rule names, after the first round of its period.
    is_later: bool = False

    @property
    def views(self) -> tuple[View, View]:
        return self.old, self.new

    def reach(self, questions: Iterable[str]) -> set[Key]:
        return {key for question in questions for view in self.views for key in view.reach(self.chapter, question)}

    def reached_changes(self, questions: Iterable[str]) -> set[Key]:
        return self.changed & self.reach(questions)

    def prober(self, question: str, contracts: Population, examples: Examples) -> Prober:
        days, with_status, strikes = self.moved_days(), self.compares_status(question), self.named_strikes()
        return Prober(self.views, self.chapter, question, contracts, examples, days, with_status, strikes)

    def touched(self, result: Result) -> frozenset[Key]:
        """The changes on either side's path."""
        keys = {SYMBOLS, (self.chapter, ""), ("", f"question/{result.probe.question}")}
        keys |= {("", f"input/{name}") for name in result.probe.inputs}
        on_paths = self.old.on_path(result.old.path), self.new.on_path(result.new.path)
        return frozenset(key for each in (keys, *on_paths) for key in self.changed & each)

    def changed_branches(self, key: Key) -> set[Branch]:
        """Those of a rule that only one side has."""
        return self.old.branches(key) ^ self.new.branches(key)

    def starting(self, day: date) -> "Round":
        return self._replace(as_of=day, through=min(shifted(day, HORIZON_DAYS) or date.max, self.period[1]))

    def moved_days(self) -> list[date]:
        """Days that a calendar has open on one side only: those that it lists by date first, then the nearest."""
        moved: dict[date, bool] = {}
        for name in sorted(filter(None, map(calendar_named, self.reached_changes(self.questions)))):
            moved |= moved_days(self.old.whole, self.new.whole, name, self.as_of)
        days = sorted(moved, key=lambda day: (not moved[day], abs(day - self.as_of), day))
        return [day for place, day in enumerate(days) if place < _MOVED_DAYS_FAR_OUT or moved[day] or self.holds(day)]

    def holds(self, day: date) -> bool:
        return self.as_of <= day <= self.through

    def written_days(self, keys: Collection[Key]) -> set[date]:
        """The dates in these rules, and the first days of the months and the years in them."""
        days = set()
        for kind, text in self.old.constants(keys) | self.new.constants(keys):
            value = READERS[kind](text) if kind in ("date", "month", "integer") else None
            if isinstance(value, Month):
                days.add(date(value.year, value.number, 1))
            elif isinstance(value, date):
                days.add(value)
            elif isinstance(value, int) and value in _YEARS:
                days |= {date(value, 1, 1), date(value + 1, 1, 1)}
        return days

    def named_strikes(self) -> list[Decimal]:
        """The numbers in the changed rules that read a strike."""
        found: set[Decimal] = set()
        for view, key in product(self.views, self.reached_changes(self.questions)):
            if "strike" in view.links([key], "attribute"):
                figures = view.constants([key])
                found |= {Decimal(READERS[kind](text)) for kind, text in figures if kind in ("number", "integer")}
        return sorted(found)

    def named_months(self) -> set[Month]:
        """Those of the changed rules and holidays, and any still to come in the rules around them."""
        coming = (day for day in self.written_days(self.reach(self.questions)) if day > self.as_of)
        changed = self.written_days(self.reached_changes(self.questions))
        return set(map(month_of, (*changed, *coming, *self.moved_days())))

    def altered_products(self) -> set[str]:
        """Those that one side lacks, or whose own terms differ."""
        old, new = (view.products(self.chapter) for view in self.views)
        terms = differing(*(view.terms(self.chapter) for view in self.views))
        return {code for code, _ in terms} | {
            code for code in old.keys() | new.keys() if old.get(code) != new.get(code)
        }

    def compares_status(self, question: str | None = None) -> bool:
        """Whether a rule of the listing has changed, and this is the question that shows it, if one is named."""
        keys, delisted = set[Key](), []
        for view in self.views:
            own = view.reach_of(self.chapter, view.roles(self.chapter, *STATUS_ROLES))
            keys |= {key for key in own - view.reach_of(self.chapter, [LAST_TRADING_DAY]) if all(key)}
            delisted.append({code for code, each in view.products(self.chapter).items() if each["delisted"]})
        is_changed = bool(keys & self.changed) or delisted[0] != delisted[1]
        return is_changed and question in (None, self.new.status_question(self.chapter))

    def reads_the_day(self, keys: Iterable[Key]) -> bool:
        """Whether any of these rules, or one that they read, may tell any two trade dates apart."""
        for view, (owner, name) in product(self.views, keys):
            for chapter, rule in filter(all, view.reach_of_rule(owner, name) if owner else ()):
                if view.watched.reads_the_day(chapter, view.place(chapter) or 0, rule):
                    return True
        return False

    def reads_the_date(self, keys: Iterable[Key]) -> bool:
        """Whether any of these rules does, or one that they read."""
        reached = ((view, view.reach_of_rule(owner, name)) for owner, name in keys if owner for view in self.views)
        return any(each.reads_the_date for view, rules in reached for each in view.linked(rules))


def _round(number: str, old: View, new: View, shared: set[Key], period: tuple[date, date]) -> Round | None:
    changed = set(shared)
    for each in {*old.related(number), *new.related(number)}:
        if old.stored(each) != new.stored(each):
            changed |= differing(old.contents(each), new.contents(each))
    if not changed:
        return None
    found = Round(number, old, new, changed, [], period, *period)
    declared = {**new.library.questions, **old.library.questions}
    found.questions.extend(question for question in declared if found.reached_changes([question]))
    return found if found.questions else None


def rounds_between(old: View, new: View, as_of: date, fixed: bool) -> Iterator[Round]:
    shared = differing(old.shared_contents(), new.shared_contents())
    for number in chapter_numbers(old.whole, new.whole):
        if found := _round(number, old, new, shared, (as_of, as_of if fixed else date.max)):
            yield found.starting(as_of)


def rounds_through_time(old: Book, new: Book, day: date, fixed: bool) -> Iterator[Round]:
    """For each period in which the books differ, starting with the one that holds `day`.

    That period is asked from `day` on, and the others from their own first days. If it is `fixed`, all on that day.
    """
    shared = differing(View(old, day).shared_contents(), View(new, day).shared_contents())
    for number in chapter_numbers(old, new):
        related = [(book, each) for book in (old, new) for each in related_chapters(book, number)]
        starts = sorted({start for book, each in related for start in effective_dates(book, each)})
        periods = zip(starts, [*(each - timedelta(1) for each in starts[1:]), date.max], strict=True)
        for start, last in sorted(
            periods, key=lambda period: (period[1] < day, abs(period[0] - day) * (period[1] < day))
        ):
            current, period = start <= day <= last, (day, day) if fixed else (start, last)
            found = _round(number, _view(old, start), _view(new, start), shared, period)
            if not found or not (current or _matters_within(found, start, last)):
                continue
            yield found.starting(day if fixed or current else start)._replace(is_past=last < day and not fixed)


def _matters_within(found: Round, start: date, last: date) -> bool:
    """A holiday is probed under the rules of the current period and of its own, and not under every other."""
    if not all(map(calendar_named, found.reached_changes(found.questions))):
        return True
    return any(start <= day <= last for day in found.starting(start).moved_days())


def windows(first: Round) -> Iterator[Round]:
    """What is swept: the round, and another from each date that a change names and no earlier one holds.

    Of a period that is over, only the first day.
    """
    if first.is_past:
        yield first._replace(period=(first.as_of, first.as_of), through=first.as_of)
        return
    yield first
    dated = first._replace(questions=[each for each in first.questions if first.reads_the_date(first.reach([each]))])
    changed, done = dated.reached_changes(dated.questions), [first]
    for day in sorted(dated.written_days(changed)) if dated.reads_the_date(changed) else ():
        if first.period[0] <= day <= first.period[1] and not any(each.holds(day) for each in done):
            done.append(dated.starting(day)._replace(is_later=day > first.as_of))
            yield done[-1]
