"""Answers columns of rows, evaluating each distinct case once.

A row's contract and date are a place, and places fall into groups. A case is a group with the row's inputs, and the one
evaluator answers it for one member. Notes and status are worked out for each place. A row that fails, or whose case
can't speak for its group, is asked by itself, exactly as `Book.ask` would ask it.
"""

from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from itertools import compress
from typing import Generic, NamedTuple, TypeVar

from rulebook.bulk.batch.cases import Asking, Case, Cell, Form, Group, Names, value_of
from rulebook.bulk.batch.columns import Box, Columns
from rulebook.bulk.batch.job import AS_OF, CONTRACT, Job, is_table
from rulebook.bulk.batch.sorting import Place, Sorter, Subject
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS
from rulebook.language.runtime.values import Contract
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import engine_of, without_paths
from rulebook.query.chapters import Chapter
from rulebook.query.engine import TradeDate
from rulebook.query.library import run

_C = TypeVar("_C")


class Answered(NamedTuple, Generic[_C]):
    contract: _C
    day: _C
    value: _C
    grounds: _C
    # None if no row failed.
    error: _C | None


class Answerer(Generic[_C]):
    """`inputs` are those that columns supply. No file that a cell names is opened without `allow_paths`."""

    def __init__(self, job: Job, inputs: Sequence[str], columns: Columns[_C], form: Form, allow_paths: bool) -> None:
        may_name_files = any(is_table(job.specs[name]) for name in inputs)
        engine = engine_of(without_paths(job.book) if may_name_files and not allow_paths else job.book)
        constants = {name: job.constants[name] for name in job.inputs if name in job.constants}
        self._asking = Asking(engine, job.question, constants, inputs, form)
        self._job = job
        self._columns = columns
        self._form = form
        self._sorter = sorter = Sorter(self._asking)
        step = columns.step
        self._subjects, self._days, self._givens = step(sorter.subject), step(self._day), step(self._given)
        self._places, self._cases = step(sorter.place), step(Group.case)
        self._contracts, self._grounds = step(self._contract), step(self._ground)
        self._shown_days = step(lambda trade: form.day(trade.day if trade else None))
        # The contract is there for a question with no inputs, since a step needs a column.
        self._lone_cases = step(lambda _, *cells: Case(None, None, cells))
        self._own_places, self._alone = step(partial(sorter.place, stands_in=False)), step(self._asked_alone)

    def answer(self, cells: Mapping[str, _C]) -> Answered[_C]:
        return run(self._answer, cells)

    def _answer(self, cells: Mapping[str, _C]) -> Answered[_C]:
        columns, part = self._columns, self._columns.part
        contract, as_of, inputs = cells[CONTRACT], cells[AS_OF], [cells[name] for name in self._asking.varying]
        subjects = self._subjects(contract)
        chapters = part(subjects, "chapter")
        days = self._days(chapters, as_of)
        if self._job.is_timed:
            # Hardly two rows are at the same moment, so grouping them would only add work.
            alone = self._alone(contract, as_of, self._lone_cases(contract, *inputs))
            return Answered._make([part(alone, name) for name in Answered._fields])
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

    def _day(self, chapter: Chapter | None, as_of: Cell) -> TradeDate | None:
        try:
            if chapter is None:
                return None
            if as_of is None:
                return TradeDate(self._job.today(chapter))
            return self._asking.engine.date_and_moment(self._job.question, chapter, value_of(as_of))[0]
        except (RulebookError, *ARITHMETIC_FAULTS):
            return None

    def _given(self, *filled: bool) -> Names:
        return (*self._asking.constants, *compress(self._asking.varying, filled))

    def _contract(self, subject: Subject, stand_in: Box[Contract] | None) -> Hashable:
        return stand_in and self._form.contract(self._sorter.symbol(subject, stand_in))

    def _ground(self, place: Place, model: Answer | None) -> Hashable:
        if model is None or place.contract is None or place.day is None:
            return None
        asker, _, _, inputs, cites, notes = basis_of(model)
        return self._form.grounds(Answer(model.value, inputs, (asker, place.contract.value, place.day, cites, notes)))

    def _asked_alone(self, contract: Cell, as_of: Cell, case: Case | None) -> Answered[Hashable]:
        job, form = self._job, self._form
        if case is None:
            return Answered(None, None, None, None, None)
        try:
            symbol, when, inputs = value_of(contract), value_of(as_of), self._asking.inputs_in(case.cells)
            if symbol is None:
                raise RulebookError("missing_input", "This row has no contract.")
            answer = self._asking.engine.answer(job.question, symbol, job.started if when is None else when, inputs)
            parts = form.contract(answer.contract), form.day(answer.as_of), form.value(answer.value)
            return Answered(*parts, form.grounds(answer), None)
        except RulebookError as error:
            bare = RulebookError(error.code, error.message)  # without its traceback, which is large
            return Answered(form.contract(None), form.day(None), form.value(None), form.grounds(bare), bare)
