"""This module says what a comparison covered, and what it left out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date

from rulebook.comparing.impact.analysis import SharedAnalysis
from rulebook.comparing.impact.cases import ONE_QUESTION
from rulebook.comparing.impact.replay import Replayed
from rulebook.comparing.impact.rounds import DayRange
from rulebook.comparing.impact.study import Study
from rulebook.comparing.reporting.answers import When
from rulebook.comparing.reporting.sentences import either, span_name
from rulebook.comparing.shapes import Probed
from rulebook.comparing.sides import Side
from rulebook.probing.snapshots import chapter_numbers, effective_dates

CAUTION = (
    "With --json, 'impact' lists every question and listed series that may differ in scope. Any other is proved to "
    "have the same value, status and error, for every strike and input. Outside the scope, finding no difference is "
    "not a proof."
)
CAUTION_OF_CASES = (
    "Finding no difference is not a proof: other contracts, inputs or trade dates may be answered differently."
)


def of_scope(scope: DayRange) -> str:
    return (
        "Each changed rule was first compared with its old text, for all contracts, dates and inputs. Where that gave "
        "no proof, each question that reads it was compared for every series that either side lists, on every trade "
        f"date in scope: {span_name(str(scope.first), str(scope.last))}. Where that gave none either, both sides were "
        "asked, to find a witness."
    )


def of_cases(file: str) -> str:
    asked = "The question" if file == ONE_QUESTION else f"Each row of {file}"
    return f"{asked} was put to both sides on the same trade date. Nothing else was probed."


def probed(analysis: SharedAnalysis, studies: Sequence[Study]) -> list[Probed]:
    found = []
    for study in sorted(studies, key=lambda each: (each.round.chapter, each.round.days)):
        for days in sorted(study.spans_compared):
            counts = analysis.probes.get((study.round, days), Counter())
            series = len(analysis.listings(study.round, days))
            found.append(_probed(When.of(study.round, days.first), days.last, series, counts))
    return found


def probed_by_cases(results: Sequence[Replayed]) -> list[Probed]:
    counts: dict[When, Counter[str]] = {}
    contracts: dict[When, set[str]] = {}
    for chapter, rules_of, _, result in results:
        own = counts.setdefault(when := When(chapter, result.probe.as_of, *rules_of), Counter())
        own.update({result.probe.question: 1, "": result.unanswered})
        contracts.setdefault(when, set()).update([] if result.unanswered else [result.probe.contract])
    return [_probed(when, when.as_of, len(contracts[when]), counts[when]) for when in sorted(counts)]


def _probed(when: When, through: date, contracts: int, counts: Counter[str]) -> Probed:
    """`counts` has the probes of each question, and under "" those that both sides refused."""
    questions = {name: count for name, count in counts.items() if name}
    return {
        **when.to_dict(),
        "through": through.isoformat(),
        "contracts": contracts,
        "probes": sum(questions.values()),
        "unanswered": int(counts[""]),
        "questions": questions,
    }


def left_out(analysis: SharedAnalysis, studies: Sequence[Study]) -> Iterator[str]:
    for study in studies:
        chapter = study.round.chapter
        for days in study.spans_compared:
            if any(each.presumed for each in analysis.listings(study.round, days).values()):
                yield f"No rule says whether some series of Chapter {chapter} are listed. The nearest stood in."
        if any(each.is_confirmed and not each.events for each in study.found):
            events = dict.fromkeys(f"'{name}'" for each in study.found for name in each.events)
            if events:
                yield f"In Chapter {chapter}, no witness was sought that needs {either(list(events))}."
    if any(each.round.time == "past" and each.live and not each.spans_compared for each in studies):
        yield "Versions that are no longer in force were compared only for a change that has no other witness."


def uncompared(old: Side, new: Side, day: date) -> Iterator[str]:
    for side in (each for each in (old, new) if each.day is None):
        dates = {each for number in chapter_numbers(side.book) for each in effective_dates(side.book, number)}
        later = f" Its later versions, up to {max(dates)}, were not." if dates and max(dates) > day else ""
        yield f"The {side.kind} {side.name} was compared as it stands on the trade date, {day}.{later}"
