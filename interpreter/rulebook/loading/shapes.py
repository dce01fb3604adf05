"""The shapes of a program's parts. They are dicts, so the cached JSON serves as it is decoded."""

from collections.abc import Sequence
from typing import Any, NotRequired, Required, TypedDict


class Unit(TypedDict):
    name: str
    places: int | None
    prefix: str
    suffix: str


class Spec(TypedDict, total=False):
    """A declared value: an input, a result field or a term. docs/format.md gives the meaning of each key."""

    kind: Required[str]
    type: str
    summary: str
    optional: bool
    only_with: str
    default: str | list[str]
    # Of a list or a table.
    key: "Spec"
    item: "Spec"
    unique: bool
    skip_blanks: bool
    percent_guard: str
    only_rows: dict[str, str]
    # Of the innermost value.
    name: str
    headers: list[str]
    choices: list[str]
    aliases: dict[str, str]
    fields: dict[str, "Spec"]
    unit: Unit
    minimum: str
    maximum: str
    above: str
    most_places: int


NO_UNIT = Unit(name="", places=None, prefix="", suffix="")
_BOUNDS = ("minimum", "maximum", "above")


def bounds_of(spec: Spec) -> dict[str, str]:
    return {key: str(bound) for key, bound in spec.items() if key in _BOUNDS}


def columns_of(spec: Spec) -> list[Spec]:
    """The columns of an input that is a table or a list of records; none for any other."""
    if spec["kind"] == "table":
        return [spec["key"], spec["item"]]
    fields = spec["item"].get("fields", {}) if spec["kind"] == "list" else {}
    return [field | {"name": name} for name, field in fields.items()]


class Question(TypedDict):
    summary: str
    about: str
    while_trading: bool
    headline: list[str]
    # What each input means to this question.
    inputs: dict[str, str]
    result: Spec


class Declarations(TypedDict):
    questions: dict[str, Question]
    inputs: dict[str, Spec]


class Product(TypedDict):
    name: str
    aliases: list[str]


class VersionHeader(TypedDict):
    effective: str
    source: str
    confirmed_through: str
    summary: str
    notes: list[str]
    products: dict[str, Product]
    # For each question answered, the inputs that the answer may read.
    answers: dict[str, list[str]]


class Notation(TypedDict):
    inputs: list[str]
    separators: list[str]
    denominator: str
    last_digit: NotRequired[dict[str, str]]


class ChapterHeader(TypedDict):
    title: str
    exchange: str
    kind: str
    time_zone: str
    file: str
    notation: Notation | None
    notes: dict[str, str]
    versions: list[VersionHeader]


# A CheckedRule, or the list that JSON makes of one.
StoredRule = Sequence[Any]


class Holiday(TypedDict):
    name: str
    date: StoredRule | None
    when: StoredRule | None
    # Days to move by, for the number of a weekday.
    moves: dict[str, int]


class CalendarPart(TypedDict):
    title: str
    weekend: list[int]
    confirmed: list[str]
    note: str
    holidays: list[Holiday]
    # Whether each day is open.
    dated: dict[str, bool]


class Kind(TypedDict):
    name: str
    words: NotRequired[list[str]]
    has_strikes: NotRequired[str]


class Conventions(TypedDict):
    month_codes: list[str]
    month_names: list[str]
    month_patterns: list[str]
    first_short_year: str
    kinds: list[Kind]
    rights: NotRequired[dict[str, str]]
    strikes: NotRequired[dict[str, str]]
    suffixes: NotRequired[list[str]]
    ambiguous: NotRequired[dict[str, str]]


# Each product code and alias, to the [chapter, product, kind] of all that it can mean.
Codes = dict[str, list[list[str]]]


class Index(TypedDict):
    fingerprint: str
    chapters: list[str]
    conventions: Conventions
    codes: Codes
