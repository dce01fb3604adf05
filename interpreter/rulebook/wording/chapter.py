"""One version of a chapter, put into words from its checked rules."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from rulebook.language.syntax.tree import Node
from rulebook.loading.books import book_of
from rulebook.loading.build import Build
from rulebook.loading.chapters import Version
from rulebook.loading.entries import Entry
from rulebook.loading.program import Program, answer_rule
from rulebook.wording.names import unjoined
from rulebook.wording.numbering import rank
from rulebook.wording.phrases import words
from rulebook.wording.placing import QUESTIONS, SHARED, Placing, is_under
from rulebook.wording.statements import definition
from rulebook.wording.text import ChapterText, Meaning, Note, Origin, Paragraph, Passage, Table, spans_of
from rulebook.wording.vocabulary import Vocabulary

PRODUCTS = "(products)"
_GATHERINGS = {SHARED: "Terms that several rules use", QUESTIONS: "How the rules answer each question"}


_program = lru_cache(maxsize=2)(Build.program)


def chapter_text(build: Build, number: str, place: int, program: Program | None = None) -> ChapterText:
    """A build that left the chapter unchecked needs the book's `program` with it."""
    return _Writer(build, program or _program(build), number, place).text()


def vocabulary_of(build: Build, number: str, place: int) -> Vocabulary:
    checker, chapter = build.checkers[number][place], build.chapters[number]
    prose = [chapter.root["title"].text, chapter.root["exchange"].text]
    prose += [each.summary for each in checker.module.definitions.values()]
    prose += [each.summary for each in checker.module.inputs.values()]
    prose += [each["text"].text for each in chapter.notes.values()]
    prose += [each.root["title"].text for each in build.calendars.values()]
    return Vocabulary(checker, prose)


def _states_a_figure(tree: Node) -> bool:
    constants = (each.value for each in tree.walk() if each.kind == "constant")
    return any(
        kind not in ("text", "boolean", "zone", "tie_rule") and text not in ("0", "1") for kind, text in constants
    )


class _Writer:
    def __init__(self, build: Build, program: Program, number: str, place: int) -> None:
        self.build, self.program, self.chapter = build, program, build.chapters[number]
        self.versions = self.chapter.versions[: place + 1]
        self.version = self.versions[-1]
        self.vocabulary = vocabulary_of(build, number, place)
        self.label = self.vocabulary.spelling.label
        self.answers = {answer_rule(question): question for question in self.version.answers}
        definitions = self.vocabulary.module.definitions
        trees = {name: self.vocabulary.tree(name) for name in definitions}
        templates = {each.file for each in self.chapter.layers[:-1]}
        borrowed = {name for name, each in definitions.items() if each.file in templates}
        cited = {
            each.value for name in trees.keys() - self.answers for each in trees[name].walk() if each.kind == "cite"
        }

        def only_applies(name: str) -> bool:
            cites = {each.value for each in trees[name].walk() if each.kind == "cite"}
            has_others = all(any(is_under(other, cite) for other in cited) for cite in cites)
            return not cites or (name in borrowed and has_others and not _states_a_figure(trees[name]))

        self.placing = Placing(trees, set(filter(only_applies, self.answers)), borrowed)

    def text(self) -> ChapterText:
        header = self.program.chapter(self.chapter.number)
        own = header["versions"][len(self.versions) - 1]
        paragraphs = tuple(self._paragraphs())
        passages = [each for paragraph in paragraphs for each in paragraph.passages]
        return ChapterText(
            self.chapter.number,
            header["exchange"],
            header["title"],
            own["effective"],
            own["source"],
            own["confirmed_through"],
            paragraphs,
            tuple(self._meanings(passages)),
            tuple(map(self._note, own["notes"])),
        )

    def _paragraphs(self) -> Iterator[Paragraph]:
        placing = self.placing
        contents = {
            self._prose(key): each for file in self.chapter.files for key, each in file.root["contents"].items()
        }
        homes: dict[str, list[str]] = {}
        for name in placing.cites:
            homes.setdefault(placing.home(name), []).append(name)
        numbers = {*contents, *homes, *(cite for cites in placing.cites.values() for cite in cites)} - set(_GATHERINGS)
        stems = {each.partition(".")[0] for each in contents}

        def is_foreign(number: str) -> bool:
            return number.partition(".")[0] not in stems and not number.startswith(self.chapter.numbering["chapter"])

        yield Paragraph("", "Products", "", (self._products(),), (), ())
        for number in [*sorted(numbers, key=lambda each: (is_foreign(each), rank(each))), *_GATHERINGS]:
            passages = [self._passage(name) for name in placing.in_reading_order(homes.get(number, []))]
            passages.sort(key=lambda each: each.kind != "figure")
            notes = tuple(map(self._note, dict.fromkeys(s.target for s in spans_of(passages) if s.role == "note")))
            if number not in _GATHERINGS:
                see = [
                    name for name, cites in placing.cites.items() if number in cites and placing.home(name) != number
                ]
                title, status = (
                    contents[number][key].text if number in contents else "" for key in ("title", "status")
                )
                yield Paragraph(number, title, status, tuple(passages), tuple(see), notes)
            elif passages:
                yield Paragraph("", _GATHERINGS[number], "", tuple(passages), (), notes)

    def _prose(self, text: str) -> str:
        with suppress(ValueError):
            text = self.chapter.cite(text)
        return unjoined(text)

    def _passage(self, name: str) -> Passage:
        defined, question = self.vocabulary.module.definitions[name], self.answers.get(name)
        label = f"answer to “{self.label(question)}”" if question else self.label(name)
        blocks = definition(self.vocabulary, name, label)
        is_figure = self.vocabulary.figure(name) and len(blocks) == 1
        kind = "answer" if question else "figure" if is_figure else "term" if name in self.chapter.terms else "rule"

        def written(version: Version) -> object:
            if name in self.chapter.terms:
                return {code: given[name].text for code, given in version.products.items() if name in given}
            return id(version.answers.get(question) if question else version.rules.get(name))

        origin = self._origin(defined.file, defined.line, written)
        cites = tuple(self.placing.cites[name])
        return Passage(name, kind, label, self._prose(defined.summary), tuple(blocks), cites, origin)

    def _origin(self, file: str, line: int, written: Callable[[Version], object]) -> Origin:
        """`written` gives something that changes when a version rewrites the passage."""
        place = len(self.versions) - 1
        while place and written(self.versions[place - 1]) == written(self.version):
            place -= 1
        version = self.versions[place]
        before = [
            each.entry for each in version.amendments if each.document.file == file and each.entry.place[0] <= line
        ]
        entry: Entry = max(before, key=lambda each: each.place, default=version.entry)
        own_book = self.program.index["book"]
        book = (book_of(file) or own_book) if own_book else ""
        return Origin(file, line, book, entry["source"].text, version.effective.isoformat())

    def _products(self) -> Passage:
        def rows(version: Version) -> list[tuple[str, str, str]]:
            return [
                (code, given["name"].text, ", ".join(given["aliases"].texts) if "aliases" in given else "")
                for code, given in version.products.items()
            ]

        width = 3 if any(aliases for _, _, aliases in rows(self.version)) else 2
        heads = tuple(map(words, ("Code", "Name", "Also written")[:width]))
        table = Table(heads, tuple(tuple(map(words, row[:width])) for row in rows(self.version)))
        origin = self._origin(self.chapter.document.file, self.chapter.root["products"].key_place[0], rows)
        return Passage(PRODUCTS, "products", "products", "", (table,), (), origin)

    def _note(self, name: str) -> Note:
        entry = self.chapter.notes[name]
        return Note(name, self.label(name), entry["kind"].text, self._prose(entry["text"].text))

    def _meanings(self, passages: Iterable[Passage]) -> Iterator[Meaning]:
        spans = {(each.role, each.target) for each in spans_of(passages)}
        for role, name in sorted(spans):
            if role == "input":
                declared = self.build.inputs[self.chapter.number].specs[name]
                default = declared.get("default")
                usual = f" Unless given, it is {unjoined(default)}." if default and isinstance(default, str) else ""
                yield Meaning(role, name, self.label(name), self._prose(declared.get("summary", "")) + usual)
            elif role == "calendar":
                title = self.build.calendars[name].root["title"].text
                yield Meaning(role, name, f"{self.vocabulary.spelling.proper(name)} calendar", f"{title.rstrip('.')}.")
            elif role == "foreign":
                chapter, _, rule = name.rpartition(" ")
                summary = unjoined(self.vocabulary.foreign_summary(chapter, rule))
                yield Meaning(role, name, self.label(rule), f"As Chapter {chapter} defines it. {summary}".strip())
