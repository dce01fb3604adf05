"""Simplifies one node whose children are simplified already, without changing its value, its marks or its errors."""

from typing import Any

from rulebook.language.runtime.literals import READERS
from rulebook.language.syntax.tree import Node

# Nodes that always evaluate every child, so that a child's citation can be made once, ahead of them.
STRICT = ("operation", "builtin", "record", "list", "message", "field", "attribute", "charge", "contract", "option")
# A Decimal takes an integer as its other operand faster than the integer can be widened first.
_MIXED = ("add", "subtract", "multiply", "divide")


def truth(at: Node, value: bool) -> Node:
    return at.becomes("constant", ["boolean", "true" if value else "false"])


def settled(node: Node) -> bool | None:
    """A condition's value, if it is known before any question."""
    return node.value[1].lower() in ("true", "yes") if node.kind == "constant" else None


def uncited(node: Node) -> Node:
    while node.kind == "cite":
        node = node.children[0]
    return node


def fold(node: Node) -> Node:
    if node.kind in ("both", "either"):
        return _logic(node)
    if node.kind == "cases":
        return _cases(node)
    if node.kind == "case":
        return node.becomes("case", node.value, [uncited(node.children[0]), node.children[1]])
    if node.kind == "note":
        condition = uncited(node.children[0])
        return (
            node.children[1] if settled(condition) is False else node._replace(children=[condition, node.children[1]])
        )
    if node.kind == "operation" and node.value == "not_none":
        return node.children[0]
    if node.kind == "operation" and node.value == "choose":
        known = settled(node.children[0])
        return node if known is None else node.children[1 if known else 2]
    if node.kind in STRICT or (node.kind == "compare" and len(node.children) == 2):
        for place, child in enumerate(node.children):
            if child.kind == "cite":
                children = [*node.children[:place], child.children[0], *node.children[place + 1 :]]
                return child._replace(children=[fold(node._replace(children=children))])
        return _flattened(node) if node.kind == "message" else _constant(node)
    return node


def _flattened(message: Node) -> Node:
    """A message inside another is only more of its parts, and an empty text is none."""
    parts = (part for each in message.children for part in (each.children if each.kind == "message" else [each]))
    return message._replace(children=[part for part in parts if part.kind != "constant" or part.value[1]])


def _value(node: Node) -> Any:
    return READERS[node.value[0]](node.value[1])


def _constant(node: Node) -> Node:
    operands = node.children
    if node.kind == "operation" and node.value in ("contains", "lacks") and operands[1].kind == "list":
        item, choices = operands[0], operands[1].children
        if all(each.kind == "constant" for each in choices):
            if item.kind == "constant":
                return truth(node, (_value(item) in map(_value, choices)) == (node.value == "contains"))
            return node._replace(children=[item, node.becomes("data", frozenset(map(_value, choices)))])
    if node.kind == "operation" and node.value in _MIXED and sum(map(_is_widened, operands)) == 1:
        return node._replace(children=[each.children[0] if _is_widened(each) else each for each in operands])
    if any(each.kind != "constant" for each in operands):
        return node
    if node.kind == "operation" and node.value == "invert":
        return truth(node, not settled(operands[0]))
    if node.kind == "operation" and node.value == "widen":
        return node.becomes("constant", ["number", str(_value(operands[0]))])
    if node.kind == "compare" and node.value[0] in ("==", "!="):
        return truth(node, (_value(operands[0]) == _value(operands[1])) == (node.value[0] == "=="))
    return node


def _is_widened(node: Node) -> bool:
    return node.kind == "operation" and node.value == "widen"


def _logic(node: Node) -> Node:
    decisive, operands = node.kind == "either", []
    for operand in node.children:
        known = settled(operand)
        if known is None or known == decisive:
            operands.append(operand)
        if known == decisive:
            break
    if len(operands) > 1:
        return node._replace(children=operands)
    return operands[0] if operands else truth(node, not decisive)


def _cases(node: Node) -> Node:
    if node.value == "one":
        return node
    live = []
    for case in node.children:
        known = settled(case.children[0])
        if known is not False:
            live.append(case)
        if known:
            return case.children[1] if len(live) == 1 else node._replace(children=live)
    return node._replace(children=live)
