"""This module makes responses, each with the headers that keep a browser to this server."""

import json
from typing import Any

from starlette.responses import Response

from rulebook.errors import RulebookError
from rulebook.frontends.http import limits

_ALWAYS = {"x-content-type-options": "nosniff", "cache-control": "no-cache"}
_NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
PAGE_POLICY = f"{_NOTHING}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'"
DOCUMENT_POLICY = f"{_NOTHING}; style-src 'unsafe-inline'"
_RETRY = {"retry-after": str(limits.RETRY_SECONDS)}
_BY_STATUS = {408: {"connection": "close"}, 429: _RETRY, 503: _RETRY}

encode = json.JSONEncoder(separators=(",", ":")).encode


class Refusal(RulebookError):
    """A refusal is a fault of the request itself, and has its own HTTP status."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(code, message)
        self.status = status


def client_left() -> Refusal:
    """Return the refusal for a client that has gone.

    Only the access log sees it, and its status is the one that proxies log.
    """
    return Refusal(499, "bad_input", "The client left before the answer.")


def reply(content: str | bytes, media_type: str, status: int = 200, policy: str = _NOTHING) -> Response:
    headers = _ALWAYS | _BY_STATUS.get(status, {}) | {"content-security-policy": policy}
    return Response(content, status, headers, media_type)


def json_reply(data: Any, status: int = 200) -> Response:
    return reply(encode(data), "application/json", status)


def file_reply(text: str, media_type: str, name: str) -> Response:
    response = reply(text, media_type)
    response.headers["content-disposition"] = f'attachment; filename="{name}"'
    return response


def error_reply(error: RulebookError) -> Response:
    if isinstance(error, Refusal):
        return json_reply(error.to_dict(), error.status)
    return json_reply(error.to_dict(), 404 if error.code in ("unknown_contract", "unknown_question") else 422)
