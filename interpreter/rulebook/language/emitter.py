"""Writes the Python source of one checked rule.

No text from a rule or from a cache ever enters that source. Names are generated, operators come from fixed tables,
and every other value is passed in through the namespace, so a rule can't reach Python.
In the source, `e` is the evaluation and `c` is the contract.
"""

from collections.abc import Callable
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from rulebook.language import failures
from rulebook.language.builtins import BUILTINS
from rulebook.language.builtins.texts import joined
from rulebook.language.literals import READERS
from rulebook.language.module import CheckedRule
from rulebook.language.operators import COMPARISONS, PYTHON
from rulebook.language.trace import Taken, record_input
from rulebook.language.tree import Node

if TYPE_CHECKING:
    from rulebook.language.compiler import Unit

_STATEMENTS = ("cases", "cite", "note")
_OPTIONAL_PARTS = {part: part for part in ("month", "right", "strike")}
_CERTAIN_PARTS = {part: part for part in ("product", "symbol")}
_ALWAYS = ["boolean", "true"]


class Emitter:
    def __init__(self, unit: "Unit", name: str, rule: CheckedRule) -> None:
        self.unit = unit
        self.place = f"'{name}' ({rule.file}, line {rule.line})"
        self.locals = {parameter: unit.fresh("v") for parameter in rule.parameters}
        self.lines: list[str] = []

    def function(self, node: Node) -> str:
        """Write a function of the locals in scope that returns the node's value, and give its name."""
        name = self.unit.fresh("f")
        body = self._returning(node)
        self.lines += [f"def {name}({self.signature}):", *_indented(body)]
        return name

    @property
    def signature(self) -> str:
        return ", ".join(["e", "c", *self.locals.values()])

    def _returning(self, node: Node) -> list[str]:
        if node.kind == "cite":
            bit = self._held(self.unit.world.marks.bit("cite", self.unit.chapter, node.value))
            record = [f"e.step.cites.append({self._held(node.value)})"] if self.unit.tracing else []
            return [f"e.cites |= {bit}", *record, *self._returning(node.children[0])]
        if node.kind == "note":
            condition, body = node.children
            mark = f"e.notes |= {self._held(self.unit.world.marks.bit('note', self.unit.chapter, node.value))}"
            if condition.value == _ALWAYS:
                return [mark, *self._returning(body)]
            test = ["cites = e.cites", f"if {self.emit(condition)}: {mark}", "e.cites = cites"]
            return [*test, *self._returning(body)]
        if node.kind == "cases":
            return self._cases(node)
        return [f"return {self.emit(node)}"]

    def _cases(self, node: Node) -> list[str]:
        taken = [Taken(case.value, case.line, case.column) for case in node.children]
        tests = [self.emit(case.children[0]) for case in node.children]
        lines = ["cites = e.cites"]
        if node.value == "one":
            # `otherwise` stands outside the count: it is for when no other case matches.
            counted = [place for place, case in enumerate(node.children) if case.children[0].value != _ALWAYS]
            matched = self.unit.fresh("v")
            lines.append(f"{matched} = [{', '.join(tests[place] for place in counted)}]")
            cases = self._held([taken[place] for place in counted])
            clash = self._call(failures.conflict, "c", self._held(self.place), cases, matched)
            lines.append(f"if {matched}.count(True) > 1: {clash}")
            for index, place in enumerate(counted):
                tests[place] = f"{matched}[{index}]"
        for case, test, record in zip(node.children, tests, taken, strict=True):
            trace = [f"e.step.cases.append({self._held(record)})"] if self.unit.tracing else []
            lines += [f"if {test}:", *_indented(["e.cites = cites", *trace, *self._returning(case.children[1])])]
        looked_up = self._held("")
        if node.value == "lookup":
            key = self.emit(node.children[0].children[0].children[0])
            looked_up = self._call(joined, self._held(" and '"), key, self._held("'"))
        return [*lines, self._call(failures.no_case, "c", self._held(self.place), looked_up)]

    def emit(self, node: Node) -> str:
        """A Python expression for the node."""
        if node.kind in _STATEMENTS:
            return f"{self.function(node)}({self.signature})"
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

    def _emit_given(self, node: Node) -> str:
        return f"({self._held(node.value)} in e.inputs)"

    def _emit_input(self, node: Node) -> str:
        name, summary = map(self._held, node.value)
        absent = (
            self.emit(node.children[0]) if node.children else self._call(failures.missing_input, "c", name, summary)
        )
        value = f"(e.inputs[{name}] if {name} in e.inputs else {absent})"
        return self._call(record_input, "e.step", name, value) if self.unit.tracing else value

    def _emit_attribute(self, node: Node) -> str:
        target = self.emit(node.children[0])
        if node.value in _CERTAIN_PARTS:
            return f"{target}.{_CERTAIN_PARTS[node.value]}"
        part, held = _OPTIONAL_PARTS[node.value], self._held(node.value)
        read = f"(c.{part} if c.{part} is not None else {self._call(failures.missing_part, 'c', held)})"
        return read if target == "c" else f"(lambda c: {read})({target})"

    def _emit_by_product(self, node: Node) -> str:
        values = [READERS[kind](text) for kind, text in (child.value for child in node.children)]
        table = self._held(dict(zip(node.value, values, strict=True)))
        return f"({table}[c.product] if c.product in {table} else {self._call(failures.missing_product, 'c')})"

    def _emit_field(self, node: Node) -> str:
        name, may_be_absent = node.value
        record, key = self.emit(node.children[0]), self._held(name)
        return f"{record}.get({key})" if may_be_absent else f"{record}[{key}]"

    def _emit_rule(self, node: Node) -> str:
        return f"{self.unit.reference(node.value)}(e, {', '.join(self._operands(node))})"

    def _emit_foreign_rule(self, node: Node) -> str:
        return self._call(self.unit.call_foreign, self._held(node.value), "e", *self._operands(node))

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
        return self._call(joined, *self._operands(node))

    def _emit_charge(self, node: Node) -> str:
        return f"e.charge({self.emit(node.children[0])}, {self._held(node.value)})"

    def _emit_refuse(self, node: Node) -> str:
        return self._call(failures.refuse, self._held(node.value), self.emit(node.children[0]))

    def _emit_rebind(self, node: Node) -> str:
        changes = self._emit_record(node.becomes("record", node.value, node.children[1:]))
        return f"e.rebind({changes}, lambda e: {self.emit(node.children[0])})"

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


def _by_key(keyed: list[tuple[Any, Any]]) -> list[Any]:
    return [item for _, item in sorted(keyed, key=itemgetter(0))]


def _indented(lines: list[str]) -> list[str]:
    return [f" {line}" for line in lines]
