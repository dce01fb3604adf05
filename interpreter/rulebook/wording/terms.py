"""How a rule's name is used in a sentence: as a thing, or as something that is so or not."""

import re
from collections.abc import Sequence

from rulebook.wording.names import label
from rulebook.wording.phrases import Phrase, Shape, series, words
from rulebook.wording.text import Span, Words

_AUXILIARIES = ("is", "was", "may", "can", "must", "will")
_PREPOSITIONS = ("after", "at", "before", "by", "for", "from", "in", "of", "on", "to", "under", "until", "within")
_DETERMINERS = ("a", "all", "an", "each", "no", "the", "this")
_VERBS = """
    allow apply begin convert cover end exceed exist expire fall fit have need qualify reach require settle start take
"""
_MIDDLE_VERB = re.compile(r" (is|has|may|can|must|exists|applies|allows)\b")
_SLOT = re.compile(r"\{(\w+)\}")
# Each by its parameter's name.
Arguments = Sequence[tuple[str, Phrase]]


def wanted(term: Span, arguments: Arguments, is_local: bool) -> Arguments:
    """A local name is handed its rule's own arguments, which go without saying."""
    return [each for each in arguments if not is_local or f"{{{each[0]}}}" in term.text]


def _slotted(term: Span, arguments: Arguments) -> tuple[Words, Arguments]:
    """The term with arguments in its slots, and those that it has no slot for."""
    pieces, given = _SLOT.split(term.text), dict(arguments)
    parts: list[Span | Words] = [
        given[each].within(Shape.CHAIN) if place % 2 else term._replace(text=each) for place, each in enumerate(pieces)
    ]
    return words(*parts), [each for each in arguments if each[0] not in pieces[1::2]]


def _taking(arguments: Arguments) -> Words:
    """Each argument with its parameter's name, unless that says nothing more."""
    named = []
    for name, each in arguments:
        is_plain = each.text.removeprefix("the ").removeprefix("given ") == label(name).removeprefix("given ")
        named.append(each.words if is_plain else words(each.within(Shape.CHAIN), f" as {label(name)}"))
    return series(named, "and")


def thing(term: Span, owner: Phrase | None = None, arguments: Arguments = ()) -> Phrase:
    first, last = term.text.split()[0], term.text.split()[-1]
    named, rest = _slotted(term, arguments)
    said = words("" if first in _DETERMINERS or first.startswith("{") else "the ", named)
    shape = Shape.CLOSED if len(rest) == len(arguments) else Shape.CHAIN if _ends_in_its_slot(term) else Shape.OPEN
    if owner:
        said = words(said, " of " if shape == Shape.CLOSED else " for ", owner.within(Shape.CHAIN))
        shape = max(shape, Shape.CHAIN)
    link = " " if last in _PREPOSITIONS and not owner else " for "
    if len(rest) == 1:
        only = rest[0][1]
        shape = max(shape, Shape.OPEN if only.shape == Shape.OPEN else Shape.CHAIN)
        return Phrase(words(said, link, only.within(Shape.OPEN)), shape)
    return Phrase(words(said, link, _taking(rest)), Shape.OPEN) if rest else Phrase(said, shape)


def _ends_in_its_slot(term: Span) -> bool:
    return term.text.count("{") == 1 and term.text.endswith("}")


def _verb(word: str) -> str:
    """The plain form, if it is the third person of a verb that names of conditions often use."""
    stem = {"has": "have"}.get(word) or re.sub("ies$", "y", re.sub("ches$", "ch", word)).removesuffix("s")
    return stem if stem != word and stem in _VERBS.split() else ""


def is_statement(term: Span) -> bool:
    """Whether it says something, as "has been chosen" does, and so can't stand as a noun."""
    return term.text.split()[0] in (*_AUXILIARIES, "has") or bool(_MIDDLE_VERB.search(term.text))


def claim(term: Span, owner: Phrase | None = None, arguments: Arguments = (), negated: bool = False) -> Phrase:
    """Its subject is the slot that it starts with, or its contract, or its only argument."""
    leading = _SLOT.match(term.text)
    if leading and not owner and term.text[leading.end() :].strip():
        owner, term = dict(arguments)[leading[1]], term._replace(text=term.text[leading.end() :].strip())
        arguments = [each for each in arguments if each[0] != leading[1] or leading[0] in term.text]
    elif not owner and len(arguments) == 1 and not _SLOT.search(term.text):
        owner, arguments = arguments[0][1], ()
    first, _, after = term.text.partition(" ")
    subject = owner.within(Shape.SUM) if owner else words("it")
    middle = _MIDDLE_VERB.search(term.text)
    if not owner and middle and not _verb(first) and first not in (*_AUXILIARIES, *_PREPOSITIONS):
        noun, rest = _slotted(term._replace(text=term.text[: middle.start()]), arguments)
        article = "" if first in _DETERMINERS else "the "
        return claim(term._replace(text=term.text[middle.start() + 1 :]), Phrase(words(article, noun)), rest, negated)
    if after and (first in _AUXILIARIES or (first == "has" and after.split()[0].endswith(("ed", "un")))):
        lead, text, close = words(subject, f" {first} ", "not " * negated), after, words()
    elif verb := _verb(first):
        lead, close = words(subject, " does not " if negated else " "), words()
        text = f"{verb} {after}".strip() if negated else term.text
    elif first in _PREPOSITIONS:
        lead, text, close = words(subject, " is ", "not " * negated), term.text, words()
    else:
        lead, text = words("“"), term.text
        close = words("” does not hold" if negated else "” holds", words(" for ", subject) if owner else ())
    named, rest = _slotted(term._replace(text=text), arguments)
    said = words(lead, named, close)
    return Phrase(words(said, ", for ", _taking(rest)), Shape.LOOSE) if rest else Phrase(said, Shape.CLAUSE)
