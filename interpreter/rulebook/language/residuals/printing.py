"""A condition in the words of the expression language, as far as it can be put briefly."""

from collections.abc import Iterable

from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.runtime.values import show

# The ways in which a condition may hold, each as some tests that are all true.
Ways = list[tuple[str, ...]]

_ALWAYS: Ways = [()]
_SIGNS = {
    **dict.fromkeys(["add", "add_days", "add_months"], "+"),
    **dict.fromkeys(["subtract", "subtract_days", "subtract_months", "days_between"], "-"),
    **dict.fromkeys(["multiply", "multiply_whole"], "*"),
    "divide": "/",
    "contains": "in",
}
_UNSEEN = ("widen", "widen_all", "series")
_LONGEST_TEST, _LONGEST_CONDITION, _MOST_PARTS, _DEEPEST = 70, 160, 3, 5


def needed_for(condition: Formula) -> str:
    """Something that must be true for the condition to hold. It is empty if nothing can be said briefly."""
    for depth in range(_DEEPEST, 0, -1):
        ways = _implied(condition, False, depth)
        text = " or ".join(" and ".join(way) for way in ways)
        if len(text) <= _LONGEST_CONDITION:
            return text
    return ""


def _implied(formula: Formula, is_negated: bool, depth: int) -> Ways:
    if formula.op is Op.NOT:
        return _implied(formula.args[0], not is_negated, depth)
    if formula.op not in (Op.AND, Op.OR):
        return [(text,)] if (text := _test(formula, is_negated)) else _ALWAYS
    if not depth:
        return _ALWAYS
    parts = (_implied(each, is_negated, depth - 1) for each in formula.args)
    return _of_all(parts) if (formula.op is Op.AND) != is_negated else _of_any(parts)


def _of_all(parts: Iterable[Ways]) -> Ways:
    """A part that would make it too long is left out, and what is left is still true."""
    ways = _ALWAYS
    for part in parts:
        both = _fewest(tuple(dict.fromkeys((*way, *other))) for way in ways for other in part)
        if len(both) <= _MOST_PARTS and all(len(each) <= _MOST_PARTS for each in both):
            ways = both
    return ways


def _of_any(parts: Iterable[Ways]) -> Ways:
    ways: Ways = []
    for part in parts:
        ways = _fewest([*ways, *part])
        # "Not given, or else in its range" is true of every question that gets an answer, and so says nothing.
        if ways == _ALWAYS or len(ways) > _MOST_PARTS or any(way[0].startswith("not given(") for way in ways):
            return _ALWAYS
    return ways


def _fewest(ways: Iterable[tuple[str, ...]]) -> Ways:
    """A way that has all the tests of another adds nothing to it."""
    distinct = {frozenset(way): way for way in ways}
    return [way for tests, way in distinct.items() if not any(other < tests for other in distinct)]


def _test(formula: Formula, is_negated: bool) -> str:
    operands = [_value(each, _DEEPEST) for each in formula.args] if formula.op in (Op.LESS, Op.EQUAL) else []
    if not operands:
        text = _value(formula, _DEEPEST)
        text = f"not {text}" if text and is_negated else text
    elif not all(operands):
        return ""
    elif formula.op is Op.EQUAL:
        text = f" {'!=' if is_negated else '=='} ".join(operands)
    elif formula.args[0].op is Op.CONSTANT:
        text = f" {'<=' if is_negated else '>'} ".join(reversed(operands))
    else:
        text = f" {'>=' if is_negated else '<'} ".join(operands)
    return text if len(text) <= _LONGEST_TEST and formula.op is not Op.CONSTANT else ""


def _value(formula: Formula, depth: int, in_brackets: bool = False) -> str:
    """It is empty for a formula that the language has no words for."""
    if formula.op is Op.CONSTANT:
        return f'"{formula.value}"' if formula.kind == "text" else show(formula.value)
    if formula.op is Op.VARIABLE:
        return f"given({formula.value.name})" if formula.value.is_presence else str(formula.value.name)
    if formula.op is not Op.CALL or not depth:
        return ""
    name = formula.value.name
    if name.startswith("rule "):
        return str(name.removeprefix("rule "))
    if name in _UNSEEN:
        return _value(formula.args[0], depth, in_brackets)
    args = [_value(each, depth - 1, name in _SIGNS) for each in formula.args]
    if not all(args) or not name.lstrip(".").isidentifier():
        return ""
    if name in _SIGNS:
        text = f" {_SIGNS[name]} ".join(args)
        return f"({text})" if in_brackets else text
    if name.startswith("."):
        return str(args[0] + name)
    return f"-{args[0]}" if name == "negate" else f"{name}({', '.join(args)})"
