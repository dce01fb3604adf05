"""Holds a diff's public report against what the two books answer."""

import re
import shlex
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from rulebook.errors import Json, RulebookError
from rulebook.probing.examples import Asked
from rulebook.query.book import Book

_LAST_ZEROS = re.compile(r"(\.[0-9]*?)0+\b")


def outcome(book: Book, asked: Asked) -> object:
    """The value and the status of the answer, or else the code of the error."""
    try:
        answer = asked.of(book)
    except RulebookError as error:
        return error.code
    return _without_wording(answer.value), answer.status


def _without_wording(value: object) -> object:
    """The diff reports wording apart: the sentence that gives a reason, and the zeros that end a figure in a text."""
    if isinstance(value, dict):
        return {name: _without_wording(each) for name, each in value.items() if name != "reason"}
    if isinstance(value, list):
        return [_without_wording(each) for each in value]
    if isinstance(value, str):
        return re.sub(r"\.(?![0-9])", "", _LAST_ZEROS.sub(r"\1", value))
    return value


def differs(old: Book, new: Book, asked: Asked) -> bool:
    return outcome(old, asked) != outcome(new, asked)


def effects(report: Json, rule: str | None = None) -> list[Json]:
    """Those of every change, or only of the changes to one rule and to the names under its `let`."""
    changes = (change for section in report["chapters"] for change in section["changes"])
    return [each["effect"] for each in changes if each["effect"] and rule in (None, each["name"].partition(".")[0])]


def witnesses(report: Json) -> Iterator[Asked]:
    """The question behind each verdict of `differs`. Its inputs come from the command, which has tables in full."""
    for effect in effects(report):
        if effect["verdict"] == "differs":
            witness = effect["witness"]
            given = [word for flag, word in pairwise(shlex.split(witness["command"])) if flag == "--given"]
            inputs = dict(word.split("=", 1) for word in given)
            yield Asked(witness["question"], witness["contract"], witness["as_of"], inputs)


def scope_of(report: Json) -> tuple[date, date]:
    return date.fromisoformat(report["scope"]["from"]), date.fromisoformat(report["scope"]["through"])


def is_in_impact(report: Json, question: str, contract: str, as_of: str) -> bool:
    return any(
        span["from"] <= as_of <= span["through"]
        for entry in report["impact"]
        if (entry["question"], entry["contract"]) == (question, contract)
        for span in entry["spans"]
    )
