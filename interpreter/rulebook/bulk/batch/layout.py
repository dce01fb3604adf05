"""This module decides which of the user's columns feed which input, and what the answer's columns are called.

It runs once, on the header, before any row is answered.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import product
from typing import NamedTuple

from rulebook.bulk.batch.job import AS_OF, CONTRACT, PARTS, Job
from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.output.shapes import Spec
from rulebook.tables.reading.headers import header_key

_TEXT: Spec = {"kind": "text"}
_TEXTS: Spec = {"kind": "list", "item": _TEXT}
_BEFORE_FIELDS: dict[str, Spec] = {"resolved_contract": _TEXT, "resolved_as_of": {"kind": "date"}}
_AFTER_FIELDS: dict[str, Spec] = {"rules": _TEXTS, "notes": _TEXTS, "error_code": _TEXT, "error_message": _TEXT}
_DETAILS: dict[str, Spec] = {"status": _TEXT, "caveats": _TEXTS, "currency": _TEXT}
_PART_NAMES = {
    "month": r"mmy|monthyear",
    "right": r"putcall|callput|cp|pc|optiontype",
    "strike": r"stri?ke?(px|price)?",
}
_TRADE_DATE = re.compile(r"(trade|trading|business|valuation|asof|as)?(date|day|dt|at)")
_LIKENESS = 0.8


class OptionSpelling(NamedTuple):
    """This says how the caller spells its options, so that advice names a flag or a keyword as the user types it."""

    map: str
    keep: str
    constant: str
    prefix: str
    # This writes a column's name so that the caller can paste it.
    quoted: Callable[[str], str]

    def mapping(self, name: str, column: str) -> str:
        return self.map.format(name, self.quoted(column))

    def keeping(self, column: str) -> str:
        return self.keep.format(self.quoted(column))


class InputColumns(NamedTuple):
    """This gives the position of each column that is read, by what it supplies, and the parts of the contract."""

    positions: dict[str, int]
    parts: list[str]
    # These are the positions of the columns that are neither read nor kept.
    unused: list[int]
    notices: list[str]


def input_columns(
    job: Job,
    header: Sequence[str],
    mapped: Mapping[str, str],
    kept: Iterable[str],
    spelling: OptionSpelling,
    holds_other_data: Callable[[str, int], bool],
) -> InputColumns:
    """Match the header's columns to the contract, the date and the question's inputs.

    `holds_other_data` takes an input's name and a column's position. It is asked only about added inputs.
    """
    positions = {}
    for name, column in mapped.items():
        job.spec(name)
        positions[name] = _only(header, _named(header, column), name)
    taken = {*positions.values(), *(position for column in kept for position in _named(header, column))}
    free = {position: header_key(column) for position, column in enumerate(header) if position not in taken}
    sought = _sought(job, {*positions, *job.constants}, set(free.values()), spelling)
    for name in sought:
        found = [position for position, key in free.items() if key == header_key(name)]
        if name in job.added_inputs and name not in positions:
            found = [position for position in found if not holds_other_data(name, position)]
        if found and name not in positions:
            positions[name] = _only(header, found, name)
    unused = [position for position in free if position not in positions.values()]
    supplied = {*positions, *job.constants}
    notices = _look_alikes(job, sought, supplied, [header[position] for position in unused], spelling)
    if CONTRACT in sought and CONTRACT not in supplied:
        raise RulebookError(
            "bad_input",
            f"There is no column 'contract' among {_listed(header)}. Name it with "
            f"{spelling.mapping(CONTRACT, 'COLUMN')}, or give one for every row with "
            f"{spelling.constant.format(CONTRACT, 'SYMBOL')}. Its parts may stand for it: {', '.join(PARTS)}.",
        )
    # A strike that is also the question's input is the contract's only beside a right.
    inputs = set(job.inputs)
    if "right" in supplied:
        inputs.discard("strike")
    parts = [] if CONTRACT in sought else [name for name in PARTS if name in supplied and name not in inputs]
    return InputColumns(positions, parts, unused, notices)


def _look_alikes(
    job: Job, sought: list[str], supplied: set[str], unused: list[str], spelling: OptionSpelling
) -> list[str]:
    """A column that looks like an input stops the run, since a default that the user didn't mean would answer for it.

    One that looks like an added input only gets a notice, because the file may be older than the input.
    """
    notices = []
    for name, column in product(sought, unused):
        if not _looks_like(column, name, name in supplied, job):
            continue
        mapping, keeping = spelling.mapping(name, column), spelling.keeping(column)
        if name not in job.added_inputs:
            raise RulebookError(
                "bad_input",
                f"The column {quote(column)} looks like the input '{name}'. If it is, correct it or pass "
                f"{mapping}. If not, pass {keeping}.",
            )
        notices.append(
            f"The column {quote(column)} was not read as the input '{name}'. If it is that input, pass {mapping}. "
            f"To silence this, pass {keeping}."
        )
    return notices


def _sought(job: Job, named: set[str], free: set[str], spelling: OptionSpelling) -> list[str]:
    """Return the names that columns may supply. A contract comes either as its symbol or in parts."""
    parts = [name for name in PARTS if name in named and name not in job.specs]
    if not parts and (CONTRACT in named | free or "product" not in free):
        return list(job.specs)
    if CONTRACT in named or "product" not in named | free:
        advice = "in place of 'contract'" if CONTRACT in named else "too"
        message = f"'{parts[0]}' is a part of a contract. Give {spelling.mapping('product', 'COLUMN')} {advice}."
        raise RulebookError("bad_input", message)
    return [name for name in PARTS | job.specs if name != CONTRACT]


def answer_specs(job: Job, details: bool) -> list[tuple[str, Spec]]:
    return job.in_column_order(_BEFORE_FIELDS.items(), job.fields.items(), _after_fields(details).items())


def _after_fields(details: bool) -> dict[str, Spec]:
    return _AFTER_FIELDS | _DETAILS if details else _AFTER_FIELDS


def answer_columns(
    job: Job, header: Sequence[str], prefix: str, details: bool, spelling: OptionSpelling
) -> tuple[list[str], list[str]]:
    """Return the names for `answer_specs`, and a notice for each that had to make way for one of the user's columns."""
    after = _after_fields(details)
    # An added input renames no result, since programs already know that result's column.
    reserved = {*(name for name in job.specs if name not in job.added_inputs), *_BEFORE_FIELDS, *after}
    fields = [f"{job.question}_{name}" if name in reserved else name for name in job.fields]
    taken = set(map(header_key, header))
    names, notices = [], []
    for usual in (prefix + name for name in job.in_column_order(_BEFORE_FIELDS, fields, after)):
        name = f"{job.question}_{usual}" if header_key(usual) in taken else usual
        if header_key(name) in taken:
            message = f"There are columns {quote(usual)} and {quote(name)} already, and none is overwritten."
            raise RulebookError("bad_input", f"{message} Name the answer's columns with {spelling.prefix}.")
        if name != usual:
            notices.append(f"There is a column {quote(usual)} already, so the answer's is called {quote(name)}.")
        taken.add(header_key(name))
        names.append(name)
    return names, notices


def today_notice(job: Job, dated: Sequence[str], spelling: OptionSpelling) -> str:
    """Return the notice for rows that gave no date. `dated` names the unread columns that hold dates."""
    days = " or ".join(map(str, sorted(job.todays)))
    advice = f" If {quote(dated[0])} holds their dates, pass {spelling.mapping(AS_OF, dated[0])}." if dated else ""
    return f"Rows with no as_of were answered for today, {days}.{advice}"


def _named(header: Sequence[str], column: str) -> list[int]:
    exact = [position for position, each in enumerate(header) if each == column]
    found = exact or [position for position, each in enumerate(header) if header_key(each) == header_key(column)]
    if not found:
        message = f"There is no column {quote(column)} among {_listed(header)}.{suggest(column, header)}"
        raise RulebookError("bad_input", message)
    return found


def _only(header: Sequence[str], found: list[int], name: str) -> int:
    if len(found) > 1:
        columns = " and ".join(f"{position + 1} ({quote(header[position])})" for position in found[:2])
        raise RulebookError("bad_input", f"Columns {columns} could both be '{name}'. Remove or rename one.")
    return found[0]


def _looks_like(column: str, name: str, is_supplied: bool, job: Job) -> bool:
    if not is_supplied and _stands_for(column, name):
        return True
    key, wanted = header_key(column)[:100], header_key(name)
    if name not in job.specs:
        return not is_supplied and bool(re.fullmatch(_PART_NAMES.get(name, name), key))
    # Beside 'contract', 'contracts' is another thing. So is a result's name, such as 'price' for 'prices'.
    if (is_supplied and wanted in key) or key in map(header_key, job.fields):
        return False
    return sorted(key) == sorted(wanted) or SequenceMatcher(None, key, wanted).ratio() >= _LIKENESS


def _stands_for(column: str, name: str) -> bool:
    """Return whether a heading is a longer name for an input, as 'Trade Price' is for price, or 'Date' for as_of.

    A column that an earlier batch wrote, such as resolved_as_of, doesn't count.
    """
    words = "_".join(re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", column)).lower()
    if words.endswith(tuple(_BEFORE_FIELDS)):
        return False
    return f"_{name}_" in f"_{words}_" or (name == AS_OF and bool(_TRADE_DATE.fullmatch(words.replace("_", ""))))


def _listed(header: Sequence[str]) -> str:
    names = ", ".join(map(quote, header[:20]))
    return f"{names}, ..." if len(header) > 20 else names
