"""Changes that show only with several things at once. Each witness is checked against the rule, worked by hand."""

import decimal
import os
import subprocess
import sys
from datetime import date

import pytest

import rulebook
from diff_reports import effect_of, run_again
from kelp_market import differences, market
from support import write


def amended(tmp_path, rules, chapter="71"):
    folder = market(tmp_path / "rules") if chapter == "71" else tmp_path / "rules"
    amendment = f"{{effective: 2030-01-07, source: Notice 3, rules: {{{rules}}}}}"
    extends = "" if chapter == "71" else "extends: bundled\n"
    write(folder / "notice.yaml", f"format: 1\n{extends}amends: chapter {chapter}\namendments: [{amendment}]")
    return folder


def compared(folder):
    return rulebook.diff("2030-01-06", "2030-01-07", rules=folder)


def witness_of(report, name):
    effect = effect_of(report, name)
    assert (effect["verdict"], effect["outcome"]) == ("differs", "witness")
    witness = effect["witness"]
    assert len(differences(run_again(witness), witness["question"], witness["chapter"])) == 1
    return witness


def test_a_day_a_choice_and_a_weight_together(tmp_path):
    rule = """sacks: 'if grade == "rough" and as_of == 2034-05-09 and weight == 3.25 then 41 else weight * 8'"""
    report = compared(amended(tmp_path, rule))
    witness = witness_of(report, "sacks")
    assert (witness["as_of"], witness["inputs"]) == ("2034-05-09", {"grade": "rough", "weight": "3.25"})
    assert (witness["old"]["value"], witness["new"]["value"]) == ({"amount": "2.00"}, {"amount": "9.00"})
    # They are then given to the three months that are listed on that day.
    assert {"KLPM34", "KLPN34", "KLPQ34"} <= {each["contract"] for each in differences(report, "levy")}


def test_a_month_that_no_rule_names(tmp_path):
    rule = "heavy_from: 'if month == month_of(as_of) + 77 and weight > 4.5 then 30 else 40'"
    witness = witness_of(compared(amended(tmp_path, rule)), "heavy_from")
    day, (letter, year) = date.fromisoformat(witness["as_of"]), (witness["contract"][3], witness["contract"][4:])
    assert (2000 + int(year) - day.year) * 12 + "FGHJKMNQUVXZ".index(letter) + 1 - day.month == 77
    assert 4.5 < float(witness["inputs"]["weight"]) <= 5


def test_a_tie_on_one_far_day(tmp_path):
    rule = (
        "billed_weight: {cite: '71.4', value: 'if as_of == 2041-11-12 "
        "then round_to(weight + 0.03, 0.5, ties_down) else round_to(weight + 0.03, 0.5, ties_up)'}"
    )
    witness = witness_of(compared(amended(tmp_path, rule)), "billed_weight")
    assert witness["as_of"] == "2041-11-12"
    assert (decimal.Decimal(witness["inputs"]["weight"]) + decimal.Decimal("0.03")) * 4 % 2 == 1


def test_a_change_is_searched_for_behind_a_louder_one(tmp_path):
    quiet = """sacks: 'if as_of > 2036-02-02 and grade == "rough" and weight == 1.5 then 13 else weight * 8'"""
    witness = witness_of(compared(amended(tmp_path, f"heavy_from: 12, {quiet}")), "sacks")
    assert witness["as_of"] > "2036-02-02"
    assert witness["inputs"] == {"grade": "rough", "weight": "1.5"}


def test_a_rule_that_is_read_only_if_an_event_keeps_the_contract_trading(tmp_path, bundle_only):
    bundle_only("452", "452A", "460", "460A")
    # Eurodollar options ended in 2023. Only a later fallback date leaves any to ask about in 2030.
    rule = "finest_strike_range: {cite: 452A01.E.3, value: 2.50}"
    witness = witness_of(compared(amended(tmp_path, rule, "452A")), "finest_strike_range")
    assert witness["question"] == "strikes"
    assert witness["inputs"]["fine_strikes"] == "true"
    assert witness["inputs"].keys() & {"fallback_date", "last_libor_date"}


def test_a_strike_that_only_one_side_allows(tmp_path, bundle_only):
    bundled = bundle_only("452", "454", "454A", "460")
    # No Bundle option trades in 2030, but a symbol is still read or refused.
    rule = "strike_step: {cite: 454A01.E.1, value: 'if month > 2031-01 then 0.35 else 0.25'}"
    witness = witness_of(rulebook.diff(bundled, amended(tmp_path, rule, "454A")), "strike_step")
    strike = decimal.Decimal(witness["contract"].split()[1][1:])
    assert witness["old"]["error"]["code"] == "unknown_contract"
    assert strike % decimal.Decimal("0.35") == 0 != strike % decimal.Decimal("0.125")


def test_an_answer_is_preferred_to_one_error_for_another(tmp_path, bundle_only):
    bundle_only("452", "452A", "460", "460A")
    rule = "base_quarter: 'if months_ahead == 60 then quarterly_from(month) + 3 else quarterly_from(month)'"
    report = compared(amended(tmp_path, rule, "452A"))
    witness = witness_of(report, "base_quarter")
    assert "value" in witness["old"]
    # The lead is put to the other questions too.
    assert all(each["contract"].startswith(("GE5", "EF")) for each in differences(report, "underlying", "452A"))
    assert differences(report, "underlying", "452A")


def test_a_day_on_which_an_input_is_not_needed(tmp_path):
    old = (
        "71",
        "weight + 0.03, 0.5, ties_up)",
        "if as_of == 2030-02-20 + 999 and not given(weight) then 1 else weight, 0.5, ties_up)",
    )
    new = (*old[:2], old[2].replace("then 1", "then 2"))
    report = rulebook.diff(market(tmp_path / "old", old), market(tmp_path / "new", new))
    witness = witness_of(report, "billed_weight")
    assert (witness["as_of"], witness["inputs"]) == ("2032-11-15", {})


def test_a_difference_that_outlasts_a_contract_has_its_end(tmp_path):
    # February 2030 ends on the 20th, and its index is still answered after that.
    mean = "mean(catches[day] for day in business_days(first_day(month), last_day(month), shore))"
    rule = f"mean_catch: {{cite: '71.6', value: 'if month_of(as_of) == 2030-02 then 0 else {mean}'}}"
    found = differences(compared(amended(tmp_path, rule)), "index")
    spans = {(each["as_of"], each["through"]) for each in found if each["contract"] == "KLPG30"}
    assert spans == {("2030-02-01", "2030-02-28")}


def test_a_last_day_that_reads_the_date_is_not_asked_day_by_day(tmp_path):
    report = compared(amended(tmp_path, "closing_day: 'if 2030-02-04 <= as_of < 2030-02-11 then 21 else 20'"))
    assert ("KLPG30", "2030-02-04", "2030-02-10") in [
        (each["contract"], each["as_of"], each["through"]) for each in differences(report, "ends")
    ]
    assert all(each["questions"]["ends"] < 10 * each["contracts"] for each in report["probed"])


@pytest.mark.parametrize(
    ("condition", "can_hold"),
    [
        ("as_of == 9999-12-31", True),
        ("as_of < 0001-01-02", False),
        ("month == 9999-12", True),
        ("count(storms) > 0 and max(storms) > 9999-12-01", True),
    ],
)
def test_the_ends_of_the_calendar_are_no_fault(tmp_path, condition, can_hold):
    report = compared(amended(tmp_path, f"closing_day: 'if {condition} then 21 else 20'"))
    assert report["summary"]["changes"] == 1
    assert (effect_of(report, "closing_day")["verdict"] in ("differs", "undecided")) == can_hold


@pytest.fixture
def hard(tmp_path):
    return amended(tmp_path, "heavy_from: 'if month == month_of(as_of) + 77 and weight > 4.5 then 30 else 40'")


def test_the_same_rules_give_the_same_report(hard):
    command = [sys.executable, "-m", "rulebook", "diff", "--from", "2030-01-06", "--to", "2030-01-07", "--rules", hard]
    runs = [subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": each}, capture_output=True) for each in "12"]
    assert b"Witness: " in runs[0].stdout
    assert runs[0].stdout == runs[1].stdout


def test_the_callers_decimal_context_plays_no_part(hard):
    with decimal.localcontext(prec=2, traps=[decimal.Inexact]):
        coarse = compared(hard)
    assert coarse == compared(hard)
