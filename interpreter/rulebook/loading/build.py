"""Documents to a checked program, with every problem of the whole book found in one pass."""

from collections.abc import Collection, Sequence
from datetime import date
from functools import partial
from hashlib import sha256

from rulebook.errors import Problem
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.scope import Poisoned
from rulebook.loading.answers import check_answers
from rulebook.loading.calendars import calendar_part
from rulebook.loading.chapters import Chapter
from rulebook.loading.documents import Document
from rulebook.loading.modules import module_of
from rulebook.loading.program import Program
from rulebook.loading.questions import Questions, gather
from rulebook.loading.shapes import ChapterHeader, Index, Product, VersionHeader
from rulebook.loading.specs import value_of
from rulebook.loading.symbols import index_codes, read_conventions


class Build:
    """A rulebook's files, put together and checked. Tools read its chapters; questions read its program."""

    def __init__(self, documents: Sequence[Document], checked: Collection[str] = ()) -> None:
        """`checked` names chapters known to be sound. They are left out of the program, for the caller to add."""
        self._checked = checked
        self._reads: dict[str, set[str]] = {}
        self.documents = documents
        self.problems: list[Problem] = [problem for each in documents for problem in each.problems]
        self.templates = self._named("template")
        self.calendars = self._named("calendar")
        self._chapter_files = self._named("chapter")
        self.chapters: dict[str, Chapter] = {}
        # For each chapter, one checker for each of its versions.
        self.checkers: dict[str, list[Checker]] = {}
        self.questions = Questions([each for each in self._of_kind("questions") if each.usable], self.problems)
        self._parts: dict[str, object] = {"questions": self.questions.part()}
        for name, document in self.calendars.items():
            if document.usable:
                self._parts[f"calendar/{name}"] = calendar_part(document, self.calendars, self.problems)
        if self._has_foundations():
            self._link()

    def program(self) -> Program:
        assert not self.problems
        return Program.of(self._parts)

    def reached_from(self, number: str) -> set[str]:
        """The chapters that checking this one consulted, itself among them."""
        reached, pending = set(), [number]
        while pending:
            reached.add(each := pending.pop())
            pending += self._reads.get(each, set()) - reached
        return reached

    def _of_kind(self, kind: str) -> list[Document]:
        return [document for document in self.documents if document.kind == kind]

    def _named(self, kind: str) -> dict[str, Document]:
        gather([(each.name, each.root[kind]) for each in self._of_kind(kind)], kind, self.problems)
        return {document.name: document for document in reversed(self._of_kind(kind))}

    def _has_foundations(self) -> bool:
        """Chapters can't be checked without the questions and the symbols."""
        questions, symbols = self._of_kind("questions"), self._of_kind("symbols")
        for kind, found in (("questions", questions), ("symbols", symbols)):
            if not found and all(each.kind for each in self.documents):
                message = "The rules folder needs this file. 'rulebook init' makes a folder that has it."
                self.problems.append(Problem(f"{kind}.yaml", 1, 1, message))
        gather([("symbols", each.root["symbols"]) for each in symbols], "section", self.problems)
        return bool(questions and symbols) and all(each.usable for each in (*questions, *symbols))

    def _link(self) -> None:
        conventions = read_conventions(self._of_kind("symbols")[0], self.problems)
        rights = list(conventions.get("rights", {}).values())
        for number, document in sorted(self._chapter_files.items()):
            if document.usable and (chapter := Chapter(document, self.templates, self.problems)).whole:
                self.chapters[number] = chapter
        trail: list[tuple[Checker, str]] = []
        numbers = list(self._chapter_files)
        for number, chapter in self.chapters.items():
            ends = [version.effective for version in chapter.versions[1:]] + [date.max]
            self.checkers[number] = [
                Checker(
                    module_of(chapter, version, self.questions, self.calendars, rights),
                    self.problems,
                    partial(self._in_force, number, version.effective, end),
                    numbers,
                    trail,
                )
                for version, end in zip(chapter.versions, ends, strict=True)
            ]
        for chapter in self.chapters.values():
            if chapter.number not in self._checked:
                self._add_chapter(chapter)
        self._parts["index"] = Index(
            fingerprint=sha256("".join(sorted(each.digest for each in self.documents)).encode()).hexdigest()[:16],
            chapters=list(self.chapters),
            conventions=conventions,
            codes=index_codes(list(self.chapters.values()), conventions, self.problems),
        )

    def _in_force(self, reader: str, start: date, end: date, number: str) -> list[Checker]:
        """The versions of a chapter that are in force at some time from start to end."""
        self._reads.setdefault(reader, set()).add(number)
        if number not in self.chapters:
            if number in self._chapter_files:
                raise Poisoned
            return []
        dates = [version.effective for version in self.chapters[number].versions]
        spans = zip(self.checkers[number], dates, [*dates[1:], date.max], strict=True)
        return [checker for checker, since, until in spans if since < end and until > start] or self.checkers[number][
            :1
        ]

    def _add_chapter(self, chapter: Chapter) -> None:
        versions = []
        for place, (version, checker) in enumerate(zip(chapter.versions, self.checkers[chapter.number], strict=True)):
            checker.check_all()
            rules = {name: checked.rule for name, checked in checker.results.items() if checked}
            self._parts[f"rules/{chapter.number}/{place}"] = rules
            products = {
                code: Product(name=given["name"].text, aliases=given["aliases"].texts if "aliases" in given else [])
                for code, given in version.products.items()
                if "name" in given
            }
            header = VersionHeader(
                effective=version.effective.isoformat(),
                source=version.entry["source"].text,
                confirmed_through=version.entry["confirmed_through"].text,
                summary=version.entry["summary"].text,
                notes=version.entry["note"].texts,
                products=products,
                answers=check_answers(chapter, version, checker, self.questions),
            )
            versions.append(header)
        notation = chapter.root["notation"]
        for _, part in notation["last_digit"].items():
            value_of(part, "number", self.problems)
        self._parts[f"chapter/{chapter.number}"] = ChapterHeader(
            title=chapter.root["title"].text,
            exchange=chapter.root["exchange"].text,
            kind=chapter.root["kind"].text,
            time_zone=chapter.root["time_zone"].text,
            file=chapter.document.file,
            notation=notation.plain(),
            notes={name: note["text"].text for name, note in chapter.notes.items()},
            versions=versions,
        )
