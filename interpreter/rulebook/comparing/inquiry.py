"""One question in one round. Every contract is swept, and a probe that shows something new has its inputs varied."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.comparing.ledger import Ledger
from rulebook.comparing.outcomes import Result, Weight, compared
from rulebook.comparing.rounds import Round
from rulebook.comparing.sweep import Sweep
from rulebook.language.runtime.literals import read_date
from rulebook.language.runtime.values import Record
from rulebook.probing.contracts import Member
from rulebook.probing.moves import Mover
from rulebook.probing.probe import Probe
from rulebook.probing.prober import STRIKE, Prober
from rulebook.probing.trial import Trial
from rulebook.probing.views import Key, calendar_named

# For one question: the probes whose inputs are varied, the variants of each, and those given to every contract.
_STARTS = 4
_VARIANTS = 70
_VARIANTS_OF_TABLES = 4
_REPLAYS = 4
_CONTRACTS_GIVEN_TABLES = 60
_UNLISTED_SHOWN = 3
_OVER = {"not_trading", "unknown_contract", "not_in_force"}


class Found(NamedTuple):
    result: Result
    member: Member | None = None
    # False for a month that is not listed, and only repeats what others have shown.
    is_news: bool = True
    # Whether the contract differs on every day on which it was answered.
    always: bool = False


class Inquiry:
    def __init__(self, round: Round, prober: Prober, sweep: Sweep, ledger: Ledger) -> None:
        self.prober = prober
        self.sweep = sweep
        self.answered = self.left_out_later = self.left_out_tables = False
        self._round = round
        self._ledger = ledger
        self._members = {each.contract.series: each for each in prober.members}
        self._altered = round.altered_products()
        self._kinds: set[object] = set()
        self._features: set[object] = set()
        self._starts: list[tuple[Trial, Result]] = []
        self._strongest: dict[str, Weight] = {}
        self._shown: Counter[object] = Counter()
        self._asked = prober.members
        if prober.samples.has_tables and len(prober.members) > _CONTRACTS_GIVEN_TABLES * 2:
            self.left_out_tables, self._asked = True, _nearest(prober.members)
        self._causes: set[Key] = set()
        self._replayed: list[Record] = []

    def first_pass(self, shown: set[Key], is_first: bool) -> Iterator[Found]:
        """`shown` are the changes whose effect an earlier question has followed through every contract."""
        members = self._asked
        now = list(filter(self._is_listed_now, members))
        for member in now:
            yield from self._swept(self._bare(member), member)
        self.left_out_later = len(now) < len(members) and self._is_done() and self._causes <= shown and not is_first
        self._asked = now if self.left_out_later else members
        for member in () if self.left_out_later else (each for each in members if not self._is_listed_now(each)):
            yield from self._swept(self._bare(member), member)
        shown |= self._causes

    def following(self, lead: Probe) -> Iterator[Found]:
        member, values = self._member(lead), self._values_of(lead)
        yield from self._replayed_on_all(values)
        mover, ends = Mover(self.prober, self._round.period), self.prober.last_days(lead)
        for other in self._asked if ends and any(map(mover.is_dated, values.values())) else ():
            # A date may matter for its distance from the end of trading.
            if not self._strongest.get(other.contract.series) and (own := self.prober.last_days(self._bare(other))):
                moved = {name: mover.later(each, own[0] - ends[0]) for name, each in values.items()}
                yield from self._swept(self.prober.with_values(self._bare(other), moved), other)
        if not member or self._strongest.get(member.contract.series, Weight.NONE) < Weight.WORDING:
            trial = self.prober.completed(lead)
            pairs = self.sweep.results(lead, far=True) if member else [(trial, compared(trial))]
            yield from (self._found(trial, result, member) for trial, result in pairs)

    def _values_of(self, probe: Probe) -> Record:
        strike = getattr(self.prober.contract(probe), "strike", None)
        return probe.inputs | ({STRIKE: strike} if strike else {})

    def _is_listed_now(self, member: Member) -> bool:
        return member.since == self._round.as_of and member.standing in ("listed", "likely")

    def _bare(self, member: Member) -> Probe:
        return Probe(self.prober.question, member.contract.symbol, member.since, {})

    def _replayed_on_all(self, values: Record) -> Iterator[Found]:
        for member in self._asked:
            if self._strongest.get(member.contract.series, Weight.NONE) < Weight.VALUE:
                yield from self._swept(self.prober.with_values(self._bare(member), values), member)

    def _swept(self, probe: Probe, member: Member | None) -> Iterator[Found]:
        standing = member.standing if member else "unlisted"
        if standing == "unlisted" and member not in self.prober.members[:1]:
            pairs = [(each, compared(each)) for each in self.prober.trials(probe)]
        else:
            pairs = self.sweep.results(probe, far=standing == "named")
        always = all(result.weight >= Weight.WORDING or result.unanswered for _, result in pairs)
        for trial, result in pairs:
            if self._is_new(trial, result):
                self._starts.append((trial, result))
            yield self._found(trial, result, member, always)

    def _found(self, trial: Trial, result: Result, member: Member | None, always: bool = False) -> Found:
        self.answered = self.answered or not result.unanswered
        self._ledger.enter(self._round, result, self._altered_product(trial))
        if result.weight < Weight.WORDING:
            return Found(result, member)
        if not member or member.contract.legs:
            # A spread, or an example's own contract, is shown only if no other differs as much.
            return Found(result, member, result.weight > max(self._strongest.values(), default=Weight.NONE), always)
        series, kind = member.contract.series, (trial.paths, result.weight)
        self._strongest[series] = max(result.weight, self._strongest.get(series, Weight.NONE))
        if result.weight == Weight.VALUE:
            self._causes |= self._round.touched(result)
        if member.standing in ("listed", "likely"):
            self._shown[kind] = _UNLISTED_SHOWN
            return Found(result, member, always=always)
        # Months that are not listed are shown only for what the listed ones don't show.
        is_news = self._shown[kind] < _UNLISTED_SHOWN or (kind, series) in self._shown
        if is_news and (kind, series) not in self._shown:
            self._shown.update([kind, (kind, series)])
        return Found(result, member, is_news, always)

    def _is_new(self, trial: Trial, result: Result) -> bool:
        """Whether it takes a branch, or the sides part in a way, that no probe before it did."""
        contract = self.prober.contract(trial.probe)
        kind = trial.paths, result.weight, self._altered_product(trial), contract and contract.right
        if kind in self._kinds or _OVER.issuperset(each.code for each in trial.seen):
            return False
        self._kinds.add(kind)
        old, new = result.old, result.new
        touched = self._round.touched(result)
        features = {(touched, each) for each in (*old.path, *new.path, old.path ^ new.path, old.code, *kind[1:])}
        is_new = not features <= self._features
        self._features |= features
        return is_new

    def varied(self) -> Iterator[Found]:
        for probe in self._example_probes():
            for trial in self.prober.trials(probe):
                if self._is_new(trial, result := compared(trial)):
                    self._starts.append((trial, result))
                yield self._found(trial, result, self._member(probe))
        done: list[tuple[Trial, Result]] = []
        while len(self.prober.answering) == 2 and self.sweep.answer_changed and len(done) < _STARTS:
            if not (left := [each for each in self._starts if not any(each is other for other in done)]):
                return
            done.append(start := max(left, key=self._promise))
            yield from self._explored(*start)

    def _promise(self, start: tuple[Trial, Result]) -> tuple[bool, ...]:
        trial, result = start
        touched, is_altered = self._round.touched(result), bool(self._altered_product(trial))
        # Other wording, or another input needed, is the sign of a value that differs nearby.
        is_near = result.weight in (Weight.WORDING, Weight.INPUT)
        return is_near, result.weight < Weight.VALUE, bool(touched), is_altered, result.old.path != result.new.path

    def _explored(self, start: Trial, result: Result) -> Iterator[Found]:
        prober, member, known = self.prober, self._member(start.probe), result.weight
        specs, supposed = prober.samples.specs, prober.samples.events
        # A supposed event could touch any contract, and would bury those that a change touches in fact.
        names = [name for name in (*specs, STRIKE) if name not in supposed]
        if all(map(calendar_named, self._round.reached_changes([prober.question]))):
            # Only a day asked about, or a choice of path, can bring a calendar in.
            names = [name for name in names if name in specs and specs[name]["kind"] not in ("number", "table")]
        if member and self._strongest.get(member.contract.series) == Weight.VALUE and self._is_done():
            return
        most = _VARIANTS_OF_TABLES if prober.samples.has_tables else _VARIANTS
        revealing: list[Probe] = []
        for trial in prober.explore(start, names, most, self._is_warm):
            if not supposed.isdisjoint(trial.probe.inputs):
                continue
            result, reached = compared(trial), self._ledger.reached
            yield self._found(trial, result, member)
            # These inputs may matter on other days, or for other contracts.
            if (result.weight > known and result.differs) or self._ledger.reached > reached:
                revealing.append(trial.probe)
            elif self._is_new(trial, result):
                self._starts += [(trial, result)] * (result.weight == Weight.WORDING > known)
                if not start.daily and (trial.daily or trial.through(date.max) < start.through(date.max)):
                    yield from self._swept(trial.probe, member)
            known = max(known, result.weight)
        for probe in reversed(revealing):
            if (values := self._values_of(probe)) not in self._replayed and len(self._replayed) < _REPLAYS:
                self._replayed.append(values)
                if member:
                    yield from self._swept(probe.on(member.since), member)
                yield from self._replayed_on_all(values)

    def _is_warm(self, trial: Trial) -> bool:
        """Whether it passes through a changed rule."""
        return any(all(key) for key in self._round.touched(compared(trial)))

    def _altered_product(self, trial: Trial) -> str | None:
        contract = self.prober.contract(trial.probe) if self._altered else None
        return contract.product if contract and contract.product in self._altered else None

    def _is_done(self) -> bool:
        return not self._ledger.needs_more(self._round, self.prober.question)

    def _member(self, probe: Probe) -> Member | None:
        contract = self.prober.contract(probe)
        return self._members.get(contract.series, self._members.get(contract.product)) if contract else None

    def _example_probes(self) -> Iterable[Probe]:
        """Each on its own day and on the first. A table that can't be made up may serve another contract too."""
        prober, (first, last), as_of = self.prober, self._round.period, self._round.as_of
        for example in (each for each in prober.examples if prober.samples.events.isdisjoint(each.inputs)):
            with suppress(ValueError):
                if first <= (day := read_date(example.as_of)) <= last:
                    yield Probe(prober.question, example.contract, day, example.inputs)
            contracts = [example.contract, *(each.contract.symbol for each in prober.members[:1])]
            yield from (Probe(prober.question, each, as_of, example.inputs) for each in contracts if example.inputs)


def _nearest(members: list[Member]) -> list[Member]:
    """So many, taking each product's listed and other series in turn."""
    seen: Counter[object] = Counter()
    ranks = {}
    for each in members:
        seen[kind := (each.contract.product, each.standing)] += 1
        # The months around one that a rule names are few, and all are needed.
        ranks[each] = (
            0 if each.standing == "named" and each.contract.product == members[0].contract.product else seen[kind]
        )
    kept = set(sorted(members, key=ranks.__getitem__)[:_CONTRACTS_GIVEN_TABLES])
    return [each for each in members if each in kept]
