"""Each list of cases in a rulebook, with its conditions as formulas for every product that can get to it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulebook.authoring.checks.conditions import Conditions
from rulebook.authoring.checks.logic import Formula, Model, all_of, models, none_of
from rulebook.authoring.checks.subject import Edition, Subject
from rulebook.errors import Problem
from rulebook.language.syntax.tree import Node

_MODELS_TRIED = 8

# A product, and values that may make a formula true for it.
Lead = tuple[str, Model]


class View(NamedTuple):
    """The cases as one product meets them."""

    # What the cases around these have settled.
    path: Formula
    tests: list[Formula]


class Decision(NamedTuple):
    edition: Edition
    rule: str
    node: Node
    views: dict[str, View]

    @property
    def tests(self) -> list[Node]:
        return [case.children[0] for case in self.node.children]

    def place(self, node: Node) -> tuple[str, int, int]:
        return self.edition.rules[self.rule].file, node.line, node.column

    def problem(self, node: Node, message: str) -> Problem:
        return Problem(*self.place(node), message)

    def is_fallback(self, number: int) -> bool:
        """Whether a case is `otherwise`, or what follows the guards."""
        return bool(self.node.children[number].children[0].value == ["boolean", "true"])

    def taken(self, view: View, number: int) -> Formula:
        """When a case is taken. In `match: one`, a clash with another case is left to the check for overlaps."""
        in_turn = self.node.value in ("first", "guards") or self.is_fallback(number)
        return all_of([view.path, view.tests[number], none_of(view.tests[:number] if in_turn else ())])

    def leads(self, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> list[Lead]:
        """Where some cases may fit while others miss. No lead at all is a proof that this never happens."""
        leads = []
        for product, (path, tests) in self.views.items():
            formula = all_of([path, *(tests[number] for number in fit), none_of(tests[number] for number in miss)])
            leads += [(product, model) for model in models(formula, _MODELS_TRIED)]
        return leads

    def condition(self, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Node:
        """The same as a tree that can be evaluated."""
        tests = self.tests
        misses = [self.node.becomes("operation", "invert", [tests[number]]) for number in miss]
        return self.node.becomes("both", None, [*misses, *(tests[number] for number in fit)])


def decisions_in(subject: Subject) -> Iterator[Decision]:
    nodes = (node for edition in subject.every_edition for nodes in edition.nodes.values() for node in nodes)
    rebound = {name for node in nodes if node.kind == "rebind" for name in node.value}
    for edition in subject.editions:
        conditions = Conditions(subject, edition, rebound)
        for name, rule in edition.rules.items():
            yield from _within(rule.tree, edition, name, conditions, dict.fromkeys(edition.version.products, True))


def _within(
    node: Node, edition: Edition, rule: str, conditions: Conditions, paths: dict[str, Formula]
) -> Iterator[Decision]:
    if node.kind != "cases":
        for child in node.children:
            yield from _within(child, edition, rule, conditions, paths)
        return
    views = {
        product: View(path, [conditions.formula(case.children[0], rule, product) for case in node.children])
        for product, path in paths.items()
    }
    decision = Decision(edition, rule, node, views)
    yield decision
    for number, case in enumerate(node.children):
        if any(each.kind == "cases" for each in case.children[1].walk()):
            taken = {product: decision.taken(view, number) for product, view in views.items()}
            if possible := {product: path for product, path in taken.items() if models(path)}:
                yield from _within(case.children[1], edition, rule, conditions, possible)
