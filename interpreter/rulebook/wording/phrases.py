"""Pieces of a sentence, and where brackets must go when they are put together."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from rulebook.rendering.spans import Words, plain, words


class Tightness(IntEnum):
    """How readily the words around a phrase could be taken for part of it."""

    # A name or a figure.
    CLOSED = 0
    # "the month of X", where X is a name
    CHAIN = 1
    # "the days from X to Y"
    OPEN = 2
    # "X + Y"
    SUM = 3
    # "X is above Y"
    CLAUSE = 4
    # "X if Y, and otherwise Z"
    LOOSE = 5


class Phrase(NamedTuple):
    words: Words
    shape: Tightness = Tightness.CLOSED

    @property
    def text(self) -> str:
        return plain(self.words)

    def within(self, most: Tightness) -> Words:
        """In brackets, if it is looser than its place allows."""
        return self.words if self.shape <= most else words("(", self.words, ")")


def joined(parts: Iterable[Words], separator: str) -> Words:
    return words(*[each for part in parts for each in (separator, part)][1:])


def series(parts: Sequence[Words], last: str) -> Words:
    """As in "A, B and C"."""
    return words(joined(parts[:-1], ", "), f" {last} ", parts[-1]) if len(parts) > 1 else words(*parts)
