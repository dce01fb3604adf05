import re
import shutil

import pytest

import rulebook
from kelp_market import diff, differences, market
from support import ROOT, cli, edit, write

FORMAT_1 = ROOT / "tests/compatibility/format-1"
LATER = ("71", "closing_day: 20", "closing_day: 21")


def values(difference):
    return tuple(difference[side].get("value") or difference[side]["error"]["code"] for side in ("old", "new"))


def test_listed_contracts_are_compared_across_dependent_chapters(tmp_path):
    report = diff(tmp_path, LATER).json
    # 2024-04-20 is a Saturday and the harbour rests on Fridays too; the 21st is a working Sunday.
    assert {each["contract"]: values(each) for each in differences(report, "ends")} == {
        "KLPG24": ({"date": "2024-02-20"}, {"date": "2024-02-21"}),
        "KLPH24": ({"date": "2024-03-20"}, {"date": "2024-03-21"}),
        "KLPJ24": ({"date": "2024-04-18"}, {"date": "2024-04-21"}),
    }
    warrant = next(each for each in differences(report, "ends", "72") if each["contract"] == "KWH24")
    assert values(warrant) == ({"date": "2024-03-13"}, {"date": "2024-03-14"})
    assert any("Chapter 72" in each and "stood in" in each for each in report["not_probed"])
    assert "not a proof" in report["caution"]


def test_a_threshold_is_worked_back_through_arithmetic_and_arguments(tmp_path):
    # Eight sacks to the tonne: 40 sacks are 5 tonnes, the one weight at which > and >= part.
    found = differences(diff(tmp_path, ("levies", "amount > limit", "amount >= limit")).json, "levy")
    assert {each["inputs"]["weight"] for each in found} == {"5"}
    assert {each["contract"] for each in found} == {"KLPG24", "KLPH24", "KLPJ24"}
    assert values(found[0]) == ({"amount": "5.00"}, {"amount": "9.00"})


def test_a_rounding_tie_is_met_exactly(tmp_path):
    found = differences(diff(tmp_path, ("71", "0.5, ties_up", "0.5, ties_down")).json, "billed")
    assert found
    assert all(re.fullmatch(r"\d+\.[27]2", each["inputs"]["weight"]) for each in found)


def test_a_tie_is_met_through_a_made_up_table(tmp_path):
    found = differences(diff(tmp_path, ("71", "0.01, ties_up", "0.01, ties_even")).json, "index")
    assert found[0]["inputs"] == {"catches": "(made-up table, all 3.005)"}
    assert values(found[0]) == ({"level": "3.01"}, {"level": "3.00"})


def test_a_time_of_day_is_met_exactly(tmp_path):
    found = differences(diff(tmp_path, ("71", ">= 18:00", "> 18:00")).json, "shift")
    assert found[0]["inputs"] == {"landed": "2024-01-10T18:00:00+09:00"}


def test_each_choice_is_tried(tmp_path):
    found = differences(diff(tmp_path, ("levies", "value: 2}", "value: 3}")).json, "levy")
    assert {each["inputs"]["grade"] for each in found} == {"rough"}


def test_an_example_supplies_inputs_that_nothing_else_would(tmp_path):
    odd = '"round_to(weight + 0.03, 0.5, ties_up) + (if weight * weight == 289 then 1 else 0)"}'
    example = (
        "examples: [{question: billed, contract: KLP, as_of: 2021-01-04, inputs: {weight: 17}, expect: {tonnes: 18}}]\n"
    )
    edits = ("71", '"round_to(weight + 0.03, 0.5, ties_up)"}', odd), ("71", "amendments:", f"{example}amendments:")
    assert {each["inputs"]["weight"] for each in differences(diff(tmp_path, *edits).json, "billed")} == {"17"}


def test_a_holiday_beyond_the_listed_months_is_probed(tmp_path):
    report = diff(tmp_path, ("harbour", "  2024-07-02: Flood\n", "  2024-07-02: Flood\n  2030-03-20: Gale\n")).json
    assert [(each["contract"], *values(each)) for each in differences(report, "ends")] == [
        ("KLPH30", {"date": "2030-03-20"}, {"date": "2030-03-19"})
    ]


def test_a_rule_that_turns_on_a_trade_date_is_asked_on_that_date(tmp_path):
    edit = ("71", "closing_day: 15", "closing_day: if as_of >= 2021-06-01 then 16 else 15")
    report = diff(tmp_path, edit, flags=["--json"]).json
    assert min(each["as_of"] for each in differences(report, "ends")) == "2021-06-01"
    # The June forward now trades on the 16th too, and so has a levy that day.
    assert min(each["as_of"] for each in differences(report, "levy")) == "2021-06-16"


def test_an_event_is_supposed_only_where_nothing_differs_without_it(tmp_path):
    ignored = ("71", "without(harbour, storms)", "harbour")
    assert differences(diff(tmp_path, ignored).json, "ends")[0]["inputs"] == {"storms": "2024-02-20"}
    report = diff(tmp_path, LATER).json
    assert all(not each["inputs"] for each in differences(report, "ends"))
    assert any("'storms'" in each for each in report["not_probed"])


def test_an_error_is_an_answer(tmp_path):
    found = differences(diff(tmp_path, ("levies", "when: otherwise", "when: weight < 1")).json, "levy")
    assert values(found[0]) == ({"amount": "5.00"}, "no_case")


def test_a_note_or_a_citation_is_told_apart_from_a_value(tmp_path):
    report = diff(tmp_path, ("71", 'cite: "71.4",', 'cite: "71.9", note: doubt,')).json
    assert report["answers"] == []
    assert {(each["kind"], each["change"], each["text"]) for each in report["notes_and_citations"]} == {
        ("note", "added", "The notice is unclear."),
        ("citation", "added", "71.9"),
        ("citation", "removed", "71.4"),
    }


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (LATER, True),
        (("71", "closing_day: 15", "closing_day: 14"), True),
        (("levies", "amount > limit", "amount >= limit"), True),
        (("levies", "weight * 8", "8 * weight"), False),
        (("71", "the working day before", "the business day before"), False),
    ],
)
def test_a_change_of_value_is_told_from_none(tmp_path, edit, expected):
    report = rulebook.diff(market(tmp_path / "old"), market(tmp_path / "new", edit))
    assert bool(report["answers"] or report["wording"]) is expected


def with_cases(tmp_path, text, *edits):
    cases = write(tmp_path / "cases.csv", text)
    return diff(tmp_path, *edits, flags=["--as-of", "2024-01-10", "--cases", cases, "--json"])


def test_cases_replace_the_probes(tmp_path):
    text = "Account;Symbol;Weight\nA1;KLPZ29;4,5\nA2;klph4;5,0\n"
    report = with_cases(tmp_path, text, ("levies", "amount > limit", "amount >= limit")).json
    [found] = [each for group in report["answers"] for each in group["differences"]]
    assert (found["line"], found["contract"], *values(found)) == (3, "KLPH24", {"amount": "5.00"}, {"amount": "9.00"})
    assert "The column 'Account' is no input of any question." in report["not_probed"]


def test_a_case_with_a_date_is_asked_under_the_rules_of_that_date(tmp_path):
    text = "contract,question,as_of\nKLPH24,ends,2021-06-01\nKLPH24,ends,2024-01-10\n"
    assert [each["line"] for each in differences(with_cases(tmp_path, text, LATER).json, "ends")] == [3]


def test_a_case_that_neither_side_can_answer_is_a_finding(tmp_path):
    run = with_cases(tmp_path, "contract,weight\nKLPH24,1\nKELPH24,1\nKLPH24,heavy\n")
    failed = [(each["line"], each["error"]["code"]) for each in run.json["cases"]["failed"]]
    assert (run.status, run.json["different"], failed) == (1, False, [(3, "unknown_contract"), (4, "bad_input")])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("weight\n1\n", "needs a column headed 'contract'"),
        ("contract\n", "has no cases"),
        ("contract,as_of\nKLPH24,03/04/2024\n", "--date-order"),
        ("contract,as_of\nKLPH24,soon\n", "line 2"),
    ],
)
def test_a_file_of_cases_that_cannot_be_read_says_why(tmp_path, text, cause):
    run = with_cases(tmp_path, text)
    assert run.status == 2
    assert cause in run.json["error"]["message"]


def test_a_moved_threshold_shows_a_price_that_it_makes_valid(tmp_path):
    rules_copy = shutil.copytree(FORMAT_1, tmp_path / "rules")
    edit(rules_copy / "cme/460A.yaml", "fine_premium: {cite: 460A01.C, value: 0.05}", "fine_premium: 0.10")
    report = cli("diff", "460A", "--from", FORMAT_1, "--to", rules_copy, "--as-of", "2020-01-06", "--json").json
    first = differences(report, "valid_price", "460A")[0]
    # The first multiple of 0.0025 above 0.05 that is no multiple of 0.005.
    assert first["inputs"] == {"price": "0.0525"}
    assert [each["valid"] for each in values(first)] == [False, True]
