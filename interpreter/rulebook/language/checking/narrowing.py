"""Narrowing finds the values that a condition shows not to be none, so that a rule may then calculate with them."""

from collections.abc import Sequence

from rulebook.language.syntax.tree import And, BuiltinCall, Node, Not, Or, meaning


def key_of(node: Node) -> str:
    """Return a text that is equal for two checked expressions that are written alike."""
    return repr(meaning(node))


def not_none_when(condition: Node, holds: bool) -> frozenset[str]:
    """Return the keys of the expressions that can't be none when the checked condition has this truth value."""
    match condition:
        case Not():
            return not_none_when(condition.operand, not holds)
        case BuiltinCall(name="is_none") if not holds:
            return frozenset([key_of(condition.arguments[0])])
        case And() if holds:
            return after_all(condition.operands, holds)
        case Or() if not holds:
            return after_all(condition.operands, holds)
    return frozenset()


def after_all(conditions: Sequence[Node], holds: bool) -> frozenset[str]:
    """Return the keys of what can't be none when every one of the conditions has this truth value."""
    return frozenset[str]().union(*(not_none_when(each, holds) for each in conditions))


def in_branch(earlier: Sequence[Node]) -> frozenset[str]:
    """Return what can't be none in the next part of an `if`, whose parts are its condition, `then` and `else`."""
    return not_none_when(earlier[0], holds=len(earlier) == 1) if earlier else frozenset()


def in_cases(earlier: Sequence[Node], in_order: bool) -> frozenset[str]:
    """Return what can't be none in the next part of a list of cases, whose conditions and values alternate.

    Only cases that are tried in order can rely on the conditions before them having failed.
    """
    conditions = earlier[::2]
    is_value = len(earlier) % 2 == 1
    failed = conditions[:-1] if is_value else conditions
    known = after_all(failed, holds=False) if in_order else frozenset()
    if is_value:
        known |= not_none_when(conditions[-1], holds=True)
    return known
