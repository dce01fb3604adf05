"""A mutant's program is the original program with a few pieces replaced."""

from collections.abc import Mapping
from typing import NamedTuple, cast

from rulebook.loading.output.program import Program
from rulebook.loading.output.shapes import StoredRule


class Piece(NamedTuple):
    """A piece is one rule of a chapter's version, or a whole part of the program that holds no such rules."""

    part: str
    rule: str = ""


def rules_part(chapter: str, version: int) -> str:
    return f"rules/{chapter}/{version}"


class MutatedProgram(Program):
    """This program shares all that the original has decoded, but for the pieces in `changed`."""

    def __init__(self, original: Program, changed: Mapping[Piece, object]) -> None:
        super().__init__(original.parts)
        self.changed = changed
        self._original = original

    def part(self, name: str) -> object:
        if Piece(name) in self.changed:
            return self.changed[Piece(name)]
        return self._original.part(name)

    def rules(self, number: str, version: int) -> Mapping[str, StoredRule]:
        part = rules_part(number, version)
        own = {piece.rule: cast(StoredRule, rule) for piece, rule in self.changed.items() if piece.part == part}
        return {**self._original.rules(number, version), **own}
