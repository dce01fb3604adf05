"""The second stage of reading tells a file's format from its content, and hands the file to that format's reader.

Most readers are imported only then, since their libraries are slow to load.
"""

import re
from contextlib import ExitStack
from functools import partial
from typing import IO

from rulebook.errors import RulebookError
from rulebook.tables.extras import require
from rulebook.tables.reading import limits
from rulebook.tables.reading.contents import FileContents
from rulebook.tables.reading.decoding import TextFile
from rulebook.tables.reading.delimited import DelimitedFile
from rulebook.tables.reading.headers import Wanted
from rulebook.tables.reading.options import ReadOptions
from rulebook.tables.reading.sources import blocks, fraction_read, open_spool, unpacked

_GZIP, _ZIP, _OLD_OFFICE = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNPACK, _SAVE = "Unpack it first: only gzip is read.", "Save the table as CSV, xlsx or Parquet."
# These formats are refused, and each is known by its first bytes.
_NOT_READ = (
    (rb"BZh[1-9]1AY&SY", "a bzip2 file", _UNPACK),
    (rb"\xfd7zXZ\0", "an xz file", _UNPACK),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard (zstd) file", _UNPACK),
    (rb"\x04\x22\x4d\x18", "an LZ4 file", _UNPACK),
    (rb"7z\xbc\xaf", "a 7z archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb".{257}ustar(\0|  \0)", "a tar archive", _UNPACK),
    (_GZIP, "gzip inside gzip", "Unpack it once first."),
    (rb"%PDF-", "a PDF document", _SAVE),
    (rb"\{\\rtf", "an RTF document", _SAVE),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "an image", _SAVE),
    (rb"ARROW1\0|FEA1\0|\xff{4}", "an Arrow (Feather) file", _SAVE),
    (rb"ORC[\0-\x1f].*\0", "an ORC file", _SAVE),
    (rb"Obj\x01", "an Avro file", _SAVE),
    (rb"\x89HDF", "an HDF5 file", _SAVE),
    (rb"\x93NUMPY", "a NumPy file", _SAVE),
    (rb"\x80[\x02-\x05]", "a Python pickle", _SAVE),
    (rb"SQLite format 3", "an SQLite database", _SAVE),
    (rb"PARE.*\0", "an encrypted Parquet file", _SAVE),
)
# These zip files are refused, and each is known by the name of a member.
_ZIPS_NOT_READ = {
    "xl/workbook.bin": "a binary workbook (xlsb)",
    "content.xml": "an OpenDocument file (ods)",
    "word/document.xml": "a Word document (docx)",
    "Index/Document.iwa": "an Apple Numbers file",
}
_MARKUP_NOT_READ = {
    r"(?i)<(!doctype html|html|table\b[^<>]*>\s*<(tr|thead|tbody|caption))\b": "a web page (HTML)",
    r"<(\w+:)?Workbook\b[^<>]*office:spreadsheet": "an Excel 2003 XML workbook",
}


def open_contents(
    file: IO[bytes], name: str, wanted: Wanted, options: ReadOptions, most_bytes: int | None, cleanup: ExitStack
) -> FileContents:
    if _start(file, name).startswith(_GZIP):
        file = unpacked(file, name, most_bytes, cleanup)
    format_name = _binary_format(file, name, options.format)
    if format_name == "xlsx":
        from rulebook.tables.reading.xlsx import xlsx_contents

        return xlsx_contents(file, name, options.sheet, wanted, cleanup.enter_context(open_spool()))
    if format_name == "xls":
        from rulebook.tables.reading.xls import xls_contents

        return xls_contents(file, name, options.sheet, wanted, cleanup.enter_context(open_spool()))
    if format_name == "parquet":
        require("pyarrow.parquet", f"{name} is a Parquet file, and reading it")
        from rulebook.tables.reading.parquet import ParquetFile

        return ParquetFile(file, name, most_bytes).contents()
    text = TextFile(file, name, options.encoding)
    blank = FileContents(
        format_name or _text_format(text),
        lambda: iter(()),
        partial(fraction_read, file),
        notes=text.notes,
        needs_byte_order_mark=not text.is_bare_utf8,
    )
    return _text_contents(text, blank, wanted, options)


def _text_contents(text: TextFile, blank: FileContents, wanted: Wanted, options: ReadOptions) -> FileContents:
    if blank.format in ("csv", "tsv"):
        delimited = DelimitedFile(text, options.delimiter or ("\t" if blank.format == "tsv" else None), wanted)
        format_name = "tsv" if delimited.delimiter == "\t" else "csv"
        return blank._replace(
            format=format_name,
            chunks=delimited.chunks,
            delimiter=delimited.delimiter,
            has_only_points=delimited.has_only_points,
        )
    from rulebook.tables.reading.documents import RecordDocument
    from rulebook.tables.reading.json_document import json_grid, json_records
    from rulebook.tables.reading.jsonl import JsonLinesFile
    from rulebook.tables.reading.pandas_json import saved_frame
    from rulebook.tables.reading.xml_document import xml_records

    if blank.format == "xml":
        document = RecordDocument(lambda _: xml_records(text), text.name, options.sheet, wanted)
        notes = [*text.notes, *document.notes]
        return blank._replace(chunks=document.chunks, header=document.header, unit="row", notes=notes)
    if blank.format == "json" and re.match(r"\s*\[\s*\[", next(text.texts(), "")):
        width = max(len(cells) for _, rows in json_grid(text) for cells in rows)
        return blank._replace(chunks=partial(json_grid, text), unit="row", width=min(width, limits.COLUMNS))
    if blank.format == "json" and (frame := saved_frame(text, options.sheet, wanted)):
        return blank._replace(chunks=frame.chunks, header=frame.header, unit="row")
    if blank.format == "json":
        document = RecordDocument(partial(json_records, text), text.name, options.sheet, wanted)
        notes = [*text.notes, *document.notes]
        lines = _first_lines(text)
        # One object on one line, which is itself the row, is JSON Lines.
        if document.path or len(lines) > 1 or not lines[0].startswith("{"):
            return blank._replace(chunks=document.chunks, header=document.header, unit="row", notes=notes)
        blank = blank._replace(notes=notes)
    records = JsonLinesFile(text)
    return blank._replace(format="jsonl", chunks=records.chunks, header=records.header, header_line=records.header_line)


def _start(file: IO[bytes], name: str) -> bytes:
    return next(blocks(file, name), b"")


def _binary_format(file: IO[bytes], name: str, given: str | None) -> str | None:
    """Return the format that the file's signature shows, or else the one that the flag gives."""
    start = _start(file, name)
    if start.startswith(_OLD_OFFICE):
        return "xls"
    if start.startswith(_ZIP):
        _refuse_other_zips(file, name)
        return "xlsx"
    if start.startswith(b"PAR1") and b"\0" in start:
        return "parquet"
    for signature, what, advice in _NOT_READ:
        if re.match(signature, start, re.DOTALL):
            raise _not_read(name, what, advice)
    return given


def _refuse_other_zips(file: IO[bytes], name: str) -> None:
    import zipfile

    try:
        with zipfile.ZipFile(file) as archive:
            members = archive.namelist()
    except Exception:  # The workbook reader names the damage.
        return
    for member, what in _ZIPS_NOT_READ.items():
        if member in members:
            raise _not_read(name, what, _SAVE)
    if "[Content_Types].xml" not in members:
        raise _not_read(name, "a zip archive", _UNPACK)


def _text_format(text: TextFile) -> str:
    start = next(text.texts(), "").lstrip()
    if start.startswith("<"):
        for pattern, what in _MARKUP_NOT_READ.items():
            if re.search(pattern, start):
                raise _not_read(text.name, what, _SAVE)
        # Some programs head a column <DATE>.
        if re.match(r"<[?!]|<[^<>]+> *([\r\n]\s*)?<", start) and ("</" in start or "/>" in start):
            return "xml"
    suffix = text.name.lower().removesuffix(".gz").rpartition(".")[2]
    named_lines = suffix in ("jsonl", "ndjson")
    if not re.match(r'\{\s*"|\[\s*(\{\s*["}]|\[\s*["\d]|\]\s*$)', start):
        # Faulty JSON is reported as such, and not as a table with strange headers.
        if named_lines:
            return "jsonl"
        return "json" if suffix == "json" and start.startswith(tuple("[{/`")) else "csv"
    first, second, *_ = [*_first_lines(text), ""]
    if not first.startswith("{"):
        # A list of objects on one line, among lines of one object each, is only a malformed row.
        return "jsonl" if first.endswith("]") and second.startswith("{") else "json"
    starts_another = second.startswith("{") and first.count("[") <= first.count("]")
    is_whole = first.endswith("}") and second[:1] not in ",]}"
    return "jsonl" if named_lines or starts_another or is_whole else "json"


def _first_lines(text: TextFile) -> list[str]:
    """Return the first two lines that aren't empty, as far as a line may run."""
    start = ""
    for part in text.texts():
        start += part.replace("\r", "\n")
        if len(start) > limits.LINE_LENGTH or start.strip().count("\n") >= 2:
            break
    return [line.strip() for line in start.split("\n") if line.strip()][:2]


def _not_read(name: str, what: str, advice: str) -> RulebookError:
    return RulebookError("bad_input", f"{name} is {what}, which can't be read. {advice}")
