"""This module converts a caller's inputs, of any declared type, to the language's values."""

from collections.abc import Iterable, Mapping
from datetime import UTC, date
from decimal import Decimal, InvalidOperation
from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError, quote
from rulebook.language.runtime.evaluation import check_length
from rulebook.language.runtime.literals import TooLong
from rulebook.language.runtime.values import ARITHMETIC, Contract
from rulebook.loading.output.shapes import Spec, columns_of
from rulebook.query.arguments.scalars import LONGEST_CLEAN_TEXT, PLAIN_CHARACTERS, own_bounds, scalar_reader
from rulebook.query.arguments.table_inputs import CONTRACT_KINDS, InputReader, TableReader, refused
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library

_LONGEST_KEPT = 40


class InputReaders:
    """This builds the reader of one input, as one version of a chapter takes it, or as the book does."""

    def __init__(self, name: str, library: Library, version: Version | None) -> None:
        self.name = name
        self.library = library
        self.chapter = version.chapter if version else None
        self.spec = version.input(name) if version else library.inputs[name]
        self._notation = version.notation_of(name) if version else None

    def reader(self) -> InputReader:
        if columns := columns_of(self.spec):
            cells = [self._value(column, is_cell=True) for column in columns]
            return TableReader(self.name, self.spec, cells, self.library.opens_paths).read
        return self._value(self.spec, is_cell=False)

    def _value(self, spec: Spec, is_cell: bool) -> InputReader:
        if spec["kind"] in CONTRACT_KINDS:
            own = spec["kind"] == "own contract"
            return lambda value, as_of, asked=None: self._contract(value, as_of, own, asked if is_cell else None)
        if spec["kind"] == "list":
            item = self._value(spec["item"], is_cell)
            return lambda value, as_of, asked=None: [item(each, as_of, asked) for each in _items(value)]
        if spec["kind"] in ("record", "table"):
            raise RulebookError("bad_rulebook", f"The input '{self.name}' has a type that no caller can give.")
        spec = spec | {"summary": self.spec.get("summary", "")}
        if self._notation:
            spec.setdefault("notation", self._notation)
        read = scalar_reader(self.name, spec, self.chapter.zone if self.chapter else UTC)
        known: dict[str, Any] = {}

        def read_value(value: Any, as_of: date, asked: Contract | None = None) -> Any:
            try:
                if type(value) is not str or len(value) > _LONGEST_KEPT:
                    return read(value)
                if (kept := known.get(value)) is None:
                    kept = keep(known, value, read(value))
                return kept
            except ValueError as error:
                code = "limit" if isinstance(error, TooLong) else "bad_input"
                raise refused(self.name, f"can't be {quote(value)}. {error}", code) from None

        has_point_as_separator = "notation" in spec and "." in spec["notation"]["separators"]
        if spec["kind"] != "number" or "most_places" in spec or has_point_as_separator:
            return read_value
        bounds, make = own_bounds(spec), ARITHMETIC.create_decimal
        low, high = bounds.low, bounds.high

        def read_number(value: Any, as_of: date, asked: Contract | None = None) -> Any:
            # Prices seldom repeat, and reading a plain one is quicker than keeping it.
            if type(value) is str:
                if len(value) <= LONGEST_CLEAN_TEXT and not value.strip(PLAIN_CHARACTERS):
                    try:
                        if low < (exact := make(value)) < high:
                            return exact
                    except InvalidOperation:
                        pass
            elif type(value) is Decimal:
                text = str(value)
                if len(text) <= limits.NUMBER_DIGITS and not text.strip(PLAIN_CHARACTERS) and low < value < high:
                    return value
            elif type(value) is float:
                text = repr(value)
                if not text.strip(PLAIN_CHARACTERS):
                    return read_number(text, as_of)
            return read_value(value, as_of)

        return read_number

    def _contract(self, value: Any, as_of: date, own: bool, asked: Contract | None) -> Contract:
        symbol = self.library.symbol(value.symbol if isinstance(value, Contract) else value)
        chapter = self.chapter.number if self.chapter else ""
        candidates = [each for each in symbol.candidates if not own or each.chapter == chapter]
        if not candidates:
            raise refused(self.name, f"takes contracts of Chapter {chapter}, and {quote(value)} is not one.")
        if symbol.year is None and symbol.nth is None:
            raise refused(
                self.name,
                f"takes contracts with a month, and {quote(value)} names {'several' if symbol.spread else 'none'}.",
            )
        number, product, _ = candidates[0]
        version = self.library.version(self.library.chapter(number), product, as_of)
        return self.library.resolve(symbol, version, product, as_of, asked.month if asked else None)


def _items(value: Any) -> list[Any]:
    if isinstance(value, str):
        items: list[Any] = value.split(",") if value.strip() else []
    elif isinstance(value, Iterable) and not isinstance(value, bytes | Mapping):
        items = []
        for item in value:
            items.append(item)
            check_length(len(items))
    else:
        items = [value]
    check_length(len(items))
    return items
