"""A reading as one HTML page."""

from collections.abc import Iterator
from importlib.resources import files
from urllib.parse import quote

from rulebook.wording.markup import Html, joined, tag, whole_page
from rulebook.wording.names import capital
from rulebook.wording.reading import Reading
from rulebook.wording.text import Block, Line, ParagraphText, Passage, Span, Words


def _anchor(role: str, name: str) -> str:
    return quote(f"{role}-{name}".replace(" ", "-"), safe="")


def as_html(reading: Reading, logic: bool) -> str:
    style = (files(__package__) / "page.css").read_text(encoding="utf-8")
    return whole_page(f"{reading.heading} {reading.rule}".strip(), style, *_Setter(reading, logic).parts())


class _Setter:
    def __init__(self, reading: Reading, logic: bool) -> None:
        self.reading, text = reading, reading.text
        self.sections = {} if logic else reading.sections
        self.notes = {note.name: note for each in text.paragraphs for note in each.notes}
        # A word is a link only if what it names is on the page, and among statements little else is.
        self.anchors = set[tuple[str, str]]()
        if not self.sections:
            self.anchors |= {("term", name) for name in (*text.passages, *(each.name for each in reading.borrowed))}
            self.anchors |= {(each.role, each.name) for each in text.meanings}
            self.anchors |= {("note", name) for name in self.notes}

    def parts(self) -> Iterator[Html]:
        reading = self.reading
        yield tag("h1", reading.heading)
        yield tag("p", reading.standing)
        yield from (tag("p", each, class_="note") for each in (reading.notice, *reading.caveats) if each)
        paragraphs = [each for each in reading.text.paragraphs if each.number in self.sections] or reading.standalone
        anchors = [_anchor("rule", each.number or each.title) for each in paragraphs]
        if len(paragraphs) > 1:
            links = (tag("a", each.heading, href=f"#{at}") for each, at in zip(paragraphs, anchors, strict=True))
            yield tag("nav", tag("h2", "Contents"), tag("ul", *(tag("li", each) for each in links)))
        for paragraph, anchor in zip(paragraphs, anchors, strict=True):
            content = self._section(paragraph) if self.sections else self._paragraph(paragraph)
            yield tag("section", tag("h2", paragraph.heading), *content, id=anchor)
        if not self.sections:
            yield from self._other_terms()
        elif reading.other_texts:
            advice = f"Read one with “rulebook read {reading.text.chapter} RULE”."
            yield tag("p", f"{reading.other_texts} {advice}", class_="other-texts")

    def _section(self, paragraph: ParagraphText) -> Iterator[Html]:
        section = self.sections[paragraph.number]
        if section.shows_logic:
            yield from self._paragraph(paragraph._replace(notes=()))
        for part in section.parts:
            yield tag("p", tag("b", part.lead) if part.lead else "", part.text, class_=f"is-{part.kind}")
        if section.caveat:
            yield tag("p", tag("b", "Caution: "), section.caveat, class_="note")
        if section.examples:
            yield tag("ul", *(tag("li", each.text) for each in section.examples), class_="examples")
        for note in section.notes:
            yield tag("p", tag("b", note.lead), f"“{note.text}”", class_="note")

    def _other_terms(self) -> Iterator[Html]:
        reading = self.reading
        if reading.borrowed or reading.text.meanings:
            meanings = (
                tag(
                    "p",
                    tag("dfn", capital(each.label)),
                    f": {each.text} {each.accepted}",
                    id=_anchor(each.role, each.name),
                )
                for each in reading.text.meanings
            )
            yield tag("section", tag("h2", "Other terms used"), *map(self._passage, reading.borrowed), *meanings)

    def _paragraph(self, paragraph: ParagraphText) -> Iterator[Html]:
        if remark := self.reading.remark(paragraph):
            yield tag("p", remark, class_="summary")
        yield from (self._passage(each, paragraph.number) for each in paragraph.passages)
        for name in paragraph.see:
            label, place = self.reading.places[name]
            yield tag("p", "See ", self._span(Span(label, "term", name)), f", under {place}.", class_="summary")
        for note in (self.notes.pop(each.name) for each in paragraph.notes if each.name in self.notes):
            lead = tag("b", f"Note “{note.label}” ({note.kind}): ")
            yield tag("p", lead, note.text, class_="note", id=_anchor("note", note.name))

    def _passage(self, passage: Passage, under: str = "") -> Html:
        origin = passage.origin
        where = f"{origin.source} · {origin.file}, line {origin.line}" + f" · the book “{origin.book}”" * bool(
            origin.book
        )
        summary = [tag("p", passage.summary, class_="summary")] * bool(passage.summary)
        content = (*summary, *(self._block(each, under) for each in passage.blocks), tag("p", where, class_="origin"))
        return tag("article", *content, id=_anchor("term", passage.name))

    def _block(self, block: Block, under: str) -> Html:
        indent = f"margin-left: {1.5 * block.depth}em"
        if isinstance(block, Line):
            cites = (tag("span", self.reading.titled(each), class_="cite") for each in block.cites if each != under)
            return tag("p", self._words(block.words), *cites, class_=f"is-{block.purpose}", style=indent)
        head = tag("tr", *(tag("th", self._words(each)) for each in block.heads))
        rows = (tag("tr", *(tag("td", self._words(each)) for each in row)) for row in block.rows)
        return tag("div", tag("table", head, *rows), style=indent)

    def _words(self, words: Words) -> Html:
        return joined(map(self._span, words))

    def _span(self, span: Span) -> str:
        if (span.role, span.target) in self.anchors:
            return tag("a", span.text, href=f"#{_anchor(span.role, span.target)}")
        if span.role == "formula":
            return tag("code", span.text)
        if span.role == "defined":
            return tag("dfn", span.text)
        return tag("span", span.text, class_=span.role) if span.role in ("figure", "aside") else span.text
