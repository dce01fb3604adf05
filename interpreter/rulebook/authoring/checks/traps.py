"""A copy of a book in which a rule fails with an error of its own when some of its cases fit and others miss."""

from collections.abc import Sequence
from functools import cache

from rulebook.authoring.checks.decisions import CaseList
from rulebook.language.residuals.formulas import FALSE, Formula, Op
from rulebook.language.residuals.solver import Solver
from rulebook.language.syntax.tree import And, Case, Cases, Constant, Node, Not, Refuse, truth
from rulebook.probing.rewriting import edited
from rulebook.query.book import Book

SPRUNG = "sprung"
_FUEL = 4_000


def with_trap(book: Book, decision: CaseList, fit: Sequence[int], miss: Sequence[int]) -> Book:
    node, edition = decision.node, decision.edition
    tests = [case.test for case in node.cases]
    misses = [Not(node.place, tests[number]) for number in miss]
    condition = And(node.place, [*misses, *(tests[number] for number in fit)])
    sprung = Refuse(node.place, SPRUNG, Constant(node.place, "text", ""))
    cases = [Case(node.place, "", condition, sprung), Case(node.place, "", truth(node, True), node)]

    def trapped(each: Node) -> Node:
        if each is node:
            return Cases(node.place, "first", cases)
        return each.map_children(trapped)

    key, tree = (edition.chapter.number, edition.place, decision.rule), trapped(edition.rules[decision.rule].tree)
    return edited(book, lambda each, rule: rule._replace(tree=tree) if each == key else rule)


def springs(solver: Solver, error: Formula, readers: set[str]) -> Formula:
    """A condition that holds wherever an error is the trap's. `readers` names the rules that may come to the trap."""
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
        return builder.equal(error, builder.constant(SPRUNG))

    # Without the errors that may come before the trap's, the condition is small. It is often proved false at once, and
    # otherwise dismisses most contracts before their last trading days are worked out.
    loosely = condition(error, False)
    return builder.all_of(loosely, condition(error, True)) if solver.is_possible(loosely, _FUEL) else FALSE
