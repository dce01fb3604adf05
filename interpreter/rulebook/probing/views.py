"""A book held at one date's versions, and what each of its answers can reach."""

import json
from collections.abc import Iterable
from datetime import date
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.checking.module import CheckedRule
from rulebook.language.runtime.values import Contract
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule, stored_rule
from rulebook.loading.shapes import Product, Spec, VersionHeader
from rulebook.probing.thresholds import Gauged
from rulebook.probing.watching import STATUS_ROLES, Branch, Path, Watched
from rulebook.query.book import Book, engine_of, pinned, without_paths

# (chapter, rule). A chapter's header has no rule's name, and what chapters share has no chapter.
Key = tuple[str, str]
SYMBOLS: Key = ("", "symbols")
_PATHS_KEPT = 4096
_NO_BEARING = ("title", "exchange", "file", "reads", "versions")
_LINKS = ("rule", "foreign_rule", "calendar", "input", "given", "attribute")


class Linked(NamedTuple):
    """A checked rule, with its content apart from formatting, and the names in it by their kind of node."""

    rule: CheckedRule
    content: str
    links: dict[str, set[str]]
    constants: set[tuple[str, str]]
    reads_the_date: bool


def _linked_rules(book: Book, number: str, place: int) -> dict[str, Linked]:
    return _linked(bytes(engine_of(book).library.program.parts[f"rules/{number}/{place}"]))


@lru_cache(maxsize=128)
def _linked(part: bytes) -> dict[str, Linked]:
    found = {}
    for name, stored in json.loads(part).items():
        rule = stored_rule(stored)
        links: dict[str, set[str]] = {kind: set() for kind in _LINKS}
        constants = set()
        for node in rule.tree.walk():
            if node.kind == "constant":
                constants.add((node.value[0], node.value[1]))
            elif node.kind in links:
                links[node.kind].add(node.value[0] if node.kind == "input" else node.value)
        found[name] = Linked(
            rule, repr([rule.parameters, meaning(rule.tree)]), links, constants, _reads_the_date(rule.tree)
        )
    return found


def _reads_the_date(node: Node) -> bool:
    """Errors are compared by their codes, so what a message reads doesn't count."""
    return node.kind == "as_of" or (node.kind != "refuse" and any(map(_reads_the_date, node.children)))


def chapter_numbers(*books: Book) -> list[str]:
    return sorted({number for book in books for number in engine_of(book).library.index["chapters"]})


def _versions(book: Book, number: str) -> list[VersionHeader]:
    library = engine_of(book).library
    return library.program.chapter(number)["versions"] if number in library.index["chapters"] else []


def effective_dates(book: Book, number: str) -> list[date]:
    return [date.fromisoformat(version["effective"]) for version in _versions(book, number)]


def related_chapters(book: Book, number: str) -> list[str]:
    """A chapter, and those whose contracts any version of it names, at any remove."""
    library, found = engine_of(book).library, [number]
    for each in found:
        read = library.program.chapter(each)["reads"] if each in library.index["chapters"] else []
        found += [other for other in read if other not in found]
    return found


class View:
    def __init__(self, book: Book, day: date, opens_paths: bool = False) -> None:
        self.whole = book
        self.day = day
        self._opens_paths = opens_paths
        self.library = engine_of(book).library
        self.rules = cache(self._rules)
        self.related = cache(partial(related_chapters, book))
        self.reach = cache(self._reach)
        self.contract = cache(self._contract)
        self.terms = cache(self._terms)
        self.reach_of_rule = cache(lambda number, name: self.reach_of(number, [name]))
        self.grounds = cache(self._grounds)
        self.on_path = lru_cache(_PATHS_KEPT)(self._on_path)
        self._named_by = cache(lambda chapter, rule: self.named_in({(chapter, rule)}))

    @cached_property
    def book(self) -> Book:
        """Probes include the examples' inputs, and no example may open a file."""
        return pinned(self.whole if self._opens_paths else without_paths(self.whole), self.day)

    @cached_property
    def watched(self) -> Watched:
        return Watched(self.book)

    @cached_property
    def gauged(self) -> Gauged:
        return Gauged(self.book)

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

    def input(self, number: str, name: str) -> Spec:
        """As the chapter reads it."""
        return self.library.chapter(number).input(name)

    def inputs(self, number: str, question: str) -> list[str]:
        """Those that the answer reads, and those that can move the last day on which it may be asked for."""
        declared, ending = self.library.questions[question], self.rules(number).get(LAST_TRADING_DAY)
        movers = ending.rule.inputs if ending and declared["while_trading"] else ()
        return list(dict.fromkeys([*self.answers(number)[question], *(e for e in movers if e in declared["inputs"])]))

    def _contract(self, symbol: str) -> Contract | None:
        try:
            return engine_of(self.book).resolve(symbol, self.day)[0]
        except RulebookError:
            return None

    def roles(self, number: str, *roles: str) -> list[str]:
        """The rules that play these parts in a chapter."""
        named = {} if self.place(number) is None else self.library.program.chapter(number)["roles"]
        return [named[role] for role in roles if role in named]

    def status_question(self, number: str) -> str | None:
        """Every answer about a series has its status. This is the one for which it is compared."""
        declared = [(name, self.library.questions[name], read) for name, read in self.answers(number).items()]
        fit = [(each["while_trading"], len(read), name) for name, each, read in declared if each["about"] == "series"]
        return min(fit)[2] if fit else None

    def _terms(self, number: str) -> dict[tuple[str, str], object]:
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
        roots += self.roles(number, "strike_steps") * (declared["about"] == "strike")
        if question == self.status_question(number):
            roots += self.roles(number, *STATUS_ROLES)
        return {SYMBOLS, (number, ""), ("", f"question/{question}"), *self.reach_of(number, roots)}

    def reach_of(self, number: str, roots: Iterable[str]) -> set[Key]:
        others, pending = self.related(number), [(number, name) for name in roots]
        found: set[Key] = set()
        while pending:
            owner, name = key = pending.pop()
            if key not in found and name in self.rules(owner):
                found.add(key)
                links = self.rules(owner)[name].links
                pending += [(owner, each) for each in links["rule"]]
                pending += [(other, each) for each in links["foreign_rule"] for other in others if other != owner]
        return self.named_in(found)

    def named_in(self, rules: set[Key]) -> set[Key]:
        """These rules, with their chapters' headers and the calendars and inputs that they name."""
        found = rules | {(owner, "") for owner, _ in rules}
        for links in (each.links for each in self.linked(rules)):
            found |= {("", f"calendar/{each}") for each in links["calendar"]}
            found |= {("", f"input/{each}") for each in links["input"] | links["given"]}
        return found

    def _on_path(self, path: Path) -> set[Key]:
        return set[Key]().union(*(self._named_by(each.chapter, each.rule) for each in path if not each.content))

    def branches(self, key: Key) -> set[Branch]:
        place = self.place(key[0])
        return set() if place is None or not all(key) else self.watched.branches(key[0], place, key[1])

    def linked(self, keys: Iterable[Key]) -> list[Linked]:
        """The rules among these keys."""
        return [rule for owner, name in sorted(keys) if owner and (rule := self.rules(owner).get(name))]

    def _grounds(self, number: str, question: str) -> dict[Key, object]:
        """The content of all that an answer may depend on."""
        contents = self.shared_contents()
        for each in self.related(number):
            contents |= self.contents(each)
        return {key: contents.get(key) for key in self.reach(number, question)}

    def constants(self, keys: Iterable[Key]) -> set[tuple[str, str]]:
        """Each with its kind."""
        return {constant for each in self.linked(keys) for constant in each.constants}

    def links(self, keys: Iterable[Key], kind: str) -> set[str]:
        return {name for each in self.linked(keys) for name in each.links[kind]}

    def contents(self, number: str) -> dict[Key, object]:
        """Whatever in a chapter can bear on an answer, in a form to compare."""
        if (place := self.place(number)) is None:
            return {}
        header, version = self.library.program.chapter(number), _versions(self.whole, number)[place]
        bearing = [each for key, each in header.items() if key not in _NO_BEARING]
        rules: dict[Key, object] = {(number, name): each.content for name, each in self.rules(number).items()}
        return rules | {(number, ""): [bearing, version["notes"], version["products"]]}

    def stored(self, number: str) -> object:
        """A chapter as the program holds it. Where that is the same, so are its `contents`, which cost more."""
        parts, place = self.library.program.parts, self.place(number)
        return place is not None and (place, parts[f"chapter/{number}"], parts[f"rules/{number}/{place}"])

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
