"""Inputs for which no case fits."""

from collections.abc import Iterator
from decimal import Decimal

from rulebook.authoring.checks.decisions import Decision
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.logic import Atom, Formula, all_of, around, atom, atoms, models, none_of
from rulebook.authoring.checks.witnesses import Witnesses


def findings(decisions: list[Decision], witnesses: Witnesses) -> Iterator[Finding]:
    reported = set()
    for decision in decisions:
        node = decision.node
        if decision.place(node) in reported:
            continue
        if shown := witnesses.find(decision, miss=range(len(node.children))):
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
        elif (number := _open_boundary(decision)) is not None:
            message = (
                f"No case of '{decision.rule}' fits when the two sides of '{node.children[number].value}' are equal. "
                "Write <= or >= in one case, or add a case for that."
            )
            reported.add(decision.place(node))
            yield Finding("gap", decision.problem(node, message))


def _open_boundary(decision: Decision) -> int | None:
    """A case whose threshold no case takes, though both sides of it are taken.

    A calculated value can seldom be steered onto a threshold, so this needs no question to show it.
    """
    for path, tests in decision.views.values():
        missed = all_of([path, none_of(tests)])
        for number, each in ((number, each) for number, test in enumerate(tests) for each in atoms(test)):
            if each.comparison in ("==", "!=") or _may_hide_equality(each, path, tests):
                continue
            at, *beside = (
                bool(models(all_of([missed, atom(each.unknown, "==", value)])))
                for value in around(Decimal(each.constant) if type(each.constant) is int else each.constant)[:3]
            )
            if at and not any(beside):
                return number
    return None


def _may_hide_equality(threshold: Atom, path: Formula, tests: list[Formula]) -> bool:
    """Whether another condition could be the same equality in other words."""
    for formula in (path, *tests):
        for each in (each for each in atoms(formula) if each.unknown != threshold.unknown):
            is_plain = each.constant_type is str or (each.constant_type is bool and each.unknown.kind != "value")
            if each.comparison in ("==", "!=") and not is_plain and (formula is not path or each.constant is not True):
                return True
    return False
