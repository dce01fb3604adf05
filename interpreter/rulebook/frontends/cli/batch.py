import os
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rulebook.errors import RulebookError, plural, quote
from rulebook.frontends.cli import common
from rulebook.query.opening import load
from rulebook.rendering.wrapping import printable
from rulebook.tables.reading.options import FORMATS

if TYPE_CHECKING:
    from rulebook.bulk.batch.files import BatchProgress
    from rulebook.tables.reading import DataFile

_SUFFIXES = {
    ".csv": "csv",
    ".tsv": "tsv",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".xlsx": "xlsx",
    ".parquet": "parquet",
}
_FORMATS = click.Choice(list(dict.fromkeys(_SUFFIXES.values())), case_sensitive=False)
# This is the default output for each format that is read. Any other is printed as CSV.
_KEPT_FORMATS = {"tsv": "tsv", "jsonl": "jsonl", "json": "jsonl"}
_SECONDS_BETWEEN_UPDATES = 0.2


@click.command("batch")
@click.argument("question")
@click.argument("file")
@click.option("-o", "--output", metavar="OUT", help="Write this file, whole or not at all.")
@click.option("--output-format", type=_FORMATS, help="By default, that of OUT's suffix, or else of FILE.")
@click.option(
    "--map", "maps", metavar="NAME=COLUMN", multiple=True, help="Read an input from a column of another name."
)
@click.option("--scale", "scales", metavar="NAME=FACTOR", multiple=True, help="Multiply an input's column, as by 0.01.")
@click.option("--set", "sets", metavar="NAME=VALUE", multiple=True, help="An input for every row that has none.")
@common.as_of_option
@click.option("--keep", metavar="COLUMN", multiple=True, help="Only pass a column through, whatever its name.")
@click.option("--prefix", metavar="TEXT", default="", help="Put this before the name of each answer column.")
@click.option("--details", is_flag=True, help="Add the columns status, caveats and currency.")
@click.option("--allow-paths", is_flag=True, help="Open the files that cells name for table inputs.")
@common.rules_option
@common.proposed_option
@click.option(
    "--format",
    "input_format",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="FILE's format. By default, from its content.",
)
@common.file_options
def command(
    question: str,
    file: str,
    output: str | None,
    output_format: str | None,
    maps: tuple[str, ...],
    scales: tuple[str, ...],
    sets: tuple[str, ...],
    as_of: str | None,
    keep: tuple[str, ...],
    prefix: str,
    details: bool,
    allow_paths: bool,
    rules: str | None,
    proposed: bool,
    input_format: str | None,
    **file_options: str | None,
) -> int:
    """Answer a question for each row of a file.

    FILE is CSV, TSV, JSON, JSON Lines, XML, a workbook, Parquet or a folder of Parquet files, or - for standard input.
    Its columns are contract, as_of and the question's inputs; product, month, right and strike may stand for contract.
    Other columns pass through. A row that can't be answered gets its error in place, and the exit status is 1.

    \b
    Examples:
      rulebook batch valid_price trades.csv -o checked.xlsx
      rulebook batch exercise positions.xlsx --map contract=Symbol --as-of 2020-03-13
      rulebook batch settlement contracts.csv --set fixings=sofr.csv --output-format jsonl
      rulebook batch expiry settles.csv --map product=Sym --map month=MMY --map right=PutCall --map strike=StrkPx
    """
    from rulebook.bulk.batch.files import FileBatch, wanted_columns
    from rulebook.bulk.batch.job import Job
    from rulebook.tables.destination import format_of, writing
    from rulebook.tables.reading import ReadOptions, open_table

    form = output_format or format_of(output, _SUFFIXES, "--output-format")
    _check_places(file, output, form)
    book, mapped = load(rules, proposed=proposed), _pairs(maps, "--map takes NAME=COLUMN")
    contracts = [pair for pair in sets if pair.startswith("contract=")]
    constants = common.named_values(book, [pair for pair in sets if pair not in contracts], file_options)
    job = Job(book, question, constants | _pairs(contracts, "") | {"as_of": as_of})
    source, name = (sys.stdin.buffer, "standard input") if file == "-" else (file, file)
    options = ReadOptions(**file_options, format=input_format)
    with open_table(source, wanted_columns(job, mapped), options, name) as table:
        batch = FileBatch(job, table, mapped, keep)
        with writing(output) as out:
            form = form or _KEPT_FORMATS.get(table.format, "csv")
            writer = batch.writer(out, form, prefix, details, output not in (None, "-"), file)
            steps = batch.run(writer, _pairs(scales, "--scale takes NAME=FACTOR"), allow_paths)
            done = _followed(steps, table, shown=sys.stderr.isatty() and not out.isatty())
    for notice in batch.notices:
        click.echo(f"Note: {printable(notice)}", err=True)
    rows = f"{done.rows:,} {plural('row', done.rows)}"
    summary = f"{rows}: {done.rows - done.failed:,} answered, {done.failed:,} failed."
    if done.first_failure:
        line, error = done.first_failure
        place = f"{table.unit} {line}: "
        summary += f" The first is on {place}{error.message.removeprefix(f'{name}, {place}')}"
    click.echo(printable(summary), err=True)
    return common.FINDINGS if done.failed else 0


def _pairs(texts: Iterable[str], usage: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.partition("=")
        name = name.strip().replace("-", "_")
        if not equals or name in pairs:
            fault = f"{quote(name)} is given twice" if equals else f"{usage}, not {quote(text)}"
            raise RulebookError("bad_input", f"{fault}.")
        pairs[name] = value
    return pairs


def _check_places(file: str, output: str | None, form: str | None) -> None:
    if form in ("xlsx", "parquet") and output in (None, "-") and sys.stdout.isatty():
        raise RulebookError("bad_input", f"The format {form} can't be shown in a terminal. Name a file with -o.")
    if output and os.path.isfile(output) and os.path.isfile(file) and os.path.samefile(file, output):
        raise RulebookError("bad_input", f"The output would replace the input, {quote(file)}. Choose another name.")
    if output and output != "-" and os.path.isdir(file) and Path(output).resolve().is_relative_to(Path(file).resolve()):
        raise RulebookError("bad_input", f"The output would become part of the input, {quote(file)}. Put it elsewhere.")


def _followed(steps: "Iterable[BatchProgress]", table: "DataFile", shown: bool) -> "BatchProgress":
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
