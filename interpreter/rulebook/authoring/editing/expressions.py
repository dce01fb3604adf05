"""This module finds the expressions in a rule file, and evens out the spaces inside one."""

import re
from collections.abc import Iterator

from rulebook.language.checking.names import KEYWORDS
from rulebook.loading.parsing.documents import Document, body_entries
from rulebook.loading.parsing.entries import Entry

_DOUBLE, _SINGLE = '"\u201c\u201d', "'\u2018\u2019"
_TOKEN = re.compile(
    rf"""[{_DOUBLE}][^{_DOUBLE}]*[{_DOUBLE}] | [{_SINGLE}][^{_SINGLE}]*[{_SINGLE}]
    | \d{{4}}(?:-\d\d){{1,2}}(?![\d.]) | \d\d?:\d\d(?!\d) | \d+(?:\.\d+)? | \w+ | [=!<>]= | \S""",
    re.VERBOSE,
)
# This matches what may be one number with a thousands separator.
DIGIT_GROUPS = re.compile(r"(?<![\w.])\d{1,3}(?:,\d{3})+(?!\d)")
STRAIGHT_QUOTES = str.maketrans({curly: quotes[0] for quotes in (_DOUBLE, _SINGLE) for curly in quotes})


def expressions_in(document: Document) -> Iterator[Entry]:
    for entry, _ in body_entries(document.kind, document.root):
        yield from _within(entry)


def _within(body: Entry) -> Iterator[Entry]:
    if isinstance(body.value, str):
        yield body
        return
    if not isinstance(body.value, dict):
        parts = list(body)
    else:
        rows = [body["table"]["rows"]]
        for _ in body["table"]["by"]:
            rows = [row for level in rows for _, row in level.items()]
        parts = [body["value"], body["cases"], body["when"], body["for"], body["rests_on"], body["table"]["by"], *rows]
        parts += [field for section in ("fields", "let") for _, field in body[section].items()]
        parts += [*(guard["that"] for guard in body["require"]), *(note["when"] for note in body["note"])]
    for part in parts:
        yield from _within(part)


def respaced(expression: str, in_quotes: bool) -> str:
    """Put one space around operators and after commas, and none inside brackets. Line breaks stay where they are."""
    found = list(_TOKEN.finditer(expression))
    tokens, text, end = ["", "", *(each[0] for each in found), ""], "", 0
    for number, token in enumerate(found):
        gap = expression[end : token.start()]
        if number and "\n" not in gap and not is_within_number(expression, token.start()):
            gap = _gap(gap, *tokens[number : number + 4])
        # A straight quote would end YAML's own quotes, or start some.
        text += gap + (token[0] if in_quotes or not number else token[0].translate(STRAIGHT_QUOTES))
        end = token.end()
    return text + expression[end:]


def is_within_number(text: str, offset: int) -> bool:
    """Return whether an offset lies in a number such as 1,000, where a space would hide the mistake from `check`."""
    groups = DIGIT_GROUPS.finditer(text, max(offset - 40, 0), offset + 40)
    return any(found.start() < offset < found.end() for found in groups)


def _gap(written: str, earlier: str, left: str, right: str, later: str) -> str:
    # 1/64 is a figure, and 0-005 a mistake that spaces would hide.
    is_fraction = any(
        sign in ("/", "-") and all(each.replace(".", "").isdecimal() for each in (before, after))
        for before, sign, after in ((earlier, left, right), (left, right, later))
    )
    # A space after a colon would mean something to YAML.
    if is_fraction or ":" in (left, right):
        return " " if written else ""
    is_sign = left == "-" and not _ends_a_value(earlier)
    is_call = right in ("(", "[") and _ends_a_value(left)
    return "" if is_sign or is_call or left in ("(", "[", "{", ".") or right in (")", "]", "}", ",", ".") else " "


def _ends_a_value(token: str) -> bool:
    return bool(re.search(rf"[\w)\]}}{_DOUBLE}{_SINGLE}]$", token)) and token not in KEYWORDS
