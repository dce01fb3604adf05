import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.rendering.wrapping import printable, wrapped


@click.command("ask")
@click.argument("question")
@click.argument("contract")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUE]...")
@common.as_of_option
@click.option("--explain", is_flag=True, help="Give the statement that decided the answer, and the facts of the case.")
@click.option("--trace", is_flag=True, help="Explain, then give the whole path taken, with each value and citation.")
@common.json_option
@common.rules_option
@common.proposed_option
@common.file_options
def command(
    question: str,
    contract: str,
    inputs: tuple[str, ...],
    as_of: str | None,
    explain: bool,
    trace: bool,
    as_json: bool,
    rules: str | None,
    proposed: bool,
    **file_options: str | None,
) -> None:
    """Answer one question about a contract.

    A list is written with commas. A table is a file, or key=value,key=value. 'rulebook questions CONTRACT' lists
    what can be asked.

    \b
    Examples:
      rulebook ask tick "SR3M20 C9850" premium=0.04 --as-of 2020-01-06 --explain
      rulebook ask expiry S0H20 closed=2020-03-13 --as-of 2020-01-06
      rulebook ask strikes SR3Z20 settle=98.375 --as-of 2020-06-01 --json
      rulebook ask settlement SR3H23 fixings=sofr.csv
    """
    book = load(rules, proposed=proposed)
    answer = book.ask(question, contract, as_of, **common.named_values(book, inputs, file_options))
    if as_json:
        common.print_json(answer.to_dict(explain or trace))
        return
    click.echo("\n".join(display.answer_lines(answer)))
    if explain or trace:
        from rulebook.wording.reasons import reason

        click.echo()
        for line in reason(book, answer).splitlines():
            click.echo(wrapped(line, rest="  "))
    if trace:
        click.echo(f"\n{printable(answer.explain())}")
