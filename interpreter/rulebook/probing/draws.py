"""Probes near one that is known, drawn at random. The days, months and figures that the rules name are favoured."""

from bisect import bisect_left
from contextlib import suppress
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random

from rulebook.language.runtime.values import Month, Table, show
from rulebook.loading.shapes import Spec
from rulebook.probing.contracts import month_of
from rulebook.probing.inputs import NUMERIC, leaf, within
from rulebook.probing.moves import DEAD_ENDS, Landmarks, Mover, Sketch
from rulebook.probing.prober import STRIKE_GRIDS, Prober
from rulebook.probing.trial import Trial

# How often an event is supposed, beside any other input.
_SHARE_OF_AN_EVENT = 0.4


class Draws:
    """For one question."""

    def __init__(self, prober: Prober, mover: Mover, landmarks: Landmarks, random: Random) -> None:
        self._prober, self._mover, self._landmarks, self._random = prober, mover, landmarks, random
        self._specs = prober.samples.specs
        written = (each for kind in NUMERIC for each in prober.samples.written(kind))
        self._figures = [Decimal(each) for each in written if isinstance(each, int | Decimal)] or [Decimal(1)]
        shares = {
            self._other_day: 4,
            self._other_month: 3,
            self._other_series_day: 2 * mover.is_named_by_day,
            self._other_product: 2 * (len(mover.products) > 1),
            self._other_strike: 2 * bool(prober.rights),
            self._spread: prober.takes_spreads,
            self._other_input: min(3 * len(self._specs), 10),
        }
        self._moves = [move for move, share in shares.items() for _ in range(share)]

    def fresh(self, day: date) -> Sketch | None:
        """Of any product, with no inputs."""
        mover, prober, code = self._mover, self._prober, self._some_product()
        library = mover.products[code].library
        sketch = Sketch(library.contract(prober.chapter, code, None), day, {})
        with suppress(*DEAD_ENDS):
            if prober.about != "product":
                sketch = mover.to_month(sketch, month_of(day) + abs(self._up_to(3, 15, 60)))
            if prober.about != "product" and prober.rights:
                sketch = mover.to_strike(sketch, self._random.choice(prober.rights), prober.usual_strike, False)
            return sketch
        return None

    def near(self, sketch: Sketch, trial: Trial) -> Sketch | None:
        """One to three moves away."""
        with suppress(*DEAD_ENDS):
            if not self._mover.holds(sketch.as_of):
                day = self._mover.period[0] + timedelta(abs(self._up_to(0, 730)))
                sketch = self._mover.wholly_to_day(sketch, day, self._random.choice([1, 3, 12]))
            for _ in range(self._random.choice([1, 1, 1, 2, 2, 3])):
                sketch = self._random.choice(self._moves)(sketch, trial)
            return sketch
        return None

    def _up_to(self, *sizes: int) -> int:
        """Either way from zero, by one of these at most."""
        size = self._random.choice(sizes)
        return self._random.randint(-size, size)

    def _chance(self, share: float) -> bool:
        return self._random.random() < share

    def _some_day(self, sketch: Sketch, trial: Trial) -> date:
        named, others = self._landmarks.days, self._landmarks.other_days
        turns = [
            date.fromordinal(min(turn, date.max.toordinal())) for each in trial.seen for turn in sorted(each.turns)
        ]
        ends = self._prober.last_days(self._mover.probe(sketch))
        kinds = [each for each in (named, named, others, turns, ends, ends) if each]
        if not kinds or self._chance(0.3):
            return sketch.as_of + timedelta(self._up_to(3, 40, 400))
        offset = self._random.choice([0, 0, 0, -1, -1, 1, self._up_to(10), self._up_to(75) - 45])
        return self._random.choice(self._random.choice(kinds)) + timedelta(offset)

    def _other_day(self, sketch: Sketch, trial: Trial) -> Sketch:
        day = self._some_day(sketch, trial)
        if self._chance(0.4):
            return self._mover.wholly_to_day(sketch, day, self._random.choice([1, 3, 3, 12]))
        return self._mover.to_day(sketch, day, with_inputs=self._chance(0.8))

    def _other_month(self, sketch: Sketch, trial: Trial) -> Sketch:
        random, now = self._random, month_of(sketch.as_of)
        named = [month_of(random.choice(each)) for each in (self._landmarks.days, self._landmarks.other_days) if each]
        near = random.choice([now, now + 2, *[sketch.contract.month or now] * 2, *named])
        offset = random.choice([0, 1, -1, 3, -3, self._up_to(12), 3 * random.randint(-24, 40)])
        return (self._mover.to_month if self._chance(0.6) else self._mover.wholly_to_month)(sketch, near + offset)

    def _other_series_day(self, sketch: Sketch, trial: Trial) -> Sketch:
        return self._mover.to_own_day(sketch, self._some_day(sketch, trial))

    def _some_product(self) -> str:
        altered = [each for each in self._landmarks.products if each in self._mover.products]
        return self._random.choice(altered if altered and self._chance(0.7) else [*self._mover.products])

    def _other_product(self, sketch: Sketch, trial: Trial) -> Sketch:
        return self._mover.to_product(sketch, self._some_product())

    def _other_strike(self, sketch: Sketch, trial: Trial) -> Sketch:
        random, prober = self._random, self._prober
        near = random.choice([sketch.contract.strike or prober.usual_strike, *prober.named_strikes])
        steps = sorted(set[Decimal]().union(*self._mover.strike_steps(sketch)))
        step = random.choice(steps or [each for each in STRIKE_GRIDS if each * 50 < near] or STRIKE_GRIDS[:1])
        strike = (near // step + random.choice([0, 0, 1, -1, self._up_to(12)])) * step
        right = random.choice([sketch.contract.right or prober.rights[0], *prober.rights])
        return self._mover.to_strike(sketch, right, strike, with_prices=self._chance(0.6))

    def _spread(self, sketch: Sketch, trial: Trial) -> Sketch:
        return self._random.choice(self._mover.spreads(sketch, self._random.choice([1, 3, 12])) or [sketch])

    def _other_input(self, sketch: Sketch, trial: Trial) -> Sketch:
        shares = [_SHARE_OF_AN_EVENT if each in self._prober.samples.events else 1 for each in self._specs]
        [name] = self._random.choices([*self._specs], shares)
        spec, given = self._specs[name], sketch.inputs.get(name)
        if given is not None and self._chance(0.1):
            return sketch.without(name)
        if (
            given is not None
            and self._chance(0.45)
            and (other := self._nudged(given, spec, sketch, trial)) is not given
        ):
            return sketch.given(name, other)
        probe, by_thresholds = self._mover.probe(sketch), leaf(spec)["kind"] in NUMERIC and self._chance(0.3)
        values = self._prober.thresholds(probe, name) if by_thresholds else [*self._prober.values(probe, name)]
        return sketch.given(name, self._random.choice(values)) if values else sketch

    def _nudged(self, value: object, spec: Spec, sketch: Sketch, trial: Trial) -> object:
        """Or the value itself, if it has no neighbours."""
        random = self._random
        match value:
            case Table() if value:
                return self._other_rows(value, spec, sketch, trial)
            case list() if value and "item" in spec:
                place = random.randrange(len(value))
                other = self._nudged(value[place], spec["item"], sketch, trial)
                middle = random.choice([[other], [other], [value[place], other], []])
                return [*value[:place], *middle, *value[place + 1 :]]
            case dict() if (name := random.choice([*spec.get("fields", [""])])) in value:
                return value | {name: self._nudged(value[name], spec["fields"][name], sketch, trial)}
            case datetime():
                days = random.choice([1, -1, self._up_to(7), (sketch.as_of - value.date()).days])
                return value + timedelta(days, hours=self._up_to(0, 0, 12))
            case date():
                return (
                    value + timedelta(self._up_to(1, 1, 40, 4000))
                    if self._chance(0.5)
                    else self._some_day(sketch, trial)
                )
            case Month():
                return Month(value + self._up_to(3))
            case int() | Decimal() if spec["kind"] in NUMERIC:
                figure = random.choice(self._figures) * random.choice([2, 2, -2, 1, 2 * self._up_to(40)]) / 2
                number = random.choice([figure, value + figure, value // 1 + figure, Decimal(value + self._up_to(2))])
                number = number.to_integral_value() if spec["kind"] == "integer" else number
                return type(value)(number) if within(number, spec) else value
        return value

    def _other_rows(self, table: Table, spec: Spec, sketch: Sketch, trial: Trial) -> Table:
        """With one value changed, or cut short at either end."""
        keys = table.ordered
        place = self._random.randrange(len(keys))
        if isinstance(keys[0], date) and self._chance(0.7):
            place = min(bisect_left(keys, sketch.as_of + timedelta(self._up_to(5))), len(keys) - 1)
        if self._chance(0.5):
            other = self._nudged(table[keys[place]], spec["item"], sketch, trial)
            return Table(table.name, table | {keys[place]: other}, f"{table.origin}, but {keys[place]}={show(other)}")
        kept, words = self._random.choice([(keys[place:], "from"), (keys[: place + 1], "up to")])
        return Table(table.name, {key: table[key] for key in kept}, f"{table.origin}, {words} {keys[place]}")
