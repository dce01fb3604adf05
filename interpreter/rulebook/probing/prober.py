"""Makes up questions. A probe is varied one input at a time, and a variant that takes a new path is varied in turn."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import Contract, Record, Table, show
from rulebook.loading.program import LAST_TRADING_DAY
from rulebook.loading.shapes import Spec
from rulebook.probing.contracts import Population, month_of
from rulebook.probing.examples import Asked
from rulebook.probing.inputs import NUMERIC, Samples, leaf, within
from rulebook.probing.thresholds import turning_points
from rulebook.probing.views import View
from rulebook.probing.watching import Readings
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book, engine_of
from rulebook.query.library import run

# Varied like an input. No input can have such a name.
STRIKE = "the strike"
_QUOTED = re.compile(r"'(\w+)'")

Outcome = Answer | RulebookError
# For each view, the bits of the rules and branches that were taken, or the code of an error.
Path = tuple[int | str, ...]
# By chapter and question.
Examples = Mapping[tuple[str, str], Sequence[Asked]]


class Probe(NamedTuple):
    question: str
    contract: str
    as_of: date
    inputs: Record
    # The line of the user's file that asks it.
    line: int | None = None

    def ask(self, book: Book) -> Outcome:
        # An input that one book doesn't declare is news to the other, and no reason for it to refuse.
        taken = engine_of(book).library.inputs_of(self.question)
        inputs = {name: value for name, value in self.inputs.items() if name in taken}
        try:
            return book.ask(self.question, self.contract, self.as_of, **inputs)
        except RulebookError as error:
            return error.with_traceback(None)

    def typed(self) -> Asked:
        return Asked(self.question, self.contract, str(self.as_of), _typed(self.inputs))

    @property
    def identity(self) -> str:
        inputs = sorted((name, each.origin if isinstance(each, Table) else each) for name, each in self.inputs.items())
        return repr([self.contract, self.as_of, inputs])


def _typed(record: Record) -> Record:
    def text(value: object) -> object:
        if isinstance(value, list):
            return list(map(text, value))
        return value if isinstance(value, Table) else _typed(value) if isinstance(value, dict) else show(value)

    return {name: text(value) for name, value in record.items()}


class Prober:
    """For one question of one chapter, under one set of rules or several."""

    def __init__(
        self,
        views: Sequence[View],
        chapter: str,
        question: str,
        days: Sequence[date],
        contracts: Population,
        examples: Examples,
    ) -> None:
        self.views = [view for view in views if question in view.answers(chapter)]
        self.question = question
        self.examples = examples.get((chapter, question), ())
        nearest = sorted(examples, key=lambda key: (key[0] != chapter, key[1] != question))
        asked = [each for key in nearest for each in examples[key]]
        self.samples = Samples(self.views, chapter, question, days, asked)
        self._library = library = self.views[-1].library
        self._live = [each for each in contracts.series if (each.month or 0) > month_of(days[0])]
        about, conventions = library.questions[question]["about"], library.index["conventions"]
        self.contracts = contracts.products if about == "product" else contracts.series
        kinds = [each["name"] for each in conventions["kinds"] if each.get("has_strikes") == "true"]
        reads_strike = about == "strike" or (about == "series" and self.samples.reads_strike)
        if reads_strike and library.program.chapter(chapter)["kind"] in kinds:
            usual = read_number(conventions.get("strikes", {}).get("highest", "100"))
            strike, rights = next(self._strikes(chapter, asked), usual), conventions.get("rights", {}).values()
            self.contracts = [library.option(series, right, strike) for series in self.contracts for right in rights]
        self._known = {each.symbol: each for each in self.contracts}

    def _strikes(self, chapter: str, examples: Iterable[Asked]) -> Iterator[Decimal]:
        for example in examples:
            with suppress(RulebookError):
                symbol = self._library.symbol(example.contract)
                if symbol.strike and any(each.chapter == chapter for each in symbol.candidates):
                    yield symbol.strike

    def completed(self, probe: Probe) -> tuple[Probe, Path]:
        """With a typical value for each input that turns out to be needed."""
        while True:
            outcomes = [probe.ask(view.watched.book) for view in self.views]
            errors = (e.message for e in outcomes if isinstance(e, RulebookError) and e.code == "missing_input")
            named = (name for message in errors for name in _QUOTED.findall(message) if name in self.samples.specs)
            wanted = (
                (name, value) for name in named if name not in probe.inputs for value in self._values(probe, name)
            )
            if not (added := next(wanted, None)):
                return probe, tuple(basis_of(e).notes if isinstance(e, Answer) else e.code for e in outcomes)
            probe = self._with(probe, *added)

    def explore(self, start: Probe, names: Collection[str], most: int) -> Iterator[Probe]:
        """About so many variants at most, the nearest to the start first."""
        start, path = self.completed(start)
        pending, paths, seen = [start], {path}, {start.identity}
        for probe in pending:
            for name in names if len(seen) < most else ():
                for value in (*self._values(probe, name), *self._thresholds(probe, name)):
                    if (varied := self._with(probe, name, value)).identity not in seen:
                        seen.add(varied.identity)
                        varied, path = self.completed(varied)
                        yield varied
                        if path not in paths:
                            paths.add(path)
                            pending.append(varied)

    def _contract(self, probe: Probe) -> Contract | None:
        with suppress(RulebookError):
            return self._known.get(probe.contract) or engine_of(self.views[-1].book).resolve(probe[1], probe.as_of)[0]
        return None

    def _with(self, probe: Probe, name: str, value: object) -> Probe:
        if name != STRIKE:
            return probe._replace(inputs=probe.inputs | {name: value})
        option = self._contract(probe)
        assert option and option.right and isinstance(value, Decimal)
        return probe._replace(contract=self._library.option(option, option.right, value).symbol)

    def _values(self, probe: Probe, name: str) -> Iterable[object]:
        if name == STRIKE:
            return ()
        contract, view, last_day = self._contract(probe), self.views[0], None
        if contract and contract.month and LAST_TRADING_DAY in view.rules(contract.chapter):
            with suppress(RulebookError):
                rule = view.unit(contract.chapter).function(LAST_TRADING_DAY)
                last_day = run(rule, Evaluation(probe.as_of, {}), contract)
        place = self._live.index(contract) if contract in self._live else 0
        others = dict.fromkeys([*self._live[place + 1 : place + 2], *self._live[:3], *self._live[-1:]])
        return self.samples.values(name, last_day, list(others))

    def _thresholds(self, probe: Probe, name: str) -> list[object]:
        if name == STRIKE:
            near, spec = getattr(self._contract(probe), "strike", None), Spec(kind="number", above="0")
        else:
            given, spec = probe.inputs.get(name), leaf(self.samples.specs[name])
            near = Decimal(given) if isinstance(given, int | Decimal) else self.samples.level(name)
        if near is None or spec["kind"] not in NUMERIC:
            return []
        points: set[Decimal] = set()
        for view in self.views:
            with suppress(RulebookError):
                points |= run(turning_points, partial(self._read, view, probe, name), near, spec["kind"] == "integer")
        ordered = sorted((each for each in points if within(each, spec)), key=lambda n: (n <= 0, abs(n)))
        return [self._at(name, each) for each in ordered]

    def _at(self, name: str, number: Decimal) -> object:
        return number if name == STRIKE else self.samples.at(name, number)

    def _read(self, view: View, probe: Probe, name: str, number: Decimal) -> Readings:
        probe, _ = self.completed(self._with(probe, name, self._at(name, number)))
        view.watched.readings.clear()
        probe.ask(view.watched.book)
        return dict(view.watched.readings)


def spread(probes: Sequence[Probe], count: int) -> Sequence[Probe]:
    """At most so many, evenly spaced from the first to the last."""
    return probes if len(probes) <= count else [probes[n * (len(probes) - 1) // (count - 1)] for n in range(count)]
