"""The bundled chapters beside their real filings, as they are and with one figure changed at a time."""

import re
import textwrap
from functools import cache

import pytest

from rulebook.reconciling.book_side import book_side
from rulebook.reconciling.comparison import reconcile
from rulebook.reconciling.filing import filing_of

# Each has its file, its date, and the text at which the chapter starts and ends.
FILINGS = {
    "460A": ("000", "2020-01-06", "460A00. SCOPE", "(End Chapter"),
    "461A": ("001", "2020-05-04", "461A00. SCOPE", "(End Chapter"),
    "62": ("002", "2020-10-05", "62100. SCOPE", "Appendix B"),
    "63": ("002", "2020-10-05", "63100. SCOPE", "Appendix C"),
}
# Each was checked against the filing.
REAL_FINDINGS = {
    # The chapter gives no time for the close. Ours is from the cover letter.
    "460A": [("460A01.J", "not_in_text", "16:00")],
    # The chapter gives no listing cycle. The limit is our own reading.
    "461A": [("461A01.A", "not_in_text", "36 months")],
    # The filing has a point where a comma belongs.
    "62": [("62101.A.5", "not_in_book", "$100.000")],
    "63": [],
}
SERIES = [
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday"],
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh"],
    ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen"],
]
NEXT_WORD = {word: series[place + 1] for series in SERIES for place, word in enumerate(series[:-1])}
FIGURE = re.compile(
    rf"(?<![\w.])\d+(?:[,.:]\d+)*(?=(?:st|nds?|rd|th|pm)?\b)|\b(?:{'|'.join(NEXT_WORD)})\b", re.IGNORECASE
)
# These hold digits that are not figures: rule numbers, references, and the numbers of a list.
LABEL = re.compile(
    r"\b(?:46[01]A?\d\d|6[23]1\d\d|90\d{3})[.\w]*|(?:Rule|Chapter|Paragraph)s?\s+\d\w*(?:,? (?:or |and )?\d\w*)*"
    r"|Section 1a.*1\.3|(?m:^[- *]*\d+\.[ *])|(?:due to[:;]|,|, or|either|\n) ?\(\d\)"
)
HEADING = re.compile(r"(?m)^[#* ]*((?:46[01]A|6[23]1)\d\d(?:\.[A-Z])?)\.? [A-Z\[]")
ITEM = re.compile(r"(?m)^[- *]*(\d+)\.[ *]")
# The conversion to text has lost the numbers of these items.
UNNUMBERED = {"- Effective Dates:": "6", "- Fixed Rate:": "7", "- B. Floating Rate:": "8"}


@pytest.fixture(scope="module")
def sides(book, shared):
    @cache
    def sides(chapter):
        prefix, as_of, _, _ = FILINGS[chapter]
        return book_side(book, chapter, as_of), next(shared.glob(f"filings/{prefix}*")).read_text(encoding="utf-8")

    return sides


def findings(side, text):
    return reconcile(side, filing_of(text, "the filing")).findings


@pytest.mark.parametrize("chapter", FILINGS)
def test_a_chapter_matches_its_filing(sides, chapter):
    assert findings(*sides(chapter)) == REAL_FINDINGS[chapter]


@pytest.mark.parametrize("width", [58, 71, 84, 97])
@pytest.mark.parametrize("chapter", FILINGS)
def test_broken_lines_change_nothing(sides, chapter, width):
    side, text = sides(chapter)
    wrapped = "\n".join(textwrap.fill(line, width) for line in text.replace("**", "").split("\n"))
    assert findings(side, wrapped) == REAL_FINDINGS[chapter]


def changed(figure):
    if figure[0].isdigit():
        return figure[:-1] + str((int(figure[-1]) + 1) % 10)
    word = NEXT_WORD[figure.lower()]
    return word.capitalize() if figure[0].isupper() else word


def rule_at(section, place, number, ours):
    """Return the number of the item in which a place lies, if the book has it, or else that of the section."""
    items = [(found.start(), found[1]) for found in ITEM.finditer(section)]
    items += [(section.index(words), label) for words, label in UNNUMBERED.items() if words in section]
    item = f"{number}.{max((each for each in items if each[0] <= place), default=(0, ''))[1]}"
    return item if item in ours else number


def trials(side, text, chapter):
    """Yield each figure with whether its change is found. Only its own section is compared again, to save time."""
    start = text.index(FILINGS[chapter][2])
    _, *pieces = HEADING.split(text[start : text.index(FILINGS[chapter][3], start)].replace("**", ""))
    for number, rest in zip(pieces[::2], pieces[1::2], strict=True):
        section = f"{number}. X{rest}"
        own = side._replace(paragraphs={key: each for key, each in side.paragraphs.items() if key.startswith(number)})
        before = set(findings(own, section))
        labels = [range(*found.span()) for found in LABEL.finditer(section)]
        for found in FIGURE.finditer(section):
            if not any(found.start() in each for each in labels):
                after = findings(own, section[: found.start()] + changed(found[0]) + section[found.end() :])
                rule = rule_at(section, found.start(), number, side.paragraphs)
                yield f"{rule} {found[0]}", any(each.rule == rule for each in set(after) - before)


def test_nine_in_ten_changed_figures_are_found_under_the_right_rule(sides):
    results = [result for chapter in FILINGS for result in trials(*sides(chapter), chapter)]
    missed = [figure for figure, is_found in results if not is_found]
    print(f"{len(results) - len(missed)} of {len(results)} were found. These were not: {missed}")
    assert len(results) > 500
    assert len(missed) <= len(results) / 10
