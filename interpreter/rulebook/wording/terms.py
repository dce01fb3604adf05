"""This module uses a rule's name in a sentence, either as a noun phrase or as a clause that is true or false."""

import re
from collections.abc import Sequence

from rulebook.rendering.spans import Span, Words, words
from rulebook.wording.phrases import Phrase, Tightness

_AUXILIARIES = ("is", "was", "may", "can", "must", "will")
_PREPOSITIONS = ("after", "at", "before", "by", "for", "from", "in", "of", "on", "to", "under", "until", "within")
_DETERMINERS = ("a", "all", "an", "each", "no", "the", "this")
_VERBS = """
    allow apply begin convert cover end exceed exist expire fall fit have need qualify reach require settle start take
"""
_MIDDLE_VERB = re.compile(r" (is|has|may|can|must|exists|applies|allows)\b")
_SLOT = re.compile(r"\{(\w+)\}")
# Each argument comes after its parameter's name.
Arguments = Sequence[tuple[str, Phrase]]


def placed(term: Span, arguments: Arguments, is_local: bool, may_be_subject: bool) -> Arguments | None:
    """Return the arguments that the term's words take, or None if they have no place for one of them."""
    slotted = [each for each in arguments if f"{{{each[0]}}}" in term.text]
    # A local name is handed its rule's own arguments, which go without saying.
    if is_local or len(slotted) == len(arguments):
        return slotted
    return arguments if may_be_subject and len(arguments) == 1 else None


def _slotted(term: Span, arguments: Arguments) -> Words:
    """Return the term with arguments in its slots."""
    pieces, given = _SLOT.split(term.text), dict(arguments)
    parts: list[Span | Words] = [
        given[each].within(Tightness.CHAIN) if place % 2 else term._replace(text=each)
        for place, each in enumerate(pieces)
    ]
    return words(*parts)


def as_noun(term: Span, owner: Phrase | None = None, arguments: Arguments = ()) -> Phrase:
    """Use a term as a noun phrase, such as "the tick of this contract"."""
    first = term.text.split()[0]
    said = words("" if first in _DETERMINERS or first.startswith("{") else "the ", _slotted(term, arguments))
    shape = Tightness.OPEN if arguments else Tightness.CLOSED
    if owner:
        said = words(said, " for " if arguments else " of ", owner.within(Tightness.CHAIN))
        shape = max(shape, Tightness.CHAIN)
    return Phrase(said, shape)


def _verb(word: str) -> str:
    """Return the plain form of a third-person verb that names of conditions often use, or nothing for another word."""
    stem = {"has": "have"}.get(word) or re.sub("ies$", "y", re.sub("ches$", "ch", word)).removesuffix("s")
    return stem if stem != word and stem in _VERBS.split() else ""


def is_clause(term: Span) -> bool:
    """Tell whether a term has a verb, as "has been chosen" does, and so can't be used as a noun."""
    return term.text.split()[0] in (*_AUXILIARIES, "has") or bool(_MIDDLE_VERB.search(term.text))


def as_clause(term: Span, owner: Phrase | None = None, arguments: Arguments = (), negated: bool = False) -> Phrase:
    """Use a term as a clause. Its subject is the slot that it starts with, its contract, or its only argument."""
    leading = _SLOT.match(term.text)
    if leading and not owner and term.text[leading.end() :].strip():
        owner, term = dict(arguments)[leading[1]], term._replace(text=term.text[leading.end() :].strip())
    elif not owner and len(arguments) == 1 and not _SLOT.search(term.text):
        owner, arguments = arguments[0][1], ()
    first, _, after = term.text.partition(" ")
    subject = owner.within(Tightness.SUM) if owner else words("it")
    middle = _MIDDLE_VERB.search(term.text)
    if not owner and middle and not _verb(first) and first not in (*_AUXILIARIES, *_PREPOSITIONS):
        noun = _slotted(term._replace(text=term.text[: middle.start()]), arguments)
        article = "" if first in _DETERMINERS else "the "
        predicate = term._replace(text=term.text[middle.start() + 1 :])
        return as_clause(predicate, Phrase(words(article, noun)), arguments, negated)
    if after and (first in _AUXILIARIES or (first == "has" and after.split()[0].endswith(("ed", "un")))):
        lead, text, close = words(subject, f" {first} not " if negated else f" {first} "), after, words()
    elif verb := _verb(first):
        lead, close = words(subject, " does not " if negated else " "), words()
        text = f"{verb} {after}".strip() if negated else term.text
    elif first in _PREPOSITIONS:
        lead, text, close = words(subject, " is not " if negated else " is "), term.text, words()
    else:
        lead, text = words("“"), term.text
        close = words("” does not hold" if negated else "” holds", words(" for ", subject) if owner else ())
    return Phrase(words(lead, _slotted(term._replace(text=text), arguments), close), Tightness.CLAUSE)
