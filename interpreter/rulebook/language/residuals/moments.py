"""Formulas that only compare a moment, or take its day, are constant over intervals of time, which are found here."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, timedelta, tzinfo
from typing import Any

from rulebook.language.residuals.formulas import BOOLEAN, Formula, Op, Primitive
from rulebook.language.residuals.functions import as_function
from rulebook.language.residuals.narrowing import PartEvaluator
from rulebook.language.residuals.rewrites import is_call

_INTERVALS_KEPT, _INTERVALS_SEARCHED = 1_024, 12


def _clock_setting(moment: datetime, zone: tzinfo) -> tuple[date, timedelta | None]:
    """Return the local date and offset. While these stay the same, the zone's clocks only go forward."""
    local = moment.astimezone(zone)
    return local.date(), local.utcoffset()


_CLOCK_SETTING = Primitive("clock setting", _clock_setting)


def interval_key(evaluator: PartEvaluator) -> Callable[..., list[Any]] | None:
    """Return a function that tells a moment's interval, or None if the parts do more than compare it or take its day.

    The function takes the evaluator's arguments. Where it gives the same for two moments, the evaluator gives the same
    for them and for all between.
    """
    builder, [moment] = evaluator.family.builder, evaluator.variables

    def is_the_time(part: Formula) -> bool:
        return part is moment or (is_call(part, "time_of") and part.args[0] is moment)

    if any(map(is_the_time, evaluator.parts)):
        return None
    found: list[Formula] = []
    for part in Formula(Op.LIST, None, evaluator.parts, "list").walk():
        times = sum(map(is_the_time, part.args))
        if not times:
            continue
        if part.items or times > 1:
            return None
        if is_call(part, "time_of", "date_of"):
            found.append(builder.plain(Op.CALL, _CLOCK_SETTING, part.args, ""))
        elif part.op is Op.LESS:
            found.append(part)
        elif part.op is Op.EQUAL:
            found += [builder.plain(Op.LESS, None, args, BOOLEAN) for args in (part.args, part.args[::-1])]
        else:
            return None
    return as_function(found, [*evaluator.slots, moment], evaluator.family.bits)


class Interval:
    """This is as much of an interval as has been seen. Both ends are included, and are in UTC."""

    __slots__ = ("first", "last")

    def __init__(self, moment: datetime) -> None:
        self.first = self.last = moment


class Timeline:
    """A timeline holds one evaluator's intervals for one set of arguments. Rules are given moments in `zone`."""

    def __init__(self, key_of: Callable[..., list[Any]], arguments: Sequence[Any], zone: tzinfo) -> None:
        self._key_of = key_of
        self._arguments = arguments
        self._zone = zone
        self._intervals: dict[Any, Interval] = {}
        self._latest: list[Interval] = []

    def interval(self, moment: datetime) -> Interval:
        """Return the interval that holds a moment, which must be in UTC."""
        for interval in self._latest:
            if interval.first <= moment <= interval.last:
                return interval
        key = (*self._key_of(*self._arguments, moment.astimezone(self._zone)), _clock_setting(moment, self._zone))
        if len(self._intervals) >= _INTERVALS_KEPT:
            self._intervals.clear()
        interval = self._intervals.setdefault(key, Interval(moment))
        interval.first, interval.last = min(interval.first, moment), max(interval.last, moment)
        if interval not in self._latest:
            self._latest = [interval, *self._latest[: _INTERVALS_SEARCHED - 1]]
        return interval
