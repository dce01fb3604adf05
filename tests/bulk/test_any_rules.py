"""Grouping holds for rules that nobody wrote: random ones, in an invented market with an amendment of unknown date."""

import os
from datetime import UTC, date, datetime, time, timedelta
from random import Random

import pandas as pd
import pytest

import rulebook
from invented import QUESTIONS, chapter, load
from rulebook.bulk.batch import answering, distinct_rows

RULES = 5
NOTES = "notes:\n" + "".join(f"  n{n}: {{kind: reading, text: Note {n}.}}\n" for n in range(RULES))
OF_THE_PLACE = [
    "2",
    "1.0",
    "1.00",
    "month_number(month)",
    "month_number(month_of(as_of))",
    "(if given(this.strike) then this.strike else 3)",
    "(if is_business_day(as_of, harbour) then 1 else 4)",
    # New Year's Day of 2032 is a holiday that is only projected.
    "(if is_business_day(2031-12-29 + month_number(month), harbour) then 1 else 4)",
]
OF_THE_INPUT = [
    "weight",
    "(if weight > 5 then 1 else 0)",
    "(if is_business_day(2031-12-29 + whole(weight), harbour) then 1 else 2)",
    '(if grade == "rough" then weight else 2)',
]


@pytest.fixture(autouse=True)
def grouping_at_once(monkeypatch):
    monkeypatch.setattr(answering, "_ROWS_BEFORE_GROUPING", 0)


def number(rng, names, depth=2):
    """`names` are the leaves that the rule may use, and then the rules."""
    if not depth or rng.random() < 0.25:
        return rng.choice(names)
    a, b = number(rng, names, depth - 1), number(rng, names, depth - 1)
    forms = [f"({a} + {b})", f"({a} / {b})", f"(if {condition(rng, names)} then {a} else {b})"]
    forms += [*forms, f"sum([{a} * x{depth} for x{depth} in [1, 2]])", f"({a} with weight = 9)", f"twice({a})"]
    return rng.choice(
        [*forms, *(f"contract(chapter, product, 2025-03).{name}" for name in names[-1:] if name[0] == "r")]
    )


def condition(rng, names):
    a, b = number(rng, names, 0), number(rng, names, 0)
    return rng.choice([f"{a} < {b}", f"{a} >= 2", f"as_of > 2024-02-15 and {a} > 1", f"{a} > 3 or {b} > 3"])


def rule(rng, place):
    # With few leaves, many contracts and dates are alike. The first rules read no input.
    names = [rng.choice(OF_THE_PLACE), *[rng.choice(OF_THE_INPUT)] * (place > 1)]
    names += [f"r{earlier}" for earlier in range(max(0, place - 3), place)]
    tests = [*(condition(rng, names) for _ in range(rng.randint(0, 2))), "otherwise"]
    listed = ", ".join(
        f"{{cite: K1.{place}.{n}, when: '{t}', value: '{number(rng, names)}'}}" for n, t in enumerate(tests)
    )
    note = f"note: {{name: n{place}, when: '{condition(rng, names)}'}}, " * (rng.random() < 0.7)
    return f"r{place}: {{{note}match: first, cases: [{listed}]}}"


def asked(book, contract, as_of, **inputs):
    try:
        answer = book.ask("probe", contract, as_of, **inputs)
    except rulebook.RulebookError as error:
        return [None, None, None, None, error.message]
    return [answer.contract, answer.value["shown"], answer.rules, answer.notes, None]


@pytest.mark.parametrize("seed", range(40 * int(os.environ.get("FUZZ", "1"))))
def test_a_frame_equals_ask(seed, monkeypatch):
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 1)
    rng = Random(seed)
    rules = [*(rule(rng, place) for place in range(RULES)), "twice: {takes: {n: number}, value: n * 2}", "result: r4"]
    amendment = f"{{effective: 2024-06-01, began_after: 2024-02-10, source: Seen, rules: {{{rule(rng, 4)}}}}}"
    doubt = f"amendments:\n  - {amendment}\n"
    book = load(kelp=chapter("\n".join(rules), NOTES + doubt * (seed % 2)).replace("kind: forward", "kind: warrant"))
    rows = [
        (
            f"KLP{rng.choice('FGH')}25{rng.choice(['', ' C2', ' P5'])}",
            date(2024, 1, 28) + timedelta(rng.randrange(0, 30, 3)),
            rng.choice(["0", "1", "3", "3.0", "9", "9.5", None]),
            rng.choice(["fine", "rough", None]),
        )
        for _ in range(150)
    ]
    answered = rulebook.ask_frame(book, "probe", pd.DataFrame(rows, columns=["contract", "as_of", "weight", "grade"]))
    got = answered[["resolved_contract", "shown", "rules", "notes", "error_message"]].to_dict("split")["data"]
    assert got == [asked(book, *place, weight=weight, grade=grade) for *place, weight, grade in rows]


TIMED = QUESTIONS.replace("inputs:\n", "inputs:\n  landed: {type: instant}\n  crates: {type: integer}\n", 1).replace(
    "inputs: {weight: ,", "inputs: {weight: , landed: , crates: ,"
)
OF_SEVERAL_INPUTS = [
    "crates",
    "(if crates > month_number(month) then crates else 0)",
    "(if abs(crates) >= day_number(as_of) then 1 else 3)",
    "(if landed > at(as_of, 09:07) then 1 else 4)",
    "(if landed == at(as_of, 09:00) then 1 else 4)",
    "(if time_of(landed) < 09:15 then 5 else 2)",
    "(if add_minutes(landed, 4) < closes_at(as_of, harbour) then 1 else 2)",
    "(date_of(landed) - as_of)",
    "weight",
]


@pytest.mark.parametrize("seed", range(20 * int(os.environ.get("FUZZ", "1"))))
def test_a_frame_with_times_and_counts_equals_ask(seed, monkeypatch):
    monkeypatch.setattr(distinct_rows, "_EVALUATIONS_BEFORE_COMPILING", 1)
    rng = Random(seed)
    leaves = [rng.choice(OF_THE_PLACE), *rng.sample(OF_SEVERAL_INPUTS, 4)]
    result = f"if {condition(rng, leaves)} then {number(rng, leaves)} else {number(rng, leaves)}"
    rules = f"twice: {{takes: {{n: number}}, value: n * 2}}\nresult: '{result}'"
    book = load(kelp=chapter(rules), questions=TIMED)
    rows = [
        {
            "contract": f"KLP{rng.choice('FGH')}25",
            "as_of": (day := date(2024, 2, rng.choice([1, 4, 18]))),
            "landed": datetime.combine(day, time(), UTC)
            + timedelta(hours=rng.choice([0, 0, 6, 15]), minutes=rng.choice([-5, -1, 0, 1, 7, 8, 14, 15])),
            "crates": rng.randrange(-5, 6),
            "weight": rng.choice(["1", "9", "9.0"]),
        }
        for _ in range(200)
    ]
    answered = rulebook.ask_frame(book, "probe", pd.DataFrame(rows))
    got = answered[["resolved_contract", "shown", "rules", "notes", "error_message"]].to_dict("split")["data"]
    assert got == [asked(book, **row) for row in rows]
