"""A copy of a book in which a rule fails with an error of its own when some of its cases fit and others miss."""

from collections.abc import Sequence
from functools import cache

from rulebook.authoring.checks.decisions import Decision
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import FALSE, Formula, Op
from rulebook.language.syntax.tree import Node
from rulebook.probing.rewriting import edited
from rulebook.query.book import Book

SPRUNG = "sprung"


def with_trap(book: Book, decision: Decision, fit: Sequence[int], miss: Sequence[int]) -> Book:
    node, edition = decision.node, decision.edition
    tests = [case.children[0] for case in node.children]
    misses = [node.becomes("operation", "invert", [tests[number]]) for number in miss]
    condition = node.becomes("both", None, [*misses, *(tests[number] for number in fit)])
    always = node.becomes("constant", ["boolean", "true"])
    sprung = node.becomes("refuse", SPRUNG, [node.becomes("constant", ["text", ""])])
    cases = [node.becomes("case", "", pair) for pair in ([condition, sprung], [always, node])]

    def trapped(each: Node) -> Node:
        if each is node:
            return node.becomes("cases", "first", cases)
        return each._replace(children=list(map(trapped, each.children)))

    key, tree = (edition.chapter.number, edition.place, decision.rule), trapped(edition.rules[decision.rule].tree)
    return edited(book, lambda each, rule: rule._replace(tree=tree) if each == key else rule)


def springs(builder: Builder, error: Formula, readers: set[str]) -> Formula:
    """A condition that holds wherever an error is the trap's. `readers` names the rules that may come to the trap."""
    sprung = builder.constant(SPRUNG)

    @cache
    def condition(error: Formula) -> Formula:
        if error.op is Op.CHOOSE:
            return builder.choose(error.args[0], *map(condition, error.args[1:]))
        if error.op is Op.EACH:
            return builder.each(error.value[0], Op.OR, error.args[0], condition(error.args[1]))
        if error.op is Op.FIRST_ERROR:
            later = FALSE
            for each in reversed(error.args):
                comes_to_later = FALSE if later is FALSE else builder.all_of(builder.succeeds(each), later)
                later = builder.any_of(condition(each), comes_to_later)
            return later
        if error.op is Op.ERROR_OF and error.value.name.removeprefix("rule ") not in readers:
            return FALSE
        return builder.equal(error, sprung)

    return condition(error)
