"""This module finds the figures that a passage mentions, however it writes them.

The same code reads a filing and a statement.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from rulebook.reconciling.numerals import NUMBER, is_ordinal, value_of

# These are the reasons for which a mention that the other side lacks may be no finding.
REFERENCE = "a reference"
LIST_NUMBER = "a list's number"
EXAMPLE = "in a worked example"
PLAIN_WORD = "an ordinary word"
NAME = "part of a name"

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MONTH = rf"(?-i:(?=[A-Z]))(?:{'|'.join(_MONTHS)}|(?:{'|'.join(each[:3] for each in _MONTHS)}|sept)\b\.?)"
_WEEKDAY = r"(?:mon|tues|wednes|thurs|fri|satur|sun)day"
_DAY = r"[0-3]?[0-9](?:st|nd|rd|th)?\b(?![:.,/]?[0-9])"
_YEAR = r"[12][0-9]{3}\b"
_DATE = (
    rf"{_YEAR}-[01][0-9](?:-[0-3][0-9])?\b|[0-3]?[0-9]/[0-3]?[0-9]/(?:{_YEAR}|[0-9]{{2}}\b)"
    rf"|{_MONTH}\s+{_DAY}(?:,?\s+{_YEAR})?|(?:{_DAY}[\s-]+(?:of\s+)?)?{_MONTH},?[\s-]+{_YEAR}"
)
_HALF_DAY = r"\s*[ap](?:\.\s?m\b\.?|m\b)"
_TIME = (
    rf"[0-2]?[0-9](?:(?:[:.][0-5][0-9]){{0,2}}{_HALF_DAY}|(?::[0-5][0-9]){{1,2}}(?![0-9])(?!\s+(?:noon|midnight)))"
    r"|(?:12(?::00)?\s+)?(?:noon|midnight)\b"
)
_SOURCE = r"(?:rule|chapter|paragraph|section|regulation|appendix|exhibit|submission|item)"
_LABEL = r"[0-9]\w*(?:[.-]\w+)*\.?(?:\(\w{1,4}\))*"
_UNIT = (
    r"basis[\s-]+point|bps?|percent(?:age\s+point)?|per\s+cent|decimal(?:\s+place)?|place|cent|point"
    r"|(?:(?:business|calendar|trading|whole|full|consecutive)\s+)?(?:second|minute|hour|day|week|month|year)"
)
_REFERENCE = (
    rf"{_SOURCE}s\s+{_LABEL}(?:(?:,|,?\s+(?:and/or|and|or|through|to))\s+(?>{_LABEL})(?!%|\s+(?:{_UNIT})))*"
    rf"|(?:{_SOURCE}\s+|§+\s*){_LABEL}"
    rf"|[0-9]+\s+(?:U\.?S\.?C|C\.?F\.?R)\.?\s*§*\s*{_LABEL}"
    r"|(?-i:[0-9]{2}[0-9A-Z]{1,6}\.[A-Z]\b(?:\.\w{1,2}\b)*)"
)
_CURRENCY = "[$¢-¥\u20a0-\u20bf]"
_QUANTITY = (
    rf"(?P<sign>(?<![^\s(\[])-)?(?P<currency>{_CURRENCY}\s?)?(?P<number>{NUMBER})(?![^\W_x]|x\w)"
    rf"(?:(?<=[a-z])\s*\((?P<again>{NUMBER})\))?"
    rf"(?:\s*(?P<percent>%)|(?:\s+(?:of\s+)?(?:an?|one)\b|\s+of\s+1\b)?(?P<join>-\s*|\s+)(?P<unit>{_UNIT})s?\b)?"
)
# These words stand for a figure that the other side may well write out.
_IMPLIED = {
    "annual": (Fraction(1), "year"),
    "quarter": (Fraction(3), "month"),
    "cent": (Fraction(1, 100), "money"),
    "penny": (Fraction(1, 100), "money"),
}
_MENTION = re.compile(
    rf"(?<![^\W_])(?<![\w}}][_.])(?<!_\{{)(?:(?P<reference>{_REFERENCE})|(?P<date>{_DATE})|(?P<time>{_TIME})"
    rf"|(?P<weekday>{_WEEKDAY})s?\b|{_QUANTITY}|(?P<implied>{'|'.join(_IMPLIED)})(?:ly|s)?\b)",
    re.IGNORECASE,
)
_PAIR = re.compile(r"between\s+two|the\s+two[.,;]")
_BEFORE_WEEKDAY = re.compile(rf"\s+{_WEEKDAY}", re.IGNORECASE)
# Each unit is also read in these others, at this rate. An ordinal's noun may stand too far off to be seen.
_CONVERSIONS = {
    "basis point": (Fraction(1, 100), ("percent", "point")),
    "cent": (Fraction(1, 100), ("money",)),
    "year": (Fraction(12), ("month",)),
    "week": (Fraction(7), ("day",)),
    "hour": (Fraction(60), ("minute",)),
    "minute": (Fraction(60), ("second",)),
    "ordinal": (Fraction(1), ("day", "week", "month", "year")),
}
_RESTATES = re.compile(
    r"(?:[\s-]+[^\W\d]+){0,5}\)?\s*(?:\(|[,(]?\s*(?:(?:which|and)\s+is\s+)?(?:equal\s+to|worth|i\.?e\.?,?)|,\s+or)\s*",
    re.IGNORECASE,
)
_OPENS_EXAMPLE = re.compile(r"(?P<block>\bExamples?\s*:)|\b[Ff]or\s+(?:example|instance)\b|\be\.?g\b\.?")
_SENTENCE_END = re.compile(r"(?<![ap]\.m)(?<!\b[A-Z])(?<!i\.e)[.;](?=[\"”]?\s+[A-Z(]|\s*\Z)|[()]")
_LINE_ENDS_SENTENCE = re.compile(r"^.*\.[)\"”]?$(?P<blank>\n\n)?", re.MULTILINE)
_LONGEST_WRAPPED_LINE = 160
# A list may skip this many numbers, which the conversion of a page has lost.
_MOST_SKIPPED = 5


class Quantity(NamedTuple):
    """A quantity is one way to take a mention. The unit is empty if the passage gives none that is known here."""

    value: Fraction | str
    unit: str


@dataclass(eq=False)
class Mention:
    """A mention is one figure in a passage, such as a number, a date or a time."""

    text: str
    start: int
    end: int
    # The first reading is as written, and any others are in other units.
    readings: tuple[Quantity, ...]
    # This says why the figure need not be on the other side. It is empty for a term.
    excuse: str = ""
    is_in_example: bool = False
    # This says whether the words and the digits differ, as in "ten (12)". No figure of the other side can settle that.
    contradicts_itself: bool = False
    # The twin is the figure beside this one that says the same in another unit.
    twin: "Mention | None" = None

    @property
    def unit(self) -> str:
        return self.readings[0].unit

    def agrees_with(self, other: "Mention") -> bool:
        return any(
            (ours.unit == theirs.unit or not ours.unit or not theirs.unit) and ours.value == theirs.value
            for ours in self.readings
            for theirs in other.readings
        )


@lru_cache(maxsize=512)
def mentions_in(text: str) -> tuple[Mention, ...]:
    examples = list(_examples(text))
    mentions: list[Mention] = []
    list_number = 0
    for found in _MENTION.finditer(text):
        if _is_list_number(found, list_number):
            list_number = int(found["number"])
            mentions.append(_mention(found, (Quantity(found[0], "label"),), LIST_NUMBER))
        else:
            is_in_example = any(found.start() in each for each in examples)
            mentions.append(replace(_read(found, is_in_example), is_in_example=is_in_example))
    return tuple(_with_twins(text, mentions))


def _mention(found: re.Match[str], readings: tuple[Quantity, ...], excuse: str = "") -> Mention:
    return Mention(" ".join(found[0].split()), *found.span(), readings, excuse)


def _is_list_number(found: re.Match[str], last: int) -> bool:
    if found[0] != found["number"] or not found[0].isdecimal() or not 0 < int(found[0]) <= last + 1 + _MOST_SKIPPED:
        return False
    before, after = found.string[: found.start()], found.string[found.end() : found.end() + 2]
    if before.endswith("(") and after.startswith(")"):
        return int(found[0]) in (1, last + 1)
    return not before.rpartition("\n")[2].strip(" -•") and after in (". ", ") ")


def _read(found: re.Match[str], is_in_example: bool) -> Mention:
    """An example's weekdays, times, ordinals and names repeat the rule's terms, so only its amounts are excused."""
    excuse = EXAMPLE if is_in_example else ""
    if found["reference"]:
        label = re.sub(r"^\D+|\.$", "", found[0])
        return _mention(found, (Quantity(label, "reference"),), REFERENCE)
    if found["date"]:
        return _mention(found, tuple(Quantity(each, "date") for each in _dates(found[0])), excuse)
    if found["time"]:
        return _mention(found, (Quantity(_time(found[0]), "time"),))
    if found["weekday"]:
        return _mention(found, (Quantity(found["weekday"].casefold(), "weekday"),))
    if found["implied"]:
        return _mention(found, _readings(*_IMPLIED[found["implied"].casefold()]), excuse or PLAIN_WORD)
    value, unit = value_of(found["number"]), _unit(found)
    readings = _readings(-value if found["sign"] else value, unit)
    if found["again"] and (again := value_of(found["again"])) != value:
        return replace(_mention(found, _readings(again, unit) + readings), contradicts_itself=True)
    own_excuse = _excuse(found, value, unit)
    if is_ordinal(found["number"]) or own_excuse == NAME:
        return _mention(found, readings, own_excuse)
    return _mention(found, readings, excuse or own_excuse)


def _excuse(found: re.Match[str], value: Fraction, unit: str) -> str:
    number = found["number"].casefold()
    if number[0].isalpha() and "-" in (found["join"] or "") and not is_ordinal(number) and value >= 1:
        return NAME
    if number == "first" and unit != "of the month":
        return PLAIN_WORD
    if unit not in ("", "point") or found["again"]:
        return ""
    is_a_pair = number == "two" and _PAIR.search(found.string, max(0, found.start() - 10), found.end() + 1)
    return PLAIN_WORD if number in ("0", "1", "zero", "one", "half") or is_a_pair else ""


def _unit(found: re.Match[str]) -> str:
    if found["currency"]:
        return "money"
    words = re.split(r"[\s-]+", (found["unit"] or "").casefold())
    if found["percent"] or words[0].startswith("per"):
        return "percent"
    if words[0] in ("basis", "bp", "bps"):
        return "basis point"
    if words[0] == "decimal":
        return "place"
    if not found["unit"] and is_ordinal(found["number"]):
        return "of the month" if _BEFORE_WEEKDAY.match(found.string, found.end()) else "ordinal"
    return words[-1]


def _readings(value: Fraction, unit: str) -> tuple[Quantity, ...]:
    if unit in _CONVERSIONS:
        rate, others = _CONVERSIONS[unit]
        return Quantity(value, unit), *(Quantity(value * rate, other) for other in others)
    if unit == "place" and value in range(1, 30):
        return Quantity(value, unit), Quantity(Fraction(1, 10 ** int(value)), "")
    return (Quantity(value, unit),)


def _time(text: str) -> str:
    text = text.casefold()
    if text.endswith(("noon", "midnight")):
        return "12:0:0" if text.endswith("noon") else "0:0:0"
    hour, minute, second = [*map(int, re.findall("[0-9]+", text)), 0, 0][:3]
    if "m" in text and hour <= 12:
        hour = hour % 12 + (12 if "p" in text else 0)
    return f"{hour}:{minute}:{second}"


def _dates(text: str) -> list[str]:
    """Return the year, month and day, or those of them that are written. Slashes leave the order open."""
    numbers = [int(each) for each in re.findall("[0-9]+", text)]
    if "/" in text:
        first, second, year = numbers
        if year < 100:
            year += 2000
        return [f"{year}-{first}-{second}", f"{year}-{second}-{first}"]
    if named := next((place for place, each in enumerate(_MONTHS, 1) if each[:3] in text.casefold()), None):
        numbers = [*(each for each in numbers if each > 99), named, *(each for each in numbers if each <= 99)]
    return ["-".join(map(str, numbers))]


def _with_twins(text: str, mentions: list[Mention]) -> list[Mention]:
    """Make one mention of a figure that is said twice, and pair those that are restated as money or a percentage."""
    kept: list[Mention] = []
    last: Mention | None = None
    for each in mentions:
        if each.excuse not in ("", EXAMPLE):
            kept.append(each)
            continue
        if last is not None and _RESTATES.fullmatch(text, last.end, each.start):
            if last.agrees_with(each) and last is kept[-1] and not each.contradicts_itself:
                last.end = each.end + 1 if text.startswith(")", each.end) else each.end
                last.text = " ".join(text[last.start : last.end].split())
                last.readings += each.readings
                continue
            if last.twin is None and _are_in_different_units(last, each, text[last.end : each.start]):
                last.twin, each.twin = each, last
        kept.append(each)
        last = each
    return kept


def _are_in_different_units(first: Mention, second: Mention, between: str) -> bool:
    if {first.unit, second.unit}.isdisjoint({"money", "percent"}):
        return False
    value = first.readings[0].value
    is_spelt_out = first.text[0].isalpha() and isinstance(value, Fraction) and value.denominator == 1
    if is_spelt_out and not first.unit and between.endswith("("):
        # The digits of "five hundred euros (€500)" are the same figure.
        return False
    return {each.unit for each in first.readings}.isdisjoint(each.unit for each in second.readings)


def _examples(text: str) -> Iterator[range]:
    for opening in _OPENS_EXAMPLE.finditer(text):
        end = _end_of_block(text, opening.start()) if opening["block"] else _end_of_sentence(text, opening.end())
        yield range(opening.start(), end)


def _end_of_sentence(text: str, start: int) -> int:
    """An example that stands in brackets ends with them."""
    depth = 0
    for found in _SENTENCE_END.finditer(text, start):
        depth += {"(": 1, ")": -1}.get(found[0], 0)
        if depth < 0 or (depth == 0 and found[0] in ".;"):
            return found.start()
    return len(text)


def _end_of_block(text: str, start: int) -> int:
    """Where lines are wrapped, a full line that ends a sentence doesn't end the example."""
    width = max(map(len, text.split("\n")))
    for line in _LINE_ENDS_SENTENCE.finditer(text, text.rfind("\n", 0, start) + 1):
        if line["blank"] or width > _LONGEST_WRAPPED_LINE or len(line[0]) < 0.85 * width:
            return line.end()
    return len(text)
