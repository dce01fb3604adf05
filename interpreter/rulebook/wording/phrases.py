"""Pieces of a sentence, and where brackets must go when they are put together."""

import re
from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple

from rulebook.wording.names import ordinal
from rulebook.wording.text import Span, Words, plain

_SLOT = re.compile(r"\{(\w+)(?::([\w ]+))?\}")
_EITHER = re.compile(r"<([\w ]+)\|([\w ]+)>")


class Shape(IntEnum):
    """How readily the words around a phrase could be taken for part of it."""

    # A name or a figure.
    CLOSED = 0
    # "the month of X"
    CHAIN = 1
    # "the larger of X and Y"
    OPEN = 2
    # "X plus Y"
    SUM = 3
    # "X is above Y"
    CLAUSE = 4
    # "X if Y, and otherwise Z"
    LOOSE = 5


class Phrase(NamedTuple):
    words: Words
    shape: Shape = Shape.CLOSED
    # If it is a fixed whole number: that, and the brackets with the name of its figure.
    whole: int | None = None
    named: Words = ()

    @property
    def text(self) -> str:
        return plain(self.words)

    def within(self, most: Shape) -> Words:
        """In brackets, if it is looser than its place allows."""
        return self.words if self.shape <= most else words("(", self.words, ")")


def words(*parts: str | Span | Words) -> Words:
    spans: list[Span] = []
    for part in parts:
        for span in (Span(part),) if isinstance(part, str) else (part,) if isinstance(part, Span) else part:
            if spans and spans[-1].role == span.role == "plain":
                spans[-1] = Span(spans[-1].text + span.text)
            elif span.text:
                spans.append(span)
    return tuple(spans)


def joined(parts: Iterable[Words], separator: str) -> Words:
    return words(*[each for part in parts for each in (separator, part)][1:])


def series(parts: Sequence[Words], last: str) -> Words:
    """As in "A, B and C"."""
    return words(joined(parts[:-1], ", "), f" {last} ", parts[-1]) if len(parts) > 1 else words(*parts)


def is_clause(template: str) -> bool:
    return bool(_EITHER.search(template))


def filled(template: str, slots: Mapping[str, Phrase], negated: bool = False) -> Phrase:
    """A template of the glossary, with phrases in its slots."""
    pieces = _SLOT.split(_EITHER.sub(r"\2" if negated else r"\1", template))
    parts: list[str | Words] = [pieces[0]]
    shape = Shape.CHAIN if len(pieces) == 4 and pieces[0] and not pieces[-1] else Shape.OPEN
    for place in range(1, len(pieces), 3):
        name, form, after = pieces[place : place + 3]
        is_last = place + 3 == len(pieces) and not after
        most = Shape.OPEN if is_last else Shape.CLOSED if parts == [""] else Shape.CHAIN
        if is_clause(template):
            most = Shape.SUM
        parts += [_inflected(slots[name], form) if form else slots[name].within(most), after]
        if is_last and slots[name].shape == Shape.OPEN:
            shape = Shape.OPEN
    if is_clause(template) or ", and otherwise" in template:
        return Phrase(words(*parts), Shape.CLAUSE if is_clause(template) else Shape.LOOSE)
    return Phrase(words(*parts), shape if pieces[0] else Shape.SUM)


def _inflected(phrase: Phrase, form: str) -> Words:
    if form.startswith(("business day", "session")):
        is_named = [span.role for span in phrase.words] == ["plain", "calendar", "plain"]
        return words(phrase.words[1], f" {form}") if is_named else words(f"{form} (by ", phrase.words, ")")
    assert phrase.whole is not None
    size, name = abs(phrase.whole), phrase.named
    if form == "way":
        return words("before" if phrase.whole < 0 else "after")
    if form == "th":
        return words(Span(ordinal(size), "figure"), name)
    return words(Span(str(size), "figure"), f" {form}{'s' * (size != 1)}", name)
