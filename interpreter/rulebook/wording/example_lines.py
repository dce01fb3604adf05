"""This module writes an answered example as one line, in the product's notation and currency."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from rulebook.language.runtime.values import plain, show, trimmed
from rulebook.loading.output.shapes import Spec, Unit
from rulebook.probing.examples import Asked
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.book import Book, engine_of
from rulebook.wording import figures
from rulebook.wording.names import label, unjoined

_FIELD = re.compile(r"\{(\w+)\}")
# A headline may end with the reason for a yes or a no. The statement above an example has given the reason for a yes.
_REASON = re.compile(r"(?<=\}): (\{\w+\})$")
_MOST_ITEMS = 4
_MOST_RECORDS = 2
_MOST_RUNS = 2
_MOST_FIELDS = 4
_MOST_PLACES = 7


class ShownField(NamedTuple):
    """A shown field is a field of an answer, or one field of each of the long records that the answer lists."""

    field: str
    name: str
    value: Any
    spec: Spec
    # This is true if the value is only the part of the field's list that one paragraph adds.
    is_contribution: bool = False

    @property
    def needs_a_table(self) -> bool:
        return isinstance(self.value, list) and len(self.value) > _MOST_RECORDS and isinstance(self.value[0], dict)


def columns_of(answer: Answer, expected: Mapping[str, Any] | None = None) -> list[ShownField]:
    """Return the columns that have a value. Given what an example expects, return only those that it checks."""
    columns = []
    for field, spec in provenance_of(answer).compiled_question.declared["result"]["fields"].items():
        value = answer.value.get(field)
        if value is None or (expected is not None and field not in expected):
            continue
        records = value if isinstance(value, list) and "fields" in spec["item"] else []
        filled = {name for each in records for name in each if each[name] is not None}
        checked = {name for each in expected[field] for name in each} if expected and records else filled
        if len(filled) <= _MOST_FIELDS and filled <= checked:
            columns.append(ShownField(field, field, value, spec))
            continue
        for name, part in spec["item"]["fields"].items():
            if name in filled & checked:
                items = [each[name] for each in records if each.get(name) is not None]
                columns.append(ShownField(field, name, items, {"kind": "list", "item": part}))
    return columns


def circumstances(book: Book, answer: Answer, asked: Asked) -> str:
    """Give the contract, the date and the inputs, whose numbers stay as the example writes them."""
    version = provenance_of(answer).compiled_question.version
    given = []
    for name, written in asked.inputs.items():
        spec = version.input(name)
        if isinstance(written, list) and "contract" in spec.get("item", {}).get("kind", ""):
            symbols = [engine_of(book).resolve(each, asked.as_of)[0].symbol for each in written]
            given.append(_input(name, symbols, spec))
        else:
            given.append(_input(name, written, spec))
    subject = f"{answer.contract} on {_moment(asked.as_of)}"
    return f"{subject}, with {figures.in_series(given)}" if given else subject


def is_too_long(written: Any) -> bool:
    """Tell whether an input has too much in it to be shown in a line."""
    if not isinstance(written, list | dict):
        return False
    items = written.values() if isinstance(written, dict) else written
    return len(items) > _MOST_ITEMS or not all(isinstance(each, str) for each in items)


def _moment(text: str) -> str:
    return re.sub(r"(?<=\d)[T ](?=\d)", " at ", text)


def _input(name: str, written: Any, spec: Spec) -> str:
    # A yes or no is called by a clause, which can't stand before its value.
    called = "" if spec["kind"] == "boolean" else spec.get("called", "")
    words = called.removeprefix("the ") or label(name)
    if isinstance(written, str):
        return f"{words} {_as_written(written, spec)}"
    if is_too_long(written):
        start = next(iter(written))
        starts = f" that starts at {start}" if isinstance(start, str) else ""
        return f"{words} (a list of {len(written):,}{starts})"
    items = [f"{key}: {each}" for key, each in written.items()] if isinstance(written, dict) else written or ()
    return f"{words} ({', '.join(items) or 'none'})"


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
    declared, value = provenance_of(answer).compiled_question.declared, answer.value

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


def is_said_in(column: ShownField, headline: str) -> bool:
    """Tell whether a headline has a field's value, and not merely as some digits of a longer number."""
    text = re.escape(shown(column.value, column.spec).rstrip("."))
    return column.field == column.name and bool(re.search(rf"(?<![\d.,]){text}(?![.,]?\d)", headline))


def details(columns: Sequence[ShownField]) -> list[str]:
    """Name each column with its value, but for one that only repeats an earlier date or list."""
    said, lines = set[str](), []
    for column in columns:
        text = shown(column.value, column.spec).rstrip(".")
        if text not in said or isinstance(column.value, Decimal | int):
            lead = "this paragraph gives " if column.is_contribution else ""
            lines.append(f"{lead}{label(column.name)} {text}")
        said.add(text)
    return lines[:_MOST_FIELDS]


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
        case datetime():
            return f"{value.date()} at {show(value.time())}"
        case list():
            return _items(value, spec.get("item") if spec else None)
    return unjoined(show(value))


def _number(value: Decimal, unit: Unit | None) -> str:
    short = trimmed(value, 0)
    if len(plain(short).partition(".")[2]) > _MOST_PLACES:
        return f"about {_number(Decimal(f'{value:.{_MOST_PLACES}f}'), unit)}"
    if unit and (unit["prefix"] or unit["suffix"]):
        return figures.in_unit(short, unit)
    return plain(short if len(plain(value).partition(".")[2]) > _MOST_PLACES else value)


def _items(items: Sequence[Any], spec: Spec | None) -> str:
    if len(items) <= _MOST_ITEMS:
        return figures.in_series([shown(each, spec).rstrip(".") for each in items])
    runs = _even_runs(items) if all(isinstance(each, Decimal) for each in items) else []
    if not 0 < len(runs) <= _MOST_RUNS or any(len(each) < 2 for each in runs):
        runs = [list(items)]
    spans = [f"from {shown(each[0], spec)} to {shown(each[-1], spec)}" for each in runs]
    return f"{figures.in_series(spans)} ({len(items):,} in all)"


def _even_runs(numbers: Sequence[Decimal]) -> list[list[Decimal]]:
    """Split numbers wherever the step between them changes."""
    runs: list[list[Decimal]] = [[]]
    for number in numbers:
        run = runs[-1]
        if len(run) > 1 and number - run[-1] != run[1] - run[0]:
            runs.append([number])
        else:
            run.append(number)
    return runs
