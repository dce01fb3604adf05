"""This module reads a user's file as plain lines, without its markup or what is printed on every page.

The text is held in memory alone.
"""

import html
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rulebook.errors import RulebookError, quote
from rulebook.loading.parsing.decoding import WINDOWS_CODE_PAGE, as_seen, encoding_of

_OTHER_FORMATS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_STRUCK_OUT = re.compile(r"~~(?:[^~\n]|\n(?!\n))+~~|<(del|s|strike)>.*?</\1>", re.DOTALL)
_REWRITES = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (r"[\u2010-\u2013\u2212]", "-"),
        (r"\u2044", "/"),
        (r"<sup>(st|nd|rd|th)(s?)</sup>|\^\{(st|nd|rd|th)(s?)\}", r"\1\2\3\4"),
        (r"<su[bp]>", "_"),
        (r"</?(?:u|b|i|em|strong|ins|sub|sup|span|p)\b[^<>\n]*>", ""),
        (r"\\frac\{(\d+)\}\{(\d+)\}", r" \1/\2"),
        (r"\\([$%*_#.()\[\]{}-])", r"\1"),
        (r"^([ \t]*)[*+] ", r"\1- "),
        (r"^[ \t]*(?:#+|>)|\*\*+|__+|(?<![\w)])\*(?=\S)|(?<=\S)\*(?![\w(])", ""),
        (r"<br ?/?>|[ \t|]+", " "),
        (r"^ +| +$", ""),
    )
]
_VULGAR_FRACTION = re.compile(r"(?<=[0-9])(?=[¼-¾⅐-⅞])")
_FOOTNOTE_MARK = re.compile(r"[¹²³⁰⁴-⁹]+")
_FOOTER = re.compile(r"(?:©|\(c\) Copyright|Copyright (?:©|\(c\)|[0-9]{4})).{0,150}|.{0,80}\bPage \d+ of \d+|Page \d+")
# A running head or a footer lies within this many lines of a page's edge.
_MARGIN = 3


class FiledText(NamedTuple):
    # This is the file's name, as a message shows it.
    name: str
    lines: list[str]
    # Each note says what was not read, and why.
    notes: list[str]


def read_filing(path: str) -> FiledText:
    content, name = Path(path).read_bytes(), quote(Path(path).name)
    if b"%PDF-" in content[:1024]:
        from rulebook.reconciling.pdf import pdf_pages

        pages = pdf_pages(content, name)
        blank = [str(number) for number, page in enumerate(pages, 1) if not page.strip()]
        if len(blank) == len(pages):
            advice = "If it is a scan, put it through text recognition (OCR) first."
            raise RulebookError("bad_input", f"{name} is a PDF with no text in it. {advice}")
        filing = filing_of("\f".join(pages), name)
        if blank:
            filing.notes.append(f"These pages have no text, and may be scans: {', '.join(blank)}.")
        return filing
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        text = content.decode(WINDOWS_CODE_PAGE, "replace")
    if content.startswith(_OTHER_FORMATS) or "\0" in text:
        raise RulebookError("bad_input", f"{name} is not text, Markdown or PDF. Save it as one of those.")
    if not text.strip():
        raise RulebookError("bad_input", f"{name} is empty.")
    return filing_of(text, name)


def filing_of(text: str, name: str) -> FiledText:
    """A form feed ends a page."""
    text, struck = _STRUCK_OUT.subn("", text)
    pages = [plain(page).strip("\n").split("\n") for page in text.split("\f")]
    running_lines = _running_lines(pages)
    lines, dropped = [], []
    for number, page in enumerate(pages):
        for place, line in enumerate(page):
            if (number, place) in running_lines or _FOOTER.fullmatch(line):
                dropped.append(line)
            else:
                lines.append(line)
    notes = []
    if struck:
        notes.append(f"Passages that are struck out were passed over: {struck}.")
    if dropped:
        kinds = {re.sub("[0-9]+", "", line): line for line in dropped}
        notes.append(f"Running heads and footers were passed over, such as {', '.join(map(quote, kinds.values()))}.")
    return FiledText(name, lines, notes)


def plain(text: str) -> str:
    """Return the text without Markdown, and with one form of each space, hyphen and fraction."""
    text = _VULGAR_FRACTION.sub(" ", _FOOTNOTE_MARK.sub("", as_seen(html.unescape(text))))
    text = unicodedata.normalize("NFKC", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return text


def _running_lines(pages: list[list[str]]) -> set[tuple[int, int]]:
    """Return the page and place of each line that recurs at the same edge of several pages."""
    forms = [
        ((number, place), (edge, form))
        for number, page in enumerate(pages)
        for edge, place in _margins(page)
        for form in _forms(page[place], number)
    ]
    counts = Counter(form for _, form in forms)
    enough = 2 if sum(map(any, pages)) <= 3 else 3
    return {where for where, form in forms if counts[form] >= enough}


def _margins(page: list[str]) -> Iterator[tuple[int, int]]:
    written = [place for place, line in enumerate(page) if line]
    yield from enumerate(written[:_MARGIN], 1)
    yield from ((-edge, place) for edge, place in enumerate(reversed(written[-_MARGIN:]), 1))


def _forms(line: str, page: int) -> Iterator[str]:
    """A page number differs from page to page, but always by the same amount from the page's place."""
    yield line
    for found in re.finditer(r"(?<![\w.])[0-9]{1,4}(?![\w.])", line):
        yield f"{line[: found.start()]}\0{int(found[0]) - page}\0{line[found.end() :]}"
