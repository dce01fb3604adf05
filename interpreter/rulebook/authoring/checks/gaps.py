"""This check finds inputs for which no case fits."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain

from rulebook.authoring.checks.case_lists import CaseList
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Witnesses
from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.formulas import Formula, Op
from rulebook.language.residuals.linear import Bound
from rulebook.language.residuals.rewrites import is_call
from rulebook.language.residuals.solver import Domain, Solver

_CONNECTIVES = (Op.NOT, Op.AND, Op.OR, Op.CHOOSE)
_FUEL = 20_000
_JUST_BESIDE = Fraction(1, 10**12)


def findings(case_lists: list[CaseList], witnesses: Witnesses) -> Iterator[Finding]:
    reported = set()
    for case_list in case_lists:
        node = case_list.node
        if case_list.place(node) in reported:
            continue
        if shown := witnesses.find(case_list, miss=range(len(node.cases))):
            if node.match == "lookup":
                noun, advice = "row", "Add a row, with 'error' if there is no figure"
            else:
                noun, advice = "case", "Widen a case, or add one"
            message = f"No {noun} of '{case_list.rule}' fits {shown.words}. {advice}."
            reported.add(case_list.place(node))
            yield Finding("gap", case_list.problem(node, message), shown.witness)
        elif (number := _open_boundary(case_list)) is not None:
            message = (
                f"No case of '{case_list.rule}' fits when the two sides of '{node.cases[number].when}' are equal. "
                "Write <= or >= in one case, or add a case for that."
            )
            reported.add(case_list.place(node))
            yield Finding("gap", case_list.problem(node, message))


def _open_boundary(case_list: CaseList) -> int | None:
    """Return a case whose threshold no case takes, though both sides of it are taken.

    A calculated value can seldom be steered onto a threshold, so this needs no question to show it.
    """
    solver = case_list.solver
    for product, missed in case_list.possible(case_list.when(miss=range(len(case_list.node.cases)))):
        tests = [list(_comparisons(case_list.for_product(each, product))) for each in case_list.tests]
        around = [each for each in _comparisons(case_list.for_product(case_list.path, product)) if each.op is Op.EQUAL]
        for number, own in enumerate(tests):
            for bound in filter(None, (solver.sums.bound(each) for each in own if each.op is Op.LESS)):
                may_hide_it = any(_may_be_equality(solver, each, bound) for each in chain(around, *tests))
                if not may_hide_it and _holds_only_at(solver, missed, bound):
                    return number
    return None


def _comparisons(condition: Formula) -> Iterator[Formula]:
    """Yield the tests that a condition joins together."""
    parts = condition.walk(lambda part: part.op in _CONNECTIVES)
    return (part for part in parts if part.op not in _CONNECTIVES and part.op is not Op.CONSTANT)


def _may_be_equality(solver: Solver, test: Formula, threshold: Bound) -> bool:
    """Return whether a test could say in other words that the threshold is met."""
    if test.op is Op.EQUAL:
        bound = solver.sums.bound(test)
        return all(each.kind != "text" for each in test.args) and not (bound and bound.terms == threshold.terms)
    return test.op not in (Op.LESS, Op.VARIABLE) and not is_call(test, "contains")


def _holds_only_at(solver: Solver, condition: Formula, threshold: Bound) -> bool:
    """Return whether the condition may hold at a threshold, and is proved not to just beside it."""
    try:
        with solver.builder.limited(_FUEL):
            ranges = [case.get(threshold.terms, Domain()) for case in solver.cases(condition)]
    except (OutOfFuelError, RecursionError):
        return False
    step = 1 if threshold.is_whole else _JUST_BESIDE
    at, below, above = (any(each.admits(threshold.limit + way * step) for each in ranges) for way in (0, -1, 1))
    return at and not below and not above
