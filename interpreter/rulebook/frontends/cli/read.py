import click

from rulebook.frontends.cli import common
from rulebook.frontends.cli.read_display import reading_lines
from rulebook.query.opening import load
from rulebook.wording.reading import reading


@click.command("read")
@click.argument("rule", metavar="RULE|CHAPTER", nargs=-1, required=True)
@common.as_of_option
@common.json_option
@common.rules_option
@common.proposed_option
def command(rule: tuple[str, ...], as_of: str | None, as_json: bool, rules: str | None, proposed: bool) -> None:
    """Print a rule or a chapter in plain English.

    The words are made from the rules that give the answers, as they stand on the date. For another text's rule, name
    the chapter that applies it first.

    \b
    Examples:
      rulebook read 460A01.C --as-of 2020-01-06
      rulebook read 460 588.H
    """
    found = reading(load(rules, proposed=proposed), " ".join(rule), as_of)
    if as_json:
        common.print_json(found.to_dict())
    else:
        click.echo("\n".join(reading_lines(found)))
