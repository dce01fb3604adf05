"""This module holds the routes that ask questions: one at a time, or a batch."""

import base64
from typing import Any

from starlette.responses import Response

from rulebook.errors import Json, RulebookError, quote, suggest
from rulebook.frontends.http import limits
from rulebook.frontends.http.calls import Call, record
from rulebook.frontends.http.replies import Refusal, encode, json_reply, reply
from rulebook.loading.output.shapes import columns_of
from rulebook.query.book import Book, engine_of
from rulebook.tables.file import File
from rulebook.wording.reasons import reason

FILE_OPTIONS = File._fields[2:]


def ask_by_query(call: Call) -> Response:
    question = _question(call)
    given = call.take("contract", optional=["as_of", *engine_of(call.book).library.questions[question]["inputs"]])
    return json_reply(call.book.ask(question, **given).to_dict())


def ask(call: Call) -> Response:
    question = _question(call)
    body = record(call.json(), "The body", ["contract"], ["as_of", "inputs", "explain", "reason"])
    for flag in ("explain", "reason"):
        if not isinstance(body.setdefault(flag, False), bool):
            raise RulebookError("bad_input", f"'{flag}' is true or false.")
    answer = call.book.ask(question, body["contract"], body.get("as_of"), **_inputs(call.book, question, body))
    why = {"reason": reason(call.book, answer)} if body["reason"] else {}
    return json_reply(answer.to_dict(body["explain"]) | why)


def batch(call: Call) -> Response:
    book, question = call.book, _question(call)
    body = record(call.json(), "The body", ["rows"], ["as_of", "inputs"])
    if not isinstance(body["rows"], list):
        raise RulebookError("bad_input", "'rows' must be a JSON array.")
    if len(body["rows"]) > limits.BATCH_ROWS:
        raise Refusal(413, "limit", f"A batch may have at most {limits.BATCH_ROWS:,} rows. Send it in parts.")
    shared = {name: _read_once(book, name, value) for name, value in _inputs(book, question, body).items()}
    results: list[str] = []
    failed = size = 0
    for given in body["rows"]:
        call.watch.check()
        if size > limits.BATCH_REPLY_BYTES:
            message = f"The batch passed the limit on results after {len(results):,} rows. Send it in smaller parts."
            raise Refusal(413, "limit", message)
        try:
            row = record(given, "A row", ["contract"], ["as_of", "inputs"])
            inputs = shared | _inputs(book, question, row)
            result = book.ask(question, row["contract"], row.get("as_of", body.get("as_of")), **inputs).to_dict()
        except RulebookError as error:
            result = error.to_dict()
            failed += 1
        results.append(encode(result))
        size += len(results[-1])
    return reply(f'{{"results":[{",".join(results)}],"failed":{failed}}}', "application/json")


def _read_once(book: Book, name: str, value: Any) -> Any:
    """Read a table that all rows share.

    A table of symbols is left unread, since their meaning depends on each row's date.
    """
    spec = engine_of(book).library.inputs[name]
    if spec["kind"] != "table" or any(column["kind"].endswith("contract") for column in columns_of(spec)):
        return value
    return book.table(name, value)


def _question(call: Call) -> str:
    name, known = call.path["question"], engine_of(call.book).library.questions
    if name not in known:
        advice = suggest(name, known) or " /v1/questions lists them."
        raise RulebookError("unknown_question", f"There is no question called {quote(name)}.{advice}")
    return name


def _inputs(book: Book, question: str, holder: Json) -> Json:
    library = engine_of(book).library
    inputs = record(holder.get("inputs", {}), "'inputs'", (), library.questions[question]["inputs"])
    for name, value in inputs.items():
        # No cell of a table is an object, so a table with the key "file" can't be mistaken for a file.
        if isinstance(value, dict) and isinstance(value.get("file"), dict):
            if not columns_of(library.inputs[name]):
                raise RulebookError("bad_input", f"The input '{name}' is not a table, so it can't be a file.")
            inputs[name] = _file(name, record(value, f"The input '{name}'", ["file"], ())["file"])
    return inputs


def _file(name: str, given: Json) -> File:
    what = f"The file for '{name}'"
    options = record(given, what, (), ["name", "text", "base64", *FILE_OPTIONS])
    if not all(isinstance(value, str) for value in options.values()):
        raise RulebookError("bad_input", f"{what} takes only text in each of its fields.")
    if ("text" in options) == ("base64" in options):
        raise RulebookError("bad_input", f"{what} needs its content, as either 'text' or 'base64'.")
    if "text" in options:
        content = options.pop("text")
    else:
        try:
            content = base64.b64decode("".join(options.pop("base64").split()), validate=True)
        except ValueError:
            raise RulebookError("bad_input", f"{what} is not valid base64.") from None
    return File(options.pop("name", "")[:200] or name, content, **options)
