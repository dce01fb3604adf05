"""A document as people read it in a terminal."""

from collections.abc import Iterable, Iterator

import click

from rulebook.comparing.reporting.blocks import Block, Command, Heading, Redline, Table, TextBlock
from rulebook.frontends.cli.common import printable
from rulebook.frontends.cli.display import wrapped

_COLOURS = {"-": "red", "+": "green", " ": None}


def document_lines(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(level, text):
                yield from [""] * (level in (2, 3))
                yield click.style(wrapped(text.upper() if level == 2 else text, "  " * (level == 4)), bold=True)
            case TextBlock(text, "verdict"):
                yield wrapped(text)
            case TextBlock(text, "effect"):
                yield wrapped(text, " " * 6, " " * 8)
            case Command(text):
                # One line, so that it can be copied.
                yield click.style(" " * 8 + printable(text), dim=True)
            case TextBlock(text, style):
                yield click.style(wrapped(text, "  ", "  " * (1 + (style != "aside"))), dim=style == "aside" or None)
            case Table(heads, rows):
                for first, *rest in rows:
                    cells = (f"{head}: {cell}." for head, cell in zip(heads[1:], rest, strict=True) if cell)
                    yield wrapped(" ".join([f"{heads[0]}{'s' * (',' in str(first))} {first}.", *cells]), "  ", "    ")
            case Redline(name, remarks):
                yield wrapped(name + f" ({'; '.join(remarks)})" * bool(remarks), "    ", "        ")
                for mark, line in block.marked():
                    depth = " " * (len(line) - len(line.lstrip()))
                    yield click.style(wrapped(line.strip(), f"      {mark} {depth}", " " * 12 + depth), _COLOURS[mark])
            case _:
                for contracts, given, fields in block:
                    yield wrapped(", ".join(filter(None, [*contracts, given])), "    ", "        ")
                    yield from (
                        wrapped(f"{name}{': ' * bool(name)}{a} -> {b}", " " * 6, " " * 8) for name, a, b in fields
                    )
