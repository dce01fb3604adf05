"""Cases that no input can reach, in any version of any chapter. Each is proved, and not merely never seen."""

from collections.abc import Iterator

from rulebook.authoring.checks.decisions import CaseList
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses
from rulebook.loading.finding.books import book_of


def findings(decisions: list[CaseList], witnesses: Witnesses) -> Iterator[Finding]:
    uses: dict[tuple[str, int, int, str], list[tuple[CaseList, int]]] = {}
    for decision in decisions:
        for number, case in enumerate(decision.node.cases):
            uses.setdefault((*decision.place(case), case.when), []).append((decision, number))
    # Another book's case may serve chapters that were not searched.
    for each in (each for (file, *_), each in uses.items() if not book_of(file)):
        if any(any(one.possible(one.taken(number))) for one, number in each):
            continue
        # Within a case that is never taken, only that case is reported.
        if met := [(one, number) for one, number in each if any(one.possible(one.path))]:
            yield next(filter(None, (_shadowed(*use, witnesses) for use in met)), None) or _impossible(*met[0])


def _shadowed(decision: CaseList, number: int, witnesses: Witnesses) -> Finding | None:
    """The finding for a case that fits some inputs, all of which an earlier case takes."""
    cases, what = decision.node.cases, "guard" if decision.node.match == "guards" else "case"
    for earlier in range(number):
        fit, miss = [earlier, number], range(earlier)
        if any(decision.possible(decision.when(fit, miss))):
            words, witness = witnesses.find(decision, fit, miss) or (witnesses.described(decision, fit, miss), None)
            example = f", as line {cases[earlier].line} takes {words}" if words else ""
            message = (
                f"This part of '{decision.rule}' is never reached: an earlier {what} takes all that it fits{example}. "
                f"Change their order, narrow the earlier {what}, or remove this."
            )
            return Finding("unreachable", decision.problem(cases[number], message), witness)
    return None


def _impossible(decision: CaseList, number: int) -> Finding:
    case = decision.node.cases[number]
    message = f"This part of '{decision.rule}' is never reached: no product, date or input gives '{case.when}' here."
    return Finding("unreachable", decision.problem(case, f"{message} Correct it or remove it."))
