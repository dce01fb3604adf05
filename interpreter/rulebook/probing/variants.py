"""Probes near one that is known: first those aimed at what a change compares, and then any, drawn at random."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import partial
from itertools import chain, islice, zip_longest
from random import Random
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Month
from rulebook.probing.contracts import Days, month_of
from rulebook.probing.inputs import NUMERIC, leaf, within
from rulebook.probing.moves import Mover, Sketch, later
from rulebook.probing.prober import STRIKE, STRIKE_GRIDS, Prober
from rulebook.probing.thresholds import Operand, compared_values
from rulebook.probing.trial import Trial
from rulebook.probing.views import Key

_DEAD_ENDS = (RulebookError, OverflowError)
_AIMED_OF_A_KIND = 24
_GAPS = 4
# A larger gap between whole numbers is no count of months or days.
_WIDEST_GAP = 600
_DAYS_IN_A_MONTH = 30.44

Move = Callable[[], Sketch]


class Landmarks(NamedTuple):
    """What a change names, and then what the rules around it do."""

    rules: Collection[Key]
    products: Sequence[str]
    days: Sequence[date]
    other_days: Sequence[date]


class Variants:
    """For one question, on the days of a period."""

    def __init__(self, prober: Prober, period: Days, landmarks: Landmarks, random: Random) -> None:
        self._prober, self._period, self._landmarks, self._random = prober, period, landmarks, random
        self.mover = Mover(prober, period)
        self._specs = prober.samples.specs
        written = (each for kind in NUMERIC for each in prober.samples.written(kind))
        self._numbers = [Decimal(each) for each in written if isinstance(each, int | Decimal)] or [Decimal(1)]
        self._moves = [self._other_day] * 4 + [self._other_month] * 3
        self._moves += [self._other_product] * 2 * (len(self.mover.products) > 1)
        self._moves += [self._other_strike] * 2 * bool(prober.rights) + [self._spread] * prober.takes_spreads
        self._moves += [self._other_input] * min(3 * len(self._specs), 10)

    def fresh(self, day: date) -> Sketch | None:
        """Of any product, with no inputs."""
        mover, random, prober = self.mover, self._random, self._prober
        code = self._some_product()
        sketch = Sketch(mover.products[code].library.contract(prober.chapter, code, None), day, {})
        with suppress(*_DEAD_ENDS):
            about = prober.answering[-1].library.questions[prober.question]["about"]
            if about != "product":
                sketch = mover.to_month(sketch, month_of(day) + random.randint(0, random.choice([3, 15, 60])))
            if about != "product" and prober.rights:
                sketch = mover.to_strike(sketch, random.choice(prober.rights), prober.usual_strike, False)
            return sketch
        return None

    def drawn(self, sketch: Sketch, trial: Trial) -> Sketch | None:
        """One to three moves away."""
        with suppress(*_DEAD_ENDS):
            if not self._period[0] <= sketch.as_of <= self._period[1]:
                day = self._period[0] + timedelta(self._random.choice([0, self._random.randrange(730)]))
                sketch = self.mover.wholly_to_day(sketch, day, self._random.choice([1, 3, 12]))
            for _ in range(self._random.choice([1, 1, 1, 2, 2, 3])):
                sketch = self._random.choice(self._moves)(sketch, trial)
            return sketch
        return None

    def aimed(self, sketch: Sketch, trial: Trial) -> Iterator[Sketch]:
        """At the comparisons and roundings that are in a changed rule, or that the sides give different values."""
        old, *_, new = (self._prober.readings(view, trial.probe) for view in self._prober.views)
        sites = {each[:2] for each in old | new if each.rule in self._landmarks.rules or old.get(each) != new.get(each)}
        pairs = [(a, b) for own in (new, old) for key, a, b in compared_values(own) if key[0][:2] in sites]
        streams = [self._over_gaps(sketch, pairs), self._to_turns(sketch, trial), self._to_landmarks(sketch)]
        for name in (*self._specs, STRIKE) if sites else ():
            if name in sketch.inputs or (name == STRIKE and sketch.contract.strike):
                streams.append(self._to_thresholds(sketch, name, lambda each: each[:2] in sites))
        for move in filter(None, chain.from_iterable(zip_longest(*(islice(e, _AIMED_OF_A_KIND) for e in streams)))):
            with suppress(*_DEAD_ENDS):
                yield move()

    def _to_thresholds(self, sketch: Sketch, name: str, focus: Callable[[Operand], bool]) -> Iterator[Move]:
        if name == STRIKE or leaf(self._specs[name])["kind"] in NUMERIC:
            for value in self._prober.thresholds(self.mover.probe(sketch), name, focus):
                yield partial(self._with, sketch, name, value)

    def _with(self, sketch: Sketch, name: str, value: object) -> Sketch:
        if name == STRIKE and isinstance(value, Decimal) and sketch.contract.right:
            return self.mover.to_strike(sketch, sketch.contract.right, value, False)
        return sketch.given(name, value)

    def _to_turns(self, sketch: Sketch, trial: Trial) -> Iterator[Move]:
        old, *_, new = (set(each.turns) for each in trial.seen)
        for day in map(date.fromordinal, (turn + offset for turn in sorted(old ^ new) for offset in (0, -1))):
            yield partial(self.mover.wholly_to_day, sketch, day, 3)
            yield partial(self.mover.to_day, sketch, day)

    def _to_landmarks(self, sketch: Sketch) -> Iterator[Move]:
        for strike in self._prober.named_strikes if self._prober.rights else ():
            yield partial(self.mover.to_strike, sketch, sketch.contract.right or self._prober.rights[0], strike, True)
        for day in self._landmarks.days:
            yield partial(self.mover.wholly_to_day, sketch, day, 3)
            yield partial(self.mover.wholly_to_month, sketch, month_of(day))

    def _over_gaps(self, sketch: Sketch, pairs: Sequence[tuple[object, object]]) -> Iterator[Move]:
        """Nothing says which part of the probe a side of a comparison came from, so each is moved, both ways."""
        gaps = list(dict.fromkeys(gap for pair in pairs for gap in _gaps(*pair)))
        self._random.shuffle(gaps)
        dated = [name for name, each in sketch.inputs.items() if later(each, timedelta(1)) != each]
        for beyond in (0, self._random.choice([1, -1])):
            for gap, sign in ((gap, sign) for gap in gaps[:_GAPS] for sign in (1, -1)):
                if isinstance(gap, timedelta):
                    span = sign * gap + timedelta(beyond)
                    months = round(span.days / _DAYS_IN_A_MONTH)
                else:
                    months = sign * gap + beyond
                    span = timedelta(round(months * _DAYS_IN_A_MONTH))
                yield from (partial(self._input_later, sketch, name, span) for name in dated)
                yield partial(self._day_later, sketch, span)
                if sketch.contract.month and months:
                    yield partial(self.mover.to_month, sketch, sketch.contract.month + months)
                    yield partial(self.mover.wholly_to_month, sketch, sketch.contract.month + months)

    def _input_later(self, sketch: Sketch, name: str, span: timedelta) -> Sketch:
        return sketch.given(name, later(sketch.inputs[name], span))

    def _day_later(self, sketch: Sketch, span: timedelta) -> Sketch:
        return self.mover.to_day(sketch, sketch.as_of + span)

    def _some_day(self, sketch: Sketch, trial: Trial) -> date:
        random, landmarks = self._random, self._landmarks
        turns = [date.fromordinal(turn) for each in trial.seen for turn in sorted(each.turns)]
        ends = self._prober.last_days(self.mover.probe(sketch))
        kinds = [each for each in (landmarks.days, landmarks.days, landmarks.other_days, turns, ends, ends) if each]
        if random.random() < 0.3 or not kinds:
            return sketch.as_of + timedelta(random.randint(-(most := random.choice([3, 40, 400])), most))
        offset = random.choice([0, 0, 0, -1, -1, 1, random.randint(-10, 10), random.randint(-120, 30)])
        return random.choice(random.choice(kinds)) + timedelta(offset)

    def _other_day(self, sketch: Sketch, trial: Trial) -> Sketch:
        day = self._some_day(sketch, trial)
        if self._random.random() < 0.4:
            return self.mover.wholly_to_day(sketch, day, self._random.choice([1, 3, 3, 12]))
        return self.mover.to_day(sketch, day, self._random.random() < 0.8)

    def _other_month(self, sketch: Sketch, trial: Trial) -> Sketch:
        random, landmarks = self._random, self._landmarks
        now = month_of(sketch.as_of)
        named = [month_of(random.choice(each)) for each in (landmarks.days, landmarks.other_days) if each]
        offset = random.choice([0, 1, -1, 3, -3, random.randint(-12, 12), 3 * random.randint(-24, 40)])
        month = (
            random.choice([now, now + 2, sketch.contract.month or now, sketch.contract.month or now, *named]) + offset
        )
        return (self.mover.to_month if random.random() < 0.6 else self.mover.wholly_to_month)(sketch, month)

    def _some_product(self) -> str:
        altered = [each for each in self._landmarks.products if each in self.mover.products]
        return self._random.choice(altered if altered and self._random.random() < 0.7 else [*self.mover.products])

    def _other_product(self, sketch: Sketch, trial: Trial) -> Sketch:
        return self.mover.to_product(sketch, self._some_product())

    def _other_strike(self, sketch: Sketch, trial: Trial) -> Sketch:
        random, prober = self._random, self._prober
        near = random.choice([sketch.contract.strike or prober.usual_strike, *prober.named_strikes])
        step = random.choice(STRIKE_GRIDS[:5])
        strike = (near // step + random.choice([0, 0, 1, -1, random.randint(-12, 12)])) * step
        right = random.choice([sketch.contract.right or prober.rights[0], *prober.rights])
        return self.mover.to_strike(sketch, right, strike, random.random() < 0.6)

    def _spread(self, sketch: Sketch, trial: Trial) -> Sketch:
        return self._random.choice(self.mover.spreads(sketch, self._random.choice([1, 3, 12])) or [sketch])

    def _other_input(self, sketch: Sketch, trial: Trial) -> Sketch:
        random, samples = self._random, self._prober.samples
        # An event is supposed less often than any other input is varied.
        name = random.choices([*self._specs], [0.4 if each in samples.events else 1 for each in self._specs])[0]
        given, spec, choice = sketch.inputs.get(name), self._specs[name], random.random()
        if given is not None and choice < 0.1:
            return sketch.without(name)
        if given is not None and choice < 0.5:
            return sketch.given(name, self._nudged(name, given, sketch, trial))
        probe = self.mover.probe(sketch)
        has_thresholds = leaf(spec)["kind"] in NUMERIC and choice < 0.6
        values = self._prober.thresholds(probe, name) if has_thresholds else [*self._prober.values(probe, name)]
        return sketch.given(name, random.choice(values)) if values else sketch

    def _nudged(self, name: str, value: object, sketch: Sketch, trial: Trial) -> object:
        random, spec = self._random, leaf(self._specs[name])
        if isinstance(value, list) and value:
            kept, place = list(value), random.randrange(len(value))
            other = self._nudged(name, kept[place], sketch, trial)
            kept[place : place + 1] = random.choice(
                [[other], [other], [kept[place], other], [other] * (len(kept) == 1)]
            )
            return kept
        if isinstance(value, datetime):
            days = random.choice([1, -1, random.randint(-7, 7), (sketch.as_of - value.date()).days])
            return value + timedelta(days, hours=random.choice([0, 0, random.randint(-12, 12)]))
        if isinstance(value, date):
            days = random.choice([1, -1, random.randint(-40, 40), random.randint(-4000, 4000)])
            return random.choice([value + timedelta(days), self._some_day(sketch, trial)])
        if isinstance(value, Month):
            return Month(value + random.randint(-3, 3))
        if isinstance(value, int | Decimal) and spec["kind"] in NUMERIC:
            figure = random.choice(self._numbers) * random.choice([2, 2, -2, 1, 2 * random.randint(-40, 40)]) / 2
            number = random.choice(
                [figure, value + figure, value // 1 + figure, Decimal(value + random.randint(-2, 2))]
            )
            number = number.to_integral_value() if spec["kind"] == "integer" else number
            return type(value)(number) if within(number, spec) else value
        return random.choice([*self._prober.values(self.mover.probe(sketch), name)] or [value])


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
