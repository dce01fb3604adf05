"""This module tells a figure that is typed into a statement from a name or a reference that has a number in it."""

import re
from collections.abc import Iterable, Iterator

_SMALL = "two|three|four|five|six|seven|eight|nine"
_TENS = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_NUMBER_WORD = (
    rf"(?:(?:{_TENS})(?:-(?:one|{_SMALL}))?|{_SMALL}|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen"
    r"|dozen|hundred|thousand|million|billion)"
)
_COUNT = rf"(?:\d+|(?i:one|{_NUMBER_WORD}))"
_SOURCE = (
    r"(?i:rule|chapter|section|paragraph|submission|filing|regulation|exhibit|appendix|appendice|article)s?"
    r"|(?:Notice|Table|Part|Schedule|Form|Report|Advisory|Supplement)s?|§+"
)
_REFERENCE = r"#?\d(?:[\w.-]*\w)?(?:\(\w+\))*"
_AND = r"(?:,? (?:and|or|to|through) |, )"
# A reference that continues a series is followed by no unit, unlike the 5 of "under Rule 589, 5 days".
_FURTHER_REFERENCE = rf"{_AND}(?:\d{{3}}(?![\d,]*,\d)[\w.-]*(?:\(\w+\))*|\d+[A-Z]?(?={_AND}|[.;)](?!\d)|$))"

_OPERATOR = "[-+*/\u2212\u00d7]"

_NOT_FIGURES = [
    # A reference: Rule 589, Chapters 5 and 7, Section 1a(18), Submission 19-366, 17 CFR 1.3.
    rf"(?<!\w)(?:{_SOURCE}) ?{_REFERENCE}(?:{_FURTHER_REFERENCE})*",
    r"\b\d+ (?:U\.?S\.?C|C\.?F\.?R)\b\.?(?: \d[\w.]*(?:\(\w+\))*)?",
    # The 0 or 1 of a formula, which is no figure in a rule either.
    rf"(?<![\w.,$])[01](?= {_OPERATOR} )|(?<= {_OPERATOR} )[01](?![.,:/]?[\w%])",
    # A code, or a rule number with a letter: AB3, REP-8000, 900A01.C, 700.H.
    r"\b[A-Z]+-?\d(?:[\w.-]*\w)?",
    r"(?<![^\s(\"“])\d+\.?(?![AP]\.?M\b)[A-Z](?:[\w.]*\w)?",
    # A tenor in a name: 10-year, Three-Month, "two-, three- and four-year", 30-Day.
    rf"\b(?:{_COUNT}-{_AND})*{_COUNT}-(?:[Yy]ear|[Mm]onth|Week|Day)\b",
    # The name of a price notation, a day count or a dated text: 32nds, Actual/360, the 2006 ISDA Definitions.
    r"\b(?:32nd|64th|128th|256th)s?\b",
    r"\b(?:(?i:actual|act)|30E?)/36[05]\b",
    r"\b(?:19|20)\d\d(?= [A-Z]{2})|\bAct of \d{4}",
    # A compound ordinal, and a list's label.
    rf"\b(?i:(?:{_TENS})-(?:first|second|third|[a-z]+th)s?)\b",
    r"(?<!\w)\(\d\)",
]
_FIGURES = [
    r"[$€£¥]?\d(?:[\w.,:/'-]*\w)?%?|[¼½¾⅛⅜⅝⅞]",
    r"\b(?i:(?:a|an|one)[ -](?:half|third|quarter|fourth|eighth|tenth|hundredth|thousandth)(?= of (?:an? |one |$)))",
    r"\b(?i:one-(?:half|third|quarter|fourth|eighth|tenth)|half(?= of | an? )|noon)\b",
    rf"\b(?i:{_NUMBER_WORD})\b",
]
_SCANNER = re.compile("|".join([*_NOT_FIGURES, f"(?P<figure>{'|'.join(_FIGURES)})"]))


def typed_figures(text: str, names: Iterable[str] = ()) -> Iterator[tuple[int, str]]:
    """Yield each figure in some words, with its offset. `names` are titles and rule numbers that may stand there."""
    known = [
        range(*found.span())
        for name in names
        if name in text
        for found in re.finditer(rf"(?<![\w$.,]){re.escape(name)}(?![.,]?\w)", text)
    ]
    for found in _SCANNER.finditer(text):
        if found["figure"] and not any(found.start() in span for span in known):
            yield found.start(), found["figure"]
