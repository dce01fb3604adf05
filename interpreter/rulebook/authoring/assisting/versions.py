"""This module puts the checker's questions about a mention to the version of a chapter that it belongs to."""

import re
from collections.abc import Iterator
from contextlib import suppress

from rulebook.authoring.assisting.mentions import NameUse
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.module import Definition
from rulebook.language.checking.types import Type
from rulebook.language.syntax import parser
from rulebook.language.syntax.tree import ExpressionError, Node
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.merging.written import qualified, with_local_names


class Versions:
    def __init__(self, build: Build) -> None:
        self._build = build

    def of(self, file: str, since: str) -> Iterator[tuple[MergedChapter, int]]:
        """Yield each chapter that has the file, with the place of its version on that day, or of its first."""
        for chapter in filter(None, map(self._build.chapter, self._build.built_from([file]))):
            started = sum(each.effective.isoformat() <= since for each in chapter.versions)
            yield chapter, max(started - 1, 0)

    def type_of_rule(self, number: str, place: int, name: str) -> Type | None:
        """Return None if the rule has a problem, or there is no such rule."""
        chapter = self._build.chapter(number)
        if chapter is None or place >= len(chapter.versions):
            return None
        checker = self._build.checkers(number)[place]
        checked = checker.result(name) if name in checker.module.definitions else None
        return checked.type if checked else None

    def receiver_types(self, mention: NameUse, in_every_chapter: bool) -> list[Type]:
        """Return the type of what stands before a member's dot, which in a template depends on the chapter."""
        if not mention.receiver:
            return []
        found = []
        for chapter, place in self.of(mention.file, mention.since):
            if each := self._type_of(mention.receiver, mention, chapter, place):
                found.append(each.parts[0] if each.kind == "optional" else each)
                if not in_every_chapter:
                    break
        return found

    def _type_of(self, tree: Node, mention: NameUse, chapter: MergedChapter, place: int) -> Type | None:
        own = self._build.checkers(chapter.number)[place]
        checker = Checker(own.module, [], own.others, own.chapters, earlier=own)
        definitions, owner = own.module.definitions, chapter.versions[place].written.get(mention.rule)
        parameters = dict(definitions[mention.rule].parameters) if owner else {}
        local_names = [name.partition(".")[2] for name in definitions if name.startswith(f"{mention.rule}.")]

        def inferred(node: Node) -> Type | None:
            if owner:
                node = qualified(node, mention.rule, owner.entry, local_names, [])
            else:
                node = with_local_names(node, definitions)
            checked = checker.check(Definition("", parameters, node, mention.file, 1, 1))
            return checked.type if checked else None

        for loop in mention.loops:
            if (items := inferred(loop.operand)) and items.kind == "list":
                parameters[loop.variable] = items.parts[0]
        return inferred(tree)


def receiver_before(typed: str) -> Node | None:
    """Return the operand with which a half-typed expression ends, such as `first(legs).contract`."""
    start, depth = len(typed), 0
    for character in reversed(typed):
        if character in ")]":
            depth += 1
        elif character in "([":
            depth -= 1
        if depth < 0 or (depth == 0 and not re.match(r"[\w.(\[]", character)):
            break
        start -= 1
    with suppress(ExpressionError):
        return parser.parse(typed[start:])
    return None
