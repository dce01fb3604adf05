"""This module decodes a rule file, however an editor saved it. It never moves text to another line."""

import codecs
import re

TAB_WIDTHS = (2, 4, 8)
LINE_END = re.compile(r"\r*\n|\r")
# Byte-order marks, zero-width spaces, direction marks and soft hyphens come with pasted text. DOS ends files with ^Z.
INVISIBLE = re.compile(r"[\ufeff\u200b\u200e\u200f\u2060\xad]|\x1a\Z")
WINDOWS_CODE_PAGE = "cp1252"

_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
# Text in another code page reads as a run of accents and signs, or as an accented capital that ends a word.
_GARBLED = re.compile(r"[^\0-\x7f\xa0]{4}|[a-z0-9][\xc0-\xd6\xd8-\xde]")
# A no-break space keeps "Notice #12" from becoming a comment.
_ODD_SPACE = re.compile(r"[\x0b\x0c\x85\u2028\u2029]|[\xa0\u2000-\u200a\u202f\u3000](?!#\w)")
_INDENT = re.compile(r"^[ \t]*(?:-[ \t]+)*", re.MULTILINE)


def encoding_of(content: bytes) -> str:
    """Return a codec that reads a byte-order mark as a character, so that it writes the same bytes back."""
    for encoding in _WIDE_ENCODINGS:
        first = content[: len("a".encode(encoding))].decode(encoding, "replace")
        if first == "\ufeff" or (first.isascii() and first.strip("\0")):
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Everything that decides an answer is ASCII, so a wrong code page can only mar prose.
        partly_utf8 = content.startswith(codecs.BOM_UTF8) or _UTF8_CHARACTER.search(content)
        if not partly_utf8 and not _GARBLED.search(content.decode(WINDOWS_CODE_PAGE, "replace")):
            return WINDOWS_CODE_PAGE
    return "utf-8"


def decode(content: bytes) -> str:
    """Return the file's text as it looks. Bytes that mean nothing become NUL, which YAML then refuses in place."""
    encoding = encoding_of(content)
    try:
        return as_seen(content.decode(encoding))
    except UnicodeDecodeError:
        return as_seen(content.decode(encoding, "replace").replace("\ufffd", "\0"))


def as_seen(text: str) -> str:
    """Return the text with \\n line ends, ordinary spaces, and nothing invisible."""
    return _ODD_SPACE.sub(" ", INVISIBLE.sub("", LINE_END.sub("\n", text)))


def first_tab_indent(text: str) -> re.Match[str] | None:
    return re.search(r"^[ -]*\t[ \t]*[^\s#]", text, re.MULTILINE)


def indent_with_spaces(text: str, tab_width: int) -> str:
    return _INDENT.sub(lambda found: found[0].expandtabs(tab_width), text) if "\t" in text else text
