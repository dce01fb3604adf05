"""Looks for a probe that shows a change, by varying those that get nearest to it. The draws are seeded.

Probes are sorted into niches by which changed rules and branches they take, and by whether the sides then part. The
niche that probes land in least is varied next, so a branch that is hard to take gets most of the effort. A niche keeps
each probe that adds a branch, a product or an input to it.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from math import sqrt
from random import Random

from rulebook.comparing.accounts import Account
from rulebook.comparing.ledger import Candidate
from rulebook.comparing.outcomes import Result, compared
from rulebook.comparing.rounds import Round
from rulebook.language.runtime.literals import read_date
from rulebook.language.runtime.values import Record, Table
from rulebook.probing.contracts import Population
from rulebook.probing.moves import Sketch
from rulebook.probing.probe import Probe
from rulebook.probing.prober import Examples, Prober
from rulebook.probing.trial import Trial
from rulebook.probing.variants import Landmarks, Variants
from rulebook.probing.views import Key
from rulebook.query.answer import Answer, basis_of

# A question that reads a table counts as so many.
_COST_OF_TABLES = 6
# Telling which of several changes made a difference takes a trace of each side.
_COST_OF_A_TRACE = 10
_IN_A_ROW = 6
_HEAT_OF_EXAMPLES = 12


class _Seed:
    def __init__(self, sketch: Sketch, trial: Trial, aimed: Iterator[Sketch]) -> None:
        self.sketch, self.trial, self.aimed = sketch, trial, aimed
        self.uses = 0


class _Niche:
    def __init__(self, ground: "_Ground", changes: frozenset[Key], heat: float) -> None:
        self.ground, self.changes, self.heat = ground, changes, heat
        self.seeds: list[_Seed] = []
        self.features: set[object] = set()
        # The cost of the probes that came from it or landed in it.
        self.spent = 0


class _Ground:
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
        self._source = _Niche(self, self.changes, _HEAT_OF_EXAMPLES)
        self._niches: dict[object, _Niche] = {None: self._source}

    def open_niches(self) -> list[_Niche]:
        doubted = {key for each in self.accounts if each.is_in_doubt for key in each.keys}
        return [each for each in self._niches.values() if not doubted.isdisjoint(each.changes)]

    def holds(self, day: date) -> bool:
        return self.round.period[0] <= day <= self.round.period[1]

    @cached_property
    def prober(self) -> Prober:
        return self.round.prober(self.question, Population([], [], []), self._examples)

    @cached_property
    def _variants(self) -> Variants:
        round = self.round
        days = [*round.moved_days(), *sorted(round.written_days(self.changes))]
        others = sorted(round.written_days(round.reach([self.question])))
        return Variants(self.prober, round.period, Landmarks(self.changes, self._altered, days, others), self._random)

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
        variants, random = self._variants, self._random
        if niche is self._source and self._untried:
            niche.heat = _HEAT_OF_EXAMPLES if len(self._untried) > 1 else 1
            return self._untried.pop()
        if niche is self._source:
            niche.heat, sketch = 1, variants.fresh(self.round.as_of)
        else:
            seed = min(random.choices(niche.seeds, k=2), key=lambda each: each.uses)
            seed.uses += 1
            sketch = (random.random() < 0.5 and next(seed.aimed, None)) or variants.drawn(seed.sketch, seed.trial)
        if not sketch or (probe := variants.mover.probe(sketch)).identity in self._seen:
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
        features = {*path, old.path ^ new.path, old.code, *trial.probe.inputs, kind, self.holds(trial.probe.as_of)}
        if not features <= niche.features:
            niche.features |= features
            sketch = Sketch(contract, trial.probe.as_of, _movable(result))
            aimed = self._variants.aimed(sketch, trial) if touched and self.holds(sketch.as_of) else iter(())
            niche.seeds.append(_Seed(sketch, trial, aimed))
        return niche


def _movable(result: Result) -> Record:
    """An example's inputs are text. They are taken as they were read, but for tables."""
    answers = (each.outcome for each in (result.new, result.old) if isinstance(each.outcome, Answer))
    read, given = next((basis_of(each).inputs for each in answers), {}), result.probe.inputs
    return given | {name: each for name, each in read.items() if name in given and _is_plain(each)}


def _is_plain(value: object) -> bool:
    return all(map(_is_plain, value)) if isinstance(value, list) else not isinstance(value, Table | dict)


class Search:
    def __init__(
        self, rounds: Sequence[Round], accounts: Sequence[Account], examples: Examples, effort: int, seed: int
    ) -> None:
        """It ends when no account is in doubt, or the effort is spent. That grows with the rounds, but more slowly."""
        random, self._grounds, searched = Random(seed), list[_Ground](), 0
        for round in rounds:
            doubted = [each for each in accounts if each.is_in_doubt and each.bears_on(round)]
            grounds = [_Ground(round, each, doubted, examples, random) for each in round.questions if doubted]
            self._grounds += (grounds := [each for each in grounds if each.changes])
            searched += bool(grounds)
        self._effort_left = effort * sqrt(searched)

    def results(self) -> Iterator[tuple[Candidate, bool]]:
        """Each probe, and whether it shows more of some change than was known."""
        while self._effort_left > 0:
            niches = (niche for each in self._grounds for niche in each.open_niches())
            if not (niche := min(niches, key=lambda each: (each.spent + 1) / each.heat, default=None)):
                return
            for _ in range(_IN_A_ROW):
                yield from ((each, self._is_lead(niche.ground, each)) for each in self._tried(niche))

    def _tried(self, niche: _Niche) -> Iterator[Candidate]:
        ground, before = niche.ground, niche.ground.cost
        trials = ground.prober.trials(probe) if (probe := ground.next_probe(niche)) else []
        cost = max(ground.cost - before, 1)
        self._effort_left -= cost
        niche.spent += cost
        for trial in trials:
            candidate = ground.candidate(trial)
            if (landing := ground.enter(trial, candidate)) and landing is not niche:
                landing.spent += cost
            if ground.holds(trial.probe.as_of):
                yield candidate

    def _is_lead(self, ground: _Ground, candidate: Candidate) -> bool:
        weight, is_lead = candidate.result.weight, False
        for account in ground.accounts:
            if account.is_in_doubt and weight > account.known and account.keys & candidate.touched:
                self._effort_left -= _COST_OF_A_TRACE
                if account.is_shown_by(candidate):
                    account.known, is_lead = weight, True
        return is_lead
