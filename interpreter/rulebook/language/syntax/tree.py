"""This module declares the kinds of node in a rule's tree.

A tree is parsed, then checked, then specialized. The three stages share one type, `Node`, because most tools read more
than one of them. A pass that must handle every kind of its stage ends its `match` by ruling out the other stages'
kinds and calling `assert_never`, so a type checker names each pass that a new kind is missing from.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from rulebook.errors import suggestion_in, with_advice
from rulebook.language.syntax.base_node import BaseNode

# Authors write `first` and `one`. A table is a `lookup`, and `require` makes `guards`. An omitted `match` is empty.
Match = Literal["first", "one", "lookup", "guards", ""]
# The checker picks an operator by the types of the operands. `runtime.operators` has the Python for each.
Operator = Literal[
    "add",
    "subtract",
    "multiply",
    "multiply_whole",
    "divide",
    "negate",
    "add_days",
    "subtract_days",
    "days_between",
    "add_months",
    "subtract_months",
    "join_lists",
    "widen",
    "widen_all",
    "contains",
    "lacks",
    "has_month",
    "has_day",
    "has_right",
    "has_strike",
    "legs",
    "index",
    "not_none",
    "rests_on",
]
# The operator behind `given(contract.part)`, for each part that a contract may lack.
HAS_PART: Mapping[str, Operator] = {
    "month": "has_month",
    "day": "has_day",
    "right": "has_right",
    "strike": "has_strike",
}
# Each of these gives the value of its first operand, as far as a reader is concerned.
TRANSPARENT: tuple[Operator, ...] = ("widen", "widen_all", "not_none", "rests_on")


# These kinds stand in trees of every stage.


class ListExpression(BaseNode, tag="list"):
    items: Sequence[Node]


class RecordExpression(BaseNode, tag="record"):
    names: Sequence[str]
    values: Sequence[Node]


class Message(BaseNode, tag="message"):
    """A message is a text with values written into it."""

    parts: Sequence[Node]


class Not(BaseNode, tag="invert"):
    operand: Node


class Connective(BaseNode):
    operands: Sequence[Node]


class And(Connective, tag="both"):
    pass


class Or(Connective, tag="either"):
    pass


class Compare(BaseNode, tag="compare"):
    """A chain of comparisons has one more operand than it has operators."""

    operators: Sequence[str]
    operands: Sequence[Node]


class Choose(BaseNode, tag="choose"):
    test: Node
    then: Node
    otherwise: Node


class Comprehension(BaseNode, tag="comprehension"):
    item: Node
    clauses: Sequence[Clause]


class ForClause(BaseNode, tag="for_clause"):
    variable: str
    operand: Node


class FilterClause(BaseNode, tag="filter"):
    operand: Node


class OrderClause(BaseNode, tag="order"):
    operand: Node


class Case(BaseNode, tag="case"):
    """`when` is the test as it was written, for messages."""

    when: str
    test: Node
    body: Node


class Cases(BaseNode, tag="cases"):
    match: Match
    cases: Sequence[Case]


class Cite(BaseNode, tag="cite"):
    number: str
    body: Node


class Noted(BaseNode, tag="note"):
    """The answer carries the note of this name if the test holds."""

    name: str
    test: Node
    body: Node


class Refuse(BaseNode, tag="refuse"):
    code: str
    message: Node


# These kinds stand in parsed and in checked trees, and the specializer replaces them.


class ByProduct(BaseNode, tag="by_product"):
    """This is the body of a term. Its values are checked from the start, since the term declares their type."""

    products: Sequence[str]
    values: Sequence[Node]


class Rebind(BaseNode, tag="rebind"):
    """The body is worked out `with` other values for some inputs."""

    names: Sequence[str]
    body: Node
    values: Sequence[Node]


# These kinds stand only in parsed trees.


class WrittenValue(BaseNode):
    text: str


class NumberLiteral(WrittenValue, tag="number"):
    pass


class DateLiteral(WrittenValue, tag="date"):
    pass


class MonthLiteral(WrittenValue, tag="month"):
    pass


class TimeLiteral(WrittenValue, tag="time"):
    pass


class TextLiteral(WrittenValue, tag="text"):
    pass


class TrueLiteral(BaseNode, tag="true"):
    pass


class FalseLiteral(BaseNode, tag="false"):
    pass


class NoneLiteral(BaseNode, tag="none"):
    pass


class Named(BaseNode):
    """The checker has yet to find what this name refers to."""

    name: str


class Identifier(Named):
    """This name stands by itself, and not after a dot."""


class Name(Identifier, tag="name"):
    pass


class FunctionCall(Identifier, tag="call"):
    arguments: Sequence[Node]


class Dotted(Named):
    target: Node


class MemberRead(Dotted, tag="member"):
    pass


class MethodCall(Dotted, tag="method"):
    arguments: Sequence[Node]


class Binary(BaseNode, tag="binary"):
    sign: str
    left: Node
    right: Node


class Negate(BaseNode, tag="negate"):
    sign: str
    operand: Node


class Membership(BaseNode):
    item: Node
    container: Node


class Contains(Membership, tag="contains"):
    pass


class Lacks(Membership, tag="lacks"):
    pass


class Subscript(BaseNode, tag="index"):
    table: Node
    key: Node


class RestsOn(BaseNode, tag="rests_on"):
    reason: Node
    body: Node


class Broken(BaseNode, tag="broken"):
    """This stands for a part whose problem is already reported."""


class Let(BaseNode, tag="let"):
    names: Sequence[str]
    body: Node
    values: Sequence[Node]


class LoopHeader(BaseNode, tag="loop"):
    """These are the clauses under a `for` key, which become those of a comprehension."""

    clauses: Sequence[Clause]


class StatementText(BaseNode, tag="statement"):
    parts: Sequence[Node]


class Prose(BaseNode, tag="words"):
    text: str


class Placeholder(BaseNode, tag="placeholder"):
    product: str
    unit: str
    expression: Node


# The checker makes these kinds.


class Constant(BaseNode, tag="constant"):
    """`type` names the reader that turns the text into a value."""

    type: str
    text: str


class Data(BaseNode, tag="data"):
    """This holds a Python value. In a tree that the checker made, it is none or an argument of `widen_all`."""

    value: object


class Local(BaseNode, tag="local"):
    name: str


class AsOf(BaseNode, tag="as_of"):
    pass


class This(BaseNode, tag="this"):
    pass


class CalendarRead(BaseNode, tag="calendar"):
    name: str


class Attribute(BaseNode, tag="attribute"):
    """This reads a part of a contract, such as its month."""

    name: str
    target: Node


class FieldRead(BaseNode, tag="field"):
    name: str
    may_be_absent: bool
    record: Node


class BuiltinCall(BaseNode, tag="builtin"):
    """The signature picks one overload from the table of built-ins."""

    name: str
    signature: str
    arguments: Sequence[Node]


class MakeContract(BaseNode, tag="contract"):
    chapter: str
    product: Node
    month: Node


class MakeOption(BaseNode, tag="option"):
    series: Node
    right: Node
    strike: Node


class Operation(BaseNode, tag="operation"):
    operator: Operator
    operands: Sequence[Node]


class Charge(BaseNode, tag="charge"):
    """The evaluation pays for each item of this list, which bounds the work of a question."""

    steps_per_item: int
    operand: Node


# The checker makes these kinds too, and the specializer replaces them.


class InputRead(BaseNode, tag="input"):
    """`default` holds one node, or none if the input has no default."""

    name: str
    summary: str
    default: Sequence[Node]


class IsGiven(BaseNode, tag="given"):
    name: str


class RuleReference(BaseNode):
    """This reads a rule for the contract that `target` gives."""

    name: str
    target: Node
    arguments: Sequence[Node]


class RuleRead(RuleReference, tag="rule"):
    pass


class ForeignRuleRead(RuleReference, tag="foreign_rule"):
    """The rule is another chapter's, whose version is not known until a question is asked."""


# These kinds stand only in specialized trees.


class Bind(BaseNode, tag="bind"):
    names: Sequence[str]
    body: Node
    values: Sequence[Node]


class GivenInput(BaseNode, tag="given_input"):
    name: str


class MissingInput(BaseNode, tag="missing_input"):
    name: str
    summary: str


class TracedInput(BaseNode, tag="traced_input"):
    name: str
    operand: Node


class ProductTable(BaseNode, tag="product_table"):
    values: Mapping[str, object]


class NoRow(BaseNode, tag="no_row"):
    key: Node


class SpecializedReference(BaseNode):
    """The operands are the contract, the rule's arguments, and then the values of the given inputs."""

    name: str
    given: tuple[str, ...]
    operands: Sequence[Node]


class SpecializedCall(SpecializedReference, tag="specialized_call"):
    pass


class ForeignCall(SpecializedReference, tag="foreign_call"):
    pass


class Keep(BaseNode, tag="keep"):
    """This makes a call, and keeps its result for a `Kept` with the same key."""

    key: str
    with_citations: bool
    call: Node


class Kept(BaseNode, tag="kept"):
    key: str
    with_citations: bool


Clause = ForClause | FilterClause | OrderClause
# These kinds have no value of their own. Their parent reads them, or loading takes them apart before the check.
Fragment = Clause | Case | Let | LoopHeader | StatementText | Prose | Placeholder
Common = (
    ListExpression
    | RecordExpression
    | Message
    | Not
    | And
    | Or
    | Compare
    | Choose
    | Comprehension
    | Cases
    | Cite
    | Noted
    | Refuse
)
Unspecialized = ByProduct | Rebind
ParsedOnly = (
    NumberLiteral
    | DateLiteral
    | MonthLiteral
    | TimeLiteral
    | TextLiteral
    | TrueLiteral
    | FalseLiteral
    | NoneLiteral
    | Name
    | FunctionCall
    | MemberRead
    | MethodCall
    | Binary
    | Negate
    | Contains
    | Lacks
    | Subscript
    | RestsOn
    | Broken
)
Resolved = (
    Constant
    | Data
    | Local
    | AsOf
    | This
    | CalendarRead
    | Attribute
    | FieldRead
    | BuiltinCall
    | MakeContract
    | MakeOption
    | Operation
    | Charge
)
CheckedOnly = InputRead | IsGiven | RuleRead | ForeignRuleRead
SpecializedOnly = (
    Bind | GivenInput | MissingInput | TracedInput | ProductTable | NoRow | SpecializedCall | ForeignCall | Keep | Kept
)
Node = Fragment | Common | Unspecialized | ParsedOnly | Resolved | CheckedOnly | SpecializedOnly


def truth(at: Node, value: bool) -> Constant:
    """Return a checked `true` or `false` at the place of another node."""
    return Constant(at.place, "boolean", "true" if value else "false")


def is_true(node: Node) -> bool:
    """Tell whether a checked node is the constant `true`, as the test of `otherwise` is."""
    return isinstance(node, Constant) and node.type == "boolean" and node.text == "true"


def is_operation(node: Node, *operators: Operator) -> bool:
    return isinstance(node, Operation) and node.operator in operators


def is_builtin(node: Node, *names: str) -> bool:
    return isinstance(node, BuiltinCall) and node.name in names


def uncited(node: Node) -> Node:
    """Return the node that stands under any citations."""
    while isinstance(node, Cite):
        node = node.body
    return node


def meaning(node: Node) -> list[Any]:
    """Return the tree without what formatting can change: places, spacing, and the order of fields and table rows.

    Fingerprints are made from this, so its result for a parsed tree must never change.
    """
    children = [meaning(child) for child in node.children]
    if isinstance(node, RecordExpression):
        return [node.tag, sorted(map(list, zip(node.names, children, strict=True)))]
    if isinstance(node, Cases) and node.match == "lookup":
        children.sort(key=repr)
    labels = node.labels
    if not labels or isinstance(node, Case):
        return [node.tag, None, children]
    return [node.tag, labels[0] if len(labels) == 1 else list(labels), children]


class ExpressionError(Exception):
    """An expression has a fault at this place. The caller that knows the file turns it into a Problem."""

    def __init__(self, line: int, column: int, message: str, code: str = "bad_rulebook") -> None:
        super().__init__(message)
        self.line = line
        self.column = column
        self.message = str(message)
        self.code = code
        self.suggestion = suggestion_in(message)


def fault(node: Node, message: str, advice: str = "") -> ExpressionError:
    return ExpressionError(node.line, node.column, with_advice(message, advice))
