"""This module finds a rule's figures: the numbers, times and dates that a filing would state, but not arithmetic."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from rulebook.language.syntax.tree import (
    ByProduct,
    Case,
    Compare,
    Constant,
    Data,
    InputRead,
    ListExpression,
    Message,
    Node,
    Noted,
    Operation,
    Refuse,
    RuleRead,
    is_builtin,
    is_operation,
    is_true,
    uncited,
)
from rulebook.wording.nodes import core
from rulebook.wording.paragraph_rules import is_literal

# These convert a unit: a decimal place, months in a year, minutes in an hour, and percent.
_FACTORS = (10, 12, 60, 100)
# So do these as divisors: halves, months in a quarter, and days in a week.
_DIVISORS = (2, 3, 7)
# These convert a unit only among whole numbers. Three times a price is a figure.
_WHOLE_FACTORS = ("3", "7")
# Their whole numbers are ordinals, which a statement gives in words.
_ORDINAL_FUNCTIONS = ("nth", "nth_weekday")


def is_named_figure(tree: Node) -> bool:
    """Tell whether a rule is nothing but a figure other than zero, or one for each product."""
    node = core(tree)
    if not isinstance(node, ByProduct) and not _is_written_out(node):
        return False
    return any(is_literal(each) and _number(each) != 0 for each in node.walk())


def inline_figures(tree: Node, terms: Collection[str], denominators: Collection[int]) -> Iterator[Node]:
    """Yield each figure within a rule's logic. A fraction or a list is one figure.

    `denominators` are those of the notations of the rule's inputs, which convert a unit too.
    """
    node = core(tree)
    if _is_written_out(node):
        if any(is_literal(each) and _number(each) not in (0, 1) for each in node.walk()):
            yield node
        return
    for child in _holding_figures(node, terms, [*_FACTORS, *denominators]):
        yield from inline_figures(child, terms, denominators)


def _is_written_out(tree: Node) -> bool:
    node = core(tree)
    if isinstance(node, Operation | ListExpression):
        return bool(node.children) and all(map(_is_written_out, node.children))
    return is_literal(node)


def _number(node: Node) -> Decimal | None:
    return Decimal(node.text) if isinstance(node, Constant) and node.type in ("integer", "number") else None


def _holding_figures(node: Node, terms: Collection[str], factors: Collection[int]) -> list[Node]:
    """Return the children of a node in which a literal would be a figure."""
    children = [core(child) for child in node.children]
    if isinstance(node, InputRead | Refuse | Message):
        return []
    if isinstance(node, Case) and _is_own_bound(node.body):
        return [core(node.body)]
    if is_builtin(node, *_ORDINAL_FUNCTIONS) or _selects(node, children, terms):
        return [each for each in children if not _is_written_out(each)]
    if is_operation(node, "divide") and _number(children[1]) in (*factors, *_DIVISORS):
        return children[:1]
    if is_operation(node, "multiply", "multiply_whole"):
        return [each for each in children if _number(each) not in factors and not _is_whole_factor(each)]
    return children


def _is_whole_factor(node: Node) -> bool:
    return isinstance(node, Constant) and node.type == "integer" and node.text in _WHOLE_FACTORS


def _is_own_bound(outcome: Node) -> bool:
    """Tell whether a case marks where the book stops: it refuses an input, gives none, or always carries a note."""
    outcome = uncited(outcome)
    if isinstance(outcome, Noted) and is_true(outcome.test):
        return True
    match core(outcome):
        case Refuse(code="bad_input") | Data(value=None):
            return True
    return False


def _selects(node: Node, children: list[Node], terms: Collection[str]) -> bool:
    """Tell whether a test only picks out months of the year, or products by a term. A statement names those."""
    is_equality = isinstance(node, Compare) and set(node.operators) <= {"==", "!="}
    if not (is_equality or is_operation(node, "contains", "lacks")):
        return False
    return any(
        is_builtin(each, "month_number") or (isinstance(each, RuleRead) and each.name in terms) for each in children
    )
