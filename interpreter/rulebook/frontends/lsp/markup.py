"""This module formats hovers for a client. An author's words stay words, whatever Markdown would make of them."""

import re

from lsprotocol import types

from rulebook.authoring.assisting.hovers import Hover

# Some editors show the backslashes, so a character is escaped only where it could mean something.
_MARKDOWN = re.compile(r"[\\`*\[\]<>|~&]|(?<![^\W_])_|_(?![^\W_])|^[#+=-]|:(?=//)|(?<=www)\.|\$(?=\()")
_LIST_NUMBER = re.compile(r"^(\d+)([.)] )")


def content_of(hover: Hover, as_markdown: bool) -> types.MarkupContent:
    signatures = "\n".join(" ".join(each.split()) for each in hover.signatures)
    if not as_markdown:
        return types.MarkupContent(types.MarkupKind.PlainText, "\n\n".join([signatures, *hover.paragraphs]))
    fence = "`" * max(3, signatures.count("`") + 1)
    blocks = [f"{fence}text\n{signatures}\n{fence}", *map(_escaped, hover.paragraphs)]
    return types.MarkupContent(types.MarkupKind.Markdown, "\n\n".join(blocks))


def _escaped(text: str) -> str:
    return _LIST_NUMBER.sub(r"\1\\\2", _MARKDOWN.sub(r"\\\g<0>", " ".join(text.split())))
