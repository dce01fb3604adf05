"""One question put to both sides. An error is an outcome like any other."""

from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.probing.prober import Outcome, Probe
from rulebook.query.answer import Answer, basis_of

# These notes come from the date asked about and the inputs given, and not from what a rule says.
_INCIDENTAL_NOTES = ("chapter ", "input ")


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

    @property
    def weight(self) -> int:
        """How well it shows a change. A new wording, or an input that one side lacks, shows it least."""
        old, new = self.old, self.new
        if isinstance(old, Answer) and isinstance(new, Answer):
            if any(each != new.value.get(name) for name, each in old.value.items() if not isinstance(each, str)):
                return 2
            return self.value_differs
        return self.value_differs * (1 if "missing_input" in (getattr(each, "code", "") for each in (old, new)) else 2)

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


def describe(outcome: Outcome) -> Json:
    if isinstance(outcome, RulebookError):
        return outcome.to_dict()
    printed = outcome.to_dict()
    return {key: printed[key] for key in ("contract", "value", "rules", "versions")} | {"notes": _notes(outcome)}
