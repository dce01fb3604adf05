"""Figures are read however they are written. Each expected value is worked by hand."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.reconciling.filing import plain
from rulebook.reconciling.mentions import EXAMPLE, mentions_in


def terms(text):
    return [each for each in mentions_in(plain(text)) if not each.excuse]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("ten (10)", "10"),
        (r"\$6.25", "6.25"),
        ("€1,250,000", "1250000"),
        ("$2.5 million", "2500000"),
        (".005", "0.005"),
        ("not below \u22120.05", "-0.05"),
        ("1/2 of 1/32nd", "1/64"),
        ("one-half of one thirty-second (1/2 of 1/32nd)", "1/64"),
        ("one-quarter of one thirty-\nsecond", "1/128"),
        ("half of a 32nd", "1/64"),
        ("an eighth of a 32nd", "1/256"),
        ("a quarter of a point", "1/4"),
        ("3/32nds", "3/32"),
        ("three sixty-fourths", "3/64"),
        ("three-quarters", "3/4"),
        ("one half of one hundredth (0.005)", "0.005"),
        ("one ten-thousandth", "0.0001"),
        ("100 and 20.5/32^{nds}", "100.640625"),
        ("six and one-quarter basis points", "6.25"),
        ("two and a half", "2.5"),
        ("12-½", "12.5"),
        ("12½", "12.5"),
        ("6 1/4", "6.25"),
        ("one hundred thousand US dollars ($100,000)", "100000"),
        ("two hundred and fifty thousand", "250000"),
        ("twenty-five", "25"),
        ("12 quarters", "12"),
        ("Third (3<sup>rd</sup>)", "3"),
        ("a third business day", "3"),
        ("the twenty-first", "21"),
        ("Actual/360", "360"),
        ("a 360-day year", "360"),
    ],
)
def test_a_number_has_one_value(text, value):
    assert [each.readings[0].value for each in terms(text)] == [Fraction(value)]


@pytest.mark.parametrize(
    ("one", "other", "agree"),
    [
        ("5:30 p.m.", "17:30", True),
        ("5:30 a.m.", "17:30", False),
        ("6:00pm", "6 PM", True),
        ("12:30 p.m.", "12:30", True),
        ("12:00 noon", "12:00", True),
        ("12 a.m.", "midnight", True),
        ("April 14, 2023", "2023-04-14", True),
        ("14th of Apr. 2023", "4/14/2023", True),
        ("April 14, 2023", "2023-04-15", False),
        ("March 2021", "2021-03", True),
        ("Fridays", "friday", True),
        ("six and one-quarter basis points", "0.0625", True),
        ("one-half of one percent", "50 basis points", True),
        ("one-half of one percent", "0.5%", True),
        ("two (2) years", "the 24th calendar month", True),
        ("4 decimal places", "0.0001", True),
        ("$25", "25 basis points", False),
        ("45 minutes", "45 days", False),
    ],
)
def test_two_ways_of_writing(one, other, agree):
    ([first], [second]) = terms(one), terms(other)
    assert first.agrees_with(second) is agree


@pytest.mark.parametrize(
    "text",
    [
        "Rule 814, Chapters 7, 8, and 9, and Rules 90101.D.3. through 90101.D.7.",
        "Section 1a(18) (7 USC §1a(18) and 17 CFR 1.3(m))",
        "Cab10, KP3 and d_0",
        "due to (1) an error, (2) a fault, or (3) a storm",
        "one or more, the larger of the two.",
    ],
)
def test_what_is_no_figure(text):
    assert terms(text) == []


def test_a_figure_after_a_reference_is_kept():
    assert [each.text for each in terms("Rules 813 and 25 basis points, or Rule 7 and 40 lots")] == [
        "25 basis points",
        "40",
    ]


def test_words_that_differ_from_their_digits_are_noticed_even_in_an_example():
    assert [each.contradicts_itself for each in terms("Example: ten (12) days, or five (5)")] == [True]


@pytest.mark.parametrize(
    "text",
    [
        "For example, 7.5 is a price. The tick is 5.",
        "A price (e.g., 7.5) moves by 5.",
        "Example: Take a lot. It costs 7.5.\n\nThe tick is 5.",
    ],
)
def test_an_example_ends_before_the_next_term(text):
    assert [(each.text, each.excuse) for each in mentions_in(text)] == [("7.5", EXAMPLE), ("5", "")]


PIECES = "0 1 00 1/0 1/2 32nd 0th one zero a half quarter thirds second hundred of and $ % ( ) . - / : May pm ½ \n"


@given(st.lists(st.sampled_from([*PIECES.split(" "), " ", " ", " ", " "]), max_size=14).map("".join))
def test_mentions_never_overlap(text):
    places = [place for each in mentions_in(plain(text)) for place in (each.start, each.end)]
    assert places == sorted(places)
