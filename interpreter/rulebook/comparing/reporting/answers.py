"""This module gathers the confirmed differences into spans, groups and lists of who is affected, as plain data."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.comparing.impact.analysis import UnprovedDays
from rulebook.comparing.impact.conditions import Aspect
from rulebook.comparing.impact.outcomes import ComparedReplies, ProvenanceDifference, Weight
from rulebook.comparing.impact.rounds import Round
from rulebook.comparing.reporting.differences import difference
from rulebook.comparing.shapes import Affected, Difference, Occasion, ProvenanceChange, QuestionGroup
from rulebook.language.residuals.days import DaySet, Window
from rulebook.language.runtime.values import Contract
from rulebook.probing.listing import Listing, contract_lists
from rulebook.probing.samples import shifted
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.contracts.life_cycle import LISTED, UNKNOWN
from rulebook.wording.numbering import in_order

# `impact` has every span. Here the first few of a contract's are shown, each with its two replies.
_KEPT_FOR_A_CONTRACT = 3
_STATUSES = ("listed", "presumed", "listed_later", "unlisted", "products")


class When(NamedTuple):
    chapter: str
    as_of: date
    # These two are the dates of the rules on each side.
    old: date
    new: date

    @staticmethod
    def of(round: Round, as_of: date) -> "When":
        return When(round.chapter, as_of, *round.rules_of)

    def to_dict(self) -> Occasion:
        return Occasion(
            chapter=self.chapter, as_of=str(self.as_of), rules_of={"old": str(self.old), "new": str(self.new)}
        )


class _Run(NamedTuple):
    """A run is a stretch of days on which one contract differs for the same inputs."""

    days: DaySet
    findings: list[UnprovedDays]


class Answers:
    def __init__(self) -> None:
        self._differences: dict[tuple[When, str, bool], list[Difference]] = {}
        self._counts = Counter[tuple[When, str, bool]]()
        self._provenance: dict[tuple[str, ProvenanceDifference], Counter[str]] = {}
        self._affected: dict[str, dict[str, str]] = {}
        # Each chapter maps to the day on which its contracts are counted as listed or presumed.
        self._listed_on: dict[str, date] = {}

    def add_result(self, when: When, result: ComparedReplies, through: date | None) -> None:
        """Add a result that stands for no other day or contract, such as a row of the user's."""
        if result.weight == Weight.PROVENANCE:
            key = (when.chapter, result.provenance_difference())
            self._provenance.setdefault(key, Counter())[result.probe.question] += 1
        elif result.weight:
            self._add(when, result, difference(result, through))
        if result.differs:
            answers = [provenance_of(each) for each in (result.old, result.new) if isinstance(each, Answer)]
            series = answers[0].contract.series if answers else result.probe.contract
            self._listed_on.setdefault(when.chapter, when.as_of)
            self._affect(when.chapter, series, _status_by_answer(result, self._listed_on[when.chapter]))

    def _add(self, when: When, result: ComparedReplies, shown: Difference) -> None:
        key = (when, result.probe.question, result.differs)
        self._counts[key] += 1
        if shown not in self._differences.setdefault(key, []):
            self._differences[key].append(shown)

    def add_findings(self, findings: Sequence[UnprovedDays], window: Window, listings: dict[Contract, Listing]) -> None:
        """Add the findings of one round on one span of days."""
        by_contract: dict[tuple[str, Contract, Weight], list[UnprovedDays]] = {}
        for each in _worth_showing(findings):
            weight = min(each.region.shown[0].weight, Weight.INPUT)
            by_contract.setdefault((each.question, each.region.contract, weight), []).append(each)
        for (_, contract, _), own in by_contract.items():
            when, first = When.of(own[0].round, own[0].days.first), own[0].region.shown[0]
            if first.weight == Weight.PROVENANCE:
                self.add_result(when, first, None)
                continue
            for run in list(_runs(own, window))[:_KEPT_FOR_A_CONTRACT]:
                self._add_run(when, run, window)
            if first.differs and not contract.legs:
                self._affect_by_listing(when, own, window, listings)

    def _add_run(self, when: When, run: _Run, window: Window) -> None:
        first, last, finding = window.first(run.days), window.last(run.days), run.findings[0]
        result = finding.region.shown[0]
        if result.probe.as_of != first and not (result := finding.asked_on(first)).weight:
            return
        others = [shown for each in run.findings for shown in each.region.shown]
        varies = any(each.values != result.values for each in others)
        is_whole = first == finding.days.first and (
            last == finding.days.last or finding.asked_on(shifted(last, 1)).unanswered
        )
        self._add(when, result, difference(result, finding.end_of(last), is_whole, varies))

    def _affect_by_listing(
        self, when: When, findings: Sequence[UnprovedDays], window: Window, listings: dict[Contract, Listing]
    ) -> None:
        contract, round = findings[0].region.contract, findings[0].round
        # A series that is found by following a far threshold is not yet listed when the round begins.
        listed_on = self._listed_on.setdefault(when.chapter, min(when.as_of, round.days.first))
        affected = {contract.symbol: findings[0].listing}
        if contract.month is None:
            # A question that lists a product's series differs in those that only one side lists.
            moved = {name for each in findings for result in each.region.shown for name in _listed_by_one(result)}
            affected = {each.symbol: listing for each, listing in listings.items() if each.symbol in moved}
            if not affected:
                self._affect(when.chapter, contract.symbol, "products")
        for series, listing in affected.items():
            self._affect(when.chapter, series, _status_by_listing(listing, window, listed_on))

    def _affect(self, chapter: str, series: str, status: str) -> None:
        known = self._affected.setdefault(chapter, {})
        known[series] = min(status, known.get(series, status), key=_STATUSES.index)

    def affected(self, amended: Sequence[str]) -> list[Affected]:
        def named(chapter: str, status: str) -> list[str]:
            return [series for series, own in self._affected[chapter].items() if own == status]

        return [
            {
                "chapter": chapter,
                "listed": named(chapter, "listed"),
                "presumed": named(chapter, "presumed"),
                "listed_later": named(chapter, "listed_later"),
                "unlisted": named(chapter, "unlisted"),
                "products": named(chapter, "products"),
                "as_of": self._listed_on[chapter].isoformat(),
            }
            for chapter in sorted(self._affected, key=lambda each: (each not in amended, each))
        ]

    def groups(self, of_values: bool, amended: Sequence[str]) -> list[QuestionGroup]:
        """Return the groups whose values differ, or else whose wording alone does. `amended` chapters come first."""
        keys = [key for key in self._differences if key[2] == of_values]
        return [
            {
                **key[0].to_dict(),
                "question": key[1],
                "count": self._counts[key],
                "contracts": list(dict.fromkeys(each["contract"] for each in self._differences[key])),
                "differences": self._differences[key],
            }
            for key in sorted(keys, key=lambda key: (key[0].chapter not in amended, key[0].chapter))
        ]

    def notes_and_citations(self) -> list[ProvenanceChange]:
        """Return an entry for each note that comes or goes, and for the citations that a chapter gains or loses."""
        merged: dict[tuple[str, str], tuple[set[str], set[str], Counter[str]]] = {}
        for (chapter, provenance), questions in self._provenance.items():
            for field, texts in provenance._asdict().items():
                is_note = field.startswith("notes")
                for key in texts if is_note or not texts else [chapter]:
                    chapters, named, counts = merged.setdefault((field, key), (set(), set(), Counter()))
                    chapters.add(chapter)
                    named.update([key] if is_note else texts)
                    counts.update(questions)
        return [
            {
                "kind": "note" if field.startswith("notes") else "citation",
                "change": field.partition("_")[2],
                "text": ", ".join(in_order(named)),
                "chapters": sorted(chapters),
                "questions": list(counts),
                "count": counts.total(),
            }
            for (field, _), (chapters, named, counts) in sorted(merged.items())
        ]


def _worth_showing(findings: Iterable[UnprovedDays]) -> list[UnprovedDays]:
    """Return the confirmed findings, less those that would only repeat another. `impact` has them all."""
    confirmed = [each for each in findings if each.is_confirmed]
    if any(each.aspect is Aspect.EVERYDAY for each in confirmed):
        confirmed = [each for each in confirmed if each.aspect is not Aspect.EVENTS]
    # A difference that needs another series among the inputs may be that one's doing.
    confirmed = [each for each in confirmed if not _names_another_series(each)] or confirmed
    of_products = {
        (each.question, each.region.contract.product) for each in confirmed if each.region.contract.month is None
    }
    confirmed = [
        each
        for each in confirmed
        if each.region.contract.month is None or (each.question, each.region.contract.product) not in of_products
    ]
    # Every answer has the contract's status, and one question is enough to show it.
    by_status = [each for each in confirmed if each.region.shown[0].only_in_status]
    plainest = min(
        by_status, key=lambda each: (each.is_about_a_product, len(each.region.shown[0].probe.inputs)), default=None
    )
    return [
        each
        for each in confirmed
        if not each.region.shown[0].only_in_status or (plainest and each.question == plainest.question)
    ]


def _names_another_series(finding: UnprovedDays) -> bool:
    lists = (each for each in finding.region.shown[0].probe.inputs.values() if isinstance(each, list))
    return any(
        isinstance(each, Contract) and each.series != finding.region.contract.series for own in lists for each in own
    )


def _runs(findings: Sequence[UnprovedDays], window: Window) -> Iterator[_Run]:
    runs: list[_Run] = []
    pieces = [(days, each) for each in findings for days in window.runs(each.region.days)]
    for days, finding in sorted(pieces, key=lambda pair: pair[0]):
        if runs and (runs[-1].days << 1) & days and finding.has_inputs_of(runs[-1].findings[0]):
            runs[-1] = _Run(runs[-1].days | days, [*runs[-1].findings, finding])
        else:
            runs.append(_Run(days, [finding]))
    return iter(runs)


def _listed_by_one(result: ComparedReplies) -> set[str]:
    found: set[str] = set()
    for answer in (each for each in (result.old, result.new) if isinstance(each, Answer)):
        found ^= {
            each
            for name in contract_lists(provenance_of(answer).compiled_question.declared)
            for each in answer.value.get(name) or ()
        }
    return found


def _status_by_listing(listing: Listing, window: Window, listed_on: date) -> str:
    that_day, from_then = window.between(listed_on, listed_on), window.between(listed_on, date.max)
    if listing.listed & that_day:
        return "listed"
    if that_day and listing.presumed & from_then:
        return "presumed"
    return "listed_later" if (listing.listed | listing.presumed) & from_then else "unlisted"


def _status_by_answer(result: ComparedReplies, listed_on: date) -> str:
    answers = [each for each in (result.old, result.new) if isinstance(each, Answer)]
    statuses = {each.status for each in answers}
    if statuses == {None}:
        return "products"
    if LISTED in statuses:
        return "listed" if result.probe.as_of <= listed_on or result.probe.line else "listed_later"
    return "presumed" if UNKNOWN in statuses or not answers else "unlisted"
