"""Whether one mutant changes an answer, and whether the diff finds that it does."""

from datetime import date
from typing import NamedTuple

from rulebook.comparing.accounts import Account, accounts_of
from rulebook.comparing.changes import rule_changes
from rulebook.comparing.evidence import EFFORT, Evidence
from rulebook.comparing.outcomes import Weight
from rulebook.comparing.provisions import anatomy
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
_SECOND_OPINION = 3


class Verdict(NamedTuple):
    outcome: str
    remark: str = ""
    # Whether brute force showed a change of answer.
    by_force: bool = False


def judge(scopes: Scopes, edit: Edit, seconds: float) -> Verdict:
    """What the diff finds is confirmed by asking the books themselves."""
    scope = scopes.of(edit.mutant.file)
    try:
        old, new = scope.book, open_sources(edit.applied(scope.sources), keep=False)
    except RulebookError as error:
        return Verdict(BROKEN, error.problems[0].message)
    marks = [edit.mark, *(READERS["number"](text) for text in edit.mutant.numbers)]
    forced, count = brute_force.search(old, new, anatomy(old).examples, marks, TODAY, seconds)
    evidence, accounts = evidence_for(old, new)
    # The search doesn't build on the sweep, and is much the quicker, so here it goes first.
    if probe := searched(evidence) or _swept(evidence, accounts):
        assert brute_force.differs(probe, old, new), f"{edit}: the books agree on the diff's witness, {probe}"
        return Verdict(FOUND, by_force=bool(forced))
    reasons = [each.why_unreached(evidence.ledger) for each in accounts]
    told = "not reached" if reasons and all(reasons) else "no difference found"
    if probe := forced or searched(evidence_for(old, new)[0], EFFORT * _SECOND_OPINION, seed=1):
        question = f"{probe.question} {probe.contract} {probe.as_of} {' '.join(probe.typed_inputs())[:200]}"
        return Verdict(MISSED, f"{told}: {question}", bool(forced))
    return Verdict(NO_CHANGE, f"{told}, and none in {count:,} questions by force")


def evidence_for(old: Book, new: Book) -> tuple[Evidence, list[Account]]:
    rounds = list(rounds_through_time(old, new, TODAY, fixed=False))
    accounts = list(accounts_of(rule_changes(old, new, None, lambda: None), rounds))
    return Evidence(rounds, accounts, lambda done, total: None), accounts


def searched(evidence: Evidence, effort: int = EFFORT, seed: int = 0) -> Probe | None:
    leads = (each.result for each in evidence.search(effort, seed))
    return next((each.probe for each in leads if each.weight >= Weight.WORDING), None)


def _swept(evidence: Evidence, accounts: list[Account]) -> Probe | None:
    evidence.sweep()
    results = (found.result for each in accounts if (found := each.clearest(evidence.ledger)))
    return next((each.probe for each in results if each.weight >= Weight.WORDING), None)
