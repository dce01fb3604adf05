"""Each operation has a simplifier, which gives the simplest formula that means the same for some arguments."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from math import inf
from typing import TYPE_CHECKING, Any

from rulebook.language.residuals import primitives
from rulebook.language.residuals.formulas import (
    BOOLEAN,
    CONTEXT,
    FALSE,
    NO_ERROR,
    NO_MARKS,
    TRUE,
    UNDEFINED,
    Formula,
    Op,
    Primitive,
)
from rulebook.language.residuals.rewrites import REWRITES, Args, as_choice, is_call, listed

if TYPE_CHECKING:
    from rulebook.language.residuals.builder import Builder

# A longer loop is written out only if that gives its value.
_LONGEST_UNROLLED = 16


def _negation(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    [condition] = args
    if condition.op is Op.CONSTANT:
        return FALSE if condition.value else TRUE
    if condition.op is Op.NOT:
        return condition.args[0]
    return condition if condition is UNDEFINED else builder.plain(op, None, args, BOOLEAN)


def _connective(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    decisive, neutral = (FALSE, TRUE) if op is Op.AND else (TRUE, FALSE)
    parts = dict.fromkeys(_flattened(op, args, neutral))
    if decisive in parts or any(each.op is Op.NOT and each.args[0] in parts for each in parts):
        return decisive
    return _gathered(builder, op, list(parts), neutral, BOOLEAN)


def _gathered(builder: "Builder", op: Op, parts: list[Formula], empty: Formula, kind: str) -> Formula:
    if len(parts) > 1:
        return builder.plain(op, None, tuple(parts), kind)
    return parts[0] if parts else empty


def _choice(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    condition, then, otherwise = args
    if condition.op is Op.CONSTANT:
        return then if condition.value else otherwise
    if condition.op is Op.NOT:
        return builder.choose(condition.args[0], otherwise, then)
    if then.op is Op.CHOOSE and then.args[0] is condition:
        return builder.choose(condition, then.args[1], otherwise)
    if otherwise.op is Op.CHOOSE and otherwise.args[0] is condition:
        return builder.choose(condition, then, otherwise.args[2])
    if then is otherwise or otherwise is UNDEFINED or condition is UNDEFINED:
        return then
    if then is UNDEFINED:
        return otherwise
    if then.kind == otherwise.kind == BOOLEAN:
        if otherwise.op is Op.CONSTANT:
            if otherwise is FALSE:
                return builder.all_of(condition, then)
            return builder.any_of(builder.negated(condition), then)
        if then.op is Op.CONSTANT:
            if then is TRUE:
                return builder.any_of(condition, otherwise)
            return builder.all_of(builder.negated(condition), otherwise)
    return builder.plain(op, None, args, then.kind if then.kind == otherwise.kind else "")


def _comparison(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    left, right = args
    if UNDEFINED in args:
        return UNDEFINED
    if left.op is Op.CONSTANT and right.op is Op.CONSTANT:
        return builder.constant(left.value < right.value if op is Op.LESS else left.value == right.value)
    if left is right:
        return FALSE if op is Op.LESS else TRUE
    if op is Op.EQUAL:
        if left.op is Op.CONSTANT:
            return builder.equal(right, left)
        if right is NO_ERROR and left.op is Op.FIRST_ERROR:
            return builder.all_of(*map(builder.succeeds, left.args))
        if is_call(left, "add_days") and right.op is left.args[1].op is Op.CONSTANT:
            return builder.equal(left.args[0], builder.operation("subtract_days", right, left.args[1]))
        if left.kind == right.kind == BOOLEAN:
            return builder.choose(left, right, builder.negated(right))
    # A choice is brought to the outside, so that what is compared is the input itself.
    for place, other in ((0, right), (1, left)):
        if (
            not args[place].is_fact
            and (other.op is not Op.CHOOSE or other.is_fact)
            and (choice := as_choice(builder, args[place]))
        ):
            return builder.through_choice(op, None, args, place, choice)
    return builder.plain(op, None, args, BOOLEAN)


def _unlikeness(builder: "Builder", op: Op, value: Any, args: Args) -> Formula:
    """`value` is the `Differences` that made it, which takes it apart again as its arguments become known."""
    result: Formula = value.between(*args)
    return result


def _structure(builder: "Builder", op: Op, names: tuple[str, ...] | None, args: Args) -> Formula:
    if UNDEFINED in args:
        return UNDEFINED
    if all(arg.op is Op.CONSTANT for arg in args):
        values = [arg.value for arg in args]
        return builder.constant(values if names is None else dict(zip(names, values, strict=True)))
    return builder.plain(op, names, args, "list" if names is None else "record")


def _joining(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    if UNDEFINED in args:
        return UNDEFINED
    empty = builder.constant([])
    parts = list(_flattened(op, args, empty))
    if all(each.op is Op.CONSTANT for each in parts):
        return builder.constant([item for each in parts for item in each.value])
    if all(each.op is Op.LIST for each in parts):
        return builder.make(Op.LIST, None, tuple(item for each in parts for item in each.args))
    return _gathered(builder, op, parts, empty, "list")


def _first_error(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    parts: dict[Formula, None] = {}
    for part in _flattened(op, args, NO_ERROR):
        parts[part] = None
        if part.op is Op.CONSTANT:
            break
    return _gathered(builder, op, list(parts), NO_ERROR, "text")


def _union(builder: "Builder", op: Op, value: None, args: Args) -> Formula:
    parts = dict.fromkeys(_flattened(op, args, NO_MARKS))
    known = frozenset[Hashable]().union(*(each.value for each in parts if each.op is Op.CONSTANT))
    rest = [each for each in parts if each.op is not Op.CONSTANT]
    return _gathered(builder, op, [builder.constant(known), *rest] if known else rest, NO_MARKS, "")


def _loop(builder: "Builder", op: Op, value: tuple[int, Op], args: Args) -> Formula:
    (depth, combined_by), (items, body) = value, args
    empty, item = builder.make(combined_by, None, ()), builder.item(depth)
    if items is UNDEFINED or body is empty or body is UNDEFINED:
        return empty
    if items.op is Op.JOIN:
        return builder.make(combined_by, None, tuple(builder.make(op, value, (each, body)) for each in items.args))
    if items.op is Op.CHOOSE and not items.is_fact:
        return builder.through_choice(op, value, args, 0, items.args)
    is_closed = not body.reads and not body.items & ~item.items and not items.reads
    if listed(builder, items, inf if is_closed else _LONGEST_UNROLLED) is not None:
        return builder.written_out(value, items, body)
    return builder.plain(op, value, args, empty.kind)


def _call(builder: "Builder", op: Op, primitive: Primitive, args: Args) -> Formula:
    if UNDEFINED in args:
        return UNDEFINED
    varying = [place for place, arg in enumerate(args) if arg.op is not Op.CONSTANT]
    if not varying:
        return builder.run(primitive, args)[_PLACES[op]]
    if op is Op.ERROR_OF and primitives.is_safe(primitive, args):
        return NO_ERROR
    if op is Op.CALL and (rewrite := REWRITES.get(primitive.name)) and (result := rewrite(builder, primitive, args)):
        return result
    for place in varying:
        if args[place].reads > CONTEXT and _is_choice_of_facts(args[place]):
            return builder.through_choice(op, primitive, args, place, args[place].args)
    if op is Op.CALL:
        return builder.plain(op, primitive, args, primitives.kind_of(primitive, args))
    return builder.plain(op, primitive, args, "text" if op is Op.ERROR_OF else "")


_PLACES = {Op.CALL: 0, Op.ERROR_OF: 1, Op.CITES_OF: 2, Op.NOTES_OF: 3}
SIMPLIFIERS: dict[Op, Callable[["Builder", Op, Any, Args], Formula]] = {
    Op.NOT: _negation,
    Op.AND: _connective,
    Op.OR: _connective,
    Op.CHOOSE: _choice,
    Op.LESS: _comparison,
    Op.EQUAL: _comparison,
    Op.UNLIKE: _unlikeness,
    Op.RECORD: _structure,
    Op.LIST: _structure,
    Op.JOIN: _joining,
    Op.FIRST_ERROR: _first_error,
    Op.UNION: _union,
    Op.EACH: _loop,
    **dict.fromkeys(_PLACES, _call),
}


def _flattened(op: Op, args: Iterable[Formula], neutral: Formula) -> Iterator[Formula]:
    for arg in args:
        if arg.op is op:
            yield from arg.args
        elif arg is not neutral and arg is not UNDEFINED:
            yield arg


def _is_choice_of_facts(formula: Formula, depth: int = 4) -> bool:
    """Return whether the inputs only pick one of a few values. What is done with each of those is then a fact too."""
    if formula.op is not Op.CHOOSE or not depth:
        return False
    return all(
        each.op is Op.CONSTANT or each.is_fact or _is_choice_of_facts(each, depth - 1) for each in formula.args[1:]
    )
