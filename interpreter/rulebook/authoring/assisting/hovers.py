"""This module writes what an editor says of the name under the pointer."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from rulebook.authoring.assisting.cursor import Cursor
from rulebook.authoring.assisting.functions import functions
from rulebook.authoring.assisting.keys import keys_at
from rulebook.authoring.assisting.mentions import NameUse
from rulebook.authoring.assisting.names import NameIndex
from rulebook.authoring.assisting.versions import Versions
from rulebook.authoring.assisting.worked import Worked, value_key
from rulebook.language.syntax.tree import Cite
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.parsing.paragraphs import WORDED
from rulebook.wording.placeholders import LEADS

_MOST_STATEMENTS = 3
_OUTDATED = "(before the latest changes)"


class Hover(NamedTuple):
    signatures: list[str]
    # Plain text, most of which an author wrote.
    paragraphs: list[str]


def hover(names: NameIndex, mention: NameUse, worked: Worked, is_current: bool) -> Hover | None:
    """Describe a name. `is_current` says whether `worked` comes of the latest text."""
    definitions = names.definitions(mention, in_every_chapter=False)
    if not definitions:
        function = functions().get(mention.name) if mention.kind == "call" else None
        return Hover(function.signatures, [function.doc.replace("`", "")]) if function else None
    if mention.kind in ("rule", "term") and mention.entry is not None:
        definitions = [mention]
    # A proposal is in no version, and what it writes must not be taken for the rule that is in force.
    beside = [
        each for each in definitions if mention.since and (each.file, each.since) == (mention.file, mention.since)
    ]
    for definition, chapter, place in _in_versions(names, mention, beside or definitions):
        return _of_rule(names, definition, chapter, place, worked, is_current)
    return _as_written(names, beside or definitions)


def key_hover(kind: str, cursor: Cursor) -> Hover | None:
    """Explain one of the format's own keys, in a file of this kind."""
    is_key = cursor.word.line_text[cursor.word.end :].startswith(":")
    meaning = keys_at(kind, cursor).get(cursor.word.text) if is_key else None
    return Hover([f"key {cursor.word.text}"], [meaning]) if meaning else None


def _in_versions(
    names: NameIndex, mention: NameUse, definitions: list[NameUse]
) -> Iterator[tuple[NameUse, MergedChapter, int]]:
    """Yield the definitions of a rule or a term that are in force, starting with the mention's own version."""
    rules = [each for each in definitions if each.kind in ("rule", "term")]
    if not rules:
        return
    is_foreign = mention.kind == "member" and not rules[0].rule and rules[0].file not in names.files_near(mention.file)
    for chapter, own_place in names.versions.of(rules[0].file if is_foreign else mention.file, mention.since):
        for place in (own_place, *range(len(chapter.versions))):
            for each in rules:
                written = chapter.versions[place].rules.get(each.full_name)
                entry = written.entry if written else chapter.terms.get(each.full_name)
                if entry is not None and (entry.file, entry.key_place) == (each.file, each.place):
                    yield each, chapter, place


def _signature(definition: NameUse, result: object) -> str:
    if call := definition.signature:
        return f"{call} -> {result}" if result else call
    return f"{definition.name}: {result}" if result else definition.name


def _of_rule(
    names: NameIndex, definition: NameUse, chapter: MergedChapter, place: int, worked: Worked, is_current: bool
) -> Hover:
    assert definition.entry is not None
    name, version = definition.full_name, chapter.versions[place]
    found = names.versions.type_of_rule(chapter.number, place, name)
    if found is None and names.book.sound_build:
        found = Versions(names.book.sound_build).type_of_rule(chapter.number, place, name)
    cites = _citations(names, chapter, place, name)
    paragraphs = [definition.entry["summary"].text, f"Cites {', '.join(cites)}." if cites else ""]
    for number in [each for each in cites if each in version.paragraphs][:_MOST_STATEMENTS]:
        entry = version.paragraphs[number].entry
        words = " ".join(LEADS[key] + entry[key].text for key in WORDED if entry[key].text)
        if words:
            filled = worked.statements.get((chapter.number, version.effective, number))
            paragraphs.append(f"{number}: {_statement(words, filled, is_current)}")
    if value := worked.values.get(value_key(chapter, place, name)):
        paragraphs.append(value if is_current else f"{value} {_OUTDATED}")
    amended = f", as amended from {definition.since}" if definition.since else ""
    paragraphs.append(f"Chapter {chapter.number}, in {definition.file}{amended}.")
    return Hover([_signature(definition, found)], list(filter(None, paragraphs)))


def _statement(written: str, filled: str | None, is_current: bool) -> str:
    """Return a statement with the latest figures that were worked out for its placeholders."""
    if "{" not in written:
        return written
    if filled is None:
        return f"{written} (its figures are not worked out yet)"
    return filled if is_current else f"{filled} {_OUTDATED}"


def _citations(names: NameIndex, chapter: MergedChapter, place: int, name: str) -> list[str]:
    """Return a rule's citations. A name under `let` that cites nothing has the citations of its rule."""
    definitions = names.build.checkers(chapter.number)[place].module.definitions
    written = chapter.versions[place].rules.get(name)
    cites = [node.number for node in definitions[name].body.find(Cite)]
    if not cites and written:
        cites = (written.owner or written.entry)["cite"].texts
    filled = []
    for cite in cites:
        with suppress(ValueError):
            filled.append(chapter.cite(cite))
    return list(dict.fromkeys(filled))


def _as_written(names: NameIndex, definitions: list[NameUse]) -> Hover:
    """Describe what has no checked type. A chapter's input has only the keys that differ from the book's."""
    first = definitions[0]
    entries = [each.entry for each in definitions if each.entry is not None]
    if first.kind == "calendar":
        entries = [names.document(first.file).root]
    entries = entries if first.kind == "input" else entries[:1]

    def text_of(key: str) -> str:
        return next((each[key].text for each in entries if each[key].text), "")

    if first.kind == "parameter":
        return Hover([_signature(first, entries[0].text)], [f"A parameter of {first.rule}."])
    paragraphs = [text_of(key) for key in ("title", "summary", "text", "assumes")]
    if first.kind == "need":
        paragraphs.append(f"Each chapter defines this. {entries[0].text}")
    if cites := entries[0]["cite"].texts:
        paragraphs.append(f"Cites {', '.join(cites)}.")
    paragraphs += [f"It needs {name}. {meaning.text}" for name, meaning in entries[0]["needs"].items()]
    if first.kind == "question" and (inputs := entries[0]["inputs"].items()):
        paragraphs.append(f"It takes {', '.join(name for name, _ in inputs)}.")
    if first.kind == "question" and (fields := entries[0]["result"].items()):
        paragraphs.append(f"Its result has {', '.join(name for name, _ in fields)}.")
    signature = _signature(first, text_of("type"))
    return Hover([f"{first.kind} {signature}"], [*filter(None, paragraphs), f"In {first.file}."])
