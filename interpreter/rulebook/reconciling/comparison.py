"""This module sets each paragraph of a text beside the book's, and finds what either lacks."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rulebook.errors import Json, plural
from rulebook.reconciling.book_side import BookParagraph, BookSide
from rulebook.reconciling.filing import FiledText, plain
from rulebook.reconciling.mentions import LIST_NUMBER, NAME, PLAIN_WORD, REFERENCE, Mention, mentions_in
from rulebook.reconciling.splitting import FiledParagraph, is_strictly_under, rank, split

METHOD = "This compares figures, not meaning. A paragraph whose figures agree may still say something else."
NOT_IN_BOOK, NOT_IN_TEXT, AGREES, PASSED_OVER = "not_in_book", "not_in_text", "agrees", "passed_over"


class Mismatch(NamedTuple):
    rule: str
    # The kind is either NOT_IN_BOOK or NOT_IN_TEXT.
    kind: str
    text: str


class MarkedMention(NamedTuple):
    """This records what became of one mention."""

    mention: Mention
    outcome: str
    # This says why the mention was passed over, or under which other rule it was found.
    reason: str = ""


class MarkedText(NamedTuple):
    """This is one side of a paragraph."""

    text: str
    marks: tuple[MarkedMention, ...]


class ReconciledParagraph(NamedTuple):
    number: str
    title: str
    # Either side is None if it lacks the rule number.
    filed: MarkedText | None
    book: MarkedText | None
    has_statement: bool
    notes: tuple[str, ...]

    @property
    def findings(self) -> list[Mismatch]:
        """A missing paragraph is one finding, and so is a figure that the paragraph repeats."""
        if self.filed is None or self.book is None:
            return [Mismatch(self.number, NOT_IN_TEXT if self.filed is None else NOT_IN_BOOK, f"Rule {self.number}")]
        found: dict[object, Mismatch] = {}
        for mention, outcome, _ in (*self.filed.marks, *self.book.marks):
            if outcome in (NOT_IN_BOOK, NOT_IN_TEXT):
                found.setdefault((outcome, mention.readings[0]), Mismatch(self.number, outcome, mention.text))
        return list(found.values())

    @property
    def passed_over(self) -> dict[tuple[str, str], list[str]]:
        """Return the texts that were passed over, by side and reason."""
        texts: dict[tuple[str, str], dict[str, None]] = {}
        for side, column in (("text", self.filed), ("book", self.book)):
            if column is None:
                continue
            for mention, outcome, reason in column.marks:
                if outcome == PASSED_OVER:
                    texts.setdefault((side, reason), {})[mention.text] = None
        return {key: list(each) for key, each in texts.items()}


class Reconciliation(NamedTuple):
    book: BookSide
    file: str
    rows: tuple[ReconciledParagraph, ...]
    notes: tuple[str, ...]

    @property
    def findings(self) -> list[Mismatch]:
        return [finding for row in self.rows for finding in row.findings]

    @property
    def heading(self) -> str:
        return f"Chapter {self.book.chapter}: {self.book.title}"

    @property
    def subtitle(self) -> str:
        book = self.book
        return f"{self.file} beside the book as of {book.as_of}: the version of {book.version}, from {book.source}."

    @property
    def summary(self) -> str:
        filed = (mark for row in self.rows if row.filed for mark in row.filed.marks)
        marks = [mark.outcome for mark in filed if mark.mention.excuse not in (REFERENCE, PLAIN_WORD, NAME)]
        count = len(self.findings)
        findings = f"{count or 'No'} {plural('finding', count)}"
        return f"{findings}. Figures in the text: {marks.count(AGREES)} agree, {marks.count(PASSED_OVER)} passed over."

    def to_dict(self) -> Json:
        return {
            "chapter": self.book.chapter,
            "as_of": self.book.as_of.isoformat(),
            "version": self.book.version.isoformat(),
            "method": METHOD,
            "findings": [each._asdict() for each in self.findings],
            "passed_over": [
                {"rule": row.number, "side": side, "reason": reason, "text": text}
                for row in self.rows
                for (side, reason), texts in row.passed_over.items()
                for text in texts
            ],
            "paragraphs": [
                {
                    "rule": row.number,
                    "title": row.title,
                    "text": row.filed.text if row.filed else None,
                    "book": row.book.text if row.book else None,
                    "has_statement": row.has_statement,
                    "notes": list(row.notes),
                }
                for row in self.rows
            ],
            "notes": list(self.notes),
        }


def reconcile(book: BookSide, filing: FiledText) -> Reconciliation:
    passages, notes = split(filing, book.prefix, {number: each.title for number, each in book.paragraphs.items()})
    sides = _Sides(book, {each.number: each._replace(text=each.text.strip()) for each in passages})
    rows = tuple(map(sides.row, sorted({*book.paragraphs, *sides.passages}, key=rank)))
    if book.foreign:
        notes.append(f"These statements are of other texts, and were not compared: {', '.join(book.foreign)}.")
    return Reconciliation(book, filing.name, rows, (*filing.notes, *notes))


class _Sides:
    def __init__(self, book: BookSide, passages: Mapping[str, FiledParagraph]) -> None:
        self.passages = passages
        self._paragraphs = book.paragraphs
        self._title = book.title

    def row(self, number: str) -> ReconciledParagraph:
        passage, paragraph = self.passages.get(number), self._paragraphs.get(number)
        # A heading that only groups paragraphs is there if any of them is.
        if passage is None and any(is_strictly_under(each, number) for each in self.passages):
            passage = FiledParagraph(number, "")
        if paragraph is None and any(is_strictly_under(each, number) for each in self._paragraphs):
            paragraph = BookParagraph(number, "", "", False, 0, (), {})
        if passage is None or paragraph is None:
            filed = None if passage is None else MarkedText(passage.text, ())
            book = None if paragraph is None else MarkedText(paragraph.text, ())
        else:
            filed = MarkedText(passage.text, tuple(self._filed_marks(passage)))
            book = MarkedText(paragraph.text, tuple(self._book_marks(paragraph)))
        notes = [passage.note] if passage and passage.note else []
        if paragraph is None:
            return ReconciledParagraph(number, "", filed, book, False, tuple(notes))
        if paragraph.text and not paragraph.has_statement:
            notes.append("The book has no statement here, so the figures of its rules were compared.")
        notes += [f"A figure of the statement is missing. {each}" for each in paragraph.problems]
        return ReconciledParagraph(number, paragraph.title, filed, book, paragraph.has_statement, tuple(notes))

    def _filed_marks(self, passage: FiledParagraph) -> Iterator[MarkedMention]:
        paragraphs = [self._paragraphs[each] for each in _line_of(passage.number, self._paragraphs)]
        stated = list(_stated(paragraphs))
        units = {mention.unit for _, mention in stated}
        titles = plain("; ".join([self._title, *(each.title for each in paragraphs)]))
        named = [(passage.number, mention) for mention in mentions_in(titles)]
        for mention in mentions_in(passage.text):
            if mention.excuse == NAME:
                # A name such as "Two-Year" may be all that holds a term, so the book must have it, if only in a title.
                is_known = any(mention.agrees_with(other) for _, other in stated + named)
                yield MarkedMention(mention, AGREES if is_known else NOT_IN_BOOK)
            elif mention.is_in_example and not mention.excuse and mention.unit not in units:
                # An example may bring in a day or a time that another paragraph sets.
                yield _mark(mention, passage.number, list(_stated(self._paragraphs.values())), NOT_IN_BOOK)
            elif mention.excuse != LIST_NUMBER:
                yield _mark(mention, passage.number, stated, NOT_IN_BOOK)

    def _book_marks(self, paragraph: BookParagraph) -> Iterator[MarkedMention]:
        numbers = _line_of(paragraph.number, self.passages)
        filed = [(number, mention) for number in numbers for mention in mentions_in(self.passages[number].text)]
        # An example that an amendment has left as it was must not vouch for the old term.
        terms = [(number, mention) for number, mention in filed if not mention.is_in_example]
        for mention in mentions_in(paragraph.text):
            if mention.excuse == LIST_NUMBER:
                continue
            is_left_out = mention.start >= paragraph.left_out_start or mention.is_in_example
            mark = _mark(mention, paragraph.number, filed if is_left_out else terms, NOT_IN_TEXT)
            excuse = next((each for span, each in paragraph.excused.items() if mention.start in span), None)
            if excuse and mark.outcome == NOT_IN_TEXT:
                mark = MarkedMention(mention, PASSED_OVER, excuse)
            yield mark


def _stated(paragraphs: Iterable[BookParagraph]) -> Iterator[tuple[str, Mention]]:
    return ((each.number, mention) for each in paragraphs for mention in mentions_in(each.text))


def _line_of(number: str, numbers: Iterable[str]) -> list[str]:
    """Return the number, and then those above and below it.

    A filing puts a list's common terms before it or after its last item, where a statement may not.
    """
    line = [
        each for each in numbers if each == number or is_strictly_under(each, number) or is_strictly_under(number, each)
    ]
    return sorted(line, key=lambda each: each != number)


def _mark(mention: Mention, number: str, others: list[tuple[str, Mention]], kind: str) -> MarkedMention:
    if mention.contradicts_itself:
        return MarkedMention(mention, kind)
    for where, other in others:
        # A stray "one" or "annual" in another paragraph vouches for nothing.
        if mention.agrees_with(other) and (where == number or other.excuse != PLAIN_WORD):
            return MarkedMention(mention, AGREES, "" if where == number else f"under {where}")
    if mention.excuse:
        return MarkedMention(mention, PASSED_OVER, mention.excuse)
    if twin := mention.twin:
        # Where the other side restates the same figure too, the two restatements must agree.
        partners = [other for _, other in others if twin.agrees_with(other)]
        if partners and not any(other.twin for other in partners):
            return MarkedMention(mention, PASSED_OVER, f"restates {twin.text}")
    return MarkedMention(mention, kind)
