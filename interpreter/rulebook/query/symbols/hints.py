"""This module words the hint for a symbol that fits no pattern. Whatever it suggests has been tried."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from difflib import SequenceMatcher, get_close_matches

from rulebook.errors import looks_like
from rulebook.language.runtime.values import Month
from rulebook.loading.output.shapes import Index
from rulebook.query.symbols.patterns import Months

_CODES_TRIED = 5
_LISTING = " 'rulebook chapters' lists the product codes."


def hint(text: str, code: str | None, index: Index, months: Months, is_a_contract: Callable[[str], bool]) -> str:
    """`code` is the product code that the text starts with, if any."""
    written = text.strip().upper()
    # A key with a space is a code's meaning under a suffix.
    codes = [each for each in index["codes"] if " " not in each]
    for twin in (each for each in codes if each != code and looks_like(each, written[: len(each)])):
        if is_a_contract(twin + written[len(twin) :]):
            return f" Did you mean '{twin}'? Check each O, 0, I and 1."
    for prefixed in (each for each in codes if ":" in each and written.startswith(each.partition(":")[2])):
        if is_a_contract(prefixed.partition(":")[0] + ":" + written):
            return f" Did you mean '{prefixed}'?"
    if code is None:
        return _nearest_code(written, codes, is_a_contract) + _LISTING
    conventions, today = index["conventions"], date.today()
    coming_months = [(Month(Month.of(today.year, today.month) + ahead), 0) for ahead in range(1, 25)]
    coming_days = [(Month.of(day.year, day.month), day.day) for day in (today + timedelta(n) for n in range(40))]
    for patterns, what, tried in (
        (conventions["month_patterns"], "a month and a year", coming_months),
        (conventions.get("day_patterns", []), "a day", coming_days),
    ):
        for month, day in tried:
            forms = [code + months.after_code(pattern, month, day) for pattern in patterns]
            if forms and all(map(is_a_contract, forms)):
                return f" After the code {code} comes {what}, as in {', '.join(forms)}."
    return f" The code {code} stands alone." if is_a_contract(code) else _LISTING


def _nearest_code(written: str, codes: list[str], is_a_contract: Callable[[str], bool]) -> str:
    stem = re.sub(r"[A-Z][0-9]{1,4}$", "", (written.split() or [""])[0])
    near = get_close_matches(stem, codes, n=_CODES_TRIED, cutoff=0.65)
    # Of codes that are equally close, one with its characters in the same places is the likelier mistake.
    near.sort(key=lambda code: (-SequenceMatcher(None, code, stem).ratio(), -sum(map(str.__eq__, code, stem))))
    usable = [code for code in near if is_a_contract(code + written.removeprefix(stem))]
    return f" Did you mean '{usable[0]}'?" if usable else ""
