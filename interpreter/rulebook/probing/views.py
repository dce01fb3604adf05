"""A book held at one date's versions, and what each of its answers can reach."""

import json
from collections.abc import Iterable
from datetime import date
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.compiler import Unit
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule, stored_rule
from rulebook.loading.shapes import Product, VersionHeader
from rulebook.probing.watching import Watched
from rulebook.query.book import Book, engine_of, pinned, without_paths

# (chapter, rule). A chapter's header has no rule's name, and what chapters share has no chapter.
Key = tuple[str, str]
SYMBOLS: Key = ("", "symbols")
_LINKS = ("rule", "foreign_rule", "contract", "calendar", "input", "given")


class Linked(NamedTuple):
    """A checked rule, with its content apart from formatting, and the names in it by their kind of node."""

    rule: CheckedRule
    content: str
    links: dict[str, set[str]]


def _linked_rules(book: Book, number: str, place: int) -> dict[str, Linked]:
    return _linked(bytes(engine_of(book).library.program.parts[f"rules/{number}/{place}"]))


@lru_cache(maxsize=128)
def _linked(part: bytes) -> dict[str, Linked]:
    found = {}
    for name, stored in json.loads(part).items():
        rule = stored_rule(stored)
        links: dict[str, set[str]] = {kind: set() for kind in _LINKS}
        for node in rule.tree.walk():
            if node.kind in links:
                links[node.kind].add(node.value[0] if node.kind == "input" else node.value)
        found[name] = Linked(rule, repr([rule.parameters, meaning(rule.tree)]), links)
    return found


def chapter_numbers(*books: Book) -> list[str]:
    return sorted({number for book in books for number in engine_of(book).library.index["chapters"]})


def _versions(book: Book, number: str) -> list[VersionHeader]:
    library = engine_of(book).library
    return library.program.chapter(number)["versions"] if number in library.index["chapters"] else []


def effective_dates(book: Book, number: str) -> list[date]:
    return [date.fromisoformat(version["effective"]) for version in _versions(book, number)]


def related_chapters(book: Book, number: str) -> list[str]:
    """A chapter, and those whose contracts any version of it names, at any remove."""
    found = [number]
    for each in found:
        for place in range(len(_versions(book, each))):
            rules = _linked_rules(book, each, place).values()
            found += sorted({other for rule in rules for other in rule.links["contract"]}.difference(found))
    return found


class View:
    def __init__(self, book: Book, day: date) -> None:
        self.whole = book
        self.day = day
        self.library = engine_of(book).library
        self.rules = cache(self._rules)
        self.related = cache(partial(related_chapters, book))
        self.reach = cache(self._reach)

    @cached_property
    def book(self) -> Book:
        """For probes. They include the examples' inputs, and no example may open a file."""
        return pinned(without_paths(self.whole), self.day)

    @cached_property
    def watched(self) -> Watched:
        return Watched(self.book)

    def place(self, number: str) -> int | None:
        """Which of the chapter's versions is in force."""
        begun = sum(each <= self.day for each in effective_dates(self.whole, number))
        return begun - 1 if begun else None

    def products(self, number: str) -> dict[str, Product]:
        return {} if (place := self.place(number)) is None else _versions(self.whole, number)[place]["products"]

    def answers(self, number: str) -> dict[str, list[str]]:
        return {} if (place := self.place(number)) is None else _versions(self.whole, number)[place]["answers"]

    def _rules(self, number: str) -> dict[str, Linked]:
        return {} if (place := self.place(number)) is None else _linked_rules(self.whole, number, place)

    def unit(self, number: str) -> Unit:
        return engine_of(self.book).library.chapter(number).version_on(self.day).unit

    def terms(self, number: str) -> dict[tuple[str, str], object]:
        """The value of each term, by product and name."""
        tables = ((name, node) for name, each in self.rules(number).items() for node in each.rule.tree.walk())
        return {
            (code, name): value.value
            for name, node in tables
            if node.kind == "by_product"
            for code, value in zip(node.value, node.children, strict=True)
        }

    def _reach(self, number: str, question: str) -> set[Key]:
        """All that the answer may depend on. It errs on the side of too much."""
        if answer_rule(question) not in self.rules(number):
            return set()
        declared = self.library.questions[question]
        roots = [answer_rule(question), CONTRACT_EXISTS, *[LAST_TRADING_DAY] * declared["while_trading"]]
        others = self.related(number)
        pending = [(number, name) for name in roots]
        found = {SYMBOLS, (number, ""), ("", f"question/{question}")}
        while pending:
            owner, name = key = pending.pop()
            if key in found or name not in self.rules(owner):
                continue
            links = self.rules(owner)[name].links
            found |= {key, (owner, ""), *(("", f"calendar/{each}") for each in links["calendar"])}
            found |= {("", f"input/{each}") for each in links["input"] | links["given"]}
            pending += [(owner, each) for each in links["rule"]]
            pending += [(other, each) for each in links["foreign_rule"] for other in others if other != owner]
        return found

    def nodes(self, keys: Iterable[Key]) -> list[Node]:
        """Every node of the rules among these keys."""
        rules = (self.rules(owner).get(name) for owner, name in sorted(keys) if owner)
        return [node for each in rules if each for node in each.rule.tree.walk()]

    def contents(self, number: str) -> dict[Key, object]:
        """Whatever in a chapter can bear on an answer, in a form to compare."""
        if (place := self.place(number)) is None:
            return {}
        header, version = self.library.program.chapter(number), _versions(self.whole, number)[place]
        bearing = [header["kind"], header["time_zone"], header["notation"], header["notes"]]
        rules: dict[Key, object] = {(number, name): each.content for name, each in self.rules(number).items()}
        return rules | {(number, ""): [bearing, version["notes"], version["products"]]}

    def shared_contents(self) -> dict[Key, object]:
        library = self.library
        found: dict[Key, object] = {SYMBOLS: library.index["conventions"]}
        found |= {("", f"question/{name}"): each for name, each in library.questions.items()}
        found |= {("", f"input/{name}"): each for name, each in library.inputs.items()}
        parts = library.program.parts
        return found | {
            ("", name): _calendar_content(bytes(parts[name])) for name in parts if calendar_named(("", name))
        }


@lru_cache(maxsize=32)
def _calendar_content(part: bytes) -> object:
    calendar = json.loads(part)
    for holiday in calendar["holidays"]:
        holiday |= {key: meaning(stored_rule(holiday[key]).tree) for key in ("date", "when") if holiday[key]}
    return calendar


def calendar_named(key: Key) -> str:
    """The calendar that a key stands for, or nothing."""
    return key[1].removeprefix("calendar/") if key[1].startswith("calendar/") else ""


def differing(old: dict[Key, object], new: dict[Key, object]) -> set[Key]:
    return {key for key in old.keys() | new.keys() if old.get(key) != new.get(key)}
