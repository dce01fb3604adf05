"""Responses, each with the headers that keep a browser to this server."""

import json
from typing import Any

from starlette.responses import Response

from rulebook.errors import RulebookError

_ALWAYS = {"x-content-type-options": "nosniff", "cache-control": "no-cache"}
_NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
PAGE_POLICY = f"{_NOTHING}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'"
DOCUMENT_POLICY = f"{_NOTHING}; style-src 'unsafe-inline'"

encode = json.JSONEncoder(separators=(",", ":")).encode


class Refusal(RulebookError):
    """A fault of the request itself, which has its own HTTP status."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(code, message)
        self.status = status


def reply(content: str | bytes, media_type: str, status: int = 200, policy: str = _NOTHING) -> Response:
    return Response(content, status, _ALWAYS | {"content-security-policy": policy}, media_type)


def json_reply(data: Any, status: int = 200) -> Response:
    return reply(encode(data), "application/json", status)


def error_reply(error: RulebookError) -> Response:
    if isinstance(error, Refusal):
        return json_reply(error.to_dict(), error.status)
    return json_reply(error.to_dict(), 404 if error.code in ("unknown_contract", "unknown_question") else 422)
