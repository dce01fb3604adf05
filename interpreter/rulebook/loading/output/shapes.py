"""These types describe a program's parts. They are dicts, so the cached JSON serves as it is decoded."""

from collections.abc import Sequence
from typing import Any, NotRequired, Required, TypedDict

from rulebook.loading.output.symbol_shapes import Conventions, Strikes


class Unit(TypedDict):
    name: str
    places: int | None
    prefix: str
    suffix: str
    # This is the currency's code, if the unit is money.
    currency: str


class Notation(TypedDict):
    inputs: NotRequired[list[str]]
    separators: list[str]
    denominator: str
    last_digit: NotRequired[dict[str, str]]


class ConditionalBounds(TypedDict):
    """These bounds take the place of an input's own when each name has one of the texts listed for it."""

    when: dict[str, list[str]]
    bounds: dict[str, str]


class Spec(TypedDict, total=False):
    """A spec declares an input, a result field or a term. docs/format.md gives the meaning of each key."""

    kind: Required[str]
    type: str
    summary: str
    optional: bool
    only_with: str
    default: str | list[str]
    from_as_of: bool
    if_none: str
    called: str
    empty_when_delisted: bool
    exceptions: list[ConditionalBounds]
    # These keys describe a list or a table.
    key: "Spec"
    item: "Spec"
    unique: bool
    skip_blanks: bool
    percent_guard: str
    only_rows: dict[str, str]
    # These keys describe the innermost value.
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
    notation: Notation
    ignored_suffixes: list[str]
    # Each word stands for a number, or for values of other inputs.
    words: dict[str, str | dict[str, str]]


NO_UNIT = Unit(name="", places=None, prefix="", suffix="", currency="")
BOUNDS = ("minimum", "maximum", "above")
# A declaration that gives any of these keys replaces all of them.
RANGE_KEYS = (*BOUNDS, "exceptions")


def aspect_of(key: str) -> str:
    """Name the part of an input's declaration that a key replaces."""
    return "range" if key in RANGE_KEYS else key


def bounds_of(spec: Spec) -> dict[str, str]:
    return {key: str(bound) for key, bound in spec.items() if key in BOUNDS}


def columns_of(spec: Spec) -> list[Spec]:
    """Return the columns of an input that is a table or a list of records. Any other input has none."""
    if spec["kind"] == "table":
        return [spec["key"], spec["item"]]
    fields = spec["item"].get("fields", {}) if spec["kind"] == "list" else {}
    return [field | {"name": name} for name, field in fields.items()]


class Question(TypedDict):
    summary: str
    about: str
    while_trading: bool
    headline: list[str]
    # This says what each input means to the question.
    inputs: dict[str, str]
    # The question gained these inputs after users' files had been written for it.
    added_inputs: list[str]
    # The result gained these fields after programs had been written for its columns.
    added_fields: list[str]
    result: Spec


class Declarations(TypedDict):
    questions: dict[str, Question]
    inputs: dict[str, Spec]


class Product(TypedDict):
    name: str
    aliases: list[str]
    # This is the day from which the product is delisted, or is empty.
    delisted: str


class VersionHeader(TypedDict):
    effective: str
    # If the version's first day is not known, this is the last day on which it is known not to have begun.
    began_after: str
    # With `began_after`, these are the rules whose values may differ from the version before.
    changes: list[str]
    proposed: bool
    source: str
    # These are the first and last days on which its terms are known to have held. Either may be empty.
    confirmed_from: str
    confirmed_through: str
    summary: str
    notes: list[str]
    products: dict[str, Product]
    # This maps each question answered to the inputs that the answer may read.
    answers: dict[str, list[str]]
    # These are the whole declarations of the inputs that amendments have changed so far.
    inputs: dict[str, Spec]


class ChapterHeader(TypedDict):
    title: str
    exchange: str
    kind: str
    time_zone: str
    file: str
    notation: Notation | None
    currency: Unit | None
    strikes: Strikes | None
    # This names the calendar whose sessions turn a timestamp into a trade date, or is empty.
    sessions: str
    named_by_day: bool
    # This names the rule that plays each of the ROLES.
    roles: dict[str, str]
    spread_questions: list[str]
    # The chapter adds these inputs, or reads them in its own way, before any amendment.
    inputs: dict[str, Spec]
    notes: dict[str, str]
    note_kinds: dict[str, str]
    # The chapter gives these rule numbers for its templates' placeholders. Its own number is among them.
    numbering: list[str]
    # Some version of the chapter names contracts of these chapters.
    reads: list[str]
    versions: list[VersionHeader]


# A stored rule is a CheckedRule, or the list that JSON makes of one.
StoredRule = Sequence[Any]


# This maps each product code and alias to the [chapter, product, kind] of all that it can mean.
Codes = dict[str, list[list[str]]]


class Index(TypedDict):
    fingerprint: str
    chapters: list[str]
    conventions: Conventions
    codes: Codes
    # Answers give this name to a book that extends another. It is empty if the book extends none.
    book: str
    # This is what the book says of its own status, and may be empty.
    notice: str
