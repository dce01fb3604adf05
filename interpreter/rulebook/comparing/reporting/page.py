"""This module writes a diff as a blackline: one HTML page, with insertions underlined and deletions struck."""

from rulebook.comparing.comparison import Diff
from rulebook.comparing.reporting.digest import document
from rulebook.rendering.blocks import Heading, TextBlock
from rulebook.rendering.html import as_page
from rulebook.rendering.spans import Span, words


def blackline(diff: Diff, expressions: bool = False) -> str:
    title, *blocks = document(diff.report, expressions)
    assert isinstance(title, Heading)
    key = words(Span("Insertions are underlined.", "inserted"), " ", Span("Deletions are struck through.", "deleted"))
    return as_page(title.text, [title, TextBlock(key), *blocks], __package__)
