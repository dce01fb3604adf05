"""How a rule's name is used in a sentence: as a thing, or as something that is so or not."""

from collections.abc import Sequence

from rulebook.wording.phrases import Phrase, Shape, series, words
from rulebook.wording.text import Span, Words

_AUXILIARIES = ("is", "was", "may", "can", "must", "will")
_PREPOSITIONS = ("after", "at", "before", "by", "for", "from", "in", "of", "on", "to", "under", "until", "within")
_VERBS = {"has": "have", "applies": "apply", "qualifies": "qualify"} | {
    f"{verb}s": verb for verb in ("begin", "end", "exist", "expire", "fall", "fit", "need", "settle", "start", "take")
}
Arguments = Sequence[tuple[str, Phrase]]


def _taking(arguments: Arguments) -> Words:
    """Each argument with its parameter's name, unless it has that name itself."""
    named = [
        each.words if each.text.endswith(f" {name}") and each.shape == Shape.CLOSED
        else words(each.within(Shape.CHAIN), f" as {name}")
        for name, each in arguments
    ]  # fmt: skip
    return series(named, "and")


def thing(term: Span, owner: Phrase | None = None, arguments: Arguments = ()) -> Phrase:
    first, last = term.text.split()[0], term.text.split()[-1]
    said, shape = words("" if first in ("all", "the", "no", "each") else "the ", term), Shape.CLOSED
    if owner:
        said = words(said, " of ", owner.within(Shape.CHAIN if arguments else Shape.OPEN))
        shape = max(Shape.CHAIN, owner.shape) if owner.shape <= Shape.OPEN else Shape.CHAIN
    link = " " if last in _PREPOSITIONS and not owner else " for "
    if len(arguments) == 1:
        only = arguments[0][1]
        return Phrase(
            words(said, link, only.within(Shape.OPEN)), Shape.OPEN if only.shape == Shape.OPEN else Shape.CHAIN
        )
    return Phrase(words(said, link, _taking(arguments)), Shape.OPEN) if arguments else Phrase(said, shape)


def claim(term: Span, owner: Phrase | None = None, arguments: Arguments = (), negated: bool = False) -> Phrase:
    if not owner and len(arguments) == 1:
        owner, arguments = arguments[0][1], ()
    first, _, rest = term.text.partition(" ")
    subject = owner.within(Shape.SUM) if owner else words("it")
    if first in _AUXILIARIES and rest:
        said = words(subject, f" {first} ", "not " * negated, term._replace(text=rest))
    elif first in _VERBS:
        verb = term._replace(text=f"{_VERBS[first]} {rest}".strip()) if negated else term
        said = words(subject, " does not " if negated else " ", verb)
    elif first in _PREPOSITIONS:
        said = words(subject, " is ", "not " * negated, term)
    else:
        said = words("“", term, "” does not hold" if negated else "” holds", words(" for ", subject) if owner else ())
    return Phrase(words(said, ", for ", _taking(arguments)), Shape.LOOSE) if arguments else Phrase(said, Shape.CLAUSE)
