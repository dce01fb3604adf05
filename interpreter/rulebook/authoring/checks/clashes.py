"""This check finds symbols that can be read in two ways, and version dates that contradict each other.

A code that is used twice, or amendments out of order, stop the rules loading, so they never get this far.
"""

from collections.abc import Iterator
from itertools import pairwise

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import Finding
from rulebook.errors import Problem, RulebookError
from rulebook.loading.finding.books import book_of
from rulebook.loading.merging.products import products_in
from rulebook.loading.output.symbol_shapes import Conventions
from rulebook.query.book import engine_of
from rulebook.query.compiled.library import Library
from rulebook.query.symbols.dialects import suffixes_of


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    return (Finding("clash", problem) for problem in (*_symbols(checked_book), *_dates(checked_book)))


def _dates(checked_book: CheckedBook) -> Iterator[Problem]:
    for chapter in checked_book.build.chapters.values():
        for before, after in pairwise(chapter.versions):
            # A proposal, or another book's amendment, doesn't speak for the text that was confirmed.
            confirmed = before.entry["confirmed_through"]
            adopted = {book_of(each.entry.file) for each in after.amendments if not each.is_proposed}
            if confirmed.text >= after.effective.isoformat() and book_of(confirmed.file) in adopted:
                yield confirmed.problem(
                    f"This says that the text still stood on {confirmed.text}, but the next version replaces it "
                    f"on {after.effective}. Correct one of the dates."
                )


def _symbols(checked_book: CheckedBook) -> Iterator[Problem]:
    """Yield the codes that make a symbol ambiguous.

    The longest code that fits wins, so one code may swallow the symbols of another that it starts with.
    """
    library = engine_of(checked_book.book).library
    codes, tails = library.index["codes"], _tails(library.index["conventions"])
    for code, place in _code_places(checked_book).items():
        for short in (code[:length] for length in range(1, len(code)) if code[:length] in codes):
            alike = (short + tail for tail in tails.get(code[len(short)], ()) if (short + tail).startswith(code))
            if symbol := next((each for each in alike if _is_swallowed(library, each, short)), None):
                chapter, product, _ = codes[short][0]
                message = f"The symbol {symbol} can be read with the code {code}, or as {product} of Chapter {chapter}."
                yield place._replace(message=f"{message} Change one of the codes.")


def _is_swallowed(library: Library, text: str, short: str) -> bool:
    """Return whether a symbol made from the shorter code is read as another product, or without its month."""
    try:
        read = library.symbol(text)
    except RulebookError:
        return False
    lost_month = read.year is None and any(map(str.isdigit, text[len(short) :]))
    return lost_month or list(read.candidates[0]) not in library.index["codes"][short]


def _code_places(checked_book: CheckedBook) -> dict[str, Problem]:
    places: dict[str, Problem] = {}
    for chapter in checked_book.build.chapters.values():
        prefix = "".join(chapter.number.rpartition(":")[:2])
        holders = (chapter.root, *(each.entry for version in chapter.versions for each in version.amendments))
        for code, entry in reversed([pair for each in holders for pair in products_in(each, [])]):
            places |= {prefix + each.text: each.problem("") for each in (entry.key(code), *entry["aliases"])}
    return places


def _tails(conventions: Conventions) -> dict[str, list[str]]:
    """Return what may follow a code over a century, without spaces, by its first character."""
    first = int(conventions["first_short_year"])
    spelt = [
        *suffixes_of(conventions),
        *(word for kind in conventions["kinds"] for word in kind.get("words", [])),
    ]
    months = list(enumerate(zip(conventions["month_codes"], conventions["month_names"], strict=True), 1))
    for pattern in (each for each in conventions["month_patterns"] if each.count("{") == each.count("}") == 2):
        for year, (number, (code, name)) in ((year, month) for year in range(first, first + 100) for month in months):
            parts = {"month_code": code, "month_number": f"{number:02}", "full_year": year}
            for digits, letters in ((2, 3), (1, None), (4, 3)):
                spelt.append(pattern.format(**parts, year=str(year)[-digits:], month_name=name[:letters]))
    tails: dict[str, list[str]] = {}
    for tail in dict.fromkeys(each.replace(" ", "").upper() for each in spelt):
        tails.setdefault(tail[:1], []).append(tail)
    return tails
