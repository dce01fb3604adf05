import pytest

from support import ROOT, cli


def test_with_no_contract():
    assert cli("eval", "round_to(8.65625, 0.0001, ties_up)").out.splitlines()[0] == "8.6563"
    assert cli("eval", "-1/64", "--json").json["value"] == "-0.015625"
    assert (
        cli("eval", "add_business_days(as_of, 2, london)", "--as-of", "2024-12-24", "--json").json["value"]
        == "2024-12-30"
    )


def test_in_a_contract_s_context_with_inputs():
    arguments = ("eval", "tick_size * 2", "SR3M20 C9850", "premium=0.04", "--as-of", "2020-01-06")
    result = cli(*arguments, "--json").json
    assert (result["value"], result["contract"], result["rules"]) == ("0.0050", "SR3M20 C98.50", ["460A01.C.2"])
    assert "input premium = 0.04" in cli(*arguments, "--explain").out


def test_an_error_points_at_its_column():
    done = cli("eval", "1 + tick_sise", "SR3M20", "--as-of", "2020-01-06")
    assert done.status == 2
    assert "expression:1:5: Nothing is called 'tick_sise'. Did you mean 'tick_size'?" in done.err


@pytest.mark.parametrize(
    ("arguments", "value"),
    [
        (["tick_size.full * 2", "AEUZ27", "--as-of", "2027-07-01"], "0.02"),
        (["settlement.fixing", "AEUZ27", "panel_rates=1,2"], "1.500"),
        (["tick_size", "AIXH28", "--as-of", "2028-01-03", "--proposed"], "0.05"),
        (["this.day + 1", "AID 2027-03-31"], "2027-04-01"),
        (["price", "ABO", "price=1-16"], "1.25"),
        (["count(this.legs)", "SR3H27-SR3M27"], 2),
        (["time_of(time)", "SR3H27", "--as-of", "2027-01-04T18:30"], "18:30"),
    ],
)
def test_local_names_proposals_days_spreads_and_timestamps(arguments, value, bundle_only):
    bundle_only("460", "461")
    assert cli("eval", *arguments, "--json", "--rules", ROOT / "examples/acme").json["value"] == value


def test_a_rule_s_name_with_no_contract_says_what_is_missing():
    assert "Give one after the expression" in cli("eval", "last_trading_day").err
