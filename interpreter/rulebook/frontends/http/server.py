"""Listens on a port and runs the app."""

import errno
import socket
import sys

import uvicorn

from rulebook.errors import RulebookError, quote
from rulebook.frontends.http.app import create_app
from rulebook.frontends.http.shelf import Shelf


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


def make_server(shelf: Shelf) -> uvicorn.Server:
    config = uvicorn.Config(
        create_app(shelf),
        log_config=None,
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        timeout_graceful_shutdown=5,
    )
    return uvicorn.Server(config)


def serve(shelf: Shelf, listener: socket.socket) -> None:
    # A short request waits this long for the interpreter, several times over, while a long one runs.
    sys.setswitchinterval(0.0005)
    with shelf.watching():
        make_server(shelf).run([listener])
