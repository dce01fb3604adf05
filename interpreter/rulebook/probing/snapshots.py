"""This module holds a book at the versions of one day, and finds what each of its answers may read."""

from collections.abc import Hashable, Iterable
from datetime import date
from functools import cache, cached_property
from weakref import WeakKeyDictionary

from rulebook.language.checking.module import CheckedRule
from rulebook.language.runtime.evaluation import Mark
from rulebook.language.syntax.tree import CalendarRead, ForeignRuleRead, MakeContract, RuleRead
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY, Program, answer_rule, stored_rule
from rulebook.loading.output.shapes import VersionHeader
from rulebook.query.book import Book, engine_of, pinned, without_paths
from rulebook.query.compiled.chapters import FROM_BOOK
from rulebook.query.partial.formulas import RulesInForce, related_chapters

# A key names something that an answer may read: ("rule", chapter, name), ("chapter", chapter), ("calendar", name) and
# so on.
SourceKey = tuple[str, ...]
SYMBOLS: SourceKey = ("symbols",)
# This caches what each rule names, by the place of its version. The snapshots of one program share it.
_NAMED_IN_RULES: WeakKeyDictionary[Program, dict[tuple[SourceKey, int], set[SourceKey]]] = WeakKeyDictionary()


def chapter_numbers(*books: Book) -> list[str]:
    return sorted({number for book in books for number in engine_of(book).library.index["chapters"]})


def _versions(book: Book, number: str) -> list[VersionHeader]:
    library = engine_of(book).library
    return library.program.chapter(number)["versions"] if number in library.index["chapters"] else []


def effective_dates(book: Book, number: str) -> list[date]:
    return [date.fromisoformat(version["effective"]) for version in _versions(book, number)]


class _RulesAsShown(RulesInForce):
    """These rules' marks stand for what an answer shows, so a reworded note is a change, and a later version is not."""

    # A calendar's notes are known by their bits, which mean nothing in another book.
    has_calendar_notes = False

    def described(self, mark: Mark) -> frozenset[Hashable]:
        if mark.kind == "cite":
            return frozenset([mark.name])
        if mark.kind == "note" and not mark.name.startswith(FROM_BOOK):
            return frozenset([self.world.chapter(mark.owner).header["notes"][mark.name]])
        if mark.kind != "version" or (version := self.version(mark.owner)) is None:
            return frozenset()
        return frozenset(version.chapter.header["notes"][name] for name in version.header["notes"])


class Snapshot:
    """A snapshot is a book with each chapter held at the version that is in force on one day."""

    def __init__(self, book: Book, day: date, opens_paths: bool = False) -> None:
        """Probes include the examples' inputs, and no example may open a file, so by default none is opened."""
        self.whole = book
        self.day = day
        self.program = engine_of(book).library.program
        self._opens_paths = opens_paths
        self.related = cache(lambda number: related_chapters(engine_of(book).library, number))
        self.rule = cache(self._rule)
        self.read_by_question = cache(self._read_by_question)
        self.place = cache(self._place)

    @cached_property
    def book(self) -> Book:
        """Return a book that answers under these versions, whatever the trade date."""
        return pinned(self.whole if self._opens_paths else without_paths(self.whole), self.day)

    @cached_property
    def rules(self) -> RulesInForce:
        return _RulesAsShown(engine_of(self.book).library, self.day)

    def _place(self, number: str) -> int | None:
        """Return the index of the chapter's version that is in force, or None if none has begun."""
        begun = sum(each <= self.day for each in effective_dates(self.whole, number))
        return begun - 1 if begun else None

    def version(self, number: str) -> VersionHeader | None:
        return None if (place := self.place(number)) is None else _versions(self.whole, number)[place]

    def products(self, number: str) -> list[str]:
        return list(version["products"]) if (version := self.version(number)) else []

    def questions(self, number: str) -> list[str]:
        """Return the questions that the chapter answers, in the order in which they are declared."""
        answered = version["answers"] if (version := self.version(number)) else {}
        return [name for name in self.program.declarations["questions"] if name in answered]

    def rule_names(self, number: str) -> list[str]:
        return [] if (place := self.place(number)) is None else list(self.program.rules(number, place))

    def _rule(self, number: str, name: str) -> CheckedRule | None:
        if (place := self.place(number)) is None or name not in (stored := self.program.rules(number, place)):
            return None
        return stored_rule(stored[name])

    def roles(self, number: str) -> dict[str, str]:
        return {} if self.place(number) is None else self.program.chapter(number)["roles"]

    def _read_by_question(self, number: str, question: str) -> set[SourceKey]:
        """Return all that an answer, with its status and its errors, may depend on.

        The result errs on the side of too much.
        """
        own = {SYMBOLS, ("chapter", number), ("question", question), ("rule", number, answer_rule(question))}
        if question not in self.questions(number):
            return own
        roots = [answer_rule(question), CONTRACT_EXISTS, LAST_TRADING_DAY, *self.roles(number).values()]
        inputs = {("input", name) for name in self.program.declarations["questions"][question]["inputs"]}
        sessions = ("calendar", self.program.chapter(number)["sessions"])
        return {*own, *inputs, sessions} | self.read_by(("rule", number, name) for name in roots)

    def read_by(self, sources: Iterable[SourceKey]) -> set[SourceKey]:
        """Return the sources, and all that they read directly or indirectly."""
        found, pending = set[SourceKey](), list(sources)
        while pending:
            if (source := pending.pop()) not in found:
                found.add(source)
                pending += self.named_in(source)
        return found

    def named_in(self, source: SourceKey) -> set[SourceKey]:
        if source[0] != "rule" or (place := self.place(source[1])) is None:
            return set()
        known = _NAMED_IN_RULES.setdefault(self.program, {})
        if (source, place) not in known:
            known[source, place] = self._named_in_rule(source[1], place, source[2])
        return known[source, place]

    def _named_in_rule(self, number: str, place: int, name: str) -> set[SourceKey]:
        if (stored := self.program.rules(number, place).get(name)) is None:
            return set()
        found: set[SourceKey] = {("chapter", number)}
        for node in stored_rule(stored).tree.walk():
            match node:
                case RuleRead():
                    found.add(("rule", number, node.name))
                case ForeignRuleRead():
                    found |= {("rule", other, node.name) for other in self.related(number)[1:]}
                case MakeContract():
                    found.add(("chapter", node.chapter))
                case CalendarRead():
                    found.add(("calendar", node.name))
        return found
