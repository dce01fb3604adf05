"""Leaves out what a chapter's own figures have settled, such as a template's case for a limit that it doesn't have."""

from collections.abc import Callable

from rulebook.language.syntax.tree import Node
from rulebook.wording.nodes import always, bare, is_builtin, is_operation

FigureOf = Callable[[str], Node | None]


def _boolean(at: Node, holds: bool) -> Node:
    return at.becomes("constant", ["boolean", "true" if holds else "false"])


def settled(node: Node, figure_of: FigureOf, has_a_value: Callable[[Node], bool]) -> Node:
    """Of a node whose children are settled already. `has_a_value` tells that a part can never be none."""

    def figure(part: Node) -> Node | None:
        part = bare(part)
        return figure_of(part.value) if part.kind == "rule" else part if part.kind in ("constant", "data") else None

    def truth(test: Node) -> bool | None:
        found = figure(test)
        return always(found) if found and found.kind == "constant" else None

    parts = node.children
    if (is_builtin(node, "is_none") or is_builtin(node, "or_else")) and (found := figure(parts[0])):
        is_none = bare(found).kind == "data"
        return _boolean(node, is_none) if len(parts) == 1 else parts[is_none]
    if is_builtin(node, "is_none") and has_a_value(parts[0]):
        return _boolean(node, False)
    if is_operation(node, "invert", "choose") and (holds := truth(parts[0])) is not None:
        return _boolean(node, not holds) if len(parts) == 1 else parts[1 if holds else 2]
    if node.kind in ("both", "either"):
        deciding = node.kind == "either"
        if deciding in map(truth, parts):
            return _boolean(node, deciding)
        kept = [each for each in parts if truth(each) is None]
        return node._replace(children=kept) if len(kept) > 1 else kept[0] if kept else _boolean(node, not deciding)
    if node.kind == "note" and truth(parts[0]) is False:
        return parts[1]
    if node.kind == "cases" and node.value != "lookup":
        return _cases(node, [(each, truth(each.children[0])) for each in parts])
    return node


def _cases(node: Node, cases: list[tuple[Node, bool | None]]) -> Node:
    kept = []
    for case, holds in cases:
        if holds and node.value != "one":
            kept.append(case._replace(children=[_boolean(case, True), case.children[1]]))
            break
        if holds is not False:
            kept.append(case)
    if len(kept) == 1 and always(kept[0].children[0]):
        return kept[0].children[1]
    return node._replace(children=kept) if kept else node
