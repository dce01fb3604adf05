"""This module defines and checks the flags that settle what a file leaves ambiguous."""

from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest

FORMATS = ("csv", "tsv", "jsonl", "json", "xml", "xlsx", "xls", "parquet")

_CHOICES = {"date_order": ("mdy", "dmy"), "decimal": ("point", "comma"), "format": FORMATS}
_DELIMITER_NAMES = {"comma": ",", "semicolon": ";", "tab": "\t", "\\t": "\t", "pipe": "|", "space": " "}


class ReadOptions(NamedTuple):
    """Each field is the flag of the same name. One that is None is worked out from the file."""

    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    format: str | None = None

    def checked(self) -> "ReadOptions":
        """Return these options in their standard spelling, and refuse a value that an option can't take."""
        given = {field: value for field, value in self._asdict().items() if value is not None}
        return ReadOptions(**{field: _checked_value(field, value) for field, value in given.items()})


def _checked_value(field: str, value: object) -> str:
    flag = "--" + field.replace("_", "-")

    def refusal(wanted: str, hint: str = "") -> RulebookError:
        return RulebookError("bad_input", f"{flag} takes {wanted}, not {quote(value)}.{hint}")

    if not isinstance(value, str):
        raise refusal("text")
    if field in _CHOICES:
        if value.lower() not in _CHOICES[field]:
            raise refusal(" or ".join(_CHOICES[field]), suggest(value, _CHOICES[field]))
        return value.lower()
    if field == "delimiter":
        mark = _DELIMITER_NAMES.get(value.lower(), value)
        if len(mark) != 1 or mark.isalnum() or mark in '"\r\n\0':
            raise refusal("one punctuation mark, or comma, semicolon, tab, pipe or space")
        return mark
    if field == "encoding":
        try:
            "a".encode(value)
        except (LookupError, ValueError):
            raise refusal("the name of a text encoding, such as utf-8, utf-16 or cp1252") from None
    return value
