"""This module tells `layout` whether a column holds an input that its question gained in a later release.

A file may have had a column of that name, with another meaning, before the input existed. Such a file must still run.
"""

from collections.abc import Callable, Iterable
from datetime import UTC
from itertools import islice
from typing import Any

from rulebook.bulk.batch.input_kinds import is_table
from rulebook.bulk.batch.job import Job
from rulebook.errors import RulebookError
from rulebook.loading.output.shapes import Spec
from rulebook.query.arguments.scalars import StandsFor, scalar_reader
from rulebook.query.arguments.table_inputs import CONTRACT_KINDS

_CELLS_TRIED = 1_000


def holds_other_data(job: Job, name: str, distinct_cells: Iterable[Any], read: Callable[[Any], Any]) -> bool:
    """Return whether a column has values, and none of them could be the input. `read` gives None for a blank cell.

    One good cell is enough to show that the column is the input, so that a mistyped cell beside it still fails its row.
    """
    has_values = False
    for cell in islice(distinct_cells, _CELLS_TRIED):
        try:
            value = read(cell)
        except RulebookError:
            has_values = True
            continue
        if value is not None and _could_be(job, name, job.spec(name), value):
            return False
        has_values = has_values or value is not None
    return has_values


def _could_be(job: Job, name: str, spec: Spec, value: Any) -> bool:
    if is_table(spec):
        return isinstance(value, Iterable)
    if spec["kind"] == "list":
        items = list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]
        return not items or any(_could_be(job, name, spec["item"], item) for item in items)
    try:
        if spec["kind"] in CONTRACT_KINDS:
            symbol = job.library.symbol(value)
            return symbol.year is not None or symbol.nth is not None
        scalar_reader(name, spec, UTC)(value)
    except StandsFor:
        return True
    except (RulebookError, ValueError):
        return False
    return True
