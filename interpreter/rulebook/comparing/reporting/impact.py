"""This module lists every question and series in scope that was not proved the same."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import cache

from rulebook.comparing.impact.analysis import SharedAnalysis, UnprovedDays
from rulebook.comparing.impact.conditions import Aspect
from rulebook.comparing.impact.outcomes import ComparedReplies
from rulebook.comparing.reporting.differences import shown_inputs
from rulebook.comparing.shapes import DaysJson, Impact
from rulebook.language.residuals.formulas import Formula
from rulebook.language.residuals.printing import needed_for

_MOST_CONDITIONS = 2


def impact(analysis: SharedAnalysis, findings: Iterable[UnprovedDays]) -> list[Impact]:
    """Spreads are left out, since none is a series."""
    by_question: dict[tuple[str, str, str], list[UnprovedDays]] = {}
    for each in (each for each in findings if not each.region.contract.legs):
        by_question.setdefault((each.round.chapter, each.question, each.region.contract.symbol), []).append(each)
    entries: list[Impact] = []
    # Thousands of entries may share a few branches.
    describe = cache(needed_for)
    for (chapter, question, contract), own in sorted(by_question.items(), key=lambda pair: pair[0][0]):
        undecided = [each for each in own if not each.is_confirmed]
        shown: list[ComparedReplies] = [each.region.shown[0] for each in own if each.is_confirmed]
        probe = shown[0].probe if shown else None
        entries.append(
            {
                "chapter": chapter,
                "question": question,
                "contract": contract,
                "verdict": "differs" if shown else "undecided",
                "spans": list(_spans(analysis, own)),
                "witness": probe
                and {"contract": probe.contract, "as_of": str(probe.as_of), "inputs": shown_inputs(probe.inputs)},
                "undecided": list(_spans(analysis, undecided)),
                "condition": condition_of(undecided, describe) or None,
                "events": _events(undecided) if all(each.aspect is Aspect.EVENTS for each in undecided) else [],
            }
        )
    return entries


def _spans(analysis: SharedAnalysis, findings: Iterable[UnprovedDays]) -> Iterator[DaysJson]:
    """Return the findings' days together, as runs. Two periods that meet make one run."""
    by_window: dict[tuple[date, date], int] = {}
    windows = {}
    for each in findings:
        by_window[each.days] = by_window.get(each.days, 0) | each.region.days
        windows[tuple(each.days)] = analysis.window(each.days)
    runs: list[list[date]] = []
    for days, own in sorted(by_window.items()):
        window = windows[days]
        for run in window.runs(own):
            if runs and (window.first(run) - runs[-1][1]).days == 1:
                runs[-1][1] = window.last(run)
            else:
                runs.append([window.first(run), window.last(run)])
    return ({"from": first.isoformat(), "through": last.isoformat()} for first, last in runs)


def condition_of(findings: Sequence[UnprovedDays], describe: Callable[[Formula], str] = needed_for) -> str:
    """Say what must hold for the sides to differ in any of the findings, or nothing if that can't be said briefly."""
    branches = dict.fromkeys(each.region.condition for each in findings if each.aspect is not Aspect.EVENTS)
    texts = list(dict.fromkeys(map(describe, branches)))
    if not all(texts) or len(texts) > _MOST_CONDITIONS:
        return ""
    return " or ".join([*texts, *(f"given({name})" for name in _events(findings))])


def _events(findings: Sequence[UnprovedDays]) -> list[str]:
    return list(dict.fromkeys(name for each in findings for name in each.events))
