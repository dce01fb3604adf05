"""This module turns formulas into Python functions, for those that are worked out for many values.

As with compiled rules, no text from a rule enters the source: every value is passed in through the namespace.
In the source, `e` is the evaluation, and `s` is a list of the variables and of the shared parts worked out so far.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from datetime import date
from typing import Any, NoReturn

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.residuals.formulas import Formula, Op, Primitive
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, check_length, explain_fault
from rulebook.language.runtime.values import show

# This function gives the bits of a set of citations or notes. Generated code holds each such set as its bits.
Bits = Callable[[frozenset[Hashable]], int]

# Formulas count their steps more roughly than rules do, so they give up well before a rule would.
_STEPS = limits.STEPS // 20
_DEEPEST = 20
_SIGNS = {Op.AND: " and ", Op.OR: " or ", Op.FIRST_ERROR: " or ", Op.UNION: " | ", Op.LESS: " < ", Op.EQUAL: " == "}
_PLACES_IN_A_RUN = {Op.ERROR_OF: 1, Op.CITES_OF: 2, Op.NOTES_OF: 3}
# Each way to combine a loop's results has a starting value, and a statement that takes in one more result.
_LOOPS = {
    Op.JOIN: ("[]", "whole += part"),
    Op.UNION: ("0", "whole |= part"),
    Op.AND: ("True", "if not part: whole = part; break"),
    Op.OR: ("False", "if part: whole = part; break"),
    Op.FIRST_ERROR: ("''", "if part: whole = part; break"),
}
_OF_A_FORMULA = "def {name}(e, s):\n s[{place}] = value = {body}\n return value"
_OF_A_LOOP = """def {name}(e, s):
 outer = s[{item}]; whole = {start}
 try:
  for item in e.charge({items}, {weight}):
   s[{item}] = item
   for place in {stale}: s[place] = unset
   part = {body}
   {combine}
 finally:
  s[{item}] = outer
  for place in {stale}: s[place] = unset
 return whole"""


class _Failed:
    def __repr__(self) -> str:
        return "<failed>"


# A function gives this for a formula that has no value, or that it can't work out.
FAILED = _Failed()


def as_function(formulas: Sequence[Formula], variables: Sequence[Formula], bits: Bits) -> Callable[..., list[Any]]:
    """Return a function from the variables' values to the formulas'. Call it in the language's decimal context."""
    writer = _Writer(formulas, variables, bits)
    bodies = [writer.expression(formula) for formula in formulas]
    lines = ["def main(*values):", " s = [*values, *blank]", " found = []"]
    lines.append(" e = start()" if writer.evaluates else " e = None")
    for body in bodies:
        lines += [f" try: found.append({body})", " except faults: found.append(failed)"]
    namespace = writer.namespace
    namespace["blank"] = [namespace["unset"]] * (len(writer.places) - len(variables))
    exec("\n".join([*writer.definitions, *lines, " return found"]), namespace)
    function: Callable[..., list[Any]] = namespace["main"]
    return function


class _Writer:
    def __init__(self, formulas: Sequence[Formula], variables: Sequence[Formula], bits: Bits) -> None:
        self._bits = bits
        self.namespace: dict[str, Any] = {
            "__builtins__": {},
            "unset": object(),
            "failed": FAILED,
            "faults": (RulebookError, *ARITHMETIC_FAULTS),
            "start": _start,
        }
        self.definitions: list[str] = []
        self.evaluates = False
        # Each variable, loop's item and shared part has a place in `s`.
        self.places: dict[Hashable, int] = {variable: place for place, variable in enumerate(variables)}
        # For each depth of loop, this lists the places that its next item makes stale.
        self._stale: dict[int, list[int]] = {}
        whole = Formula(Op.LIST, None, tuple(formulas), "list")
        self._uses = Counter(arg for part in whole.walk() for arg in part.args)

    def expression(self, formula: Formula, depth: int = 0) -> str:
        if formula.op is Op.CONSTANT:
            return self._held(self._bits(formula.value) if type(formula.value) is frozenset else formula.value)
        if formula.op is Op.ITEM:
            return f"s[{self._place(formula.value)}]"
        if not formula.args:
            return f"s[{self.places[formula]}]" if formula in self.places else f"{self._held(_fail)}()"
        if self._uses[formula] > 1 or depth > _DEEPEST:
            return self._once(formula, formula.items, lambda: self._operation(formula, 0))
        return self._operation(formula, depth + 1)

    def _held(self, value: Any) -> str:
        name = f"k{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def _place(self, key: Hashable) -> int:
        return self.places.setdefault(key, len(self.places))

    def _once(self, key: Hashable, items: int, write: Callable[[], str]) -> str:
        """Return an expression for a part that is worked out when it is first needed, and then kept."""
        is_new, place = key not in self.places, self._place(key)
        if is_new:
            self.definitions.append(_OF_A_FORMULA.format(name=f"f{place}", place=place, body=write()))
            for depth in range(items.bit_length()):
                if items >> depth & 1:
                    self._stale.setdefault(depth, []).append(place)
        return f"(f{place}(e, s) if s[{place}] is unset else s[{place}])"

    def _operation(self, formula: Formula, depth: int) -> str:
        op = formula.op
        if op is Op.EACH:
            return self._loop(formula)
        if op in _PLACES_IN_A_RUN:
            return f"{self._run(formula)}[{_PLACES_IN_A_RUN[op]}]"
        if op is Op.CALL and formula.value.marks:
            return f"({self._run(formula)}[0] or {self._held(_fail)}())[0]"
        args = [self.expression(arg, depth) for arg in formula.args]
        listed = ", ".join(args)
        match op:
            case Op.NOT:
                return f"(not {listed})"
            case Op.CHOOSE:
                return f"({args[1]} if {args[0]} else {args[2]})"
            case Op.LIST:
                return f"[{listed}]"
            case Op.JOIN:
                return f"{self._held(_joined)}({listed})"
            case Op.RECORD:
                fields = (f"{self._held(name)}: {arg}" for name, arg in zip(formula.value, args, strict=True))
                return "{" + ", ".join(fields) + "}"
            case Op.CALL if formula.value.name == "message":
                return self._message(formula.args, args)
            case Op.CALL:
                return f"{self._held(formula.value.function)}({listed})"
        return f"({_SIGNS[op].join(args)})"

    def _message(self, parts: Sequence[Formula], sources: Sequence[str]) -> str:
        texts = []
        for part, source in zip(parts, sources, strict=True):
            if part.op is Op.CONSTANT:
                texts.append(self._held(show(part.value)))
            else:
                texts.append(source if part.kind == "text" else f"{self._held(show)}({source})")
        return f"{self._held(_text)}({', '.join(texts)})"

    def _run(self, formula: Formula) -> str:
        """Write one run of a primitive, which gives its value, error, citations and notes together."""
        self.evaluates = True

        def write() -> str:
            return (
                f"{self._held(_run)}(e, {self._held(formula.value)}, [{', '.join(map(self.expression, formula.args))}])"
            )

        return self._once((formula.value, formula.args), formula.items, write)

    def _loop(self, loop: Formula) -> str:
        self.evaluates = True
        (depth, combined_by), (items, body) = loop.value, loop.args
        start, combine = _LOOPS[combined_by]
        name = self._held(None)
        definition = _OF_A_LOOP.format(
            name=name,
            item=self._place(depth),
            stale=self._held(self._stale.setdefault(depth, [])),
            items=self.expression(items),
            weight=sum(1 for _ in body.walk(lambda part: part.items)),
            body=self.expression(body),
            start=start,
            combine=combine,
        )
        self.definitions.append(definition)
        return f"{name}(e, s)"


def _start() -> Evaluation:
    evaluation = Evaluation(date.min, {})
    evaluation.steps_left = _STEPS
    return evaluation


def _run(evaluation: Evaluation, primitive: Primitive, values: list[Any]) -> tuple[list[Any], str, int, int]:
    """Run a primitive, and give its value in a list that is empty after an error.

    No formula foresees a limit, so that error is raised.
    """
    evaluation.cites = evaluation.notes = 0
    try:
        value = primitive.function(evaluation, *values) if primitive.marks else primitive.function(*values)
        return [value], "", evaluation.cites, evaluation.notes
    except (RulebookError, *ARITHMETIC_FAULTS) as error:
        code = (error if isinstance(error, RulebookError) else explain_fault(error)).code
        if code == "limit" or not primitive.fails:
            raise
        return [], code, 0, 0


def _fail() -> NoReturn:
    raise ValueError("a formula has no value")


def _joined(*lists: list[Any]) -> list[Any]:
    check_length(sum(map(len, lists)))
    return [item for each in lists for item in each]


def _text(*parts: str) -> str:
    text = "".join(parts)
    return text if len(text) <= limits.TEXT_LENGTH else _fail()
