"""This module finds each list of cases in a rulebook, with its conditions as formulas.

The formulas hold for any caller, contract and day, so what the solver finds impossible is proved. What it finds
possible may still never happen, and takes a witness to show.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, cached_property, partial

from rulebook.authoring.checks.checked_book import CheckedBook, CheckedVersion
from rulebook.errors import Problem
from rulebook.language.checking.types import Type
from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.formulas import FALSE, TRUE, Formula, InputFormulas, Outcome, Primitive
from rulebook.language.residuals.solver import A_LITTLE_FUEL, Solver
from rulebook.language.residuals.translation import Environment, Translator
from rulebook.language.runtime.literals import read_number
from rulebook.language.syntax.tree import Cases, Comprehension, Local, Node, Rebind, is_true
from rulebook.loading.output.program import IS_DELISTED
from rulebook.loading.output.shapes import bounds_of
from rulebook.query.book import engine_of
from rulebook.query.partial.formulas import BOUND_SIGNS, RIGHT, RulesInForce, as_variable

_FUEL = 50_000


def _choices(declared: Type | None) -> Sequence[str]:
    return declared.names if declared and declared.kind == "text" else ()


class _VersionTranslator(Translator):
    """This translator serves one version. A rule with cases or loops of its own stands for any value of its type."""

    def __init__(self, builder: Builder, checked_book: CheckedBook, version: CheckedVersion, rebound: set[str]) -> None:
        """`rebound` are the inputs that some rule sets by `with`, which may take them past their declared bounds."""
        library = engine_of(checked_book.book).library
        self._in_force = RulesInForce(library, max(version.first_day, version.last_day))
        # Neither is the builder's own, since a formula of those alone is left whole, to be worked out day by day.
        self._this = builder.unknown("this", "contract")
        self._day = builder.input("as_of", "date").value
        super().__init__(builder, self._in_force, self._day)
        self._version = version
        self._chapter = library.chapter(version.chapter.number)
        self._rebound = rebound
        self._outcomes: dict[Hashable, Outcome] = {}
        self._limits = {self._day: self._between(self._day, {">=": version.first_day, "<=": version.last_day})}
        self._input = cache(self._make_input)
        self.for_product = cache(self._for_product)

    def _between(self, value: Formula, limits: dict[str, object]) -> Formula:
        builder = self.builder
        return builder.all_of(*(builder.compare(sign, value, builder.constant(each)) for sign, each in limits.items()))

    def _make_input(self, name: str) -> InputFormulas:
        spec = self._chapter.versions[self._version.index].input(name)
        made = as_variable(self.builder, name, spec)
        if spec["kind"] in ("number", "integer") and name not in self._rebound and "exceptions" not in spec:
            limits: dict[str, object] = {BOUND_SIGNS[key]: read_number(text) for key, text in bounds_of(spec).items()}
            self._limits[made.value] = self._between(made.value, limits)
        return made

    def within_limits(self, condition: Formula) -> Formula:
        """Limit a condition to the version's own days, and to the declared range of each input that it reads."""
        limits = (limit for value, limit in self._limits.items() if value.reads & condition.reads)
        return self.builder.all_of(condition, *limits)

    def _for_product(self, product: str) -> Callable[[Formula], Formula]:
        builder, part = self.builder, self.builder.operation
        right = builder.input(RIGHT, "text", list(self._version.checker.module.rights)).value
        return builder.substitution(
            {part(".product", self._this): builder.constant(product), part(".right", self._this): right}
        )

    def environment_of(self, name: str) -> Environment:
        """Return an environment in which the rule's inputs and local names may have any values."""
        version, rule_set = self._version, self._in_force.rule_set(self._chapter.number)
        assert rule_set
        definition = version.checker.module.definitions.get(name)
        names = {}
        for local in (node.name for node in version.nodes[name] if isinstance(node, Local)):
            if declared := definition and definition.parameters.get(local):
                names[local] = self.builder.input(f"{name}.{local}", declared.kind, _choices(declared)).value
            else:
                names[local] = self.builder.unknown(f"{name}.{local}")
        return Environment(rule_set, self._this, {each: self._input(each) for each in self._inputs_of(name)}, names)

    def _inputs_of(self, name: str) -> list[str]:
        """Return the rule's inputs, without any that only another chapter declares."""
        return [each for each in self._version.rules[name].inputs if each in self._version.checker.module.inputs]

    def test(self, node: Node, environment: Environment) -> Formula:
        try:
            with self.builder.limited(_FUEL):
                return self.expression(node, environment).value
        except (OutOfFuelError, RecursionError):
            return self.builder.unknown(f"the condition at {node.line}:{node.column}", "boolean")

    def rule(self, environment: Environment, name: str, arguments: Sequence[Formula] = ()) -> Outcome:
        chapter = environment.rules.module.chapter
        if chapter != self._chapter.number:
            # The other chapter may be amended while this version is in force.
            return Outcome(self._any_value(f"{chapter} {name}", None, environment, arguments, list(environment.inputs)))
        rule = self._version.rules[name]
        inputs = {each: environment.inputs[each] for each in rule.inputs if each in environment.inputs}
        if (key := (name, environment.this, *arguments, *inputs.items())) not in self._outcomes:
            if self._is_written_out(name):
                names = dict(zip(rule.parameters, arguments, strict=True))
                value = self.expression(
                    rule.tree, Environment(environment.rules, environment.this, inputs, names)
                ).value
            else:
                checked = self._version.checker.results[name]
                value = self._any_value(name, checked.type if checked else None, environment, arguments, list(inputs))
            self._outcomes[key] = Outcome(value)
        return self._outcomes[key]

    def _is_written_out(self, name: str) -> bool:
        # A rule may provide for a delisting that no amendment has made yet.
        if name == IS_DELISTED:
            return False
        rule = self._version.rules[name]
        if not rule.inputs and set(rule.reads) <= {"product"}:
            return True
        checked = self._version.checker.results[name]
        closed = Cases if checked and checked.type.kind == "boolean" else (Cases, Comprehension)
        return not any(isinstance(node, closed) for node in self._version.nodes[name])

    def _any_value(
        self,
        name: str,
        declared: Type | None,
        environment: Environment,
        arguments: Sequence[Formula],
        inputs: Sequence[str],
    ) -> Formula:
        builder, kind = self.builder, declared.kind if declared else ""
        # A value that may be missing has no kind. The call is never run, since its first argument is never known.
        kind = kind if kind in ("boolean", "integer", "number", "text", "date", "month") else ""
        primitive = builder.shared.setdefault(("any", name, kind), Primitive(f"rule {name}", NotImplementedError, kind))
        given = (part for each in inputs for part in environment.inputs[each] if environment.inputs[each].given is TRUE)
        rebound = builder.constant([each for each in inputs if environment.inputs[each].given is TRUE])
        call = builder.call(primitive, builder.unknown("the rules"), environment.this, *arguments, rebound, *given)
        if not (choices := [builder.constant(each) for each in _choices(declared)]):
            return call
        value = choices.pop()
        for each in choices:
            value = builder.choose(builder.equal(call, each), each, value)
        return value


class CaseList:
    """A case list belongs to one rule of one version.

    `outer` is the list around it, and which of its cases holds this one.
    """

    def __init__(
        self,
        solver: Solver,
        translator: Callable[[], _VersionTranslator],
        version: CheckedVersion,
        rule: str,
        node: Cases,
        outer: tuple["CaseList", int] | None,
    ) -> None:
        self.solver = solver
        self.version = version
        self.rule = rule
        self.node = node
        self._translator = translator
        self._outer = outer

    @cached_property
    def tests(self) -> list[Formula]:
        translator = self._translator()
        environment = translator.environment_of(self.rule)
        return [translator.test(case.test, environment) for case in self.node.cases]

    @cached_property
    def path(self) -> Formula:
        """The path is the condition under which the enclosing cases lead to this list."""
        return self._outer[0].taken(self._outer[1]) if self._outer else TRUE

    def place(self, node: Node) -> tuple[str, int, int]:
        return self.version.rules[self.rule].file, node.line, node.column

    def problem(self, node: Node, message: str) -> Problem:
        return Problem(*self.place(node), message)

    def is_fallback(self, number: int) -> bool:
        """Return whether a case is `otherwise`, or what follows the guards."""
        return is_true(self.node.cases[number].test)

    def taken(self, number: int) -> Formula:
        """Return the condition under which a case is taken.

        In `match: one`, a clash is left to the check for overlaps.
        """
        in_turn = self.node.match in ("first", "guards") or self.is_fallback(number)
        return self.when([number], range(number) if in_turn else ())

    def when(self, fit: Sequence[int] = (), miss: Sequence[int] = ()) -> Formula:
        """Return the condition under which some cases fit while others miss."""
        if any(map(self.is_fallback, miss)):
            return FALSE
        builder = self.solver.builder
        misses = (builder.negated(self.tests[number]) for number in miss)
        return builder.all_of(self.path, *(self.tests[number] for number in fit), *misses)

    def for_product(self, formula: Formula, product: str) -> Formula:
        return self._translator().for_product(product)(formula)

    def possible(self, condition: Formula) -> Iterator[tuple[str, Formula]]:
        """Yield each product for which a condition isn't proved false, with what is left of the condition."""
        if not self.solver.is_possible(condition, A_LITTLE_FUEL):
            return
        for product in self.version.merged.products:
            residual = self._translator().within_limits(self.for_product(condition, product))
            if self.solver.is_possible(residual):
                yield product, residual


def case_lists_in(checked_book: CheckedBook, solver: Solver) -> Iterator[CaseList]:
    rebound = {name for version in checked_book.all_versions for node in version.find(Rebind) for name in node.names}
    for version in checked_book.searched_versions:
        translator = cache(partial(_VersionTranslator, solver.builder, checked_book, version, rebound))
        for name, rule in version.rules.items():
            if any(isinstance(node, Cases) for node in version.nodes[name]):
                yield from _within(rule.tree, partial(CaseList, solver, translator, version, name), None)


def _within(node: Node, make: Callable[..., CaseList], outer: tuple[CaseList, int] | None) -> Iterator[CaseList]:
    if isinstance(node, Cases):
        yield (case_list := make(node, outer))
        for number, case in enumerate(node.cases):
            yield from _within(case.body, make, (case_list, number))
    else:
        for child in node.children:
            # What is known of an input outside a `with` says nothing of it inside.
            yield from _within(child, make, None if isinstance(node, Rebind) else outer)
