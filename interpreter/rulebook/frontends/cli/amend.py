import shlex
from collections.abc import Iterator
from datetime import timedelta
from typing import TYPE_CHECKING

import click

from rulebook.errors import RulebookError, quote
from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder

if TYPE_CHECKING:
    from rulebook.authoring.editing.amending import Amendment


@click.command("amend")
@click.argument("chapter")
@click.argument("names", metavar="[RULE]...", nargs=-1)
@click.option("--effective", metavar="DATE", required=True, help="The first trade date of the change, as 2024-03-20.")
@click.option("--source", metavar="TEXT", required=True, help="The filing that makes the change.")
@click.option("--set", "pairs", metavar="NAME=VALUE", multiple=True, help="Set a rule, or a product's CODE.term.")
@click.option("--dry-run", is_flag=True, help="Show the edit, and write nothing.")
@common.rules_option
def command(
    chapter: str,
    names: tuple[str, ...],
    effective: str,
    source: str,
    pairs: tuple[str, ...],
    dry_run: bool,
    rules: str | None,
) -> None:
    """Start a dated amendment of a chapter, or set values in it.

    Each RULE is a rule's name, or a rule number for all the rules that cite it. It is copied into the amendment, for
    you to edit there. Earlier dates keep their answers, and the file is replaced only if the result is sound.

    \b
    Examples:
      rulebook amend 460A 460A01.C.2 --effective 2027-03-01 --source "Notice 12" --rules my-rules
      rulebook amend 460A --set fine_premium=0.10 --set S0.serials_listed=6 \\
          --effective 2027-03-01 --source "Notice 12" --rules my-rules
    """
    from rulebook.authoring.editing.amending import amend

    for pair in pairs:
        if "=" not in pair:
            raise RulebookError("bad_input", f"--set {quote(pair)} has no value. Write --set NAME=VALUE.")
    values = [pair.partition("=")[::2] for pair in pairs]
    amendment = amend(rules_folder(rules), chapter, effective, source, names, values, dry_run)
    click.echo(common.printable("\n".join(_report(amendment, dry_run))))
    if dry_run:
        click.echo("\nNothing was written. Leave out --dry-run to make this edit.", err=True)
    else:
        click.echo(common.printable("\n".join(_next_steps(amendment, rules))), err=True)


def _report(amendment: "Amendment", dry_run: bool) -> Iterator[str]:
    if dry_run and amendment.diff:
        yield f"{amendment.diff}\n"
    state = "new" if amendment.is_new else "added to" if amendment.diff else "unchanged"
    yield f"Chapter {amendment.chapter}, amendment of {amendment.effective} ({state}), in {amendment.path}"
    yield from (f"  line {change.line}: {change.name} {change.outcome}" for change in amendment.changes)
    yield from (f"Note: {remark}" for remark in amendment.remarks)
    if amendment.broken:
        yield f"\nExamples that fail with this amendment: {len(amendment.broken)}. Check each against the filing."
        yield from (f"\n{problem}" for problem in amendment.broken)


def _next_steps(amendment: "Amendment", rules: str | None) -> Iterator[str]:
    is_finished = amendment.changes and all(change.is_set for change in amendment.changes)
    edit = "" if is_finished else "edit the amendment to match the filing, "
    yield f"\nNext: {edit}add an example dated {amendment.effective} or later, and run"
    option = "" if rules is None else f" --rules {shlex.quote(rules)}"
    dates = f"--from {amendment.effective - timedelta(days=1)} --to {amendment.effective}"
    yield from (f"  rulebook {step}{option}" for step in ("check", "test", f"diff {dates}"))
