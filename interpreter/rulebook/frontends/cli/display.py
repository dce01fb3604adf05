"""This module writes answers as people read them in a terminal."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

import click

from rulebook.language.runtime.values import plain, show
from rulebook.loading.output.shapes import NO_UNIT, Spec
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.rendering.wrapping import printable, wrapped
from rulebook.wording import names as wording

NOT_HELD = "not in the texts held"
STATUSES = {
    "listed": "listed",
    "not_listed": "not listed on that day",
    "expired": "expired",
    "never_listed": "never listed",
    "unknown": "no text held says whether it is listed",
}
_FIELD = re.compile(r"\{(\w+)\}")


def columns(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Yield rows in aligned columns, with the last one wrapped."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for *cells, last in rows:
        lead = "".join(f"{printable(cell):{width}}  " for cell, width in zip(cells, widths, strict=False))
        yield wrapped(last, indent + lead) if len(lead) < 45 else f"{indent}{lead}{printable(last)}".rstrip()


def _value(value: Any, spec: Spec) -> str:
    match value:
        case None:
            return spec.get("if_none", NOT_HELD)
        case bool():
            return "yes" if value else "no"
        case Decimal():
            unit = spec.get("unit", NO_UNIT)
            digits = f"{value.copy_abs():,f}" if unit["prefix"] else plain(value.copy_abs())
            sign = "-" if value < 0 else ""
            return f"{sign}{unit['prefix']}{digits}{unit['suffix']}"
        case datetime():
            return f"{value.date()} {show(value.time())} {value.tzinfo}"
        case list():
            return ", ".join(_value(each, spec["item"]) for each in value) or "(empty)"
        case dict():
            return ", ".join(
                f"{key} {_value(each, spec.get('item') or spec['fields'][key])}" for key, each in value.items()
            )
    return show(value)


def citation(answer: Answer) -> str:
    return wording.citation(answer.rules)


def headline(answer: Answer) -> tuple[str, list[str]]:
    """Return the answer in a few words, and the fields that those words leave out."""
    declared, value = provenance_of(answer).compiled_question.declared, answer.value
    for template in declared["headline"]:
        if all(value.get(name) is not None for name in _FIELD.findall(template)):
            text = _FIELD.sub(lambda found: _value(value[found[1]], declared["result"]["fields"][found[1]]), template)
            return text, [name for name in value if name not in _FIELD.findall(template)]
    return "", list(value)


def _was_asked_for(answer: Answer, field: Spec) -> bool:
    return "only_with" not in field or field["only_with"] in provenance_of(answer).inputs


def _inputs_awaited(answer: Answer) -> dict[str, str]:
    if all(each is not None for each in answer.value.values()):
        return {}
    from rulebook.query.answers.gaps import gaps_in

    return gaps_in(answer).waiting


def details(answer: Answer, names: list[str], indent: str) -> Iterator[str]:
    fields = provenance_of(answer).compiled_question.declared["result"]["fields"]
    names = [name for name in names if answer.value[name] is not None or _was_asked_for(answer, fields[name])]
    tables = [name for name in names if answer.value[name] and "fields" in fields[name].get("item", {})]
    texts = {name: _value(answer.value[name], fields[name]) for name in names if name not in tables}
    texts |= {name: f"needs '{needed}'" for name, needed in _inputs_awaited(answer).items() if name in texts}
    yield from columns(list(texts.items()), indent)
    for name in tables:
        records, specs = answer.value[name], fields[name]["item"]["fields"]
        heads = [head for head in specs if any(head in record for record in records)]
        cells = [[_value(record[head], specs[head]) if head in record else "" for head in heads] for record in records]
        yield f"{indent}{name}"
        yield from columns([heads, *cells], f"{indent}  ")


def notes(texts: Sequence[str]) -> Iterator[str]:
    for text in texts:
        yield click.style(wrapped(text, "Note: "), dim=True)


def books(sources: Mapping[str, str]) -> Iterator[str]:
    """Yield a line that says which book each rule came from, in a book that extends another."""
    rules: dict[str, list[str]] = {}
    for rule, book in sources.items():
        rules.setdefault(book, []).append(rule)
    if rules:
        yield wrapped("; ".join(f"{', '.join(each)} from the book “{book}”" for book, each in rules.items()), "Books: ")


def answer_lines(answer: Answer) -> Iterator[str]:
    """Yield the answer first, and then what it rests on."""
    text, rest = headline(answer)
    if text:
        yield click.style(wrapped(", ".join(filter(None, [text, citation(answer)]))), bold=True)
    yield from details(answer, rest, "  " if text else "")
    if not text and answer.rules:
        yield wrapped(citation(answer))
    versions = ", ".join(f"Chapter {chapter} (version {day})" for chapter, day in answer.versions.items())
    # Nearly every contract asked about is listed, and a caveat tells of one that isn't.
    status = f" ({STATUSES[answer.status]})" if answer.status == "expired" else ""
    yield wrapped(f"{answer.question} of {answer.contract}{status} on {answer.as_of}, under {versions}")
    yield from books(answer.books)
    yield from notes(answer.notes)


def with_notes(rows: list[list[str]], numbers: dict[str, int]) -> str:
    """Return a table, and under it the notes that its rows give by number."""
    lines = list(columns(rows))
    if numbers:
        lines += ["", *(wrapped(note, f"{number}. ") for note, number in numbers.items())]
    return "\n".join(lines) + "\n"
