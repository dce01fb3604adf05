import click

from rulebook.atomic import replacing
from rulebook.frontends.cli import common
from rulebook.query.opening import load
from rulebook.rendering.html import as_page
from rulebook.rendering.terminal import document_lines
from rulebook.rendering.wrapping import printable
from rulebook.wording.layout import CompactLayout, LinkedLayout
from rulebook.wording.reading import reading


@click.command("read")
@click.argument("rule", metavar="RULE|CHAPTER", nargs=-1, required=True)
@common.as_of_option
@click.option("--logic", is_flag=True, help="Give the words that are made from the rules, in place of the statements.")
@common.json_option
@click.option("--html", metavar="FILE", help="Write it as one page, with contents.")
@common.rules_option
@common.proposed_option
def command(
    rule: tuple[str, ...],
    as_of: str | None,
    logic: bool,
    as_json: bool,
    html: str | None,
    rules: str | None,
    proposed: bool,
) -> None:
    """Print a rule or a chapter in plain English.

    Each paragraph has its statement, with the figures of the date, and then worked examples and notes. For another
    text's rule, name the chapter that applies it first.

    \b
    Examples:
      rulebook read 460A01.C --as-of 2020-01-06
      rulebook read 460A01.C --logic
      rulebook read 460 588.H
      rulebook read 62 --html 62.html
    """
    found = reading(load(rules, proposed=proposed), " ".join(rule), as_of)
    if html is not None:
        page = as_page(f"{found.heading} {found.rule}".strip(), LinkedLayout(found, logic).blocks(), "rulebook.wording")
        with replacing(html) as file:
            file.write(page.encode())
    if as_json:
        common.print_json(found.to_dict())
    elif html is not None:
        click.echo(f"Wrote {printable(html)}.")
    else:
        click.echo("\n".join(document_lines(CompactLayout(found, logic).blocks())))
