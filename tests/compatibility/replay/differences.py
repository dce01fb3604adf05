"""What differs between a release's outcome of a case and later code's."""

import json
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

ANSWERED = "answered"


class Difference(NamedTuple):
    """`field` is a result field, a column, or one of `outcome`, `exit`, `order` and `type of COLUMN`."""

    route: str
    book: str
    question: str
    contract: str
    as_of: str
    inputs: dict
    field: str
    was: str
    now: str
    message: str = ""

    def __str__(self):
        inputs = " ".join(f"{name}={_cut(value, 40)}" for name, value in self.inputs.items())
        case = " ".join(filter(None, [self.question, self.contract and repr(self.contract), self.as_of, inputs]))
        where = self.route if self.book == "bundled" else f"{self.route} in {self.book}"
        line = f"{where}: {case}: {self.field} was {_cut(self.was, 160)}, is now {_cut(self.now, 160)}"
        return f"{line} ({_cut(self.message, 200)})" if self.message else line


def _cut(text, length):
    return text if len(text) <= length else f"{text[:length]}..."


def differences(case, before, after):
    was_run, is_run = ("rows" in outcome or "columns" in outcome for outcome in (before, after))
    whole = _subject(case, case.get("extra", {}))
    if before.get("exit") != after.get("exit"):
        message = after.get("message") or before.get("message", "")
        yield Difference(*whole, "exit", _text(before.get("exit")), _text(after.get("exit")), message)
    if not (was_run and is_run):
        return
    if "columns" in before and "columns" in after:
        yield from (Difference(*whole, *change) for change in _order(before["columns"], after["columns"]))
    for column, released_type in before.get("types", {}).items():
        if after["types"].get(column, released_type) != released_type:
            yield Difference(*whole, f"type of {column}", released_type, after["types"][column])
    rows_before, rows_after = before.get("rows", []), after.get("rows", [])
    if len(rows_before) != len(rows_after):
        yield Difference(*whole, "number of rows", str(len(rows_before)), str(len(rows_after)))
        return
    for place, (old, new) in enumerate(zip(rows_before, rows_after, strict=True)):
        subject = whole if case["route"] == "ask" else _subject(case, case["rows"][place])
        yield from (Difference(*subject, *change) for change in _row_changes(old, new))


def _subject(case, cells):
    """Return what a difference is about: a question, a whole table, or one row of a table."""
    given = {"contract": case.get("contract", ""), "as_of": case.get("as_of", "")}
    given |= case.get("inputs", {}) | case.get("tables", {}) | cells
    inputs = {name: _text(value) for name, value in given.items()}
    contract, as_of = inputs.pop("contract"), inputs.pop("as_of")
    route = " ".join(filter(None, [case["route"], case.get("format"), *case.get("flags", ())]))
    book = Path(case["folder"]).name if case.get("folder") else "bundled"
    return route, book, case["question"], contract, as_of, inputs


def _row_changes(old, new):
    """A row that one side refuses, or takes for another contract or day, has that difference and no others."""
    was, now = (row.get("error_code") or ANSWERED for row in (old, new))
    if was != now:
        return [("outcome", was, now)]
    changes = list(_changes("", old, new))
    return [change for change in changes if change[0].startswith("resolved_")] or changes


def _changes(field, old, new):
    """A record may gain fields at its end, at any depth."""
    if isinstance(old, dict) and isinstance(new, dict):
        prefix = f"{field}." if field else ""
        yield from _order(list(old), list(new), prefix)
        for name in old:
            if name in new:
                yield from _changes(prefix + name, old[name], new[name])
    elif _are_records(old) and _are_records(new) and len(old) == len(new):
        for old_item, new_item in zip(old, new, strict=True):
            yield from _changes(field, old_item, new_item)
    elif _is_json_records(old) and _is_json_records(new):
        yield from _changes(field, json.loads(old), json.loads(new))
    elif _text(old) != _text(new):
        yield field, _text(old), _text(new)
    elif type(old) is not type(new):
        yield f"type of {field}", type(old).__name__, type(new).__name__


def _are_records(value):
    return isinstance(value, list) and all(isinstance(each, dict) for each in value)


def _is_json_records(cell):
    return isinstance(cell, str) and cell.startswith(('[{"', '{"'))


def _order(released, later, prefix=""):
    """Give each place where a released name is missing or has been moved along, with the name on either side."""
    for change, start, end, later_start, later_end in SequenceMatcher(None, released, later).get_opcodes():
        if change != "equal" and start < len(released):
            was = released[max(start - 1, 0) : end + 1]
            now = later[max(later_start - 1, 0) : later_end + 1]
            yield f"{prefix}order", ", ".join(was), ", ".join(now)


def _text(value):
    """Write a value as a batch would, so that one correction serves every route."""
    if value is None:
        return ""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return "; ".join(map(_text, value))
    return json.dumps(value)
