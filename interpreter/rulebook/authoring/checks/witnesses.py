"""Looks for a real question that gets to a list of cases while some condition holds.

A copy of the rule is given a trap that springs on that condition. The examples and made-up questions that get to the
rule are then steered to the values that the formulas suggest, and varied round the values that the rule read.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from itertools import cycle, islice
from random import Random
from typing import Any, NamedTuple

from rulebook.authoring.checks.decisions import Decision, Lead
from rulebook.authoring.checks.logic import Model
from rulebook.authoring.checks.probes import Pool, Probes, pool_of
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.authoring.testing.coverage import trace
from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import READERS
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Record, show
from rulebook.language.syntax.tree import Node
from rulebook.loading.program import Program
from rulebook.probing.examples import Asked
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine

_FRESH_QUESTIONS = 60
_SEEDS = 12
_TRIES = 400
_SPRUNG = "sprung"
_SETTABLE = ("input", "as_of", "given", "local")


class Shown(NamedTuple):
    words: str
    witness: Asked | None


class _Seed(NamedTuple):
    probes: Probes
    asked: Asked
    pool: Pool


class _Trapped(Program):
    """A program with one rule replaced."""

    def __init__(self, program: Program, chapter: str, place: int, name: str, rule: Sequence[Any]) -> None:
        super().__init__(program.parts)
        self._program = program
        self._changed = {f"rules/{chapter}/{place}": {**program.rules(chapter, place), name: rule}}

    def part(self, name: str) -> object:
        return self._changed[name] if name in self._changed else self._program.part(name)


class Witnesses:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._traced: dict[tuple[Edition, str, Edition], tuple[Probes, list[tuple[Asked, dict[str, list[Any]]]]]] = {}

    def find(self, decision: Decision, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Shown | None:
        """What shows that some cases can fit while others miss."""
        if not (leads := decision.leads(fit, miss)):
            return None
        if (decision.edition, decision.rule) not in self._subject.askers:
            # Where there are callers, they may never hand the rule these values, so it takes a question to show.
            return Shown(words, None) if (words := described(leads)) else None
        book = self._with_trap(decision, decision.condition(fit, miss))

        def springs(asked: Asked) -> bool:
            try:
                asked.of(book)
            except RulebookError as error:
                return error.code == _SPRUNG
            return False

        if (found := next(filter(springs, self._attempts(decision, leads)), None)) is None:
            return None
        found = fewest_inputs(found, springs)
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

        rule = edition.rules[decision.rule]
        place = edition.chapter.number, edition.place
        program = _Trapped(self._subject.program, *place, decision.rule, rule._replace(tree=trapped(rule.tree)))
        return Book(Engine(program, engine_of(plain).sources, opens_paths=False))

    def _attempts(self, decision: Decision, leads: Sequence[Lead]) -> Iterator[Asked]:
        random, seeds = Random(0), self._seeds(decision)
        if not seeds:
            return
        random.shuffle(shuffled := list(leads))
        for number, (product, model) in enumerate(islice(cycle(shuffled), _TRIES)):
            probes, asked, pool = random.choice(seeds)
            with suppress(RulebookError):
                # Every other attempt keeps its product, which may be the reason that the seed got to the rule.
                keeps = number % 2 and any(each[0] == probes.product_of(asked) for each in leads)
                asked = probes.steered(asked, "" if keeps else product, _settings(model))
                for _ in range(0 if number < len(seeds) else random.choice([0, 1, 1, 1, 2, 3])):
                    asked = probes.varied(asked, pool)
                yield asked

    def _seeds(self, decision: Decision) -> list[_Seed]:
        """Questions that read the rule; failing that, any that might."""
        edition, tests = decision.edition, [node for test in decision.tests for node in test.walk()]
        figures = [READERS[node.value[0]](node.value[1]) for node in tests if node.kind == "constant"]
        askers = self._subject.askers.get((edition, decision.rule), [])
        near: list[tuple[Probes, Asked, list[Any]]] = []
        far: list[tuple[Probes, Asked, list[Any]]] = []
        for asker, question in [each for each in askers if each[0] is edition] or askers:
            if len(near) < _SEEDS:
                probes, traced = self._questions(asker, question, edition)
                for asked, read in traced:
                    (near if decision.rule in read else far).append((probes, asked, read.get(decision.rule, [])))
        chosen = Random(0).sample(near, min(len(near), _SEEDS)) or far
        return [_Seed(probes, asked, pool_of(_derived([*figures, *read]))) for probes, asked, read in chosen]

    def _questions(
        self, asker: Edition, question: str, edition: Edition
    ) -> tuple[Probes, list[tuple[Asked, dict[str, list[Any]]]]]:
        if (key := (asker, question, edition)) not in self._traced:
            probes = Probes(self._subject, asker, question, edition.first_day, edition.last_day)
            asked = [*probes.examples, *(probes.fresh() for _ in range(_FRESH_QUESTIONS))]
            book, number = self._subject.book, edition.chapter.number
            self._traced[key] = probes, [(each, _values_read(trace(book, each), number)) for each in asked]
        return self._traced[key]


def _values_read(root: Step, chapter: str) -> dict[str, list[Any]]:
    """For each of a chapter's rules that a trace got to, the values that it and the rules just under it read."""
    read: dict[str, list[Any]] = {}
    pending = list(root.steps)
    for step in pending:
        pending += step.steps
        if step.chapter == chapter and step.name not in read:
            under = [*step.steps[:10], *(each for child in step.steps[:10] for each in child.steps[:10])]
            read[step.name] = [*step.arguments, *(each.value for each in under), step.contract and step.contract.strike]
    return read


def _derived(values: list[Any]) -> list[Any]:
    """The values, and where a sum, a product or a count of days made from two of them would meet a third."""
    numbers = list(dict.fromkeys(each for each in values if type(each) in (int, Decimal) and each))[:5]
    derived = [*values, *(-each for each in numbers)]
    with suppress(ArithmeticError):
        for a, b in ((a, b) for a in numbers for b in numbers if a is not b):
            derived += [a + b, a - b, *([quotient] if len(str(quotient := Decimal(a) / b)) < 12 else [])]
        for day in (each for each in values if type(each) is date):
            derived += [day + timedelta(sign * n) for n in numbers if type(n) is int for sign in (1, -1)]
    return derived


def _settings(model: Model) -> Record:
    values = {unknown.name: value for unknown, value in model.items() if unknown.kind in ("input", "as_of")}
    return values | {unknown.name: None for unknown, value in model.items() if unknown.kind == "given" and not value}


def described(leads: Sequence[Lead]) -> str:
    """The first lead in words, among those whose values are all free to be chosen, and so need no question to show."""
    for product, model in leads:
        if model and all(unknown.kind in _SETTABLE for unknown in model):
            names = (f"given({each.name})" if each.kind == "given" else each.name for each in model)
            values = " and ".join(f"{name} is {show(value)}" for name, value in zip(names, model.values(), strict=True))
            return f"{product} when {values}"
    return ""


def fewest_inputs(asked: Asked, shows: Callable[[Asked], bool]) -> Asked:
    for name in list(asked.inputs):
        if shows(fewer := asked._replace(inputs={key: value for key, value in asked.inputs.items() if key != name})):
            asked = fewer
    return asked
