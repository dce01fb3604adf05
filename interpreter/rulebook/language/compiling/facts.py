"""Finds all that a rule takes from the contract and the trade date, so that many of them can share one evaluation.

A fact is a largest expression that reads no input. Where every fact has the same value, citations and notes, the same
inputs give the same result, or else both fail. Only the text of an error may differ.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rulebook.language.compiling.specializer import Given, Special
from rulebook.language.runtime.evaluation import Function
from rulebook.language.syntax.tree import Node, meaning

_FAILURES = ("refuse", "missing_input", "no_row")
_NOT_VALUES = ("case", "for", "filter", "order")
_CONTEXT = ("this", "as_of", "by_product", "foreign_rule")
# The parts of a contract that all the options of a series share.
_OF_THE_SERIES = ("product", "month", "day", "legs", "has_month", "has_day", "has_right", "has_strike")


class Facts(NamedTuple):
    functions: Sequence[Function]
    tell_options_apart: bool


def facts_in(tree: Node, named: Callable[[str, Given], Special]) -> list[Node]:
    """Those of a specialized rule, whose inputs are locals, and of the rules that it passes them to."""
    found: dict[str, Node] = {}
    entered: set[tuple[str, Given]] = set()
    pending = [tree]
    while pending:
        node = pending.pop()
        if node.kind in _FAILURES:
            continue
        if node.kind not in _NOT_VALUES and not _free_locals(node):
            if any(each.kind in _CONTEXT for each in node.walk()):
                found.setdefault(repr(meaning(node)), node)
        elif node.kind == "rule" and node.children[0].kind == "this":
            pending += node.children[1:]
            if node.value not in entered:
                entered.add(node.value)
                pending.append(named(*node.value).tree)
        else:
            pending += node.children
            # Another contract's rule is not looked into.
            if node.kind == "foreign_rule" or (node.kind == "rule" and "as_of" in named(*node.value).rule.reads):
                pending.append(node.becomes("as_of"))
    return list(found.values())


def tells_options_apart(tree: Node, named: Callable[[str, Given], Special]) -> bool:
    """Whether a specialized rule may read the contract's right or strike, or use the contract as a value."""
    entered: set[tuple[str, Given]] = set()
    pending = [tree]
    while pending:
        node = pending.pop()
        if node.kind == "this":
            return True
        is_of_this = bool(node.children) and node.children[0].kind == "this"
        if is_of_this and node.kind == "rule":
            pending += [*node.children[1:], *([] if node.value in entered else [named(*node.value).tree])]
            entered.add(node.value)
        elif node.kind not in _FAILURES and not (
            is_of_this and node.kind in ("attribute", "operation") and node.value in _OF_THE_SERIES
        ):
            pending += node.children
    return False


def _free_locals(node: Node) -> set[str]:
    if node.kind == "local":
        return {node.value}
    if node.kind == "bind":
        body, *values = map(_free_locals, node.children)
        return (body - set(node.value)).union(*values)
    used = set[str]().union(*map(_free_locals, node.children))
    return used - {each.value for each in node.children if each.kind == "for"}
