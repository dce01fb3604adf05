"""The parser turns the text of an expression into a syntax tree, through the Lark grammar."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import cast

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from rulebook import limits, resources
from rulebook.errors import quote
from rulebook.language.syntax.base_node import Place
from rulebook.language.syntax.hints import hint_for
from rulebook.language.syntax.tree import (
    And,
    Binary,
    Choose,
    Clause,
    Compare,
    Comprehension,
    Contains,
    DateLiteral,
    ExpressionError,
    FalseLiteral,
    FilterClause,
    ForClause,
    FunctionCall,
    Lacks,
    ListExpression,
    LoopHeader,
    MemberRead,
    Message,
    MethodCall,
    MonthLiteral,
    Name,
    Negate,
    Node,
    NoneLiteral,
    Not,
    NumberLiteral,
    Or,
    OrderClause,
    Rebind,
    RecordExpression,
    Subscript,
    TextLiteral,
    TimeLiteral,
    TrueLiteral,
)

Locate = Callable[[int], Place]

_CURLY_QUOTES = {0x2018: "'", 0x2019: "'", 0x201C: '"', 0x201D: '"', 0xA0: " "}
_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]")
# These forms of the grammar make no node. Their names and operands belong to the form around them.
_GROUPINGS = ("arguments", "binding", "field")
# A message about one of these points at its sign or its name, and not at the start of its first operand.
_PLACED_AT_TOKEN = ("binary", "member", "method")


def on_one_line(offset: int) -> tuple[int, int]:
    return 1, offset + 1


@cache
def _lark() -> Lark:
    with open(resources.GRAMMAR, encoding="utf-8") as grammar:
        return Lark(grammar.read(), parser="lalr", lexer="basic", start=["start", "loop"], propagate_positions=True)


@lru_cache(maxsize=2048)
def _lark_tree(text: str, start: str) -> Tree[Token]:
    """Parse with a cache, since an editor reads a file again at each keystroke, and few expressions change."""
    return _lark().parse(text, start=start)


def parse(text: str, locate: Locate = on_one_line, start: str = "start") -> Node:
    """Return the syntax tree of an expression. `locate` turns an offset in the text into a line and a column."""
    if len(text) > limits.EXPRESSION_LENGTH:
        message = f"This expression is longer than {limits.EXPRESSION_LENGTH} characters. Split it into named rules."
        raise ExpressionError(*locate(0), message, "limit")
    text = text.translate(_CURLY_QUOTES)
    try:
        parsed = _lark_tree(text, start)
    except UnexpectedCharacters as error:
        raise _unexpected(text, error.pos_in_stream or 0, error.char, locate) from None
    except UnexpectedToken as error:
        if error.token.type != "$END":
            raise _unexpected(text, error.token.start_pos or 0, str(error.token), locate) from None
        raise ExpressionError(*locate(len(text.rstrip())), _unfinished(text, set(error.expected))) from None
    return _Builder(locate).build(parsed, 0)


def parse_message(text: str, locate: Locate = on_one_line) -> Node:
    """Parse a text in which each {expression} is replaced by its value. {{ and }} are plain braces."""
    place = locate(0)
    parts: list[Node] = []
    end = 0
    for found in _PLACEHOLDER.finditer(text):
        parts.append(TextLiteral(place, text[end : found.start()]))
        end = found.end()
        if found[1] is not None:
            parts.append(parse(found[1], _shifted(locate, found.start(1))))
        elif len(found[0]) == 2:
            parts.append(TextLiteral(place, found[0][0]))
        else:
            raise ExpressionError(*locate(found.start()), "This brace has no partner. Double it to show a brace.")
    tail = TextLiteral(place, text[end:])
    return Message(place, [*parts, tail]) if parts else tail


def _shifted(locate: Locate, by: int) -> Locate:
    return lambda offset: locate(offset + by)


def _unexpected(text: str, offset: int, token: str, locate: Locate) -> ExpressionError:
    return ExpressionError(*locate(offset), f"{quote(token)} is not expected here. {hint_for(text, offset, token)}")


def _unfinished(text: str, expected: set[str]) -> str:
    for opener, closer in ("()", "[]", "{}"):
        if text.count(opener) > text.count(closer):
            return (
                f"The expression ends before its '{closer}'. Add it. Inside YAML's own {{ }} or [ ] a comma ends "
                "the value, so put quotes around an expression that has one."
            )
    for word in ("then", "else"):
        if word.upper() in expected and re.search(r"\bif\b", text):
            return f"The expression ends before its '{word}'. Write: if ... then ... else ..."
    return "The expression ends too soon. Complete it."


class _Builder:
    def __init__(self, locate: Locate) -> None:
        self.locate = locate

    def build(self, tree: Tree[Token], depth: int) -> Node:
        tokens = [child for child in tree.children if isinstance(child, Token)]
        words = [str(token) for token in tokens]
        children: list[Node] = []
        self._check_depth(tree, depth)
        for child in tree.children:
            if not isinstance(child, Tree):
                continue
            if child.data in _GROUPINGS:
                self._check_depth(child, depth + 1)
                words += [str(each) for each in child.children if isinstance(each, Token)]
                children += [self.build(each, depth + 2) for each in child.children if isinstance(each, Tree)]
            else:
                children.append(self.build(child, depth + 1))
        form = str(tree.data)
        place = self.locate(tokens[0].start_pos or 0) if form in _PLACED_AT_TOKEN else self._start_of(tree)
        return _node(form, place, words, children)

    def _start_of(self, tree: Tree[Token]) -> Place:
        return self.locate(getattr(tree.meta, "start_pos", 0))

    def _check_depth(self, tree: Tree[Token], depth: int) -> None:
        if depth > limits.EXPRESSION_DEPTH:
            message = f"This expression is nested more than {limits.EXPRESSION_DEPTH} deep. Split it into named rules."
            raise ExpressionError(*self._start_of(tree), message, "limit")


def _node(form: str, place: Place, words: list[str], children: list[Node]) -> Node:
    """Make the node for a form of the grammar, from the texts of its tokens and from its operands."""
    match form:
        case "name":
            return Name(place, words[0])
        case "call":
            return FunctionCall(place, words[0], children)
        case "number":
            return NumberLiteral(place, words[0])
        case "text":
            return TextLiteral(place, words[0][1:-1])
        case "date":
            return DateLiteral(place, words[0])
        case "month":
            return MonthLiteral(place, words[0])
        case "time":
            return TimeLiteral(place, words[0])
        case "true":
            return TrueLiteral(place)
        case "false":
            return FalseLiteral(place)
        case "none":
            return NoneLiteral(place)
        case "member":
            return MemberRead(place, words[0], children[0])
        case "method":
            return MethodCall(place, words[0], children[0], children[1:])
        case "binary":
            return Binary(place, words[0], *children)
        case "negate":
            return Negate(place, words[0], *children)
        case "compare":
            return Compare(place, words, children)
        case "contains":
            return Contains(place, *children)
        case "lacks":
            return Lacks(place, *children)
        case "index":
            return Subscript(place, *children)
        case "both":
            return And(place, children)
        case "either":
            return Or(place, children)
        case "invert":
            return Not(place, *children)
        case "choose":
            return Choose(place, *children)
        case "list":
            return ListExpression(place, children)
        case "record":
            return RecordExpression(place, words, children)
        case "rebind":
            return Rebind(place, words, children[0], children[1:])
        case "comprehension":
            return Comprehension(place, children[0], cast(list[Clause], children[1:]))
        case "loop":
            return LoopHeader(place, cast(list[Clause], children))
        case "for_clause":
            return ForClause(place, words[0], *children)
        case "filter":
            return FilterClause(place, *children)
        case "order":
            return OrderClause(place, *children)
    raise AssertionError(f"The grammar's form '{form}' has no kind of node.")
