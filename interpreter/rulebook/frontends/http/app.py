"""The routes, and the threads that do their work so that a slow request holds up no other."""

import asyncio
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from fastapi import FastAPI
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rulebook.errors import RulebookError, quote
from rulebook.frontends.http import asking, limits, page, reference
from rulebook.frontends.http.calls import Call, read_body
from rulebook.frontends.http.openapi import document
from rulebook.frontends.http.replies import Refusal, error_reply, json_reply
from rulebook.frontends.http.shelf import Shelf

Handler = Callable[[Call], Response]
_SHORT_BODY_BYTES = 8_192


class _Workers:
    """Long requests have threads of their own, so they can't take all those that single questions need."""

    def __init__(self) -> None:
        self._short = ThreadPoolExecutor(16, "rulebook-short")
        self._long = ThreadPoolExecutor(2, "rulebook-long")
        self._long_requests = 0

    async def run(self, handler: Handler, call: Call, long: bool) -> Response:
        loop = asyncio.get_running_loop()
        if not long and len(call.body) <= _SHORT_BODY_BYTES:
            return await loop.run_in_executor(self._short, handler, call)
        if self._long_requests >= limits.LONG_REQUESTS:
            raise Refusal(429, "limit", "Too many long requests are waiting. Try again soon.")
        self._long_requests += 1
        try:
            return await loop.run_in_executor(self._long, handler, call)
        finally:
            self._long_requests -= 1


def create_app(shelf: Shelf) -> FastAPI:
    # FastAPI's own documentation pages load scripts from another host, and its schema can't follow a reload.
    app = FastAPI(
        openapi_url=None, redirect_slashes=False, exception_handlers={HTTPException: _no_route, Exception: _fault}
    )
    workers = _Workers()

    def endpoint(handlers: dict[str, Handler], long: bool) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            method = "GET" if request.method == "HEAD" else request.method
            try:
                body = await read_body(request) if method == "POST" else b""
                call = Call(shelf.edition.book, request.path_params, request.scope["query_string"], body)
                return await workers.run(handlers[method], call, long)
            except RulebookError as error:
                return error_reply(error)

        return respond

    def route(path: str, long: bool = False, **handlers: Handler) -> None:
        app.add_route(path, endpoint(handlers, long), list(handlers))

    route("/v1/ask/{question}", GET=asking.ask_by_query, POST=asking.ask)
    route("/v1/batch/{question}", POST=asking.batch, long=True)
    route("/v1/show", GET=reference.show)
    route("/v1/questions", GET=reference.questions)
    route("/v1/chapters", GET=reference.chapters)
    route("/v1/chapters/{chapter}", GET=reference.chapter)
    route("/v1/history/{chapter}", GET=reference.versions)
    route("/v1/diff", GET=reference.diff, long=True)
    route("/v1/blackline", GET=reference.diff_as_html, long=True)
    route("/v1/status", GET=lambda call: json_reply(shelf.status()))
    route("/openapi.json", GET=lambda call: json_reply(document(call.book)))
    route("/", GET=page.static_file)
    route("/page/declarations", GET=page.declarations)
    route("/page/rule-file", GET=page.rule_file)
    route("/page/{name:path}", GET=page.static_file)
    return app


async def _no_route(request: Request, error: Any) -> Response:
    path = quote(request.scope["path"])
    what = f"{path} doesn't take {request.method}" if error.status_code == 405 else f"There is nothing at {path}"
    response = error_reply(Refusal(error.status_code, "bad_input", f"{what}. /openapi.json lists the routes."))
    response.headers.update(error.headers or {})
    return response


async def _fault(request: Request, error: Any) -> Response:
    return error_reply(Refusal(500, "bad_rulebook", "The server failed on this request. Its log says why."))
