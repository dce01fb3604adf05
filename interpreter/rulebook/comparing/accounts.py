"""Ends each change as one of: it has a witness; it was reached and changed nothing; it was not reached."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from rulebook.comparing.ledger import Candidate, Ledger
from rulebook.comparing.outcomes import Weight
from rulebook.comparing.provisions import anatomy
from rulebook.comparing.report import Change, Effect, Section, Witness
from rulebook.comparing.rounds import Round
from rulebook.loading.program import answer_rule
from rulebook.probing.views import SYMBOLS, Key
from rulebook.probing.watching import Seen
from rulebook.query.answer import Answer, basis_of

_RULES = ("rule", "term", "answer")
_UNREAD = "No question that was compared reads it."
_UNANSWERED = "No probe that was answered got to it."
_UNTYPED = "It may bear on how symbols, inputs or times are read or shown, and the probes write each in one way."
_READ_FROM_TEXT = ("aliases:", "zone:", "opens:", "closes:")
_UNTAKEN = "No probe took a case or a branch that changed."


class Account:
    """One change in one chapter. A chapter that comes or goes is one change."""

    def __init__(self, changes: list[Change], keys: set[Key], is_whole: bool) -> None:
        self.keys = keys
        self._changes = changes
        self._change = None if is_whole else changes[0]
        period = self._change["period"] if self._change else None
        first, last = (period["from"], period["through"]) if period else (None, None)
        self._days = date.fromisoformat(first) if first else date.min, date.fromisoformat(last) if last else date.max
        self._affects = "value" if is_whole else changes[0]["affects"]
        # The most that a probe has been found to show of it.
        self.known = Weight.NONE

    @property
    def is_in_doubt(self) -> bool:
        """Whether more could be shown. A figure that is only written in another way can change no value."""
        enough = {"value": Weight.INPUT, "wording": Weight.NONE}.get(self._affects, Weight.GROUNDS)
        return bool(self.keys) and self.known < enough

    def bears_on(self, round: Round) -> bool:
        return self._days[0] <= round.new.day <= self._days[1]

    def is_shown_by(self, candidate: Candidate) -> bool:
        return not self._change or _is_cause(self._change, self.keys, candidate)

    def clearest(self, ledger: Ledger) -> Candidate | None:
        candidates = (each for entry in ledger.entries(self.keys, *self._days) for each in entry.candidates)
        return next(filter(self.is_shown_by, sorted(candidates, key=_plainest)), None)

    def settle(self, ledger: Ledger, witness: Callable[[Candidate], Witness]) -> None:
        """Fill in its `effect`."""
        effect: Effect
        if found := self.clearest(ledger):
            effect = {"outcome": "witness", "reason": None, "witness": witness(found)}
        else:
            reason = self.why_unreached(ledger)
            effect = {"outcome": "not_reached" if reason else "no_difference", "reason": reason, "witness": None}
        for change in self._changes:
            change["effect"] = effect

    def why_unreached(self, ledger: Ledger) -> str | None:
        answered = [each for each in ledger.entries(self.keys, *self._days) if each.answered]
        if not self.keys or not answered:
            return _UNANSWERED if self.keys else _UNREAD
        if self._change and _only_read_from_text(self._change):
            return _UNTYPED
        untaken = (set.intersection(*(e.untaken for e in answered if e.key == each.key)) for each in answered)
        return _UNTAKEN if any(untaken) else None


def accounts_of(sections: Sequence[Section], rounds: Sequence[Round]) -> Iterator[Account]:
    """Of the changes that can bear on an answer."""
    readable = {key for each in rounds for key in each.reached_changes(each.questions)}
    for section in sections:
        chapter = section["chapter"] or ""
        keyed = [(each, _keys(chapter, each, rounds) & readable) for each in section["changes"]]
        keyed = [(e, keys) for e, keys in keyed if e["affects"] == "value" or (keys and e["kind"] in _RULES)]
        if section["change"] == "changed":
            yield from (Account([each], keys, False) for each, keys in keyed)
        elif keyed:
            yield Account([each for each, _ in keyed], {(chapter, "")} & readable, True)


def _keys(chapter: str, change: Change, rounds: Sequence[Round]) -> set[Key]:
    kind, name = change["kind"], change["name"]
    if kind in _RULES:
        return {(chapter, answer_rule(name) if kind == "answer" else name)}
    if kind in ("product", "chapter") or (kind == "input" and name.endswith(")")):
        own = (view for each in rounds for view in each.views if kind == "product")
        return {(chapter, ""), *((chapter, term) for view in own for _, term in view.terms(chapter))}
    if kind == "symbols":
        return {SYMBOLS}
    # A calendar may be included in others, and a unit is part of the questions and inputs that name it.
    owner = f"{kind}/{name.partition(':')[0]}"
    shared = {(key, view.whole) for each in rounds for view in each.views for key in each.changed if not key[0]}
    return {key for key, book in shared if owner in anatomy(book).with_dependencies({key[1]})}


def _plainest(candidate: Candidate) -> tuple[int, bool, bool, int]:
    result = candidate.result
    return -result.strength, result.only_in_prose, bool(result.old.code or result.new.code), len(result.probe.inputs)


def _only_read_from_text(change: Change) -> bool:
    """Whether it may bear on how symbols, inputs and times are read or shown, which probes don't vary."""
    if change["kind"] in ("product", "calendar"):
        old, new = (set(text["value"].split("\n")) if text else set() for text in (change["old"], change["new"]))
        return any(line.strip().startswith(_READ_FROM_TEXT) for line in old ^ new)
    return change["kind"] not in _RULES


def _is_cause(change: Change, keys: set[Key], candidate: Candidate) -> bool:
    """Where a probe passes several changes, a rule is a cause only if it gave another value."""
    result = candidate.result
    if change["kind"] == "product":
        return candidate.product == change["name"] or (candidate.touched <= keys and candidate.product is None)
    if change["kind"] not in _RULES or candidate.touched <= keys:
        return True
    if change["affects"] != "value" or result.weight == Weight.GROUNDS:
        return (change["affects"] in ("citation", "note")) == (result.weight == Weight.GROUNDS) or _cites(change)
    return bool(result.old.code or result.new.code) or list(_values(result.old, keys)) != list(
        _values(result.new, keys)
    )


def _cites(change: Change) -> bool:
    old, new = change["old"], change["new"]
    return not old or not new or old["cites"] != new["cites"]


def _values(seen: Seen, keys: set[Key]) -> Iterator[object]:
    assert isinstance(seen.outcome, Answer)
    steps = [basis_of(seen.outcome).trace()]
    for step in steps:
        steps += step.steps
    own = (step for step in steps if (step.chapter, step.name) in keys)
    by_call = {repr([step.contract, step.arguments]): step.value for step in own}
    return ((call, by_call[call]) for call in sorted(by_call))
