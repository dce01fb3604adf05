"""This module puts dates, filings and differing answers into words."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from rulebook.comparing.shapes import Difference, Filing, Touch
from rulebook.errors import Json, plural
from rulebook.loading.finding.books import OWN_BOOK
from rulebook.wording.names import MONTHS

_INSTANT = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::00)?(:\d\d)?([+-]\d\d:\d\d)")
_PROSE = re.compile(r"[a-z] [a-z]")
_ITEMS_SHOWN = 8
_ERRORS = {"missing_input": "needs another input", "not_trading": "no longer trading", "not_in_force": "not in force"}

# A field that differs has its name, its old value and its new one.
Field = tuple[str, str, str]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {plural(noun, count)}"


def chapter_names(numbers: Sequence[str]) -> str:
    return f"{plural('Chapter', len(numbers))} {', '.join(numbers)}"


def change_name(change: Touch) -> str:
    kind, name = change["kind"], change["name"]
    if kind == "rule":
        return name
    return f"answer to {name}" if kind == "answer" else f"{kind} {name}".strip()


def some(names: Sequence[str], most: int = _ITEMS_SHOWN) -> str:
    return ", ".join(names) if len(names) <= most + 1 else f"{', '.join(names[:most])} and {len(names) - most} more"


def either(names: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def day_name(text: str) -> str:
    day = date.fromisoformat(text)
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def span_name(first: str, last: str | None) -> str:
    if last is None:
        return f"from {day_name(first)}"
    if first == last:
        return day_name(first)
    day, month, year = day_name(first).split()
    if first[:7] == last[:7]:
        return f"{day} to {day_name(last)}"
    if first[:4] == last[:4]:
        return f"{day} {month} to {day_name(last)}"
    return f"{day} {month} {year} to {day_name(last)}"


def start_name(filing: Filing) -> str:
    if filing["began_after"]:
        return f"from an unknown day after {filing['began_after']} and by {filing['effective']}"
    return f"{'proposed for' if filing['proposed'] else 'effective'} {filing['effective']}"


def book_named(name: str) -> str:
    return "in this book" if name == OWN_BOOK else f"in the book {name}"


def filing_name(filing: Filing) -> str:
    remarks = []
    if filing["template"]:
        remarks.append(f"amending the template {filing['template']}")
    if filing["book"]:
        remarks.append(book_named(filing["book"]))
    if filing["proposed"] and filing["began_after"]:
        remarks.append("only proposed")
    return ", ".join([filing["source"], *remarks, start_name(filing)])


def given(difference: Difference) -> str:
    def cut(value: str) -> str:
        items = value.split(",")
        if len(items) > _ITEMS_SHOWN:
            return f"{','.join(items[:3])},...({len(items)} in all)"
        # Symbols with spaces in them would run into one another, and into the next input.
        return f"[{', '.join(items)}]" if " " in value and not value.startswith("(") and len(items) > 1 else value

    return " ".join(f"{name}={cut(value)}" for name, value in difference["inputs"].items())


def sentence(question: str, difference: Difference, when: str, most: int = 1) -> str:
    """Name the contract, the question and the days, and say how up to `most` fields change."""
    asked = ", ".join(filter(None, [difference["contract"], question, given(difference), when]))
    old, new, found = difference["old"], difference["new"], list(fields(difference))
    if not found and old["rules"] != new["rules"]:
        return f"{asked}: the citation {_text(old['rules'])} becomes {_text(new['rules'])}"
    if not found:
        return f"{asked}: the same value has other notes"
    figures = [each for each in found if not _PROSE.search(each[1] + each[2])] or found
    # The first field is the answer itself, and needs no name.
    unnamed = ("", next(iter(new.get("value", ())), ""))
    told = (
        f"{was} becomes {now}" if name in unnamed else f"{name} goes from {was} to {now}"
        for name, was, now in figures[:most]
    )
    return f"{asked}: {'; '.join(told)}"


def fields(difference: Difference) -> Iterator[Field]:
    old, new = difference["old"], difference["new"]
    if "error" in old or "error" in new:
        yield "", _outcome(old), _outcome(new)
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
    for key in (each for each in ("status", "currency") if old[each] != new[each]):
        yield key, _text(old[key]).replace("_", " "), _text(new[key]).replace("_", " ")


def _outcome(side: Json) -> str:
    if "error" not in side:
        return _text(side["value"])
    code = side["error"]["code"]
    return _ERRORS.get(code, f"the error {code}")


def _with(items: list[Any], own: list[Any]) -> str:
    return f"a list of {len(items)}" + (f" with {_text(own)}" if own else "")


def _text(value: Any) -> str:
    match value:
        case None | [] | "":
            return "none"
        case bool():
            return "yes" if value else "no"
        case dict():
            return ", ".join(f"{name} {_text(each)}" for name, each in value.items() if each is not None) or "none"
        case list() if isinstance(value[0], dict | list):
            return some([f"({_text(each)})" for each in value], 2)
        case list():
            return some(list(map(_text, value)))
    return _INSTANT.sub(r"\1 \2\3 (UTC\4)", str(value))
