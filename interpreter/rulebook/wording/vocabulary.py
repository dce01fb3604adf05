"""What the words of one version of a chapter are made from: its checked rules, with the type of every part."""

from collections.abc import Iterable

from rulebook.language.checking.checker import Checker
from rulebook.language.checking.inference import Inference
from rulebook.language.checking.module import Definition
from rulebook.language.checking.scope import Typed
from rulebook.language.checking.types import NEVER, Type
from rulebook.language.syntax.tree import Node, meaning
from rulebook.wording.names import Spelling

_MOST_FILLED_IN = 6


class _Recording(Inference):
    def __init__(self, checker: Checker, definition: Definition, seen: dict[int, Typed]) -> None:
        super().__init__(checker, definition)
        self.seen = seen

    def infer(self, node: Node) -> Typed:
        typed = super().infer(node)
        self.seen[id(typed[0])] = typed
        return typed


def bare(node: Node) -> Node:
    """Without what the checker adds for the compiler's sake."""
    while node.kind == "charge" or (node.kind == "operation" and node.value in ("widen", "widen_all")):
        node = node.children[0]
    return node


def core(node: Node) -> Node:
    """Without its citations and notes too."""
    node = bare(node)
    return core(node.children[-1]) if node.kind in ("cite", "note") else node


def is_operation(node: Node, *names: str) -> bool:
    return node.kind == "operation" and node.value in names


def is_fixed(node: Node) -> bool:
    """Whether it is a figure as a filing writes one: 5, -5, 1/64, or a few of those."""
    node = bare(node)
    if node.kind == "list":
        return len(node.children) <= _MOST_FILLED_IN and all(map(is_fixed, node.children))
    if is_operation(node, "divide"):
        return all(bare(each).kind == "constant" and bare(each).value[1].isdigit() for each in node.children)
    return is_fixed(node.children[0]) if is_operation(node, "negate") else node.kind in ("constant", "data")


class Vocabulary:
    def __init__(self, checker: Checker, prose: Iterable[str]) -> None:
        self.module = checker.module
        self.spelling = Spelling(prose)
        self._checker = checker
        self._types: dict[int, Typed] = {}
        self._trees: dict[str, Node] = {}

    def tree(self, name: str) -> Node:
        if name not in self._trees:
            definition = self.module.definitions[name]
            self._trees[name] = _Recording(self._checker, definition, self._types).infer(definition.body)[0]
        return self._trees[name]

    def type_of(self, node: Node) -> Type:
        return self._types.get(id(bare(node)), (node, NEVER))[1]

    def parameters(self, name: str, chapter: str = "") -> list[str]:
        modules = [each.module for each in self._checker.others(chapter)] if chapter else [self.module]
        return list(modules[-1].definitions[name].parameters)

    def foreign_summary(self, chapter: str, name: str) -> str:
        return self._checker.others(chapter)[-1].module.definitions[name].summary

    def figure(self, name: str) -> Node | None:
        """The one fixed value that a rule or a term always has, if it does."""
        node = core(self.tree(name))
        if node.kind == "by_product" and len({repr(meaning(each)) for each in node.children}) == 1:
            node = node.children[0]
        if node.kind == "rule" and len(node.children) == 1:
            return self.figure(node.value)
        return node if is_fixed(node) and not self.module.definitions[name].parameters else None
