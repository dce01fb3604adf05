"""The lints find text that loads, but hardly means what its author meant.

Each finding says how to write either meaning.
"""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.editing.expressions import DIGIT_GROUPS, expressions_in
from rulebook.errors import Problem, quote
from rulebook.language.syntax.tree import FunctionCall, Name, NumberLiteral
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.sources import Sources, is_rule_file
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.products import products_in
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.documents import Document, body_entries, place_key
from rulebook.loading.parsing.entries import Entry

# Users know a lint by this name.
_LINT = "slip"
_QUOTED = re.compile(r"""(["'\u201c\u2018]).*?(?:\1|[\u201d\u2019])""")
_DATE_PARTS = re.compile(r"(?<![\d.])\d{4}(?:-\d\d){1,2}(?![\d.])|\bdate\([^()]*\)")
_AFTERNOON = (
    r"(?<![\w:])([1-7]):(\d\d)(?!\d| ?[AaPp]\.?[Mm])",
    "{0} is in the morning. Write {later}:{2} for the afternoon, or 0{0} for the morning.",
)
_THOUSANDS = (
    DIGIT_GROUPS.pattern,
    "The comma makes separate numbers of {0}. Write one number with no comma, or put a space after it.",
)
# Where two match at one place, the first is the better account.
_IN_EXPRESSIONS = (
    (
        r"(?<![\w.])(?:\d\d? ?([/-]) ?\d\d? ?\1 ?\d{4}|\d{4}([/-])\d\d?\2\d\d?"
        r"|\d\d?([/-])\d\d?\3(?!32|64)\d\d)(?![\w.])",
        "{0} is arithmetic, not a date. Write a date as year-month-day, such as 2020-01-02.",
    ),
    (
        r"(?<![\w.:])\d+(?:\.\d+)?-\d+",
        "{0} is a subtraction. Write a decimal with a point, as 0.005, and a price in fractions as a sum, as "
        "100 + 20.5/32. To subtract, put spaces around the sign.",
    ),
    _THOUSANDS,
    (
        r"(?<![\w.:])0+([1-9]\d*)(?![\w.:])",
        "{0} is the whole number {1}. Add its decimal point, or drop the leading zero.",
    ),
    _AFTERNOON,
)
_ROUNDINGS = ("round_to", "floor_to", "ceiling_to", "is_multiple")
# 1, 5 and 10 are more often steps than places.
_COUNTS_OF_PLACES = ("0", "2", "3", "4", "6", "7", "8", "9", "12")
_OF_PLACES = re.compile(r"places|decimals|digits", re.IGNORECASE)
# Besides these, a calendar gives each dated day a reason.
_PROSE = ("source", "summary", "title", "text", "name", "cite", "exchange", "note")
_CUT_OFF = re.compile(r"[ \t]#\w|[ \t]+#\d|(?<=[A-Za-z.]) # (?:\d[\w-]*\s*$|\d+-\d|of )", re.MULTILINE)
_SEVERAL_RULES = re.compile(r"\d[\w.()]*(?:(?:[,;&]| and| &) ?\d[\w.()]*)+")
_FIXED_ZONES = ("EST", "MST")
_LIKELY_YEARS = range(1800, 2200)
_LOOK_ALIKE = str.maketrans("OI", "01")


def findings(build: Build, sources: Sources) -> Iterator[Finding]:
    for document in (each for each in build.documents if each.usable and not book_of(each.file)):
        linter = _FileLinter(document, decode(sources.get(document.file, b"")).split("\n"))
        refused = {problem.line for problem in document.problems}
        yield from (Finding(_LINT, problem) for problem in linter.problems() if problem.line not in refused)
    yield from (Finding(_LINT, problem) for problem in _look_alike_codes(build) if not book_of(problem.file))


def files_left_out(folder: str) -> Iterator[Finding]:
    """Yield the rule files whose names end in .txt, which some editors add and then hide."""
    for parent, _, names in sorted(os.walk(folder)):
        for path in (os.path.join(parent, name) for name in sorted(names) if name.lower().endswith(".txt")):
            if is_rule_file(os.path.relpath(path, folder).replace(os.sep, "/")[: -len(".txt")]):
                yield Finding(_LINT, Problem(path, 1, 1, "This file is not read. Take .txt off its name."))


class _FileLinter:
    def __init__(self, document: Document, lines: Sequence[str]) -> None:
        self._document = document
        self._lines = lines
        self._expressions = {entry.place for entry in expressions_in(document)}

    def problems(self) -> Iterator[Problem]:
        document = self._document
        for key, entry in _entries("", document.root):
            if isinstance(entry.value, list):
                yield from self._in_list(entry)
            elif isinstance(entry.value, str) and entry.place in self._expressions:
                masked = _DATE_PARTS.sub("date", _QUOTED.sub("text", entry.text))
                yield from self._matches(entry, masked, _IN_EXPRESSIONS)
            elif isinstance(entry.value, str):
                yield from self._in_text(key, entry)
        for entry, _ in body_entries(document.kind, document.root):
            for node in document.trees[place_key(entry)].find(FunctionCall):
                if fault := _in_rounding(node, entry):
                    yield Problem(document.file, node.line, node.column, fault)

    def _matches(self, entry: Entry, text: str, kinds: Sequence[tuple[str, str]]) -> Iterator[Problem]:
        for pattern, message in kinds:
            for found in re.finditer(pattern, text):
                later = int(found[1]) + 12 if (pattern, message) == _AFTERNOON else None
                yield self._at(entry, found[0], message.format(found[0], *found.groups(), later=later))
            text = re.sub(pattern, "seen", text)

    def _at(self, entry: Entry, written: str, message: str) -> Problem:
        line, column = entry.place
        for number, text in enumerate(self._lines[line - 1 : line + len(entry.text.split())], line):
            if (place := text.find(written, column - 1 if number == line else 0)) >= 0:
                return Problem(entry.file, number, place + 1, message)
        return entry.problem(message)

    def _in_list(self, entry: Entry) -> Iterator[Problem]:
        """Yield the numbers that YAML has split in two, by taking a thousands separator for a list's comma."""
        items = [each for each in entry if isinstance(each.value, str)]
        for before, after in pairwise(items):
            line, column = before.place
            if after.place == (line, column + len(before.text) + 1):
                yield from self._matches(before, f"{before.text},{after.text}", [_THOUSANDS])

    def _in_text(self, key: str, entry: Entry) -> Iterator[Problem]:
        text = entry.text
        if re.fullmatch(r"\d:\d\d", text):
            yield from self._matches(entry, text, [_AFTERNOON])
        if (key in _PROSE or key[:1].isdecimal()) and not entry.style and self._is_cut_off(entry):
            message = f"A # starts a comment, so this is only {quote(text)}. Put quotes around the whole value"
            yield entry.problem(f"{message}, or two spaces before a comment and one after its #.")
        if key == "cite" and _SEVERAL_RULES.fullmatch(text):
            yield entry.problem("This is read as one citation. Write several as a list: [first, second].")
        if key == "cite" and (found := re.fullmatch(r"(?i:rule) (\d\S*)", text)):
            yield entry.problem(f"Cite a rule by its number alone, as {found[1]}, or it can't be found by that.")
        if key in ("time_zone", "zone") and text in _FIXED_ZONES:
            yield entry.problem(f"{text} has no summer time. Name the zone by its city, as Area/City.")
        if key in ("effective", "began_after") and text[:4].isdecimal() and int(text[:4]) not in _LIKELY_YEARS:
            yield entry.problem(f"This is in the year {text[:4]}. Correct it.")

    def _is_cut_off(self, entry: Entry) -> bool:
        words, line = entry.text.split(), entry.place[0]
        around = "\n".join(self._lines[line - 1 : line + len(words)])
        if "#" not in around:
            return False
        found = re.compile(r"\s+".join(map(re.escape, words))).search(
            around, 0 if "\t" in around else entry.place[1] - 1
        )
        return bool(found and _CUT_OFF.match(around, found.end()))


def _entries(key: str, entry: Entry) -> Iterator[tuple[str, Entry]]:
    """Yield each value with the key that it stands under. An example's question is left to fail by itself."""
    yield key, entry
    if isinstance(entry.value, list):
        yield from (pair for each in entry for pair in _entries(key, each))
    for name, each in entry.items():
        if key != "examples" or name == "source":
            yield from _entries(name, each)


def _in_rounding(call: FunctionCall, rule: Entry) -> str:
    if call.name not in _ROUNDINGS or len(call.arguments) < 2:
        return ""
    value, step = call.arguments[:2]
    if isinstance(value, NumberLiteral) and value.text.startswith("0.") and isinstance(step, Name):
        return f"{call.name} takes the value first, and then the step. Change their order."
    if isinstance(step, Name) and _OF_PLACES.search(step.name.rpartition("_")[2]):
        return f"{call.name} takes a step, such as 0.0001 for four places, but '{step.name}' sounds like a count."
    if isinstance(step, NumberLiteral) and step.text.isdecimal() and len(step.text) <= 2 and call.name != "is_multiple":
        count, summary = int(step.text), rule["summary"].value
        if step.text in _COUNTS_OF_PLACES or (isinstance(summary, str) and "decimal place" in summary and count > 1):
            as_places = f"0.{'1'.zfill(count)}" if count else "1"
            meant = f" If a multiple of {count} is meant, write {count}.0." if count else ""
            return f"This rounds to a multiple of {count}. For {count} decimal places, write {as_places}.{meant}"
    return ""


def _look_alike_codes(build: Build) -> Iterator[Problem]:
    """Yield the new product codes that look like old ones.

    An amendment that mistypes a code adds a product, and leaves the one meant as it was.
    """
    for chapter in build.chapters.values():
        for before, version in pairwise(chapter.versions):
            known = {code.translate(_LOOK_ALIKE): code for code in before.products}
            for code, entry in (pair for each in version.amendments for pair in products_in(each.entry, [])):
                if code not in before.products and (meant := known.get(code.translate(_LOOK_ALIKE))):
                    yield entry.key_problem(
                        f"This adds a product {code}. Did you mean {meant}? Check each O, 0, I and 1."
                    )
