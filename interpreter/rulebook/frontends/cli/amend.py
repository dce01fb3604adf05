import shlex
from collections.abc import Iterator
from datetime import timedelta
from typing import TYPE_CHECKING

import click

from rulebook.errors import RulebookError, quote
from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable

if TYPE_CHECKING:
    from rulebook.authoring.editing.amending import DraftedAmendment


@click.command("amend")
@click.argument("subject", metavar="CHAPTER|TEMPLATE")
@click.argument("names", metavar="[RULE]...", nargs=-1)
@click.option("--effective", metavar="DATE", required=True, help="The first trade date of the change, as 2024-03-20.")
@click.option("--source", metavar="TEXT", required=True, help="The filing that makes the change.")
@click.option("--set", "pairs", metavar="NAME=VALUE", multiple=True, help="Set a rule, a rule.name or a CODE.term.")
@click.option("--delist", metavar="CODE", multiple=True, help="Stop a product trading from that date.")
@click.option("--summary", metavar="TEXT", help="What changes, in plain words, for history and diff.")
@click.option("--began-after", metavar="DATE", help="If the day is unknown: it began after this, and by --effective.")
@click.option("--proposed", is_flag=True, help="It is not adopted yet, and answers only those who ask for it.")
@click.option("--chapter", "chapters", metavar="NUMBER", multiple=True, help="Amend a template for this chapter only.")
@click.option("--gives-way", is_flag=True, help="Let a later amendment in the book that you extend take over.")
@click.option("--dry-run", is_flag=True, help="Show the edit, and write nothing.")
@common.rules_option
def command(
    subject: str,
    names: tuple[str, ...],
    effective: str,
    source: str,
    pairs: tuple[str, ...],
    delist: tuple[str, ...],
    summary: str | None,
    began_after: str | None,
    proposed: bool,
    chapters: tuple[str, ...],
    gives_way: bool,
    dry_run: bool,
    rules: str | None,
) -> None:
    """Start a dated amendment of a chapter or a template, or set values in it.

    Each RULE is a rule's name, or a rule number for all that cite it and their helpers. It is copied into the
    amendment with its paragraph's statement, for you to edit there. A figure that the statement shows needs no new
    statement. Earlier dates keep their answers, and the file is written only if the result is sound. A book that is
    extended is never changed: the amendment goes in a file of your own.

    \b
    Examples:
      rulebook amend 460A 460A01.C.2 --effective 2027-03-01 --source "Notice 12" --rules my-rules
      rulebook amend 460A --set fine_premium=0.10 --set S0.serials_listed=6 \\
          --effective 2027-03-01 --source "Notice 12" --rules my-rules
      rulebook amend 461 --delist SR1 --proposed --effective 2028-01-03 --source "Notice 13" --rules my-rules
    """
    from rulebook.authoring.editing.amending import Request, amend

    for pair in pairs:
        if "=" not in pair:
            raise RulebookError("bad_input", f"--set {quote(pair)} has no value. Write --set NAME=VALUE.")
    values = [pair.partition("=")[::2] for pair in pairs]
    request = Request(
        subject, effective, source, names, values, delist, summary, began_after, proposed, gives_way, chapters
    )
    amendment = amend(rules_folder(rules), request, dry_run)
    click.echo(printable("\n".join(_report(amendment, dry_run))))
    if dry_run:
        click.echo("\nNothing was written. Leave out --dry-run to make this edit.", err=True)
    else:
        click.echo(printable("\n".join(_next_steps(amendment, rules))), err=True)


def _report(amendment: "DraftedAmendment", dry_run: bool) -> Iterator[str]:
    if dry_run and amendment.diff:
        yield f"{amendment.diff}\n"
    if amendment.is_new:
        state = "new"
    elif amendment.diff:
        state = "added to"
    else:
        state = "unchanged"
    kind = "proposed amendment" if amendment.heading.is_proposed else "amendment"
    yield f"{amendment.title}, {kind} of {amendment.heading.effective} ({state}), in {amendment.path}"
    yield from (f"  line {change.line}: {change.name} {change.outcome}" for change in amendment.changes)
    yield from (f"Note: {remark}" for remark in amendment.remarks)
    if amendment.broken:
        yield f"\nExamples that fail with this amendment: {len(amendment.broken)}. Check each against the filing."
        yield from (f"\n{problem}" for problem in amendment.broken)


def _next_steps(amendment: "DraftedAmendment", rules: str | None) -> Iterator[str]:
    is_finished = amendment.changes and all(change.is_finished for change in amendment.changes)
    edit = "" if is_finished else "edit the amendment to match the filing, "
    effective, is_proposed = amendment.heading.effective, amendment.heading.is_proposed
    marked = ", with 'proposed: true'" if is_proposed else ""
    yield f"\nNext: {edit}add an example dated {effective} or later{marked}, and run"
    option = "" if rules is None else f" --rules {shlex.quote(rules)}"
    dates = f"--from {effective - timedelta(days=1)} --to {effective}"
    if is_proposed:
        dates += " --proposed"
    yield from (f"  rulebook {step}{option}" for step in ("check", "test", f"diff {dates}"))
