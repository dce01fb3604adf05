"""This module reads and spells the month in a symbol, by the patterns that the conventions give."""

import re
from collections.abc import Iterable, Mapping

from rulebook.language.runtime.values import Month
from rulebook.loading.output.symbol_shapes import Conventions

_PART = re.compile(r"\{(\w+)\}")
YEAR = "[1-9][0-9]{3}|[0-9]{1,2}"
_DAY = "0[1-9]|[1-3][0-9]"
STRIKE = r"(?P<strike>[0-9]{1,12}(?:\.[0-9]{1,12})?)"


def any_of(words: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted((word.upper() for word in words), key=len, reverse=True))) or "(?!)"


def expression(pattern: str, parts: Mapping[str, str], space: str = "") -> str:
    """Return the pattern in capitals, with each {part} as given and each of its own spaces as `space`."""
    pieces = enumerate(_PART.split(pattern))
    return "".join(
        parts[piece] if odd % 2 else space.join(map(re.escape, piece.upper().split(" "))) for odd, piece in pieces
    )


def filled(pattern: str, parts: Mapping[str, Iterable[str]]) -> str:
    """Return the pattern with each {part} replaced by the next of its texts."""
    texts = {name: iter(each) for name, each in parts.items()}
    return _PART.sub(lambda found: next(texts[found[1]]), pattern)


class Months:
    def __init__(self, conventions: Conventions) -> None:
        self._codes = [code.upper() for code in conventions["month_codes"]]
        self._names = conventions["month_names"]
        self._first_year = int(conventions["first_short_year"])
        names = [name.upper() for name in self._names]
        short_names = [name[:3] for name in names]
        spellings = (self._codes, names, short_names, [f"{n:02}" for n in range(1, 13)])
        self.numbers = {word: number for words in spellings for number, word in enumerate(words, 1)}
        vendors = conventions.get("vendors", {}).values()
        other_names = {word.upper(): name for each in vendors for word, name in each.get("month_names", {}).items()}
        self.numbers = {word: self._names.index(name) + 1 for word, name in other_names.items()} | self.numbers
        self.any_code = any_of(self._codes)
        self.parts = {
            "month_code": f"(?P<month>{self.any_code})",
            "month_name": f"(?P<month>{any_of([*names, *short_names, *other_names])})",
            "month_number": "(?P<month>0[1-9]|1[0-2])",
            "year": f"(?P<year>{YEAR})",
            "full_year": "(?P<year>[1-9][0-9]{3})",
            "day": f"(?P<day>{_DAY})",
            "expiry_day": f"(?P<expiry_day>{_DAY})",
        }

    def year(self, written: str) -> int:
        """Return the full year. One digit stays as it is, since it needs a trade date to mean anything."""
        return self._first_year + (int(written) - self._first_year) % 100 if len(written) == 2 else int(written)

    def spelt(self, pattern: str, month: Month, day: int = 0, code: str = "") -> str:
        is_short = 0 <= month.year - self._first_year < 100
        parts = {
            "code": code,
            "month_code": self._codes[month.number - 1],
            "month_name": self._names[month.number - 1][:3],
            "month_number": f"{month.number:02}",
            "year": f"{month.year % 100:02}" if is_short else str(month.year),
            "year_digit": str(month.year % 10),
            "full_year": str(month.year),
            "day": f"{day:02}",
        }
        return _PART.sub(lambda found: parts[found[1]], pattern)

    def after_code(self, pattern: str, month: Month, day: int = 0) -> str:
        written = self.spelt(pattern, month, day)
        return written if pattern.startswith("{month_code}") else f" {written}"
