"""This module lays a reconciliation out as a document, with each paragraph of the text beside the book's."""

from collections.abc import Iterator

from rulebook.reconciling.comparison import (
    AGREES,
    METHOD,
    NOT_IN_BOOK,
    NOT_IN_TEXT,
    PASSED_OVER,
    MarkedText,
    Mismatch,
    ReconciledParagraph,
    Reconciliation,
)
from rulebook.reconciling.mentions import PLAIN_WORD
from rulebook.rendering.blocks import Block, BlockGroup, Heading, TableBlock, TextBlock
from rulebook.rendering.spans import Span, words

_OUTCOMES = {
    NOT_IN_BOOK: "Not in the book",
    NOT_IN_TEXT: "Not in the text",
    AGREES: "On both sides",
    PASSED_OVER: "Passed over",
}


def page_blocks(found: Reconciliation) -> Iterator[Block]:
    yield from (Heading(1, found.heading), TextBlock(found.subtitle, "flush"))
    yield TextBlock(words(Span(found.summary, "lead"), f" {METHOD}"))
    links = (words(Span(each.rule, "link", each.rule), f" {_said(each)}") for each in found.findings)
    yield BlockGroup([TextBlock(each, "bullet") for each in links], "list")
    yield from (TextBlock(each, "notice") for each in found.notes)
    yield TextBlock(tuple(Span(name, outcome) for outcome, name in _OUTCOMES.items()), "key")
    yield BlockGroup([TextBlock("The text"), TextBlock("The book")], "heads")
    for row in found.rows:
        yield _section(row, [_marked(row.filed, NOT_IN_TEXT), _marked(row.book, NOT_IN_BOOK)])


def terminal_blocks(found: Reconciliation) -> Iterator[Block]:
    """The findings come last, where a long report leaves the reader."""
    yield from (Heading(1, found.heading), TextBlock(found.subtitle, "flush"))
    for row in found.rows:
        sides = {"text-side": row.filed, "book-side": row.book}
        texts = {style: side.text for style, side in sides.items() if side and side.text}
        yield _section(row, [TextBlock(" ".join(text.split()), style) for style, text in texts.items()])
    yield BlockGroup([*finding_blocks(found)])


def finding_blocks(found: Reconciliation) -> Iterator[Block]:
    yield from (TextBlock(each, "notice") for each in found.notes)
    rows = ((words(each.rule), words(_OUTCOMES[each.kind]), words(each.text)) for each in found.findings)
    yield BlockGroup([TableBlock((), tuple(rows)), TextBlock(METHOD, "flush")], "findings", found.summary)


def _said(finding: Mismatch) -> str:
    return f"{_OUTCOMES[finding.kind]}: {finding.text}"


def _section(row: ReconciledParagraph, sides: list[Block]) -> Block:
    blocks: list[Block] = [BlockGroup(sides, "sides"), *(TextBlock(each, "remark") for each in row.notes)]
    for side in ("text", "book"):
        groups = [f"{'; '.join(texts)} ({why})" for (own, why), texts in row.passed_over.items() if own == side]
        if groups:
            blocks.append(TextBlock(f"Passed over in the {side}: {'; '.join(groups)}.", "remark"))
    blocks += [TextBlock(_said(each), "finding") for each in row.findings]
    return BlockGroup(blocks, title=f"{row.number} {row.title}".strip(), anchor=row.number)


def _marked(column: MarkedText | None, kind_if_missing: str) -> Block:
    if column is None:
        return TextBlock(f"{_OUTCOMES[kind_if_missing]}.", "remark")
    parts: list[str | Span] = []
    end = 0
    for mention, outcome, reason in column.marks:
        if outcome == AGREES and mention.excuse == PLAIN_WORD:
            continue
        tooltip = ": ".join(filter(None, (_OUTCOMES[outcome], reason)))
        parts += [column.text[end : mention.start], Span(column.text[mention.start : mention.end], outcome, tooltip)]
        end = mention.end
    return TextBlock(words(*parts, column.text[end:]))
