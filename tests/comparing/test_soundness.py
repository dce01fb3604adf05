"""Random rules are changed at random. Whatever the two books then answer differently must be in the diff's report."""

import json
import os
import re
from datetime import date, timedelta
from random import Random
from typing import NamedTuple

import pytest
from scripts.mutation.reports import differs, effects, is_in_impact, outcome, scope_of, witnesses

import rulebook
from invented import CALENDAR, sources
from rulebook.probing.examples import Asked

START = date(2024, 1, 10)
QUESTIONS_ASKED = 400
QUESTIONS = """
format: 1
inputs:
  weight: {type: number}
  grade: {type: text, choices: [fine, rough], default: fine}
  storms: {type: list of date, default: []}
  sizes: {type: list of number, default: []}
  legs: {type: list of own contract, default: []}
  curve: {type: table of date to number, key: {name: date}, value: {name: factor}}
questions:
  ends: {summary: The last day., about: series, result: {date: {type: date}}}
  levy:
    summary: The levy on a lot.
    about: series
    while_trading: true
    inputs: {weight: , grade: , storms: , sizes: , legs: , curve: }
    result: {amount: {type: number}}
  payout:
    summary: What a warrant pays.
    about: strike
    inputs: {weight: , grade: , storms: , sizes: , legs: , curve: }
    result: {amount: {type: number}}
"""

# In a form, $N is a number, $B a condition, $D a date and $L a list of numbers. An @ is the item of the form's own
# loop, which the parts marked $$ may read. ITEMS says how they read it as a number.
LEAVES = {
    "N": [
        *("0", "1", "2", "3", "0.5", "weight", "weight", "count(sizes)", "count(legs)", "month_number(month)"),
        *("day_number(as_of)", "(if given(this.strike) then this.strike else 4)"),
    ],
    "B": ['grade == "rough"', 'grade == "fine"', "given(weight)", "given(curve)", "month >= 2024-09", "weight > 2"],
    "D": ["as_of", "as_of", "2024-03-04", "2024-07-02", "first_day(month)", "last_trading_day"],
    "L": ["sizes", "sizes", "[1, 2]", "range(1, 3)", "values(curve)"],
}
FORMS = {
    "N": [
        *("($N + $N)", "($N - $N)", "($N * $N)", "($N / $N)", "min($N, $N)", "max($N, $N)", "abs($N)"),
        *("round_to($N, 0.5, ties_up)", "round_to($N, 0.5, ties_even)", "floor_to($N, 2)", "($N with weight = 3)"),
        *["(if $B then $N else $N)"] * 5,
        *("sum($L)", "count($L)", "first($L)", "max($L)", "mean($L)", "($D - $D)", "curve[$D]"),
        *("sum([$$N for @ in $L])", "sum([$$N for @ in [this] + legs])", "count(keys_between(curve, $D, $D))"),
        "count(business_days(as_of, as_of + 5, harbour))",
    ],
    "B": [
        *(f"($N {operator} $N)" for operator in ("<", "<=", ">", ">=", "==", "!=")),
        *(f"($D {operator} $D)" for operator in ("<", "<=", "==")),
        *("($B and $B)", "($B or $B)", "(not $B)", "($N < $N <= $N)", "($N in $L)", "($D in storms)", "($D in curve)"),
        *("all([$$B for @ in $L])", "any([$$B for @ in $L])", "any([$$B for @ in [this] + legs])"),
        *("is_business_day($D, harbour)", "is_multiple($N, 0.5)"),
        "(time_of(closes_at(following($D, harbour), harbour)) < 15:00)",
    ],
    "D": [
        *("($D + 1)", "($D - 7)", "following($D, harbour)", "preceding($D, without(harbour, storms))"),
        *("add_business_days($D, 2, harbour)", "min($D, $D)", "(if $B then $D else $D)"),
    ],
    "L": ["[$N, $N]", "[$$N for @ in $L]", "[$$N for @ in $L if $$B]", "take($L, 2)", "drop($L, 1)", "sorted($L)"],
}
ITEMS = {"number": ["@"], "contract": ["month_number(@.month)", '(if @.product == "KW" then 1 else 2)', "@.r0"]}
# These seldom change a value, but may change which error comes first. A careless proof would call them all harmless.
DETOURS = {
    "N": ["(if $B then % else %)", "(% + 0 * $N)", "(% / 3 * 3)", "sum([%])", "(if count(sizes) == 4 then 7 else %)"],
    "B": ["(not (not %))", "(% and ($B or true))", "(% and as_of != 2024-10-09)"],
    "D": ["(% + 1 - 1)", "following(%, harbour)"],
    "L": ["take(%, 3)", "distinct(%)"],
}
# Each replaces a text of the calendar or of the rules that aren't random.
EDITS = [
    ("2024-07-02: Flood", "2024-07-02: Flood\n  2024-05-15: Gale"),
    ("2024-01-11: 11:30", "2024-03-04: 11:30"),
    ("closes: 15:00", "closes: 14:00"),
    ("first_day(month) + 14", "first_day(month) + 15"),
    ("month_of(as_of) + 2", "month_of(as_of) + 3"),
]
PART = re.compile(r"(\$\$?)([NBDL])")


class Expression(NamedTuple):
    type: str
    form: str
    parts: list
    # The numbers, and the rules with a parameter, that may be named here.
    names: tuple

    def __str__(self):
        parts = iter(self.parts)
        return PART.sub(lambda _: str(next(parts)), self.form)


def expression(rng, type, names, depth):
    own = list(names) if type == "N" else []
    if depth and rng.random() < 0.85:
        calls = [each for each in own if "$" in each]
        form = rng.choice(calls if calls and rng.random() < 0.25 else FORMS[type])
    else:
        plain = [each for each in own if "$" not in each]
        form = rng.choice(plain if plain and rng.random() < 0.5 else LEAVES[type])
    return filled(rng, type, form, names, depth)


def filled(rng, type, form, names, depth):
    """Loops in different rules name their items alike, so that a diff that confuses them is found out."""
    item = f"x{len({found for each in names for found in re.findall(r'x[0-9]+', each)})}"
    readings = ITEMS["contract" if "legs]" in form else "number"]
    in_loop = (*names, *(each.replace("@", item) for each in readings if "r0" in names or "r0" not in each))
    parts = [
        expression(rng, kind, in_loop if mark == "$$" else names, max(depth - 1, 0))
        for mark, kind in PART.findall(form)
    ]
    return Expression(type, form.replace("@", item), parts, names)


def random_rules(rng):
    """Each may read those before it. One whose name starts with `f` takes the number `p`."""
    rules, names = {}, ()
    for name in ("r0", "f1", "f2", "r3", "r4"):
        takes = name.startswith("f")
        rules[name] = expression(rng, "N", (*names, "p", "p") if takes else names, 2)
        names = (*names, f"{name}($N)" if takes else name)
    rules["result"] = filled(rng, "N", "(if $B then r4 else r3 + sum([f2(@) for @ in $L]))", names, 2)
    return rules


def changed(rng, old):
    """One part is replaced, given another form, reordered or reached by a detour."""
    if old.parts and rng.random() < 0.55:
        place = rng.randrange(len(old.parts))
        return old._replace(parts=[*old.parts[:place], changed(rng, old.parts[place]), *old.parts[place + 1 :]])
    slots = PART.findall(old.form)
    alike = [each for each in FORMS[old.type] if PART.findall(each) == slots and "@" not in each]
    choices = [
        expression(rng, old.type, old.names, rng.randint(0, 1)),
        filled(rng, old.type, rng.choice(DETOURS[old.type]).replace("%", str(old)), old.names, 1),
    ]
    if slots and alike:
        choices.append(old._replace(form=rng.choice(alike)))
    if len(slots) > 1 and slots[-1] == slots[-2]:
        choices.append(old._replace(parts=[*old.parts[:-2], old.parts[-1], old.parts[-2]]))
    return rng.choice(choices)


def write_book(folder, rules, edits=()):
    written = {
        name: {"takes": {"p": "number"}, "value": str(each)} if name.startswith("f") else str(each)
        for name, each in rules.items()
    }
    chapter = {
        "format": 1,
        "chapter": "K1",
        "exchange": "Invented",
        "title": "Kelp warrants",
        "kind": "warrant",
        "time_zone": "Asia/Tokyo",
        "version": {"effective": "2020-01-01", "source": "Invented"},
        "products": {"KW": {"name": "Kelp warrants"}},
        "instrument": {"listed": "is_listed"},
        "rules": {
            "last_trading_day": "preceding(first_day(month) + 14, harbour)",
            "is_listed": "month <= month_of(as_of) + 2",
            **written,
        },
        "answers": {
            "ends": {"fields": {"date": "last_trading_day"}},
            "levy": {"fields": {"amount": "result"}},
            "payout": {"fields": {"amount": "if this.strike > 2 then r4 else r3"}},
        },
    }
    folder.mkdir()
    for name, content in sources(questions=QUESTIONS, harbour=CALENDAR, kelp=json.dumps(chapter, indent=1)).items():
        text = content.decode()
        for old, new in edits:
            text = text.replace(old, new)
        (folder / name).write_text(text, encoding="utf-8")
    return rulebook.load(folder)


def series_near(rng, day):
    year, month = divmod(day.year * 12 + day.month - 1 + rng.randint(0, 3), 12)
    return f"KW{'FGHJKMNQUVXZ'[month]}{year % 100}"


def random_question(rng, first, last):
    """The series, and a question about it or about one of its warrants."""

    def number():
        return rng.choice(["-1", "0", "0.25", "0.5", "1", "2", "2.75", "3", "4", "9", "31"])

    marked = rng.choice([date(2024, 3, 4), date(2024, 5, 15), date(2024, 7, 2), date(2024, 10, 9)])
    day = rng.choice([first + timedelta(rng.randint(0, (last - first).days)), marked + timedelta(rng.randint(-3, 1))])
    near = [day + timedelta(each) for each in range(-8, 9)] + [marked, day.replace(day=1), day.replace(day=15)]
    inputs = {
        "weight": number(),
        "grade": rng.choice(["fine", "rough"]),
        "storms": rng.sample(near, rng.randint(0, 6)),
        "sizes": [number() for _ in range(rng.randint(0, 5))],
        "legs": [series_near(rng, day) for _ in range(rng.randint(0, 3))],
        "curve": {each: number() for each in rng.sample(near, rng.choice([1, 4, len(near)]))},
    }
    inputs = {name: value for name, value in inputs.items() if rng.random() < 0.8}
    series, question = series_near(rng, day), rng.choice(["ends", *["levy", "payout"] * 4])
    if question == "ends":
        return series, Asked(question, series, str(day), {})
    has_strike = question == "payout" or rng.random() < 0.3
    strike = f" {rng.choice('CP')}{rng.choice(['0.5', '1', '2', '3', '4', '9'])}" if has_strike else ""
    return series, Asked(question, series + strike, str(day), inputs)


def is_listed(book, series, as_of):
    return book.ask("ends", series, as_of).status == "listed"


@pytest.mark.parametrize("seed", range(10 * int(os.environ.get("FUZZ", "1"))))
def test_the_report_holds_whatever_brute_force_finds(seed, tmp_path):
    rng = Random(seed)
    rules = random_rules(rng)
    edits = [rng.choice(EDITS)] if rng.random() < 0.2 else []
    names = rng.sample(list(rules), rng.choice([0, 1] if edits else [1, 1, 2]))
    old = write_book(tmp_path / "old", rules)
    new = write_book(tmp_path / "new", rules | {name: changed(rng, rules[name]) for name in names}, edits)

    # One side is a date, so that the scope starts on that day and not today.
    report = rulebook.diff(old, START, rules=tmp_path / "new")

    for asked in witnesses(report):
        assert differs(old, new, asked), f"The books agree on the witness {asked}."
    for entry in report["impact"]:
        shown = entry["witness"]
        assert bool(shown) == (entry["verdict"] == "differs")
        # A long table is only described here, so it can't be given again.
        if shown and not shown["inputs"].get("curve", "").startswith("("):
            assert differs(old, new, Asked(entry["question"], **shown)), f"The books agree on the witness of {entry}."
    verdicts = {each["verdict"] for each in effects(report)}
    for _ in range(QUESTIONS_ASKED):
        series, asked = random_question(rng, *scope_of(report))
        if differs(old, new, asked):
            found = f"{asked} gives {outcome(old, asked)} and then {outcome(new, asked)}."
            assert verdicts - {"same"}, found
            if is_listed(old, series, asked.as_of) or is_listed(new, series, asked.as_of):
                assert verdicts - {"same", "same_in_scope"}, found
                assert is_in_impact(report, asked.question, series, asked.as_of), found
