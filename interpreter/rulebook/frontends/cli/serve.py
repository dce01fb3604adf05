import contextlib
import logging

import click

from rulebook.errors import RulebookError
from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder


class _Log(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        click.echo(common.printable(self.format(record)), err=True)


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", default=8000, help="By default 8000; 0 takes any.")
@click.option("--host", metavar="ADDRESS", default="127.0.0.1", help="By default 127.0.0.1, this machine alone.")
@click.option("--reload", is_flag=True, help="Pick up edits to the rules. A broken edit leaves the last good ones.")
@common.rules_option
def command(port: int, host: str, reload: bool, rules: str | None) -> None:
    """Serve the web page and the HTTP API.

    Both are read-only, and neither asks who is calling. /openapi.json describes the API.

    \b
    Examples:
      rulebook serve
      rulebook serve --rules my-rules --reload --port 8080
    """
    try:
        from rulebook.frontends.http import server
        from rulebook.frontends.http.shelf import Shelf
    except ModuleNotFoundError as error:
        advice = "Install the extra 'serve': in a checkout, pip install \".[serve]\"."
        raise RulebookError("bad_input", f"Serving needs FastAPI and uvicorn. {error}. {advice}") from None
    shelf = Shelf(rules_folder(rules), reload)
    with server.listen(host, port) as listener, contextlib.suppress(KeyboardInterrupt):
        logging.basicConfig(level=logging.INFO, format="%(message)s", handlers=[_Log()])
        click.echo(f"Serving {server.address_of(listener)} (Ctrl+C stops it)", err=True)
        server.serve(shelf, listener)
