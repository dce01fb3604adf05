"""This module reads JSON Lines, which has one object on each line, for `formats`."""

import json
from collections.abc import Iterator

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import Chunk, MalformedRow, StoredNumber, error_at, is_blank, within_cell_limit
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.stored import json_text, stored_cell

_SHALLOW = 150  # A value with no more levels than this is sure to be written out again.


class JsonLinesFile:
    """The header is every key in the file, in order of appearance, since any line may bring a new one."""

    def __init__(self, text: TextFile) -> None:
        self._text = text
        self.header_line = 0
        keys: dict[str, object] = {}
        first_error = None
        for records in self._records():
            for line, _, record in records:
                if isinstance(record, RulebookError):
                    first_error = first_error or record
                    continue
                self.header_line = self.header_line or line
                keys.update(record)
                if len(keys) > limits.COLUMNS:
                    raise error_at(
                        text.name, line, f"there are more keys than the limit of {limits.COLUMNS:,}.", "limit"
                    )
        if not keys:
            raise first_error or RulebookError("bad_input", f"{text.name} is empty.")
        self.header = list(keys)

    def chunks(self) -> Iterator[Chunk]:
        for records in self._records():
            yield [line for line, _, _ in records], [self._row(*record) for record in records]

    def _row(self, line: int, text: str, record: dict[str, object] | RulebookError) -> list[str]:
        if isinstance(record, RulebookError):
            return MalformedRow([text.strip()[: limits.CELL_LENGTH]], record)
        cells = [value if isinstance(value, str) else stored_cell(value) for value in map(record.get, self.header)]
        return cells if len(text) <= limits.CELL_LENGTH else within_cell_limit(cells, self._text.name, line)

    def _records(self) -> Iterator[list[tuple[int, str, dict[str, object] | RulebookError]]]:
        first_line = 1
        for lines in self._text.line_blocks():
            numbered = enumerate(lines, first_line)
            yield [
                (line, text, self._parse(text, line)) for line, text in numbered if "{" in text or not is_blank([text])
            ]
            first_line += len(lines)

    def _parse(self, text: str, line: int) -> dict[str, object] | RulebookError:
        try:
            start = len(text) - len(text.lstrip("\ufeff \t"))
            record, end = decode_value(text, start)
            if rest := text[end:].lstrip(" \t\r\n"):
                raise json.JSONDecodeError("Extra data", text, len(text) - len(rest))
        except json.JSONDecodeError as error:
            if text.lstrip().startswith("["):
                return self._error(line, "it starts an array")
            return self._error(line, f"{error.msg.lower().removesuffix(' at')} at column {error.pos + 1}")
        except ValueError as error:
            return self._error(line, str(error))
        return record if isinstance(record, dict) else self._error(line, "it is not an object")

    def _error(self, line: int, cause: str) -> RulebookError:
        message = f"this is not a line of JSON Lines: {cause}. Write one whole object on each line."
        return error_at(self._text.name, line, " ".join([message, *self._text.notes]))


def decode_value(text: str, start: int) -> tuple[object, int]:
    """Return the JSON value at `start`, and where it ends. Numbers keep their text. A fault raises ValueError."""
    try:
        value, end = _DECODER.raw_decode(text, start)
        is_deep = end - start > _SHALLOW and text.count("[", start, end) + text.count("{", start, end) > _SHALLOW
        # Writing it out now shows that it can be done later.
        if is_deep or text.find("\\u", start, end) >= 0:
            json_text(value).encode()
    except UnicodeError:
        raise ValueError("a \\u escape is half of a character") from None
    except RecursionError:
        raise ValueError("its values are nested too deeply") from None
    return value, end


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    record = dict(pairs)
    if len(record) < len(pairs):
        # The record keeps the order of first appearance, so it parts from the pairs at the first repeat.
        repeated = next(key for (key, _), kept in zip(pairs, [*record, None], strict=False) if key != kept)
        raise ValueError(f"the key {quote(repeated)} is repeated")
    return record


_DECODER = json.JSONDecoder(
    parse_int=StoredNumber, parse_float=StoredNumber, parse_constant=str, object_pairs_hook=_without_repeats
)
