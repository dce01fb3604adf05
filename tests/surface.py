"""Everything that a program can depend on, one line for each name.

`compatibility/released_surface.txt` is its output at the last release. A release adds lines, and never removes one.
"""

import inspect
import re
import tempfile
from pathlib import Path

import click

import rulebook
from kelp_market import git
from rulebook.errors import CODES
from rulebook.frontends.cli import rulebook as commands
from rulebook.frontends.http.app import create_app
from rulebook.frontends.http.book_holder import BookHolder
from rulebook.frontends.http.openapi import document
from support import ROOT, cli, copy_rules, edit, write

FROZEN = ROOT / "tests/compatibility/format-1"
ON = ("--as-of", "2020-01-06")
# Under these keys are names from the rules, and not fields.
DATA = re.compile(
    r"[ .](value|versions|inputs|result|fields|rule_titles|probed\.questions)\.$|show (answers|unanswered)\.$"
)


def python():
    for name in rulebook.__all__:
        yield from _member(name, getattr(rulebook, name))
    yield from (f"python RulebookError code {code}" for code in CODES)
    yield from (f"python RulebookError.{name}" for name in vars(rulebook.RulebookError("limit", "")))


def _member(name, member):
    yield f"python {name}"
    if inspect.isclass(member):
        own = {each for base in member.__mro__ if base.__module__.startswith("rulebook") for each in vars(base)}
        for each in (each for each in own if not each.startswith("_")):
            yield from _member(f"{name}.{each}", getattr(member, each))
    # A Book and an Answer are only ever handed out.
    if callable(member) and name not in ("Book", "Answer"):
        for place, each in enumerate(inspect.signature(member).parameters.values()):
            where = f" at {place}" if each.kind <= each.POSITIONAL_OR_KEYWORD else ""
            yield f"python {name}({each.name}){where}"
            if each.default is not each.empty:
                yield f"python {name}({each.name}) defaults to {each.default!r}"


def flags():
    context = click.Context(commands)
    named = {"": commands} | {name: commands.get_command(context, name) for name in commands.list_commands(context)}
    for name, command in named.items():
        arguments = [each for each in command.params if isinstance(each, click.Argument)]
        yield from (f"command {name} argument {place}" for place in range(len(arguments)))
        for option in (each for each in command.params if isinstance(each, click.Option)):
            yield from (f"command {name} {flag}{'' if option.is_flag else ' VALUE'}" for flag in option.opts)
            yield from (f"command {name} {option.opts[-1]} {each}" for each in getattr(option.type, "choices", ()))


def routes():
    for route in create_app(BookHolder(str(FROZEN))).routes:
        if not route.path.startswith("/page/"):
            yield from (f"route {method} {route.path}" for method in route.methods)
    for path, operations in document(rulebook.load())["paths"].items():
        if "get" in operations and "/ask/" not in path:
            yield from (f"route {path} takes {each['name']}" for each in operations["get"].get("parameters", ()))


def questions():
    book = rulebook.load()
    for question in book.questions():
        yield from _declared(f"question {question['name']} takes", question["inputs"])
        yield from _declared(f"question {question['name']} gives", question["result"])
    for chapter in book.chapters():
        yield f"chapter {chapter['chapter']} answers"
        yield from (f"chapter {chapter['chapter']} answers {each}" for each in chapter["questions"])
        yield from (f"chapter {chapter['chapter']} has {each['code']}" for each in chapter["products"])


def _declared(lead, values):
    for name, value in values.items():
        yield f"{lead} {name}: {value['type']}"
        yield from (f"{lead} {name} = {choice}" for choice in value.get("choices", ()))
        yield from _declared(f"{lead} {name}", value.get("fields", {}))


# These changes alter a value, refuse a question or cite another rule. Together they fill every field of a diff.
NOTICE = """
format: 1
amends: chapter 461
amendments:
  - effective: 2027-01-04
    source: Notice 1
    rules:
      rate_step: {cite: "46103", value: 0.0001}
      months_listed: {cite: Notice 1, value: 13}
      first_month: {cite: Notice 1, value: 2018-05}
      full_tick:
        cite: 46102.C
        require: [{that: as_of < 2027-02-01, error: no_case, text: The tick is under review.}]
        value: 0.005
"""


def json_fields():
    with tempfile.TemporaryDirectory() as folder:
        edited = Path(folder, "rules")
        copy_rules(edited, "460", "461")
        for arguments in (["init"], ["add", "."], ["commit", "-m", "Start"]):
            git("-C", edited, *arguments)
        edit(edited / "calendars/london.yaml", "2022-09-19:", "2022-09-20:")
        edit(edited / "cme/460.yaml", "\nrules:\n", "\nrules:\n  unread: 12.5\n")
        amended = copy_rules(Path(folder, "amended"), "461")
        write(amended / "notice.yaml", NOTICE)
        runs = {
            "ask": ("ask", "tick", "SR3M20 C9850", "premium=0.04", "--explain", *ON),
            "error": ("ask", "tick", "nothing"),
            "show": ("show", "SR3M20", *ON),
            "read": ("read", "460A01.C", *ON),
            "instruments": ("instruments", "SR3", *ON),
            "questions": ("questions",),
            "chapters": ("chapters",),
            "calendar": ("calendar", "SR3", "--from", "2020-01-06", "--to", "2020-04-01"),
            "eval": ("eval", "last_trading_day", "SR3M20", *ON),
            "history": ("history", "452"),
            "check": ("check", edited),
            "test": ("test", edited, "--coverage"),
            "diff": ("diff", "--from", "2027-01-03", "--to", "2027-01-04", "--rules", amended),
        }
        # Some fields come only with an error on the old side.
        backwards = ("diff", ("diff", "--from", "2027-01-04", "--to", "2027-01-03", "--rules", amended))
        corrected = ("history", ("history", "460", "--rules", edited))
        for name, arguments in (*runs.items(), backwards, corrected):
            yield from _fields(f"json {name} ", cli(*arguments, "--json").json)
    trades = cli("batch", "valid_price", ROOT / "examples/trades.csv", "--details").out
    yield from (f"batch column {name}" for name in trades.splitlines()[0].split(","))


def _fields(path, value, is_item=False):
    if isinstance(value, list):
        for each in value:
            yield from _fields(path, each, is_item=True)
    elif isinstance(value, dict):
        is_data = DATA.search(path) and not is_item
        for key, each in value.items():
            yield from () if is_data else [path + key]
            if key != "steps" and not path.endswith("value."):
                yield from _fields(f"{path}{'*' if is_data else key}.", each)


PARTS = (python, flags, routes, questions, json_fields)

if __name__ == "__main__":
    print("\n".join(sorted({line for part in PARTS for line in part()})))
