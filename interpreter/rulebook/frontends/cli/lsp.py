import click

from rulebook.tables.extras import require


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
    require("pygls", "The language server")
    from rulebook.frontends.lsp.server import serve

    serve()
