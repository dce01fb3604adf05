"""This module reads an XML document a record at a time, for `documents`.

A record's fields are its attributes and its childless elements.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import error_at
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.records import NESTED, Fields, FileRecord, Path


def xml_records(text: TextFile) -> Iterator[FileRecord]:
    reader = _Reader(text.name)
    for block in text.texts():
        yield from reader.records(block, is_last=False)
    yield from reader.records("", is_last=True)


@dataclass(slots=True)
class _Element:
    path: Path
    fields: Fields
    text: str = ""
    has_children: bool = False
    # These are the tags of the element's records, and the fields to which it gives more than one value.
    record_tags: set[str] = field(default_factory=set)
    repeated: set[str] = field(default_factory=set)


class _Reader:
    def __init__(self, name: str) -> None:
        self._name = name
        self._open = [_Element((), {})]
        self._closed: list[FileRecord] = []
        self._since_last_tag = 0
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._add_text
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity

    def records(self, block: str, is_last: bool) -> list[FileRecord]:
        """Return the records that end in this block."""
        self._closed = []
        self._since_last_tag += len(block)
        if self._since_last_tag > limits.LINE_LENGTH:
            raise self._error(f"an element is longer than the limit of {limits.LINE_LENGTH:,} characters", "limit")
        try:
            self._parser.Parse(block if self._parser.CurrentByteIndex > 0 else block.lstrip(), is_last)
        except expat.ExpatError as error:
            raise self._error(f"{expat.ErrorString(error.code)}, at column {error.offset + 1}") from None
        return self._closed

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) > limits.DOCUMENT_DEPTH:
            raise self._error("its elements are nested too deeply")
        self._since_last_tag = 0
        parent = self._open[-1]
        parent.has_children = True
        fields: Fields = {key: value for key, value in attributes.items() if not key.startswith(("xml", "xsi:"))}
        self._open.append(_Element((*parent.path, tag.rpartition(":")[2]), fields))

    def _add_text(self, text: str) -> None:
        if not self._open[-1].has_children:
            self._open[-1].text += text

    def _end(self, tag: str) -> None:
        element = self._open.pop()
        parent, name, text = self._open[-1], element.path[-1], element.text.strip()
        # An element with both attributes and text is a field of its parent, and may be a row as well.
        if element.has_children or element.fields:
            fault = f"it has {quote(min(element.repeated))} twice." if element.repeated else ""
            is_listed = name in parent.record_tags
            self._closed.append(FileRecord(element.path, element.fields, is_listed, fault, element.repeated))
            parent.record_tags.add(name)
        if element.has_children or (element.fields and not text):
            parent.fields.setdefault(name, NESTED)
        elif parent.fields.get(name, NESTED) not in (text, NESTED):
            parent.repeated.add(name)
        else:
            parent.fields[name] = text
        if len(parent.fields) > limits.COLUMNS:
            raise self._error(f"an element has more fields than the limit of {limits.COLUMNS:,}", "limit")

    def _refuse_entity(self, name: str, *_: object) -> NoReturn:
        # An entity can name a file, or grow without bound.
        raise self._error(f"it has the entity {quote(name)}, and entities are not read")

    def _error(self, cause: str, code: str = "bad_input") -> RulebookError:
        return error_at(self._name, self._parser.CurrentLineNumber, f"this XML can't be read: {cause}.", code)
