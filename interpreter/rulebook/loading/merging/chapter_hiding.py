"""This module resolves names that two books both have in one chapter. As in `hiding`, the extended book yields."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulebook.language.syntax.tree import Dotted
from rulebook.loading.finding.books import book_of
from rulebook.loading.merging.hiding import (
    Declared,
    HiddenName,
    books_in,
    chapter_wide,
    established_inputs,
    new_name,
    split,
    with_renames,
)
from rulebook.loading.merging.renaming import nodes_in, rules_in
from rulebook.loading.merging.written import Written, names_read
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

# In a template's `added_names`, this goes before the question of an answer that it gained.
_ANSWER = "answers."


class ResolvedFiles(NamedTuple):
    files: list[Document]
    hidden: list[HiddenName]


class ChapterHiding:
    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        self._books = books_in(documents)

    def resolve(self, files: list[Document]) -> ResolvedFiles:
        """Return the files that make up one chapter as that chapter sees them, and the names that were hidden."""
        hidden: list[HiddenName] = []
        present = {book_of(each.file) for each in files}
        for book in (each for each in self._books[1:] if each in present):
            own, theirs = split(files, self._books, book)
            names = _NameClashes(own, theirs, split(self._documents, self._books, book)[1])
            if found := list(names.clashes()):
                files = with_renames(files, names.prepared(found), found)
                hidden += found
        return ResolvedFiles(files, hidden)


class _NameClashes:
    """This compares one book's files in a chapter with those that the chapter has from the books that it extends."""

    def __init__(self, own: list[Document], theirs: list[Document], extended: list[Document]) -> None:
        """`extended` has every file of the extended books, whether the chapter uses it or not."""
        self._own, self._theirs, self._extended = own, theirs, extended
        self._added = {name for each in theirs for name in each.root["added_names"].texts}
        self._their_chapter = {
            each.file for each in theirs if each.kind == "chapter" or each.name.startswith("chapter ")
        }
        self._book_files = [each for each in extended if each.kind == "questions"]
        self._book_inputs = {name: entry for each in self._book_files for name, entry in each.root["inputs"].items()}
        self._calendars = {each.name: each.root["calendar"] for each in extended if each.kind == "calendar"}
        self._their_names: dict[tuple[bool, str], Declared] = {}
        for each in chapter_wide(theirs):
            self._their_names.setdefault((each.kind == "note", each.name), each)

    def clashes(self) -> Iterator[HiddenName]:
        declared = list(chapter_wide(self._own))
        taken = {*self._book_inputs, *self._calendars, *(each.name for each in self._their_names.values())}
        taken |= {each.name for each in declared if not each.entry["override"].is_true and self._is_new(each)}
        seen = set()
        for mine in (each for each in declared if not each.entry["override"].is_true):
            key = (mine.kind == "note", mine.name)
            if key not in seen and (other := self._hidden_by(mine)):
                seen.add(key)
                name = "" if self._is_out_of_use(other) else new_name(other, taken)
                yield HiddenName(mine, other, name, is_local=True)
        their_answers = {name: entry for each in self._theirs for name, entry in each.root["answers"].items()}
        for name, entry in (pair for each in self._own for pair in each.root["answers"].items()):
            if name in their_answers and _ANSWER + name in self._added and not entry["override"].is_true:
                yield HiddenName(Declared("answer", name, entry), Declared("answer", name, their_answers[name]), "")

    def prepared(self, hidden: Sequence[HiddenName]) -> list[Document]:
        """Return their files without the hidden answers, and with each hidden input of the book as one of their own."""
        answers = {each.theirs.name for each in hidden if each.theirs.kind == "answer"}
        files = [_without_answers(each, answers) for each in self._theirs]
        for name in (each.theirs.name for each in hidden if each.theirs.kind == "input" and each.new_name):
            if name in self._book_inputs:
                files[0] = self._declaring(files[0], name)
        return files

    def _declaring(self, document: Document, name: str) -> Document:
        root, entry = document.root, self._book_inputs[name]
        questions = (pair for each in self._book_files for pair in each.root["questions"].items())
        asked = entry.holding([entry.holding(question).raw for question, each in questions if name in each["inputs"]])
        declaration = entry.holding(entry.value | {"questions": asked.raw} | (root["inputs"][name].value or {}))
        inputs = root["inputs"].holding((root["inputs"].value or {}) | {name: declaration.raw})
        return document._replace(root=root.holding(root.value | {"inputs": inputs.raw}))

    def _hidden_by(self, mine: Declared) -> Declared | None:
        """Return the declaration that a name hides. Any other use of the name twice is left to be reported."""
        if other := self._their_names.get((mine.kind == "note", mine.name)):
            return other if mine.kind == "note" or self._can_be_hidden(other, mine) else None
        if mine.kind == "note":
            return None
        if mine.name in self._book_inputs:
            files = (*self._own, *self._theirs)
            answered = {name for each in files for name, _ in each.root["answers"].items()}
            asked = {name for name in answered if _ANSWER + name not in self._added}
            if mine.name not in established_inputs(self._book_files, asked):
                return Declared("input", mine.name, self._book_inputs[mine.name])
        elif mine.name in self._calendars and mine.kind != "input" and not self._is_calendar_in_use(mine.name):
            return Declared("calendar", mine.name, self._calendars[mine.name])
        return None

    def _can_be_hidden(self, other: Declared, mine: Declared) -> bool:
        is_added = other.name in self._added
        if not (is_added or other.entry.file in self._their_chapter):
            return False
        if self._their_chapter and self._is_read_by_other_chapters(other.name):
            return False
        if self._is_new(mine):
            return True
        # An amendment that writes a rule and starts to read it has added a helper. Otherwise it amends theirs.
        read_first = {name for each in self._own for name in _read_by(each, each.root)}
        for document in self._own:
            for amendment in (each for each in document.root["amendments"] if mine.name in each["rules"]):
                if mine.name in _read_by(document, amendment) - read_first:
                    return is_added or mine.name not in self._read_before(amendment)
        return False

    def _is_new(self, mine: Declared) -> bool:
        """Only a rule in an amendment can be meant to replace another without saying so."""
        return mine.kind != "rule" or any(mine.name in each.root["rules"] for each in self._own)

    def _read_before(self, amendment: Entry) -> set[str]:
        """Return the names that are read by the rules and answers which an amendment replaces."""
        replaced = {name.partition(".")[0] for name, _ in amendment["rules"].items()}
        written = []
        for document in self._theirs:
            entries = [entry for name, entry in rules_in(document) if name.partition(".")[0] in replaced]
            for holder in (document.root, *document.root["amendments"]):
                entries += [entry for name, entry in holder["answers"].items() if name in amendment["answers"]]
            written += [Written(entry, document.tree(entry)) for entry in entries]
        return names_read(written)

    def _is_read_by_other_chapters(self, name: str) -> bool:
        inside = {each.file for each in self._theirs}
        others = [each for each in self._extended if each.file not in inside]
        return any(isinstance(node, Dotted) and node.name == name for node in nodes_in(others))

    def _is_read(self, name: str) -> bool:
        return any(each.reads_name(name) or name in each.root["inputs"] for each in self._theirs)

    def _is_out_of_use(self, other: Declared) -> bool:
        """An input or a calendar of the book needs no other name in a chapter that never reads it."""
        is_of_book = other.kind == "calendar" or (other.kind == "input" and other.name in self._book_inputs)
        return is_of_book and not self._is_read(other.name)

    def _is_calendar_in_use(self, name: str) -> bool:
        sessions = (each.root["instrument"]["sessions"].text for each in (*self._own, *self._theirs))
        return name in sessions or self._is_read(name)


def _read_by(document: Document, holder: Entry) -> set[str]:
    entries = (entry for section in ("rules", "answers") for _, entry in holder[section].items())
    return names_read(Written(entry, document.tree(entry)) for entry in entries)


def _without_answers(document: Document, questions: set[str]) -> Document:
    root = document.root
    if not any(name in root["answers"] for name in questions):
        return document
    kept = root["answers"].holding({name: each.raw for name, each in root["answers"].items() if name not in questions})
    return document._replace(root=root.holding(root.value | {"answers": kept.raw}))
