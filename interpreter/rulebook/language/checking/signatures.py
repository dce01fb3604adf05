"""Signatures say which types operators and built-ins take and give. An integer is widened where a number is wanted."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from rulebook.language.builtins import BUILTINS
from rulebook.language.checking.types import (
    EQUATABLE,
    INTEGER,
    NEVER,
    NUMBER,
    ORDERED,
    Type,
    fits,
    optional,
    parse_type,
    record_of,
    unify,
)
from rulebook.language.syntax.tree import Charge, Constant, Data, Node, Operation, Operator

_VARIABLES = {name: Type("variable", names=(name,)) for name in "TEO"}
_NAMED = _VARIABLES | {"span of T": record_of({"start": _VARIABLES["T"], "end": _VARIABLES["T"]})}
_BOUNDS = {"E": EQUATABLE, "O": ORDERED}
# A sign and its operands' kinds give the result's kind and the operator. An integer also fits where a number is listed.
OPERATORS: dict[tuple[str, str, str], tuple[str, Operator]] = {
    ("+", "integer", "integer"): ("integer", "add"),
    ("-", "integer", "integer"): ("integer", "subtract"),
    ("*", "integer", "integer"): ("integer", "multiply_whole"),
    ("+", "number", "number"): ("number", "add"),
    ("-", "number", "number"): ("number", "subtract"),
    ("*", "number", "number"): ("number", "multiply"),
    ("/", "number", "number"): ("number", "divide"),
    ("+", "date", "integer"): ("date", "add_days"),
    ("-", "date", "integer"): ("date", "subtract_days"),
    ("-", "date", "date"): ("integer", "days_between"),
    ("+", "month", "integer"): ("month", "add_months"),
    ("-", "month", "integer"): ("month", "subtract_months"),
    ("-", "month", "month"): ("integer", "subtract"),
}


class Overload(NamedTuple):
    signature: str
    parameters: tuple[Type, ...]
    result: Type


def overloads(name: str) -> list[Overload]:
    """Return the forms of the built-in of this name. There are none if no built-in has the name."""
    return _overloads_by_name().get(name, [])


@cache
def _overloads_by_name() -> dict[str, list[Overload]]:
    found: dict[str, list[Overload]] = {}
    for signature, function in BUILTINS.items():
        parameters, _, result = signature.partition("(")[2].partition(") -> ")
        types = tuple(parse_type(each.partition(": ")[2], _NAMED) for each in parameters.split(", "))
        found.setdefault(function.name, []).append(Overload(signature, types, parse_type(result, _NAMED)))
    return found


def apply(overload: Overload, arguments: Sequence[Type]) -> Overload | None:
    """Return the overload with its type variables filled in, if the arguments fit it."""
    bound: dict[str, Type] = {}
    if len(arguments) != len(overload.parameters):
        return None
    if not all(_bind(wanted, actual, bound) for wanted, actual in zip(overload.parameters, arguments, strict=True)):
        return None
    filled = Overload(
        overload.signature, tuple(_fill(each, bound) for each in overload.parameters), _fill(overload.result, bound)
    )
    return filled if all(map(fits, arguments, filled.parameters)) else None


def _bind(wanted: Type, actual: Type, bound: dict[str, Type]) -> bool:
    if wanted.kind == "optional":
        actual = optional(actual)
    if wanted.kind != "variable":
        pairs = zip(wanted.parts, actual.parts, strict=False)
        return wanted.kind != actual.kind or all(_bind(part, given, bound) for part, given in pairs)
    name = wanted.names[0]
    common = unify(bound.get(name, NEVER), actual)
    if common is None or common.kind not in _BOUNDS.get(name, [common.kind]):
        return False
    bound[name] = common
    return True


def _fill(written: Type, bound: dict[str, Type]) -> Type:
    if written.kind == "variable":
        return bound.get(written.names[0], NEVER)
    return written._replace(parts=tuple(_fill(part, bound) for part in written.parts))


def widened(node: Node, actual: Type, wanted: Type) -> Node:
    """Return the node, made to give a number wherever it has an integer and the wanted type has a number."""
    where = _integers_to_widen(actual, wanted)
    if not where:
        return node
    if isinstance(node, Constant):
        return Constant(node.place, "number", node.text)
    if actual == INTEGER:
        return Operation(node.place, "widen", [node])
    charged = Charge(node.place, 1, node) if actual.kind == "list" else node
    return Operation(node.place, "widen_all", [charged, Data(node.place, where)])


def _integers_to_widen(actual: Type, wanted: Type) -> Any:
    actual, wanted = (each.parts[0] if each.kind == "optional" else each for each in (actual, wanted))
    if actual.kind == wanted.kind == "list":
        inner = _integers_to_widen(actual.parts[0], wanted.parts[0])
        return [inner] if inner else None
    if actual.kind == wanted.kind == "record":
        have = actual.fields
        found = {name: _integers_to_widen(have[name], part) for name, part in wanted.fields.items() if name in have}
        return {name: where for name, where in found.items() if where}
    return actual == INTEGER and wanted == NUMBER
