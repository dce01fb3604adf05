"""All the probes of one round, the cheapest first, and what they left out."""

from collections.abc import Iterable, Iterator, Sequence

from rulebook.comparing.contracts import population
from rulebook.comparing.outcomes import Result
from rulebook.comparing.probes import Prober
from rulebook.comparing.rounds import Round
from rulebook.probing.examples import Example

# A sentence with a gap, and one of the names that fill it.
Limit = tuple[str, str]

_UNLISTED = "No rule says which months are listed for some or all products of {}, so likely months stood in."
_NO_EVENTS = "No date was supposed for {}, where answers differ without one. Give such dates in --cases."
_UNLOCATED = "A threshold could not be worked back to an input, so no probe is sure to meet it, in {}."
_FEW_TABLES = "Made-up tables were given only to the nearest contracts, for {}."
_UNANSWERED = "Neither side answered any probe of {}."


class Survey:
    def __init__(self, round: Round, examples: Sequence[Example]) -> None:
        self._round = round
        self._examples = examples
        self._contracts = population(round)
        self._probers: list[Prober] = []
        self._answered: set[str] = set()
        self._differs = False
        self._events_supposed = False

    def results(self) -> Iterator[Result]:
        for question in self._round.questions:
            self._probers.append(Prober(self._round, question, self._contracts, self._examples))
            yield from self._watched(self._probers[-1].plain())
        for prober in self._probers:
            yield from self._watched(prober.varied(events=False))
        # A supposed event could touch any contract, and would bury those that a change touches in fact.
        self._events_supposed = not self._differs
        for prober in self._probers if self._events_supposed else ():
            yield from self._watched(prober.varied(events=True))

    def _watched(self, results: Iterable[Result]) -> Iterator[Result]:
        for result in results:
            self._differs = self._differs or result.value_differs
            if not result.unanswered:
                self._answered.add(result.probe.question)
            yield result

    def limits(self) -> Iterator[Limit]:
        """Once the results have been read."""
        chapter = self._round.chapter
        if self._contracts.unlisted and any(each.month for prober in self._probers for each in prober.contracts):
            yield _UNLISTED, f"Chapter {chapter}"
        for prober in self._probers:
            yield from (
                (_NO_EVENTS, f"'{name}'") for name in sorted(prober.samples.events) if not self._events_supposed
            )
            yield from ((_UNLOCATED, f"'{rule}' of {chapter}") for rule in prober.unlocated)
            if prober.lacked_tables:
                yield _FEW_TABLES, f"'{prober.question}' of {chapter}"
            if prober.question not in self._answered:
                yield _UNANSWERED, f"'{prober.question}' of {chapter} on {self._round.as_of}"
