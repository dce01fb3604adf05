"""This module separates a filing's numbered paragraphs from the rules that they are written among."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from rulebook.language.syntax.tree import Node
from rulebook.loading.parsing.entries import Entry, Raw

# These keys hold words with placeholders: what is computed, what is only recorded, and what is left out.
WORDED = ("statement", "recorded", "left_out")
# A rule's name starts with a small letter, and a paragraph's number never does. The schema has the same pattern.
_NUMBER = re.compile(r"<.*|[0-9][^_]*|[A-Z][^_]*[ .0-9][^_]*")
_LISTED = ("title", "status")


class Paragraph(NamedTuple):
    """This is one numbered paragraph, as a version of a chapter has it."""

    number: str
    # This entry last wrote the paragraph's words, or only lists the paragraph.
    entry: Entry
    # This maps each of the paragraph's WORDED keys to a tree whose children are texts and placeholders.
    words: Mapping[str, Node]


def is_paragraph_number(key: str) -> bool:
    return bool(_NUMBER.fullmatch(key))


def with_paragraphs_apart(root: Entry) -> Entry:
    """Move the paragraphs from each `rules` to a `paragraphs` beside it, and list them under `contents`.

    Authors write a paragraph where its rules are. Every tool can then take `rules` to hold rules alone.
    """
    holders = [root, *root["amendments"]]
    paragraphs = [pair for holder in holders for pair in holder["rules"].items() if is_paragraph_number(pair[0])]
    if not paragraphs:
        return root
    value = dict(_apart(root).value)
    if isinstance(root["amendments"].value, list):
        value["amendments"] = root["amendments"].holding([_apart(each).raw for each in root["amendments"]]).raw
    listed = {number: _listing(entry) for number, entry in paragraphs if any(key in entry for key in _LISTED)}
    if listed:
        value["contents"] = root["contents"].holding((root["contents"].value or {}) | listed).raw
    return root.holding(value)


def _apart(holder: Entry) -> Entry:
    rules = holder["rules"]
    paragraphs = {key: each.raw for key, each in rules.items() if is_paragraph_number(key)}
    if not paragraphs:
        return holder
    others = {key: each.raw for key, each in rules.items() if key not in paragraphs}
    sections = {"rules": rules.holding(others).raw, "paragraphs": rules.holding(paragraphs).raw}
    return holder.holding(holder.value | sections)


def _listing(paragraph: Entry) -> Raw:
    written = {key: paragraph[key].raw for key in _LISTED if key in paragraph}
    return paragraph.holding({"status": paragraph.holding("encoded").raw} | written).raw


def worded_entries(root: Entry) -> Iterator[Entry]:
    """Yield each text with placeholders in a file whose paragraphs have been moved apart."""
    for holder in (root, *root["amendments"]):
        for _, paragraph in holder["paragraphs"].items():
            yield from (paragraph[key] for key in WORDED if paragraph[key].text)


def as_written(root: Entry) -> Any:
    """Return a file's content as plain values, with its paragraphs back under `rules`, for a tool that edits it."""
    content = root.plain()
    for holder in (content, *(content.get("amendments") or ())):
        if isinstance(holder, dict) and "paragraphs" in holder:
            holder["rules"] = holder.pop("paragraphs") | holder["rules"]
    return content
