"""Probes near one that is known, aimed at what a change names and compares."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from itertools import chain, islice, product, zip_longest
from random import Random

from rulebook.language.runtime.values import Month
from rulebook.probing.contracts import month_of
from rulebook.probing.inputs import NUMERIC, leaf
from rulebook.probing.moves import DAYS_IN_A_MONTH, DEAD_ENDS, Landmarks, Mover, Sketch
from rulebook.probing.prober import STRIKE, Prober
from rulebook.probing.thresholds import Focus, compared_values
from rulebook.probing.trial import Trial

_MOST_OF_A_KIND = 24
_MOST_GAPS = 4
# A larger gap between whole numbers is no count of months or days, and a larger number may be a year.
_WIDEST_GAP = 600

# Each is made only when its turn comes, and may lead nowhere.
Move = Callable[[], Sketch]


class Aims:
    """For one question."""

    def __init__(self, prober: Prober, mover: Mover, landmarks: Landmarks, random: Random) -> None:
        self._prober, self._mover, self._landmarks, self._random = prober, mover, landmarks, random

    def near(self, sketch: Sketch, trial: Trial) -> Iterator[Sketch]:
        for move in self._moves(sketch, trial) if self._mover.holds(sketch.as_of) else self._into_the_period(sketch):
            with suppress(*DEAD_ENDS):
                yield move()

    def _into_the_period(self, sketch: Sketch) -> Iterator[Move]:
        yield from (partial(self._mover.to_day, sketch, sketch.as_of, with_inputs) for with_inputs in (False, True))
        yield from (partial(self._mover.wholly_to_day, sketch, sketch.as_of, cycle) for cycle in (12, 3, 1))

    def _moves(self, sketch: Sketch, trial: Trial) -> Iterator[Move]:
        """At the comparisons and roundings that are in a changed rule, or to which the sides give different values."""
        old, new = (self._prober.readings(view, trial.probe) for view in self._prober.views)
        changed = (each for each in old | new if each.rule in self._landmarks.rules or old.get(each) != new.get(each))
        sites = {(each.rule, each.site) for each in changed}
        pairs = [(a, b) for own in (new, old) for (at, *_), a, b in compared_values(own) if (at.rule, at.site) in sites]
        kinds = [self._over_gaps(sketch, pairs), self._to_turns(sketch, trial), self._to_landmarks(sketch)]
        for name in (*sketch.inputs, STRIKE) if sites else ():
            kinds.append(self._to_thresholds(sketch, name, lambda each: (each.rule, each.site) in sites))
        return filter(None, chain.from_iterable(zip_longest(*(islice(each, _MOST_OF_A_KIND) for each in kinds))))

    def _to_thresholds(self, sketch: Sketch, name: str, focus: Focus) -> Iterator[Move]:
        spec, right = self._prober.samples.specs.get(name), sketch.contract.right
        if name == STRIKE or (spec and leaf(spec)["kind"] in NUMERIC):
            for value in self._prober.thresholds(self._mover.probe(sketch), name, focus):
                if name == STRIKE and right and isinstance(value, Decimal):
                    yield partial(self._mover.to_strike, sketch, right, value, False)
                else:
                    yield partial(sketch.given, name, value)

    def _to_turns(self, sketch: Sketch, trial: Trial) -> Iterator[Move]:
        old, new = (set(each.turns) for each in trial.seen)
        for turn, offset in product(sorted(old ^ new), (0, -1)):
            if 0 < turn + offset <= date.max.toordinal():
                yield partial(self._mover.wholly_to_day, sketch, date.fromordinal(turn + offset), 3)
                yield partial(self._mover.to_day, sketch, date.fromordinal(turn + offset))

    def _to_landmarks(self, sketch: Sketch) -> Iterator[Move]:
        for strike in self._prober.named_strikes if self._prober.rights else ():
            yield partial(self._mover.to_strike, sketch, sketch.contract.right or self._prober.rights[0], strike, True)
        if (right := sketch.contract.right) and (near := sketch.contract.strike):
            old, new = self._mover.strike_steps(sketch)
            for step, beyond in product(sorted(old ^ new), (1, 2)):
                yield partial(self._mover.to_strike, sketch, right, (near // step + beyond) * step, True)
        for day in self._landmarks.days:
            yield partial(self._mover.wholly_to_day, sketch, day, 3)
            yield partial(self._mover.wholly_to_month, sketch, month_of(day))

    def _over_gaps(self, sketch: Sketch, pairs: Sequence[tuple[object, object]]) -> Iterator[Move]:
        """Nothing says which part of the probe a side of a comparison came from, so each is moved, both ways."""
        gaps = list(dict.fromkeys(gap for pair in pairs for gap in _gaps(*pair)))
        self._random.shuffle(gaps)
        dated = [name for name, each in sketch.inputs.items() if self._mover.is_dated(each)]
        for beyond, gap, sign in product((0, self._random.choice([1, -1])), gaps[:_MOST_GAPS], (1, -1)):
            if isinstance(gap, timedelta):
                span = sign * gap + timedelta(beyond)
                months = round(span.days / DAYS_IN_A_MONTH)
            else:
                months = sign * gap + beyond
                span = timedelta(round(months * DAYS_IN_A_MONTH))
            yield from (partial(self._input_later, sketch, name, span) for name in dated)
            yield partial(self._day_later, sketch, span)
            if sketch.contract.month and months:
                yield partial(self._mover.to_month, sketch, sketch.contract.month + months)
                yield partial(self._mover.wholly_to_month, sketch, sketch.contract.month + months)

    def _input_later(self, sketch: Sketch, name: str, span: timedelta) -> Sketch:
        return sketch.given(name, self._mover.later(sketch.inputs[name], span))

    def _day_later(self, sketch: Sketch, span: timedelta) -> Sketch:
        return self._mover.to_day(sketch, sketch.as_of + span)


def _gaps(left: object, right: object) -> Iterator[int | timedelta]:
    """In time. Whole numbers may be counts of months or of days, or years."""
    if type(left) is not type(right):
        return
    if isinstance(left, date) and isinstance(right, date):
        yield right - left
    elif isinstance(left, int) and isinstance(right, int) and abs(gap := right - left) < _WIDEST_GAP:
        yield gap
        if not isinstance(left, Month):
            yield 12 * gap if left > _WIDEST_GAP else timedelta(gap)
