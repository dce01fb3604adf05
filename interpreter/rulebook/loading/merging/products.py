"""This module reads a chapter's products, and expands each family into its members."""

import re
from typing import Any

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.parsing.entries import Entry, Raw

_PLACEHOLDER = re.compile(r"<(\w+)>")
_CODE = re.compile(r"[A-Z0-9]{1,12}")


def products_in(holder: Entry, problems: list[Problem]) -> list[tuple[str, Entry]]:
    """Return the products of a chapter or an amendment. A code with a <placeholder> has one per row of `each`."""
    found = []
    for code, entry in holder["products"].items():
        if "<" not in code and entry["each"].items():
            problems.append(entry.key_problem(f"A family's code has a <placeholder>, as in {code}<n>. Add one."))
        members = _members(code, entry, problems) if "<" in code else [(code, entry)]
        for name, member in members:
            for written in (member.key(name), *member["aliases"]):
                if not _CODE.fullmatch(written.text):
                    message = f"{quote(written.text)} is not a code, which is up to 12 capital letters and digits."
                    problems.append(written.problem(f"{message} List a <placeholder>'s values under 'each'."))
        found += members
    if len(dict(found)) < len(found):
        codes = [code for code, _ in found]
        code, entry = next(pair for place, pair in enumerate(found) if pair[0] in codes[:place])
        problems.append(entry.key_problem(f"The product {code} is given twice. Remove one."))
    return found


def _members(code: str, family: Entry, problems: list[Problem]) -> list[tuple[str, Entry]]:
    columns = {name: values.texts for name, values in family["each"].items()}
    if len(set(map(len, columns.values()))) != 1:
        problems.append(
            family.key_problem("A family needs 'each': for every <placeholder>, a list of the same length.")
        )
        return []
    for each in (each for key, entry in family.items() if key != "aliases" for each in entry):
        for name in (name for name in _PLACEHOLDER.findall(each.text) if name not in columns):
            problems.append(each.problem(f"'each' has no values for <{name}>.", suggest(name, columns)))
    shared = {key: raw for key, raw in family.value.items() if key != "each"}
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return [(_filled(code, row), family.holding(_filled(shared, row))) for row in rows]


def _filled(value: Any, row: dict[str, str]) -> Any:
    def inside(raw: Raw) -> Raw:
        return [_filled(raw[0], row), *raw[1:]]

    if isinstance(value, dict):
        return {key: inside(raw) for key, raw in value.items()}
    if isinstance(value, list):
        return list(map(inside, value))
    return value and _PLACEHOLDER.sub(lambda found: row.get(found[1], found[0]), value)
