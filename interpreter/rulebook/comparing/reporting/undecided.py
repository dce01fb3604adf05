"""This module lays out the part of the first page that tells what has neither a proof nor a witness."""

from collections.abc import Iterator, Sequence

from rulebook.comparing.reporting.sentences import change_name, chapter_names, counted, either, some
from rulebook.comparing.reporting.summary import is_open
from rulebook.comparing.shapes import Change, Impact, Report
from rulebook.rendering.blocks import Block, TextBlock

_MOST_LINES = 8
_MOST_NAMED = 4
# A longer condition is of more use to a program than to a reader.
_LONGEST_CONDITION = 160


def undecided(report: Report, changes: Sequence[Change]) -> Iterator[Block]:
    """List the changes, then the answers in scope, and last those that are undecided only if an event is supposed."""
    if report["cases"]:
        return
    effects = [(change, effect) for change in changes if (effect := change["effect"])]
    lines = [
        f"{change_name(change)}. {effect['reason']}" for change, effect in effects if effect["verdict"] == "undecided"
    ]
    lines += _by_condition([each for each in report["impact"] if is_open(each)])
    if lines:
        yield TextBlock("Undecided, with no proof and no witness:", "verdict")
        yield from (TextBlock(each, "item") for each in lines[:_MOST_LINES])
    if len(lines) > _MOST_LINES:
        yield TextBlock(f"And {len(lines) - _MOST_LINES} more, which --json lists.", "aside")
    if supposed := [each for each in report["impact"] if each["events"]]:
        events = list(dict.fromkeys(name for each in supposed for name in each["events"]))
        yield TextBlock(
            f"If an event is supposed, by giving {either(events)}, more answers may differ. "
            f"That is undecided for {_contracts(supposed)}."
        )


def _by_condition(entries: Sequence[Impact]) -> Iterator[str]:
    grouped: dict[str, list[Impact]] = {}
    for each in entries:
        condition = each["condition"] or ""
        grouped.setdefault(condition if len(condition) <= _LONGEST_CONDITION else "", []).append(each)
    for condition, own in sorted(grouped.items(), key=lambda pair: -len(pair[1])):
        questions = some(list(dict.fromkeys(each["question"] for each in own)), _MOST_NAMED)
        line = f"{questions}, for {_contracts(own)}, such as {own[0]['contract']}"
        yield f"{line}, only where {condition}." if condition else f"{line}."


def _contracts(entries: Sequence[Impact]) -> str:
    count = len({(each["chapter"], each["contract"]) for each in entries})
    chapters = list(dict.fromkeys(each["chapter"] for each in entries))
    where = chapter_names(chapters) if len(chapters) <= _MOST_NAMED else f"{len(chapters)} chapters"
    return f"{counted(count, 'contract')} of {where}"
