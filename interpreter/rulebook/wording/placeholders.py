"""This module gives the statements of one version of a chapter, with each placeholder worked out by the engine."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from rulebook.errors import Problem, RulebookError, quote, suggest, suggestion_in, with_advice
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.module import CheckedRule, Definition
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.language.syntax.tree import Node, Placeholder, Prose
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.written import with_local_names
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import Paragraph
from rulebook.query.compiled.library import Library, run
from rulebook.wording import figures

LEADS = {"statement": "", "recorded": "Recorded, not computed: ", "left_out": "Left out: "}
_UNKNOWN = "[no figure]"


class Figure(NamedTuple):
    """A figure is one placeholder, worked out."""

    text: str
    # There are several distinct values if the products differ, and none if the placeholder failed.
    values: tuple[object, ...]
    unit: str
    # The rule is the checked expression, or None if that has a problem.
    rule: CheckedRule | None


class Statement(NamedTuple):
    number: str
    # This is the paragraph's entry in its file.
    entry: Entry
    # The keys are `statement`, `recorded` and `left_out`. Each part has the author's words and the figures in order.
    parts: Mapping[str, tuple[str | Figure, ...]]
    problems: tuple[Problem, ...]

    @property
    def figures(self) -> list[Figure]:
        return [each for part in self.parts.values() for each in part if isinstance(each, Figure)]

    def text_of(self, key: str) -> str:
        return "".join(each if isinstance(each, str) else each.text for each in self.parts.get(key, ()))

    @property
    def text(self) -> str:
        return " ".join(LEADS[key] + self.text_of(key) for key in self.parts)


def statements_of(build: Build, library: Library, number: str, place: int) -> dict[str, Statement]:
    """Return the statements by paragraph number. A placeholder that fails is a problem of its statement alone."""
    filler = _Filler(build, library, number, place)
    paragraphs = build.chapters[number].versions[place].paragraphs.values()
    return {each.number: filler.statement(each) for each in paragraphs if each.words}


class _Filler:
    def __init__(self, build: Build, library: Library, number: str, place: int) -> None:
        self._library = library
        self._units = build.questions.units
        self._version = library.chapter(number).versions[place]
        self._problems: list[Problem] = []
        # A checker of its own keeps a placeholder's problems from counting as the book's.
        own = build.checkers(number)[place]
        self._checker = Checker(own.module, self._problems, own.others, own.chapters, earlier=own)

    def statement(self, paragraph: Paragraph) -> Statement:
        self._problems.clear()
        parts = {key: tuple(self._parts(tree, paragraph.entry.file)) for key, tree in paragraph.words.items()}
        return Statement(paragraph.number, paragraph.entry, parts, tuple(self._problems))

    def _parts(self, tree: Node, file: str) -> Iterator[str | Figure]:
        for node in tree.children:
            if isinstance(node, Placeholder):
                yield self._figure(node, file)
            elif isinstance(node, Prose):
                yield node.text

    def _figure(self, placeholder: Placeholder, file: str) -> Figure:
        product, unit = placeholder.product, placeholder.unit
        tree = with_local_names(placeholder.expression, self._checker.module.definitions)
        checked = self._checker.check(Definition("a placeholder", {}, tree, file, placeholder.line, placeholder.column))
        if checked is None:
            return Figure(_UNKNOWN, (), unit, None)
        try:
            by_product = self._values(checked.rule, product)
            texts = {code: self._shown(value, unit) for code, value in by_product.items()}
        except RulebookError as error:
            message = f"This placeholder has no one figure. {error}"
            self._problems.append(Problem(file, *placeholder.place, message, suggestion=suggestion_in(error.message)))
            return Figure(_UNKNOWN, (), unit, checked.rule)
        distinct = {text: by_product[code] for code, text in texts.items()}
        return Figure(_by_product(texts), tuple(distinct.values()), unit, checked.rule)

    def _values(self, rule: CheckedRule, product: str) -> dict[str, object]:
        """Return the value for the product that is named, or else for each product."""
        version, codes = self._version, list(self._version.products)
        if product and product not in codes:
            message = with_advice(f"There is no product {quote(product)}.", suggest(product, codes))
            raise RulebookError("bad_input", message)
        if product or {"product", "this"}.isdisjoint(rule.reads):
            codes = [product or codes[0]]
        function = version.tracing_unit.compile("a placeholder", rule)
        return {
            code: run(
                function,
                Evaluation(version.effective, {}, Step("")),
                self._library.contract(version.chapter.number, code, None),
            )
            for code in codes
        }

    def _shown(self, value: object, unit: str) -> str:
        if not unit or value is None:
            return figures.plainly(value)
        if isinstance(value, list):
            return figures.in_series([self._shown(each, unit) for each in value])
        if not isinstance(value, Decimal | int) or isinstance(value, bool):
            raise RulebookError("bad_input", f"Only a number has a unit. Remove '| {unit}'.")
        chapter = self._version.chapter
        if unit == "ordinal":
            return figures.ordinal(int(value))
        if unit in self._units:
            own = chapter.in_own_currency({"kind": "number", "unit": self._units[unit]})
            return figures.in_unit(Decimal(value), own["unit"])
        if unit in self._checker.module.inputs:
            return figures.as_step(Decimal(value), self._version.notation_of(unit))
        return figures.counted(Decimal(value), unit)


def _by_product(texts: Mapping[str, str]) -> str:
    codes: dict[str, list[str]] = {}
    for code, text in texts.items():
        codes.setdefault(text, []).append(code)
    if len(codes) == 1:
        return next(iter(codes))
    return "; ".join(f"{text} for {figures.in_series(each)}" for text, each in codes.items())
