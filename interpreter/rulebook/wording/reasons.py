"""This module gives an answer's reason: the statement that decided it, and the facts that chose its case."""

import re
from decimal import Decimal
from functools import lru_cache, partial

from rulebook.errors import RulebookError
from rulebook.language.syntax.tree import Node, RuleRead
from rulebook.loading.output.shapes import Spec
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.decisions import Citation, Decision
from rulebook.query.answers.subexpressions import Subexpression
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Version
from rulebook.query.opening import build_of
from rulebook.wording.facts import Facts, shown, without_repeats
from rulebook.wording.figures import in_unit
from rulebook.wording.names import capital, citation, label, unjoined
from rulebook.wording.placeholders import Statement, statements_of

_MOST_FACTS = 8


def reason(book: Book, answer: Answer) -> str:
    """Say in a few lines why a book gave an answer: the value, the rule's statement, and the facts of the case."""
    if answer.fingerprint != book.fingerprint:
        raise RulebookError("bad_input", "This answer came from other rules. Give the book that gave it.")
    provenance, field = provenance_of(answer), _headline_field(answer)
    decision = Decision(Subexpression.of_answer(provenance), field)
    value = answer.value.get(field)
    lead = _lead(field, value, provenance.compiled_question.declared["result"]["fields"][field])
    if not decision.checks:
        return "\n".join(_lines(book, lead, decision))
    deciding = [Decision(each, field) for each in decision.checks if each.value[field] == value]
    if value is True:
        passed = [f"- {_cited(_finding(each), each)}" for each in deciding]
        statements = dict.fromkeys(line for each in deciding for line in _statement_lines(book, each))
        return "\n".join([f"{lead}. It passes every check.", *passed, *statements])
    return "\n".join([f"{lead}.", *(line for each in deciding for line in _lines(book, _finding(each), each))])


def _headline_field(answer: Answer) -> str:
    """Return the first field of the answer's headline, or else the first field that this caller asked for."""
    provenance = provenance_of(answer)
    fields = provenance.compiled_question.declared["result"]["fields"]
    for template in provenance.compiled_question.declared["headline"]:
        names = re.findall(r"\{(\w+)\}", template)
        if names and all(answer.value.get(name) is not None for name in names):
            return str(names[0])
    asked = [name for name, field in fields.items() if field.get("only_with", "") in ("", *provenance.inputs)]
    return next((name for name in asked if name in answer.value), next(iter(fields)))


def _lead(field: str, value: object, spec: Spec) -> str:
    if isinstance(value, str) and "choices" not in spec and " " in value:
        return capital(value)
    text = spec.get("if_none", "no figure") if value is None else shown(value) or "as shown"
    if isinstance(value, Decimal) and "unit" in spec:
        text = in_unit(value, spec["unit"])
    return f"{capital(label(field))}: {text}"


def _finding(check: Decision) -> str:
    """Return the texts in a check's record, which describe its result."""
    texts = [each for each in check.record.value.values() if isinstance(each, str)]
    return capital("; ".join(texts)) or "A check"


def _lines(book: Book, lead: str, decision: Decision) -> list[str]:
    facts = Facts(partial(_called, book))
    found = [fact for each in decision.conditions for fact in facts.of_condition(each)]
    if calculation := decision.calculation:
        is_condition = isinstance(calculation.value, bool)
        found += facts.of_condition(calculation) if is_condition else facts.of_calculation(calculation)
    # The last facts are the nearest to the value.
    kept = without_repeats(found)[-_MOST_FACTS:] or [f"'{name}' is not given" for name in decision.inputs_lacking]
    words = _statement_lines(book, decision) or filter(None, [unjoined(decision.summary)])
    return [f"{_cited(lead, decision)}.", *words, *(f"- {each}" for each in kept)]


def _citations(decision: Decision) -> dict[Version, Citation]:
    scope = decision.record.scope
    return decision.cites or {scope.version: Citation(decision.record.cites, scope.rule)}


def _cited(text: str, decision: Decision) -> str:
    numbers = list(dict.fromkeys(number for each in _citations(decision).values() for number in each.numbers))
    return f"{text}, under {citation(numbers)}" if numbers else text


def _statement_lines(book: Book, decision: Decision) -> list[str]:
    lines = []
    for version, (numbers, rule) in _citations(decision).items():
        for number in numbers:
            # A paragraph with no statement of its own is covered by that of the paragraph that it is part of.
            covering = [each for each in _statements(book, version) if f"{number}.".startswith(f"{each.number}.")]
            statement = max(covering, key=lambda each: len(each.number), default=None)
            if statement and _is_about(statement, version, rule):
                lines.append(f"{citation([statement.number])}: {statement.text_of('statement')}")
    return list(dict.fromkeys(lines))


def _is_about(statement: Statement, version: Version, rule: str) -> bool:
    """Tell whether a statement speaks of a rule.

    A source that is cited by its title covers many subjects, so its statement must share a figure with the rule.
    """
    if " " not in statement.number:
        return True
    read, pending = set(), [rule]
    while pending:
        name = pending.pop()
        read.add(name)
        pending += _rules_named(version.rule(name).tree) - read
    return any(read & _rules_named(each.rule.tree) for each in statement.figures if each.rule)


def _rules_named(tree: Node) -> set[str]:
    return {each.name for each in tree.find(RuleRead)}


@lru_cache(maxsize=32)
def _statements(book: Book, version: Version) -> list[Statement]:
    found = statements_of(build_of(book), engine_of(book).library, version.chapter.number, version.place)
    return [each for each in found.values() if "statement" in each.parts]


def _called(book: Book, version: Version, name: str) -> str:
    """Return the author's words for a rule or an input, or else its name."""
    build, number = build_of(book), version.chapter.number
    rules = build.chapters[number].versions[version.place].rules
    spec = build.inputs[number].specs.get(name)
    called = ""
    if name in rules:
        called = rules[name].entry["called"].text
    elif spec:
        called = spec.get("called", "")
    return called.removeprefix("the ") if called and "{" not in called else label(name)
