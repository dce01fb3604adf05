"""Inference finds the type of one definition's body, and rewrites its syntax tree into a checked tree."""

from functools import partial
from typing import assert_never

from rulebook import limits
from rulebook.errors import quote, suggest
from rulebook.language.checking import narrowing, references, types
from rulebook.language.checking.scope import AlreadyReported, Scope, Typed
from rulebook.language.checking.signatures import OPERATORS, widened
from rulebook.language.checking.types import BOOLEAN, NEVER, Type, fits, unify
from rulebook.language.syntax.tree import (
    And,
    Binary,
    Broken,
    ByProduct,
    Cases,
    Charge,
    CheckedOnly,
    Choose,
    Cite,
    Clause,
    Compare,
    Comprehension,
    Connective,
    Constant,
    Contains,
    Data,
    DateLiteral,
    Dotted,
    ExpressionError,
    FalseLiteral,
    FilterClause,
    ForClause,
    Fragment,
    FunctionCall,
    Lacks,
    ListExpression,
    Membership,
    Message,
    MonthLiteral,
    Name,
    Negate,
    Node,
    NoneLiteral,
    Not,
    Noted,
    NumberLiteral,
    Operation,
    Operator,
    Or,
    OrderClause,
    Rebind,
    RecordExpression,
    Refuse,
    Resolved,
    RestsOn,
    SpecializedOnly,
    Subscript,
    TextLiteral,
    TimeLiteral,
    TrueLiteral,
    WrittenValue,
    fault,
    truth,
)

_NODES_PER_STEP = 8


class Inference(Scope):
    def infer(self, node: Node) -> Typed:
        try:
            checked, found = self._checked(node)
            if found.parts and types.has_more_parts(found, limits.TYPE_PARTS):
                message = f"This value has too many parts: over {limits.TYPE_PARTS:,} nested fields and lists."
                raise ExpressionError(node.line, node.column, message, "limit")
            if self.not_none and found.kind == "optional" and narrowing.key_of(checked) in self.not_none:
                return Operation(node.place, "not_none", [checked]), found.parts[0]
            return checked, found
        except ExpressionError as error:
            self.report(error)
            raise AlreadyReported from None

    def _checked(self, node: Node) -> Typed:
        # The commonest kinds come first, since the cases are tried in turn.
        match node:
            case Name():
                return references.resolve_name(self, node)
            case FunctionCall():
                return references.resolve_call(self, node)
            case WrittenValue():
                return self._written_value(node)
            case Cite():
                return self._cite(node)
            case Dotted():
                return references.resolve_dotted(self, node)
            case Binary():
                return self._binary(node)
            case Compare():
                return self._compare(node)
            case TrueLiteral():
                return truth(node, True), BOOLEAN
            case FalseLiteral():
                return truth(node, False), BOOLEAN
            case NoneLiteral():
                return Data(node.place, None), types.NONE
            case Cases():
                return self._cases(node)
            case Connective():
                return self._connective(node)
            case Not():
                return Not(node.place, self.fitted(self.infer(node.operand), BOOLEAN, "What follows 'not'")), BOOLEAN
            case Choose():
                return self._choose(node)
            case Message():
                return Message(node.place, [part for part, _ in self.infer_all(node.parts)]), types.TEXT
            case Refuse():
                return Refuse(node.place, node.code, self.infer(node.message)[0]), NEVER
            case ListExpression():
                items, shared = self.common(self.infer_all(node.items), "The items of a list")
                return ListExpression(node.place, items), types.list_of(shared)
            case RecordExpression():
                return self._record(node)
            case Noted():
                return self._note(node)
            case Membership():
                return self._membership(node)
            case Comprehension():
                return self._comprehension(node)
            case ByProduct():
                assert self.term_type is not None
                self.reads.add("product")
                return node, self.term_type
            case Negate():
                return self._negate(node)
            case Subscript():
                return self._subscript(node)
            case Rebind():
                return references.resolve_rebind(self, node)
            case RestsOn():
                (reason, _), (body, found) = self.infer_all([node.reason, node.body])
                return Operation(node.place, "rests_on", [body, reason]), found
            case Broken():
                raise AlreadyReported
            case _:
                assert not isinstance(node, Fragment | Resolved | CheckedOnly | SpecializedOnly)
                assert_never(node)

    def _written_value(self, node: NumberLiteral | DateLiteral | MonthLiteral | TimeLiteral | TextLiteral) -> Typed:
        # A literal's tag names its type. A whole number is first read as a number, so that an error calls it one.
        typed = self.constant(node, node.tag, node.text)
        if isinstance(node, NumberLiteral) and "." not in node.text:
            return self.constant(node, "integer", node.text)
        return typed

    def _record(self, node: RecordExpression) -> Typed:
        if repeated := [name for name in node.names if node.names.count(name) > 1]:
            raise fault(node, f"The field '{repeated[0]}' is given twice. Remove one.")
        typed = self.infer_all(node.values)
        fields = {name: found for name, (_, found) in zip(node.names, typed, strict=True)}
        return node.with_children(each for each, _ in typed), types.record_of(fields)

    def _binary(self, node: Binary) -> Typed:
        typed = self.infer_all([node.left, node.right])
        left, right = (found for _, found in typed)
        if node.sign == "+" and left.kind == right.kind == "list":
            lists, shared = self.common(typed, "Lists that are joined")
            return Operation(node.place, "join_lists", lists), shared
        for (sign, *kinds), (result, operator) in OPERATORS.items():
            if sign == node.sign and fits(left, Type(kinds[0])) and fits(right, Type(kinds[1])):
                operands = [widened(*each, Type(kind)) for each, kind in zip(typed, kinds, strict=True)]
                return Operation(node.place, operator, operands), Type(result)
        advice = " Days and months are added as whole numbers." if left.kind in ("date", "month") else ""
        raise fault(node, f"'{node.sign}' doesn't work on {left.described} and {right.described}.", advice)

    def _negate(self, node: Negate) -> Typed:
        typed = self.infer(node.operand)
        found = types.INTEGER if typed[1] == types.INTEGER else types.NUMBER
        return Operation(node.place, "negate", [self.fitted(typed, found, "What follows '-'")]), found

    def _connective(self, node: And | Or) -> Typed:
        role = "Each side of 'and'" if isinstance(node, And) else "Each side of 'or'"
        typed = self.infer_all(node.operands, partial(narrowing.after_all, holds=isinstance(node, And)))
        return node.with_children(self.fitted(each, BOOLEAN, role) for each in typed), BOOLEAN

    def _compare(self, node: Compare) -> Typed:
        typed = self.infer_all(node.operands)
        for operator, left, right in zip(node.operators, typed, typed[1:], strict=False):
            self._comparable(left, right, ordered=operator not in ("==", "!="))
        return node.with_children(each for each, _ in typed), BOOLEAN

    def _comparable(self, left: Typed, right: Typed, ordered: bool = False) -> None:
        shared = unify(left[1], right[1])
        if shared is None or shared.kind not in (types.ORDERED if ordered else types.EQUATABLE):
            raise fault(right[0], f"Can't compare {left[1].described} with {right[1].described}.")
        if shared.kind != "text" or ordered:
            return
        for (node, literal), (other, closed) in ((right, left), (left, right)):
            if isinstance(node, Constant | ListExpression) and not isinstance(other, Constant) and closed.names:
                strays = set(literal.names) - set(closed.names)
                if strays:
                    stray = min(strays)
                    advice = suggest(stray, closed.names) or f" The choices are: {', '.join(closed.names)}."
                    raise fault(node, f"This can never be {quote(stray)}.", advice)

    def _membership(self, node: Contains | Lacks) -> Typed:
        item, (container, found) = self.infer_all([node.item, node.container])
        if found.kind not in ("list", "table"):
            raise fault(container, f"'in' needs a list or a table after it, but this is {found.described}.")
        self._comparable(item, (container, found.parts[0]))
        if found.kind == "list" and not isinstance(container, ListExpression):
            container = Charge(container.place, 1, container)
        operator: Operator = "contains" if isinstance(node, Contains) else "lacks"
        return Operation(node.place, operator, [item[0], container]), BOOLEAN

    def _subscript(self, node: Subscript) -> Typed:
        (table, found), key = self.infer_all([node.table, node.key])
        if found.kind != "table":
            advice = " For an item of a list, write nth(list, n)." if found.kind == "list" else ""
            raise fault(node, f"[ ] looks up a key in a table, but this is {found.described}.", advice)
        checked_key = self.fitted(key, found.parts[0], "The key")
        return Operation(node.place, "index", [table, checked_key]), found.parts[1]

    def _choose(self, node: Choose) -> Typed:
        condition, *branches = self.infer_all([node.test, node.then, node.otherwise], narrowing.in_branch)
        test = self.fitted(condition, BOOLEAN, "What follows 'if'")
        (then, otherwise), shared = self.common(branches, "The values after 'then' and 'else'")
        return Choose(node.place, test, then, otherwise), shared

    def _comprehension(self, node: Comprehension) -> Typed:
        outer, outer_not_none = self.locals, self.not_none
        self.locals = dict(outer)
        try:
            weight = 1 + sum(1 for _ in node.walk()) // _NODES_PER_STEP
            clauses = [self._clause(clause, weight) for clause in node.clauses]
            if any(isinstance(clause, OrderClause) for clause in clauses[:-1]):
                raise fault(node, "'order by' comes once, at the end.")
            item, found = self.infer(node.item)
        finally:
            self.locals, self.not_none = outer, outer_not_none
        return Comprehension(node.place, item, clauses), types.list_of(found)

    def _clause(self, clause: Clause, weight: int) -> Clause:
        operand, found = typed = self.infer(clause.operand)
        if isinstance(clause, FilterClause):
            self.not_none |= narrowing.not_none_when(operand, True)
            return FilterClause(clause.place, self.fitted(typed, BOOLEAN, "What follows 'if'"))
        if isinstance(clause, OrderClause):
            if found.kind not in types.ORDERED:
                raise fault(operand, f"Can't order by {found.described}.")
            return OrderClause(clause.place, operand)
        if found.kind != "list":
            advice = " For a table, write keys(table)." if found.kind == "table" else ""
            raise fault(operand, f"'for' goes through a list, but this is {found.described}.", advice)
        if clause.variable in self.locals:
            raise fault(clause, f"'{clause.variable}' is already in use here. Choose another name.")
        self.locals[clause.variable] = found.parts[0]
        return ForClause(clause.place, clause.variable, Charge(operand.place, weight, operand))

    def _cases(self, node: Cases) -> Typed:
        parts = [part for case in node.cases for part in (case.test, case.body)]
        typed = self.infer_all(parts, partial(narrowing.in_cases, in_order=node.match != "one"))
        tests = [self.fitted(each, BOOLEAN, "A condition") for each in typed[::2]]
        bodies, shared = self.common(typed[1::2], "The values of the cases")
        cases = [case.with_children([test, body]) for case, test, body in zip(node.cases, tests, bodies, strict=True)]
        return node.with_children(cases), shared

    def _cite(self, node: Cite) -> Typed:
        try:
            number = self.module.cite(node.number)
        except ValueError as error:
            raise fault(node, str(error)) from None
        body, found = self.infer(node.body)
        return Cite(node.place, number, body), found

    def _note(self, node: Noted) -> Typed:
        if node.name not in self.module.notes:
            advice = suggest(node.name, self.module.notes) or " Add it under 'notes'."
            self.report(fault(node, f"There is no note called {quote(node.name)}.", advice))
        test, (body, found) = self.infer_all([node.test, node.body])
        return Noted(node.place, node.name, self.fitted(test, BOOLEAN, "A condition"), body), found
