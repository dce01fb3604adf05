"""This module works out what hovers show: the rules' values for a chapter's examples, and its statements' figures."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.checking.scope import Checked
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record, show
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.probing.examples import examples_in
from rulebook.query.arguments.inputs import InputReaders
from rulebook.query.arguments.scalars import StandsFor
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import run
from rulebook.wording.placeholders import statements_of

_MOST_EXAMPLES_TRIED = 8

# A key is a chapter's number, the first day of one of its versions, and a rule's name or a paragraph's number.
Key = tuple[str, date, str]


class Worked(NamedTuple):
    # Each value is a sentence that names its example.
    values: dict[Key, str]
    statements: dict[Key, str]


class _ResolvedExample(NamedTuple):
    contract: Contract
    version: Version
    day: date
    given: Record


def value_key(chapter: MergedChapter, place: int, name: str) -> Key:
    """A rule has one value for all the versions in which it is written alike."""
    written = chapter.versions[place].rules.get(name)
    first = next(each for each in chapter.versions if each.rules.get(name) is written)
    return chapter.number, first.effective, name


def worked_out(build: Build, book: Book, numbers: Collection[str]) -> Worked:
    worked = Worked({}, {})
    for number in numbers:
        chapter, examples = build.chapters[number], list(_resolved_examples(build, book, number))
        for place, version in enumerate(chapter.versions):
            for paragraph, statement in statements_of(build, engine_of(book).library, number, place).items():
                worked.statements[number, version.effective, paragraph] = statement.text
            in_force = [each for each in examples if each.version.effective == version.effective]
            _add_values(worked.values, build, chapter, place, in_force)
    return worked


def _resolved_examples(build: Build, book: Book, number: str) -> Iterator[_ResolvedExample]:
    engine = engine_of(book)
    for example in examples_in(build.files_of_chapters[number]):
        if example.is_proposed or example.text("error") or not example.text("as_of"):
            continue
        with suppress(RulebookError, StandsFor):
            contract, version, day = engine.resolve(example.text("contract"), example.text("as_of"))
            if contract.chapter == number and example.inputs.keys() <= engine.library.inputs.keys():
                given = {
                    name: run(InputReaders(name, engine.library, version).reader(), value, day, contract)
                    for name, value in example.inputs.items()
                }
                yield _ResolvedExample(contract, version, day, given)


def _add_values(
    values: dict[Key, str], build: Build, chapter: MergedChapter, place: int, examples: list[_ResolvedExample]
) -> None:
    checker = build.checkers(chapter.number)[place]
    # In a chapter that isn't open, only the rules that an open one reads have been checked so far.
    checker.check_all()
    results = checker.results
    for name, checked in results.items():
        if checked is None or checked.rule.parameters or value_key(chapter, place, name) in values:
            continue
        for example, step in _traced(name, checked, examples):
            inputs = [f"{each} = {show(example.given[each])}" for each in checked.rule.inputs if each in example.given]
            circumstances = ", ".join([f"{example.contract.symbol} on {example.day}", *inputs])
            values[value_key(chapter, place, name)] = f"For {circumstances}: {show(step.value)}"
            # A rule with parameters has a value only where another calls it. `with` may have changed any input there.
            for call in _calls(step, chapter.number):
                if (called := results.get(call.name)) and not called.rule.inputs:
                    written = f"{call.name}({', '.join(map(show, call.arguments))})"
                    symbol = (call.contract or example.contract).symbol
                    sentence = f"For {symbol} on {example.day}, {written}: {show(call.value)}"
                    values.setdefault(value_key(chapter, place, call.name), sentence)
            break


def _traced(name: str, checked: Checked, examples: list[_ResolvedExample]) -> Iterator[tuple[_ResolvedExample, Step]]:
    """Yield the examples for which the rule has a value, with those first that give just the inputs that it needs."""
    fitting = sorted(examples, key=lambda each: (len(checked.needs - each.given.keys()), len(each.given)))
    for example in fitting[:_MOST_EXAMPLES_TRIED]:
        root = Step("")
        try:
            function = example.version.tracing_unit.compile(name, checked.rule)
            root.value = run(function, Evaluation(example.day, dict(example.given), root), example.contract)
        except RulebookError:
            continue
        yield example, root


def _calls(step: Step, number: str) -> Iterator[Step]:
    for each in step.steps:
        if each.arguments and each.chapter == number:
            yield each
        yield from _calls(each, number)
