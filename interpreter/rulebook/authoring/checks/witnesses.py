"""Looks for a real question that gets to a list of cases while some condition holds.

A copy of the rule is given a trap that springs on that condition.
"""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import islice
from typing import NamedTuple

from rulebook.authoring.checks.decisions import Decision, Lead
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.language.runtime.values import Table, show
from rulebook.language.syntax.tree import Node
from rulebook.probing.examples import Asked
from rulebook.probing.probe import Probe
from rulebook.probing.rewriting import edited
from rulebook.query.book import Book

_TRIES = 400
_SPRUNG = "sprung"
_SETTABLE = ("input", "as_of", "given", "local")


class Shown(NamedTuple):
    words: str
    witness: Asked | None


class Witnesses:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject

    def find(self, decision: Decision, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Shown | None:
        """What shows that some cases can fit while others miss."""
        if not (leads := decision.leads(fit, miss)):
            return None
        if (decision.edition, decision.rule) not in self._subject.askers:
            # Where there are callers, they may never hand the rule these values, so it takes a question to show.
            return Shown(words, None) if (words := described(leads)) else None
        book = self._with_trap(decision, decision.condition(fit, miss))

        askers = self._subject.askers[decision.edition, decision.rule]
        attempts = islice((probe for asker in askers for probe in self.probes(*asker)), _TRIES)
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

    def probes(self, edition: Edition, question: str) -> Iterator[Probe]:
        for each in self._subject.examples.get((edition.chapter.number, question), ()):
            yield Probe(question, each.contract, date.fromisoformat(each.as_of[:10]), each.inputs)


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
