"""Bundled chapters that share templates stay apart, and each answers from the exchange's tables."""

import pytest

import rulebook
from support import copy_rules, edit


@pytest.mark.parametrize(
    ("chapter", "amended", "other"), [("452A", "GE0H20", "S0H20"), ("460A", "S0H20", "GE0H20")], ids=["452A", "460A"]
)
def test_a_change_to_one_option_chapter_leaves_the_other_alone(tmp_path, chapter, amended, other):
    rules = copy_rules(tmp_path / "rules", "452", "452A", "460", "460A")
    edit(
        rules / "cme" / f"{chapter}.yaml",
        f"cabinet_price: {{cite: {chapter}01.C.3, value: 0.0025}}",
        f"cabinet_price: {{cite: {chapter}01.C.3, value: 0.001}}",
    )
    book = rulebook.load(rules)
    valid = [book.ask("valid_price", each, "2020-01-06", price="0.001").value["valid"] for each in (amended, other)]
    assert valid == [True, False]


@pytest.mark.parametrize("question", ["block", "position_levels", "review_range", "price_limit", "hours", "fee"])
def test_every_product_answers_each_table_with_a_figure_or_a_note(book, question):
    inputs = {
        "block": {"time": "2020-10-05T09:00"},
        "review_range": {"premium": "0.1"},
        "fee": {"membership": "non_member", "venue": "globex"},
    }.get(question, {})
    for symbol in ("SR3", "SR1", "GE", "BU2", "BU3", "BU5", "YIW", "N1S"):
        for kind in ("future", "option") if symbol not in ("YIW", "N1S") else ("future",):
            answer = book.ask(question, f"{symbol}Z20 {kind}", "2020-10-05", **inputs)
            assert answer.rules, answer.contract
            if all(value is None for value in answer.value.values()):
                assert any("give no figure" in note for note in answer.notes), answer.contract


@pytest.mark.parametrize(("product", "as_of", "rule"), [("T1S", "2020-10-05", "63102"), ("BU2", "2015-01-05", "45402")])
def test_a_listing_cites_the_rule_that_sets_the_cycle(book, product, as_of, rule):
    assert rule in book.ask("listed", product, as_of).rules
