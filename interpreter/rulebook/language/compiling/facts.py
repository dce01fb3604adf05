"""Finds all that a rule takes from the contract and the trade date, so that many of them can share one evaluation.

A fact is a largest expression that reads no input. Where every fact has the same value, citations and notes, the same
inputs give the same result, or else both fail. Only the text of an error may differ.
"""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, NamedTuple

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.compiling.specializer import Given, Special
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, Function
from rulebook.language.runtime.values import Contract
from rulebook.language.syntax.tree import Node, meaning

Named = Callable[[str, Given], Special]
# A fact's value, and the bits of its citations and of its notes.
Outcome = tuple[Any, int, int]

FAILURES = ("refuse", "missing_input", "no_row")
NOT_VALUES = ("case", "for", "filter", "order")
_CONTEXT = ("this", "as_of", "by_product", "rule", "foreign_rule")
# The parts of a contract that all the options of a series share.
_OF_THE_SERIES = ("product", "month", "day", "legs", "has_month", "has_day", "has_right", "has_strike")


class Facts(NamedTuple):
    """Those of one rule with one set of inputs."""

    # By `fact_key`.
    functions: dict[str, Function]
    # Whether any may read the contract's right or strike.
    tell_options_apart: bool
    # Whether an input is passed to a rule of another contract.
    reach_others: bool

    def outcomes(self, contract: Contract, as_of: date) -> list[Outcome | None]:
        """None for a fact that fails."""
        evaluation = Evaluation(as_of, {})
        return [outcome_of(function, evaluation, contract) for function in self.functions.values()]


def outcome_of(fact: Function, evaluation: Evaluation, contract: Contract) -> Outcome | None:
    evaluation.cites = evaluation.notes = 0
    evaluation.steps_left = limits.STEPS
    try:
        return fact(evaluation, contract), evaluation.cites, evaluation.notes
    except (RulebookError, *ARITHMETIC_FAULTS):
        return None


def fact_key(node: Node) -> str:
    return repr(meaning(node))


def facts_of(tree: Node, named: Named, define: Callable[[Node], Function]) -> Facts:
    """Of a specialized rule, whose inputs are locals, and of the rules that it passes them to."""
    found: dict[str, Node] = {}
    reach_others = False
    for node in _reached(tree, named, reads_input):
        if not reads_input(node):
            found |= {fact_key(node): node} if any(each.kind in _CONTEXT for each in node.walk()) else {}
        elif node.kind in ("rule", "foreign_rule") and not _is_own_call(node):
            reach_others = True
            # Another contract's rule is not looked into.
            if node.kind == "foreign_rule" or "as_of" in named(*node.value).rule.reads:
                found[fact_key(node.becomes("as_of"))] = node.becomes("as_of")
    tell_apart = any(node.kind == "this" for node in _reached(tree, named, lambda node: not _is_of_the_series(node)))
    return Facts({key: define(fact) for key, fact in found.items()}, tell_apart, reach_others)


def _reached(tree: Node, named: Named, is_entered: Callable[[Node], bool]) -> Iterator[Node]:
    """The nodes of a rule and of the contract's own rules that it calls, leaving out failures."""
    called: set[tuple[str, Given]] = set()
    pending = [tree]
    while pending:
        if (node := pending.pop()).kind in FAILURES:
            continue
        yield node
        if is_entered(node):
            pending += node.children[_is_own_call(node) :]
            if _is_own_call(node) and node.value not in called:
                called.add(node.value)
                pending.append(named(*node.value).tree)


def _is_own_call(node: Node) -> bool:
    return node.kind == "rule" and node.children[0].kind == "this"


def _is_of_the_series(node: Node) -> bool:
    is_part = node.kind in ("attribute", "operation") and node.value in _OF_THE_SERIES
    return is_part and node.children[0].kind == "this"


def reads_input(node: Node) -> bool:
    return node.kind in NOT_VALUES or bool(_free_locals(node))


def _free_locals(node: Node) -> set[str]:
    if node.kind == "local":
        return {node.value}
    if node.kind == "bind":
        body, *values = map(_free_locals, node.children)
        return (body - set(node.value)).union(*values)
    used = set[str]().union(*map(_free_locals, node.children))
    return used - {each.value for each in node.children if each.kind == "for"}
