"""A copy of a book that tells which way a question went, and until when it would go the same way.

Each rule, each branch and each use of the trade date leaves a mark among the notes, so cached results replay them.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache, partial
from typing import NamedTuple, TypeVar

from rulebook.errors import RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.folding import truth
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY
from rulebook.probing.probe import Outcome, Probe
from rulebook.probing.rewriting import edited
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book, engine_of
from rulebook.query.chapters import Version
from rulebook.query.library import run
from rulebook.query.life_cycle import status_of
from rulebook.query.scalars import StandsFor

CHOOSERS = ("min(a", "max(a")
_BY_THE_MONTH = ("month_of(", "year_of(")
_FORKS = ("case", "both", "either", "choose")
# `as_of < day` turns on that day, and `as_of <= day` on the next.
_TURNS = {"<": (0,), ">=": (0,), "<=": (1,), ">": (1,)}
_MIRRORED = {"<": ">", ">": "<", "<=": ">=", ">=": "<="}
# These notes come from the date asked about and the inputs given, and not from what a rule says.
_INCIDENTAL_NOTES = ("chapter ", "input ", "proposed")
_LIVES_KEPT = 100_000
STATUS_ROLES = ("listed", "ever_listed")
_V = TypeVar("_V")


class Branch(NamedTuple):
    chapter: str
    rule: str
    # The same for the same text in two versions. Empty for the rule as a whole.
    content: str = ""


Path = frozenset[Branch]


class Seen(NamedTuple):
    outcome: Outcome
    notes: tuple[str, ...]
    path: Path
    # The days on which a comparison with the trade date turns, as ordinals.
    turns: tuple[int, ...]
    # Whether the trade date was also read for its month, or in some way that may tell any two days apart.
    monthly: bool
    daily: bool
    status: str | None = None

    @property
    def code(self) -> str:
        return self.outcome.code if isinstance(self.outcome, RulebookError) else ""


class _Unforgetting(Evaluation):
    """A cached rule sets the marks aside while it runs, and an error would lose them."""

    marks = 0

    def __setattr__(self, name: str, value: object) -> None:
        super().__setattr__(name, value)
        if name == "notes":
            super().__setattr__("marks", self.marks | self.notes)


class Watched:
    def __init__(self, book: Book) -> None:
        """The book must be held at one date's versions."""
        self._book = edited(book, self._watched)
        self._engine = engine_of(self._book)
        self._marks = self._engine.library.marks
        self._branches: dict[int, Branch] = {}
        self._branches_of: dict[tuple[str, str], set[Branch]] = {}
        self._daily_rules: set[Branch] = set()
        self._turns: dict[int, int] = {}
        self._monthly, self._daily = (self._marks.bit("watch", "", name) for name in ("monthly", "daily"))
        self._branch_bits = self._turn_bits = 0
        self._path = cache(lambda bits: frozenset(self._branches[bit] for bit in _bits(bits)))
        self._days = cache(lambda bits: tuple(self._turns[bit] for bit in _bits(bits)))
        self._notes: dict[tuple[object, int], tuple[str, ...]] = {}
        self._turn_bit = cache(self._new_turn)
        self._alone = lru_cache(_LIVES_KEPT)(self._evaluate_alone)
        self._is_dated = cache(self._reads_the_date)

    def ask(self, probe: Probe) -> Outcome:
        return probe.ask(self._book)

    def see(self, probe: Probe, outcome: Outcome, contract: Contract | None = None, with_status: bool = False) -> Seen:
        """Of what `ask` gave. With the `contract`, the path has the rules that say whether it exists and trades."""
        notes: tuple[str, ...] = ()
        status = None
        if isinstance(outcome, Answer):
            bits, notes = basis_of(outcome).notes, self._notes_of(outcome)
        else:
            bits = 0 if outcome.code == "not_trading" and not probe.inputs else self._until_error(probe)
        contract = contract or (basis_of(outcome).contract if isinstance(outcome, Answer) else None)
        if contract and contract.month:
            bits |= self._life(CONTRACT_EXISTS, contract, probe.as_of)[1]
            if contract.strike:
                bits |= self._life("strike_steps", contract, probe.as_of)[1]
            if with_status and isinstance(outcome, Answer):
                evaluation, version = Evaluation(probe.as_of, {}), basis_of(outcome).asker.version
                status = run(status_of, version, contract, evaluation)
                bits |= evaluation.notes
                if last := self.last_day(contract, probe.as_of):
                    bits |= self._turn_bit(last.toordinal() + 1)
            if probe.question in (asked := self._engine.library.questions) and asked[probe.question]["while_trading"]:
                bits |= self._life(LAST_TRADING_DAY, contract, probe.as_of)[1]
        path, turns = self._path(bits & self._branch_bits), self._days(bits & self._turn_bits)
        return Seen(outcome, notes, path, turns, bool(bits & self._monthly), bool(bits & self._daily), status)

    def last_day(self, contract: Contract, as_of: date) -> date | None:
        day = self._life(LAST_TRADING_DAY, contract, as_of)[0] if contract.month else None
        return day if isinstance(day, date) else None

    def strike_steps(self, contract: Contract, as_of: date) -> set[Decimal]:
        steps = self._life("strike_steps", contract, as_of)[0] if contract.month else None
        return {Decimal(each) for each in steps if each > 0} if isinstance(steps, list) else set()

    def branches(self, chapter: str, place: int, rule: str) -> set[Branch]:
        self._engine.library.program.rules(chapter, place).get(rule)
        return self._branches_of.get((chapter, rule), set())

    def reads_the_day(self, chapter: str, place: int, rule: str) -> bool:
        """Whether the rule itself may tell any two trade dates apart."""
        return bool(self.branches(chapter, place, rule)) and Branch(chapter, rule) in self._daily_rules

    def _life(self, role: str, contract: Contract, as_of: date) -> tuple[object, int]:
        """The value and the marks of a rule that the interpreter asks for beside the answer."""
        is_dated = self._is_dated(role, contract.chapter, contract.product)
        return self._alone(role, contract, as_of if is_dated else date.max)

    def _playing(self, role: str, chapter: str, product: str) -> tuple[Version, str] | None:
        library = self._engine.library
        with suppress(RulebookError):
            if chapter in library.index["chapters"]:
                version = library.version(library.chapter(chapter), product, date.max)
                rule = version.chapter.header["roles"].get(role, role)
                return (version, rule) if version.has_rule(rule) else None
        return None

    def _reads_the_date(self, role: str, chapter: str, product: str) -> bool:
        return bool((found := self._playing(role, chapter, product)) and "as_of" in found[0].rule(found[1]).reads)

    def _evaluate_alone(self, role: str, contract: Contract, as_of: date) -> tuple[object, int]:
        evaluation, value = _Unforgetting(as_of, {}), None
        with suppress(RulebookError):
            if found := self._playing(role, contract.chapter, contract.product):
                value = run(found[0].unit.specialized(found[1]), evaluation, contract)
        return value, evaluation.marks

    def _until_error(self, probe: Probe) -> int:
        evaluation = _Unforgetting(probe.as_of, {})

        def evaluate() -> None:
            asker, contract, day = plan = self._engine.plan(probe.question, probe.contract, probe.as_of)
            evaluation.inputs = {
                name: (asker.readers.get(name) or asker.reader(name))(each, day, contract)
                for name, each in probe.taken(self._book).items()
            }
            plan.require_trading(evaluation.inputs)
            asker.entry(tuple(evaluation.inputs))(evaluation, contract)

        with suppress(RulebookError, StandsFor):
            run(evaluate)
        return evaluation.marks

    def _notes_of(self, answer: Answer) -> tuple[str, ...]:
        basis = basis_of(answer)
        key = basis.asker, basis.notes & ~(self._branch_bits | self._turn_bits | self._monthly | self._daily)
        if key not in self._notes:
            self._notes[key] = _own_notes(answer, key[1])
        return self._notes[key]

    def _watched(self, key: tuple[str, int, str], rule: CheckedRule) -> CheckedRule:
        whole = Branch(key[0], key[2])
        return rule._replace(tree=self._marked(self._rewritten(rule.tree, whole), whole))

    def _marked(self, node: Node, branch: Branch) -> Node:
        name = f"{branch.rule} {branch.content}"
        self._branches[bit := self._marks.bit("note", branch.chapter, name)] = branch
        self._branches_of.setdefault((branch.chapter, branch.rule), set()).add(branch)
        self._branch_bits |= bit
        return node.becomes("note", name, [truth(node, True), node])

    def _rewritten(self, node: Node, rule: Branch) -> Node:
        if node.kind == "refuse":
            return node
        if node.kind == "as_of":
            self._daily_rules.add(rule)
            return node.becomes("watched", partial(_mark, self._daily), [node])
        name = node.value if node.kind in ("builtin", "operation") else node.kind
        if name.startswith(_BY_THE_MONTH) and node.children[0].kind == "as_of":
            return node.becomes("watched", partial(_mark, self._monthly), [node])
        if name == "compare" and any(each.kind == "as_of" for each in node.children):
            return node._replace(children=list(self._against_the_day(node, rule)))
        children = [self._rewritten(child, rule) for child in node.children]
        if name in _FORKS:
            for place in range(1, len(children)):
                # A branch is another one if what leads to it has changed.
                content = repr([place, *map(meaning, (node.children[0], node.children[place]))])
                children[place] = self._marked(children[place], rule._replace(content=content))
        elif name.startswith(CHOOSERS) and any(each.kind == "as_of" for each in node.children):
            turn, pairs = partial(self._turn, (0, 1)), zip(node.children, children, strict=True)
            children = [each if was.kind == "as_of" else each.becomes("watched", turn, [each]) for was, each in pairs]
        return node._replace(children=children)

    def _against_the_day(self, node: Node, rule: Branch) -> Iterator[Node]:
        for place, child in enumerate(node.children):
            operator = node.value[0] if place else _MIRRORED.get(node.value[0], "")
            turn = partial(self._turn, _TURNS.get(operator, (0, 1)) if len(node.children) == 2 else (0, 1))
            yield child if child.kind == "as_of" else node.becomes("watched", turn, [self._rewritten(child, rule)])

    def _turn(self, offsets: Iterable[int], evaluation: Evaluation, day: _V) -> _V:
        if isinstance(day, date):
            for offset in offsets:
                evaluation.notes |= self._turn_bit(day.toordinal() + offset)
        return day

    def _new_turn(self, ordinal: int) -> int:
        self._turns[bit := self._marks.bit("watch", "", str(ordinal))] = ordinal
        self._turn_bits |= bit
        return bit


def _mark(bit: int, evaluation: Evaluation, value: _V) -> _V:
    evaluation.notes |= bit
    return value


def _bits(bits: int) -> Iterable[int]:
    while bits:
        yield (lowest := bits & -bits)
        bits ^= lowest


def _own_notes(answer: Answer, bits: int) -> tuple[str, ...]:
    notes = basis_of(answer)._replace(notes=bits).named_notes()
    return tuple(note.text for note in notes if not note.name.startswith(_INCIDENTAL_NOTES))
