import pytest

from invented import QUESTIONS, chapter, load

NUMBERS = QUESTIONS.replace("shown: {type: text}", "shown: {type: number}")


def cases(expression):
    kelp = chapter(f"result: {expression}").replace('{text: "{result}"}', "result")
    found = load(questions=NUMBERS, kelp=kelp).show("KLP", "2024-01-10")["cases"]
    return found and [(each["when"], each["answer"]["value"]["shown"]) for each in found["probe"]["cases"]]


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("if weight <= 5 then 1 else 2", [("at most 5", "1"), ("above 5", "2")]),
        (
            "if 0.5 > weight then 1 else if weight < 0.51 then 2 else 3",
            [("below 0.5", "1"), ("at least 0.5 and below 0.51", "2"), ("at least 0.51", "3")],
        ),
        ("if abs(weight) < 2 then 1 else 2", [("at most -2", "2"), ("above -2 and below 2", "1"), ("at least 2", "2")]),
        ("if weight == 3 then 1 else 2", [("below 3", "2"), ("of 3", "1"), ("above 3", "2")]),
        ("if weight < 9 then 1 else weight", {}),
        ("if weight < 9 then 1 else 2 * weight", {}),
        ("max(weight, 4)", {}),
        ("if is_multiple(weight, 2) then 1 else 2", {}),
        ("if weight < 9 then 1 else curve[as_of]", {}),
    ],
)
def test_an_answer_has_cases_only_if_it_does_nothing_but_compare_the_input(expression, expected):
    assert cases(expression) == expected


def test_the_option_tick_has_the_filings_two_cases(book):
    sheet = book.show("SR3M20 C9850", "2020-01-06")
    ticks = [(each["when"], each["answer"]["value"]["size"]) for each in sheet["cases"]["tick"]["cases"]]
    assert (sheet["status"], ticks) == ("listed", [("at most 0.05", "0.0025"), ("above 0.05", "0.005")])


def test_chapters_say_whether_they_trade_and_suggest_a_listed_contract(book):
    now, then = ({each["chapter"]: each for each in book.chapters(day)} for day in ("2026-12-18", "2019-06-03"))
    assert [now[each]["status"] for each in ("460", "452", "454", "SOFR")] == ["trading", "ended", "ended", None]
    assert [then[each]["status"] for each in ("452", "460A")] == ["trading", "not_started"]
    assert (now["19"]["secondary"], now["452"]["secondary"]) == (True, False)
    assert now["460A"]["confirmed_through"] == "2026-09-06"
    for each in (each for each in now.values() if each["status"] == "trading"):
        assert book.ask("expiry", each["suggested"], "2026-12-18").status == "listed"
