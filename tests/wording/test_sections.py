"""A chapter read as its statements, with worked examples and notes."""

import re

import pytest

import rulebook
from invented import chapter, sources
from support import cli, write

RULES = """
    K101: {title: Scope, status: procedural, statement: The chapter covers <b>kelp</b>.}
    K102.A:
      title: Steps
      statement: The step is {step}, or twice that above {result.heavy | tonne}.
      recorded: The Exchange may round.
      left_out: The filing's example.
    step: {cite: K102.A, value: 0.5}
    result:
      cite: K102.A
      let: {heavy: 10}
      match: first
      cases:
        - {when: weight > heavy, note: wet, value: 2 * step}
        - {when: otherwise, value: step}
    K102.B: {title: Last day}
    last_trading_day: {cite: K102.B, note: wet, value: last_day(month)}
    K102.C: {status: reserved}
    fee: {cite: 900.A, value: 3}
"""
MORE = """
    notes:
      wet: {kind: reading, text: The weight is read as wet.}
    amendments:
      - effective: 2023-01-01
        source: Notice 2
        rules:
          step: {cite: K102.A, value: 0.25}
      - effective: 2024-01-01
        source: Notice 3
        rules:
          result: {cite: K102.A, let: {heavy: 10}, value: if weight > heavy then step * weight else step}
    examples:
      - source: Worked by hand
        question: probe
        contract: KLP
        as_of: 2021-03-01
        each:
          - {inputs: {weight: 3, grade: rough}, expect: {shown: "0.5"}}
          - {inputs: {weight: 10}, expect: {shown: "0.5"}}
          - {inputs: {weight: 11}, expect: {shown: "1.0"}}
          - {inputs: {weight: 12}, expect: {shown: "1.0"}}
          - {error: missing_input}
"""


@pytest.fixture
def kelp(tmp_path):
    for name, content in sources(kelp=chapter(RULES, MORE)).items():
        write(tmp_path / "kelp" / name, content.decode())
    return tmp_path / "kelp"


def steps(folder, as_of):
    return rulebook.read("K102.A", as_of, book=rulebook.load(folder))["paragraphs"][0]


def test_a_chapter_is_its_paragraphs_and_nothing_else(kelp):
    assert cli("read", "K1", "--as-of", "2022-06-01", "--rules", kelp).out.splitlines()[2:] == [
        "",
        "K101 Scope",
        "  The chapter covers <b>kelp</b>.",
        "",
        "K102.A Steps",
        "  The step is 0.5, or twice that above 10 tonnes.",
        "  Recorded, not computed: The Exchange may round.",
        "  Left out: The filing's example.",
        "  - Probe for KLP on 2021-03-01, with weight 10: shown 0.5.",
        "  - Probe for KLP on 2021-03-01, with weight 11: shown 1.0.",
        "  Only some answers carry this note (reading): “The weight is read as wet.”",
        "",
        "K102.B Last day",
        "  Last trading day: last_day(month). See the note “wet”.",
        "",
        "K102.C. Reserved.",
        "",
        "From other texts, the chapter also applies 900.A. Read one with 'rulebook read K1 RULE', or all with --logic.",
    ]


def test_a_single_rule_has_the_note_that_the_chapter_gives_only_once(kelp):
    assert "The weight is read as wet." in cli("read", "K102.B", "--rules", kelp).out
    assert "Fee: 3." in cli("read", "K1", "900.A", "--rules", kelp).out


def test_logic_gives_the_generated_words_in_place_of_the_statement(kelp):
    text = cli("read", "K102.A", "--logic", "--as-of", "2022-06-01", "--rules", kelp).out
    assert "If the weight is above 10 (heavy): 2 * step." in text
    assert "twice that" not in text


def test_an_earlier_example_is_answered_under_the_version_that_is_read(kelp):
    paragraph = steps(kelp, "2023-06-01")
    assert list(paragraph)[-2:] == ["statement", "examples"]
    assert paragraph["statement"].startswith("The step is 0.25, ")
    assert [each["text"] for each in paragraph["examples"]] == [
        "Probe for KLP on 2021-03-01, with weight 10, had this text been in force then: shown 0.25.",
        "Probe for KLP on 2021-03-01, with weight 11, had this text been in force then: shown 0.50.",
    ]


def test_a_statement_that_is_older_than_its_logic_says_so(kelp):
    assert steps(kelp, "2023-06-01")["section"]["caveat"] is None
    text = cli("read", "K102.A", "--as-of", "2024-06-01", "--rules", kelp).out
    assert "older than its logic, which changed on 2024-01-01" in text


def test_the_page_has_the_statements_as_text_and_no_dead_link(kelp, tmp_path):
    assert cli("read", "K1", "--as-of", "2022-06-01", "--html", tmp_path / "k1.html", "--rules", kelp).status == 0
    page = (tmp_path / "k1.html").read_text(encoding="utf-8")
    assert all(each in page for each in ("&lt;b&gt;kelp", "Left out: ", "with weight 11: shown 1.0."))
    assert "Other terms" not in page
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r'id="([^"]+)"', page))


def read_kelp(tmp_path, rules, more):
    for name, content in sources(kelp=chapter(rules, more)).items():
        write(tmp_path / name, content.decode())
    return rulebook.read("K1", "2022-06-01", book=rulebook.load(tmp_path))["paragraphs"]


def test_an_example_that_names_its_paragraph_wins(tmp_path):
    more = MORE.replace("{inputs: {weight: 12}, ", "{cites: K102.A, inputs: {weight: 12}, ")
    shown = [each["text"] for paragraph in read_kelp(tmp_path, RULES, more) for each in paragraph["examples"]]
    assert shown == ["Probe for KLP on 2021-03-01, with weight 12: shown 1.0."]


def test_a_remark_is_left_to_the_logic(tmp_path):
    paragraphs = read_kelp(tmp_path, RULES, MORE.replace("kind: reading", "kind: remark"))
    assert any(each["notes"] for each in paragraphs)
    assert not any(each["section"]["notes"] for each in paragraphs if each["section"])


def test_unnumbered_paragraphs_keep_their_order_and_say_their_subject_once(tmp_path):
    unnumbered = """
    Kelp guide (weighing): {title: Weighing, status: recorded, recorded: Kelp is weighed ashore.}
    Kelp guide (baling): {title: Baling, status: recorded, recorded: Kelp is baled.}
"""
    headings = [each["heading"] for each in read_kelp(tmp_path, unnumbered + RULES, MORE) if each["section"]]
    assert headings[-3:] == ["K102.C", "Weighing (from Kelp guide)", "Baling (from Kelp guide)"]


def test_a_note_that_no_answer_of_the_version_can_carry_is_left_out(book):
    [paragraph] = rulebook.read("460A01.A", "2020-01-06", book=book)["paragraphs"]
    notes = [each["name"] for each in paragraph["section"]["notes"]]
    assert "first_listing" in notes
    assert "beyond_any_cycle" not in notes


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("460A01.C.4", "with other legs (SR3M20 C98.50)"),
        # The odd eighths within 1.50 of 98.50.
        ("460A01.E.2", "strikes from 97.125 to 99.875 (12 in all)"),
        # Five eighths on each side of the inner band, which runs from 99.3125 to 100.5625.
        ("461A01.E.2", "strikes from 98.75 to 99.25 and from 100.625 to 101.125 (10 in all)"),
        ("461A01.E.3", "this paragraph gives strikes 98.0625"),
        ("62101.A.17", ": end 2021-12-16; payment date 2021-12-20."),
        ("62103.C", ": 100.4800; A 0.5; B 0; C 0.02."),
    ],
)
def test_an_example_shows_what_its_own_paragraph_gives(book, rule, words):
    assert words in rulebook.read(rule, "2020-10-05", book=book)["paragraphs"][0]["examples"][0]["text"]


@pytest.mark.parametrize("rule", ["62101.A.10", "62101.A.14", "62103", "63101.A.2", "63101.A.7"])
def test_a_paragraph_that_no_answer_shows_by_itself_has_no_example(book, rule):
    assert rulebook.read(rule, "2020-10-05", book=book)["paragraphs"][0]["examples"] == []


def test_no_example_is_of_an_unlisted_option_where_a_listed_one_will_do(book):
    paragraphs = rulebook.read("460A", "2020-01-06", book=book)["paragraphs"]
    shown = [each for paragraph in paragraphs for each in paragraph["examples"]]
    answers = [book.ask(each["question"], each["contract"], each["as_of"], **each["inputs"]) for each in shown]
    assert {each.status for each in answers} == {"listed", None}


def test_an_example_gives_a_step_as_its_statement_does(book):
    paragraph = rulebook.read("63102.C", "2020-10-05", book=book)["paragraphs"][0]
    assert "Tick for N1SZ20 on 2020-10-05: half of a 32nd ($15.625)." in [e["text"] for e in paragraph["examples"]]


@pytest.mark.parametrize(
    ("number", "as_of", "filing", "start", "end"),
    [
        ("460A", "2020-01-06", "000", "Appendix A", "Appendix B"),
        ("461A", "2020-05-04", "001", None, None),
        ("62", "2020-10-05", "002", "Appendix A CBOT", "Appendix B CBOT"),
        ("63", "2020-10-05", "002", "Appendix B CBOT", "Appendix C"),
    ],
)
def test_a_reading_is_at_most_half_as_long_again_as_its_text(shared, number, as_of, filing, start, end):
    text = next((shared / "filings").glob(f"{filing}_*")).read_text(encoding="utf-8")
    if start:
        text = text.partition(f"\n{start}")[2].partition(f"\n{end}")[0]
    reading = cli("read", number, "--as-of", as_of).out
    assert len(reading.split()) <= 1.5 * len(text.split())
