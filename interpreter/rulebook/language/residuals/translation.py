"""The translator turns checked rules into formulas. It follows the emitter, and tests hold the two equal."""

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
    """A rule set is one version of one chapter. An answer of another chapter gains `mark` by reading it."""

    module: CompiledModule
    names: Collection[str]
    products: Collection[str]
    mark: Mark


class Printing(NamedTuple):
    """This says how a chapter's contracts are made and printed. Books with equal `conventions` may share functions."""

    conventions: Hashable
    # For each product, this holds what stands round the month in a symbol.
    names: dict[str, Hashable]
    # This function takes a product, its name and a month or a day.
    series: Callable[..., Contract]
    option: Callable[..., Contract]


class RuleSets(Protocol):
    """This gives the rules of a book, as they stand on the trade dates in question."""

    # If this is true, the notes that a calendar leaves are among those of a formula.
    has_calendar_notes: bool

    @property
    def world(self) -> World: ...

    def rule_set(self, chapter: str) -> RuleSet | None:
        """Return the chapter's rules, or None if it is not in force."""

    def chapters_read_by(self, chapter: str) -> Sequence[str]: ...

    def described(self, mark: Mark) -> frozenset[Hashable]:
        """Return what stands for a citation, a note or a version in a formula."""

    def printing(self, chapter: str) -> Printing: ...


class Environment(NamedTuple):
    """An expression's environment is its rules, its contract, the inputs that may be given, and its local names."""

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

    def rule(self, env: Environment, name: str, arguments: Sequence[Formula] = ()) -> Outcome:
        """Return the outcome of one of the environment's rules, for its contract."""
        module, rule = env.rules.module, env.rules.module.rule(name)
        if self._opaque_kind:
            return self._without_compiling(env, name, arguments, self._opaque_kind(module.chapter, name))
        inputs = {each: env.inputs[each] for each in rule.inputs if each in env.inputs}
        this = self._as_much_as_is_read(env.this, rule.reads)
        key = (module.chapter, name, this, *arguments, *inputs.items())
        if (known := self._called.get(key)) is None:
            reads_the_date = "as_of" in rule.reads
            args = (this, *([self._as_of] if reads_the_date else []), *arguments)
            is_fact = not inputs and all(each.reads <= CONTEXT and not each.items for each in args)
            # Compiled code would have to be run for every contract on every day, where a formula finds the boundaries.
            is_daily = reads_the_date and any(each.reads & PRODUCT for each in args)
            if is_fact and not is_daily and not (is_call(this, "series") and _reads_legs(rule.tree)):
                known = self._called_with(self._as_primitive(env.rules, name), args)
            else:
                names = dict(zip(rule.parameters, arguments, strict=True))
                known = self.expression(rule.tree, Environment(env.rules, this, inputs, names))
            self._called[key] = known
        return known

    def expression(self, node: Node, env: Environment) -> Outcome:
        builder = self.builder
        # The commonest kinds come first, since the cases are tried in turn.
        match node:
            case Constant():
                return Outcome(builder.constant(constant_value(node)))
            case This():
                return Outcome(env.this)
            case RuleRead():
                return self._rule_read(node, env)
            case Local():
                return Outcome(env.names[node.name])
            case Operation():
                return self._operation(node, env)
            case BuiltinCall():
                return self._applied(primitives.builtin(node.signature), node, env)
            case Cite():
                cited = Outcome(NONE, NO_ERROR, self._mark("cite", env, node.number))
                return self.in_turn(cited, self.expression(node.body, env))
            case InputRead():
                return self._input_read(node, env)
            case IsGiven():
                return Outcome(env.inputs.get(node.name, NOT_GIVEN).given)
            case Compare():
                return self._compare(node, env)
            case And():
                return self._connective(Op.AND, node.operands, env)
            case Or():
                return self._connective(Op.OR, node.operands, env)
            case Not():
                return self._strict([node.operand], env, lambda values: Outcome(builder.negated(*values)))
            case Choose():
                then, otherwise = (partial(self.expression, each, env) for each in (node.then, node.otherwise))
                return self._branch(self.expression(node.test, env), then, otherwise)
            case Cases():
                return self._cases(node, env)
            case Attribute():
                return self._attribute(node, env)
            case FieldRead():
                record = self.expression(node.record, env)
                return record._replace(value=builder.operation("field", record.value, builder.constant(node.name)))
            case Charge():
                return self.expression(node.operand, env)
            case Data():
                return Outcome(builder.constant(node.value))
            case AsOf():
                return Outcome(self._as_of)
            case CalendarRead():
                return Outcome(builder.constant(self._book.world.calendar(node.name)))
            case Noted():
                return self._note(node, env)
            case Message():
                return self._applied(primitives.OPERATIONS["message"], node, env)
            case Refuse(code=code):
                return self._strict([node.message], env, lambda _: self._failure(code))
            case ListExpression():
                return self._built(Op.LIST, None, node.items, env)
            case RecordExpression():
                return self._built(Op.RECORD, tuple(node.names), node.values, env)
            case Comprehension():
                return self._comprehension(node, env)
            case Rebind():
                return self._rebind(node, env)
            case ByProduct():
                return self._by_product(node, env)
            case ForeignRuleRead():
                return self._foreign_rule_read(node, env)
            case MakeContract():
                return self._contract(node, env)
            case MakeOption():
                return self._applied(self.option_maker(env.rules), node, env)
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
        module = rules.module
        if (known := self._compiled.get((module.chapter, name))) is None:
            rule, marks = module.rule(name), self._book.world.marks
            content = (module.chapter, self._with_marks, *rule.parameters, self._content(rule.tree, rules))
            if (known := self.builder.shared.get(content)) is None:
                known = self.builder.shared[content] = primitives.of_rule(
                    name,
                    lambda *arguments: module.specialized(name)(*arguments),
                    "as_of" in rule.reads,
                    lambda bits: frozenset[Hashable]().union(*map(self._book.described, marks.among(bits))),
                )
            self._compiled[module.chapter, name] = known
        return known

    def _content(self, node: Node, rules: RuleSet) -> Hashable:
        """Return a key that is equal for two trees that give the same outcomes, whichever books they are in."""
        # The text of a case's condition and the summary of an input are only for messages, so they are left out.
        own: Hashable
        match node:
            case Cite():
                own = self._marks(Mark("cite", rules.module.chapter, node.number))
                if own is NO_MARKS:
                    return self._content(node.body, rules)
            case Noted():
                own = self._marks(Mark("note", rules.module.chapter, node.name))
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
                    for each in map(self._book.rule_set, self._book.chapters_read_by(rules.module.chapter))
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
        self, env: Environment, name: str, arguments: Sequence[Formula], kind: str | None
    ) -> Outcome:
        """Compiled code would see into the rules that are meant to be opaque, so every other one is written out."""
        # An input that no `with` has set is the caller's own, and so is the same wherever the rule is read.
        rebound = {each: value for each, (given, value) in sorted(env.inputs.items()) if given is TRUE}
        key, args = ("opaque", env.rules.module.chapter, name, *rebound), (env.this, *arguments, *rebound.values())
        if kind is not None:
            primitive = self._shared(
                key, lambda: Primitive(f"rule {name}", NotImplementedError, kind, ANY_ERROR, _no_marks)
            )
            return self._called_with(primitive, (args[0], self._as_of, *args[1:]))
        if (key, args) not in self._called:
            rule = env.rules.module.rule(name)
            names = dict(zip(rule.parameters, arguments, strict=True))
            self._called[key, args] = self.expression(rule.tree, env._replace(names=names))
        return self._called[key, args]

    def _called_with(self, primitive: Primitive, args: tuple[Formula, ...]) -> Outcome:
        builder = self.builder
        value, error = builder.make(Op.CALL, primitive, args), builder.error_of(primitive, args)
        is_rule = primitive.name.startswith("rule ")
        if not (self._with_marks and primitive.marks and (is_rule or self._book.has_calendar_notes)):
            return Outcome(value, error)
        cites = builder.make(Op.CITES_OF, primitive, args) if is_rule else NO_MARKS
        return Outcome(value, error, cites, builder.make(Op.NOTES_OF, primitive, args))

    def _mark(self, kind: str, env: Environment, name: str) -> Formula:
        return self._marks(Mark(kind, env.rules.module.chapter, name))

    def _marks(self, mark: Mark) -> Formula:
        return self.builder.constant(self._book.described(mark)) if self._with_marks else NO_MARKS

    def _failure(self, code: str) -> Outcome:
        return Outcome(UNDEFINED, self.builder.constant(code))

    def in_turn(self, *outcomes: Outcome) -> Outcome:
        """Combine outcomes that are evaluated in order. The value is that of the last."""
        _, errors, cites, notes = zip(*outcomes, strict=True)
        error = self.builder.first_error(*errors)
        if not self._with_marks:
            return Outcome(outcomes[-1].value, error)
        return Outcome(outcomes[-1].value, error, self.builder.union(*cites), self.builder.union(*notes))

    def _strict(
        self, nodes: Sequence[Node], env: Environment, then: Callable[[tuple[Formula, ...]], Outcome]
    ) -> Outcome:
        operands = [self.expression(each, env) for each in nodes]
        return self.in_turn(*operands, then(tuple(each.value for each in operands)))

    def _applied(self, primitive: Primitive, node: Node, env: Environment) -> Outcome:
        return self._strict(node.children, env, partial(self._called_with, primitive))

    def _branch(self, test: Outcome, then: Callable[[], Outcome], otherwise: Callable[[], Outcome]) -> Outcome:
        if test.value.op is Op.CONSTANT:
            return self.in_turn(test, then() if test.value is TRUE else otherwise())
        if test.value is UNDEFINED:
            return test
        return self.in_turn(test, Outcome(*map(partial(self.builder.choose, test.value), then(), otherwise())))

    def _condition(self, node: Node, env: Environment) -> Outcome:
        """The condition of a case or of a note passes on its notes, but not its citations."""
        return self.expression(node, env)._replace(cites=NO_MARKS)

    def _input_read(self, node: InputRead, env: Environment) -> Outcome:
        given, value = env.inputs.get(node.name, NOT_GIVEN)
        absent = self.expression(node.default[0], env) if node.default else self._failure("missing_input")
        return self._branch(Outcome(given), lambda: Outcome(value), lambda: absent)

    def _rebind(self, node: Rebind, env: Environment) -> Outcome:
        def body(values: tuple[Formula, ...]) -> Outcome:
            rebound = {name: InputFormulas(TRUE, value) for name, value in zip(node.names, values, strict=True)}
            return self.expression(node.body, env._replace(inputs={**env.inputs, **rebound}))

        return self._strict(node.values, env, body)

    def _by_product(self, node: ByProduct, env: Environment) -> Outcome:
        builder, by_value = self.builder, dict[Formula, list[str]]()
        for code, child in zip(node.products, node.values, strict=True):
            by_value.setdefault(self.expression(child, env).value, []).append(code)
        product, value = builder.operation(".product", env.this), UNDEFINED
        for each, codes in by_value.items():
            value = builder.choose(builder.operation("contains", product, builder.constant(codes)), each, value)
        return Outcome(value, self._fails_unless_product_of(env.this, node.products))

    def _fails_unless_product_of(self, contract: Formula, products: Collection[str]) -> Formula:
        builder = self.builder
        is_known = builder.operation("contains", builder.operation(".product", contract), builder.constant([*products]))
        return builder.fails_unless(is_known, "not_in_force")

    def _attribute(self, node: Attribute, env: Environment) -> Outcome:
        builder = self.builder

        def part(contract: tuple[Formula, ...]) -> Outcome:
            has_it = TRUE if node.name in ("product", "symbol") else builder.operation(f"has_{node.name}", *contract)
            value = UNDEFINED if has_it is FALSE else builder.operation(f".{node.name}", *contract)
            return Outcome(value, builder.fails_unless(has_it, "bad_input"))

        return self._strict(node.children, env, part)

    def _rule_read(self, node: RuleRead, env: Environment) -> Outcome:
        def call(values: tuple[Formula, ...]) -> Outcome:
            return self.rule(env._replace(this=values[0]), node.name, values[1:])

        return self._strict(node.children, env, call)

    def _foreign_rule_read(self, node: ForeignRuleRead, env: Environment) -> Outcome:
        """The checked tree doesn't say whose rule it is, so each chapter that has one of the name gets a branch."""
        builder = self.builder

        def in_chapter(rules: RuleSet, values: tuple[Formula, ...]) -> Outcome:
            error = self._fails_unless_product_of(values[0], rules.products)
            called = self.rule(env._replace(rules=rules, this=values[0]), node.name, values[1:])
            return self.in_turn(Outcome(NONE, error, NO_MARKS, self._marks(rules.mark)), called)

        def call(chapters: Sequence[str], values: tuple[Formula, ...]) -> Outcome:
            if not chapters:
                return self._failure("not_in_force")
            rules, others = self._book.rule_set(chapters[0]), partial(call, chapters[1:], values)
            if rules is None or node.name not in rules.names:
                return others()
            if len(rules.module.rule(node.name).parameters) != len(values) - 1:
                return others()
            is_its = builder.equal(builder.operation(".chapter", values[0]), builder.constant(chapters[0]))
            return self._branch(Outcome(is_its), partial(in_chapter, rules, values), others)

        return self._strict(node.children, env, partial(call, self._book.chapters_read_by(env.rules.module.chapter)))

    def _contract(self, node: MakeContract, env: Environment) -> Outcome:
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

        return self._strict(node.children, env, made)

    def option_maker(self, rules: RuleSet) -> Primitive:
        chapter = rules.module.chapter
        printings = [self._book.printing(each) for each in (chapter, *self._book.chapters_read_by(chapter))]
        key = ("option", chapter, *(each.conventions for each in printings))
        return self._shared(key, lambda: Primitive("option", printings[0].option, "contract", "bad_input"))

    def _operation(self, node: Operation, env: Environment) -> Outcome:
        builder = self.builder
        match node.operator:
            case "rests_on":
                return self._strict(node.operands, env, lambda values: Outcome(values[0]))
            case "not_none":
                # The checker has shown that this can't fail wherever it is reached.
                return self._strict(node.operands, env, lambda values: Outcome(builder.operation("not_none", *values)))
            case "join_lists":
                return self._built(Op.JOIN, None, node.operands, env)
            case "lacks":
                contained = self._applied(primitives.OPERATIONS["contains"], node, env)
                return contained._replace(value=builder.negated(contained.value))
        return self._applied(primitives.OPERATIONS[node.operator], node, env)

    def _built(self, op: Op, value: Hashable, parts: Sequence[Node], env: Environment) -> Outcome:
        return self._strict(parts, env, lambda values: Outcome(self.builder.make(op, value, values)))

    def _compare(self, node: Compare, env: Environment) -> Outcome:
        def link(number: int, left: Formula) -> Outcome:
            right = self.expression(node.operands[number + 1], env)
            compared = right._replace(value=self.builder.compare(node.operators[number], left, right.value))
            if number + 1 == len(node.operators):
                return compared
            return self._short_circuit(Op.AND, compared, partial(link, number + 1, right.value))

        first = self.expression(node.operands[0], env)
        return self.in_turn(first, link(0, first.value))

    def _short_circuit(self, op: Op, first: Outcome, rest: Callable[[], Outcome]) -> Outcome:
        decisive = FALSE if op is Op.AND else TRUE
        if first.value is decisive or first.value is UNDEFINED:
            return first
        later = rest()
        goes_on = first.value if op is Op.AND else self.builder.negated(first.value)
        whole = self._branch(first._replace(value=goes_on), lambda: later, lambda: Outcome(decisive))
        return whole._replace(value=self.builder.make(op, None, (first.value, later.value)))

    def _connective(self, op: Op, operands: Sequence[Node], env: Environment) -> Outcome:
        first = self.expression(operands[0], env)
        if len(operands) == 1:
            return first
        return self._short_circuit(op, first, partial(self._connective, op, operands[1:], env))

    def _note(self, node: Noted, env: Environment) -> Outcome:
        test = self._condition(node.test, env)
        noted = Outcome(NONE, notes=self.builder.choose(test.value, self._mark("note", env, node.name), NO_MARKS))
        return self.in_turn(test, noted, self.expression(node.body, env))

    def _cases(self, node: Cases, env: Environment) -> Outcome:
        builder, before = self.builder, list[Outcome]()
        if node.match == "one":
            # Every condition is evaluated first, and `otherwise` stands outside the count.
            before = [self._condition(each.test, env) for each in node.cases if each.when != "otherwise"]
            clash = earlier = FALSE
            for test in before:
                clash = builder.any_of(clash, builder.all_of(earlier, test.value))
                earlier = builder.any_of(earlier, test.value)
            before.append(Outcome(NONE, builder.fails_unless(builder.negated(clash), "conflict")))
        reached: list[tuple[Outcome, Node]] = []
        for case in node.cases:
            reached.append((self._condition(case.test, env), case.body))
            if reached[-1][0].value is TRUE:
                break
        outcome = self._failure("no_case")
        for test, body in reversed(reached):
            outcome = self._branch(test, partial(self.expression, body, env), partial(Outcome._make, outcome))
        return self.in_turn(*before, outcome)

    def _comprehension(self, node: Comprehension, env: Environment) -> Outcome:
        *clauses, last = node.clauses
        if not isinstance(last, OrderClause):
            return self._clauses(node.item, node.clauses, env)
        keyed = RecordExpression(node.item.place, ["key", "item"], [last.operand, node.item])
        unordered = self._clauses(keyed, clauses, env)
        return unordered._replace(value=self.builder.operation("by_key", unordered.value))

    def _clauses(self, item: Node, clauses: Sequence[Clause], env: Environment) -> Outcome:
        builder = self.builder
        if not clauses:
            return self._built(Op.LIST, None, [item], env)
        clause = clauses[0]
        operand = self.expression(clause.operand, env)
        if not isinstance(clause, ForClause):
            rest = partial(self._clauses, item, clauses[1:], env)
            return self._branch(operand, rest, lambda: Outcome(builder.constant([])))
        # A loop is deeper than any whose item it can see, so putting a value for one item never captures another.
        in_sight = (env.this, *env.names.values(), *(each.value for each in env.inputs.values()))
        depth = max(each.items.bit_length() for each in in_sight)
        inner = env._replace(names={**env.names, clause.variable: builder.item(depth)})
        body = self._clauses(item, clauses[1:], inner)
        combined_by = (Op.JOIN, Op.FIRST_ERROR, Op.UNION, Op.UNION)
        looped = (builder.each(depth, op, operand.value, part) for op, part in zip(combined_by, body, strict=True))
        return self.in_turn(operand, Outcome(*looped))


def _reads_legs(tree: Node) -> bool:
    """Return whether a rule reads legs.

    A series has none, so such a rule is simpler written out, and a loop over what it gives can then be unrolled.
    """
    return any(is_operation(node, "legs") for node in tree.walk())


def _no_marks(bits: int) -> frozenset[Hashable]:
    return frozenset()
