"""Writes the Python source of one specialized rule.

No text from a rule or from a cache ever enters that source. Names are generated, operators come from fixed tables,
and every other value is passed in through the namespace, so a rule can't reach Python.
In the source, `e` is the evaluation and `c` is the contract.
"""

from collections.abc import Callable
from operator import itemgetter
from typing import Any, Protocol

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.builtins import BUILTINS
from rulebook.language.compiling.common_subexpressions import share_in_cases, share_in_expression
from rulebook.language.compiling.folding import settled
from rulebook.language.compiling.specializer import Given, SpecializedRule
from rulebook.language.runtime import failures
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.literals import READERS
from rulebook.language.runtime.operators import COMPARISONS, PYTHON
from rulebook.language.runtime.trace import Taken, record_input
from rulebook.language.runtime.values import show
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import Node

_STATEMENTS = ("cases", "cite", "note", "bind")
_CHARACTERS_PER_STEP = 4
_OPTIONAL_PARTS = {part: part for part in ("month", "day", "right", "strike")}
_CERTAIN_PARTS = {part: part for part in ("product", "symbol")}


class Host(Protocol):
    """The namespace that the source will run in."""

    chapter: str
    world: World
    tracing: bool

    def fresh(self, prefix: str) -> str: ...

    def hold(self, value: Any) -> str: ...

    def reference(self, name: str, given: Given) -> str: ...


class Emitter:
    def __init__(self, unit: Host, name: str, special: SpecializedRule) -> None:
        self.unit = unit
        self.place = f"'{name}' ({special.rule.file}, line {special.rule.line})"
        self.locals = {local: unit.fresh("v") for local in (*special.parameters, *special.inputs)}
        self.lines: list[str] = []
        # For each shared call, the variables that hold its value and its citations.
        self._kept: dict[str, tuple[str, str]] = {}

    def function(self, body: list[str]) -> str:
        """Write a function of the locals in scope, and give its name."""
        name = self.unit.fresh("f")
        self.lines += [f"def {name}({self.signature}):", *_indented(body)]
        return name

    @property
    def signature(self) -> str:
        return ", ".join(["e", "c", *self.locals.values()])

    def returning(self, node: Node) -> list[str]:
        """Statements that return the node's value."""
        outer, self._kept = self._kept, dict(self._kept)
        lines, self._kept = self._statements(node), outer
        return lines

    def _statements(self, node: Node) -> list[str]:
        if node.kind == "cite":
            bits, record = 0, []
            while node.kind == "cite":
                bits |= self.unit.world.marks.bit("cite", self.unit.chapter, node.value)
                record += [f"e.step.cites.append({self._held(node.value)})"] if self.unit.tracing else []
                node = node.children[0]
            return [f"e.cites |= {self._held(bits)}", *record, *self.returning(node)]
        if node.kind == "note":
            condition, body = node.children
            mark = f"e.notes |= {self._held(self.unit.world.marks.bit('note', self.unit.chapter, node.value))}"
            if settled(condition):
                return [mark, *self.returning(body)]
            save, restore = _keeping_citations([condition])
            return [*save, f"if {self.emit(condition)}: {mark}", *restore, *self.returning(body)]
        if node.kind == "bind":
            outer, values = self.locals, [self.emit(child) for child in node.children[1:]]
            self.locals = outer | {local: self.unit.fresh("v") for local in node.value}
            lines = [f"{self.locals[local]} = {value}" for local, value in zip(node.value, values, strict=True)]
            lines, self.locals = [*lines, *self.returning(node.children[0])], outer
            return lines
        if node.kind == "cases":
            return self._cases(node if self.unit.tracing else share_in_cases(node))
        return [f"return {self.emit(node if self.unit.tracing else share_in_expression(node))}"]

    def _cases(self, node: Node) -> list[str]:
        taken = [Taken(case.value, case.line, case.column) for case in node.children]
        tests = [self.emit(case.children[0]) for case in node.children]
        lines, restore = _keeping_citations([case.children[0] for case in node.children])
        if node.value == "one":
            # `otherwise` stands outside the count: it is for when no other case matches.
            counted = [place for place, case in enumerate(taken) if case.when != "otherwise"]
            for place in counted:
                matched = self.unit.fresh("v")
                lines.append(f"{matched} = {tests[place]}")
                tests[place] = matched
            flags = f"[{', '.join(tests[place] for place in counted)}]"
            cases = self._held([taken[place] for place in counted])
            clash = self._call(failures.conflict, "c", self._held(self.place), cases, flags)
            several = (
                " and ".join(tests[place] for place in counted) if len(counted) == 2 else f"{flags}.count(True) > 1"
            )
            lines.append(f"if {several}: {clash}")
        for case, test, record in zip(node.children, tests, taken, strict=True):
            trace = [f"e.step.cases.append({self._held(record)})"] if self.unit.tracing and record.line else []
            lines += [f"if {test}:", *_indented([*restore, *trace, *self.returning(case.children[1])])]
        return [*lines, self._call(failures.no_case, "c", self._held(self.place))]

    def emit(self, node: Node) -> str:
        """A Python expression for the node."""
        if node.kind in _STATEMENTS:
            return f"{self.function(self.returning(node))}({self.signature})"
        handler: Callable[[Node], str] = getattr(self, f"_emit_{node.kind}")
        return handler(node)

    def _held(self, value: Any) -> str:
        return self.unit.hold(value)

    def _call(self, function: Callable[..., Any], *arguments: str) -> str:
        return f"{self._held(function)}({', '.join(arguments)})"

    def _operands(self, node: Node) -> list[str]:
        return [self.emit(child) for child in node.children]

    def _emit_constant(self, node: Node) -> str:
        kind, text = node.value
        return self._held(READERS[kind](text))

    def _emit_data(self, node: Node) -> str:
        return self._held(node.value)

    def _emit_local(self, node: Node) -> str:
        return self.locals[node.value]

    def _emit_as_of(self, node: Node) -> str:
        return "e.as_of"

    def _emit_this(self, node: Node) -> str:
        return "c"

    def _emit_calendar(self, node: Node) -> str:
        return self._held(self.unit.world.calendar(node.value))

    def _emit_given_input(self, node: Node) -> str:
        return f"e.inputs[{self._held(node.value)}]"

    def _emit_missing_input(self, node: Node) -> str:
        return self._call(failures.missing_input, "c", *map(self._held, node.value))

    def _emit_no_row(self, node: Node) -> str:
        return self._call(failures.no_case, "c", self._held(self.place), self.emit(node.children[0]))

    def _emit_traced_input(self, node: Node) -> str:
        return self._call(record_input, "e.step", self._held(node.value), self.emit(node.children[0]))

    def _emit_attribute(self, node: Node) -> str:
        target = self.emit(node.children[0])
        if node.value in _CERTAIN_PARTS:
            return f"{target}.{_CERTAIN_PARTS[node.value]}"
        part, held = _OPTIONAL_PARTS[node.value], self._held(node.value)
        read = f"(c.{part} if c.{part} is not None else {self._call(failures.missing_part, 'c', held)})"
        if part == "month":
            read = f"(c.month or {self._call(failures.missing_part, 'c', held)})"
        return read if target == "c" else f"(lambda c: {read})({target})"

    def _emit_by_product(self, node: Node) -> str:
        table = self._held(node.value)
        return f"({table}[c.product] if c.product in {table} else {self._call(failures.missing_product, 'c')})"

    def _emit_field(self, node: Node) -> str:
        name, may_be_absent = node.value
        record, key = self.emit(node.children[0]), self._held(name)
        return f"{record}.get({key})" if may_be_absent else f"{record}[{key}]"

    def _emit_rule(self, node: Node) -> str:
        return f"{self.unit.reference(*node.value)}(e, {', '.join(self._operands(node))})"

    def _emit_keep(self, node: Node) -> str:
        value = self.unit.fresh("v")
        self._kept[node.value] = value, ""
        return f"({value} := {self.emit(node.children[0])})"

    def _emit_keep_cited(self, node: Node) -> str:
        value, cites = self._kept[node.value] = self.unit.fresh("v"), self.unit.fresh("v")
        return f"(e.forget_citations(), {value} := {self.emit(node.children[0])}, {cites} := e.cites)[1]"

    def _emit_kept(self, node: Node) -> str:
        return self._kept[node.value][0]

    def _emit_kept_cited(self, node: Node) -> str:
        return "e.citing({}, {})".format(*self._kept[node.value])

    def _emit_foreign_rule(self, node: Node) -> str:
        return self._call(_call_foreign, *map(self._held, (self.unit.world, *node.value)), "e", *self._operands(node))

    def _emit_builtin(self, node: Node) -> str:
        form = BUILTINS[node.value]
        return self._call(form.function, *(["e"] if form.evaluates else []), *self._operands(node))

    def _emit_contract(self, node: Node) -> str:
        return self._call(self.unit.world.contract, self._held(node.value), *self._operands(node))

    def _emit_option(self, node: Node) -> str:
        return self._call(self.unit.world.option, *self._operands(node))

    def _emit_operation(self, node: Node) -> str:
        return PYTHON[node.value].format(*self._operands(node))

    def _emit_compare(self, node: Node) -> str:
        first, *rest = self._operands(node)
        links = (f"{COMPARISONS[operator]} {operand}" for operator, operand in zip(node.value, rest, strict=True))
        return f"({first} {' '.join(links)})"

    def _emit_both(self, node: Node) -> str:
        return f"({' and '.join(self._operands(node))})"

    def _emit_either(self, node: Node) -> str:
        return f"({' or '.join(self._operands(node))})"

    def _emit_list(self, node: Node) -> str:
        return f"[{', '.join(self._operands(node))}]"

    def _emit_record(self, node: Node) -> str:
        fields = zip(map(self._held, node.value), self._operands(node), strict=True)
        return "{" + ", ".join(f"{name}: {value}" for name, value in fields) + "}"

    def _emit_message(self, node: Node) -> str:
        parts = (
            self.emit(part)
            if part.kind == "constant" and part.value[0] == "text"
            else self._held(show(part.value))
            if part.kind == "data"
            else self._call(show, self.emit(part))
            for part in node.children
        )
        return self._call(_message, "e", f"[{', '.join(parts)}]")

    def _emit_charge(self, node: Node) -> str:
        return f"e.charge({self.emit(node.children[0])}, {self._held(node.value)})"

    def _emit_refuse(self, node: Node) -> str:
        return self._call(failures.refuse, self._held(node.value), self.emit(node.children[0]))

    def _emit_comprehension(self, node: Node) -> str:
        outer, clauses, order = self.locals, [], ""
        self.locals = dict(outer)
        for clause in node.children[1:]:
            operand = self.emit(clause.children[0])
            if clause.kind == "for":
                self.locals[clause.value] = self.unit.fresh("v")
                clauses.append(f"for {self.locals[clause.value]} in {operand}")
            elif clause.kind == "filter":
                clauses.append(f"if {operand}")
            else:
                order = operand
        item, self.locals = self.emit(node.children[0]), outer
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
    """The statements to put before and after conditions, so that what they cite is not cited by the answer."""
    if any(node.kind in ("cite", "rule", "foreign_rule") for condition in conditions for node in condition.walk()):
        return ["cites = e.cites"], ["e.cites = cites"]
    return [], []


def _by_key(keyed: list[tuple[Any, Any]]) -> list[Any]:
    return [item for _, item in sorted(keyed, key=itemgetter(0))]


def _indented(lines: list[str]) -> list[str]:
    return [f" {line}" for line in lines]
