"""This module runs the examples that rule files carry."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from rulebook.errors import Problem, RulebookError, quote, suggest, with_advice
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import Record, show
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.output.shapes import Spec
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.marks import GENERAL_CODES
from rulebook.query.book import Book, engine_of, without_paths
from rulebook.query.opening import open_sources

_ANSWER_KEYS = ("expect", "cites", "notes", "no_notes", "status", "resolved")


class Asked(NamedTuple):
    """This is a question as a caller puts it."""

    question: str
    contract: str
    as_of: str
    inputs: Record

    def of(self, book: Book) -> Answer:
        if misplaced := self.inputs.keys() & {"question", "contract", "as_of", "self"}:
            raise RulebookError("bad_input", f"'{misplaced.pop()}' is not an input. Write it beside 'inputs'.")
        return book.ask(self.question, self.contract, self.as_of, **self.inputs)


class Example(NamedTuple):
    """An example is one question in a rule file, with what its author expects of the answer."""

    chapter: str
    entry: Entry
    # These are its keys, with those of the block around it filled in.
    parts: dict[str, Entry]
    inputs: Record
    expected: Record

    def text(self, key: str) -> str:
        return self.parts[key].text if key in self.parts else ""

    def texts(self, key: str) -> list[str]:
        return self.parts[key].texts if key in self.parts else []

    @property
    def is_proposed(self) -> bool:
        return self.text("proposed") == "true"

    @property
    def asked(self) -> Asked:
        return Asked(self.text("question"), self.text("contract"), self.text("as_of"), self.inputs)

    def ask(self, book: Book) -> Answer:
        return self.asked.of(book)


def examples_for(examples: Mapping[tuple[str, str], Sequence[Asked]], chapter: str, question: str) -> list[Asked]:
    """Return all the examples, starting with those most like one question of one chapter."""
    keys = sorted(examples, key=lambda key: (key[0] != chapter, key[1] != question))
    return [each for key in keys for each in examples[key]]


def examples_in(documents: Iterable[Document]) -> Iterator[Example]:
    for document in documents:
        if document.kind not in ("chapter", "amends"):
            continue
        for block in document.root["examples"]:
            for entry in block["each"] if "each" in block else [block]:
                parts = {key: value for key, value in (*block.items(), *entry.items()) if key != "each"}
                inputs, expected = ((block[k].plain() or {}) | (entry[k].plain() or {}) for k in ("inputs", "expect"))
                yield Example(document.name.removeprefix("chapter "), entry, parts, inputs, expected)


def run_examples(book: Book, examples: Iterable[Example]) -> Iterator[tuple[Example, list[Problem]]]:
    """Yield each example, with one problem for each way in which it fails. No example can open a file."""
    closed = without_paths(book)
    proposed = cache(lambda: without_paths(open_sources(with_proposed(engine_of(book).sources))))
    for example in examples:
        asked = proposed() if example.is_proposed else closed
        yield example, [example.entry.problem(message) for message in failures(asked, example)]


def failures(book: Book, example: Example) -> Iterator[str]:
    yield from list(_flaws(book, example)) or _mismatches(book, example)


def _flaws(book: Book, example: Example) -> Iterator[str]:
    """Yield each mistake that would let an example pass without checking what its author meant."""
    if missing := [key for key in ("question", "contract", "as_of") if not example.text(key)]:
        yield f"This example needs: {', '.join(missing)}."
    if not example.expected and not any(map(example.text, ("error", "status", "resolved"))):
        yield "This example checks nothing. Give it 'expect' or 'error'."
    if example.text("error") and (ignored := [key for key in _ANSWER_KEYS if key in example.entry]):
        yield f"An example that ends in an error has no answer to check. Remove 'error' or '{ignored[0]}'."
    # A misspelt input is bad_input too, and would pass for the error that was meant.
    taken = engine_of(book).library.inputs_of(example.text("question"))
    for name in example.inputs:
        if name not in taken:
            advice = suggest(name, taken) or f" It takes: {', '.join(taken) or 'none'}."
            yield with_advice(f"The question '{example.text('question')}' has no input {quote(name)}.", advice)


def _mismatches(book: Book, example: Example) -> Iterator[str]:
    asked, wanted_error = f"{example.text('question')} {example.text('contract')}", example.text("error")
    try:
        answer = example.ask(book)
    except RulebookError as error:
        if error.code != wanted_error:
            yield f"{asked}: expected {wanted_error or 'an answer'}, but got the error {error.code}. {error}"
        return
    if wanted_error:
        yield f"{asked}: expected the error {wanted_error}, but got {show(answer.value)}."
        return
    result = engine_of(book).library.questions[answer.question]["result"]
    yield from (with_advice(f"{asked}: ", each) for each in _differences(answer.value, example.expected, result, ""))
    for key, got in (("status", example.text("status") and answer.status), ("resolved", answer.contract)):
        if example.text(key) not in ("", got):
            yield f"{asked}: expected {key} to be {example.text(key)}, but it is {show(got)}."
    for rule in example.texts("cites"):
        if not any(cited == rule or cited.startswith(f"{rule}.") for cited in answer.rules):
            yield f"{asked}: expected it to cite {rule}, but it cites {show(answer.rules)}."
    if "notes" in example.parts or "no_notes" in example.parts:
        yield from (with_advice(f"{asked}: ", each) for each in _note_failures(book, example, answer))


def _note_failures(book: Book, example: Example, answer: Answer) -> Iterator[str]:
    library, carried = engine_of(book).library, [note.name for note in provenance_of(answer).caveats()]
    for name in example.texts("notes"):
        if name not in carried:
            yield f"expected the note '{name}', but it has {show(carried)}."
    possible = [
        *(name for chapter in answer.versions for name in library.chapter(chapter).header["notes"]),
        *(part.replace("/", " ") for part in library.program.parts if part.startswith("calendar/")),
        *(f"chapter {number} unconfirmed" for number in library.index["chapters"]),
        *(f"input {name} unread" for name in library.inputs),
        *GENERAL_CODES,
    ]
    for name in example.texts("no_notes"):
        if name in carried:
            yield f"expected no note '{name}', but it has one."
        elif name not in possible:
            yield with_advice(f"there is no note called '{name}'.", suggest(name, possible))


def _differences(got: Any, wanted: Any, spec: Spec, path: str) -> Iterator[str]:
    if isinstance(wanted, dict) and isinstance(got, dict):
        if got and path and not wanted:
            yield f"the empty {{}} checks nothing of {path}. Name a field."
        for name, each in wanted.items():
            if part := spec.get("item") or spec["fields"].get(name):
                yield from _differences(got.get(name, "absent"), each, part, f"{path}.{name}".lstrip("."))
            else:
                yield with_advice(f"{path or 'the answer'} has no field '{name}'.", suggest(name, spec["fields"]))
    elif isinstance(wanted, list) and isinstance(got, list) and len(got) == len(wanted):
        for number, (item, wanted_item) in enumerate(zip(got, wanted, strict=True), 1):
            yield from _differences(item, wanted_item, spec["item"], f"{path}[{number}]")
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
