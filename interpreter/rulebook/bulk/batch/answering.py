"""Answers columns of rows, evaluating each distinct case once.

A row's contract and date are a place, and places with the same residual rule form a group. Each input but one then
splits the groups, as far as their residuals tell its values apart. A group with a value of the last input is a case.
Notes and status are worked out for each place. A row that fails, or that no case can speak for, is asked by itself,
exactly as `Book.ask` would ask it.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import datetime
from itertools import compress
from typing import Any, Generic, NamedTuple, TypeVar

from rulebook.bulk.batch.asking import Asking, Cell, InputNames, OutputFormat, Rough, value_of
from rulebook.bulk.batch.cases import REFUSED_CASE, DistinctRows
from rulebook.bulk.batch.columns import Box, Columns
from rulebook.bulk.batch.groups import Groups
from rulebook.bulk.batch.job import AS_OF, CONTRACT, Job, is_followed, is_table
from rulebook.bulk.batch.sorting import ContractDay, ParsedSymbol, Sorter
from rulebook.bulk.batch.splitting import Splitter
from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS
from rulebook.language.runtime.values import Contract
from rulebook.query.answers.answer import SharedAnswer
from rulebook.query.answers.provenance import Provenance
from rulebook.query.book import engine_of, without_paths
from rulebook.query.compiled.chapters import Chapter
from rulebook.query.compiled.library import run
from rulebook.query.engine import TradeDate
from rulebook.query.partial.formulas import STRIKE

# The kinds of input that tend to have the most values, which are read last, in this order.
_READ_LAST = ("instant", "integer", "number")
_RESIDUALS_KEPT = 2_000
# Finding a residual takes as long as hundreds of questions, so a few rows are sooner asked one by one.
_ROWS_BEFORE_GROUPING = 1_000

_C = TypeVar("_C")
# Gives the columns that hold rough timestamps again, with the exact ones in the rows that are flagged.
Exactly = Callable[[_C], Mapping[str, _C]]


class Answered(NamedTuple, Generic[_C]):
    contract: _C
    day: _C
    value: _C
    grounds: _C
    # None if no row failed.
    error: _C | None


class _When:
    """What a cell of `as_of` says to one chapter. `moment` is None unless it gives the question a time."""

    __slots__ = ("moment", "trade")

    def __init__(self, trade: TradeDate | None, moment: Box[datetime] | None = None) -> None:
        self.trade = trade
        self.moment = moment


class Answerer(Generic[_C]):
    """`inputs` are those that columns supply. No file that a cell names is opened without `allow_paths`."""

    def __init__(
        self, job: Job, inputs: Sequence[str], columns: Columns[_C], form: OutputFormat, allow_paths: bool
    ) -> None:
        may_name_files = any(is_table(job.specs[name]) for name in inputs)
        engine = engine_of(without_paths(job.book) if may_name_files and not allow_paths else job.book)
        constants = {name: job.constants[name] for name in job.inputs if name in job.constants}
        self._asking = Asking(engine, job.question, constants, inputs, form)
        self._job = job
        self._columns = columns
        self._form = form
        self._order, self._last = _order_of_reading(job, inputs)
        self._rows = 0
        self._start(is_grouping=False)

    def _start(self, is_grouping: bool) -> None:
        groups, step, form = Groups(), self._columns.step, self._form
        self._sorter = sorter = Sorter(self._asking, groups, is_grouping)
        self._subjects, self._whens, self._givens = step(sorter.subject), step(self._when), step(self._given)
        self._places, self._cases = step(sorter.place), step(DistinctRows(self._asking, self._last).case)
        self._splits = [
            (name, _split(self._columns, Splitter(self._asking, groups, name, is_first)))
            for name in self._order
            for is_first in (True, False)
        ]
        self._contracts, self._grounds = step(self._contract), step(self._ground)
        self._shown_days = step(lambda trade: form.day(trade.day if trade else None))
        self._needs_inputs = step(lambda case, is_answered: not is_answered and case is not REFUSED_CASE)
        self._alone = step(self._asked_alone)

    def answer(self, cells: Mapping[str, _C], exactly: Exactly[_C] | None = None) -> Answered[_C]:
        self._rows += self._columns.height
        is_due = not self._sorter.is_grouping and self._rows > _ROWS_BEFORE_GROUPING
        # Residuals are never dropped one by one, so a long stream drops them all now and then.
        if is_due or self._sorter.starts.size > _RESIDUALS_KEPT:
            self._start(is_grouping=True)
        return run(self._answer, cells, exactly)

    def _answer(self, cells: Mapping[str, _C], exactly: Exactly[_C] | None) -> Answered[_C]:
        columns, part = self._columns, self._columns.part
        inputs = [cells[name] for name in self._asking.varying]
        subjects = self._subjects(cells[CONTRACT])
        whens = self._whens(part(subjects, "chapter"), cells[AS_OF])
        days = part(whens, "trade")
        moments = part(whens, "moment") if self._job.is_timed else columns.constant(None)
        if all(map(columns.all, inputs)):
            given = columns.constant(self._given(*[True] * len(inputs)))
        else:
            given = self._givens(*map(columns.filled, inputs))
        has_moments = columns.filled(moments) if self._job.is_timed else moments
        places = self._places(part(subjects, "stand_in"), days, given, has_moments)
        groups = part(places, "group")
        for name, split in self._splits:
            groups = split(groups, lambda name=name: self._column(name, cells, subjects, moments))
        cases = self._cases(groups, cells[self._last]) if self._last else self._cases(groups)
        shared = (
            self._contracts(subjects, part(places, "contract")),
            self._shown_days(days),
            part(cases, "value"),
            grounds := self._grounds(places, part(cases, "model")),
        )
        if columns.all(grounds):
            return Answered(*shared, None)
        is_answered = columns.filled(grounds)
        *own, errors = self._one_by_one(cells, exactly, is_answered, self._needs_inputs(cases, is_answered))
        chosen = (columns.choose(is_answered, *pair) for pair in zip(shared, own, strict=True))
        return Answered._make([*chosen, errors])

    def _column(self, name: str, cells: Mapping[str, _C], subjects: _C, moments: _C) -> _C:
        """The cells that give an input. An empty one leaves it to the constant, and with none, to the row's moment."""
        columns = self._columns
        if name == STRIKE:
            return columns.part(subjects, "option")
        otherwise = moments if name in self._job.timed and name not in self._job.constants else columns.constant(None)
        if name not in self._asking.varying:
            return otherwise
        if name not in self._job.timed:
            return cells[name]
        return columns.choose(columns.filled(cells[name]), cells[name], otherwise)

    def _one_by_one(
        self, cells: Mapping[str, _C], exactly: Exactly[_C] | None, is_answered: _C, needs_inputs: _C
    ) -> list[_C]:
        columns, nothing = self._columns, self._columns.constant(None)
        if exactly and columns.any(needs_inputs):
            cells = {**cells, **exactly(needs_inputs)}
        places = (columns.choose(is_answered, nothing, cells[name]) for name in (CONTRACT, AS_OF))
        inputs = (columns.choose(needs_inputs, cells[name], nothing) for name in self._asking.varying)
        alone = self._alone(is_answered, *places, *inputs)
        return [columns.part(alone, name) for name in Answered._fields]

    def _when(self, chapter: Chapter | None, as_of: Cell) -> _When:
        job = self._job
        if chapter is None:
            return _When(None)
        try:
            if as_of is None and not job.is_timed:
                return _When(TradeDate(job.today(chapter)))
            when = job.started if as_of is None else value_of(as_of)
            trade, moment = self._asking.engine.date_and_moment(job.question, chapter, when)
        except (RulebookError, *ARITHMETIC_FAULTS):
            return _When(None)
        if moment is None:
            return _When(trade)
        return _When(trade, Rough(moment, as_of.grain) if type(as_of) is Rough else Box(moment))

    def _given(self, *filled: bool) -> InputNames:
        return (*self._asking.constants, *compress(self._asking.varying, filled))

    def _contract(self, subject: ParsedSymbol, stand_in: Box[Contract] | None) -> Hashable:
        return stand_in and self._form.contract(self._sorter.symbol(subject, stand_in))

    def _ground(self, place: ContractDay, model: SharedAnswer | None) -> Hashable:
        """None if each row with this place and this model must be asked by itself."""
        if model is None or place.contract is None or place.day is None:
            return None
        compiled_question, _, _, inputs, cites, notes, known = model.basis
        contract, day = place.contract.value, place.day
        # An input may have led to a day that is only projected.
        if not all(
            book in (known or ()) for book in self._sorter.suppositions(compiled_question, contract, day, notes)
        ):
            return None
        return self._form.grounds(
            SharedAnswer(model.value, Provenance(compiled_question, contract, day, inputs, cites, notes, known))
        )

    def _asked_alone(self, is_answered: bool, contract: Cell, as_of: Cell, *cells: Cell) -> Answered[Hashable]:
        job, form = self._job, self._form
        if is_answered:
            return Answered(None, None, None, None, None)
        try:
            symbol, when, inputs = value_of(contract), value_of(as_of), self._asking.inputs_in(cells)
            if symbol is None:
                raise RulebookError("missing_input", "This row has no contract.")
            answer = self._asking.engine.answer(job.question, symbol, job.started if when is None else when, inputs)
            parts = form.contract(answer.contract), form.day(answer.as_of), form.value(answer.value)
            return Answered(*parts, form.grounds(answer), None)
        except RulebookError as error:
            bare = RulebookError(error.code, error.message)  # without its traceback, which is large
            return Answered(form.contract(None), form.day(None), form.value(None), form.grounds(bare), bare)


def _order_of_reading(job: Job, varying: Sequence[str]) -> tuple[list[str], str | None]:
    """What splits the groups, in turn, and the number that is left for their cases.

    A question names its main input first, and that tends to have the most values, so it is read last.
    """

    def lateness(name: str) -> int:
        kind = job.specs[name]["kind"]
        return _READ_LAST.index(kind) if kind in _READ_LAST else -1

    constants = (name for name in job.constants if name in job.inputs and is_followed(job.specs[name]))
    read = {*varying, *job.timed, *constants}
    names = sorted((name for name in reversed(job.inputs) if name in read), key=lateness)
    numbers = [name for name in names if name in varying and job.specs[name]["kind"] in ("integer", "number")]
    last = numbers[-1] if numbers else None
    return [*(name for name in names if name != last), STRIKE], last


def _split(columns: Columns[_C], splitter: Splitter) -> Callable[[_C, Callable[..., _C]], _C]:
    """A function from a column of groups to the next. It asks for the input's cells only if some group reads them."""
    tests_of, next_groups = columns.step(splitter.test), columns.step(splitter.after, keys=2)
    findings_of = columns.step(_finding)

    def split(groups: _C, column: Callable[..., _C]) -> _C:
        if not columns.any(tests := tests_of(groups)):
            return groups
        cells = column()
        return next_groups(groups, findings_of(tests, cells), cells)

    return split


def _finding(test: Callable[[Cell], Any] | None, cell: Cell) -> Any:
    return False if test is None else test(cell)
