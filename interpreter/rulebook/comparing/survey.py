"""All the probes of one round, the cheapest first, and what they left out."""

from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import suppress

from rulebook.comparing.outcomes import Result
from rulebook.comparing.rounds import Round
from rulebook.language.runtime.literals import read_date
from rulebook.language.runtime.values import Record
from rulebook.probing.contracts import population
from rulebook.probing.prober import STRIKE, Examples, Probe, Prober, spread
from rulebook.probing.views import calendar_named, differing

_UNLISTED = "No rule says which months are listed for some or all products of {}, so likely months stood in."
_NO_EVENTS = "No date was supposed for {}, where answers differ without one. Give such dates in --cases."
_FEW_TABLES = "Made-up tables were given only to the nearest contracts, for {}."
_UNANSWERED = "Neither side answered any probe of {}."
# For one question: the kinds of contract whose inputs are varied, and the variants that they share.
_KINDS_VARIED = 10
_VARIANTS = 600
_REPLAYS = 3
_CONTRACTS_GIVEN_TABLES = 32


class Survey:
    def __init__(self, round: Round, examples: Examples) -> None:
        self._round = round
        self._days = [round.as_of, *round.moved_days(), *round.changed_dates()]
        self._contracts = population(round.views, round.chapter, round.as_of, self._days[1:])
        self._altered = {code for code, _ in differing(*(view.terms(round.chapter) for view in round.views))}
        self._examples = examples
        self._answered: set[str] = set()
        self._differs = False
        # Sentences with a gap, each with one of the names that fill it. Whole once the results have been read.
        self.limits: list[tuple[str, str]] = []

    def results(self) -> Iterator[Result]:
        round, firsts = self._round, {}
        for question in round.questions:
            prober = Prober(round.views, round.chapter, question, self._days, self._contracts, self._examples)
            firsts[prober] = yield from self._plain(prober)
        for prober, (starts, varied) in firsts.items():
            yield from self._varied(prober, starts, varied, events=False)
        # A supposed event could touch any contract, and would bury those that a change touches in fact.
        supposes = not self._differs
        for prober, (starts, varied) in firsts.items():
            if supposes and prober.samples.events:
                yield from self._varied(prober, starts, varied, events=True)
            self.limits += [(_NO_EVENTS, f"'{name}'") for name in sorted(prober.samples.events) if not supposes]
            if prober.question not in self._answered:
                self.limits.append((_UNANSWERED, f"'{prober.question}' of {round.chapter} on {round.as_of}"))

    def _ask(self, probe: Probe) -> Result:
        result = Result(probe, probe.ask(self._round.old.book), probe.ask(self._round.new.book))
        self._differs = self._differs or result.value_differs
        if not result.unanswered:
            self._answered.add(probe.question)
        return result

    def _plain(self, prober: Prober) -> Generator[Result, None, tuple[list[Probe], list[Probe]]]:
        """Every contract, with no inputs and then with those that it needs. Returns them, and one of each kind."""
        round, seen, ranks = self._round, Counter[str](), {}
        for contract in prober.contracts:
            seen[contract.product] += 1
            ranks[contract] = seen[contract.product]
        # A question that reads a table is slow, so the nearest contracts of each product stand for the rest.
        most = max(_CONTRACTS_GIVEN_TABLES, len(seen)) if _has_tables(prober) else None
        given_inputs = set(sorted(ranks, key=ranks.__getitem__)[:most])
        self.limits += [(_FEW_TABLES, f"'{prober.question}' of {round.chapter}")] * (len(given_inputs) < len(ranks))
        if self._contracts.unlisted and any(each.month for each in ranks):
            self.limits.append((_UNLISTED, f"Chapter {round.chapter}"))
        starts: list[Probe] = []
        kinds: dict[object, Probe] = {}
        altered: dict[str, Probe] = {}
        for contract in prober.contracts:
            yield (result := self._ask(bare := Probe(prober.question, contract.symbol, round.as_of, {})))
            if contract in given_inputs:
                probe, path = prober.completed(bare)
                if probe.inputs:
                    yield (result := self._ask(probe))
                starts.append(bare)
                kinds.setdefault((path, contract.right, result.value_differs), bare)
                if contract.product in self._altered and not result.unanswered:
                    altered.setdefault(contract.product, bare)
        chosen = [*list(altered.values())[:_KINDS_VARIED], *spread(list(kinds.values()), _KINDS_VARIED)]
        return starts, list({each.contract: each for each in chosen}.values())

    def _varied(self, prober: Prober, starts: list[Probe], varied: list[Probe], events: bool) -> Iterator[Result]:
        """Inputs vary for a few contracts, and those that reveal something are then given to all."""
        yield from map(self._ask, self._example_probes(prober, events))
        specs, supposed = prober.samples.specs, prober.samples.events
        names = [name for name in (*specs, STRIKE) if events or name not in supposed]
        if all(map(calendar_named, self._round.reached_changes([prober.question]))):
            # Only a day asked about, or a choice of path, can bring a calendar in.
            kinds = ("date", "instant", "boolean", "text")
            names = [name for name in specs if name not in supposed and specs[name]["kind"] in kinds]
        revealing: list[Record] = []
        for start in varied if len(prober.views) == 2 else ():
            known = self._ask(prober.completed(start)[0]).weight
            for probe in prober.explore(start, names, 2 if _has_tables(prober) else _VARIANTS // len(varied)):
                if supposed.isdisjoint(probe.inputs) != events:
                    yield (result := self._ask(probe))
                    if result.weight > known and probe.inputs not in revealing:
                        revealing.append(probe.inputs)
                    known = max(known, result.weight)
        for start in (each for each in starts if each not in varied):
            yield from (self._ask(prober.completed(start._replace(inputs=each))[0]) for each in revealing[:_REPLAYS])

    def _example_probes(self, prober: Prober, events: bool) -> Iterator[Probe]:
        span, as_of = self._round.span, self._round.as_of
        for example in (each for each in prober.examples if prober.samples.events.isdisjoint(each.inputs) != events):
            with suppress(ValueError):
                if span and span[0] <= (day := read_date(example.as_of)) < span[1]:
                    yield Probe(prober.question, example.contract, day, example.inputs)
                    continue
            for contract in [example.contract, *(each.symbol for each in prober.contracts[:1])] * bool(example.inputs):
                yield Probe(prober.question, contract, as_of, example.inputs)


def _has_tables(prober: Prober) -> bool:
    return any(spec["kind"] == "table" for spec in prober.samples.specs.values())
