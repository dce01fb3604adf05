"""This module serves the web page's files, and the data that only it needs. These routes are not part of the API."""

from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from starlette.responses import Response

from rulebook.errors import Json, RulebookError, quote
from rulebook.frontends.http.calls import Call
from rulebook.frontends.http.replies import PAGE_POLICY, Refusal, json_reply, reply
from rulebook.loading.output.shapes import columns_of
from rulebook.loading.parsing.decoding import decode
from rulebook.probing.examples import examples_in
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.library import Library
from rulebook.query.describing.catalogue import families
from rulebook.query.describing.specification import price_notation
from rulebook.query.opening import build_of
from rulebook.wording.figures import as_step

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_FOLDER = Path(__file__).parent.parent / "web"
_FILES = {path.relative_to(_FOLDER).as_posix(): path for path in _FOLDER.rglob("*") if path.suffix in _MEDIA_TYPES}


def static_file(call: Call) -> Response:
    name = call.path.get("name", "index.html")
    if name not in _FILES:
        raise Refusal(404, "bad_input", f"The page has no file {quote(name)}.")
    return reply(_FILES[name].read_bytes(), _MEDIA_TYPES[_FILES[name].suffix], policy=PAGE_POLICY)


def rule_file(call: Call) -> Response:
    """Return a file as it was when the book was loaded. The name is a key among those, and never reaches the disk."""
    name = call.take("file")["file"]
    if name not in engine_of(call.book).sources:
        raise Refusal(404, "bad_input", f"These rules have no file {quote(name)}.")
    return json_reply({"text": decode(engine_of(call.book).sources[name])})


def declarations(call: Call) -> Response:
    """Return all that the page knows of the book. It has no product knowledge of its own."""
    book, library = call.book, engine_of(call.book).library
    return json_reply(
        {
            "questions": library.questions,
            "inputs": {name: spec | {"columns": columns_of(spec)} for name, spec in library.inputs.items()},
            "chapters": book.chapters(),
            "families": families(library),
            "reads": {each: library.chapter(each).header["reads"] for each in library.index["chapters"]},
            "steps": {each: _steps(library, each) for each in library.index["chapters"]},
            "currencies": {each: library.chapter(each).header["currency"] for each in library.index["chapters"]},
            "notice": library.index["notice"],
            "samples": _samples(book),
        }
    )


def _steps(library: Library, number: str) -> Json:
    """Return the steps that traders have words for, in each version of a chapter that quotes prices in fractions."""
    found = {}
    for version in library.chapter(number).versions:
        if notation := price_notation(library, version):
            sizes = (Decimal(1) / (int(notation["denominator"]) * parts) for parts in (1, 2, 4, 8))
            found[version.header["effective"]] = {str(size): as_step(size, notation) for size in sizes}
    return found


@lru_cache(maxsize=1)
def _samples(book: Book) -> list[Json]:
    """Return each chapter's first working example of each question, for the page to offer as a start."""
    found: dict[tuple[str, str], Json] = {}
    for example in examples_in(build_of(book).documents):
        key = example.chapter, example.text("question")
        if key in found:
            continue
        try:
            answer = example.ask(book)
        except RulebookError:
            continue
        found[key] = {
            "chapter": example.chapter,
            "question": answer.question,
            "contract": answer.contract,
            "as_of": answer.as_of.isoformat(),
            "inputs": example.inputs,
        }
    return list(found.values())
