"""Folding simplifies a node whose children are already simplified. It never changes a value, a mark or an error."""

from typing import Any

from rulebook.language.runtime.literals import READERS
from rulebook.language.syntax.tree import (
    And,
    Attribute,
    BuiltinCall,
    Case,
    Cases,
    Charge,
    Choose,
    Cite,
    Compare,
    Connective,
    Constant,
    Data,
    FieldRead,
    ListExpression,
    MakeContract,
    MakeOption,
    Message,
    Node,
    Not,
    Noted,
    Operation,
    Operator,
    Or,
    RecordExpression,
    is_operation,
    truth,
    uncited,
)

# These nodes always evaluate every child, so a child's citation can be made once, ahead of them.
STRICT = (
    Operation,
    BuiltinCall,
    Attribute,
    FieldRead,
    Not,
    Charge,
    RecordExpression,
    ListExpression,
    Message,
    MakeContract,
    MakeOption,
)
# A Decimal takes an integer as its other operand faster than the integer can be widened first.
_MIXED: tuple[Operator, ...] = ("add", "subtract", "multiply", "divide")


def known_truth(node: Node) -> bool | None:
    """Return a condition's value, if it is known before any question."""
    return node.text.lower() in ("true", "yes") if isinstance(node, Constant) else None


def fold(node: Node) -> Node:
    match node:
        case Operation(operator="not_none"):
            return node.operands[0]
        case Connective():
            return _connective(node)
        case Cases():
            return _cases(node)
        case Case():
            return Case(node.place, node.when, uncited(node.test), node.body)
        case Noted():
            test = uncited(node.test)
            return node.body if known_truth(test) is False else Noted(node.place, node.name, test, node.body)
        case Choose():
            known = known_truth(node.test)
            if known is None:
                return node
            return node.then if known else node.otherwise
    if isinstance(node, STRICT) or (isinstance(node, Compare) and len(node.operands) == 2):
        return _strict(node)
    return node


def _strict(node: Node) -> Node:
    children = node.children
    for position, child in enumerate(children):
        if isinstance(child, Cite):
            without_citation = node.with_children([*children[:position], child.body, *children[position + 1 :]])
            return Cite(child.place, child.number, fold(without_citation))
    match node:
        case Operation():
            return _operation(node)
        case Message():
            return _flattened(node)
        case Not(operand=Constant()):
            return truth(node, not known_truth(node.operand))
        case Compare(operators=["==" | "!=" as operator], operands=[Constant() as left, Constant() as right]):
            return truth(node, (constant_value(left) == constant_value(right)) == (operator == "=="))
    return node


def _flattened(message: Message) -> Message:
    """Put the parts of any inner message in its place, and drop empty texts."""
    parts = (part for each in message.parts for part in (each.parts if isinstance(each, Message) else [each]))
    return message.with_children(part for part in parts if not isinstance(part, Constant) or part.text)


def constant_value(constant: Constant) -> Any:
    return READERS[constant.type](constant.text)


def _operation(node: Operation) -> Node:
    first, last = node.operands[0], node.operands[-1]
    if node.operator in ("contains", "lacks") and isinstance(last, ListExpression):
        choices = [constant_value(each) for each in last.items if isinstance(each, Constant)]
        if len(choices) < len(last.items):
            return node
        if isinstance(first, Constant):
            return truth(node, (constant_value(first) in choices) == (node.operator == "contains"))
        return node.with_children([first, Data(node.place, frozenset(choices))])
    if node.operator in _MIXED and is_operation(first, "widen") != is_operation(last, "widen"):
        return node.map_children(_unwidened)
    if node.operator == "widen" and isinstance(first, Constant):
        return Constant(node.place, "number", str(constant_value(first)))
    return node


def _unwidened(node: Node) -> Node:
    return node.operands[0] if isinstance(node, Operation) and node.operator == "widen" else node


def _connective(node: And | Or) -> Node:
    decisive, operands = isinstance(node, Or), []
    for operand in node.operands:
        known = known_truth(operand)
        if known is None or known == decisive:
            operands.append(operand)
        if known == decisive:
            break
    if len(operands) > 1:
        return node.with_children(operands)
    return operands[0] if operands else truth(node, not decisive)


def _cases(node: Cases) -> Node:
    if node.match == "one":
        return node
    live = []
    for case in node.cases:
        known = known_truth(case.test)
        if known is not False:
            live.append(case)
        if known:
            return case.body if len(live) == 1 else node.with_children(live)
    return node.with_children(live)
