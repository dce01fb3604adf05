"""Rewrites a checked rule for one set of given inputs.

Given inputs become parameters and the others their defaults, so most of a rule's branching is settled before any
question. What is settled is folded away, and small rules are written into their callers. A trace skips both.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from rulebook.language.builtins import BUILTINS
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.folding import fold, truth
from rulebook.language.runtime.literals import READERS
from rulebook.language.syntax.tree import Node

Given = tuple[str, ...]

# Rough costs, in Python operations. A rule dearer than a look-up in a cache gets one.
_COSTS = {"builtin": 3, "charge": 100, "contract": 12, "option": 20, "foreign_rule": 20, "message": 10}
_FREE = ("constant", "data", "local", "this", "as_of", "calendar", "case", "cite", "attribute")
_CALL_COST, _CACHED_CALL_COST, _SEARCH_COST = 1, 4, 7
# A result that depends on inputs is kept for one question only, so it has to be dearer to be worth it.
_WORTH_CACHING, _WORTH_CACHING_ONCE = 12, 48
# One that depends on both the contract and the date is seldom wanted again.
_WORTH_CACHING_DAILY = 30
_INLINED_NODES = 24
_NEVER_INLINED = ("cases", "note", "bind", "no_row")


class SpecializedRule(NamedTuple):
    """A rule for one set of given inputs. Its function takes `parameters`, then `inputs`."""

    rule: CheckedRule
    tree: Node
    parameters: Sequence[str]
    inputs: Sequence[str]
    cost: int

    @property
    def is_expensive(self) -> bool:
        if self.inputs:
            return self.cost > _WORTH_CACHING_ONCE
        is_daily = "as_of" in self.rule.reads and len(self.rule.reads) > 1
        return self.cost > (_WORTH_CACHING_DAILY if is_daily else _WORTH_CACHING)


class Bindings(NamedTuple):
    locals: Mapping[str, Node]
    inputs: Mapping[str, Node]


class Specializer:
    def __init__(self, rule: Callable[[str], CheckedRule], optimize: bool) -> None:
        self._load = rule
        self._optimize = optimize
        self._rules: dict[str, CheckedRule] = {}
        self._specials: dict[tuple[str, Given], SpecializedRule] = {}
        self._serial = count()

    def rule(self, name: str) -> CheckedRule:
        if name not in self._rules:
            self._rules[name] = self._load(name)
        return self._rules[name]

    def named(self, name: str, given: Given) -> SpecializedRule:
        if (name, given) not in self._specials:
            self._specials[name, given] = self.special(self.rule(name), given)
        return self._specials[name, given]

    def special(self, rule: CheckedRule, given: Given) -> SpecializedRule:
        scope = Bindings(self._fresh(rule.tree, rule.parameters), self._fresh(rule.tree, given))
        tree = self._rewrite(rule.tree, scope)
        parameters, inputs = ([local.value for local in each.values()] for each in scope)
        return SpecializedRule(rule, tree, parameters, inputs, self._cost(tree))

    def _fresh(self, at: Node, names: Sequence[str]) -> dict[str, Node]:
        return {name: at.becomes("local", str(next(self._serial))) for name in names}

    def _cost(self, node: Node) -> int:
        """Of the dearest path through the node."""
        if node.kind == "cases":
            conditions, bodies = ([self._cost(case.children[part]) for case in node.children] for part in (0, 1))
            return 1 + sum(conditions) + max(bodies, default=0)
        return self._own_cost(node) + sum(map(self._cost, node.children))

    def _own_cost(self, node: Node) -> int:
        if node.kind == "builtin" and BUILTINS[node.value].evaluates:
            return _SEARCH_COST
        if node.kind != "rule":
            return _COSTS.get(node.kind, node.kind not in _FREE)
        callee = self.named(*node.value)
        return _CACHED_CALL_COST if callee.is_expensive and callee.rule.keyable else _CALL_COST + callee.cost

    def _rewrite(self, node: Node, scope: Bindings) -> Node:
        match node.kind:
            case "local":
                return scope.locals[node.value]
            case "given":
                return truth(node, node.value in scope.inputs)
            case "input":
                absent = node.children[0] if node.children else node.becomes("missing_input", node.value)
                value = scope.inputs.get(node.value[0], absent)
                return value if self._optimize else node.becomes("traced_input", node.value[0], [value])
            case "by_product":
                values = [READERS[kind](text) for kind, text in (child.value for child in node.children)]
                return node.becomes("by_product", dict(zip(node.value, values, strict=True)))
            case "rebind":
                bound = self._fresh(node, node.value)
                values = [self._rewrite(child, scope) for child in node.children[1:]]
                body = self._rewrite(node.children[0], scope._replace(inputs={**scope.inputs, **bound}))
                return self._bind(node, [local.value for local in bound.values()], values, body)
            case "comprehension":
                return self._comprehension(node, scope)
            case "cases" if node.value == "lookup":
                # A last case, at no place in the file, names the key that has no row.
                key = node.children[0].children[0].children[0]
                no_row = Node("case", 0, 0, "", [truth(node, True), node.becomes("no_row", None, [key])])
                node = node.becomes("cases", "first", [*node.children, no_row])
        children = [self._rewrite(child, scope) for child in node.children]
        if node.kind == "rule":
            return self._call(node, children, scope)
        if node.kind == "foreign_rule":
            given = tuple(sorted(scope.inputs))
            return node.becomes(node.kind, (node.value, given), [*children, *(scope.inputs[name] for name in given)])
        rewritten = node.becomes(node.kind, node.value, children)
        return fold(rewritten) if self._optimize else rewritten

    def _comprehension(self, node: Node, scope: Bindings) -> Node:
        clauses = []
        for clause in node.children[1:]:
            operand, variable = self._rewrite(clause.children[0], scope), None
            if clause.kind == "for":
                scope = scope._replace(locals={**scope.locals, **self._fresh(clause, [clause.value])})
                variable = scope.locals[clause.value].value
            clauses.append(clause.becomes(clause.kind, variable, [operand]))
        return node.becomes(node.kind, None, [self._rewrite(node.children[0], scope), *clauses])

    def _bind(self, node: Node, names: list[str], values: list[Node], body: Node) -> Node:
        if self._optimize and all(map(is_atom, values)):
            return _substituted(body, dict(zip(names, values, strict=True)))
        return node.becomes("bind", names, [body, *values])

    def _call(self, node: Node, children: list[Node], scope: Bindings) -> Node:
        given = tuple(name for name in self.rule(node.value).inputs if name in scope.inputs)
        target, arguments = children[0], [*children[1:], *(scope.inputs[name] for name in given)]
        if self._optimize and target.kind == "this" and all(map(is_atom, arguments)):
            callee = self.named(node.value, given)
            nodes = list(callee.tree.walk())
            if (
                not callee.is_expensive
                and len(nodes) <= _INLINED_NODES
                and all(n.kind not in _NEVER_INLINED for n in nodes)
            ):
                return self._bind(node, [*callee.parameters, *callee.inputs], arguments, callee.tree)
        return node.becomes("rule", (node.value, given), [target, *arguments])


def is_atom(node: Node) -> bool:
    """Whether a node costs nothing to repeat, and leaves no mark."""
    if node.kind in ("field", "attribute"):
        return is_atom(node.children[0])
    return node.kind in ("local", "constant", "as_of", "this", "calendar")


def _substituted(node: Node, values: Mapping[str, Node]) -> Node:
    if node.kind == "local":
        return values.get(node.value, node)
    if not values or not node.children:
        return node
    return node.becomes(node.kind, node.value, [_substituted(child, values) for child in node.children])
