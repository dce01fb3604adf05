"""Makes up questions. A probe is varied one input at a time, and a variant that takes a new path is varied in turn."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cache, partial
from itertools import chain, islice

from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import Contract, Record, Table
from rulebook.probing.contracts import Population, month_of
from rulebook.probing.examples import Asked
from rulebook.probing.inputs import NUMERIC, Samples, Setting, leaf, within
from rulebook.probing.probe import Outcome, Probe
from rulebook.probing.thresholds import Focus, Readings, edges, turning_points
from rulebook.probing.trial import Trial
from rulebook.probing.views import View
from rulebook.query.book import engine_of
from rulebook.query.library import run

# Varied like an input. No input can have such a name.
STRIKE = "the strike"
_QUOTED = re.compile(r"'(\w+)'")
# A book may allow only strikes on a grid, so each of these is tried, the finest first.
STRIKE_GRIDS = [*(Decimal(1) / 2**halvings for halvings in range(4, -1, -1)), *map(Decimal, (5, 10, 25, 100))]

# By chapter and question.
Examples = Mapping[tuple[str, str], Sequence[Asked]]


class Prober:
    """For one question of one chapter, under one set of rules or several."""

    def __init__(
        self,
        views: Sequence[View],
        chapter: str,
        question: str,
        contracts: Population,
        examples: Examples,
        days: Sequence[date] = (),
        with_status: bool = False,
        strikes: Sequence[Decimal] = (),
    ) -> None:
        """`days` are worth giving to an input that takes one. Options have the first of `strikes` that is in range."""
        self.views = views
        self._with_status = with_status
        self.chapter = chapter
        self.question = question
        self.examples = examples.get((chapter, question), ())
        self.answering = [view for view in views if question in view.answers(chapter)]
        nearest = sorted(examples, key=lambda key: (key[0] != chapter, key[1] != question))
        asked = [each for key in nearest for each in examples[key]]
        self.samples = Samples(self.answering, chapter, question, days, asked)
        self._library = library = self.answering[-1].library
        self._listed = [each for each in contracts.series if each.standing in ("listed", "likely")]
        about, conventions = library.questions[question]["about"], library.index["conventions"]
        self.members = contracts.products if about == "product" else contracts.series
        self.about = about
        header = library.program.chapter(chapter)
        kinds = [each["name"] for each in conventions["kinds"] if each.get("has_strikes") == "true"]
        self.takes_spreads = question in header["spread_questions"] and about == "series"
        # Empty unless the answer may turn on an option's right or strike.
        self.rights: list[str] = []
        if header["kind"] in kinds and (about == "strike" or self.samples.reads_strike):
            self.rights += [*conventions.get("rights", {}).values()][: None if self.samples.reads_right else 1]
        allowed = library.chapter(chapter).strikes
        low, high = read_number(allowed.get("lowest", "0")), read_number(allowed.get("highest", "200"))
        self.named_strikes = [each for each in strikes if "lowest" in allowed and low <= each <= high]
        usual = chain(self.named_strikes, self._strikes(asked) if self.rights else ())
        self.usual_strike = next(usual, (low + high) // 2)
        ranges = (view.library.chapter(chapter).strikes for view in self.answering)
        bounds = [{each.get("lowest", ""), each.get("highest", "")} for each in ranges]
        self.named_strikes += map(read_number, filter(None, sorted(bounds[0] ^ bounds[-1])))
        if self.takes_spreads:
            self.members = [*self.members, *contracts.spreads]
        elif self.rights and about != "product":
            self.members = [
                each._replace(contract=library.option(each.contract, right, self.usual_strike))
                for each in self.members
                for right in self.rights
            ]
        self._known: dict[str, Contract | None] = {each.contract.symbol: each.contract for each in self.members}
        # By the inputs given: those that were last added, and the paths on which just those were needed.
        self._guesses: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._needing: set[object] = set()
        self._live = cache(self._live_on)
        # How many questions have been put to a set of rules.
        self.asked = 0

    def _strikes(self, examples: Iterable[Asked]) -> Iterator[Decimal]:
        for example in examples:
            option = self.answering[-1].contract(example.contract)
            if option and option.strike and option.chapter == self.chapter:
                yield option.strike

    def contract(self, probe: Probe) -> Contract | None:
        if probe.contract not in self._known:
            self._known[probe.contract] = None
            for view in self.answering:
                with suppress(RulebookError):
                    plan = run(engine_of(view.book).plan, self.question, probe.contract, probe.as_of)
                    self._known[probe.contract] = plan.contract
        return self._known[probe.contract]

    def last_days(self, probe: Probe) -> list[date]:
        """Of trading, under each set of rules that gives one."""
        contract = self.contract(probe)
        return [day for view in self.views if contract and (day := view.watched.last_day(contract, probe.as_of))]

    def trials(self, probe: Probe) -> list[Trial]:
        """The probe, and again with a typical value for each input that turns out to be needed.

        Where every side asks for the same input, only the trial that gives it is made.
        """
        given = tuple(probe.inputs)
        if guess := self._guesses.get(given):
            trial = self._trial(self.with_values(probe, {name: self._typical(probe, name) for name in guess}))
            if (given, guess, trial.paths) in self._needing:
                return [trial]
        found = []
        for step, outcomes, wanted in self._steps(probe):
            if wanted == {None} or (len(wanted) > 1 and wanted.isdisjoint(step.inputs)):
                found.append(self._trial(step, outcomes))
        self._guesses[given] = added = tuple(step.inputs)[len(given) :]
        if len(found) == 1:
            self._needing.add((given, added, found[0].paths))
        return found

    def every_trial(self, probe: Probe) -> list[Trial]:
        """With those that only ask for an input. They take branches of their own, which may not need it on all days."""
        return [self._trial(step, outcomes) for step, outcomes, _ in self._steps(probe)]

    def _steps(self, probe: Probe) -> Iterator[tuple[Probe, list[Outcome], set[str | None]]]:
        while True:
            outcomes = self._outcomes(probe)
            yield probe, outcomes, (wanted := {self._wanted(probe, outcome) for outcome in outcomes})
            if not (name := min(filter(None, wanted), default=None)):
                return
            probe = self._with(probe, name, self._typical(probe, name))

    def _trial(self, probe: Probe, outcomes: Sequence[Outcome] = ()) -> Trial:
        contract, outcomes = self.contract(probe), outcomes or self._outcomes(probe)
        pairs = zip(self.views, outcomes, strict=True)
        return Trial(probe, tuple([view.watched.see(probe, each, contract, self._with_status) for view, each in pairs]))

    def _outcomes(self, probe: Probe) -> list[Outcome]:
        self.asked += len(self.views)
        return [view.watched.ask(probe) for view in self.views]

    def _wanted(self, probe: Probe, outcome: Outcome) -> str | None:
        """The input that an error asks for."""
        if isinstance(outcome, RulebookError) and outcome.code == "missing_input":
            for name in _QUOTED.findall(outcome.message):
                if name in self.samples.specs and self._can_give(probe, name):
                    return str(name)
        return None

    def _can_give(self, probe: Probe, name: str) -> bool:
        if isinstance(probe.inputs.get(name), Table):
            return self.samples.lengthen(name)
        return name not in probe.inputs and self._typical(probe, name) is not None

    def _typical(self, probe: Probe, name: str) -> object:
        return next(iter(self.values(probe, name)), None)

    def completed(self, probe: Probe) -> Trial:
        return self.trials(probe)[-1]

    def explore(
        self, start: Trial, names: Collection[str], most: int, is_warm: Callable[[Trial], object] = bool
    ) -> Iterator[Trial]:
        """About so many variants at most. Those that are warm are varied first, and then the nearest to the start."""
        pending, paths, seen = [start], {start.paths}, {start.probe.identity}
        while pending and len(seen) < max(most, 2):
            probe = pending.pop(next((place for place, each in enumerate(pending) if is_warm(each)), 0)).probe
            for name in names:
                for value in (*self.values(probe, name), *self.thresholds(probe, name)):
                    if (varied := self._with(probe, name, value)).identity not in seen:
                        seen.add(varied.identity)
                        yield from (trials := self.trials(varied))
                        if trials[-1].paths not in paths:
                            paths.add(trials[-1].paths)
                            pending.append(trials[-1])

    def with_values(self, probe: Probe, values: Record) -> Probe:
        for name, value in values.items():
            probe = self._with(probe, name, value)
        return probe

    def _with(self, probe: Probe, name: str, value: object) -> Probe:
        if name != STRIKE:
            return Probe(probe.question, probe.contract, probe.as_of, probe.inputs | {name: value})
        option = self.contract(probe)
        if not option or not option.right or not isinstance(value, Decimal):
            return probe
        return probe._replace(contract=self._library.option(option, option.right, value).symbol)

    def _live_on(self, day: date) -> list[Contract]:
        return [
            each.contract for each in self._listed if each.since <= day and (each.contract.month or 0) > month_of(day)
        ]

    def setting(self, probe: Probe) -> Setting:
        contract = self.contract(probe)
        return Setting(probe.as_of, contract, partial(self.last_days, probe), partial(self._live, probe.as_of))

    def values(self, probe: Probe, name: str) -> Iterable[object]:
        if name != STRIKE:
            return self.samples.values(name, self.setting(probe))
        strike = getattr(self.contract(probe), "strike", None)
        has_steps = any(view.roles(self.chapter, "strike_steps") for view in self.answering)
        return (
            [strike // 1 + step for step in STRIKE_GRIDS[:5]] if strike and has_steps and self._is_usual(probe) else ()
        )

    def _is_usual(self, probe: Probe) -> bool:
        return any(each.contract.symbol == probe.contract for each in self.members)

    def thresholds(self, probe: Probe, name: str, focus: Focus = bool) -> list[object]:
        if name == STRIKE:
            strike = getattr(self.contract(probe), "strike", None)
            points = self._points(probe, name, strike, True, focus) if strike else []
            return [each for point in points for each in self._strikes_around(probe, point)]
        given, spec = probe.inputs.get(name), leaf(self.samples.specs[name])
        if self.samples.specs[name]["kind"] == "date":
            return list(edges(partial(self._course, probe, name), min(self.last_days(probe), default=probe.as_of)))
        if spec["kind"] not in NUMERIC:
            return []
        near = Decimal(given) if isinstance(given, int | Decimal) else self.samples.level(name)
        points = self._points(probe, name, near, spec["kind"] == "integer", focus)
        return [self._at(probe, name, each) for each in points if within(each, spec)]

    def _course(self, probe: Probe, name: str, day: date) -> object:
        """The way that a probe goes with this date, down to each yes or no of its answer."""
        trial = self.completed(self._with(probe, name, day))
        values = (each for seen in trial.seen for each in getattr(seen.outcome, "value", {}).values())
        return trial.paths, [each for each in values if isinstance(each, bool)]

    def _points(self, probe: Probe, name: str, near: Decimal, long_steps: bool, focus: Focus) -> list[Decimal]:
        points: set[Decimal] = set()
        for view in self.answering:
            with suppress(RulebookError):
                read = partial(self._read, view, probe, name, focus)
                points |= run(turning_points, read, near, long_steps, long_steps and name != STRIKE)
        return sorted(points, key=lambda each: (each <= 0, abs(each)))

    def _strikes_around(self, probe: Probe, point: Decimal) -> Iterator[Decimal]:
        for rounding in (ROUND_FLOOR, ROUND_CEILING):
            strikes = ((point / step).to_integral_value(rounding) * step for step in STRIKE_GRIDS)
            allowed = (each for each in strikes if each > 0 and self.contract(self._with(probe, STRIKE, each)))
            yield from islice(allowed, 1)

    def _at(self, probe: Probe, name: str, number: Decimal) -> object:
        return number if name == STRIKE else self.samples.at(name, number, self.setting(probe))

    def _read(self, view: View, probe: Probe, name: str, focus: Focus, number: Decimal) -> Readings:
        found = self.readings(view, self._with(probe, name, self._at(probe, name, number)))
        return {operand: values for operand, values in found.items() if focus(operand)}

    def readings(self, view: View, probe: Probe) -> Readings:
        """With a typical value for each input that turns out to be needed."""
        found = Readings()
        while True:
            self.asked += 1
            outcome, read = view.gauged.readings(probe, self._with_status)
            found |= read
            if not (name := self._wanted(probe, outcome)):
                return found
            probe = self._with(probe, name, self._typical(probe, name))
