"""Rules are turned into formulas so that they can be simplified, compared and solved.

A formula has no effects. What can go wrong, and what is cited, are formulas of their own beside the value, so a
formula may be reordered or dropped freely. A builder makes each formula once, and equal formulas are the same object.
"""

from collections.abc import Callable, Hashable, Iterator
from enum import IntEnum, auto
from typing import Any, NamedTuple

from rulebook.language.runtime.evaluation import Evaluation


class Op(IntEnum):
    CONSTANT = auto()
    # This is the value of something that fails. It is never looked at, because the failure comes first.
    UNDEFINED = auto()
    VARIABLE = auto()
    # This is the item of the loop whose depth is the formula's `value`.
    ITEM = auto()
    NOT = auto()
    AND = auto()
    OR = auto()
    CHOOSE = auto()
    LESS = auto()
    EQUAL = auto()
    # The two arguments are not the same value, in any part.
    UNLIKE = auto()
    RECORD = auto()
    LIST = auto()
    JOIN = auto()
    # This gives the first of its arguments that is an error's code.
    FIRST_ERROR = auto()
    UNION = auto()
    # This is a loop over a list. Its `value` is its depth, and the operation that combines what its body gives.
    EACH = auto()
    # These four are what a primitive gives: its value, the code of its error, its citations and its notes.
    CALL = auto()
    ERROR_OF = auto()
    CITES_OF = auto()
    NOTES_OF = auto()


# These are the bits of `Formula.reads`. Each input has a higher bit of its own.
PRODUCT, CONTRACT, TRADE_DATE, UNKNOWN = 1, 2, 4, 8
CONTEXT = PRODUCT | CONTRACT | TRADE_DATE
BOOLEAN = "boolean"


class Formula:
    """A formula's `kind` names its type, or is empty if unknown. `items` has a bit for each loop that it reads."""

    __slots__ = ("args", "is_fact", "items", "kind", "op", "reads", "serial", "value")

    def __init__(
        self, op: Op, value: Any, args: tuple["Formula", ...], kind: str, serial: int = 0, reads: int = 0
    ) -> None:
        self.op = op
        self.value = value
        self.args = args
        self.kind = kind
        self.serial = serial
        items = 1 << value if op is Op.ITEM else 0
        for arg in args:
            reads |= arg.reads
            items |= arg.items
        if op is Op.EACH:
            items = args[0].items | (args[1].items & ~(1 << value[0]))
        self.reads: int = reads
        self.items: int = items
        # A fact is decided by the contract and the trade date, and by no input.
        self.is_fact: bool = 0 < reads <= CONTEXT and not items

    def walk(self, enters: Callable[["Formula"], object] = bool) -> Iterator["Formula"]:
        """Yield each distinct part once, from the left. A part that `enters` refuses is yielded but not entered."""
        seen, pending = set[Formula](), [self]
        while pending:
            if (part := pending.pop()) not in seen:
                seen.add(part)
                yield part
                if enters(part):
                    pending.extend(reversed(part.args))

    def __repr__(self) -> str:
        name = getattr(self.value, "name", self.value)
        if not self.args:
            return str(name)
        label = "" if name is None else f"[{name}]"
        return f"{self.op.name.lower()}{label}({', '.join(map(repr, self.args))})"


TRUE = Formula(Op.CONSTANT, True, (), BOOLEAN)
FALSE = Formula(Op.CONSTANT, False, (), BOOLEAN)
NONE = Formula(Op.CONSTANT, None, (), "none")
NO_ERROR = Formula(Op.CONSTANT, "", (), "text")
NO_MARKS = Formula(Op.CONSTANT, frozenset(), (), "")
UNDEFINED = Formula(Op.UNDEFINED, "undefined", (), "")
# This is a primitive's `fails` when its errors may have any code.
ANY_ERROR = "any"


class Primitive:
    """A primitive is a function that a formula can't see into. Two calls are equal only if they share the object."""

    __slots__ = ("fails", "function", "kind", "marks", "name")

    def __init__(
        self,
        name: str,
        function: Callable[..., Any],
        kind: str = "",
        fails: str = "",
        marks: Callable[[int], frozenset[Hashable]] | None = None,
    ) -> None:
        """`fails` is the code of its errors, and is empty if only a limit on size can stop it.

        With `marks`, the function takes an `Evaluation` first, and `marks` names the bits that it leaves there.
        """
        self.name = name
        self.function = function
        self.kind = kind
        self.fails = fails
        self.marks = marks

    def run(self, evaluation: Evaluation, values: list[Any]) -> Any:
        return self.function(evaluation, *values) if self.marks else self.function(*values)


class Variable(NamedTuple):
    """A variable is not known yet. An input has two: whether it is given, and its value."""

    name: str
    choices: tuple[str, ...] = ()
    is_presence: bool = False


class InputFormulas(NamedTuple):
    given: Formula
    value: Formula


NOT_GIVEN = InputFormulas(FALSE, UNDEFINED)


class Outcome(NamedTuple):
    """An outcome is all that an evaluation gives. Its other fields mean nothing unless `error` is empty."""

    value: Formula
    error: Formula = NO_ERROR
    cites: Formula = NO_MARKS
    notes: Formula = NO_MARKS
