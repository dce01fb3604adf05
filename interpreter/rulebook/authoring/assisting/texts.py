"""This module holds a file's text as an editor shows it, and converts the loader's places to places in that text."""

import re
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from typing import NamedTuple

from rulebook.loading.parsing.decoding import INVISIBLE, encoding_of, indent_with_spaces

_LINE_END = re.compile(r"\r\n|\r|\n")
_TOKEN = re.compile(r"""\d[\w.:-]*\w|\w+|"[^"]*"|'[^']*'|\{[^{}]*\}|\[[^\[\]]*\]|[<>=!]+|\S""")


class TextRange(NamedTuple):
    """A range is some characters of one line. Lines and columns count from 0, and columns count code points."""

    path: str
    line: int
    start: int
    end: int
    line_text: str

    @property
    def text(self) -> str:
        return self.line_text[self.start : self.end]


class FileText:
    def __init__(self, path: str, text: str) -> None:
        self.path = path
        self.lines = _LINE_END.split(text)

    @staticmethod
    def of_file(path: str, content: bytes) -> "FileText":
        # An editor doesn't count a byte-order mark as a character.
        return FileText(path, content.decode(encoding_of(content), "replace").removeprefix("\ufeff"))

    @cached_property
    def content(self) -> bytes:
        return "\n".join(self.lines).encode(errors="replace")

    def line(self, number: int) -> str:
        return self.lines[number] if 0 <= number < len(self.lines) else ""

    def whole_line(self, number: int) -> TextRange:
        text = self.line(number)
        return TextRange(self.path, number, len(text) - len(text.lstrip()), max(len(text.rstrip()), 0), text)

    def span(self, place: tuple[int, int], tab_width: int, word: str = "") -> TextRange:
        """Return the `word` that is nearest to the loader's place on its line, or else the token that starts there."""
        number = min(max(place[0], 1), len(self.lines)) - 1
        text = self.lines[number]
        start = _column_in(text, place[1] - 1, tab_width)
        found = None
        if word:
            written = re.finditer(rf"(?<!\w){re.escape(word)}(?!\w)", text)
            found = min(written, key=lambda each: abs(each.start() - start), default=None)
        # What ends too soon is reported after its last character, where there is nothing to mark.
        found = found or _TOKEN.match(text, start) or re.search(r"(\w+|\S)(?=\s*$)", text[:start])
        return TextRange(self.path, number, *(found.span() if found else (start, start)), text)


def _column_in(line: str, column: int, tab_width: int) -> int:
    """Convert the loader's column to the editor's. The loader drops invisible characters, and widens indenting tabs."""
    if line.isascii() and "\t" not in line:
        return min(max(column, 0), len(line))
    for end in range(column + 1 if "\t" not in line else 1, len(line) + 1):
        if len(indent_with_spaces(INVISIBLE.sub("", line[:end]), tab_width or 1)) > column:
            return end - 1
    return len(line)


def line_in(other: FileText, text: FileText, line: int) -> int:
    """Return where a line of one text stands in an earlier or later one. A changed line gives the nearest."""
    if other is text:
        return line
    for start, end, other_start, other_end in _stretches(text, other):
        if start <= line < end:
            return max(min(other_start + line - start, other_end - 1), 0)
    return len(other.lines) - 1


@lru_cache(maxsize=8)
def _stretches(text: FileText, other: FileText) -> list[tuple[int, int, int, int]]:
    return [each[1:] for each in SequenceMatcher(None, text.lines, other.lines).get_opcodes()]
