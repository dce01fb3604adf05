"""Ends each change as one of: it has a witness; it was reached and changed nothing; it was not reached."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from rulebook.comparing.ledger import Candidate, Entry, Ledger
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


def settle(
    sections: Sequence[Section], rounds: Sequence[Round], ledger: Ledger, witness: Callable[[Candidate], Witness]
) -> None:
    """Fill in the `effect` of each change that can bear on an answer."""
    readable = {key for each in rounds for key in each.reached_changes(each.questions)}
    for section in sections:
        whole = None
        for change in section["changes"]:
            keys = _keys(section["chapter"] or "", change, rounds) & readable
            if change["affects"] != "value" and not (keys and change["kind"] in _RULES):
                continue
            if section["change"] != "changed":
                # A chapter that comes or goes is one change.
                keys = {(section["chapter"] or "", "")} & readable
                change["effect"] = whole = whole or _effect(list(ledger.entries(keys)), keys, None, witness)
                continue
            period = change["period"]
            days = [date.fromisoformat(each) for each in (period["from"], period["through"]) if each] if period else []
            change["effect"] = _effect(list(ledger.entries(keys, *days)), keys, change, witness)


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


def _effect(
    entries: Sequence[Entry], keys: set[Key], change: Change | None, witness: Callable[[Candidate], Witness]
) -> Effect:
    candidates = sorted((each for entry in entries for each in entry.candidates), key=_plainest)
    if found := next((each for each in candidates if not change or _is_cause(change, keys, each)), None):
        return {"outcome": "witness", "reason": None, "witness": witness(found)}
    answered = [each for each in entries if each.answered]
    untaken = [
        set.intersection(*(each.untaken for each in answered if each.key == key)) for key in {e.key for e in answered}
    ]
    if keys and answered and change and _only_read_from_text(change):
        return {"outcome": "not_reached", "reason": _UNTYPED, "witness": None}
    reason = _UNREAD if not keys else _UNANSWERED if not answered else _UNTAKEN if any(untaken) else None
    return {"outcome": "not_reached" if reason else "no_difference", "reason": reason, "witness": None}


def _plainest(candidate: Candidate) -> tuple[int, bool, bool, int]:
    result = candidate.result
    return -result.weight, result.only_in_prose, bool(result.old.code or result.new.code), len(result.probe.inputs)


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
