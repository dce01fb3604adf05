"""This module holds the options and output that the subcommands share.

A subcommand returns its exit status, or nothing for 0.
"""

import json
import os
import sys
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.values import Record
from rulebook.loading.output.shapes import columns_of
from rulebook.query.book import Book, engine_of
from rulebook.tables.file import File

FINDINGS, FAILED = 1, 2

_F = TypeVar("_F", bound=Callable[..., Any])
_FILE_OPTIONS = {
    "--date-order": ("mdy|dmy", "How a file writes 03/04/2024."),
    "--decimal": ("point|comma", "A file's decimal mark."),
    "--encoding": ("NAME", "A file's encoding, such as cp1252."),
    "--delimiter": ("CHAR", "What separates a file's columns."),
    "--sheet": ("NAME", "The sheet of a workbook."),
}


def _rules_of_group(context: click.Context, _: click.Parameter, given: str | None) -> str | None:
    return given if given is not None else context.find_root().params.get("rules")


rules_option = click.option(
    "--rules",
    metavar="DIR",
    callback=_rules_of_group,
    help="A folder of rule files, or git:REVISION, in place of the bundled ones.",
)
as_of_option = click.option(
    "--as-of", metavar="DATE", help="The trade date, as 2024-03-20, or a timestamp. By default, now."
)
proposed_option = click.option("--proposed", is_flag=True, help="Take proposed amendments to be in force.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def file_options(command: _F) -> _F:
    """Add the flags that settle what a data file leaves open. They reach the command as `File`'s keyword arguments."""
    for flag, (metavar, text) in reversed(_FILE_OPTIONS.items()):
        command = click.option(flag, metavar=metavar, help=text)(command)
    return command


def named_values(book: Book, pairs: Iterable[str], options: dict[str, str | None]) -> Record:
    """Return inputs from name=value arguments. A table's file takes the file options along."""
    inputs: Record = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        name = name.strip().replace("-", "_")
        if not equals or not name:
            advice = "Write an input as name=value, and put quotes around a symbol that has a space."
            raise RulebookError("bad_input", f"{quote(pair)} is not an input. {advice}")
        if name in inputs:
            raise RulebookError("bad_input", f"The input {quote(name)} is given twice.")
        if name in ("as_of", "question", "contract", "self"):
            advice = " Write --as-of DATE." if name == "as_of" else ""
            raise RulebookError("bad_input", f"'{name}' is not an input.{advice}")
        spec = engine_of(book).library.inputs.get(name)
        if spec and columns_of(spec):
            # A list of records has no other form that can be typed in place.
            is_json = spec["kind"] == "list" and value.startswith("[") and not os.path.exists(value)
            inputs[name] = File(name, value) if is_json else File(value, None, **options)
        else:
            inputs[name] = value
    return inputs


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, indent=2))


def chosen_format(form: str | None, as_json: bool, output: str | None, suffixes: dict[str, str]) -> str:
    from rulebook.tables.destination import format_of

    if as_json and form not in (None, "json"):
        raise click.UsageError(f"--json and --format {form} ask for different things.")
    if form in ("xlsx", "parquet") and output in (None, "-") and sys.stdout.isatty():
        raise click.UsageError(f"The format {form} can't be shown in a terminal. Name a file with -o.")
    if as_json:
        return "json"
    return form or format_of(output, suffixes, "--format") or "table"
