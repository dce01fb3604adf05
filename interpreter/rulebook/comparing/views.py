"""A book held at one date's versions, and what each of its answers can reach."""

import json
from collections.abc import Iterable
from datetime import date
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rulebook.language.checking.module import CheckedRule
from rulebook.language.compiling.compiler import Unit
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule, stored_rule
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


@lru_cache(maxsize=128)
def _linked_rules(part: bytes) -> dict[str, Linked]:
    found = {}
    for name, stored in json.loads(part).items():
        rule = stored_rule(stored)
        links: dict[str, set[str]] = {kind: set() for kind in _LINKS}
        for node in rule.tree.walk():
            if node.kind in links:
                links[node.kind].add(node.value[0] if node.kind == "input" else node.value)
        found[name] = Linked(rule, repr([rule.parameters, meaning(rule.tree)]), links)
    return found


@lru_cache(maxsize=128)
def _named_chapters(part: bytes) -> frozenset[str]:
    return frozenset(number for each in _linked_rules(part).values() for number in each.links["contract"])


def chapter_numbers(*books: Book) -> list[str]:
    return sorted({number for book in books for number in engine_of(book).library.index["chapters"]})


def _header(book: Book, number: str) -> dict[str, Any]:
    library = engine_of(book).library
    return dict(library.program.chapter(number)) if number in library.index["chapters"] else {"versions": []}


def effective_dates(book: Book, number: str) -> list[date]:
    return [date.fromisoformat(version["effective"]) for version in _header(book, number)["versions"]]


def _part(book: Book, number: str, place: int) -> bytes:
    return bytes(engine_of(book).library.program.parts[f"rules/{number}/{place}"])


def related_chapters(book: Book, number: str) -> list[str]:
    """A chapter, and those whose contracts any version of it names, at any remove."""
    found = [number]
    for each in found:
        for place in range(len(_header(book, each)["versions"])):
            found += sorted(_named_chapters(_part(book, each, place)).difference(found))
    return found


class View:
    def __init__(self, book: Book, day: date) -> None:
        self.whole = book
        self.day = day
        self.library = engine_of(book).library
        self._rules: dict[str, dict[str, Linked]] = {}
        self._related: dict[str, list[str]] = {}
        self._reach: dict[Key, set[Key]] = {}

    @cached_property
    def book(self) -> Book:
        """For probes. They include the examples' inputs, and no example may open a file."""
        return pinned(without_paths(self.whole), self.day)

    def place(self, number: str) -> int | None:
        """Which of the chapter's versions is in force."""
        begun = sum(each <= self.day for each in effective_dates(self.whole, number))
        return begun - 1 if begun else None

    def version(self, number: str) -> dict[str, Any]:
        place = self.place(number)
        return {"products": {}, "answers": {}} if place is None else _header(self.whole, number)["versions"][place]

    def rules(self, number: str) -> dict[str, Linked]:
        if number not in self._rules:
            place = self.place(number)
            self._rules[number] = {} if place is None else _linked_rules(_part(self.whole, number, place))
        return self._rules[number]

    def unit(self, number: str) -> Unit:
        return engine_of(self.book).library.chapter(number).version_on(self.day).unit

    def related(self, number: str) -> list[str]:
        if number not in self._related:
            self._related[number] = related_chapters(self.whole, number)
        return self._related[number]

    def terms(self, number: str) -> dict[tuple[str, str], Any]:
        """The value of each term, by product and name."""
        tables = ((name, node) for name, each in self.rules(number).items() for node in each.rule.tree.walk())
        return {
            (code, name): value.value
            for name, node in tables
            if node.kind == "by_product"
            for code, value in zip(node.value, node.children, strict=True)
        }

    def reach(self, number: str, question: str) -> set[Key]:
        """All that the answer may depend on. It errs on the side of too much."""
        if (number, question) not in self._reach:
            self._reach[number, question] = self._reached(number, question)
        return self._reach[number, question]

    def _reached(self, number: str, question: str) -> set[Key]:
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

    def contents(self, number: str) -> dict[Key, Any]:
        """Whatever in a chapter can bear on an answer, in a form to compare."""
        if self.place(number) is None:
            return {}
        header, version = _header(self.whole, number), self.version(number)
        bearing = [header[key] for key in ("kind", "time_zone", "notation", "notes")]
        bearing += [version["notes"], version["products"]]
        return {(number, ""): bearing} | {(number, name): each.content for name, each in self.rules(number).items()}

    def shared_contents(self) -> dict[Key, Any]:
        library = self.library
        found: dict[Key, Any] = {SYMBOLS: library.index["conventions"]}
        found |= {("", f"question/{name}"): each for name, each in library.questions.items()}
        found |= {("", f"input/{name}"): each for name, each in library.inputs.items()}
        parts = library.program.parts
        return found | {
            ("", name): _calendar_content(bytes(parts[name])) for name in parts if calendar_named(("", name))
        }


@lru_cache(maxsize=32)
def _calendar_content(part: bytes) -> dict[str, Any]:
    calendar: dict[str, Any] = json.loads(part)
    for holiday in calendar["holidays"]:
        holiday |= {key: meaning(stored_rule(holiday[key]).tree) for key in ("date", "when") if holiday[key]}
    return calendar


def calendar_named(key: Key) -> str:
    """The calendar that a key stands for, or nothing."""
    return key[1].removeprefix("calendar/") if key[1].startswith("calendar/") else ""


def differing(old: dict[Key, Any], new: dict[Key, Any]) -> set[Key]:
    return {key for key in old.keys() | new.keys() if old.get(key) != new.get(key)}
