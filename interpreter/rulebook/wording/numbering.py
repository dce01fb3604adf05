"""The rule numbers under which each named rule of a chapter belongs."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from rulebook.language.syntax.tree import Node, meaning
from rulebook.query.grounds import natural_order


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


def cited_parts(tree: Node) -> dict[str, list[Any]]:
    """What stands under each citation of a rule, so that a change to one case goes under that case's number."""
    parts: dict[str, list[Any]] = {}
    for node, cites in covered(tree):
        for cite in cites:
            own = meaning(node._replace(children=()) if node.kind != "record" else node.becomes("record", []))
            parts.setdefault(cite, []).append(repr(own))
    return {cite: sorted(nodes) for cite, nodes in parts.items()}


class Numbering:
    def __init__(self, trees: Mapping[str, Node]) -> None:
        """`trees` are one version's checked rules and answers."""
        self._own: dict[str, set[str]] = {name: set() for name in trees}
        self._readers: dict[str, list[tuple[str, tuple[str, ...]]]] = {name: [] for name in trees}
        self._sources: dict[str, set[str]] = {name: set() for name in trees}
        for name, tree in trees.items():
            for node, cites in covered(tree):
                self._own[name].update(cites)
                if node.kind == "rule":
                    self._readers[node.value].append((name, cites))
                    self._sources[name].add(node.value)

    def of(self, name: str) -> list[str]:
        """Its own citations, or else those of the rules that it serves.

        One that reaches an answer with no citation on the way only joins other rules, and goes under those.
        """
        if self._own[name]:
            return in_order(self._own[name])
        served, bare = self._served(name)
        return in_order((self._joined(name) or served) if bare else served)

    def _served(self, name: str) -> tuple[set[str], bool]:
        found: set[str] = set()
        pending, bare = [name], False
        for each in pending:
            bare = bare or not self._readers[each]
            for reader, cites in self._readers[each]:
                found.update(cites or self._own[reader])
                if not cites and not self._own[reader] and reader not in pending:
                    pending.append(reader)
        return found, bare

    def _joined(self, name: str) -> set[str]:
        pending = [name]
        for each in pending:
            pending += [] if self._own[each] else sorted(self._sources[each].difference(pending))
        return {cite for each in pending for cite in self._own[each]}
