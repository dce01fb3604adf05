"""This module converts between columns, which count code points, and positions in the units that the client chose."""

from lsprotocol import types

from rulebook.authoring.assisting.texts import TextRange

# For each of the protocol's encodings, Python's codec and the bytes in one unit.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


def range_of(span: TextRange, encoding: str) -> types.Range:
    codec, width = _CODECS[encoding]
    start, end = (len(span.line_text[:each].encode(codec, "replace")) // width for each in (span.start, span.end))
    return types.Range(types.Position(span.line, min(start, end)), types.Position(span.line, end))


def column_of(line: str, units: int, encoding: str) -> int:
    codec, width = _CODECS[encoding]
    return len(line.encode(codec, "replace")[: units * width].decode(codec, "ignore"))
