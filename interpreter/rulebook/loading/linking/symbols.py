"""This module reads and checks the symbol conventions and the product codes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any, cast

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.codes import CodeIndex, rank_of, spare_code
from rulebook.loading.linking.questions import gather
from rulebook.loading.linking.specs import value_of
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.output.shapes import Codes
from rulebook.loading.output.symbol_shapes import Conventions, Vendor, meanings_in
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

_ALIKE = {"month_code": "month", "month_name": "month", "month_number": "month", "full_year": "year"}
_PART = re.compile(r"\{([^{}]*)\}")
_MONTH = "A pattern has one of {month_code}, {month_name}, {month_number}, and {year} or {full_year}."


def read_conventions(documents: Sequence[Document], problems: list[Problem]) -> Conventions:
    """Read the conventions from the symbols file, and then from any files that add kinds and vendors to it."""
    symbols, added = documents[0].root["symbols"], [each.root for each in documents[1:]]
    for key in ("month_codes", "month_names"):
        if len({text.upper() for text in symbols[key].texts}) != 12 or len(symbols[key].texts) != 12:
            problems.append(symbols[key].problem("Give twelve different ones, January first."))
    check_strikes(symbols["strikes"], problems)
    value_of(symbols["first_short_year"], "integer", problems)
    vendors = _written_vendors(documents)
    parts = [each for entries in vendors.values() for each in entries]
    kinds = gather([(kind["name"].text, kind) for each in added for kind in each["kinds"]], "kind", problems)
    for each in (each for each in symbols["kinds"] if each["name"].text in kinds):
        problems.append(kinds[each["name"].text].problem(f"This kind is already in {each.where}. Remove it here."))
    rights = [each.text for _, each in symbols["rights"].items()]
    for _, each in (pair for vendor in parts for pair in vendor["rights"].items()):
        if each.text not in rights:
            problems.append(each.problem(f"There is no right called {quote(each.text)}.", suggest(each.text, rights)))
    names = symbols["month_names"].texts
    for _, each in (pair for vendor in parts for pair in vendor["month_names"].items()):
        if each.text not in names:
            problems.append(each.problem(f"There is no month called {quote(each.text)}.", suggest(each.text, names)))
    for holder in (symbols, *parts):
        problems += _pattern_problems(holder, is_vendor=holder is not symbols)
    conventions: Conventions = symbols.plain()
    conventions["kinds"] += [each.plain() for each in kinds.values()]
    if vendors:
        conventions["vendors"] = {name: _merged(each, symbols.file, problems) for name, each in vendors.items()}
    return conventions


def _written_vendors(documents: Sequence[Document]) -> dict[str, list[Entry]]:
    """Return what each file says of each vendor, starting with the book that extends the others."""
    found: dict[str, list[Entry]] = {}
    for holder in (documents[0].root["symbols"], *(each.root for each in documents[1:])):
        for name, entry in holder["vendors"].items():
            found.setdefault(name, []).append(entry)
    return {name: sorted(each, key=lambda entry: -rank_of(book_of(entry.file))) for name, each in found.items()}


def _merged(entries: list[Entry], symbols_file: str, problems: list[Problem]) -> Vendor:
    """Merge all that is said of one vendor. Lists are joined, and of two values the later book's wins."""
    merged: dict[str, Any] = {}
    # This has the entry that gave each single value. A code is one value, whether it has a meaning or is refused.
    first_entries: dict[tuple[str, str], Entry] = {}

    def is_first(key: str, name: str, entry: Entry) -> bool:
        first = first_entries.setdefault((key, name), entry)
        if book_of(first.file) == book_of(entry.file) and first.text != entry.text:
            problems.append(entry.key_problem(f"This vendor already has {quote(name)} in {first.where}. Remove one."))
        return first is entry

    for key, entry in (pair for each in entries for pair in each.items()):
        if isinstance(entry.value, list):
            merged[key] = [*merged.get(key, []), *entry.plain()]
        elif isinstance(entry.value, dict):
            is_code = key in ("codes", "refused")
            for name, each in entry.items():
                if is_first("codes" if is_code else key, name, each):
                    merged.setdefault(key, {})[name] = each.plain()
                    if is_code and each.file != symbols_file:
                        merged.setdefault("added_by", {})[name] = book_of(each.file)
        elif is_first("", key, entry):
            merged[key] = entry.plain()
    return cast(Vendor, merged)


def _pattern_problems(holder: Entry, is_vendor: bool) -> Iterator[Problem]:
    def parts(pattern: Entry) -> Counter[str]:
        return Counter(_PART.findall(pattern.text))

    def dated(pattern: Entry) -> list[str]:
        return sorted(_ALIKE.get(part, part if part != "month" else "") for part in parts(pattern).elements())

    for each in holder["month_patterns"]:
        if dated(each) != ["month", "year"] and not (is_vendor and dated(each) == ["expiry_day", "month", "year"]):
            yield each.problem(_MONTH)
    for each in holder["day_patterns"]:
        if dated(each) != ["day", "month", "year"]:
            yield each.problem(f"{_MONTH} This one has {{day}} too.")
    for each in holder["wrappers"]:
        if sorted(parts(each).elements()) not in (["symbol"], ["right", "strike", "symbol"]) or each.text == "{symbol}":
            yield each.problem("A wrapper has {symbol}, with fixed text or with {strike} and {right}.")
    for each in holder["continuous"]:
        if parts(each["pattern"]) not in ({"n": 1}, {}):
            yield each["pattern"].problem("This is what follows the code, with {n} for any count.")
    for each in holder["spreads"]:
        found = parts(each["pattern"])
        is_whole = each["pattern"].text.startswith("{code}") and found["month"] == len(each["ratios"].texts)
        most_years = 1 if "every" in each else 0
        if not is_whole or found.keys() - {"code", "month", "years"} or found["years"] > most_years:
            message = "This starts with {code} and has a {month} for each ratio. With 'every', it may have {years}."
            yield each["pattern"].problem(message)
    written = [part.removesuffix("_digit") for part in dated(holder["writes"])]
    if holder["writes"] and written != ["code", "month", "year"]:
        yield holder["writes"].problem(f"{_MONTH} This one has {{code}} too, and may have {{year_digit}} for the year.")
    patterns = [each["pattern"] for key in ("continuous", "spreads") for each in holder[key]]
    for each in (*patterns, *holder["wrappers"], *holder["day_patterns"], holder["writes"]):
        if re.search("[{}]", _PART.sub("", each.text)):
            yield each.problem("A brace here has no partner.")


def check_strikes(strikes: Entry, problems: list[Problem]) -> None:
    for key, entry in ((key, each) for key, values in strikes.items() for each in values):
        value = value_of(entry, "integer" if key.endswith("places") else "number", problems)
        if value is not None and (value < 0 or (key == "code_step" and not value) or ("places" in key and value > 12)):
            problems.append(entry.problem("This is out of range."))
    if "code_places" in strikes and "highest" not in strikes:
        problems.append(strikes["code_places"].key_problem("A code is told from a strike by 'highest'. Add that."))


def unknown_vendor_codes(additions: Sequence[Document], codes: Codes, conventions: Conventions) -> Iterator[Problem]:
    """Report added vendors' codes that mean nothing. The symbols file's may outlive a chapter that a book drops."""
    vendors = (vendor for each in additions for _, vendor in each.root["vendors"].items())
    for _, meaning in (pair for vendor in vendors for pair in vendor["codes"].items()):
        for product, words in meanings_in(meaning.text):
            if product not in codes:
                # An extended book's chapter may have given way to one of the same number.
                if not book_of(meaning.file):
                    yield meaning.problem(f"There is no product called {quote(product)}.", suggest(product, codes))
                continue
            known = [*(kind for _, _, kind in codes[product]), *conventions.get("rights", {}).values()]
            for word in (each for each in words if each not in known):
                yield meaning.problem(f"{quote(word)} is not a kind of {product}, or a right.", suggest(word, known))


def index_codes(chapters: Sequence[MergedChapter], conventions: Conventions, problems: list[Problem]) -> Codes:
    return CodeIndex(chapters, conventions, problems).codes()


def shadowed_codes(chapters: Sequence[MergedChapter], symbol_documents: Sequence[Document]) -> list[Problem]:
    """Return a problem at each code that hides an extended book's. The symbols file is the first document."""
    found: dict[tuple[str, int, int], Problem] = {}

    def report(place: Problem, message: str) -> None:
        found.setdefault(place[:3], place._replace(message=message))

    written = _written_vendors(symbol_documents)
    for code, winner, loser in CodeIndex(chapters, read_conventions(symbol_documents, []), []).hidden:
        if isinstance(winner.source, Entry):
            place = winner.source.problem("")
        else:
            latest = next(each for each in written[winner.source] if code in each["codes"])
            place = latest["codes"][code].key_problem("")
        if not loser.meanings:
            report(place, f"The extended book refuses the code {code}. This book's meaning stands.")
            continue
        chapter, product, _ = loser.meanings[0]
        report(
            place,
            f"In the extended book, {code} means {product} of Chapter {chapter}. This book's meaning stands. "
            f"Write {spare_code(code, loser) or product} for the other.",
        )
    for name, entries in written.items():
        for later, earlier in combinations(entries, 2):
            for code, meaning in later["codes"].items():
                was = earlier["codes"][code].text
                if was and was != meaning.text:
                    message = f"In the extended book, {name}'s code {code} means {was}. This book's meaning stands."
                    report(meaning.key_problem(""), message)
    return list(found.values())
