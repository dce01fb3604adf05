"""This module measures which rules and cases the examples reach."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rulebook.errors import Problem, RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.tree import Case, Cases, Data, Node, Operation, truth
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.build import Build
from rulebook.loading.output.program import answer_rule
from rulebook.probing.examples import Example
from rulebook.probing.rewriting import edited
from rulebook.query.answers.answer import provenance_of
from rulebook.query.book import Book, engine_of
from rulebook.wording.paragraph_rules import only_recorded

# A rule is (file, line, name) and a case is (file, line, column, condition). Neither names a chapter, so whichever
# chapter reaches a part of a template reaches it for all.
CoveragePoint = tuple[str | int, ...]


class Coverage(NamedTuple):
    total: int
    unreached: list[Problem]


def measure(books: Iterable[tuple[Build, Book]], reached: set[CoveragePoint]) -> Coverage:
    """Measure the book's own files. A rule that only a statement reads is left out, since no example can reach it."""
    targets = {place: problem for each in books for place, problem in _targets(*each) if not book_of(problem.file)}
    return Coverage(len(targets), [problem for place, problem in targets.items() if place not in reached])


def _targets(build: Build, book: Book) -> Iterator[tuple[CoveragePoint, Problem]]:
    recorded = only_recorded(build, engine_of(book).library)
    for version in (version for chapter in build.chapters.values() for version in chapter.versions):
        answers = {answer_rule(question): each for question, each in version.answers.items()}
        for name, (entry, tree, _) in (version.rules | answers).items():
            if (entry.file, entry.key_place[0], name) in recorded:
                continue
            what = f"asks for this {name}" if name in answers else f"reads the rule '{name}'"
            yield (entry.file, entry.key_place[0], name), entry.key_problem(f"No example {what}.")
            for cases in tree.find(Cases):
                for case in cases.cases:
                    message = f"No example {_reaching(cases.match, case.when)} in '{name}'."
                    place = (entry.file, case.line, case.column, case.when)
                    yield place, Problem(entry.file, case.line, case.column, message)


def _reaching(match: str, condition: str) -> str:
    if match == "guards":
        return f"fails the guard {condition.removeprefix('not ')}" if condition else "gets past the guards"
    return f"reaches the {'row' if match == 'lookup' else 'case'} '{condition}'"


class _Recorder:
    """A recorder stands where a rule would have a table. Looking anything up in it records its place as reached."""

    def __init__(self, reached: set[CoveragePoint], place: CoveragePoint) -> None:
        self._reached = reached
        self._place = place

    def __getitem__(self, key: object) -> bool:
        self._reached.add(self._place)
        return True


def places_reached(book: Book, examples: Iterable[Example]) -> set[CoveragePoint]:
    """Return all that is evaluated for each example's contract, answer and status, as far as any error."""
    reached: set[CoveragePoint] = set()

    def recording(body: Node, place: CoveragePoint) -> Node:
        lookup = Operation(body.place, "index", [Data(body.place, _Recorder(reached, place)), truth(body, True)])
        return Cases(body.place, "first", [Case(body.place, "", lookup, body)])

    def instrumented_cases(node: Node, file: str) -> Node:
        node = node.with_children([instrumented_cases(child, file) for child in node.children])
        if isinstance(node, Case):
            return Case(node.place, node.when, node.test, recording(node.body, (file, *node.place, node.when)))
        return node

    def instrumented(key: tuple[str, int, str], rule: CheckedRule) -> CheckedRule:
        return rule._replace(tree=recording(instrumented_cases(rule.tree, rule.file), (rule.file, rule.line, key[2])))

    watched = edited(book, instrumented)
    for example in examples:
        with suppress(RulebookError):
            provenance_of(example.ask(watched)).status()
    return reached
