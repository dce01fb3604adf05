"""Ways to read a diff's report, and to hold it against the books themselves."""

import shlex
from datetime import date, timedelta

import rulebook
from kelp_market import changes, differences
from support import cli


def effect_of(report, name, chapter=None):
    [effect] = [each["effect"] for own, each in changes(report) if each["name"] == name and chapter in (None, own)]
    return effect


def impact_on(report, question, chapter="71"):
    """The entries for one question, by series."""
    entries = report["impact"]
    return {each["contract"]: each for each in entries if (each["chapter"], each["question"]) == (chapter, question)}


def days_of(*spans):
    for span in spans:
        first, last = date.fromisoformat(span["from"]), date.fromisoformat(span["through"])
        yield from (first + timedelta(each) for each in range((last - first).days + 1))


def witnessed_days(entry):
    return sorted(set(days_of(*entry["spans"])) - set(days_of(*entry["undecided"])))


def reply(book, *arguments, **inputs):
    """What a verdict is about: the value and the status, or the error's code."""
    try:
        answer = book.ask(*arguments, **inputs)
    except rulebook.RulebookError as error:
        return error.code
    return answer.value, answer.status


def run_again(witness):
    """Run a witness's command as printed, check that it shows the same two replies, and return its report."""
    run = cli(*shlex.split(witness["command"])[1:], "--json")
    shown = differences(run.json, witness["question"], witness["chapter"])
    assert run.status == 1
    assert _replies(witness) in map(_replies, shown)
    return run.json


def _replies(difference):
    sides = difference["old"], difference["new"]
    return [side["error"]["code"] if "error" in side else (side["value"], side["status"]) for side in sides]
