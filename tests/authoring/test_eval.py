from support import cli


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


def test_a_rule_s_name_with_no_contract_says_what_is_missing():
    assert "Give one after the expression" in cli("eval", "last_trading_day").err
