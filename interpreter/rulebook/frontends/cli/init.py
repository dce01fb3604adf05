import shlex

import click

from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder


@click.command("init")
@click.argument("folder", metavar="DIR")
@click.option("--starter", is_flag=True, help="Make a small book with one invented chapter instead.")
@common.rules_option
def command(folder: str, starter: bool, rules: str | None) -> None:
    """Make an editable copy of the rules in a new or empty folder.

    The copy has the schemas that give an editor completion and hover text. Nothing is ever overwritten.

    \b
    Examples:
      rulebook init my-rules
      rulebook init my-book --starter
    """
    from rulebook.authoring.editing.new_book import STARTER, create_book

    if starter and rules is not None:
        raise click.UsageError("Give --starter or --rules, not both: each says what to copy.")
    count = create_book(folder, STARTER if starter else rules_folder(rules))
    place = shlex.quote(folder)
    click.echo(common.printable(f"Made {folder}, with {count} rule files."))
    click.echo(common.printable(f"Next: rulebook chapters --rules {place}, and rulebook test {place}"), err=True)
