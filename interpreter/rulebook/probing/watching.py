"""A copy of a book that tells which way each question went, and what its comparisons and roundings were given."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.folding import truth
from rulebook.language.syntax.tree import Node
from rulebook.loading.program import Program, stored_rule
from rulebook.loading.shapes import StoredRule
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine

_ROUNDINGS = ("round_to(", "floor_to(", "ceiling_to(", "is_multiple(")
_CHOOSERS = ("min(a", "max(a")
_V = TypeVar("_V")

# Takes a rule's chapter, the place of its version and its name, and then the rule.
Edit = Callable[[tuple[str, int, str], CheckedRule], CheckedRule]


class _Edited(Program):
    def __init__(self, program: Program, edit: Edit) -> None:
        super().__init__(program.parts)
        self._program = program
        self._edit = edit
        self._edited: dict[tuple[str, int], dict[str, StoredRule]] = {}

    def rules(self, number: str, version: int) -> Mapping[str, StoredRule]:
        if (number, version) not in self._edited:
            stored = self._program.rules(number, version).items()
            self._edited[number, version] = {n: self._edit((number, version, n), stored_rule(r)) for n, r in stored}
        return self._edited[number, version]


def edited(book: Book, edit: Edit) -> Book:
    library, sources = engine_of(book).library, engine_of(book).sources
    return Book(Engine(_Edited(library.program, edit), sources, library.rules_as_of, opens_paths=False))


class Operand(NamedTuple):
    """One side of a comparison, or a rounding's value or step."""

    site: int
    place: int
    rounds: bool


Readings = dict[Operand, list[object]]


class _Gauge:
    """Stands where a rule would have a table. Looking a value up records it, and hands it back."""

    def __init__(self, readings: Readings, operand: Operand) -> None:
        self._readings = readings
        self._operand = operand

    def __getitem__(self, value: _V) -> _V:
        self._readings.setdefault(self._operand, []).append(value)
        return value


class Watched:
    """Each rule and branch carries a note of its own, so the bits of an answer's notes are its path."""

    def __init__(self, book: Book) -> None:
        self.book = edited(book, self._watched)
        self.readings: Readings = {}
        self._sites = 0

    def bit(self, chapter: str, rule: str) -> int:
        return engine_of(self.book).library.marks.bit("note", chapter, f"rule {rule}")

    def _watched(self, key: tuple[str, int, str], rule: CheckedRule) -> CheckedRule:
        # A result kept from an earlier question would hide what this one's arguments or strike were compared with.
        keeps = rule.keyable and not rule.parameters and "this" not in rule.reads
        return rule._replace(tree=_marked(self._rewritten(rule.tree), f"rule {key[2]}"), keyable=keeps)

    def _rewritten(self, node: Node) -> Node:
        children = [self._rewritten(child) for child in node.children]
        self._sites = site = self._sites + 1
        name = node.value if node.kind in ("builtin", "operation") else node.kind
        rounds = name.startswith(_ROUNDINGS)
        if name in ("case", "both", "either", "choose"):
            children[1:] = [_marked(child, f"branch {site} {place}") for place, child in enumerate(children[1:])]
        elif rounds or name.startswith(_CHOOSERS) or name in ("compare", "contains", "lacks"):
            for place, child in enumerate(children[:2] if rounds else children):
                gauge = node.becomes("data", _Gauge(self.readings, Operand(site, place, rounds)))
                children[place] = node.becomes("operation", "index", [gauge, child])
        return node._replace(children=children)


def _marked(node: Node, name: str) -> Node:
    return node.becomes("note", name, [truth(node, True), node])
