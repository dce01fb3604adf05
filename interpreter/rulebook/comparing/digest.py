"""The report as a document."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rulebook.comparing.blocks import Block, Heading, Link, Paragraph, Redline, Table
from rulebook.comparing.report import Change, Group, Occasion, Report, Section, SideName, Touch
from rulebook.comparing.rows import rows
from rulebook.wording.numbering import in_order

_ROWS_SHOWN = 9
_ROWS_SHOWN_AGAIN = 2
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


def document(report: Report) -> Iterator[Block]:
    scope = f"Chapter {report['chapter']}" if report["chapter"] else "Rulebook"
    yield Heading(1, f"{scope}: from {_side_name(report['from'])} to {_side_name(report['to'])}")
    yield Paragraph(verdict(report), "verdict")
    if overview := list(_overview(report)):
        yield Table(("Chapter", "Rules changed", "Filing", "Contracts whose answers differ"), overview)
    yield from [Heading(2, "What changed in the rules")] * bool(report["chapters"])
    for section in report["chapters"]:
        yield from _section(section)
    yield from [Heading(2, "What changed in the answers")] * bool(report["answers"])
    named: set[str] = set()
    for group in report["answers"]:
        yield from _group(group, named, whole=bool(report["cases"]))
    yield from [Heading(2, "The same value, with another note or citation")] * bool(report["notes_and_citations"])
    for each in report["notes_and_citations"]:
        yield Paragraph(f"{each['kind'].capitalize()} {each['change']}: {each['text']}")
        questions, chapters = ", ".join(each["questions"]), _chapters(each["chapters"])
        yield Paragraph(f"On {counted(each['count'], 'answer')} to {questions} in {chapters}.", "aside")
    yield from _method(report)


def _side_name(side: SideName) -> str:
    if side["kind"] == "date":
        return f"the rules of {side['name']}"
    return f"the {side['kind']} {side['name']}" + (f" ({side['commit'][:12]})" if side["commit"] else "")


def verdict(report: Report) -> str:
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


def _overview(report: Report) -> Iterator[Sequence[str | Link]]:
    sections = {each["chapter"]: each["changes"] for each in report["chapters"] if each["chapter"]}
    for number in sorted({*sections, *(group["chapter"] for group in report["answers"])}):
        changes = sections.get(number, [])
        touched: dict[str, set[str]] = {}
        for group in (each for each in report["answers"] if each["chapter"] == number):
            touched.setdefault(group["question"], set()).update(group["contracts"])
        yield (
            Link(number, f"rules-{number}") if changes else number,
            ", ".join(in_order(rule for each in changes for rule in each["rules"])),
            "; ".join(dict.fromkeys(each["filing"]["source"] for each in changes if each["filing"])),
            ", ".join(f"{question} ({len(contracts)})" for question, contracts in touched.items()) or "None found",
        )


def _section(section: Section) -> Iterator[Block]:
    def heading(change: Change) -> str:
        if not (numbers := change["rules"]):
            return _UNNUMBERED.get(change["kind"], "Rules with no number")
        title = section["rule_titles"].get(numbers[0]) if len(numbers) == 1 else None
        return rule_names(numbers) + (f": {title}" if title else "")

    number = section["chapter"]
    yield Heading(3, f"Chapter {number}: {section['title']}" if number else section["title"], f"rules-{number}")
    for filing in section["filings"]:
        yield Paragraph(f"{filing['source']}, effective {filing['effective']}. {filing['summary']}")
    if section["change"] != "changed":
        numbers = in_order(rule for change in section["changes"] for rule in change["rules"])
        yield Paragraph(f"The whole chapter is {section['change']}. {rule_names(numbers)}")
        return
    for name, changes in groupby(section["changes"], heading):
        yield Heading(4, name)
        for each in changes:
            yield Redline(f"{each['change']} {change_name(each)}", _remarks(each, section), *_texts(each))


def change_name(change: Touch) -> str:
    kind, name = change["kind"], change["name"]
    return str(name) if kind == "rule" else f"answer to {name}" if kind == "answer" else f"{kind} {name}".strip()


def _remarks(change: Change, section: Section) -> list[str]:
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


def _texts(change: Change) -> tuple[list[str], list[str]]:
    """The old lines and the new, with the citation if that changed."""
    sides = change["old"], change["new"]
    recited = len({tuple(side["cites"]) for side in sides if side}) > 1
    old, new = (
        [side["summary"], *side["value"].split("\n"), f"cited as {', '.join(side['cites']) or 'nothing'}" * recited]
        if side
        else []
        for side in sides
    )
    return list(filter(None, old)), list(filter(None, new))


def _group(group: Group, named: set[str], whole: bool) -> Iterator[Block]:
    """`named` holds the series that earlier groups have listed."""
    counts = f"{counted(len(group['contracts']), 'contract')}, {counted(group['count'], 'answer')}"
    yield Heading(3, f"Chapter {group['chapter']}, {group['question']}: {counts}; {_occasion(group)}")
    series = {f"{group['chapter']} {each.partition(' ')[0]}": each for each in group["contracts"]}
    fresh = [each for key, each in series.items() if key not in named]
    named.update(series)
    found, most = rows(group), _ROWS_SHOWN if 2 * len(fresh) > len(series) else _ROWS_SHOWN_AGAIN
    if whole or len(found) <= most:
        yield found
    else:
        # The last few are of other products, if any are.
        yield found[: most - most // 3] + found[len(found) - most // 3 :]
        yield Paragraph(f"In all: {', '.join(fresh + ['series named above'] * (len(fresh) < len(series)))}", "aside")


def _method(report: Report) -> Iterator[Block]:
    yield from [Heading(2, "What was probed")] * bool(report["probed"] or report["not_probed"])
    if report["probed"]:
        yield Paragraph(report["method"])
    for each in report["probed"]:
        counts = f"{counted(each['probes'], 'probe')} of {counted(each['contracts'], 'contract')}"
        refused = f", {each['unanswered']:,} refused by both sides" * bool(each["unanswered"])
        asked = f"Chapter {each['chapter']}, {_occasion(each)}: {counts}{refused}"
        yield Paragraph(f"{asked} ({', '.join(each['questions'])})", "item")
    yield from (Paragraph(each, "item") for each in report["not_probed"])
    if report["cases"] and (failed := report["cases"]["failed"]):
        yield Heading(2, "Rows that could not be compared")
        yield from (Paragraph(f"Line {each['line']}: {each['error']['message']}", "item") for each in failed)
    if report["probed"]:
        yield Paragraph(report["caution"], "verdict")
    prints = dict.fromkeys(side["fingerprint"] for side in (report["from"], report["to"]))
    yield Paragraph(f"Fingerprint: {' -> '.join(prints)}", "aside")


def _occasion(entry: Occasion) -> str:
    """The trade date, and the date of the rules where the sides' names don't give it."""
    old, new = entry["rules_of"].values()
    return f"trade date {entry['as_of']}" + (f", rules of {new}" if old == new != entry["as_of"] else "")


def _chapters(numbers: Sequence[str]) -> str:
    return f"Chapter{'s' * (len(numbers) > 1)} {', '.join(numbers)}"
