"""This module finds what decided a field of an answer: the rules that it came through, and their conditions."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract, Month
from rulebook.language.syntax.tree import (
    AsOf,
    Attribute,
    ByProduct,
    Cite,
    Comprehension,
    Connective,
    Constant,
    Data,
    FieldRead,
    InputRead,
    IsGiven,
    Local,
    Not,
    Or,
    RecordExpression,
    RuleRead,
    RuleReference,
    This,
)
from rulebook.query.answers.subexpressions import Subexpression
from rulebook.query.compiled.chapters import Version

NAMED = (RuleReference, InputRead, Local, Attribute, AsOf, FieldRead)
_FIGURES = (Constant, Data, ByProduct)


def names_in(part: Subexpression) -> Iterator[Subexpression]:
    """Yield the names whose values a calculation reads, apart from those inside a loop."""
    try:
        part = part.unwrapped()
        if isinstance(part.node, NAMED):
            # Reading the value raises the error of a name that has none.
            _ = part.value
            yield part
            return
        taken = part.branch()
        operands = deciding_operands(part) if isinstance(part.node, Connective) else part.children
    except RulebookError:
        # The answer didn't need this part, or it would have failed too.
        return
    if taken:
        yield from names_in(taken.body)
    elif isinstance(part.node, Comprehension):
        yield from names_in(part.child(part.node.clauses[0].operand))
    else:
        for child in operands:
            yield from names_in(child)


def deciding_operands(part: Subexpression) -> list[Subexpression]:
    """Return the first false operand of an `and`, or the first true one of an `or`, or else all the operands."""
    deciding_value = isinstance(part.node, Or)
    deciding = next((each for each in part.children if each.value == deciding_value), None)
    return [deciding] if deciding else part.children


class Citation(NamedTuple):
    numbers: list[str]
    # This is the rule that cites the numbers.
    rule: str


class Decision:
    """A decision follows a record's field down through the rules, while each only chooses it or hands it on."""

    def __init__(self, record: Subexpression, field: str) -> None:
        self.record = record
        self.conditions: list[Subexpression] = []
        # This is the expression that made the value, unless that is a plain figure.
        self.calculation: Subexpression | None = None
        # Each version that the value came through maps to the last citation that covered the value there.
        self.cites: dict[Version, Citation] = {}
        self.summary = ""
        # If the field is worked out from a list of records with the same field, these are the records.
        self.checks: list[Subexpression] = []
        self._follow(record, [field])
        if not self.cites and not self.checks:
            self._follow_a_cited_operand()
        if self.calculation:
            self._narrow_to(self.calculation)

    @property
    def inputs_lacking(self) -> list[str]:
        """List the inputs whose absence chose a case."""
        return list(dict.fromkeys(name for each in self.conditions for name in _inputs_lacking(each)))

    def _follow(self, part: Subexpression, fields: list[str]) -> None:
        """`fields` are those still to be picked from records, the next one last."""
        self._note_citations(part)
        while inner := part.wrapped():
            part = inner
            if isinstance(part.node, Cite):
                self._note_citations(part)
        if taken := part.branch():
            self.conditions += taken.conditions
            self._follow(taken.body, fields)
        elif definition := part.definition():
            self._follow(definition, fields)
        elif isinstance(part.node, FieldRead):
            self._follow(part.child(part.node.record), [*fields, part.node.name])
        elif isinstance(part.node, RecordExpression) and fields and fields[-1] in part.node.names:
            picked = part.child(part.node.values[part.node.names.index(fields[-1])])
            self.checks = _checks_read_by(picked, fields[-1])
            if not self.checks:
                self._follow(picked, fields[:-1])
        elif fields or isinstance(part.node, _FIGURES):
            return
        elif source := _source_of(part):
            self._follow(source, [])
        else:
            self.calculation = part

    def _note_citations(self, part: Subexpression) -> None:
        cites = []
        while isinstance(part.node, Cite):
            cites.append(part.node.number)
            part = part.child(part.node.body)
        version = part.scope.version
        held = self.cites[version].numbers if version in self.cites else []
        if not cites or set(cites) <= set(held):
            return
        # A figure's own paragraph says less than the paragraph that chose the figure, unless it lies within that one.
        is_within = any(_is_within(each, held) for each in cites)
        if held and isinstance(part.unwrapped().node, _FIGURES) and not is_within:
            return
        self.cites[version] = Citation(cites, part.scope.rule)
        self.summary = version.rule(part.scope.rule).summary or self.summary

    def _narrow_to(self, calculation: Subexpression) -> None:
        """A calculation under a whole rule is better explained by the paragraphs of that rule that it reads."""
        version = calculation.scope.version
        if held := self.cites.get(version):
            within = [each for each in calculation.cites if _is_within(each, held.numbers)]
            self.cites[version] = held._replace(numbers=within or held.numbers)

    def _follow_a_cited_operand(self) -> None:
        """A rule that cites nothing, such as a test of a price against a step, rests on the rule that gave the step."""
        calculation = self.calculation
        parts = [*([calculation] if calculation else []), *reversed(self.conditions)]
        if operand := next((each for part in parts for each in names_in(part) if each.cites), None):
            self._follow(operand, [])
            self.calculation = calculation or self.calculation


def _is_within(number: str, others: list[str]) -> bool:
    return any(number.startswith(f"{each}.") for each in others)


def _inputs_lacking(condition: Subexpression) -> Iterator[str]:
    part = condition.unwrapped()
    if isinstance(part.node, IsGiven) and not part.value:
        yield part.node.name
    elif isinstance(part.node, Not):
        yield from _inputs_lacking(part.child(part.node.operand))
    elif isinstance(part.node, Connective):
        for each in deciding_operands(part):
            yield from _inputs_lacking(each)


def _source_of(calculation: Subexpression) -> Subexpression | None:
    """Return the rule whose date or month comes through a calculation as it was, such as the day of a moment."""
    kept = calculation.value
    if isinstance(kept, datetime):
        kept = kept.date()
    elif isinstance(kept, Contract):
        kept = kept.month
    if not isinstance(kept, date | Month):
        return None
    same = (each for each in names_in(calculation) if type(each.value) is type(kept) and each.value == kept)
    return next((each for each in same if each.definition()), None)


def _checks_read_by(part: Subexpression, field: str) -> list[Subexpression]:
    """Return the items of the first list that an expression names whose records all have the field."""
    for rule in part.node.find(RuleRead):
        if rule.arguments or not isinstance(rule.target, This):
            continue
        for read in names_in(part.child(rule)):
            records = read.value
            if isinstance(records, list) and all(isinstance(one, dict) and field in one for one in records):
                items = list(read.items())
                if items and len(items) == len(records):
                    return items
    return []
