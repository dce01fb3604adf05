"""This module turns one question's two replies into the form that the report holds."""

from datetime import date

from rulebook.comparing.impact.outcomes import ComparedReplies, describe
from rulebook.comparing.shapes import Difference
from rulebook.language.runtime.values import Record, Table, show
from rulebook.query.answers.answer import Answer
from rulebook.tables.file import File

_ROWS_SHOWN = 6


def difference(result: ComparedReplies, through: date | None, always: bool = False, varies: bool = False) -> Difference:
    probe = result.probe
    return {
        "contract": next(
            (each.contract for each in (result.old, result.new) if isinstance(each, Answer)), probe.contract
        ),
        "as_of": probe.as_of.isoformat(),
        "through": through.isoformat() if through else None,
        "always": always,
        "varies": varies,
        "inputs": shown_inputs(probe.inputs),
        "line": probe.line,
        "old": describe(result.old),
        "new": describe(result.new),
    }


def shown_inputs(inputs: Record) -> dict[str, str]:
    return {name: _shown(value) for name, value in sorted(inputs.items())}


def _shown(value: object) -> str:
    """Return an input as it would be typed. A table is described instead."""
    if isinstance(value, Table) and value.origin:
        return f"({value.origin})"
    if isinstance(value, File):
        return str(value.path)
    if isinstance(value, dict):
        pairs = ",".join(f"{key}={each}" for key, each in value.items())
        return pairs if len(value) <= _ROWS_SHOWN else f"(an example's table of {len(value)} rows)"
    return ",".join(map(_shown, value)) if isinstance(value, list) else show(value)
