"""For each change: whether a probe has reached it, and the probes that may show its effect."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from rulebook.comparing.outcomes import Result, Weight
from rulebook.comparing.rounds import Round
from rulebook.probing.views import SYMBOLS, Key, View
from rulebook.probing.watching import Branch

_CANDIDATES = 40


class Candidate(NamedTuple):
    round: Round
    result: Result
    touched: frozenset[Key]
    # That of the contract, if its own terms differ.
    product: str | None


class Entry:
    """One changed thing, under one pair of versions."""

    def __init__(self, round: Round, key: Key) -> None:
        self.key = key
        self.answered = False
        # The branches that only one side has, and that no probe has taken yet.
        self.untaken: set[Branch] = _branches(round.old, key) ^ _branches(round.new, key)
        self.candidates: list[Candidate] = []
        self.weight = Weight.NONE


def _branches(view: View, key: Key) -> set[Branch]:
    place = view.place(key[0])
    return set() if place is None or not all(key) else view.watched.branches(key[0], place, key[1])


class Ledger:
    def __init__(self) -> None:
        self._entries: dict[tuple[Key, date], Entry] = {}
        self._touched: dict[object, frozenset[Key]] = {}
        self._entered: set[object] = set()
        # Goes up whenever a probe gets to a changed rule or branch for the first time.
        self.reached = 0
        self.probes = 0
        # The chapters that had rounds in reserve left when the probes ran out.
        self.unswept: set[str] = set()

    def touched(self, round: Round, result: Result) -> frozenset[Key]:
        """The changes on either side's path."""
        if (kind := _kind(round, result)) not in self._touched:
            keys = {SYMBOLS, (round.chapter, ""), ("", f"question/{result.probe.question}")}
            keys |= {("", f"input/{name}") for name in result.probe.inputs}
            for view, seen in zip(round.views, (result.old, result.new), strict=True):
                keys |= view.named_in({(each.chapter, each.rule) for each in seen.path})
            self._touched[kind] = frozenset(keys & round.changed)
        return self._touched[kind]

    def enter(self, round: Round, result: Result, product: str | None = None) -> None:
        self.probes += 1
        if (kind := (_kind(round, result), result.weight, product)) in self._entered:
            return
        self._entered.add(kind)
        for key in (touched := self.touched(round, result)):
            if (key, round.new.day) not in self._entries:
                self._entries[key, round.new.day] = Entry(round, key)
            entry = self._entries[key, round.new.day]
            before = entry.answered, len(entry.untaken)
            entry.answered = entry.answered or not result.unanswered
            entry.untaken -= result.old.path | result.new.path
            self.reached += before != (entry.answered, len(entry.untaken))
            if result.weight > entry.weight or (result.weight and (product or len(entry.candidates) < _CANDIDATES)):
                entry.candidates.append(Candidate(round, result, touched, product))
                entry.weight = max(entry.weight, result.weight)

    def entries(self, keys: Iterable[Key], first: date = date.min, last: date = date.max) -> Iterator[Entry]:
        wanted = set(keys)
        return (each for (key, day), each in self._entries.items() if key in wanted and first <= day <= last)

    def needs_more(self, round: Round, question: str) -> bool:
        """Whether a change lacks a witness. One in another chapter counts only until probes have been through it."""
        for key in round.reached_changes([question]):
            entries = list(self.entries([key]))
            is_foreign = key[0] not in ("", round.chapter) and any(e.answered and not e.untaken for e in entries)
            if not is_foreign and all(each.weight < Weight.INPUT for each in entries):
                return True
        return False


def _kind(round: Round, result: Result) -> object:
    old, new, probe = result.old, result.new, result.probe
    return round.chapter, round.new.day, probe.question, tuple(probe.inputs), old.path, new.path, old.code, new.code
