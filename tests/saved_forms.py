"""The ways in which editors and word processors save a rule file. Each takes clean text and gives bytes."""

import re


def _tabs(text, width):
    return re.sub(f"(?m)^(?: {{{width}}})+", lambda found: "\t" * (len(found[0]) // width), text)


def _curled(text, opener, closer):
    return re.sub(r'"([^"\n]*)"', rf"{opener}\1{closer}", text)


FORMS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: f"\ufeff{text}".encode("utf-8-sig"),
    "utf-16-le with a mark": lambda text: f"\ufeff{text}".replace("\n", "\r\n").encode("utf-16-le"),
    "utf-16-be with a mark": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32-le with a mark": lambda text: f"\ufeff{text}".encode("utf-32-le"),
    "utf-32-be": lambda text: text.encode("utf-32-be"),
    "windows code page": lambda text: _curled(f"# Caf\xe9, \xa7 1\n{text}", "\u201c", "\u201d").encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "crlf twice converted": lambda text: text.replace("\n", "\r\r\n").encode(),
    "mixed line ends": lambda text: text.replace(":\n", ":\r\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "dos end of file": lambda text: f"{text}\x1a".encode(),
    "tab for two spaces": lambda text: _tabs(text, 2).encode(),
    "tab for four spaces": lambda text: _tabs(text, 4).encode(),
    "tab for eight spaces": lambda text: _tabs(text, 8).encode(),
    "tab after colons": lambda text: re.sub(r"(?m)^( *\w+:) ", "\\1\t", text).encode(),
    "tab after dashes": lambda text: re.sub(r"(?m)^( *-) ", "\\1\t", text).encode(),
    "trailing white space": lambda text: text.replace("\n", " \t\n").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "zero-width spaces": lambda text: re.sub(r"(cite: \w)", "\u200b\\1\xad", text).encode(),
    "curly quotes": lambda text: _curled(text, "\u201c", "\u201d").encode(),
    "curly single quotes": lambda text: _curled(text, "\u2018", "\u2019").encode(),
    "low quotes": lambda text: _curled(text, "\u201e", "\u201c").encode(),
    "one curly opener": lambda text: _curled(text, "\u201c", '"').encode(),
    "one curly closer": lambda text: _curled(text, '"', "\u201d").encode(),
}
