"""This module reads a symbol for what it says by itself, before any chapter or trade date is consulted."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from rulebook.errors import RulebookError, quote
from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Continuous, Conventions, SpreadForm, meanings_in, with_suffix
from rulebook.query.symbols.dialects import Dialect, dialect_of, suffix_of, suffixes_of
from rulebook.query.symbols.patterns import STRIKE, YEAR, Months, any_of, expression

LONGEST_SYMBOL = 80
_MOST_WRAPPERS = 3


class ProductMeant(NamedTuple):
    chapter: str
    product: str
    kind: str


class Spread(NamedTuple):
    form: SpreadForm
    # These are the year and the number of each month that is written.
    months: list[tuple[int, int]]
    years: int


class Symbol(NamedTuple):
    """This is a parsed symbol.

    A year below 10 is a last digit. The strike is as written, and may be a code or cut short.
    """

    candidates: list[ProductMeant]
    year: int | None = None
    month_number: int | None = None
    right: str | None = None
    strike: Decimal | None = None
    day: int | None = None
    # For a continuous contract, this counts the listed ones that expire before it.
    nth: int | None = None
    spread: Spread | None = None
    # This is the day of the month on which the symbol says that the series expires.
    expiry_day: int | None = None

    @property
    def moves(self) -> bool:
        """Return whether the trade date decides which contract is meant."""
        if self.spread:
            return any(year < 10 for year, _ in self.spread.months)
        return self.nth is not None or (self.year is not None and self.year < 10)


class _Tail(NamedTuple):
    """A tail is what may follow a code, with its spaces gone."""

    pattern: re.Pattern[str]
    continuous: Continuous | None = None
    spread: SpreadForm | None = None


class Parser:
    def __init__(self, conventions: Conventions, codes: Codes, months: Months) -> None:
        self._conventions = conventions
        self._codes = codes
        self._months = months
        self._vendors = conventions.get("vendors", {}).values()
        self._plain = dialect_of("", conventions, codes)
        self._suffixes = tuple(suffixes_of(conventions))
        self._dialects: dict[str, tuple[Dialect, list[_Tail]]] = {}
        self._letters = conventions.get("rights", {})
        self._rights = self._letters | {
            word.upper(): right for each in self._vendors for word, right in each.get("rights", {}).items()
        }
        kinds = conventions["kinds"]
        self._kind_words = {word.upper(): kind["name"] for kind in kinds for word in kind.get("words", [])}
        self._kinds_with_strikes = {kind["name"] for kind in kinds if kind.get("has_strikes") == "true"}
        self._ending = f"(?P<kind>{any_of(self._kind_words)})?(?:{any_of(self._suffixes)})?"
        self._usual_tails = [*self._dated(conventions["month_patterns"]), _Tail(re.compile(self._ending))]
        self._candidates: dict[tuple[Dialect, str], list[ProductMeant]] = {}

    def _dated(self, patterns: Iterable[str]) -> list[_Tail]:
        strike = f"(?:(?P<right>{any_of(self._letters)}){STRIKE})?"
        return [_Tail(re.compile(expression(each, self._months.parts) + strike + self._ending)) for each in patterns]

    def _counted(self, forms: Iterable[Continuous]) -> list[_Tail]:
        parts = {"n": "(?P<nth>[0-9]{1,3})"}
        return [_Tail(re.compile(expression(each["pattern"], parts) + self._ending), each) for each in forms]

    def _suffix_at_end(self, packed: str) -> str:
        return next(filter(packed.endswith, self._suffixes))

    def _suffixed(self, packed: str) -> tuple[Dialect, list[_Tail]]:
        """Return the codes of a symbol that ends in a suffix, and the ways of counting that need that suffix."""
        suffix = self._suffix_at_end(packed)
        if suffix not in self._dialects:
            vendors = [each for each in self._vendors if suffix_of(each) == suffix]
            tails = self._counted(form for each in vendors for form in each.get("continuous", []))
            self._dialects[suffix] = dialect_of(suffix, self._conventions, self._codes), tails
        return self._dialects[suffix]

    @cached_property
    def _other_tails(self) -> list[_Tail]:
        """Return the rarer tails, which are compiled only when the usual ones fail."""
        tails = self._dated(self._conventions.get("day_patterns", []))
        leg = {"month": f"({self._months.any_code})({YEAR})", "code": "([A-Z0-9:]+?)", "years": "(?P<years>[0-9]{1,2})"}
        for vendor in self._vendors:
            tails += self._dated(vendor.get("month_patterns", []))
            if "suffix" not in vendor:
                tails += self._counted(vendor.get("continuous", []))
            for form in vendor.get("spreads", []):
                tails.append(_Tail(re.compile(expression(form["pattern"].removeprefix("{code}"), leg)), spread=form))
        return tails

    @cached_property
    def _wrappers(self) -> list[re.Pattern[str]]:
        """Return the patterns that enclose a symbol.

        They see its spaces, without which a year and a strike run together.
        """
        # A right written as a digit belongs in a column of its own. Here it would be read off the end of a strike.
        words = [word for word in self._rights if not word.isdigit()]
        parts = {"symbol": "(?P<symbol>.+?)", "strike": f"{STRIKE} ?", "right": f"(?P<right>{any_of(words)})"}
        written = [each for vendor in self._vendors for each in vendor.get("wrappers", [])]
        patterns = [expression(each, parts, " ") for each in written]
        return list(map(re.compile, [*patterns, f"{parts['symbol']} {STRIKE}", f"{parts['symbol']} {self._ending}"]))

    @cached_property
    def _rights_of_codes(self) -> dict[str, str]:
        rights = {}
        for code, text in (pair for each in self._vendors for pair in each.get("codes", {}).items()):
            for _, words in meanings_in(text):
                for right in set(words).intersection(self._letters.values()):
                    rights[code] = right
        return rights

    def code_at_start(self, packed: str) -> str | None:
        starts = (packed[:length] for length in self._plain.code_lengths)
        return next((each for each in starts if each in self._plain.meanings_by_code), None)

    def parse(self, text: str) -> Symbol | None:
        """Return the symbol, or None if the text fits no pattern.

        A text that fits, yet can name nothing, is an error.
        """
        packed = "".join(text.split()).upper()
        dialect = self._suffixed(packed)[0] if packed.endswith(self._suffixes) else self._plain
        symbol = self._coded(text, packed, dialect, self._usual_tails)
        # With a suffix, a code that has no month may yet prove to be a shorter code and a count.
        if symbol and (symbol.year is not None or dialect is self._plain):
            return symbol
        return self._unwrapped(text, " ".join(text.upper().split()), self._plain, 0)

    def _unwrapped(self, text: str, spaced: str, dialect: Dialect, depth: int) -> Symbol | None:
        packed = spaced.replace(" ", "")
        if packed.endswith(self._suffixes):
            dialect, counts = self._suffixed(packed)
            # The vendor's code with a count may look like the code of another product, and comes before it.
            if not self._is_whole_code(packed) and (symbol := self._coded(text, packed, dialect, counts)):
                return symbol
        if symbol := self._coded(text, packed, dialect, self._usual_tails):
            return symbol
        if symbol := self._coded(text, packed, dialect, self._other_tails):
            return symbol
        if depth >= _MOST_WRAPPERS:
            return None
        for wrapper in self._wrappers:
            found = wrapper.fullmatch(spaced)
            if found and (inner := self._unwrapped(text, found["symbol"], dialect, depth + 1)):
                parts, code = found.groupdict(), self.code_at_start(packed) or ""
                right = self._rights[parts["right"]] if "right" in parts else self._rights_of_codes.get(code)
                if "strike" not in parts:
                    return inner._replace(candidates=self._narrowed(text, inner.candidates, parts.get("kind"), False))
                if right and inner.year is not None and inner.right is None:
                    self._require_right(text, code, right)
                    candidates = self._narrowed(text, inner.candidates, None, True)
                    return inner._replace(candidates=candidates, right=right, strike=Decimal(parts["strike"]))
        return None

    def _is_whole_code(self, packed: str) -> bool:
        """Return whether all that stands before the suffix is a code that has a meaning with that suffix."""
        suffix = self._suffix_at_end(packed)
        return with_suffix(packed.removesuffix(suffix), suffix) in self._codes

    def _coded(self, text: str, packed: str, dialect: Dialect, tails: list[_Tail]) -> Symbol | None:
        for length in dialect.code_lengths:
            if length <= len(packed) and (code := packed[:length]) in dialect.meanings_by_code:
                for tail in tails:
                    if (found := tail.pattern.fullmatch(packed, length)) and (
                        tail.continuous is None or code in tail.continuous.get("codes", [code])
                    ):
                        return self._symbol(text, self._meant(dialect, code), code, tail, found)
        return None

    def _meant(self, dialect: Dialect, code: str) -> list[ProductMeant]:
        if known := self._candidates.get((dialect, code)):
            return known
        meanings = dialect.meanings_by_code[code]
        if isinstance(meanings, str):
            raise RulebookError("unknown_contract", meanings)
        return self._candidates.setdefault((dialect, code), [ProductMeant(*each) for each in meanings])

    def _symbol(
        self, text: str, candidates: list[ProductMeant], code: str, tail: _Tail, found: re.Match[str]
    ) -> Symbol | None:
        part = found.groupdict().get
        if tail.spread:
            return self._spread(text, candidates[0], tail.spread, found)
        letter, kind, month = part("right"), part("kind"), part("month")
        if letter or kind:
            candidates = self._narrowed(text, candidates, kind, bool(letter))
        if tail.continuous:
            first = int(tail.continuous["counts_from"])
            count = int(part("nth") or first)
            if count < first:
                raise _no_contract(text, f"the count starts at {first}")
            return Symbol(candidates, nth=count - first)
        if month is None:
            return Symbol(candidates)
        year, number = self._months.year(found["year"]), self._months.numbers[month]
        day = int(found["day"]) if part("day") else None
        expiry_day = int(found["expiry_day"]) if part("expiry_day") else None
        if letter is None:
            return Symbol(candidates, year, number, None, None, day, None, None, expiry_day)
        self._require_right(text, code, self._letters[letter])
        right, strike = self._letters[letter], Decimal(found["strike"])
        return Symbol(candidates, year, number, right, strike, day, None, None, expiry_day)

    def _require_right(self, text: str, code: str, right: str) -> None:
        if self._rights_of_codes.get(code, right) != right:
            raise _no_contract(text, f"{code} is a {self._rights_of_codes[code]}")

    def _narrowed(
        self, text: str, candidates: list[ProductMeant], word: str | None, has_strike: bool
    ) -> list[ProductMeant]:
        kept = [each for each in candidates if not word or each.kind == self._kind_words[word]]
        if has_strike:
            kept = [each for each in kept if each.kind in self._kinds_with_strikes]
        if not kept:
            wanted = f"of the kind '{self._kind_words[word]}'" if word and not has_strike else "with a strike"
            raise _no_contract(text, f"{candidates[0].product} has none {wanted}")
        return kept

    def _spread(self, text: str, product: ProductMeant, form: SpreadForm, found: re.Match[str]) -> Symbol | None:
        groups, months, years = iter(found.groups()), [], 1
        for part in re.findall(r"\{(\w+)\}", form["pattern"])[1:]:
            written = next(groups)
            if part == "month":
                months.append((self._months.year(next(groups)), self._months.numbers[written]))
            elif part == "years":
                years = int(written)
            elif written not in self._codes:
                return None
            elif list(product) not in self._codes[written]:
                raise _no_contract(text, "these rules know spreads within one product only")
        return Symbol([product], spread=Spread(form, months, years)) if years else None


def _no_contract(text: str, reason: str) -> RulebookError:
    return RulebookError("unknown_contract", f"{quote(text)} is not a contract: {reason}.")
