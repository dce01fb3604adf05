"""This module lays out the part of the document that tells whose answers differ, and on which days."""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby, zip_longest
from operator import itemgetter

from rulebook.comparing.reporting.sentences import (
    chapter_names,
    counted,
    day_name,
    fields,
    given,
    sentence,
    some,
    span_name,
)
from rulebook.comparing.shapes import Affected, Difference, QuestionGroup, Report
from rulebook.rendering.blocks import Block, DifferenceRow, Heading, TextBlock
from rulebook.wording.numbering import in_order

_ROWS_OF_FIRST_QUESTION, _ROWS_OF_LATER_QUESTIONS = 6, 2
# Past this many chapters, the answers are listed by question, except for those of a few amended chapters.
_MANY_CHAPTERS = 3
_HIGHLIGHTS = 6
_STATUS_LABELS = {
    "listed": "Listed on {day}",
    "presumed": "Presumed to be listed",
    "listed_later": "To be listed later",
    "unlisted": "Not listed, among others",
    "products": "Products",
}


def _by_question(groups: Sequence[QuestionGroup]) -> dict[str, dict[str, list[QuestionGroup]]]:
    """Group by chapter and question. A question that only stops being answered, as trading ends, comes last."""
    found: dict[str, dict[str, list[QuestionGroup]]] = {}
    chapters = list(dict.fromkeys(each["chapter"] for each in groups))
    for group in sorted(groups, key=lambda each: (chapters.index(each["chapter"]), _only_ends(each))):
        found.setdefault(group["chapter"], {}).setdefault(group["question"], []).append(group)
    return found


def _only_ends(group: QuestionGroup) -> bool:
    codes = ({side.get("error", {}).get("code") for side in (d["old"], d["new"])} for d in group["differences"])
    return all("not_trading" in each for each in codes)


def _when(group: QuestionGroup, difference: Difference, on_one_day: bool) -> str:
    if on_one_day and difference["as_of"] == group["as_of"]:
        old, new = group["rules_of"].values()
        return f"under the rules of {new}" if old == new != group["as_of"] else ""
    if difference["always"]:
        return ""
    days = span_name(difference["as_of"], difference["through"])
    return f"{days} (shown for the first day)" if difference["varies"] else days


def _is_on_one_day(report: Report) -> bool:
    return all(each["as_of"] == each["through"] for each in report["probed"])


def _across_chapters(groups: Sequence[QuestionGroup]) -> dict[str, list[QuestionGroup]]:
    """Group by question, starting with those that come first in any chapter."""
    found: dict[str, list[QuestionGroup]] = {}
    chapters = [list(each.items()) for each in _by_question(groups).values()]
    for question, own in filter(None, chain.from_iterable(zip_longest(*chapters))):
        found.setdefault(question, []).extend(own)
    return dict(sorted(found.items(), key=lambda pair: all(map(_only_ends, pair[1]))))


def highlights(report: Report) -> Iterator[Block]:
    """Yield a line for each question, the witnesses' first. Spare lines show the first question on other days."""
    effects = (each["effect"] for section in report["chapters"] for each in section["changes"] if each["effect"])
    witnessed = {each["witness"]["question"] for each in effects if each["witness"]}
    firsts = sorted(
        (each[0] for each in _across_chapters(report["answers"]).values()), key=lambda g: g["question"] not in witnessed
    )
    groups = [each for each in firsts if not _only_ends(each)][:_HIGHLIGHTS] or firsts[:1]
    if groups:
        yield TextBlock("For example:")
    for place, group in enumerate(groups):
        by_days: dict[str, Difference] = {}
        of_contracts = [next(own) for _, own in groupby(group["differences"], itemgetter("contract"))]
        for first in sorted(of_contracts, key=_has_same_value):
            by_days.setdefault(_when(group, first, _is_on_one_day(report)), first)
        for when, each in list(by_days.items())[: 1 if place else min(3, 1 + _HIGHLIGHTS - len(groups))]:
            yield TextBlock(sentence(group["question"], each, when), "item")


def _has_same_value(difference: Difference) -> bool:
    """Another status says less about a question than another figure does."""
    return difference["old"].get("value") == difference["new"].get("value")


def answers(report: Report) -> Iterator[Block]:
    chapters = _by_question(report["answers"])
    if chapters:
        yield Heading(2, "What changed in the answers")
    apart = list(chapters)
    if len(chapters) > _MANY_CHAPTERS and not report["cases"]:
        amended = [each["chapter"] for each in report["chapters"] if each["filings"] and each["chapter"] in chapters]
        apart = [each for each in chapters if each in amended and len(amended) <= _MANY_CHAPTERS]
    for number, questions in ((each, chapters[each]) for each in apart):
        yield Heading(3, f"Chapter {number}")
        for affected in report["affected"]:
            if affected["chapter"] == number and not report["cases"]:
                yield from _contracts(affected)
        yield from _questions(report, questions, _ROWS_OF_FIRST_QUESTION, _ROWS_OF_LATER_QUESTIONS)
    if rest := [each for each in report["answers"] if each["chapter"] not in apart]:
        yield Heading(3, chapter_names([each for each in chapters if each not in apart]))
        yield from _questions(report, _across_chapters(rest), 1, 1)


def _contracts(affected: Affected) -> Iterator[Block]:
    for status, names in affected.items():
        if isinstance(names, list) and names:
            label = _STATUS_LABELS[status].format(day=day_name(affected["as_of"]))
            most = len(names) if status in ("listed", "presumed") else 8
            yield TextBlock(f"{label}: {some(names, most)}.", "contracts")


def _questions(report: Report, questions: dict[str, list[QuestionGroup]], first: int, later: int) -> Iterator[Block]:
    """Show `first` rows for the first question, and `later` rows for each one after it."""
    whole, ended = bool(report["cases"]), []
    for place, (question, groups) in enumerate(questions.items()):
        series = {(group["chapter"], name.split()[0]) for group in groups for name in group["contracts"]}
        if place and not whole and all(map(_only_ends, groups)):
            ended.append(question)
            continue
        rows, numbers = _rows(groups, _is_on_one_day(report)), sorted({number for number, _ in series})
        shown = (
            rows
            if whole
            else [row._replace(contracts=[some(row.contracts, 6)]) for row in rows[: later if place else first]]
        )
        heading = f"{question}: {counted(len(series), 'contract')}"
        if first == 1:
            heading += f" in {chapter_names(numbers) if len(numbers) < 5 else f'{len(numbers)} chapters'}"
        yield Heading(4, f"{heading}, for example" if len(shown) < len(rows) else heading)
        yield shown
    if ended:
        yield TextBlock(f"With the end of trading moved, these are answered on other days: {', '.join(ended)}.")


def _rows(groups: Sequence[QuestionGroup], on_one_day: bool) -> list[DifferenceRow]:
    """Return a row for each of the user's cases, or else for the clearest probe of each contract."""
    found: dict[object, list[tuple[QuestionGroup, Difference]]] = {}
    for group, each in ((own, each) for own in groups for each in own["differences"]):
        key = (
            each["line"] or (group["chapter"], each["contract"].split()[0]),
            (on_one_day or each["line"]) and group["rules_of"]["new"],
        )
        found.setdefault(key, []).append((group, each))
    merged: dict[object, DifferenceRow] = {}
    # The user's rows keep their order.
    for (group, each), *others in sorted(
        found.values(), key=lambda own: not own[0][1]["line"] and _has_same_value(own[0][1])
    ):
        when = _when(group, each, on_one_day)
        if when and any(other["as_of"] > (each["through"] or "9") for _, other in others):
            when += " and later"
        row = DifferenceRow([], ", ".join(filter(None, [given(each), when])), tuple(fields(each)))
        contract = f"{each['contract']} (line {each['line']})" if each["line"] else each["contract"]
        merged.setdefault(row[1:], row).contracts.append(contract)
    return list(merged.values())


def kept_values(report: Report) -> Iterator[Block]:
    """List the answers whose value is the same, but whose wording, notes or citations differ."""
    if report["wording"] or report["notes_and_citations"]:
        yield Heading(2, "The same value, with other wording, notes or citations")
    for number, questions in _by_question(report["wording"]).items():
        for question, groups in questions.items():
            series = {name.split()[0] for group in groups for name in group["contracts"]}
            yield TextBlock(f"Wording: {sentence(question, groups[0]['differences'][0], '')}")
            yield TextBlock(f"For {counted(len(series), 'contract')} in Chapter {number}.", "aside")
    citations: dict[str, list[str]] = {}
    for each in report["notes_and_citations"]:
        if each["kind"] == "citation":
            citations.setdefault(each["change"], []).extend(each["text"].split(", "))
            continue
        yield TextBlock(f"Note {each['change']}: {each['text']}")
        yield TextBlock(f"On answers to {some(each['questions'], 3)} in {chapter_names(each['chapters'])}.", "aside")
    yield from (
        TextBlock(f"Citation {change}, on some answers: {some(in_order(rules), 20)}.")
        for change, rules in citations.items()
    )
