"""One version of a chapter in words. The terminal, JSON, HTML, the page and the blackline all set this."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple


class Span(NamedTuple):
    text: str
    # plain, figure, formula, term (a rule of this chapter), foreign (of another), input, calendar, note, defined (the
    # term that a passage defines), or aside: advice to a caller, which a short form may leave out.
    role: str = "plain"
    # The name of what it refers to. For a foreign rule, its chapter, a space and its name.
    target: str = ""


Words = tuple[Span, ...]


def words(*parts: str | Span | Words) -> Words:
    spans: list[Span] = []
    for part in parts:
        for span in (Span(part),) if isinstance(part, str) else (part,) if isinstance(part, Span) else part:
            if spans and spans[-1].role == span.role and span.role in ("plain", "formula"):
                spans[-1] = Span(spans[-1].text + span.text, span.role)
            elif span.text:
                spans.append(span)
    return tuple(spans)


def plain(words: Words) -> str:
    return "".join(span.text for span in words)


class Line(NamedTuple):
    words: Words
    depth: int = 0
    # The rules that this line alone cites.
    cites: tuple[str, ...] = ()
    # rule; guard, for when a question is refused; or note, for when a note is carried.
    purpose: str = "rule"


class Table(NamedTuple):
    heads: tuple[Words, ...]
    rows: tuple[tuple[Words, ...], ...]
    depth: int = 0


Block = Line | Table


class Origin(NamedTuple):
    file: str
    line: int
    # Empty unless the book extends another.
    book: str
    # The filing that left it as it stands.
    source: str
    effective: str


class Passage(NamedTuple):
    """One definition. `name` is its key among the version's checked rules."""

    name: str
    # figure (a rule that is one fixed value), rule, answer, term or products.
    kind: str
    label: str
    summary: str
    blocks: tuple[Block, ...]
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
    """What stands under one rule number or other citation. Those that gather the rest have only a title."""

    number: str
    title: str
    # As `contents` has it: encoded, recorded, reserved or procedural; or empty.
    status: str
    passages: tuple[Passage, ...]
    # The passages that cite it but stand elsewhere, by name.
    see: tuple[str, ...]
    notes: tuple[NoteText, ...]
    # Whether it is a numbered paragraph of the chapter's own filing, and not a citation of another text.
    is_own: bool = False

    @property
    def heading(self) -> str:
        """A paragraph with no number is cited by its source, with a word in brackets that its title says better."""
        if " " in self.number and self.title:
            return f"{self.title} (from {self.number.partition(' (')[0]})"
        return f"{self.number} {self.title}".strip()


class CasePlace(NamedTuple):
    """Where a case is written, which is how a trace names the case that it took."""

    rule: str
    line: int
    column: int


class GlossaryEntry(NamedTuple):
    """A word that the rules use and don't define: an input, a calendar or another chapter's rule."""

    role: str
    name: str
    label: str
    text: str
    # Of an input: its range.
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
    # The numbers of the paragraphs that each case belongs to.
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
    """A passage's blocks as unwrapped lines to compare. A table's row names its columns, so that it stands alone."""
    lines = []
    for block in passage.blocks:
        indent = "  " * block.depth
        if isinstance(block, Line):
            lines.append(indent + plain(block.words) + (f" [{', '.join(block.cites)}]" if block.cites else ""))
        else:
            cells = (zip(block.heads, row, strict=True) for row in block.rows)
            lines += [indent + "; ".join(f"{plain(head)}: {plain(cell)}" for head, cell in row) for row in cells]
    return lines
