"""Which versions of which chapters to set side by side, on which trade dates."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from rulebook.comparing.holidays import moved_days
from rulebook.language.runtime.literals import read_date
from rulebook.probing.views import (
    Key,
    View,
    calendar_named,
    chapter_numbers,
    differing,
    effective_dates,
    related_chapters,
)
from rulebook.query.book import Book

_EXTRA_TRADE_DATES = 4
_MOVED_DAYS = 6
# A view keeps its compiled rules, which pays when one book is compared with many others.
_view = lru_cache(maxsize=48)(View)


class Round(NamedTuple):
    """One chapter under two sets of rules, both asked on the same trade date."""

    chapter: str
    old: View
    new: View
    as_of: date
    changed: set[Key]
    # Those that a change can reach.
    questions: list[str]
    # The first day and the day after the last, if the examples dated between them are asked on their own dates.
    span: tuple[date, date] | None = None

    @property
    def views(self) -> tuple[View, View]:
        return self.old, self.new

    def reach(self, question: str) -> set[Key]:
        return self.old.reach(self.chapter, question) | self.new.reach(self.chapter, question)

    def reached_changes(self, questions: Iterable[str]) -> set[Key]:
        return self.changed & {key for question in questions for key in self.reach(question)}

    def moved_days(self) -> list[date]:
        """Days that a calendar has open on one side only: those that it lists by date first, then the nearest."""
        moved: dict[date, bool] = {}
        for name in sorted(filter(None, map(calendar_named, self.reached_changes(self.questions)))):
            moved |= moved_days(self.old.whole, self.new.whole, name, self.as_of)
        return sorted(moved, key=lambda day: (not moved[day], abs(day - self.as_of), day))[:_MOVED_DAYS]

    def changed_dates(self) -> list[date]:
        """The dates written in the changed rules."""
        keys = self.reached_changes(self.questions)
        constants = (node.value for view in self.views for node in view.nodes(keys) if node.kind == "constant")
        return sorted({read_date(text) for kind, text in constants if kind == "date"})


def _round(number: str, old: View, new: View, as_of: date, shared: set[Key]) -> Round | None:
    changed = set(shared)
    for each in {*old.related(number), *new.related(number)}:
        changed |= differing(old.contents(each), new.contents(each))
    if not changed:
        return None
    found = Round(number, old, new, as_of, changed, [])
    declared = {**new.library.questions, **old.library.questions}
    found.questions.extend(question for question in declared if not changed.isdisjoint(found.reach(question)))
    return found if found.questions else None


def rounds_between(old: View, new: View, as_of: date) -> Iterator[Round]:
    shared = differing(old.shared_contents(), new.shared_contents())
    for number in chapter_numbers(old.whole, new.whole):
        if found := _round(number, old, new, as_of, shared):
            yield found


def rounds_through_time(old: Book, new: Book, day: date, fixed: bool) -> Iterator[Round]:
    """A round for each period in which the books differ, starting with the one that holds `day`.

    That period is asked on `day`. So are the others if it is `fixed`, and if not, on their own first days.
    """
    shared = differing(View(old, day).shared_contents(), View(new, day).shared_contents())
    for number in chapter_numbers(old, new):
        related = [(book, each) for book in (old, new) for each in related_chapters(book, number)]
        starts = sorted({start for book, each in related for start in effective_dates(book, each)})
        periods = zip(starts, [*starts[1:], date.max], strict=True)
        for start, end in sorted(periods, key=lambda period: not period[0] <= day < period[1]):
            as_of = day if fixed or start <= day < end else start
            found = _round(number, _view(old, start), _view(new, start), as_of, shared)
            if not found or not (start <= day < end or _matters_within(found, start, end)):
                continue
            if fixed:
                yield found
            else:
                yield found._replace(span=(start, end))
                # A rule that turns on a written date may differ only from that day.
                days = [each for each in found.changed_dates() if start <= each < end and each != as_of]
                if any(node.kind == "as_of" for view in found.views for node in view.nodes(found.changed)):
                    yield from (found._replace(as_of=each) for each in days[:_EXTRA_TRADE_DATES])


def _matters_within(found: Round, start: date, end: date) -> bool:
    """A holiday is probed under the rules of the current period and of its own, and not under every other."""
    if not all(map(calendar_named, found.reached_changes(found.questions))):
        return True
    return any(start <= day < end for day in found._replace(as_of=start).moved_days())
