"""Any part of a rule, with the value that it has in one answer.

A trace records only the rules that were read. This has the engine work out the parts between them too, such as the two
sides of a comparison, so that nothing about an answer has to be inferred.
"""

from collections.abc import Callable, Iterator, Mapping
from datetime import date
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.values import Contract, Record
from rulebook.language.syntax.tree import Node
from rulebook.loading.output.program import answer_rule
from rulebook.query.answers.marks import cited_rules
from rulebook.query.answers.provenance import Provenance
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, run

# Each of these operations gives the value of its first operand.
_TRANSPARENT = ("widen", "widen_all", "not_none", "rests_on")
_CALLS = ("rule", "foreign_rule")


class RuleCall(NamedTuple):
    """One call of a rule."""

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


class Subexpression:
    def __init__(self, node: Node, scope: RuleCall) -> None:
        self.node = node
        self.scope = scope

    @classmethod
    def of_answer(cls, basis: Provenance) -> "Subexpression":
        compiled_question = basis.compiled_question
        rule = answer_rule(compiled_question.question)
        return RuleCall(
            compiled_question.library, basis.as_of, compiled_question.version, rule, basis.contract, basis.inputs, {}
        ).body

    @property
    def kind(self) -> str:
        """An operation goes by its own name, such as `choose`."""
        return str(self.node.value) if self.node.kind == "operation" else self.node.kind

    @cached_property
    def children(self) -> list["Subexpression"]:
        return [Subexpression(each, self.scope) for each in self.node.children]

    @property
    def value(self) -> Any:
        """This raises the rule's own error, if the part has no value in this answer."""
        return self._evaluated[0]

    @property
    def cites(self) -> list[str]:
        return cited_rules(self.scope.library, self.scope.version.chapter.number, self._evaluated[1])

    @cached_property
    def _evaluated(self) -> tuple[Any, int]:
        scope = self.scope
        if self.node.kind == "data":
            return self.node.value, 0
        function = _compiler(scope.version)(self.node, scope)
        evaluation = Evaluation(scope.as_of, scope.inputs)
        value = run(function, evaluation, scope.contract, *(each.value for each in scope.locals.values()))
        return value, evaluation.cites

    def wrapped(self) -> "Subexpression | None":
        """Return the part that this one only annotates, or gives other inputs to."""
        if self.kind in ("cite", "charge", *_TRANSPARENT):
            return self.children[0]
        if self.kind == "note":
            return self.children[-1]
        if self.kind == "rebind":
            bound = {name: each.value for name, each in zip(self.node.value, self.children[1:], strict=True)}
            return Subexpression(self.node.children[0], self.scope._replace(inputs=self.scope.inputs | bound))
        return None

    def unwrapped(self) -> "Subexpression":
        inner = self.wrapped()
        return inner.unwrapped() if inner else self

    def definition(self) -> "Subexpression | None":
        """Return what a name stands for: a rule's body, or the argument that a parameter was given."""
        scope = self.scope
        if self.kind == "local":
            return scope.locals[self.node.value]
        if self.kind not in _CALLS:
            return None
        target, *arguments = self.children
        contract = scope.contract if target.kind == "this" else target.value
        version = scope.version
        if self.kind == "foreign_rule":
            version = scope.library.version(scope.library.chapter(contract.chapter), contract.product, scope.as_of)
        given = dict(zip(version.rule(self.node.value).parameters, arguments, strict=True))
        return scope._replace(version=version, rule=self.node.value, contract=contract, locals=given).body

    def branch(self) -> tuple["Subexpression", list["Subexpression"]] | None:
        """Return the branch that was taken and the conditions that chose it, if this is a choice."""
        if self.kind == "choose":
            test, yes, no = self.children
            return (yes if test.value else no), [test]
        if self.kind != "cases":
            return None
        tests = [case.children[0] for case in self.children]
        place = next(place for place, test in enumerate(tests) if test.value)
        body = self.children[place].children[1]
        if self.node.value == "guards":
            return body, []
        return body, tests[:place] if tests[place].kind == "constant" else [tests[place]]

    def items(self) -> Iterator["Subexpression"]:
        """Yield the expression of each item of a list, where the list is written out or made by one plain loop."""
        part = self.unwrapped()
        if part.kind == "list":
            yield from part.children
        elif part.kind == "join_lists":
            for each in part.children:
                yield from each.items()
        elif part.kind == "comprehension" and len(part.children) == 2:
            item, loop = part.node.children
            for value in part.children[1].children[0].value:
                variable = {loop.value: Subexpression(loop.becomes("data", value), part.scope)}
                yield Subexpression(item, part.scope._replace(locals={**part.scope.locals, **variable}))
        elif definition := part.definition():
            yield from definition.items()


@lru_cache(maxsize=32)
def _compiler(version: Version) -> Callable[[Node, RuleCall], Function]:
    """A unit never drops compiled code, so these functions have a unit of their own, which goes with this cache."""
    unit = CompiledModule(version.chapter.number, version.rule, version.unit.world)
    functions: dict[tuple[int, tuple[str, ...]], Function] = {}

    def compiled(node: Node, scope: RuleCall) -> Function:
        # The version keeps its trees, so a node's identity lasts as long as this cache does.
        given = tuple(sorted(scope.inputs))
        if (id(node), given) not in functions:
            rule = version.rule(scope.rule)._replace(tree=node, parameters=[*scope.locals], inputs=given, keyable=False)
            functions[id(node), given] = unit.compile(scope.rule, rule)
        return functions[id(node), given]

    return compiled
