"""This module makes traps, which show whether a question reaches some cases.

A trap is an error that is put into a copy of a book. A rule raises it when some of its cases fit and others miss.
"""

from collections.abc import Sequence
from functools import cache

from rulebook.authoring.checks.case_lists import CaseList
from rulebook.language.residuals.formulas import FALSE, Formula, Op
from rulebook.language.residuals.solver import Solver
from rulebook.language.syntax.tree import And, Case, Cases, Constant, Node, Not, Refuse, truth
from rulebook.probing.rewriting import edited
from rulebook.query.book import Book

TRAP_ERROR = "sprung"
_FUEL = 4_000


def with_trap(book: Book, case_list: CaseList, fit: Sequence[int], miss: Sequence[int]) -> Book:
    node, version = case_list.node, case_list.version
    tests = [case.test for case in node.cases]
    misses = [Not(node.place, tests[number]) for number in miss]
    condition = And(node.place, [*misses, *(tests[number] for number in fit)])
    refusal = Refuse(node.place, TRAP_ERROR, Constant(node.place, "text", ""))
    cases = [Case(node.place, "", condition, refusal), Case(node.place, "", truth(node, True), node)]

    def trapped(each: Node) -> Node:
        if each is node:
            return Cases(node.place, "first", cases)
        return each.map_children(trapped)

    key, tree = (version.chapter.number, version.index, case_list.rule), trapped(version.rules[case_list.rule].tree)
    return edited(book, lambda each, rule: rule._replace(tree=tree) if each == key else rule)


def trap_condition(solver: Solver, error: Formula, readers: set[str]) -> Formula:
    """Return a condition that holds wherever an error is the trap's.

    `readers` names the rules that may reach the trap.
    """
    builder = solver.builder

    @cache
    def condition(error: Formula, comes_first: bool) -> Formula:
        if error.op is Op.CHOOSE:
            return builder.choose(error.args[0], *(condition(each, comes_first) for each in error.args[1:]))
        if error.op is Op.EACH:
            return builder.each(error.value[0], Op.OR, error.args[0], condition(error.args[1], comes_first))
        if error.op is Op.FIRST_ERROR:
            later = FALSE
            for each in reversed(error.args):
                if comes_first and later is not FALSE:
                    later = builder.all_of(builder.succeeds(each), later)
                later = builder.any_of(condition(each, comes_first), later)
            return later
        if error.op is Op.ERROR_OF and error.value.name.removeprefix("rule ") not in readers:
            return FALSE
        return builder.equal(error, builder.constant(TRAP_ERROR))

    # Without the errors that may come before the trap's, the condition is small. It is often proved false at once, and
    # otherwise dismisses most contracts before their last trading days are worked out.
    loosely = condition(error, False)
    return builder.all_of(loosely, condition(error, True)) if solver.is_possible(loosely, _FUEL) else FALSE
