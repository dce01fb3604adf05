"""This module defines running text, as spans that each have a role."""

from typing import NamedTuple


class Span(NamedTuple):
    text: str
    # A back end sets the roles that it knows, such as link, formula or aside, and shows any other as plain text.
    role: str = "plain"
    # The target is a link's anchor, or the name of what any other span refers to.
    target: str = ""


Words = tuple[Span, ...]


def words(*parts: str | Span | Words) -> Words:
    """Join the parts, dropping empty spans and merging neighbours that are both plain or both formulas."""
    spans: list[Span] = []
    for part in parts:
        if isinstance(part, str):
            part = Span(part)
        for span in (part,) if isinstance(part, Span) else part:
            if spans and spans[-1].role == span.role and span.role in ("plain", "formula"):
                spans[-1] = Span(spans[-1].text + span.text, span.role)
            elif span.text:
                spans.append(span)
    return tuple(spans)


def plain(words: Words) -> str:
    return "".join(span.text for span in words)
