"""This module sets a paragraph's old statement beside its new one, for a diff and for a history."""

import re
from collections.abc import Iterator, Sequence

from rulebook.comparing.reporting.sentences import some
from rulebook.comparing.shapes import StatementChange
from rulebook.rendering.blocks import Block, Redline, TextBlock

_BETWEEN_SENTENCES = re.compile(r"(?<=[.?!]) (?=[A-Z])")


def statement_blocks(statement: StatementChange, remarks: Sequence[str] = ()) -> Iterator[Block]:
    """Each sentence is a line, so that only those which differ are marked."""
    old, new = (_BETWEEN_SENTENCES.split(text) if text else [] for text in (statement["old"], statement["new"]))
    own = ["new figures"] if not statement["reworded"] and old != new else []
    yield Redline(f"statement of {statement['rule']}", [*own, *remarks], old, new)
    if statement["outdated_by"]:
        yield TextBlock(
            f"The logic changed, in {some(statement['outdated_by'])}, but the words of this statement did not. "
            "It may no longer be true.",
            "effect",
        )
