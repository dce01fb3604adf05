"""The report, condensed into the headings, sentences and rows that the terminal and the blackline share."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import Any, NamedTuple

Data = dict[str, Any]
_INSTANT = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::00)?")
_ITEMS_SHOWN = 8
_CONTEXT_LINES = 2
_UNNUMBERED = {
    "version": "The filing",
    "chapter": "The chapter's heading",
    "product": "Products",
    "term": "Products",
    "note": "Notes",
    "calendar": "Calendars",
    "question": "Questions",
    "input": "Inputs",
    "unit": "Units",
    "symbols": "Symbols",
    "template": "Templates",
}
_ONLY = {"citation": "citation only", "note": "note only", "wording": "wording only"}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def side_name(side: Data) -> str:
    if side["kind"] == "date":
        return f"the rules of {side['name']}"
    return f"the {side['kind']} {side['name']}" + (f" ({side['commit'][:12]})" if side["commit"] else "")


def chapter_name(section: Data) -> str:
    return f"Chapter {section['chapter']}: {section['title']}" if section["chapter"] else section["title"]


def verdict(report: Data) -> str:
    changes = sum(len(section["changes"]) for section in report["chapters"])
    chapters = [section["chapter"] for section in report["chapters"] if section["chapter"]]
    where = f", in {_chapters(chapters)}" if chapters else ""
    rules = f"{counted(changes, 'change')} to the rules{where}." if changes else "No change to the rules."
    probes = sum(each["probes"] for each in report["probed"])
    if not probes:
        return f"{rules} No answer was probed." if changes else rules
    differ = sum(group["count"] for group in report["answers"])
    contracts = {contract for group in report["answers"] for contract in group["contracts"]}
    if not differ:
        return f"{rules} No value differs in {counted(probes, 'probe')}."
    share = f"{differ:,} of {counted(probes, 'probe')}"
    return f"{rules} Answers differ for {counted(len(contracts), 'contract')}, in {share}."


def rule_names(numbers: Sequence[str]) -> str:
    """`Rule` goes before rule numbers, and not before the title of a filing."""
    numbered = sum(each[:1].isdigit() for each in numbers)
    return ("Rules " if numbered > 1 else "Rule " * numbered) + ", ".join(numbers)


def by_rule(section: Data) -> Iterator[tuple[str, list[Data]]]:
    def heading(change: Data) -> str:
        numbers = change["rules"]
        if not numbers:
            return _UNNUMBERED.get(change["kind"], "Rules with no number")
        title = section["rule_titles"].get(numbers[0]) if len(numbers) == 1 else None
        return rule_names(numbers) + (f": {title}" if title else "")

    return ((name, list(changes)) for name, changes in groupby(section["changes"], heading))


def change_name(change: Data) -> str:
    kind, name = change["kind"], change["name"]
    return str(name) if kind == "rule" else f"answer to {name}" if kind == "answer" else f"{kind} {name}".strip()


def change_remarks(change: Data, section: Data) -> list[str]:
    """What kind of change it is, where it comes from and when it holds. A chapter's lone filing goes without saying."""
    remarks = [_ONLY[change["affects"]]] if change["affects"] in _ONLY and change["change"] == "changed" else []
    if change["kind"] == "version":
        remarks = []
    remarks += [f"from the template {change['template']}"] * bool(change["template"])
    filing, period = change["filing"], change["period"]
    if filing and len(section["filings"]) != 1 and change["kind"] != "version":
        remarks.append(filing["source"] + ("" if period else f", effective {filing['effective']}"))
    if period:
        remarks.append(f"from {period['from']}" + (f" through {period['through']}" if period["through"] else ""))
    return remarks


def texts(change: Data) -> tuple[list[str], list[str]]:
    """The old lines and the new, with the citation if that changed."""
    sides = change["old"], change["new"]
    recited = all(sides) and sides[0]["cites"] != sides[1]["cites"]
    old, new = (
        [*side["value"].split("\n"), *[f"cited as {', '.join(side['cites']) or 'nothing'}"] * recited] if side else []
        for side in sides
    )
    return old, new


def line_changes(old: list[str], new: list[str]) -> Iterator[tuple[bool, list[str], list[str]]]:
    """Runs of lines, each with whether it is the same on both sides. Spacing doesn't count."""
    before, after = [["".join(line.split()) for line in lines] for lines in (old, new)]
    runs = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
    return ((tag == "equal", old[a:b], new[c:d]) for tag, a, b, c, d in runs)


def abridged(lines: list[str]) -> list[str]:
    if len(lines) <= 2 * _CONTEXT_LINES + 1:
        return lines
    return [*lines[:_CONTEXT_LINES], "...", *lines[-_CONTEXT_LINES:]]


class Row(NamedTuple):
    """Contracts that differ in the same way for the same inputs."""

    contracts: list[str]
    given: str
    # Each field that differs: its name, its old value and its new.
    fields: tuple[tuple[str, str, str], ...]


def rows(group: Data) -> list[Row]:
    """Every case of the user's. Of probes, one for each contract: the first that lacks no input, if any does."""
    chosen: dict[Any, Data] = {}
    for each in group["differences"]:
        key = each["line"] or each["contract"]
        if key not in chosen or (_lacks_input(chosen[key]) and not _lacks_input(each)):
            chosen[key] = each
    merged: dict[Any, Row] = {}
    for each in chosen.values():
        given = [f"{name}={_cut(value)}" for name, value in each["inputs"].items()]
        given += [f"on {each['as_of']}"] * (each["as_of"] != group["as_of"])
        row = Row([], " ".join(given), tuple(_fields(each["old"], each["new"])))
        name = each["contract"] + (f" (line {each['line']})" if each["line"] else "")
        merged.setdefault(row[1:], row).contracts.append(name)
    return list(merged.values())


def sample(found: list[Row], count: int) -> list[Row]:
    """The first few rows, and the last few, which are of other products if any are."""
    return found if len(found) <= count else found[: count - count // 3] + found[len(found) - count // 3 :]


def _lacks_input(difference: Data) -> bool:
    return any(difference[side].get("error", {}).get("code") == "missing_input" for side in ("old", "new"))


def _cut(given: str) -> str:
    items = given.split(",")
    return given if len(items) <= _ITEMS_SHOWN else f"{','.join(items[:3])},...({len(items)} in all)"


def _fields(old: Data, new: Data) -> Iterator[tuple[str, str, str]]:
    if "error" in old or "error" in new:
        was, now = map(_outcome, (old, new))
        yield "", was, now
        return
    if old["contract"] != new["contract"]:
        yield "symbol means", old["contract"], new["contract"]
    for name in new["value"] | old["value"]:
        before, after = old["value"].get(name), new["value"].get(name)
        if before == after:
            continue
        if isinstance(before, list) and isinstance(after, list) and max(len(before), len(after)) > 3:
            lost, gained = (
                [each for each in before if each not in after],
                [each for each in after if each not in before],
            )
            if lost or gained:
                yield name, _with(before, lost), _with(after, gained)
                continue
        yield name, _text(before), _text(after)


def _outcome(side: Data) -> str:
    return f"error: {side['error']['code']}" if "error" in side else _text(side["value"])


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


def occasion(entry: Data) -> str:
    """The trade date, and the date of the rules where the sides' names don't give it."""
    old, new = entry["rules_of"].values()
    return f"trade date {entry['as_of']}" + (f", rules of {new}" if old == new != entry["as_of"] else "")


def group_counts(group: Data) -> str:
    return f"{counted(len(group['contracts']), 'contract')}, {counted(group['count'], 'answer')}; {occasion(group)}"


def grounds_scope(entry: Data) -> str:
    return f"{counted(entry['count'], 'answer')} to {', '.join(entry['questions'])} in {_chapters(entry['chapters'])}"


def _chapters(numbers: Sequence[str]) -> str:
    return f"Chapter{'s' * (len(numbers) > 1)} {', '.join(numbers)}"
