import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load


@click.command("chapters")
@common.json_option
@common.rules_option
def command(as_json: bool, rules: str | None) -> None:
    """List chapters, products, versions and sources.

    \b
    Examples:
      rulebook chapters
      rulebook chapters --rules my-rules --json
    """
    book = load(rules)
    if as_json:
        common.print_json({"chapters": book.chapters(), "fingerprint": book.fingerprint})
        return
    for chapter in book.chapters():
        click.secho(common.printable(f"{chapter['exchange']} {chapter['chapter']}: {chapter['title']}"), bold=True)
        rows = [("Products", " ".join(product["code"] for product in chapter["products"]))]
        for version in chapter["versions"]:
            confirmed = f" (confirmed through {version['confirmed_through']})" if version["confirmed_through"] else ""
            rows.append((version["effective"], version["source"] + confirmed))
        click.echo("\n".join(display.columns(rows, "  ")) + "\n")
    click.echo(f"Fingerprint {book.fingerprint}")
