"""This module finds the rules of each paragraph, and tells whether their logic has changed under its statement.

A paragraph's logic is whatever cites it, with the uncited helpers that only that logic reads. Citations, notes and
summaries are not logic. Neither is a delisting, nor a rule that no answer's value comes from.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import date
from functools import cache, cached_property, lru_cache, partial
from typing import Any, NamedTuple

from rulebook.language.checking.module import CheckedRule
from rulebook.language.syntax.tree import (
    ByProduct,
    Case,
    Cases,
    Cite,
    Constant,
    Dotted,
    InputRead,
    Named,
    Node,
    Noted,
    RecordExpression,
    RestsOn,
    RuleRead,
    StatementText,
    TextLiteral,
    meaning,
    uncited,
)
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.written import with_local_names
from rulebook.loading.output.program import IS_DELISTED, answer_rule
from rulebook.loading.parsing.paragraphs import Paragraph
from rulebook.query.compiled.library import Library
from rulebook.wording.nodes import bare, core, without
from rulebook.wording.numbering import leading_cites
from rulebook.wording.placeholders import Statement, statements_of

_FIGURE_TYPES = ("integer", "number", "time", "date", "month")


class LogicNode(NamedTuple):
    """A logic node is one node of a rule's tree that bears on its value."""

    node: Node
    # These are the nearest citations around the node.
    cites: tuple[str, ...]


def parts_of(tree: Node, cites: tuple[str, ...] = ()) -> Iterator[LogicNode]:
    """Yield each node of a checked tree that bears on its value, parents first."""
    cites = leading_cites(tree) or cites
    node = uncited(tree)
    inner = node.body if isinstance(node, Noted) else bare(node)
    if inner is not node:
        yield from parts_of(inner, cites)
        return
    cites = leading_cites(node) or cites
    yield LogicNode(node, cites)
    # An input's child is its default, which the questions set and no paragraph does.
    if not isinstance(node, InputRead):
        for child in node.children:
            yield from parts_of(child, cites)


def is_literal(node: Node) -> bool:
    """Tell whether a node is a number, a time, a date or a month, as written."""
    return isinstance(node, Constant) and node.type in _FIGURE_TYPES


def with_parents(number: str) -> list[str]:
    """Return a rule number after the numbers that it stands under, the outermost first."""
    return [*(number[: found.start()] for found in re.finditer(r"[.(]", number)), number]


def names_in_placeholders(paragraphs: Iterable[Paragraph], definitions: Collection[str]) -> set[str]:
    """Return the names that these paragraphs' placeholders spell out, even where one can't be worked out."""
    trees = (with_local_names(tree, definitions) for each in paragraphs for tree in each.words.values())
    return {node.name for tree in trees for node in tree.find(Named)}


class ParagraphRules:
    """This class maps the paragraphs of one version of a chapter to their rules. `paragraph_rules` caches it."""

    def __init__(self, build: Build, library: Library, chapter: str, place: int) -> None:
        self._build, self._library, self._place = build, library, place
        self.chapter = build.chapters[chapter]
        self.version = self.chapter.versions[place]
        self._checker = build.checkers(chapter)[place]
        self.loaded = library.chapter(chapter).versions[place]
        self._parts: dict[str, list[LogicNode]] = {}
        self._helper_homes: dict[str, tuple[str, ...]] = {}

    @cached_property
    def statements(self) -> dict[str, Statement]:
        if not any(each.words for each in self.version.paragraphs.values()):
            return {}
        return statements_of(self._build, self._library, self.chapter.number, self._place)

    @cached_property
    def rules(self) -> dict[str, CheckedRule]:
        results = {name: self._checker.result(name) for name in self._checker.module.definitions}
        return {name: checked.rule for name, checked in results.items() if checked}

    def parts(self, name: str) -> list[LogicNode]:
        if name not in self._parts:
            self._parts[name] = list(parts_of(self.rules[name].tree)) if name in self.rules else []
        return self._parts[name]

    @cached_property
    def logic(self) -> list[str]:
        """List the rules, terms and answers from which an answer may take its value."""
        return _reached(self._asked_for, self._read_for_value)

    @cached_property
    def answering(self) -> set[str]:
        """Return the names of the logic, and of the rules that only decide a note or a citation."""
        return set(_reached(self._asked_for, self._read_at_all))

    @cached_property
    def stated(self) -> set[str]:
        """Return the rules and terms that any placeholder reads."""
        return set(_reached(names_in_placeholders(self.version.paragraphs.values(), self.rules), self._read_at_all))

    def is_only_recorded(self, name: str) -> bool:
        """Tell whether a statement reads this rule, and no answer does."""
        return name in self.stated and name not in self.answering

    def shown_near(self, numbers: Collection[str]) -> set[str]:
        """Return the rules read by the placeholders of these paragraphs, their parents and their sub-paragraphs."""
        return {name for number in self._relatives(numbers) for name in self._shown[number]}

    def paragraphs_at(self, name: str, cites: tuple[str, ...]) -> tuple[str, ...]:
        """Return the paragraphs whose logic a part of a rule is, given the citations around that part."""
        if not cites:
            return self._homes_of_helper(name)
        listed = ([each for each in with_parents(cite) if each in self._numbers] for cite in cites)
        return tuple(dict.fromkeys(each[-1] for each in listed if each))

    def paragraphs_of(self, name: str) -> list[str]:
        """Return the paragraphs to whose logic any part of a rule belongs."""
        return list(dict.fromkeys(number for numbers in self.logic_by_paragraphs(name) for number in numbers))

    def showing(self, name: str) -> list[str]:
        """Return the paragraphs that have a placeholder which reads a rule or a term."""
        return [number for number, names in self._shown.items() if name in names]

    def changed_under_statements(self, before: "ParagraphRules") -> dict[str, list[str]]:
        """Return each paragraph whose words are as they were although its logic is not, with the rules that differ.

        New words in a sub-paragraph, or in another paragraph that the same logic cites, account for a change. So does
        a placeholder that shows it.
        """
        if not self.statements:
            return {}
        changed: dict[str, list[str]] = {}
        for name in dict.fromkeys([*self.logic, *before.logic]):
            unexplained = (
                each for each in self.changed_parts(name, before) if not self.statements_explaining(name, each, before)
            )
            for number in dict.fromkeys(number for numbers in unexplained for number in numbers):
                if number in self.statements:
                    changed.setdefault(number, []).append(name)
        return changed

    def changed_parts(self, name: str, before: "ParagraphRules") -> list[tuple[str, ...]]:
        """Return, for each part of a rule's logic that differs from another version's, the paragraphs it belongs to."""
        if name == IS_DELISTED or self._is_unchanged(name, before):
            return []
        old, new = before.logic_by_paragraphs(name), self.logic_by_paragraphs(name)
        return [numbers for numbers in new | old if old.get(numbers) != new.get(numbers)]

    def statements_explaining(self, name: str, numbers: Collection[str], before: "ParagraphRules") -> list[str]:
        """Return the statements that account for a change to the part of a rule which is these paragraphs' logic."""
        under = [each for each in self.statements if not set(with_parents(each)).isdisjoint(numbers)]
        if reworded := [each for each in under if self.is_reworded(each, before)]:
            return reworded
        if not self._has_only_new_figures(name, before):
            return []
        near = [each for each in self._relatives(numbers) if each in self.showing(name)]
        return [each for each in near if self.printed(name, each) != before.printed(name, each)]

    def is_reworded(self, number: str, before: "ParagraphRules") -> bool:
        return self.words(number) != before.words(number)

    @cached_property
    def changed_by_amendment(self) -> dict[str, list[str]]:
        """Return what `changed_under_statements` gives against the version before this one."""
        return self.changed_under_statements(self._previous()) if self._place else {}

    def outdated_since(self, number: str) -> date | None:
        """Return the day on which a paragraph's logic first changed under its present words, if it has."""
        if not self._place or number not in self.statements or self.is_reworded(number, self._previous()):
            return None
        since = self._previous().outdated_since(number)
        return since or (self.version.effective if number in self.changed_by_amendment else None)

    def _previous(self) -> "ParagraphRules":
        return paragraph_rules(self._build, self._library, self.chapter.number, self._place - 1)

    def words(self, number: str) -> dict[str, Any]:
        """Return a paragraph's statement in a form to compare, with its placeholders not worked out."""
        paragraph = self.version.paragraphs.get(number)
        return {key: meaning(tree) for key, tree in paragraph.words.items()} if paragraph else {}

    def _relatives(self, numbers: Collection[str]) -> list[str]:
        parents = {parent for number in numbers for parent in with_parents(number)}
        paragraphs = self.version.paragraphs
        return [each for each in paragraphs if each in parents or not set(with_parents(each)).isdisjoint(numbers)]

    @cached_property
    def _shown(self) -> dict[str, list[str]]:
        return {
            number: _reached(names_in_placeholders([paragraph], self.rules), self._read_for_value)
            for number, paragraph in self.version.paragraphs.items()
        }

    @cached_property
    def _numbers(self) -> set[str]:
        listed = {number for file in self.chapter.files for number, _ in file.root["contents"].items()}
        for name, filling in self.chapter.numbering.items():
            listed = {each.replace(f"<{name}>", filling) for each in listed}
        return listed | self.version.paragraphs.keys()

    @cached_property
    def _asked_for(self) -> list[str]:
        own = [*map(answer_rule, self.version.answers), *self.chapter.roots(self.version)]
        return [*own, *sorted(self.rules.keys() & _read_by_other_chapters(self._build, self.chapter.number))]

    def _read_for_value(self, name: str) -> list[str]:
        return [node.name for node, _ in self.parts(name) if isinstance(node, RuleRead)]

    def _read_at_all(self, name: str) -> list[str]:
        nodes = self.rules[name].tree.walk() if name in self.rules else ()
        return [node.name for node in nodes if isinstance(node, RuleRead)]

    @cached_property
    def _readers(self) -> dict[str, set[tuple[str, tuple[str, ...]]]]:
        """Map each rule of the logic to the rules that read it, each with the citations around that read."""
        readers: dict[str, set[tuple[str, tuple[str, ...]]]] = {name: set() for name in self.logic}
        for name in self.logic:
            for node, cites in self.parts(name):
                if isinstance(node, RuleRead):
                    readers[node.name].add((name, cites))
        return readers

    def _homes_of_helper(self, name: str) -> tuple[str, ...]:
        """Return the narrowest paragraphs under which every reader of an uncited rule stands."""
        if name not in self._helper_homes:
            homes = [self.paragraphs_at(*reader) for reader in self._readers.get(name, ())]
            lineages = [{parent for number in each for parent in with_parents(number)} for each in homes]
            shared = set.intersection(self._numbers, *lineages) if lineages else set()
            wider = {parent for number in shared for parent in with_parents(number)[:-1]}
            self._helper_homes[name] = tuple(sorted(shared - wider))
        return self._helper_homes[name]

    def logic_by_paragraphs(self, name: str) -> dict[tuple[str, ...], list[object]]:
        """Split a rule's logic by the paragraphs that it belongs to, in a form to compare."""
        if name not in self._readers:
            return {}
        found: dict[tuple[str, ...], list[object]] = {}
        for node, cites in self.parts(name):
            found.setdefault(self.paragraphs_at(name, cites), []).append(_compared(node))
        return found

    def _is_unchanged(self, name: str, before: "ParagraphRules") -> bool:
        if name not in self.rules or name not in before.rules:
            return False
        old, new = core(before.rules[name].tree), core(self.rules[name].tree)
        if isinstance(old, ByProduct) and isinstance(new, ByProduct):
            # Listing another product changes no term of those that were there.
            values = dict(zip(old.products, map(_logic_meaning, old.values), strict=True))
            pairs = zip(new.products, map(_logic_meaning, new.values), strict=True)
            return all(values.get(code, value) == value for code, value in pairs)
        if old is new or _logic_meaning(old) == _logic_meaning(new):
            return True
        if name in self.chapter.terms or name in before.chapter.terms:
            return False
        # The same text is checked into other operations once a figure that it reads stops being a whole number.
        was, now = (without(each.version.written[name].tree, Cite, Noted, RestsOn) for each in (before, self))
        return meaning(was) == meaning(now)

    def _has_only_new_figures(self, name: str, before: "ParagraphRules") -> bool:
        if name not in self.rules or name not in before.rules:
            return False
        shapes = [[is_literal(node) or _compared(node) for node, _ in each.parts(name)] for each in (before, self)]
        return shapes[0] == shapes[1] or all(is_fixed(each.rules[name]) for each in (before, self))

    def printed(self, name: str, number: str) -> list[str]:
        """Return what is printed by those placeholders of a paragraph that read a rule."""
        if number not in self.statements:
            return []
        printed = []
        for figure in self.statements[number].figures:
            nodes = figure.rule.tree.walk() if figure.rule else ()
            if name in _reached((node.name for node in nodes if isinstance(node, RuleRead)), self._read_for_value):
                printed.append(figure.text)
        return printed


def paragraph_rules(build: Build, library: Library, chapter: str, place: int) -> ParagraphRules:
    return _versions_of(build, library)(chapter, place)


@lru_cache(maxsize=4)
def _versions_of(build: Build, library: Library) -> Callable[[str, int], ParagraphRules]:
    """Keep the versions of only a few books, since each holds its whole book."""
    return cache(partial(ParagraphRules, build, library))


def only_recorded(build: Build, library: Library) -> set[tuple[str, int, str]]:
    """Return the file, line and name of each rule that a statement reads, and that no chapter's answers ever read."""
    stated: set[tuple[str, int, str]] = set()
    answering: set[tuple[str, int, str]] = set()
    for number, chapter in build.chapters.items():
        for place in range(len(chapter.versions)):
            version = paragraph_rules(build, library, number, place)
            places = {name: (rule.file, rule.line, name) for name, rule in version.rules.items()}
            stated.update(places[name] for name in version.stated & places.keys())
            answering.update(places[name] for name in version.answering & places.keys())
    return stated - answering


def _reached(starts: Iterable[str], read_by: Callable[[str], list[str]]) -> list[str]:
    """Return the starting names, and all that they read directly or indirectly."""
    found = dict.fromkeys(starts)
    pending = list(found)
    for name in pending:
        fresh = dict.fromkeys(each for each in read_by(name) if each not in found)
        found |= fresh
        pending += fresh
    return pending


def is_fixed(rule: CheckedRule) -> bool:
    """Tell whether a rule has one value for each product, so that a placeholder shows all that it does."""
    return not rule.parameters and not rule.inputs and set(rule.reads) <= {"product"}


def _compared(node: Node) -> object:
    """Return one node without what is only wording, such as a figure's last zeros or an input's summary."""
    match node:
        case Constant(type="number") if "." in node.text:
            return node.text.rstrip("0").rstrip(".")
        case Constant():
            return node.text
        case InputRead():
            return node.tag, node.name
        case Case():
            return node.tag
        case Cases():
            return node.tag, node.match
    return node.tag, node.labels, len(node.children)


def _logic_meaning(tree: Node) -> object:
    node = core(tree)
    children = [] if isinstance(node, InputRead) else [_logic_meaning(child) for child in node.children]
    if isinstance(node, RecordExpression):
        return dict(zip(node.names, children, strict=True))
    if isinstance(node, Cases) and node.match == "lookup":
        children.sort(key=repr)
    return _compared(node), children


def _read_by_other_chapters(build: Build, number: str) -> set[str]:
    """Return the names that stand after a dot in the chapters that name this one, which may be its rules."""
    names: set[str] = set()
    for other in (each for each in build.chapters.values() if each.number != number):
        found = [_dotted_and_quoted(build)[file.file] for file in other.files]
        if any(number in quoted for _, quoted in found):
            names.update(*(dotted for dotted, _ in found))
    return names


@lru_cache(maxsize=4)
def _dotted_and_quoted(build: Build) -> dict[str, tuple[set[str], set[str]]]:
    """Return for each file the names that its rules read after a dot, and the texts that they hold."""
    found = {}
    for document in build.documents:
        nodes = [
            node for tree in document.trees.values() if not isinstance(tree, StatementText) for node in tree.walk()
        ]
        dotted = {node.name for node in nodes if isinstance(node, Dotted)}
        found[document.file] = dotted, {node.text for node in nodes if isinstance(node, TextLiteral)}
    return found
