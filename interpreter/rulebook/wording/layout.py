"""This module lays a reading out as a document.

Statements have one layout, and the logic has a linked one and a compact one.
"""

from collections.abc import Iterable, Iterator
from urllib.parse import quote

from rulebook.rendering.blocks import Block, BlockGroup, Heading, TableBlock, TextBlock
from rulebook.rendering.spans import Span, Words, words
from rulebook.wording.excerpts import gist
from rulebook.wording.names import capital
from rulebook.wording.reading import Reading
from rulebook.wording.sections import Section
from rulebook.wording.text import Line, ParagraphText, Passage


def _anchor(role: str, name: str) -> str:
    return quote(f"{role}-{name}".replace(" ", "-"), safe="")


class _Layout:
    def __init__(self, reading: Reading, logic: bool) -> None:
        self.reading = reading
        self.sections = {} if logic else reading.sections
        text = reading.text
        self.paragraphs = [each for each in text.paragraphs if each.number in self.sections] or reading.standalone
        self.unshown_notes = {note.name: note for each in text.paragraphs for note in each.notes}
        # A word is a link only if what it names is in the document, and among statements little else is.
        self.targets = set[tuple[str, str]]()
        if not self.sections:
            self.targets |= {("term", name) for name in (*text.passages, *(each.name for each in reading.borrowed))}
            self.targets |= {(each.role, each.name) for each in text.meanings}
            self.targets |= {("note", name) for name in self.unshown_notes}

    def _opening(self, notice: str) -> Iterator[Block]:
        yield Heading(1, self.reading.heading)
        yield TextBlock(self.reading.subtitle, "flush")
        yield from (TextBlock(each, "notice") for each in (notice, *self.reading.caveats) if each)

    def _statement(self, section: Section) -> Iterator[Block]:
        for part in section.parts:
            yield TextBlock(words(Span(part.lead, "lead"), part.text), "set-apart" if part.lead else "statement")
        if section.caveat:
            yield TextBlock(words(Span("Caution: ", "lead"), section.caveat), "caution")
        if section.examples:
            yield BlockGroup([TextBlock(each.text, "bullet") for each in section.examples], "examples")
        for note in section.notes:
            yield TextBlock(words(Span(note.lead, "lead"), f"“{note.text}”"), "note")

    def _other_texts(self) -> Iterator[Block]:
        if self.reading.other_texts:
            advice = f"Read one with 'rulebook read {self.reading.text.chapter} RULE', or all with --logic."
            yield BlockGroup([TextBlock(f"{self.reading.other_texts} {advice}", "footnote")])

    def _other_terms(self, terms: list[Block], ranges: bool, style: str = "section") -> Iterator[Block]:
        for each in self.reading.text.meanings:
            meaning = words(Span(capital(each.label), "defined"), f": {each.text} ", each.accepted if ranges else "")
            terms.append(TextBlock(meaning, "logic", anchor=_anchor(each.role, each.name)))
        if terms:
            yield BlockGroup(terms, style, "Other terms used")

    def _notes(self, paragraph: ParagraphText) -> Iterator[Block]:
        """Yield a paragraph's notes. Each is shown once, under the first paragraph that has it."""
        for note in paragraph.notes:
            if self.unshown_notes.pop(note.name, None):
                lead = Span(f"Note “{note.label}” ({note.kind}): ", "lead")
                yield TextBlock(words(lead, note.text), "logic-note", anchor=_anchor("note", note.name))

    def _see(self, paragraph: ParagraphText) -> Words:
        """Point to the passages that cite this paragraph but are shown under another."""
        under: dict[str, Words] = {}
        for name in paragraph.see:
            label, place = self.reading.places[name]
            place = place if place[0].isdigit() else f"“{place}”"
            under[place] = words(under.get(place, ()), Span(label, "term", name), ", ")
        parts = [part for place, labels in under.items() for part in ("; ", labels, f"under {place}")]
        return self._linked(words("See ", *parts[1:], ".")) if parts else ()

    def _definition(self, passage: Passage, under: str, ending: str = "") -> Iterator[Block]:
        for block in passage.blocks:
            if isinstance(block, TableBlock):
                rows = tuple(tuple(map(self._linked, row)) for row in block.rows)
                yield TableBlock(tuple(map(self._linked, block.heads)), rows, block.depth)
                continue
            cites = Span("; ".join(self.reading.titled(each) for each in block.cites if each != under), "cite")
            style = "proviso" if block.purpose == "note" else "logic"
            if block.depth and block.purpose == "rule":
                style = "case"
            yield TextBlock(words(self._linked(block.words), cites, ending), style, block.depth)

    def _linked(self, spans: Words) -> Words:
        return tuple(
            Span(text, "link", _anchor(role, target)) if (role, target) in self.targets else Span(text, role)
            for text, role, target in spans
        )


class LinkedLayout(_Layout):
    """This layout is for a page. It has contents, and gives every definition whole, with its origin."""

    def blocks(self) -> Iterator[Block]:
        yield from self._opening(self.reading.notice)
        groups = [
            BlockGroup([*self._paragraph(each)], title=each.heading, anchor=_anchor("rule", each.number or each.title))
            for each in self.paragraphs
        ]
        if len(groups) > 1:
            links = [TextBlock(words(Span(each.title, "link", each.anchor)), "bullet") for each in groups]
            yield BlockGroup([BlockGroup(links, "list")], "contents", "Contents")
        yield from groups
        if self.sections:
            yield from self._other_texts()
        else:
            yield from self._other_terms([*map(self._passage, self.reading.borrowed)], ranges=True)

    def _paragraph(self, paragraph: ParagraphText) -> Iterator[Block]:
        section = self.sections.get(paragraph.number)
        if not section or section.shows_logic:
            if remark := self.reading.remark(paragraph):
                yield TextBlock(remark, "summary")
            yield from (self._passage(each, paragraph.number) for each in paragraph.passages)
            if paragraph.see:
                yield TextBlock(self._see(paragraph), "summary")
        yield from self._statement(section) if section else self._notes(paragraph)

    def _passage(self, passage: Passage, under: str = "") -> Block:
        summary = [TextBlock(passage.summary, "summary")] if passage.summary else []
        blocks = [*summary, *self._definition(passage, under), *_origins([passage], depth=0)]
        return BlockGroup(blocks, "passage", anchor=_anchor("term", passage.name))


class CompactLayout(_Layout):
    """This layout is for a terminal. It runs figures and origins together, and gives other terms only in short."""

    def blocks(self) -> Iterator[Block]:
        reading = self.reading
        yield from self._opening("" if reading.rule else reading.notice)
        if self.sections:
            for each in self.paragraphs:
                section = self.sections[each.number]
                if section.shows_logic:
                    yield BlockGroup([*self._logic(each._replace(notes=())), *self._statement(section)])
                else:
                    yield BlockGroup([*self._statement(section)], title=each.heading)
            yield from self._other_texts()
        elif reading.rule:
            yield BlockGroup([block for each in self.paragraphs for block in self._logic(each)])
            yield from self._other_terms(self._borrowed(), ranges=False, style="terms")
            yield from _origins(reading.text.passages.values(), depth=0)
        else:
            yield from (BlockGroup([*self._logic(each), *_origins(each.passages, depth=1)]) for each in self.paragraphs)
            yield from self._other_terms(self._borrowed(), ranges=True)

    def _logic(self, paragraph: ParagraphText) -> Iterator[Block]:
        remark = self._see(paragraph) or self.reading.remark(paragraph)
        ending = words(". ", remark) if remark and not (self.reading.rule and paragraph.passages) else ""
        yield TextBlock(words(Span(paragraph.heading, "heading"), ending), "run-in")
        figures = [each for each in paragraph.passages if each.kind == "figure" and not each.summary]
        if lines := [block.words for each in figures for block in each.blocks if isinstance(block, Line)]:
            yield TextBlock(words(lines[0], *(words(" ", line) for line in lines[1:])), "logic")
        for passage in (each for each in paragraph.passages if each not in figures):
            if passage.summary and len(passage.blocks) == 1:
                yield from self._definition(passage, paragraph.number, f" In short: {passage.summary}")
                continue
            yield from self._definition(passage, paragraph.number)
            if passage.summary:
                yield TextBlock(f"In short: {passage.summary}", "logic", depth=1)
        yield from self._notes(paragraph)

    def _borrowed(self) -> list[Block]:
        """Return a line for each term that the excerpt uses and that another paragraph defines."""
        pointers, terms = [], []
        for passage in self.reading.borrowed:
            said, place = gist(passage), self.reading.places[passage.name][1]
            if passage.cites and not passage.summary and passage.kind != "figure":
                # What another numbered rule defines is only pointed to, as a filing would do it.
                pointers.append(f"{passage.label.removeprefix('is ')} [{place}]")
            else:
                terms.append(f"{said} [{place}]" if place[0].isdigit() or not said.endswith(".") else said)
        if pointers:
            terms.insert(0, f"Defined by other rules: {'; '.join(pointers)}.")
        return [TextBlock(each, "logic") for each in terms]


def _origins(passages: Iterable[Passage], depth: int) -> Iterator[Block]:
    """Yield one line that gives the filings, files and lines that the passages come from."""
    places: dict[str, dict[str, list[int]]] = {}
    for origin in (each.origin for each in passages):
        source = f"{origin.source}, in the book “{origin.book}”" if origin.book else origin.source
        places.setdefault(source, {}).setdefault(origin.file, []).append(origin.line)
    sources = [
        f"{source} ({'; '.join(f'{file}, {_line_range(lines)}' for file, lines in files.items())})."
        for source, files in places.items()
    ]
    if sources:
        yield TextBlock(f"Source: {' '.join(sources)}", "origin", depth)


def _line_range(lines: list[int]) -> str:
    return f"lines {min(lines)} to {max(lines)}" if len(set(lines)) > 1 else f"line {lines[0]}"
