"""For each change: whether a probe has reached it, and the probes that may show its effect."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from rulebook.comparing.outcomes import Result, Weight
from rulebook.comparing.rounds import Round
from rulebook.probing.views import Key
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
        self.untaken: set[Branch] = round.changed_branches(key)
        self.candidates: list[Candidate] = []
        self.weight = Weight.NONE


class Ledger:
    def __init__(self) -> None:
        self._entries: dict[tuple[Key, date], Entry] = {}
        self._entered: set[object] = set()
        # Goes up whenever a probe gets to a changed rule or branch for the first time.
        self.reached = 0

    def enter(self, round: Round, result: Result, product: str | None = None) -> None:
        if (kind := (_kind(round, result), result.weight, product)) in self._entered:
            return
        self._entered.add(kind)
        for key in (touched := round.touched(result)):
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

    def keep(self, candidate: Candidate) -> None:
        """One that has been entered, even if it went the same way as another."""
        for key in candidate.touched:
            self._entries[key, candidate.round.new.day].candidates.append(candidate)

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
