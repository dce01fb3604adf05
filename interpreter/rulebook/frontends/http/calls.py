"""This module reads a request's parameters and its JSON body strictly, and limits the time that its work may take."""

import asyncio
import json
import math
import re
import time
from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple, NoReturn
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request

from rulebook.errors import Json, RulebookError, quote, suggest
from rulebook.frontends.http import limits
from rulebook.frontends.http.replies import Refusal, client_left
from rulebook.query.book import Book

# In a query, the + of a timestamp's offset arrives as a space.
_LOST_PLUS = re.compile(r"^(\d{4}-\d\d-\d\d[T ]\d\d:[\d:.]+) (\d\d(?::?\d\d)?)$")


class Stopped(Exception):
    """A request ran out of time or lost its client.

    This is not a RulebookError, which the work would take for the failure of one row or one probe.
    """


class Watch:
    """A watch times one request's work. Long work calls `check` often, from the thread that called `start`."""

    def __init__(self) -> None:
        self._seconds = self._deadline = math.inf
        self._abandoned = False

    def start(self, seconds: float) -> None:
        self._seconds, self._deadline = seconds, time.thread_time() + seconds

    def abandon(self) -> None:
        self._abandoned = True

    def check(self, *_progress: object) -> None:
        if self._abandoned or time.thread_time() > self._deadline:
            raise Stopped(f"The request passed the limit of {self._seconds:g} s of work. Ask for less at a time.")


class Call(NamedTuple):
    """A call is a request as the routes see it."""

    book: Book
    path: dict[str, str]
    query: bytes
    body: bytes
    watch: Watch

    def parameters(self) -> dict[str, str]:
        pairs = parse_qsl(self.query.decode(errors="replace"), keep_blank_values=True)
        return _unique((name, _LOST_PLUS.sub(r"\1+\2", value)) for name, value in pairs)

    def take(self, *required: str, optional: Sequence[str] = ()) -> Json:
        """Return the query's parameters, and refuse any unknown one. A misspelt `as_of` must not pass for today."""
        return record(self.parameters(), "The query", required, optional)

    def json(self) -> Any:
        if self.query:
            raise Refusal(400, "bad_input", "A POST takes everything in its body, and nothing in the query.")
        try:
            return _DECODER.decode(self.body.decode("utf-8-sig"))
        except RecursionError:
            raise Refusal(400, "limit", "The body is nested too deep.") from None
        except UnicodeDecodeError:
            raise Refusal(400, "bad_input", "The body is not UTF-8 text.") from None
        except ValueError as error:
            raise Refusal(400, "bad_input", f"The body is not JSON. {error}.") from None


async def read_body(request: Request) -> bytes:
    declared = request.headers.get("content-length", "")
    chunks, size = [], 0
    if declared.isdecimal():
        _check_size(int(declared))
    try:
        async with asyncio.timeout(limits.UPLOAD_SECONDS), asyncio.timeout(limits.STALL_SECONDS) as stall:
            async for chunk in request.stream():
                size += len(chunk)
                _check_size(size)
                chunks.append(chunk)
                stall.reschedule(asyncio.get_running_loop().time() + limits.STALL_SECONDS)
    except ClientDisconnect:
        raise client_left() from None
    except TimeoutError:
        raise Refusal(408, "limit", f"The upload stalled or took too long, after {size:,} bytes.") from None
    return b"".join(chunks)


def _check_size(size: int) -> None:
    if size > limits.BODY_BYTES:
        raise Refusal(413, "limit", f"A request's body may have at most {limits.BODY_BYTES:,} bytes.")


def record(given: Any, what: str, required: Sequence[str], optional: Collection[str]) -> Json:
    """Return an object that has the required keys and no unknown ones. A null is a key that is not there."""
    if not isinstance(given, dict):
        raise RulebookError("bad_input", f"{what} must be a JSON object.")
    for key in given:
        if key not in required and key not in optional:
            known = [*required, *optional]
            advice = suggest(key, known) or f" It takes: {', '.join(known) or 'nothing'}."
            raise RulebookError("bad_input", f"{what} can't have {quote(key)}.{advice}")
    for key in required:
        if given.get(key) is None:
            raise RulebookError("bad_input", f"{what} needs '{key}'.")
    return {key: value for key, value in given.items() if value is not None}


def _unique(pairs: Iterable[tuple[str, Any]]) -> Json:
    found = {}
    for key, value in pairs:
        if key in found:
            raise Refusal(400, "bad_input", f"{quote(key)} is given twice. Keep one.")
        found[key] = value
    return found


def _refuse_constant(word: str) -> NoReturn:
    raise ValueError(f"{word} is not a number")


# A number stays the text that was sent, so it never passes through a binary float.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=_refuse_constant, object_pairs_hook=_unique)
