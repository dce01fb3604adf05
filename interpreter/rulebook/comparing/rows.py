"""Differing answers as rows to read: the fields that changed, and the contracts that change alike."""

import re
from collections.abc import Iterator
from typing import Any

from rulebook.comparing.blocks import Row
from rulebook.comparing.report import Difference, Group
from rulebook.errors import Json

_INSTANT = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::00)?")
_ITEMS_SHOWN = 8


def rows(group: Group) -> list[Row]:
    """Every case of the user's. Of probes, the first for each contract."""
    chosen: dict[object, Difference] = {}
    for each in group["differences"]:
        chosen.setdefault(each["line"] or each["contract"], each)
    merged: dict[Any, Row] = {}
    for each in chosen.values():
        given = [f"{name}={_cut(value)}" for name, value in each["inputs"].items()]
        given += [f"on {each['as_of']}"] * (each["as_of"] != group["as_of"])
        row = Row([], " ".join(given), tuple(_fields(each["old"], each["new"])))
        name = each["contract"] + (f" (line {each['line']})" if each["line"] else "")
        merged.setdefault(row[1:], row).contracts.append(name)
    return list(merged.values())


def _cut(given: str) -> str:
    items = given.split(",")
    return given if len(items) <= _ITEMS_SHOWN else f"{','.join(items[:3])},...({len(items)} in all)"


def _fields(old: Json, new: Json) -> Iterator[tuple[str, str, str]]:
    if "error" in old or "error" in new:
        was, now = (
            f"error: {each['error']['code']}" if "error" in each else _text(each["value"]) for each in (old, new)
        )
        yield "", was, now
        return
    if old["contract"] != new["contract"]:
        yield "symbol means", old["contract"], new["contract"]
    for name in new["value"] | old["value"]:
        before, after = old["value"].get(name), new["value"].get(name)
        if before == after:
            continue
        if isinstance(before, list) and isinstance(after, list) and max(len(before), len(after)) > 3:
            lost, gained = ([each for each in a if each not in b] for a, b in ((before, after), (after, before)))
            if lost or gained:
                yield name, _with(before, lost), _with(after, gained)
                continue
        yield name, _text(before), _text(after)


def _with(items: list[Any], own: list[Any]) -> str:
    return f"{len(items)} in all" + (f", with {_text(own)}" if own else "")


def _text(value: Any) -> str:
    match value:
        case None | []:
            return "none"
        case bool():
            return "yes" if value else "no"
        case dict():
            return ", ".join(f"{name} {_text(each)}" for name, each in value.items() if each is not None)
        case list():
            nested = isinstance(value[0], dict | list)
            shown = [f"({_text(each)})" if nested else _text(each) for each in value[: 2 if nested else _ITEMS_SHOWN]]
            return ", ".join(shown) + (f" and {len(value) - len(shown)} more" if len(value) > len(shown) else "")
    return _INSTANT.sub(r"\1 \2", str(value))
