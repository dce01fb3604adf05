"""This module is the centre of a batch. It answers columns of rows, and evaluates each distinct row only once.

1. `sorting` groups the rows whose contract and trade date leave the same residual.
2. `splitting` divides the groups by each input but the last, as far as their residuals tell its values apart.
3. `distinct_rows` answers each group once for each value of the last input.

The notes and the status are then worked out for each contract and date. A row that fails, or that no other row can
answer for, is asked by itself, exactly as `Book.ask` would ask it.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import datetime
from itertools import compress
from typing import Any, Generic, NamedTuple, TypeVar

from rulebook.bulk.batch.asking import BatchRequest, Cell, InputNames, OutputFormat, TimeBucket, value_of
from rulebook.bulk.batch.columns import Box, Columns
from rulebook.bulk.batch.distinct_rows import ALWAYS_REFUSED, DistinctRows
from rulebook.bulk.batch.groups import Groups
from rulebook.bulk.batch.input_kinds import is_grouped_by_residual, is_table
from rulebook.bulk.batch.job import AS_OF, CONTRACT, Job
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

# These kinds of input tend to have the most values, so they are read last, in this order.
_READ_LAST = ("instant", "integer", "number")
_RESIDUALS_KEPT = 2_000
# Finding a residual takes as long as hundreds of questions, so a few rows are sooner asked one by one.
_ROWS_BEFORE_GROUPING = 1_000

_C = TypeVar("_C")
# This gives the columns that hold time buckets again, with the exact timestamps in the rows that are flagged.
ExactTimestamps = Callable[[_C], Mapping[str, _C]]


class Answered(NamedTuple, Generic[_C]):
    """This holds the parts of the answers in their output format: a column of each, or one row's own."""

    contract: _C
    day: _C
    value: _C
    provenance: _C
    # This is None if no row failed.
    error: _C | None


class _AsOf:
    """This is what a cell of `as_of` means to one chapter. `moment` is None unless it gives the question a time."""

    __slots__ = ("moment", "trade")

    def __init__(self, trade: TradeDate | None, moment: Box[datetime] | None = None) -> None:
        self.trade = trade
        self.moment = moment


class Answerer(Generic[_C]):
    """An answerer takes columns of cells to columns of answers, and keeps what it learns from one call to the next.

    `inputs` names the inputs that columns supply. No file that a cell names is opened without `allow_paths`.
    """

    def __init__(
        self, job: Job, inputs: Sequence[str], columns: Columns[_C], output: OutputFormat, allow_paths: bool
    ) -> None:
        may_name_files = any(is_table(job.specs[name]) for name in inputs)
        engine = engine_of(without_paths(job.book) if may_name_files and not allow_paths else job.book)
        constants = {name: job.constants[name] for name in job.inputs if name in job.constants}
        self._request = BatchRequest(engine, job.question, constants, inputs, output)
        self._job = job
        self._columns = columns
        self._output = output
        self._order, self._last = _order_of_reading(job, inputs)
        self._rows = 0
        self._reset(is_grouping=False)

    def _reset(self, is_grouping: bool) -> None:
        """Make each step afresh, which drops every group, residual and result that was remembered."""
        groups, step, output = Groups(), self._columns.step, self._output
        self._sorter = sorter = Sorter(self._request, groups, is_grouping)
        self._symbols, self._as_ofs, self._given_names = step(sorter.parse), step(self._read_as_of), step(self._given)
        self._contract_days = step(sorter.contract_day)
        self._distinct_rows = step(DistinctRows(self._request, self._last).answer)
        self._splits = [
            (name, _split(self._columns, Splitter(self._request, groups, name, is_first)))
            for name in self._order
            for is_first in (True, False)
        ]
        self._contracts, self._provenances = step(self._contract), step(self._provenance)
        self._shown_days = step(lambda trade: output.day(trade.day if trade else None))
        self._needs_inputs = step(lambda row, is_answered: not is_answered and row is not ALWAYS_REFUSED)
        self._alone = step(self._asked_alone)

    def answer(self, cells: Mapping[str, _C], exact_timestamps: ExactTimestamps[_C] | None = None) -> Answered[_C]:
        self._rows += self._columns.height
        is_due = not self._sorter.is_grouping and self._rows > _ROWS_BEFORE_GROUPING
        # Residuals are never dropped one by one, so a long stream drops them all now and then.
        if is_due or self._sorter.residuals.size > _RESIDUALS_KEPT:
            self._reset(is_grouping=True)
        return run(self._answer, cells, exact_timestamps)

    def _answer(self, cells: Mapping[str, _C], exact_timestamps: ExactTimestamps[_C] | None) -> Answered[_C]:
        columns, part = self._columns, self._columns.part
        inputs = [cells[name] for name in self._request.varying]
        symbols = self._symbols(cells[CONTRACT])
        as_ofs = self._as_ofs(part(symbols, "chapter"), cells[AS_OF])
        days = part(as_ofs, "trade")
        moments = part(as_ofs, "moment") if self._job.is_timed else columns.constant(None)
        if all(map(columns.all, inputs)):
            given = columns.constant(self._given(*[True] * len(inputs)))
        else:
            given = self._given_names(*map(columns.filled, inputs))
        has_moments = columns.filled(moments) if self._job.is_timed else moments
        contract_days = self._contract_days(part(symbols, "representative"), days, given, has_moments)
        groups = part(contract_days, "group")
        for name, split in self._splits:
            groups = split(groups, lambda name=name: self._column(name, cells, symbols, moments))
        distinct_rows = self._distinct_rows(groups, cells[self._last]) if self._last else self._distinct_rows(groups)
        provenance = self._provenances(contract_days, part(distinct_rows, "shared_answer"))
        shared = (
            self._contracts(symbols, part(contract_days, "contract")),
            self._shown_days(days),
            part(distinct_rows, "value"),
            provenance,
        )
        if columns.all(provenance):
            return Answered(*shared, None)
        is_answered = columns.filled(provenance)
        needs_inputs = self._needs_inputs(distinct_rows, is_answered)
        *own, errors = self._one_by_one(cells, exact_timestamps, is_answered, needs_inputs)
        chosen = (columns.choose(is_answered, *pair) for pair in zip(shared, own, strict=True))
        return Answered._make([*chosen, errors])

    def _column(self, name: str, cells: Mapping[str, _C], symbols: _C, moments: _C) -> _C:
        """Return an input's cells. An empty one leaves the input to the constant, or else to the row's moment."""
        columns = self._columns
        if name == STRIKE:
            return columns.part(symbols, "option")
        otherwise = moments if name in self._job.timed and name not in self._job.constants else columns.constant(None)
        if name not in self._request.varying:
            return otherwise
        if name not in self._job.timed:
            return cells[name]
        return columns.choose(columns.filled(cells[name]), cells[name], otherwise)

    def _one_by_one(
        self, cells: Mapping[str, _C], exact_timestamps: ExactTimestamps[_C] | None, is_answered: _C, needs_inputs: _C
    ) -> list[_C]:
        """Ask each unanswered row by itself. Cells that aren't needed are blanked, so that more rows are alike."""
        columns, nothing = self._columns, self._columns.constant(None)
        if exact_timestamps and columns.any(needs_inputs):
            cells = {**cells, **exact_timestamps(needs_inputs)}
        contract_days = (columns.choose(is_answered, nothing, cells[name]) for name in (CONTRACT, AS_OF))
        inputs = (columns.choose(needs_inputs, cells[name], nothing) for name in self._request.varying)
        alone = self._alone(is_answered, *contract_days, *inputs)
        return [columns.part(alone, name) for name in Answered._fields]

    def _read_as_of(self, chapter: Chapter | None, as_of: Cell) -> _AsOf:
        job = self._job
        if chapter is None:
            return _AsOf(None)
        try:
            if as_of is None and not job.is_timed:
                return _AsOf(TradeDate(job.today(chapter)))
            when = job.started if as_of is None else value_of(as_of)
            trade, moment = self._request.engine.date_and_moment(job.question, chapter, when)
        except (RulebookError, *ARITHMETIC_FAULTS):
            return _AsOf(None)
        if moment is None:
            return _AsOf(trade)
        return _AsOf(trade, TimeBucket(moment, as_of.bucket_seconds) if type(as_of) is TimeBucket else Box(moment))

    def _given(self, *filled: bool) -> InputNames:
        return (*self._request.constants, *compress(self._request.varying, filled))

    def _contract(self, parsed: ParsedSymbol, representative: Box[Contract] | None) -> Hashable:
        return representative and self._output.contract(self._sorter.symbol(parsed, representative))

    def _provenance(self, contract_day: ContractDay, shared_answer: SharedAnswer | None) -> Hashable:
        """Return the rules, notes and status for one contract and date, or None if its rows must be asked alone."""
        if shared_answer is None or contract_day.contract is None or contract_day.day is None:
            return None
        compiled_question, _, _, inputs, cites, notes, known = shared_answer.provenance
        contract, day = contract_day.contract.value, contract_day.day
        # An input may have led to a day that is only projected.
        supposed = self._sorter.suppositions(compiled_question, contract, day, notes)
        if not all(book in (known or ()) for book in supposed):
            return None
        return self._output.provenance(
            SharedAnswer(shared_answer.value, Provenance(compiled_question, contract, day, inputs, cites, notes, known))
        )

    def _asked_alone(self, is_answered: bool, contract: Cell, as_of: Cell, *cells: Cell) -> Answered[Hashable]:
        job, output = self._job, self._output
        if is_answered:
            return Answered(None, None, None, None, None)
        try:
            symbol, when, inputs = value_of(contract), value_of(as_of), self._request.inputs_in(cells)
            if symbol is None:
                raise RulebookError("missing_input", "This row has no contract.")
            answer = self._request.engine.answer(job.question, symbol, job.started if when is None else when, inputs)
            parts = output.contract(answer.contract), output.day(answer.as_of), output.value(answer.value)
            return Answered(*parts, output.provenance(answer), None)
        except RulebookError as error:
            # The copy has no traceback, which is large.
            bare = RulebookError(error.code, error.message)
            return Answered(output.contract(None), output.day(None), output.value(None), output.provenance(bare), bare)


def _order_of_reading(job: Job, varying: Sequence[str]) -> tuple[list[str], str | None]:
    """Return the inputs that split the groups, in turn, and the number that is left for `distinct_rows`.

    A question names its main input first, and that tends to have the most values, so it is read last.
    """

    def lateness(name: str) -> int:
        kind = job.specs[name]["kind"]
        return _READ_LAST.index(kind) if kind in _READ_LAST else -1

    constants = (name for name in job.constants if name in job.inputs and is_grouped_by_residual(job.specs[name]))
    read = {*varying, *job.timed, *constants}
    names = sorted((name for name in reversed(job.inputs) if name in read), key=lateness)
    numbers = [name for name in names if name in varying and job.specs[name]["kind"] in ("integer", "number")]
    last = numbers[-1] if numbers else None
    return [*(name for name in names if name != last), STRIKE], last


def _split(columns: Columns[_C], splitter: Splitter) -> Callable[[_C, Callable[..., _C]], _C]:
    """Return a function from a column of groups to the next. It asks for the cells only if some group reads them."""
    tests_of, next_groups = columns.step(splitter.test), columns.step(splitter.after, keys=2)
    results_of = columns.step(_test_result)

    def split(groups: _C, column: Callable[..., _C]) -> _C:
        if not columns.any(tests := tests_of(groups)):
            return groups
        cells = column()
        return next_groups(groups, results_of(tests, cells), cells)

    return split


def _test_result(test: Callable[[Cell], Any] | None, cell: Cell) -> Any:
    return False if test is None else test(cell)
