"""What changed between two dates, folders or revisions: in the rules, and in the answers. See docs/regulator.md."""

from collections.abc import Mapping
from datetime import date

from rulebook.comparing.cases import read_cases
from rulebook.comparing.comparison import Diff, compare
from rulebook.comparing.page import blackline
from rulebook.comparing.provisions import anatomy
from rulebook.comparing.rounds import rounds_through_time
from rulebook.comparing.sides import dated, open_sides
from rulebook.comparing.survey import Survey
from rulebook.query.book import Book

__all__ = ["Diff", "answers_differ", "blackline", "diff_dates", "diff_sides"]


def diff_dates(book: Book, start: date, end: date, chapter: str | None = None, as_of: date | None = None) -> Diff:
    """The rules of two dates, both asked on `as_of`: by default, the later of the two. No file is opened."""
    return compare(dated(book, start), dated(book, end), chapter, as_of)


def diff_sides(
    start: str,
    end: str,
    rules: str | None,
    chapter: str | None,
    as_of: date | None,
    cases: str | None,
    file_options: Mapping[str, str | None],
) -> Diff:
    """Each side is a date of the folder `rules`, a folder, or a git revision."""
    old, new = open_sides(start, end, rules)
    rows = None if cases is None else read_cases(cases, (old.book, new.book), file_options)
    return compare(old, new, chapter, as_of, rows)


def answers_differ(old: Book, new: Book, as_of: date) -> bool:
    """Whether a diff of the two books, run on the day `as_of`, would find a value, error, citation or note changed.

    Only the old book's examples are read, so that its work is shared between the books that it is compared with.
    """
    surveys = (Survey(each, anatomy(old).examples) for each in rounds_through_time(old, new, as_of, fixed=False))
    return any(each.value_differs or each.grounds() for survey in surveys for each in survey.results())
