"""A document as people read it in a terminal."""

from collections.abc import Iterable, Iterator

import click

from rulebook.comparing.blocks import Block, Heading, Paragraph, Redline, Table
from rulebook.frontends.cli.display import wrapped

_CONTEXT_LINES = 2
_COLOURS = {"-": "red", "+": "green", " ": None}


def document_lines(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(level, text):
                yield from [""] * (level in (2, 3))
                yield click.style(wrapped(text.upper() if level == 2 else text, "  " * (level == 4)), bold=True)
            case Paragraph(text, "verdict"):
                yield wrapped(text)
            case Paragraph(text, style):
                yield click.style(wrapped(text, "  ", "  " * (1 + (style == "item"))), dim=style == "aside" or None)
            case Table(heads, rows):
                for row in rows:
                    cells = (f"{head}: {cell}" for head, cell in zip(heads, row, strict=True) if cell)
                    yield wrapped(". ".join(cells), "  ", "    ")
            case Redline(name, remarks):
                yield wrapped(name + f" ({'; '.join(remarks)})" * bool(remarks), "    ", "        ")
                for mark, line in _marked_lines(block):
                    depth = " " * (len(line) - len(line.lstrip()))
                    yield click.style(wrapped(line.strip(), f"      {mark} {depth}", " " * 12 + depth), _COLOURS[mark])
            case _:
                for contracts, given, fields in block:
                    yield wrapped(", ".join(filter(None, [*contracts, given])), "  ", "      ")
                    yield from (
                        wrapped(f"{name}{': ' * bool(name)}{a} -> {b}", "    ", "      ") for name, a, b in fields
                    )


def _marked_lines(redline: Redline) -> Iterator[tuple[str, str]]:
    for same, before, after in redline.runs():
        if not same:
            yield from (*(("-", line) for line in before), *(("+", line) for line in after))
        elif len(after) > 2 * _CONTEXT_LINES + 1:
            yield from ((" ", line) for line in (*after[:_CONTEXT_LINES], "...", *after[-_CONTEXT_LINES:]))
        else:
            yield from ((" ", line) for line in after)
