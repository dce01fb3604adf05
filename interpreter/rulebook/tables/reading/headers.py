"""Finding the header among title rows, and matching its names."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import NamedTuple

from rulebook.tables.reading.cells import Chunk, MalformedRow, Row, filled_width, is_blank, plain

Wanted = Sequence[frozenset[str]]  # for each column that the caller is looking for, the keys of its names

SEARCHED_ROWS = 100


class Candidate(NamedTuple):
    """How much a row looks like the header. The greatest is chosen."""

    matches: int
    only_words: bool
    width: int


def header_key(name: str) -> str:
    """The name without the case, spaces, underscores and hyphens that people vary."""
    return re.sub(r"[\s_-]", "", plain(name).casefold()).lstrip("#")


def wanted_keys(wanted: Iterable[str | Sequence[str]]) -> Wanted:
    return [frozenset(map(header_key, [names] if isinstance(names, str) else names)) for names in wanted]


def first_rows(chunks: Iterable[Chunk]) -> list[Row]:
    """The rows in which a header is looked for."""
    rows = chain.from_iterable(zip(*chunk, strict=True) for chunk in chunks)
    return list(
        islice((row for row in rows if isinstance(row[1], MalformedRow) or not is_blank(row[1])), SEARCHED_ROWS)
    )


def rank(cells: list[str], wanted: Wanted) -> Candidate:
    keys = set(map(header_key, cells)) - {""}
    matches = sum(not keys.isdisjoint(names) for names in wanted)
    return Candidate(matches, not any(re.fullmatch(r"[\d.,/:%]+", key) for key in keys), filled_width(cells))


def best_rank(rows: Sequence[Row], wanted: Wanted) -> Candidate:
    return max((rank(cells, wanted) for _, cells in rows), default=Candidate(0, False, 0))


def find_header(rows: Sequence[Row], wanted: Wanted) -> int:
    """The index of the first row with the most wanted names; with none anywhere, of the first of the usual width."""
    ranks = [rank(cells, wanted) for _, cells in rows]
    if max(ranks).matches:
        return ranks.index(max(ranks))
    widths = [candidate.width for candidate in ranks]
    usual = max(widths, key=widths.count)
    return next(index for index, width in enumerate(widths) if width >= usual)
