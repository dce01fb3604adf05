"""The parts of a document, which each form of output sets in its own way."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

_CONTEXT_LINES = 2


class Heading(NamedTuple):
    level: int
    text: str
    anchor: str = ""


class TextBlock(NamedTuple):
    text: str
    style: str = "plain"


class Command(NamedTuple):
    text: str


class Link(NamedTuple):
    text: str
    anchor: str

    def __str__(self) -> str:
        return self.text


class Table(NamedTuple):
    heads: Sequence[str]
    rows: Sequence[Sequence[str | Link]]


class Redline(NamedTuple):
    """One provision's old lines and its new."""

    name: str
    remarks: list[str]
    old: list[str]
    new: list[str]

    def runs(self) -> Iterator[tuple[bool, list[str], list[str]]]:
        """Runs of lines, each with whether it is the same on both sides. Spacing doesn't count."""
        before, after = [["".join(line.split()) for line in lines] for lines in (self.old, self.new)]
        runs = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
        return ((tag == "equal", self.old[a:b], self.new[c:d]) for tag, a, b, c, d in runs)

    def marked(self) -> Iterator[tuple[str, str]]:
        """Each line after a minus, a plus or a space. The middle of a long run that is the same is left out."""
        for same, before, after in self.runs():
            if not same:
                yield from (*(("-", line) for line in before), *(("+", line) for line in after))
            elif len(after) > 2 * _CONTEXT_LINES + 1:
                yield from ((" ", line) for line in (*after[:_CONTEXT_LINES], "...", *after[-_CONTEXT_LINES:]))
            else:
                yield from ((" ", line) for line in after)


class DifferenceRow(NamedTuple):
    """Contracts that differ in the same way for the same inputs and days."""

    contracts: list[str]
    given: str
    # Each field that differs: its name, its old value and its new.
    fields: tuple[tuple[str, str, str], ...]


Block = Heading | TextBlock | Command | Table | Redline | list[DifferenceRow]
