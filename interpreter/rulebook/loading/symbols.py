"""The symbol conventions and the index of product codes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.books import book_of
from rulebook.loading.chapters import Chapter
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.loading.products import products_in
from rulebook.loading.questions import gather
from rulebook.loading.shapes import Codes
from rulebook.loading.specs import value_of
from rulebook.loading.symbol_shapes import Conventions

_ALIKE = {"month_code": "month", "month_name": "month", "month_number": "month", "full_year": "year"}
_PART = re.compile(r"\{([^{}]*)\}")
_MONTH = "A pattern has one of {month_code}, {month_name}, {month_number}, and {year} or {full_year}."


def read_conventions(documents: Sequence[Document], problems: list[Problem]) -> Conventions:
    """From the symbols file, and then any files that add kinds and vendors to it."""
    symbols, added = documents[0].root["symbols"], [each.root for each in documents[1:]]
    for key in ("month_codes", "month_names"):
        if len({text.upper() for text in symbols[key].texts}) != 12 or len(symbols[key].texts) != 12:
            problems.append(symbols[key].problem("Give twelve different ones, January first."))
    check_strikes(symbols["strikes"], problems)
    value_of(symbols["first_short_year"], "integer", problems)
    vendors = gather([pair for each in (symbols, *added) for pair in each["vendors"].items()], "vendor", problems)
    kinds = gather([(kind["name"].text, kind) for each in added for kind in each["kinds"]], "kind", problems)
    for each in (each for each in symbols["kinds"] if each["name"].text in kinds):
        problems.append(kinds[each["name"].text].problem(f"This kind is already in {each.where}. Remove it here."))
    rights = [each.text for _, each in symbols["rights"].items()]
    for _, each in (pair for vendor in vendors.values() for pair in vendor["rights"].items()):
        if each.text not in rights:
            problems.append(each.problem(f"There is no right called {quote(each.text)}.{suggest(each.text, rights)}"))
    for holder in (symbols, *vendors.values()):
        problems += _misshapen(holder)
    conventions: Conventions = symbols.plain()
    conventions["kinds"] += [each.plain() for each in kinds.values()]
    if vendors:
        conventions["vendors"] = {name: each.plain() for name, each in vendors.items()}
    return conventions


def _misshapen(holder: Entry) -> Iterator[Problem]:
    def parts(pattern: Entry) -> Counter[str]:
        return Counter(_PART.findall(pattern.text))

    def dated(pattern: Entry) -> list[str]:
        return sorted(_ALIKE.get(part, part if part != "month" else "") for part in parts(pattern).elements())

    for each in holder["month_patterns"]:
        if dated(each) != ["month", "year"]:
            yield each.problem(_MONTH)
    for each in holder["day_patterns"]:
        if dated(each) != ["day", "month", "year"]:
            yield each.problem(f"{_MONTH} This one has {{day}} too.")
    for each in holder["wrappers"]:
        if sorted(parts(each).elements()) not in (["symbol"], ["right", "strike", "symbol"]) or each.text == "{symbol}":
            yield each.problem("A wrapper has {symbol}, with fixed text or with {strike} and {right}.")
    for each in holder["continuous"]:
        if parts(each["pattern"]) != {"n": 1}:
            yield each["pattern"].problem("This is what follows the code, with {n} for the count.")
    for each in holder["spreads"]:
        found = parts(each["pattern"])
        is_whole = each["pattern"].text.startswith("{code}") and found["month"] == len(each["ratios"].texts)
        if not is_whole or found.keys() - {"code", "month", "years"} or found["years"] > ("every" in each):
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


def stray_codes(additions: Sequence[Document], codes: Codes, conventions: Conventions) -> Iterator[Problem]:
    """Added vendors' codes that mean nothing. Those of the symbols file may outlive a chapter that a copy drops."""
    vendors = (vendor for each in additions for _, vendor in each.root["vendors"].items())
    for _, meaning in (pair for vendor in vendors for pair in vendor["codes"].items()):
        product, _, rest = meaning.text.partition(" ")
        if product not in codes:
            yield meaning.problem(f"There is no product called {quote(product)}.{suggest(product, codes)}")
            continue
        known = [*(kind for _, _, kind in codes[product]), *conventions.get("rights", {}).values()]
        for word in (each for each in rest.split() if each not in known):
            yield meaning.problem(f"{quote(word)} is not a kind of {product}, or a right.{suggest(word, known)}")


def index_codes(chapters: Sequence[Chapter], conventions: Conventions, problems: list[Problem]) -> Codes:
    """Each code and alias to its [chapter, product, kind]. A code may stand for one product of each kind."""
    kinds = [kind["name"] for kind in conventions["kinds"]]
    codes: dict[str, dict[str, list[str]]] = {}
    places: dict[tuple[str, str], Entry] = {}
    # An extended book comes first, so that a clash is reported in the file that the user can change.
    for chapter in sorted(chapters, key=lambda each: not book_of(each.document.file)):
        kind, prefix = chapter.root["kind"], "".join(chapter.number.rpartition(":")[:2])
        if kind.text not in kinds:
            advice = suggest(kind.text, kinds) or f" symbols.yaml has: {', '.join(kinds)}."
            problems.append(kind.problem(f"There is no kind of contract called {quote(kind.text)}.{advice}"))
            continue
        holders = (chapter.root, *(each.entry for version in chapter.versions for each in version.amendments))
        for product, entry in (pair for holder in holders for pair in products_in(holder, [])):
            for code in (entry.key(product), *entry["aliases"]):
                meant, first = (
                    [chapter.number, product, kind.text],
                    places.setdefault((prefix + code.text, kind.text), code),
                )
                taken = codes.setdefault(prefix + code.text, {}).setdefault(kind.text, meant)
                if taken != meant:
                    message = f"The symbol {code.text} is already {taken[1]} in Chapter {taken[0]}. Change one."
                    advice = f"That one is in {first.where}. Another exchange's chapter may take a 'prefix'."
                    problems.append(code.problem(f"{message} {advice}"))
    # A vendor's code gives way to a chapter's own, so that one added by an upgrade breaks no book.
    own = dict(codes)
    for vendor in conventions.get("vendors", {}).values():
        for alias, meaning in vendor.get("codes", {}).items():
            product, *words = meaning.split()
            named = {kind: meant for kind, meant in own.get(product, {}).items() if not words or kind in words}
            if named and alias not in own:
                codes[alias] = named | codes.get(alias, {})
    return {code: [by_kind[kind] for kind in kinds if kind in by_kind] for code, by_kind in codes.items()}
