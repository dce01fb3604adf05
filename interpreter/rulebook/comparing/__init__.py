"""What changed between two dates, folders or revisions: in the rules, and in the answers. See docs/regulator.md."""

from datetime import date

from rulebook.comparing.comparison import Diff, Progress, compare, surveys
from rulebook.comparing.ledger import Ledger
from rulebook.comparing.outcomes import Weight
from rulebook.comparing.page import blackline
from rulebook.comparing.rounds import rounds_through_time
from rulebook.comparing.sides import dated
from rulebook.probing.probe import Probe
from rulebook.query.book import Book

__all__ = ["Diff", "Progress", "blackline", "diff_dates", "first_difference"]


def diff_dates(
    book: Book,
    start: date,
    end: date,
    chapter: str | None = None,
    as_of: date | None = None,
    progress: Progress | None = None,
) -> Diff:
    """The rules of two dates, both asked on `as_of`, or else from the later of the two. No file is opened."""
    return compare(dated(book, start), dated(book, end), chapter, as_of, progress=progress)


def first_difference(old: Book, new: Book, today: date) -> Probe | None:
    """The first question to which a diff of the two books, run on that day, would find another value or error.

    Only the old book's examples are read, so that its work is shared between the books that it is compared with.
    """
    rounds = list(rounds_through_time(old, new, today, fixed=False))
    results = (each.result for *_, survey in surveys(rounds, [old], Ledger()) for each in survey.results())
    return next((each.probe for each in results if each.weight >= Weight.WORDING), None)
