"""Rule numbers: their order, and which of them cover each part of a rule."""

from collections.abc import Iterable, Iterator
from typing import Any

from rulebook.language.syntax.tree import Node
from rulebook.query.answers.marks import natural_order


def in_order(numbers: Iterable[str]) -> list[str]:
    return sorted(set(numbers), key=rank)


def rank(number: str) -> tuple[Any, ...]:
    """Numbered rules first, and then the titles of other sources."""
    return not number[:1].isdigit(), number.partition(".")[0], natural_order(number)


def leading_cites(node: Node) -> tuple[str, ...]:
    if node.kind == "case":
        # A case's citation covers its condition too.
        return leading_cites(node.children[1])
    return (node.value, *leading_cites(node.children[0])) if node.kind == "cite" else ()


def covered(node: Node, cites: tuple[str, ...] = ()) -> Iterator[tuple[Node, tuple[str, ...]]]:
    """Each node with the nearest citations around it."""
    cites = leading_cites(node) or cites
    while node.kind == "cite":
        node = node.children[0]
    yield node, cites
    for child in node.children:
        yield from covered(child, cites)
