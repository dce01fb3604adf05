"""This check finds cases that no input can reach, in any version of any chapter. Each finding rests on a proof."""

from collections.abc import Iterator

from rulebook.authoring.checks.case_lists import CaseList
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses
from rulebook.loading.finding.books import book_of


def findings(case_lists: list[CaseList], witnesses: Witnesses) -> Iterator[Finding]:
    uses: dict[tuple[str, int, int, str], list[tuple[CaseList, int]]] = {}
    for case_list in case_lists:
        for number, case in enumerate(case_list.node.cases):
            uses.setdefault((*case_list.place(case), case.when), []).append((case_list, number))
    # Another book's case may serve chapters that were not searched.
    own_cases = (case_uses for (file, *_), case_uses in uses.items() if not book_of(file))
    for case_uses in own_cases:
        if any(any(one.possible(one.taken(number))) for one, number in case_uses):
            continue
        # Within a case that is never taken, only that case is reported.
        if met := [(one, number) for one, number in case_uses if any(one.possible(one.path))]:
            yield next(filter(None, (_shadowed(*use, witnesses) for use in met)), None) or _impossible(*met[0])


def _shadowed(case_list: CaseList, number: int, witnesses: Witnesses) -> Finding | None:
    """Return the finding for a case that fits some inputs, all of which an earlier case takes."""
    cases = case_list.node.cases
    what = "guard" if case_list.node.match == "guards" else "case"
    for earlier in range(number):
        fit, miss = [earlier, number], range(earlier)
        if any(case_list.possible(case_list.when(fit, miss))):
            words, witness = witnesses.find(case_list, fit, miss) or (witnesses.described(case_list, fit, miss), None)
            example = f", as line {cases[earlier].line} takes {words}" if words else ""
            message = (
                f"This part of '{case_list.rule}' is never reached: an earlier {what} takes all that it fits{example}. "
                f"Change their order, narrow the earlier {what}, or remove this."
            )
            return Finding("unreachable", case_list.problem(cases[number], message), witness)
    return None


def _impossible(case_list: CaseList, number: int) -> Finding:
    case = case_list.node.cases[number]
    message = f"This part of '{case_list.rule}' is never reached: no product, date or input gives '{case.when}' here."
    return Finding("unreachable", case_list.problem(case, f"{message} Correct it or remove it."))
