"""Questions about a node of a checked tree."""

from rulebook.language.syntax.tree import Node, meaning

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


def tie_tested(left: Node, right: Node) -> list[Node]:
    """The value and the step, if these two round the same thing and differ only in sending a tie up or down."""
    left, right = bare(left), bare(right)
    if not (is_builtin(left, "round_to") and is_builtin(right, "round_to")):
        return []
    ties = {tie.value[1] for each in (left, right) if (tie := bare(each.children[2])).kind == "constant"}
    is_same = all(meaning(left.children[place]) == meaning(right.children[place]) for place in (0, 1))
    return list(left.children[:2]) if is_same and ties == {"ties_up", "ties_down"} else []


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
