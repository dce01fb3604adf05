"""Compares two sides: the rules, and then the answers."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import partial
from typing import NamedTuple

from rulebook.comparing.accounts import accounts_of
from rulebook.comparing.cases import Cases
from rulebook.comparing.changes import rule_changes
from rulebook.comparing.evidence import Evidence, Progress
from rulebook.comparing.replay import Replay
from rulebook.comparing.report import FailedRow, Report, Section
from rulebook.comparing.rounds import HORIZON_DAYS, Round, rounds_between, rounds_through_time
from rulebook.comparing.sides import Side
from rulebook.comparing.summary import summary
from rulebook.comparing.witnesses import witness
from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.program import answer_rule
from rulebook.probing.views import View, chapter_numbers, effective_dates
from rulebook.query.book import Book

_ONE_DAY = (
    "Each question that a change can reach was put to both sides on {}, for every contract listed on either side."
)
_SWEPT = (
    "With both sets of rules held fixed, each question that a change can reach was compared on every day of each "
    f"listed contract's life, up to {HORIZON_DAYS} days ahead. Days that the rules can't tell apart share one probe."
)
_VARIED = (
    "The dates, months and strikes that the rules name were followed, however far out. Inputs came from the examples, "
    "each choice, and both sides of each threshold and rounding tie."
)
_CASES = "Each row of {} was put to both sides on the same trade date. Nothing else was probed."
_CAUTION = "Finding no difference is not a proof: other contracts, inputs or trade dates may be answered differently."


class Diff(NamedTuple):
    report: Report


def known_chapter(chapter: str, *books: Book) -> str:
    numbers = chapter_numbers(*books)
    for number in sorted(numbers, key=lambda each: each != chapter):
        if number.upper() == str(chapter).strip().upper():
            return number
    advice = suggest(str(chapter), numbers) or " 'rulebook chapters' lists them."
    raise RulebookError("bad_input", f"There is no chapter {quote(chapter)}.{advice}")


def compare(
    old: Side,
    new: Side,
    chapter: str | None = None,
    as_of: date | None = None,
    cases: Cases | None = None,
    progress: Progress | None = None,
) -> Diff:
    chapter = None if chapter is None else known_chapter(chapter, old.book, new.book)
    progress = progress or (lambda done, total: None)
    trade_day = as_of or max(filter(None, (old.day, new.day)), default=None)
    if trade_day and (old.day or new.day):
        days = old.day or trade_day, new.day or trade_day
        views = View(old.book, days[0]), View(new.book, days[1])
        rounds = list(rounds_between(*views, trade_day, as_of is not None))
    else:
        days, rounds = None, list(rounds_through_time(old.book, new.book, as_of or date.today(), as_of is not None))
    sections = rule_changes(old.book, new.book, days, partial(progress, 0, len(rounds) + 1))
    if chapter:
        rounds = [narrowed for each in rounds if (narrowed := _narrowed(each, chapter)).questions]
        sections = [kept for each in sections if (kept := _bearing_on(each, chapter, rounds))["changes"]]
    accounts = list(accounts_of(sections, rounds))
    evidence = Evidence(rounds, accounts, progress)
    findings, ledger = evidence.findings, evidence.ledger
    findings.gaps |= dict.fromkeys(_uncompared(old, new, trade_day) if days and trade_day else ())
    failed: list[FailedRow] = []
    if cases:
        replay = Replay((old.book, new.book), days, trade_day, rounds, findings, ledger)
        failed = replay.run(cases, chapter, progress)
    else:
        evidence.gather()
    arguments: tuple[str, ...] = (
        "--from",
        old.written,
        "--to",
        new.written,
        *(["--rules", old.rules] if old.rules else []),
    )
    arguments += ("--proposed",) * new.proposed
    for account in accounts:
        account.settle(ledger, partial(witness, arguments))
    answers, wording, grounds = findings.groups(True), findings.groups(False), findings.notes_and_citations()
    affected, probed = findings.affected(), findings.probed()
    report: Report = {
        "from": old.to_dict(_versions(sections, old.book, days[0] if days else None)),
        "to": new.to_dict(_versions(sections, new.book, days[1] if days else None)),
        "chapter": chapter,
        "as_of": trade_day.isoformat() if trade_day else None,
        "different": bool(sections or answers or wording or grounds),
        "summary": summary(
            sections, affected, (answers, wording), probed, bool(cases), 0 if new.proposed else _proposals(sections)
        ),
        "chapters": sections,
        "affected": affected,
        "answers": answers,
        "wording": wording,
        "notes_and_citations": grounds,
        "cases": {"file": cases.file, "rows": len(cases.rows), "failed": failed} if cases else None,
        "method": _CASES.format(cases.file) if cases else f"{_ONE_DAY.format(as_of) if as_of else _SWEPT} {_VARIED}",
        "probed": probed,
        "not_probed": list(findings.gaps),
        "caution": _CAUTION,
    }
    return Diff(report)


def _versions(sections: Sequence[Section], book: Book, day: date | None) -> dict[str, str]:
    """Of the chapters that differ, the version that is in force on a side's day."""
    numbers = [each["chapter"] for each in sections if each["chapter"] and each["filings"]]
    begun = {number: [each for each in effective_dates(book, number) if day and each <= day] for number in numbers}
    return {number: starts[-1].isoformat() for number, starts in begun.items() if starts}


def _proposals(sections: Sequence[Section]) -> int:
    changes = (each for section in sections for each in section["changes"] if each["kind"] == "version")
    return len(
        {
            (e["new"]["file"], e["new"]["line"])
            for e in changes
            if e["new"] and e["amendment"] and e["amendment"]["proposed"]
        }
    )


def _uncompared(old: Side, new: Side, day: date) -> Iterator[str]:
    for side in (each for each in (old, new) if each.day is None):
        dates = {each for number in chapter_numbers(side.book) for each in effective_dates(side.book, number)}
        later = f" Its later versions, up to {max(dates)}, were not." if dates and max(dates) > day else ""
        yield f"The {side.kind} {side.name} was compared as it stands on the trade date, {day}.{later}"


def _narrowed(round: Round, chapter: str) -> Round:
    """In another chapter, only the questions that read a changed rule of this one."""
    own = {key for key in round.changed if key[0] == chapter}
    kept = [each for each in round.questions if round.chapter == chapter or own & round.reach([each])]
    return round._replace(questions=kept)


def _bearing_on(section: Section, chapter: str, rounds: Sequence[Round]) -> Section:
    """In another chapter, only the changes that the probed answers read."""
    if section["chapter"] == chapter:
        return section
    read = {key for each in rounds for key in each.reached_changes(each.questions)}
    names: dict[str, Callable[[str], str]] = {"rule": str, "term": str, "answer": answer_rule}
    kept = [
        each
        for each in section["changes"]
        if each["kind"] in names and (section["chapter"], names[each["kind"]](each["name"])) in read
    ]
    return {**section, "changes": kept}
