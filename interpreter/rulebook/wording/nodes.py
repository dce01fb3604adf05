"""This module unwraps and classifies the nodes of a rule's tree."""

from rulebook.language.syntax.tree import (
    TRANSPARENT,
    ByProduct,
    Cases,
    Charge,
    Cite,
    Constant,
    Data,
    ListExpression,
    Node,
    Noted,
    Operation,
    RestsOn,
)

_MOST_FILLED_IN = 6


def bare(node: Node) -> Node:
    """Return the node without what the checker adds for the compiler's sake."""
    if isinstance(node, Charge):
        return bare(node.operand)
    if isinstance(node, Operation) and node.operator in TRANSPARENT:
        return bare(node.operands[0])
    return node


def core(node: Node) -> Node:
    """Return the node that gives the value, from within any citations, notes and conversions."""
    node = bare(node)
    return core(node.body) if isinstance(node, (Cite, Noted)) else node


def without(tree: Node, *kinds: type[Cite | Noted | RestsOn]) -> Node:
    """Return a copy of a whole tree in which every node of these kinds is replaced by its body."""
    if isinstance(tree, kinds):
        return without(tree.body, *kinds)
    return tree.map_children(lambda child: without(child, *kinds))


def is_plain_figure(node: Node) -> bool:
    """Tell whether a node is a figure as a filing writes one: 5, -5, 1/64, or a few of those."""
    match node := bare(node):
        case ListExpression():
            return len(node.items) <= _MOST_FILLED_IN and all(map(is_plain_figure, node.items))
        case Operation(operator="divide"):
            return all(isinstance(each, Constant) and each.text.isdigit() for each in map(bare, node.operands))
        case Operation(operator="negate"):
            return is_plain_figure(node.operands[0])
    return isinstance(node, Constant | Data)


def is_simple(node: Node) -> bool:
    """Tell whether one phrase can say all of a node."""
    return not any(isinstance(each, (Cases, Cite, Noted, ByProduct)) for each in node.walk())
