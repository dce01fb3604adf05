"""This module puts one question to both sides, and weighs how much the two replies differ."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.residuals.differences import without_last_zeros
from rulebook.loading.output.shapes import Spec
from rulebook.probing.probe import Probe, Reply
from rulebook.probing.snapshots import Snapshot
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.answers.marks import PROJECTED_HOLIDAY
from rulebook.query.answers.results import to_json

# These notes are about the comparison itself, or would need the answer worked out again to see if they stand.
_NOT_COMPARED = (PROJECTED_HOLIDAY, "proposed", "input_unread", "text_unconfirmed")


class Weight(IntEnum):
    """A weight says how much two replies differ, from the least to the most."""

    NONE = 0
    # The value is the same, with another note or citation.
    PROVENANCE = 1
    WORDING = 2
    # One side needs an input that the other doesn't.
    INPUT = 3
    VALUE = 4


class ProvenanceDifference(NamedTuple):
    """This says how the citations and notes of an answer changed."""

    rules_removed: tuple[str, ...]
    rules_added: tuple[str, ...]
    notes_removed: tuple[str, ...]
    notes_added: tuple[str, ...]


class ComparedReplies(NamedTuple):
    probe: Probe
    old: Reply
    new: Reply
    weight: Weight

    @property
    def refusals(self) -> int:
        return isinstance(self.old, RulebookError) + isinstance(self.new, RulebookError)

    @property
    def unanswered(self) -> bool:
        return self.refusals == 2

    @property
    def differs(self) -> bool:
        return self.weight >= Weight.INPUT

    @property
    def only_in_status(self) -> bool:
        old, new = self.old, self.new
        return (
            isinstance(old, Answer) and isinstance(new, Answer) and old.value == new.value and old.status != new.status
        )

    @property
    def only_in_prose(self) -> bool:
        """Return whether every field that differs is a sentence or a list of them."""
        old, new = self.old, self.new
        if not isinstance(old, Answer) or not isinstance(new, Answer):
            return False
        changed = [(each, old.value.get(name)) for name, each in new.value.items() if each != old.value.get(name)]
        return bool(changed) and all(any(map(_is_prose, pair)) for pair in changed)

    @property
    def values(self) -> tuple[object, ...]:
        """An error counts by its code, since a message may hold a line number or the version's date."""
        return tuple(
            (each.value, each.status) if isinstance(each, Answer) else each.code for each in (self.old, self.new)
        )

    def provenance_difference(self) -> ProvenanceDifference:
        (old_rules, old_notes), (new_rules, new_notes) = map(_rules_and_notes, (self.old, self.new))
        pairs = ((old_rules, new_rules), (new_rules, old_rules), (old_notes, new_notes), (new_notes, old_notes))
        return ProvenanceDifference(*(tuple(each for each in these if each not in those) for these, those in pairs))


def compared(probe: Probe, sides: Sequence[Snapshot]) -> ComparedReplies:
    old, new = (probe.ask(side.book) for side in sides)
    return ComparedReplies(probe, old, new, weight_of(old, new))


def weight_of(old: Reply, new: Reply) -> Weight:
    if isinstance(old, RulebookError) or isinstance(new, RulebookError):
        codes = {each.code if isinstance(each, RulebookError) else "" for each in (old, new)}
        if len(codes) == 1:
            return Weight.NONE
        return Weight.INPUT if "missing_input" in codes else Weight.VALUE
    if old.value != new.value:
        result = provenance_of(new).compiled_question.declared["result"]
        if _bare(old.value, result) != _bare(new.value, result):
            return Weight.VALUE
    if old.contract != new.contract or old.status != new.status or old.currency != new.currency:
        return Weight.VALUE
    if old.value != new.value:
        return Weight.WORDING
    is_same = all(
        set(before) == set(after) for before, after in zip(_rules_and_notes(old), _rules_and_notes(new), strict=True)
    )
    return Weight.NONE if is_same else Weight.PROVENANCE


def reason_field(result: Spec) -> str | None:
    """Return the one text that explains a yes or a no, if a record has such a field.

    A sentence there is only wording.
    """
    fields = result.get("fields", {})
    texts = [name for name, each in fields.items() if each["kind"] == "text" and "choices" not in each]
    return texts[0] if len(texts) == 1 and any(each["kind"] == "boolean" for each in fields.values()) else None


def _bare(value: object, spec: Spec) -> object:
    """Return a value without its wording: its reason, and the zeros that end a figure in a text."""
    if isinstance(value, str):
        return without_last_zeros(value)
    if isinstance(value, list):
        return [_bare(each, spec.get("item", spec)) for each in value]
    if isinstance(value, dict):
        fields, reason = spec.get("fields", {}), reason_field(spec)
        is_sentence = " " in str(value.get(reason, ""))
        return {n: _bare(each, fields.get(n, spec)) for n, each in value.items() if n != reason or not is_sentence}
    return value


def _is_prose(value: object) -> bool:
    return any(map(_is_prose, value)) if isinstance(value, list) else isinstance(value, str) and value.count(" ") > 1


def _rules_and_notes(reply: Reply) -> tuple[list[str], list[str]]:
    if isinstance(reply, RulebookError):
        return [], []
    return reply.rules, [note.text for note in provenance_of(reply).named_notes() if note.code not in _NOT_COMPARED]


def describe(reply: Reply) -> Json:
    if isinstance(reply, RulebookError):
        return reply.to_dict()
    rules, notes = _rules_and_notes(reply)
    return {
        "contract": reply.contract,
        "value": to_json(reply.value),
        "rules": rules,
        "versions": reply.versions,
        "notes": notes,
        "status": reply.status,
        "currency": reply.currency,
    }
