"""This check finds answers that can be given without citing any rule."""

from collections.abc import Iterator
from functools import cache, partial

from rulebook.authoring.checks.checked_book import CheckedBook, CheckedVersion
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.witnesses import Sought, Witnesses
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import NO_MARKS, Formula, Op
from rulebook.language.syntax.tree import (
    Cases,
    Choose,
    Cite,
    Comprehension,
    Connective,
    ForeignRuleRead,
    Node,
    Noted,
    Refuse,
    RuleRead,
)
from rulebook.loading.output.program import answer_rule
from rulebook.query.partial.formulas import AnswerFormulas


def _has_branches(nodes: list[Node]) -> bool:
    return any(isinstance(each, Cases | Choose) for each in nodes)


def _is_uncited(builder: Builder, answer: AnswerFormulas) -> Formula:
    @cache
    def is_empty(cites: Formula) -> Formula:
        if cites.op is Op.UNION:
            return builder.all_of(*map(is_empty, cites.args))
        if cites.op is Op.CHOOSE:
            return builder.choose(cites.args[0], *map(is_empty, cites.args[1:]))
        if cites.op is Op.EACH:
            return builder.each(cites.value[0], Op.AND, cites.args[0], is_empty(cites.args[1]))
        return builder.equal(cites, NO_MARKS)

    return builder.all_of(is_empty(answer.cites), builder.succeeds(answer.error))


def findings(checked_book: CheckedBook, witnesses: Witnesses) -> Iterator[Finding]:
    @cache
    def rule_cites(version: CheckedVersion, name: str) -> bool:
        return always_cites(version, version.rules[name].tree)

    def always_cites(version: CheckedVersion, node: Node) -> bool:
        """Return whether every path to a value passes a citation.

        The conditions of cases and notes don't pass theirs on.
        """
        cites = partial(always_cites, version)
        match node:
            case Cite() | Refuse():
                return True
            case RuleRead() if rule_cites(version, node.name):
                return True
            case ForeignRuleRead() if all(rule_cites(*rule) for rule in checked_book.foreign(version, node.name)):
                return True
            case Cases():
                return all(cites(case.body) for case in node.cases)
            case Choose():
                return cites(node.test) or (cites(node.then) and cites(node.otherwise))
            case Noted():
                return cites(node.body)
            case Comprehension():
                return cites(node.clauses[0])
            case Connective():
                return cites(node.operands[0])
        return any(map(cites, node.children))

    is_uncited = partial(_is_uncited, witnesses.builder)
    sought = Sought(checked_book.book, is_uncited, lambda reply: getattr(reply, "rules", None) == [], with_marks=True)
    reported, searched = set(), set()
    for version in checked_book.searched_versions:
        for question, (entry, *_) in version.merged.answers.items():
            name, place = answer_rule(question), (entry.file, entry.key_place)
            if place in reported or rule_cites(version, name):
                continue
            rules = checked_book.reach([(version, name)])
            # Versions and chapters that share every rule with an uncited path need only one search.
            branching = (
                each.rules[rule]
                for each, rule in rules
                if not rule_cites(each, rule) and _has_branches(each.nodes[rule])
            )
            search_key = (place, frozenset((each.file, each.line) for each in branching))
            if search_key in searched:
                continue
            searched.add(search_key)
            witness = witnesses.first(sought, [(version, question)], (version.first_day, version.last_day))
            reached = (node for each, rule in rules for node in each.nodes[rule])
            if witness or all(not isinstance(node, Cite) for node in reached):
                reported.add(place)
                message = f"Chapter {version.chapter.number} can answer '{question}' without citing any rule."
                yield Finding("citation", entry.key_problem(f"{message} Add 'cite' on that path."), witness)
