"""The types of the bundled questions, as a stub that editors and type checkers read."""

import keyword
from collections.abc import Iterator

from rulebook.loading.output.shapes import Spec, columns_of
from rulebook.query.book import Book, engine_of

_HEAD = """\
# Written by `make docs` from the bundled questions. Edit those, not this file.
# fmt: off
# ruff: noqa

import datetime as _dt
from collections.abc import Iterable
from decimal import Decimal
from typing import Generic, Literal, NotRequired, TypedDict, TypeVar

from rulebook.query.answers.answer import Answer
from rulebook.query.book import Book

_V = TypeVar("_V")

class _Answer(Answer, Generic[_V]):
    value: _V  # type: ignore[assignment]
"""
_RESULTS = {
    "boolean": "bool",
    "integer": "int",
    "number": "Decimal",
    "date": "_dt.date",
    "instant": "_dt.datetime",
    "time": "_dt.time",
}


def stub(book: Book) -> str:
    library, records, methods = engine_of(book).library, [], []
    for name, question in library.questions.items():
        if keyword.iskeyword(name):
            continue
        result = _result(question["result"], name.title().replace("_", ""), records)
        inputs = [
            f"{each}: {_input(library.inputs[each])} | None = None"
            for each in question["inputs"]
            if not keyword.iskeyword(each)
        ]
        parameters = ["self", "contract: str", "as_of: _dt.date | str | None = None", *["*"] * bool(inputs), *inputs]
        methods += [f"    def {name}(", *(f"        {each}," for each in parameters), f"    ) -> _Answer[{result}]:"]
        methods.append(f"        {question['summary']!r}")
    return "\n".join(
        [_HEAD, *records, "class TypedBook:", "    def __init__(self, book: Book) -> None: ...", *methods, ""]
    )


def _result(spec: Spec, name: str, records: list[str]) -> str:
    match spec["kind"]:
        case "record":
            fields = [f"    {line}" for line in _fields(spec, name, records)]
            records += [f"class _{name}(TypedDict):", *fields, ""]
            return f"_{name}"
        case "list":
            return f"list[{_result(spec['item'], name, records)}]"
        case "table":
            return f"dict[str, {_result(spec['item'], name, records)}]"
    return (
        f"Literal[{', '.join(map(repr, spec['choices']))}]" if "choices" in spec else _RESULTS.get(spec["kind"], "str")
    )


def _fields(record: Spec, name: str, records: list[str]) -> Iterator[str]:
    for field, spec in record["fields"].items():
        written = _result(spec, name + field.title().replace("_", ""), records)
        yield f"{field}: NotRequired[{written} | None]" if spec.get("optional") else f"{field}: {written}"


def _input(spec: Spec) -> str:
    """Any input may be text, and a table may be nearly anything."""
    if columns_of(spec):
        return "object"
    if spec["kind"] == "list":
        return f"Iterable[{_input(spec['item'])}] | str"
    if "choices" in spec:
        return f"Literal[{', '.join(map(repr, spec['choices']))}] | str"
    native = "Decimal | float" if spec["kind"] == "number" else _RESULTS.get(spec["kind"])
    return f"{native} | str" if native else "str"
