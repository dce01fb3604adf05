"""The text of a rule file, however an editor saved it."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INDENT = re.compile(r"^[ \t\xa0]+", re.MULTILINE)
_CURLY_VALUE = re.compile(
    r"(?:^ *|[:,-] +|[\[{] *)(?:\u201c[^\u201c\u201d\"\n]*\u201d|\u2018[^\u2018\u2019'\n]*\u2019)(?= *(?:$|[#:,\]}]))",
    re.MULTILINE,
)
_STRAIGHT = {0x2018: "'", 0x2019: "'", 0x201C: '"', 0x201D: '"'}
TAB_WIDTHS = (2, 4, 8)


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content[:2]:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Everything that decides an answer is ASCII, so a wrong code page can only mar prose.
        return "cp1252"
    return "utf-8"


def decode(content: bytes) -> str:
    """The file's text with \\n line ends. Bytes that mean nothing become NUL, which YAML then refuses in place."""
    text = content.decode(encoding_of(content), "replace").replace("\ufffd", "\0")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def straighten_quotes(text: str) -> str:
    """Curly quotes around a whole value, as a word processor types them, made into YAML's own."""
    return _CURLY_VALUE.sub(lambda found: found[0].translate(_STRAIGHT), text)


def indent_with_spaces(text: str, tab_width: int) -> str:
    return _INDENT.sub(lambda found: found[0].replace("\xa0", " ").expandtabs(tab_width), text)
