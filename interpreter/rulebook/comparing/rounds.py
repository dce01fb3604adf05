"""Which versions of which chapters to set side by side, on which trade dates."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from rulebook.comparing.holidays import moved_days
from rulebook.language.runtime.literals import READERS
from rulebook.language.runtime.values import Month
from rulebook.loading.program import LAST_TRADING_DAY
from rulebook.probing.contracts import month_of
from rulebook.probing.inputs import shifted
from rulebook.probing.views import (
    Key,
    View,
    calendar_named,
    chapter_numbers,
    differing,
    effective_dates,
    related_chapters,
)
from rulebook.probing.watching import STATUS_ROLES
from rulebook.query.book import Book

HORIZON_DAYS = 366
# A rule may look this far ahead for a business day.
DAYS_BEFORE_A_HOLIDAY = 5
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
    # Whether it is needed only while some change has shown no effect.
    in_reserve: bool = False
    # Whether it starts from a date that a rule names, after the first round of its period.
    is_later: bool = False

    @property
    def views(self) -> tuple[View, View]:
        return self.old, self.new

    def reach(self, questions: Iterable[str]) -> set[Key]:
        return {key for question in questions for view in self.views for key in view.reach(self.chapter, question)}

    def reached_changes(self, questions: Iterable[str]) -> set[Key]:
        return self.changed & self.reach(questions)

    def starting(self, day: date, days: int = HORIZON_DAYS, in_reserve: bool = False) -> "Round":
        return self._replace(
            as_of=day, through=min(shifted(day, days) or date.max, self.period[1]), in_reserve=in_reserve
        )

    def moved_days(self) -> list[date]:
        """Days that a calendar has open on one side only: those that it lists by date first, then the nearest."""
        moved: dict[date, bool] = {}
        for name in sorted(filter(None, map(calendar_named, self.reached_changes(self.questions)))):
            moved |= moved_days(self.old.whole, self.new.whole, name, self.as_of)
        days = sorted(moved, key=lambda day: (not moved[day], abs(day - self.as_of), day))
        return [day for place, day in enumerate(days) if place < _MOVED_DAYS_FAR_OUT or moved[day] or self.holds(day)]

    def holds(self, day: date) -> bool:
        return self.as_of <= day <= self.through

    def written_days(self, keys: Iterable[Key]) -> set[date]:
        """The dates in these rules, and the first days of the months and the years in them."""
        nodes = (node for view in self.views for node in view.nodes(keys) if node.kind == "constant")
        days = set()
        for kind, text in {tuple(node.value) for node in nodes}:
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
            if any((node.kind, node.value) == ("attribute", "strike") for node in view.nodes([key])):
                figures = (node.value for node in view.nodes([key]) if node.kind == "constant")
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
            for chapter, rule in filter(all, view.reach_of(owner, [name]) if owner else ()):
                if view.watched.reads_the_day(chapter, view.place(chapter) or 0, rule):
                    return True
        return False

    def reads_the_date(self, keys: Iterable[Key]) -> bool:
        """Whether any of these rules does, or one that they read."""
        reached = ((view, view.reach_of(owner, [name])) for owner, name in keys if owner for view in self.views)
        return any(each.reads_the_date for view, rules in reached for each in view.linked(rules))


def _round(number: str, old: View, new: View, shared: set[Key], period: tuple[date, date]) -> Round | None:
    changed = set(shared)
    for each in {*old.related(number), *new.related(number)}:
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
            yield from _windows(found.starting(as_of))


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
            if last < day and not fixed:
                yield found._replace(period=(start, start)).starting(start)
            yield from _windows(found.starting(day if fixed or current else start, in_reserve=last < day and not fixed))


def _matters_within(found: Round, start: date, last: date) -> bool:
    """A holiday is probed under the rules of the current period and of its own, and not under every other."""
    if not all(map(calendar_named, found.reached_changes(found.questions))):
        return True
    return any(start <= day <= last for day in found.starting(start).moved_days())


def _windows(first: Round) -> Iterator[Round]:
    """A round, and another from each date of its period that the rules name and no earlier round holds."""
    yield first
    questions = [each for each in first.questions if first.reads_the_date(first.reach([each]))]
    dated, (start, last) = first._replace(questions=questions), first.period
    named = dated.written_days(dated.reach(questions))
    changed = dated.reached_changes(questions)
    rounds = [dated.starting(day) for day in sorted(dated.written_days(changed)) if dated.reads_the_date(changed)]
    for day in dated.moved_days():
        rounds.append(dated.starting(shifted(day, -DAYS_BEFORE_A_HOLIDAY) or day, DAYS_BEFORE_A_HOLIDAY + 1, True))
    rounds += [first.starting(start, in_reserve=True), *(dated.starting(day, in_reserve=True) for day in sorted(named))]
    done = [first] * (not first.in_reserve)
    for each in rounds:
        is_first = each.as_of == first.as_of
        if (
            each.questions
            and start <= each.as_of <= last
            and not is_first
            and not any(other.holds(each.as_of) for other in done)
        ):
            done.append(each)
            yield each._replace(is_later=each.as_of > first.as_of)
    # Inputs are varied on a round's first day, and some changes show only with the right ones on the right day.
    for day in sorted(dated.written_days(changed)) if dated.reads_the_date(changed) else ():
        for near in (each for each in (day, shifted(day, 1)) if each and start <= each <= last and each != first.as_of):
            yield dated.starting(near, 0, in_reserve=True)._replace(period=(near, near), is_later=near > first.as_of)
