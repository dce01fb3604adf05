"""This module finds, for `sorting`, what remains of a question's rules once a contract and a trade date are known.

The rules are translated to formulas once, and then narrowed by each contract and each date. Call this module through
`library.run`, which sets the decimal context.
"""

from collections.abc import Hashable, Iterator, Sequence
from datetime import date
from functools import cache, lru_cache, partial
from typing import NamedTuple

from rulebook import limits
from rulebook.bulk.batch.asking import InputNames
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import CONTRACT, TRUE, Formula, Op, Variable
from rulebook.language.residuals.narrowing import Formulas, Residual, Residuals, SlotValues
from rulebook.language.residuals.translation import Translator
from rulebook.language.runtime.evaluation import Mark, Marks
from rulebook.language.runtime.values import Contract
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import CompiledQuestion
from rulebook.query.partial.formulas import RIGHT, STRIKE, as_variable, related_chapters
from rulebook.query.partial.residuals import FUEL, TOO_HARD, RulesAsked

# These are the positions of an answer's formulas. Each supposed book adds its own first two after them.
SUCCEEDS, VALUE, CITES, NOTES, SUPPOSED = range(5)
# This variable is not marked as reading the product, so the translator leaves each rule that reads no input to its
# compiled code.
_CONTRACT = Formula(Op.VARIABLE, Variable("place"), (), "contract", reads=CONTRACT)
_SERIES, _ANY_OPTION, _AS_IT_IS = "series", "any option", "as it is"


class RemainingRules(NamedTuple):
    """This holds a residual, the values of its slots, and the variables of each input that is left in it."""

    residual: Residual
    values: SlotValues
    variables: dict[str, Formulas]


class ResidualFinder:
    def __init__(self) -> None:
        self._translated: dict[Hashable, RemainingRules | None] = {}
        self._versions = lru_cache(limits.CACHE_ENTRIES)(_versions)
        self._series = lru_cache(limits.CACHE_ENTRIES)(_series)
        self._of_contract = lru_cache(limits.CACHE_ENTRIES)(_of_contract)
        self._notes_in = cache(lambda residual: list(_marks_in(residual)))

    @property
    def size(self) -> int:
        """Count the residuals that are held. They are dropped only all at once, with the finder itself."""
        return sum(1 + each.residual.family.narrowings for each in self._translated.values() if each)

    def find(
        self,
        compiled_question: CompiledQuestion,
        contract: Contract,
        day: date,
        given: InputNames,
        is_for_series: bool,
        supposed: Sequence[Library],
    ) -> RemainingRules | None:
        """Return the rules that remain for a contract on a day, or None if they are too hard to translate.

        If the contract `is_for_series`, it represents every option of its series, so the right and the strike are left
        in.
        """
        if is_for_series:
            contract_form, contract = _ANY_OPTION, self._series(compiled_question.library, contract)
        elif contract.month is None or contract.legs or contract.right:
            contract_form = _AS_IT_IS
        else:
            contract_form = _SERIES
        versions = [
            self._versions(library, contract.chapter, day) for library in (compiled_question.library, *supposed)
        ]
        key = (compiled_question, given, contract_form, *supposed, *versions)
        if key not in self._translated:
            self._translated[key] = _translated(compiled_question, day, given, contract_form, supposed)
        whole = self._translated[key]
        if whole is None:
            return None
        own = self._of_contract(whole.residual, contract)
        if own is None:
            return None
        residual, values = own
        narrowed = residual.narrowed(values, (residual.family.builder.as_of,), (day,))
        return narrowed and RemainingRules(*narrowed, whole.variables)

    def likely_notes(self, remaining: RemainingRules) -> int:
        """Return the bits of the notes on every branch, except those that a calendar adds for an input's day."""
        notes = 0
        for bits, slot in self._notes_in(remaining.residual):
            notes |= bits if slot is None else remaining.values[slot]
        return notes


def _versions(library: Library, chapter: str, day: date) -> tuple[Version | None, ...]:
    return tuple(map(RulesAsked(library, day).version, related_chapters(library, chapter)))


def _of_contract(whole: Residual, contract: Contract) -> tuple[Residual, SlotValues] | None:
    return whole.narrowed((), (_CONTRACT,), (contract,))


def _series(library: Library, option: Contract) -> Contract:
    return library.contract(option.chapter, option.product, option.day or option.month)


def _translated(
    compiled_question: CompiledQuestion, day: date, given: InputNames, contract_form: str, supposed: Sequence[Library]
) -> RemainingRules | None:
    builder, chapter, library = Builder(), compiled_question.version.chapter, compiled_question.library
    inputs = {name: as_variable(builder, name, compiled_question.version.input(name)).value for name in given}
    variables: dict[str, Formulas] = {name: (variable,) for name, variable in inputs.items()}
    this = _CONTRACT if contract_form == _AS_IT_IS else builder.operation("series", _CONTRACT)
    if contract_form == _ANY_OPTION:
        variables[STRIKE] = (builder.input(RIGHT, "text").value, builder.input(STRIKE, "number").value)
        this = builder.operation("with_strike", builder.constant(library.option), this, TRUE, *variables[STRIKE])
    formulas: list[Formula] = []
    try:
        with builder.limited(FUEL):
            # The book's own rules come first, so that each calendar in them is its own, and leaves its own marks.
            for book in (library, *supposed):
                rules = RulesAsked(book, day)
                translator = Translator(builder, rules, with_marks=book is library)
                outcome = rules.answer(translator, chapter.number, compiled_question.question, this, inputs)
                formulas += [builder.succeeds(outcome.error), outcome.value]
                if book is library:
                    formulas += [outcome.cites, outcome.notes]
    except TOO_HARD:
        return None
    moments = sum(each.reads for each in inputs.values() if each.kind == "instant")
    family = Residuals(builder, partial(bits_of, library.marks), unrolled=moments)
    return RemainingRules(family.of(tuple(formulas)), (), variables)


def bits_of(marks: Marks, described: frozenset[Hashable]) -> int:
    """Return the bits of a set of marks. A calendar's marks are described by their bits already."""
    bits = 0
    for each in described:
        assert isinstance(each, Mark | int)
        bits |= marks.bit(*each) if isinstance(each, Mark) else each
    return bits


def _marks_in(residual: Residual) -> Iterator[tuple[int, int | None]]:
    """Yield each set of notes that stands in a residual: its bits, or else the position of its slot."""
    pending, seen = [residual.formulas[NOTES]], set()
    while pending:
        if (part := pending.pop()) in seen:
            continue
        seen.add(part)
        if part.op is Op.CONSTANT:
            yield residual.family.bits(part.value), None
        elif part in residual.slots:
            yield 0, residual.slots.index(part)
        elif part.op is Op.UNION:
            pending += part.args
        elif part.op is Op.CHOOSE or part.op is Op.EACH:
            pending += part.args[1:]
