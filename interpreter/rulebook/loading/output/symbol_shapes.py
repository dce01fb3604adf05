"""These types describe the symbol conventions as a program holds them."""

from typing import NotRequired, TypedDict


class Strikes(TypedDict, total=False):
    places: str
    code_places: str | list[str]
    code_step: str
    lowest: str
    highest: str


class Kind(TypedDict):
    name: str
    words: NotRequired[list[str]]
    has_strikes: NotRequired[str]


class Continuous(TypedDict):
    pattern: str
    counts_from: str
    # The pattern may follow only these codes.
    codes: NotRequired[list[str]]


class SpreadForm(TypedDict):
    pattern: str
    ratios: list[str]
    every: NotRequired[str]


class Vendor(TypedDict, total=False):
    suffix: str
    codes: dict[str, str]
    # This says why each of these codes names no contract of the book.
    refused: dict[str, str]
    # This maps each code that an amending file gave to that file's book.
    added_by: dict[str, str]
    month_names: dict[str, str]
    month_patterns: list[str]
    wrappers: list[str]
    rights: dict[str, str]
    continuous: list[Continuous]
    spreads: list[SpreadForm]
    writes: str
    own_codes: str


class Family(TypedDict):
    name: str
    chapters: list[str]


class Conventions(TypedDict):
    families: NotRequired[list[Family]]
    month_codes: list[str]
    month_names: list[str]
    month_patterns: list[str]
    first_short_year: str
    kinds: list[Kind]
    rights: NotRequired[dict[str, str]]
    strikes: NotRequired[Strikes]
    day_patterns: NotRequired[list[str]]
    vendors: NotRequired[dict[str, Vendor]]
    # These are the suffixes that belong to no vendor, and the codes that are refused without one.
    suffixes: NotRequired[list[str]]
    ambiguous: NotRequired[dict[str, str]]


def with_suffix(code: str, suffix: str) -> str:
    """Return the key in the index of codes for a code in a symbol that has this suffix, which may be empty."""
    return f"{code} {suffix.upper()}"


def meanings_in(text: str) -> list[tuple[str, list[str]]]:
    """Return each product that a vendor's code is said to mean, with any words for a kind and a right."""
    parts = (each.strip().partition(" ") for each in text.split(","))
    return [(product, words.split()) for product, _, words in parts]
