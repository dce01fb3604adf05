"""This module finds a file's encoding and turns its bytes into text, for the readers of CSV, JSON and XML."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import IO

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import error_at
from rulebook.tables.reading.sources import blocks

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_XML_DECLARATION = re.compile(rb"""\s*<\?xml\s[^<>]*?\bencoding\s*=\s*["']([A-Za-z][\w.:-]*)["']""")
_LINE_END = re.compile("[\r\n]")


class _Undecodable(RulebookError):
    pass


class TextFile:
    """Making a text file checks that it decodes to its end, so that a bad byte never stops a batch halfway."""

    def __init__(self, file: IO[bytes], name: str, encoding: str | None) -> None:
        self.name = name
        self.notes: list[str] = []
        self._file = file
        start = next(blocks(file, name), b"")
        known = _known_encoding(start, encoding)
        if known:
            self._check(known)
        elif not self._decodes_as_declared(start):
            self._check_undeclared()
        self.is_bare_utf8 = known is None and (self._encoding == "utf-8" or self._is_ascii)

    def line_blocks(self) -> Iterator[list[str]]:
        """Yield the lines with their ends, a few hundred at a time."""
        if self._longest_line > limits.LINE_LENGTH:
            message = f"{self.name} has a line longer than the limit of {limits.LINE_LENGTH:,} characters."
            raise RulebookError("limit", message)
        return (io.StringIO(text, newline="").readlines() for text in self.whole_lines())

    def whole_lines(self) -> Iterator[str]:
        """Yield the text in blocks that end where a line does."""
        pending = ""
        for text in self.texts():
            pending += text
            # A CR at the very end may be half of a CRLF.
            end = max(pending.rfind("\n"), pending.rfind("\r", 0, -1)) + 1
            if end:
                yield pending[:end]
                pending = pending[end:]
        if pending:
            yield pending

    def texts(self) -> Iterator[str]:
        """Yield the text in blocks that may end anywhere."""
        decoder = codecs.getincrementaldecoder(self._encoding)()
        for index, block in enumerate(chain(blocks(self._file, self.name), [b""])):
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeError:
                tried = "UTF-8 or Windows-1252" if self.notes else self._encoding
                cause = f"this is not {tried} text. Name its encoding with --encoding, or save it as UTF-8."
                raise _Undecodable("bad_input", f"{self.name}, line {self._line_of_fault(index)}: {cause}") from None
            if "\0" in text:
                cause = "there is a NUL character, so the file is damaged or is not text. Save it again as CSV."
                raise error_at(self.name, self._line_of_fault(index), cause)
            yield text if index else text.lstrip("\ufeff")

    def _decodes_as_declared(self, start: bytes) -> bool:
        """An XML declaration is often left as it was when a file is saved again, so a false one is only noted."""
        declared = _XML_DECLARATION.match(start)
        label = declared[1].decode() if declared else "utf-8"
        # Text that declares UTF-16 has been told by its zeros already, if it is so.
        if re.match(r"(?i)utf-?(8|16|32)", label):
            return False
        with suppress(LookupError, UnicodeError, _Undecodable):
            if "<?xml".encode(label) == b"<?xml":
                self._check(label)
                return True
        self.notes.append(f"{self.name} declares the encoding {quote(label)}, but can't be read in it.")
        return False

    def _check_undeclared(self) -> None:
        try:
            self._check("utf-8")
        except _Undecodable:
            self.notes.append(
                f"{self.name} is not UTF-8, so it was read as Windows-1252. If its letters look wrong, pass --encoding."
            )
            self._check("cp1252")

    def _check(self, encoding: str) -> None:
        self._encoding = encoding
        self._is_ascii = True
        self._longest_line = running = 0
        for text in self.texts():
            self._is_ascii &= text.isascii()
            end = _LINE_END.search(text)
            self._longest_line = max(self._longest_line, running + (end.start() if end else len(text)))
            running = len(text) - max(text.rfind("\n"), text.rfind("\r")) - 1 if end else running + len(text)

    def _line_of_fault(self, bad_block: int) -> int:
        decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(self._encoding)("replace"), translate=True)
        line = 1
        for index, block in enumerate(blocks(self._file, self.name)):
            try:
                text = decoder.decode(block)
            except UnicodeError:  # Not every codec can replace a bad byte.
                break
            if index == bad_block:
                line += text.replace("\0", "\ufffd").partition("\ufffd")[0].count("\n")
                break
            line += text.count("\n")
        return line


def _known_encoding(start: bytes, given: str | None) -> str | None:
    """A byte-order mark outranks the flag, since one flag serves all the files of a command."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if given and codecs.lookup(given).name != "utf-16":
        return given
    # In UTF-16, every other byte of ASCII text is zero.
    even_zeros, odd_zeros = start[::2].count(0), start[1::2].count(0)
    if given or max(even_zeros, odd_zeros) > len(start) // 8:
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return None
