"""A rule as its author wrote it. Each of its local names (`let`) becomes a rule of its own, called `rule.local`."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from rulebook.errors import Problem
from rulebook.language.checking.names import CONSTANTS, CONTEXT, KEYWORDS
from rulebook.language.syntax.tree import Node
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.entries import Entry


class Written(NamedTuple):
    """A rule, an answer or a local name."""

    entry: Entry
    tree: Node
    # A local name has the parameters of the rule that it belongs to.
    owner: Entry | None = None

    @property
    def takes(self) -> Entry:
        return (self.owner or self.entry)["takes"]


def split_locals(name: str, entry: Entry, tree: Node, problems: list[Problem]) -> tuple[Written, dict[str, Written]]:
    """The rule, and its local names by their full names."""
    if tree.kind != "let":
        return Written(entry, tree), {}
    for each in (each for each in tree.value if each in (*KEYWORDS, *CONSTANTS, *CONTEXT)):
        problems.append(entry["let"][each].key_problem(f"'{each}' is already a built-in name. Choose another."))
    body, *values = (qualified(each, name, entry, tree.value, problems) for each in tree.children)
    pairs = zip(tree.value, values, strict=True)
    return Written(entry, body), {f"{name}.{each}": Written(entry["let"][each], value, entry) for each, value in pairs}


def qualified(tree: Node, name: str, owner: Entry, local_names: Collection[str], problems: list[Problem]) -> Node:
    """The tree with each local name in full, and handed the rule's own arguments."""
    parameters = [each for each, _ in owner["takes"].items()]

    def rewritten(node: Node) -> Node:
        if (node.kind, node.value) == ("call", "given"):
            return node
        if node.kind in ("name", "for_clause") and node.value in local_names:
            if node.kind == "for_clause" or node.value in parameters:
                message = f"'{node.value}' is already under 'let'. Choose another name."
                problems.append(Problem(owner.file, node.line, node.column, message))
                return node
            arguments = [node.becomes("name", each) for each in parameters]
            return node.becomes("call" if arguments else "name", f"{name}.{node.value}", arguments)
        return node._replace(children=list(map(rewritten, node.children)))

    return rewritten(tree)


def with_local_names(node: Node, definitions: Collection[str]) -> Node:
    """Read `rule.name`, written outside the rule, as a name under the `let` of that rule or answer."""
    children = [with_local_names(child, definitions) for child in node.children]
    if node.kind in ("member", "method") and children[0].kind == "name":
        written = f"{children[0].value}.{node.value}"
        for name in (each for each in (written, answer_rule(written)) if each in definitions):
            return children[0].becomes("name" if node.kind == "member" else "call", name, children[1:])
    return node._replace(children=children)


def names_read(rules: Iterable[Written]) -> set[str]:
    nodes = (node for each in rules for node in each.tree.walk())
    return {node.value for node in nodes if node.kind in ("name", "call", "member", "method")}
