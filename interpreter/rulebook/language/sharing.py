"""Makes a call once where expressions that run one after another would repeat it."""

from collections.abc import Sequence

from rulebook.language.folding import STRICT
from rulebook.language.specializer import is_atom
from rulebook.language.tree import Node, meaning

_SHORT_CIRCUITS = ("both", "either", "compare")


def sharing_calls(nodes: Sequence[Node]) -> list[Node]:
    """The first call that is certain to run becomes `keep`, and the same call after it `kept`.

    Citations must not be put back between the nodes, or a `kept` would lose them.
    """
    made: set[str] = set()

    def rewrite(node: Node, is_certain: bool) -> Node:
        if node.kind == "rule" and all(map(is_atom, node.children)):
            call = repr(meaning(node))
            if call in made:
                return node.becomes("kept", call)
            if is_certain:
                made.add(call)
                return node.becomes("keep", call, [node])
        if node.kind not in (*STRICT, *_SHORT_CIRCUITS, "rule"):
            return node
        may_skip = node.kind in _SHORT_CIRCUITS or (node.kind, node.value) == ("operation", "choose")
        children = [rewrite(child, is_certain and not (may_skip and at)) for at, child in enumerate(node.children)]
        return node._replace(children=children)

    return [rewrite(node, True) for node in nodes]
