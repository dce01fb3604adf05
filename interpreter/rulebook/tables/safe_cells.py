"""Delimited text that a spreadsheet can open safely."""

import re
from collections.abc import Iterable, Sequence

_FORMULA_MARKS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")
_SIGNED_NUMBER = re.compile(r"\s*[-+](?:\$?[.,]?\d[\d., ]*(?:[eE][-+]?\d+)?%?)?\s*", re.ASCII)
_SUSPECT_STARTS = frozenset([*_FORMULA_MARKS, *" \t\r\n\u00a0"])


def cell_text(text: str, delimiter: str) -> str:
    """Quoted where it must be. What would be taken for a formula gets a leading apostrophe; a number doesn't."""
    if text[:1] in _SUSPECT_STARTS and text.lstrip().startswith(_FORMULA_MARKS) and not _SIGNED_NUMBER.fullmatch(text):
        text = f"'{text}"
    if '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return f'"{text}"' if delimiter in text or "\n" in text or "\r" in text else text


def line_text(cells: Iterable[str], delimiter: str) -> str:
    return delimiter.join([cell_text(cell, delimiter) for cell in cells])


def column_text(cells: Sequence[str], delimiter: str) -> Sequence[str]:
    """`cell_text` for a whole column, which most often needs nothing done."""
    text = "\0" + "\0".join(cells)
    if (
        not text.isascii()
        or any(mark in text for mark in '"\n\r')
        or any(mark in text and f"\0{mark}" in text for mark in "=+-@ \t")
    ):
        return [cell_text(cell, delimiter) for cell in cells]
    return [f'"{cell}"' if delimiter in cell else cell for cell in cells] if delimiter in text else cells
