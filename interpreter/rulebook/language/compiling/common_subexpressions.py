"""Makes a call once where a rule would repeat it.

The first call that is certain to run becomes `keep`, and the same call after it `kept`. A condition's citations are
dropped, so a call that a case's value repeats becomes `keep_cited` in the condition and `kept_cited` in the value.
"""

from collections.abc import Callable
from itertools import repeat

from rulebook.language.compiling.folding import STRICT
from rulebook.language.compiling.specializer import is_atom
from rulebook.language.syntax.tree import Node, meaning

_SHORT_CIRCUITS = ("both", "either", "compare")


def share_in_expression(node: Node) -> Node:
    return _sharing(node, set())


def share_in_cases(cases: Node) -> Node:
    """Each condition is reached only through those before it."""
    made: set[str] = set()
    repeated: set[str] = set()

    def in_value(call: Node, name: str, is_certain: bool) -> Node:
        if name not in made:
            return call
        repeated.add(name)
        return call.becomes("kept_cited", name)

    def with_citations(node: Node) -> Node:
        if node.kind == "keep" and node.value in repeated:
            return node._replace(kind="keep_cited")
        return node._replace(children=[with_citations(child) for child in node.children])

    pairs = [(_sharing(case.children[0], made), _in_statement(case.children[1], in_value)) for case in cases.children]
    shared = [[with_citations(condition), value] for condition, value in pairs]
    return cases._replace(children=[c._replace(children=s) for c, s in zip(cases.children, shared, strict=True)])


def _sharing(node: Node, made: set[str]) -> Node:
    def share(call: Node, name: str, is_certain: bool) -> Node:
        if name in made:
            return call.becomes("kept", name)
        if not is_certain:
            return call
        made.add(name)
        return call.becomes("keep", name, [call])

    return _replacing_calls(node, share, True)


def _in_statement(node: Node, replace: Callable[[Node, str, bool], Node]) -> Node:
    if node.kind == "cite":
        return node._replace(children=[_in_statement(node.children[0], replace)])
    return _replacing_calls(node, replace, True)


def _replacing_calls(node: Node, replace: Callable[[Node, str, bool], Node], is_certain: bool) -> Node:
    """In the order that they run. What has a scope of its own, such as a comprehension, is left alone."""
    if node.kind == "rule" and all(map(is_atom, node.children)):
        return replace(node, repr(meaning(node)), is_certain)
    if node.kind not in (*STRICT, *_SHORT_CIRCUITS, "rule"):
        return node
    may_skip = node.kind in _SHORT_CIRCUITS or (node.kind, node.value) == ("operation", "choose")
    certain = [is_certain and not (may_skip and place) for place in range(len(node.children))]
    return node._replace(children=[_replacing_calls(*each) for each in zip(node.children, repeat(replace), certain)])
