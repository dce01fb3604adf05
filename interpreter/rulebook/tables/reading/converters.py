"""The last stage of reading turns each cell into canonical text: an ISO date, a plain decimal or trimmed text."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache, lru_cache

from rulebook.errors import RulebookError, quote
from rulebook.tables.reading.cells import AmbiguousCell, StoredNumber, Uncalculated, canonical_text
from rulebook.tables.reading.conventions import FormatChoice, date_orders, decimal_marks
from rulebook.tables.reading.dates import canonical_date
from rulebook.tables.reading.numbers import canonical_number
from rulebook.tables.reading.table import DataFile

Converter = Callable[[str], str]

_REMEMBERED_CELLS = 16_384
_ISO_TIMESTAMP = r"(\d{4}-\d\d-\d\d)[T ](?!00:00:00)(\d\d:\d\d:\d\d)(\.\d{1,9})?(Z|[+-]\d\d:\d\d)?"
_WITH_EXPONENT = r"(?a)\d\.?\d*[eE]\+?\d\d?"
_DATE_FLAGS = "--date-order mdy or --date-order dmy"
_DECIMAL_FLAGS = "--decimal point or --decimal comma"


def converters(table: DataFile, kinds: Mapping[int, str]) -> dict[int, Converter]:
    """Return a converter for each column position, by its kind: "date", "datetime", "number" or "text".

    A converter returns what it doesn't recognise, and raises RulebookError for a cell that is ambiguous; the caller
    adds the line. The first cell that needs evidence starts one scan of the file, so the table must still be open.
    """
    options = table.options
    orders = cache(lambda: date_orders(table, [column for column in kinds if kinds[column] in ("date", "datetime")]))
    marks = cache(lambda: decimal_marks(table, [column for column in kinds if kinds[column] == "number"]))
    is_iso_date = re.compile(r"\d{4}-\d\d-\d\d", re.ASCII).fullmatch
    iso_timestamp = re.compile(_ISO_TIMESTAMP, re.ASCII).fullmatch
    # 1.234 is left out: it may be a thousand and more.
    is_plain_number = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d+(\.\d+)?", re.ASCII).fullmatch

    def converter(column: int, kind: str) -> Converter:
        def convert_date(cell: str) -> str:
            if is_iso_date(cell):
                return cell
            # Timestamps never repeat, so the usual form takes a short way.
            if found := iso_timestamp(cell):
                day, clock, fraction, zone = found.groups("")
                return f"{day}T{clock}{fraction.rstrip('0').rstrip('.')}{'+00:00' if zone == 'Z' else zone}"
            # A stored float has all its digits. Text such as 1.71093E+12 was rounded by a spreadsheet, and is refused.
            if isinstance(cell, StoredNumber) and re.fullmatch(_WITH_EXPONENT, cell):
                cell = format(Decimal(cell), "f")
            return _read_for_certain(
                canonical_text(cell),
                lambda text, order: canonical_date(text, order, table.serial_zero, kind == "datetime"),
                options.date_order,
                lambda: orders()[column],
                _DATE_FLAGS,
            )

        def convert_number(cell: str) -> str:
            mark = "point" if isinstance(cell, StoredNumber) else options.decimal
            return _read_for_certain(
                canonical_text(cell), canonical_number, mark, lambda: marks()[column], _DECIMAL_FLAGS
            )

        convert = {"date": convert_date, "datetime": convert_date, "number": convert_number, "text": canonical_text}

        def convert_stored(cell: str) -> str:
            if isinstance(cell, Uncalculated):
                raise RulebookError("bad_input", never_calculated(cell))
            return convert[kind](cell)

        is_typed = table.delimiter is None
        remembered = lru_cache(_REMEMBERED_CELLS, typed=is_typed)(convert_stored if is_typed else convert[kind])
        if kind == "number" and options.decimal != "comma":
            # Numbers may never repeat, and a miss costs more than the test.
            return lambda cell: str(cell) if is_plain_number(cell) else remembered(cell)
        return remembered

    return {column: converter(column, kind) for column, kind in kinds.items()}


def never_calculated(formula: str) -> str:
    return (
        f"{quote(formula)} is a formula that was never calculated, so the workbook holds no result for it. "
        "Open the workbook in a spreadsheet, recalculate it and save it as xlsx."
    )


def _read_for_certain(
    text: str, read: Callable[[str, str | None], str], given: str | None, decide: Callable[[], FormatChoice], flags: str
) -> str:
    """Read a cell by the user's flag, or by itself, or else by the file's evidence. Refuse it if none settles it."""
    try:
        return read(text, given)
    except AmbiguousCell as cause:
        if given:
            raise RulebookError(
                "bad_input", f"{quote(text)} {cause}. Correct it, or check {flags.split()[0]}."
            ) from None
    decision = decide()
    try:
        return read(text, decision.choice)
    except AmbiguousCell as cause:
        reason = f", and {decision.reason}" if decision.reason else ""
        raise RulebookError("bad_input", f"{quote(text)} {cause}{reason}. Pass {flags}.") from None
