"""Finds the values of an input at which an answer turns: the two sides of a comparison meet, or a rounding ties."""

from collections.abc import Callable, Iterator, Mapping
from decimal import ROUND_FLOOR, Decimal
from functools import cached_property
from typing import Any

from rulebook.comparing.views import View
from rulebook.language.checking.module import CheckedRule
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import Contract
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import answer_rule

_ROUNDINGS = ("round_to(", "floor_to(", "ceiling_to(", "is_multiple(")
_INPUTS = ("input", "given")
_CHOOSERS = ("min(a", "max(a")
# Arguments are written into the rules that take them, which could double a tree at each step.
_RULES_FOLLOWED = 400
_ARGUMENT_NODES = 200
_PRECISION = Decimal("1e-12")
_HALF = Decimal("0.5")

# The two operands at one value of the input. None where they have no numeric value.
Sample = Callable[[Decimal], tuple[Decimal, Decimal] | None]


class Threshold:
    """A comparison's two sides, or a rounding's value and step."""

    def __init__(self, view: View, chapter: str, rule: str, operands: Node, rounds: bool, in_context: bool) -> None:
        self.view = view
        self.chapter = chapter
        self.rule = rule
        self.rounds = rounds
        self._operands = operands
        nodes = list(operands.walk())
        self.inputs = _inputs(view, chapter, operands)
        loose = {node.value for node in nodes if node.kind == "local"} - {n.value for n in nodes if n.kind == "for"}
        self.can_be_solved = in_context and not loose
        self._nodes = [*nodes, *(node for each in _rules_named(view, chapter, operands) for node in each.tree.walk())]

    @cached_property
    def constants(self) -> list[Decimal]:
        """The numbers written in it or in the rules that it names, for when it can't be solved."""
        written = (node.value for node in self._nodes if node.kind == "constant")
        return sorted({read_number(text) for kind, text in written if kind in ("number", "integer")})

    @cached_property
    def _function(self) -> Function:
        unit = self.view.unit(self.chapter)
        return unit.compile(self.rule, CheckedRule(self._operands, [], sorted(self.inputs), [], False, "", 0, ""))

    def operands(self, evaluation: Evaluation, contract: Contract) -> tuple[Decimal, Decimal] | None:
        left, right = self._function(evaluation, contract)
        return (Decimal(left), Decimal(right)) if {type(left), type(right)} <= {int, Decimal} else None

    def solve(self, sample: Sample, near: Decimal) -> Iterator[tuple[Decimal, bool]]:
        """Each turning point, with whether both its sides matter. It is found by a straight line, and then checked."""
        mirrored = any(node.kind == "builtin" and node.value.startswith("abs(") for node in self._nodes)
        for start in (near, -near - 1) if mirrored else (near,):
            here, there = sample(start), sample(start + 1)
            if here is None or there is None or not (slope := self._gap(there) - self._gap(here)):
                continue
            for target, is_edge in self._targets(*here):
                point = start + (target - self._gap(here)) / slope
                reached = sample(point) if abs(point) < 1 / _PRECISION else None
                if reached and abs(self._gap(reached) - target) < _PRECISION:
                    yield point.quantize(_PRECISION), is_edge

    def _gap(self, operands: tuple[Decimal, Decimal]) -> Decimal:
        return operands[0] if self.rounds else operands[0] - operands[1]

    def _targets(self, value: Decimal, step: Decimal) -> list[tuple[Decimal, bool]]:
        if not self.rounds:
            return [(Decimal(0), True)]
        below = (value / step).to_integral_value(ROUND_FLOOR) if step > 0 else Decimal(0)
        # Two ties in a row tell ties_even from the others, and one below zero tells ties_away from ties_up.
        counts = (below, below + 1, below + 1 + _HALF, -_HALF, Decimal(1))
        return [((below + _HALF) * step, True), *((count * step, False) for count in counts)]


def thresholds(view: View, chapter: str, question: str) -> list[Threshold]:
    """Those on every path from an answer that read an input."""
    found: dict[str, Threshold] = {}
    followed: set[str] = set()

    def follow(owner: str, name: str, arguments: list[Node], rebinds: list[Node], in_context: bool) -> None:
        linked = view.rules(owner).get(name)
        key = repr([owner, name, in_context, *map(meaning, (*arguments, *rebinds))])
        if linked and key not in followed and len(followed) < _RULES_FOLLOWED:
            followed.add(key)
            bound = dict(zip(linked.rule.parameters, arguments, strict=False))
            visit(_substituted(linked.rule.tree, bound), owner, name, rebinds, in_context)

    def visit(node: Node, owner: str, name: str, rebinds: list[Node], in_context: bool) -> None:
        for pair, rounds in _operand_pairs(node):
            for rebind in reversed(rebinds):
                if not _inputs(view, chapter, pair).isdisjoint(rebind.value):
                    pair = rebind._replace(children=[pair, *rebind.children])
            if _inputs(view, chapter, pair) and (key := repr([meaning(pair), rounds, in_context])) not in found:
                found[key] = Threshold(view, chapter, name, pair, rounds, in_context)
        if node.kind in ("rule", "foreign_rule"):
            target, *arguments = node.children
            if sum(1 for each in arguments for _ in each.walk()) > _ARGUMENT_NODES:
                arguments = []
            for each in [owner] if node.kind == "rule" else view.related(chapter):
                follow(each, node.value, arguments, rebinds, in_context and target.kind == "this")
        for place, child in enumerate(node.children):
            inner = [node._replace(children=node.children[1:])] if node.kind == "rebind" and not place else []
            visit(child, owner, name, rebinds + inner, in_context)

    follow(chapter, answer_rule(question), [], [], True)
    return list(found.values())


def _rules_named(view: View, chapter: str, tree: Node) -> list[CheckedRule]:
    found = []
    for node in tree.walk():
        if node.kind in ("rule", "foreign_rule"):
            owners = view.related(chapter)
            owners = owners[:1] if node.kind == "rule" and node.value in view.rules(chapter) else owners
            found += [view.rules(owner)[node.value].rule for owner in owners if node.value in view.rules(owner)]
    return found


def _inputs(view: View, chapter: str, tree: Node) -> set[str]:
    own = {node.value[0] if node.kind == "input" else node.value for node in tree.walk() if node.kind in _INPUTS}
    return own.union(*(rule.inputs for rule in _rules_named(view, chapter, tree)))


def _operand_pairs(node: Node) -> Iterator[tuple[Node, bool]]:
    if node.kind == "compare" or (node.kind == "builtin" and node.value.startswith(_CHOOSERS)):
        for place in range(len(node.children) - 1):
            yield node.becomes("list", None, node.children[place : place + 2]), False
    elif node.kind == "builtin" and node.value.startswith(_ROUNDINGS):
        yield node.becomes("list", None, node.children[:2]), True
    elif node.kind == "operation" and node.value in ("contains", "lacks") and node.children[1].kind == "list":
        for item in node.children[1].children:
            yield node.becomes("list", None, [node.children[0], item]), False


def _substituted(node: Node, bound: Mapping[str, Any]) -> Node:
    if not bound:
        return node
    if node.kind == "local":
        return bound.get(node.value) or node
    return node._replace(children=[_substituted(child, bound) for child in node.children])
