"""The intervals of time on which formulas don't change, if they only compare a moment or take its day."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, timedelta, tzinfo
from typing import Any

from rulebook.language.residuals.formulas import BOOLEAN, Formula, Op, Primitive
from rulebook.language.residuals.functions import as_function
from rulebook.language.residuals.narrowing import PartEvaluator
from rulebook.language.residuals.rewrites import is_call

_INTERVALS_KEPT, _INTERVALS_SEARCHED = 1_024, 12


def _clock_setting(moment: datetime, zone: tzinfo) -> tuple[date, timedelta | None]:
    """While these stay the same, the zone's clocks only go forward."""
    local = moment.astimezone(zone)
    return local.date(), local.utcoffset()


_CLOCK_SETTING = Primitive("clock setting", _clock_setting)


def landmarks(probe: PartEvaluator) -> Callable[..., list[Any]] | None:
    """A function that takes what a probe of one moment takes. Where it gives the same for two moments, the probe gives
    the same for them and for all between. None if the probe does more with the moment.
    """
    builder, [moment] = probe.family.builder, probe.variables

    def runs(part: Formula) -> bool:
        return part is moment or (is_call(part, "time_of") and part.args[0] is moment)

    if any(map(runs, probe.parts)):
        return None
    found: list[Formula] = []
    for part in Formula(Op.LIST, None, probe.parts, "list").walk():
        if not (running := sum(map(runs, part.args))):
            continue
        if part.items or running > 1:
            return None
        if is_call(part, "time_of", "date_of"):
            found.append(builder.plain(Op.CALL, _CLOCK_SETTING, part.args, ""))
        elif part.op is Op.LESS:
            found.append(part)
        elif part.op is Op.EQUAL:
            found += [builder.plain(Op.LESS, None, args, BOOLEAN) for args in (part.args, part.args[::-1])]
        else:
            return None
    return as_function(found, [*probe.slots, moment], probe.family.bits)


class Interval:
    """As much as has been seen of one. Both ends are included, and are in UTC."""

    __slots__ = ("first", "last")

    def __init__(self, moment: datetime) -> None:
        self.first = self.last = moment


class Timeline:
    """The intervals of one probe with one set of arguments. `zone` is that in which rules are given a moment."""

    def __init__(self, marks: Callable[..., list[Any]], arguments: Sequence[Any], zone: tzinfo) -> None:
        self._marks = marks
        self._arguments = arguments
        self._zone = zone
        self._intervals: dict[Any, Interval] = {}
        self._latest: list[Interval] = []

    def interval(self, moment: datetime) -> Interval:
        """The moment is in UTC."""
        for interval in self._latest:
            if interval.first <= moment <= interval.last:
                return interval
        key = (*self._marks(*self._arguments, moment.astimezone(self._zone)), _clock_setting(moment, self._zone))
        if len(self._intervals) >= _INTERVALS_KEPT:
            self._intervals.clear()
        interval = self._intervals.setdefault(key, Interval(moment))
        interval.first, interval.last = min(interval.first, moment), max(interval.last, moment)
        if interval not in self._latest:
            self._latest = [interval, *self._latest[: _INTERVALS_SEARCHED - 1]]
        return interval
