"""This module says why a condition held or failed, as names with their values and as short comparisons."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from itertools import pairwise
from operator import eq, ge, gt, le, lt, ne
from typing import Any, NamedTuple

from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.values import Month, show
from rulebook.language.syntax.tree import (
    AsOf,
    Attribute,
    BuiltinCall,
    Compare,
    Connective,
    Constant,
    FieldRead,
    InputRead,
    Local,
    Not,
    Operation,
    RuleRead,
    RuleReference,
    This,
    is_operation,
)
from rulebook.query.answers.decisions import NAMED, deciding_operands, names_in
from rulebook.query.answers.subexpressions import Subexpression
from rulebook.query.compiled.chapters import Version
from rulebook.wording.names import label, unjoined

_MOST_DIGITS = 12
_MOST_ITEMS = 6
# A condition that is only a name is opened this many times, to reach the values behind it.
_DEPTH = 2
_BUILTINS = {
    "is_multiple": "{0} {verb} a multiple of {1}",
    "is_business_day": "{0} {verb} a business day",
}


class _Comparison(NamedTuple):
    holds: Callable[[Any, Any], bool]
    opposite: str
    of_amounts: str
    of_times: str


_COMPARISONS = {
    "==": _Comparison(eq, "!=", "is", "is"),
    "!=": _Comparison(ne, "==", "is not", "is not"),
    "<": _Comparison(lt, ">=", "is below", "is before"),
    "<=": _Comparison(le, ">", "is at most", "is no later than"),
    ">": _Comparison(gt, "<=", "is above", "is after"),
    ">=": _Comparison(ge, "<", "is at least", "is no earlier than"),
}


def shown(value: object) -> str:
    """Write a value in a few words. Return nothing for a table, a record or a long list."""
    match value:
        case None:
            return "none"
        case bool():
            return "yes" if value else "no"
        case Decimal() if len(value.as_tuple().digits) > _MOST_DIGITS:
            return f"about {value:.{_MOST_DIGITS}g}"
        case datetime():
            return f"{value.date()} {show(value.time())}"
        case list():
            items = [shown(each) for each in value[: _MOST_ITEMS + 1]]
            return ", ".join(items) if all(items) and len(items) <= _MOST_ITEMS else ""
        case dict() | Calendar():
            return ""
    return unjoined(show(value))


def without_repeats(facts: list[str]) -> list[str]:
    """Drop each name and value that is said already, by itself or inside a comparison."""
    kept = []
    for fact in dict.fromkeys(facts):
        name, _, value = fact.partition(": ")
        if not any(f"{name} ({value})" in other for other in facts):
            kept.append(fact)
    return kept


def _is_default(part: Subexpression) -> bool:
    return isinstance(part.node, InputRead) and part.node.name not in part.scope.inputs


class Facts:
    def __init__(self, called: Callable[[Version, str], str]) -> None:
        """`called` gives a version's words for one of its rules or inputs."""
        self._called = called

    def of_calculation(self, part: Subexpression) -> list[str]:
        told = (each for each in names_in(part) if shown(each.value) and not _is_default(each))
        return [f"{self._name(each)}: {shown(each.value)}" for each in told]

    def of_condition(self, part: Subexpression, depth: int = _DEPTH) -> list[str]:
        part = part.unwrapped()
        if taken := part.branch():
            return [fact for each in (*taken.conditions, taken.body) for fact in self.of_condition(each, depth)]
        match node := part.node:
            case Not():
                return self.of_condition(part.child(node.operand), depth)
            case Connective():
                return [fact for each in deciding_operands(part) for fact in self.of_condition(each, depth)]
            case Compare():
                return self._comparison(part, node.operators)
            case Operation(operator="contains" | "lacks"):
                return self._membership(part)
            case BuiltinCall() if sentence := _BUILTINS.get(node.name):
                verb = "is" if part.value else "is not"
                return [sentence.format(*map(self._operand, part.children), verb=verb)]
            case RuleReference() if depth and (definition := part.definition()):
                behind = self.of_condition(definition, depth - 1)
                # A name that only hands on another name's value adds nothing to it.
                if isinstance(definition.unwrapped().node, NAMED):
                    return behind
                return [*self.of_calculation(part), *behind]
        return self.of_calculation(part)

    def _comparison(self, part: Subexpression, operators: Sequence[str]) -> list[str]:
        operands = [each.unwrapped() for each in part.children]
        reads_legs = any(is_operation(each, "legs") for each in part.node.walk())
        if reads_legs and not part.scope.contract.legs:
            # That an outright is no spread goes without saying.
            return []
        facts: list[str] = []
        for operator, (left, right) in zip(operators, pairwise(operands), strict=True):
            if not _COMPARISONS[operator].holds(left.value, right.value):
                return self._compared(left, _COMPARISONS[operator].opposite, right)
            facts += self._compared(left, operator, right)
        return facts

    def _compared(self, left: Subexpression, operator: str, right: Subexpression) -> list[str]:
        if not (self._name(left) or self._name(right)) or not (shown(left.value) and shown(right.value)):
            return [*self.of_calculation(left), *self.of_calculation(right)]
        if isinstance(right.node, Constant) and (operator == "!=" or left.value == right.value):
            return self.of_calculation(left)
        comparison = _COMPARISONS[operator]
        verb = comparison.of_times if isinstance(left.value, date | time | Month) else comparison.of_amounts
        # A side that is worked out on the spot has no name, so the values that it reads come first.
        behind = [fact for each in (left, right) if not self._name(each) for fact in self.of_calculation(each)]
        return [*behind, f"{self._operand(left)} {verb} {self._operand(right)}"]

    def _membership(self, part: Subexpression) -> list[str]:
        item, among = (each.unwrapped() for each in part.children)
        if not (self._name(item) and self._name(among) and shown(among.value)):
            return self.of_calculation(item)
        verb = "is" if part.value == is_operation(part.node, "contains") else "is not"
        return [f"{self._operand(item)} {verb} among {self._operand(among)}"]

    def _operand(self, part: Subexpression) -> str:
        name, value = self._name(part.unwrapped()), shown(part.value)
        return f"{name} ({value})" if name and value else name or value

    def _name(self, part: Subexpression) -> str:
        """Return the words for a part that has a name, and otherwise nothing."""
        match node := part.node:
            case AsOf():
                return "trade date"
            case InputRead():
                return self._called(part.scope.version, node.name)
            case FieldRead():
                return label(node.name)
            case Local():
                argument = part.scope.locals[node.name].unwrapped()
                return self._name(argument) or label(node.name)
            case RuleReference() | Attribute():
                return self._name_of_call(part, node.name)
        return ""

    def _name_of_call(self, part: Subexpression, name: str) -> str:
        owner, *arguments = part.children
        words = self._called(part.scope.version, name) if isinstance(part.node, RuleRead) else label(name)
        given = [shown(each.value) for each in arguments]
        # A name under `let` is handed its rule's own arguments, which go without saying.
        if given and all(given) and "." not in name:
            words += f" for {' and '.join(given)}"
        return words if isinstance(owner.node, This) else f"{words} of {shown(owner.value)}"
