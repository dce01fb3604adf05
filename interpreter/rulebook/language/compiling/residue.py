"""What is left of a rule once its facts are known: the part that reads the inputs."""

from collections.abc import Callable

from rulebook.language.compiling.facts import FAILURES, Outcome, reads_input
from rulebook.language.compiling.folding import fold, truth
from rulebook.language.compiling.specializer import Given, Scope, Special, Specializer
from rulebook.language.syntax.tree import Node


class Residues(Specializer):
    """Another specializer's rules, with each fact in place. Wherever one would fail, it refuses with no text."""

    def __init__(self, whole: Specializer, outcome: Callable[[Node], Outcome | None]) -> None:
        super().__init__(whole.rule, optimize=True)
        self._whole = whole
        self._outcome = outcome
        self._left: dict[tuple[str, Given], Special] = {}

    def named(self, name: str, given: Given) -> Special:
        if (name, given) not in self._left:
            special = self._whole.named(name, given)
            tree = self._settled(special.tree)
            rule = special.rule._replace(reads=())
            self._left[name, given] = special._replace(rule=rule, tree=tree, cost=self._cost(tree))
        return self._left[name, given]

    def _settled(self, node: Node) -> Node:
        if node.kind in ("constant", "data"):
            return node
        outcome = None if node.kind in FAILURES else () if reads_input(node) else self._outcome(node)
        if outcome is None:
            return node.becomes("refuse", "no_case", [node.becomes("data", "")])
        if outcome:
            value, cites, notes = outcome
            return _marked(truth(node, value) if type(value) is bool else node.becomes("data", value), cites, notes)
        if node.kind != "rule":
            return _folded(node._replace(children=list(map(self._settled, node.children))))
        (name, given), (target, *arguments) = node.value, node.children
        arguments = list(map(self._settled, arguments))
        own = len(arguments) - len(given)
        scope = Scope({}, dict(zip(given, arguments[own:], strict=True)))
        return self._call(node._replace(value=name), [target, *arguments[:own]], scope)


def _marked(node: Node, cites: int, notes: int) -> Node:
    return node.becomes("marked", (cites, notes), [node]) if cites or notes else node


def _folded(node: Node) -> Node:
    """A condition that is certain to be tested leaves its notes and drops its citations, and can then fold away."""
    # Arithmetic is folded once only: an operand may since have lost its widening.
    node = node if node.kind == "operation" and node.value not in ("choose", "invert") else fold(node)
    if node.kind not in ("cases", "note") or (node.kind, node.value) == ("cases", "one") or not node.children:
        return node
    holder = node if node.kind == "note" else node.children[0]
    condition, body = holder.children
    if condition.kind != "marked":
        return node
    bare = holder._replace(children=[condition.children[0], body])
    rest = bare if holder is node else node._replace(children=[bare, *node.children[1:]])
    return _marked(_folded(rest), 0, condition.value[1])
