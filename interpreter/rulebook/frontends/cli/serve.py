import contextlib
import logging
import socket
from functools import partial
from typing import TYPE_CHECKING

import click

from rulebook.frontends.cli import common
from rulebook.frontends.cli.ending import Terminated
from rulebook.frontends.http.settings import Settings
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable
from rulebook.tables.extras import require

if TYPE_CHECKING:
    from rulebook.frontends.http.book_holder import BookSource


class _Log(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        click.echo(printable(self.format(record)), err=True)


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", default=8000, help="By default 8000; 0 takes any.")
@click.option("--host", metavar="ADDRESS", default="127.0.0.1", help="By default 127.0.0.1, this machine alone.")
@click.option("--reload", is_flag=True, help="Pick up edits to the rules. A broken edit leaves the last good ones.")
@click.option("--workers", type=click.IntRange(1, 64), metavar="N", default=1, help="Processes. Each uses one core.")
@click.option("--access-log", is_flag=True, help="Print a line for each request, on standard error.")
@click.option("--cors", "origins", metavar="ORIGIN", multiple=True, help="A site whose pages may call the API, or *.")
@click.option("--allowed-host", "hosts", metavar="NAME", multiple=True, help="Answer only for these. By default, any.")
@click.option(
    "--time-limit",
    "seconds",
    type=click.FloatRange(0, min_open=True),
    metavar="SECONDS",
    help="Of work on one request. By default 20 for a batch, a list or a calendar, and 300 for a comparison.",
)
@common.rules_option
@common.proposed_option
def command(
    port: int,
    host: str,
    reload: bool,
    workers: int,
    access_log: bool,
    origins: tuple[str, ...],
    hosts: tuple[str, ...],
    seconds: float | None,
    rules: str | None,
    proposed: bool,
) -> None:
    """Serve the web page and the HTTP API.

    Both are read-only, and neither asks who is calling. /openapi.json describes the API.

    \b
    Examples:
      rulebook serve
      rulebook serve --rules my-rules --reload --port 8080
      rulebook serve --workers 4 --access-log --allowed-host rules.example.com
    """
    for library in ("fastapi", "uvicorn"):
        require(library, "Serving")
    from rulebook.frontends.http import server
    from rulebook.frontends.http.book_holder import BookHolder
    from rulebook.frontends.http.publishing import Publisher
    from rulebook.frontends.http.workers import supervise

    settings = Settings(access_log, origins, hosts, seconds).checked()
    book_holder = BookHolder(rules_folder(rules), reload, proposed)
    with server.listen(host, port) as listener, contextlib.suppress(KeyboardInterrupt, Terminated):
        _start_log()
        click.echo(f"Serving {server.address_of(listener)} (Ctrl+C stops it)", err=True)
        if workers == 1:
            run = partial(server.serve, book_holder, listener, settings)
        else:
            # The publisher is made before the watching starts, so that it misses no edit.
            run = partial(supervise, partial(_work, listener, settings), Publisher(book_holder), workers)
        with book_holder.watching():
            run()


def _work(listener: socket.socket, settings: Settings, source: "BookSource") -> None:
    from rulebook.frontends.http import server

    _start_log()
    server.serve(source, listener, settings)


def _start_log() -> None:
    logging.basicConfig(level=logging.INFO, format="%(message)s", handlers=[_Log()])
