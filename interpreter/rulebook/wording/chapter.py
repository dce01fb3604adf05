"""This module puts one version of a chapter into words, from its checked rules."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from rulebook.language.syntax.tree import Cases, Cite, Constant, Node
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.chapters import MergedVersion
from rulebook.loading.output.program import Program, answer_rule
from rulebook.loading.output.shapes import Spec, bounds_of
from rulebook.loading.parsing.entries import Entry
from rulebook.rendering.blocks import TableBlock
from rulebook.rendering.spans import words
from rulebook.wording.definitions import definition
from rulebook.wording.names import unjoined
from rulebook.wording.numbering import covered, leading_cites, rank
from rulebook.wording.placing import QUESTIONS, SHARED, UNUSED, Placing
from rulebook.wording.text import (
    CasePlace,
    ChapterText,
    GlossaryEntry,
    NoteText,
    Origin,
    ParagraphText,
    Passage,
    spans_of,
)
from rulebook.wording.vocabulary import Vocabulary

PRODUCTS = "(products)"
_BOUNDS = {"minimum": "at least", "maximum": "at most", "above": "above"}
UNUSED_TITLE = "What its templates offer and it doesn't use"
_GROUP_TITLES = {
    SHARED: "Terms that several rules use",
    QUESTIONS: "How the rules answer each question",
    UNUSED: UNUSED_TITLE,
}


_program = lru_cache(maxsize=2)(Build.program)


def chapter_text(build: Build, number: str, place: int, program: Program | None = None) -> ChapterText:
    """Put a chapter's version into words. A build that left the chapter unchecked needs the book's `program` too."""
    return _Writer(build, program or _program(build), number, place).text()


def vocabulary_of(build: Build, number: str, place: int) -> Vocabulary:
    checker, chapter = build.checkers(number)[place], build.chapters[number]
    prose = [chapter.root["title"].text, chapter.root["exchange"].text]
    prose += [each.summary for each in checker.module.definitions.values()]
    prose += [each.summary for each in checker.module.inputs.values()]
    prose += [each["text"].text for each in chapter.notes.values()]
    prose += [each.root[key].text for each in build.calendars.values() for key in ("title", "source")]

    def called(owner: str, name: str) -> str:
        other, day = build.chapters[owner], chapter.versions[place].effective
        version = [each for each in other.versions if each is other.versions[0] or each.effective <= day][-1]
        if name in version.rules or name in other.terms:
            return (version.rules[name].entry if name in version.rules else other.terms[name])["called"].text
        return build.inputs[owner].specs[name].get("called", "") if name in build.inputs[owner].specs else ""

    return Vocabulary(checker, prose, called)


def _states_a_figure(tree: Node) -> bool:
    return any(
        each.type not in ("text", "boolean", "zone", "tie_rule") and each.text not in ("0", "1")
        for each in tree.find(Constant)
    )


def _accepted(declared: Spec) -> str:
    """Return a sentence that gives an input's range, or nothing if it has no bounds."""

    def bounded(bounds: Mapping[str, str]) -> str:
        return " and ".join(f"{_BOUNDS[name]} {bound}" for name, bound in bounds.items()) or "of any size"

    if not bounds_of(declared) and not declared.get("exceptions"):
        return ""
    ranges = [bounded(bounds_of(declared))]
    for each in declared.get("exceptions", ()):
        where = " and ".join(f"the {name} is {' or '.join(texts)}" for name, texts in each["when"].items())
        ranges.append(f"{bounded(each['bounds'])} where {where}")
    return unjoined(f"It is {'; or '.join(ranges)}.")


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
        from_templates = {name for name, each in definitions.items() if each.file in templates}
        cited = {each.number for name in trees.keys() - self.answers for each in trees[name].find(Cite)}

        def only_applies(name: str) -> bool:
            cites = {each.number for each in trees[name].find(Cite)}
            return not cites or (name in from_templates and cites <= cited and not _states_a_figure(trees[name]))

        self.placing = Placing(
            trees,
            set(filter(only_applies, self.answers)),
            from_templates,
            {*self.answers, *self.chapter.roots(self.version)},
        )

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
            tuple(self._glossary(passages)),
            dict(self._cases()),
        )

    def _cases(self) -> Iterator[tuple[CasePlace, tuple[str, ...]]]:
        """Yield each case with its nearest citations, or else the number that its rule stands under."""
        for name in self.placing.cites:
            for node, cites in covered(self.vocabulary.tree(name), (self.placing.home(name),)):
                if isinstance(node, Cases) and node.match != "guards":
                    for case in node.cases:
                        yield CasePlace(name, case.line, case.column), leading_cites(case) or cites

    def _paragraphs(self) -> Iterator[ParagraphText]:
        placing = self.placing
        contents = {
            self._prose(key): each for file in self.chapter.files for key, each in file.root["contents"].items()
        }
        homes: dict[str, list[str]] = {}
        for name in placing.cites:
            homes.setdefault(placing.home(name), []).append(name)
        cited = {cite for cites in placing.cites.values() for cite in cites}
        numbers = {*contents, *self.version.paragraphs, *homes, *cited} - set(_GROUP_TITLES)
        # A paragraph that a later amendment brings is in the contents of every version.
        later = self.chapter.versions[-1].paragraphs.keys() - self.version.paragraphs.keys() - cited
        stems = {each.partition(".")[0] for each in contents}

        def is_foreign(number: str) -> bool:
            return number.partition(".")[0] not in stems and not number.startswith(self.chapter.numbering["chapter"])

        # Paragraphs that have no number come after those that have, in the order in which they are written.
        unnumbered = {each: place for place, each in enumerate(contents, 1) if " " in each}
        ordered = sorted(numbers, key=lambda each: (is_foreign(each), unnumbered.get(each, 0), rank(each)))
        yield ParagraphText("", "Products", "", (self._products(),), (), ())
        for number in [*ordered, *_GROUP_TITLES]:
            passages = [self._passage(name) for name in placing.in_reading_order(homes.get(number, []))]
            passages.sort(key=lambda each: each.kind != "figure")
            notes = tuple(map(self._note, dict.fromkeys(s.target for s in spans_of(passages) if s.role == "note")))
            if number not in _GROUP_TITLES:
                see = [
                    name for name, cites in placing.cites.items() if number in cites and placing.home(name) != number
                ]
                title, status = (
                    contents[number][key].text if number in contents else "" for key in ("title", "status")
                )
                is_own = not is_foreign(number) and number not in later
                yield ParagraphText(number, title, status, tuple(passages), tuple(see), notes, is_own)
            elif passages:
                yield ParagraphText("", _GROUP_TITLES[number], "", tuple(passages), (), notes)

    def _prose(self, text: str) -> str:
        """Fill in any template's rule numbers in an author's text, and write its names with spaces."""
        with suppress(ValueError):
            text = self.chapter.cite(text)
        return unjoined(text)

    def _passage(self, name: str) -> Passage:
        defined, question = self.vocabulary.module.definitions[name], self.answers.get(name)
        label = f"answer to “{self.label(question)}”" if question else self.vocabulary.label(name)
        blocks = definition(self.vocabulary, name, label if question else self.vocabulary.wording(name))
        if question:
            kind = "answer"
        elif self.vocabulary.figure(name) and len(blocks) == 1:
            kind = "figure"
        else:
            kind = "term" if name in self.chapter.terms else "rule"

        def written(version: MergedVersion) -> object:
            if name in self.chapter.terms:
                return {code: given[name].text for code, given in version.products.items() if name in given}
            return id(version.answers.get(question) if question else version.rules.get(name))

        origin = self._origin(defined.file, defined.line, written, is_table=name in self.chapter.terms)
        cites = tuple(self.placing.cites[name])
        return Passage(name, kind, label, self._prose(defined.summary), tuple(blocks), cites, origin)

    def _origin(self, file: str, line: int, written: Callable[[MergedVersion], object], is_table: bool) -> Origin:
        """Return where a passage is written, and the filing that last changed it.

        `written` gives a value that changes when a version rewrites the passage. A table may keep rows from earlier
        versions, so it names their sources too.
        """
        changed = [after for before, after in pairwise(self.versions) if written(before) != written(after)]
        *earlier, version = self.versions[0], *changed
        before = [
            each.entry for each in version.amendments if each.document.file == file and each.entry.place[0] <= line
        ]
        entry: Entry = max(before, key=lambda each: each.place, default=version.entry)
        sources = [each.entry["source"].text for each in earlier] if is_table else []
        sources.append(entry["source"].text)
        own_book = self.program.index["book"]
        book = (book_of(file) or own_book) if own_book else ""
        return Origin(file, line, book, "; ".join(dict.fromkeys(sources)), version.effective.isoformat())

    def _products(self) -> Passage:
        def rows(version: MergedVersion) -> list[tuple[str, str, str]]:
            return [
                (code, given["name"].text, ", ".join(given["aliases"].texts) if "aliases" in given else "")
                for code, given in version.products.items()
            ]

        width = 3 if any(aliases for _, _, aliases in rows(self.version)) else 2
        heads = tuple(map(words, ("Code", "Name", "Also written")[:width]))
        table = TableBlock(heads, tuple(tuple(map(words, row[:width])) for row in rows(self.version)))
        origin = self._origin(
            self.chapter.document.file, self.chapter.root["products"].key_place[0], rows, is_table=True
        )
        return Passage(PRODUCTS, "products", "products", "", (table,), (), origin)

    def _note(self, name: str) -> NoteText:
        entry = self.chapter.notes[name]
        return NoteText(name, self.label(name), entry["kind"].text, self._prose(entry["text"].text))

    def _glossary(self, passages: Iterable[Passage]) -> Iterator[GlossaryEntry]:
        spans = {(each.role, each.target) for each in spans_of(passages)}
        for role, name in sorted(spans):
            if role == "input":
                declared = self.build.inputs[self.chapter.number].specs[name]
                default = declared.get("default")
                usual = f" Unless given, it is “{unjoined(default)}”." if default and isinstance(default, str) else ""
                yield GlossaryEntry(
                    role,
                    name,
                    self.vocabulary.label(name),
                    self._prose(declared.get("summary", "")) + usual,
                    _accepted(declared),
                )
            elif role == "calendar":
                title = self.build.calendars[name].root["title"].text
                yield GlossaryEntry(
                    role, name, f"{self.vocabulary.spelling.proper(name)} calendar", f"{title.rstrip('.')}."
                )
            elif role == "foreign":
                chapter, _, rule = name.rpartition(" ")
                summary = unjoined(self.vocabulary.foreign_summary(chapter, rule))
                yield GlossaryEntry(
                    role,
                    name,
                    self.vocabulary.label(rule, chapter),
                    f"As Chapter {chapter} defines it. {summary}".strip(),
                )
