"""The builder makes each formula once and as simple as it can, and puts values in the place of its parts."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time
from decimal import Decimal
from itertools import count
from math import inf
from typing import Any

from rulebook.errors import RulebookError
from rulebook.language.residuals import primitives
from rulebook.language.residuals.formulas import (
    ANY_ERROR,
    BOOLEAN,
    CONTRACT,
    FALSE,
    NO_ERROR,
    NO_MARKS,
    NONE,
    PRODUCT,
    TRADE_DATE,
    TRUE,
    UNDEFINED,
    UNKNOWN,
    Formula,
    InputFormulas,
    Op,
    Outcome,
    Primitive,
    Variable,
)
from rulebook.language.residuals.rewrites import listed
from rulebook.language.residuals.simplifiers import SIMPLIFIERS
from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, explain_fault
from rulebook.language.runtime.values import Contract, Month, Table, Weekday

_KINDS: dict[type, str] = {
    int: "integer",
    Decimal: "number",
    str: "text",
    date: "date",
    Month: "month",
    time: "time",
    datetime: "instant",
    Weekday: "weekday",
    Contract: "contract",
    list: "list",
    dict: "record",
}
_CONSTANT, _CHOOSE = Op.CONSTANT, Op.CHOOSE


class OutOfFuelError(Exception):
    """The work that `Builder.limited` allowed has been done."""


class Builder:
    """A builder keeps all that it makes, so use one for each piece of work, with the language's decimal context set."""

    def __init__(self) -> None:
        self._constants: dict[Hashable, Formula] = {
            _identity(each.value): each for each in (TRUE, FALSE, NONE, NO_ERROR, NO_MARKS)
        }
        self._made: dict[Hashable, Formula] = {}
        self._runs: dict[Hashable, Outcome] = {}
        self._serials = count(1)
        self._input_bits: dict[str, int] = {}
        self._fuel = inf
        # This counts the formulas that have been asked for, which is a repeatable measure of work.
        self.work = 0
        # Primitives are kept here by their content, so that two books with the same rule share one object.
        self.shared: dict[Hashable, Primitive] = {}
        self.product = self._variable(Variable("product"), "contract", PRODUCT)
        self.contract = self._variable(Variable("this"), "contract", PRODUCT | CONTRACT)
        self.as_of = self._variable(Variable("as_of"), "date", TRADE_DATE)

    @contextmanager
    def limited(self, fuel: int) -> Iterator[None]:
        """Raise OutOfFuelError once so many formulas have been asked for. Unlike a time limit, it is repeatable."""
        before, allowed = self._fuel, min(self._fuel, fuel)
        self._fuel = allowed
        try:
            yield
        finally:
            self._fuel = before - (allowed - self._fuel)

    @property
    def fuel_left(self) -> int:
        """Return how many more formulas may be asked for. Call this only inside `limited`."""
        return int(self._fuel)

    def constant(self, value: Any) -> Formula:
        key = _identity(value)
        if (known := self._constants.get(key)) is None:
            known = Formula(_CONSTANT, value, (), _KINDS.get(type(value), ""), next(self._serials))
            self._constants[key] = known
        return known

    def input(self, name: str, kind: str, choices: Sequence[str] = ()) -> InputFormulas:
        bit = self.input_bit(name)
        given = self._variable(Variable(name, is_presence=True), BOOLEAN, bit)
        return InputFormulas(given, self._variable(Variable(name, tuple(choices)), kind, bit))

    def input_bit(self, name: str) -> int:
        return self._input_bits.setdefault(name, UNKNOWN << (len(self._input_bits) + 1))

    def unknown(self, name: str, kind: str = "", choices: Sequence[str] = ()) -> Formula:
        """Return a variable that is never given a value, so what is proved of it holds for all values."""
        return self._variable(Variable(name, tuple(choices)), kind, UNKNOWN)

    def item(self, depth: int) -> Formula:
        return self.plain(Op.ITEM, depth, (), "")

    def _variable(self, variable: Variable, kind: str, reads: int) -> Formula:
        key = (variable, kind, reads)
        if key not in self._made:
            self._made[key] = Formula(Op.VARIABLE, variable, (), kind, next(self._serials), reads)
        return self._made[key]

    def plain(self, op: Op, value: Any, args: tuple[Formula, ...], kind: str) -> Formula:
        """Return the formula as it stands, with no attempt to simplify it."""
        key = (op, value, args, kind)
        if (known := self._made.get(key)) is None:
            known = self._made[key] = Formula(op, value, args, kind, next(self._serials))
        return known

    def make(self, op: Op, value: Any, args: tuple[Formula, ...]) -> Formula:
        self.work += 1
        self._fuel -= 1
        if self._fuel < 0:
            raise OutOfFuelError
        key = (op, value, args)
        if (known := self._made.get(key)) is None:
            known = self._made[key] = SIMPLIFIERS[op](self, op, value, args)
        return known

    def negated(self, condition: Formula) -> Formula:
        return self.make(Op.NOT, None, (condition,))

    def all_of(self, *conditions: Formula) -> Formula:
        return self.make(Op.AND, None, conditions)

    def any_of(self, *conditions: Formula) -> Formula:
        return self.make(Op.OR, None, conditions)

    def choose(self, condition: Formula, then: Formula, otherwise: Formula) -> Formula:
        return then if then is otherwise else self.make(_CHOOSE, None, (condition, then, otherwise))

    def less(self, left: Formula, right: Formula) -> Formula:
        return self.make(Op.LESS, None, (left, right))

    def equal(self, left: Formula, right: Formula) -> Formula:
        return self.make(Op.EQUAL, None, (left, right))

    def compare(self, sign: str, left: Formula, right: Formula) -> Formula:
        """Every comparison is written with `<` or `==`, so that one turned round is the same formula."""
        if sign in ("==", "!="):
            compared = self.equal(left, right)
        else:
            compared = self.less(left, right) if sign in ("<", ">=") else self.less(right, left)
        return self.negated(compared) if sign in ("!=", "<=", ">=") else compared

    def call(self, primitive: Primitive, *args: Formula) -> Formula:
        return self.make(Op.CALL, primitive, args)

    def operation(self, name: str, *args: Formula) -> Formula:
        """Call one of the language's operations, or read a part of a contract."""
        return self.make(Op.CALL, primitives.OPERATIONS[name], args)

    def error_of(self, primitive: Primitive, args: tuple[Formula, ...]) -> Formula:
        if not primitive.fails:
            return NO_ERROR
        error = self.make(Op.ERROR_OF, primitive, args)
        if primitive.fails == ANY_ERROR or error.op is _CONSTANT:
            return error
        # With its one code written out, it can be seen not to matter which of two such calls comes first.
        return self.choose(self.succeeds(error), NO_ERROR, self.constant(primitive.fails))

    def first_error(self, *errors: Formula) -> Formula:
        return self.make(Op.FIRST_ERROR, None, errors)

    def fails_unless(self, condition: Formula, code: str) -> Formula:
        return self.choose(condition, NO_ERROR, self.constant(code))

    def succeeds(self, error: Formula) -> Formula:
        return self.equal(error, NO_ERROR)

    def union(self, *marks: Formula) -> Formula:
        return self.make(Op.UNION, None, marks)

    def each(self, depth: int, combined_by: Op, items: Formula, body: Formula) -> Formula:
        return self.make(Op.EACH, (depth, combined_by), (items, body))

    def substitute(self, formula: Formula, replacements: Mapping[Formula, Formula]) -> Formula:
        return self.substitution(replacements)(formula)

    def substitution(
        self, replacements: Mapping[Formula, Formula], enters_facts: bool = True
    ) -> Callable[[Formula], Formula]:
        """Return a function that makes these replacements in any formula, and simplifies what is left.

        Without `enters_facts`, a fact is replaced whole or not at all, so that the values found for it still serve.
        """
        reads = items = 0
        for part in replacements:
            reads |= part.reads
            items |= part.items
        done, make = dict(replacements), self.make
        # This is the hottest loop of a comparison, so the enum's members are looked up once.
        conjunction, disjunction, loop, unlike = Op.AND, Op.OR, Op.EACH, Op.UNLIKE

        def visit(formula: Formula) -> Formula:
            if formula.reads & reads or formula.items & items:
                return done.get(formula) or rebuilt(formula)
            return formula

        def rebuilt(formula: Formula) -> Formula:
            op, args = formula.op, formula.args
            if formula.is_fact and not enters_facts:
                result = formula
            elif op is conjunction or op is disjunction:
                decisive = FALSE if op is conjunction else TRUE
                kept = []
                for arg in args:
                    part = done.get(arg) or visit(arg)
                    kept.append(part)
                    if part is decisive:
                        break
                result = part if part is decisive else make(op, None, tuple(kept))
            elif op is _CHOOSE and (condition := visit(args[0])).op is _CONSTANT:
                result = visit(args[1] if condition is TRUE else args[2])
            elif op is loop and items >> formula.value[0] & 1:
                # A loop of the same depth has an item of its own.
                result = formula
            elif (replaced := tuple([done.get(arg) or visit(arg) for arg in args])) == args:
                result = formula
            else:
                result = make(op, formula.value, replaced)
                # A difference is taken apart anew, and its parts may be among those that are replaced.
                if op is unlike:
                    result = visit(result)
            done[formula] = result
            return result

        return visit

    def through_choice(
        self, op: Op, value: Any, args: tuple[Formula, ...], place: int, choice: Sequence[Formula]
    ) -> Formula:
        """Apply the operation to each branch of the choice that stands at one place among its arguments."""
        then, otherwise = (self.make(op, value, (*args[:place], each, *args[place + 1 :])) for each in choice[1:])
        return self.choose(choice[0], then, otherwise)

    def written_out(self, loop: tuple[int, Op], items: Formula, body: Formula) -> Formula:
        """Unroll a loop, however many items it has. If they aren't known, it stays a loop."""
        key = (loop, items, body, None)
        if (known := self._made.get(key)) is None:
            if (members := listed(self, items)) is None:
                return self.make(Op.EACH, loop, (items, body))
            bodies = tuple(self.substitute(body, {self.item(loop[0]): each}) for each in members)
            known = self._made[key] = self.make(loop[1], None, bodies)
        return known

    def run(self, primitive: Primitive, args: tuple[Formula, ...]) -> Outcome:
        """Return what a primitive gives when all its arguments are constants."""
        if (known := self._runs.get((primitive, args))) is not None:
            return known
        evaluation = Evaluation(date.min, {})
        try:
            value = self.constant(primitive.run(evaluation, [arg.value for arg in args]))
            bits = (evaluation.cites, evaluation.notes)
            marks = [self.constant(primitive.marks(each)) if each and primitive.marks else NO_MARKS for each in bits]
            outcome = Outcome(value, NO_ERROR, *marks)
        except (RulebookError, *ARITHMETIC_FAULTS) as error:
            code = (error if isinstance(error, RulebookError) else explain_fault(error)).code
            # No formula foresees that a primitive with no errors of its own meets a limit, so nothing is known of it.
            value = UNDEFINED if primitive.fails else self.unknown(f"{primitive.name} {next(self._serials)}")
            outcome = Outcome(value, self.constant(code))
        return self._runs.setdefault((primitive, args), outcome)


def _identity(value: Any) -> Hashable:
    """Return a key that tells apart values that Python takes for equal, such as 1.0 and 1.00, or 1 and True."""
    kind: Any = type(value)
    if kind is Decimal:
        return kind, str(value)
    if kind is Contract:
        return kind, value.chapter, value.symbol
    if kind is datetime:
        return kind, value.isoformat(), value.tzinfo
    if kind is dict:
        return kind, *((name, _identity(each)) for name, each in value.items())
    if isinstance(value, list):
        return list, *map(_identity, value)
    if kind is Calendar:
        return kind, value.name, value.definition(), repr(value.sessions)
    # The constant holds the table, which keeps its identity safe as a key.
    return kind, id(value) if kind is Table else value
