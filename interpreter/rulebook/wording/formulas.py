"""This module writes a checked expression in the rule files' notation, with links to its names' definitions."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import assert_never

from rulebook.language.syntax.tree import (
    HAS_PART,
    And,
    AsOf,
    Attribute,
    BuiltinCall,
    ByProduct,
    CalendarRead,
    Cases,
    Charge,
    Choose,
    Cite,
    Clause,
    Compare,
    Comprehension,
    Connective,
    Constant,
    Data,
    FieldRead,
    FilterClause,
    ForClause,
    ForeignRuleRead,
    Fragment,
    InputRead,
    IsGiven,
    ListExpression,
    Local,
    MakeContract,
    MakeOption,
    Message,
    Node,
    Not,
    Noted,
    Operation,
    OrderClause,
    ParsedOnly,
    Rebind,
    RecordExpression,
    Refuse,
    RuleReference,
    SpecializedOnly,
    This,
)
from rulebook.rendering.spans import Span, Words, words
from rulebook.wording.nodes import bare, core
from rulebook.wording.vocabulary import Vocabulary


class Precedence(IntEnum):
    """Precedence says how tightly a form binds. The order is the grammar's, from the loosest to the tightest."""

    WITH = 0
    IF = 1
    OR = 2
    AND = 3
    NOT = 4
    COMPARISON = 5
    SUM = 6
    PRODUCT = 7
    SIGN = 8
    ATOM = 9


PrintedFormula = tuple[Words, Precedence]


def _code(*parts: str | Span | Words) -> Words:
    return words(*(Span(each, "formula") if isinstance(each, str) else each for each in parts))


def _between(separator: str, parts: Iterable[Words]) -> Words:
    return _code(*[each for part in parts for each in (separator, part)][1:])


class FormulaWriter:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def written(self, node: Node, loosest: Precedence = Precedence.WITH) -> Words:
        """Write an expression, in brackets if it binds more loosely than its place allows."""
        text, precedence = self._printed(node)
        return text if precedence >= loosest else _code("(", text, ")")

    def loops(self, comprehension: Comprehension) -> Words:
        """Write the `for`, `if` and `order by` of a list."""
        clauses = (_code(_lead(each), self.written(each.operand, Precedence.OR)) for each in comprehension.clauses)
        return _between(" ", clauses)

    def _printed(self, node: Node) -> PrintedFormula:
        match node:
            case Cite() | Noted():
                return self._printed(node.body)
            case Charge():
                return self._printed(node.operand)
            case Constant():
                return self._constant(node)
            case Data():
                return _code("none"), Precedence.ATOM
            case AsOf():
                return _code("as_of"), Precedence.ATOM
            case This():
                return _code("this"), Precedence.ATOM
            case Local():
                return _code(node.name), Precedence.ATOM
            case InputRead():
                return _code(Span(node.name, "input", node.name)), Precedence.ATOM
            case IsGiven():
                return _code("given(", Span(node.name, "input", node.name), ")"), Precedence.ATOM
            case CalendarRead():
                return _code(Span(node.name, "calendar", node.name)), Precedence.ATOM
            case Attribute(name="month" | "product") if isinstance(bare(node.target), This):
                return _code(node.name), Precedence.ATOM
            case Attribute():
                return self._member(node.target, node.name), Precedence.ATOM
            case FieldRead():
                return self._member(node.record, node.name), Precedence.ATOM
            case RuleReference():
                return self._rule(node)
            case BuiltinCall():
                return self._call(node.name, node.arguments)
            case MakeContract():
                given = [each for each in (node.product, node.month) if not isinstance(bare(each), Data)]
                return self._call("contract", [Constant(node.place, "text", node.chapter), *given])
            case MakeOption():
                return self._call("option", [node.series, node.right, node.strike])
            case Refuse():
                return self._call("refuse", [node.message])
            case Operation():
                return self._operation(node)
            case Not():
                return _code("not ", self.written(node.operand, Precedence.ATOM)), Precedence.NOT
            case Choose():
                otherwise = self.written(node.otherwise, Precedence.IF)
                return _code(self._if_then(node.test, node.then), " else ", otherwise), Precedence.IF
            case Cases():
                return _between(" else ", (self._if_then(case.test, case.body) for case in node.cases)), Precedence.IF
            case Compare():
                return self._chain(node.operators, node.operands)
            case Connective():
                return self._connective(node)
            case Rebind():
                return self._rebind(node)
            case Comprehension():
                return _code("[", self.written(node.item), " ", self.loops(node), "]"), Precedence.ATOM
            case ListExpression():
                return _code("[", _between(", ", map(self.written, node.items)), "]"), Precedence.ATOM
            case RecordExpression():
                return self._record(node)
            case Message():
                return self._message(node)
            case _:
                # A term's values are set out as a table, and never stand within a formula.
                assert not isinstance(node, ByProduct | Fragment | ParsedOnly | SpecializedOnly)
                assert_never(node)

    def _call(self, name: str | Words, arguments: Sequence[Node]) -> PrintedFormula:
        if len(arguments) == 1 and isinstance(only := core(arguments[0]), Comprehension):
            return _code(name, "(", self.written(only.item), " ", self.loops(only), ")"), Precedence.ATOM
        return _code(name, "(", _between(", ", map(self.written, arguments)), ")"), Precedence.ATOM

    def _member(self, owner: Node, name: str | Span) -> Words:
        return _code(self.written(owner, Precedence.ATOM), ".", name)

    def _if_then(self, test: Node, value: Node) -> Words:
        return _code("if ", self.written(test, Precedence.OR), " then ", self.written(value, Precedence.OR))

    def _constant(self, node: Constant) -> PrintedFormula:
        text = node.text
        if node.type == "zone":
            return _code(f'zone("{text}")'), Precedence.ATOM
        if node.type == "text":
            text = f"'{text}'" if '"' in text else f'"{text}"'
        return _code(text), Precedence.SIGN if text.startswith("-") else Precedence.ATOM

    def _rule(self, node: RuleReference) -> PrintedFormula:
        chapter = self._vocabulary.type_of(node.target).names[0] if isinstance(node, ForeignRuleRead) else ""
        parent, _, short = node.name.rpartition(".")
        term = Span(short, "foreign" if chapter else "term", f"{chapter} {node.name}".strip())
        name = _code(term) if isinstance(bare(node.target), This) else self._member(node.target, term)
        # A name under `let` is handed its rule's own arguments, which its author didn't write.
        return self._call(name, node.arguments) if node.arguments and not parent else (name, Precedence.ATOM)

    def _operation(self, node: Operation) -> PrintedFormula:
        first, last = node.operands[0], node.operands[-1]
        match node.operator:
            case "widen" | "widen_all" | "not_none" | "rests_on":
                return self._printed(first)
            case "add" | "add_days" | "add_months" | "join_lists":
                return self._infix(first, "+", last, Precedence.SUM)
            case "subtract" | "subtract_days" | "subtract_months" | "days_between":
                return self._infix(first, "-", last, Precedence.SUM)
            case "multiply" | "multiply_whole":
                return self._infix(first, "*", last, Precedence.PRODUCT)
            case "divide":
                return self._infix(first, "/", last, Precedence.PRODUCT)
            case "contains":
                return self._chain(["in"], node.operands)
            case "lacks":
                return self._chain(["not in"], node.operands)
            case "negate":
                return _code("-", self.written(first, Precedence.ATOM)), Precedence.SIGN
            case "index":
                return _code(self.written(first, Precedence.ATOM), "[", self.written(last), "]"), Precedence.ATOM
            case "legs":
                return self._member(first, "legs"), Precedence.ATOM
            case "has_month" | "has_day" | "has_right" | "has_strike":
                part = next(part for part, operator in HAS_PART.items() if operator == node.operator)
                return _code("given(", self._member(first, part), ")"), Precedence.ATOM
            case _:
                assert_never(node.operator)

    def _infix(self, left: Node, sign: str, right: Node, precedence: Precedence) -> PrintedFormula:
        return _code(
            self.written(left, precedence), f" {sign} ", self.written(right, Precedence(precedence + 1))
        ), precedence

    def _chain(self, signs: Sequence[str], operands: Sequence[Node]) -> PrintedFormula:
        first, *rest = (self.written(each, Precedence.SUM) for each in operands)
        links = (_code(f" {sign} ", each) for sign, each in zip(signs, rest, strict=True))
        return _code(first, *links), Precedence.COMPARISON

    def _connective(self, node: Connective) -> PrintedFormula:
        """An `and` within an `or` has brackets, so that a reader need not know which binds more tightly."""
        link, precedence = (" and ", Precedence.AND) if isinstance(node, And) else (" or ", Precedence.OR)
        return _between(link, (self.written(each, Precedence.NOT) for each in node.operands)), precedence

    def _rebind(self, node: Rebind) -> PrintedFormula:
        bound = (
            _code(Span(name, "input", name), " = ", self.written(each, Precedence.SUM))
            for name, each in zip(node.names, node.values, strict=True)
        )
        return _code(self.written(node.body, Precedence.ATOM), " with ", _between(" and ", bound)), Precedence.WITH

    def _record(self, node: RecordExpression) -> PrintedFormula:
        fields = zip(node.names, map(self.written, node.values), strict=True)
        return _code("{", _between(", ", (_code(f"{name}: ", each) for name, each in fields)), "}"), Precedence.ATOM

    def _message(self, node: Message) -> PrintedFormula:
        parts = (
            each.text if isinstance(each, Constant) and each.type == "text" else _code("{", self.written(each), "}")
            for each in map(bare, node.parts)
        )
        return _code('"', *parts, '"'), Precedence.ATOM


def _lead(clause: Clause) -> str:
    match clause:
        case ForClause():
            return f"for {clause.variable} in "
        case FilterClause():
            return "if "
        case OrderClause():
            return "order by "
