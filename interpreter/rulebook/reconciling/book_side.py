"""This module gives what the book says under each of a chapter's rule numbers, on one day."""

import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.checking.checker import Checker
from rulebook.language.syntax.tree import Cite, Constant, Node, RuleRead
from rulebook.loading.linking.build import Build
from rulebook.query.book import Book, engine_of
from rulebook.query.opening import build_of
from rulebook.reconciling.filing import plain
from rulebook.reconciling.mentions import REFERENCE
from rulebook.reconciling.splitting import is_strictly_under, labels, rank
from rulebook.wording.numbering import covered
from rulebook.wording.placeholders import Statement, statements_of

_FIGURE_KINDS = ("number", "integer", "time", "date", "month", "weekday")
_SOURCE_NAME = re.compile(r"[A-Z][A-Za-z]+[ -]#?[0-9][\w-]*")
_NEXT_WORD = re.compile(r" [A-Za-z]+")


class BookParagraph(NamedTuple):
    number: str
    title: str
    # The text is the paragraph's statement, or else the figures of its rules. It is empty if there are neither.
    text: str
    has_statement: bool
    # The words on what is left out start at this offset. They alone may speak of the filing's examples.
    left_out_start: int
    # Each problem names a placeholder that couldn't be worked out.
    problems: tuple[str, ...]
    # These ranges name another source, or have a figure whose rule cites only others. Each maps to the reason to give.
    excused: Mapping[range, str]


class BookSide(NamedTuple):
    chapter: str
    # The prefix is the chapter's number as its rule numbers start with it.
    prefix: str
    title: str
    as_of: date
    version: date
    source: str
    paragraphs: Mapping[str, BookParagraph]
    # These numbers have statements, but belong to another text.
    foreign: tuple[str, ...]


def book_side(book: Book, wanted: str, as_of: date | str | None = None) -> BookSide:
    engine = engine_of(book)
    known = engine.library.index["chapters"]
    name = next((each for each in known if each.upper() == wanted.upper()), None)
    if name is None:
        advice = suggest(wanted, known) or " 'rulebook chapters' lists them."
        raise RulebookError("bad_input", f"There is no chapter {quote(wanted)}.{advice}")
    day = engine.day(as_of, engine.library.chapter(name))
    version = engine.library.chapter(name).version_on(day)
    build = build_of(book)
    chapter = build.chapters[name]
    statements = statements_of(build, engine.library, name, version.place)
    sources = [each.entry["source"].text for other in build.chapters.values() for each in other.versions]
    rules = _Rules(build.checkers(name)[version.place], sources)
    titles = _titles(build, name, version.place)
    prefix = chapter.numbering["chapter"]
    numbers = _own_numbers({*titles, *statements}, set(rules.figures), prefix)
    if not numbers:
        raise RulebookError("bad_input", f"Chapter {name} cites no rule numbers, so no text can be split by them.")
    paragraphs = {
        number: _paragraph(number, titles.get(number, ""), statements.get(number), rules, numbers)
        for number in sorted(numbers, key=rank)
    }
    foreign = tuple(number for number in statements if number not in numbers)
    source = chapter.versions[version.place].entry["source"].text
    return BookSide(name, prefix, chapter.root["title"].text, day, version.effective, source, paragraphs, foreign)


def _titles(build: Build, name: str, place: int) -> dict[str, str]:
    """Return the title of each listed paragraph, but for those that only a later version has."""
    chapter = build.chapters[name]
    own = chapter.versions[place].paragraphs
    later = {number for each in chapter.versions[place + 1 :] for number in each.paragraphs} - own.keys()
    listed = {
        chapter.cite(key): entry["title"].text for file in chapter.files for key, entry in file.root["contents"].items()
    }
    titles = {number: title for number, title in listed.items() if number not in later}
    return titles | {number: each.entry["title"].text or titles.get(number, "") for number, each in own.items()}


def _own_numbers(listed: set[str], cited: set[str], prefix: str) -> set[str]:
    """Tell the chapter's numbers from those of the other texts that it cites."""
    numbered = {each for each in listed | cited if labels(each) and " " not in each and not each.isalpha()}
    own = {each for each in numbered if each.startswith(prefix)} or numbered & listed or numbered
    # A citation of one clause of a listed paragraph doesn't make that clause a paragraph.
    return {each for each in own if each in listed or not any(is_strictly_under(each, other) for other in listed)}


def _paragraph(number: str, title: str, statement: Statement | None, rules: "_Rules", own: set[str]) -> BookParagraph:
    if statement is None:
        text = "; ".join(dict.fromkeys(rules.figures.get(number, ())))
        return BookParagraph(number, title, text, False, len(text), (), {})
    text = plain(statement.text)
    stems = {labels(each)[0] for each in own}
    excused = {range(*each.span()): REFERENCE for each in _SOURCE_NAME.finditer(text) if each[0] in rules.source_names}
    end = 0
    for part in (each for parts in statement.parts.values() for each in parts):
        written = plain(part if isinstance(part, str) else part.text)
        start = max(end, text.find(written, end))
        end = start + len(written)
        cites = rules.cites_of(part.rule.tree) if not isinstance(part, str) and part.rule else []
        if cites and stems.isdisjoint(label for cite in cites for label in labels(cite)[:1]):
            # The word after a figure is what it counts, as in "2 Fridays".
            word = _NEXT_WORD.match(text, end)
            excused[range(start, word.end() if word else end)] = f"cited to {' and '.join(cites)}"
    left_out_start = len(text) - len(plain(statement.text_of("left_out")))
    problems = tuple(each.message for each in statement.problems)
    return BookParagraph(number, title, text, True, left_out_start, problems, excused)


class _Rules:
    """This class indexes the figures and citations in the checked rules of one version."""

    def __init__(self, checker: Checker, sources: list[str]) -> None:
        results = {name: checker.result(name) for name in checker.module.definitions}
        self._trees = {name: result.rule.tree for name, result in results.items() if result}
        self._cites = {name: [node.number for node in tree.find(Cite)] for name, tree in self._trees.items()}
        cited = (cite for cites in self._cites.values() for cite in cites)
        # The number in a source's name, such as "Notice 12", is not a figure.
        self.source_names = {name for source in (*sources, *cited) for name in _SOURCE_NAME.findall(source)}
        # Each citation maps to the figures under it.
        self.figures: dict[str, list[str]] = {}
        for tree in self._trees.values():
            for node, cites in covered(tree):
                for cite in cites:
                    self.figures.setdefault(cite, []).extend(self._constants(node, set()))

    def _constants(self, node: Node, seen: set[str]) -> Iterator[str]:
        if isinstance(node, Constant) and node.type in _FIGURE_KINDS:
            yield node.text.capitalize()
        elif isinstance(node, RuleRead) and node.name not in seen and self._belongs_to_its_reader(node.name):
            seen.add(node.name)
            for each in self._trees[node.name].walk():
                yield from self._constants(each, seen)

    def _belongs_to_its_reader(self, name: str) -> bool:
        """Tell whether a rule's figures count as those of the rule that reads it.

        That is so for an uncited name under `let` or bare figure. A shared helper would bring in other rules' figures.
        """
        return self._cites.get(name) == [] and ("." in name or isinstance(self._trees[name], Constant))

    def cites_of(self, placeholder: Node) -> list[str]:
        """Return the citations of the rules that a placeholder reads, or none if one of them has none."""
        cites: list[str] = []
        for name in (node.name for node in placeholder.find(RuleRead)):
            own = self._cites.get(name) or self._cites.get(name.rpartition(".")[0])
            if not own:
                return []
            cites += own
        return list(dict.fromkeys(cites))
