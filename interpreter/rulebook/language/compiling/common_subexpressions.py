"""Common subexpression elimination makes a call once where a rule would repeat it.

The first call that is certain to run becomes a `Keep`, and the same call after it a `Kept`. A condition's citations
are dropped, so a call that a case's value repeats is kept with its citations, and the value cites them again.
"""

from collections.abc import Callable

from rulebook.language.compiling.folding import STRICT
from rulebook.language.compiling.specializer import is_atom
from rulebook.language.syntax.tree import (
    Cases,
    Choose,
    Cite,
    Compare,
    Connective,
    Keep,
    Kept,
    Node,
    SpecializedCall,
    meaning,
)

# These evaluate their first child, and may skip the others.
_SHORT_CIRCUITS = (Connective, Compare, Choose)
_SEARCHED = (*STRICT, *_SHORT_CIRCUITS, SpecializedCall)
# This function takes a call, its key and whether it is certain to run, and gives what stands in its place.
_Replace = Callable[[SpecializedCall, str, bool], Node]


def reuse_calls_in_expression(node: Node) -> Node:
    return _with_calls_kept(node, set())


def reuse_calls_in_cases(node: Cases) -> Cases:
    """Each condition is reached only through those before it, so it may use the calls that they made."""
    made: set[str] = set()
    repeated: set[str] = set()

    def in_value(call: SpecializedCall, key: str, is_certain: bool) -> Node:
        if key not in made:
            return call
        repeated.add(key)
        return Kept(call.place, key, True)

    def with_citations(part: Node) -> Node:
        if isinstance(part, Keep) and part.key in repeated:
            return Keep(part.place, part.key, True, part.call)
        return part.map_children(with_citations)

    pairs = [(_with_calls_kept(case.test, made), _in_statement(case.body, in_value)) for case in node.cases]
    return node.with_children(
        case.with_children([with_citations(test), body]) for case, (test, body) in zip(node.cases, pairs, strict=True)
    )


def _with_calls_kept(node: Node, made: set[str]) -> Node:
    def keep(call: SpecializedCall, key: str, is_certain: bool) -> Node:
        if key in made:
            return Kept(call.place, key, False)
        if not is_certain:
            return call
        made.add(key)
        return Keep(call.place, key, False, call)

    return _replacing_calls(node, keep, True)


def _in_statement(node: Node, replace: _Replace) -> Node:
    if isinstance(node, Cite):
        return Cite(node.place, node.number, _in_statement(node.body, replace))
    return _replacing_calls(node, replace, True)


def _replacing_calls(node: Node, replace: _Replace, is_certain: bool) -> Node:
    """Replace calls in the order that they run. A part with its own scope, such as a comprehension, is left alone."""
    if isinstance(node, SpecializedCall) and all(map(is_atom, node.operands)):
        return replace(node, repr(meaning(node)), is_certain)
    if not isinstance(node, _SEARCHED):
        return node
    may_skip = isinstance(node, _SHORT_CIRCUITS)
    return node.with_children(
        _replacing_calls(child, replace, is_certain and (position == 0 or not may_skip))
        for position, child in enumerate(node.children)
    )
