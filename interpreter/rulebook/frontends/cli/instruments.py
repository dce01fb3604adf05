import json
from typing import TYPE_CHECKING

import click

from rulebook.frontends.cli import common, display
from rulebook.query.opening import load
from rulebook.rendering.wrapping import wrapped

if TYPE_CHECKING:
    from rulebook.bulk.master.listing import Instrument

_SUFFIXES = {".csv": "csv", ".json": "json", ".parquet": "parquet", ".xlsx": "xlsx"}
_SHOWN = ("contract", "symbol", "status", "expiry", "underlying", "tick", "point_value")


@click.command("instruments")
@click.argument("products", nargs=-1, metavar="[PRODUCT|CHAPTER]...")
@common.as_of_option
@click.option("--style", metavar="VENDOR", help="Write symbols as a vendor does, such as bloomberg.")
@click.option("-o", "--output", metavar="OUT", help="Write this file, whole or not at all.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["table", *_SUFFIXES.values()], case_sensitive=False),
    help="By default, that of OUT's suffix, or else a table.",
)
@common.json_option
@common.rules_option
@common.proposed_option
def command(
    products: tuple[str, ...],
    as_of: str | None,
    style: str | None,
    output: str | None,
    form: str | None,
    as_json: bool,
    rules: str | None,
    proposed: bool,
) -> None:
    """List every series that trades on a day, with its terms.

    A chapter's number stands for all of its products. With none named, all are listed.

    \b
    Examples:
      rulebook instruments SR3 "SR3 option" --style bloomberg
      rulebook instruments --as-of 2024-03-20 -o master.csv
    """
    from rulebook.bulk.master.formats import write_table
    from rulebook.bulk.master.listing import instruments
    from rulebook.tables.destination import writing

    form = common.chosen_format(form, as_json, output, _SUFFIXES)
    found = instruments(load(rules, proposed=proposed), products, as_of=as_of, style=style)
    with writing(output) as out:
        if form == "json":
            out.write(json.dumps({"instruments": [each.to_dict() for each in found]}, indent=2).encode() + b"\n")
        elif form == "table":
            out.write(_table(found, style is not None).encode())
        else:
            write_table(found, form, out)
        out.flush()
    if lacking := list(dict.fromkeys(each.product for each in found if each.symbol is None)):
        click.echo(wrapped(f"These have no symbol in that style: {', '.join(lacking)}.", "Note: "), err=True)


def _table(found: "list[Instrument]", is_styled: bool) -> str:
    from rulebook.bulk.batch.forms import flat_text

    shown = [name for name in _SHOWN if is_styled or name != "symbol"]
    numbers: dict[str, int] = {}
    rows = [[*shown, "notes"]]
    for each in found:
        cells = {name: flat_text(getattr(each, name)) for name in shown}
        if each.tick != each.full_tick:
            cells["tick"] += f" to {flat_text(each.full_tick)}"
        rows.append([*cells.values(), ",".join(str(numbers.setdefault(note, len(numbers) + 1)) for note in each.notes)])
    return display.with_notes(rows, numbers) if found else "Nothing is listed on that day.\n"
