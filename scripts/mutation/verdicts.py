"""Whether one mutant changes an answer, and whether the diff finds that it does."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import chain
from typing import NamedTuple

from rulebook.comparing.accounts import Account, accounts_of
from rulebook.comparing.changes.sections import rule_changes
from rulebook.comparing.evidence import EFFORT, Evidence
from rulebook.comparing.impact.outcomes import Weight
from rulebook.comparing.changes.provisions import anatomy
from rulebook.comparing.rounds import rounds_through_time
from rulebook.errors import RulebookError
from rulebook.language.runtime.literals import READERS
from rulebook.probing.probe import Probe
from rulebook.query.book import Book
from rulebook.query.opening import open_sources
from scripts.mutation import brute_force
from scripts.mutation.amendments import Edit
from scripts.mutation.scopes import Scopes

TODAY = date(2026, 12, 18)
FOUND, MISSED, NO_CHANGE, BROKEN = "found", "missed", "changes no answer", "does not load"
# The diff's own search is run again with other draws and so many times the effort, in case it was unlucky.
_SECOND_OPINION = 2


class Verdict(NamedTuple):
    outcome: str
    remark: str = ""
    # Whether only notes or citations change, and whether brute force showed the change.
    only_grounds: bool = False
    by_force: bool = False


def judge(scopes: Scopes, edit: Edit, seconds: float) -> Verdict:
    """The diff must find as strong a change as anything does. Each witness is confirmed by asking the books."""
    scope = scopes.of(edit.mutant.file)
    try:
        old, new = scope.book, open_sources(edit.applied(scope.sources), keep=False)
    except RulebookError as error:
        return Verdict(BROKEN, error.problems[0].message)

    def confirmed(probes: Iterable[Probe]) -> dict[Weight, Probe]:
        found = {}
        for probe in probes:
            found[weight := brute_force.difference(probe, old, new)] = probe
            if weight == Weight.VALUE:
                break
        return found

    marks = [edit.mark, *(READERS["number"](text) for text in edit.mutant.numbers)]
    forced, count = brute_force.search(old, new, anatomy(old).examples, marks, TODAY, seconds)
    evidence, accounts = evidence_for(old, new)
    # The search doesn't build on the sweep, and is much the quicker, so here it goes first.
    told = confirmed(chain(searched(evidence), _swept(evidence, accounts)))
    if Weight.NONE in told:
        return Verdict(MISSED, f"the books agree on the diff's witness, {told[Weight.NONE].typed()}")
    shown = told | forced
    if Weight.VALUE not in shown:
        shown |= confirmed(searched(evidence_for(old, new)[0], EFFORT * _SECOND_OPINION, seed=1))
    truth = max(shown, default=Weight.NONE)
    if truth in told:
        return Verdict(FOUND, "", truth == Weight.GROUNDS, truth in forced)
    is_unreached = all(each.why_unreached(evidence.ledger) for each in accounts)
    report = "notes or citations" if told else "not reached" if is_unreached else "no difference found"
    if not truth:
        return Verdict(NO_CHANGE, f"{report}, and none in {count:,} questions by force")
    probe = shown[truth]
    question = f"{probe.question} {probe.contract} {probe.as_of} {' '.join(probe.typed_inputs())[:200]}"
    return Verdict(MISSED, f"{report}: {question}", truth == Weight.GROUNDS, truth in forced)


def evidence_for(old: Book, new: Book) -> tuple[Evidence, list[Account]]:
    rounds = list(rounds_through_time(old, new, TODAY, fixed=False))
    accounts = list(accounts_of(rule_changes(old, new, None, lambda: None), rounds))
    return Evidence(rounds, accounts, lambda done, total: None), accounts


def searched(evidence: Evidence, effort: int = EFFORT, seed: int = 0) -> Iterator[Probe]:
    return (each.result.probe for each in evidence.search(effort, seed))


def _swept(evidence: Evidence, accounts: list[Account]) -> Iterator[Probe]:
    evidence.sweep()
    yield from (found.result.probe for each in accounts if (found := each.clearest(evidence.ledger)))
