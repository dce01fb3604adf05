from typing import Any

import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.rendering.wrapping import printable, wrapped


# An expression may start with a minus sign.
@click.command("eval", context_settings={"ignore_unknown_options": True})
@click.argument("expression")
@click.argument("rest", nargs=-1, metavar="[CONTRACT] [NAME=VALUE]...")
@common.as_of_option
@click.option("--explain", is_flag=True, help="Show the path taken, with each value and citation.")
@common.json_option
@common.rules_option
@common.proposed_option
@common.file_options
def command(
    expression: str,
    rest: tuple[str, ...],
    as_of: str | None,
    explain: bool,
    as_json: bool,
    rules: str | None,
    proposed: bool,
    **file_options: str | None,
) -> None:
    """Work out an expression, to try it before it goes into a rule.

    With a contract, the expression may read the rules and terms of its chapter, and as rule.name what stands under
    a rule's 'let'. With none, it has the functions, the calendars, the inputs and as_of.

    \b
    Examples:
      rulebook eval "round_to(8.65625, 0.0001, ties_up)"
      rulebook eval "add_business_days(2024-12-24, 2, london)"
      rulebook eval "last_trading_day - as_of" "SR3M20 option" --as-of 2020-01-06
      rulebook eval tick_size "SR3M20 C9850" premium=0.04 --as-of 2020-01-06 --explain
    """
    from rulebook.authoring.evaluating import evaluate
    from rulebook.query.answers.explanation import outline

    if flags := [each for each in (expression, *rest) if each.startswith("--")]:
        raise click.NoSuchOption(flags[0].partition("=")[0])
    contract, pairs = (rest[0], rest[1:]) if rest and "=" not in rest[0] else (None, rest)
    book = load(rules, proposed=proposed)
    result = evaluate(book, expression, contract, as_of, common.named_values(book, pairs, file_options))
    if as_json:
        common.print_json(result.to_dict(explain))
        return
    lines = [printable(_written(result.value))]
    context = f", for {result.contract} on {result.as_of}" if result.contract else ""
    citing = f", citing {', '.join(result.rules)}" if result.rules else ""
    lines.append(wrapped(f"{result.type}{context}{citing}"))
    lines += display.notes(result.notes)
    if explain:
        lines += ["", printable(outline(result.trace))]
    click.echo("\n".join(lines))


def _written(value: Any) -> str:
    """Return the whole value, where an explanation cuts a long list short."""
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {_written(each)}" for name, each in value.items()) + "}"
    return value if isinstance(value, str) else str(value).lower()
