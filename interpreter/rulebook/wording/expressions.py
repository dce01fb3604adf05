"""This module writes a checked expression as a phrase.

Names, figures and conditions are words, and calculations are formulas.
"""

import re
from collections.abc import Sequence

from rulebook.language.syntax.tree import (
    And,
    AsOf,
    Attribute,
    BuiltinCall,
    CalendarRead,
    Cases,
    Choose,
    Compare,
    Connective,
    Constant,
    Data,
    FieldRead,
    ForeignRuleRead,
    InputRead,
    IsGiven,
    ListExpression,
    Message,
    Node,
    Not,
    Operation,
    RecordExpression,
    Refuse,
    RuleRead,
    RuleReference,
    This,
    is_builtin,
    is_true,
)
from rulebook.rendering.spans import Span, Words, plain, words
from rulebook.wording import terms
from rulebook.wording.formulas import FormulaWriter, Precedence
from rulebook.wording.names import MONTHS, capital, unjoined
from rulebook.wording.nodes import bare, core, is_plain_figure
from rulebook.wording.phrases import Phrase, Tightness, joined, series
from rulebook.wording.vocabulary import Vocabulary

_IN_TIME = ("date", "month", "time", "instant", "weekday")
_COMPARISONS = {"==": "", "!=": "not", "<": "below", "<=": "at most", ">": "above", ">=": "at least"}
_COMPARISONS_IN_TIME = _COMPARISONS | {
    "<": "earlier than",
    "<=": "no later than",
    ">": "later than",
    ">=": "no earlier than",
}
_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_MIRRORED = {"==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
_ATTRIBUTES = {"month": "contract month", "day": "contract day", "right": "option type", "strike": "option's strike"}
_MONTH_NUMBERS = {str(number): name for number, name in enumerate(MONTHS, 1)}


def _figure(text: str) -> Phrase:
    return Phrase((Span(text, "figure"),))


def _clause(*parts: str | Words) -> Phrase:
    return Phrase(words(*parts), Tightness.CLAUSE)


class PhraseWriter:
    """A phrase writer words the expressions of one version of a chapter."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.formulas = FormulaWriter(vocabulary)
        self.label = vocabulary.spelling.label

    def value(self, node: Node) -> Phrase:
        node = core(node)
        if self.vocabulary.is_condition(node) and not isinstance(node, Constant | Cases) and not self._is_figure(node):
            return Phrase(words("whether ", self.condition(node).words), Tightness.LOOSE)
        return self._said(node)

    def _is_figure(self, node: Node) -> bool:
        return isinstance(node, RuleRead) and bool(self.vocabulary.figure(node.name))

    def _said(self, node: Node) -> Phrase:
        match node:
            case Constant():
                return self._constant(node)
            case Data():
                return Phrase(words("no figure"))
            case AsOf():
                return Phrase(words("the trade date"))
            case This():
                return Phrase(words("this contract"))
            case InputRead():
                return terms.as_noun(self._input_term(node.name))
            case CalendarRead():
                name = Span(self.vocabulary.spelling.proper(node.name), "calendar", node.name)
                return Phrase(words("the ", name, " calendar"))
            case Attribute():
                return terms.as_noun(Span(_ATTRIBUTES.get(node.name, node.name)), self._owner(node.target))
            case FieldRead():
                return terms.as_noun(Span(self.label(node.name)), self.value(node.record))
            case RuleReference():
                return self._rule(node)
            case Operation() if is_plain_figure(node):
                return _figure(plain(self.formulas.written(node)).replace(" / ", "/"))
            case Choose():
                chosen = self.value(node.then).within(Tightness.SUM), " if ", self.condition(node.test).words
                return Phrase(words(*chosen, ", and otherwise ", self._operand(node.otherwise)), Tightness.LOOSE)
            case ListExpression():
                return self._list(node)
            case RecordExpression():
                return self._record(node)
            case Message():
                return self._message(node)
            case Refuse():
                return Phrase(words("refused, with ", self.value(node.message).words), Tightness.OPEN)
        return self._formula(node)

    def _formula(self, node: Node) -> Phrase:
        written = self.formulas.written(node)
        if written == self.formulas.written(node, Precedence.SIGN):
            return Phrase(written)
        return Phrase(
            written, Tightness.SUM if written == self.formulas.written(node, Precedence.SUM) else Tightness.LOOSE
        )

    def condition(self, node: Node, negated: bool = False) -> Phrase:
        match node := core(node):
            case Not():
                return self.condition(node.operand, not negated)
            case Operation(operator="contains" | "lacks"):
                return self._membership(node, negated != (node.operator == "lacks"))
            case Connective():
                return self._connective(node, negated)
            case Compare():
                return self._compare(node, negated)
            case IsGiven():
                return self._given(node, negated)
            case RuleReference() if reference := self._reference(node):
                return terms.as_clause(*reference, negated)
            case BuiltinCall(name="is_none"):
                return _clause(f"there is {'a' if negated else 'no'} figure for ", self._operand(node.arguments[0]))
            case Constant():
                return Phrase(words("always" if is_true(node) != negated else "never"))
            case FieldRead():
                return terms.as_clause(Span(self.label(node.name)), self.value(node.record), negated=negated)
            case InputRead():
                return terms.as_clause(self._input_term(node.name), negated=negated)
        return self._formula(Not(node.place, node) if negated else node)

    def _operand(self, node: Node) -> Words:
        return self.value(node).within(Tightness.SUM)

    def _connective(self, node: Connective, negated: bool) -> Phrase:
        link = "and" if isinstance(node, And) else "or"
        parts = [self.condition(each).within(Tightness.CLAUSE) for each in node.operands]
        # A comma sets the clauses apart from an "and" or an "or" within one.
        needs_comma = any(re.search(r" (and|or) ", plain(part)) for part in parts)
        said = joined(parts, f", {link} " if needs_comma else f" {link} ")
        if negated:
            return _clause("it is not true that (", said, ")")
        return Phrase(said, Tightness.LOOSE)

    def _given(self, node: IsGiven, negated: bool) -> Phrase:
        term = self._input_term(node.name)
        if terms.is_clause(term):
            return _clause(f"the caller {'does not say' if negated else 'says'} whether ", terms.as_clause(term).words)
        verb = "are" if re.search("[^s]s$", term.text) else "is"
        return _clause(terms.as_noun(term).words, f" {verb} not given" if negated else f" {verb} given")

    def _compare(self, node: Compare, negated: bool) -> Phrase:
        operands, operators = node.operands, node.operators
        in_time = any(self.vocabulary.type_of(each).kind in _IN_TIME for each in operands)
        relations = _COMPARISONS_IN_TIME if in_time else _COMPARISONS
        if len(operands) == 2 and operators[0] in ("==", "!=") and is_builtin(bare(operands[0]), "month_number"):
            return self._one_of(operands[0], operands[1:], negated != (operators[0] == "!="))
        said = list(map(self._operand, operands))

        def related(operator: str, to: Words) -> Words:
            return words(f" {relations[operator]} ".replace("  ", " "), to)

        if len(operands) == 2:
            operator = _OPPOSITES[operators[0]] if negated else operators[0]
            return Phrase(words(said[0], " is", related(operator, said[1])), Tightness.CLAUSE)
        if len(operands) == 3:
            low, high = related(_MIRRORED[operators[0]], said[0]), related(operators[1], said[2])
            return _clause(said[1], " is not both" if negated else " is both", low, " and", high)
        links = zip(said, operators, said[1:], strict=False)
        chain = joined([words(left, " is", related(operator, right)) for left, operator, right in links], ", and ")
        return Phrase(words("it is not true that (", chain, ")") if negated else chain, Tightness.LOOSE)

    def _membership(self, node: Operation, negated: bool) -> Phrase:
        item, container = map(bare, node.operands)
        if isinstance(container, ListExpression) and container.items:
            return self._one_of(item, container.items, negated)
        return _clause(self._operand(item), " is not in " if negated else " is in ", self._operand(container))

    def _one_of(self, item: Node, choices: Sequence[Node], negated: bool) -> Phrase:
        said = [self.value(each) for each in choices]
        match bare(item):
            case BuiltinCall(name="month_number", arguments=[month]) if all(
                each.text in _MONTH_NUMBERS for each in said
            ):
                item, said = month, [_figure(_MONTH_NUMBERS[each.text]) for each in said]
        listed = series([each.within(Tightness.CHAIN) for each in said], "or")
        verb = " is not " if negated else " is "
        return _clause(self._operand(item), f"{verb}one of " if len(said) > 1 else verb, listed)

    def _constant(self, node: Constant) -> Phrase:
        text = node.text
        match node.type:
            case "text":
                return _figure(f"“{unjoined(text)}”")
            case "boolean":
                return _figure("yes" if text == "true" else "no")
            case "zone":
                return Phrase(words(f"{unjoined(text.rpartition('/')[2])} time"))
            case "month":
                year, _, number = text.partition("-")
                return _figure(f"{MONTHS[int(number) - 1]} {year}" if number.isdigit() else text)
        return _figure(capital(unjoined(text)))

    def _input_term(self, name: str) -> Span:
        return Span(self.vocabulary.label(name), "input", name)

    def _owner(self, node: Node) -> Phrase | None:
        return None if isinstance(bare(node), This) else self.value(node)

    def _reference(self, node: RuleRead | ForeignRuleRead) -> tuple[Span, Phrase | None, terms.Arguments] | None:
        """Return a call's term, contract and arguments, or None if the rule's words have no place for an argument."""
        chapter = self.vocabulary.type_of(node.target).names[0] if isinstance(node, ForeignRuleRead) else ""
        wording = self.vocabulary.wording(node.name, chapter)
        term = Span(wording, "foreign" if chapter else "term", f"{chapter} {node.name}".strip())
        owner = self._owner(node.target)
        named = zip(self.vocabulary.parameters(node.name, chapter), map(self.value, node.arguments), strict=True)
        given = terms.placed(term, list(named), "." in node.name, self.vocabulary.is_condition(node) and not owner)
        return None if given is None else (term, owner, given)

    def _rule(self, node: RuleRead | ForeignRuleRead) -> Phrase:
        reference = self._reference(node)
        if reference is None:
            return self._formula(node)
        term, owner, arguments = reference
        if arguments:
            return self._formula(node)
        if isinstance(node, RuleRead) and (figure := self.vocabulary.figure(node.name)):
            fixed = self.value(figure)
            return fixed if fixed.text == term.text else fixed._replace(words=words(fixed.words, " (", term, ")"))
        return terms.as_noun(term, owner)

    def _list(self, node: ListExpression) -> Phrase:
        items = [self.value(each) for each in node.items]
        if len(items) < 2:
            return items[0] if items else Phrase(words("an empty list"))
        return Phrase(series([each.within(Tightness.CHAIN) for each in items], "and"), Tightness.SUM)

    def _record(self, node: RecordExpression) -> Phrase:
        fields = zip(node.names, map(self.value, node.values), strict=True)
        return Phrase(
            joined((words(f"{self.label(name)}: ", each.words) for name, each in fields), "; "), Tightness.LOOSE
        )

    def _message(self, node: Message) -> Phrase:
        parts = [
            unjoined(each.text) if isinstance(each, Constant) and each.type == "text"
            else words("[", self.value(each).words, "]")
            for each in map(bare, node.parts)
        ]  # fmt: skip
        return Phrase(words("“", *parts, "”"))
