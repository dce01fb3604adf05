"""This module makes each of a rule's local names (`let`) a rule of its own, called `rule.local`."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from rulebook.errors import Problem
from rulebook.language.checking.names import CONSTANTS, CONTEXT, KEYWORDS
from rulebook.language.syntax.tree import Dotted, ForClause, FunctionCall, Let, MethodCall, Name, Named, Node
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.entries import Entry


class Written(NamedTuple):
    """This is a rule, an answer or a local name, as its author wrote it."""

    entry: Entry
    tree: Node
    # A local name has the parameters of the rule that it belongs to.
    owner: Entry | None = None

    @property
    def takes(self) -> Entry:
        return (self.owner or self.entry)["takes"]


def split_locals(name: str, entry: Entry, tree: Node, problems: list[Problem]) -> tuple[Written, dict[str, Written]]:
    """Return the rule, and its local names by their full names."""
    if not isinstance(tree, Let):
        return Written(entry, tree), {}
    for local in tree.names:
        if local in (*KEYWORDS, *CONSTANTS, *CONTEXT):
            problems.append(entry["let"][local].key_problem(f"'{local}' is already a built-in name. Choose another."))
    body, *values = (qualified(each, name, entry, tree.names, problems) for each in (tree.body, *tree.values))
    pairs = zip(tree.names, values, strict=True)
    return Written(entry, body), {f"{name}.{each}": Written(entry["let"][each], value, entry) for each, value in pairs}


def qualified(tree: Node, name: str, owner: Entry, local_names: Collection[str], problems: list[Problem]) -> Node:
    """Return the tree with each local name in full, and handed the rule's own arguments."""
    parameters = [each for each, _ in owner["takes"].items()]

    def clashing(node: Node, local: str) -> Node:
        message = f"'{local}' is already under 'let'. Choose another name."
        problems.append(Problem(owner.file, node.line, node.column, message))
        return node

    def rewritten(node: Node) -> Node:
        match node:
            case Name() if node.name not in local_names:
                return node
            case Name() if node.name in parameters:
                return clashing(node, node.name)
            case Name() if parameters:
                return FunctionCall(node.place, f"{name}.{node.name}", [Name(node.place, each) for each in parameters])
            case Name():
                return Name(node.place, f"{name}.{node.name}")
            case FunctionCall(name="given"):
                return node
            case ForClause() if node.variable in local_names:
                return clashing(node, node.variable)
        return node.map_children(rewritten)

    return rewritten(tree)


def with_local_names(node: Node, definitions: Collection[str]) -> Node:
    """Read `rule.name`, written outside the rule, as a name under the `let` of that rule or answer."""
    node = node.with_children([with_local_names(child, definitions) for child in node.children])
    if isinstance(node, Dotted) and isinstance(node.target, Name):
        written = f"{node.target.name}.{node.name}"
        for name in (written, answer_rule(written)):
            if name not in definitions:
                continue
            if isinstance(node, MethodCall):
                return FunctionCall(node.target.place, name, node.arguments)
            return Name(node.target.place, name)
    return node


def names_read(rules: Iterable[Written]) -> set[str]:
    return {node.name for each in rules for node in each.tree.find(Named)}
