"""The specializer rewrites a checked rule for one set of given inputs.

Given inputs become parameters and the others their defaults, so most of a rule's branching is settled before any
question. What is settled is folded away, and small rules are written into their callers. A trace skips both.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from rulebook.language.builtins import BUILTINS
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.folding import constant_value, fold
from rulebook.language.syntax.tree import (
    AsOf,
    Attribute,
    Bind,
    BuiltinCall,
    ByProduct,
    CalendarRead,
    Case,
    Cases,
    Charge,
    Cite,
    Clause,
    Comprehension,
    Constant,
    Data,
    FieldRead,
    ForClause,
    ForeignCall,
    ForeignRuleRead,
    InputRead,
    IsGiven,
    Local,
    MakeContract,
    MakeOption,
    Message,
    MissingInput,
    Node,
    NoRow,
    Noted,
    ProductTable,
    Rebind,
    RuleRead,
    SpecializedCall,
    This,
    TracedInput,
    truth,
)

Given = tuple[str, ...]

# These are rough costs, in Python operations. A rule that costs more than a look-up in a cache is cached.
_COSTS: dict[type[Node], int] = {
    **dict.fromkeys((Constant, Data, Local, This, AsOf, CalendarRead, Case, Cite, Attribute), 0),
    BuiltinCall: 3,
    Message: 10,
    MakeContract: 12,
    MakeOption: 20,
    ForeignCall: 20,
    Charge: 100,
}
_CALL_COST, _CACHED_CALL_COST, _SEARCH_COST = 1, 4, 7
# A result that depends on inputs is kept for one question only, so it must cost more to be worth caching.
_WORTH_CACHING, _WORTH_CACHING_ONCE = 12, 48
# A result that depends on both the contract and the date is seldom wanted again.
_WORTH_CACHING_DAILY = 30
_INLINED_NODES = 24
_NEVER_INLINED = (Cases, Noted, Bind, NoRow)
_ATOMS = (This, Local, Constant, AsOf, CalendarRead)


class SpecializedRule(NamedTuple):
    """This is a rule for one set of given inputs. Its function takes `parameters`, then `inputs`."""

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
    locals: Mapping[str, Local]
    inputs: Mapping[str, Local]


class Specializer:
    def __init__(self, rule: Callable[[str], CheckedRule], optimize: bool) -> None:
        self._load = rule
        self._optimize = optimize
        self._rules: dict[str, CheckedRule] = {}
        self._specialized: dict[tuple[str, Given], SpecializedRule] = {}
        self._serial = count()

    def rule(self, name: str) -> CheckedRule:
        if name not in self._rules:
            self._rules[name] = self._load(name)
        return self._rules[name]

    def named(self, name: str, given: Given) -> SpecializedRule:
        if (name, given) not in self._specialized:
            self._specialized[name, given] = self.specialize(self.rule(name), given)
        return self._specialized[name, given]

    def specialize(self, rule: CheckedRule, given: Given) -> SpecializedRule:
        scope = Bindings(self._fresh(rule.tree, rule.parameters), self._fresh(rule.tree, given))
        tree = self._rewrite(rule.tree, scope)
        parameters, inputs = ([local.name for local in each.values()] for each in scope)
        return SpecializedRule(rule, tree, parameters, inputs, self._cost(tree))

    def _fresh(self, at: Node, names: Sequence[str]) -> dict[str, Local]:
        return {name: Local(at.place, str(next(self._serial))) for name in names}

    def _cost(self, node: Node) -> int:
        """Return the cost of the most expensive path through the node."""
        if isinstance(node, Cases):
            tests = sum(self._cost(case.test) for case in node.cases)
            return 1 + tests + max((self._cost(case.body) for case in node.cases), default=0)
        return self._own_cost(node) + sum(map(self._cost, node.children))

    def _own_cost(self, node: Node) -> int:
        if isinstance(node, BuiltinCall) and BUILTINS[node.signature].evaluates:
            return _SEARCH_COST
        if not isinstance(node, SpecializedCall):
            return _COSTS.get(type(node), 1)
        callee = self.named(node.name, node.given)
        return _CACHED_CALL_COST if callee.is_expensive and callee.rule.keyable else _CALL_COST + callee.cost

    def _rewrite(self, node: Node, scope: Bindings) -> Node:
        match node:
            case Constant() | This():
                return node
            case Local():
                return scope.locals[node.name]
            case RuleRead():
                return self._call(node, scope)
            case ForeignRuleRead():
                given = tuple(sorted(scope.inputs))
                operands = [self._rewrite(child, scope) for child in node.children]
                return ForeignCall(node.place, node.name, given, [*operands, *(scope.inputs[name] for name in given)])
            case IsGiven():
                return truth(node, node.name in scope.inputs)
            case InputRead():
                absent = node.default[0] if node.default else MissingInput(node.place, node.name, node.summary)
                value = scope.inputs.get(node.name, absent)
                return value if self._optimize else TracedInput(node.place, node.name, value)
            case ByProduct():
                # A term's value is a constant, or else the empty list.
                values: list[object] = [
                    constant_value(each) if isinstance(each, Constant) else [] for each in node.values
                ]
                return ProductTable(node.place, dict(zip(node.products, values, strict=True)))
            case Rebind():
                return self._rebind(node, scope)
            case Comprehension():
                return self._comprehension(node, scope)
            case Cases(match="lookup"):
                node = _with_missing_row(node)
        rewritten = node.with_children([self._rewrite(child, scope) for child in node.children])
        return fold(rewritten) if self._optimize else rewritten

    def _rebind(self, node: Rebind, scope: Bindings) -> Node:
        bound = self._fresh(node, node.names)
        values = [self._rewrite(value, scope) for value in node.values]
        body = self._rewrite(node.body, scope._replace(inputs={**scope.inputs, **bound}))
        return self._bind(node, [local.name for local in bound.values()], values, body)

    def _comprehension(self, node: Comprehension, scope: Bindings) -> Node:
        clauses: list[Clause] = []
        for clause in node.clauses:
            operand = self._rewrite(clause.operand, scope)
            if isinstance(clause, ForClause):
                scope = scope._replace(locals={**scope.locals, **self._fresh(clause, [clause.variable])})
                clauses.append(ForClause(clause.place, scope.locals[clause.variable].name, operand))
            else:
                clauses.append(clause.with_children([operand]))
        return Comprehension(node.place, self._rewrite(node.item, scope), clauses)

    def _bind(self, node: Node, names: list[str], values: list[Node], body: Node) -> Node:
        if self._optimize and all(map(is_atom, values)):
            return _substituted(body, dict(zip(names, values, strict=True)))
        return Bind(node.place, names, body, values)

    def _call(self, node: RuleRead, scope: Bindings) -> Node:
        target, *arguments = [self._rewrite(child, scope) for child in node.children]
        given = tuple(name for name in self.rule(node.name).inputs if name in scope.inputs)
        arguments += [scope.inputs[name] for name in given]
        if self._optimize and isinstance(target, This) and all(map(is_atom, arguments)):
            callee = self.named(node.name, given)
            if _is_worth_inlining(callee):
                return self._bind(node, [*callee.parameters, *callee.inputs], arguments, callee.tree)
        return SpecializedCall(node.place, node.name, given, [target, *arguments])


def _with_missing_row(table: Cases) -> Cases:
    """Add a last case, at no place in the file, which names the key that has no row."""
    key = table.cases[0].test.children[0]
    return Cases(table.place, "first", [*table.cases, Case((0, 0), "", truth(table, True), NoRow(table.place, key))])


def _is_worth_inlining(callee: SpecializedRule) -> bool:
    if callee.is_expensive:
        return False
    nodes = list(callee.tree.walk())
    return len(nodes) <= _INLINED_NODES and not any(isinstance(each, _NEVER_INLINED) for each in nodes)


def is_atom(node: Node) -> bool:
    """Tell whether a node costs nothing to repeat, and leaves no mark."""
    if isinstance(node, FieldRead):
        return is_atom(node.record)
    if isinstance(node, Attribute):
        return is_atom(node.target)
    return isinstance(node, _ATOMS)


def _substituted(node: Node, values: Mapping[str, Node]) -> Node:
    if isinstance(node, Local):
        return values.get(node.name, node)
    if not values or not node.children:
        return node
    return node.with_children([_substituted(child, values) for child in node.children])
