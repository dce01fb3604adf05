"""Why a condition held or failed, as names with their values and as short comparisons."""

from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from itertools import pairwise
from operator import eq, ge, gt, le, lt, ne
from typing import Any, NamedTuple

from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.values import Month, show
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
    """Write a value in a few words. A table, a record or a long list has none."""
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
    return part.kind == "input" and part.node.value[0] not in part.scope.inputs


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
            return [fact for each in (*taken[1], taken[0]) for fact in self.of_condition(each, depth)]
        match part.kind:
            case "invert":
                return self.of_condition(part.children[0], depth)
            case "both" | "either":
                return [fact for each in deciding_operands(part) for fact in self.of_condition(each, depth)]
            case "compare":
                return self._comparison(part)
            case "contains" | "lacks":
                return self._membership(part)
            case "builtin" if sentence := _BUILTINS.get(part.node.value.partition("(")[0]):
                verb = "is" if part.value else "is not"
                return [sentence.format(*map(self._operand, part.children), verb=verb)]
            case "rule" | "foreign_rule" if depth and (definition := part.definition()):
                behind = self.of_condition(definition, depth - 1)
                # A name that only hands on another name's value adds nothing to it.
                if definition.unwrapped().kind in NAMED:
                    return behind
                return [*self.of_calculation(part), *behind]
        return self.of_calculation(part)

    def _comparison(self, part: Subexpression) -> list[str]:
        operands = [each.unwrapped() for each in part.children]
        reads_legs = any((each.kind, each.value) == ("operation", "legs") for each in part.node.walk())
        if reads_legs and not part.scope.contract.legs:
            # That an outright is no spread goes without saying.
            return []
        facts: list[str] = []
        for operator, (left, right) in zip(part.node.value, pairwise(operands), strict=True):
            if not _COMPARISONS[operator].holds(left.value, right.value):
                return self._compared(left, _COMPARISONS[operator].opposite, right)
            facts += self._compared(left, operator, right)
        return facts

    def _compared(self, left: Subexpression, operator: str, right: Subexpression) -> list[str]:
        if not (self._name(left) or self._name(right)) or not (shown(left.value) and shown(right.value)):
            return [*self.of_calculation(left), *self.of_calculation(right)]
        if right.kind == "constant" and (operator == "!=" or left.value == right.value):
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
        verb = "is" if part.value == (part.kind == "contains") else "is not"
        return [f"{self._operand(item)} {verb} among {self._operand(among)}"]

    def _operand(self, part: Subexpression) -> str:
        name, value = self._name(part.unwrapped()), shown(part.value)
        return f"{name} ({value})" if name and value else name or value

    def _name(self, part: Subexpression) -> str:
        """Return the words for a part that has a name, and otherwise nothing."""
        match part.kind:
            case "as_of":
                return "trade date"
            case "input":
                return self._called(part.scope.version, part.node.value[0])
            case "field":
                return label(part.node.value[0])
            case "local":
                argument = part.scope.locals[part.node.value].unwrapped()
                return self._name(argument) or label(part.node.value)
            case "rule" | "foreign_rule" | "attribute":
                return self._name_of_call(part)
        return ""

    def _name_of_call(self, part: Subexpression) -> str:
        name, (owner, *arguments) = part.node.value, part.children
        words = self._called(part.scope.version, name) if part.kind == "rule" else label(name)
        given = [shown(each.value) for each in arguments]
        # A name under `let` is handed its rule's own arguments, which go without saying.
        if given and all(given) and "." not in name:
            words += f" for {' and '.join(given)}"
        return words if owner.kind == "this" else f"{words} of {shown(owner.value)}"
