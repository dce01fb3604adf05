"""Where a book and the one that it extends have the same name, the extended book's is hidden.

The hidden thing is renamed throughout its own book, so each book's files keep their own meaning. This
module resolves the names that a whole book shares, and `chapter_hiding` those that clash in one chapter.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from rulebook.errors import Problem
from rulebook.loading.finding.books import BUNDLED, book_of
from rulebook.loading.merging.renaming import Renames, renamed, rules_in
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry


class Declared(NamedTuple):
    kind: str
    name: str
    entry: Entry


class HiddenName(NamedTuple):
    own: Declared
    theirs: Declared
    new_name: str
    # This is true if the hidden thing has its new name only in the chapters that have both.
    is_local: bool = False

    def problem(self) -> Problem:
        own, theirs = self.own, self.theirs
        scope = "In a chapter that has both, that one" if self.is_local else "That one"
        reach = f"{scope} is called '{self.new_name}'." if self.new_name else "That one isn't used here."
        return own.entry.key_problem(
            f"Your {own.kind} '{own.name}' hides the {theirs.kind} in {theirs.entry.where}, and yours stands. {reach}"
        )


def books_in(documents: Sequence[Document]) -> list[str]:
    """Return the books, each before the one that extends it. The last is the folder's own, whose name is empty."""
    extends = {book_of(each.file): each.root["extends"].text for each in documents if each.root["extends"].text}
    books = [""]
    while books[0] in extends and extends[books[0]] not in books:
        books.insert(0, extends[books[0]])
    return books


def split(documents: Sequence[Document], books: Sequence[str], book: str) -> tuple[list[Document], list[Document]]:
    """Return the usable documents of one book, and those of the books that it extends."""
    extended = books[: books.index(book)]
    own = [each for each in documents if each.usable and book_of(each.file) == book]
    theirs = [each for each in documents if each.usable and book_of(each.file) in extended]
    return own, theirs


def with_renames(
    documents: Sequence[Document], theirs: Sequence[Document], hidden: Sequence[HiddenName]
) -> list[Document]:
    """Return the documents, of which `theirs` now have the new names."""
    changed = {each.file: each for each in renamed(theirs, _renames(hidden))}
    return [changed.get(each.file, each) for each in documents]


def _renames(hidden: Sequence[HiddenName]) -> Renames:
    renames: dict[str, dict[str, str]] = {}
    for each in (each for each in hidden if each.new_name):
        kind = "rule" if each.theirs.kind == "term" else each.theirs.kind
        renames.setdefault(kind, {})[each.theirs.name] = each.new_name
    return renames


def rename_hidden(documents: Sequence[Document]) -> tuple[Sequence[Document], list[HiddenName]]:
    """Return the documents with no book-wide name in two books, and the names that were hidden."""
    books = books_in(documents)
    hidden: list[HiddenName] = []
    for book in books[1:]:
        own, theirs = split(documents, books, book)
        if found := list(_clashes(own, theirs)):
            documents = with_renames(documents, theirs, found)
            hidden += found
    return documents, hidden


def _clashes(own: Sequence[Document], theirs: Sequence[Document]) -> Iterator[HiddenName]:
    by_name: dict[str, dict[str, Declared]] = {}
    for each in (*_book_wide(theirs), *chapter_wide(theirs)):
        by_name.setdefault(each.name, {}).setdefault(each.kind, each)
    book_wide, chapter_level = list(_book_wide(own)), list(chapter_wide(own))
    taken = {*by_name, *(each.name for each in (*book_wide, *chapter_level))}
    for mine in book_wide:
        # An expression reads inputs, calendars, rules and terms by name alone.
        rivals = ("input", "calendar", "rule", "term") if mine.kind in ("input", "calendar") else (mine.kind,)
        for other in (each for kind, each in by_name.get(mine.name, {}).items() if kind in rivals):
            yield HiddenName(mine, other, new_name(other, taken))
    # An input has one type throughout a book, since a batch reads its column before it knows the chapter.
    for mine in (each for each in chapter_level if each.kind == "input"):
        rival = by_name.get(mine.name, {}).get("input")
        is_retyped = rival and rival.entry["type"].text != mine.entry["type"].text
        if rival and is_retyped and mine.name not in established_inputs(theirs, mine.entry["questions"].texts):
            yield HiddenName(mine, rival, new_name(rival, taken))


def established_inputs(documents: Sequence[Document], asked: Collection[str]) -> set[str]:
    """Return the inputs that these questions have always taken. To reuse such a name is a mistake, not a clash."""
    questions = (entry for each in documents for name, entry in each.root["questions"].items() if name in asked)
    return {name for each in questions for name, _ in each["inputs"].items() if name not in each["added_inputs"].texts}


def _book_wide(documents: Sequence[Document]) -> Iterator[Declared]:
    for document in documents:
        root = document.root
        if document.kind in ("chapter", "template", "calendar"):
            yield Declared(document.kind, document.name, root[document.kind])
            yield from (Declared("template", each.text, each.key(each.text)) for each in root["aliases"])
        elif document.kind == "questions":
            for section, kind in (("questions", "question"), ("inputs", "input"), ("units", "unit")):
                yield from (Declared(kind, name, entry) for name, entry in root[section].items())


def chapter_wide(documents: Sequence[Document]) -> Iterator[Declared]:
    """Yield the rules, terms, notes and inputs that chapters, templates and their amendments declare."""
    for document in (each for each in documents if each.kind in ("chapter", "template", "amends")):
        root = document.root
        yield from (Declared("rule", name, entry) for name, entry in rules_in(document) if "." not in name)
        yield from (Declared("term", name, entry) for name, entry in root["terms"].items())
        yield from (Declared("note", name, entry) for name, entry in root["notes"].items())
        yield from (Declared("input", name, entry) for name, entry in root["inputs"].items() if "type" in entry)


def new_name(declared: Declared, taken: Collection[str]) -> str:
    """Return a free name that says whose the thing is, such as bundled_market."""
    book = BUNDLED if book_of(declared.entry.file) == BUNDLED else "base"
    if declared.kind == "chapter":
        # A prefix would change the chapter's symbols too, so its book goes into the number itself.
        wanted = re.sub(r"[^:]+$", rf"{book.upper()}-\g<0>", declared.name)
    else:
        wanted = f"{book}_{declared.name}"
    names = (f"{wanted}_{number}" if number > 1 else wanted for number in count(1))
    return next(name for name in names if name not in taken)
