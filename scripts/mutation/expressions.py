"""Finds the parts of a rule's expressions, and gives the rule with one part written another way."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lark import Lark, LarkError, Token, Tree

from rulebook import resources

# A rule as YAML holds it: text, lists and mappings.
Body = Any
Keys = tuple[str | int, ...]

_NOT_EXPRESSIONS = {"cite", "note", "summary", "called", "text", "choice", "error", "match", "takes", "override"}


class Part(NamedTuple):
    """A node of the expression that stands in a body under some keys."""

    body: Body
    keys: Keys
    expression: str
    node: Tree[Token]

    @property
    def kind(self) -> str:
        return str(self.node.data)

    @property
    def words(self) -> list[str]:
        """Its own names and operators."""
        return [str(each) for each in self.node.children if isinstance(each, Token)]

    @property
    def children(self) -> list["Part"]:
        nodes = [each for each in self.node.children if isinstance(each, Tree)]
        if nodes and nodes[-1].data == "arguments":
            nodes[-1:] = [each for each in nodes[-1].children if isinstance(each, Tree)]
        return [self._replace(node=each) for each in nodes]

    @property
    def text(self) -> str:
        return self.expression[self.node.meta.start_pos : self.node.meta.end_pos]

    def __str__(self) -> str:
        """Its text in brackets, so that it can stand anywhere."""
        return f"[{self.text}]" if self.kind == "comprehension" else f"({self.text})"

    def written_as(self, text: str) -> Body:
        changed = f"{self.expression[: self.node.meta.start_pos]}({text}){self.expression[self.node.meta.end_pos :]}"
        return replaced(self.body, self.keys, changed.removeprefix("for "))


@cache
def _parser() -> Lark:
    """The interpreter's own trees don't say where a node ends."""
    grammar = Path(resources.GRAMMAR).read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", start=["start", "loop"], propagate_positions=True)


def blocks_of(body: Body, keys: Keys = ()) -> Iterator[tuple[Keys, Body]]:
    """The body itself, and all within it that may be or hold an expression."""
    yield keys, body
    if isinstance(body, list):
        for place, each in enumerate(body):
            yield from blocks_of(each, (*keys, place))
    elif isinstance(body, dict):
        for key, each in body.items():
            if key not in _NOT_EXPRESSIONS:
                yield from blocks_of(each, (*keys, key))


def parts_of(body: Body) -> Iterator[Part]:
    for keys, block in blocks_of(body):
        if isinstance(block, str):
            is_loop = keys[-1:] == ("for",)
            expression = " ".join((f"for {block}" if is_loop else block).split())
            try:
                tree = _parser().parse(expression, start="loop" if is_loop else "start")
            except LarkError:
                continue
            yield from (Part(body, keys, expression, node) for node in tree.iter_subtrees())


def replaced(whole: Body, keys: Keys, new: Body) -> Body:
    """A copy, with something else under some keys. A mapping that is missing on the way is added."""
    if not keys:
        return new
    key, copy = keys[0], whole.copy()
    copy[key] = replaced(whole.get(key, {}) if isinstance(whole, dict) else whole[key], keys[1:], new)
    return copy
