"""This package finds what changed between two dates, folders or revisions: in the rules, and in the answers.

See docs/regulator.md.
"""

from datetime import date

from rulebook.comparing.comparison import Diff, Progress, compare
from rulebook.comparing.reporting.page import blackline
from rulebook.comparing.sides import dated
from rulebook.query.book import Book

__all__ = ["Diff", "Progress", "blackline", "diff_dates"]


def diff_dates(
    book: Book,
    start: date,
    end: date,
    chapter: str | None = None,
    as_of: date | None = None,
    progress: Progress | None = None,
) -> Diff:
    """Compare the rules of two dates, both asked on `as_of`, or else from the later of the two. No file is opened."""
    return compare(dated(book, start), dated(book, end), chapter, as_of, progress=progress)
