"""This module chooses the one paragraph under which each rule of a chapter is shown."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from rulebook.language.syntax.tree import Cite, Node, RuleRead
from rulebook.wording.numbering import covered, in_order, leading_cites

# These paragraphs gather what no one number covers. They start with a space, which no citation can.
SHARED, QUESTIONS, UNUSED = " shared", " questions", " unused"


def is_under(number: str, parent: str) -> bool:
    return f"{number}.".startswith(f"{parent}.")


def _common(numbers: Iterable[str]) -> str:
    """Return the longest rule number that all the numbers are under, or an empty text."""
    shared = []
    for parts in zip(*(each.split(".") for each in numbers), strict=False):
        if len(set(parts)) > 1:
            break
        shared.append(parts[0])
    return ".".join(shared)


class Placing:
    def __init__(
        self,
        trees: Mapping[str, Node],
        applying: Collection[str],
        from_templates: Collection[str],
        roots: Collection[str],
    ) -> None:
        """Index the citations and readers of each rule.

        `applying` are the answers that only apply other rules, `from_templates` are the rules that templates supply,
        and `roots` are the rules that the interpreter asks for.
        """
        self._trees, self._applying, self._from_templates = trees, applying, from_templates
        self.cites = {name: in_order(each.number for each in tree.find(Cite)) for name, tree in trees.items()}
        self._cited = {cite for cites in self.cites.values() for cite in cites}
        self.reads: dict[str, list[str]] = {name: [] for name in trees}
        self._readers: dict[str, list[tuple[str, tuple[str, ...]]]] = {name: [] for name in trees}
        for name, tree in trees.items():
            for node, cites in covered(tree):
                if isinstance(node, RuleRead):
                    self.reads[name].append(node.name)
                    self._readers[node.name].append((name, cites))
        used = [name for name in trees if name in roots or name not in from_templates or self.cites[name]]
        for name in used:
            used += [each for each in dict.fromkeys(self.reads[name]) if each not in used]
        self._unused = trees.keys() - used
        self.home = cache(self._home)
        self._cites_below = cache(self._find_cites_below)

    def _home(self, name: str) -> str:
        """Return the number of the paragraph that shows a rule, or else SHARED, QUESTIONS or UNUSED."""
        if name in self._unused:
            return UNUSED
        if name in self._applying:
            return QUESTIONS
        if cites := self.cites[name]:
            leading = leading_cites(self._trees[name])
            is_wide = not leading or (not self._readers[name] and len(leading) > 2)
            return (self._covering(leading or cites) if is_wide else "") or (leading or cites)[0]
        if (owner := name.rpartition(".")[0]) in self._trees and not self._readers[name]:
            return self.home(owner)
        served = {self._place(reader, cites) for reader, cites in self._readers[name]} - {UNUSED}
        if served == {QUESTIONS} and (name in self._from_templates or owner):
            return QUESTIONS
        served.discard(QUESTIONS)
        if owner in self._trees:
            return self._covering(served) or self.home(owner)
        if served and (common := self._covering(served)):
            return common
        return self._covering(self._cites_below(name)) or (SHARED if served or not self._readers[name] else QUESTIONS)

    def _covering(self, numbers: Collection[str]) -> str:
        """Return the rule number that covers all the numbers, or an empty text.

        A whole rule, such as 101 for 101.A and 101.C, is too wide to be any help, unless it is cited itself.
        """
        common = _common(numbers)
        return common if common != SHARED and ("." in common or common in self._cited) else ""

    def _place(self, reader: str, cites: tuple[str, ...]) -> str:
        return cites[0] if cites and reader not in self._applying else self.home(reader)

    def _find_cites_below(self, name: str) -> frozenset[str]:
        """Return the nearest citations among the rules that a rule is built from."""
        return frozenset(cite for each in self.reads[name] for cite in self.cites[each] or self._cites_below(each))

    def in_reading_order(self, names: Collection[str]) -> list[str]:
        """Sort rules so that each comes before the helpers that it is the first to use."""
        ordered: dict[str, None] = {}

        def add(name: str) -> None:
            if name in names and name not in ordered:
                ordered[name] = None
                for each in sorted(self.reads[name], key=lambda each: not each.startswith(f"{name}.")):
                    add(each)

        for name in sorted(names, key=lambda name: any(reader in names for reader, _ in self._readers[name])):
            add(name)
        return list(ordered)
