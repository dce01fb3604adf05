import os

import click

from rulebook.errors import RulebookError
from rulebook.frontends.cli import common
from rulebook.loading.sources import is_rule_file
from rulebook.tables.destination import writing


@click.command("diff")
@click.argument("chapter", required=False)
@click.option(
    "--from", "start", metavar="SIDE", required=True, help="The old side: a date, a folder or a git revision."
)
@click.option("--to", "end", metavar="SIDE", required=True, help="The new side.")
@click.option("--as-of", metavar="DATE", help="The trade date for both sides. By default, the later date compared.")
@click.option("--cases", metavar="FILE", help="Your own contracts or positions, in place of the probes.")
@click.option("--html", metavar="FILE", help="Also write a blackline to this file.")
@common.json_option
@common.rules_option
@common.file_options
def command(
    chapter: str | None,
    start: str,
    end: str,
    as_of: str | None,
    cases: str | None,
    html: str | None,
    as_json: bool,
    rules: str | None,
    **file_options: str | None,
) -> int:
    """Show what changed in the rules, and in the answers.

    Two folders or revisions are compared in every version, past and future. A side that could mean two things needs
    date:, folder: or git: before it. Exit status 1 means a difference, or a case that could not be compared.

    \b
    Examples:
      rulebook diff --from 2023-02-05 --to 2023-02-06
      rulebook diff 460A --from HEAD --to my-rules --html blackline.html
      rulebook diff --from old-rules --to my-rules --cases positions.csv
    """
    from rulebook.comparing import blackline, diff_sides
    from rulebook.comparing.digest import document
    from rulebook.frontends.cli.diff_display import document_lines
    from rulebook.query.engine import trade_date

    diff = diff_sides(start, end, rules, chapter, None if as_of is None else trade_date(as_of), cases, file_options)
    if html is not None:
        _write(html, blackline(diff), cases)
    report = diff.to_dict()
    if as_json:
        common.print_json(report)
    else:
        click.echo("\n".join(document_lines(document(report))))
    return common.FINDINGS if diff.different or (report["cases"] and report["cases"]["failed"]) else 0


def _write(path: str, page: str, cases: str | None) -> None:
    if is_rule_file(os.path.basename(path)) or (cases and os.path.realpath(cases) == os.path.realpath(path)):
        raise RulebookError("bad_input", f"--html would write over rules or cases in '{path}'. Name another file.")
    try:
        with writing(path) as file:
            file.write(page.encode(errors="backslashreplace"))
    except OSError as error:
        raise RulebookError("bad_input", f"Can't write '{path}': {error.strerror}.") from None
    click.echo(f"Wrote the blackline to {common.printable(path)}.", err=True)
