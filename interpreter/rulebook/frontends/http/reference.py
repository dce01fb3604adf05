"""This module holds the routes that describe the book: its contracts, questions and chapters, and how they changed."""

from datetime import date

from starlette.responses import Response

from rulebook.comparing import Diff, blackline, diff_dates
from rulebook.comparing.comparison import known_chapter
from rulebook.comparing.history.in_force import chapter_as_of
from rulebook.comparing.history.versions import history
from rulebook.frontends.http.calls import Call
from rulebook.frontends.http.replies import DOCUMENT_POLICY, json_reply, reply
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.caching import keep
from rulebook.query.engine import trade_date
from rulebook.wording.reading import reading

_DIFFS_KEPT = 8
_compared: dict[tuple[Book, date, date, str | None, date | None], Diff] = {}


def show(call: Call) -> Response:
    return json_reply(call.book.show(**call.take("contract", optional=["as_of"])))


def questions(call: Call) -> Response:
    return json_reply({"questions": call.book.questions(**call.take(optional=["contract", "as_of"]))})


def chapters(call: Call) -> Response:
    described = call.book.chapters(**call.take(optional=["as_of"]))
    return json_reply({"chapters": described, "fingerprint": call.book.fingerprint})


def chapter(call: Call) -> Response:
    number, as_of = known_chapter(call.path["chapter"], call.book), call.take(optional=["as_of"]).get("as_of")
    engine = engine_of(call.book)
    return json_reply(chapter_as_of(call.book, number, engine.day(as_of, engine.library.chapter(number))))


def read(call: Call) -> Response:
    return json_reply(reading(call.book, call.path["rule"], call.take(optional=["as_of"]).get("as_of")).to_dict())


def versions(call: Call) -> Response:
    call.take()
    return json_reply(history(call.book, call.path["chapter"]))


def diff(call: Call) -> Response:
    return json_reply(_diff(call).report)


def diff_as_html(call: Call) -> Response:
    return reply(blackline(_diff(call)), "text/html", policy=DOCUMENT_POLICY)


def _diff(call: Call) -> Diff:
    """A side is only ever a date here, and never a folder or a revision."""
    given = call.take("from", "to", optional=["chapter", "as_of"])
    as_of = engine_of(call.book).day(given["as_of"]) if "as_of" in given else None
    asked = call.book, trade_date(given["from"]), trade_date(given["to"]), given.get("chapter"), as_of
    return _compared.get(asked) or keep(_compared, asked, diff_dates(*asked, call.watch.check), _DIFFS_KEPT)
