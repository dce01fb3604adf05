"""The shapes of the symbol conventions, as a program holds them."""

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


class SpreadForm(TypedDict):
    pattern: str
    ratios: list[str]
    every: NotRequired[str]


class Vendor(TypedDict, total=False):
    codes: dict[str, str]
    month_patterns: list[str]
    wrappers: list[str]
    rights: dict[str, str]
    continuous: list[Continuous]
    spreads: list[SpreadForm]
    writes: str
    own_codes: str


class Conventions(TypedDict):
    month_codes: list[str]
    month_names: list[str]
    month_patterns: list[str]
    first_short_year: str
    kinds: list[Kind]
    rights: NotRequired[dict[str, str]]
    strikes: NotRequired[Strikes]
    day_patterns: NotRequired[list[str]]
    vendors: NotRequired[dict[str, Vendor]]
    suffixes: NotRequired[list[str]]
    ambiguous: NotRequired[dict[str, str]]
