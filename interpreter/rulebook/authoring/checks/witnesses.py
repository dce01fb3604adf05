"""Looks for a real question that gets to a list of cases while some condition holds.

A copy of the rule is given a trap that springs on that condition. Probes that get to the rule are then steered to the
values that the formulas suggest, and varied.
"""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import cache
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from rulebook.authoring.checks.decisions import Decision, Lead
from rulebook.authoring.checks.logic import Model
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.language.runtime.values import Table, show
from rulebook.language.syntax.tree import Node
from rulebook.probing.contracts import population
from rulebook.probing.examples import Asked
from rulebook.probing.inputs import shifted
from rulebook.probing.probe import Probe
from rulebook.probing.prober import STRIKE, Prober
from rulebook.probing.rewriting import edited
from rulebook.probing.trial import Trial
from rulebook.probing.views import View
from rulebook.probing.watching import Branch
from rulebook.query.book import Book

_SEEDS = 12
_CONTRACTS = 40
_TRIES = 400
# Days after the first, which between them fall in every month and on every weekday.
_LATER_DAYS = range(13, 800, 13)
_AROUND_ITS_MONTH = range(-130, 31, 13)
_SPRUNG = "sprung"
_SETTABLE = ("input", "as_of", "given", "local")


class Shown(NamedTuple):
    words: str
    witness: Asked | None


class Witnesses:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._view = cache(lambda day: View(subject.book, day))
        self._population = cache(lambda chapter, day: population([self._view(day)], chapter, (day, day)))
        self._starts = cache(self._find_starts)

    def find(self, decision: Decision, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Shown | None:
        """What shows that some cases can fit while others miss."""
        if not (leads := decision.leads(fit, miss)):
            return None
        if (decision.edition, decision.rule) not in self._subject.askers:
            # Where there are callers, they may never hand the rule these values, so it takes a question to show.
            return Shown(words, None) if (words := described(leads)) else None
        book = self._with_trap(decision, decision.condition(fit, miss))

        attempts = islice(self._attempts(decision, leads), _TRIES)
        if not (found := first_witness(attempts, lambda probe: getattr(probe.ask(book), "code", "") == _SPRUNG)):
            return None
        inputs = ", ".join(f"{name}={value}" for name, value in found.inputs.items() if isinstance(value, str))
        return Shown(f"{found.contract} on {found.as_of}{' with ' * bool(inputs)}{inputs}", found)

    def _with_trap(self, decision: Decision, condition: Node) -> Book:
        node, edition, plain = decision.node, decision.edition, self._subject.book
        always = node.becomes("constant", ["boolean", "true"])
        sprung = node.becomes("refuse", _SPRUNG, [node.becomes("constant", ["text", ""])])
        cases = [node.becomes("case", "", pair) for pair in ([condition, sprung], [always, node])]

        def trapped(each: Node) -> Node:
            if each is node:
                return node.becomes("cases", "first", cases)
            return each._replace(children=list(map(trapped, each.children)))

        key, tree = (edition.chapter.number, edition.place, decision.rule), trapped(edition.rules[decision.rule].tree)
        return edited(plain, lambda each, rule: rule._replace(tree=tree) if each == key else rule)

    def _attempts(self, decision: Decision, leads: Sequence[Lead]) -> Iterator[Probe]:
        """From probes that read the rule; failing that, from any that might."""
        edition, askers = decision.edition, self._subject.askers[decision.edition, decision.rule]
        near: list[tuple[Prober, Trial]] = []
        far: list[tuple[Prober, Trial]] = []
        for asker, question in [each for each in askers if each[0] is edition] or askers:
            if len(near) < _SEEDS:
                prober, starts = self._starts(asker, question, max(asker.first_day, edition.first_day))
                for trial in starts:
                    reads = Branch(edition.chapter.number, decision.rule) in trial.seen[0].path
                    (near if reads else far).append((prober, trial))
        seeds = near or far
        steered = (_steered(prober, trial.probe, *lead) for lead in leads for prober, trial in seeds[:_SEEDS])
        return _in_turn(steered, _in_turn(*(_variants(*seed) for seed in seeds)))

    def _find_starts(self, edition: Edition, question: str, day: date) -> tuple[Prober, list[Trial]]:
        """One for each path that the examples and the contracts take."""
        chapter, contracts = edition.chapter.number, self._population(edition.chapter.number, day)
        prober = Prober([self._view(day)], chapter, question, contracts, self._subject.examples)
        members = prober.members[:: 1 + len(prober.members) // _CONTRACTS]
        asked = [(e.contract, e.inputs) for e in prober.examples] + [(e.contract.symbol, {}) for e in members]
        found = (prober.completed(Probe(question, contract, day, inputs)) for contract, inputs in asked)
        paths = {each.paths: each for each in found if each.seen[0].code not in ("not_trading", "unknown_contract")}
        return prober, list(paths.values())

    def probes(self, edition: Edition, question: str) -> Iterator[Probe]:
        prober, starts = self._starts(edition, question, edition.first_day)
        return islice(_in_turn(*(_variants(prober, trial) for trial in starts)), _TRIES // 4)


def _in_turn(*streams: Iterator[Probe]) -> Iterator[Probe]:
    return filter(None, chain.from_iterable(zip_longest(*streams)))


def _variants(prober: Prober, start: Trial) -> Iterator[Probe]:
    yield start.probe
    # A contract may expire long after the days below, and many rules turn in its last months.
    months = (each.contract.month for each in prober.members if each.contract.symbol == start.probe.contract)
    for month in filter(None, months):
        days = (shifted(date(month.year, month.number, 1), offset) for offset in _AROUND_ITS_MONTH)
        yield from (start.probe.on(day) for day in days if day and day > start.probe.as_of)
    yield from (each.probe for each in prober.explore(start, [*prober.samples.specs, STRIKE], _TRIES))
    yield from (start.probe.on(day) for days in _LATER_DAYS if (day := shifted(start.probe.as_of, days)))


def _steered(prober: Prober, probe: Probe, product: str, model: Model) -> Probe:
    """The probe for a product, with `as_of` and inputs set to the model's values."""
    values = {unknown.name: value for unknown, value in model.items() if unknown.kind in ("input", "as_of")}
    absent = {unknown.name for unknown, value in model.items() if unknown.kind == "given" and not value}
    own = [each.contract.symbol for each in prober.members if each.contract.product == product]
    contract = own[-1] if own and probe.contract not in own else probe.contract
    inputs = {
        name: each for name, each in (probe.inputs | values).items() if name in prober.samples.specs.keys() - absent
    }
    return prober.completed(Probe(probe.question, contract, values.get("as_of", probe.as_of), inputs)).probe


def described(leads: Sequence[Lead]) -> str:
    """The first lead in words, among those whose values are all free to be chosen, and so need no question to show."""
    for product, model in leads:
        if model and all(unknown.kind in _SETTABLE for unknown in model):
            names = (f"given({each.name})" if each.kind == "given" else each.name for each in model)
            values = " and ".join(f"{name} is {show(value)}" for name, value in zip(names, model.values(), strict=True))
            return f"{product} when {values}"
    return ""


def first_witness(probes: Iterator[Probe], shows: Callable[[Probe], bool]) -> Asked | None:
    """With no more inputs than it needs, and none that a caller couldn't type."""
    for probe in (each.with_fewest_inputs(shows) for each in filter(shows, probes)):
        if not any(isinstance(each, Table) for each in probe.inputs.values()):
            return probe.typed()
    return None
