import click

from rulebook.errors import Json
from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.rendering.wrapping import wrapped


@click.command("questions")
@click.argument("contract", required=False)
@common.as_of_option
@common.json_option
@common.rules_option
@common.proposed_option
def command(contract: str | None, as_of: str | None, as_json: bool, rules: str | None, proposed: bool) -> None:
    """List what can be asked, with the inputs.

    An input is needed only when the rule that decides the answer reads it.

    \b
    Examples:
      rulebook questions
      rulebook questions "SR3 option"
    """
    questions = load(rules, proposed=proposed).questions(contract, as_of)
    if as_json:
        common.print_json({"questions": questions})
        return
    for question in questions:
        click.secho(question["name"], bold=True)
        click.echo(wrapped(question["summary"], "  "))
        for line in display.columns(
            [(f"{name}=", _meaning(each)) for name, each in question["inputs"].items()], "    "
        ):
            click.echo(line)
        click.echo(wrapped(", ".join(question["result"]), "  Gives: ") + "\n")


def _meaning(declared: Json) -> str:
    kind = " | ".join(declared.get("choices", [])) or declared["type"]
    default = f"; by default {declared['default'] or 'empty'}" if "default" in declared else ""
    return f"{declared['summary']} ({kind}{default})"
