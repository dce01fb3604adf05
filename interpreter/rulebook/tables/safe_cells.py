"""This module writes delimited text that a spreadsheet can open safely, and that reads back as it was.

Text that a spreadsheet would run is guarded with a leading apostrophe. So is such text behind apostrophes of its own,
so that taking one off always gives back what was written.
"""

import re
from collections.abc import Iterable, Sequence

_FORMULA_MARKS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")
_SIGNED_NUMBER = re.compile(r"\s*[-+](?:\$?[.,]?\d[\d., ]*(?:[eE][-+]?\d+)?%?)?\s*", re.ASCII)
_SUSPECT_STARTS = frozenset([*_FORMULA_MARKS, *"' \t\r\n\u00a0"])
_GUARD = re.compile(rf"'\s*[{re.escape(''.join(_FORMULA_MARKS))}]")


def _needs_guard(text: str) -> bool:
    bare = text.lstrip("'")
    is_formula = bare[:1] in _SUSPECT_STARTS and bare.lstrip().startswith(_FORMULA_MARKS)
    return is_formula and not _SIGNED_NUMBER.fullmatch(bare)


def unguarded(cell: str) -> str:
    """Return the text that `cell_text` was given.

    An apostrophe that it would not have written is the user's, and stays.
    """
    return cell[1:] if cell.startswith("'") and _needs_guard(cell) else cell


def may_hold_guard(lines: str) -> bool:
    """Look quickly at many lines for a guard, which spares most files the work of `unguarded`."""
    return "'" in lines and bool(_GUARD.search(lines))


def cell_text(text: str, delimiter: str) -> str:
    """Quote a cell where it needs it. What would be taken for a formula gets a leading apostrophe; a number doesn't."""
    if text[:1] in _SUSPECT_STARTS and _needs_guard(text):
        text = f"'{text}"
    if '"' in text:
        return '"' + text.replace('"', '""') + '"'
    return f'"{text}"' if delimiter in text or "\n" in text or "\r" in text else text


def line_text(cells: Iterable[str], delimiter: str) -> str:
    return delimiter.join([cell_text(cell, delimiter) for cell in cells])


def column_text(cells: Sequence[str], delimiter: str) -> Sequence[str]:
    """Apply `cell_text` to a whole column, which most often needs nothing done."""
    text = "\0" + "\0".join(cells)
    if (
        not text.isascii()
        or any(mark in text for mark in '"\n\r')
        or any(mark in text and f"\0{mark}" in text for mark in "=+-@' \t")
    ):
        return [cell_text(cell, delimiter) for cell in cells]
    return [f'"{cell}"' if delimiter in cell else cell for cell in cells] if delimiter in text else cells
