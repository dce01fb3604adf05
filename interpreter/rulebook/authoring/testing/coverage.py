"""Which rules and cases the examples reach."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from typing import Any, NamedTuple

from rulebook.errors import Problem, RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record
from rulebook.loading.build import Build
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.probing.examples import Asked, Example
from rulebook.query.book import Book, engine_of, without_paths
from rulebook.query.chapters import Version
from rulebook.query.library import run
from rulebook.query.scalars import StandsFor

# A rule is (file, line, name) and a case is (file, line, column, condition). Neither names a chapter, so whichever
# chapter reaches a part of a template reaches it for all.
Place = tuple[str | int, ...]


class Coverage(NamedTuple):
    total: int
    unreached: list[Problem]


def measure(book: Book, build: Build, examples: Iterable[Example]) -> Coverage:
    closed = without_paths(book)
    reached = {place for example in examples for place in _places_reached(trace(closed, example.asked))}
    targets = dict(_targets(build))
    return Coverage(len(targets), [problem for place, problem in targets.items() if place not in reached])


def _targets(build: Build) -> Iterator[tuple[Place, Problem]]:
    for version in (version for chapter in build.chapters.values() for version in chapter.versions):
        for name, (entry, tree, _) in (version.rules | {answer_rule(q): w for q, w in version.answers.items()}).items():
            what = f"asks for this {name}" if " " in name else f"reads the rule '{name}'"
            yield (entry.file, entry.key_place[0], name), entry.key_problem(f"No example {what}.")
            for cases in (node for node in tree.walk() if node.kind == "cases"):
                for case in cases.children:
                    message = f"No example {_reaching(cases.value, case.value)} in '{name}'."
                    place = (entry.file, case.line, case.column, case.value)
                    yield place, Problem(entry.file, case.line, case.column, message)


def _reaching(match: str, condition: str) -> str:
    if match == "guards":
        return f"fails the guard {condition.removeprefix('not ')}" if condition else "gets past the guards"
    return f"reaches the {'row' if match == 'lookup' else 'case'} '{condition}'"


def _places_reached(root: Step) -> Iterator[Place]:
    pending = list(root.steps)
    while pending:
        step = pending.pop()
        pending += step.steps
        if step.file:
            yield step.file, step.line, step.name
            yield from ((step.file, case.line, case.column, case.when) for case in step.cases)


def trace(book: Book, asked: Asked) -> Step:
    """All that asking a question evaluates, as far as it gets: an error ends the trace and doesn't lose it."""
    root, engine = Step(""), engine_of(book)
    with suppress(RulebookError, StandsFor):
        question, day = (
            asked.question,
            engine.day(asked.as_of, engine.answering(asked.question, engine.library.symbol(asked.contract))[1]),
        )
        try:
            plan = engine.plan(question, asked.contract, day)
        except RulebookError:
            _trace_refused(book, asked, day, root)
            return root
        asker, contract = plan.asker, plan.contract
        if contract.month:
            _run(asker.version, CONTRACT_EXISTS, contract, day, {}, root)
        timed = run(engine.route, question, asked.contract, asked.as_of)[2]
        inputs = {
            name: asker.reader(name)(value, day, contract)
            for name, value in (timed | asked.inputs).items()
            if value is not None
        }
        # Every answer has a status, and every strike is held against the grid.
        for rule in (LAST_TRADING_DAY, *asker.version.chapter.header["roles"].values()) if contract.month else ():
            with suppress(RulebookError):
                _run(asker.version, rule, contract, day, inputs, root)
        plan.require_trading(inputs)
        _run(asker.version, answer_rule(question), contract, day, inputs, root)
    return root


def _trace_refused(book: Book, asked: Asked, day: date, root: Step) -> None:
    """The rules that may refuse a contract before there is a plan to trace."""
    library = engine_of(book).library
    symbol = library.symbol(asked.contract)
    candidate, chapter = engine_of(book).answering(asked.question, symbol)
    version = library.version(chapter, candidate.product, day)
    contract = run(library.named, symbol, version, candidate.product, day)
    if contract.month is None:
        return
    exists = _run(version, CONTRACT_EXISTS, contract, day, {}, root) is not False
    if exists and library.questions[asked.question]["while_trading"]:
        _run(version, LAST_TRADING_DAY, contract, day, {}, root)


def _run(version: Version, rule: str, contract: Contract, day: date, inputs: Record, root: Step) -> Any:
    if not version.has_rule(rule):
        return None
    return run(version.tracing_unit.function(rule), Evaluation(day, inputs, root), contract)
