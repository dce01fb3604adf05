"""The routes that describe the book: its contracts, questions and chapters, and how they changed."""

from starlette.responses import Response

from rulebook.frontends.http.calls import Call
from rulebook.frontends.http.replies import json_reply
from rulebook.tools.sheet import specification


def show(call: Call) -> Response:
    return json_reply(specification(call.book, **call.take("contract", optional=["as_of"])).to_dict())


def questions(call: Call) -> Response:
    return json_reply({"questions": call.book.questions(**call.take(optional=["contract", "as_of"]))})


def chapters(call: Call) -> Response:
    call.take()
    return json_reply({"chapters": call.book.chapters(), "fingerprint": call.book.fingerprint})
