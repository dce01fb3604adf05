"""The parts of the format that keep a rule from reading like code: tests for none, `rests_on` and `choice`."""

from textwrap import dedent

import pytest

import rulebook
from invented import chapter, load, probe
from support import failure

LIMIT = "limit: {cite: K1.L, value: 'if grade == \"fine\" then 10 else none'}\n"


def shown(rules, **inputs):
    return probe(LIMIT + dedent(rules).strip(), **inputs).value["shown"]


@pytest.mark.parametrize(
    ("expression", "with_a_limit", "with_none"),
    [
        ("if is_none(limit) then 0 else limit + 1", "11", "0"),
        ("if not is_none(limit) then limit + 1 else 0", "11", "0"),
        ("if not is_none(limit) and limit > 5 then 1 else 2", "1", "2"),
        ("if is_none(limit) or limit > 50 then 1 else limit * 2", "20", "1"),
        ("sum(each + 1 for each in [limit, 3] if not is_none(each))", "15", "4"),
    ],
)
def test_a_value_that_was_tested_for_none_can_be_calculated_with(expression, with_a_limit, with_none):
    rules = f"result: {expression}"
    assert (shown(rules), shown(rules, grade="rough")) == (with_a_limit, with_none)


def test_an_earlier_case_or_a_guard_rules_none_out():
    cases = """
        result:
          match: first
          cases:
            - {when: is_none(limit), value: 0}
            - {when: weight > limit, value: limit}
            - {when: otherwise, value: weight + limit}
    """
    assert [shown(cases, weight=12), shown(cases, weight=2), shown(cases, grade="rough")] == ["10", "12", "0"]
    guard = """
        result:
          require: [{that: not is_none(limit), error: no_case, text: No limit is held.}]
          value: limit * 3
    """
    assert shown(guard) == "30"
    assert failure(shown, guard, grade="rough").code == "no_case"


@pytest.mark.parametrize(
    "rules",
    [
        "result: if is_none(limit) then limit + 1 else 0",
        "result: not is_none(limit) or limit > 5",
        "result: if not is_none(limit) and weight > 1 then 0 else limit + 1",
        "result: (if is_none(limit) then 0 else 1) + limit",
        'result: if is_none(limit) then 0 else (limit + 1 with grade = "rough")',
        "result: if is_none(limit) then 0 else sum(limit + 1 for limit in [1, none])",
        "result: {match: one, cases: [{when: is_none(limit), value: 0}, {when: limit > 1, value: 1}]}",
    ],
)
def test_a_value_that_may_still_be_none_is_refused_on_load(rules):
    error = failure(shown, rules)
    assert error.code == "bad_rulebook"
    assert "integer or none" in error.message


def test_the_diff_sees_a_change_behind_a_test_for_none():
    old, new = (
        load(kelp=chapter(f"{LIMIT}result: if is_none(limit) or weight > limit + {margin} then 1 else 2"))
        for margin in (1, 2)
    )
    report = rulebook.diff(old, new, as_of="2024-01-10")
    assert [change["effect"]["verdict"] for change in report["chapters"][0]["changes"]] == ["differs"]


@pytest.mark.parametrize(("rests_on", "cited"), [("", ["K1.A"]), ("rests_on: limit,", ["K1.A", "K1.L"])])
def test_a_case_cites_what_decided_it_only_if_it_rests_on_that(rests_on, cited):
    case = f"{{when: not is_none(limit), cite: K1.A, {rests_on} value: 1}}"
    answer = probe(f"{LIMIT}result: {{match: first, cases: [{case}]}}")
    assert (answer.value["shown"], answer.rules) == ("1", cited)


def test_a_choice_is_a_fixed_word_that_is_checked_like_a_quoted_one():
    assert shown("usual: {choice: fine}\nresult: if grade == usual then usual else grade") == "fine"
    assert (
        "must be one of: fine, rough"
        in failure(shown, "usual: {choice: fin}\nresult: limit with grade = usual").message
    )


def test_terms_are_carried_back_with_a_caveat_until_the_day_from_which_they_are_confirmed():
    amendment = "amendments:\n  - {effective: 2021-01-04, source: Invented, rules: {result: 2}}\n"
    text = chapter("result: 1", amendment).replace("2020-01-01,", "2020-01-01, confirmed_from: 2022-03-01,")
    book = load(kelp=text)
    for day, is_carried_back in (("2020-01-02", True), ("2022-02-28", True), ("2022-03-01", False)):
        codes = [each["code"] for each in book.ask("probe", "KLPH24", day).to_dict()["caveats"]]
        assert codes == (["text_carried_back"] if is_carried_back else [])
    assert "can't be before the effective date" in failure(load, kelp=text.replace("2022-03-01", "2019-03-01")).message
