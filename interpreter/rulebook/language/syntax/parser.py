"""Expression text to syntax tree, through the Lark grammar."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from rulebook import limits, resources
from rulebook.errors import quote
from rulebook.language.syntax.hints import cure
from rulebook.language.syntax.tree import ExpressionError, Node

Locate = Callable[[int], tuple[int, int]]

_CURLY_QUOTES = {0x2018: "'", 0x2019: "'", 0x201C: '"', 0x201D: '"', 0xA0: " "}
_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}]")


def on_one_line(offset: int) -> tuple[int, int]:
    return 1, offset + 1


@cache
def _lark() -> Lark:
    with open(resources.GRAMMAR, encoding="utf-8") as grammar:
        return Lark(grammar.read(), parser="lalr", lexer="basic", start=["start", "loop"], propagate_positions=True)


@lru_cache(maxsize=2048)
def _lark_tree(text: str, start: str) -> Tree[Token]:
    """An editor reads a file again at each keystroke, and nearly all of its expressions are as they were."""
    return _lark().parse(text, start=start)


def parse(text: str, locate: Locate = on_one_line, start: str = "start") -> Node:
    """The syntax tree of an expression. `locate` turns an offset in the text into a line and a column."""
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
    """The tree of a text in which each {expression} is replaced by its value. {{ and }} are plain braces."""
    here = Node("text", *locate(0))
    parts: list[Node] = []
    end = 0
    for found in _PLACEHOLDER.finditer(text):
        parts.append(here.becomes("text", text[end : found.start()]))
        end = found.end()
        if found[1] is not None:
            parts.append(parse(found[1], _shifted(locate, found.start(1))))
        elif len(found[0]) == 2:
            parts.append(here.becomes("text", found[0][0]))
        else:
            raise ExpressionError(*locate(found.start()), "This brace has no partner. Double it to show a brace.")
    tail = here.becomes("text", text[end:])
    return here.becomes("message", None, [*parts, tail]) if parts else tail


def _shifted(locate: Locate, by: int) -> Locate:
    return lambda offset: locate(offset + by)


def _unexpected(text: str, offset: int, token: str, locate: Locate) -> ExpressionError:
    return ExpressionError(*locate(offset), f"{quote(token)} is not expected here. {cure(text, offset, token)}")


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
        here = Node(str(tree.data), *self.locate(getattr(tree.meta, "start_pos", 0)))
        if depth > limits.EXPRESSION_DEPTH:
            message = f"This expression is nested more than {limits.EXPRESSION_DEPTH} deep. Split it into named rules."
            raise ExpressionError(here.line, here.column, message, "limit")
        tokens = [child for child in tree.children if isinstance(child, Token)]
        children: list[Node] = []
        names: list[str] = []
        for child in tree.children:
            if isinstance(child, Tree):
                built = self.build(child, depth + 1)
                children.extend(built.children if built.kind in ("arguments", "binding", "field") else [built])
                if built.kind in ("binding", "field"):
                    names.append(built.value)
        if here.kind in ("binary", "member", "method"):
            here = Node(here.kind, *self.locate(tokens[0].start_pos or 0))
        return here.becomes(here.kind, self._value(here.kind, [str(token) for token in tokens], names), children)

    @staticmethod
    def _value(kind: str, tokens: list[str], names: list[str]) -> Any:
        if kind in ("record", "rebind"):
            return names
        if kind == "compare":
            return tokens
        if kind == "text":
            return tokens[0][1:-1]
        return tokens[0] if tokens else None
