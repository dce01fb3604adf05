"""One question put to both sides, and how much the two outcomes differ."""

import re
from datetime import date
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.loading.shapes import Spec
from rulebook.probing.probe import Probe
from rulebook.probing.trial import Trial
from rulebook.probing.watching import Seen
from rulebook.query.answer import Answer, basis_of
from rulebook.query.results import to_json

_DECIMAL = re.compile(r"\d+\.\d+")


class Weight(IntEnum):
    NONE = 0
    # The same value, with another note or citation.
    GROUNDS = 1
    WORDING = 2
    # One side needs an input that the other doesn't.
    INPUT = 3
    VALUE = 4


class Grounds(NamedTuple):
    """How the citations and notes of an answer changed."""

    rules_removed: tuple[str, ...]
    rules_added: tuple[str, ...]
    notes_removed: tuple[str, ...]
    notes_added: tuple[str, ...]


class Result(NamedTuple):
    probe: Probe
    old: Seen
    new: Seen
    weight: Weight
    # The last day for which the result holds.
    through: date

    @property
    def unanswered(self) -> bool:
        return bool(self.old.code and self.new.code)

    @property
    def differs(self) -> bool:
        return self.weight >= Weight.INPUT

    @property
    def strength(self) -> Weight:
        """As a witness. One error for another is a poor one, and a better is worth looking for."""
        return min(self.weight, Weight.WORDING) if self.unanswered else self.weight

    @property
    def only_in_prose(self) -> bool:
        """Whether every field that differs is a sentence or a list of them."""
        old, new = self.old.outcome, self.new.outcome
        if not isinstance(old, Answer) or not isinstance(new, Answer):
            return False
        changed = [(each, old.value.get(name)) for name, each in new.value.items() if each != old.value.get(name)]
        return bool(changed) and all(any(map(_is_prose, pair)) for pair in changed)

    @property
    def values(self) -> tuple[object, ...]:
        """An error counts by its code, since a message may hold a line number or the version's date."""
        sides = (self.old, self.new)
        return tuple(
            (each.outcome.value, each.status) if isinstance(each.outcome, Answer) else each.code for each in sides
        )

    def grounds(self) -> Grounds:
        (old_rules, old_notes), (new_rules, new_notes) = map(_grounds, (self.old, self.new))
        pairs = ((old_rules, new_rules), (new_rules, old_rules), (old_notes, new_notes), (new_notes, old_notes))
        return Grounds(*(tuple(each for each in these if each not in those) for these, those in pairs))


def compared(trial: Trial, through: date | None = None) -> Result:
    old, new = trial.seen
    return Result(trial.probe, old, new, _weight(old, new), through or trial.probe.as_of)


def _weight(old: Seen, new: Seen) -> Weight:
    before, after = old.outcome, new.outcome
    if isinstance(before, RulebookError) or isinstance(after, RulebookError):
        codes = {old.code, new.code}
        return Weight.NONE if len(codes) == 1 else Weight.INPUT if "missing_input" in codes else Weight.VALUE
    if before.contract != after.contract or old.status != new.status or before.currency != after.currency:
        return Weight.VALUE
    if before.value != after.value:
        result = basis_of(after).asker.declared["result"]
        return Weight.WORDING if _bare(before.value, result) == _bare(after.value, result) else Weight.VALUE
    if old.notes == new.notes and before.rules == after.rules:
        return Weight.NONE
    return Weight(any(set(a) != set(b) for a, b in zip(_grounds(old), _grounds(new), strict=True)))


def _bare(value: object, spec: Spec) -> object:
    """Without its wording: the zeros that end a figure in a text, and the one text that explains a yes or a no."""
    if isinstance(value, str):
        return _DECIMAL.sub(lambda found: f"{Decimal(found[0]).normalize():f}", value)
    if isinstance(value, list):
        return [_bare(each, spec.get("item", spec)) for each in value]
    if isinstance(value, dict):
        fields = spec.get("fields", {})
        texts = [name for name, each in fields.items() if each["kind"] == "text" and "choices" not in each]
        reason = texts[0] if len(texts) == 1 and any(each["kind"] == "boolean" for each in fields.values()) else None
        is_sentence = " " in str(value.get(reason, ""))
        return {n: _bare(each, fields.get(n, spec)) for n, each in value.items() if n != reason or not is_sentence}
    return value


def _is_prose(value: object) -> bool:
    return any(map(_is_prose, value)) if isinstance(value, list) else isinstance(value, str) and value.count(" ") > 1


def _grounds(seen: Seen) -> tuple[list[str], list[str]]:
    return seen.outcome.rules if isinstance(seen.outcome, Answer) else [], list(seen.notes)


def describe(seen: Seen) -> Json:
    if isinstance(answer := seen.outcome, RulebookError):
        return answer.to_dict()
    return {
        "contract": answer.contract,
        "value": to_json(answer.value),
        "rules": answer.rules,
        "versions": answer.versions,
        "notes": list(seen.notes),
        "status": seen.status,
        "currency": answer.currency,
    }
