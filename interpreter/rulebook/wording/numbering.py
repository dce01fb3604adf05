"""This module sorts rule numbers, and finds those that cover each part of a rule."""

from collections.abc import Iterable, Iterator
from typing import Any

from rulebook.language.syntax.tree import Case, Cite, Node, uncited
from rulebook.query.answers.marks import natural_order


def in_order(numbers: Iterable[str]) -> list[str]:
    return sorted(set(numbers), key=rank)


def rank(number: str) -> tuple[Any, ...]:
    """Return a sort key that puts numbered rules before the titles of other sources."""
    return not number[:1].isdigit(), number.partition(".")[0], natural_order(number)


def leading_cites(node: Node) -> tuple[str, ...]:
    """Return the citations that wrap a whole node, the outermost first."""
    if isinstance(node, Case):
        # A case's citation covers its condition too.
        return leading_cites(node.body)
    return (node.number, *leading_cites(node.body)) if isinstance(node, Cite) else ()


def covered(node: Node, cites: tuple[str, ...] = ()) -> Iterator[tuple[Node, tuple[str, ...]]]:
    """Yield each node of a tree with the nearest citations around it."""
    cites = leading_cites(node) or cites
    node = uncited(node)
    yield node, cites
    for child in node.children:
        yield from covered(child, cites)
