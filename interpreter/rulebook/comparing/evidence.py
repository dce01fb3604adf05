"""Gathers the evidence for a comparison: a sweep of the listed contracts, and a search for what that left in doubt."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import localcontext
from functools import cached_property

from rulebook.comparing.accounts import Account
from rulebook.comparing.findings import Findings, When
from rulebook.comparing.inquiry import Found
from rulebook.comparing.ledger import Candidate, Ledger
from rulebook.comparing.outcomes import Weight
from rulebook.comparing.provisions import anatomy
from rulebook.comparing.rounds import Round, windows
from rulebook.comparing.search import Search
from rulebook.comparing.survey import Survey
from rulebook.comparing.witnesses import with_fewest_inputs
from rulebook.language.runtime.values import ARITHMETIC
from rulebook.probing.examples import Asked
from rulebook.probing.prober import Examples

# Takes the parts done and the parts in all. It is called at every probe, and whatever it raises ends the comparison.
Progress = Callable[[int, int], None]

# The questions that a search may put to a side, for one chapter under one pair of versions.
EFFORT = 12_000
_SEARCHED = (
    "For what the sweep left without a witness, {:,} more probes were drawn near those that got closest, with any "
    "contract, day and inputs. Where they found one, the contracts named may be only some of those affected."
)


class Evidence:
    def __init__(self, rounds: Sequence[Round], accounts: Sequence[Account], progress: Progress) -> None:
        self.findings, self.ledger = Findings(), Ledger()
        self._rounds, self._accounts, self._progress = sorted(rounds, key=_reads_only), accounts, progress
        self._limits: dict[str, dict[str, None]] = {}

    @cached_property
    def _windows(self) -> list[Round]:
        return [window for each in self._rounds for window in windows(each)]

    @cached_property
    def _examples(self) -> Examples:
        found: dict[tuple[str, str], list[Asked]] = {}
        for book in dict.fromkeys(view.whole for each in self._rounds for view in each.views):
            for key, asked in anatomy(book).examples.items():
                found[key] = [*found.get(key, ()), *(each for each in asked if each not in found.get(key, ()))]
        return found

    def gather(self) -> None:
        # Probes are worked out in decimals, whatever context the caller has set.
        with localcontext(ARITHMETIC):
            self.sweep()
            for _ in self.search():
                pass
        self.findings.gaps |= dict.fromkeys(text.format(", ".join(names)) for text, names in self._limits.items())

    def sweep(self) -> None:
        for place, round in enumerate(self._windows):
            survey = Survey(round, self._examples, self.ledger)
            self._take(round, survey, survey.results(), place)

    def search(self, effort: int = EFFORT, seed: int = 0) -> Iterator[Candidate]:
        """Gives each probe that shows more of a change than was known, before following it up."""
        for account in self._accounts:
            account.known = found.result.strength if (found := account.clearest(self.ledger)) else Weight.NONE
        count = 0
        for candidate, is_lead in Search(self._rounds, self._accounts, self._examples, effort, seed).results():
            count += 1
            self._progress(len(self._windows), len(self._windows) + 1)
            self.findings.count(_when(candidate.round), candidate.result)
            self.ledger.enter(candidate.round, candidate.result, candidate.product)
            if is_lead:
                yield candidate
                self._follow(candidate)
        self.findings.gaps |= {_SEARCHED.format(count): None} if count else {}

    def _follow(self, lead: Candidate) -> None:
        round, day = lead.round, lead.result.probe.as_of
        if lead.result.weight == Weight.GROUNDS:
            self.findings.add(_when(round), round.through, Found(lead.result))
        else:
            if not round.holds(day):
                round = round.starting(day)._replace(is_later=day > round.as_of and not round.is_past)
            survey = Survey(round, self._examples, self.ledger)
            self._take(round, survey, survey.following(with_fewest_inputs(lead)), len(self._windows))
        self.ledger.keep(lead)

    def _take(self, round: Round, survey: Survey, results: Iterable[Found], place: int) -> None:
        when, parts = _when(round), len(self._windows) + 1
        for found in results:
            self._progress(place, parts)
            self.findings.add(when, round.through, found)
        for sentence, name in survey.limits:
            self._limits.setdefault(sentence, {})[name] = None


def _when(round: Round) -> When:
    return When(round.chapter, round.as_of, round.old.day, round.new.day, round.is_later)


def _reads_only(round: Round) -> bool:
    """A chapter's own changes come before those that it only reads."""
    return all(chapter != round.chapter for chapter, _ in round.changed)
