"""Answers the cases of one group: each distinct set of inputs, for one of its contracts and dates."""

from collections.abc import Callable, Hashable, Sequence
from datetime import date
from typing import Any, NamedTuple, Protocol

from rulebook.bulk.batch.columns import Box
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation
from rulebook.language.runtime.values import Record
from rulebook.loading.program import answer_rule
from rulebook.query.answer import Answer, basis_of
from rulebook.query.caching import keep
from rulebook.query.engine import Engine, Route
from rulebook.query.library import Library
from rulebook.query.ranges import range_checked
from rulebook.query.scalars import StandsFor

# None where the row gives nothing. A box holds any value but a text, or the error of a cell that can't be read.
Cell = str | Box[Any] | None
Names = tuple[str, ...]

# Compiling takes as long as a few hundred evaluations.
_CASES_BEFORE_COMPILING = 500


class Form(Protocol):
    """The four parts of a row's answer, as its destination wants them. None stands for a row that failed."""

    def contract(self, symbol: str | None) -> Hashable: ...

    def day(self, day: date | None) -> Hashable: ...

    def value(self, value: Record | None) -> Hashable:
        """Raises RulebookError if it can't be stored as it is."""

    def grounds(self, answer: Answer | RulebookError) -> Hashable:
        """Of an answer, it reads all but `contract`, `as_of` and `value`."""


class Asking(NamedTuple):
    """What every row is asked. A row's cells are those of `varying`."""

    engine: Engine
    question: str
    constants: Record
    varying: Sequence[str]
    form: Form

    def inputs_in(self, cells: Sequence[Cell]) -> Record:
        inputs = self.constants.copy()
        for name, cell in zip(self.varying, cells, strict=True):
            if cell is not None:
                inputs[name] = value_of(cell)
        return inputs


class Case:
    """`model` is an answer with the case's citations and caveats. With none, each row is asked with the `cells`."""

    __slots__ = ("cells", "is_odd", "model", "value")

    def __init__(self, value: Hashable, model: Answer | None, cells: Sequence[Cell] = ()) -> None:
        self.value = value
        self.model = model
        self.cells = cells
        self.is_odd = model is None


class Traits(NamedTuple):
    given: Names = ()
    # Whether its contracts have stopped trading.
    is_over: bool = False
    # Whether two results with the same citations and caveats on one of its dates have the same on every other.
    keeps_grounds: bool = True
    # Whether the rules can be compiled with its facts in place.
    has_residue: bool = False
    # The books, among those that caveats suppose, in which its members are alike too.
    suppositions: frozenset[Library] = frozenset()
    # Holding the facts keeps safe those that are told apart by their identity.
    facts: Sequence[object] = ()


class Group:
    """Contracts and dates for which the same inputs give the same result. `route` and `day` are those of any one.

    A group with no route can't be asked at all.
    """

    def __init__(self, asking: Asking, route: Route | None, day: date, traits: Traits) -> None:
        self._asking = asking
        self._route = route
        self._day = day
        self._traits = traits
        self._models: dict[Hashable, Answer] = {}
        self._refusal: Case | None = None
        self._solved = 0
        self._quick: Callable[[Sequence[Cell]], Case | None] | None = None

    def case(self, *cells: Cell) -> Case:
        if self._quick is not None and (case := self._quick(cells)) is not None:
            return case
        asking, route = self._asking, self._route
        try:
            inputs = asking.inputs_in(cells)
            if route is None:
                return self._refused(cells)
            answer = asking.engine.follow(route, self._day, inputs)
            if (model := self._model(answer)) is not None:
                self._solved += 1
                if self._solved == _CASES_BEFORE_COMPILING and self._traits.has_residue:
                    self._quick = self._compiled(route, basis_of(answer).inputs)
                return Case(asking.form.value(answer.value), model)
        except RulebookError as error:
            if self._traits.is_over and error.code == "not_trading":
                return self._refused(cells)
        return Case(None, None, cells)

    def _refused(self, cells: Sequence[Cell]) -> Case:
        """Where the contract can't be asked about, all inputs that can be read meet the same refusal."""
        self._refusal = self._refusal or Case(None, None, cells)
        return self._refusal

    def _model(self, answer: Answer) -> Answer | None:
        basis, traits = basis_of(answer), self._traits
        key: tuple[Hashable, ...] = (basis.cites, basis.notes)
        # A word may have stood for other inputs.
        if tuple(sorted(basis.inputs)) != traits.given:
            return None
        if (model := self._models.get(key)) is not None:
            return model
        # An input may have led to a day that is only projected.
        if not traits.suppositions.issuperset(supposed := basis.suppositions()):
            return None
        if not traits.keeps_grounds:
            return answer
        if supposed:
            key = (key, *basis.caveats())
        return self._models.get(key) or keep(self._models, key, answer)

    def _compiled(self, route: Route, inputs: Record) -> Callable[[Sequence[Cell]], Case | None]:
        """Evaluates only what is left of the rules. It gives up on an error, and on citations or notes that are new."""
        asker, contract, day, marks, names = route.asker, route.contract, self._day, route.marks, self._traits.given
        left = asker.version.unit.residue(answer_rule(asker.question), names, contract, day)
        function = range_checked(left, asker.question, names, asker.version.chapter.input)
        read = [(at, name, asker.readers[name]) for at, name in enumerate(self._asking.varying) if name in inputs]
        models, shape, show = self._models, asker.shape, self._asking.form.value

        def quick(cells: Sequence[Cell]) -> Case | None:
            evaluation = Evaluation(day, given := inputs.copy())
            try:
                for at, name, reader in read:
                    if (cell := cells[at]) is None:
                        return None
                    given[name] = reader(cell if type(cell) is str else value_of(cell), day, contract)
                value = function(evaluation, contract)
                model = models.get((evaluation.cites, evaluation.notes | marks))
                return None if model is None else Case(show(shape(value)), model)
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return quick


def cell_of(read: Callable[..., Any], *written: Any) -> Cell:
    """One that can't be read fails its own row, and no other."""
    try:
        value = read(*written)
    except RulebookError as error:
        return Box(RulebookError(error.code, error.message))
    return None if value is None else str(value) if isinstance(value, str) else Box(value)


def value_of(cell: Cell) -> Any:
    if not isinstance(cell, Box):
        return cell
    if isinstance(cell.value, RulebookError):
        raise RulebookError(cell.value.code, cell.value.message)
    return cell.value
