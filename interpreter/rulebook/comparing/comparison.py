"""This module compares two sides, stage by stage: the text, the proofs, the answers, the blame and the report."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.comparing.blame.accounts import RULE_KINDS, Account, accounts_of
from rulebook.comparing.blame.verdicts import Judge
from rulebook.comparing.changes.hours import without_later_hours
from rulebook.comparing.changes.sections import rule_changes
from rulebook.comparing.impact.analysis import SharedAnalysis
from rulebook.comparing.impact.cases import UserQuestions
from rulebook.comparing.impact.replay import Replay
from rulebook.comparing.impact.rounds import ComparisonPlan, Round, plan
from rulebook.comparing.impact.study import Study
from rulebook.comparing.reporting import method
from rulebook.comparing.reporting.answers import Answers, When
from rulebook.comparing.reporting.impact import impact
from rulebook.comparing.reporting.summary import summary
from rulebook.comparing.shapes import ChapterChanges, Report
from rulebook.comparing.sides import Side
from rulebook.errors import RulebookError, quote, suggest
from rulebook.probing.snapshots import chapter_numbers, effective_dates
from rulebook.query.book import Book
from rulebook.query.compiled.caching import collections_paused
from rulebook.query.compiled.library import language_context

# A progress function takes the parts done and the parts in all, and may raise to stop the comparison.
Progress = Callable[[int, int], None]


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
    cases: UserQuestions | None = None,
    progress: Progress | None = None,
) -> Diff:
    chapter = None if chapter is None else known_chapter(chapter, old.book, new.book)
    with language_context(), collections_paused():
        return Diff(_Comparison(old, new, chapter, as_of, progress or (lambda done, total: None)).report(cases))


class _Comparison:
    def __init__(self, old: Side, new: Side, chapter: str | None, as_of: date | None, progress: Progress) -> None:
        self._chapter, self._progress = chapter, progress
        self._trade_day = as_of or max(filter(None, (old.day, new.day)), default=None)
        self._days: tuple[date, date] | None = None
        if self._trade_day and (old.day or new.day):
            self._days = old.day or self._trade_day, new.day or self._trade_day
            old = old._replace(book=without_later_hours(old.book, self._days[0]))
            new = new._replace(book=without_later_hours(new.book, self._days[1]))
        self._old, self._new = old, new
        self._plan: ComparisonPlan = plan(old, new, as_of)
        self._parts_done = 0
        self._shared = SharedAnalysis(self._tick)
        self._answers = Answers()

    def _tick(self) -> None:
        self._progress(self._parts_done, len(self._plan.rounds) + 1)

    def report(self, cases: UserQuestions | None) -> Report:
        old, new, days, shared = self._old, self._new, self._days, self._shared
        sections = rule_changes(old.book, new.book, days, self._tick)
        studies = list(self._studies())
        accounts = list(accounts_of(sections))
        if self._chapter:
            sections, accounts = _bearing_on(self._chapter, sections, accounts, studies)
        judge = Judge(shared, studies, self._arguments())
        remarks = list(method.uncompared(old, new, self._trade_day)) if days and self._trade_day else []
        if cases:
            replay = self._replay(cases, studies)
            judge.settle(accounts, [], replay.results)
            probed, remarks = method.probed_by_cases(replay.results), [*remarks, *replay.remarks]
        else:
            self._analyse(studies, accounts, judge)
            probed, remarks = method.probed(shared, studies), [*remarks, *method.left_out(shared, studies)]
        in_scope = [each for study in studies if study.round.time == "in scope" for each in study.found]
        entries = impact(shared, [each for each in in_scope if each.days == each.round.days])
        amended = [
            each["chapter"] or ""
            for each in sections
            if any(one["kind"] in (*RULE_KINDS, "product") for one in each["changes"])
        ]
        answers, wording = self._answers.groups(True, amended), self._answers.groups(False, amended)
        affected = self._answers.affected(amended)
        provenance = self._answers.notes_and_citations()
        scope = self._plan.scope
        return {
            "from": old.to_dict(_versions(sections, old.book, days[0] if days else None)),
            "to": new.to_dict(_versions(sections, new.book, days[1] if days else None)),
            "chapter": self._chapter,
            "as_of": self._trade_day.isoformat() if self._trade_day else None,
            "different": bool(sections or answers or wording or provenance or entries),
            "summary": summary(
                sections,
                affected,
                (answers, wording),
                entries,
                probed if cases else None,
                0 if new.proposed else _proposals(sections),
                self._chapter,
            ),
            "chapters": sections,
            "affected": affected,
            "answers": answers,
            "wording": wording,
            "notes_and_citations": provenance,
            "cases": {"file": cases.file, "rows": len(cases.rows), "failed": replay.failed} if cases else None,
            "method": method.of_cases(cases.file) if cases else method.of_scope(scope),
            "probed": probed,
            "not_probed": list(dict.fromkeys(remarks)),
            "caution": method.CAUTION_OF_CASES if cases else method.CAUTION,
            "scope": None if cases else {"from": scope.first.isoformat(), "through": scope.last.isoformat()},
            "impact": entries,
        }

    def _studies(self) -> Iterator[Study]:
        rounds = self._plan.rounds
        for round in rounds:
            self._tick()
            if questions := _questions(round, self._chapter):
                in_scope = [each for each in rounds if each.chapter == round.chapter and each.time == "in scope"]
                yield Study(self._shared, round, in_scope, questions)

    def _arguments(self) -> list[str]:
        old, new = self._old, self._new
        arguments = ["--from", old.written, "--to", new.written]
        if old.rules:
            arguments += ["--rules", old.rules]
        return [*arguments, "--proposed"] if new.proposed else arguments

    def _replay(self, cases: UserQuestions, studies: Sequence[Study]) -> Replay:
        replay = Replay((self._old.book, self._new.book), self._days, self._trade_day, [each.round for each in studies])
        replay.run(cases, self._chapter, self._progress)
        told: dict[object, list[object]] = {}
        for chapter, rules_of, _, result in replay.results:
            # A row may be asked under several versions on one trade date. The same two replies are told once.
            probe, replies = result.probe, (result.values, result.weight)
            earlier = told.setdefault((probe.line, probe.question, probe.as_of), [])
            if replies not in earlier:
                earlier.append(replies)
                self._answers.add_result(When(chapter, probe.as_of, *rules_of), result, probe.as_of)
        return replay

    def _analyse(self, studies: Sequence[Study], accounts: Sequence[Account], judge: Judge) -> None:
        """A period that is over is compared only for a change that has no witness in any other."""
        provenance = []
        for place, study in enumerate(studies):
            self._parts_done = place
            if study.round.time != "past":
                later = [each for each in study.other_spans() if each.first > study.round.days.last]
                for days in (study.round.days, *later):
                    study.findings(days)
                provenance += study.provenance_findings()
        judge.settle(accounts, provenance, None)
        shared = self._shared
        for study in sorted(studies, key=lambda each: each.round.time == "past"):
            for days in dict.fromkeys(each.days for each in (*study.found, *provenance) if each.round is study.round):
                own = [each for each in (*study.found, *provenance) if (each.round, each.days) == (study.round, days)]
                self._answers.add_findings(own, shared.window(days), shared.listings(study.round, days))
        for round, result, through, _ in judge.further:
            self._answers.add_result(When.of(round, round.days.first), result, through)


def _questions(round: Round, chapter: str | None) -> list[str]:
    """Return the questions to compare.

    If the report is narrowed to one chapter, another is asked only what reads a changed rule of that one.
    """
    if chapter in (None, round.chapter):
        return list(round.reached)
    is_of_it = [("rule", chapter), ("chapter", chapter)]
    return [name for name, pieces in round.reached.items() if any(each.source[:2] in is_of_it for each in pieces)]


def _bearing_on(
    chapter: str, sections: Sequence[ChapterChanges], accounts: Sequence[Account], studies: Sequence[Study]
) -> tuple[list[ChapterChanges], list[Account]]:
    """Narrow the changes to one chapter's, and to other chapters' rules that the compared questions may read."""

    def is_read(account: Account) -> bool:
        pairs = ((account.pieces(study.round), read) for study in studies for read in study.reached.values())
        return account.change["kind"] in RULE_KINDS and any(own & read for own, read in pairs)

    kept = [each for each in accounts if each.chapter == chapter or is_read(each)]
    changes = {id(change) for each in kept for change in each.changes}
    narrowed: list[ChapterChanges] = [
        each
        if each["chapter"] == chapter
        else {**each, "changes": [one for one in each["changes"] if id(one) in changes]}
        for each in sections
    ]
    return [each for each in narrowed if each["changes"]], kept


def _versions(sections: Sequence[ChapterChanges], book: Book, day: date | None) -> dict[str, str]:
    """Return the version that is in force on a side's day, for each chapter that differs."""
    numbers = [each["chapter"] for each in sections if each["chapter"] and each["filings"]]
    begun = {number: [each for each in effective_dates(book, number) if day and each <= day] for number in numbers}
    return {number: starts[-1].isoformat() for number, starts in begun.items() if starts}


def _proposals(sections: Sequence[ChapterChanges]) -> int:
    changes = (each for section in sections for each in section["changes"] if each["kind"] == "version")
    places = set()
    for change in changes:
        if change["new"] and change["amendment"] and change["amendment"]["proposed"]:
            places.add((change["new"]["file"], change["new"]["line"]))
    return len(places)
