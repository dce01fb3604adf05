import json
import re
from itertools import product

import pytest
import yaml

import rulebook
from invented import chapter, load
from rulebook.language.builtins import BUILTINS
from rulebook.language.runtime.operators import PYTHON
from rulebook.wording import glossary
from rulebook.wording.expressions import builtin_phrase
from support import ROOT, failure

# An operator, a name with an underscore, a call, a placeholder, or a slot that was never filled.
CODE = re.compile(r"[=<>*+{}|]| [-/] |\w_\w|\w\(")
HELPERS = "a: weight\nb: weight\nc: weight\nis_wet: weight > 1\nis_cold: weight > 2\nis_old: weight > 3\n"


def passages(rules):
    read = rulebook.read("K1", "2024-01-10", book=load(kelp=chapter(rules)))
    return {each["name"]: each["text"] for paragraph in read["paragraphs"] for each in paragraph["passages"]}


def said(expressions, helpers=HELPERS):
    """Each expression's sentence."""
    texts = passages(helpers + "result: 1\n" + "".join(f"r{n}: {json.dumps(e)}\n" for n, e in enumerate(expressions)))
    return [re.sub(rf"^(R{n}: |“r{n}” holds when )", "", texts[f"r{n}"]) for n in range(len(expressions))]


@pytest.mark.parametrize("signature", BUILTINS)
def test_every_builtin_has_a_phrase_that_names_each_parameter(signature):
    phrase = builtin_phrase(signature)
    for each in (phrase,) if isinstance(phrase, str) else phrase:
        assert set(re.findall(r"\{(\w+)", each)) == set(re.findall(r"(\w+): ", signature))


def test_every_operator_has_a_phrase():
    worded_apart = {"widen", "widen_all", "invert", "contains", "lacks", "choose"}
    assert set(PYTHON) - worded_apart <= {*glossary.OPERATION_PHRASES, *glossary.CHAINED}


def test_no_code_is_left_of_any_form_of_the_language():
    table = yaml.load((ROOT / "tests/language/conformance.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    expressions = [each for group in table.values() for each, result in group.items() if not result.startswith("!")]
    assert len(expressions) > 150
    assert {each: words for each, words in zip(expressions, said(expressions), strict=True) if CODE.search(words)} == {}


SENTENCES = {
    "a + b * c": "the A plus (the B times the C).",
    "(a + b) * c": "(the A plus the B) times the C.",
    "a - (b - c)": "the A minus (the B minus the C).",
    "a - b - c": "the A minus the B minus the C.",
    "a / b * c": "(the A divided by the B) times the C.",
    "abs(a) + b": "(the absolute value of the A) plus the B.",
    "abs(a + b)": "the absolute value of (the A plus the B).",
    "1/64": "1/64.",
    "is_wet and (is_cold or not is_old)": "it is wet, and (it is cold or it is not old).",
    "not (is_wet and is_cold)": "it is not true that (it is wet and it is cold).",
    "not a < 2": "the A is at least 2.",
    "-1 <= a < 1": "the A is both at least -1 and below 1.",
    "as_of < 2024-03-01": "the trade date is earlier than 2024-03-01.",
    "month_number(month) in [3, 9]": "the contract month is one of March or September.",
    "month - 1": "1 month before the contract month.",
    "month - month_of(as_of)": "the number of months from the month of the trade date to the contract month.",
    "add_business_days(nth_weekday(month, 3, wednesday), -2, harbour)": (
        "the 2nd Harbour business day before the 3rd Wednesday of the contract month."
    ),
    "at(as_of, 16:00)": "16:00 Tokyo time on the trade date.",
    "round_to(a, 0.25, ties_down)": "the A rounded to the nearest multiple of 0.25 (a tie going down).",
    "round_to(a, 5, ties_down) != round_to(a, 5, ties_up)": "the A is midway between two multiples of 5.",
    "round_to(a, 5, ties_up) == round_to(a, 5, ties_down)": "the A is not midway between two multiples of 5.",
    "round_to(a, 1, ties_down) != round_to(b, 1, ties_up)": (
        "the A rounded to the nearest whole number (a tie going down) is not "
        "the B rounded to the nearest whole number (a tie going up)."
    ),
    "floor_to(a, 1)": "the A rounded down to a whole number.",
    "[span.start for span in spans(storms)]": "the start of that span, for each span between neighbours in the storms.",
    "all(lot.size > 1 for lot in lots)": "for every lot among the lots, the size of that lot is above 1.",
    "a with weight = 2": "the A, taking the weight to be 2.",
}


def test_sentences():
    assert dict(zip(SENTENCES, said(list(SENTENCES)), strict=True)) == SENTENCES


def test_groupings_that_differ_in_value_differ_in_words():
    sums = [
        form.format(*operators)
        for operators in product("+-*/", repeat=2)
        for form in (
            "(a {} b) {} c",
            "a {} (b {} c)",
            "abs(a {} b) {} c",
            "(abs(a) {} b) {} c",
            "a {} abs(b {} c)",
            "(a {} abs(b)) {} c",
        )
    ]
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
    assert len(set(said(sums + claims))) == len(sums + claims)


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
    assert texts["due"] == "Due: the 3rd (lag) Harbour business day before the trade date."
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
    assert texts["eve"] == "Eve of the given day: 1 day before the given day."
    assert texts["big"] == "The given size is a heavy lot when the given size is above 5."
    assert texts["result"] == (
        "Result: the eve of (2 days after the trade date) if the weight is not a heavy lot, "
        "and otherwise the trade date."
    )


def test_an_input_that_is_called_by_a_statement_is_not_made_a_noun(book):
    read = rulebook.read("452A01.E", "2023-04-14", book=book)
    text = " ".join(each["text"] for paragraph in read["paragraphs"] for each in paragraph["passages"])
    assert "the caller says whether it has been selected for fine strikes" in text
    assert "the caller does not say whether it has been selected for fine strikes" in text


def test_a_slot_must_be_a_parameter():
    rules = 'eve: {called: "the eve of {dya}", takes: {day: date}, value: day - 1}\nresult: eve(as_of)'
    assert "This rule takes no 'dya'" in failure(load, kelp=chapter(rules)).message


def test_no_code_is_left_in_the_bundled_book(book):
    left = []
    for each in book.chapters():
        read = rulebook.read(each["chapter"], each["versions"][-1]["effective"], book=book)
        texts = [passage["text"] for paragraph in read["paragraphs"] for passage in paragraph["passages"]]
        left += [line for text in texts for line in text.splitlines() if CODE.search(line)]
    assert left == []
