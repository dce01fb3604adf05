"""The last step of `answering` answers a group once for each value of the input that is read last.

The evaluator answers the first values of each residual, and gives every set of citations and notes. The residual is
then compiled for the other values. Call this module through `library.run`, which sets the decimal context.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from rulebook.bulk.batch.asking import BatchRequest, Cell, value_of
from rulebook.bulk.batch.groups import REFUSED, DistinctRow, RowGroup, Traits, Ungrouped
from rulebook.bulk.batch.residuals import CITES, SUCCEEDS, SUPPOSED, VALUE, RemainingRules
from rulebook.errors import RulebookError
from rulebook.language.residuals.formulas import FALSE
from rulebook.language.residuals.functions import FAILED
from rulebook.language.residuals.narrowing import Residual
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS
from rulebook.language.runtime.values import Record
from rulebook.query.answers.answer import Answer, SharedAnswer, provenance_of
from rulebook.query.answers.uncertainty import Uncertainty
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.compiled.caching import keep

# Compiling a residual takes as long as a few dozen evaluations.
_EVALUATIONS_BEFORE_COMPILING = 30

# Each of these rows is asked by itself.
ASK_ALONE = DistinctRow(None, None)
# These rows meet the same refusal whatever their inputs are, so they are asked with none.
ALWAYS_REFUSED = DistinctRow(None, None)


class DistinctRows:
    """This answers the distinct rows of every group. `last` names the number that is read last, if there is one."""

    def __init__(self, request: BatchRequest, last: str | None) -> None:
        self._request = request
        self._last = last
        self._shared_answers: dict[Traits, dict[Hashable, SharedAnswer]] = {}
        self._evaluated = Counter[Residual]()

    def answer(self, group: RowGroup | Ungrouped, cell: Cell = None) -> DistinctRow:
        if type(group) is RowGroup and group.fast_path and (row := group.fast_path(cell)):
            return row
        try:
            given = {} if cell is None or self._last is None else {self._last: value_of(cell)}
        except RulebookError:
            return ASK_ALONE
        if not isinstance(group, RowGroup):
            return ALWAYS_REFUSED if group is REFUSED else ASK_ALONE
        if (remaining := group.remaining) is not None:
            if remaining.residual.has_failure or remaining.residual.formulas[SUCCEEDS] is FALSE:
                return ASK_ALONE
            self._evaluated[remaining.residual] += 1
            if not group.fast_path and self._evaluated[remaining.residual] > _EVALUATIONS_BEFORE_COMPILING:
                group.fast_path = self._compiled(group, remaining)
                if group.fast_path and (row := group.fast_path(cell)):
                    return row
        route, day, inputs = group.sample
        try:
            answer = self._request.engine.follow(route, day, inputs | given)
            return DistinctRow(
                self._request.output.value(answer.value), self._shared_answer(group.traits, answer, cell)
            )
        except RulebookError as error:
            return ALWAYS_REFUSED if group.traits.is_expired and error.code == "not_trading" else ASK_ALONE

    def _shared_answers_of(self, traits: Traits) -> dict[Hashable, SharedAnswer]:
        known = self._shared_answers.get(traits)
        return keep(self._shared_answers, traits, {}) if known is None else known

    def _shared_answer(self, traits: Traits, answer: Answer, cell: Cell) -> SharedAnswer | None:
        """Return the answer whose provenance this one shares, or None if it can share none."""
        provenance = provenance_of(answer)
        # A word may have stood for other inputs.
        if tuple(sorted(provenance.inputs)) != traits.given:
            return None
        uncertainty = Uncertainty(
            provenance.compiled_question, provenance.contract, provenance.as_of, provenance.inputs
        )
        supposed = {library: uncertainty.value_under(library) for library in traits.answering}
        key: Hashable = (provenance.cites, provenance.notes, _disagreement(answer.value, list(supposed.values())))
        if self._last in traits.exact:
            key = (key, cell)
        if (shared_answer := self._shared_answers_of(traits).get(key)) is not None:
            return shared_answer
        known = dict.fromkeys(traits.supposed) | supposed
        if known:
            known[provenance.compiled_question.library] = uncertainty.value_under(provenance.compiled_question.library)
        return keep(self._shared_answers_of(traits), key, SharedAnswer(answer.value, provenance._replace(known=known)))

    def _compiled(self, group: RowGroup, remaining: RemainingRules) -> Callable[[Cell], DistinctRow | None] | None:
        """Return a function that works out only the residual, or None if the group needs the evaluator.

        The function gives up on an error, and on citations and notes that no evaluation has given yet.
        """
        traits, last, (route, day, _) = group.traits, self._last, group.sample
        residual, values = remaining.residual, remaining.values
        compiled_question, contract = route.compiled_question, route.contract
        others = residual.variables.difference(remaining.variables.get(last or "", ()))
        # The evaluator alone counts the steps of a loop exactly.
        if others or residual.has_loops or traits.reads_contract_day or last in traits.exact:
            return None
        reader = bounds = None
        if last and last in traits.given:
            reader = compiled_question.readers.get(last) or compiled_question.reader(last)
            bounds = group.sample.bounds(last)
        function, is_read, marks = residual.function, bool(residual.variables), traits.marks
        shared_answers, books = self._shared_answers_of(traits), len(traits.answering)
        shape, show = compiled_question.shape, self._request.output.value

        def fast_path(cell: Cell) -> DistinctRow | None:
            try:
                if reader and bounds:
                    if cell is None:
                        return None
                    number = reader(cell if type(cell) is str else value_of(cell), day, contract)
                    if not bounds.low < number < bounds.high and not bounds.holds(number):
                        return None
                found = function(*values, number) if is_read else function(*values)
                succeeds, value, cites, notes = found[:SUPPOSED]
                if succeeds is not True or value is FAILED or cites is FAILED or notes is FAILED:
                    return None
                value, disagreement = shape(value), None
                if books and found[SUPPOSED:] != found[:CITES] * books:
                    disagreement = _disagreement(value, _supposed_values(found[SUPPOSED:], shape))
                shared_answer = shared_answers.get((cites, notes | marks, disagreement))
                return None if shared_answer is None else DistinctRow(show(value), shared_answer)
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return fast_path


def _supposed_values(found: Sequence[Any], shape: Callable[[Any], Record]) -> list[Record | None]:
    """Return the value in each book that a caveat supposes, or None where the question is refused."""
    values: list[Record | None] = []
    for succeeds, value in zip(found[SUCCEEDS::2], found[VALUE::2], strict=True):
        if succeeds is FAILED or (succeeds and value is FAILED):
            raise ValueError("a formula has no value")
        values.append(shape(value) if succeeds else None)
    return values


def _disagreement(own: Record, supposed: Sequence[Record | None]) -> str | None:
    """Return a key for all that a caveat could say of the supposed values, or None if they equal the answer's own."""
    return None if all(each == own for each in supposed) else repr([own, *supposed])
