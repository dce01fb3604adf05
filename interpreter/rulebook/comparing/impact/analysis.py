"""This module compares a round's residuals for each contract and day, and seeks witnesses where they differ."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, timedelta
from functools import cache, cached_property, partial
from math import inf
from typing import NamedTuple

from rulebook.comparing.changes.provisions import book_contents
from rulebook.comparing.impact.conditions import Aspect, Conditions
from rulebook.comparing.impact.outcomes import ComparedReplies, Weight, compared
from rulebook.comparing.impact.rounds import DayRange, Round
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.days import DaySet, Window
from rulebook.language.residuals.formulas import FALSE
from rulebook.language.residuals.solver import Solver
from rulebook.language.runtime.values import Contract
from rulebook.probing.examples import examples_for
from rulebook.probing.inputs import Effort, InputSearch
from rulebook.probing.listing import Lister, Listing
from rulebook.probing.probe import Probe
from rulebook.probing.samples import Samples
from rulebook.probing.scenarios import Scenario
from rulebook.probing.search.context import Region, SearchContext, SearchHistory
from rulebook.probing.snapshots import Snapshot
from rulebook.probing.witnesses import WitnessSearch
from rulebook.query.partial.formulas import ChapterFormulas

# A new note or citation is shown on so many contracts for each question, and is not followed through the rest.
_CONTRACTS_FOR_PROVENANCE = 3
_FAILED_SEARCHES = 6
_WORK_OF_A_TICK = 60


def _is_plain(result: ComparedReplies) -> bool:
    """Return whether a result is a telling witness. An input that only one side needs says little of the answers."""
    return result.weight != Weight.INPUT


class CutShortError(Exception):
    """The work that `SharedAnalysis.allowing` allowed has been done."""


class SharedAnalysis:
    """This holds what all the analyses of one comparison share.

    `on_progress` is called often, and may raise to stop it.
    """

    def __init__(self, on_progress: Callable[[], None]) -> None:
        self.builder = Builder()
        self.solver = Solver(self.builder)
        self._on_progress = on_progress
        self._ticks = 0
        self._most_work = inf
        self.search_history = SearchHistory(_FAILED_SEARCHES)
        self.window = cache(self._window)
        self.listers = cache(self._listers)
        self.listings = cache(self._listings)
        # For each round and its days, this counts the probes of each question, and under "" those that both sides
        # refused.
        self.probes: dict[tuple[Round, DayRange], Counter[str]] = {}

    def tick(self) -> None:
        """Report progress, and stop if the allowed work is done.

        Call it for each contract and probe, where a search can safely stop.
        """
        self._on_progress()
        self._ticks += 1
        if self._work > self._most_work:
            raise CutShortError

    @property
    def _work(self) -> int:
        return self.builder.work + self._ticks * _WORK_OF_A_TICK

    @contextmanager
    def allowing(self, work: int) -> Iterator[None]:
        """Raise CutShortError after so much work. Unlike a time limit, it doesn't depend on the machine's speed."""
        self._most_work = self._work + work
        try:
            yield
        finally:
            self._most_work = inf

    def _window(self, days: DayRange) -> Window:
        return Window(self.builder, [days.first + timedelta(each) for each in range((days.last - days.first).days + 1)])

    def _listers(self, round: Round, days: DayRange) -> list[Lister]:
        sides = [side for side in (round.new, round.old) if side.place(round.chapter) is not None]
        listers = [
            Lister(ChapterFormulas(self.builder, side.rules, round.chapter), self.window(days)) for side in sides
        ]
        return list({each.key: each for each in reversed(listers)}.values())[::-1]

    def _listings(self, round: Round, days: DayRange) -> dict[Contract, Listing]:
        """Return the series that either side lists."""
        found: dict[Contract, Listing] = {}
        for lister in self.listers(round, days):
            self.tick()
            for series, listing in lister.series().items():
                found[series] = found.get(series, Listing()).joined(listing)
        return found


class UnprovedDays(NamedTuple):
    """These are days on which a question about one contract was not proved the same on both sides."""

    round: Round
    days: DayRange
    question: str
    aspect: Aspect
    region: Region[ComparedReplies]
    listing: Listing
    is_about_a_product: bool
    # These inputs stand for events, and some of them must be given. There are none unless events are the aspect.
    events: Sequence[str]

    @property
    def is_confirmed(self) -> bool:
        return bool(self.region.shown)

    def scenario_on(self, day: date) -> Scenario:
        assert self.region.scenario
        return self.region.scenario.moved(self.region.contract, day, self.round.new.rules.world.printer)

    def asked_on(self, day: date) -> ComparedReplies:
        """Return what the round's own sides reply to the witness's inputs on a day."""
        return compared(
            self.scenario_on(day).probe(self.question, self.round.new.rules.world.printer), self.round.sides
        )

    def has_inputs_of(self, other: "UnprovedDays") -> bool:
        day = self.days.first
        return self.scenario_on(day).inputs == other.scenario_on(day).inputs

    def end_of(self, last: date) -> date | None:
        """Return the end of a run of days, or None if it may go on beyond the days that were compared."""
        return None if last == self.days.last < self.round.period.last else last


class Analysis:
    """An analysis compares the formulas of `sides`, and confirms each witness by asking the books of `asked`.

    The sides may be the round's with a harmless change undone, or with one change alone.
    """

    def __init__(
        self,
        shared: SharedAnalysis,
        round: Round,
        sides: Sequence[Snapshot],
        asked: Sequence[Snapshot],
        aspects: Sequence[Aspect],
    ) -> None:
        self._shared = shared
        self._round = round
        self._asked = asked
        self._aspects = aspects
        self._conditions = Conditions(shared.builder, sides, round.chapter, Aspect.PROVENANCE in aspects)
        self._difference_condition = cache(self._conditions.difference_condition)
        self._inputs = cache(self._input_search)

    def is_same_everywhere(self, question: str) -> bool:
        """Return whether the two sides' formulas are the same, whatever the contract and the day."""
        return all(
            self._difference_condition(question, each, of_series) is FALSE
            for each in self._aspects
            for of_series in (True, False)
        )

    def findings(
        self, question: str, aspect: Aspect, days: DayRange, contracts: Mapping[Contract, DaySet], effort: Effort | None
    ) -> Iterator[UnprovedDays]:
        """Yield the days on which one question is not proved the same.

        `contracts` has the days on which to compare each.
        """
        shared, round = self._shared, self._round
        searches: dict[bool, WitnessSearch[ComparedReplies]] = {}
        shown_on, failed_on, is_about_a_product = 0, 0, self._is_about_products(question)
        events = self._conditions.events(question) if aspect is Aspect.EVENTS else []
        for contract, own in contracts.items():
            of_a_series = contract.month is not None and not contract.legs
            if not own or self._difference_condition(question, aspect, of_a_series) is FALSE:
                continue
            if contract.month is None and not is_about_a_product:
                continue
            shared.tick()
            if of_a_series not in searches:
                searches[of_a_series] = self._search(question, aspect, of_a_series, days, effort)
            regions = list(searches[of_a_series].regions(contract, own))
            listing = shared.listings(round, days).get(contract, Listing())
            yield from (
                UnprovedDays(round, days, question, aspect, each, listing, is_about_a_product, events)
                for each in regions
            )
            weights = {result.weight for each in regions for result in each.shown}
            if weights == {Weight.PROVENANCE}:
                shown_on += 1
            elif regions and not weights:
                failed_on += 1
            if aspect is Aspect.PROVENANCE and (shown_on >= _CONTRACTS_FOR_PROVENANCE or failed_on >= _FAILED_SEARCHES):
                return

    def _is_about_products(self, question: str) -> bool:
        declared = (side.program.declarations["questions"].get(question) for side in self._asked)
        return any(each and each["about"] == "product" for each in declared)

    def _search(
        self, question: str, aspect: Aspect, of_a_series: bool, days: DayRange, effort: Effort | None
    ) -> WitnessSearch[ComparedReplies]:
        shared = self._shared
        window, listings = shared.window(days), shared.listings(self._round, days)

        def trading_on(day: date) -> list[Contract]:
            today = window.between(day, day)
            return [series for series, listing in listings.items() if (listing.listed | listing.presumed) & today]

        context = SearchContext(
            shared.solver, window, self._formulas.rules.world.printer, trading_on, shared.search_history
        )
        confirm = partial(self._confirmed, days, aspect)
        condition = self._difference_condition(question, aspect, of_a_series)
        outcomes = self._conditions.outcomes(question, aspect, of_a_series) if effort else []
        return WitnessSearch(context, question, condition, self._inputs(question), confirm, effort, outcomes, _is_plain)

    @cached_property
    def _formulas(self) -> ChapterFormulas:
        """Return the formulas of the later side that has the chapter."""
        return next(each for each in reversed(self._conditions.formulas) if each.version)

    def _input_search(self, question: str) -> InputSearch:
        round, formulas = self._round, self._formulas
        assert formulas.version
        examples = examples_for(book_contents(round.new.whole).examples, round.chapter, question)
        samples = Samples(formulas.rules.world, formulas.version.chapter, self._conditions.specs(question), examples)
        return InputSearch(self._shared.solver, samples, self._conditions.spellings(question))

    def _confirmed(self, days: DayRange, aspect: Aspect, probe: Probe) -> ComparedReplies | None:
        self._shared.tick()
        result = compared(probe, self._asked)
        counts = self._shared.probes.setdefault((self._round, days), Counter())
        counts[probe.question] += 1
        counts[""] += int(result.unanswered)
        if aspect is Aspect.PROVENANCE:
            return result if Weight.NONE < result.weight <= Weight.WORDING else None
        return result if result.differs else None

    def in_passes(
        self,
        questions: Collection[str],
        days: DayRange,
        contracts: Collection[Contract],
        efforts: Mapping[Aspect, Effort | None],
    ) -> Iterator[UnprovedDays]:
        """Compare each aspect in turn, on the days that the aspects before it have left."""
        left = {question: dict.fromkeys(contracts, self._shared.window(days).every_day) for question in questions}
        for aspect in self._aspects:
            for question, own in left.items():
                for finding in self.findings(question, aspect, days, dict(own), efforts[aspect]):
                    own[finding.region.contract] &= ~finding.region.days
                    yield finding
