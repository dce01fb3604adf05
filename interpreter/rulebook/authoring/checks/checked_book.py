"""This module gives the checks their view of a book: its versions, and the rules that each answer can reach."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date, timedelta
from functools import cached_property
from typing import TypeVar

from rulebook.language.checking.checker import Checker
from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.base_node import BaseNode
from rulebook.language.syntax.tree import MakeContract, RuleRead, RuleReference
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.output.program import LAST_TRADING_DAY, answer_rule
from rulebook.probing.examples import Asked, examples_in
from rulebook.query.book import Book
from rulebook.query.engine import Engine

_Kind = TypeVar("_Kind", bound=BaseNode)


class CheckedVersion:
    """A checked version is one version of a chapter, with its type-checked rules and its days in force."""

    def __init__(self, chapter: MergedChapter, index: int, checker: Checker) -> None:
        self.chapter = chapter
        self.index = index
        self.checker = checker
        self.merged = chapter.versions[index]
        self.first_day = self.merged.effective
        later = chapter.versions[index + 1 :]
        self.last_day = later[0].effective - timedelta(1) if later else date.max
        self.rules: dict[str, CheckedRule] = {name: each.rule for name, each in checker.results.items() if each}
        self.nodes = {name: list(rule.tree.walk()) for name, rule in self.rules.items()}

    def find(self, kind: type[_Kind]) -> Iterator[_Kind]:
        """Yield the nodes of one kind, from every rule."""
        return (node for nodes in self.nodes.values() for node in nodes if isinstance(node, kind))


Rule = tuple[CheckedVersion, str]


class CheckedBook:
    """A checked book is one that has loaded and passed the type checker.

    A check usually goes through `searched_versions`, and needs `all_versions` only to learn whether any chapter uses
    something. `build` has the files and chapters, with their lines and columns, and `book` answers questions.
    """

    def __init__(self, build: Build, sources: Sources, focus: Collection[str] | None = None) -> None:
        """With a `focus`, only those chapters and the ones that read them are searched."""
        self.build = build
        self.program = build.program()
        self.book = Book(Engine(self.program, sources, opens_paths=False))
        self.by_chapter = {
            number: [CheckedVersion(chapter, index, checker) for index, checker in enumerate(build.checkers(number))]
            for number, chapter in build.chapters.items()
        }
        self.all_versions = [version for versions in self.by_chapter.values() for version in versions]
        self.examples: dict[tuple[str, str], list[Asked]] = defaultdict(list)
        for example in examples_in(build.documents):
            self.examples[example.chapter, example.text("question")].append(example.asked)
        self._named_chapters = {
            number: {made.chapter for version in versions for made in version.find(MakeContract)}
            for number, versions in self.by_chapter.items()
        }
        searched = [each for each in self.by_chapter if focus is None or not set(self._read_by(each)).isdisjoint(focus)]
        self.searched_versions = [version for number in searched for version in self.by_chapter[number]]

    def _read_by(self, chapter: str) -> list[str]:
        """Return the chapter, and then every chapter whose contracts it may read."""
        numbers = [chapter]
        for number in numbers:
            numbers += sorted(self._named_chapters[number].difference(numbers))
        return numbers

    def foreign(self, version: CheckedVersion, name: str) -> Iterator[Rule]:
        """Yield the rules that reading `name` of another chapter's contract may mean."""
        numbers = self._read_by(version.chapter.number)
        for other in (other for number in numbers[1:] for other in self.by_chapter[number]):
            in_force = other.first_day <= version.last_day and version.first_day <= other.last_day
            if name in other.rules and (in_force or other.index == 0):
                yield other, name

    def reach(self, starts: Iterable[Rule]) -> list[Rule]:
        """Return these rules, and all that they may read."""
        found = dict.fromkeys(starts)
        pending = list(found)
        for version, name in pending:
            for node in version.nodes[name]:
                if isinstance(node, RuleReference):
                    read = [(version, node.name)] if isinstance(node, RuleRead) else self.foreign(version, node.name)
                    fresh = [rule for rule in read if rule not in found]
                    found.update(dict.fromkeys(fresh))
                    pending += fresh
        return pending

    def readers(self, name: str) -> set[str]:
        """Return a rule's name, and those of all the rules that may read one of that name, in any chapter."""
        found = [name]
        for each in found:
            found += self._read_directly_by[each].difference(found)
        return set(found)

    @cached_property
    def _read_directly_by(self) -> dict[str, set[str]]:
        readers = defaultdict[str, set[str]](set)
        for name, nodes in (each for version in self.all_versions for each in version.nodes.items()):
            for node in nodes:
                if isinstance(node, RuleReference):
                    readers[node.name].add(name)
        return readers

    @cached_property
    def questions_reading(self) -> dict[Rule, list[tuple[CheckedVersion, str]]]:
        """Map each rule that is used to the questions that may read it, with the version that answers each."""
        questions_reading: dict[Rule, list[tuple[CheckedVersion, str]]] = {}
        for version in self.searched_versions:
            for question in version.merged.answers:
                names = [answer_rule(question), *version.chapter.roots(version.merged)]
                if LAST_TRADING_DAY in names and not self.build.questions.questions[question]["while_trading"]:
                    names.remove(LAST_TRADING_DAY)
                for rule in self.reach((version, name) for name in names if name in version.rules):
                    questions_reading.setdefault(rule, []).append((version, question))
        return questions_reading
