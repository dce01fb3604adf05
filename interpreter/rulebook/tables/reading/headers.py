"""The third stage of reading finds the header among any title rows, and matches its names to the wanted ones."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from rulebook.tables.reading.cells import Chunk, MalformedRow, Row, canonical_text, filled_width, is_blank, plain

SEARCHED_ROWS = 100


class Wanted(list[frozenset[str]]):
    """This lists, for each column that the caller is looking for, the keys of its names.

    The first `required` are those without which a record can't be a row. A batch requires none.
    """

    required = 0


class HeaderScore(NamedTuple):
    """A score says how much a row looks like the header. The row with the greatest is chosen."""

    matches: int
    only_words: bool
    width: int


def header_key(name: str) -> str:
    """Return the name without the case, spaces, underscores and hyphens that people vary."""
    return re.sub(r"[\s_-]", "", plain(name).casefold()).lstrip("#")


def wanted_keys(wanted: Iterable[str | Sequence[str]], required: int = 0) -> Wanted:
    keys = Wanted(frozenset(map(header_key, [names] if isinstance(names, str) else names)) for names in wanted)
    keys.required = required
    return keys


def holds_name(heading: str, names: Sequence[str]) -> bool:
    """Return whether one of the names is among the heading's words.

    One letter doesn't count: it may mark a footnote.
    """
    words = _words(heading)
    return any(_words(name) in words for name in names if len(_words(name).strip()) > 1)


def _words(text: str) -> str:
    """Return the words in lower case, with a space on both sides of each."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain(text))
    return " " + " ".join(re.findall(r"[^\W_]+", spaced.casefold())) + " "


def first_rows(chunks: Iterable[Chunk]) -> list[Row]:
    """Return the rows in which a header is looked for."""
    rows = chain.from_iterable(zip(*chunk, strict=True) for chunk in chunks)
    return list(
        islice((row for row in rows if isinstance(row[1], MalformedRow) or not is_blank(row[1])), SEARCHED_ROWS)
    )


def header_score(cells: list[str], wanted: Wanted) -> HeaderScore:
    keys = set(map(header_key, cells)) - {""}
    matches = sum(not keys.isdisjoint(names) for names in wanted)
    return HeaderScore(matches, not any(re.fullmatch(r"[\d.,/:%]+", key) for key in keys), filled_width(cells))


def best_header_score(rows: Sequence[Row], wanted: Wanted) -> HeaderScore:
    return max((header_score(cells, wanted) for _, cells in rows), default=HeaderScore(0, False, 0))


def find_header(rows: Sequence[Row], wanted: Wanted) -> int:
    """Return the index of the first row with the most wanted names or, with none, the first of the usual width."""
    scores = [header_score(cells, wanted) for _, cells in rows]
    if max(scores).matches:
        return scores.index(max(scores))
    widths = [candidate.width for candidate in scores]
    usual = max(widths, key=widths.count)
    return next(index for index, width in enumerate(widths) if width >= usual)


class OtherHeaderRow(NamedTuple):
    """This is a row next to the header that may hold the rest of the header's names."""

    line: int
    # This is false if the row could as well be a title, and so is worth naming only when a column is not found.
    is_likely: bool
    # This is true if the row has wanted names that the header lacks, and stands where the first values should.
    is_certain: bool = False


def other_header_row(rows: Sequence[Row], index: int, wanted: Wanted) -> OtherHeaderRow | None:
    line, header = rows[index]
    if index + 2 < len(rows) and _is_words(below := rows[index + 1][1]):
        heads_values = any(
            canonical_text(word) and plain(value)[:1].isdigit()
            for word, value in zip(below, rows[index + 2][1], strict=False)
        )
        is_repeat = list(map(header_key, below)) == list(map(header_key, header))
        adds_names = _adds_names(header, below, header, wanted)
        if not is_repeat and (heads_values or adds_names):
            return OtherHeaderRow(rows[index + 1][0], is_likely=True, is_certain=heads_values and adds_names)
    if index and rows[index - 1][0] == line - 1:
        above = rows[index - 1][1]
        # Most titles have only a first cell.
        if _is_words(above) and filled_width(above) > 1:
            return OtherHeaderRow(line - 1, _adds_names(above, header, header, wanted))
    return None


def _is_words(cells: list[str]) -> bool:
    return not isinstance(cells, MalformedRow) and not cells[0].startswith("#") and not re.search(r"\d", "".join(cells))


def _adds_names(upper: list[str], lower: list[str], header: list[str], wanted: Wanted) -> bool:
    joined = [top + bottom for top, bottom in zip_longest(upper, lower, fillvalue="")]
    return header_score([*upper, *lower, *joined], wanted).matches > header_score(header, wanted).matches
