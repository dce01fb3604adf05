from collections.abc import Iterator
from decimal import Decimal

import click

from rulebook.frontends.cli import common, display
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.book import engine_of
from rulebook.query.describing.specification import Specification, price_notation, specification
from rulebook.query.opening import load
from rulebook.rendering.wrapping import printable, wrapped
from rulebook.wording.figures import as_step, plainly


@click.command("show")
@click.argument("contract")
@common.as_of_option
@common.json_option
@common.rules_option
@common.proposed_option
def command(contract: str, as_of: str | None, as_json: bool, rules: str | None, proposed: bool) -> None:
    """Print a contract's specification sheet.

    It has every answer that needs no more input, and the cases of any that one number settles. Then it names the terms
    that the texts held don't give, and the input that each other question needs.

    \b
    Examples:
      rulebook show SR3H27
      rulebook show "SR3M20 option" --as-of 2020-01-06
    """
    engine = engine_of(load(rules, proposed=proposed))
    sheet = specification(engine, contract, as_of)
    if as_json:
        common.print_json(sheet.to_dict())
        return
    click.secho(printable(f"{sheet.contract}: {sheet.name}"), bold=True)
    status = f": {display.STATUSES[sheet.status]}" if sheet.status else ""
    click.echo(f"Chapter {sheet.chapter}, on {sheet.as_of}{status}\n")
    shown = {answer.question: [("", answer)] for answer in sheet.answers}
    for question, found in sheet.cases.items():
        shown[question] = [(f"{found.input} {each.when}: ", each.answer) for each in found.cases]
    width = max(map(len, sheet.shown), default=0) + 2
    for question in sheet.shown:
        for place, (case, answer) in enumerate(shown[question]):
            click.echo("\n".join(_answer_lines(sheet, answer, case, f"{'' if place else question:{width}}")))
    click.echo()
    for line in _closing_lines(sheet, [answer for each in shown.values() for _, answer in each]):
        click.echo(line)


def _answer_lines(sheet: Specification, answer: Answer, case: str, lead: str) -> Iterator[str]:
    text, rest = display.headline(answer)
    if fraction := _tick_as_fraction(answer):
        text = f"{fraction}, {text}"
    rest = [name for name in rest if f"{answer.question}.{name}" not in sheet.not_held]
    cites = f"[{', '.join(answer.rules)}]" if answer.rules else ""
    yield wrapped(f"{case}{text} {cites}".strip(), lead)
    yield from display.details(answer, rest, " " * len(lead))


def _tick_as_fraction(answer: Answer) -> str:
    compiled, size = provenance_of(answer).compiled_question, answer.value.get("size")
    if answer.question != "tick" or not isinstance(size, Decimal):
        return ""
    words = as_step(size, price_notation(compiled.library, compiled.version))
    return "" if words == plainly(size) else words


def _closing_lines(sheet: Specification, answers: list[Answer]) -> Iterator[str]:
    if sheet.not_held:
        yield wrapped(", ".join(sheet.not_held), f"{display.NOT_HELD.capitalize()}: ")
    if sheet.needs:
        waiting = (f"{question} ({name})" if name else question for question, name in sheet.needs.items())
        yield wrapped(", ".join(waiting), "Needs more input: ")
    refused = [name for name in sheet.unanswered if name not in sheet.cases and name not in sheet.needs]
    yield from display.columns([(name, sheet.unanswered[name].message) for name in refused])
    yield from display.books({rule: book for answer in answers for rule, book in answer.books.items()})
    # A note on one answer, such as the list of other months, may not hold for the contract as a whole.
    carriers: dict[str, dict[str, None]] = {}
    for answer in answers:
        for note in answer.notes:
            carriers.setdefault(note, {})[answer.question] = None
    questions = {answer.question for answer in answers}
    yield from display.notes(
        [note if names.keys() == questions else f"({', '.join(names)}) {note}" for note, names in carriers.items()]
    )
