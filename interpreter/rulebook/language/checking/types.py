"""This module says how static types are written, when one fits another, and what two have in common."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rulebook.errors import quote, suggest, with_advice


class Type(NamedTuple):
    kind: str
    parts: tuple["Type", ...] = ()
    # The names are a record's fields, the choices of a closed text, or a contract's chapter.
    names: tuple[str, ...] = ()

    def __str__(self) -> str:
        match self.kind:
            case "list":
                return f"list of {self.parts[0]}"
            case "table":
                return f"table of {self.parts[0]} to {self.parts[1]}"
            case "optional":
                return "none" if self.parts[0] == NEVER else f"{self.parts[0]} or none"
            case "record":
                return f"record of {', '.join(self.names)}" if self.names else "record"
            case "contract" if self.names:
                return f"contract of Chapter {self.names[0]}"
        return self.kind

    @property
    def fields(self) -> dict[str, "Type"]:
        return dict(zip(self.names, self.parts, strict=True))

    @property
    def described(self) -> str:
        """Return the type as a noun in a sentence."""
        if self.kind == "boolean":
            return "true or false"
        if self.kind == "text" or self == NONE:
            return str(self)
        return f"{'an' if str(self)[0] in 'aeiou' else 'a'} {self}"


BOOLEAN, INTEGER, NUMBER, TEXT = Type("boolean"), Type("integer"), Type("number"), Type("text")
DATE, MONTH, TIME, INSTANT = Type("date"), Type("month"), Type("time"), Type("instant")
WEEKDAY, TIE_RULE, CALENDAR, ZONE = Type("weekday"), Type("tie_rule"), Type("calendar"), Type("zone")
CONTRACT = Type("contract")
# This is the type of an error, and of the items of an empty list. It fits anywhere.
NEVER = Type("never")
NONE = Type("optional", (NEVER,))

ORDERED = frozenset(["integer", "number", "text", "date", "month", "time", "instant", "weekday", "never"])
EQUATABLE = ORDERED | {"boolean", "contract"}
_SIMPLE = (EQUATABLE - {"never"}) | {"tie_rule", "calendar", "zone"}


def list_of(item: Type) -> Type:
    return Type("list", (item,))


def record_of(fields: Mapping[str, Type]) -> Type:
    return Type("record", tuple(fields.values()), tuple(fields))


def one_of(choices: Iterable[str]) -> Type:
    return Type("text", names=tuple(sorted(set(choices))))


def contract_of(chapter: str) -> Type:
    return Type("contract", names=(chapter,))


def optional(inner: Type) -> Type:
    return inner if inner.kind == "optional" else Type("optional", (inner,))


def parse_type(text: str, named: Mapping[str, Type]) -> Type:
    """Read a type from words such as `list of date`. `named` adds to the simple types, or refines them."""
    text = " ".join(text.split())
    if text.count(" ") > 12:
        raise ValueError("This type is nested too deep.")
    if text.startswith("list of "):
        return list_of(parse_type(text.removeprefix("list of "), named))
    if text.startswith("table of ") and " to " in text:
        key, value = text.removeprefix("table of ").split(" to ", 1)
        return Type("table", (parse_type(key, named), parse_type(value, named)))
    if text.endswith(" or none"):
        return optional(parse_type(text.removesuffix(" or none"), named))
    if text in named:
        return named[text]
    if text in _SIMPLE:
        return Type(text)
    advice = suggest(text, [*_SIMPLE, *named]) or " Write one such as number, date or list of date."
    raise ValueError(with_advice(f"{quote(text)} is not a type.", advice))


def has_more_parts(whole: Type, most: int) -> bool:
    """Count the parts only as far as `most`, because shared parts can make a small type stand for a vast one."""
    pending = [whole]
    for _ in range(most):
        if not pending:
            return False
        pending.extend(pending.pop().parts)
    return bool(pending)


def fits(actual: Type, wanted: Type) -> bool:
    """Return whether a value of one type may stand where the other is wanted."""
    if actual == NEVER:
        return True
    if wanted.kind == "optional":
        return fits(actual.parts[0] if actual.kind == "optional" else actual, wanted.parts[0])
    if actual.kind != wanted.kind:
        return actual == INTEGER and wanted == NUMBER
    if actual.kind == "record":
        have = actual.fields
        return all(fits(have.get(name, NONE), part) for name, part in wanted.fields.items())
    if wanted.names:
        return bool(actual.names) and set(actual.names) <= set(wanted.names)
    return all(map(fits, actual.parts, wanted.parts))


def unify(left: Type, right: Type) -> Type | None:
    """Return the narrowest type that holds both, if there is one."""
    if left == right or NEVER in (left, right):
        return right if left == NEVER else left
    if "optional" in (left.kind, right.kind):
        inner = unify(optional(left).parts[0], optional(right).parts[0])
        return optional(inner) if inner else None
    if left.kind != right.kind:
        return NUMBER if {left, right} == {INTEGER, NUMBER} else None
    if left.kind == "text":
        return one_of(left.names + right.names) if left.names and right.names else TEXT
    if left.kind == "contract":
        return CONTRACT
    names: tuple[str, ...] = ()
    pairs = list(zip(left.parts, right.parts, strict=False))
    if left.kind == "record":
        names = tuple(left.fields | right.fields)
        pairs = [(left.fields.get(name, NONE), right.fields.get(name, NONE)) for name in names]
    parts = tuple(part for pair in pairs if (part := unify(*pair)))
    return Type(left.kind, parts, names) if len(parts) == len(pairs) else None
