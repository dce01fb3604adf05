"""An answered example as one line, in the product's notation and currency."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from rulebook.language.runtime.values import plain, show, trimmed
from rulebook.loading.shapes import Spec, Unit
from rulebook.query.answer import Answer, basis_of
from rulebook.wording import figures
from rulebook.wording.names import label, unjoined

_FIELD = re.compile(r"\{(\w+)\}")
# A headline may end with the reason for a yes or a no. The statement above an example has given the reason for a yes.
_REASON = re.compile(r"(?<=\}): (\{\w+\})$")
_MOST_ITEMS = 4
_MOST_RECORDS = 2
_MOST_FIELDS = 4
_MOST_PLACES = 7


class Column(NamedTuple):
    """A field of an answer, or one field of each of the long records that it lists."""

    field: str
    name: str
    value: Any
    spec: Spec


def columns_of(answer: Answer) -> list[Column]:
    """Return the columns that have a value."""
    columns = []
    for field, spec in basis_of(answer).asker.declared["result"]["fields"].items():
        value = answer.value.get(field)
        if isinstance(value, list) and "fields" in spec["item"] and not all(map(_is_short, value)):
            for name, part in spec["item"]["fields"].items():
                if items := [each[name] for each in value if each.get(name) is not None]:
                    columns.append(Column(field, name, items, {"kind": "list", "item": part}))
        elif value is not None:
            columns.append(Column(field, field, value, spec))
    return columns


def _is_short(record: Mapping[str, Any]) -> bool:
    return sum(each is not None for each in record.values()) <= _MOST_FIELDS


def circumstances(answer: Answer, contract: str, as_of: str, written: Mapping[str, Any]) -> str:
    """Give the contract, the date and the inputs, which stay as the example writes them, in the product's notation."""
    version = basis_of(answer).asker.version
    given = [_input(name, each, version.input(name)) for name, each in written.items()]
    subject = f"{contract} on {_moment(as_of)}"
    return f"{subject}, with {figures.in_series(given)}" if given else subject


def _moment(text: str) -> str:
    return re.sub(r"(?<=\d)[T ](?=\d)", " at ", text)


def _input(name: str, written: Any, spec: Spec) -> str:
    if isinstance(written, str):
        return f"{label(name)} {_as_written(written, spec)}"
    items = list(written.values() if isinstance(written, dict) else written or ())
    if len(items) > _MOST_ITEMS or not all(isinstance(each, str) for each in items):
        return f"{label(name)} ({len(items):,} given)"
    if isinstance(written, dict):
        items = [f"{key}: {each}" for key, each in written.items()]
    return f"{label(name)} ({', '.join(items) or 'none'})"


def _as_written(text: str, spec: Spec) -> str:
    if spec["kind"] == "boolean":
        return {"true": "yes", "false": "no"}.get(text, text)
    if spec["kind"] == "instant":
        return _moment(text)
    if "unit" in spec and text[:1].isdigit():
        return f"{spec['unit']['prefix']}{text}{spec['unit']['suffix']}"
    return unjoined(text)


def headline_of(answer: Answer, fractions: Mapping[Decimal, str]) -> tuple[str, list[str]]:
    """Return the answer in a few words and the fields that they give, or nothing if those have no value.

    `fractions` has the words for steps that the chapter's statements give in its notation, such as half of a 32nd.
    """
    declared, value = basis_of(answer).asker.declared, answer.value

    def filling(found: re.Match[str]) -> str:
        each, spec = value[found[1]], declared["result"]["fields"][found[1]]
        if isinstance(each, Decimal) and "unit" not in spec and each in fractions:
            return fractions[each]
        return shown(each, spec).rstrip(".")

    for template in declared["headline"]:
        names = _FIELD.findall(template)
        if names and all(value.get(name) is not None for name in names):
            short = _REASON.sub("" if value[names[0]] is True else r" (\1)", template)
            return _FIELD.sub(filling, short), names
    return "", []


def details(columns: Sequence[Column]) -> list[str]:
    """Name each column with its value, but for one that only repeats an earlier value."""
    names: dict[str, str] = {}
    for column in columns:
        names.setdefault(shown(column.value, column.spec).rstrip("."), label(column.name))
    return [f"{name} {text}" for text, name in names.items()][:_MOST_FIELDS]


def shown(value: Any, spec: Spec | None = None) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case Decimal():
            return _number(value, spec.get("unit") if spec else None)
        case int():
            return figures.plainly(value)
        case dict() if spec:
            parts = ((key, each) for key, each in value.items() if each is not None)
            fields = (f"{label(key)} {shown(each, spec.get('item') or spec['fields'][key])}" for key, each in parts)
            return f"({', '.join(fields)})"
        case list() if value[_MOST_RECORDS:] and isinstance(value[0], dict):
            return f"{shown(value[:1], spec)} and {len(value) - 1:,} more"
        case datetime():
            return f"{value.date()} at {show(value.time())}"
        case list():
            return _items([shown(each, spec.get("item") if spec else None) for each in value])
    return unjoined(show(value))


def _number(value: Decimal, unit: Unit | None) -> str:
    short = trimmed(value, 0)
    if len(plain(short).partition(".")[2]) > _MOST_PLACES:
        return f"about {_number(Decimal(f'{value:.{_MOST_PLACES}f}'), unit)}"
    if unit and (unit["prefix"] or unit["suffix"]):
        return figures.in_unit(short, unit)
    return plain(short if len(plain(value).partition(".")[2]) > _MOST_PLACES else value)


def _items(texts: Sequence[str]) -> str:
    if len(texts) > _MOST_ITEMS:
        return f"from {texts[0]} to {texts[-1]} ({len(texts):,} in all)"
    return figures.in_series([each.rstrip(".") for each in texts])
