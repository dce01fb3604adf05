"""A result that is reused, on another date or within one question, is the one that would have been worked out."""

import pytest

from invented import chapter, load, probe
from support import failure

NOTES = "notes:\n  late: {kind: reading, text: It is late.}\n"


def dated(fact, more=""):
    """A book with a cached rule that reads the contract, and the date only through `fact`."""
    rules = f"fact: {fact}\nresult: first([fact for n in range(1, month_number(month))])"
    return load(kelp=chapter(rules, more))


def shown(book, *days):
    return [book.ask("probe", "KLPH24", day).value["shown"] for day in days]


@pytest.mark.parametrize(
    ("fact", "before", "after"),
    [
        ("as_of > 2024-01-10", "false", "true"),
        ("as_of", "2024-01-10", "2024-01-11"),
        ("if as_of > 2024-01-10 then 1.00 else 1.0", "1.0", "1.00"),
        ("if as_of > 2024-01-10 then [2] else [1]", "1", "2"),
        ("as_of + month_number(month)", "2024-01-13", "2024-01-14"),
        ("count([n for n in range(1, 500) if as_of + n > 2024-01-12])", "498", "499"),
    ],
)
def test_a_result_follows_the_date(fact, before, after):
    assert shown(dated(fact), "2024-01-10", "2024-01-11", "2024-01-10") == [before, after, before]


def test_the_same_value_may_rest_on_other_rules_and_notes():
    cases = "[{cite: K1.A, when: as_of < 2024-01-11, value: 1}, {cite: K1.B, when: otherwise, value: 1}]"
    book = dated(f"{{match: first, cases: {cases}, note: {{name: late, when: as_of > 2024-01-11}}}}", NOTES)
    answers = [book.ask("probe", "KLPH24", f"2024-01-{day}") for day in (10, 11, 12)]
    assert [(each.rules, each.notes) for each in answers] == [
        (["K1.A"], []),
        (["K1.B"], []),
        (["K1.B"], ["It is late."]),
    ]


def test_a_fact_that_fails_stops_only_the_question_that_reaches_it():
    book = dated("if month_number(month) == 3 then true else 1 / (as_of - 2024-01-10) > 0")
    assert shown(book, "2024-01-10", "2024-01-09") == ["true", "true"]
    assert book.ask("probe", "KLPM24", "2024-01-09").value["shown"] == "false"
    assert "divides by zero" in failure(book.ask, "probe", "KLPM24", "2024-01-10").message


BANDED = """
other: {cite: K1.C, value: 5}
band:
  match: first
  cases:
    - {cite: K1.A, when: weight < 10, value: 1}
    - {cite: K1.B, when: otherwise, value: 2}
"""


@pytest.mark.parametrize(
    ("result", "value", "rules"),
    [
        ("band + band", "4", ["K1.B"]),
        ("(if weight < 0 then band else 0) + band", "2", ["K1.B"]),
        ("(if weight < 0 and band > 0 then 1 else 0) + band", "2", ["K1.B"]),
        ("(if 0 > weight > band then 1 else 0) + band", "2", ["K1.B"]),
        ("band + (band with weight = 1)", "3", ["K1.A", "K1.B"]),
        ("{match: first, cases: [{when: band == 1, value: 0}, {when: band == 2, value: 7}]}", "7", []),
        ("{match: first, cases: [{when: band == 1, value: 0}, {when: band == 2, value: band}]}", "2", ["K1.B"]),
        ("{match: first, cases: [{when: other + band == 7, value: band}]}", "2", ["K1.B"]),
        ("{match: first, cases: [{when: band + other == 7, value: band}]}", "2", ["K1.B"]),
        ("{match: first, cases: [{when: band == 2, value: if weight < 0 then band else 7}]}", "7", []),
        ("{match: first, cases: [{when: weight > 0, value: band}, {when: band == 2, value: 7}]}", "2", ["K1.B"]),
        ("{match: one, cases: [{when: band == 1, value: 0}, {when: band == 2, value: band * band}]}", "4", ["K1.B"]),
        ("{cite: K1.D, match: first, cases: [{when: band == 2, value: band}]}", "2", ["K1.B", "K1.D"]),
    ],
)
def test_a_rule_read_twice(result, value, rules):
    answer = probe(f"{BANDED}result: {result}", weight=20)
    assert (answer.value["shown"], answer.rules) == (value, rules)
