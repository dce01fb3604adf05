"""Turns checked rules into formulas. It follows the emitter, node for node, and tests hold the two equal."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, Protocol, assert_never

from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.compiling.folding import constant_value
from rulebook.language.residuals import primitives
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import (
    ANY_ERROR,
    CONTEXT,
    FALSE,
    NO_ERROR,
    NO_MARKS,
    NONE,
    NOT_GIVEN,
    PRODUCT,
    TRUE,
    UNDEFINED,
    Formula,
    InputFormulas,
    Op,
    Outcome,
    Primitive,
)
from rulebook.language.residuals.rewrites import is_call
from rulebook.language.runtime.evaluation import Mark
from rulebook.language.runtime.values import Contract
from rulebook.language.runtime.world import World
from rulebook.language.syntax.tree import (
    And,
    AsOf,
    Attribute,
    BuiltinCall,
    ByProduct,
    CalendarRead,
    Case,
    Cases,
    Charge,
    Choose,
    Cite,
    Clause,
    Compare,
    Comprehension,
    Constant,
    Data,
    FieldRead,
    ForClause,
    ForeignRuleRead,
    Fragment,
    InputRead,
    IsGiven,
    ListExpression,
    Local,
    MakeContract,
    MakeOption,
    Message,
    Node,
    Not,
    Noted,
    Operation,
    Or,
    OrderClause,
    ParsedOnly,
    Rebind,
    RecordExpression,
    Refuse,
    RuleRead,
    SpecializedOnly,
    This,
    is_operation,
)


class RuleSet(NamedTuple):
    """One version of one chapter. `mark` is what an answer of another chapter gains by reading it."""

    unit: CompiledModule
    names: Collection[str]
    products: Collection[str]
    mark: Mark


class Printing(NamedTuple):
    """How a chapter's contracts are made and printed. Two books with equal `conventions` may share the functions."""

    conventions: Hashable
    # What stands round the month in a symbol, for each product.
    names: dict[str, Hashable]
    # It takes a product, its name and a month or a day.
    series: Callable[..., Contract]
    option: Callable[..., Contract]


class RuleSets(Protocol):
    """The rules of a book, as they stand on the trade dates in question."""

    # Whether the notes that a calendar leaves are among those of a formula.
    has_calendar_notes: bool

    @property
    def world(self) -> World: ...

    def rule_set(self, chapter: str) -> RuleSet | None:
        """None if the chapter is not in force."""

    def chapters_read_by(self, chapter: str) -> Sequence[str]: ...

    def described(self, mark: Mark) -> frozenset[Hashable]:
        """What stands for a citation, a note or a version in a formula."""

    def printing(self, chapter: str) -> Printing: ...


class Environment(NamedTuple):
    """Where an expression stands: its rules, its contract, the inputs that may be given, and its local names."""

    rules: RuleSet
    this: Formula
    inputs: Mapping[str, InputFormulas] = {}
    names: Mapping[str, Formula] = {}


class Translator:
    def __init__(
        self,
        builder: Builder,
        book: RuleSets,
        as_of: Formula | None = None,
        with_marks: bool = False,
        opaque_kind: Callable[[str, str], str | None] | None = None,
    ) -> None:
        """`opaque_kind` takes a chapter and a name. If it gives a kind, that stands for any rule of the name."""
        self.builder = builder
        self._book = book
        self._as_of = as_of or builder.as_of
        self._with_marks = with_marks
        self._opaque_kind = opaque_kind
        self._called: dict[Hashable, Outcome] = {}
        self._compiled: dict[tuple[str, str], Primitive] = {}

    def rule(self, place: Environment, name: str, arguments: Sequence[Formula] = ()) -> Outcome:
        """The outcome of one of the rules at a place, for its contract."""
        unit, rule = place.rules.unit, place.rules.unit.rule(name)
        if self._opaque_kind:
            return self._without_compiling(place, name, arguments, self._opaque_kind(unit.chapter, name))
        inputs = {each: place.inputs[each] for each in rule.inputs if each in place.inputs}
        this = self._as_much_as_is_read(place.this, rule.reads)
        key = (unit.chapter, name, this, *arguments, *inputs.items())
        if (known := self._called.get(key)) is None:
            reads_the_date = "as_of" in rule.reads
            args = (this, *([self._as_of] if reads_the_date else []), *arguments)
            is_fact = not inputs and all(each.reads <= CONTEXT and not each.items for each in args)
            # Compiled code would have to be run for every contract on every day, where a formula finds the boundaries.
            is_daily = reads_the_date and any(each.reads & PRODUCT for each in args)
            if is_fact and not is_daily and not (is_call(this, "series") and _reads_legs(rule.tree)):
                known = self._called_with(self._as_primitive(place.rules, name), args)
            else:
                names = dict(zip(rule.parameters, arguments, strict=True))
                known = self.expression(rule.tree, Environment(place.rules, this, inputs, names))
            self._called[key] = known
        return known

    def expression(self, node: Node, place: Environment) -> Outcome:
        builder = self.builder
        # The commonest kinds come first, since the cases are tried in turn.
        match node:
            case Constant():
                return Outcome(builder.constant(constant_value(node)))
            case This():
                return Outcome(place.this)
            case RuleRead():
                return self._rule_read(node, place)
            case Local():
                return Outcome(place.names[node.name])
            case Operation():
                return self._operation(node, place)
            case BuiltinCall():
                return self._applied(primitives.builtin(node.signature), node, place)
            case Cite():
                cited = Outcome(NONE, NO_ERROR, self._mark("cite", place, node.number))
                return self.in_turn(cited, self.expression(node.body, place))
            case InputRead():
                return self._input_read(node, place)
            case IsGiven():
                return Outcome(place.inputs.get(node.name, NOT_GIVEN).given)
            case Compare():
                return self._compare(node, place)
            case And():
                return self._connective(Op.AND, node.operands, place)
            case Or():
                return self._connective(Op.OR, node.operands, place)
            case Not():
                return self._strict([node.operand], place, lambda values: Outcome(builder.negated(*values)))
            case Choose():
                then, otherwise = (partial(self.expression, each, place) for each in (node.then, node.otherwise))
                return self._branch(self.expression(node.test, place), then, otherwise)
            case Cases():
                return self._cases(node, place)
            case Attribute():
                return self._attribute(node, place)
            case FieldRead():
                record = self.expression(node.record, place)
                return record._replace(value=builder.operation("field", record.value, builder.constant(node.name)))
            case Charge():
                return self.expression(node.operand, place)
            case Data():
                return Outcome(builder.constant(node.value))
            case AsOf():
                return Outcome(self._as_of)
            case CalendarRead():
                return Outcome(builder.constant(self._book.world.calendar(node.name)))
            case Noted():
                return self._note(node, place)
            case Message():
                return self._applied(primitives.OPERATIONS["message"], node, place)
            case Refuse(code=code):
                return self._strict([node.message], place, lambda _: self._failure(code))
            case ListExpression():
                return self._built(Op.LIST, None, node.items, place)
            case RecordExpression():
                return self._built(Op.RECORD, tuple(node.names), node.values, place)
            case Comprehension():
                return self._comprehension(node, place)
            case Rebind():
                return self._rebind(node, place)
            case ByProduct():
                return self._by_product(node, place)
            case ForeignRuleRead():
                return self._foreign_rule_read(node, place)
            case MakeContract():
                return self._contract(node, place)
            case MakeOption():
                return self._applied(self.option_maker(place.rules), node, place)
            case _:
                assert not isinstance(node, Fragment | ParsedOnly | SpecializedOnly)
                assert_never(node)

    def _as_much_as_is_read(self, this: Formula, reads: Collection[str]) -> Formula:
        """A rule that reads less of its contract has one outcome for more contracts."""
        if "this" in reads:
            return this
        if "month" not in reads and "product" not in reads:
            return NONE
        series = this.args[1] if is_call(this, "with_strike") else this
        whole = series.args[0] if is_call(series, "series") else series
        return self.builder.product if whole is self.builder.contract and "month" not in reads else series

    def _as_primitive(self, rules: RuleSet, name: str) -> Primitive:
        """A rule that is the same in two books, with all that it reads, is the same primitive for both."""
        unit = rules.unit
        if (known := self._compiled.get((unit.chapter, name))) is None:
            rule, marks = unit.rule(name), self._book.world.marks
            content = (unit.chapter, self._with_marks, *rule.parameters, self._content(rule.tree, rules))
            if (known := self.builder.shared.get(content)) is None:
                known = self.builder.shared[content] = primitives.of_rule(
                    name,
                    lambda *arguments: unit.specialized(name)(*arguments),
                    "as_of" in rule.reads,
                    lambda bits: frozenset[Hashable]().union(*map(self._book.described, marks.among(bits))),
                )
            self._compiled[unit.chapter, name] = known
        return known

    def _content(self, node: Node, rules: RuleSet) -> Hashable:
        """Return a key that is equal for two trees that give the same outcomes, whichever books they are in."""
        # The text of a case's condition and the summary of an input are only for messages, so they are left out.
        own: Hashable
        match node:
            case Cite():
                own = self._marks(Mark("cite", rules.unit.chapter, node.number))
                if own is NO_MARKS:
                    return self._content(node.body, rules)
            case Noted():
                own = self._marks(Mark("note", rules.unit.chapter, node.name))
                if own is NO_MARKS and isinstance(node.test, Constant):
                    return self._content(node.body, rules)
            case Case():
                own = None
            case InputRead():
                own = node.name
            case _:
                own = repr(node.labels), self._referent(node, rules)
        return node.tag, own, *(self._content(child, rules) for child in node.children)

    def _referent(self, node: Node, rules: RuleSet) -> Hashable:
        """Return what a node refers to outside its own tree, if anything."""
        match node:
            case RuleRead():
                return self._as_primitive(rules, node.name)
            case ForeignRuleRead(name=name):
                return tuple(
                    each
                    and name in each.names
                    and (self._as_primitive(each, name), self._marks(each.mark), *each.products)
                    for each in map(self._book.rule_set, self._book.chapters_read_by(rules.unit.chapter))
                )
            case CalendarRead():
                return self.builder.constant(self._book.world.calendar(node.name))
            case MakeContract():
                printing = self._book.printing(node.chapter)
                return printing.conventions, *printing.names.items()
            case MakeOption():
                return self.option_maker(rules)
        return None

    def _shared(self, key: Hashable, make: Callable[[], Primitive]) -> Primitive:
        return self.builder.shared.get(key) or self.builder.shared.setdefault(key, make())

    def _without_compiling(
        self, place: Environment, name: str, arguments: Sequence[Formula], kind: str | None
    ) -> Outcome:
        """Compiled code would see into the rules that are meant to be opaque, so every other one is written out."""
        # An input that no `with` has set is the caller's own, and so is the same wherever the rule is read.
        rebound = {each: value for each, (given, value) in sorted(place.inputs.items()) if given is TRUE}
        key, args = ("opaque", place.rules.unit.chapter, name, *rebound), (place.this, *arguments, *rebound.values())
        if kind is not None:
            primitive = self._shared(
                key, lambda: Primitive(f"rule {name}", NotImplementedError, kind, ANY_ERROR, _no_marks)
            )
            return self._called_with(primitive, (args[0], self._as_of, *args[1:]))
        if (key, args) not in self._called:
            rule = place.rules.unit.rule(name)
            names = dict(zip(rule.parameters, arguments, strict=True))
            self._called[key, args] = self.expression(rule.tree, place._replace(names=names))
        return self._called[key, args]

    def _called_with(self, primitive: Primitive, args: tuple[Formula, ...]) -> Outcome:
        builder = self.builder
        value, error = builder.make(Op.CALL, primitive, args), builder.error_of(primitive, args)
        is_rule = primitive.name.startswith("rule ")
        if not (self._with_marks and primitive.marks and (is_rule or self._book.has_calendar_notes)):
            return Outcome(value, error)
        cites = builder.make(Op.CITES_OF, primitive, args) if is_rule else NO_MARKS
        return Outcome(value, error, cites, builder.make(Op.NOTES_OF, primitive, args))

    def _mark(self, kind: str, place: Environment, name: str) -> Formula:
        return self._marks(Mark(kind, place.rules.unit.chapter, name))

    def _marks(self, mark: Mark) -> Formula:
        return self.builder.constant(self._book.described(mark)) if self._with_marks else NO_MARKS

    def _failure(self, code: str) -> Outcome:
        return Outcome(UNDEFINED, self.builder.constant(code))

    def in_turn(self, *outcomes: Outcome) -> Outcome:
        """Each is evaluated, and the value is that of the last."""
        _, errors, cites, notes = zip(*outcomes, strict=True)
        error = self.builder.first_error(*errors)
        if not self._with_marks:
            return Outcome(outcomes[-1].value, error)
        return Outcome(outcomes[-1].value, error, self.builder.union(*cites), self.builder.union(*notes))

    def _strict(
        self, nodes: Sequence[Node], place: Environment, then: Callable[[tuple[Formula, ...]], Outcome]
    ) -> Outcome:
        operands = [self.expression(each, place) for each in nodes]
        return self.in_turn(*operands, then(tuple(each.value for each in operands)))

    def _applied(self, primitive: Primitive, node: Node, place: Environment) -> Outcome:
        return self._strict(node.children, place, partial(self._called_with, primitive))

    def _branch(self, test: Outcome, then: Callable[[], Outcome], otherwise: Callable[[], Outcome]) -> Outcome:
        if test.value.op is Op.CONSTANT:
            return self.in_turn(test, then() if test.value is TRUE else otherwise())
        if test.value is UNDEFINED:
            return test
        return self.in_turn(test, Outcome(*map(partial(self.builder.choose, test.value), then(), otherwise())))

    def _condition(self, node: Node, place: Environment) -> Outcome:
        """The condition of a case or of a note passes on its notes, but not its citations."""
        return self.expression(node, place)._replace(cites=NO_MARKS)

    def _input_read(self, node: InputRead, place: Environment) -> Outcome:
        given, value = place.inputs.get(node.name, NOT_GIVEN)
        absent = self.expression(node.default[0], place) if node.default else self._failure("missing_input")
        return self._branch(Outcome(given), lambda: Outcome(value), lambda: absent)

    def _rebind(self, node: Rebind, place: Environment) -> Outcome:
        def body(values: tuple[Formula, ...]) -> Outcome:
            rebound = {name: InputFormulas(TRUE, value) for name, value in zip(node.names, values, strict=True)}
            return self.expression(node.body, place._replace(inputs={**place.inputs, **rebound}))

        return self._strict(node.values, place, body)

    def _by_product(self, node: ByProduct, place: Environment) -> Outcome:
        builder, by_value = self.builder, dict[Formula, list[str]]()
        for code, child in zip(node.products, node.values, strict=True):
            by_value.setdefault(self.expression(child, place).value, []).append(code)
        product, value = builder.operation(".product", place.this), UNDEFINED
        for each, codes in by_value.items():
            value = builder.choose(builder.operation("contains", product, builder.constant(codes)), each, value)
        return Outcome(value, self._fails_unless_product_of(place.this, node.products))

    def _fails_unless_product_of(self, contract: Formula, products: Collection[str]) -> Formula:
        builder = self.builder
        is_known = builder.operation("contains", builder.operation(".product", contract), builder.constant([*products]))
        return builder.fails_unless(is_known, "not_in_force")

    def _attribute(self, node: Attribute, place: Environment) -> Outcome:
        builder = self.builder

        def part(contract: tuple[Formula, ...]) -> Outcome:
            has_it = TRUE if node.name in ("product", "symbol") else builder.operation(f"has_{node.name}", *contract)
            value = UNDEFINED if has_it is FALSE else builder.operation(f".{node.name}", *contract)
            return Outcome(value, builder.fails_unless(has_it, "bad_input"))

        return self._strict(node.children, place, part)

    def _rule_read(self, node: RuleRead, place: Environment) -> Outcome:
        def call(values: tuple[Formula, ...]) -> Outcome:
            return self.rule(place._replace(this=values[0]), node.name, values[1:])

        return self._strict(node.children, place, call)

    def _foreign_rule_read(self, node: ForeignRuleRead, place: Environment) -> Outcome:
        """The checked tree doesn't say whose rule it is, so each chapter that has one of the name gets a branch."""
        builder = self.builder

        def in_chapter(rules: RuleSet, values: tuple[Formula, ...]) -> Outcome:
            error = self._fails_unless_product_of(values[0], rules.products)
            called = self.rule(place._replace(rules=rules, this=values[0]), node.name, values[1:])
            return self.in_turn(Outcome(NONE, error, NO_MARKS, self._marks(rules.mark)), called)

        def call(chapters: Sequence[str], values: tuple[Formula, ...]) -> Outcome:
            if not chapters:
                return self._failure("not_in_force")
            rules, others = self._book.rule_set(chapters[0]), partial(call, chapters[1:], values)
            if rules is None or node.name not in rules.names:
                return others()
            if len(rules.unit.rule(node.name).parameters) != len(values) - 1:
                return others()
            is_its = builder.equal(builder.operation(".chapter", values[0]), builder.constant(chapters[0]))
            return self._branch(Outcome(is_its), partial(in_chapter, rules, values), others)

        return self._strict(node.children, place, partial(call, self._book.chapters_read_by(place.rules.unit.chapter)))

    def _contract(self, node: MakeContract, place: Environment) -> Outcome:
        builder, printing = self.builder, self._book.printing(node.chapter)
        key = ("contract", node.chapter, printing.conventions)
        primitive = self._shared(key, lambda: Primitive("contract", printing.series, "contract"))

        def made(values: tuple[Formula, ...]) -> Outcome:
            product, when = values
            is_known = builder.operation("contains", product, builder.constant(list(printing.names)))
            name = builder.operation("entry", builder.constant(printing.names), product)
            return Outcome(
                builder.call(primitive, product, name, when), builder.fails_unless(is_known, "unknown_contract")
            )

        return self._strict(node.children, place, made)

    def option_maker(self, rules: RuleSet) -> Primitive:
        chapter = rules.unit.chapter
        printings = [self._book.printing(each) for each in (chapter, *self._book.chapters_read_by(chapter))]
        key = ("option", chapter, *(each.conventions for each in printings))
        return self._shared(key, lambda: Primitive("option", printings[0].option, "contract", "bad_input"))

    def _operation(self, node: Operation, place: Environment) -> Outcome:
        builder = self.builder
        match node.operator:
            case "rests_on":
                return self._strict(node.operands, place, lambda values: Outcome(values[0]))
            case "not_none":
                # The checker has shown that this can't fail wherever it is reached.
                return self._strict(
                    node.operands, place, lambda values: Outcome(builder.operation("not_none", *values))
                )
            case "join_lists":
                return self._built(Op.JOIN, None, node.operands, place)
            case "lacks":
                contained = self._applied(primitives.OPERATIONS["contains"], node, place)
                return contained._replace(value=builder.negated(contained.value))
        return self._applied(primitives.OPERATIONS[node.operator], node, place)

    def _built(self, op: Op, value: Hashable, parts: Sequence[Node], place: Environment) -> Outcome:
        return self._strict(parts, place, lambda values: Outcome(self.builder.make(op, value, values)))

    def _compare(self, node: Compare, place: Environment) -> Outcome:
        def link(number: int, left: Formula) -> Outcome:
            right = self.expression(node.operands[number + 1], place)
            compared = right._replace(value=self.builder.compare(node.operators[number], left, right.value))
            if number + 1 == len(node.operators):
                return compared
            return self._short_circuit(Op.AND, compared, partial(link, number + 1, right.value))

        first = self.expression(node.operands[0], place)
        return self.in_turn(first, link(0, first.value))

    def _short_circuit(self, op: Op, first: Outcome, rest: Callable[[], Outcome]) -> Outcome:
        decisive = FALSE if op is Op.AND else TRUE
        if first.value is decisive or first.value is UNDEFINED:
            return first
        later = rest()
        goes_on = first.value if op is Op.AND else self.builder.negated(first.value)
        whole = self._branch(first._replace(value=goes_on), lambda: later, lambda: Outcome(decisive))
        return whole._replace(value=self.builder.make(op, None, (first.value, later.value)))

    def _connective(self, op: Op, operands: Sequence[Node], place: Environment) -> Outcome:
        first = self.expression(operands[0], place)
        if len(operands) == 1:
            return first
        return self._short_circuit(op, first, partial(self._connective, op, operands[1:], place))

    def _note(self, node: Noted, place: Environment) -> Outcome:
        test = self._condition(node.test, place)
        noted = Outcome(NONE, notes=self.builder.choose(test.value, self._mark("note", place, node.name), NO_MARKS))
        return self.in_turn(test, noted, self.expression(node.body, place))

    def _cases(self, node: Cases, place: Environment) -> Outcome:
        builder, before = self.builder, list[Outcome]()
        if node.match == "one":
            # Every condition is evaluated first, and `otherwise` stands outside the count.
            before = [self._condition(each.test, place) for each in node.cases if each.when != "otherwise"]
            clash = earlier = FALSE
            for test in before:
                clash = builder.any_of(clash, builder.all_of(earlier, test.value))
                earlier = builder.any_of(earlier, test.value)
            before.append(Outcome(NONE, builder.fails_unless(builder.negated(clash), "conflict")))
        reached: list[tuple[Outcome, Node]] = []
        for case in node.cases:
            reached.append((self._condition(case.test, place), case.body))
            if reached[-1][0].value is TRUE:
                break
        outcome = self._failure("no_case")
        for test, body in reversed(reached):
            outcome = self._branch(test, partial(self.expression, body, place), partial(Outcome._make, outcome))
        return self.in_turn(*before, outcome)

    def _comprehension(self, node: Comprehension, place: Environment) -> Outcome:
        *clauses, last = node.clauses
        if not isinstance(last, OrderClause):
            return self._clauses(node.item, node.clauses, place)
        keyed = RecordExpression(node.item.place, ["key", "item"], [last.operand, node.item])
        unordered = self._clauses(keyed, clauses, place)
        return unordered._replace(value=self.builder.operation("by_key", unordered.value))

    def _clauses(self, item: Node, clauses: Sequence[Clause], place: Environment) -> Outcome:
        builder = self.builder
        if not clauses:
            return self._built(Op.LIST, None, [item], place)
        clause = clauses[0]
        operand = self.expression(clause.operand, place)
        if not isinstance(clause, ForClause):
            rest = partial(self._clauses, item, clauses[1:], place)
            return self._branch(operand, rest, lambda: Outcome(builder.constant([])))
        # A loop is deeper than any whose item it can see, so putting a value for one item never captures another.
        in_sight = (place.this, *place.names.values(), *(each.value for each in place.inputs.values()))
        depth = max(each.items.bit_length() for each in in_sight)
        inner = place._replace(names={**place.names, clause.variable: builder.item(depth)})
        body = self._clauses(item, clauses[1:], inner)
        combined_by = (Op.JOIN, Op.FIRST_ERROR, Op.UNION, Op.UNION)
        looped = (builder.each(depth, op, operand.value, part) for op, part in zip(combined_by, body, strict=True))
        return self.in_turn(operand, Outcome(*looped))


def _reads_legs(tree: Node) -> bool:
    """A series has no legs, so such a rule is simpler written out. A loop over what it gives can then be unrolled."""
    return any(is_operation(node, "legs") for node in tree.walk())


def _no_marks(bits: int) -> frozenset[Hashable]:
    return frozenset()
