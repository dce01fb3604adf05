"""An invented market of forwards and warrants on kelp, for tests that compare versions."""

import subprocess
from textwrap import dedent

from invented import CALENDAR, SYMBOLS
from support import cli, write

QUESTIONS = """
format: 1
units:
  yen: {places: 2}
inputs:
  weight: {type: number, above: 0, summary: The weight in tonnes.}
  grade: {type: text, choices: [fine, rough], default: fine}
  storms: {type: list of date, default: []}
  landed: {type: instant}
  catches: {type: table of date to number, key: {name: date}, value: {name: tonnes}}
questions:
  open: {summary: What trades., about: product, result: {contracts: {type: list of contract}}}
  ends: {summary: The last day., about: series, inputs: {storms: }, result: {date: {type: date}}}
  levy:
    summary: The levy on a lot.
    about: series
    while_trading: true
    inputs: {weight: , grade: }
    result: {amount: {type: number, unit: yen}}
  billed: {summary: The weight billed., about: product, inputs: {weight: }, result: {tonnes: {type: number}}}
  shift: {summary: Who unloads., about: product, inputs: {landed: }, result: {night: {type: boolean}}}
  index: {summary: The mean catch., about: series, inputs: {catches: }, result: {level: {type: number}}}
"""
LEVIES = """
format: 1
template: levies
title: Levies
rules:
  heavy_from: 40
  sacks: weight * 8
  is_over:
    takes: {amount: number, limit: number}
    value: amount > limit
  lot_levy:
    match: first
    cases:
      - {cite: <chapter>.3.a, when: "is_over(sacks, heavy_from)", value: 9}
      - {cite: <chapter>.3.b, when: grade == "rough", value: 2}
      - {cite: <chapter>.3.c, when: otherwise, value: 5}
answers:
  levy:
    fields:
      amount: lot_levy
"""
FORWARDS = """
format: 1
chapter: "71"
exchange: Invented
title: Kelp forwards
kind: forward
time_zone: Asia/Tokyo
uses: [levies]
version: {effective: 2020-01-01, source: Notice 1}
terms:
  months_open: {type: integer, cite: "71.1"}
products:
  KLP: {name: Kelp, months_open: 3}
notes:
  doubt: {kind: reading, text: The notice is unclear.}
contents:
  "71.2": {title: End of trading, status: encoded}
rules:
  closing_day: 15
  last_trading_day:
    cite: "71.2"
    summary: The closing day, or the working day before.
    value: preceding(date(year_of(month), month_number(month), closing_day), without(harbour, storms))
  billed_weight: {cite: "71.4", value: "round_to(weight + 0.03, 0.5, ties_up)"}
  is_night: {cite: "71.5", value: "time_of(landed) >= 18:00"}
  mean_catch:
    cite: "71.6"
    value: mean(catches[day] for day in business_days(first_day(month), last_day(month), shore))
answers:
  open:
    fields:
      contracts: contract(chapter, product, each) for each in months(month_of(as_of) + 1, month_of(as_of) + months_open)
  ends: {fields: {date: last_trading_day}}
  billed: {fields: {tonnes: billed_weight}}
  shift: {fields: {night: is_night}}
  index: {fields: {level: "round_to(mean_catch, 0.01, ties_up)"}}
amendments:
  - effective: 2022-01-01
    source: Notice 2
    summary: Trading ends later.
    rules:
      closing_day: 20
"""
WARRANTS = """
format: 1
chapter: "72"
exchange: Invented
title: Kelp warrants
kind: warrant
time_zone: Asia/Tokyo
uses: [levies]
version: {effective: 2020-01-01, source: Notice 1}
products:
  KW: {name: Kelp warrants}
rules:
  last_trading_day: {cite: "72.1", value: 'contract("71", "KLP", month).last_trading_day - 7'}
answers:
  ends: {fields: {date: last_trading_day}}
"""
SHORE = dedent(CALENDAR).replace("calendar: harbour", "calendar: shore").replace("friday, saturday", "saturday, sunday")
FILES = {
    "symbols": SYMBOLS,
    "questions": QUESTIONS,
    "harbour": CALENDAR,
    "shore": SHORE,
    "levies": LEVIES,
    "71": FORWARDS,
    "72": WARRANTS,
}


def market(folder, *edits):
    """Write the rules, with each edit: a file, its old text and the new."""
    files = dict(FILES)
    for name, old, new in edits:
        assert files[name].count(old) == 1, f"{old!r} must stand once in {name}"
        files[name] = files[name].replace(old, new)
    for name, text in files.items():
        write(folder / f"{name}.yaml", text)
    return folder


def diff(folder, *edits, flags=("--as-of", "2024-01-10", "--json")):
    """Compare the market with an edited copy."""
    return cli("diff", "--from", market(folder / "old"), "--to", market(folder / "new", *edits), *flags)


def changes(report):
    return [(each["chapter"], change) for each in report["chapters"] for change in each["changes"]]


def differences(report, question, chapter="71"):
    groups = [each for each in report["answers"] if (each["chapter"], each["question"]) == (chapter, question)]
    return [difference for group in groups for difference in group["differences"]]


def git(*arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", *identity, *arguments], check=True, capture_output=True, text=True).stdout
