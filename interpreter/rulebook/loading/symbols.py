"""The symbol conventions and the index of product codes."""

import re
from collections.abc import Sequence

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.chapters import Chapter
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.loading.shapes import Codes, Conventions
from rulebook.loading.specs import value_of

_MONTH_PARTS = {"month_code", "month_name", "month_number"}


def read_conventions(document: Document, problems: list[Problem]) -> Conventions:
    symbols = document.root["symbols"]
    for key in ("month_codes", "month_names"):
        if len({text.upper() for text in symbols[key].texts}) != 12 or len(symbols[key].texts) != 12:
            problems.append(symbols[key].problem("Give twelve different ones, January first."))
    for pattern in symbols["month_patterns"]:
        parts = re.findall(r"\{([^{}]*)\}", pattern.text)
        if len(parts) != 2 or not (set(parts) & _MONTH_PARTS and set(parts) & {"year", "full_year"}):
            message = "A pattern has one of {month_code}, {month_name}, {month_number}, and {year} or {full_year}."
            problems.append(pattern.problem(message))
    for key, entry in symbols["strikes"].items():
        value = value_of(entry, "integer" if key.endswith("places") else "number", problems)
        if value is not None and (value < 0 or (key == "code_step" and not value) or ("places" in key and value > 12)):
            problems.append(entry.problem("This is out of range."))
    value_of(symbols["first_short_year"], "integer", problems)
    conventions: Conventions = symbols.plain()
    return conventions


def index_codes(chapters: Sequence[Chapter], conventions: Conventions, problems: list[Problem]) -> Codes:
    """Each code and alias to its [chapter, product, kind]. A code may stand for one product of each kind."""
    kinds = [kind["name"] for kind in conventions["kinds"]]
    codes: dict[str, dict[str, list[str]]] = {}
    for chapter in chapters:
        kind = chapter.root["kind"]
        if kind.text not in kinds:
            advice = suggest(kind.text, kinds) or f" symbols.yaml has: {', '.join(kinds)}."
            problems.append(kind.problem(f"There is no kind of contract called {quote(kind.text)}.{advice}"))
            continue
        for holder in (chapter.root, *chapter.root["amendments"]):
            for product, entry in holder["products"].items():
                own = Entry(entry.file, [product, *entry.key_place, *entry.key_place, ""])
                for code in (own, *entry["aliases"]):
                    meant = [chapter.number, product, kind.text]
                    taken = codes.setdefault(code.text, {}).setdefault(kind.text, meant)
                    if taken != meant:
                        message = f"The symbol {code.text} is already {taken[1]} in Chapter {taken[0]}. Change one."
                        problems.append(code.problem(message))
    return {code: [by_kind[kind] for kind in kinds if kind in by_kind] for code, by_kind in codes.items()}
