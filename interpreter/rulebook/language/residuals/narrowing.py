"""This module narrows formulas as their variables become known in turn, for very many values of each.

A condition that is decided goes into the formulas, which lose a branch. Any other value that is worked out is held
beside them, in a slot. So there are few residuals, each made once, and narrowing one is a call and a look-up.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property
from typing import Any

from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.formulas import BOOLEAN, CONTEXT, UNKNOWN, Formula, Op
from rulebook.language.residuals.functions import FAILED, Bits, as_function

Formulas = tuple[Formula, ...]
# These are the values of a residual's slots, in order.
SlotValues = tuple[Any, ...]

_FUEL = 100_000
_MOST_RESIDUALS = 5_000


class Residuals:
    """This holds all the residuals that have been made from one set of formulas.

    A loop whose body reads any of `unrolled` is written out, once the contract and the date have decided its list.
    """

    def __init__(self, builder: Builder, bits: Bits, unrolled: int = 0) -> None:
        self.builder = builder
        self.bits = bits
        self.unrolled = unrolled
        # This stands for a part that could not be worked out. That does no harm in a branch that is never taken.
        self.failure = builder.input("a failure", "").value
        self.slots: set[Formula] = set()
        self.narrowings = 0
        self._residuals: dict[Formulas, Residual] = {}
        self._evaluators: dict[Hashable, PartEvaluator] = {}

    def of(self, formulas: Formulas) -> "Residual":
        return self._residuals.get(formulas) or self._residuals.setdefault(formulas, Residual(self, formulas))

    def evaluator(self, parts: Formulas, variables: Formulas) -> "PartEvaluator":
        key = (parts, variables)
        return self._evaluators.get(key) or self._evaluators.setdefault(key, PartEvaluator(self, parts, variables))

    def slot(self, part: Formula) -> Formula:
        slot = self.builder.unknown(f"slot {part.serial}", part.kind)
        self.slots.add(slot)
        return slot


class Residual:
    def __init__(self, family: Residuals, formulas: Formulas) -> None:
        self.family = family
        self.formulas = formulas
        parts = list(_whole(formulas).walk())
        variables = [each for each in parts if each.op is Op.VARIABLE]
        self.slots = tuple(each for each in variables if each in family.slots)
        self.variables = {each for each in variables if each not in family.slots}
        self.has_loops = any(each.op is Op.EACH for each in parts)
        # A residual with a failure says too little: two questions that share it may still have different answers.
        self.has_failure = any(each is family.failure or each.reads == UNKNOWN for each in self.variables)
        self._steps: dict[Hashable, NarrowingStep | None] = {}

    def step(self, variables: Formulas, conditions_only: bool) -> "NarrowingStep | None":
        """Return the next narrowing by these variables, or None if there is nothing for it to work out."""
        key = (variables, conditions_only)
        if key not in self._steps:
            parts = self._parts(variables, conditions_only)
            self._steps[key] = NarrowingStep(self, self.family.evaluator(parts, variables)) if parts else None
        return self._steps[key]

    def narrowed(
        self, values: SlotValues, variables: Formulas, known: SlotValues
    ) -> "tuple[Residual, SlotValues] | None":
        """Return the residual once all that the variables decide is worked out, or None if that is too much work."""
        residual = self
        while step := residual.step(variables, True) or residual.step(variables, False):
            after = step.after(values, step.evaluator.function(*step.arguments(values), *known))
            if after is None:
                return None
            residual, values = after
        return residual, values

    def _parts(self, variables: Formulas, conditions_only: bool) -> Formulas:
        """Return the largest parts that the variables decide, or the conditions and the lists of loops among them."""
        reads = 0
        for variable in variables:
            reads |= variable.reads
        whole = _whole(self.formulas)

        def is_decided(part: Formula) -> bool:
            return bool(part.reads & reads) and not part.reads & ~(reads | UNKNOWN) and not part.items

        if not conditions_only:
            reached = whole.walk(lambda part: part is whole or (part.reads & reads and not is_decided(part)))
            return tuple(part for part in reached if part is not whole and is_decided(part))
        found: dict[Formula, None] = {}

        def enters(part: Formula) -> bool:
            # A choice that an input decides is looked into, so that the input is dropped with the branch that shows it.
            is_whole = is_decided(part) and (part.kind == BOOLEAN or part in found or part.reads & CONTEXT)
            return part is whole or bool(part.reads & reads and not is_whole)

        for part in whole.walk(enters):
            if part.kind == BOOLEAN and is_decided(part):
                found[part] = None
            elif (part.op is Op.CHOOSE or self.is_unrolled(part)) and enters(part) and is_decided(part.args[0]):
                found[part.args[0]] = None
        return tuple(found)

    def is_unrolled(self, part: Formula) -> bool:
        if part.op is not Op.EACH:
            return False
        items, body = part.args
        return bool(items.reads & CONTEXT and body.reads & self.family.unrolled)

    @cached_property
    def function(self) -> Callable[..., list[Any]]:
        """Return a function of the slots' values and then the variables', in the order that they were made."""
        variables = sorted(self.variables, key=lambda each: each.serial)
        return as_function(self.formulas, [*self.slots, *variables], self.family.bits)


class PartEvaluator:
    """An evaluator works out some parts from their slots and from some variables. Many residuals may share one."""

    def __init__(self, family: Residuals, parts: Formulas, variables: Formulas) -> None:
        self.family = family
        self.parts = parts
        self.variables = variables
        self.slots = tuple(each for each in _whole(parts).walk() if each in family.slots)
        self.function = as_function(parts, [*self.slots, *variables], family.bits)


class NarrowingStep:
    """A step narrows one residual by what one evaluator finds."""

    def __init__(self, residual: Residual, evaluator: PartEvaluator) -> None:
        self.evaluator = evaluator
        self._residual = residual
        self._read = [residual.slots.index(slot) for slot in evaluator.slots]
        lists = {part.args[0] for part in _whole(residual.formulas).walk() if residual.is_unrolled(part)}
        self._lists = [place for place, part in enumerate(evaluator.parts) if part in lists and part.reads & CONTEXT]
        self._next: dict[Hashable, tuple[Residual, list[int]] | None] = {}

    def arguments(self, values: SlotValues) -> list[Any]:
        """Return those of the residual's values that the evaluator takes."""
        return [values[place] for place in self._read]

    def after(self, values: SlotValues, found: Sequence[Any]) -> tuple[Residual, SlotValues] | None:
        """Return what is left, given what the evaluator found, or None if that is too much work."""
        shape = [each if each is True or each is False or each is FAILED else None for each in found]
        key = (*shape, *[repr(found[place]) for place in self._lists]) if self._lists else tuple(shape)
        if key not in self._next:
            if self._residual.family.narrowings >= _MOST_RESIDUALS:
                return None
            self._next[key] = self._made(found)
        if (known := self._next[key]) is None:
            return None
        held = (*values, *found)
        return known[0], tuple([held[place] for place in known[1]])

    def _made(self, found: Sequence[Any]) -> tuple[Residual, list[int]] | None:
        """Return the next residual, and the place of each of its slots among the values held and those found."""
        family = self._residual.family
        family.narrowings += 1
        replacements = dict(zip(self.evaluator.parts, self._replacements(found), strict=True))
        try:
            with family.builder.limited(_FUEL):
                residual = family.of(tuple(map(family.builder.substitution(replacements), self._residual.formulas)))
        except (OutOfFuelError, RecursionError):
            return None
        held = [*self._residual.slots, *replacements.values()]
        return residual, [held.index(slot) for slot in residual.slots]

    def _replacements(self, found: Sequence[Any]) -> Iterator[Formula]:
        family = self._residual.family
        for place, (part, value) in enumerate(zip(self.evaluator.parts, found, strict=True)):
            if value is FAILED:
                yield family.failure
            elif type(value) is bool or place in self._lists:
                yield family.builder.constant(value)
            else:
                yield family.slot(part)


def _whole(formulas: Formulas) -> Formula:
    return Formula(Op.LIST, None, formulas, "list")
