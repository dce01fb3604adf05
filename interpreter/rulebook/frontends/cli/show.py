import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.query.specification import specification


@click.command("show")
@click.argument("contract")
@common.as_of_option
@common.json_option
@common.rules_option
def command(contract: str, as_of: str | None, as_json: bool, rules: str | None) -> None:
    """Print a contract's specification sheet.

    It has every answer that needs no more input.

    \b
    Examples:
      rulebook show SR3H27
      rulebook show "SR3M20 option" --as-of 2020-01-06
    """
    sheet = specification(load(rules), contract, as_of)
    if as_json:
        common.print_json(sheet.to_dict())
        return
    click.secho(common.printable(f"{sheet.contract}: {sheet.name}"), bold=True)
    click.echo(f"Chapter {sheet.chapter}, on {sheet.as_of}\n")
    width = max((len(answer.question) for answer in sheet.answers), default=0) + 2
    for answer in sheet.answers:
        text, rest = display.headline(answer)
        click.echo(display.wrapped(f"{text} [{', '.join(answer.rules)}]".strip(), f"{answer.question:{width}}"))
        for line in display.details(answer, rest, " " * width):
            click.echo(line)
    waiting = [name for name, error in sheet.unanswered.items() if error.code in ("missing_input", "bad_input")]
    others = [(name, error.message) for name, error in sheet.unanswered.items() if name not in waiting]
    click.echo()
    if waiting:
        click.echo(display.wrapped(", ".join(waiting), "Needs more input: "))
    for line in display.columns(others):
        click.echo(line)
    # A note on one answer, such as the list of other months, may not hold for the contract as a whole.
    carriers: dict[str, list[str]] = {}
    for answer in sheet.answers:
        for note in answer.notes:
            carriers.setdefault(note, []).append(answer.question)
    notes = [
        note if len(names) == len(sheet.answers) else f"({', '.join(names)}) {note}" for note, names in carriers.items()
    ]
    for line in display.notes(notes):
        click.echo(line)
