import os
from collections.abc import Iterator

import click

from rulebook.atomic import replacing
from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.reconciling.book_side import book_side
from rulebook.reconciling.comparison import METHOD, Reconciliation, reconcile
from rulebook.reconciling.filing import read_filing
from rulebook.reconciling.page import OUTCOMES, as_html, passed_over_lines

_INDENT = "  "


@click.command("reconcile")
@click.argument("chapter")
@click.argument("file")
@common.as_of_option
@common.json_option
@click.option("--html", metavar="FILE", help="Write one page, with each paragraph beside its statement.")
@common.rules_option
def command(chapter: str, file: str, as_of: str | None, as_json: bool, html: str | None, rules: str | None) -> int:
    """Hold a chapter against its filed text.

    FILE is the chapter or a whole filing, as text, Markdown or PDF. This lists the rule numbers, figures, times,
    weekdays and ordinals that either side has and the other lacks. It compares figures, not meaning. The exit status is
    1 if there are findings.

    \b
    Examples:
      rulebook reconcile 460A 460A.pdf
      rulebook reconcile 62 filing.txt --as-of 2020-10-05 --html 62.html
    """
    filing = read_filing(file)
    if html is not None and os.path.exists(html) and os.path.samefile(html, file):
        raise click.UsageError("--html names the file that is being read. Give the page another name.")
    found = reconcile(book_side(load(rules), chapter, as_of), filing)
    if html is not None:
        with replacing(html) as page:
            page.write(as_html(found).encode(errors="backslashreplace"))
    if as_json:
        common.print_json(found.to_dict())
    elif html is not None:
        click.echo("\n".join([*_findings(found), f"Wrote {common.printable(html)}."]))
    else:
        click.echo("\n".join([*_paragraphs(found), "", *_findings(found)]))
    return common.FINDINGS if found.findings else 0


def _paragraphs(found: Reconciliation) -> Iterator[str]:
    yield click.style(display.wrapped(found.heading), bold=True)
    yield display.wrapped(found.standing)
    for row in found.rows:
        yield ""
        yield click.style(display.wrapped(f"{row.number} {row.title}".strip()), bold=True)
        for side, column in (("Text", row.filed), ("Book", row.book)):
            if column and column.text:
                yield display.wrapped(" ".join(column.text.split()), f"{_INDENT}{side}: ")
        for note in (*row.notes, *passed_over_lines(row)):
            yield click.style(display.wrapped(note, _INDENT, _INDENT * 2), dim=True)
        for finding in row.findings:
            yield click.style(display.wrapped(f"{OUTCOMES[finding.kind]}: {finding.text}", _INDENT), fg="red")


def _findings(found: Reconciliation) -> Iterator[str]:
    """These come last, where a long report leaves the reader."""
    yield from display.notes(found.notes)
    yield click.style(display.wrapped(found.summary), bold=True)
    yield from display.columns([(each.rule, OUTCOMES[each.kind], each.text) for each in found.findings], _INDENT)
    yield display.wrapped(METHOD)
