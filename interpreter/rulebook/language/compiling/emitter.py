"""The emitter writes the Python source of one specialized rule.

No text from a rule or from a cache ever enters that source. Names are generated, operators come from fixed tables,
and every other value is passed in through the namespace, so a rule can't reach Python.
In the source, `e` is the evaluation and `c` is the contract.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, Protocol, assert_never

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.builtins import BUILTINS
from rulebook.language.compiling.common_subexpressions import reuse_calls_in_cases, reuse_calls_in_expression
from rulebook.language.compiling.folding import constant_value, known_truth
from rulebook.language.compiling.specializer import Given, SpecializedRule
from rulebook.language.runtime import failures
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.operators import COMPARISONS, PYTHON
from rulebook.language.runtime.trace import Taken, record_input
from rulebook.language.runtime.values import show
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import (
    And,
    AsOf,
    Attribute,
    Bind,
    BuiltinCall,
    CalendarRead,
    Cases,
    Charge,
    CheckedOnly,
    Choose,
    Cite,
    Compare,
    Comprehension,
    Constant,
    Data,
    FieldRead,
    FilterClause,
    ForClause,
    ForeignCall,
    Fragment,
    GivenInput,
    Keep,
    Kept,
    ListExpression,
    Local,
    MakeContract,
    MakeOption,
    Message,
    MissingInput,
    Node,
    NoRow,
    Not,
    Noted,
    Operation,
    Or,
    OrderClause,
    ParsedOnly,
    ProductTable,
    RecordExpression,
    Refuse,
    SpecializedCall,
    SpecializedReference,
    This,
    TracedInput,
    Unspecialized,
)

_CHARACTERS_PER_STEP = 4
# A name is looked up in these tables, so that the source holds our text and never that of a tree.
_OPTIONAL_PARTS = {part: part for part in ("month", "day", "right", "strike")}
_CERTAIN_PARTS = {part: part for part in ("product", "symbol")}


class Host(Protocol):
    """The host owns the namespace that the source will run in."""

    chapter: str
    world: World
    tracing: bool

    def fresh(self, prefix: str) -> str: ...

    def hold(self, value: Any) -> str: ...

    def reference(self, name: str, given: Given) -> str: ...


class Emitter:
    def __init__(self, host: Host, name: str, specialized: SpecializedRule) -> None:
        self.host = host
        self.place = f"'{name}' ({specialized.rule.file}, line {specialized.rule.line})"
        self.locals = {local: host.fresh("v") for local in (*specialized.parameters, *specialized.inputs)}
        self.lines: list[str] = []
        # Each call that is kept has two variables, which hold its value and its citations.
        self._kept: dict[str, tuple[str, str]] = {}

    def function(self, body: list[str]) -> str:
        """Write a function of the locals in scope, and give its name."""
        name = self.host.fresh("f")
        self.lines += [f"def {name}({self.signature}):", *_indented(body)]
        return name

    @property
    def signature(self) -> str:
        return ", ".join(["e", "c", *self.locals.values()])

    def returning(self, node: Node) -> list[str]:
        """Write the statements that return the node's value."""
        outer, self._kept = self._kept, dict(self._kept)
        lines, self._kept = self._statements(node), outer
        return lines

    def _statements(self, node: Node) -> list[str]:
        match node:
            case Cite():
                return self._cited(node)
            case Noted():
                mark = f"e.notes |= {self._held(self.host.world.marks.bit('note', self.host.chapter, node.name))}"
                if known_truth(node.test):
                    return [mark, *self.returning(node.body)]
                save, restore = _keeping_citations([node.test])
                return [*save, f"if {self.emit(node.test)}: {mark}", *restore, *self.returning(node.body)]
            case Bind():
                outer, values = self.locals, self._each(node.values)
                self.locals = outer | {local: self.host.fresh("v") for local in node.names}
                lines = [f"{self.locals[local]} = {value}" for local, value in zip(node.names, values, strict=True)]
                lines += self.returning(node.body)
                self.locals = outer
                return lines
            case Cases():
                return self._cases(node if self.host.tracing else reuse_calls_in_cases(node))
        return [f"return {self.emit(node if self.host.tracing else reuse_calls_in_expression(node))}"]

    def _cited(self, node: Node) -> list[str]:
        bits, record = 0, []
        while isinstance(node, Cite):
            bits |= self.host.world.marks.bit("cite", self.host.chapter, node.number)
            if self.host.tracing:
                record.append(f"e.step.cites.append({self._held(node.number)})")
            node = node.body
        return [f"e.cites |= {self._held(bits)}", *record, *self.returning(node)]

    def _cases(self, node: Cases) -> list[str]:
        taken = [Taken(case.when, case.line, case.column) for case in node.cases]
        tests = [self.emit(case.test) for case in node.cases]
        lines, restore = _keeping_citations([case.test for case in node.cases])
        if node.match == "one":
            # `otherwise` stands outside the count: it is for when no other case matches.
            counted = [place for place, case in enumerate(taken) if case.when != "otherwise"]
            for place in counted:
                matched = self.host.fresh("v")
                lines.append(f"{matched} = {tests[place]}")
                tests[place] = matched
            flags = f"[{', '.join(tests[place] for place in counted)}]"
            cases = self._held([taken[place] for place in counted])
            clash = self._call(failures.conflict, "c", self._held(self.place), cases, flags)
            several = (
                " and ".join(tests[place] for place in counted) if len(counted) == 2 else f"{flags}.count(True) > 1"
            )
            lines.append(f"if {several}: {clash}")
        for case, test, record in zip(node.cases, tests, taken, strict=True):
            trace = [f"e.step.cases.append({self._held(record)})"] if self.host.tracing and record.line else []
            lines += [f"if {test}:", *_indented([*restore, *trace, *self.returning(case.body)])]
        return [*lines, self._call(failures.no_case, "c", self._held(self.place))]

    def emit(self, node: Node) -> str:
        """Return a Python expression for the node."""
        world = self.host.world
        # The commonest kinds come first, since the cases are tried in turn.
        match node:
            case Local():
                return self.locals[node.name]
            case Constant():
                return self._held(constant_value(node))
            case This():
                return "c"
            case Operation():
                return PYTHON[node.operator].format(*self._each(node.operands))
            case SpecializedCall():
                return f"{self.host.reference(node.name, node.given)}(e, {', '.join(self._each(node.operands))})"
            case BuiltinCall():
                builtin = BUILTINS[node.signature]
                evaluation = ["e"] if builtin.evaluates else []
                return self._call(builtin.function, *evaluation, *self._each(node.arguments))
            case Attribute():
                return self._attribute(node)
            case Compare():
                return self._compare(node)
            case Cases() | Cite() | Noted() | Bind():
                return f"{self.function(self.returning(node))}({self.signature})"
            case And():
                return f"({' and '.join(self._each(node.operands))})"
            case Or():
                return f"({' or '.join(self._each(node.operands))})"
            case Not():
                return f"(not {self.emit(node.operand)})"
            case Choose():
                test, then, otherwise = self._each([node.test, node.then, node.otherwise])
                return f"({then} if {test} else {otherwise})"
            case Data():
                return self._held(node.value)
            case AsOf():
                return "e.as_of"
            case CalendarRead():
                return self._held(world.calendar(node.name))
            case GivenInput():
                return f"e.inputs[{self._held(node.name)}]"
            case MissingInput():
                return self._call(failures.missing_input, "c", self._held(node.name), self._held(node.summary))
            case TracedInput():
                return self._call(record_input, "e.step", self._held(node.name), self.emit(node.operand))
            case NoRow():
                return self._call(failures.no_case, "c", self._held(self.place), self.emit(node.key))
            case ProductTable():
                table = self._held(node.values)
                return f"({table}[c.product] if c.product in {table} else {self._call(failures.missing_product, 'c')})"
            case FieldRead():
                record, key = self.emit(node.record), self._held(node.name)
                return f"{record}.get({key})" if node.may_be_absent else f"{record}[{key}]"
            case Keep():
                return self._keep(node)
            case Kept():
                value, cites = self._kept[node.key]
                return f"e.citing({value}, {cites})" if node.with_citations else value
            case ForeignCall():
                held = map(self._held, (world, node.name, node.given))
                return self._call(_call_foreign, *held, "e", *self._each(node.operands))
            case MakeContract():
                return self._call(world.contract, self._held(node.chapter), *self._each([node.product, node.month]))
            case MakeOption():
                return self._call(world.option, *self._each([node.series, node.right, node.strike]))
            case ListExpression():
                return f"[{', '.join(self._each(node.items))}]"
            case RecordExpression():
                fields = zip(map(self._held, node.names), self._each(node.values), strict=True)
                return "{" + ", ".join(f"{name}: {value}" for name, value in fields) + "}"
            case Message():
                return self._call(_message, "e", f"[{', '.join(map(self._as_text, node.parts))}]")
            case Charge():
                return f"e.charge({self.emit(node.operand)}, {self._held(node.steps_per_item)})"
            case Refuse():
                return self._call(failures.refuse, self._held(node.code), self.emit(node.message))
            case Comprehension():
                return self._comprehension(node)
            case _:
                assert not isinstance(node, Fragment | Unspecialized | ParsedOnly | CheckedOnly)
                assert_never(node)

    def _held(self, value: Any) -> str:
        return self.host.hold(value)

    def _call(self, function: Callable[..., Any], *arguments: str) -> str:
        return f"{self._held(function)}({', '.join(arguments)})"

    def _each(self, nodes: Sequence[Node]) -> list[str]:
        return [self.emit(node) for node in nodes]

    def _attribute(self, node: Attribute) -> str:
        target = self.emit(node.target)
        if node.name in _CERTAIN_PARTS:
            return f"{target}.{_CERTAIN_PARTS[node.name]}"
        part = _OPTIONAL_PARTS[node.name]
        missing = self._call(failures.missing_part, "c", self._held(node.name))
        read = f"(c.month or {missing})" if part == "month" else f"(c.{part} if c.{part} is not None else {missing})"
        return read if target == "c" else f"(lambda c: {read})({target})"

    def _keep(self, node: Keep) -> str:
        value = self.host.fresh("v")
        if not node.with_citations:
            self._kept[node.key] = value, ""
            return f"({value} := {self.emit(node.call)})"
        cites = self.host.fresh("v")
        self._kept[node.key] = value, cites
        return f"(e.forget_citations(), {value} := {self.emit(node.call)}, {cites} := e.cites)[1]"

    def _compare(self, node: Compare) -> str:
        first, *rest = self._each(node.operands)
        links = (f"{COMPARISONS[operator]} {operand}" for operator, operand in zip(node.operators, rest, strict=True))
        return f"({first} {' '.join(links)})"

    def _as_text(self, part: Node) -> str:
        match part:
            case Constant(type="text"):
                return self.emit(part)
            case Data():
                return self._held(show(part.value))
        return self._call(show, self.emit(part))

    def _comprehension(self, node: Comprehension) -> str:
        outer, clauses, order = self.locals, [], ""
        self.locals = dict(outer)
        for clause in node.clauses:
            operand = self.emit(clause.operand)
            match clause:
                case ForClause():
                    self.locals[clause.variable] = self.host.fresh("v")
                    clauses.append(f"for {self.locals[clause.variable]} in {operand}")
                case FilterClause():
                    clauses.append(f"if {operand}")
                case OrderClause():
                    order = operand
        item, self.locals = self.emit(node.item), outer
        if not order:
            return f"[{item} {' '.join(clauses)}]"
        return self._call(_by_key, f"[({order}, {item}) {' '.join(clauses)}]")


def _call_foreign(world: World, name: str, given: Given, evaluation: Evaluation, contract: Any, *values: Any) -> Any:
    return world.foreign_rule(evaluation, contract, name, given)(evaluation, contract, *values)


def _message(evaluation: Evaluation, parts: list[str]) -> str:
    text = "".join(parts)
    if len(text) > limits.TEXT_LENGTH:
        raise RulebookError("limit", f"A text may have at most {limits.TEXT_LENGTH:,} characters.")
    evaluation.steps_left -= len(text) // _CHARACTERS_PER_STEP
    return text


def _keeping_citations(conditions: list[Node]) -> tuple[list[str], list[str]]:
    """Return the statements to put before and after conditions, so that what they cite is not cited by the answer."""
    if any(isinstance(node, (Cite, SpecializedReference)) for condition in conditions for node in condition.walk()):
        return ["cites = e.cites"], ["e.cites = cites"]
    return [], []


def _by_key(keyed: list[tuple[Any, Any]]) -> list[Any]:
    return [item for _, item in sorted(keyed, key=itemgetter(0))]


def _indented(lines: list[str]) -> list[str]:
    return [f" {line}" for line in lines]
