import os

import click

from rulebook.atomic import replacing
from rulebook.frontends.cli import common
from rulebook.query.opening import load
from rulebook.reconciling.book_side import book_side
from rulebook.reconciling.comparison import reconcile
from rulebook.reconciling.filing import read_filing
from rulebook.reconciling.layout import finding_blocks, page_blocks, terminal_blocks
from rulebook.rendering.html import as_page
from rulebook.rendering.terminal import document_lines
from rulebook.rendering.wrapping import printable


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
        page = as_page(found.heading, page_blocks(found), "rulebook.reconciling")
        with replacing(html) as out:
            out.write(page.encode(errors="backslashreplace"))
    if as_json:
        common.print_json(found.to_dict())
    elif html is not None:
        click.echo("\n".join([*document_lines(finding_blocks(found)), f"Wrote {printable(html)}."]))
    else:
        click.echo("\n".join(document_lines(terminal_blocks(found))))
    return common.FINDINGS if found.findings else 0
