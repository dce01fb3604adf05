"""Every place in the rules where a number, a comparison or a tie rule stands, with one change for each."""

import re
from collections.abc import Callable, Collection, Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from rulebook.language.runtime.literals import read_month, read_time
from rulebook.language.runtime.values import Month
from rulebook.language.syntax.tree import (
    Compare,
    DateLiteral,
    Let,
    MonthLiteral,
    Name,
    Node,
    NumberLiteral,
    TimeLiteral,
    WrittenValue,
)
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.products import products_in
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.documents import Document, body_entries
from rulebook.loading.parsing.entries import Entry
from rulebook.query.compiled.library import Library
from rulebook.wording.paragraph_rules import only_recorded

_COMPARISONS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}
_TIE_RULES = {"ties_up": "ties_down", "ties_down": "ties_up", "ties_away": "ties_even", "ties_even": "ties_away"}
_FIRST_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


class Mutant(NamedTuple):
    file: str
    line: int
    column: int
    old: str
    new: str
    # Of the rule or answer that holds it, if one does: its path in the file, and the place of its name.
    path: tuple[str | int, ...] = ()
    rule_place: tuple[int, int] = (0, 0)

    @property
    def is_number(self) -> bool:
        return bool(_FIRST_NUMBER.fullmatch(self.old))

    @property
    def numbers(self) -> list[str]:
        return [self.old, _next_number(self.old)] if self.is_number else []

    def applied(self, sources: Sources) -> dict[str, bytes]:
        lines = decode(sources[self.file]).split("\n")
        line, start = lines[self.line - 1], self.column - 1
        assert line.startswith(self.old, start), f"{self} is not where the syntax tree says"
        lines[self.line - 1] = line[:start] + self.new + line[start + len(self.old) :]
        return {**sources, self.file: "\n".join(lines).encode()}

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.old} -> {self.new}"


def _next_number(text: str) -> str:
    """A whole number gains one, and so does a decimal's first significant digit."""
    number = Decimal(text)
    return f"{number + Decimal(1).scaleb(number.adjusted() if '.' in text else 0):f}"


_NEXT: dict[str, Callable[[str], str]] = {
    "number": _next_number,
    "date": lambda text: str(date.fromisoformat(text) + timedelta(1)),
    "month": lambda text: str(Month(read_month(text) + 1)),
    "time": lambda text: f"{datetime.combine(date.min, read_time(text)) + timedelta(minutes=1):%H:%M}",
}


def mutants_of(build: Build, sources: Sources) -> list[Mutant]:
    """A rule or a term that only a statement reads has no mutants, since no answer could show them."""
    recorded = {
        (file, line, name.rpartition(".")[2]) for file, line, name in only_recorded(build, Library(build.program()))
    }
    every_term = {name: term for each in build.documents for name, term in each.root["terms"].items()}
    found = []
    for document in build.documents:
        lines = decode(sources[document.file]).split("\n")
        for entry, path in body_entries(document.kind, document.root):
            trees = _answering_trees(str(path[-1]), entry, document.tree(entry), recorded)
            changes = (change for tree in trees for node in tree.walk() for change in _in_expression(node, lines))
            found += [Mutant(document.file, *change, path, entry.key_place) for change in changes]
        terms = every_term | dict(document.root["terms"].items())
        if document.kind == "chapter":
            terms |= build.chapters[document.name].terms
        types = {name: term["type"].text for name, term in terms.items() if not _is_among(name, term, recorded)}
        for entry, kind in _values(document, types):
            # A family's <placeholder> stands where its member's value would.
            written = (each for each in _in_value(entry, kind) if lines[each[0] - 1].startswith(each[2], each[1] - 1))
            found += [Mutant(document.file, *change) for change in written]
    # The key of a table stands once in the file, and in the tree once for each row.
    return sorted({each[:3]: each for each in reversed(found)}.values())


def _is_among(name: str, entry: Entry, places: Collection[tuple[str, int, str]]) -> bool:
    return (entry.file, entry.key_place[0], name.rpartition(".")[2]) in places


def _answering_trees(name: str, entry: Entry, tree: Node, recorded: Collection[tuple[str, int, str]]) -> list[Node]:
    """Return the trees of a rule and of the names under its `let`, but for those that are only recorded."""
    parts = [(name, entry, tree)]
    if isinstance(tree, Let):
        parts = [(name, entry, tree.body)]
        parts += [(local, entry["let"][local], value) for local, value in zip(tree.names, tree.values, strict=True)]
    return [part for own_name, own_entry, part in parts if not _is_among(own_name, own_entry, recorded)]


Change = tuple[int, int, str, str]


def _in_expression(node: Node, lines: list[str]) -> Iterator[Change]:
    if isinstance(node, WrittenValue) and node.tag in _NEXT:
        yield node.line, node.column, node.text, _NEXT[node.tag](node.text)
    elif isinstance(node, Name) and node.name in _TIE_RULES:
        yield node.line, node.column, node.name, _TIE_RULES[node.name]
    elif isinstance(node, Compare):
        for operator, right in zip(node.operators, node.operands[1:], strict=True):
            line, column = min((each.line, each.column) for each in right.walk())
            while (at := lines[line - 1].rfind(operator, 0, column - 1)) < 0:
                line, column = line - 1, len(lines[line - 2]) + 1
            yield line, at + 1, operator, _COMPARISONS[operator]


def _values(document: Document, types: dict[str, str]) -> Iterator[tuple[Entry, str]]:
    """The figures that are not expressions: the products' terms, their defaults, and how far a holiday moves."""
    root = document.root
    for holder in (root, *root["amendments"]):
        for _, product in products_in(holder, []):
            yield from ((value, types.get(name, "")) for name, value in product.items())
    yield from ((term["default"], types.get(name, "")) for name, term in root["terms"].items() if term["default"])
    yield from ((days, "integer") for holiday in root["holidays"] for _, days in holiday["moves"].items())


def _in_value(entry: Entry, kind: str) -> Iterator[Change]:
    line, column = entry.place[0], entry.place[1] + len(entry.style)
    if kind in ("integer", "number") and (found := _FIRST_NUMBER.search(entry.text)):
        yield line, column + found.start(), found[0], _next_number(found[0])
    elif kind in _NEXT:
        yield line, column, entry.text, _NEXT[kind](entry.text)


def places_in(tree: Node, lines: list[str]) -> set[tuple[int, int]]:
    """Return the line and column of each mutant of a parsed tree. `lines` are those of the tree's file."""
    return {change[:2] for node in tree.walk() for change in _in_expression(node, lines)}


def mutated_tree(tree: Node, mutant: Mutant, lines: list[str]) -> Node:
    """Return a parsed tree as it would be if the mutated file were parsed, but with no column moved."""
    node = tree.map_children(lambda child: mutated_tree(child, mutant, lines))
    for index, (line, column, _, _) in enumerate(_in_expression(node, lines)):
        if (line, column) != (mutant.line, mutant.column):
            continue
        if isinstance(node, Compare):
            operators = [*node.operators[:index], mutant.new, *node.operators[index + 1 :]]
            return Compare(node.place, operators, node.operands)
        assert isinstance(node, NumberLiteral | DateLiteral | MonthLiteral | TimeLiteral | Name)
        return type(node)(node.place, mutant.new)
    return node
