"""This module wraps every route in the access log, the host check and CORS.

Starlette's TrustedHostMiddleware can't be the host check, because it refuses in plain text, where the API promises a
JSON error with a code, and it refuses an allowed name that is written with its final dot.
"""

import logging
import re
import time
from datetime import UTC, datetime
from fnmatch import fnmatchcase

from starlette.datastructures import Headers
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rulebook.errors import quote
from rulebook.frontends.http.replies import Refusal, error_reply
from rulebook.frontends.http.settings import Settings

HEALTH = "/health"

_THIS_MACHINE = ("localhost", "127.0.0.1", "[::1]")
_log = logging.getLogger("rulebook.access")


def with_middleware(app: ASGIApp, settings: Settings) -> ASGIApp:
    if settings.origins:
        app = CORSMiddleware(
            app, settings.origins, ["GET", "HEAD", "POST"], allow_headers=["*"], expose_headers=["Retry-After"]
        )
    if settings.hosts:
        app = _with_host_check(settings.hosts, app)
    return _with_access_log(app) if settings.access_log else app


def _with_host_check(hosts: tuple[str, ...], app: ASGIApp) -> ASGIApp:
    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        # A load balancer checks a server's health by its bare address.
        if scope["type"] != "http" or scope["path"] == HEALTH:
            return await app(scope, receive, send)
        host = re.sub(r"\.?(:\d*)?$", "", Headers(scope=scope).get("host", "").lower(), count=1)
        if host in _THIS_MACHINE or host in hosts or any(fnmatchcase(host, each) for each in hosts if "*" in each):
            return await app(scope, receive, send)
        message = f"This server doesn't answer for the host {quote(host)}. Its --allowed-host lists those that it does."
        return await error_reply(Refusal(400, "bad_input", message))(scope, receive, send)

    return guarded


def _with_access_log(app: ASGIApp) -> ASGIApp:
    async def logged(scope: Scope, receive: Receive, send: Send) -> None:
        started = time.perf_counter()

        async def send_and_log(message: Message) -> None:
            if message["type"] == "http.response.start":
                # The target is logged as it was sent, so that an encoded line break can't start a new line.
                target = scope["raw_path"]
                if scope["query_string"]:
                    target += b"?" + scope["query_string"]
                _log.info(
                    "%s %s %s %s %d %.0fms",
                    f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}",
                    scope["client"][0] if scope["client"] else "-",
                    scope["method"],
                    target.decode("ascii", "backslashreplace"),
                    message["status"],
                    (time.perf_counter() - started) * 1000,
                )
            await send(message)

        await app(scope, receive, send_and_log)

    return logged
