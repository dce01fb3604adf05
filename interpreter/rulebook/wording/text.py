"""These types hold one version of a chapter in words, which `read` lays out or gives as JSON, and the diff compares.

A span's role here is plain, figure, formula, term (a rule of this chapter), foreign (a rule of another), input,
calendar, note, defined (the term that a passage defines), or aside (advice to a caller, which a terminal leaves out).
The target of a foreign rule is its chapter, a space and its name.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rulebook.rendering.blocks import TableBlock
from rulebook.rendering.spans import Span, Words, plain


class Line(NamedTuple):
    words: Words
    depth: int = 0
    # Only this line of the passage cites these rules.
    cites: tuple[str, ...] = ()
    # The purpose is rule, guard (when a question is refused) or note (when an answer carries a note).
    purpose: str = "rule"


PassageBlock = Line | TableBlock


class Origin(NamedTuple):
    file: str
    line: int
    # The book is empty unless it extends another.
    book: str
    # The source is the filing that last changed the definition.
    source: str
    effective: str


class Passage(NamedTuple):
    """A passage is one definition. `name` is its key among the version's checked rules."""

    name: str
    # The kind is figure (a rule that is one fixed value), rule, answer, term or products.
    kind: str
    label: str
    summary: str
    blocks: tuple[PassageBlock, ...]
    cites: tuple[str, ...]
    origin: Origin


class NoteText(NamedTuple):
    name: str
    label: str
    kind: str
    text: str

    @property
    def lead(self) -> str:
        """A note speaks of the answer that carries it, and without these words would seem to speak of an example."""
        return f"Only some answers carry this note ({self.kind}): "


class ParagraphText(NamedTuple):
    """A paragraph holds all that is under one citation. A paragraph of uncited rules has only a title."""

    number: str
    title: str
    # The status is that in `contents` (encoded, recorded, reserved or procedural), or is empty.
    status: str
    passages: tuple[Passage, ...]
    # These names are of the passages that cite this paragraph but are shown under another.
    see: tuple[str, ...]
    notes: tuple[NoteText, ...]
    # This is true of a numbered paragraph of the chapter's own filing, and false of a citation of another text.
    is_own: bool = False

    @property
    def heading(self) -> str:
        """A paragraph with no number is cited by its source, with a word in brackets that its title says better."""
        if " " in self.number and self.title:
            return f"{self.title} (from {self.number.partition(' (')[0]})"
        return f"{self.number} {self.title}".strip()


class CasePlace(NamedTuple):
    """A trace names the case that it took by the place where that case is written."""

    rule: str
    line: int
    column: int


class GlossaryEntry(NamedTuple):
    """An entry explains a word that the rules use and don't define: an input, a calendar or another chapter's rule."""

    role: str
    name: str
    label: str
    text: str
    # An input's entry has its range here.
    accepted: str = ""


class ChapterText(NamedTuple):
    chapter: str
    exchange: str
    title: str
    effective: str
    source: str
    confirmed_through: str
    paragraphs: tuple[ParagraphText, ...]
    meanings: tuple[GlossaryEntry, ...]
    # Each case maps to the numbers of the paragraphs that it belongs to.
    cases: Mapping[CasePlace, tuple[str, ...]]

    @property
    def passages(self) -> dict[str, Passage]:
        return {passage.name: passage for paragraph in self.paragraphs for passage in paragraph.passages}


def spans_of(passages: Iterable[Passage]) -> Iterator[Span]:
    for block in (block for passage in passages for block in passage.blocks):
        cells = (
            [block.words] if isinstance(block, Line) else [cell for row in (block.heads, *block.rows) for cell in row]
        )
        yield from (span for cell in cells for span in cell)


def flat_lines(passage: Passage) -> list[str]:
    """Return a passage as unwrapped lines to compare. A table's row names its columns, so that it stands alone."""
    lines = []
    for block in passage.blocks:
        indent = "  " * block.depth
        if isinstance(block, Line):
            lines.append(indent + plain(block.words) + (f" [{', '.join(block.cites)}]" if block.cites else ""))
        else:
            cells = (zip(block.heads, row, strict=True) for row in block.rows)
            lines += [indent + "; ".join(f"{plain(head)}: {plain(cell)}" for head, cell in row) for row in cells]
    return lines
