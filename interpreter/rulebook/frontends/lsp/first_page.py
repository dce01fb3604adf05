"""This module writes the first page of an amendment's diff."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import takewhile

import click

from rulebook.authoring.assisting.outline import Amending
from rulebook.errors import RulebookError
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.finding.sources import Sources
from rulebook.query.engine import trade_date
from rulebook.query.opening import open_sources


def first_page(sources: Sources, amendment: Amending, is_saved: bool) -> Iterator[str]:
    """Yield the one page, which compares the rules of the day before with those of the effective date."""
    from rulebook.comparing.comparison import compare
    from rulebook.comparing.reporting.digest import document
    from rulebook.comparing.sides import dated
    from rulebook.rendering.blocks import Heading
    from rulebook.rendering.terminal import document_lines

    day, book = trade_date(amendment.effective), open_sources(sources, keep=is_saved)
    if day == date.min:
        raise RulebookError("bad_input", f"There is no day before {day} to compare it with.")
    old, new = dated(book, day - timedelta(1)), dated(book, day)
    if amendment.is_proposed:
        new = new._replace(book=open_sources(with_proposed(sources), keep=is_saved), proposed=True)
    blocks = document(compare(old, new, amendment.chapter or None).report)
    page = takewhile(lambda block: not (isinstance(block, Heading) and block.level > 1), blocks)
    yield click.unstyle("\n".join(document_lines(page))) + "\n"
