from collections import Counter
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from math import floor

from hypothesis import given
from hypothesis import strategies as st

from rulebook.language.builtins import business_days, lists, numbers
from rulebook.language.runtime.calendars import Calendar, Day
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.query.compiled.library import run

STEPS = st.sampled_from(["0.0001", "0.0025", "0.015625", "0.25", "1", "3", "0.07"]).map(Decimal)
DAYS = st.dates(date(2023, 11, 1), date(2024, 2, 28))


def evaluation():
    return Evaluation(date(2024, 1, 1), {})


@given(STEPS, st.integers(-(10**7), 10**7), st.sampled_from([0, 0, 1, -1, 12345]))
def test_rounding_agrees_with_exact_fractions(step, half_steps, nudge):
    value = run(lambda: half_steps * step / 2 + Decimal(nudge).scaleb(-18))
    count = Fraction(value) / Fraction(step)
    up, down = floor(count + Fraction(1, 2)), -floor(-count + Fraction(1, 2))
    expected = {"ties_up": up, "ties_down": down, "ties_even": round(count), "ties_away": up if count > 0 else down}
    for ties, steps in expected.items():
        assert Fraction(run(numbers.round_to, value, step, ties)) == steps * Fraction(step)
    assert Fraction(run(numbers.floor_to, value, step)) == floor(count) * Fraction(step)
    assert Fraction(run(numbers.ceiling_to, value, step)) == -floor(-count) * Fraction(step)


@given(st.sets(DAYS, max_size=40), DAYS, st.integers(1, 30))
def test_business_day_arithmetic_agrees_with_a_plain_list(holidays, day, count):
    calendar = Calendar("test", frozenset([5, 6]), lambda year: dict.fromkeys(holidays, Day(False)))
    every = (date(2023, 6, 1) + timedelta(n) for n in range(420))
    open_days = [each for each in every if each.weekday() < 5 and each not in holidays]
    later, earlier = [each for each in open_days if each > day], [each for each in open_days if each < day]
    assert business_days.add_business_days(evaluation(), day, count, calendar) == later[count - 1]
    assert business_days.add_business_days(evaluation(), day, -count, calendar) == earlier[-count]
    assert business_days.following(evaluation(), day, calendar) == (day if day in open_days else later[0])
    assert business_days.preceding(evaluation(), day, calendar) == (day if day in open_days else earlier[-1])
    assert business_days.business_days(evaluation(), day + timedelta(1), later[count], calendar) == later[:count]


@given(st.lists(st.integers(0, 50), min_size=1, max_size=8), st.integers(), st.data())
def test_a_draw_takes_what_was_asked_and_no_more_than_a_group_holds(sizes, seed, data):
    wanted = data.draw(st.integers(0, sum(sizes)))
    counts = lists.draw(evaluation(), sizes, wanted, seed)
    assert sum(counts) == wanted
    assert all(0 <= count <= size for count, size in zip(counts, sizes, strict=True))


def test_a_draw_is_fair():
    # Two of four units, from groups of 1 and 3: the small group is drawn half the time. Five deviations is 112.
    drawn = Counter(lists.draw(evaluation(), [1, 3], 2, seed)[0] for seed in range(2000))
    assert abs(drawn[1] - 1000) < 112
