"""Holds the diff's report on one edit against brute force."""

import time
from dataclasses import dataclass, field
from random import Random

import rulebook
from rulebook.errors import Json, RulebookError
from rulebook.probing.examples import Asked, examples_in
from rulebook.query.opening import open_sources
from scripts.mutation.brute_force import BruteForce, Case
from scripts.mutation.edits import Edit
from scripts.mutation.reports import differs, effects, is_in_impact, scope_of, witnesses
from scripts.mutation.scopes import Scopes


@dataclass
class Verdict:
    """What one edit adds to the figures."""

    seconds: float = 0
    # The pairs of a question and a listed series that brute force shows to differ in scope.
    differing: int = 0
    lacking: int = 0
    # A change is real if either brute force or a confirmed witness shows it.
    real: int = 0
    witnessed: int = 0
    # The diff's verdicts, one for each chapter that a change is reported under.
    told: set[str] = field(default_factory=set)
    # A crash, a false witness or a false proof. No share of these is allowed.
    faults: list[str] = field(default_factory=list)
    misses: list[str] = field(default_factory=list)

    @property
    def is_proved(self) -> bool:
        return not self.faults and self.told <= {"same", "same_in_scope"}


def judge(scopes: Scopes, edit: Edit, questions: int, limit: float) -> Verdict | None:
    """None if the edit doesn't load. Brute force asks so many `questions`, and the diff has `limit` seconds."""
    scope = scopes.of(edit.file)
    try:
        old, new = scope.book, open_sources({**scope.sources, **edit.written}, keep=False)
    except RulebookError:
        return None
    started = time.process_time()

    def stop_if_late(done: int, total: int) -> None:
        if time.process_time() - started > limit:
            raise TimeoutError(f"it took over {limit:g} s")

    try:
        report = rulebook.diff(old, new, progress=stop_if_late)
    except Exception as error:
        return Verdict(time.process_time() - started, faults=[f"The diff failed: {error!r}"])
    verdict = Verdict(time.process_time() - started, told={each["verdict"] for each in effects(report)})
    verdict.faults += [
        f"The books agree on {_shown(each)}" for each in witnesses(report) if not differs(old, new, each)
    ]
    examples = [each for each in examples_in(scopes.build.documents) if each.chapter in scope.reached]
    force = BruteForce((old, new), examples, edit.marks, scope_of(report), Random(edit.description))
    cases = force.differing_cases(questions)
    first, last = map(str, scope_of(report))
    in_scope = [each for each in cases if first <= each.asked.as_of <= last]
    _count_impact(verdict, report, [each for each in in_scope if force.is_listed(each.subject, each.asked.as_of)])
    shown = [*(each.asked for each in cases), *force.differing_examples()]
    if shown and verdict.told <= {"same"}:
        verdict.faults.append(f"It is called the same, but the books differ on {_shown(shown[0])}")
    if not edit.undone:
        _count_change(verdict, effects(report), shown)
    for name, files in edit.undone.items():
        without = open_sources({**scope.sources, **files}, keep=False)
        _count_change(verdict, effects(report, name), [each for each in shown if differs(without, new, each)])
    return verdict


def _count_impact(verdict: Verdict, report: Json, cases: list[Case]) -> None:
    """A pair is lacking if the report leaves out even one day on which it differs."""
    verdict.differing = len({(asked.question, subject) for subject, asked in cases})
    lacking = {
        (asked.question, subject): asked
        for subject, asked in cases
        if not is_in_impact(report, asked.question, subject.symbol, asked.as_of)
    }
    verdict.lacking = len(lacking)
    verdict.misses += [f"The impact lacks {_shown(each)}" for each in lacking.values()]


def _count_change(verdict: Verdict, own_effects: list[Json], shown: list[Asked]) -> None:
    has_witness = any(each["verdict"] == "differs" for each in own_effects)
    verdict.real += has_witness or bool(shown)
    verdict.witnessed += has_witness
    if shown and not has_witness:
        verdict.misses.append(f"There is no witness, but the books differ on {_shown(shown[0])}")


def _shown(asked: Asked) -> str:
    inputs = " ".join(f"{name}={str(value)[:80]}" for name, value in asked.inputs.items())
    return f"{asked.question} '{asked.contract}' on {asked.as_of} {inputs}".rstrip()
