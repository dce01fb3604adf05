"""This module leaves out what a chapter's figures decide, such as a template's case for a limit that it lacks."""

from collections.abc import Callable

from rulebook.language.syntax.tree import (
    And,
    BuiltinCall,
    Case,
    Cases,
    Choose,
    Connective,
    Constant,
    Data,
    Node,
    Not,
    Noted,
    Or,
    RuleRead,
    is_true,
    truth,
)
from rulebook.wording.nodes import bare

FigureOf = Callable[[str], Node | None]


def simplified(node: Node, figure_of: FigureOf, has_a_value: Callable[[Node], bool]) -> Node:
    """Simplify a node whose children are simplified already. `has_a_value` tells that a part can never be none."""

    def figure(part: Node) -> Node | None:
        part = bare(part)
        if isinstance(part, RuleRead):
            return figure_of(part.name)
        return part if isinstance(part, Constant | Data) else None

    def holds(test: Node) -> bool | None:
        found = figure(test)
        return is_true(found) if isinstance(found, Constant) else None

    match node:
        case BuiltinCall(name="is_none", arguments=[value]):
            if found := figure(value):
                return truth(node, isinstance(bare(found), Data))
            if has_a_value(value):
                return truth(node, False)
        case BuiltinCall(name="or_else", arguments=[value, fallback]):
            if found := figure(value):
                return fallback if isinstance(bare(found), Data) else value
        case Not() if (known := holds(node.operand)) is not None:
            return truth(node, not known)
        case Choose() if (known := holds(node.test)) is not None:
            return node.then if known else node.otherwise
        case Connective():
            return _connective(node, holds)
        case Noted() if holds(node.test) is False:
            return node.body
        case Cases() if node.match != "lookup":
            return _cases(node, holds)
    return node


def _connective(node: And | Or, holds: Callable[[Node], bool | None]) -> Node:
    deciding = isinstance(node, Or)
    if deciding in map(holds, node.operands):
        return truth(node, deciding)
    kept = [each for each in node.operands if holds(each) is None]
    if len(kept) > 1:
        return node.with_children(kept)
    return kept[0] if kept else truth(node, not deciding)


def _cases(node: Cases, holds: Callable[[Node], bool | None]) -> Node:
    kept = []
    for case in node.cases:
        known = holds(case.test)
        if known and node.match != "one":
            kept.append(Case(case.place, case.when, truth(case, True), case.body))
            break
        if known is not False:
            kept.append(case)
    if len(kept) == 1 and is_true(kept[0].test):
        return kept[0].body
    return node.with_children(kept) if kept else node
