import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

from rulebook.errors import RulebookError
from rulebook.frontends.cli import common
from rulebook.loading.finding.sources import is_rule_file
from rulebook.query.book import engine_of
from rulebook.rendering.wrapping import printable
from rulebook.tables.destination import writing

_SECONDS_BETWEEN_UPDATES = 0.25


@click.command("diff")
@click.argument("chapter", required=False)
@click.option(
    "--from", "start", metavar="SIDE", required=True, help="The old side: a date, a folder or a git revision."
)
@click.option("--to", "end", metavar="SIDE", required=True, help="The new side.")
@click.option("--as-of", metavar="DATE", help="Compare on this one trade date, and not on the year ahead.")
@click.option("--proposed", is_flag=True, help="Take the new side's proposed amendments to be in force.")
@click.option("--cases", metavar="FILE", help="Your own contracts or positions, in place of all that are listed.")
@click.option("--ask", nargs=2, metavar="QUESTION CONTRACT", help="Put one question to both sides, and no other.")
@click.option("--given", multiple=True, metavar="NAME=VALUE", help="An input for --ask.")
@click.option("--expressions", is_flag=True, help="Show the rules as they are written, and not in words.")
@click.option("--html", metavar="FILE", help="Also write a blackline to this file.")
@click.option("--markdown", metavar="FILE", help="Also write a report for a pull request. With -, print only that.")
@common.json_option
@common.rules_option
@common.file_options
def command(
    chapter: str | None,
    start: str,
    end: str,
    as_of: str | None,
    proposed: bool,
    cases: str | None,
    ask: tuple[str, str] | None,
    given: tuple[str, ...],
    expressions: bool,
    html: str | None,
    markdown: str | None,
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
      rulebook diff --from main --to my-rules --markdown -
    """
    from rulebook import comparing
    from rulebook.comparing.comparison import compare
    from rulebook.comparing.impact.cases import one_case, read_cases
    from rulebook.comparing.reporting.digest import document
    from rulebook.comparing.sides import open_sides
    from rulebook.rendering.markdown import as_markdown
    from rulebook.rendering.terminal import document_lines

    _refuse_clashes(cases, ask, given, as_json, html, markdown)
    old, new = open_sides(start, end, rules, proposed)
    rows = None if cases is None else read_cases(cases, (old.book, new.book), file_options)
    if ask:
        rows = one_case(*ask, common.named_values(new.book, given, file_options), (old.book, new.book))
    with _progress() as progress:
        diff = compare(old, new, chapter, None if as_of is None else engine_of(new.book).day(as_of), rows, progress)
    report = diff.report
    if html is not None:
        _write(html, comparing.blackline(diff, expressions), "the blackline")
    if markdown is not None and markdown != "-":
        _write(markdown, as_markdown(document(report, expressions)), "the report")
    if as_json:
        common.print_json(report)
    elif markdown == "-":
        click.echo(printable(as_markdown(document(report, expressions))), nl=False)
    else:
        click.echo("\n".join(document_lines(document(report, expressions))))
    return common.FINDINGS if report["different"] or (report["cases"] and report["cases"]["failed"]) else 0


def _refuse_clashes(
    cases: str | None, ask: object, given: tuple[str, ...], as_json: bool, html: str | None, markdown: str | None
) -> None:
    if ask and cases:
        raise RulebookError("bad_input", "Give --ask or --cases, and not both.")
    if given and not ask:
        raise RulebookError("bad_input", "--given is an input for --ask. Add --ask QUESTION CONTRACT.")
    if as_json and markdown == "-":
        raise RulebookError("bad_input", "--json and --markdown - would both be printed. Give --markdown a file.")
    taken = {os.path.realpath(cases)} if cases else set()
    for flag, path in (("--html", html), ("--markdown", markdown)):
        if path is not None:
            if is_rule_file(os.path.basename(path)) or os.path.realpath(path) in taken:
                message = f"{flag} would write over rules, cases or the other report in '{path}'. Name another file."
                raise RulebookError("bad_input", message)
            taken.add(os.path.realpath(path))


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None] | None]:
    """Show progress on one line of a terminal, which is wiped at the end."""
    steps, shown = 0, time.monotonic() - _SECONDS_BETWEEN_UPDATES

    def show(done: int, total: int) -> None:
        nonlocal steps, shown
        steps += 1
        if time.monotonic() - shown >= _SECONDS_BETWEEN_UPDATES:
            shown = time.monotonic()
            click.echo(f"\rComparing part {done + 1} of {max(total, 1)}, step {steps:,}\x1b[K", err=True, nl=False)

    if not sys.stderr.isatty():
        yield None
        return
    try:
        yield show
    finally:
        click.echo("\r\x1b[K", err=True, nl=False)


def _write(path: str, text: str, what: str) -> None:
    try:
        with writing(path) as file:
            file.write(text.encode(errors="backslashreplace"))
    except OSError as error:
        raise RulebookError("bad_input", f"Can't write '{path}': {error.strerror}.") from None
    click.echo(f"Wrote {what} to {printable(path)}.", err=True)
