"""This module gives a rule or a chapter as it stands on a day, with all that a reader needs beside it."""

from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from rulebook.errors import Json, RulebookError, quote, suggest
from rulebook.language.syntax.tree import Cite
from rulebook.query.answers.marks import notes_carried
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Chapter, Version
from rulebook.query.opening import build_of, load
from rulebook.rendering.spans import Words
from rulebook.wording.chapter import UNUSED_TITLE, chapter_text
from rulebook.wording.excerpts import excerpt
from rulebook.wording.figures import in_series
from rulebook.wording.placing import is_under
from rulebook.wording.sections import Section, sections_of, with_each_note_once
from rulebook.wording.text import ChapterText, Line, ParagraphText, Passage, PassageBlock, flat_lines

_REMARKS = {
    "reserved": "Reserved.",
    "procedural": "Procedural: nothing to work out.",
    "recorded": "Recorded, not computed.",
}
_MOST_OTHER_TEXTS = 6


class Reading(NamedTuple):
    # This is the rule that was asked for. It is empty for the whole chapter.
    rule: str
    as_of: date
    # The text is cut down to what was asked for.
    text: ChapterText
    # These are the terms that the rule uses and that other paragraphs define.
    borrowed: tuple[Passage, ...]
    # Each of the chapter's passages maps to its label, and the number or title of its paragraph.
    places: dict[str, tuple[str, str]]
    caveats: tuple[str, ...]
    notice: str
    fingerprint: str
    # These are the paragraphs asked for, by number, as the filing has them. There are none if no statement covers them.
    sections: Mapping[str, Section]

    @property
    def heading(self) -> str:
        return f"{self.text.exchange} Chapter {self.text.chapter}: {self.text.title}"

    @property
    def subtitle(self) -> str:
        return f"As it stands on {self.as_of}: the version of {self.text.effective}, from {self.text.source}."

    @property
    def standalone(self) -> list[ParagraphText]:
        """List the paragraphs that need a heading. One that is only a line of its parent is named at that line."""
        paragraphs, lines = self.text.paragraphs, set[str]()
        for paragraph in paragraphs:
            blocks = (block for each in paragraph.passages for block in each.blocks if isinstance(block, Line))
            lines |= {cite for each in blocks for cite in each.cites if is_under(cite, paragraph.number)}
        return [each for each in paragraphs if each.passages or each.number not in lines]

    @property
    def other_texts(self) -> str:
        """Return a line that names the rules which a whole chapter takes from other texts, if there are any."""
        paragraphs = [each for each in self.text.paragraphs if each.number and not each.is_own]
        numbers = [
            each.number for each in paragraphs if each.number not in self.sections and (each.passages or each.see)
        ]
        if self.rule or not numbers:
            return ""
        named = [each for each in numbers if " " not in each][:_MOST_OTHER_TEXTS] or numbers[:1]
        rest = ["other rules or tables"] if len(named) < len(numbers) else []
        return f"From other texts, the chapter also applies {in_series(named + rest)}."

    def remark(self, paragraph: ParagraphText) -> str:
        """Say why a paragraph has no rules, or return nothing if it has some."""
        if any(
            is_under(each.number, paragraph.number) and (each.passages or each.see) for each in self.text.paragraphs
        ):
            return ""
        return _REMARKS.get(paragraph.status, "Nothing stands under it in this version.")

    def titled(self, number: str) -> str:
        paragraph = next((each for each in self.text.paragraphs if each.number == number), None)
        return paragraph.heading if paragraph and not paragraph.passages else number

    def to_dict(self) -> Json:
        text = self.text
        return {
            "chapter": text.chapter,
            "exchange": text.exchange,
            "title": text.title,
            "rule": self.rule or None,
            "as_of": self.as_of.isoformat(),
            "version": text.effective,
            "source": text.source,
            "confirmed_through": text.confirmed_through or None,
            "notes": list(self.caveats),
            "notice": self.notice or None,
            "paragraphs": [self._paragraph(each) for each in text.paragraphs],
            "terms": [_passage(each) | {"under": self.places[each.name][1]} for each in self.borrowed],
            "meanings": [each._asdict() for each in text.meanings],
            "fingerprint": self.fingerprint,
            "other_texts": self.other_texts or None,
        }

    def _paragraph(self, paragraph: ParagraphText) -> Json:
        section = self.sections.get(paragraph.number)
        return {
            "number": paragraph.number or None,
            "title": paragraph.title,
            "status": paragraph.status or None,
            "standalone": paragraph in self.standalone,
            "remark": self.remark(paragraph),
            "passages": list(map(_passage, paragraph.passages)),
            "see": [
                {"name": each, "label": self.places[each][0], "under": self.places[each][1]} for each in paragraph.see
            ],
            "notes": [each._asdict() for each in paragraph.notes],
            "heading": paragraph.heading,
            "section": _section(section) if section else None,
            "statement": section.statement.text if section and section.statement else None,
            "examples": [each.to_dict() for each in section.examples] if section else [],
        }


def _section(section: Section) -> Json:
    return {
        "parts": [each._asdict() for each in section.parts],
        "caveat": section.caveat or None,
        "notes": [each._asdict() | {"lead": each.lead} for each in section.notes],
        "shows_logic": section.shows_logic,
    }


def _passage(passage: Passage) -> Json:
    return {
        "name": passage.name,
        "kind": passage.kind,
        "label": passage.label,
        "summary": passage.summary,
        "text": "\n".join(flat_lines(passage)),
        "blocks": list(map(_block, passage.blocks)),
        "rules": list(passage.cites),
        **passage.origin._asdict(),
        "book": passage.origin.book or None,
    }


def _block(block: PassageBlock) -> Json:
    if isinstance(block, Line):
        return {
            "depth": block.depth,
            "words": _words(block.words),
            "rules": list(block.cites),
            "purpose": block.purpose,
        }
    rows = [list(map(_words, row)) for row in block.rows]
    return {"depth": block.depth, "heads": list(map(_words, block.heads)), "rows": rows}


def _words(words: Words) -> list[dict[str, str]]:
    return [{key: each for key, each in span._asdict().items() if each} for span in words]


@lru_cache(maxsize=8)
def _text_of(book: Book, version: Version, day: date) -> tuple[ChapterText, Mapping[str, Section]]:
    build = build_of(book)
    text = chapter_text(build, version.chapter.number, version.place, engine_of(book).library.program)
    used = tuple(each for each in text.paragraphs if each.number or each.title != UNUSED_TITLE)
    return text._replace(paragraphs=used), sections_of(book, build, text, version, day)


def read(rule: str, as_of: date | str | None = None, *, book: Book | None = None) -> Json:
    """Return a rule or a whole chapter in words, by its number. This is what `rulebook read --json` prints."""
    return reading(book or load(), rule, as_of).to_dict()


def reading(book: Book, wanted: str, as_of: date | str | None = None) -> Reading:
    engine = engine_of(book)
    chapter, rule = _located(book, wanted)
    day = engine.day(as_of, chapter)
    version = chapter.version_on(day)
    text, sections = _text_of(book, version, day)
    places = {
        each.name: (each.label, paragraph.number or paragraph.title)
        for paragraph in text.paragraphs
        for each in paragraph.passages
    }
    caveats = [note.text for note in notes_carried(engine.library, version, 0, day)]
    caveats += [
        f"The version of {each.effective} may have begun already, at some time after {each.header['began_after']}."
        for each in chapter.unsettled_on(day)
    ]
    borrowed: tuple[Passage, ...] = ()
    if rule:
        rule = _numbered(text, rule, day)
        text, borrowed = excerpt(text, rule)
        sections = {number: each for number, each in sections.items() if is_under(number, rule)}
        if not any(each.statement for each in sections.values()):
            sections = {}
    sections = {each.number: each for each in with_each_note_once(sections)}
    notice = engine.library.index["notice"]
    return Reading(rule, day, text, borrowed, places, tuple(caveats), notice, book.fingerprint, sections)


def _located(book: Book, wanted: str) -> tuple[Chapter, str]:
    """Return the chapter, and the rule asked for within it. A rule of another text is asked for as "CHAPTER RULE"."""
    library = engine_of(book).library
    numbers = library.index["chapters"]
    if not isinstance(wanted, str):
        raise RulebookError("bad_input", f"{quote(wanted)} is not a rule or a chapter. Give its number as text.")
    parts = wanted.split()
    if len(parts) > 1 and parts[0].lower() in ("rule", "chapter"):
        parts = parts[1:]
    first = "".join(parts[:1]).upper().rstrip(".")
    if named := next((each for each in numbers if each.upper() == first), None):
        return library.chapter(named), " ".join(parts[1:])
    prefix, _, rule = " ".join(parts).upper().rstrip(".").rpartition(":")
    own = [each for each in numbers if each.upper().rpartition(":")[0] == prefix]
    citing = [each for each in own if any(is_under(cite.upper(), rule) for cite in _citations(book, each))]
    starting = [each for each in own if rule.startswith(each.upper().rpartition(":")[2])]
    if len(citing) == 1:
        found = citing
    elif citing:
        found = [each for each in starting if each in citing]
    else:
        found = starting
    if found:
        return library.chapter(max(found, key=len)), rule
    if citing:
        message = (
            f"Rule {rule} is applied by Chapters {', '.join(citing)}. Name one, as in {quote(f'{citing[0]} {rule}')}."
        )
        raise RulebookError("bad_input", message)
    advice = suggest(first, numbers) or " 'rulebook chapters' lists them."
    raise RulebookError("bad_input", f"{quote(wanted)} is not a chapter, or a rule of one.{advice}")


def _citations(book: Book, number: str) -> set[str]:
    chapter = build_of(book).chapters[number]
    trees = (tree for file in chapter.files for tree in file.trees.values())
    written = {cite.number for tree in trees for cite in tree.find(Cite)}
    written |= {key for file in chapter.files for key, _ in file.root["contents"].items()}
    written |= {cite for term in chapter.terms.values() for cite in term["cite"].texts}
    for name, filling in chapter.numbering.items():
        written = {each.replace(f"<{name}>", filling) for each in written}
    return written


def _numbered(text: ChapterText, rule: str, day: date) -> str:
    """Return a rule's number in the chapter's own spelling, or raise an error if it has no such rule."""
    numbers = [each.number for each in text.paragraphs if each.number]
    if found := next((each for each in numbers if is_under(each.upper(), rule.upper())), None):
        return found[: len(rule)]
    parent = next((each for each in reversed(numbers) if is_under(rule.upper(), each.upper())), None)
    advice = f" Read {parent}." if parent else suggest(rule, numbers)
    advice = advice or f" Read {text.chapter} for all that it has."
    raise RulebookError("bad_input", f"Chapter {text.chapter} has no rule {quote(rule)} on {day}.{advice}")
