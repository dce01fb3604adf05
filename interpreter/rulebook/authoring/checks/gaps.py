"""Inputs for which no case fits."""

from collections.abc import Iterator

from rulebook.authoring.checks.decisions import Decision
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses


def findings(decisions: list[Decision], witnesses: Witnesses) -> Iterator[Finding]:
    reported = set()
    for decision in decisions:
        node = decision.node
        if decision.place(node) not in reported and (shown := witnesses.find(decision, miss=range(len(node.children)))):
            advice = (
                "Add a row, with 'error' if there is no figure"
                if node.value == "lookup"
                else "Widen a case, or add one"
            )
            message = (
                f"No {'row' if node.value == 'lookup' else 'case'} of '{decision.rule}' fits {shown.words}. {advice}."
            )
            reported.add(decision.place(node))
            yield Finding("gap", decision.problem(node, message), shown.witness)
