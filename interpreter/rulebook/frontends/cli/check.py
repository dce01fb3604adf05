import click

from rulebook.errors import plural
from rulebook.frontends.cli import common
from rulebook.query.opening import rules_folder
from rulebook.rendering.wrapping import printable


@click.command("check")
@click.argument("folder", metavar="[DIR]", required=False)
@common.json_option
@common.rules_option
def command(folder: str | None, as_json: bool, rules: str | None) -> int:
    """Find errors, gaps, overlaps and loose ends in the rule files.

    Every schema, type and reference error comes in one run. Rules that have none are then searched for gaps,
    overlaps, cases that can't be reached, unused definitions, wrong citations, clashing symbols or dates, slips of
    the pen, and statements that have come apart from their rules. Proposed amendments are checked too.

    \b
    Examples:
      rulebook check
      rulebook check my-rules --json
    """
    from rulebook.authoring.checks import ERROR, check_folder, summary

    files, findings = check_folder(rules_folder(rules if folder is None else folder))
    if as_json:
        common.print_json(summary(files, findings))
    else:
        for finding in findings:
            click.echo(f"{printable(str(finding))}\n")
        count = f"{len(findings) or 'no'} {plural('finding', len(findings))}"
        click.echo(f"Checked {files} {plural('file', files)}: {count}.")
        if any(finding.check == ERROR for finding in findings):
            click.echo("The other checks run once these errors are put right.", err=True)
    return 0 if summary(files, findings)["ok"] else common.FINDINGS
