"""Runs the examples that rule files carry."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from rulebook.errors import Problem, RulebookError, suggest
from rulebook.language.literals import read_number
from rulebook.language.values import show
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.query.answer import Answer
from rulebook.query.book import Book


class Example(NamedTuple):
    chapter: str
    entry: Entry
    # Its keys, with those of the block around it filled in.
    parts: dict[str, Entry]
    inputs: dict[str, Any]
    expected: dict[str, Any]

    def text(self, key: str) -> str:
        return self.parts[key].text if key in self.parts else ""

    def texts(self, key: str) -> list[str]:
        return self.parts[key].texts if key in self.parts else []

    def ask(self, book: Book) -> Answer:
        for name in self.inputs.keys() & {"question", "contract", "as_of", "self"}:
            raise RulebookError("bad_input", f"'{name}' is not an input. Write it beside 'inputs'.")
        return book.ask(self.text("question"), self.text("contract"), self.text("as_of"), **self.inputs)


def examples_in(documents: Iterable[Document]) -> Iterator[Example]:
    for document in documents:
        for block in document.root["examples"]:
            for entry in block["each"] if "each" in block else [block]:
                parts = {key: value for key, value in (*block.items(), *entry.items()) if key != "each"}
                inputs, expected = ((block[k].plain() or {}) | (entry[k].plain() or {}) for k in ("inputs", "expect"))
                yield Example(document.name, entry, parts, inputs, expected)


def run_examples(book: Book, examples: Iterable[Example]) -> list[Problem]:
    """One problem for each way in which an example fails. No example can open a file."""
    closed = book._without_paths()
    return [example.entry.problem(message) for example in examples for message in failures(closed, example)]


def failures(book: Book, example: Example) -> Iterator[str]:
    if missing := [key for key in ("question", "contract", "as_of") if not example.text(key)]:
        yield f"This example needs: {', '.join(missing)}."
        return
    asked, wanted_error = f"{example.text('question')} {example.text('contract')}", example.text("error")
    if not example.expected and not wanted_error:
        yield "This example checks nothing. Give it 'expect' or 'error'."
        return
    try:
        answer = example.ask(book)
    except RulebookError as error:
        if error.code != wanted_error:
            yield f"{asked}: expected {wanted_error or 'an answer'}, but got the error {error.code}. {error}"
        return
    if wanted_error:
        yield f"{asked}: expected the error {wanted_error}, but got {show(answer.value)}."
        return
    yield from (f"{asked}: {each}" for each in _differences(answer.value, example.expected, ""))
    for rule in example.texts("cites"):
        if not any(cited == rule or cited.startswith(f"{rule}.") for cited in answer.rules):
            yield f"{asked}: expected it to cite {rule}, but it cites {show(answer.rules)}."
    carried = [note.name for note in answer._named_notes()]
    declared = [name for chapter in answer.versions for name in book._library.chapter(chapter).header["notes"]]
    for name in example.texts("notes"):
        if name not in carried:
            yield f"{asked}: expected the note '{name}', but it has {show(carried)}."
    for name in example.texts("no_notes"):
        if name in carried:
            yield f"{asked}: expected no note '{name}', but it has one."
        elif name not in declared and not name.startswith(("calendar ", "chapter ", "input ")):
            yield f"{asked}: there is no note called '{name}'.{suggest(name, declared)}"


def _differences(got: Any, wanted: Any, path: str) -> Iterator[str]:
    if isinstance(wanted, dict) and isinstance(got, dict):
        for name, each in wanted.items():
            if name in got or each == "absent":
                yield from _differences(got.get(name, "absent"), each, f"{path}.{name}".lstrip("."))
            else:
                yield f"{path or 'the answer'} has no field '{name}'.{suggest(name, got)}"
    elif isinstance(wanted, list) and isinstance(got, list) and len(got) == len(wanted):
        for number, pair in enumerate(zip(got, wanted, strict=True), 1):
            yield from _differences(*pair, f"{path}[{number}]")
    elif not isinstance(wanted, str) or isinstance(got, list | dict) or not _same(got, wanted):
        yield f"expected {path} to be {show(wanted)}, but it is {show(got)}."


def _same(got: Any, wanted: str) -> bool:
    try:
        if isinstance(got, Decimal):
            return got == read_number(wanted)
        if isinstance(got, datetime):
            return got == datetime.fromisoformat(wanted)
    except ValueError:
        return False
    return show(got) == " ".join(wanted.split())
