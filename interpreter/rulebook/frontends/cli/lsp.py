from importlib.util import find_spec

import click

from rulebook.errors import RulebookError


@click.command("lsp")
@click.option("--stdio", is_flag=True, expose_value=False, help="Changes nothing. Many editors pass it.")
def command() -> None:
    """Serve an editor, as a language server.

    An editor starts this, and speaks to it on standard input and output. It marks what check and test would find as
    you type, completes and explains names, and leads to their definitions. It finds each file's book by itself.

    \b
    Examples:
      rulebook lsp
      rulebook lsp --stdio
    """
    if find_spec("pygls") is None:
        advice = "Install the extra 'lsp': in a checkout, pip install \".[lsp]\"."
        raise RulebookError("bad_input", f"The language server needs pygls. {advice}")
    from rulebook.frontends.lsp.server import serve

    serve()
