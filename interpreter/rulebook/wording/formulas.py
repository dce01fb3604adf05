"""A checked expression as a formula, in the notation of the rule files. Its names link to their definitions."""

from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum

from rulebook.language.syntax.tree import Node
from rulebook.wording.nodes import bare, core
from rulebook.wording.text import Span, Words, words
from rulebook.wording.vocabulary import Vocabulary


class Binding(IntEnum):
    """How tightly a form binds, from the loosest to the tightest, as the grammar has it."""

    WITH = 0
    IF = 1
    OR = 2
    AND = 3
    NOT = 4
    COMPARISON = 5
    SUM = 6
    PRODUCT = 7
    SIGN = 8
    ATOM = 9


PrintedFormula = tuple[Words, Binding]

_INFIX = {
    **dict.fromkeys(("add", "add_days", "add_months", "join_lists"), ("+", Binding.SUM)),
    **dict.fromkeys(("subtract", "subtract_days", "subtract_months", "days_between"), ("-", Binding.SUM)),
    **dict.fromkeys(("multiply", "multiply_whole"), ("*", Binding.PRODUCT)),
    "divide": ("/", Binding.PRODUCT),
}
_MEMBERSHIPS = {"contains": "in", "lacks": "not in"}


def _code(*parts: str | Span | Words) -> Words:
    return words(*(Span(each, "formula") if isinstance(each, str) else each for each in parts))


def _between(separator: str, parts: Iterable[Words]) -> Words:
    return _code(*[each for part in parts for each in (separator, part)][1:])


class FormulaWriter:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def written(self, node: Node, loosest: Binding = Binding.WITH) -> Words:
        """Write an expression, in brackets if it binds more loosely than its place allows."""
        node = core(node)
        write: Callable[[Node], PrintedFormula] = getattr(self, f"_{node.kind}")
        text, binding = write(node)
        return text if binding >= loosest else _code("(", text, ")")

    def loops(self, comprehension: Node) -> Words:
        """Write the `for`, `if` and `order by` of a list."""
        leads = {"filter": "if ", "order": "order by "}
        clauses = (
            _code(leads.get(each.kind) or f"for {each.value} in ", self.written(each.children[0], Binding.OR))
            for each in comprehension.children[1:]
        )
        return _between(" ", clauses)

    def _call(self, name: str | Words, arguments: Sequence[Node]) -> PrintedFormula:
        if len(arguments) == 1 and (only := core(arguments[0])).kind == "comprehension":
            return _code(name, "(", self.written(only.children[0]), " ", self.loops(only), ")"), Binding.ATOM
        return _code(name, "(", _between(", ", map(self.written, arguments)), ")"), Binding.ATOM

    def _member(self, owner: Node, name: str | Span) -> Words:
        return _code(self.written(owner, Binding.ATOM), ".", name)

    def _constant(self, node: Node) -> PrintedFormula:
        kind, text = node.value
        if kind == "zone":
            return _code(f'zone("{text}")'), Binding.ATOM
        if kind == "text":
            text = f"'{text}'" if '"' in text else f'"{text}"'
        return _code(text), Binding.SIGN if text.startswith("-") else Binding.ATOM

    def _data(self, node: Node) -> PrintedFormula:
        return _code("none"), Binding.ATOM

    def _as_of(self, node: Node) -> PrintedFormula:
        return _code(node.kind), Binding.ATOM

    _this = _as_of

    def _local(self, node: Node) -> PrintedFormula:
        return _code(node.value), Binding.ATOM

    def _input(self, node: Node) -> PrintedFormula:
        return _code(Span(node.value[0], "input", node.value[0])), Binding.ATOM

    def _given(self, node: Node) -> PrintedFormula:
        return _code("given(", Span(node.value, "input", node.value), ")"), Binding.ATOM

    def _calendar(self, node: Node) -> PrintedFormula:
        return _code(Span(node.value, "calendar", node.value)), Binding.ATOM

    def _attribute(self, node: Node) -> PrintedFormula:
        if bare(node.children[0]).kind == "this" and node.value in ("month", "product"):
            return _code(node.value), Binding.ATOM
        return self._member(node.children[0], node.value), Binding.ATOM

    def _field(self, node: Node) -> PrintedFormula:
        return self._member(node.children[0], node.value[0]), Binding.ATOM

    def _rule(self, node: Node) -> PrintedFormula:
        owner, *arguments = node.children
        chapter = self._vocabulary.type_of(owner).names[0] if node.kind == "foreign_rule" else ""
        parent, _, short = node.value.rpartition(".")
        term = Span(short, "foreign" if chapter else "term", f"{chapter} {node.value}".strip())
        name = _code(term) if bare(owner).kind == "this" else self._member(owner, term)
        # A name under `let` is handed its rule's own arguments, which its author didn't write.
        return self._call(name, arguments) if arguments and not parent else (name, Binding.ATOM)

    _foreign_rule = _rule

    def _builtin(self, node: Node) -> PrintedFormula:
        return self._call(node.value.partition("(")[0], node.children)

    def _contract(self, node: Node) -> PrintedFormula:
        chapter = node.becomes("constant", ["text", node.value])
        return self._call("contract", [chapter, *(each for each in node.children if bare(each).kind != "data")])

    def _option(self, node: Node) -> PrintedFormula:
        return self._call("option", node.children)

    def _refuse(self, node: Node) -> PrintedFormula:
        return self._call("refuse", node.children[:1])

    def _operation(self, node: Node) -> PrintedFormula:
        name, (first, *rest) = node.value, node.children
        if name in _INFIX:
            sign, binding = _INFIX[name]
            right = self.written(rest[0], Binding(binding + 1))
            return _code(self.written(first, binding), f" {sign} ", right), binding
        if name in _MEMBERSHIPS:
            return self._compare(node.becomes("compare", [_MEMBERSHIPS[name]], node.children))
        match name:
            case "negate":
                return _code("-", self.written(first, Binding.ATOM)), Binding.SIGN
            case "invert":
                return _code("not ", self.written(first, Binding.ATOM)), Binding.NOT
            case "choose":
                test, yes = (self.written(each, Binding.OR) for each in (first, rest[0]))
                return _code("if ", test, " then ", yes, " else ", self.written(rest[1], Binding.IF)), Binding.IF
            case "index":
                return _code(self.written(first, Binding.ATOM), "[", self.written(rest[0]), "]"), Binding.ATOM
            case "legs":
                return self._member(first, "legs"), Binding.ATOM
        assert name.startswith("has_"), name
        return _code("given(", self._member(first, name.removeprefix("has_")), ")"), Binding.ATOM

    def _compare(self, node: Node) -> PrintedFormula:
        first, *rest = (self.written(each, Binding.SUM) for each in node.children)
        links = (_code(f" {sign} ", each) for sign, each in zip(node.value, rest, strict=True))
        return _code(first, *links), Binding.COMPARISON

    def _both(self, node: Node) -> PrintedFormula:
        """An `and` within an `or` has brackets, so that a reader need not know which binds more tightly."""
        link, binding = (" and ", Binding.AND) if node.kind == "both" else (" or ", Binding.OR)
        return _between(link, (self.written(each, Binding.NOT) for each in node.children)), binding

    _either = _both

    def _rebind(self, node: Node) -> PrintedFormula:
        body, *values = node.children
        bound = (
            _code(Span(name, "input", name), " = ", self.written(each, Binding.SUM))
            for name, each in zip(node.value, values, strict=True)
        )
        return _code(self.written(body, Binding.ATOM), " with ", _between(" and ", bound)), Binding.WITH

    def _comprehension(self, node: Node) -> PrintedFormula:
        return _code("[", self.written(node.children[0]), " ", self.loops(node), "]"), Binding.ATOM

    def _list(self, node: Node) -> PrintedFormula:
        return _code("[", _between(", ", map(self.written, node.children)), "]"), Binding.ATOM

    def _record(self, node: Node) -> PrintedFormula:
        fields = zip(node.value, map(self.written, node.children), strict=True)
        return _code("{", _between(", ", (_code(f"{name}: ", each) for name, each in fields)), "}"), Binding.ATOM

    def _message(self, node: Node) -> PrintedFormula:
        parts = (
            each.value[1]
            if each.kind == "constant" and each.value[0] == "text"
            else _code("{", self.written(each), "}")
            for each in map(bare, node.children)
        )
        return _code('"', *parts, '"'), Binding.ATOM

    def _cases(self, node: Node) -> PrintedFormula:
        pairs = ([self.written(part, Binding.OR) for part in each.children] for each in node.children)
        return _between(" else ", (_code("if ", test, " then ", value) for test, value in pairs)), Binding.IF
