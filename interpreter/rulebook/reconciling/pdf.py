"""This module reads the text of a PDF, line by line as it looks on each page."""

import io
import logging
from collections.abc import Iterator

from pdfminer.high_level import extract_pages
from pdfminer.layout import LAParams, LTContainer, LTItem, LTTextLine
from pdfminer.pdfdocument import PDFEncryptionError

from rulebook.errors import RulebookError

# The library logs each flaw of a file that it can read all the same, and Python would print them.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def pdf_pages(content: bytes, name: str) -> list[str]:
    try:
        pages = extract_pages(io.BytesIO(content), laparams=LAParams(boxes_flow=None, all_texts=True))
        return [_page_text(page) for page in pages]
    except PDFEncryptionError:
        message = f"{name} is an encrypted PDF. Open it with its password, and save a copy that has none."
    except Exception:
        # A damaged file can make the library raise an exception of any kind.
        message = f"{name} is a damaged PDF, and can't be read. Download it again, or save it as text."
    raise RulebookError("bad_input", message)


def _pieces(item: LTItem) -> Iterator[LTTextLine]:
    if isinstance(item, LTTextLine):
        if item.get_text().strip():
            yield item
    elif isinstance(item, LTContainer):
        for child in item:
            yield from _pieces(child)


def _page_text(page: LTItem) -> str:
    """Join the pieces that stand level, so that a number stays with the heading that a tab sets apart from it."""
    rows: list[list[LTTextLine]] = []
    for piece in sorted(_pieces(page), key=lambda each: -each.y1):
        if rows and (piece.y0 + piece.y1) / 2 > rows[-1][0].y0:
            rows[-1].append(piece)
        else:
            rows.append([piece])
    lines = []
    for place, row in enumerate(rows):
        if place and rows[place - 1][0].y0 - row[0].y1 > 0.6 * row[0].height:
            lines.append("")
        lines.append(" ".join(each.get_text().strip() for each in sorted(row, key=lambda each: each.x0)))
    return "\n".join(lines)
