"""This module writes a series' symbol as a vendor does."""

from collections.abc import Iterator
from datetime import date

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.values import Contract
from rulebook.loading.output.symbol_shapes import with_suffix
from rulebook.query.engine import Engine
from rulebook.query.symbols.dialects import suffix_of, suffixes_of
from rulebook.query.symbols.printing import code_of

# Where a year is too short to tell which is meant, the next is tried.
_YEARS = ("{year_digit}", "{year}", "{full_year}")


class Style:
    def __init__(self, engine: Engine, name: str) -> None:
        self._engine = engine
        self._conventions = engine.library.index["conventions"]
        self._suffixes = suffixes_of(self._conventions)
        vendors = {key: each for key, each in self._conventions.get("vendors", {}).items() if "writes" in each}
        by_key = {_key(each): vendor for each, vendor in vendors.items()}
        if _key(name) not in by_key:
            advice = f"{suggest(str(name), vendors)} The styles are: {', '.join(vendors) or 'none'}."
            raise RulebookError("bad_input", f"There is no style called {quote(name)}.{advice}")
        self._vendor = by_key[_key(name)]

    def symbol(self, series: Contract, as_of: date) -> str | None:
        """Return the first spelling that reads back as the same series on that day, or None if the vendor has none."""
        return next((text for text in self._spellings(series) if self._meant(text, as_of) == series), None)

    def _spellings(self, series: Contract) -> Iterator[str]:
        library, pattern = self._engine.library, self._vendor["writes"]
        if series.month is None:
            return
        if series.day and "{day}" not in pattern:
            pattern = "{code} " + self._conventions["day_patterns"][0]
        years = _YEARS[next((at for at, year in enumerate(_YEARS) if year in pattern), -1) :]
        for code, kind in self._codes(series):
            for year in years:
                text = library.months.spelt(
                    pattern.replace(years[0], year), series.month, series.day.day if series.day else 0, code
                )
                start, _, last_word = text.rpartition(" ")
                yield f"{start}{kind} {last_word}" if last_word.upper() in self._suffixes else text + kind

    def _codes(self, series: Contract) -> Iterator[tuple[str, str]]:
        """Yield each of the vendor's codes, with the word for its kind where the code alone would mean another kind."""
        library, index = self._engine.library, self._engine.library.index["codes"]
        # A code for calls or for puts alone can't stand for the series.
        codes = [
            code
            for code, meaning in self._vendor.get("codes", {}).items()
            if library.printer.letters.keys().isdisjoint(meaning.split())
        ]
        if self._vendor.get("own_codes") == "true":
            codes.append(code_of(series.chapter, series.product))
        for code in codes:
            meanings = index.get(with_suffix(code, suffix_of(self._vendor))) or index.get(code, [])
            for place, (chapter, product, kind) in enumerate(meanings):
                if (chapter, product) == (series.chapter, series.product):
                    yield code, f" {kind}" if place else ""

    def _meant(self, text: str, as_of: date) -> Contract | None:
        try:
            return self._engine.resolve(text, as_of)[0]
        except RulebookError:
            return None


def _key(name: object) -> str:
    return "".join(filter(str.isalnum, str(name).casefold()))
