"""A checked expression as a phrase."""

import re
from collections.abc import Callable, Mapping, Sequence
from copy import copy

from rulebook.language.checking.types import NEVER, Type
from rulebook.language.syntax.tree import Node
from rulebook.wording import glossary, terms
from rulebook.wording.names import MONTHS, capital, unjoined
from rulebook.wording.nodes import always, bare, core, is_builtin, is_fixed, is_operation, tie_tested
from rulebook.wording.phrases import Phrase, Shape, filled, is_clause, joined, series, words
from rulebook.wording.text import Span, Words
from rulebook.wording.vocabulary import Vocabulary

_IN_TIME = ("date", "month", "time", "instant", "weekday")
# Names of parameters and loop items that say nothing, so that the type's noun stands in.
_EMPTY_NAMES = ("each", "of", "to", "from", "on", "at", "it", "one", "x")
_PARAMETER = re.compile(r"(\w+): ")
_CONDITIONS = ("both", "either", "compare", "given")
_COUNTS = ("1", "n", "count", "months", "minutes")
# "Each day among the days from" needs its noun only once.
_RUN = re.compile(r"^the (days|months|whole numbers|spans) (?=from |between )")
# The operators that may come before each with no brackets, as any grouping that a reader would try gives the same.
_RUNS_ON_FROM = (
    dict.fromkeys(("add", "subtract"), ("add", "subtract"))
    | dict.fromkeys(("multiply", "multiply_whole", "divide"), ("multiply", "multiply_whole"))
    | {"join_lists": ("join_lists",)}
)


def builtin_phrase(signature: str) -> str | tuple[str, str]:
    name = signature.partition("(")[0]
    phrases = glossary.BUILTIN_PHRASES
    return phrases.get(f"{name}({', '.join(_PARAMETER.findall(signature))})") or phrases[name]


def _figure(text: str, whole: int | None = None) -> Phrase:
    return Phrase((Span(text, "figure"),), whole=whole)


def _from_template(template: str | tuple[str, str], slots: Mapping[str, Phrase], negated: bool = False) -> Phrase:
    if isinstance(template, tuple):
        counted = next(slots[name] for name in re.findall(r"\{(\w+)", template[0]) if name in _COUNTS)
        fits = counted.whole and (counted.whole > 0 or ":way" in template[0])
        template = template[0] if fits else template[1]
    return filled(template, slots, negated)


class Speaker:
    """Words the expressions of one rule. `scope` has what its parameters and loop items are called."""

    def __init__(self, vocabulary: Vocabulary, scope: Mapping[str, str] = {}) -> None:
        self.vocabulary = vocabulary
        self.scope = scope
        self.label = vocabulary.spelling.label

    @classmethod
    def of_rule(cls, vocabulary: Vocabulary, name: str) -> "Speaker":
        speaker = cls(vocabulary)
        for parameter, kind in vocabulary.module.definitions[name].parameters.items():
            speaker = speaker.naming(parameter, kind, "the given ")[0]
        return speaker

    def naming(self, name: str, kind: Type, article: str) -> tuple["Speaker", str]:
        """A speaker who knows one more name, and the noun for it."""
        noun = (
            glossary.NOUNS.get(kind.kind, kind.kind)
            if name in _EMPTY_NAMES
            else self.label(name).removeprefix("given ")
        )
        if len(noun) == 1:
            article = ""
        while article + noun in self.scope.values():
            noun = f"other {noun}"
        inner = copy(self)
        inner.scope = {**self.scope, name: article + noun}
        return inner, noun

    def value(self, node: Node) -> Phrase:
        node = core(node)
        if self.vocabulary.is_claim(node) and node.kind not in ("constant", "cases") and not self._is_figure(node):
            return Phrase(words("whether ", self.condition(node).words), Shape.LOOSE)
        return self._said(node)

    def _is_figure(self, node: Node) -> bool:
        return node.kind == "rule" and bool(self.vocabulary.figure(node.value))

    def _said(self, node: Node) -> Phrase:
        say: Callable[[Node], Phrase] = getattr(self, f"_{node.kind}")
        return say(node)

    def condition(self, node: Node, negated: bool = False) -> Phrase:
        node = core(node)
        if is_operation(node, "invert"):
            return self.condition(node.children[0], not negated)
        if is_operation(node, "contains", "lacks"):
            return self._membership(node, negated != (node.value == "lacks"))
        if node.kind in _CONDITIONS:
            say: Callable[[Node, bool], Phrase] = getattr(self, f"_{node.kind}")
            return say(node, negated)
        if node.kind in ("rule", "foreign_rule"):
            return terms.claim(*self._reference(node), negated)
        if node.kind == "builtin" and is_clause(str(builtin_phrase(node.value))):
            return self._quantified(node, negated) or self._builtin(node, negated)
        if node.kind == "operation" and node.value.startswith("has_"):
            return self._operation(node, negated)
        if is_operation(node, "choose"):
            test, yes, no = node.children
            yes_said, no_said = (self.condition(each, negated).within(Shape.CLAUSE) for each in (yes, no))
            return Phrase(words(yes_said, " if ", self.condition(test).words, ", and otherwise ", no_said), Shape.LOOSE)
        if is_builtin(node, "or_else") and (fallback := bare(node.children[1])).kind == "constant":
            lead = "it is known that " if always(fallback) == negated else "it is true or not known that "
            return Phrase(words(lead, self.condition(node.children[0], negated).within(Shape.CLAUSE)), Shape.CLAUSE)
        if node.kind == "constant":
            return Phrase(words("always" if always(node) != negated else "never"))
        if node.kind == "field":
            return terms.claim(Span(self.label(node.value[0])), self.value(node.children[0]), negated=negated)
        if node.kind == "input":
            return terms.claim(self._input_term(node.value[0]), negated=negated)
        return filled("{0} <is|is not> so", {"0": self._said(node)}, negated)

    def _both(self, node: Node, negated: bool) -> Phrase:
        link = "and" if node.kind == "both" else "or"
        parts = [self.condition(each).within(Shape.CLAUSE) for each in node.children]
        # A comma sets the clauses apart from an "and" or an "or" within one.
        comma = "," * any(re.search(r" (and|or) ", span.text) for part in parts for span in part)
        said = joined(parts, f"{comma} {link} ")
        return Phrase(words("it is not true that (", said, ")"), Shape.CLAUSE) if negated else Phrase(said, Shape.LOOSE)

    _either = _both

    def _given(self, node: Node, negated: bool) -> Phrase:
        term = self._input_term(node.value)
        if terms.is_statement(term):
            return filled("the caller <says|does not say> whether {0}", {"0": Phrase(terms.claim(term).words)}, negated)
        template = "{0} <are|are not> given" if re.search("[^s]s$", term.text) else "{0} <is|is not> given"
        return filled(template, {"0": terms.thing(term)}, negated)

    def _compare(self, node: Node, negated: bool) -> Phrase:
        operands, operators = list(node.children), list(node.value)
        in_time = any(self.vocabulary.type_of(each).kind in _IN_TIME for each in operands)
        relations = glossary.COMPARISONS_IN_TIME if in_time else glossary.COMPARISONS
        if len(operands) == 2 and operators[0] in ("==", "!=") and is_builtin(bare(operands[0]), "month_number"):
            return self._one_of(operands[0], operands[1:], negated != (operators[0] == "!="))
        if node.value in (["=="], ["!="]) and (tied := tie_tested(*operands)):
            slots = dict(zip(("value", "step"), map(self.value, tied), strict=True))
            return filled(glossary.MIDWAY, slots, negated != (node.value == ["=="]))
        if (
            is_builtin(bare(operands[0]), "count")
            and node.value in (["=="], [">"])
            and self.value(operands[1]).text == "0"
        ):
            items = {"0": self.value(bare(operands[0]).children[0])}
            return filled("there is <something|nothing> in {0}", items, negated != (node.value == ["=="]))
        said = [self.value(each).within(Shape.SUM) for each in operands]

        def related(operator: str, to: Words) -> Words:
            return words(f" {relations[operator]} ".replace("  ", " "), to)

        if len(operands) == 2:
            operator = glossary.OPPOSITES[operators[0]] if negated else operators[0]
            return Phrase(words(said[0], " is", related(operator, said[1])), Shape.CLAUSE)
        if len(operands) == 3:
            low, high = related(glossary.MIRRORED[operators[0]], said[0]), related(operators[1], said[2])
            return Phrase(words(said[1], " is", " not" * negated, " both", low, " and", high), Shape.CLAUSE)
        links = zip(said, operators, said[1:], strict=False)
        chain = joined([words(left, " is", related(operator, right)) for left, operator, right in links], ", and ")
        return Phrase(words("it is not true that (", chain, ")") if negated else chain, Shape.LOOSE)

    def _membership(self, node: Node, negated: bool) -> Phrase:
        item, container = map(bare, node.children)
        if container.kind == "list" and container.children:
            return self._one_of(item, container.children, negated)
        is_table = self.vocabulary.type_of(container).kind == "table"
        template = "{0} <has an|has no> entry in {1}" if is_table else "{0} <is|is not> among {1}"
        return filled(template, {"0": self.value(item), "1": self.value(container)}, negated)

    def _one_of(self, item: Node, choices: Sequence[Node], negated: bool) -> Phrase:
        said = [self.value(each) for each in choices]
        if is_builtin(bare(item), "month_number") and all(each.whole in range(1, 13) for each in said):
            item = bare(item).children[0]
            said = [Phrase(words(Span(MONTHS[(each.whole or 0) - 1], "figure"), each.named)) for each in said]
        listed = series([each.within(Shape.CHAIN) for each in said], "or")
        lead = ((" is ", " is not "), (" is one of ", " is not one of "))[len(said) > 1][negated]
        return Phrase(words(self.value(item).within(Shape.SUM), lead, listed), Shape.CLAUSE)

    def _quantified(self, node: Node, negated: bool) -> Phrase | None:
        items = bare(node.children[0])
        if items.kind != "comprehension" or not (is_builtin(node, "all") or is_builtin(node, "any")):
            return None
        inner, loops = self.loops(items, "every" if is_builtin(node, "all") else "at least one")
        said = words("for ", loops, ", ", inner.condition(items.children[0]).within(Shape.CLAUSE))
        return Phrase(words("it is not true that, " * negated, said), Shape.LOOSE)

    def loops(self, node: Node, each: str = "each") -> tuple["Speaker", Words]:
        """A comprehension's clauses, as in "each day among X for which Y", and a speaker who knows their items."""
        inner, said = self, words()
        for clause in node.children[1:]:
            operand = clause.children[0]
            if clause.kind == "for":
                source, kinds = inner.value(operand), self.vocabulary.type_of(operand).parts
                inner, noun = inner.naming(clause.value, kinds[0] if kinds else NEVER, "that ")
                first, *rest = source.within(Shape.OPEN)
                start = _RUN.sub("", first.text) if _RUN.match(first.text) else f"among {first.text}"
                said = words(said, ", and " * bool(said), f"{each} {noun} ", first._replace(text=start), tuple(rest))
            elif clause.kind == "filter":
                said = words(said, " for which ", inner.condition(operand).within(Shape.CLAUSE))
            else:
                said = words(said, ", in order of ", inner.value(operand).within(Shape.OPEN))
        return inner, said

    def _comprehension(self, node: Node, each: str = "each") -> Phrase:
        inner, loops = self.loops(node, each)
        if selects(node):
            return Phrase(loops, Shape.LOOSE)
        return Phrase(words(inner.value(node.children[0]).within(Shape.SUM), ", for ", loops), Shape.LOOSE)

    def _constant(self, node: Node) -> Phrase:
        kind, text = node.value
        match kind:
            case "text":
                return _figure(f"“{unjoined(text)}”")
            case "boolean":
                return _figure("yes" if text == "true" else "no")
            case "tie_rule":
                return Phrase(words(glossary.TIES[text]))
            case "zone":
                return Phrase(words(f"{unjoined(text.rpartition('/')[2])} time"))
            case "month":
                year, _, number = text.partition("-")
                return _figure(f"{MONTHS[int(number) - 1]} {year}" if number.isdigit() else text)
        is_whole = kind in ("integer", "number") and re.fullmatch(r"-?\d+", text)
        return _figure(capital(text), int(text) if is_whole else None)

    def _data(self, node: Node) -> Phrase:
        return Phrase(words(glossary.NO_FIGURE))

    def _as_of(self, node: Node) -> Phrase:
        return Phrase(words("the trade date"))

    def _this(self, node: Node) -> Phrase:
        return Phrase(words("this contract"))

    def _local(self, node: Node) -> Phrase:
        return Phrase(words(self.scope[node.value]))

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
        return terms.thing(Span(glossary.ATTRIBUTES.get(node.value, node.value)), self._owner(node.children[0]))

    def _field(self, node: Node) -> Phrase:
        return terms.thing(Span(self.label(node.value[0])), self.value(node.children[0]))

    def _reference(self, node: Node) -> tuple[Span, Phrase | None, terms.Arguments]:
        target, *arguments = node.children
        chapter = self.vocabulary.type_of(target).names[0] if node.kind == "foreign_rule" else ""
        term = Span(
            self.vocabulary.wording(node.value, chapter),
            "foreign" if chapter else "term",
            f"{chapter} {node.value}".strip(),
        )
        named = zip(self.vocabulary.parameters(node.value, chapter), map(self.value, arguments), strict=True)
        return term, self._owner(target), terms.wanted(term, list(named), "." in node.value)

    def _rule(self, node: Node) -> Phrase:
        term, owner, arguments = self._reference(node)
        if node.kind == "rule" and (figure := self.vocabulary.figure(node.value)):
            fixed = self.value(figure)
            named = words(" (", term, ")") if fixed.text != term.text else ()
            return fixed._replace(words=words(fixed.words, named), named=named)
        return terms.thing(term, owner, arguments)

    _foreign_rule = _rule

    def _contract(self, node: Node) -> Phrase:
        code, month = map(bare, node.children)
        chapter = "" if node.value == self.vocabulary.module.chapter else f"Chapter {node.value} "
        if code.kind == "constant":
            what = f"the {chapter}{code.value[1]} {'product' if month.kind == 'data' else 'contract'}"
        elif code.kind == "attribute" and bare(code.children[0]).kind == "this" and code.value == "product":
            what = f"this product's {chapter}contract"
        else:
            what = f"the {chapter}contract of {{code}}"
        template = what + " for {month}" * (month.kind != "data")
        said = filled(template, {"code": self.value(code), "month": self.value(month)})
        return said if "{" in template else Phrase(said.words)

    def _option(self, node: Node) -> Phrase:
        return filled("the option of {0} of type {1} with the strike {2}", self._operands(node))

    def _operands(self, node: Node) -> dict[str, Phrase]:
        return {str(place): self.value(each) for place, each in enumerate(node.children)}

    def _builtin(self, node: Node, negated: bool = False) -> Phrase:
        template, items = builtin_phrase(node.value), bare(node.children[0])
        if is_builtin(node, "first") and items.kind == "comprehension" and selects(items):
            return self._comprehension(items, "the first")
        if is_builtin(node, "trim") and self.value(node.children[1]).text == "0":
            return self.value(items)
        if is_builtin(node, "count") and items.kind == "comprehension" and selects(items):
            return self._comprehension(items, "the count of every")
        if isinstance(template, str) and self.vocabulary.type_of(node).kind in _IN_TIME:
            template = " ".join(glossary.IN_TIME.get(word, word) for word in template.split(" "))
        slots = dict(zip(_PARAMETER.findall(node.value), map(self.value, node.children), strict=True))
        if "step" in slots and slots["step"].text == "1":
            template = glossary.BY_WHOLE_STEPS.get(node.value.partition("(")[0], template)
        return _from_template(template, slots, negated)

    def _operation(self, node: Node, negated: bool = False) -> Phrase:
        name, first = node.value, bare(node.children[0])
        if name == "choose":
            test, yes, no = self.condition(first), self.value(node.children[1]), self.value(node.children[2])
            return _choice([(test, yes)], no)
        if name == "subtract" and self.vocabulary.type_of(first).kind == "month":
            name = "months_between"
        operands = self._operands(node)
        left = operands["0"]
        if name == "negate" and left.words[0].role == "figure" and left.shape == Shape.CLOSED and left.text[0] != "-":
            if left.whole == 0:
                return left
            named = words(" (the negative of ", left.named[1:]) if left.named else ()
            said = words(Span(f"-{left.words[0].text}", "figure"), named)
            return left._replace(words=said, whole=left.whole and -left.whole)
        if name == "divide" and is_fixed(node):
            return _figure(f"{left.text}/{operands['1'].text}")
        if name not in glossary.CHAINED:
            return _from_template(glossary.OPERATION_PHRASES[name], operands, negated)
        return Phrase(words(self._run(node, first), operands["1"].within(Shape.OPEN)), Shape.SUM)

    def _run(self, node: Node, left: Node) -> Words:
        """All before the last operand. The reader isn't asked to know which operator binds more tightly."""
        link = f" {glossary.CHAINED[node.value]} "
        is_between = is_operation(left, "subtract") and self.vocabulary.type_of(left.children[0]).kind == "month"
        if is_between or not is_operation(left, *_RUNS_ON_FROM[node.value]):
            return words(self.value(left).within(Shape.CLOSED), link)
        return words(self._run(left, bare(left.children[0])), self.value(left.children[1]).within(Shape.CLOSED), link)

    def _rebind(self, node: Node) -> Phrase:
        body, *values = map(self.value, node.children)
        bound = [
            words(terms.thing(self._input_term(name)).words, " to be ", each.within(Shape.CHAIN))
            for name, each in zip(node.value, values, strict=True)
        ]
        return Phrase(words(body.within(Shape.CLOSED), ", taking ", series(bound, "and")), Shape.LOOSE)

    def _list(self, node: Node) -> Phrase:
        items = [self.value(each) for each in node.children]
        if len(items) < 2:
            return items[0] if items else Phrase(words("an empty list"))
        return Phrase(series([each.within(Shape.CHAIN) for each in items], "and"), Shape.SUM)

    def _record(self, node: Node) -> Phrase:
        fields = zip(node.value, map(self.value, node.children), strict=True)
        return Phrase(joined((words(f"{self.label(name)}: ", each.words) for name, each in fields), "; "), Shape.LOOSE)

    def _message(self, node: Node) -> Phrase:
        parts = [
            unjoined(each.value[1]) if each.kind == "constant" and each.value[0] == "text"
            else words("[", self.value(each).words, "]")
            for each in map(bare, node.children)
        ]  # fmt: skip
        return Phrase(words("“", *parts, "”"))

    def _refuse(self, node: Node) -> Phrase:
        return Phrase(words("refused, with ", self.value(node.children[0]).words), Shape.OPEN)

    def _cases(self, node: Node) -> Phrase:
        return _choice([(self.condition(each.children[0]), self.value(each.children[1])) for each in node.children])


def selects(comprehension: Node) -> bool:
    """Whether it only picks from one list."""
    item, loops = core(comprehension.children[0]), [each for each in comprehension.children if each.kind == "for"]
    return len(loops) == 1 and (item.kind, item.value) == ("local", loops[0].value)


def _choice(cases: Sequence[tuple[Phrase, Phrase]], otherwise: Phrase | None = None) -> Phrase:
    said = [words(value.within(Shape.OPEN), " if ", test.words) for test, value in cases]
    return Phrase(
        joined([*said, *([otherwise.within(Shape.SUM)] if otherwise else [])], ", and otherwise "), Shape.LOOSE
    )
