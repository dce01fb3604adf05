"""A condition in the words of the expression language, as far as it can be put briefly."""

from itertools import accumulate

from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.runtime.values import show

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
    texts = (_implied(condition, False, depth, None) for depth in range(_DEEPEST, 0, -1))
    return next((each for each in texts if len(each) <= _LONGEST_CONDITION), "")


def _implied(formula: Formula, is_negated: bool, depth: int, inside: str | None) -> str:
    """`inside` is the word that joins it to its neighbours."""
    if formula.op is Op.NOT:
        return _implied(formula.args[0], not is_negated, depth, inside)
    if formula.op not in (Op.AND, Op.OR):
        return _test(formula, is_negated)
    word = "and" if (formula.op is Op.AND) != is_negated else "or"
    texts = (_implied(each, is_negated, depth - 1, word) for each in formula.args) if depth else iter([""])
    parts: list[str] = []
    for text in texts:
        # The rest of a large formula need not be looked at once it is known how much can be said.
        if word == "or" and not text:
            return ""
        if text and text not in parts:
            parts.append(text)
        if len(parts) > _MOST_PARTS:
            break
    if word == "and":
        # Any of the parts may be left out, and what is left is still true.
        parts = [each for each in parts if len(each) <= _LONGEST_TEST][:_MOST_PARTS]
    elif len(parts) > _MOST_PARTS or any(each.startswith("not given(") for each in parts):
        # "Not given, or else in its range" is true of every question that gets an answer, and so says nothing.
        return ""
    if len(parts) == 1 and inside is None:
        return parts[0][1:-1] if _is_bracketed(parts[0]) else parts[0]
    text = f" {word} ".join(parts)
    return f"({text})" if len(parts) > 1 and inside not in (None, word) else text


def _is_bracketed(text: str) -> bool:
    depths = list(accumulate((letter == "(") - (letter == ")") for letter in text))
    return len(text) > 1 and all(depths[:-1])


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
