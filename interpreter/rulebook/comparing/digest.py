"""The report as a document: one opening page, and then the rules, the answers and the method."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rulebook.comparing.answer_digest import answers, highlights, kept_values
from rulebook.comparing.blocks import Block, Command, Heading, Link, Paragraph, Redline, Table
from rulebook.comparing.report import Change, Filing, Report, Section, SideName, Text
from rulebook.comparing.sentences import (
    book_named,
    change_name,
    chapter_names,
    counted,
    day_name,
    filing_name,
    sentence,
    some,
    span_name,
    start_name,
)
from rulebook.comparing.summary import copies, whom
from rulebook.wording.names import citation
from rulebook.wording.numbering import in_order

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
_ON_THE_FIRST_PAGE = 8
_SHARED = "shared"

Copies = Sequence[tuple[Section, Change]]


def document(report: Report, expressions: bool = False) -> Iterator[Block]:
    changes = copies(report["chapters"])
    yield from _front(report, changes)
    yield from [Heading(2, "What changed in the rules")] * bool(changes)
    shared = [each for each in changes if len(_chapters(each)) > 1]
    if shared:
        yield Heading(3, "In several chapters", f"rules-{_SHARED}")
        yield from _changes(shared, expressions)
    for section in report["chapters"]:
        if own := [each for each in changes if each not in shared and each[0][0] is section]:
            yield from _section(section, own, expressions)
    yield from answers(report)
    yield from kept_values(report)
    yield from _method(report)


def _chapters(change: Copies) -> list[str]:
    return sorted({section["chapter"] or "" for section, _ in change})


def _front(report: Report, changes: Sequence[Copies]) -> Iterator[Block]:
    scope = f"Chapter {report['chapter']}" if report["chapter"] else "Rulebook"
    yield Heading(1, f"{scope}: from {_side_name(report['from'])} to {_side_name(report['to'])}")
    yield Paragraph(report["summary"]["headline"], "verdict")
    told: dict[tuple[str, str], list[str]] = {}
    for section in report["chapters"]:
        for each in section["filings"]:
            told.setdefault((filing_name(each), each["summary"]), []).append(section["chapter"] or "")
    for (name, summary), numbers in list(told.items())[:_ON_THE_FIRST_PAGE]:
        yield Paragraph(f"{chapter_names(numbers)}: {name}. {summary}".strip(), "filing")
    if len(told) > _ON_THE_FIRST_PAGE:
        yield Paragraph(f"And {len(told) - _ON_THE_FIRST_PAGE} more filings, named beside their changes.", "aside")
    if overview := list(_overview(report, changes)):
        yield Table(("Chapter", "What changed", "From when", "Who is affected"), overview)
    yield from highlights(report)
    missed = [
        change for (_, change), *_ in changes if change["effect"] and change["effect"]["outcome"] == "not_reached"
    ]
    if missed:
        yield Paragraph(f"Not reached: {some([change_name(each) for each in missed])}.", "verdict")


def _side_name(side: SideName) -> str:
    name = f"the rules of {day_name(side['name'])}" if side["kind"] == "date" else f"the {side['kind']} {side['name']}"
    return name + (f" ({side['commit'][:12]})" if side["commit"] else "") + " with proposals" * side["proposed"]


def _overview(report: Report, changes: Sequence[Copies]) -> Iterator[Sequence[str | Link]]:
    """A row for each chapter that has changes of its own, and one for all the rest."""
    own: dict[str, list[Change]] = {}
    for each in changes:
        numbers = _chapters(each)
        own.setdefault(numbers[0] if len(numbers) == 1 else _SHARED, []).append(each[0][1])
    others = [each for each in report["affected"] if each["chapter"] not in own]
    whole = {each["chapter"]: each["change"] for each in report["chapters"] if each["change"] != "changed"}
    for number, found in sorted(own.items()):
        affected = others if number == _SHARED else [each for each in report["affected"] if each["chapter"] == number]
        reached = {chapter for each in changes for chapter in _chapters(each) if len(_chapters(each)) > 1}
        yield (
            Link(", ".join(sorted(reached)) if number == _SHARED else number or "None", f"rules-{number}"),
            f"The whole chapter is {whole[number]}" if number in whole else _what(found, number != _SHARED),
            _since(found, [f for each in report["chapters"] if each["chapter"] == number for f in each["filings"]]),
            whom(affected, bool(report["cases"]))
            if affected
            else "None found" * (number != _SHARED or not report["affected"]),
        )
    if others and _SHARED not in own:
        yield ", ".join(each["chapter"] for each in others), "Only what is read from another chapter", "", whom(others)


def _what(changes: Sequence[Change], by_number: bool) -> str:
    changes = [each for each in changes if each["kind"] != "version"] or changes
    numbers = in_order(rule for each in changes for rule in each["rules"] if by_number)
    names = [change_name(each) for each in changes if not by_number or not each["rules"]]
    return "; ".join(filter(None, [citation(numbers), some(names, 3)]))


def _since(changes: Sequence[Change], filings: Sequence[Filing]) -> str:
    """A rule that was amended twice names only its last filing, so the chapter's filings count too."""
    named = [*filings, *(each["amendment"] for each in changes if each["amendment"] and not each["period"])]
    starts = {each["period"]["from"] for each in changes if each["period"]} | {each["effective"] for each in named}
    unsure = {each["effective"] for each in named if each["began_after"]}
    days = [f"by {day_name(each)}, on a day not known" if each in unsure else day_name(each) for each in sorted(starts)]
    return "; ".join(days) if len(days) <= 4 else f"{len(days)} dates, the first {days[0]} and the last {days[-1]}"


def _section(section: Section, changes: Sequence[Copies], expressions: bool) -> Iterator[Block]:
    number = section["chapter"] or ""
    yield Heading(3, f"Chapter {number}: {section['title']}" if number else section["title"], f"rules-{number}")
    if section["change"] == "changed":
        yield from _changes(changes, expressions)
        return
    numbers = in_order(rule for change in section["changes"] for rule in change["rules"])
    yield Paragraph(f"The whole chapter is {section['change']}. {citation(numbers)}")
    yield from _effect(changes[0])


def _changes(changes: Sequence[Copies], expressions: bool) -> Iterator[Block]:
    def heading(change: Copies) -> str:
        section, first = change[0]
        if not (numbers := in_order(number for _, each in change for number in each["rules"])):
            return _UNNUMBERED.get(first["kind"], "Rules with no number")
        title = section["rule_titles"].get(numbers[0]) if len(numbers) == 1 else None
        return citation(numbers) + (f": {title}" if title else "")

    for name, group in groupby(changes, heading):
        yield Heading(4, name)
        for each in group:
            change = each[0][1]
            yield Redline(f"{change['change']} {change_name(change)}", _remarks(each), *_texts(change, expressions))
            yield from _effect(each)


def _remarks(copies: Copies) -> list[str]:
    """What kind of change it is, where it comes from and when it holds. A chapter's lone filing goes without saying."""
    section, change = copies[0]
    filing, period, text = change["amendment"], change["period"], change["new"] or change["old"]
    if change["kind"] == "version":
        return [chapter_names(_chapters(copies))] * (len(_chapters(copies)) > 1)
    remarks = [_ONLY[change["affects"]]] if change["affects"] in _ONLY and change["change"] == "changed" else []
    remarks += [f"from the template {change['template']}"] * bool(change["template"])
    remarks += [book_named(text["book"])] if text and text["book"] else []
    if len(numbers := _chapters(copies)) > 1:
        return [*remarks, f"reaches {chapter_names(numbers)}"]
    if filing and section["filings"] != [filing]:
        remarks.append(
            filing["source"] if period or filing in section["filings"] else f"{filing['source']}, {start_name(filing)}"
        )
    periods = [span_name(each["period"]["from"], each["period"]["through"]) for _, each in copies if each["period"]]
    return [*remarks, *periods]


def _texts(change: Change, expressions: bool) -> tuple[list[str], list[str]]:
    """The old lines and the new, with the citation if that changed."""
    sides = change["old"], change["new"]
    recited = len({tuple(side["cites"]) for side in sides if side}) > 1
    # The words leave out some things, such as the message of a refusal.
    words, values = ({side and side[key] for side in sides} for key in ("words", "value"))
    as_written = expressions or len(words) < len(values)

    def lines(side: Text | None) -> list[str]:
        if side is None:
            return []
        found = side["value" if as_written else "words"].split("\n")
        found += [f"In short: {side['summary']}"] * bool(side["summary"])
        return found + [f"Cited as {', '.join(side['cites']) or 'nothing'}."] * recited

    return lines(sides[0]), lines(sides[1])


def _effect(copies: Copies) -> Iterator[Block]:
    if not (effect := copies[0][1]["effect"]):
        return
    if witness := effect["witness"]:
        yield Paragraph(
            f"Witness: {sentence(witness['question'], witness, day_name(witness['as_of']), most=4)}.", "effect"
        )
        yield Command(witness["command"])
    elif effect["reason"]:
        yield Paragraph(f"Not reached. {effect['reason']}", "effect")
    else:
        yield Paragraph("Reached, with no difference found.", "effect")


def _method(report: Report) -> Iterator[Block]:
    yield from [Heading(2, "What was probed")] * bool(report["probed"] or report["not_probed"])
    if probed := report["probed"]:
        yield Paragraph(report["method"])
        windows: dict[str, dict[str, None]] = {}
        for each in probed:
            windows.setdefault(each["chapter"], {})[span_name(each["as_of"], each["through"])] = None
        alike: dict[str, list[str]] = {}
        for number, spans in windows.items():
            alike.setdefault(some(list(spans), 3), []).append(number)
        for spans_text, numbers in alike.items():
            own = [each for each in probed if each["chapter"] in numbers]
            probes, refused = sum(each["probes"] for each in own), sum(each["unanswered"] for each in own)
            counts = counted(probes, "probe") + f", {refused:,} refused by both sides" * bool(refused)
            yield Paragraph(f"{chapter_names(numbers)}, trade dates {spans_text}: {counts}.", "item")
    yield from (Paragraph(each, "item") for each in report["not_probed"])
    if report["cases"] and (failed := report["cases"]["failed"]):
        yield Heading(2, "Rows that could not be compared")
        yield from (
            Paragraph(f"Line {each['line']}: " * bool(each["line"]) + each["error"]["message"], "item")
            for each in failed
        )
    if report["probed"]:
        yield Paragraph(report["caution"], "verdict")
    old, new = report["from"], report["to"]
    for number in sorted(old["versions"] | new["versions"]):
        was, now = (
            f"the version of {side['versions'][number]}" if number in side["versions"] else "none"
            for side in (old, new)
        )
        yield Paragraph(f"Chapter {number}: {was} -> {now}", "aside")
    yield Paragraph(f"Fingerprint: {' -> '.join(dict.fromkeys([old['fingerprint'], new['fingerprint']]))}", "aside")
