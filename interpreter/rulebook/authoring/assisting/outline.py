"""This module outlines a file's rules by rule number, and its amendments."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulebook.authoring.assisting.names import NameIndex
from rulebook.authoring.assisting.texts import TextRange
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from rulebook.wording.numbering import in_order
from rulebook.wording.placing import is_under


class OutlineItem(NamedTuple):
    name: str
    kind: str
    detail: str
    span: TextRange
    children: Sequence["OutlineItem"] = ()


class Amending(NamedTuple):
    """This says what a comparison needs to know of one amendment."""

    effective: str
    is_proposed: bool
    # This is empty for a template's amendment, which may reach any chapter.
    chapter: str


def outline(names: NameIndex, file: str) -> list[OutlineItem]:
    root = names.document(file).root
    headings = list(_by_number(names, root))
    for each in root["amendments"]:
        span, children = names.span(file, each["effective"].place), list(_by_number(names, each))
        headings.append(
            OutlineItem(f"Amendment of {each['effective'].text}", "amendment", each["source"].text, span, children)
        )
    for section, kind in (("terms", "term"), ("inputs", "input"), ("questions", "question"), ("notes", "note")):
        if children := [_named(names, name, kind, entry) for name, entry in root[section].items()]:
            headings.append(OutlineItem(section, "section", "", names.span(file, root[section].key_place), children))
    return headings


def _named(names: NameIndex, name: str, kind: str, entry: Entry) -> OutlineItem:
    return OutlineItem(name, kind, entry["summary"].text, names.span(entry.file, entry.key_place, name))


def _by_number(names: NameIndex, holder: Entry) -> Iterator[OutlineItem]:
    """Group rules by number. A rule goes under the paragraph before it, unless it cites only other numbers."""
    paragraphs = dict(holder["paragraphs"].items())
    numbered: dict[str, list[OutlineItem]] = {
        number: [] for number, _ in (*holder["contents"].items(), *paragraphs.items())
    }
    for section, kind in (("rules", "rule"), ("answers", "answer")):
        for name, entry in holder[section].items():
            before = [number for number, each in paragraphs.items() if each.key_place < entry.key_place]
            cites = entry["cite"].texts
            number = cites[0] if cites else ""
            if kind == "rule" and before and _belongs_to(before[-1], cites):
                number = before[-1]
            numbered.setdefault(number, []).append(_named(names, name, kind, entry))
    unnumbered = numbered.pop("", [])
    for number in in_order(numbered):
        entry = paragraphs.get(number, holder["contents"][number])
        if entry:
            yield OutlineItem(
                number, "paragraph", entry["title"].text, _named(names, number, "", entry).span, numbered[number]
            )
        elif numbered[number]:
            yield OutlineItem(number, "paragraph", "", numbered[number][0].span, numbered[number])
    yield from unnumbered


def _belongs_to(paragraph: str, cites: Sequence[str]) -> bool:
    return not cites or any(is_under(each, paragraph) for each in cites)


def amending(document: Document, amendment: Entry) -> Amending:
    chapter = ""
    if document.kind == "chapter" or document.name.startswith("chapter "):
        chapter = document.name.removeprefix("chapter ")
    return Amending(amendment["effective"].text, amendment["proposed"].is_true, chapter)
