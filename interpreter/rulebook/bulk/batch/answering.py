"""Answers columns of rows, evaluating each distinct case once.

A row's contract and date are a place, and places fall into groups. A case is a group with the row's inputs, and the one
evaluator answers it for one member. Notes and status are worked out for each place. A row that fails, or whose case
can't speak for its group, is asked by itself, exactly as `Book.ask` would ask it.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import date, datetime
from functools import partial
from itertools import compress
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from rulebook.bulk.batch.columns import Box, Columns
from rulebook.bulk.batch.job import AS_OF, CONTRACT, Job, is_table
from rulebook.bulk.batch.sorting import Group, Names, Place, Sorter, Subject
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import engine_of, without_paths
from rulebook.query.caching import keep
from rulebook.query.chapters import Chapter
from rulebook.query.library import run
from rulebook.query.moments import date_or_moment
from rulebook.query.scalars import StandsFor

_C = TypeVar("_C")
# None where the row gives nothing. A box holds any value but a text, or the error of a cell that can't be read.
Cell = str | Box[Any] | None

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


class Answered(NamedTuple, Generic[_C]):
    contract: _C
    day: _C
    value: _C
    grounds: _C
    # None if no row failed.
    error: _C | None


class _Case:
    """`model` is an answer with the case's citations and caveats. With none, each row is asked with the `cells`."""

    __slots__ = ("cells", "is_odd", "model", "value")

    def __init__(self, value: Hashable, model: Answer | None, cells: Sequence[Cell] = ()) -> None:
        self.value = value
        self.model = model
        self.cells = cells
        self.is_odd = model is None


class Answerer(Generic[_C]):
    """`inputs` are those that columns supply. No file that a cell names is opened without `allow_paths`."""

    def __init__(self, job: Job, inputs: Sequence[str], columns: Columns[_C], form: Form, allow_paths: bool) -> None:
        may_name_files = any(is_table(job.specs[name]) for name in inputs)
        self._engine = engine_of(without_paths(job.book) if may_name_files and not allow_paths else job.book)
        self._job = job
        self._inputs = inputs
        self._columns = columns
        self._form = form
        self._constants = {name: job.constants[name] for name in job.inputs if name in job.constants}
        self._sorter = sorter = Sorter(self._engine, job.question, self._constants.keys() - set(inputs))
        step = columns.step
        self._subjects, self._days, self._givens = step(sorter.subject), step(self._day), step(self._given)
        self._places, self._moments, self._cases = step(sorter.place), step(self._moment), step(self._case)
        self._contracts, self._shown_days, self._grounds = step(self._contract), step(form.day), step(self._ground)
        self._own_places, self._alone = step(partial(sorter.place, stands_in=False)), step(self._asked_alone)

    def answer(self, cells: Mapping[str, _C]) -> Answered[_C]:
        return run(self._answer, cells)

    def _answer(self, cells: Mapping[str, _C]) -> Answered[_C]:
        columns, part = self._columns, self._columns.part
        contract, as_of, inputs = cells[CONTRACT], cells[AS_OF], [cells[name] for name in self._inputs]
        subjects = self._subjects(contract)
        chapters = part(subjects, "chapter")
        days = self._days(chapters, as_of)
        if self._job.is_timed:
            inputs.append(self._moments(chapters, as_of))
        if all(map(columns.all, inputs)):
            given = columns.constant(self._given(*[True] * len(inputs)))
        else:
            given = self._givens(*map(columns.filled, inputs))
        places = self._places(part(subjects, "stand_in"), days, given)
        nothing = columns.constant(None)
        if columns.any(is_too_wide := part(places, "is_too_wide")):
            texts = columns.choose(is_too_wide, part(subjects, "text"), nothing)
            places = columns.choose(is_too_wide, self._own_places(texts, days, given), places)
        cases = self._cases(part(places, "group"), *inputs)
        models = part(cases, "model")
        shared = (
            self._contracts(subjects, part(places, "contract")),
            self._shown_days(days),
            part(cases, "value"),
            self._grounds(places, models),
        )
        if not columns.any(is_odd := part(cases, "is_odd")):
            return Answered(*shared, None)
        alone = self._alone(*(columns.choose(is_odd, each, nothing) for each in (contract, as_of, cases)))
        *own, errors = (part(alone, name) for name in Answered._fields)
        return Answered._make([*(columns.choose(is_odd, *pair) for pair in zip(own, shared, strict=True)), errors])

    def _day(self, chapter: Chapter | None, as_of: Cell) -> date | None:
        try:
            if chapter is None:
                return None
            if as_of is None:
                return self._job.today(chapter)
            return chapter.trade_date(date_or_moment(value_of(as_of)))
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None

    def _moment(self, chapter: Chapter | None, as_of: Cell) -> Cell:
        """For the inputs that a timestamp supplies."""
        try:
            when = self._job.started if as_of is None else date_or_moment(value_of(as_of))
        except RulebookError:
            return None
        if chapter is None or not isinstance(when, datetime):
            return None
        return Box(when if when.tzinfo else when.replace(tzinfo=chapter.zone))

    def _given(self, *filled: bool) -> Names:
        return (*self._constants, *compress([*self._inputs, AS_OF], filled))

    def _inputs_in(self, cells: Sequence[Cell]) -> Record:
        inputs = self._constants.copy()
        for name, cell in zip(self._inputs, cells, strict=False):
            if cell is not None:
                inputs[name] = cell if isinstance(cell, str) else value_of(cell)
        return inputs

    def _case(self, group: Group, *cells: Cell) -> _Case:
        if group.quick is not None and (case := group.quick(cells)) is not None:
            return case  # type: ignore[no-any-return]
        # Where the contract can't be asked about, all inputs that can be read meet the same refusal.
        try:
            inputs = self._inputs_in(cells)
            if (route := group.route) is None:
                return _refusal(group, cells)
            if self._job.is_timed and cells[-1] is not None:
                inputs = dict.fromkeys(route.asker.timed, value_of(cells[-1])) | inputs
            answer = self._engine.follow(route, group.day, inputs)
            if (model := self._model(group, answer)) is not None:
                group.solved += 1
                if group.solved == _CASES_BEFORE_COMPILING:
                    group.quick = self._quick(group, answer)
                return _Case(self._form.value(answer.value), model)
        except RulebookError as error:
            if group.is_over and error.code == "not_trading":
                return _refusal(group, cells)
        return _Case(None, None, cells)

    def _quick(self, group: Group, example: Answer) -> Callable[[Sequence[Cell]], _Case | None] | None:
        """For a group with many cases: only what is left of the rules is evaluated. It gives up on anything new."""
        asker, contract, day, inputs, _, _ = basis_of(example)
        if group.route is None or self._job.is_timed or (left := self._sorter.residue(group, asker, contract)) is None:
            return None
        read = [(at, name, asker.readers[name]) for at, name in enumerate(self._inputs) if name in inputs]
        marks, models, shape, show = group.route.marks, group.models, asker.shape, self._form.value

        def quick(cells: Sequence[Cell]) -> _Case | None:
            evaluation = Evaluation(day, given := inputs.copy())
            try:
                for at, name, reader in read:
                    if (cell := cells[at]) is None:
                        return None
                    given[name] = reader(cell if type(cell) is str else value_of(cell), day, contract)
                value = left(evaluation, contract)
                model = models.get((evaluation.cites, evaluation.notes | marks))
                return None if model is None else _Case(show(shape(value)), model)
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return quick

    def _model(self, group: Group, answer: Answer) -> Answer | None:
        basis = basis_of(answer)
        key: tuple[Hashable, ...] = (basis.cites, basis.notes)
        # A word may have stood for other inputs.
        if sorted(basis.inputs) != list(group.given):
            return None
        if (model := group.models.get(key)) is not None:
            return model
        # An input may have led to a day that is only projected.
        if not group.suppositions.issuperset(supposed := basis.suppositions()):
            return None
        if not group.keeps_grounds:
            return answer
        if supposed:
            key = (key, *basis.caveats())
        return group.models.get(key) or keep(group.models, key, answer)

    def _contract(self, subject: Subject, stand_in: Box[Contract] | None) -> Hashable:
        return stand_in and self._form.contract(self._sorter.symbol(subject, stand_in))

    def _ground(self, place: Place, model: Answer | None) -> Hashable:
        if model is None or place.contract is None or place.day is None:
            return None
        asker, _, _, inputs, cites, notes = basis_of(model)
        return self._form.grounds(Answer(model.value, inputs, (asker, place.contract.value, place.day, cites, notes)))

    def _asked_alone(self, contract: Cell, as_of: Cell, case: _Case | None) -> Answered[Hashable]:
        job, form = self._job, self._form
        if case is None:
            return Answered(None, None, None, None, None)
        try:
            symbol, when, inputs = value_of(contract), value_of(as_of), self._inputs_in(case.cells)
            if symbol is None:
                raise RulebookError("missing_input", "This row has no contract.")
            answer = self._engine.answer(job.question, symbol, job.started if when is None else when, inputs)
            parts = form.contract(answer.contract), form.day(answer.as_of), form.value(answer.value)
            return Answered(*parts, form.grounds(answer), None)
        except RulebookError as error:
            bare = RulebookError(error.code, error.message)  # without its traceback, which is large
            return Answered(form.contract(None), form.day(None), form.value(None), form.grounds(bare), bare)


def _refusal(group: Group, cells: Sequence[Cell]) -> _Case:
    case: _Case = group.refusal or _Case(None, None, cells)
    group.refusal = case
    return case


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
