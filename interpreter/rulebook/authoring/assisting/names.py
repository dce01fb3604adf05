"""This module finds what each name in a book refers to, and where else that is used."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from rulebook.authoring.assisting.cursor import Cursor, cursor_at
from rulebook.authoring.assisting.mentions import NameUse, amended_from, mentions_in
from rulebook.authoring.assisting.roles import EXPRESSION
from rulebook.authoring.assisting.texts import FileText, TextRange, line_in
from rulebook.authoring.assisting.versions import Versions, receiver_before
from rulebook.authoring.assisting.workspace import OpenBook
from rulebook.language.syntax.tree import Name
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.documents import Document

_CHAPTER_WIDE = ("rule", "term", "need")
# Each kind of mention may lead to these kinds of definition, in the order in which the checker tries them.
_LEADS_TO = {
    "name": (_CHAPTER_WIDE, ("input",), ("calendar",)),
    "call": (_CHAPTER_WIDE,),
    "rule": (_CHAPTER_WIDE,),
    "need": (_CHAPTER_WIDE,),
}
_BOOK_WIDE = ("template", "calendar", "chapter")


class _FileNames:
    def __init__(self, document: Document) -> None:
        self.document = document

    @cached_property
    def mentions(self) -> list[NameUse]:
        return mentions_in(self.document)

    @cached_property
    def definitions(self) -> dict[str, list[NameUse]]:
        found: dict[str, list[NameUse]] = {}
        for each in self.mentions:
            if each.entry is not None:
                found.setdefault(each.full_name, []).append(each)
        return found


class NameIndex:
    """An index holds a snapshot's names. `texts` are the open files by path, and may be newer than the snapshot."""

    def __init__(self, book: OpenBook, texts: Mapping[str, FileText], before: "NameIndex | None" = None) -> None:
        self.book = book
        self.build = book.build
        self.versions = Versions(book.build)
        self._texts = texts
        self._near: dict[str, list[str]] = {}
        self._files: dict[str, _FileNames] = {}
        for document in self.build.documents:
            earlier = before.of_file(document.file) if before else None
            self._files[document.file] = earlier if earlier and earlier.document is document else _FileNames(document)

    def of_file(self, file: str) -> _FileNames | None:
        return self._files.get(file)

    def document(self, file: str) -> Document:
        return self._files[file].document

    def span(self, file: str, place: tuple[int, int], word: str = "") -> TextRange:
        """Return where something that the snapshot knows stands in the latest text."""
        known, latest = self.book.known[file], self._latest(file)
        return latest.span((line_in(latest, known.text, place[0] - 1) + 1, place[1]), known.tab_width, word)

    def span_of(self, mention: NameUse) -> TextRange:
        return self.span(mention.file, mention.place, mention.name)

    def known_line(self, file: str, line: int) -> int:
        """Return the loader's number for a line of the latest text."""
        return line_in(self.book.known[file].text, self._latest(file), line) + 1

    def _latest(self, file: str) -> FileText:
        return self._texts.get(self.book.files.paths[file]) or self.book.states[file].text

    def mention_at(self, file: str, line: int, column: int) -> tuple[NameUse, TextRange] | None:
        known_line = self.known_line(file, line)
        for mention in self._files[file].mentions:
            if mention.place[0] == known_line:
                span = self.span_of(mention)
                if span.line == line and span.start <= column <= span.end and span.text == mention.name:
                    return mention, span
        # The line is newer than the snapshot, or its expression doesn't parse.
        cursor = cursor_at(self._latest(file), line, column)
        if cursor and cursor.word.text and cursor.role:
            return self.mention_of(file, cursor), cursor.word
        return None

    def mention_of(self, file: str, cursor: Cursor) -> NameUse:
        line = self.known_line(file, cursor.word.line)
        since = amended_from(self.document(file), line)
        mention = NameUse(cursor.role, cursor.word.text, file, (line, cursor.word.start + 1), cursor.rule, since)
        if cursor.role != EXPRESSION:
            return mention
        around = (each for each in self._files[file].mentions if (each.rule, each.since) == (cursor.rule, since))
        loops = {(loop.line, loop.column): loop for each in around if cursor.rule for loop in each.loops}
        mention = mention._replace(loops=tuple(loops.values()))
        if cursor.typed.endswith("."):
            return mention._replace(kind="member", receiver=receiver_before(cursor.typed[:-1]))
        return mention._replace(kind="call" if cursor.word.line_text[cursor.word.end :].startswith("(") else "name")

    def files_near(self, file: str) -> list[str]:
        """Return the files whose names this one may use: itself, those that share a chapter, and the declarations."""
        if file not in self._near:
            document, chapters = self.document(file), self.build.files_of_chapters
            shared = [each for number in self.build.built_from([file]) for each in reversed(chapters[number])]
            # A template that no chapter uses yet still has the names of those that it uses.
            used = self.build.files_with(document) if document.kind == "template" else []
            declarations = [each for each in self.build.documents if each.kind in ("questions", "calendar")]
            self._near[file] = list(dict.fromkeys(each.file for each in (document, *shared, *used, *declarations)))
        return self._near[file]

    def defined_in(self, files: list[str]) -> Iterator[NameUse]:
        return (each for file in files for same in self._files[file].definitions.values() for each in same)

    def files_after_dot(self, mention: NameUse, in_every_chapter: bool = True) -> list[str]:
        """Return the files of the chapters whose contract may stand before a member's dot."""
        types = self.versions.receiver_types(mention, in_every_chapter)
        numbers = (number for each in types if each.kind == "contract" for number in each.names)
        chapters = self.build.files_of_chapters
        return list(dict.fromkeys(each.file for number in numbers for each in reversed(chapters.get(number, []))))

    def definitions(self, mention: NameUse, in_every_chapter: bool = True) -> list[NameUse]:
        """Return the definitions, the nearest first. A rule's include its amendments and overrides."""
        if mention.kind in _BOOK_WIDE:
            return self._of_the_book(mention)
        near = self.files_near(mention.file)
        if mention.kind == "member":
            owner = mention.receiver.name if isinstance(mention.receiver, Name) else ""
            for rule in (owner, answer_rule(owner)):
                if found := self._named(f"{rule}.{mention.name}", ("rule",), near):
                    return found
            return self._named(mention.name, ("rule", "term"), self.files_after_dot(mention, in_every_chapter))
        if mention.kind == "name":
            if any(loop.variable == mention.name for loop in mention.loops):
                return []
            if found := self._named(f"{mention.rule}.{mention.name}", ("rule", "parameter"), near):
                return found
        for kinds in _LEADS_TO.get(mention.kind, ((mention.kind,),)):
            found = self._named(mention.full_name, kinds, near)
            if mention.kind == "call":
                found = [each for each in found if each.kind == "need" or (each.entry and "takes" in each.entry)]
            # To a chapter that has the rule, a template's need of it is no definition.
            if self.document(mention.file).kind != "template":
                found = [each for each in found if each.kind != "need"] or found
            if found:
                return found
        return []

    def _named(self, name: str, kinds: tuple[str, ...], files: list[str]) -> list[NameUse]:
        return [each for file in files for each in self._files[file].definitions.get(name, ()) if each.kind in kinds]

    def _of_the_book(self, mention: NameUse) -> list[NameUse]:
        documents = [each for each in self.build.documents if each.kind == mention.kind]
        return [
            NameUse(each.kind, each.root[each.kind].text, each.file, each.root[each.kind].place, entry=each.root)
            for each in documents
            if mention.name in (each.name, *each.root["aliases"].texts) or (mention.entry and mention.file == each.file)
        ]

    def uses(self, mention: NameUse) -> list[NameUse]:
        """Return every mention of the same thing, with its definitions among them."""
        definitions = self.definitions(mention)
        wanted = {(each.file, each.place) for each in definitions}
        words = {each.name.rpartition(".")[2] for each in (mention, *definitions)}
        if mention.kind == "template":
            words.update(alias for each in definitions for alias in self.document(each.file).root["aliases"].texts)
        return [
            each
            for file in self._files.values()
            for each in file.mentions
            if wanted
            and each.name.rpartition(".")[2] in words
            and any((found.file, found.place) in wanted for found in self.definitions(each))
        ]
