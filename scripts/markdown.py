"""Markdown for the generated pages."""

import re
from collections.abc import Iterable, Sequence


def cell(text: str) -> str:
    """Text that stays text in a Markdown table, apart from its code spans."""
    pieces = " ".join(text.split()).split("`")
    return "`".join(each if n % 2 else re.sub(r"([\\|*<\[$])", r"\\\1", each) for n, each in enumerate(pieces))


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(map(cell, row))} |" for row in rows]
    return "\n".join([f"| {' | '.join(heads)} |", f"|{'---|' * len(heads)}", *lines]) if lines else ""
