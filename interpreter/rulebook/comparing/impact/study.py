"""This module finds which of a round's changes are proved harmless, and chooses the contracts and days to compare."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from itertools import islice

from rulebook.comparing.impact.analysis import Analysis, SharedAnalysis, UnprovedDays
from rulebook.comparing.impact.conditions import Aspect
from rulebook.comparing.impact.rounds import HORIZON_DAYS, DayRange, Round, year_from
from rulebook.comparing.proofs.equivalence import Proof, Prover
from rulebook.comparing.proofs.pieces import CycleError, Piece, transplanted
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Contract
from rulebook.probing.inputs import THOROUGH, USUAL, Effort
from rulebook.probing.listing import month_of
from rulebook.probing.samples import shifted
from rulebook.probing.snapshots import Snapshot

_VALUES = (Aspect.EVERYDAY, Aspect.EVENTS)
_MOST_LATER_SPANS = 6
_DAYS_BEFORE_A_THRESHOLD = 7
_YEARS_OF_HOLIDAYS = 40
_MONTHS_AROUND = range(-3, 4)
# These months are tried whether or not they are listed: the far ones for a chapter's first product, and the near ones
# for the rest.
_FAR_MONTHS, _NEAR_MONTHS = range(-15, 135), range(-3, 16)
_REGIONS_RETRIED = 24


class Study:
    """A study holds the proofs and the findings of one round."""

    def __init__(
        self, shared: SharedAnalysis, round: Round, in_scope: Sequence[Round], questions: Collection[str]
    ) -> None:
        """`in_scope` holds all of the chapter's rounds that are in scope.

        A series that any of them lists is compared in each.
        """
        self.round = round
        self._shared = shared
        self._in_scope = in_scope if round.time == "in scope" else [round]
        self.reached = {question: round.reached[question] for question in questions}
        self.prover = Prover(shared.solver, round.old, round.new, round.changed)
        read = {piece for pieces in self.reached.values() for piece in pieces}
        self._proofs = {each: self.prover.proof(each) if each.is_rule else Proof(each.is_only_a_note) for each in read}
        self._findings: dict[DayRange, list[UnprovedDays]] = {}

    def is_harmless(self, piece: Piece) -> bool:
        """Return whether a piece is proved to change no value, status or error.

        One that no question reads changes none.
        """
        return piece not in self._proofs or self._proofs[piece].has_same_values

    @cached_property
    def _without_harmless(self) -> Snapshot:
        return self._undone([each for each in self._proofs if each.is_rule and self.is_harmless(each)])

    def _undone(self, pieces: Collection[Piece]) -> Snapshot:
        try:
            return transplanted(self.round.new, self.round.old, pieces)
        except CycleError:
            return self.round.new

    @cached_property
    def live(self) -> dict[str, set[Piece]]:
        """Return the questions that may be answered differently, each with the pieces that may make it so."""
        read = {piece for piece in self._proofs if not self.is_harmless(piece)}
        # A rule that only a harmless rewrite reads, or read before, does nothing by itself.
        sides = [self.round.old, self._without_harmless] if read else []
        found = {}
        for question in self.reached:
            sources = set().union(*(side.read_by_question(self.round.chapter, question) for side in sides))
            if pieces := {each for each in read if each.source in sources}:
                found[question] = pieces
        return found

    @cached_property
    def values(self) -> Analysis:
        return Analysis(self._shared, self.round, (self.round.old, self._without_harmless), self.round.sides, _VALUES)

    def between(self, old: Snapshot, new: Snapshot) -> Analysis:
        return Analysis(self._shared, self.round, (old, new), (old, new), _VALUES)

    def has_same_provenance(self, pieces: Collection[Piece]) -> bool:
        return all(self._proofs[each].has_same_provenance for each in pieces if each in self._proofs)

    @property
    def found(self) -> list[UnprovedDays]:
        """Return all that `findings` has given so far."""
        return [each for own in self._findings.values() for each in own]

    @property
    def spans_compared(self) -> list[DayRange]:
        if not self._findings or all(map(self.values.is_same_everywhere, self.live)):
            return []
        return list(self._findings)

    def findings(self, days: DayRange) -> list[UnprovedDays]:
        """Return what is not proved the same for the listed series, on the round's own days or on later ones."""
        if self.live and days not in self._findings:
            self._findings[days] = list(self.on_listed(self.values, self.live, days))
        return self._findings.get(days, [])

    def on_listed(self, analysis: Analysis, questions: Collection[str], days: DayRange) -> Iterator[UnprovedDays]:
        if not (questions := [each for each in questions if not analysis.is_same_everywhere(each)]):
            return
        efforts: dict[Aspect, Effort | None] = dict.fromkeys(_VALUES, USUAL)
        for finding in analysis.in_passes(questions, days, self.contracts(days), efforts):
            if finding.is_confirmed and finding.aspect is Aspect.EVERYDAY:
                # An event could touch any contract, and would bury those that the change touches in fact.
                efforts[Aspect.EVENTS] = None
            yield finding

    def provenance_findings(self) -> list[UnprovedDays]:
        """Return the days on which the values are the same, but the wording, citations or notes are not."""
        round, days = self.round, self.round.days
        shown = {each for each, proof in self._proofs.items() if not proof.has_same_provenance}
        if any(each.is_confirmed for each in self.findings(days)):
            # A calendar has no citations or wording of its own, and what it does to values has been shown.
            shown = {each for each in shown if each.source[0] != "calendar"}
        if not (questions := [question for question, pieces in self.reached.items() if pieces & shown]):
            return []
        new = self._undone([each for each, proof in self._proofs.items() if proof.has_same_provenance])
        analysis = Analysis(self._shared, round, (round.old, new), round.sides, [Aspect.PROVENANCE])
        found: list[UnprovedDays] = []
        for question in (each for each in questions if not analysis.is_same_everywhere(each)):
            left = dict.fromkeys(self.contracts(days), self._shared.window(days).every_day)
            for each in self.findings(days):
                if each.question == question and each.aspect is Aspect.EVERYDAY:
                    left[each.region.contract] &= ~each.region.days
            found += analysis.findings(question, Aspect.PROVENANCE, days, left, USUAL)
        return [each for each in found if each.is_confirmed]

    def contracts(self, days: DayRange) -> list[Contract]:
        """Return the listed series, the products themselves, and a few spreads."""
        shared, round = self._shared, self.round
        others = [each for each in self._in_scope if each is not round and days == round.days]
        own, listers = shared.listings(round, days), shared.listers(round, days)
        series = [*own, *(each for other in others for each in shared.listings(other, other.days))]
        products = [product for lister in listers for product in lister.products()]
        nearest = [
            each
            for each, listing in own.items()
            if each.product == products[0].product and (listing.listed | listing.presumed) & 1
        ]
        return list(dict.fromkeys([*series, *products, *listers[0].spreads(nearest)]))

    @cached_property
    def thresholds(self) -> list[date]:
        """Return the days that the changed rules name, and those on which a changed calendar differs."""
        live = {piece for pieces in self.live.values() for piece in pieces}
        days = {day for piece in live for day in self._proofs[piece].thresholds}
        for piece in (each for each in live if each.source[0] == "calendar"):
            if piece.detail[0] in ("dated", "early_closes", "session_changes"):
                days.add(date.fromisoformat(piece.detail[1]))
            elif piece.detail[0] == "holidays":
                days.update(islice(self._days_moved(piece.source[1]), 1))
        return sorted(days)

    def _days_moved(self, name: str) -> Iterator[date]:
        first = self.round.days.first
        if all(f"calendar/{name}" in side.program.parts for side in self.round.sides):
            old, new = (side.rules.world.calendar(name) for side in self.round.sides)
            # A holiday rule that fails will fail the questions that read it too, and be reported there.
            with suppress(RulebookError, ValueError):
                yield from old.days_unlike(new, first, shifted(first, _YEARS_OF_HOLIDAYS * HORIZON_DAYS))

    def other_spans(self) -> list[DayRange]:
        """Return a year from each threshold that is in the round's period but not its days, the later ones first."""
        round, found = self.round, list[DayRange]()
        for day in sorted(self.thresholds, key=lambda each: each < round.days.first):
            if round.period.holds(day) and not any(each.holds(day) for each in (round.days, *found)):
                span = DayRange(shifted(day, -_DAYS_BEFORE_A_THRESHOLD), year_from(day).last)
                if day > round.days.last:
                    outside = DayRange(shifted(round.days.last, 1), round.period.last)
                else:
                    outside = DayRange(round.period.first, shifted(round.days.first, -1))
                found.append(span.within(outside) or span)
        return found[:_MOST_LATER_SPANS]

    def on_unlisted(self, analysis: Analysis, questions: Collection[str], days: DayRange) -> Iterator[UnprovedDays]:
        """Compare series that are not listed: those of the months around each threshold, and of months near and far."""
        if not (questions := [each for each in questions if not analysis.is_same_everywhere(each)]):
            return
        now = month_of(days.first)
        named = [month_of(day) + offset for day in self.thresholds for offset in _MONTHS_AROUND]

        def months(offsets: range) -> list[int]:
            """Months that are past come last, since a search seldom finds anything to ask about them."""
            return sorted([*named, *(now + each for each in offsets)], key=lambda month: month <= now)

        contracts = dict.fromkeys(
            series
            for lister in self._shared.listers(self.round, days)
            for place, product in enumerate(lister.products())
            for series in lister.in_months(product, months(_NEAR_MONTHS if place else _FAR_MONTHS))
            if series not in self._shared.listings(self.round, days)
        )
        yield from analysis.in_passes(questions, days, contracts, dict.fromkeys(_VALUES, USUAL))

    def retried(self, analysis: Analysis, undecided: Sequence[UnprovedDays]) -> Iterator[UnprovedDays]:
        """Search a few of the regions that have no witness for longer, taking each branch of each question in turn."""
        by_branch: dict[object, list[UnprovedDays]] = {}
        for each in undecided:
            by_branch.setdefault((each.question, each.region.condition), []).append(each)
        ranked = [
            (rank, each)
            for own in by_branch.values()
            for rank, each in enumerate([own[0], own[len(own) // 2], own[-1]][: len(own)])
        ]
        for _, each in sorted(ranked, key=lambda pair: pair[0])[:_REGIONS_RETRIED]:
            first_days = next(self._shared.window(each.days).runs(each.region.days))
            found = analysis.findings(
                each.question, each.aspect, each.days, {each.region.contract: first_days}, THOROUGH
            )
            yield from (one for one in found if one.is_confirmed)
