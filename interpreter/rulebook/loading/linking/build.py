"""This module turns documents into a checked program, and finds every problem of the book in one pass."""

from collections.abc import Callable, Collection, Sequence
from datetime import date
from functools import cached_property, partial
from hashlib import sha256

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.scope import AlreadyReported
from rulebook.loading.finding.books import OWN_BOOK, book_of
from rulebook.loading.linking.answers import check_answers
from rulebook.loading.linking.calendars import calendar_part
from rulebook.loading.linking.headers import chapter_header
from rulebook.loading.linking.inputs import ChapterInputs, declarations
from rulebook.loading.linking.modules import module_of
from rulebook.loading.linking.questions import Questions, gather
from rulebook.loading.linking.symbols import index_codes, read_conventions, unknown_vendor_codes
from rulebook.loading.merging.chapter_hiding import ChapterHiding
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.merging.hiding import rename_hidden
from rulebook.loading.merging.templates import Templates
from rulebook.loading.output.program import Program
from rulebook.loading.output.shapes import Index
from rulebook.loading.parsing.documents import Document

_RULES_ADDED = ("amendments", "notes", "terms", "inputs", "contents", "instrument", "examples")
# An amending file may have these keys, by the kind of thing that it amends.
_ADDITIONS = {
    "chapter": _RULES_ADDED,
    "template": _RULES_ADDED,
    "calendar": ("holidays", "closed", "open", "early_closes", "session_changes"),
    "symbols": ("kinds", "vendors"),
}


class Build:
    """A build is a rulebook's files, put together and checked. Tools read its chapters, and questions its program."""

    def __init__(
        self,
        documents: Sequence[Document],
        checked: Collection[str] = (),
        only: Collection[str] | None = None,
        progress: Callable[[], None] = lambda: None,
    ) -> None:
        """`checked` names chapters known to be valid. They are left out of the program, for the caller to add.

        `only` names files, for an editor that can't wait for the whole book. The chapters that are built from them are
        checked, any other is put together only when it is read, and there is no program. `progress` is called
        before each version is checked, and may raise to stop the work.
        """
        self._checked = checked
        self._only = only
        self._progress = progress
        self._reads: dict[str, set[str]] = {}
        self.documents, self.hidden = rename_hidden(documents)
        self.problems: list[Problem] = [problem for each in documents for problem in each.problems]
        self.templates = self._named("template")
        self.template_index = Templates(self.templates, self.problems)
        self.calendars = self._named("calendar")
        self._chapter_files = self._named("chapter")
        # These files amend something from outside it, and are keyed by what they amend.
        self.additions = self._additions()
        self.chapters: dict[str, MergedChapter] = {}
        self.inputs: dict[str, ChapterInputs] = {}
        # These chapters can be put together, and have not been yet.
        self._waiting: dict[str, Callable[[], MergedChapter]] = {}
        self._checkers: dict[str, list[Checker]] = {}
        self._trail: list[tuple[Checker, str]] = []
        self._rights: list[str] = []
        self.questions = self._declared_questions()
        self._parts: dict[str, object] = {}
        for name, document in self.calendars.items():
            if document.usable:
                self._parts[f"calendar/{name}"] = calendar_part(document, self.calendars, self.additions, self.problems)
        if self._has_questions_and_symbols():
            self._link()

    def program(self) -> Program:
        assert not self.problems and self._only is None
        return Program.of(self._parts)

    def chapter(self, number: str) -> MergedChapter | None:
        """Return the chapter, or None if its file or one of its templates is missing or broken."""
        if make := self._waiting.pop(number, None):
            chapter = make()
            if chapter.has_all_templates:
                self.chapters[number] = chapter
                self.inputs[number] = ChapterInputs(chapter, self.questions.without(chapter.hidden_names("input")))
        return self.chapters.get(number)

    def files_with(self, document: Document) -> list[Document]:
        """Return a chapter or a template after the templates that it uses, each with the files that amend it."""
        layers = self.template_index.layers_of(document).documents
        return [each for layer in layers for each in (layer, *self.additions.get(f"{layer.kind} {layer.name}", ()))]

    @cached_property
    def files_of_chapters(self) -> dict[str, list[Document]]:
        return {number: self.files_with(document) for number, document in sorted(self._chapter_files.items())}

    def built_from(self, files: Collection[str]) -> list[str]:
        """Return the numbers of the chapters that any of these files is part of."""
        return [number for number, own in self.files_of_chapters.items() if any(each.file in files for each in own)]

    def checkers(self, number: str) -> list[Checker]:
        """Return a checker for each of a chapter's versions. They are made when they are first asked for."""
        if number not in self._checkers:
            chapter, made = self.chapters[number], list[Checker]()
            ends = [version.effective for version in chapter.versions[1:]] + [date.max]
            calendars = [name for name in self.calendars if name not in chapter.hidden_names("calendar")]
            for version, end in zip(chapter.versions, ends, strict=True):
                module = module_of(chapter, version, self.questions, self.inputs[number], calendars, self._rights)
                others = partial(self._in_force, number, version.effective, end)
                numbers = list(self._chapter_files)
                made.append(Checker(module, self.problems, others, numbers, self._trail, made[-1] if made else None))
            self._checkers.setdefault(number, made)
        return self._checkers[number]

    def reached_from(self, number: str) -> set[str]:
        """Return the chapters that checking this one consulted, itself among them."""
        reached, pending = set(), [number]
        while pending:
            each = pending.pop()
            reached.add(each)
            pending += self._reads.get(each, set()) - reached
        return reached

    def _of_kind(self, kind: str) -> list[Document]:
        return [document for document in self.documents if document.kind == kind]

    def _named(self, kind: str) -> dict[str, Document]:
        advice = f"Rename or remove one. To change it from another file, write 'amends: {kind} NAME' there."
        if kind == "chapter":
            advice += " If it is another exchange's, give it a 'prefix'."
        gather([(each.name, each.root[kind]) for each in self._of_kind(kind)], kind, self.problems, advice)
        return {document.name: document for document in reversed(self._of_kind(kind))}

    def _additions(self) -> dict[str, list[Document]]:
        named = {"chapter": self._chapter_files, "template": self.template_index.by_name, "calendar": self.calendars}
        # A template may be amended under one of its aliases.
        known = {"symbols": "symbols"}
        known |= {
            f"{kind} {name}": f"{kind} {each.name}" for kind, held in named.items() for name, each in held.items()
        }
        found: dict[str, list[Document]] = {}
        for document in (each for each in self._of_kind("amends") if each.usable):
            if document.name not in known:
                message = f"There is no {document.name} to amend."
                self.problems.append(document.root["amends"].problem(message, suggest(document.name, known)))
                continue
            found.setdefault(known[document.name], []).append(document)
            allowed = _ADDITIONS[document.name.partition(" ")[0]]
            for key, entry in document.root.items():
                if key not in ("format", "amends", "extends", *allowed):
                    self.problems.append(entry.key_problem(f"'{key}' doesn't belong here. Use: {', '.join(allowed)}."))
        return found

    def _declared_questions(self) -> Questions:
        files = self._of_kind("questions")
        usable = [each for each in files if each.usable]
        # A broken file may declare the inputs and units that the others use, so their problems wait until it is mended.
        return Questions(usable, self.problems if len(usable) == len(files) else [])

    def _has_questions_and_symbols(self) -> bool:
        """Chapters can't be checked without the questions and the symbols."""
        questions, symbols = self._of_kind("questions"), self._of_kind("symbols")
        for kind, found in (("questions", questions), ("symbols", symbols)):
            if not found and all(each.kind for each in self.documents):
                message = "The rules folder needs this file. 'rulebook init' makes a folder that has it."
                self.problems.append(Problem(f"{kind}.yaml", 1, 1, message))
        gather([("symbols", each.root["symbols"]) for each in symbols], "section", self.problems)
        return bool(questions and symbols) and all(each.usable for each in (*questions, *symbols))

    def _link(self) -> None:
        conventions = read_conventions([self._of_kind("symbols")[0], *self.additions.get("symbols", ())], self.problems)
        with_proposed = any(each.root["with_proposed"].is_true for each in self._of_kind("extends"))
        self._rights = list(conventions.get("rights", {}).values())
        names = {*self.questions.inputs, *self.calendars}
        hiding = ChapterHiding(self.documents)
        for number, document in sorted(self._chapter_files.items()):
            if document.usable:
                self._waiting[number] = partial(
                    MergedChapter,
                    document,
                    self.template_index,
                    self.additions,
                    hiding,
                    names,
                    with_proposed,
                    self.problems,
                )
        if self._only is not None:
            for chapter in filter(None, map(self.chapter, self.built_from(self._only))):
                self._add_chapter(chapter)
            return
        for number in list(self._waiting):
            self.chapter(number)
        self._parts["questions"] = declarations(self.questions, self.inputs.values())
        self._check_amended_chapters()
        for chapter in self.chapters.values():
            if chapter.number not in self._checked:
                self._add_chapter(chapter)
        codes = index_codes(list(self.chapters.values()), conventions, self.problems)
        if len(self.chapters) == len(self._chapter_files):
            self.problems += unknown_vendor_codes(self.additions.get("symbols", ()), codes, conventions)
        self._parts["index"] = Index(
            fingerprint=sha256("".join(sorted(each.digest for each in self.documents)).encode()).hexdigest()[:16],
            chapters=list(self.chapters),
            conventions=conventions,
            codes=codes,
            book=self._book_name(),
            notice=self._notice(),
        )

    def _notice(self) -> str:
        symbols = self._of_kind("symbols")[0]
        text, book = symbols.root["notice"].text, book_of(symbols.file)
        return f"Of the book “{book}”, which this one extends: {text}" if text and book else text

    def _book_name(self) -> str:
        extending = [each for each in self.documents if each.root["extends"] and not book_of(each.file)]
        if not extending:
            return ""
        return next((each.root["name"].text for each in extending if each.root["name"]), OWN_BOOK)

    def _check_amended_chapters(self) -> None:
        for name, template in (pair for pair in self.templates.items() if pair[1].usable):
            users = [
                number for number, each in self.chapters.items() if any(template is layer for layer in each.layers)
            ]
            for document in (template, *self.additions.get(f"template {name}", ())):
                for each in (each for amendment in document.root["amendments"] for each in amendment["chapters"]):
                    if each.text not in users and (each.text in self.chapters or each.text not in self._chapter_files):
                        message = (
                            f"No chapter {quote(each.text)} uses this template. These do: {', '.join(users) or 'none'}."
                        )
                        self.problems.append(each.problem(message))

    def _in_force(self, reader: str, start: date, end: date, number: str) -> list[Checker]:
        """Return the versions of a chapter that are in force at some time from start to end, or else its first."""
        self._reads.setdefault(reader, set()).add(number)
        if self.chapter(number) is None:
            if number in self._chapter_files:
                raise AlreadyReported
            return []
        dates = [version.effective for version in self.chapters[number].versions]
        spans = zip(self.checkers(number), dates, [*dates[1:], date.max], strict=True)
        in_force = [checker for checker, since, until in spans if since < end and until > start]
        return in_force or self.checkers(number)[:1]

    def _add_chapter(self, chapter: MergedChapter) -> None:
        inputs, rules, answers = self.inputs[chapter.number], [], []
        for place, (version, checker) in enumerate(zip(chapter.versions, self.checkers(chapter.number), strict=True)):
            self._progress()
            checker.check_all()
            rules.append({name: checked.rule for name, checked in checker.results.items() if checked})
            self._parts[f"rules/{chapter.number}/{place}"] = rules[-1]
            answers.append(check_answers(chapter, version, checker, self.questions, inputs))
        header = chapter_header(chapter, rules, answers, inputs, self.calendars, self.questions.questions)
        header["reads"] = sorted(self._reads.get(chapter.number, ()))
        self._parts[f"chapter/{chapter.number}"] = header
