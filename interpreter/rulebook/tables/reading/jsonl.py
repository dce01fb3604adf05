"""JSON Lines: one object a line."""

import json
from collections.abc import Iterator

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading import limits
from rulebook.tables.reading.cells import (
    Chunk,
    MalformedRow,
    StoredJson,
    StoredNumber,
    error_at,
    is_blank,
    within_cell_limit,
)
from rulebook.tables.reading.decoding import TextFile


class JsonLinesFile:
    """The header is every key in the file, in order of appearance, since any line may bring a new one."""

    def __init__(self, text: TextFile) -> None:
        self._text = text
        self._decoder = json.JSONDecoder(
            parse_int=StoredNumber, parse_float=StoredNumber, parse_constant=str, object_pairs_hook=_without_repeats
        )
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
        try:
            cells = [value if isinstance(value, str) else _cell(value) for value in map(record.get, self.header)]
        except RecursionError:
            return self._row(line, text, self._error(line, "its values are nested too deeply"))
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
            record = self._decoder.decode(text.lstrip("\ufeff"))
            if "\\u" in text:
                _json_text(record).encode()
        except json.JSONDecodeError as error:
            if text.lstrip().startswith("["):
                return self._error(line, "it starts an array")
            return self._error(line, f"{error.msg.lower().removesuffix(' at')} at column {error.pos + 1}")
        except UnicodeError:
            return self._error(line, "a \\u escape is half of a character")
        except ValueError as error:
            return self._error(line, str(error))
        except RecursionError:
            return self._error(line, "its values are nested too deeply")
        return record if isinstance(record, dict) else self._error(line, "it is not an object")

    def _error(self, line: int, cause: str) -> RulebookError:
        message = f"this is not a line of JSON Lines: {cause}. Write one whole object on each line."
        return error_at(self._text.name, line, " ".join([message, *self._text.notes]))


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    record = dict(pairs)
    if len(record) < len(pairs):
        # The record keeps the order of first appearance, so it parts from the pairs at the first repeat.
        repeated = next(key for (key, _), kept in zip(pairs, [*record, None], strict=False) if key != kept)
        raise ValueError(f"the key {quote(repeated)} is repeated")
    return record


def _cell(value: object) -> str:
    return StoredJson("" if value is None else _json_text(value))


def _json_text(value: object) -> str:
    """Like json.dumps, but numbers keep their source text."""
    if isinstance(value, StoredNumber):
        return value
    if isinstance(value, list):
        return "[" + ", ".join(map(_json_text, value)) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_json_text(key)}: {_json_text(item)}" for key, item in value.items()) + "}"
    return json.dumps(value, ensure_ascii=False)
