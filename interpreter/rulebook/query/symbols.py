"""Reads and prints contract symbols, by the conventions that the rulebook declares."""

import re
from decimal import ROUND_CEILING, Decimal
from functools import lru_cache
from typing import NamedTuple

from rulebook import limits
from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import ARITHMETIC, Contract, Month, trimmed
from rulebook.loading.shapes import Codes, Conventions

_LONGEST_SYMBOL = 80
_PART = re.compile(r"\{(\w+)\}")


class Candidate(NamedTuple):
    chapter: str
    product: str
    kind: str


class Symbol(NamedTuple):
    """What a symbol says by itself. A year below 10 is a last digit, which needs a trade date to mean anything."""

    candidates: list[Candidate]
    year: int | None
    month_number: int | None
    right: str | None
    strike: Decimal | None


class Symbols:
    def __init__(self, conventions: Conventions, codes: Codes) -> None:
        self._codes = codes
        self._code_lengths = sorted(set(map(len, codes)), reverse=True)
        self._conventions = conventions
        self._month_codes = [code.upper() for code in conventions["month_codes"]]
        names = [name.upper() for name in conventions["month_names"]]
        spellings = (self._month_codes, names, [name[:3] for name in names], [f"{n:02}" for n in range(1, 13)])
        self._months = {word: number for words in spellings for number, word in enumerate(words, 1)}
        self._first_year = int(conventions["first_short_year"])
        self._rights: dict[str, str] = conventions.get("rights", {})
        self._letters = {right: letter for letter, right in self._rights.items()}
        self._strikes = {key: read_number(text) for key, text in conventions.get("strikes", {}).items()}
        kinds = conventions["kinds"]
        self._kind_words = {word.upper(): kind["name"] for kind in kinds for word in kind.get("words", [])}
        self._kinds_with_strikes = {kind["name"] for kind in kinds if kind.get("has_strikes") == "true"}
        self._ambiguous: dict[str, str] = conventions.get("ambiguous", {})
        self._tails = [self._tail(pattern, names) for pattern in (*conventions["month_patterns"], "")]
        self._strike = lru_cache(limits.CACHE_ENTRIES)(self._read_strike)
        self._printed_strike = lru_cache(limits.CACHE_ENTRIES)(self._print_strike)
        self._candidates: dict[str, list[Candidate]] = {}
        self._printed_months: dict[int, str] = {}

    def _tail(self, pattern: str, month_names: list[str]) -> re.Pattern[str]:
        """What may follow the code, with its spaces gone."""
        parts = {
            "month_code": _group("month", self._month_codes),
            "month_name": _group("month", [*month_names, *(name[:3] for name in month_names)]),
            "month_number": "(?P<month>0[1-9]|1[0-2])",
            "year": "(?P<year>[1-9][0-9]{3}|[0-9]{1,2})",
            "full_year": "(?P<year>[1-9][0-9]{3})",
        }
        pieces = _PART.split(pattern.replace(" ", ""))
        month = "".join(parts[piece] if odd % 2 else re.escape(piece.upper()) for odd, piece in enumerate(pieces))
        strike = f"(?:{_group('right', list(self._rights))}(?P<strike>[0-9]{{1,12}}(?:\\.[0-9]{{1,12}})?))?"
        suffix = _group("suffix", [word.upper() for word in self._conventions.get("suffixes", [])])
        kind = _group("kind", list(self._kind_words))
        if not pattern:
            return re.compile(f"(?P<month>(?!))?(?P<year>(?!))?(?P<right>(?!))?(?P<strike>(?!))?{kind}?{suffix}?")
        return re.compile(f"{month}{strike}{kind}?{suffix}?")

    def parse(self, text: object) -> Symbol:
        if not isinstance(text, str) or len(text) > _LONGEST_SYMBOL:
            raise RulebookError("unknown_contract", f"{quote(text)} is not a contract symbol. Give one as text.")
        packed = "".join(text.split()).upper()
        for length in self._code_lengths:
            if length <= len(packed) and packed[:length] in self._codes:
                for tail in self._tails:
                    if found := tail.fullmatch(packed, length):
                        return self._symbol(text, packed[:length], found)
        raise self._unknown(text, packed)

    def _symbol(self, text: str, code: str, found: re.Match[str]) -> Symbol:
        month, year, right, strike, kind, suffix = found.group("month", "year", "right", "strike", "kind", "suffix")
        if code in self._ambiguous and not suffix:
            raise RulebookError("unknown_contract", self._ambiguous[code])
        candidates = self._candidates.get(code) or self._candidates.setdefault(
            code, [Candidate(*each) for each in self._codes[code]]
        )
        if kind:
            candidates = [each for each in candidates if each.kind == self._kind_words[kind]]
        if right:
            candidates = [each for each in candidates if each.kind in self._kinds_with_strikes]
        if not candidates:
            wanted = "with a strike" if right else f"of the kind '{self._kind_words[kind]}'"
            raise RulebookError("unknown_contract", f"{quote(text)} is not a contract: {code} has none {wanted}.")
        if month is None:
            return Symbol(candidates, None, None, None, None)
        full_year = self._first_year + (int(year) - self._first_year) % 100 if len(year) == 2 else int(year)
        if right is None:
            return Symbol(candidates, full_year, self._months[month], None, None)
        return Symbol(candidates, full_year, self._months[month], self._rights[right], self._strike(strike))

    def _read_strike(self, written: str) -> Decimal:
        strike, rules = Decimal(written), self._strikes
        if not rules:
            return strike
        if "." not in written and strike > rules["highest"]:
            # The code, and the code plus one, bound the strike that it was cut from.
            low, high = (Decimal(f"{int(written) + more}E-{int(rules['code_places'])}") for more in (0, 1))
            steps = ARITHMETIC.divide(low, rules["code_step"]).to_integral_value(ROUND_CEILING)
            strike = ARITHMETIC.multiply(steps, rules["code_step"])
            if strike >= high:
                message = f"The strike code {written} is no multiple of {rules['code_step']} cut short."
                raise RulebookError("unknown_contract", f"{message} Write the strike with its point.")
        if not rules["lowest"] <= strike <= rules["highest"]:
            message = f"The strike {written} is not between {rules['lowest']} and {rules['highest']}."
            raise RulebookError("unknown_contract", f"{message} Write the strike with its point.")
        return strike

    def _unknown(self, text: str, packed: str) -> RulebookError:
        if code := next((packed[:length] for length in self._code_lengths if packed[:length] in self._codes), None):
            example = Month.of(self._first_year + 44, 3)
            forms = ", ".join(code + self._spell(each, example) for each in self._conventions["month_patterns"])
            advice = f" After the code {code} comes a month and a year, as in {forms}."
        else:
            stem = re.sub(r"[A-Z][0-9]{1,4}$", "", (text.upper().split() or [""])[0])
            advice = f"{suggest(stem, self._codes)} 'rulebook chapters' lists the product codes."
        return RulebookError("unknown_contract", f"{quote(text)} is not a contract that these rules know.{advice}")

    def _spell(self, pattern: str, month: Month) -> str:
        short = 0 <= month.year - self._first_year < 100
        parts = {
            "month_code": self._month_codes[month.number - 1],
            "month_name": self._conventions["month_names"][month.number - 1][:3],
            "month_number": f"{month.number:02}",
            "year": f"{month.year % 100:02}" if short else str(month.year),
            "full_year": str(month.year),
        }
        spelt = _PART.sub(lambda found: parts[found[1]], pattern)
        return spelt if pattern.startswith("{month_code}") else f" {spelt}"

    def contract(self, chapter: str, product: str, month: Month | None) -> Contract:
        symbol = product + self._printed_month(month) if month is not None else product
        for place, (owner, code, kind) in enumerate(self._codes.get(product, ())):
            if owner == chapter and code == product:
                symbol = f"{symbol} {kind}" if place else symbol
                return Contract(chapter, product, month, symbol, symbol)
        raise RulebookError("unknown_contract", f"Chapter {chapter} has no product {quote(product)}.")

    def _printed_month(self, month: Month) -> str:
        if month not in self._printed_months:
            if not 1000 <= month.year <= 9999:
                raise RulebookError("limit", f"A contract's year must have four digits, and {month.year} doesn't.")
            self._printed_months[month] = self._spell(self._conventions["month_patterns"][0], month)
        return self._printed_months[month]

    def _print_strike(self, text: str) -> tuple[Decimal, str]:
        strike = trimmed(Decimal(text), int(self._strikes.get("places", 0)))
        return strike, f"{strike:f}"

    def option(self, series: Contract, right: str, strike: Decimal) -> Contract:
        if series.month is None:
            raise RulebookError("bad_input", f"An option needs a contract month, and {series} names none.")
        strike, printed = self._printed_strike(str(strike))
        symbol = f"{series.product}{self._printed_month(series.month)} {self._letters[right]}{printed}"
        return Contract(series.chapter, series.product, series.month, series.series, symbol, right, strike)


def _group(name: str, words: list[str]) -> str:
    return f"(?P<{name}>{'|'.join(map(re.escape, sorted(words, key=len, reverse=True))) or '(?!)'})"
