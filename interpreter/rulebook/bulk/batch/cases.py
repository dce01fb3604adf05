"""Answers the cases of a group, one for each value of the input that is read last. Call it through `run`."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from rulebook.bulk.batch.asking import Asking, Cell, value_of
from rulebook.bulk.batch.groups import REFUSED, DistinctRow, RowGroup, Stray, Traits
from rulebook.bulk.batch.residuals import CITES, SUCCEEDS, SUPPOSED, VALUE, Start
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
_CASES_BEFORE_COMPILING = 30


ODD_CASE = DistinctRow(None, None)
# Its rows meet the same refusal whatever their inputs are, so they are asked with none.
REFUSED_CASE = DistinctRow(None, None)


class DistinctRows:
    """`last` names the number that is read last, if there is one."""

    def __init__(self, asking: Asking, last: str | None) -> None:
        self._asking = asking
        self._last = last
        self._models: dict[Traits, dict[Hashable, SharedAnswer]] = {}
        self._evaluated = Counter[Residual]()

    def case(self, group: RowGroup | Stray, cell: Cell = None) -> DistinctRow:
        if type(group) is RowGroup and group.quick and (case := group.quick(cell)):
            return case
        try:
            given = {} if cell is None or self._last is None else {self._last: value_of(cell)}
        except RulebookError:
            return ODD_CASE
        if not isinstance(group, RowGroup):
            return REFUSED_CASE if group is REFUSED else ODD_CASE
        if (start := group.start) is not None:
            if start.residual.has_failure or start.residual.formulas[SUCCEEDS] is FALSE:
                return ODD_CASE
            self._evaluated[start.residual] += 1
            if not group.quick and self._evaluated[start.residual] > _CASES_BEFORE_COMPILING:
                group.quick = self._compiled(group, start)
                if group.quick and (case := group.quick(cell)):
                    return case
        route, day, inputs = group.member
        try:
            answer = self._asking.engine.follow(route, day, inputs | given)
            return DistinctRow(self._asking.form.value(answer.value), self._model(group.traits, answer, cell))
        except RulebookError as error:
            return REFUSED_CASE if group.traits.is_over and error.code == "not_trading" else ODD_CASE

    def _models_of(self, traits: Traits) -> dict[Hashable, SharedAnswer]:
        known = self._models.get(traits)
        return keep(self._models, traits, {}) if known is None else known

    def _model(self, traits: Traits, answer: Answer, cell: Cell) -> SharedAnswer | None:
        basis = provenance_of(answer)
        # A word may have stood for other inputs.
        if tuple(sorted(basis.inputs)) != traits.given:
            return None
        doubts = Uncertainty(basis.compiled_question, basis.contract, basis.as_of, basis.inputs)
        supposed = {library: doubts.value_under(library) for library in traits.answering}
        key: Hashable = (basis.cites, basis.notes, _doubt(answer.value, list(supposed.values())))
        if self._last in traits.exact:
            key = (key, cell)
        if (model := self._models_of(traits).get(key)) is not None:
            return model
        known = dict.fromkeys(traits.supposed) | supposed
        if known:
            known[basis.compiled_question.library] = doubts.value_under(basis.compiled_question.library)
        return keep(self._models_of(traits), key, SharedAnswer(answer.value, basis._replace(known=known)))

    def _compiled(self, group: RowGroup, start: Start) -> Callable[[Cell], DistinctRow | None] | None:
        """Works out only the residual. It gives up on an error, and on grounds that no evaluation has given yet."""
        traits, last, (route, day, _) = group.traits, self._last, group.member
        residual, values, compiled_question, contract = (
            start.residual,
            start.values,
            route.compiled_question,
            route.contract,
        )
        others = residual.variables.difference(start.variables.get(last or "", ()))
        # The evaluator alone counts the steps of a loop exactly.
        if others or residual.has_loops or traits.reads_place or last in traits.exact:
            return None
        reader = bounds = None
        if last and last in traits.given:
            reader = compiled_question.readers.get(last) or compiled_question.reader(last)
            bounds = group.member.bounds(last)
        function, is_read, marks = residual.function, bool(residual.variables), traits.marks
        models, books = self._models_of(traits), len(traits.answering)
        shape, show = compiled_question.shape, self._asking.form.value

        def quick(cell: Cell) -> DistinctRow | None:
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
                value, doubt = shape(value), None
                if books and found[SUPPOSED:] != found[:CITES] * books:
                    doubt = _doubt(value, _supposed(found[SUPPOSED:], shape))
                model = models.get((cites, notes | marks, doubt))
                return None if model is None else DistinctRow(show(value), model)
            except (RulebookError, StandsFor, *ARITHMETIC_FAULTS):
                return None

        return quick


def _supposed(found: Sequence[Any], shape: Callable[[Any], Record]) -> list[Record | None]:
    """The value in each book that a caveat supposes, or None where the question is refused."""
    values: list[Record | None] = []
    for succeeds, value in zip(found[SUCCEEDS::2], found[VALUE::2], strict=True):
        if succeeds is FAILED or (succeeds and value is FAILED):
            raise ValueError("a formula has no value")
        values.append(shape(value) if succeeds else None)
    return values


def _doubt(own: Record, supposed: Sequence[Record | None]) -> str | None:
    """All that a caveat could say of other values. Mostly they are the same, and it says nothing."""
    return None if all(each == own for each in supposed) else repr([own, *supposed])
