import shlex

import click

from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder


@click.command("init")
@click.argument("folder", metavar="DIR")
@click.option(
    "--extends", is_flag=True, help="Hold only what is your own, and take the rest from the rules as they change."
)
@click.option("--starter", is_flag=True, help="Make a small book with one invented chapter instead.")
@common.rules_option
def command(folder: str, extends: bool, starter: bool, rules: str | None) -> None:
    """Make a book of your own in a new or empty folder: a copy of the rules, or one that extends them.

    A copy takes no upgrades; a book made with --extends does. Either has the schemas that give an editor completion
    and hover text. Nothing is ever overwritten.

    \b
    Examples:
      rulebook init acme --extends
      rulebook init my-rules
      rulebook init my-book --starter
    """
    from rulebook.authoring.editing.new_book import STARTER, copy_book, extend_book

    if starter and (extends or rules is not None):
        raise click.UsageError(f"Give --starter or --{'extends' if extends else 'rules'}, not both.")
    if extends:
        extend_book(folder, rules)
        made = f"which extends {'the bundled rules' if rules is None else rules}"
    else:
        made = f"with {copy_book(folder, STARTER if starter else rules_folder(rules))} rule files"
    place = shlex.quote(folder)
    click.echo(common.printable(f"Made {folder}, {made}."))
    click.echo(common.printable(f"Next: rulebook chapters --rules {place}, and rulebook test {place}"), err=True)
