"""This check finds inputs for which two cases of a `match: one` both fit."""

from collections.abc import Iterator

from rulebook.authoring.checks.case_lists import CaseList
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses


def findings(case_lists: list[CaseList], witnesses: Witnesses) -> Iterator[Finding]:
    reported = set()
    for case_list in (each for each in case_lists if each.node.match == "one"):
        for number, case in enumerate(case_list.node.cases):
            if case_list.place(case) not in reported and (finding := _overlap(case_list, number, witnesses)):
                reported.add(case_list.place(case))
                yield finding


def _overlap(case_list: CaseList, later: int, witnesses: Witnesses) -> Finding | None:
    cases = case_list.node.cases
    if case_list.is_fallback(later):
        return None
    for earlier in range(later):
        if not case_list.is_fallback(earlier) and (shown := witnesses.find(case_list, fit=[earlier, later])):
            message = (
                f"This case of '{case_list.rule}' and '{cases[earlier].when}' (line {cases[earlier].line}) "
                f"both fit {shown.words}. Narrow one of them."
            )
            return Finding("overlap", case_list.problem(cases[later], message), shown.witness)
    return None
