"""What the parts of a rule file mean."""

from datetime import date
from decimal import Decimal

import pytest

import rulebook
from invented import ANSWER, HEAD, chapter, load, probe
from support import edit, failure, write

BANDS = """
    result:
      match: {match}
      cases:
        - {{cite: K1.A, when: weight < 10, value: 1}}
        - {{cite: K1.B, when: 5 < weight < 20, value: 2}}
"""


def test_a_new_chapter_calendar_and_question_need_no_python(rules_copy):
    write(
        rules_copy / "calendars/mill.yaml",
        """
        format: 1
        calendar: mill
        title: Days on which the mill works
        source: Invented
        confirmed: {from: 2020-01-01, through: 2040-12-31, note: Projected.}
        weekend: [sunday]
        holidays:
          - name: Harvest
            date: nth_weekday(month_of(year, 9), 1, monday)
        """,
    )
    edit(rules_copy / "questions.yaml", "\ninputs:\n", "\ninputs:\n  bushels: {type: integer, minimum: 1}\n")
    edit(
        rules_copy / "questions.yaml",
        "\nquestions:\n",
        """
questions:
  storage:
    summary: What storage costs.
    about: series
    inputs: {bushels: }
    result:
      due: {type: date}
      charge: {type: number, unit: dollars}
""",
    )
    write(
        rules_copy / "mill/9.yaml",
        """
        format: 1
        chapter: "9"
        exchange: Invented
        title: Oats
        kind: future
        time_zone: Europe/Oslo
        version: {effective: 2020-01-01, source: Invented}
        products:
          OAT: {name: Oats}
        rules:
          last_trading_day:
            cite: 901.A
            value: following(first_day(month), mill)
        answers:
          storage:
            cite: 902.B
            fields:
              due: last_trading_day
              charge: bushels * 0.075
        """,
    )
    answer = rulebook.load(rules_copy).ask("storage", "oat sep 2024", as_of="2024-01-01", bushels=30)
    # 1 September 2024 is a Sunday, and the Monday is Harvest.
    assert answer.value == {"due": date(2024, 9, 3), "charge": Decimal("2.25")}
    assert (answer.contract, answer.rules, answer.versions) == ("OATU24", ["901.A", "902.B"], {"9": "2020-01-01"})


@pytest.mark.parametrize("text", ["14:00", "NO", "010", "460.10", "1e3", "null", "~", "0x10"])
def test_yaml_never_turns_text_into_something_else(text):
    assert probe(f"result:\n  text: {text}").value["shown"] == text


def test_first_match_wins_and_only_its_rule_is_cited():
    answer = probe(BANDS.format(match="first"), weight=7)
    assert (answer.value["shown"], answer.rules) == ("1", ["K1.A"])


def test_the_four_ways_of_having_no_answer_are_four_errors():
    rules = BANDS.format(match="one")
    assert probe(rules, weight=15).value["shown"] == "2"
    assert failure(probe, rules).code == "missing_input"
    assert failure(probe, rules, weight=1, as_of="2019-12-31").code == "not_in_force"
    assert failure(probe, rules, weight=20).code == "no_case"
    conflict = failure(probe, rules, weight=7)
    assert conflict.code == "conflict"
    assert "'weight < 10' (line 14) and '5 < weight < 20' (line 15)" in conflict.message


def test_a_table_names_the_key_that_has_no_row():
    error = failure(probe, "result:\n  table: {by: grade, rows: {fine: 1}}", grade="rough")
    assert error.code == "no_case"
    assert "'rough'" in error.message


def test_an_input_is_needed_only_on_the_deciding_path():
    rules = 'result: if grade == "fine" then 1 else weight'
    assert probe(rules).value["shown"] == "1"
    assert "'weight'. The weight in tonnes." in failure(probe, rules, grade="rough").message


def test_an_input_that_no_rule_reads_is_noted():
    assert probe("result: 1", weight=3).notes == ["The input 'weight' plays no part in this answer under Chapter K1."]


def test_a_condition_passes_on_its_notes_but_not_its_citations():
    rules = """
        is_early: {cite: K1.A, note: guess, value: "month_number(month) < 6"}
        result:
          match: first
          cases: [{cite: K1.B, when: is_early, value: 1}]
    """
    answer = probe(rules, "notes:\n  guess: {kind: reading, text: A guess.}")
    assert (answer.rules, answer.notes) == (["K1.B"], ["A guess."])


def test_a_rule_is_not_cited_beside_its_own_paragraph_and_paragraphs_sort_by_number():
    assert probe("result: {cite: [K1.A.10, K1.A, K1.A.9], value: 1}").rules == ["K1.A.9", "K1.A.10"]


def test_a_rule_gives_each_rebinding_its_own_value():
    rules = """
        dear: sum(weight * n for n in range(1, 4))
        result: "[dear, dear with weight = weight + 1, dear with weight = 5, dear]"
    """
    assert probe(rules, weight=1).value["shown"] == "10, 20, 50, 10"


def test_a_holiday_past_the_confirmed_dates_is_noted():
    assert probe("result: following(2029-03-01, harbour)").notes == []
    assert probe("result: following(2032-03-02, harbour)").notes == []
    for rules in ("following(2032-03-01, harbour)", "business_days(2032-02-01, 2032-04-01, harbour)"):
        assert probe(f"result: {rules}").notes == ["The harbour's holidays are projected."]


def test_an_amendment_leaves_earlier_dates_answerable():
    amendments = """
        amendments:
          - effective: 2022-06-01
            source: Invented
            confirmed_through: 2022-12-31
            rules: {rate: 3}
            products: {KLQ: {name: Dried kelp}}
    """
    book = load(kelp=chapter("rate: 2\nresult: rate * 10", amendments))
    for day, shown, version in [("2022-06-01", "30", "2022-06-01"), ("2022-05-31", "20", "2020-01-01")] * 2:
        answer = book.ask("probe", "KLP", day)
        assert (answer.value["shown"], answer.versions, answer.notes) == (shown, {"K1": version}, [])
    assert "confirmed only through 2022-12-31" in book.ask("probe", "KLQ", "2023-01-01").notes[0]
    assert "It starts on 2022-06-01" in failure(book.ask, "probe", "KLQ", "2022-05-31").message


def test_chapters_share_a_template_but_not_their_amendments():
    template = """
        format: 1
        template: doubling
        title: Doubling
        needs: {base: The number to double.}
        rules:
          result: {cite: <chapter>.D, value: 2 * base}
    """
    amendment = "amendments: [{effective: 2021-01-01, source: Invented, rules: {result: 3 * base}}]"
    first = chapter("base: 5", f"uses: [doubling]\n{amendment}")
    second = chapter("base: 7", "uses: [doubling]").replace("K1", "K2").replace("KLP", "WRK")
    book = load(doubling=template, first=first, second=second)
    assert book.ask("probe", "KLP", "2021-01-01").value["shown"] == "15"
    untouched = book.ask("probe", "WRK", "2021-01-01")
    assert (untouched.value["shown"], untouched.rules) == ("14", ["K2.D"])


def test_a_chapter_reads_another_as_it_stood_on_the_trade_date():
    amendment = "amendments: [{effective: 2023-01-01, source: Invented, rules: {result: weight + 0.5}}]"
    head = HEAD.replace("K1", "K2").replace("forward", "warrant").replace("2020", "2019")
    warrant = f'{head}rules:\n  result: contract("K1", "KLP", month).result / 2\n{ANSWER}'
    book = load(kelp=chapter("result: {cite: K1.A, value: 1}", amendment), warrant=warrant)
    before = book.ask("probe", "KLPH24 warrant", "2022-12-31")
    assert (before.value["shown"], before.rules) == ("0.5", ["K1.A"])
    assert before.versions == {"K2": "2019-01-01", "K1": "2020-01-01"}
    assert book.ask("probe", "KLPH24 C5", "2023-01-01", weight=2).value["shown"] == "1.25"
    assert failure(book.ask, "probe", "KLPH24 warrant", "2019-06-01").code == "not_in_force"
