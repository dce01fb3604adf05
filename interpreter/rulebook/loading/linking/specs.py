"""This module turns the YAML that declares an input, a result field or a product term into plain data."""

from collections.abc import Iterator
from typing import Any, cast

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking import types
from rulebook.language.checking.types import Type
from rulebook.language.runtime.literals import READERS
from rulebook.language.syntax.tree import Constant, ListExpression, Node
from rulebook.loading.output.shapes import BOUNDS, ConditionalBounds, Notation, Spec, Unit
from rulebook.loading.parsing.entries import Entry

OWN_CONTRACT = "own contract"
_DECLARABLE = {"boolean", "contract", "date", "instant", "integer", "month", "number", "text", "time", "weekday"}
# A draft is a Spec that still has its empty keys.
_Draft = dict[str, Any]


def value_of(entry: Entry, kind: str, problems: list[Problem]) -> Any:
    """Return the entry as a value of a simple type, or report a problem and return None."""
    try:
        return READERS[kind](entry.text)
    except ValueError as error:
        problems.append(entry.problem(f"{quote(entry.text)} is not {Type(kind).described}. {error}"))
        return None


def read_spec(entry: Entry, units: dict[str, Unit], problems: list[Problem]) -> Spec:
    """Choices, bounds, units and fields describe the innermost value: a list's items, or a table's values."""
    leaf: _Draft = {"headers": entry["value"]["headers"].texts or entry["headers"].texts}
    leaf["name"] = entry["value"]["name"].text or "value"
    leaf["choices"] = entry["choices"].texts
    leaf["aliases"] = {alias: choice.text for alias, choice in entry["aliases"].items()}
    leaf["fields"] = {name: read_spec(field, units, problems) for name, field in entry["fields"].items()}
    leaf |= _bounds(entry, problems)
    leaf["notation"] = read_notation(entry["notation"], problems)
    leaf["ignored_suffixes"] = entry["ignored_suffixes"].texts
    leaf["words"] = entry["words"].plain()
    for _, meaning in entry["words"].items():
        if not meaning.items():
            value_of(meaning, "number", problems)
    if entry["most_places"]:
        leaf["most_places"] = value_of(entry["most_places"], "integer", problems)
    if unit := entry["unit"].text:
        if unit not in units:
            problems.append(entry["unit"].problem(f"There is no unit called {quote(unit)}.", suggest(unit, units)))
        leaf["unit"] = units.get(unit)
    for _, choice in entry["aliases"].items():
        _check_choice(choice, leaf["choices"], problems)
    try:
        named = {OWN_CONTRACT: Type(OWN_CONTRACT), "record": Type("record")}
        spec = _nested(types.parse_type(entry["type"].text, named), leaf, entry)
    except ValueError as error:
        problems.append(entry["type"].problem(error.args[0]))
        spec = {"kind": "never"}
    spec |= {"type": entry["type"].text, "summary": entry["summary"].text, "optional": entry["optional"].is_true}
    spec |= {key: entry[key].text for key in ("only_with", "if_none", "called")}
    if "{" in spec["called"]:
        problems.append(entry["called"].problem("Only a rule's parameter can stand in braces. Remove them."))
    spec["exceptions"] = [
        ConditionalBounds(
            when={name: texts.texts for name, texts in each["when"].items()}, bounds=_bounds(each, problems)
        )
        for each in entry["exceptions"]
    ]
    for key, kinds in (
        ("exceptions", ("number", "integer")),
        ("from_as_of", ("instant",)),
        ("empty_when_delisted", ("list",)),
    ):
        if key in entry and spec["kind"] not in (*kinds, "never"):
            problems.append(
                entry[key].key_problem(f"'{key}' goes only with {Type(kinds[0], (types.CONTRACT,)).described}.")
            )
    spec |= {flag: entry[flag].is_true for flag in ("unique", "skip_blanks", "from_as_of", "empty_when_delisted")}
    if entry["percent_guard"] and value_of(entry["percent_guard"], "number", problems):
        spec["percent_guard"] = entry["percent_guard"].text
    spec["only_rows"] = {column: wanted.text for column, wanted in entry["only_rows"].items()}
    spec["default"] = entry["default"].plain()
    return cast(Spec, {key: each for key, each in spec.items() if each or each == 0 or (key, each) == ("default", [])})


def _bounds(entry: Entry, problems: list[Problem]) -> dict[str, str]:
    return {
        key: entry[key].text for key in BOUNDS if entry[key] and value_of(entry[key], "number", problems) is not None
    }


def reversed_bounds(entry: Entry, low: str, high: str) -> Iterator[Problem]:
    """Yield a problem if the number under `low` is above that under `high`."""
    least, most = (value_of(entry[key], "number", []) for key in (low, high))
    if least is not None and most is not None and least > most:
        yield entry[low].problem(f"'{low}' is {least}, which is above '{high}', {most}.")


def read_notation(entry: Entry, problems: list[Problem]) -> Notation | None:
    for _, part in entry["last_digit"].items():
        value_of(part, "number", problems)
    return cast(Notation | None, entry.plain())


def _nested(written: Type, leaf: _Draft, entry: Entry) -> _Draft:
    if written.kind == "list":
        return {"kind": "list", "item": _nested(written.parts[0], leaf, entry)}
    if written.kind == "table":
        if any(part.parts or part.kind == "record" for part in written.parts):
            raise ValueError("A table's keys and values are single values. For more columns, use a list of record.")
        key = {"name": entry["key"]["name"].text or "key", "headers": entry["key"]["headers"].texts}
        item = _nested(written.parts[1], leaf, entry)
        return {"kind": "table", "key": _nested(written.parts[0], key, entry), "item": item}
    if written.kind not in (*_DECLARABLE, OWN_CONTRACT, "record"):
        raise ValueError(f"A caller can't give or be given {written.described}.")
    if written.kind == "record" and not leaf["fields"]:
        raise ValueError("A record needs 'fields'. Add them.")
    return {key: value for key, value in leaf.items() if value or value == 0} | {"kind": written.kind}


def _check_choice(entry: Entry, choices: list[str], problems: list[Problem]) -> None:
    if entry.text not in choices:
        advice = suggest(entry.text, choices) or f" The choices are: {', '.join(choices)}."
        problems.append(entry.problem(f"{quote(entry.text)} is not one of the choices.", advice))


def type_of(spec: Spec, chapter: str) -> Type:
    match spec["kind"]:
        case "list":
            return types.list_of(type_of(spec["item"], chapter))
        case "table":
            return Type("table", (type_of(spec["key"], chapter), type_of(spec["item"], chapter)))
        case "record":
            fields = {name: _field_type(each, chapter) for name, each in spec["fields"].items()}
            return types.record_of(fields)
        case "text":
            return types.one_of(spec.get("choices", ()))
        case "own contract":
            return types.contract_of(chapter)
    return Type(spec["kind"])


def _field_type(field: Spec, chapter: str) -> Type:
    declared = type_of(field, chapter)
    return types.optional(declared) if field.get("optional") else declared


def constant_of(entry: Entry, spec: Spec, problems: list[Problem]) -> Node:
    """Return a default or a product's term as a checked tree, which is one simple value or the empty list."""
    if spec["kind"] == "list" and entry.value == []:
        return ListExpression(entry.place, [])
    if spec["kind"] in READERS and isinstance(entry.value, str):
        value_of(entry, spec["kind"], problems)
        if spec.get("choices"):
            _check_choice(entry, spec["choices"], problems)
    elif spec["kind"] != "never":
        problems.append(entry.problem("Only a single value of a simple type, or [] for a list, can stand here."))
    return Constant(entry.place, spec["kind"], entry.text)
