"""Writes what is made from the rules and the built-in functions: pages of the manual, and the questions' types."""

import inspect
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import rulebook
from rulebook.atomic import replacing
from rulebook.authoring.assisting.functions import SPECIAL_FORMS
from rulebook.authoring.checks.contents import contents_of
from rulebook.language.builtins import BUILTINS, GROUPS
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import sound_build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.output.shapes import VersionHeader
from rulebook.loading.parsing.entries import Entry
from rulebook.query.answers.marks import natural_order
from rulebook.query.book import engine_of
from scripts.markdown import cell, table
from scripts.templates_page import templates_page
from scripts.typed_stub import stub

ROOT = Path(__file__).resolve().parent.parent
_STAMP = "<!-- Written by `make docs`. Edit its source, not this page. -->"
_STATUSES = ("encoded", "reserved", "procedural")
_ABOUT = {"product": "a product, or any contract of it", "series": "a contract month", "strike": "a call or a put"}


def _coverage(build: Build) -> Iterator[str]:
    yield "# What is encoded"
    yield (
        "Every numbered rule of every chapter, and every place where the encoding rests on more than a plain text. "
        "A rule is **encoded** if answers cite it, **reserved** if its text is empty, and **procedural** if it has "
        "nothing to compute. `rulebook check` verifies these lists against the citations."
    )
    yield "The encodings, their readings and these labels are model-made. No exchange or lawyer has reviewed them."
    yield table(
        ["Kind of note", "Meaning"],
        [
            ("reading", "The text is unclear, and this is how it is read."),
            ("discrepancy", "The sources disagree."),
            ("gap", "The sources are silent."),
            ("secondary", "It comes from a source other than the rule's own text."),
            ("unconfirmed", "It may have changed."),
            ("remark", "Anything else that an answer should say."),
        ],
    )
    program = build.program()
    listed = {number: contents_of(chapter, []) for number, chapter in build.chapters.items()}
    counts = (
        [number, build.chapters[number].root["title"].text, *(_count(rules, status) for status in _STATUSES)]
        for number, rules in listed.items()
    )
    yield table(["Chapter", "Title", *map(str.capitalize, _STATUSES)], counts)
    for number, chapter in build.chapters.items():
        yield from _chapter(chapter, listed[number], program.chapter(number)["versions"])


def _count(rules: dict[str, Entry], status: str) -> str:
    return str(sum(entry["status"].text == status for entry in rules.values()))


def _chapter(chapter: MergedChapter, rules: dict[str, Entry], versions: list[VersionHeader]) -> Iterator[str]:
    yield f"## {chapter.root['exchange'].text} {chapter.number}: {chapter.root['title'].text}"
    yield table(["Version", "Source", "Confirmed from", "Confirmed through"], map(_version, versions))
    rows = ([rule, rules[rule]["title"].text, rules[rule]["status"].text] for rule in sorted(rules, key=natural_order))
    yield table(["Rule", "Subject", "Status"], rows)
    notes = sorted([note["kind"].text, f"`{name}`", note["text"].text] for name, note in chapter.notes.items())
    yield table(["Kind", "Note", "Text"], notes)


def _version(version: VersionHeader) -> list[str]:
    began = f"after {version['began_after']}, by " if version["began_after"] else ""
    return [began + version["effective"], version["source"], version["confirmed_from"], version["confirmed_through"]]


def _questions(book: rulebook.Book) -> Iterator[str]:
    yield "# Questions"
    yield (
        "What `rulebook ask` and `Book.ask` can be asked. An input is needed only when the deciding path reads it, and "
        "`rulebook questions CONTRACT` lists those that one chapter may read."
    )
    for question in book.questions():
        name = question["name"]
        chapters = [each["chapter"] for each in book.chapters() if name in each["questions"]]
        trading = ", while it trades" if engine_of(book).library.questions[name]["while_trading"] else ""
        yield f"## `{name}`"
        yield f"{cell(question['summary'])} Ask it of {_ABOUT[question['about']]}{trading}."
        yield f"Chapters: {', '.join(chapters) or 'none'}."
        yield table(["Input", "Type", "Meaning"], _values(question["inputs"]))
        yield table(["Result field", "Type", "Meaning"], _values(question["result"]))


def _values(values: dict[str, Any], prefix: str = "") -> Iterator[list[str]]:
    for name, value in values.items():
        kind = value["type"] + (f", in {value['unit']}" if value.get("unit") in ("dollars", "percent") else "")
        meaning = [value["summary"]]
        if "choices" in value:
            meaning.append(f"One of: {', '.join(f'`{each}`' for each in value['choices'])}.")
        if "default" in value:
            meaning.append(f"By default `{value['default']}`." if value["default"] else "By default empty.")
        if value.get("optional"):
            meaning.append("May be absent.")
        yield [f"`{prefix}{name}`", kind, " ".join(meaning)]
        yield from _values(value.get("fields", {}), f"{prefix}{name}.")


def _functions() -> Iterator[str]:
    yield "# Built-in functions"
    yield (
        "Try any of them with `rulebook eval`. In a signature `T` is any type, `E` one that can be tested for "
        "equality, and `O` one that has an order. An integer may stand wherever a number is wanted."
    )
    for group in GROUPS:
        forms = (each for each in BUILTINS.values() if each.function.__module__ == group.__name__)
        yield f"## {group.__doc__}"
        yield table(["Function", "Gives"], ([f"`{f.signature}`", inspect.getdoc(f.function) or ""] for f in forms))
    yield "## Contracts, inputs and zones"
    yield table(["Function", "Gives"], ([f"`{each.signatures[0]}`", each.doc] for each in SPECIAL_FORMS.values()))


def generated() -> dict[str, str]:
    """By each file's path in the project."""
    book = rulebook.load()
    build = sound_build(engine_of(book).sources)
    blocks = {
        "coverage.md": _coverage(build),
        "templates.md": templates_page(build),
        "questions.md": _questions(book),
        "functions.md": _functions(),
    }
    pages = {f"docs/{name}": "\n\n".join([_STAMP, *filter(None, each)]) + "\n" for name, each in blocks.items()}
    return pages | {"interpreter/rulebook/frontends/typed.pyi": stub(book)}


if __name__ == "__main__":
    for name, text in generated().items():
        with replacing(ROOT / name) as file:
            file.write(text.encode())
        print(f"Wrote {name}")
