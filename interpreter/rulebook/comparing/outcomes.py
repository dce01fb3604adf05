"""One question put to both sides. An error is an outcome like any other."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from rulebook.errors import RulebookError
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book, engine_of

Outcome = Answer | RulebookError
# These notes come from the date asked about and the inputs given, and not from what a rule says.
_INCIDENTAL_NOTES = ("chapter ", "input ")


class Probe(NamedTuple):
    question: str
    contract: str
    as_of: date
    inputs: Mapping[str, Any]
    # The line of the user's file that asks it.
    line: int | None = None

    def ask(self, book: Book) -> Outcome:
        # An input that one side doesn't declare is news to the other, and no reason for it to refuse.
        taken = engine_of(book).library.inputs_of(self.question)
        inputs = {name: value for name, value in self.inputs.items() if name in taken}
        try:
            return book.ask(self.question, self.contract, self.as_of, **inputs)
        except RulebookError as error:
            return error.with_traceback(None)


class Grounds(NamedTuple):
    """How the citations and notes of an answer changed."""

    rules_removed: tuple[str, ...]
    rules_added: tuple[str, ...]
    notes_removed: tuple[str, ...]
    notes_added: tuple[str, ...]


class Result(NamedTuple):
    probe: Probe
    old: Outcome
    new: Outcome

    @property
    def unanswered(self) -> bool:
        return isinstance(self.old, RulebookError) and isinstance(self.new, RulebookError)

    @property
    def value_differs(self) -> bool:
        """Errors are compared by code, since a message may hold a line number or the version's date."""
        old, new = self.old, self.new
        if isinstance(old, Answer) and isinstance(new, Answer):
            return old.value != new.value or old.contract != new.contract
        return getattr(old, "code", None) != getattr(new, "code", None)

    def grounds(self) -> Grounds | None:
        old, new = self.old, self.new
        if not isinstance(old, Answer) or not isinstance(new, Answer):
            return None
        old_rules, new_rules, old_notes, new_notes = old.rules, new.rules, _notes(old), _notes(new)
        if old_rules == new_rules and old_notes == new_notes:
            return None
        pairs = ((old_rules, new_rules), (new_rules, old_rules), (old_notes, new_notes), (new_notes, old_notes))
        found = Grounds(*(tuple(each for each in these if each not in those) for these, those in pairs))
        return found if any(found) else None


def _notes(answer: Answer) -> list[str]:
    return [note.text for note in basis_of(answer).named_notes() if not note.name.startswith(_INCIDENTAL_NOTES)]


def describe(outcome: Outcome) -> dict[str, Any]:
    if isinstance(outcome, RulebookError):
        return outcome.to_dict()
    printed = outcome.to_dict()
    return {key: printed[key] for key in ("contract", "value", "rules", "versions")} | {"notes": _notes(outcome)}
