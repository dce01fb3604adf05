"""Compares two sides: the rules, and then the answers."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import deepcopy
from datetime import date
from functools import cache

from rulebook.comparing.cases import Cases, case_results, chapter_of, failure
from rulebook.comparing.changes import rule_changes
from rulebook.comparing.findings import Findings
from rulebook.comparing.outcomes import Result
from rulebook.comparing.provisions import anatomy
from rulebook.comparing.report import FailedRow, Report, Section
from rulebook.comparing.rounds import Round, rounds_between, rounds_through_time
from rulebook.comparing.sides import Side
from rulebook.comparing.survey import Survey
from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.program import answer_rule
from rulebook.probing.views import View, chapter_numbers, effective_dates
from rulebook.query.book import Book, pinned

_PROBED = (
    "Each question that a change can reach was put to both sides on the same trade date, for every contract listed "
    "on either side. Inputs came from the examples, each choice, and both sides of each threshold and rounding tie. "
    "They were varied for each kind of contract; those that showed a difference were then given to the rest."
)
_CASES = "Each row of {} was put to both sides on the same trade date. Nothing else was probed."
_CAUTION = "Finding no difference is not a proof: other contracts, inputs or trade dates may be answered differently."


class Diff:
    def __init__(self, report: Report) -> None:
        self._report = report

    @property
    def different(self) -> bool:
        return self._report["different"]

    def to_dict(self) -> Report:
        """Exactly what `--json` prints."""
        return deepcopy(self._report)


def known_chapter(chapter: str, *books: Book) -> str:
    numbers = chapter_numbers(*books)
    for number in sorted(numbers, key=lambda each: each != chapter):
        if number.upper() == chapter.strip().upper():
            return number
    advice = suggest(chapter, numbers) or " 'rulebook chapters' lists them."
    raise RulebookError("bad_input", f"There is no chapter {quote(chapter)}.{advice}")


def compare(
    old: Side, new: Side, chapter: str | None = None, as_of: date | None = None, cases: Cases | None = None
) -> Diff:
    chapter = None if chapter is None else known_chapter(chapter, old.book, new.book)
    findings = Findings()
    trade_day = as_of or max(filter(None, (old.day, new.day)), default=None)
    if trade_day and (old.day or new.day):
        days = old.day or trade_day, new.day or trade_day
        rounds = list(rounds_between(View(old.book, days[0]), View(new.book, days[1]), trade_day))
        findings.gaps |= dict.fromkeys(_uncompared(old, new, trade_day))
    else:
        days, rounds = None, list(rounds_through_time(old.book, new.book, as_of or date.today(), as_of is not None))
    sections = rule_changes(old.book, new.book, days)
    if chapter:
        rounds = [narrowed for each in rounds if (narrowed := _narrowed(each, chapter)).questions]
        sections = [kept for each in sections if (kept := _bearing_on(each, chapter, rounds))["changes"]]
    failed: list[FailedRow] = []
    if cases:
        failed = _run_cases(cases, (old.book, new.book), days, trade_day, rounds, chapter, findings)
    else:
        _probe(rounds, (old.book, new.book), findings)
    answers, grounds = findings.answers(), findings.notes_and_citations()
    report: Report = {
        "from": old.to_dict(),
        "to": new.to_dict(),
        "chapter": chapter,
        "as_of": trade_day.isoformat() if trade_day else None,
        "different": bool(sections or answers or grounds),
        "chapters": sections,
        "answers": answers,
        "notes_and_citations": grounds,
        "cases": {"file": cases.file, "rows": len(cases.rows), "failed": failed} if cases else None,
        "method": _CASES.format(cases.file) if cases else _PROBED,
        "probed": findings.probed(),
        "not_probed": list(findings.gaps),
        "caution": _CAUTION,
    }
    return Diff(report)


def _uncompared(old: Side, new: Side, day: date) -> Iterator[str]:
    for side in (each for each in (old, new) if each.day is None):
        dates = {each for number in chapter_numbers(side.book) for each in effective_dates(side.book, number)}
        later = f" Its later versions, up to {max(dates)}, were not." if dates and max(dates) > day else ""
        yield f"The {side.kind} {side.name} was compared as it stands on the trade date, {day}.{later}"


def _narrowed(round: Round, chapter: str) -> Round:
    """In another chapter, only the questions that read a changed rule of this one."""
    own = {key for key in round.changed if key[0] == chapter}
    kept = [each for each in round.questions if round.chapter == chapter or own & round.reach(each)]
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


def _probe(rounds: Sequence[Round], books: Iterable[Book], findings: Findings) -> None:
    old, new = (anatomy(book).examples for book in books)
    examples = {
        key: [*old.get(key, ()), *(e for e in new.get(key, ()) if e not in old.get(key, ()))] for key in old | new
    }
    limits: dict[str, dict[str, None]] = {}
    for round in rounds:
        survey = Survey(round, examples)
        findings.add(round.chapter, (round.old.day, round.new.day), round.as_of, survey.results())
        for sentence, name in survey.limits:
            limits.setdefault(sentence, {})[name] = None
    findings.gaps |= dict.fromkeys(sentence.format(", ".join(names)) for sentence, names in limits.items())


def _run_cases(
    cases: Cases,
    books: tuple[Book, Book],
    days: tuple[date, date] | None,
    as_of: date | None,
    rounds: Sequence[Round],
    chapter: str | None,
    findings: Findings,
) -> list[FailedRow]:
    """Put each row to both sides, and give the rows that told us nothing."""
    held = cache(lambda side, day: pinned(books[side], day))
    failed, wanting, left_out = list[FailedRow](), Counter[str](), 0
    for case in cases.rows:
        number = chapter_of(case, books)
        if chapter and number not in (None, chapter, *(each.chapter for each in rounds)):
            left_out += 1
            continue
        day = case.as_of or as_of or date.today()
        occasions = [(days or (day, day), day)]
        if not days and not case.as_of:
            # Contracts held today will also meet the amendments that are still to come.
            coming = {each.new.day for each in rounds if each.chapter == number and each.new.day > day}
            occasions += [((start, start), as_of or start) for start in sorted(coming)]
        results: list[Result] = []
        for dates, trade_day in occasions:
            results += (found := list(case_results(case, held(0, dates[0]), held(1, dates[1]), trade_day)))
            if number and found:
                findings.add(number, dates, trade_day, found)
        if error := failure(case, held(1, occasions[0][0][1]), day, results):
            failed.append({"line": case.line, "contract": case.contract, "error": error.to_dict()["error"]})
        else:
            wanting.update({each.probe.question for each in results if each.unanswered and not each.value_differs})
    gaps = [
        f"Neither side could answer '{each}' from what {count} of the rows give." for each, count in wanting.items()
    ]
    gaps += [f"Rows of other chapters were left out: {left_out}."] * bool(left_out)
    findings.gaps |= dict.fromkeys([*cases.remarks, *gaps])
    return failed
