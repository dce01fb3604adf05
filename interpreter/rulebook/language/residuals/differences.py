"""A difference is the condition under which two formulas have different values.

It is exact. It starts with the smallest parts in which the two are written differently, since those are quick to
settle, and nothing else matters unless one of them differs.
"""

import re
from collections.abc import Callable, Collection, Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from rulebook.language.residuals import primitives
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import BOOLEAN, FALSE, NO_ERROR, TRUE, UNDEFINED, Formula, Op, Primitive
from rulebook.language.residuals.linear import Sums
from rulebook.language.residuals.rewrites import fields, is_call, listed
from rulebook.language.runtime.calendars import LONGEST_CLOSURE, Calendar
from rulebook.language.runtime.sessions import Hours, Sessions

_DECIMAL = re.compile(r"\d+\.\d+")
_CALLS = (Op.CALL, Op.ERROR_OF, Op.CITES_OF, Op.NOTES_OF)
# Each function of a day and a calendar may look this many days before that day, and this many after it.
_REACH = {
    "is_business_day": (0, 0),
    "preceding": (LONGEST_CLOSURE, 0),
    "following": (0, LONGEST_CLOSURE),
    "modified_following": (LONGEST_CLOSURE, LONGEST_CLOSURE),
}
_MOST_PAIRS = 12
_MOST_DAYS_TRIED = 2_000
# Each function of a day's hours depends on only this much of the usual hours.
_OF_HOURS: dict[str, Callable[[Hours], object]] = {
    "opens_at": lambda hours: (hours.opens, hours.is_overnight),
    "usually_closes_at": lambda hours: hours.closes,
    "closes_at": lambda hours: hours.closes,
    "session_breaks": lambda hours: hours.breaks and (hours.breaks, hours.opens, hours.closes),
}


def _disagree(old: Calendar, new: Calendar, first: date, last: date, before: int, after: int) -> bool:
    start = first - timedelta(min(before, first.toordinal() - 1))
    return any(old.days_unlike(new, start, last + timedelta(min(after, (date.max - last).days))))


# This tells whether two calendars differ on any day from so long before one date to so long after another.
DISAGREE = Primitive("calendars disagree", _disagree, BOOLEAN)


def without_last_zeros(text: str) -> str:
    return _DECIMAL.sub(lambda found: f"{Decimal(found[0]).normalize():f}", text)


class Differences:
    def __init__(self, builder: Builder, counts_zeros: bool = False) -> None:
        """With `counts_zeros`, a figure that is only written with more zeros is a difference too."""
        self._builder = builder
        self._counts_zeros = counts_zeros
        self._sums = Sums()
        self._known: dict[tuple[Formula, Formula], Formula] = {}
        # Each of these tests whether some date is one for which the two sides' calendars give different results.
        self.days_named: dict[Formula, None] = {}

    def between(self, old: Formula, new: Formula) -> Formula:
        if old is new or old is UNDEFINED or new is UNDEFINED:
            return FALSE
        if (known := self._known.get((old, new))) is None:
            known = self._known[old, new] = self._between(old, new)
        return known

    def _between(self, old: Formula, new: Formula) -> Formula:
        builder = self._builder
        if old.op is Op.CONSTANT and new.op is Op.CONSTANT:
            return TRUE if self._counts_zeros or not _is_alike(old.value, new.value) else FALSE
        unlike = builder.plain(Op.UNLIKE, self, (old, new), BOOLEAN)
        if unlike.is_fact:
            return unlike
        if (parts := self._parts(old, new)) is not None:
            return parts
        if not self._counts_zeros and not old.kind == new.kind == BOOLEAN and self._sums.of(old) == self._sums.of(new):
            return FALSE
        if not self._counts_zeros:
            against_choice = self._extreme_against_choice(old, new) or self._extreme_against_choice(new, old)
            if against_choice:
                return against_choice
        if (necessary := self._necessary_condition(old, new)) is FALSE:
            return FALSE
        return builder.all_of(necessary, self._exactly(old, new) or unlike)

    def _extreme_against_choice(self, extreme: Formula, choice: Formula) -> Formula | None:
        """The lesser or the greater of two values differs from a choice between them where that picks the other."""
        if not is_call(extreme, "min", "max") or choice.op is not Op.CHOOSE:
            return None
        builder, (test, then, otherwise) = self._builder, choice.args
        if set(extreme.args) != {then, otherwise}:
            return None
        low, high = (otherwise, then) if extreme.value.name == "min" else (then, otherwise)
        return builder.choose(test, builder.less(low, high), builder.less(high, low))

    def _any_pair(self, old: Sequence[Formula], new: Sequence[Formula]) -> Formula:
        return self._builder.any_of(*map(self.between, old, new))

    def _parts(self, old: Formula, new: Formula) -> Formula | None:
        """For two records, two lists or two choices by one condition, the difference is that of their parts."""
        builder = self._builder
        if (before := fields(builder, old)) is not None and (after := fields(builder, new)) is not None:
            if before.keys() != after.keys():
                return TRUE
            return self._any_pair(list(before.values()), [after[name] for name in before])
        if (items := listed(builder, old)) is not None and (others := listed(builder, new)) is not None:
            return self._any_pair(items, others) if len(items) == len(others) else TRUE
        if old.op is new.op is Op.CHOOSE and old.args[0] is new.args[0]:
            then, otherwise = map(self.between, old.args[1:], new.args[1:])
            if otherwise is FALSE:
                return builder.all_of(then, old.args[0])
            if then is FALSE:
                return builder.all_of(otherwise, builder.negated(old.args[0]))
            return builder.choose(old.args[0], then, otherwise)
        return None

    def _necessary_condition(self, old: Formula, new: Formula) -> Formula:
        """Return what must hold for the two to differ, given that an operation has one result for equal arguments."""
        builder = self._builder
        if old.op is not new.op or old.value != new.value or len(old.args) != len(new.args) or not old.args:
            return TRUE
        if old.op is Op.EACH:
            in_body = builder.each(old.value[0], Op.OR, old.args[0], self.between(old.args[1], new.args[1]))
            return builder.any_of(self.between(old.args[0], new.args[0]), in_body)
        if old.op in _CALLS and (in_calendars := self._in_calendars(old, new)) is not None:
            return builder.any_of(self._any_pair(old.args[:-1], new.args[:-1]), in_calendars)
        if old.op is Op.FIRST_ERROR:
            return self._in_first_error(old.args, new.args)
        if old.op is Op.CHOOSE:
            in_test, then, otherwise = map(self.between, old.args, new.args)
            taken = old.args[0]
            return builder.any_of(
                in_test, builder.all_of(then, taken), builder.all_of(otherwise, builder.negated(taken))
            )
        as_written = self._any_pair(old.args, new.args)
        if old.op is Op.EQUAL or (old.op in _CALLS and old.value.name in primitives.COMMUTATIVE):
            return builder.all_of(as_written, self._any_pair(old.args, new.args[::-1]))
        if is_call(old, "round_to") and old.args[:2] == new.args[:2] and old.args[1].op is Op.CONSTANT:
            # Two rules for ties differ only at a tie.
            is_multiple, (value, step) = primitives.builtin_named("is_multiple"), old.args[:2]
            on_half_step = builder.call(is_multiple, value, builder.constant(step.value / 2))
            return builder.all_of(as_written, on_half_step, builder.negated(builder.call(is_multiple, value, step)))
        return as_written

    def _in_first_error(self, old: Sequence[Formula], new: Sequence[Formula]) -> Formula:
        """The first pair that differs matters only if nothing before it fails."""
        builder, later = self._builder, FALSE
        for before, after in zip(reversed(old), reversed(new), strict=True):
            reached = FALSE if later is FALSE else builder.all_of(later, builder.succeeds(before))
            later = builder.any_of(self.between(before, after), reached)
        return later

    def _in_calendars(self, old: Formula, new: Formula) -> Formula | None:
        """Return the condition that two calendars differ in what a function of a calendar can see of them."""
        builder, name, args = self._builder, old.value.name, old.args
        if name in _REACH:
            first, last, reach = args[0], args[0], _REACH[name]
        elif name == "business_days":
            first, last, reach = args[0], args[1], (0, 0)
        elif name == "add_business_days" and args[1].op is Op.CONSTANT:
            days = min(abs(args[1].value) * (LONGEST_CLOSURE + 1), date.max.toordinal())
            first, last, reach = args[0], args[0], (days, 0) if args[1].value < 0 else (0, days)
        elif name not in _OF_HOURS:
            return None
        before, after, in_closures = args[-1], new.args[-1], FALSE
        while is_call(before, "without") and is_call(after, "without"):
            in_closures = builder.any_of(in_closures, self.between(before.args[1], after.args[1]))
            before, after = before.args[0], after.args[0]
        if before.op is not Op.CONSTANT or after.op is not Op.CONSTANT:
            return builder.any_of(in_closures, self.between(before, after))
        if name in _OF_HOURS:
            return self._in_hours(name, args[0], before.value.sessions, after.value.sessions)
        (rules, dated), (other_rules, other_dated) = before.value.definition(), after.value.definition()
        if rules == other_rules:
            # A day that is closed by its date may have been a holiday already.
            dates = sorted({day for day, _ in dated ^ other_dated})
            named = [day for day in dates if self._disagree_on(before, after, day) is not FALSE]
            if name == "business_days":
                days = map(builder.constant, named)
                spanned = (
                    builder.all_of(builder.compare("<=", first, day), builder.compare("<=", day, last)) for day in days
                )
                return builder.any_of(in_closures, *spanned)
            if name == "is_business_day" or not named:
                return builder.any_of(in_closures, self._is_one_of(first, named))
            if before is args[-1] and len(named) * sum(reach) <= _MOST_DAYS_TRIED:
                return self._is_one_of(first, self._days_moved(old, new, named, reach))
        disagree = builder.call(DISAGREE, before, after, first, last, *map(builder.constant, reach))
        return builder.any_of(in_closures, disagree)

    def _disagree_on(self, old: Formula, new: Formula, day: date) -> Formula:
        return self._builder.call(DISAGREE, old, new, *map(self._builder.constant, (day, day, 0, 0)))

    def _in_hours(self, name: str, day: Formula, old: Sessions | None, new: Sessions | None) -> Formula:
        """Return the condition that the day is one on which a function of the hours may give different results."""
        builder = self._builder
        if old is None or new is None or old.zone != new.zone:
            return builder.constant(old != new)
        seen, spans = _OF_HOURS[name], []
        starts = sorted({hours.effective for hours in (*old.hours, *new.hours)})
        for start, end in zip_longest(starts, starts[1:]):
            if seen(old.hours_on(start)) != seen(new.hours_on(start)):
                has_begun = TRUE if start == date.min else builder.compare(">=", day, builder.constant(start))
                spans.append(builder.all_of(has_begun, builder.less(day, builder.constant(end)) if end else TRUE))
        early = sorted({*old.early_closes, *new.early_closes})
        moved = [each for each in early if getattr(old, name)(each) != getattr(new, name)(each)]
        return builder.any_of(*spans, self._is_one_of(day, moved))

    def _days_moved(self, old: Formula, new: Formula, named: Sequence[date], reach: tuple[int, int]) -> list[date]:
        """Return the days for which a function differs on two calendars that disagree only on the days named."""
        builder, before, after = self._builder, *reach
        ordinals = {day.toordinal() + offset for day in named for offset in range(-after, before + 1)}
        near = [date.fromordinal(each) for each in sorted(ordinals) if 1 <= each <= date.max.toordinal()]

        def result(call: Formula, day: date) -> Formula:
            return builder.make(call.op, call.value, (builder.constant(day), *call.args[1:]))

        return [day for day in near if result(old, day) is not result(new, day)]

    def _is_one_of(self, day: Formula, days: Sequence[date]) -> Formula:
        builder = self._builder
        condition = builder.any_of(*(builder.equal(day, builder.constant(each)) for each in days))
        for part in condition.walk(lambda part: part.op in (Op.OR, Op.AND, Op.CHOOSE)):
            if part.op is Op.EQUAL and part.args[1].kind == "date" and part.args[1].op is Op.CONSTANT:
                self.days_named[part] = None
        return condition

    def _exactly(self, old: Formula, new: Formula) -> Formula | None:
        """Return the difference in terms of simpler ones, where it can be put so."""
        builder = self._builder
        if old.kind == new.kind == BOOLEAN:
            return builder.choose(old, builder.negated(new), new)
        if Op.FIRST_ERROR in (old.op, new.op):
            return builder.plain(Op.UNLIKE, self, (self._as_choices(old), self._as_choices(new)), BOOLEAN)
        if Op.CHOOSE in (old.op, new.op):
            # Each branch of one is held against each of the other, so a larger pair is left for the solver to split.
            if _branches(old, _MOST_PAIRS) * _branches(new, _MOST_PAIRS) > _MOST_PAIRS:
                return None
            if old.op is Op.CHOOSE:
                return builder.choose(old.args[0], self.between(old.args[1], new), self.between(old.args[2], new))
            return builder.choose(new.args[0], self.between(old, new.args[1]), self.between(old, new.args[2]))
        if "none" in (old.kind, new.kind):
            return builder.negated(
                builder.call(primitives.builtin_named("is_none"), new if old.kind == "none" else old)
            )
        is_plain = {old.kind, new.kind} <= {"integer", "number", "date", "month"} or NO_ERROR in (old, new)
        return builder.negated(builder.equal(old, new)) if is_plain and not self._counts_zeros else None

    def _as_choices(self, error: Formula) -> Formula:
        if error.op is not Op.FIRST_ERROR:
            return error
        *earlier, chosen = error.args
        for each in reversed(earlier):
            chosen = self._builder.choose(self._builder.succeeds(each), chosen, each)
        return chosen


def by_cases(builder: Builder, condition: Formula, tests: Collection[Formula]) -> Formula:
    """Return a condition that holds wherever this one does, with a case for each test of a value for a constant.

    In such a case, whatever is worked out from that value is a constant too, and can be held against the facts. The
    inputs that the value reads are given, since it is not worked out otherwise. So no test may hold a choice.
    """
    presences = [part for part in condition.walk() if part.op is Op.VARIABLE and part.value.is_presence]
    cases = [builder.substitute(condition, dict.fromkeys(tests, FALSE))]
    for test in tests:
        given = [each for each in presences if each.reads & test.reads]
        known = {test.args[0]: test.args[1], **dict.fromkeys(given, TRUE)}
        cases.append(builder.all_of(builder.substitute(condition, known), test, *given))
    return builder.any_of(*cases)


def _branches(formula: Formula, most: int) -> int:
    """Count the values that a choice picks from, until the count passes `most`. A large value counts as many."""
    count, pending = 0, [formula]
    while pending and count <= most:
        if (part := pending.pop()).op is Op.CHOOSE and not part.is_fact:
            pending += part.args[1:]
        else:
            count += 1 if part.is_fact or all(not arg.args for arg in part.args) else most
    return count


def _is_alike(old: Any, new: Any) -> bool:
    if isinstance(old, str) and isinstance(new, str):
        return old == new or without_last_zeros(old) == without_last_zeros(new)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_is_alike, old, new))
    if type(old) is dict and type(new) is dict:
        return old.keys() == new.keys() and all(_is_alike(each, new[name]) for name, each in old.items())
    return isinstance(old, bool) == isinstance(new, bool) and bool(old == new)
