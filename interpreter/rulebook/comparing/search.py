"""Looks for a probe that shows a change, by varying those that get nearest to it. The draws are seeded.

Probes are sorted into niches by which changed rules and branches they take, and by whether the sides then part. The
niche that probes land in least is varied next, so a branch that is hard to take gets most of the effort. A niche keeps
each probe that adds a branch, a product or an input to it.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from heapq import heappop, heappush
from itertools import count
from math import prod, sqrt
from random import Random

from rulebook.comparing.accounts import Account
from rulebook.comparing.ledger import Candidate
from rulebook.comparing.outcomes import Result, compared
from rulebook.comparing.rounds import Round
from rulebook.language.runtime.literals import read_date
from rulebook.language.runtime.values import Record, Table
from rulebook.probing.aims import Aims
from rulebook.probing.contracts import Population, month_of
from rulebook.probing.draws import Draws
from rulebook.probing.moves import Landmarks, Mover, Sketch, table_of
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Examples, Prober
from rulebook.probing.trial import Trial
from rulebook.probing.views import Key
from rulebook.query.answer import Answer, basis_of

# A question that reads a table counts as so many.
_COST_OF_TABLES = 3
# Telling which of several changes made a difference takes a trace of each side.
_COST_OF_A_TRACE = 10
_MOST_EFFORTS = 3
_IN_A_ROW = 6
_HEAT_OF_EXAMPLES = 12


class _Seed:
    def __init__(self, sketch: Sketch, trial: Trial, aimed: Iterator[Sketch]) -> None:
        self.sketch, self.trial, self.aimed = sketch, trial, aimed
        self.uses = 0


class _Niche:
    def __init__(self, terrain: "_Terrain", changes: frozenset[Key], heat: float) -> None:
        self.terrain, self.changes, self.heat = terrain, changes, heat
        self.seeds: list[_Seed] = []
        self.features: set[object] = set()
        # The cost of the probes that came from it or landed in it.
        self.spent = 0

    @property
    def rank(self) -> float:
        return (self.spent + 1) / self.heat

    @property
    def is_open(self) -> bool:
        return any(each.is_in_doubt and not each.keys.isdisjoint(self.changes) for each in self.terrain.accounts)


class _Terrain:
    """One question in one round."""

    def __init__(
        self, round: Round, question: str, accounts: Sequence[Account], examples: Examples, random: Random
    ) -> None:
        self.round, self.question, self.accounts = round, question, accounts
        self.changes = frozenset(key for each in accounts for key in each.keys) & round.reached_changes([question])
        self._examples, self._random = examples, random
        self._seen: set[str] = set()
        # The examples, with those of the period on top. The others can only point the way.
        self._untried: list[Probe] = []
        for each in examples.get((round.chapter, question), ()):
            with suppress(ValueError):
                self._untried.append(Probe(question, each.contract, read_date(each.as_of), each.inputs))
        self._untried.sort(key=lambda each: self.holds(each.as_of))
        self.source = _Niche(self, self.changes, _HEAT_OF_EXAMPLES)
        self._niches: dict[object, _Niche] = {}

    def holds(self, day: date) -> bool:
        return self.round.period[0] <= day <= self.round.period[1]

    @cached_property
    def prober(self) -> Prober:
        return self.round.prober(self.question, Population([], [], []), self._examples)

    @cached_property
    def _tools(self) -> tuple[Mover, Aims, Draws]:
        round, mover = self.round, Mover(self.prober, self.round.period)
        others = sorted(round.written_days(round.reach([self.question])))
        given = self.prober, mover, Landmarks(self.changes, self._altered, self._days, others), self._random
        return mover, Aims(*given), Draws(*given)

    @cached_property
    def _days(self) -> list[date]:
        return [*self.round.moved_days(), *sorted(self.round.written_days(self.changes))]

    @cached_property
    def _named(self) -> set[object]:
        return {*self._days, *map(month_of, self._days)}

    @cached_property
    def _altered(self) -> list[str]:
        return sorted(self.round.altered_products())

    @cached_property
    def _changed_branches(self) -> frozenset[object]:
        return frozenset(each for key in self.changes for each in self.round.changed_branches(key))

    @property
    def cost(self) -> int:
        return self.prober.asked * (_COST_OF_TABLES if self.prober.samples.has_tables else 1)

    def next_probe(self, niche: _Niche) -> Probe | None:
        (mover, _, draws), random = self._tools, self._random
        if niche is self.source and self._untried:
            niche.heat = _HEAT_OF_EXAMPLES if len(self._untried) > 1 else 1
            return self._untried.pop()
        if niche is self.source:
            niche.heat, sketch = 1, draws.fresh(self.round.as_of)
        else:
            seed = min(random.choices(niche.seeds, k=2), key=lambda each: each.uses)
            seed.uses += 1
            sketch = (random.random() < 0.5 and next(seed.aimed, None)) or draws.near(seed.sketch, seed.trial)
        if not sketch or (probe := mover.probe(sketch)).identity in self._seen:
            return None
        self._seen.add(probe.identity)
        return probe

    def candidate(self, trial: Trial) -> Candidate:
        result, contract = compared(trial), self.prober.contract(trial.probe)
        product = contract.product if contract and contract.product in self._altered else None
        return Candidate(self.round, result, self.round.touched(result), product)

    def enter(self, trial: Trial, candidate: Candidate) -> _Niche | None:
        """Gives the niche that it lands in."""
        result, touched, is_altered = candidate.result, self.changes & candidate.touched, bool(candidate.product)
        contract, old, new = self.prober.contract(trial.probe), result.old, result.new
        if not contract or contract.chapter != self.round.chapter:
            return None
        path = old.path | new.path
        taken, has_parted = path & self._changed_branches, not old.path ^ new.path <= self._changed_branches
        if (key := (touched, taken, has_parted, result.weight, is_altered, result.unanswered)) not in self._niches:
            heat = (1 + 3 * bool(touched)) * (1 + bool(taken) + is_altered) * (1 + has_parted + bool(result.weight))
            self._niches[key] = _Niche(self, touched or self.changes, heat / (1 + 3 * result.unanswered))
        niche = self._niches[key]
        kind = contract.product, contract.right, len(contract.legs)
        features: set[object] = {
            *path,
            old.path ^ new.path,
            old.code,
            *trial.probe.inputs,
            kind,
            self.holds(trial.probe.as_of),
        }
        # A probe that has got to a day or a month that the change names is worth aiming again from there.
        features |= {("named", each) for each in (trial.probe.as_of, contract.month) if each in self._named}
        if not features <= niche.features:
            niche.features |= features
            sketch = Sketch(contract, trial.probe.as_of, _movable(result))
            aimed = self._tools[1].near(sketch, trial) if touched else iter(())
            niche.seeds.append(_Seed(sketch, trial, aimed))
        return niche


def _movable(result: Result) -> Record:
    """An example's inputs are text. They are taken as they were read."""
    answers = (each.outcome for each in (result.new, result.old) if isinstance(each.outcome, Answer))
    read, given = next((basis_of(each).inputs for each in answers), {}), dict(result.probe.inputs)
    for name in (each for each in given if each in read and not isinstance(given[each], Table)):
        given[name] = table_of(name, read[name]) if isinstance(read[name], Table) else read[name]
    return given


class Search:
    def __init__(
        self, rounds: Sequence[Round], accounts: Sequence[Account], examples: Examples, effort: int, seed: int
    ) -> None:
        """It ends when no account is in doubt, or the effort is spent, which grows with the rounds and the changes."""
        self._queue: list[tuple[float, int, _Niche]] = []
        self._serial, random, searched = count(), Random(seed), 0
        for round in rounds:
            doubted = [each for each in accounts if each.is_in_doubt and each.bears_on(round)]
            terrains = [_Terrain(round, each, doubted, examples, random) for each in round.questions if doubted]
            for terrain in (terrains := [each for each in terrains if each.changes]):
                self._enqueue(terrain.source)
            searched += bool(terrains)
        names = {min(name for _, name in each.keys) for each in accounts if each.is_in_doubt}
        self._effort_left = effort * prod(min(sqrt(each), _MOST_EFFORTS) for each in (searched, len(names)))

    def _enqueue(self, niche: _Niche) -> None:
        heappush(self._queue, (niche.rank, next(self._serial), niche))

    def results(self) -> Iterator[tuple[Candidate, bool]]:
        """Each probe, and whether it shows more of some change than was known."""
        while self._effort_left > 0 and self._queue:
            rank, _, niche = heappop(self._queue)
            if niche.is_open:
                # Its place is out of date if probes have landed in it since.
                for _ in range(_IN_A_ROW if rank == niche.rank else 0):
                    yield from ((each, self._is_lead(niche.terrain, each)) for each in self._tried(niche))
                self._enqueue(niche)

    def _tried(self, niche: _Niche) -> Iterator[Candidate]:
        terrain, before = niche.terrain, niche.terrain.cost
        trials = terrain.prober.every_trial(probe) if (probe := terrain.next_probe(niche)) else []
        cost = max(terrain.cost - before, 1)
        self._effort_left -= cost
        niche.spent += cost
        for trial in trials:
            candidate = terrain.candidate(trial)
            if (landing := terrain.enter(trial, candidate)) and landing is not niche:
                is_new, landing.spent = not landing.spent, landing.spent + cost
                if is_new:
                    self._enqueue(landing)
            if terrain.holds(trial.probe.as_of):
                yield candidate

    def _is_lead(self, terrain: _Terrain, candidate: Candidate) -> bool:
        weight, is_lead = candidate.result.strength, False
        for account in terrain.accounts:
            if account.is_in_doubt and weight > account.known and account.keys & candidate.touched:
                self._effort_left -= _COST_OF_A_TRACE
                if account.is_shown_by(candidate):
                    account.known, is_lead = weight, True
        return is_lead
