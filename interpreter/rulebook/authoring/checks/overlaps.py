"""Inputs for which two cases of a `match: one` both fit."""

from collections.abc import Iterator

from rulebook.authoring.checks.decisions import CaseList
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses


def findings(decisions: list[CaseList], witnesses: Witnesses) -> Iterator[Finding]:
    reported = set()
    for decision in (each for each in decisions if each.node.match == "one"):
        for number, case in enumerate(decision.node.cases):
            if decision.place(case) not in reported and (finding := _overlap(decision, number, witnesses)):
                reported.add(decision.place(case))
                yield finding


def _overlap(decision: CaseList, later: int, witnesses: Witnesses) -> Finding | None:
    cases = decision.node.cases
    for earlier in range(0 if decision.is_fallback(later) else later):
        if not decision.is_fallback(earlier) and (shown := witnesses.find(decision, fit=[earlier, later])):
            message = (
                f"This case of '{decision.rule}' and '{cases[earlier].when}' (line {cases[earlier].line}) "
                f"both fit {shown.words}. Narrow one of them."
            )
            return Finding("overlap", decision.problem(cases[later], message), shown.witness)
    return None
