"""This module sets a document as lines for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

import click

from rulebook.rendering.blocks import Block, BlockGroup, Heading, Redline, TableBlock, TextBlock
from rulebook.rendering.spans import Words, plain, words
from rulebook.rendering.wrapping import printable, width, wrapped

_INDENT = "  "
_NARROWEST_COLUMN = 12
_COLOURS = {"-": "red", "+": "green", " ": None}
# A style gives the start of a block's first line, the indent of its other lines, and the arguments of `click.style`.
_STYLES: dict[str, tuple[str, int, dict[str, Any]]] = {
    "plain": ("  ", 4, {}),
    "flush": ("", 0, {}),
    "verdict": ("", 0, {}),
    "bullet": ("  - ", 4, {}),
    "run-in": ("", 6, {}),
    "notice": ("Note: ", 6, {"dim": True}),
    "footnote": ("", 0, {"dim": True}),
    "origin": ("", 4, {"dim": True}),
    "statement": ("  ", 2, {}),
    "set-apart": ("  ", 2, {"italic": True}),
    "caution": ("  ", 2, {"fg": "yellow"}),
    "finding": ("  ", 2, {"fg": "red"}),
    "aside": ("  ", 2, {"dim": True}),
    "note": ("  ", 2, {"dim": True}),
    "remark": ("  ", 4, {"dim": True}),
    "logic": ("  ", 6, {}),
    "proviso": ("  ", 6, {}),
    "case": ("  - ", 6, {}),
    "logic-note": ("  ", 6, {"dim": True}),
    "effect": ("      ", 8, {}),
    "text-side": ("  Text: ", 8, {}),
    "book-side": ("  Book: ", 8, {}),
}


def document_lines(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(level, text):
                if level in (2, 3):
                    yield ""
                indent = _INDENT if level == 4 else ""
                yield click.style(wrapped(text.upper() if level == 2 else text, indent), bold=True)
            case BlockGroup(inner, style, title):
                if style == "section":
                    yield ""
                if title:
                    yield click.style(wrapped(title), bold=True)
                yield from document_lines(inner)
            case TextBlock(text, "command"):
                # A command stays on one line, so that it can be copied.
                yield click.style(" " * 8 + printable(_text(text)), dim=True)
            case TextBlock():
                yield _paragraph(block)
            case TableBlock(style="overview"):
                yield from _rows_as_sentences(block)
            case TableBlock():
                yield from _grid(block)
            case Redline(name, remarks):
                yield wrapped(f"{name} ({'; '.join(remarks)})" if remarks else name, " " * 4, " " * 8)
                for mark, line in block.marked():
                    depth = " " * (len(line) - len(line.lstrip()))
                    yield click.style(wrapped(line.strip(), f"      {mark} {depth}", " " * 12 + depth), _COLOURS[mark])
            case _:
                for contracts, given, fields in block:
                    yield wrapped(", ".join(filter(None, [*contracts, given])), " " * 4, " " * 8)
                    for name, old, new in fields:
                        yield wrapped(f"{name}: {old} -> {new}" if name else f"{old} -> {new}", " " * 6, " " * 8)


def _text(content: str | Words) -> str:
    """A terminal leaves asides out, and puts citations in brackets."""
    shown = (span for span in words(content) if span.role != "aside")
    return "".join(f" [{span.text}]" if span.role == "cite" else span.text for span in shown)


def _paragraph(block: TextBlock) -> str:
    first, hanging, look = _STYLES.get(block.style, _STYLES["plain"])
    indent = _INDENT * block.depth
    text = wrapped(_text(block.text), indent + first, indent + " " * hanging)
    for span in words(block.text):
        if span.role == "heading":
            text = text.replace(span.text, click.style(span.text, bold=True), 1)
    return click.style(text, **look) if look else text


def _rows_as_sentences(table: TableBlock) -> Iterator[str]:
    subject, *heads = map(plain, table.heads)
    for row in table.rows:
        names, *cells = map(plain, row)
        opening = f"{subject}s {names}." if "," in names else f"{subject} {names}."
        sentences = (f"{head}: {cell}." for head, cell in zip(heads, cells, strict=True) if cell)
        yield wrapped(" ".join([opening, *sentences]), " " * 2, " " * 4)


def _grid(table: TableBlock) -> Iterator[str]:
    rows = [[printable(_text(cell)) for cell in row] for row in (table.heads, *table.rows) if row]
    indent = _INDENT * (table.depth + 1)
    widths = [max(1, *map(len, column)) for column in zip(*rows, strict=True)]
    while sum(widths) + 2 * len(widths) + len(indent) > width() + 2 and max(widths) > _NARROWEST_COLUMN:
        widths[widths.index(max(widths))] -= 1
    for place, row in enumerate(rows):
        cells = [
            textwrap.wrap(cell, room, subsequent_indent=" ", break_long_words=False, break_on_hyphens=False)
            for cell, room in zip(row, widths, strict=True)
        ]
        for parts in zip_longest(*cells, fillvalue=""):
            line = "  ".join(f"{part:{room}}" for part, room in zip(parts, widths, strict=True)).rstrip()
            yield indent + (click.style(line, underline=True) if table.heads and place == 0 else line)
