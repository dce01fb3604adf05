"""A document is a sequence of blocks. A block's `style` is its class on a page, and chooses its look in a terminal."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from rulebook.rendering.spans import Words

_CONTEXT_LINES = 2


class Heading(NamedTuple):
    level: int
    text: str
    anchor: str = ""


class TextBlock(NamedTuple):
    text: str | Words
    style: str = "plain"
    depth: int = 0
    anchor: str = ""


class TableBlock(NamedTuple):
    heads: tuple[Words, ...]
    rows: tuple[tuple[Words, ...], ...]
    depth: int = 0
    style: str = "grid"


class Redline(NamedTuple):
    """A redline sets one provision's old lines against its new ones."""

    name: str
    remarks: list[str]
    old: list[str]
    new: list[str]

    def runs(self) -> Iterator[tuple[bool, list[str], list[str]]]:
        """Yield runs of lines, each with whether it is the same on both sides. Spacing doesn't count."""
        before, after = [["".join(line.split()) for line in lines] for lines in (self.old, self.new)]
        runs = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
        return ((tag == "equal", self.old[a:b], self.new[c:d]) for tag, a, b, c, d in runs)

    def marked(self) -> Iterator[tuple[str, str]]:
        """Yield each line after a minus, a plus or a space. The middle of a long unchanged run is left out."""
        for same, before, after in self.runs():
            if not same:
                yield from (*(("-", line) for line in before), *(("+", line) for line in after))
            elif len(after) > 2 * _CONTEXT_LINES + 1:
                yield from ((" ", line) for line in (*after[:_CONTEXT_LINES], "...", *after[-_CONTEXT_LINES:]))
            else:
                yield from ((" ", line) for line in after)


class DifferenceRow(NamedTuple):
    """A row holds the contracts that differ in the same way for the same inputs and days."""

    contracts: list[str]
    given: str
    # Each field that differs has its name, its old value and its new one.
    fields: tuple[tuple[str, str, str], ...]


class BlockGroup(NamedTuple):
    """A group is one element of a page. A terminal shows a blank line before a group whose style is `section`."""

    blocks: Sequence["Block"]
    style: str = "section"
    title: str = ""
    anchor: str = ""


Block = Heading | TextBlock | TableBlock | Redline | list[DifferenceRow] | BlockGroup
