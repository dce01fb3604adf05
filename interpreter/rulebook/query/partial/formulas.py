"""This module gives a whole question as formulas: the engine's own checks, and then the chapter's answer."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from datetime import date
from functools import cache, cached_property, partial
from typing import NamedTuple

from rulebook.language.residuals import primitives
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import (
    ANY_ERROR,
    FALSE,
    NO_ERROR,
    NO_MARKS,
    NONE,
    UNDEFINED,
    Formula,
    InputFormulas,
    Op,
    Outcome,
    Primitive,
)
from rulebook.language.residuals.rewrites import is_call
from rulebook.language.residuals.translation import Environment, Printing, RuleSet, Translator
from rulebook.language.runtime.evaluation import Mark
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import Contract
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.loading.output.shapes import Spec, bounds_of
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library
from rulebook.query.compiled.question import currency_of
from rulebook.query.contracts import life_cycle

# An option's strike and right are treated as two more inputs. No rule file can declare these names.
STRIKE, RIGHT = "this.strike", "this.right"
# These conventions bear on how a symbol is read, and not on how one is printed.
_ONLY_READ = ("vendors", "suffixes", "ambiguous", "strikes")
BOUND_SIGNS = {"minimum": ">=", "maximum": "<=", "above": ">"}


class RulesInForce:
    """These are a book's rules as they stand on one day, and on every other until a chapter's next version."""

    has_calendar_notes = True

    def __init__(self, library: Library, day: date) -> None:
        self.world = library
        self.day = day
        self.rule_set = cache(self._rule_set)
        self.printing = cache(self._printing)

    def version(self, chapter: str) -> Version | None:
        if chapter not in self.world.index["chapters"]:
            return None
        versions = self.world.chapter(chapter).versions
        return next((each for each in reversed(versions) if each.effective <= self.day), None)

    def _rule_set(self, chapter: str) -> RuleSet | None:
        if (version := self.version(chapter)) is None:
            return None
        mark = Mark("version", chapter, version.header["effective"])
        return RuleSet(version.unit, version.rule_names, version.products, mark)

    def chapters_read_by(self, chapter: str) -> Sequence[str]:
        return related_chapters(self.world, chapter)[1:]

    def described(self, mark: Mark) -> frozenset[Hashable]:
        return frozenset([mark])

    def _printing(self, chapter: str) -> Printing:
        index, printer = self.world.index, self.world.printer
        printed = {key: each for key, each in index["conventions"].items() if key not in _ONLY_READ}
        is_held = chapter in index["chapters"]
        versions = self.world.chapter(chapter).versions if is_held else []
        return Printing(
            repr([printed, is_held and self.world.chapter(chapter).strikes.get("places")]),
            {code: printer.name_of(chapter, code) for version in versions for code in version.products},
            partial(printer.named, chapter),
            printer.option,
        )


def related_chapters(library: Library, number: str) -> list[str]:
    """Return a chapter, and those whose contracts any version of it names, directly or indirectly."""
    found = [number]
    for each in found:
        read = library.program.chapter(each)["reads"] if each in library.index["chapters"] else []
        found += [other for other in read if other not in found]
    return found


class AnswerFormulas(NamedTuple):
    """These are the parts of an answer. The others mean nothing unless `error` is empty."""

    error: Formula
    value: Formula = UNDEFINED
    status: Formula = UNDEFINED
    cites: Formula = NO_MARKS
    notes: Formula = NO_MARKS
    # This holds what the contract's symbol is taken to mean, and the currency of the value.
    heading: Formula = UNDEFINED


class ChapterFormulas:
    """This makes the formulas of one chapter's questions.

    Their contract is the builder's, to which a `Window` gives a value.
    """

    def __init__(self, builder: Builder, rules: RulesInForce, chapter: str, with_marks: bool = False) -> None:
        self.builder = builder
        self.rules = rules
        self.chapter = chapter
        self.version = rules.version(chapter)
        self._with_marks = with_marks
        self._translator = Translator(builder, rules, with_marks=with_marks)
        self.series = builder.operation("series", builder.contract)
        self.strike = builder.input(STRIKE, "number")
        self.right = builder.input(RIGHT, "text", list(rules.world.printer.letters)).value

    @property
    def has_strikes(self) -> bool:
        kind = self.version and self.version.chapter.header["kind"]
        kinds = self.rules.world.index["conventions"]["kinds"]
        return any(each["name"] == kind and each.get("has_strikes") == "true" for each in kinds)

    def series_or_option(self) -> Formula:
        """Return the builder's contract as a series, with an optional right and strike if its kind has them."""
        if not self.has_strikes or (rule_set := self.rules.rule_set(self.chapter)) is None:
            return self.series
        make = self.builder.constant(self._translator.option_maker(rule_set).function)
        return self.builder.operation(
            "with_strike", make, self.series, self.strike.given, self.right, self.strike.value
        )

    def specs(self, question: str) -> dict[str, Spec]:
        """Return the inputs that a question takes, as this chapter reads them."""
        if self.version is None:
            return {}
        return {name: self.version.input(name) for name in self.rules.world.inputs_of(question)}

    def specs_with_strike(self, question: str) -> dict[str, Spec]:
        """Return the inputs that a question takes, with an option's strike and right, which a search varies too."""
        specs = self.specs(question)
        if self.version and self.has_strikes:
            specs[STRIKE] = _strike_spec(self.version)
            specs[RIGHT] = {"kind": "text", "choices": list(self.rules.world.printer.letters)}
        return specs

    def inputs(self, question: str, absent: Collection[str] = ()) -> dict[str, InputFormulas]:
        """Return each input of a question as a variable, apart from those that are taken not to be given."""
        return {
            name: as_variable(self.builder, name, spec)
            for name, spec in self.specs(question).items()
            if name not in absent
        }

    def rule(self, name: str | None, this: Formula, inputs: Mapping[str, InputFormulas]) -> Outcome | None:
        """Return a rule's formulas, or None if the chapter has no such rule."""
        rule_set = self.rules.rule_set(self.chapter)
        if rule_set is None or name is None or name not in rule_set.names:
            return None
        return self._translator.rule(Environment(rule_set, this, inputs), name)

    def answer(self, question: str, this: Formula, inputs: Mapping[str, InputFormulas]) -> AnswerFormulas:
        builder, version = self.builder, self.version
        meant = self._meaning_of_symbol
        if version is None or (answer := self.rule(answer_rule(question), this, inputs)) is None:
            is_known = version is None or question in version.chapter.questions
            code = "not_in_force" if is_known and question in self.rules.world.questions else "unknown_question"
            return AnswerFormulas(builder.first_error(meant.error, builder.constant(code)))
        specs = {name: spec for name, spec in self.specs(question).items() if name in inputs}
        error = builder.first_error(
            meant.error,
            self.contract_error(this),
            *self._subject_errors(version, question, this),
            *(
                self._range_error(name, specs, question, this, inputs)
                for name in specs
                if "exceptions" not in specs[name]
            ),
            self._trading_error(version, question, this, inputs),
            *(self._range_error(name, specs, question, this, inputs) for name in specs if "exceptions" in specs[name]),
            answer.error,
        )
        currency = currency_of(version.chapter.in_own_currency(self.rules.world.questions[question]["result"]))
        heading = builder.make(Op.LIST, None, (meant.value, builder.constant(currency)))
        status = NONE if this is builder.contract else self.status(this, inputs)
        notes = answer.notes
        if self._with_marks and (rule_set := self.rules.rule_set(self.chapter)):
            notes = builder.union(notes, builder.constant(self.rules.described(rule_set.mark)))
        return AnswerFormulas(error, answer.value, status, answer.cites, notes, heading)

    def contract_error(self, this: Formula) -> Formula:
        """Return the error, if there is one, in naming the contract at all."""
        builder = self.builder
        if self.version is None:
            return builder.constant("not_in_force")
        errors = [builder.fails_unless(self._is_one_of(self.version.products), "not_in_force")]
        if is_call(this, "with_strike"):
            errors.append(builder.choose(builder.operation("has_strike", this), self._strike_error, NO_ERROR))
        if this is not builder.contract and (exists := self.rule(CONTRACT_EXISTS, this, {})):
            errors += [exists.error, builder.fails_unless(exists.value, "unknown_contract")]
        return builder.first_error(*errors)

    def status(self, this: Formula, inputs: Mapping[str, InputFormulas]) -> Formula:
        """Return the status of a series or an option, as `life_cycle.status_of` gives it."""
        builder, version = self.builder, self.version
        if version is None:
            return UNDEFINED
        roles, unknown, choose = version.chapter.header["roles"], builder.constant(life_cycle.UNKNOWN), builder.choose
        listed, not_listed = builder.constant(life_cycle.LISTED), builder.constant(life_cycle.NOT_LISTED)
        status = unknown
        if cycle := self.rule(roles.get("listed"), this, inputs):
            is_none = builder.call(primitives.builtin_named("is_none"), cycle.value)
            is_listed = builder.call(primitives.builtin_named("or_else"), cycle.value, FALSE)
            status = choose(is_none, unknown, choose(is_listed, listed, not_listed))
            status = choose(builder.succeeds(cycle.error), status, unknown)
        status = choose(
            self._is_one_of([code for code, each in version.products.items() if each["delisted"]]), not_listed, status
        )
        if last := self.rule(LAST_TRADING_DAY, this, inputs):
            status = choose(builder.less(last.value, builder.as_of), builder.constant(life_cycle.EXPIRED), status)
            status = choose(builder.succeeds(last.error), status, unknown)
        if ever := self.rule(roles.get("ever_listed"), this, inputs):
            status = choose(ever.value, status, builder.constant(life_cycle.NEVER_LISTED))
            status = choose(builder.succeeds(ever.error), status, unknown)
        return status

    def _is_one_of(self, products: Collection[str]) -> Formula:
        builder = self.builder
        return builder.operation(
            "contains", builder.operation(".product", builder.product), builder.constant([*products])
        )

    @cached_property
    def _meaning_of_symbol(self) -> Outcome:
        builder, library = self.builder, self.rules.world
        primitive = builder.shared.setdefault(
            ("meaning", repr([library.index["conventions"], library.index["codes"]])),
            Primitive("symbol", partial(_meaning, library), "text", ANY_ERROR),
        )
        return Outcome(builder.call(primitive, builder.contract), builder.error_of(primitive, (builder.contract,)))

    def _subject_errors(self, version: Version, question: str, this: Formula) -> Iterator[Formula]:
        """The question must be one for a spread, if this is one, and the symbol must name enough for it."""
        builder, about = self.builder, self.rules.world.questions[question]["about"]
        if question not in version.chapter.header["spread_questions"]:
            legs = builder.call(primitives.builtin_named("count"), builder.operation("legs", this))
            yield builder.fails_unless(builder.equal(legs, builder.constant(0)), "unknown_question")
        if about != "product":
            has_enough = builder.operation("has_strike" if about == "strike" else "has_month", this)
            yield builder.fails_unless(has_enough, "bad_input")
        if last := self._last_day(question, this, {}):
            yield builder.choose(builder.operation("has_month", this), last.error, NO_ERROR)

    def _last_day(self, question: str, this: Formula, inputs: Mapping[str, InputFormulas]) -> Outcome | None:
        if not self.rules.world.questions[question]["while_trading"]:
            return None
        return self.rule(LAST_TRADING_DAY, this, inputs)

    def _trading_error(
        self, version: Version, question: str, this: Formula, inputs: Mapping[str, InputFormulas]
    ) -> Formula:
        builder = self.builder
        if (last := self._last_day(question, this, inputs)) is None:
            return NO_ERROR
        is_over = [builder.less(last.value, builder.as_of)]
        for code, product in version.products.items():
            if product["delisted"]:
                since = builder.constant(date.fromisoformat(product["delisted"]))
                is_over.append(builder.all_of(self._is_one_of([code]), builder.compare(">=", builder.as_of, since)))
        error = builder.first_error(
            last.error, builder.fails_unless(builder.negated(builder.any_of(*is_over)), "not_trading")
        )
        return builder.choose(builder.operation("has_month", this), error, NO_ERROR)

    def _range_error(
        self, name: str, specs: Mapping[str, Spec], question: str, this: Formula, inputs: Mapping[str, InputFormulas]
    ) -> Formula:
        """Return the error of a single number that is out of range.

        The items of a list or a table are taken to have been read already.
        """
        builder, spec = self.builder, specs[name]
        if spec["kind"] not in ("number", "integer"):
            return NO_ERROR
        legs = builder.call(primitives.builtin_named("count"), builder.operation("legs", this))
        is_outright = builder.equal(legs, builder.constant(0))
        known = {
            "question": builder.constant(question),
            "product": builder.operation(".product", this),
            "spread": builder.choose(is_outright, builder.constant("false"), builder.constant("true")),
        }

        def subject(key: str) -> Formula:
            if key in known or self.version is None:
                return known[key]
            default = builder.constant(self.version.input(key).get("default"))
            return builder.choose(*inputs[key], default) if key in inputs else default

        is_within = self._within(inputs[name].value, bounds_of(spec))
        for exception in reversed(spec.get("exceptions", [])):
            fits = (
                builder.operation("contains", subject(key), builder.constant(texts))
                for key, texts in exception["when"].items()
            )
            is_within = builder.choose(
                builder.all_of(*fits), self._within(inputs[name].value, exception["bounds"]), is_within
            )
        return builder.choose(inputs[name].given, builder.fails_unless(is_within, "bad_input"), NO_ERROR)

    def _within(self, value: Formula, bounds: Mapping[str, str]) -> Formula:
        builder = self.builder
        limits = ((BOUND_SIGNS[key], builder.constant(read_number(text))) for key, text in bounds.items())
        return builder.all_of(*(builder.compare(sign, value, limit) for sign, limit in limits))

    @cached_property
    def _strike_error(self) -> Formula:
        """A strike must lie in the chapter's range, on a step that some version of the chapter has."""
        assert self.version
        builder, chapter, strike = self.builder, self.version.chapter, self.strike.value
        step, has_steps, is_on_a_step = builder.item(0), [], []
        is_step = builder.less(builder.constant(0), step)
        fits = builder.call(primitives.builtin_named("is_multiple"), strike, builder.operation("widen", step))
        for version in chapter.versions if "strike_steps" in chapter.header["roles"] else ():
            rules = RulesInForce(self.rules.world, version.effective)
            rule_set, name = rules.rule_set(self.chapter), chapter.header["roles"]["strike_steps"]
            if rule_set and name in rule_set.names:
                translator = Translator(builder, rules, builder.constant(version.effective))
                steps = translator.rule(Environment(rule_set, self.series), name)
                applies = builder.all_of(self._is_one_of(version.products), builder.succeeds(steps.error))
                has_steps.append(builder.all_of(applies, builder.each(0, Op.OR, steps.value, is_step)))
                is_on_a_step.append(
                    builder.all_of(applies, builder.each(0, Op.OR, steps.value, builder.all_of(is_step, fits)))
                )
        bounds = bounds_of(_strike_spec(self.version))
        is_on_the_grid = builder.any_of(*is_on_a_step, builder.negated(builder.any_of(*has_steps)))
        return builder.fails_unless(builder.all_of(self._within(strike, bounds), is_on_the_grid), "unknown_contract")


def _strike_spec(version: Version) -> Spec:
    strikes = version.chapter.strikes
    spec: Spec = {"kind": "number", "minimum": strikes.get("lowest", "0")}
    if "highest" in strikes:
        spec["maximum"] = strikes["highest"]
    return spec


def as_variable(builder: Builder, name: str, spec: Spec) -> InputFormulas:
    kind = "contract" if spec["kind"] == "own contract" else spec["kind"]
    return builder.input(name, kind, spec.get("choices", ()) if kind == "text" else ())


def _meaning(library: Library, contract: Contract) -> str:
    """Return how a book reads a contract's symbol, and how it would print that contract."""
    symbol = library.symbol(contract.symbol)
    printed = library.contract(contract.chapter, contract.product, contract.day or contract.month)
    return repr([symbol.candidates[0], symbol.year, symbol.month_number, symbol.day, printed.symbol])
