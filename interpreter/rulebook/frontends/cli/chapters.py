import click

from rulebook.errors import Json
from rulebook.frontends.cli import common, display
from rulebook.query.book import engine_of
from rulebook.query.describing.catalogue import families
from rulebook.query.opening import load
from rulebook.rendering.wrapping import printable, wrapped

# The statuses are in the order in which they are printed.
_STATUSES = {
    "trading": "Trades",
    "unknown": "Not delisted, but no text held says which contracts are listed",
    "not_started": "Not yet in force",
    None: "Has no contracts to trade",
    "ended": "No longer trades",
}


@click.command("chapters")
@common.as_of_option
@common.json_option
@common.rules_option
@common.proposed_option
def command(as_of: str | None, as_json: bool, rules: str | None, proposed: bool) -> None:
    """List the chapters, and how fresh each is.

    For each: whether it still trades, the sources of its versions, and the day through which it is confirmed. They
    are grouped by family, and in each family those that trade come first.

    \b
    Examples:
      rulebook chapters
      rulebook chapters --rules my-rules --json
    """
    book = load(rules, proposed=proposed)
    library = engine_of(book).library
    chapters, notice = book.chapters(as_of), library.index["notice"]
    if as_json:
        common.print_json({"chapters": chapters, "fingerprint": book.fingerprint})
        return
    ordered = sorted(chapters, key=lambda each: list(_STATUSES).index(each["status"]))
    for family in families(library):
        click.secho(printable(family) + "\n", bold=True, underline=True)
        for chapter in (each for each in ordered if each["family"] == family):
            click.secho(printable(f"{chapter['exchange']} {chapter['chapter']}: {chapter['title']}"), bold=True)
            click.echo("\n".join(display.columns(_rows(chapter), "  ")) + "\n")
    if notice:
        click.echo(wrapped(notice))
    click.echo(f"Fingerprint {book.fingerprint}")


def _rows(chapter: Json) -> list[tuple[str, str]]:
    example = f", for example {chapter['suggested']}" if chapter["status"] == "trading" else ""
    confirmed = chapter["confirmed_through"]
    sources = "Secondary sources, not its own text:" if chapter["secondary"] else "These sources, each from its date:"
    return [
        ("Status", _STATUSES[chapter["status"]] + example),
        ("Products", " ".join(product["code"] for product in chapter["products"])),
        ("Confirmed", f"through {confirmed}" if confirmed else "No date is given"),
        ("Rests on", sources),
        *((each["effective"], _source(each)) for each in chapter["versions"]),
    ]


def _source(version: Json) -> str:
    if version["confirmed_from"]:
        return f"{version['source']} (confirmed only from {version['confirmed_from']})"
    return str(version["source"])
