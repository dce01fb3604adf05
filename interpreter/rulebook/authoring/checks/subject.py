"""A sound rulebook under examination: its versions, and which of their rules each answer can reach."""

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
    """One version of one chapter, with its checked rules and the days on which it is in force."""

    def __init__(self, chapter: MergedChapter, place: int, checker: Checker) -> None:
        self.chapter = chapter
        self.place = place
        self.checker = checker
        self.version = chapter.versions[place]
        self.first_day = self.version.effective
        later = chapter.versions[place + 1 :]
        self.last_day = later[0].effective - timedelta(1) if later else date.max
        self.rules: dict[str, CheckedRule] = {name: each.rule for name, each in checker.results.items() if each}
        self.nodes = {name: list(rule.tree.walk()) for name, rule in self.rules.items()}

    def find(self, kind: type[_Kind]) -> Iterator[_Kind]:
        """Yield the nodes of one kind, from every rule."""
        return (node for nodes in self.nodes.values() for node in nodes if isinstance(node, kind))


Rule = tuple[CheckedVersion, str]


class CheckedBook:
    def __init__(self, build: Build, sources: Sources, focus: Collection[str] | None = None) -> None:
        """With a `focus`, only those chapters and the ones that read them are searched."""
        self.build = build
        self.program = build.program()
        self.book = Book(Engine(self.program, sources, opens_paths=False))
        self.by_chapter = {
            number: [CheckedVersion(chapter, place, checker) for place, checker in enumerate(build.checkers(number))]
            for number, chapter in build.chapters.items()
        }
        self.every_edition = [edition for editions in self.by_chapter.values() for edition in editions]
        self.examples: dict[tuple[str, str], list[Asked]] = defaultdict(list)
        for example in examples_in(build.documents):
            self.examples[example.chapter, example.text("question")].append(example.asked)
        self._named_chapters = {
            number: {made.chapter for edition in editions for made in edition.find(MakeContract)}
            for number, editions in self.by_chapter.items()
        }
        searched = [each for each in self.by_chapter if focus is None or not set(self._read_by(each)).isdisjoint(focus)]
        self.editions = [edition for number in searched for edition in self.by_chapter[number]]

    def _read_by(self, chapter: str) -> list[str]:
        """The chapter, and then all whose contracts it may come to."""
        numbers = [chapter]
        for number in numbers:
            numbers += sorted(self._named_chapters[number].difference(numbers))
        return numbers

    def foreign(self, edition: CheckedVersion, name: str) -> Iterator[Rule]:
        """The rules that reading `name` of another chapter's contract may mean."""
        numbers = self._read_by(edition.chapter.number)
        for other in (other for number in numbers[1:] for other in self.by_chapter[number]):
            in_force = other.first_day <= edition.last_day and edition.first_day <= other.last_day
            if name in other.rules and (in_force or other.place == 0):
                yield other, name

    def reach(self, starts: Iterable[Rule]) -> list[Rule]:
        """These rules, and all that they may read."""
        found = dict.fromkeys(starts)
        pending = list(found)
        for edition, name in pending:
            for node in edition.nodes[name]:
                if isinstance(node, RuleReference):
                    read = [(edition, node.name)] if isinstance(node, RuleRead) else self.foreign(edition, node.name)
                    fresh = [rule for rule in read if rule not in found]
                    found.update(dict.fromkeys(fresh))
                    pending += fresh
        return pending

    def readers(self, name: str) -> set[str]:
        """A rule's name, and those of all the rules that may read one of that name, in any chapter."""
        found = [name]
        for each in found:
            found += self._read_directly_by[each].difference(found)
        return set(found)

    @cached_property
    def _read_directly_by(self) -> dict[str, set[str]]:
        readers = defaultdict[str, set[str]](set)
        for name, nodes in (each for edition in self.every_edition for each in edition.nodes.items()):
            for node in nodes:
                if isinstance(node, RuleReference):
                    readers[node.name].add(name)
        return readers

    @cached_property
    def askers(self) -> dict[Rule, list[tuple[CheckedVersion, str]]]:
        """For each rule that is used, the questions that may read it, and the version that answers each."""
        askers: dict[Rule, list[tuple[CheckedVersion, str]]] = {}
        for edition in self.editions:
            for question in edition.version.answers:
                names = [answer_rule(question), *edition.chapter.roots(edition.version)]
                if LAST_TRADING_DAY in names and not self.build.questions.questions[question]["while_trading"]:
                    names.remove(LAST_TRADING_DAY)
                for rule in self.reach((edition, name) for name in names if name in edition.rules):
                    askers.setdefault(rule, []).append((edition, question))
        return askers
