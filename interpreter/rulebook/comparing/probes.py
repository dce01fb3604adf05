"""Puts one question to both sides of a round, for each contract and with inputs chosen to show a difference."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cached_property, partial
from itertools import combinations
from random import Random
from typing import Any

from rulebook.comparing.contracts import Population
from rulebook.comparing.outcomes import Outcome, Probe, Result
from rulebook.comparing.rounds import Round
from rulebook.comparing.samples import Samples, within
from rulebook.comparing.thresholds import Threshold, thresholds
from rulebook.comparing.views import calendar_named
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.literals import read_date, read_number
from rulebook.language.runtime.values import Contract, trimmed
from rulebook.loading.program import LAST_TRADING_DAY
from rulebook.probing.examples import Example
from rulebook.query.library import run

# For one question: the contracts whose inputs are varied, and the pairs of inputs tried among them.
_PRODUCTS_VARIED = 8
_KINDS_VARIED = 10
_PAIRS = 400
_REPLAYS = 3
_CONTRACTS_GIVEN_TABLES = 32
_MARGIN_PLACES = 4
_QUOTED = re.compile(r"'(\w+)'")

Inputs = dict[str, Any]


class Prober:
    def __init__(self, round: Round, question: str, contracts: Population, examples: Sequence[Example]) -> None:
        self.round = round
        self.question = question
        self.samples = Samples(round, question, examples, contracts.series)
        self._examples = [each for each in examples if each.chapter == round.chapter]
        self._answering = [view for view in round.views if question in view.version(round.chapter)["answers"]]
        self.contracts = self._subjects(contracts)
        self._altered = contracts.altered
        self._has_tables = any(spec["kind"] == "table" for spec in self.samples.specs.values())
        self._first_results: dict[Contract, Result] = {}
        # For each rule with a threshold on a number, whether any was found.
        self._located: dict[str, bool] = {}

    def plain(self) -> Iterator[Result]:
        """Every contract, with no inputs and then with those that it needs; and the examples."""
        for contract in self.contracts:
            yield (result := self._ask(contract.symbol, {}))
            if contract in self._given_inputs:
                if self._wanted(result.old, {}) or self._wanted(result.new, {}):
                    yield (result := self._completed(contract, {}, {}))
                self._first_results[contract] = result
        yield from self._example_results(events=False)

    def varied(self, events: bool) -> Iterator[Result]:
        """After `plain`. Inputs vary for a few contracts, and those that reveal something are then given to all."""
        if events:
            yield from self._example_results(events=True)
        if len(self._answering) < 2 or not (self._variable & self.samples.events if events else self._variable):
            return
        revealing: list[Inputs] = []
        for contract in self._representatives:
            known = self._first_results[contract].value_differs
            for result in self._varied(contract, events):
                yield result
                if not known and result.value_differs:
                    known = True
                    revealing += [dict(result.probe.inputs)] * (result.probe.inputs not in revealing)
        for contract in (each for each in self._first_results if each not in self._representatives):
            yield from (self._completed(contract, inputs, {}) for inputs in revealing[:_REPLAYS])

    @property
    def unlocated(self) -> list[str]:
        """The rules with a threshold that could not be worked back to an input."""
        return [rule for rule, located in self._located.items() if not located]

    @property
    def lacked_tables(self) -> bool:
        return len(self._given_inputs) < len(self.contracts)

    @cached_property
    def _variable(self) -> set[str]:
        """The inputs worth varying. Where only calendars changed, a day asked about or a choice of path."""
        specs = self.samples.specs
        if not all(map(calendar_named, self.round.reached_changes([self.question]))):
            return set(specs)
        days = {name for name, spec in specs.items() if spec["kind"] in ("date", "instant")} - self.samples.events
        return days | {name for name in specs if self.samples.choices(name)}

    @cached_property
    def _representatives(self) -> list[Contract]:
        """One of each kind that the rules treat apart, and one of each of several products."""
        kinds: dict[Any, Contract] = {}
        products: dict[str, Contract] = {}
        for contract, result in sorted(self._first_results.items(), key=lambda pair: pair[1].unanswered):
            paths = [getattr(each, "code", None) or tuple(getattr(each, "rules", ())) for each in result[1:]]
            kinds.setdefault((*paths, contract.right, result.value_differs), contract)
            products.setdefault(contract.product, contract)
        altered = [contract for code, contract in products.items() if code in self._altered]
        chosen = [*altered[:_PRODUCTS_VARIED], *_spread(list(kinds.values()), _KINDS_VARIED)]
        chosen += _spread(list(products.values()), 2 if self._has_tables else _PRODUCTS_VARIED)
        return list(dict.fromkeys(chosen))

    def _subjects(self, contracts: Population) -> list[Contract]:
        library = self._answering[-1].library
        about = library.questions[self.question]["about"]
        if about == "product":
            return contracts.products
        conventions = library.index["conventions"]
        kind = library.program.chapter(self.round.chapter)["kind"]
        has_strikes = any(each["name"] == kind and each.get("has_strikes") == "true" for each in conventions["kinds"])
        if not has_strikes or not (about == "strike" or self.samples.reads_strike):
            return contracts.series
        strike, rights = self._strike(), conventions.get("rights", {}).values()
        return [library.option(series, right, strike) for series in contracts.series for right in rights]

    def _strike(self) -> Decimal:
        library = self._answering[-1].library
        for example in self._examples:
            with suppress(RulebookError):
                if strike := library.symbol(example.text("contract")).strike:
                    return strike
        return read_number(library.index["conventions"].get("strikes", {}).get("highest", "100"))

    @cached_property
    def _given_inputs(self) -> set[Contract]:
        """A question that reads a table is slow, so the nearest contracts of each product stand for the rest."""
        seen: Counter[str] = Counter()
        ranks = {}
        for contract in self.contracts:
            seen[contract.product] += 1
            ranks[contract] = seen[contract.product]
        most = max(_CONTRACTS_GIVEN_TABLES, len(seen)) if self._has_tables else None
        return set(sorted(ranks, key=ranks.__getitem__)[:most])

    def _ask(self, contract: str, inputs: Inputs, as_of: date | None = None) -> Result:
        probe = Probe(self.question, contract, as_of or self.round.as_of, inputs)
        return Result(probe, probe.ask(self.round.old.book), probe.ask(self.round.new.book))

    def _example_results(self, events: bool) -> Iterator[Result]:
        span = self.round.span
        for example in self._examples:
            if example.text("question") != self.question or self.samples.events.isdisjoint(example.inputs) == events:
                continue
            with suppress(ValueError):
                if span and span[0] <= (day := read_date(example.text("as_of"))) < span[1]:
                    yield self._ask(example.text("contract"), example.inputs, day)
                    continue
            if example.inputs:
                yield self._ask(example.text("contract"), example.inputs)
                yield from (self._ask(each.symbol, example.inputs) for each in self.contracts[:1])

    def _wanted(self, outcome: Outcome, inputs: Mapping[str, Any]) -> str | None:
        """The input that an error asks for."""
        if not isinstance(outcome, RulebookError) or outcome.code != "missing_input":
            return None
        named = (name for name in _QUOTED.findall(outcome.message) if name in self.samples.specs)
        return next((name for name in named if name not in inputs), None)

    def _completed(self, contract: Contract, chosen: Inputs, added: Inputs) -> Result:
        """Ask, and give a typical value to each input that turns out to be needed. `added` remembers those."""
        while True:
            inputs = added | chosen
            result = self._ask(contract.symbol, inputs)
            if not (name := self._wanted(result.new, inputs) or self._wanted(result.old, inputs)):
                return result
            added[name] = self.samples.typical(name)

    def _varied(self, contract: Contract, events: bool) -> Iterator[Result]:
        last_day, supposed = self._last_day(contract), self.samples.events
        names = [name for name in self.samples.specs if name in self._variable and (events or name not in supposed)]
        values = {name: self.samples.choices(name) or self._values(name, contract, last_day) for name in names}
        chosen = [{name: value} for name in names if (name in supposed) == events for value in values[name]]
        couples = [couple for couple in combinations(names, 2) if supposed.isdisjoint(couple) != events]
        pairs = [{a: x, b: y} for a, b in couples for x in values[a] for y in values[b]]
        share = 0 if self._has_tables else _PAIRS // len(self._representatives) // (4 if events else 1)
        chosen += Random(contract.symbol).sample(pairs, min(share, len(pairs)))
        added: dict[tuple[str, ...], Inputs] = {}
        for each in chosen:
            yield self._completed(contract, each, added.setdefault(tuple(each), {}))

    def _last_day(self, contract: Contract) -> date | None:
        view = self.round.old
        if contract.month is not None and LAST_TRADING_DAY in view.rules(contract.chapter):
            with suppress(RulebookError):
                rule = view.unit(contract.chapter).function(LAST_TRADING_DAY)
                day: date = run(rule, Evaluation(self.round.as_of, {}), contract)
                return day
        return None

    @cached_property
    def _thresholds(self) -> list[Threshold]:
        return [each for view in self._answering for each in thresholds(view, self.round.chapter, self.question)]

    def _values(self, name: str, contract: Contract, last_day: date | None) -> list[Any]:
        values = self.samples.others(name, contract, last_day)
        if not self.samples.is_numeric(name):
            return values
        points: dict[Decimal, bool] = {}
        edges: set[Decimal] = set()
        relevant = [each for each in self._thresholds if name in each.inputs]
        for threshold in relevant:
            for point, is_edge in self._turning_points(threshold, name, contract, self.samples.levels(name)[0]):
                points[point] = is_edge or points.get(point, False)
                edges |= set() if threshold.rounds else {point}
        spec = self.samples.specs[name]
        if spec["kind"] == "number":
            halfway = self._halfway_points([each for each in relevant if each.rounds], name, contract, edges)
            values = list(dict.fromkeys([*halfway, *values]))
        numbers = {each for point, is_edge in points.items() for each in _around(point, is_edge, spec)}
        fresh = sorted(
            (each for each in numbers if within(each, spec) and each not in values), key=lambda n: (n <= 0, abs(n))
        )
        return values + [self.samples.at(name, each) for each in fresh]

    def _halfway_points(
        self, roundings: list[Threshold], name: str, contract: Contract, edges: set[Decimal]
    ) -> list[Decimal]:
        """A step may change at an edge, and half a step past it is on the finer grid but not on the coarser."""
        spec = self.samples.specs[name]
        past = [_around(edge, True, spec)[-1] for edge in sorted(edges) if edge > 0]
        found = (self._turning_points(each, name, contract, near)[:1] for each in roundings for near in past)
        return [trimmed(point, 0) for first in found for point, _ in first if within(point, spec)]

    def _turning_points(
        self, threshold: Threshold, name: str, contract: Contract, near: Decimal
    ) -> list[tuple[Decimal, bool]]:
        found: list[tuple[Decimal, bool]] = []
        if threshold.can_be_solved:
            choosers = [each for each in self.samples.specs if each in threshold.inputs]
            for context in ({}, *({each: choice} for each in choosers for choice in self.samples.choices(each))):
                with suppress(RulebookError):
                    sample = partial(self._operands, threshold, contract, context, name)
                    found += run(list, threshold.solve(sample, near))
        self._located[threshold.rule] = bool(found) or self._located.get(threshold.rule, False)
        if threshold.can_be_solved:
            return found
        return [(each / 2 if threshold.rounds else each, True) for each in threshold.constants]

    def _operands(
        self, threshold: Threshold, contract: Contract, context: Inputs, name: str, value: Decimal
    ) -> tuple[Decimal, Decimal] | None:
        while True:
            inputs = context | {name: self.samples.at(name, value)}
            try:
                return run(threshold.operands, Evaluation(self.round.as_of, inputs), contract)
            except RulebookError as error:
                if not (wanted := self._wanted(error, inputs)):
                    return None
                context[wanted] = self.samples.typical(wanted)
            except TypeError:
                # An integer input was tried at a fraction, and a rule counted days or items with it.
                return None


def _spread(contracts: list[Contract], count: int) -> list[Contract]:
    """At most so many, evenly spaced from the first to the last."""
    if len(contracts) <= count:
        return contracts
    return [contracts[place * (len(contracts) - 1) // (count - 1)] for place in range(count)]


def _around(point: Decimal, is_edge: bool, spec: Mapping[str, Any]) -> list[Decimal]:
    point = trimmed(point, 0)
    if spec.get("item", spec)["kind"] == "integer":
        low, high = point.to_integral_value(ROUND_FLOOR), point.to_integral_value(ROUND_CEILING)
        return [low, high] if low != high else [low - 1, low, low + 1]
    margin = Decimal(1).scaleb(min(int(point.as_tuple().exponent) - 1, -_MARGIN_PLACES))
    return [point, point - margin, point + margin] if is_edge else [point]
