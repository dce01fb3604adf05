"""Rewrites simplify calls of a few primitives before all their arguments are known."""

from collections.abc import Callable, Sequence
from math import inf
from typing import TYPE_CHECKING

from rulebook.language.residuals.formulas import FALSE, NONE, TRUE, Formula, Op, Primitive

if TYPE_CHECKING:
    from rulebook.language.residuals.builder import Builder

Args = tuple[Formula, ...]
# A rewrite gives None where it has nothing simpler.
Rewrite = Callable[["Builder", Primitive, Args], Formula | None]

_MOST_ALTERNATIVES = 64
_SETTLED_PARTS = {"has_month": TRUE, "has_strike": FALSE, "has_right": FALSE}


def is_call(formula: Formula, *names: str) -> bool:
    return formula.op is Op.CALL and formula.value.name in names


def listed(builder: "Builder", formula: Formula, most: float = inf) -> Sequence[Formula] | None:
    """Return the items of a list, if their number is known and is not too great."""
    if formula.op is Op.LIST:
        return formula.args if len(formula.args) <= most else None
    if formula.op is Op.CONSTANT and isinstance(formula.value, list) and len(formula.value) <= most:
        return [builder.constant(each) for each in formula.value]
    return None


def fields(builder: "Builder", formula: Formula) -> dict[str, Formula] | None:
    if formula.op is Op.RECORD:
        return dict(zip(formula.value, formula.args, strict=True))
    if formula.op is Op.CONSTANT and type(formula.value) is dict:
        return {name: builder.constant(each) for name, each in formula.value.items()}
    return None


def as_choice(builder: "Builder", formula: Formula) -> Sequence[Formula] | None:
    """Return the condition and the two branches of a formula that picks one of two values."""
    args = formula.args
    if formula.op is Op.CHOOSE:
        return args
    if is_call(formula, "abs"):
        return builder.less(args[0], builder.constant(0)), builder.operation("negate", args[0]), args[0]
    if is_call(formula, "min", "max") and len(args) == 2:
        return builder.less(*(args[::-1] if formula.value.name == "min" else args)), args[1], args[0]
    return None


def _in_each_branch(rewrite: Rewrite) -> Rewrite:
    """Return the rewrite, made to look into a choice that is its first argument."""

    def rewritten(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
        if args[0].op is Op.CHOOSE and not (args[0].is_fact and all(each.op is Op.CONSTANT for each in args[1:])):
            return builder.through_choice(Op.CALL, primitive, args, 0, args[0].args)
        return rewrite(builder, primitive, args)

    return rewritten


def _field(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    if args[0].op is Op.CHOOSE:
        return builder.through_choice(Op.CALL, primitive, args, 0, args[0].args)
    known = fields(builder, args[0])
    return None if known is None else known.get(args[1].value, NONE)


def _is_none(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    return FALSE if args[0].kind else None


def _or_else(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    if args[0] is NONE:
        return args[1]
    return args[0] if args[0].kind else None


def _not_none(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    return args[0] if args[0].kind and args[0] is not NONE else None


def _count(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    [items] = args
    if items.op is Op.LIST:
        return builder.constant(len(items.args))
    if items.op is not Op.JOIN:
        return None
    total, *others = (builder.call(primitive, part) for part in items.args)
    for each in others:
        total = builder.operation("add", total, each)
    return total


def _one_item(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    """Pick the first or the last of a written list, or the least or the greatest of a list of one."""
    if len(args) > 1 or args[0].op is not Op.LIST:
        return None
    items = args[0].args
    if primitive.name in ("first", "last"):
        return items[0 if primitive.name == "first" else -1]
    return items[0] if len(items) == 1 else None


def _all_or_any(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    [items] = args
    connective = Op.AND if primitive.name == "all" else Op.OR
    if items.op is Op.LIST:
        return builder.make(connective, None, items.args)
    if items.op is Op.JOIN:
        return builder.make(connective, None, tuple(builder.call(primitive, part) for part in items.args))
    if items.op is Op.EACH:
        depth, members, body = items.value[0], items.args[0], builder.call(primitive, items.args[1])
        if connective is Op.OR:
            return builder.each(depth, Op.OR, members, body)
        # "All are" is written as "none is not", so that the two ways of saying it are one formula.
        return builder.negated(builder.each(depth, Op.OR, members, builder.negated(body)))
    return None


def _contains(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    item, container = args
    if container.op is Op.CHOOSE and not container.is_fact:
        return builder.through_choice(Op.CALL, primitive, args, 1, container.args)
    members = listed(builder, container, _MOST_ALTERNATIVES)
    if members is None or (item.is_fact and container.op is Op.CONSTANT and members):
        return None
    return builder.any_of(*(builder.equal(item, each) for each in members))


def _without(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    return args[0] if args[1].op is Op.CONSTANT and not args[1].value else None


def _session_breaks(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    """A calendar that never has a break has none on any day, so rules that allow for breaks cost it nothing."""
    sessions = args[1].value.sessions if args[1].op is Op.CONSTANT else None
    return builder.constant([]) if sessions and not any(hours.breaks for hours in sessions.hours) else None


def _widen_all(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    whole, where = args[0], args[1].value
    if whole.op is Op.LIST:
        inner = builder.constant(where[0])
        return builder.make(Op.LIST, None, tuple(builder.call(primitive, each, inner) for each in whole.args))
    if whole.op is Op.RECORD:
        parts = (
            builder.call(primitive, part, builder.constant(where[name])) if name in where else part
            for name, part in zip(whole.value, whole.args, strict=True)
        )
        return builder.make(Op.RECORD, whole.value, tuple(parts))
    return builder.operation("widen", whole) if whole.kind in ("integer", "number") else None


def _part_of_contract(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    [contract], name = args, primitive.name
    if is_call(contract, "with_strike"):
        _, series, has_strike, right, strike = contract.args
        own = {"has_strike": has_strike, "has_right": has_strike, ".right": right, ".strike": strike}
        if name == ".symbol":
            return None
        return own.get(name) or builder.call(primitive, series)
    if is_call(contract, "series"):
        if name == "legs":
            return builder.constant([])
        return _SETTLED_PARTS.get(name) or builder.call(primitive, contract.args[0])
    if contract is builder.contract and name in (".product", ".chapter"):
        return builder.call(primitive, builder.product)
    return None


def _with_strike(builder: "Builder", primitive: Primitive, args: Args) -> Formula | None:
    return args[1] if args[2] is FALSE else None


_PARTS = (".month", ".day", ".right", ".strike", ".product", ".chapter", ".symbol", "legs", "has_day", *_SETTLED_PARTS)
REWRITES: dict[str, Rewrite] = {
    "field": _field,
    "is_none": _in_each_branch(_is_none),
    "or_else": _in_each_branch(_or_else),
    "not_none": _in_each_branch(_not_none),
    "count": _in_each_branch(_count),
    "all": _in_each_branch(_all_or_any),
    "any": _in_each_branch(_all_or_any),
    "widen_all": _in_each_branch(_widen_all),
    **dict.fromkeys(["first", "last", "min", "max"], _one_item),
    "contains": _contains,
    "without": _without,
    "session_breaks": _session_breaks,
    "with_strike": _with_strike,
    **dict.fromkeys(_PARTS, _in_each_branch(_part_of_contract)),
}
