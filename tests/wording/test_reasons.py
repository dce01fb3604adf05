import pytest

import rulebook
from invented import chapter, load
from rulebook.probing.examples import examples_in
from rulebook.query.opening import build_of
from support import failure

RULES = """
    K102:
      statement: A lot above {limit} tonnes is over.
    limit: {cite: K102, value: 0.5}
    is_light: weight <= limit
    verdict:
      summary: Heavy lots are refused.
      match: first
      cases:
        - {cite: K102.A, when: not is_light and grade == "fine", value: '"over"'}
        - {cite: K103, when: otherwise, value: '"within"'}
    result: verdict
"""


def reason_of(book, *question, **inputs):
    return rulebook.reason(book, book.ask(*question, **inputs)).splitlines()


def invented(rules):
    return load(kelp=chapter(rules).replace('{text: "{result}"}', "result"))


def test_a_reason_gives_the_statement_that_covers_the_case_and_the_values_behind_its_names():
    assert reason_of(invented(RULES), "probe", "KLP", "2022-01-03", weight="0.7", grade="fine") == [
        "Shown: over, under K102.A.",
        "K102: A lot above 0.5 tonnes is over.",
        "- is light: no",
        "- weight (0.7) is above limit (0.5)",
        "- grade: fine",
    ]


def test_a_paragraph_with_no_statement_gives_the_summary_and_why_the_other_cases_failed():
    assert reason_of(invented(RULES), "probe", "KLP", "2022-01-03", weight="0.5") == [
        "Shown: within, under K103.",
        "Heavy lots are refused.",
        "- is light: yes",
        "- weight (0.5) is at most limit (0.5)",
    ]


def test_facts_are_worked_out_with_the_inputs_that_a_rule_was_given():
    book = invented(RULES.replace("result: verdict", "result: verdict with weight = weight * 2"))
    assert "- weight (0.8) is above limit (0.5)" in reason_of(book, "probe", "KLP", "2022-01-03", weight="0.4")


def test_a_part_that_the_answer_passed_over_is_not_worked_out():
    rules = """
        heaviest: if weight > 9 then weight else none
        is_over: {takes: {tonnes: number}, value: tonnes > 20}
        result: if not is_none(heaviest) and is_over(heaviest) then "over" else "within"
    """
    assert reason_of(invented(rules), "probe", "KLP", "2022-01-03", weight=1) == ["Shown: within.", "- heaviest: none"]


def test_an_answer_of_other_rules_is_refused(book):
    answer = invented(RULES).ask("probe", "KLP", "2022-01-03", weight=1)
    assert "other rules" in failure(rulebook.reason, book, answer).message


def test_a_refused_trade_gives_each_check_that_failed_and_no_other(book):
    # Trading in ZNZ26 ends on 21 December, and the price is a quarter of a 32nd off the tick.
    lines = reason_of(book, "valid_trade", "ZNZ26", "2026-12-22", price="110-162")
    assert lines[:2] == ["Valid: no.", "ZNZ26 stopped trading at 12:01 on 2026-12-21, under Rule 19102.F."]
    assert "- trade date (2026-12-22) is after last trading day (2026-12-21)" in lines
    assert any(line.startswith("Rule 19102.C: ") and "half of a 32nd" in line for line in lines)
    assert "market" not in " ".join(lines)


def test_a_valid_trade_lists_the_checks_that_it_passed(book):
    lines = reason_of(book, "valid_trade", "ZNH27", "2026-12-18", price="110-165")
    assert lines[0] == "Valid: yes. It passes every check."
    assert "- 110.515625 is a multiple of the tick, 0.015625, under Rule 19102.C" in lines


def test_a_conversion_gives_the_dates_that_decided_it(book):
    lines = reason_of(book, "conversion", "GEU23", "2023-02-03", settle="95.32", quantity=1)
    assert "45236.C" in lines[0]
    assert any("(2023-09-18)" in line and "(2023-06-30)" in line for line in lines)


def test_a_source_s_statement_on_another_subject_is_not_given(book):
    # Both answers cite the contract specifications, whose statement is about the months that are listed.
    assert "quarterly months" in reason_of(book, "listed", "ZN", "2026-12-18")[1]
    assert "quarterly months" not in " ".join(reason_of(book, "position_levels", "ZN", "2026-12-18"))


@pytest.mark.parametrize("number", ["461A", "19A", "63"])
def test_every_example_has_a_reason_that_names_only_rules_of_its_answer(book, number):
    examples = [each for each in examples_in(build_of(book).documents) if each.chapter == number]
    explained = 0
    for example in examples:
        try:
            answer = example.ask(book)
        except rulebook.RulebookError:
            continue
        lead = rulebook.reason(book, answer).splitlines()[0]
        if ", under " in lead:
            cited = lead.rpartition(", under ")[2].removeprefix("Rules ").removeprefix("Rule ").split(", ")[0]
            assert any(rule.startswith(cited.rstrip(".")) for rule in answer.rules), lead
            explained += 1
    assert explained > len(examples) / 3
