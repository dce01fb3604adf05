import os
import sys
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from rulebook.errors import RulebookError, quote
from rulebook.frontends.cli import common
from rulebook.query.opening import load

if TYPE_CHECKING:
    from rulebook.bulk.batch.files import Progress
    from rulebook.tables.reading import Table

_SUFFIXES = {".csv": "csv", ".tsv": "tsv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".xlsx": "xlsx"}
_FORMATS = click.Choice(list(dict.fromkeys(_SUFFIXES.values())), case_sensitive=False)
_SECONDS_BETWEEN_UPDATES = 0.2


@click.command("batch")
@click.argument("question")
@click.argument("file")
@click.option("-o", "--output", metavar="OUT", help="Write this file, whole or not at all.")
@click.option("--output-format", type=_FORMATS, help="By default, that of OUT's suffix, or else of FILE.")
@click.option(
    "--map", "maps", metavar="NAME=COLUMN", multiple=True, help="Read an input from a column of another name."
)
@click.option("--set", "sets", metavar="NAME=VALUE", multiple=True, help="An input for every row that has none.")
@common.as_of_option
@click.option("--keep", metavar="COLUMN", multiple=True, help="Only pass a column through, whatever its name.")
@click.option("--prefix", metavar="TEXT", default="", help="Put this before the name of each answer column.")
@click.option("--allow-paths", is_flag=True, help="Open the files that cells name for table inputs.")
@common.rules_option
@click.option("--format", "input_format", type=_FORMATS, help="FILE's format. By default, from its content.")
@common.file_options
def command(
    question: str,
    file: str,
    output: str | None,
    output_format: str | None,
    maps: tuple[str, ...],
    sets: tuple[str, ...],
    as_of: str | None,
    keep: tuple[str, ...],
    prefix: str,
    allow_paths: bool,
    rules: str | None,
    input_format: str | None,
    **file_options: str | None,
) -> int:
    """Answer a question for each row of a file.

    FILE is CSV, TSV, JSON Lines or xlsx, or - for standard input. Its columns are contract, as_of and the question's
    inputs. Other columns pass through. A row that can't be answered gets its error in place, and the exit status is 1.

    \b
    Examples:
      rulebook batch valid_price trades.csv -o checked.xlsx
      rulebook batch exercise positions.xlsx --map contract=Symbol --as-of 2020-03-13
      rulebook batch settlement contracts.csv --set fixings=sofr.csv --output-format jsonl
    """
    from rulebook.bulk.batch.files import FileBatch, wanted_columns
    from rulebook.bulk.batch.job import Job
    from rulebook.tables.destination import format_of, writing
    from rulebook.tables.reading import ReadOptions, open_table

    form = output_format or format_of(output, _SUFFIXES, "--output-format")
    _check_places(file, output, form)
    book, mapped = load(rules), _pairs(maps)
    contracts = [pair for pair in sets if pair.startswith("contract=")]
    constants = common.named_values(book, [pair for pair in sets if pair not in contracts], file_options)
    job = Job(book, question, constants | _pairs(contracts) | {"as_of": as_of})
    source, name = (sys.stdin.buffer, "standard input") if file == "-" else (file, file)
    options = ReadOptions(**file_options, format=input_format)
    with open_table(source, wanted_columns(job, mapped), options, name) as table:
        batch = FileBatch(job, table, mapped, keep, allow_paths)
        with writing(output) as out:
            form = form or ("csv" if table.format == "xlsx" else table.format)
            steps = batch.run(batch.writer(out, form, prefix, for_spreadsheet=output not in (None, "-")))
            done = _followed(steps, table, shown=sys.stderr.isatty() and not out.isatty())
    for notice in batch.notices:
        click.echo(f"Note: {common.printable(notice)}", err=True)
    summary = (
        f"{done.rows:,} row{'s' * (done.rows != 1)}: {done.rows - done.failed:,} answered, {done.failed:,} failed."
    )
    if done.first_failure:
        line, error = done.first_failure
        summary += f" The first is on line {line}: {error.message.removeprefix(f'{name}, line {line}: ')}"
    click.echo(common.printable(summary), err=True)
    return common.FINDINGS if done.failed else 0


def _pairs(texts: Iterable[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.partition("=")
        name = name.strip().replace("-", "_")
        if not equals or name in pairs:
            fault = f"{quote(name)} is given twice" if equals else f"--map takes NAME=COLUMN, not {quote(text)}"
            raise RulebookError("bad_input", f"{fault}.")
        pairs[name] = value
    return pairs


def _check_places(file: str, output: str | None, form: str | None) -> None:
    if form == "xlsx" and output in (None, "-") and sys.stdout.isatty():
        raise RulebookError("bad_input", "A workbook can't be shown in a terminal. Name a file with -o.")
    if output and os.path.isfile(output) and os.path.isfile(file) and os.path.samefile(file, output):
        raise RulebookError("bad_input", f"The output would replace the input, {quote(file)}. Choose another name.")


def _followed(steps: "Iterable[Progress]", table: "Table", shown: bool) -> "Progress":
    """Run to the end, with a line of progress that is wiped afterwards."""
    due, line = 0.0, ""
    try:
        for step in steps:
            if shown and time.monotonic() >= due:
                due = time.monotonic() + _SECONDS_BETWEEN_UPDATES
                line = f"{table.fraction_read():4.0%}  {step.rows:,} done, {step.failed:,} failed"
                click.echo(f"\r{line}", err=True, nl=False)
    finally:
        if line:
            click.echo(f"\r{' ' * len(line)}\r", err=True, nl=False)
    return step
