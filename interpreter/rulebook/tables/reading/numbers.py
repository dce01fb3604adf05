"""This module turns the ways that people spell numbers into plain decimals, for `converters`."""

import re

from rulebook.tables.reading.cells import AmbiguousCell

# An apostrophe never groups thousands here: 100'205 is a price in 32nds.
_DIGITS = {
    "point": r"(?a)(\d*|[1-9]\d{0,2}(?:(?:,\d{3})+|(?: \d{3})+))(?:\.(\d*))?([eE][+-]?\d\d?)?",
    "comma": r"(?a)(\d*|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?: \d{3})+))(?:,(\d+))?([eE][+-]?\d\d?)?",
}


def marks_that_fit(text: str) -> dict[str, str]:
    """Return the number as a plain decimal, under each decimal mark that can read it."""
    sign, digits, unit = _split(text)
    readings = {}
    for mark, pattern in _DIGITS.items():
        if (match := re.fullmatch(pattern, digits)) and (match[1] or match[2]):
            number = (re.sub("[ .,]", "", match[1]) or "0") + (f".{match[2]}" if match[2] else "")
            if match[3]:
                from decimal import Decimal

                number = format(Decimal(number + match[3]), "f")
            readings[mark] = sign + number + unit
    return readings


def canonical_number(text: str, mark: str | None) -> str:
    """Return a plain decimal, or `text` itself if it is no number. Raise AmbiguousCell if it needs another `mark`."""
    readings = marks_that_fit(text)
    if not readings:
        return text
    if mark in readings:
        return readings[mark]
    if mark:
        raise AmbiguousCell(f"is not a number with a decimal {mark}")
    if readings.get("point") == readings.get("comma") or ("comma" not in readings and "," not in text):
        return readings["point"]
    raise AmbiguousCell("could be " + " or ".join(f"{number} (decimal {mark})" for mark, number in readings.items()))


def _split(text: str) -> tuple[str, str, str]:
    """Return the sign, the digits and any percent sign. Accountants put a negative number in brackets."""
    bracketed = text.startswith("(") and text.endswith(")")
    text = text[1:-1] if bracketed else text
    unit = "%" if text.endswith("%") else ""
    text = text.removesuffix("%").strip()
    if bracketed:
        return "-", text, unit
    if text.startswith(("-", "+")):
        return text[0].strip("+"), text[1:], unit
    # Without decimals, a trailing minus may be a price in 32nds that was cut short.
    if text.endswith("-") and ("." in text or "," in text):
        return "-", text[:-1], unit
    return "", text, unit
