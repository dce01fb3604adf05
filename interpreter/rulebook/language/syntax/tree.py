"""The one node shape that syntax trees and checked trees share. It survives a round trip through JSON."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple


class Node(NamedTuple):
    kind: str
    line: int
    column: int
    value: Any = None
    children: Sequence["Node"] = ()

    def becomes(self, kind: str, value: Any = None, children: Sequence["Node"] = ()) -> "Node":
        """Another node at the same place."""
        return Node(kind, self.line, self.column, value, children)

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))


def revive(stored: Sequence[Any]) -> Node:
    """A tree from its JSON form."""
    kind, line, column, value, children = stored
    return Node(kind, line, column, value, [revive(child) for child in children])


def meaning(node: Node) -> list[Any]:
    """The tree without what formatting can change: places, spacing, and the order of fields and of table rows."""
    children = [meaning(child) for child in node.children]
    if node.kind == "record":
        return [node.kind, sorted(map(list, zip(node.value, children, strict=True)))]
    if node.kind == "cases" and node.value == "lookup":
        children.sort(key=repr)
    return [node.kind, None if node.kind == "case" else node.value, children]


class ExpressionError(Exception):
    """A fault at one place in an expression. Whoever knows the file turns it into a Problem."""

    def __init__(self, line: int, column: int, message: str, code: str = "bad_rulebook") -> None:
        super().__init__(message)
        self.line = line
        self.column = column
        self.message = message
        self.code = code


def fault(node: Node, message: str) -> ExpressionError:
    return ExpressionError(node.line, node.column, message)
