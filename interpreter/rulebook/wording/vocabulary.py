"""This module holds what one version of a chapter is worded from: its checked rules, with the type of every part."""

import re
from collections.abc import Callable, Iterable

from rulebook.language.checking.checker import Checker
from rulebook.language.checking.inference import Inference
from rulebook.language.checking.module import Definition
from rulebook.language.checking.scope import Typed
from rulebook.language.checking.types import BOOLEAN, NEVER, Type, optional
from rulebook.language.syntax.tree import ByProduct, Cases, FieldRead, Node, RuleRead, RuleReference, meaning
from rulebook.wording.names import Spelling
from rulebook.wording.nodes import bare, core, is_plain_figure
from rulebook.wording.simplifying import simplified

_SLOT = re.compile(r"\{\w+\}")


class _Recording(Inference):
    """This inference keeps the type of every node, which the checker itself discards."""

    def __init__(self, checker: Checker, definition: Definition, seen: dict[int, Typed]) -> None:
        super().__init__(checker, definition)
        self.seen = seen

    def infer(self, node: Node) -> Typed:
        typed = super().infer(node)
        self.seen[id(typed[0])] = typed
        return typed


class Vocabulary:
    def __init__(self, checker: Checker, prose: Iterable[str], called: Callable[[str, str], str]) -> None:
        """`called` gives what a chapter calls one of its rules, terms or inputs, or empty."""
        self._called = called
        self.module = checker.module
        self.spelling = Spelling(prose)
        self._checker = checker
        self._types: dict[int, Typed] = {}
        self._trees: dict[str, Node] = {}

    def wording(self, name: str, chapter: str = "") -> str:
        """Return what sentences call a name, with no article. The words may have a {slot} for each parameter."""
        called = self._called(chapter or self.module.chapter, name)
        return called.removeprefix("the ") or self.spelling.label(name)

    def is_called_otherwise(self, name: str) -> bool:
        return bool(self._called(self.module.chapter, name))

    def label(self, name: str, chapter: str = "") -> str:
        return _SLOT.sub("…", self.wording(name, chapter)).strip(" …")

    def tree(self, name: str) -> Node:
        """Return a rule's checked tree, without the branches that the chapter's own figures rule out."""
        if name not in self._trees:
            definition = self.module.definitions[name]
            tree, _ = _Recording(self._checker, definition, self._types).infer(definition.body)
            self._trees[name] = self._simplified(tree)
        return self._trees[name]

    def _simplified(self, node: Node) -> Node:
        if not node.children:
            return node
        made = simplified(node.map_children(self._simplified), self.figure, self._has_a_value)
        if id(node) in self._types:
            self._types.setdefault(id(made), (made, self._types[id(node)][1]))
        return made

    def _has_a_value(self, node: Node) -> bool:
        kind = self.type_of(node)
        return kind not in (NEVER, optional(kind))

    def type_of(self, node: Node) -> Type:
        return self._types.get(id(bare(node)), (node, NEVER))[1]

    def is_condition(self, node: Node) -> bool:
        """Tell whether a node is true or false. A rule, a field or cases also count if they may be none."""
        kind = self.type_of(node)
        return kind == BOOLEAN or (
            kind == optional(BOOLEAN) and isinstance(core(node), RuleReference | FieldRead | Cases)
        )

    def parameters(self, name: str, chapter: str = "") -> list[str]:
        modules = [each.module for each in self._checker.others(chapter)] if chapter else [self.module]
        return list(modules[-1].definitions[name].parameters)

    def foreign_summary(self, chapter: str, name: str) -> str:
        return self._checker.others(chapter)[-1].module.definitions[name].summary

    def figure(self, name: str) -> Node | None:
        """Return the one fixed value that a rule or a term always has, or None if it varies."""
        node = core(self.tree(name))
        if isinstance(node, ByProduct) and len({repr(meaning(each)) for each in node.values}) == 1:
            node = node.values[0]
        if isinstance(node, RuleRead) and not node.arguments:
            return self.figure(node.name)
        return node if is_plain_figure(node) and not self.module.definitions[name].parameters else None
