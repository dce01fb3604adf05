"""This module tests whether one change is the cause of a difference."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cached_property

from rulebook.comparing.changes.provisions import book_contents
from rulebook.comparing.impact.analysis import Analysis
from rulebook.comparing.impact.outcomes import ComparedReplies, Weight, compared, weight_of
from rulebook.comparing.impact.study import Study
from rulebook.comparing.proofs.pieces import STRIKE_STEPS, CycleError, Piece, codes_of, transplanted
from rulebook.language.runtime.values import Contract
from rulebook.loading.output.symbol_shapes import meanings_in
from rulebook.probing.probe import Probe, Reply
from rulebook.probing.snapshots import SYMBOLS, Snapshot

_READ_FROM_TEXT = (("sessions",), ("time_zone",), ("named_by_day",))


class Suspect:
    """A suspect is one change in one round, taken as the possible cause of a difference."""

    def __init__(self, study: Study, pieces: set[Piece]) -> None:
        self.study = study
        self.round = study.round
        self.pieces = study.prover.with_those_needed(pieces)
        is_harmless = all(map(study.is_harmless, pieces))
        # The change may alter the values, statuses or errors of these questions.
        self.questions = [] if is_harmless else [name for name, read in study.live.items() if read & self.pieces]

    @cached_property
    def is_alone(self) -> bool:
        """Return whether no other change reaches these questions.

        If none does, undoing this one gives the old rules, and it causes every difference in them.
        """
        others = (each for name in self.questions for each in self.study.live[name] - self.pieces)
        return all(each.detail == STRIKE_STEPS for each in others)

    @property
    def bears_on_reading(self) -> bool:
        """Return whether the change alters how symbols or timestamps are read.

        No formula covers that, so no proof does.
        """
        read = {each for name in self.questions for each in self.study.live[name]} & self.pieces
        chapter = self.round.chapter
        sides = [each for each in self.round.sides if each.place(chapter) is not None]
        sessions = {("calendar", side.program.chapter(chapter)["sessions"]) for side in sides}
        for source, detail in read:
            if source == SYMBOLS or detail[:1] == ("codes",) or (source[0] == "chapter" and detail in _READ_FROM_TEXT):
                return True
            if source in sessions and detail[0] != "early_closes":
                return True
        return False

    @cached_property
    def undone(self) -> Snapshot | None:
        """Return the new rules without this change, or None if the other changes make no sense without it."""
        with suppress(CycleError):
            return transplanted(self.round.new, self.round.old, self.pieces)
        return None

    @cached_property
    def made_alone(self) -> Snapshot | None:
        """Return the old rules with this change and no other."""
        with suppress(CycleError):
            return transplanted(self.round.old, self.round.new, self.pieces)
        return None

    @cached_property
    def analyses(self) -> list[Analysis]:
        """Analyse the change undone and also made alone, since two changes may each hide the undoing of the other."""
        if self.is_alone or self.undone is None or self.made_alone is None:
            return [self.study.values]
        return [self.study.between(self.undone, self.round.new), self.study.between(self.round.old, self.made_alone)]

    def is_undone_with(self, result: ComparedReplies) -> bool:
        """Return whether undoing the change, and no other, takes the new reply away."""
        return self._is_only_cause(result) or _is_moved(self.undone, result, result.new)

    def is_enough_for(self, result: ComparedReplies) -> bool:
        """Return whether the change, made alone, takes the old reply away."""
        return self._is_only_cause(result) or _is_moved(self.made_alone, result, result.old)

    def _is_only_cause(self, result: ComparedReplies) -> bool:
        return result.differs and self.is_alone and result.probe.question in self.questions

    def on_examples(self) -> Iterator[ComparedReplies]:
        """Compare the sides on each example of a question that the change may alter.

        An example of another period is moved to the round's.
        """
        round, examples = self.round, book_contents(self.round.new.whole).examples
        for question in self.questions:
            for example in examples.get((round.chapter, question), ()):
                with suppress(ValueError):
                    day = date.fromisoformat(example.as_of[:10])
                    day = day if round.period.holds(day) else round.days.first
                    yield compared(Probe(question, example.contract, day, example.inputs), round.sides)

    def respelt(self, series: list[Contract]) -> Iterator[ComparedReplies]:
        """Compare the sides on each code, or vendor's code, that only one side has or that they read differently."""
        round, sides = self.round, self.round.sides
        vendors = [side.program.index["conventions"].get("vendors", {}).values() for side in sides]
        by_vendors = [{pair for vendor in own for pair in vendor.get("codes", {}).items()} for own in vendors]
        for product in dict.fromkeys(each.product for each in series):
            own = next(each for each in series if each.product == product)
            codes = [set(codes_of(side.program, round.chapter, product).items()) for side in sides]
            unlike = {code for code, _ in codes[0] ^ codes[1]}
            unlike |= {code for code, meant in by_vendors[0] ^ by_vendors[1] if product in dict(meanings_in(meant))}
            for code in sorted(unlike):
                # A code that needs a vendor's suffix is indexed with it, and the suffix follows the month.
                start, _, suffix = code.rpartition(":")[2].partition(" ")
                symbol = f"{own.symbol.replace(product, start, 1)} {suffix}".strip()
                yield from (compared(Probe(name, symbol, round.days.first, {}), sides) for name in self.questions)


def _is_moved(other: Snapshot | None, result: ComparedReplies, reply: Reply) -> bool:
    least = Weight.INPUT if result.differs else result.weight
    return other is not None and weight_of(result.probe.ask(other.book), reply) >= least
