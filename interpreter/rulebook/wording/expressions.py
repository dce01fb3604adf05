"""A checked expression as a phrase. Names, figures and conditions are in words, and any calculation is a formula."""

import re
from collections.abc import Callable, Sequence

from rulebook.language.syntax.tree import Node
from rulebook.wording import terms
from rulebook.wording.formulas import Binding, FormulaWriter
from rulebook.wording.names import MONTHS, capital, unjoined
from rulebook.wording.nodes import always, bare, core, is_builtin, is_fixed, is_operation
from rulebook.wording.phrases import Phrase, Tightness, joined, series
from rulebook.wording.text import Span, Words, plain, words
from rulebook.wording.vocabulary import Vocabulary

_IN_TIME = ("date", "month", "time", "instant", "weekday")
_CONDITIONS = ("both", "either", "compare", "given")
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


class Speaker:
    """Words the expressions of one version of a chapter."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.formulas = FormulaWriter(vocabulary)
        self.label = vocabulary.spelling.label

    def value(self, node: Node) -> Phrase:
        node = core(node)
        if self.vocabulary.is_claim(node) and node.kind not in ("constant", "cases") and not self._is_figure(node):
            return Phrase(words("whether ", self.condition(node).words), Tightness.LOOSE)
        return self._said(node)

    def _is_figure(self, node: Node) -> bool:
        return node.kind == "rule" and bool(self.vocabulary.figure(node.value))

    def _said(self, node: Node) -> Phrase:
        say: Callable[[Node], Phrase] = getattr(self, f"_{node.kind}", self._formula)
        return say(node)

    def _formula(self, node: Node) -> Phrase:
        written = self.formulas.written(node)
        if written == self.formulas.written(node, Binding.SIGN):
            return Phrase(written)
        return Phrase(
            written, Tightness.SUM if written == self.formulas.written(node, Binding.SUM) else Tightness.LOOSE
        )

    def condition(self, node: Node, negated: bool = False) -> Phrase:
        node = core(node)
        if is_operation(node, "invert"):
            return self.condition(node.children[0], not negated)
        if is_operation(node, "contains", "lacks"):
            return self._membership(node, negated != (node.value == "lacks"))
        if node.kind in _CONDITIONS:
            say: Callable[[Node, bool], Phrase] = getattr(self, f"_{node.kind}")
            return say(node, negated)
        if node.kind in ("rule", "foreign_rule") and (reference := self._reference(node)):
            return terms.claim(*reference, negated)
        if is_builtin(node, "is_none"):
            return _clause(f"there is {'a' if negated else 'no'} figure for ", self._operand(node.children[0]))
        if node.kind == "constant":
            return Phrase(words("always" if always(node) != negated else "never"))
        if node.kind == "field":
            return terms.claim(Span(self.label(node.value[0])), self.value(node.children[0]), negated=negated)
        if node.kind == "input":
            return terms.claim(self._input_term(node.value[0]), negated=negated)
        return self._formula(node.becomes("operation", "invert", [node]) if negated else node)

    def _operand(self, node: Node) -> Words:
        return self.value(node).within(Tightness.SUM)

    def _both(self, node: Node, negated: bool) -> Phrase:
        link = "and" if node.kind == "both" else "or"
        parts = [self.condition(each).within(Tightness.CLAUSE) for each in node.children]
        # A comma sets the clauses apart from an "and" or an "or" within one.
        needs_comma = any(re.search(r" (and|or) ", plain(part)) for part in parts)
        said = joined(parts, f", {link} " if needs_comma else f" {link} ")
        return (
            Phrase(words("it is not true that (", said, ")"), Tightness.CLAUSE)
            if negated
            else Phrase(said, Tightness.LOOSE)
        )

    _either = _both

    def _given(self, node: Node, negated: bool) -> Phrase:
        term = self._input_term(node.value)
        if terms.is_clause(term):
            return _clause(f"the caller {'does not say' if negated else 'says'} whether ", terms.claim(term).words)
        verb = "are" if re.search("[^s]s$", term.text) else "is"
        return _clause(terms.thing(term).words, f" {verb} not given" if negated else f" {verb} given")

    def _compare(self, node: Node, negated: bool) -> Phrase:
        operands, operators = list(node.children), list(node.value)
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

    def _membership(self, node: Node, negated: bool) -> Phrase:
        item, container = map(bare, node.children)
        if container.kind == "list" and container.children:
            return self._one_of(item, container.children, negated)
        return _clause(self._operand(item), " is not in " if negated else " is in ", self._operand(container))

    def _one_of(self, item: Node, choices: Sequence[Node], negated: bool) -> Phrase:
        said = [self.value(each) for each in choices]
        if is_builtin(bare(item), "month_number") and all(each.text in _MONTH_NUMBERS for each in said):
            item, said = bare(item).children[0], [_figure(_MONTH_NUMBERS[each.text]) for each in said]
        listed = series([each.within(Tightness.CHAIN) for each in said], "or")
        verb = " is not " if negated else " is "
        return _clause(self._operand(item), f"{verb}one of " if said[1:] else verb, listed)

    def _constant(self, node: Node) -> Phrase:
        kind, text = node.value
        match kind:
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

    def _data(self, node: Node) -> Phrase:
        return Phrase(words("no figure"))

    def _as_of(self, node: Node) -> Phrase:
        return Phrase(words("the trade date"))

    def _this(self, node: Node) -> Phrase:
        return Phrase(words("this contract"))

    def _input_term(self, name: str) -> Span:
        return Span(self.vocabulary.label(name), "input", name)

    def _input(self, node: Node) -> Phrase:
        return terms.thing(self._input_term(node.value[0]))

    def _calendar(self, node: Node) -> Phrase:
        return Phrase(
            words("the ", Span(self.vocabulary.spelling.proper(node.value), "calendar", node.value), " calendar")
        )

    def _owner(self, node: Node) -> Phrase | None:
        return None if bare(node).kind == "this" else self.value(node)

    def _attribute(self, node: Node) -> Phrase:
        return terms.thing(Span(_ATTRIBUTES.get(node.value, node.value)), self._owner(node.children[0]))

    def _field(self, node: Node) -> Phrase:
        return terms.thing(Span(self.label(node.value[0])), self.value(node.children[0]))

    def _reference(self, node: Node) -> tuple[Span, Phrase | None, terms.Arguments] | None:
        """None for a call that the rule's words have no place for."""
        target, *arguments = node.children
        chapter = self.vocabulary.type_of(target).names[0] if node.kind == "foreign_rule" else ""
        wording = self.vocabulary.wording(node.value, chapter)
        term = Span(wording, "foreign" if chapter else "term", f"{chapter} {node.value}".strip())
        owner = self._owner(target)
        named = zip(self.vocabulary.parameters(node.value, chapter), map(self.value, arguments), strict=True)
        given = terms.placed(term, list(named), "." in node.value, self.vocabulary.is_claim(node) and not owner)
        return None if given is None else (term, owner, given)

    def _rule(self, node: Node) -> Phrase:
        reference = self._reference(node)
        if reference is None or reference[2]:
            return self._formula(node)
        if node.kind == "rule" and (figure := self.vocabulary.figure(node.value)):
            fixed, term = self.value(figure), reference[0]
            return fixed if fixed.text == term.text else fixed._replace(words=words(fixed.words, " (", term, ")"))
        return terms.thing(*reference)

    _foreign_rule = _rule

    def _operation(self, node: Node) -> Phrase:
        if is_fixed(node):
            return _figure(plain(self.formulas.written(node)).replace(" / ", "/"))
        if node.value != "choose":
            return self._formula(node)
        test, yes, no = node.children
        chosen = self.value(yes).within(Tightness.SUM), " if ", self.condition(test).words
        return Phrase(words(*chosen, ", and otherwise ", self._operand(no)), Tightness.LOOSE)

    def _list(self, node: Node) -> Phrase:
        items = [self.value(each) for each in node.children]
        if len(items) < 2:
            return items[0] if items else Phrase(words("an empty list"))
        return Phrase(series([each.within(Tightness.CHAIN) for each in items], "and"), Tightness.SUM)

    def _record(self, node: Node) -> Phrase:
        fields = zip(node.value, map(self.value, node.children), strict=True)
        return Phrase(
            joined((words(f"{self.label(name)}: ", each.words) for name, each in fields), "; "), Tightness.LOOSE
        )

    def _message(self, node: Node) -> Phrase:
        parts = [
            unjoined(each.value[1]) if each.kind == "constant" and each.value[0] == "text"
            else words("[", self.value(each).words, "]")
            for each in map(bare, node.children)
        ]  # fmt: skip
        return Phrase(words("“", *parts, "”"))

    def _refuse(self, node: Node) -> Phrase:
        return Phrase(words("refused, with ", self.value(node.children[0]).words), Tightness.OPEN)
