"""This module gives any part of a rule with the value that it has in one answer.

A trace records only the rules that were read. Here the engine works out the parts between them too, such as the two
sides of a comparison, so that nothing about an answer has to be inferred.
"""

from collections.abc import Callable, Iterator, Mapping
from datetime import date
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.values import Contract, Record
from rulebook.language.syntax.tree import (
    TRANSPARENT,
    Cases,
    Charge,
    Choose,
    Cite,
    Comprehension,
    Constant,
    Data,
    ForClause,
    ForeignRuleRead,
    ListExpression,
    Local,
    Node,
    Noted,
    Operation,
    Rebind,
    RuleReference,
    This,
)
from rulebook.loading.output.program import answer_rule
from rulebook.query.answers.marks import cited_rules
from rulebook.query.answers.provenance import Provenance
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, run


class RuleCall(NamedTuple):
    """A rule call holds all that is needed to evaluate the parts of a rule's body."""

    library: Library
    as_of: date
    version: Version
    rule: str
    contract: Contract
    inputs: Record
    locals: Mapping[str, "Subexpression"]

    @property
    def body(self) -> "Subexpression":
        return Subexpression(self.version.rule(self.rule).tree, self)


class TakenBranch(NamedTuple):
    body: "Subexpression"
    conditions: list["Subexpression"]


class Subexpression:
    def __init__(self, node: Node, scope: RuleCall) -> None:
        self.node = node
        self.scope = scope
        self._children: dict[int, Subexpression] = {}

    @classmethod
    def of_answer(cls, provenance: Provenance) -> "Subexpression":
        compiled_question = provenance.compiled_question
        rule = answer_rule(compiled_question.question)
        return RuleCall(
            compiled_question.library,
            provenance.as_of,
            compiled_question.version,
            rule,
            provenance.contract,
            provenance.inputs,
            {},
        ).body

    def child(self, node: Node) -> "Subexpression":
        """Return a part of this one. It is made once, so that its value is worked out once."""
        if id(node) not in self._children:
            self._children[id(node)] = Subexpression(node, self.scope)
        return self._children[id(node)]

    @property
    def children(self) -> list["Subexpression"]:
        return [self.child(each) for each in self.node.children]

    @property
    def value(self) -> Any:
        """Return the part's value in this answer, or raise the rule's own error if it has none."""
        return self._evaluated[0]

    @property
    def cites(self) -> list[str]:
        return cited_rules(self.scope.library, self.scope.version.chapter.number, self._evaluated[1])

    @cached_property
    def _evaluated(self) -> tuple[Any, int]:
        scope = self.scope
        if isinstance(self.node, Data):
            return self.node.value, 0
        function = _compiler(scope.version)(self.node, scope)
        evaluation = Evaluation(scope.as_of, scope.inputs)
        value = run(function, evaluation, scope.contract, *(each.value for each in scope.locals.values()))
        return value, evaluation.cites

    def wrapped(self) -> "Subexpression | None":
        """Return the part that this one only annotates, or gives other inputs to."""
        match node := self.node:
            case Cite() | Noted():
                return self.child(node.body)
            case Charge():
                return self.child(node.operand)
            case Operation() if node.operator in TRANSPARENT:
                return self.child(node.operands[0])
            case Rebind():
                bound = {name: self.child(each).value for name, each in zip(node.names, node.values, strict=True)}
                return Subexpression(node.body, self.scope._replace(inputs=self.scope.inputs | bound))
        return None

    def unwrapped(self) -> "Subexpression":
        inner = self.wrapped()
        return inner.unwrapped() if inner else self

    def definition(self) -> "Subexpression | None":
        """Return what a name stands for: a rule's body, or the argument that a parameter was given."""
        node, scope = self.node, self.scope
        if isinstance(node, Local):
            return scope.locals[node.name]
        if not isinstance(node, RuleReference):
            return None
        contract = scope.contract if isinstance(node.target, This) else self.child(node.target).value
        version = scope.version
        if isinstance(node, ForeignRuleRead):
            version = scope.library.version(scope.library.chapter(contract.chapter), contract.product, scope.as_of)
        given = dict(zip(version.rule(node.name).parameters, map(self.child, node.arguments), strict=True))
        return scope._replace(version=version, rule=node.name, contract=contract, locals=given).body

    def branch(self) -> TakenBranch | None:
        """Return the branch that was taken and the conditions that chose it, if this is a choice."""
        node = self.node
        if isinstance(node, Choose):
            test = self.child(node.test)
            return TakenBranch(self.child(node.then if test.value else node.otherwise), [test])
        if not isinstance(node, Cases):
            return None
        tests = [self.child(case.test) for case in node.cases]
        taken = next(position for position, test in enumerate(tests) if test.value)
        body = self.child(node.cases[taken].body)
        if node.match == "guards":
            return TakenBranch(body, [])
        if isinstance(tests[taken].node, Constant):
            # An `otherwise` is chosen by the failure of every case before it.
            return TakenBranch(body, tests[:taken])
        return TakenBranch(body, [tests[taken]])

    def items(self) -> Iterator["Subexpression"]:
        """Yield the expression of each item of a list, where the list is written out or made by one plain loop."""
        part = self.unwrapped()
        match part.node:
            case ListExpression():
                yield from part.children
            case Operation(operator="join_lists"):
                for each in part.children:
                    yield from each.items()
            case Comprehension(item=item, clauses=[ForClause() as loop]):
                for value in part.child(loop.operand).value:
                    variable = {loop.variable: Subexpression(Data(loop.place, value), part.scope)}
                    yield Subexpression(item, part.scope._replace(locals={**part.scope.locals, **variable}))
            case _:
                if definition := part.definition():
                    yield from definition.items()


@lru_cache(maxsize=32)
def _compiler(version: Version) -> Callable[[Node, RuleCall], Function]:
    """Return a function that compiles a version's nodes.

    A compiled module never drops code, so these functions have a module of their own, which is dropped with this cache.
    """
    module = CompiledModule(version.chapter.number, version.rule, version.unit.world)
    functions: dict[tuple[int, tuple[str, ...]], Function] = {}

    def compiled(node: Node, scope: RuleCall) -> Function:
        # The version keeps its trees, so a node's identity lasts as long as this cache does.
        given = tuple(sorted(scope.inputs))
        if (id(node), given) not in functions:
            rule = version.rule(scope.rule)._replace(tree=node, parameters=[*scope.locals], inputs=given, keyable=False)
            functions[id(node), given] = module.compile(scope.rule, rule)
        return functions[id(node), given]

    return compiled
