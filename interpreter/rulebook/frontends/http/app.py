"""This module binds each route to its handler and its thread pool."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from fastapi import FastAPI
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rulebook.errors import RulebookError, quote
from rulebook.frontends.http import asking, lists, page, reference
from rulebook.frontends.http.book_holder import BookSource
from rulebook.frontends.http.calls import Call, Stopped, Watch, read_body
from rulebook.frontends.http.middleware import HEALTH
from rulebook.frontends.http.openapi import document
from rulebook.frontends.http.replies import Refusal, error_reply, json_reply
from rulebook.frontends.http.thread_pools import Handler, PoolName, ThreadPools


def create_app(source: BookSource, seconds: float | None = None) -> FastAPI:
    # FastAPI's own documentation pages load scripts from another host, and its schema can't follow a reload.
    app = FastAPI(
        openapi_url=None, redirect_slashes=False, exception_handlers={HTTPException: _no_route, Exception: _fault}
    )
    pools = ThreadPools(seconds)

    def endpoint(handlers: dict[str, Handler], pool: PoolName) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            method = "GET" if request.method == "HEAD" else request.method
            try:
                body = await read_body(request) if method == "POST" else b""
                call = Call(source.served.book, request.path_params, request.scope["query_string"], body, Watch())
                return await pools.run(handlers[method], call, pool, request)
            except RulebookError as error:
                return error_reply(error)
            except Stopped as cause:
                return error_reply(Refusal(413, "limit", str(cause)))
            except asyncio.CancelledError:
                return error_reply(Refusal(503, "limit", "The server is shutting down. Try again soon."))

        return respond

    def route(path: str, pool: PoolName = "question", **handlers: Handler) -> None:
        app.add_route(path, endpoint(handlers, pool), list(handlers))

    route("/v1/ask/{question}", GET=asking.ask_by_query, POST=asking.ask)
    route("/v1/batch/{question}", POST=asking.batch, pool="batch")
    route("/v1/show", GET=reference.show)
    route("/v1/questions", GET=reference.questions)
    route("/v1/chapters", GET=reference.chapters)
    route("/v1/chapters/{chapter}", GET=reference.chapter)
    route("/v1/read/{rule}", GET=reference.read)
    route("/v1/instruments", GET=lists.instruments, pool="batch")
    route("/v1/instruments.csv", GET=lists.instruments_as_csv, pool="batch")
    route("/v1/calendar", GET=lists.calendar, pool="batch")
    route("/v1/calendar.csv", GET=lists.calendar_as_csv, pool="batch")
    route("/v1/calendar.ics", GET=lists.calendar_as_icalendar, pool="batch")
    route("/v1/history/{chapter}", GET=reference.versions)
    route("/v1/diff", GET=reference.diff, pool="comparison")
    route("/v1/blackline", GET=reference.diff_as_html, pool="comparison")
    route("/v1/status", GET=lambda call: json_reply(source.served.status()))
    app.add_route(HEALTH, _health, ["GET"])
    route("/openapi.json", GET=lambda call: json_reply(document(call.book)))
    route("/", GET=page.static_file)
    route("/page/declarations", GET=page.declarations)
    route("/page/rule-file", GET=page.rule_file)
    route("/page/{name:path}", GET=page.static_file)
    return app


async def _health(request: Request) -> Response:
    """Reply without waiting for a thread, so that a busy server is not taken for a dead one."""
    return json_reply({"status": "ok"})


async def _no_route(request: Request, error: Any) -> Response:
    path = quote(request.scope["path"])
    what = f"{path} doesn't take {request.method}" if error.status_code == 405 else f"There is nothing at {path}"
    response = error_reply(Refusal(error.status_code, "bad_input", f"{what}. /openapi.json lists the routes."))
    response.headers.update(error.headers or {})
    return response


async def _fault(request: Request, error: Any) -> Response:
    return error_reply(Refusal(500, "bad_rulebook", "The server failed on this request. Its log says why."))
