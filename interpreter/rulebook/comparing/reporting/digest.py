"""This module lays the report out as a document: one opening page, and then the rules, the answers and the method."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rulebook.comparing.reporting.answer_digest import answers, highlights, kept_values
from rulebook.comparing.reporting.sentences import (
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
from rulebook.comparing.reporting.statements import statement_blocks
from rulebook.comparing.reporting.summary import copies, proved_for, whom
from rulebook.comparing.reporting.undecided import undecided
from rulebook.comparing.shapes import (
    Affected,
    Change,
    ChapterChanges,
    Filing,
    ProvisionText,
    Report,
    SideName,
    StatementChange,
)
from rulebook.rendering.blocks import Block, Heading, Redline, TableBlock, TextBlock
from rulebook.rendering.spans import Span, words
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
_NOBODY = {
    "differs": "See the other chapters",
    "undecided": "Undecided",
    "same_in_scope": "No listed series in scope, by proof",
    "same": "No one, by proof",
}
_ON_THE_FIRST_PAGE = 8
_SHARED = "shared"

# A change to a template or a calendar has a copy in each chapter that it reaches.
Copies = Sequence[tuple[ChapterChanges, Change]]


def document(report: Report, expressions: bool = False) -> Iterator[Block]:
    changes = copies(report["chapters"])
    yield from _front(report, changes)
    if changes:
        yield Heading(2, "What changed in the rules")
    shared = [each for each in changes if len(_chapters(each)) > 1]
    if shared:
        yield Heading(3, "In several chapters", f"rules-{_SHARED}")
        yield from _changes(shared, expressions, report["chapter"])
    for section in report["chapters"]:
        if own := [each for each in changes if each not in shared and each[0][0] is section]:
            yield from _section(section, own, expressions, report["chapter"])
    yield from answers(report)
    yield from kept_values(report)
    yield from _method(report)


def _chapters(change: Copies) -> list[str]:
    return sorted({section["chapter"] or "" for section, _ in change})


def _front(report: Report, changes: Sequence[Copies]) -> Iterator[Block]:
    scope = f"Chapter {report['chapter']}" if report["chapter"] else "Rulebook"
    yield Heading(1, f"{scope}: from {_side_name(report['from'])} to {_side_name(report['to'])}")
    yield TextBlock(report["summary"]["headline"], "verdict")
    told: dict[tuple[str, str], list[str]] = {}
    for section in report["chapters"]:
        for each in section["filings"]:
            told.setdefault((filing_name(each), each["summary"]), []).append(section["chapter"] or "")
    for (name, summary), numbers in list(told.items())[:_ON_THE_FIRST_PAGE]:
        yield TextBlock(f"{chapter_names(numbers)}: {name}. {summary}".strip(), "filing")
    if len(told) > _ON_THE_FIRST_PAGE:
        yield TextBlock(f"And {len(told) - _ON_THE_FIRST_PAGE} more filings, named beside their changes.", "aside")
    if overview := tuple(tuple(map(words, row)) for row in _overview(report, changes)):
        heads = tuple(map(words, ("Chapter", "What changed", "From when", "Who is affected")))
        yield TableBlock(heads, overview, style="overview")
    yield from highlights(report)
    yield from undecided(report, [each[0][1] for each in changes])
    if changes and (days := report["scope"]):
        yield TextBlock(f"Trade dates in scope: {span_name(days['from'], days['through'])}.", "aside")


def _side_name(side: SideName) -> str:
    name = f"the rules of {day_name(side['name'])}" if side["kind"] == "date" else f"the {side['kind']} {side['name']}"
    if side["commit"]:
        name += f" ({side['commit'][:12]})"
    return f"{name} with proposals" if side["proposed"] else name


def _overview(report: Report, changes: Sequence[Copies]) -> Iterator[Sequence[str | Span]]:
    """Yield a row for each chapter that has changes of its own, and one for all the rest."""
    own: dict[str, list[Change]] = {}
    for each in changes:
        numbers = _chapters(each)
        own.setdefault(numbers[0] if len(numbers) == 1 else _SHARED, []).append(each[0][1])
    others = [each for each in report["affected"] if each["chapter"] not in own]
    whole = {each["chapter"]: each["change"] for each in report["chapters"] if each["change"] != "changed"}
    for number, found in sorted(own.items(), key=lambda pair: (pair[0] == _SHARED, pair[0])):
        affected = others if number == _SHARED else [each for each in report["affected"] if each["chapter"] == number]
        reached = {chapter for each in changes for chapter in _chapters(each) if len(_chapters(each)) > 1}
        yield (
            Span(", ".join(sorted(reached)) if number == _SHARED else number or "None", "link", f"rules-{number}"),
            f"The whole chapter is {whole[number]}" if number in whole else _what(found, number != _SHARED),
            _since(found, [f for each in report["chapters"] if each["chapter"] == number for f in each["filings"]]),
            _who(report, affected) if affected else _nobody(found),
        )
    if others and _SHARED not in own:
        yield (
            ", ".join(each["chapter"] for each in others),
            "Only what is read from another chapter",
            "",
            _who(report, others),
        )


def _who(report: Report, affected: Sequence[Affected]) -> str:
    """The day of the listings goes without saying if it is the first in scope."""
    days, scope = sorted({each["as_of"] for each in affected if each["listed"]}), report["scope"]
    who = whom(affected, bool(report["cases"]))
    if scope and days and days != [scope["from"]]:
        return f"{who}, by the listings of {some(list(map(day_name, days)), 2)}"
    return who


def _nobody(changes: Sequence[Change]) -> str:
    """Return what can be said of a chapter in which no difference is counted."""
    verdicts = {each["effect"]["verdict"] for each in changes if each["effect"]}
    return next((phrase for verdict, phrase in _NOBODY.items() if verdict in verdicts), "")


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


def _section(
    section: ChapterChanges, changes: Sequence[Copies], expressions: bool, narrowed_to: str | None
) -> Iterator[Block]:
    number = section["chapter"] or ""
    yield Heading(3, f"Chapter {number}: {section['title']}" if number else section["title"], f"rules-{number}")
    if section["change"] == "changed":
        yield from _changes(changes, expressions, narrowed_to)
        return
    numbers = in_order(rule for change in section["changes"] for rule in change["rules"])
    yield TextBlock(f"The whole chapter is {section['change']}. {citation(numbers)}")
    yield from _effect(changes[0], narrowed_to)


def _changes(changes: Sequence[Copies], expressions: bool, narrowed_to: str | None) -> Iterator[Block]:
    def heading(change: Copies) -> str:
        section, first = change[0]
        if not (numbers := in_order(number for _, each in change for number in each["rules"])):
            return _UNNUMBERED.get(first["kind"], "Rules with no number")
        title = section["rule_titles"].get(numbers[0]) if len(numbers) == 1 else None
        return citation(numbers) + (f": {title}" if title else "")

    shown: list[StatementChange] = []
    for name, group in groupby(changes, heading):
        yield Heading(4, name)
        for each in group:
            change = each[0][1]
            is_reworded_alone = change["kind"] == "statement"
            for statement in _statements(each):
                if statement not in shown and not (is_reworded_alone and expressions):
                    shown.append(statement)
                    yield from statement_blocks(statement, _remarks(each) if is_reworded_alone else ())
            if expressions or not change["statements"] or not is_reworded_alone:
                yield Redline(f"{change['change']} {change_name(change)}", _remarks(each), *_texts(change, expressions))
            yield from _effect(each, narrowed_to)


def _statements(copies: Copies) -> list[StatementChange]:
    """Return the first chapter's statements, and any other chapter's that read differently."""
    found: dict[tuple[str | None, str | None], StatementChange] = {}
    for statement in (each for _, change in copies for each in change["statements"]):
        found.setdefault((statement["old"], statement["new"]), statement)
    return list(found.values())


def _remarks(copies: Copies) -> list[str]:
    """Say what kind of change it is, where it comes from and when it holds. A chapter's only filing isn't named."""
    section, change = copies[0]
    filing, period, text = change["amendment"], change["period"], change["new"] or change["old"]
    numbers = _chapters(copies)
    if change["kind"] == "version":
        return [chapter_names(numbers)] if len(numbers) > 1 else []
    remarks = [_ONLY[change["affects"]]] if change["affects"] in _ONLY and change["change"] == "changed" else []
    if change["recorded"]:
        remarks.append("a recorded figure, which no answer reads")
    if change["template"]:
        remarks.append(f"from the template {change['template']}")
    if text and text["book"]:
        remarks.append(book_named(text["book"]))
    if len(numbers) > 1:
        return [*remarks, f"reaches {chapter_names(numbers)}"]
    if filing and section["filings"] != [filing]:
        remarks.append(
            filing["source"] if period or filing in section["filings"] else f"{filing['source']}, {start_name(filing)}"
        )
    periods = [span_name(each["period"]["from"], each["period"]["through"]) for _, each in copies if each["period"]]
    return [*remarks, *periods]


def _texts(change: Change, expressions: bool) -> tuple[list[str], list[str]]:
    """Return the old lines and the new, with the citation if it changed. A statement replaces a rule's words."""
    sides = change["old"], change["new"]
    cites_differ = len({tuple(side["cites"]) for side in sides if side}) > 1
    # The words leave out some things, such as the message of a refusal.
    worded, written = ({side and side[key] for side in sides} for key in ("words", "value"))
    as_written = expressions or len(worded) < len(written)
    is_stated = change["stated"] and not expressions
    shows_summary = not is_stated or len({side and side["summary"] for side in sides}) > 1

    def lines(side: ProvisionText | None) -> list[str]:
        if side is None:
            return []
        found = [] if is_stated else side["value" if as_written else "words"].split("\n")
        if side["summary"] and shows_summary:
            found.append(f"In short: {side['summary']}")
        if cites_differ:
            found.append(f"Cited as {', '.join(side['cites']) or 'nothing'}.")
        return found

    return lines(sides[0]), lines(sides[1])


def _effect(copies: Copies, narrowed_to: str | None) -> Iterator[Block]:
    if not (effect := copies[0][1]["effect"]):
        return
    if effect["verdict"] in ("same", "same_in_scope"):
        extent = proved_for(effect["verdict"], narrowed_to)
        yield TextBlock(f"Proved to change no value, status or error, for {extent}.", "effect")
    elif effect["verdict"] == "undecided":
        yield TextBlock(f"Undecided. {effect['reason']}", "effect")
    if witness := effect["witness"]:
        shown = sentence(witness["question"], witness, day_name(witness["as_of"]), most=4)
        yield TextBlock(f"Witness: {shown}.", "effect")
        yield from (TextBlock(f"{name}: {summary}", "effect") for name, summary in witness["input_summaries"].items())
        yield TextBlock(witness["command"], "command")


def _method(report: Report) -> Iterator[Block]:
    if report["probed"] or report["not_probed"]:
        yield Heading(2, "What was compared")
    if probed := report["probed"]:
        yield TextBlock(report["method"])
        windows: dict[str, dict[str, None]] = {}
        for each in probed:
            windows.setdefault(each["chapter"], {})[span_name(each["as_of"], each["through"])] = None
        alike: dict[str, list[str]] = {}
        for number, spans in windows.items():
            alike.setdefault(some(list(spans), 3), []).append(number)
        for spans_text, numbers in alike.items():
            own = [each for each in probed if each["chapter"] in numbers]
            probes, refused = sum(each["probes"] for each in own), sum(each["unanswered"] for each in own)
            counts = counted(probes, "probe") + (f", {refused:,} refused by both sides" if refused else "")
            if not report["cases"]:
                most = max(each["contracts"] for each in own)
                counts = (
                    f"{most:,} series, and {counts}"
                    if len(own) == 1
                    else f"up to {most:,} series in each, and {counts}"
                )
            yield TextBlock(f"{chapter_names(numbers)}, trade dates {spans_text}: {counts}.", "item")
    yield from (TextBlock(each, "item") for each in report["not_probed"])
    if report["cases"] and (failed := report["cases"]["failed"]):
        yield Heading(2, "Rows that could not be compared")
        for row in failed:
            message = row["error"]["message"]
            yield TextBlock(f"Line {row['line']}: {message}" if row["line"] else message, "item")
    if report["probed"]:
        yield TextBlock(report["caution"], "verdict")
    old, new = report["from"], report["to"]
    for number in sorted(old["versions"] | new["versions"]):
        was, now = (
            f"the version of {side['versions'][number]}" if number in side["versions"] else "none"
            for side in (old, new)
        )
        yield TextBlock(f"Chapter {number}: {was} -> {now}", "aside")
    yield TextBlock(f"Fingerprint: {' -> '.join(dict.fromkeys([old['fingerprint'], new['fingerprint']]))}", "aside")
