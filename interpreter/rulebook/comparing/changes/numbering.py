"""This module finds the rule numbers under which a change to each named rule of a chapter is filed."""

from collections.abc import Iterable, Mapping

from rulebook.language.syntax.tree import Node, RecordExpression, RuleRead, meaning
from rulebook.wording.numbering import covered, in_order


def cited_parts(tree: Node) -> dict[str, list[str]]:
    """Map each citation of a rule to the nodes under it, so that a change to one case goes under that case's number."""
    parts: dict[str, list[str]] = {}
    for node, cites in covered(tree):
        for cite in cites:
            # The order of a record's fields is only layout.
            own = node.tag if isinstance(node, RecordExpression) else meaning(node.with_children([]))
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
                if isinstance(node, RuleRead):
                    self._readers[node.name].append((name, cites))
                    self._sources[name].add(node.name)

    def of(self, name: str) -> list[str]:
        """Return a rule's own citations, or else those of the nearest rules that read it.

        A rule that only hands cited rules on to an answer takes their citations.
        """
        is_handed_on = any(not cites and not self._readers[reader] for reader, cites in self._readers[name])
        handed_on = self._cited(self._sources[name]) if is_handed_on else set()
        return in_order(self._own[name] or handed_on or self._cites_above(name) or self._cites_below(name))

    def _cited(self, names: Iterable[str]) -> set[str]:
        return {cite for name in names for cite in self._own[name]}

    def _cites_above(self, name: str) -> set[str]:
        """Return the citations of the nearest rules that read a rule, directly or indirectly."""
        level = {name}
        while level:
            readers = [each for read in level for each in self._readers[read]]
            level = {reader for reader, _ in readers}
            if found := {cite for reader, cites in readers for cite in cites or self._own[reader]}:
                return found
        return set()

    def _cites_below(self, name: str) -> set[str]:
        """Return the citations of the nearest rules that a rule reads, directly or indirectly."""
        pending = [name]
        for each in pending:
            if not self._own[each]:
                pending += sorted(self._sources[each].difference(pending))
        return self._cited(pending)
