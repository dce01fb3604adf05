"""This module writes a condition in the expression language, as far as it can be put briefly."""

from collections.abc import Iterable
from typing import NamedTuple

from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.runtime.values import show


class _Test(NamedTuple):
    text: str
    formula: Formula
    is_negated: bool


# These are the ways in which a condition may hold. Each way is some tests that are all true.
Ways = list[tuple[_Test, ...]]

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
    """Write something that must be true for the condition to hold, or nothing if that can't be said briefly."""
    for depth in range(_DEEPEST, 0, -1):
        ways = _implied(condition, False, depth)
        text = " or ".join(" and ".join(test.text for test in way) for way in ways)
        if len(text) <= _LONGEST_CONDITION:
            return text
    return ""


def _implied(formula: Formula, is_negated: bool, depth: int) -> Ways:
    if formula.op is Op.NOT:
        return _implied(formula.args[0], not is_negated, depth)
    if formula.op not in (Op.AND, Op.OR, Op.CHOOSE):
        text = _test(formula, is_negated)
        return [(_Test(text, formula, is_negated),)] if text else _ALWAYS
    if not depth:
        return _ALWAYS
    if formula.op is Op.CHOOSE:
        test, then, otherwise = formula.args
        return _of_any(
            _of_all([_implied(branch, is_negated, depth - 1), _implied(test, has_failed, depth - 1)])
            for branch, has_failed in ((then, False), (otherwise, True))
        )
    parts = (_implied(each, is_negated, depth - 1) for each in formula.args)
    return _of_all(parts) if (formula.op is Op.AND) != is_negated else _of_any(parts)


def _of_all(parts: Iterable[Ways]) -> Ways:
    """Join the parts with `and`. A part that would make the result too long is left out, which keeps it true."""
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
        if len(ways) > _MOST_PARTS or (len(ways) > 1 and any(way[0].text.startswith("not given(") for way in ways)):
            ways = [tuple(test for test in ways[0] if all(test in way for way in ways))]
        if ways == _ALWAYS:
            break
    return ways


def _fewest(ways: Iterable[tuple[_Test, ...]]) -> Ways:
    """Drop each way that has one test both ways round, or that has all the tests of another."""
    distinct = {frozenset(way): way for way in ways if len({test.formula for test in way}) == len(way)}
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
    """Write a formula as an expression, or give an empty text if the language has no words for it."""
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
