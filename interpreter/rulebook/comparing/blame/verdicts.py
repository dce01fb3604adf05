"""This module gives each change one verdict: same, same_in_scope, differs or undecided."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Literal

from rulebook.comparing.blame.accounts import Account
from rulebook.comparing.blame.suspects import Suspect
from rulebook.comparing.blame.witnesses import BlamedDifference, on_a_business_day, plainest_first, witness
from rulebook.comparing.impact.analysis import Analysis, CutShortError, SharedAnalysis, UnprovedDays
from rulebook.comparing.impact.conditions import Aspect
from rulebook.comparing.impact.outcomes import ComparedReplies
from rulebook.comparing.impact.replay import Replayed
from rulebook.comparing.impact.study import Study
from rulebook.comparing.reporting.impact import condition_of
from rulebook.comparing.shapes import Effect, Verdict

_TRIED_OF_A_BRANCH, _TRIED_IN_ALL = 3, 150
_ROUNDS_RETRIED = 3
# The changes with no witness at hand share this work: the first figure, about ten seconds, or the second if other
# changes have a witness.
_WORK_FOR_WITNESSES, _WORK_BESIDE_WITNESSES = 2_000_000, 900_000
_UNLISTED_KEPT = 12
_READING = "It bears on how symbols or timestamps are read, which no proof covers, and no witness was found."
_ONLY_CASES = "No row shows it, and nothing else was compared."
_CUT_SHORT = "It was not proved harmless, and the search for a witness reached its limit."
_NO_WITNESS = "It was not proved harmless, and no witness was found."


class Judge:
    """The judge gives each change its verdict, and seeks a witness where the first comparison found none."""

    def __init__(self, shared: SharedAnalysis, studies: Sequence[Study], arguments: Sequence[str]) -> None:
        """`arguments` name the two sides in a command."""
        self._shared = shared
        self._studies = studies
        self._arguments = arguments
        # `further` holds what was found only in looking for a witness. `_witnessed` holds the changes that have one
        # under some chapter.
        self.further: list[BlamedDifference] = []
        self._witnessed: set[object] = set()

    def settle(
        self, accounts: Sequence[Account], provenance: Sequence[UnprovedDays], cases: Sequence[Replayed] | None
    ) -> None:
        """Fill in each `effect`. The changes with a witness at hand go first, since they spare others a search."""
        suspects = {each: self._suspects(each) for each in accounts}
        at_hand = {each: self._at_hand(suspects[each], cases) for each in accounts}
        self._witnessed = {_text_of(each) for each in accounts if at_hand[each]}
        unshown = sum(not at_hand[each] and any(one.questions for one in suspects[each]) for each in accounts)
        allowance = (_WORK_BESIDE_WITNESSES if self._witnessed else _WORK_FOR_WITNESSES) // max(unshown, 1)
        for account, own in suspects.items():
            if not own and account.change["affects"] != "value":
                continue
            try:
                with self._shared.allowing(allowance):
                    verdict, found, reason = self._verdict(account, own, at_hand[account], cases)
            except CutShortError:
                verdict, found, reason = "undecided", None, _CUT_SHORT
            if verdict == "undecided" and cases is None and (found := self._among_examples(own)):
                verdict, reason = "differs", None
                self.further.append(found)
            found = found or self._on_provenance(own, provenance, cases)
            is_reached = verdict != "undecided" or (cases is not None and _is_answered(own, cases))
            effect: Effect = {
                "outcome": _outcome(found, is_reached),
                "reason": reason,
                "witness": found and witness(self._arguments, found),
                "verdict": verdict,
            }
            for change in account.changes:
                change["effect"] = effect

    def _suspects(self, account: Account) -> list[Suspect]:
        """The amended chapter comes before those that read it."""
        found = [Suspect(study, pieces) for study in self._studies if (pieces := account.pieces(study.round))]
        return sorted(found, key=lambda each: each.round.chapter != account.chapter)

    def _at_hand(self, suspects: Sequence[Suspect], cases: Sequence[Replayed] | None) -> BlamedDifference | None:
        if cases is not None:
            return self._among_cases([each for each in suspects if each.questions], cases, of_values=True)
        found = [
            (each, finding) for each in suspects for finding in each.study.found if finding.question in each.questions
        ]
        return self._blamed(found, suspects[0].round.chapter) if found else None

    def _among_examples(self, suspects: Sequence[Suspect]) -> BlamedDifference | None:
        """The book's examples are of any period and any contract, so they reach what a search had no time for."""
        for suspect in suspects:
            self._shared.tick()
            for result in suspect.on_examples():
                if not result.differs:
                    continue
                for is_blamed in (Suspect.is_undone_with, Suspect.is_enough_for):
                    if is_blamed(suspect, result):
                        return BlamedDifference(
                            suspect.round, result, result.probe.as_of, _blame_test(suspect, is_blamed)
                        )
        return None

    def _on_provenance(
        self, suspects: Sequence[Suspect], provenance: Sequence[UnprovedDays], cases: Sequence[Replayed] | None
    ) -> BlamedDifference | None:
        suspects = [each for each in suspects if not each.study.has_same_provenance(each.pieces)]
        if cases is not None:
            return self._among_cases(suspects, cases, of_values=False)
        found = [(each, finding) for each in suspects for finding in provenance if finding.round is each.round]
        return self._blamed(found, suspects[0].round.chapter) if found else None

    def _among_cases(
        self, suspects: Sequence[Suspect], cases: Sequence[Replayed], of_values: bool
    ) -> BlamedDifference | None:
        shown = sorted(
            (each for each in cases if each.result.weight and each.result.differs == of_values),
            key=lambda each: each.result.refusals,
        )
        for is_blamed in (Suspect.is_undone_with, Suspect.is_enough_for):
            for suspect in suspects:
                for case in islice((each for each in shown if each.round is suspect.round), _TRIED_IN_ALL):
                    if is_blamed(suspect, case.result):
                        return BlamedDifference(
                            suspect.round, case.result, case.result.probe.as_of, _blame_test(suspect, is_blamed)
                        )
        return None

    def _blamed(self, found: Iterable[tuple[Suspect, UnprovedDays]], chapter: str) -> BlamedDifference | None:
        """Return the plainest of the differences that the change is confirmed to make."""
        tried, candidates = Counter[object](), list[tuple[Suspect, UnprovedDays]]()
        confirmed = (pair for pair in found if pair[1].is_confirmed)
        for suspect, finding in sorted(confirmed, key=lambda pair: plainest_first(pair[1], chapter)):
            branch = (finding.question, finding.region.condition)
            tried[branch] += 1
            if tried[branch] <= _TRIED_OF_A_BRANCH and len(candidates) < _TRIED_IN_ALL:
                candidates.append((suspect, finding))
        for is_blamed in (Suspect.is_undone_with, Suspect.is_enough_for):
            for suspect, finding in candidates:
                self._shared.tick()
                window = self._shared.window(finding.days)
                if blamed := on_a_business_day(finding, window, _blame_test(suspect, is_blamed)):
                    return blamed
        return None

    def _verdict(
        self,
        account: Account,
        suspects: Sequence[Suspect],
        found: BlamedDifference | None,
        cases: Sequence[Replayed] | None,
    ) -> tuple[Verdict, BlamedDifference | None, str | None]:
        """Return the verdict, with the witness or else the reason why the change is undecided."""
        if found:
            return "differs", found, None
        is_about_reading = any(each.bears_on_reading for each in suspects)
        suspects = [
            each
            for each in suspects
            if each.bears_on_reading or not all(map(each.study.values.is_same_everywhere, each.questions))
        ]
        if not suspects:
            return "same", None, None
        if cases is not None:
            return "undecided", None, _ONLY_CASES
        # Where another chapter shows what the same text does, this one's verdict rests on the scope alone.
        is_shown_elsewhere = _text_of(account) in self._witnessed
        if is_shown_elsewhere:
            suspects = [each for each in suspects if each.round.time != "past"]
        undecided: list[tuple[Suspect, Analysis, UnprovedDays]] = []
        for suspect, stage in self._stages(suspects, undecided, is_brief=is_shown_elsewhere):
            if found := self._blamed(((suspect, each) for each in stage), suspect.round.chapter):
                self._witnessed.add(_text_of(account))
                if not any(each in suspect.study.found for each in stage[:1]):
                    self.further.append(found)
                return "differs", found, None
        if is_about_reading and not is_shown_elsewhere and (found := self._among_spellings(suspects)):
            self.further.append(found)
            return "differs", found, None
        if undecided:
            reason = _NO_WITNESS
            if condition := condition_of([finding for *_, finding in undecided]):
                reason += f" The sides can part only where {condition}."
            return "undecided", None, reason
        if is_about_reading:
            return "undecided", None, _READING
        return "same_in_scope", None, None

    def _among_spellings(self, suspects: Sequence[Suspect]) -> BlamedDifference | None:
        """Look for a witness among the symbols that the two sides read differently."""
        for suspect in suspects:
            series = list(self._shared.listings(suspect.round, suspect.round.days))
            for result in suspect.respelt(series):
                if result.differs and suspect.is_undone_with(result):
                    return BlamedDifference(suspect.round, result, result.probe.as_of, suspect.is_undone_with)
        return None

    def _stages(
        self, suspects: Sequence[Suspect], undecided: list[tuple[Suspect, Analysis, UnprovedDays]], is_brief: bool
    ) -> Iterator[tuple[Suspect, list[UnprovedDays]]]:
        """Yield the findings of ever wider searches.

        All that one search finds joins `undecided` if the caller goes on to the next.
        """

        def noting(
            suspect: Suspect, analysis: Analysis, findings: Iterable[UnprovedDays]
        ) -> Iterator[tuple[Suspect, list[UnprovedDays]]]:
            if found := list(findings):
                yield suspect, found
                undecided.extend((suspect, analysis, each) for each in found)

        spans = [(each, days) for each in suspects for days in (each.round.days, *each.study.other_spans())]
        for suspect, days in spans:
            # Where the round as a whole is proved the same, no one change can be to blame for anything.
            if open_questions := [each for each in suspect.study.findings(days) if each.question in suspect.questions]:
                for analysis in suspect.analyses:
                    is_known = analysis is suspect.study.values
                    questions = list(dict.fromkeys(each.question for each in open_questions))
                    yield from noting(
                        suspect,
                        analysis,
                        open_questions if is_known else suspect.study.on_listed(analysis, questions, days),
                    )
        if is_brief:
            return
        for suspect, days in spans:
            study = suspect.study
            # Changes that cancel each other would each show a difference alone, and the sides have none.
            if not suspect.is_alone and not any(study.on_unlisted(study.values, suspect.questions, days)):
                continue
            unlisted = study.on_unlisted(suspect.analyses[0], suspect.questions, days)
            yield from noting(suspect, suspect.analyses[0], _until_enough_are_confirmed(unlisted))
        retried = {analysis: suspect for suspect, analysis, _ in undecided}
        for analysis, suspect in list(retried.items())[:_ROUNDS_RETRIED]:
            own = [each for _, one, each in undecided if one is analysis and not each.is_confirmed]
            yield from ((suspect, [each]) for each in suspect.study.retried(analysis, own))


def _outcome(found: BlamedDifference | None, is_reached: bool) -> Literal["witness", "no_difference", "not_reached"]:
    if found:
        return "witness"
    return "no_difference" if is_reached else "not_reached"


def _until_enough_are_confirmed(findings: Iterator[UnprovedDays]) -> Iterator[UnprovedDays]:
    confirmed = 0
    for finding in findings:
        yield finding
        if finding.is_confirmed and (finding.aspect is Aspect.EVENTS or not finding.region.shown[0].refusals):
            confirmed += 1
        if confirmed >= _UNLISTED_KEPT:
            return


def _blame_test(
    suspect: Suspect, is_blamed: Callable[[Suspect, ComparedReplies], bool]
) -> Callable[[ComparedReplies], bool]:
    return lambda result: is_blamed(suspect, result)


def _is_answered(suspects: Sequence[Suspect], cases: Sequence[Replayed]) -> bool:
    """Return whether some row asks a question that may read the change, and gets an answer."""
    asked = {(each.round, each.result.probe.question) for each in cases if not each.result.unanswered}
    return any((each.round, question) in asked for each in suspects for question in each.questions)


def _text_of(account: Account) -> object:
    """Return a key that is the same for the copies of one change under several chapters."""
    change = account.change
    return (
        change["kind"],
        change["name"],
        *(side and (side["file"], side["line"]) for side in (change["old"], change["new"])),
    )
