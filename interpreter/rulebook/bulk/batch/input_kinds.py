"""This module tells the stages of a batch how each kind of input is treated, and reads lists and tables in cells."""

import json
from typing import Any

from rulebook.errors import RulebookError, quote
from rulebook.loading.output.shapes import Spec, columns_of
from rulebook.query.arguments.table_inputs import CONTRACT_KINDS


def is_table(spec: Spec) -> bool:
    return bool(spec["kind"] == "table" or spec.get("item", {}).get("kind") == "record")


def is_grouped_by_residual(spec: Spec) -> bool:
    """Return whether rows are grouped by what the rules take from the input, rather than by having the same cell."""
    return spec["kind"] not in ("list", "table", *CONTRACT_KINDS)


def from_json(name: str, text: str) -> Any:
    """Return the list or table that a cell holds as JSON. Numbers keep their text, and an object becomes its pairs."""
    try:
        hook = list if text.startswith("{") else None
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=hook)
    except (ValueError, RecursionError):
        raise RulebookError("bad_input", f"The input '{name}' starts like JSON, but {quote(text)} is not.") from None


def table_in_cell(name: str, text: str, allow_paths: bool, flag: str) -> Any:
    """Return the table that a cell gives as JSON, or else the cell's text, which is key=value pairs or a path."""
    if text.startswith(("[", "{")):
        return from_json(name, text)
    if not allow_paths and "=" not in text and ":" not in text:
        message = f"The input '{name}' is {quote(text)}, which is not a table. To open files that cells name, pass"
        raise RulebookError("bad_input", f"{message} {flag}.")
    return text


def names_contracts(spec: Spec) -> bool:
    """Return whether an input holds contracts, so that its meaning depends on the row's contract and trade date."""
    return any(each["kind"] in CONTRACT_KINDS for each in (spec, spec.get("item", spec), *columns_of(spec)))
