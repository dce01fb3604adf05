import shlex

import click

from rulebook.frontends.cli import common
from rulebook.loading.finding.books import BUNDLED
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable


@click.command("init")
@click.argument("folder", metavar="DIR", required=False)
@click.option(
    "--extends",
    metavar="[BOOK]",
    is_flag=False,
    flag_value="",
    help="Hold only what is your own, and take the rest from the bundled rules, or from the book in a folder.",
)
@click.option("--starter", is_flag=True, help="Make a small book with one invented chapter instead.")
@common.rules_option
def command(folder: str | None, extends: str | None, starter: bool, rules: str | None) -> None:
    """Make a book of your own in a new or empty folder: a copy of the rules, or one that extends them.

    A copy takes no upgrades; a book made with --extends does. Either has the schemas, and the settings with which
    VS Code and Neovim check rules as you type. Nothing is ever overwritten.

    \b
    Examples:
      rulebook init acme --extends bundled
      rulebook init my-rules
      rulebook init my-book --starter
    """
    from rulebook.authoring.editing.new_book import STARTER, copy_book, extend_book, settings_in_the_way

    if folder is None and extends in (None, "", BUNDLED):
        raise click.UsageError("Missing argument 'DIR'.")
    if folder is None:
        # A bare --extends has taken the folder for its value.
        folder, extends = str(extends), ""
    if starter and (extends is not None or rules is not None):
        raise click.UsageError(f"Give --starter or --{'rules' if extends is None else 'extends'}, not both.")
    if extends and rules is not None:
        raise click.UsageError("Name the book to extend once: after --extends, or after --rules.")
    left_out = settings_in_the_way(folder)
    if extends is None:
        made = f"with {copy_book(folder, STARTER if starter else rules_folder(rules))} rule files"
    else:
        base = None if extends == BUNDLED else extends or rules
        extend_book(folder, base)
        made = f"which extends {'the bundled rules' if base is None else base}"
    place = shlex.quote(folder)
    click.echo(printable(f"Made {folder}, {made}."))
    for ours, theirs in left_out.items():
        click.echo(f"Your {theirs} was kept, so the book's own {ours} was not written.", err=True)
    click.echo(printable(f"Next: rulebook chapters --rules {place}, and rulebook test {place}"), err=True)
