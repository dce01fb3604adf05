import json
import os
from datetime import datetime
from typing import TYPE_CHECKING

import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.rendering.wrapping import wrapped

if TYPE_CHECKING:
    from rulebook.bulk.expiries.search import Expiry

_SUFFIXES = {".csv": "csv", ".json": "json", ".ics": "ics"}
_WIDEST_RULES = 40


@click.command("calendar")
@click.argument("products", nargs=-1, required=True, metavar="PRODUCT...")
@click.option("--from", "start", metavar="DATE", required=True, help="The first day.")
@click.option("--to", "end", metavar="DATE", required=True, help="The last day.")
@click.option("-o", "--output", metavar="OUT", help="Write this file, whole or not at all.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["table", *_SUFFIXES.values()], case_sensitive=False),
    help="By default, that of OUT's suffix, or else a table. ics is iCalendar.",
)
@common.json_option
@click.option("--unlisted", is_flag=True, help="Show months that the listing cycle doesn't have, too.")
@click.option("--set", "sets", metavar="NAME=VALUE", multiple=True, help="An input of 'expiry' or 'listed'.")
@click.option("--as-of", metavar="DATE", help="Ignore amendments that take effect after this date.")
@common.rules_option
@common.proposed_option
def command(
    products: tuple[str, ...],
    start: str,
    end: str,
    output: str | None,
    form: str | None,
    as_json: bool,
    unlisted: bool,
    sets: tuple[str, ...],
    as_of: str | None,
    rules: str | None,
    proposed: bool,
) -> None:
    """List the expiries of products between two dates.

    A chapter's number stands for all of its products, weeklies included.

    \b
    Examples:
      rulebook calendar SR3 "SR3 option" --from 2024-01-01 --to 2024-12-31
      rulebook calendar 460A --from 2020-03-01 --to 2020-03-31 -o expiries.ics
    """
    from rulebook.bulk.expiries.formats import as_csv
    from rulebook.bulk.expiries.search import calendar
    from rulebook.tables.destination import writing
    from rulebook.tables.reading import read_file

    form = common.chosen_format(form, as_json, output, _SUFFIXES)
    book = load(rules, proposed=proposed)
    found, notices = calendar(
        book, products, start, end, as_of=as_of, inputs=common.named_values(book, sets, {}), unlisted=unlisted
    )
    if form == "json":
        text = json.dumps({"expiries": [each.to_dict() for each in found], "notes": notices}, indent=2) + "\n"
    elif form == "ics":
        from rulebook.bulk.expiries.ics import as_icalendar

        text = as_icalendar(found, read_file(output) if output and os.path.isfile(output) else b"")
    else:
        text = {"table": _table, "csv": as_csv}[form](found)
    with writing(output) as out:
        out.write(text.encode())
        out.flush()
    for notice in notices:
        click.echo(wrapped(notice, "Note: "), err=True)


def _table(expiries: "list[Expiry]") -> str:
    from rulebook.bulk.expiries.formats import LISTED_WORDS

    numbers: dict[str, int] = {}
    rows = [["date", "time", "contract", "listed", "rules", "notes"]]
    for each in expiries:
        moment = each.answer.value.get("time")
        marks = [str(numbers.setdefault(note, len(numbers) + 1)) for note in each.notes]
        rules = ", ".join(each.answer.rules)
        if len(rules) > _WIDEST_RULES:
            rules = f"see {numbers.setdefault(display.citation(each.answer), len(numbers) + 1)}"
        moved = f" (scheduled for {each.scheduled_date})" if each.scheduled_date != each.date else ""
        rows.append(
            [
                str(each.date),
                f"{moment:%H:%M %Z}" if isinstance(moment, datetime) else "",
                each.answer.contract,
                LISTED_WORDS[each.listed],
                rules,
                (",".join(marks) + moved).strip(),
            ]
        )
    return display.with_notes(rows, numbers) if expiries else "Nothing expires in that range.\n"
