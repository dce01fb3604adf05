"""Finds the type of one definition's body, and rewrites its syntax tree into a checked tree."""

from functools import partial

from rulebook import limits
from rulebook.errors import quote, suggest
from rulebook.language.checking import narrowing, references, types
from rulebook.language.checking.scope import Poisoned, Scope, Typed
from rulebook.language.checking.signatures import OPERATORS, widened
from rulebook.language.checking.types import BOOLEAN, NEVER, Type, fits, unify
from rulebook.language.syntax.tree import ExpressionError, Node, fault

_NODES_PER_STEP = 8


class Inference(Scope):
    def infer(self, node: Node) -> Typed:
        try:
            resolve = references.HANDLERS.get(node.kind)
            typed: Typed = resolve(self, node) if resolve else getattr(self, f"_{node.kind}")(node)
            if typed[1].parts and types.has_more_parts(typed[1], limits.TYPE_PARTS):
                message = f"This value has too many parts: over {limits.TYPE_PARTS:,} nested fields and lists."
                raise ExpressionError(node.line, node.column, message, "limit")
            if self.not_none and typed[1].kind == "optional" and narrowing.key_of(typed[0]) in self.not_none:
                return node.becomes("operation", "not_none", [typed[0]]), typed[1].parts[0]
            return typed
        except ExpressionError as error:
            self.report(error)
            raise Poisoned from None

    def _number(self, node: Node) -> Typed:
        self.constant(node, "number", node.value)
        return self.constant(node, "number" if "." in node.value else "integer", node.value)

    def _literal(self, node: Node) -> Typed:
        return self.constant(node, node.kind, node.value)

    _date = _month = _time = _text = _literal

    def _true(self, node: Node) -> Typed:
        return self.constant(node, "boolean", node.kind)

    _false = _true

    def _none(self, node: Node) -> Typed:
        return node.becomes("data", None), types.NONE

    def _by_product(self, node: Node) -> Typed:
        """A constant for each product. The node comes with its type, because the type was declared."""
        products, declared = node.value
        self.reads.add("product")
        return node._replace(value=products), declared

    def _broken(self, node: Node) -> Typed:
        raise Poisoned

    def _message(self, node: Node) -> Typed:
        return node.becomes("message", None, [part for part, _ in self.infer_all(node.children)]), types.TEXT

    def _list(self, node: Node) -> Typed:
        items, shared = self.common(self.infer_all(node.children), "The items of a list")
        return node.becomes("list", None, items), types.list_of(shared)

    def _record(self, node: Node) -> Typed:
        if repeated := [name for name in node.value if node.value.count(name) > 1]:
            raise fault(node, f"The field '{repeated[0]}' is given twice. Remove one.")
        typed = self.infer_all(node.children)
        fields = {name: found for name, (_, found) in zip(node.value, typed, strict=True)}
        return node.becomes("record", node.value, [each for each, _ in typed]), types.record_of(fields)

    def _binary(self, node: Node) -> Typed:
        typed = self.infer_all(node.children)
        left, right = (found for _, found in typed)
        if node.value == "+" and left.kind == right.kind == "list":
            lists, shared = self.common(typed, "Lists that are joined")
            return node.becomes("operation", "join_lists", lists), shared
        for (operator, *kinds), (result, operation) in OPERATORS.items():
            if operator == node.value and fits(left, Type(kinds[0])) and fits(right, Type(kinds[1])):
                operands = [widened(*each, Type(kind)) for each, kind in zip(typed, kinds, strict=True)]
                return node.becomes("operation", operation, operands), Type(result)
        advice = " Days and months are added as whole numbers." if left.kind in ("date", "month") else ""
        raise fault(node, f"'{node.value}' doesn't work on {left.described} and {right.described}.{advice}")

    def _negate(self, node: Node) -> Typed:
        typed = self.infer(node.children[0])
        found = types.INTEGER if typed[1] == types.INTEGER else types.NUMBER
        return node.becomes("operation", "negate", [self.fitted(typed, found, "What follows '-'")]), found

    def _invert(self, node: Node) -> Typed:
        operand = self.fitted(self.infer(node.children[0]), BOOLEAN, "What follows 'not'")
        return node.becomes("operation", "invert", [operand]), BOOLEAN

    def _both(self, node: Node) -> Typed:
        role = f"Each side of '{'and' if node.kind == 'both' else 'or'}'"
        typed = self.infer_all(node.children, partial(narrowing.after_all, holds=node.kind == "both"))
        operands = [self.fitted(each, BOOLEAN, role) for each in typed]
        return node.becomes(node.kind, None, operands), BOOLEAN

    _either = _both

    def _compare(self, node: Node) -> Typed:
        typed = self.infer_all(node.children)
        for operator, left, right in zip(node.value, typed, typed[1:], strict=False):
            self._comparable(left, right, ordered=operator not in ("==", "!="))
        return node.becomes("compare", node.value, [each for each, _ in typed]), BOOLEAN

    def _comparable(self, left: Typed, right: Typed, ordered: bool = False) -> None:
        shared = unify(left[1], right[1])
        if shared is None or shared.kind not in (types.ORDERED if ordered else types.EQUATABLE):
            raise fault(right[0], f"Can't compare {left[1].described} with {right[1].described}.")
        if shared.kind != "text" or ordered:
            return
        for (node, literal), (other, closed) in ((right, left), (left, right)):
            if node.kind in ("constant", "list") and other.kind != "constant" and closed.names:
                for stray in sorted(set(literal.names) - set(closed.names)):
                    advice = suggest(stray, closed.names) or f" The choices are: {', '.join(closed.names)}."
                    raise fault(node, f"This can never be {quote(stray)}.{advice}")

    def _contains(self, node: Node) -> Typed:
        item, (container, found) = self.infer_all(node.children)
        if found.kind not in ("list", "table"):
            raise fault(container, f"'in' needs a list or a table after it, but this is {found.described}.")
        self._comparable(item, (container, found.parts[0]))
        if found.kind == "list" and container.kind != "list":
            container = container.becomes("charge", 1, [container])
        return node.becomes("operation", node.kind, [item[0], container]), BOOLEAN

    _lacks = _contains

    def _index(self, node: Node) -> Typed:
        (table, found), key = self.infer_all(node.children)
        if found.kind != "table":
            advice = " For an item of a list, write nth(list, n)." if found.kind == "list" else ""
            raise fault(node, f"[ ] looks up a key in a table, but this is {found.described}.{advice}")
        checked_key = self.fitted(key, found.parts[0], "The key")
        return node.becomes("operation", "index", [table, checked_key]), found.parts[1]

    def _choose(self, node: Node) -> Typed:
        condition, *branches = self.infer_all(node.children, narrowing.in_branch)
        test = self.fitted(condition, BOOLEAN, "What follows 'if'")
        nodes, shared = self.common(branches, "The values after 'then' and 'else'")
        return node.becomes("operation", "choose", [test, *nodes]), shared

    def _comprehension(self, node: Node) -> Typed:
        outer, outer_not_none = self.locals, self.not_none
        self.locals = dict(outer)
        try:
            weight = 1 + sum(1 for _ in node.walk()) // _NODES_PER_STEP
            clauses = [self._clause(clause, weight) for clause in node.children[1:]]
            if any(clause.kind == "order" for clause in clauses[:-1]):
                raise fault(node, "'order by' comes once, at the end.")
            item, found = self.infer(node.children[0])
        finally:
            self.locals, self.not_none = outer, outer_not_none
        return node.becomes("comprehension", None, [item, *clauses]), types.list_of(found)

    def _clause(self, clause: Node, weight: int) -> Node:
        operand, found = typed = self.infer(clause.children[0])
        if clause.kind == "filter":
            self.not_none |= narrowing.not_none_when(operand, True)
            return clause.becomes("filter", None, [self.fitted(typed, BOOLEAN, "What follows 'if'")])
        if clause.kind == "order":
            if found.kind not in types.ORDERED:
                raise fault(operand, f"Can't order by {found.described}.")
            return clause.becomes("order", None, [operand])
        if found.kind != "list":
            advice = " For a table, write keys(table)." if found.kind == "table" else ""
            raise fault(operand, f"'for' goes through a list, but this is {found.described}.{advice}")
        if clause.value in self.locals:
            raise fault(clause, f"'{clause.value}' is already in use here. Choose another name.")
        self.locals[clause.value] = found.parts[0]
        return clause.becomes("for", clause.value, [operand.becomes("charge", weight, [operand])])

    def _cases(self, node: Node) -> Typed:
        parts = [part for case in node.children for part in case.children]
        typed = self.infer_all(parts, partial(narrowing.in_cases, in_order=node.value != "one"))
        tests = [self.fitted(each, BOOLEAN, "A condition") for each in typed[::2]]
        bodies, shared = self.common(typed[1::2], "The values of the cases")
        cases = [
            case._replace(children=[test, body]) for case, test, body in zip(node.children, tests, bodies, strict=True)
        ]
        return node._replace(children=cases), shared

    def _cite(self, node: Node) -> Typed:
        try:
            cited = self.module.cite(node.value)
        except ValueError as error:
            raise fault(node, str(error)) from None
        body, found = self.infer(node.children[0])
        return node.becomes("cite", cited, [body]), found

    def _note(self, node: Node) -> Typed:
        if node.value not in self.module.notes:
            advice = suggest(node.value, self.module.notes) or " Add it under 'notes'."
            self.report(fault(node, f"There is no note called {quote(node.value)}.{advice}"))
        condition, (body, found) = self.infer_all(node.children)
        return node._replace(children=[self.fitted(condition, BOOLEAN, "A condition"), body]), found

    def _rests_on(self, node: Node) -> Typed:
        (reason, _), (body, found) = self.infer_all(node.children)
        return node.becomes("operation", "rests_on", [body, reason]), found

    def _refuse(self, node: Node) -> Typed:
        return node._replace(children=[self.infer(node.children[0])[0]]), NEVER
