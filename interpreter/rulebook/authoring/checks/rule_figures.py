"""Finds the figures in a rule: the numbers, times and dates that a filing would state, as against mere arithmetic."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from rulebook.language.syntax.tree import Node
from rulebook.wording.paragraph_rules import is_literal, unwrapped

# These convert a unit: a decimal place, months in a year, minutes in an hour, and percent.
_FACTORS = (10, 12, 60, 100)
# So do these as divisors: halves, months in a quarter, and days in a week.
_DIVISORS = (2, 3, 7)
# These convert a unit only among whole numbers. Three times a price is a figure.
_WHOLE_FACTORS = (["integer", "3"], ["integer", "7"])
# Their whole numbers are ordinals, which a statement gives in words.
_ORDINAL_FUNCTIONS = ("nth(", "nth_weekday(")


def is_named_figure(tree: Node) -> bool:
    """Tell whether a rule is nothing but a figure other than zero, or one for each product."""
    node = unwrapped(tree)
    if node.kind != "by_product" and not _is_written_out(node):
        return False
    return any(is_literal(each) and _number(each) != 0 for each in node.walk())


def inline_figures(tree: Node, terms: Collection[str], denominators: Collection[int]) -> Iterator[Node]:
    """Yield each figure within a rule's logic. A fraction or a list is one figure.

    `denominators` are those of the notations of the rule's inputs, which convert a unit too.
    """
    node = unwrapped(tree)
    if _is_written_out(node):
        if any(is_literal(each) and _number(each) not in (0, 1) for each in node.walk()):
            yield node
        return
    for child in _holding_figures(node, terms, [*_FACTORS, *denominators]):
        yield from inline_figures(child, terms, denominators)


def _is_written_out(tree: Node) -> bool:
    node = unwrapped(tree)
    if node.kind in ("operation", "list"):
        return bool(node.children) and all(map(_is_written_out, node.children))
    return is_literal(node)


def _number(node: Node) -> Decimal | None:
    return Decimal(node.value[1]) if node.kind == "constant" and node.value[0] in ("integer", "number") else None


def _holding_figures(node: Node, terms: Collection[str], factors: Collection[int]) -> list[Node]:
    """Return the children of a node in which a literal would be a figure."""
    children = [unwrapped(child) for child in node.children]
    if node.kind in ("input", "refuse", "message"):
        return []
    if node.kind == "case" and _is_own_bound(node.children[1]):
        return children[1:]
    if _calls(node, *_ORDINAL_FUNCTIONS) or _selects(node, children, terms):
        return [each for each in children if not _is_written_out(each)]
    if node.kind == "operation" and node.value == "divide" and _number(children[1]) in (*factors, *_DIVISORS):
        return children[:1]
    if node.kind == "operation" and node.value.startswith("multiply"):
        return [each for each in children if _number(each) not in factors and each.value not in _WHOLE_FACTORS]
    return children


def _is_own_bound(outcome: Node) -> bool:
    """Tell whether a case marks where the book stops: it refuses an input, gives none, or always carries a note."""
    while outcome.kind == "cite":
        outcome = outcome.children[0]
    if outcome.kind == "note" and outcome.children[0].value == ["boolean", "true"]:
        return True
    value = unwrapped(outcome)
    return (value.kind, value.value) in (("refuse", "bad_input"), ("data", None))


def _calls(node: Node, *functions: str) -> bool:
    return node.kind == "builtin" and node.value.startswith(functions)


def _selects(node: Node, children: list[Node], terms: Collection[str]) -> bool:
    """Tell whether a test only picks out months of the year, or products by a term. A statement names those."""
    is_equality = node.kind == "compare" and set(node.value) <= {"==", "!="}
    is_membership = node.kind == "operation" and node.value in ("contains", "lacks")
    if not (is_equality or is_membership):
        return False
    return any(_calls(each, "month_number(") or (each.kind == "rule" and each.value in terms) for each in children)
