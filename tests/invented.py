"""A small invented rulebook, written in YAML alone, for tests of the engine itself."""

from textwrap import dedent, indent

from rulebook.query.opening import open_sources

SYMBOLS = """
format: 1
symbols:
  month_codes: [F, G, H, J, K, M, N, Q, U, V, X, Z]
  month_names: [January, February, March, April, May, June, July, August, September, October, November, December]
  month_patterns: ["{month_code}{year}"]
  first_short_year: 1980
  kinds: [{name: forward}, {name: warrant, words: [warrant], has_strikes: true}]
  rights: {C: call, P: put}
"""
QUESTIONS = """
format: 1
inputs:
  weight: {type: number, summary: The weight in tonnes.}
  grade: {type: text, choices: [fine, rough], default: fine}
  storms: {type: list of date, default: []}
  curve: {type: table of date to number, key: {name: date}, value: {name: factor}}
  lots: {type: list of record, fields: {size: {type: integer}, owner: {type: text}}}
questions:
  probe:
    summary: A value, as text.
    about: product
    inputs: {weight: , grade: , storms: , curve: , lots: }
    result:
      shown: {type: text}
"""
CALENDAR = """
format: 1
calendar: harbour
title: Days on which the harbour works
source: Invented
confirmed: {from: 2020-01-01, through: 2030-12-31, note: The harbour's holidays are projected.}
weekend: [friday, saturday]
sessions: {zone: Asia/Tokyo, opens: 20:00, closes: 15:00}
early_closes: {2024-01-11: 11:30}
holidays:
  - {name: Founders' Day, date: "date(year, 3, 1)", moves: {friday: -1, saturday: 1}}
  - {name: New Year, date: "date(year, 1, 1)", moves: {friday: -1}}
closed:
  2024-07-02: Flood
"""
HEAD = """\
format: 1
chapter: K1
exchange: Invented
title: Kelp
kind: forward
time_zone: Asia/Tokyo
version: {effective: 2020-01-01, source: Invented}
products:
  KLP: {name: Kelp}
"""
ANSWER = """\
answers:
  probe:
    fields:
      shown: {text: "{result}"}
"""


def chapter(rules, more=""):
    """A chapter whose question `probe` shows the rule `result`. Its rules start on line 11."""
    return f"{HEAD}rules:\n{indent(dedent(rules).strip(), '  ')}\n{ANSWER}{dedent(more)}"


def sources(**files):
    base = {"symbols": SYMBOLS, "questions": QUESTIONS, "harbour": CALENDAR}
    return {f"{name}.yaml": dedent(text).lstrip("\n").encode() for name, text in (base | files).items()}


def load(**files):
    return open_sources(sources(**files), keep=False)


def probe(rules, more="", as_of="2024-01-10", contract="KLPH24", **inputs):
    return load(kelp=chapter(rules, more)).ask("probe", contract, as_of, **inputs)
