import json
import re
from itertools import product

import yaml

import rulebook
from invented import chapter, load
from support import ROOT, failure

HELPERS = "a: weight\nb: weight\nc: weight\nis_wet: weight > 1\nis_cold: weight > 2\nis_old: weight > 3\n"


def passages(rules):
    read = rulebook.read("K1", "2024-01-10", book=load(kelp=chapter(rules)))
    return {each["name"]: each["text"] for paragraph in read["paragraphs"] for each in paragraph["passages"]}


def said(expressions, helpers=HELPERS):
    """Each expression's sentence."""
    texts = passages(helpers + "result: 1\n" + "".join(f"r{n}: {json.dumps(e)}\n" for n, e in enumerate(expressions)))
    return [re.sub(rf"^(R{n}: |“r{n}” holds when )", "", texts[f"r{n}"]) for n in range(len(expressions))]


def test_every_form_of_the_language_can_be_read():
    table = yaml.load((ROOT / "tests/language/conformance.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    expressions = [each for group in table.values() for each, result in group.items() if not result.startswith("!")]
    assert len(expressions) > 150
    assert all(said(expressions))


FORMULAS = [
    "a + b * c",
    "(a + b) * c",
    "a - (b - c)",
    "a - b - c",
    "a / (b * c)",
    "-(a + b)",
    "abs(a + b)",
    "month - month_of(as_of)",
    "add_business_days(nth_weekday(month, 3, wednesday), -2, harbour)",
    "round_to(a, 0.25, ties_down)",
    "[span.start for span in spans(storms) if span.end > as_of order by span.end]",
    "sum(lot.size * a for lot in lots)",
    "all(lot.size > 1 or (is_wet and not is_old) for lot in lots)",
    "curve[as_of] * (if given(weight) then a else 1)",
    "a with weight = 2",
]


def test_a_calculation_is_printed_as_it_is_written():
    assert said(FORMULAS) == [f"{each}." for each in FORMULAS]


SENTENCES = {
    "1/64": "1/64.",
    "is_wet and (is_cold or not is_old)": "it is wet, and (it is cold or it is not old).",
    "not (is_wet and is_cold)": "it is not true that (it is wet and it is cold).",
    "not a < 2": "the A is at least 2.",
    "a + b < 2": "a + b is below 2.",
    "not is_multiple(a, 2)": "not is_multiple(a, 2).",
    "-1 <= a < 1": "the A is both at least -1 and below 1.",
    "as_of < 2024-03-01": "the trade date is earlier than 2024-03-01.",
    "month_number(month) in [3, 9]": "the contract month is one of March or September.",
}


def test_sentences():
    assert dict(zip(SENTENCES, said(list(SENTENCES)), strict=True)) == SENTENCES


def test_groupings_of_conditions_that_differ_in_value_differ_in_words():
    claims = [
        form.format(*operators)
        for operators in product(("and", "or"), repeat=2)
        for form in (
            "(is_wet {} is_cold) {} is_old",
            "is_wet {} (is_cold {} is_old)",
            "not (is_wet {} is_cold) {} is_old",
            "(not is_wet {} is_cold) {} is_old",
        )
    ]
    assert len(set(said(claims))) == len(claims)


def test_figures_are_filled_in_and_what_they_settle_is_left_out():
    texts = passages("""
        cap: none
        floor: 2
        lag: 3
        due: add_business_days(as_of, -lag, harbour)
        result:
          match: first
          cases:
            - {when: "not is_none(cap) and weight > or_else(cap, 0)", value: 9}
            - {when: "weight < or_else(floor, 0)", value: floor}
            - {when: otherwise, value: weight}
    """)
    assert texts["due"] == "Due: add_business_days(as_of, -lag, harbour)."
    assert texts["result"].splitlines() == [
        "Result: the first of these that fits:",
        "  If the weight is below 2 (floor): 2 (floor).",
        "  Otherwise: the weight.",
    ]


def test_a_rule_may_say_what_it_is_called():
    texts = passages("""
        eve: {called: "the eve of {day}", takes: {day: date}, value: day - 1}
        big: {called: is a heavy lot, takes: {size: number}, value: size > 5}
        result: if not big(weight) then eve(as_of + 2) else as_of
    """)
    assert texts["eve"] == "Eve of day (eve(day)): day - 1."
    assert texts["big"] == "size is a heavy lot (big(size)) when size is above 5."
    assert texts["result"] == "Result: eve(as_of + 2) if the weight is not a heavy lot, and otherwise the trade date."


def test_an_input_that_is_called_by_a_clause_is_not_made_a_noun(book):
    read = rulebook.read("452A01.E", "2023-04-14", book=book)
    text = " ".join(each["text"] for paragraph in read["paragraphs"] for each in paragraph["passages"])
    assert "the caller says whether it has been selected for fine strikes" in text
    assert "the caller does not say whether it has been selected for fine strikes" in text


def test_a_slot_must_be_a_parameter():
    rules = 'eve: {called: "the eve of {dya}", takes: {day: date}, value: day - 1}\nresult: eve(as_of)'
    assert "This rule takes no 'dya'" in failure(load, kelp=chapter(rules)).message


def test_every_bundled_chapter_can_be_read(book):
    for each in book.chapters():
        read = rulebook.read(each["chapter"], each["versions"][-1]["effective"], book=book)
        assert all(passage["text"] for paragraph in read["paragraphs"] for passage in paragraph["passages"])
        assert any(paragraph["statement"] for paragraph in read["paragraphs"]), each["chapter"]
