"""This module listens on a port and runs the app."""

import asyncio
import errno
import socket
import sys

import uvicorn
from uvicorn.protocols.http.auto import AutoHTTPProtocol

from rulebook.errors import RulebookError, quote
from rulebook.frontends.http import limits
from rulebook.frontends.http.app import create_app
from rulebook.frontends.http.book_holder import BookSource
from rulebook.frontends.http.middleware import with_middleware
from rulebook.frontends.http.settings import Settings


def listen(host: str, port: int) -> socket.socket:
    try:
        family, _, protocol, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        bound = socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError):
        raise RulebookError("bad_input", f"{quote(host)} is not an address of this machine.") from None
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise RulebookError("bad_input", f"Port {port} is in use. Choose another with --port.") from None
        raise RulebookError("bad_input", f"Can't listen on {quote(host)}, port {port}: {error.strerror}.") from None
    # asyncio turns off Nagle's delay, 40 ms on each reply, only for a socket that names its protocol.
    return socket.socket(family, socket.SOCK_STREAM, protocol, bound.detach())


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


class _Connection(AutoHTTPProtocol):  # type: ignore[misc, valid-type]
    """This connection closes if a request's headers stall, since uvicorn would wait for them for ever."""

    def connection_made(self, transport: asyncio.Transport) -> None:
        super().connection_made(transport)
        self._schedule_stall_check()

    def connection_lost(self, error: Exception | None) -> None:
        self._timer.cancel()
        super().connection_lost(error)

    def _schedule_stall_check(self) -> None:
        is_waiting = self.cycle is None or self.cycle.response_complete
        self._timer = self.loop.call_later(limits.STALL_SECONDS, self._close_if_stalled, is_waiting, self.cycle)

    def _close_if_stalled(self, was_waiting: bool, last_request: object) -> None:
        if was_waiting and self.cycle is last_request:
            self.transport.close()
        else:
            self._schedule_stall_check()


def make_server(source: BookSource, settings: Settings) -> uvicorn.Server:
    config = uvicorn.Config(
        with_middleware(create_app(source, settings.seconds), settings),
        http=_Connection,
        log_config=None,
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        timeout_graceful_shutdown=limits.SHUTDOWN_SECONDS,
    )
    return uvicorn.Server(config)


def serve(source: BookSource, listener: socket.socket, settings: Settings) -> None:
    # A short request waits this long for the interpreter, several times over, while a long one runs.
    sys.setswitchinterval(0.0005)
    make_server(source, settings).run([listener])
