"""This module joins the pieces of a sentence, with brackets where they are needed."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from rulebook.rendering.spans import Words, plain, words


class Tightness(IntEnum):
    """Tightness says how readily the words around a phrase could be taken for part of it. Each has an example."""

    # "5", or a name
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
        """Return the phrase's words, in brackets if it is looser than its place allows."""
        return self.words if self.shape <= most else words("(", self.words, ")")


def joined(parts: Iterable[Words], separator: str) -> Words:
    return words(*[each for part in parts for each in (separator, part)][1:])


def series(parts: Sequence[Words], last: str) -> Words:
    """Join parts as in "A, B and C", where `last` is the word before the last part."""
    return words(joined(parts[:-1], ", "), f" {last} ", parts[-1]) if len(parts) > 1 else words(*parts)
