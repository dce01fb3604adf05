"""Questions about a node of a checked tree."""

from rulebook.language.syntax.tree import Node

_MOST_FILLED_IN = 6


def bare(node: Node) -> Node:
    """Without what the checker adds for the compiler's sake."""
    while node.kind == "charge" or is_operation(node, "widen", "widen_all", "not_none", "rests_on"):
        node = node.children[0]
    return node


def core(node: Node) -> Node:
    """Without its citations and notes too."""
    node = bare(node)
    return core(node.children[-1]) if node.kind in ("cite", "note") else node


def is_operation(node: Node, *names: str) -> bool:
    return node.kind == "operation" and node.value in names


def is_builtin(node: Node, name: str) -> bool:
    return node.kind == "builtin" and node.value.startswith(f"{name}(")


def is_fixed(node: Node) -> bool:
    """Whether it is a figure as a filing writes one: 5, -5, 1/64, or a few of those."""
    node = bare(node)
    if node.kind == "list":
        return len(node.children) <= _MOST_FILLED_IN and all(map(is_fixed, node.children))
    if is_operation(node, "divide"):
        return all(bare(each).kind == "constant" and bare(each).value[1].isdigit() for each in node.children)
    return is_fixed(node.children[0]) if is_operation(node, "negate") else node.kind in ("constant", "data")


def is_simple(node: Node) -> bool:
    """Whether one phrase can say it all."""
    return all(each.kind not in ("cases", "cite", "note", "by_product") for each in node.walk())


def always(test: Node) -> bool:
    return bool(test.kind == "constant" and test.value[1] == "true")
