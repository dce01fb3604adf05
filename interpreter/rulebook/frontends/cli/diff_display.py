"""A diff as people read it in a terminal."""

from collections.abc import Iterator

import click

from rulebook.comparing import digest
from rulebook.comparing.digest import Data
from rulebook.frontends.cli.display import wrapped
from rulebook.wording.numbering import in_order

_ROWS_SHOWN = 9
_ROWS_SHOWN_AGAIN = 2
_CONTRACTS_IN_A_ROW = 6
_COLOURS = {"-": "red", "+": "green", " ": None}


def _heading(text: str, indent: str = "") -> str:
    return click.style(wrapped(text, indent), bold=True)


def report_lines(report: Data) -> Iterator[str]:
    yield _heading(f"From {digest.side_name(report['from'])} to {digest.side_name(report['to'])}")
    yield wrapped(digest.verdict(report))
    if report["chapters"]:
        yield from ("", _heading("WHAT CHANGED IN THE RULES"))
    for section in report["chapters"]:
        yield from _section(section)
    if report["answers"]:
        yield from ("", _heading("WHAT CHANGED IN THE ANSWERS"))
    named: set[str] = set()
    for group in report["answers"]:
        yield from _group(group, named, whole=bool(report["cases"]))
    if report["notes_and_citations"]:
        yield from ("", _heading("THE SAME VALUE, WITH ANOTHER NOTE OR CITATION"))
    for each in report["notes_and_citations"]:
        yield wrapped(f"{each['kind'].capitalize()} {each['change']}: {each['text']}", "  ", "    ")
        yield click.style(wrapped(digest.grounds_scope(each), "    on "), dim=True)
    yield from _method(report)


def _section(section: Data) -> Iterator[str]:
    yield from ("", _heading(digest.chapter_name(section)))
    for filing in section["filings"]:
        yield wrapped(f"{filing['source']}, effective {filing['effective']}. {filing['summary']}", "  ")
    if section["change"] != "changed":
        numbers = in_order(rule for change in section["changes"] for rule in change["rules"])
        yield wrapped(f"The whole chapter is {section['change']}. {digest.rule_names(numbers)}", "  ")
        return
    for heading, changes in digest.by_rule(section):
        yield _heading(heading, "  ")
        for change in changes:
            remarks = "; ".join(digest.change_remarks(change, section))
            named = f"{change['change']} {digest.change_name(change)}" + (f" ({remarks})" if remarks else "")
            yield wrapped(named, "    ", "        ")
            for mark, line in _marked_lines(change):
                depth = " " * (len(line) - len(line.lstrip()))
                yield click.style(
                    wrapped(line.strip(), f"      {mark} {depth}", f"            {depth}"), _COLOURS[mark]
                )


def _marked_lines(change: Data) -> Iterator[tuple[str, str]]:
    old, new = digest.texts(change)
    if change["old"] and change["new"] and change["old"]["summary"] != change["new"]["summary"]:
        for lines, side in ((old, change["old"]), (new, change["new"])):
            lines += [f"summary: {side['summary']}"] * bool(side["summary"])
    for same, before, after in digest.line_changes(old, new):
        if same:
            yield from ((" ", line) for line in digest.abridged(after))
        else:
            yield from (*(("-", line) for line in before), *(("+", line) for line in after))


def _group(group: Data, named: set[str], whole: bool) -> Iterator[str]:
    """`named` holds the series that earlier groups have listed."""
    yield from ("", _heading(f"Chapter {group['chapter']}, {group['question']}: {digest.group_counts(group)}"))
    series = {f"{group['chapter']} {each.partition(' ')[0]}": each for each in group["contracts"]}
    fresh = [each for key, each in series.items() if key not in named]
    named.update(series)
    rows, shown = digest.rows(group), 0
    for row in (
        rows if whole else digest.sample(rows, _ROWS_SHOWN if 2 * len(fresh) > len(series) else _ROWS_SHOWN_AGAIN)
    ):
        contracts = row.contracts if whole else row.contracts[:_CONTRACTS_IN_A_ROW]
        shown += len(contracts)
        more = f" and {len(row.contracts) - len(contracts)} more" * (len(contracts) < len(row.contracts))
        yield wrapped(", ".join(contracts) + more + (f", {row.given}" if row.given else ""), "  ", "      ")
        for name, old, new in row.fields:
            yield wrapped(f"{name}{': ' * bool(name)}{old} -> {new}", "    ", "      ")
    if shown < len(group["contracts"]):
        # A space that can't break keeps each symbol on one line.
        listing = [each.replace(" ", "\xa0") for each in fresh] + ["series named above"] * (len(fresh) < len(series))
        yield wrapped(", ".join(listing), "  In all: ", "    ").replace("\xa0", " ")


def _method(report: Data) -> Iterator[str]:
    failed = report["cases"]["failed"] if report["cases"] else []
    if report["probed"] or report["not_probed"]:
        yield from ("", _heading("WHAT WAS PROBED"))
    if report["probed"]:
        yield wrapped(report["method"])
    for each in report["probed"]:
        counts = f"{digest.counted(each['probes'], 'probe')} of {digest.counted(each['contracts'], 'contract')}"
        refused = f", {each['unanswered']:,} refused by both sides" * bool(each["unanswered"])
        asked = f"Chapter {each['chapter']}, {digest.occasion(each)}: {counts}{refused}"
        yield wrapped(f"{asked} ({', '.join(each['questions'])})", "  ", "    ")
    if report["not_probed"]:
        yield "Limits:"
        yield from (wrapped(each, "  ", "    ") for each in report["not_probed"])
    if failed:
        yield from ("", _heading("ROWS THAT COULD NOT BE COMPARED"))
        yield from (wrapped(f"Line {each['line']}: {each['error']['message']}", "  ", "    ") for each in failed)
    if report["probed"]:
        yield wrapped(report["caution"])
    prints = dict.fromkeys(report[side]["fingerprint"] for side in ("from", "to"))
    yield click.style(f"Fingerprint: {' -> '.join(prints)}", dim=True)
