"""This module divides a chapter as its filing does, into paragraphs with their statements, examples and notes."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from rulebook.loading.linking.build import Build
from rulebook.probing.examples import examples_in
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.chapters import Version
from rulebook.wording.figures import as_step
from rulebook.wording.paragraph_rules import paragraph_rules
from rulebook.wording.placeholders import LEADS, Statement
from rulebook.wording.placing import is_under
from rulebook.wording.text import ChapterText, NoteText, ParagraphText
from rulebook.wording.worked_examples import WorkedExample, worked_examples


class StatementPart(NamedTuple):
    """A part says what a paragraph computes, what it only records, or what is left out of it."""

    kind: str
    # These words introduce the part. The computed part has none.
    lead: str
    text: str


class Section(NamedTuple):
    number: str
    statement: Statement | None
    # The caveat is what a reader must know before trusting the statement. It may be empty.
    caveat: str
    examples: tuple[WorkedExample, ...]
    notes: tuple[NoteText, ...]
    # The generated logic is shown if no statement covers the paragraph.
    shows_logic: bool

    @property
    def parts(self) -> list[StatementPart]:
        statement = self.statement
        return [StatementPart(key, LEADS[key], statement.text_of(key)) for key in statement.parts] if statement else []


def sections_of(book: Book, build: Build, text: ChapterText, version: Version, day: date) -> dict[str, Section]:
    """Return the sections by number, in order. A chapter with no statement at all has none."""
    rules = paragraph_rules(build, engine_of(book).library, text.chapter, version.place)
    statements = rules.statements
    if not statements:
        return {}
    headings = [each.number for each in text.paragraphs if _has_a_heading(each, statements)]

    @cache
    def heading_of(number: str) -> str:
        return max((each for each in headings if is_under(number, each)), key=len, default="")

    own = [each for each in examples_in(build.documents) if each.chapter == text.chapter]
    examples = worked_examples(book, own, text, day, heading_of, _fractions(version, statements))

    def section(number: str) -> Section:
        notes = (note for each in text.paragraphs if heading_of(each.number) == number for note in each.notes)
        is_stated = any(is_under(each, number) for each in statements)
        return Section(
            number,
            statements.get(number),
            _caveat(rules.outdated_since(number)),
            examples.get(number, ()),
            # A remark advises a caller, and says nothing of how the text is read.
            tuple(dict.fromkeys(each for each in notes if each.kind != "remark")),
            shows_logic=not is_stated,
        )

    return {number: section(number) for number in headings}


def _fractions(version: Version, statements: Mapping[str, Statement]) -> dict[Decimal, str]:
    """Return the words for each step that a statement gives in the notation of an input."""
    inputs = {name for read in version.answers.values() for name in read}
    figures = (each for statement in statements.values() for each in statement.figures if each.unit in inputs)
    steps = ((value, each.unit) for each in figures for value in each.values if isinstance(value, Decimal))
    return {value: as_step(value, version.notation_of(unit)) for value, unit in steps if version.notation_of(unit)}


def _caveat(outdated_since: date | None) -> str:
    if outdated_since is None:
        return ""
    return f"This statement is older than its logic, which changed on {outdated_since}. Read the logic too."


def _has_a_heading(paragraph: ParagraphText, statements: Mapping[str, Statement]) -> bool:
    """A number that is only cited has no heading of its own where a statement above it speaks for it."""
    if paragraph.number in statements:
        return True
    is_spoken_for = not paragraph.status and any(is_under(paragraph.number, each) for each in statements)
    return paragraph.is_own and not is_spoken_for


def with_each_note_once(sections: Mapping[str, Section]) -> Iterator[Section]:
    given = set[NoteText]()
    for section in sections.values():
        yield section._replace(notes=tuple(each for each in section.notes if each not in given))
        given.update(section.notes)
